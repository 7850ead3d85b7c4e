// Set-up: a tab for each kind of thing.

import { fill, h } from "../lib/dom.js";
import { heading } from "../lib/parts.js";
import { accounts } from "./accounts.js";
import { blocklists } from "./blocklists.js";
import { books } from "./books.js";
import { connect } from "./connect.js";
import { directories } from "./directories.js";
import { monitors } from "./monitors.js";
import { notices } from "./notices.js";
import { syncs } from "./syncs.js";
import { tokens } from "./tokens.js";

/** @import { Visit } from "../shell.js" */

const TABS = [
  { name: "connect", label: "Connect your PBX", show: connect },
  { name: "monitors", label: "Monitors", show: monitors },
  { name: "accounts", label: "Accounts", show: accounts },
  { name: "books", label: "Books", show: books },
  { name: "directories", label: "Directories", show: directories },
  { name: "syncs", label: "Syncs", show: syncs },
  { name: "blocklists", label: "Blocklists", show: blocklists },
  { name: "notices", label: "Notices", show: notices },
  { name: "tokens", label: "Tokens", show: tokens },
];

/** @param {Visit} visit */
export function setupPage(visit) {
  const [links, content] = [TABS.map(({ name, label }) => h("a", { href: `#setup?${name}` }, label)), h("div.narrow")];
  visit.follow = (query) => {
    const tab = TABS.find(({ name }) => query.has(name)) ?? TABS[0];
    links.forEach((link, index) => {
      link.ariaCurrent = TABS[index] === tab ? "page" : null;
    });
    fill(content, tab.show());
  };
  visit.follow(visit.query);
  return [heading("h1", "Set-up"), h("nav.tabs", { "aria-label": "Set-up" }, links), content];
}
