// What stands around every page: the navigation, the choice of account, and the state of the connection.

import { Live } from "./calls/live.js";
import { callsPage } from "./calls/page.js";
import { contactsPage } from "./contacts/page.js";
import { access, choose, line, may, restart, signOut } from "./lib/access.js";
import { fill, h } from "./lib/dom.js";
import { leave as dismiss } from "./lib/form.js";
import { icon } from "./lib/icons.js";
import { asOptions, button, notice, select } from "./lib/parts.js";
import { screeningPage } from "./screening.js";
import { setupPage } from "./setup/page.js";
import { tryPage } from "./try.js";

/** @import { Child } from "./lib/dom.js" */
/** @import { Icon } from "./lib/icons.js" */
/**
 * @typedef {object} Visit
 * @property {URLSearchParams} query What follows the page's name in the address.
 * @property {string} account The one that the address names, or else the one that is chosen.
 * @property {Record<string, any>} memory The filters and the place that the page had, if Back or Forward has led here.
 * @property {Live} live
 * @property {AbortSignal} signal Fires when the page is left.
 * @property {(query: URLSearchParams) => void} [follow] A page sets this to stay while its query changes.
 */

/** @type {{ name: string, label: string, icon: Icon, scope: Parameters<typeof may>[0], page: (visit: Visit) => Child }[]} */
const PAGES = [
  { name: "calls", label: "Calls", icon: "phone", scope: "lookup", page: callsPage },
  { name: "try", label: "Try a number", icon: "search", scope: "lookup", page: tryPage },
  { name: "contacts", label: "Contacts", icon: "person", scope: "read", page: contactsPage },
  { name: "screening", label: "Screening", icon: "shield", scope: "read", page: screeningPage },
  { name: "setup", label: "Set-up", icon: "sliders", scope: "admin", page: setupPage },
];

/** By page. @type {Map<string, Visit["memory"]>} */
const memories = new Map();
history.scrollRestoration = "manual";

/** @param {URLSearchParams} query */
const accountOf = (query) => access.accounts.find((name) => name === query.get("account")) ?? line();

export const brand = () => h("div.brand", {}, h("img", { src: "console/icon.svg", alt: "" }), "callerid");

/** @param {AbortSignal} signal Fires when the console is drawn again. */
export function shell(signal) {
  const [live, pages] = [new Live(signal), PAGES.filter((it) => may(it.scope))];
  const [content, offline, missed] = [
    h("div.page", { tabindex: -1 }),
    h("div.offline", { role: "status" }),
    h("span.count"),
  ];
  const links = pages.map((it) =>
    h("a", { href: `#${it.name}` }, icon(it.icon), h("span", {}, it.label), it.name === "calls" && missed),
  );
  let [current, leave] = [pages[0], new AbortController()];
  /** @type {Visit | undefined} */
  let visit;

  function show() {
    const [name, text] = location.hash.slice(1).split("?");
    const [wanted, query] = [pages.find((it) => it.name === name) ?? pages[0], new URLSearchParams(text)];
    // A link, a bookmark or the Back button may name another account than the menu does. The two must not differ.
    const account = accountOf(query);
    if (access.chosen && account !== access.chosen) return choose(account);
    const isReturn = history.state === "seen";
    history.replaceState("seen", "");
    if (wanted === current && visit?.follow && account === visit.account) return visit.follow(query);
    if (visit) visit.memory.scroll = scrollY;
    leave.abort();
    const memory = (isReturn && memories.get(wanted.name)) || {};
    memories.set(wanted.name, memory);
    [current, leave] = [wanted, new AbortController()];
    visit = { query, account, memory, live, signal: AbortSignal.any([signal, leave.signal]) };
    links.forEach((link, index) => {
      link.ariaCurrent = pages[index] === current ? "page" : null;
    });
    fill(content, current.page(visit)).focus({ preventScroll: true });
    content.querySelector("input")?.matches("[data-first]") && content.querySelector("input")?.focus();
    scrollTo(0, 0);
    update();
  }

  function update() {
    const ringing = live.calls().find((call) => call.state === "CALL_STATE_RINGING");
    document.title = ringing
      ? `☎ ${ringing.caller?.title}`
      : `${live.missed ? `(${live.missed}) ` : ""}${current.label} · callerid`;
    fill(missed, live.missed > 0 && [String(live.missed), h("span.unseen", {}, " missed")]);
    if (live.isLost !== offline.hasChildNodes())
      fill(offline, live.isLost && notice("warn", "The server cannot be reached. Reconnecting…"));
  }

  // A dialog belongs to the page that Back has just left.
  const closeDialogs = () =>
    [...document.querySelectorAll("dialog")].filter((it) => !it.matches(".lasting")).map(dismiss);
  addEventListener("hashchange", () => [closeDialogs(), show()], { signal });
  live.addEventListener("change", update, { signal });
  show();
  return h(
    "div.shell",
    {},
    h("header", {}, brand(), h("nav", { "aria-label": "Pages" }, links), tools()),
    h("main", {}, offline, content),
  );
}

function tools() {
  /** @param {{ target: HTMLSelectElement }} event */
  const change = ({ target }) => {
    // What the address names was the last account's.
    if (new URLSearchParams(location.hash.split("?")[1]).has("account"))
      history.replaceState(null, "", location.hash.split("?")[0]);
    choose(target.value);
  };
  const switchTheme = () => {
    const [style, usual] = [
      document.documentElement.style,
      matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light",
    ];
    style.colorScheme = style.colorScheme && style.colorScheme !== usual ? "" : usual === "dark" ? "light" : "dark";
    localStorage.setItem("theme", style.colorScheme);
  };
  return h(
    "div.tools",
    {},
    access.accounts.length > 1 &&
      select([["", "All accounts"], ...asOptions(access.accounts)], access.chosen, { "aria-label": "Account", change }),
    h("span.who", {}, access.token.name),
    button("Switch between light and dark", switchTheme, { kind: "bare", icon: "theme" }),
    access.token.name && button("Sign out", () => signOut().then(restart), { kind: "bare", icon: "out" }),
  );
}
