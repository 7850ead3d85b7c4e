// Leads from an empty server to its first named call.

import { rpc } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { choice } from "../lib/fields.js";
import { ask } from "../lib/form.js";
import { badge, button, followed, heading } from "../lib/parts.js";
import { REGIONS } from "../lib/words.js";

/** @import { Child } from "../lib/dom.js" */

async function progress() {
  const [{ account }, { persons }, { calls = [] }, { monitors }] = await Promise.all([
    rpc("getAccount", { name: "default" }),
    rpc("listPersons", { pageSize: 1, readMask: "book" }),
    rpc("listCalls", { pageSize: 20 }),
    rpc("listMonitors", { pageSize: 1 }),
  ]);
  const isNamed = calls.some(({ caller }) => caller?.source === "SOURCE_CONTACT");
  return [!!account?.region, !!persons, calls.length > 0 || !!monitors, isNamed];
}

/** @param {() => unknown} done */
const chooseCountry = (done) =>
  ask("Where is your phone line?", {
    fields: [
      { path: "region", label: "Country", required: true, kind: choice([["", "Choose a country"], ...REGIONS]) },
      { path: "areaCode", label: "Area code", hint: "Only if local numbers come without one." },
    ],
    value: {},
    submit: "Save",
    save: (given) => rpc("setAccount", { account: { name: "default", ...given } }).then(done),
  });

/** It shows on a server that has no country or no contact, and then stays until it is hidden. */
export function firstRun() {
  if (localStorage.getItem("first-run") === "hidden") return null;
  /** @type {HTMLElement} */
  const element = followed(progress, (done, reload) => {
    if (done[0] && done[1] && !localStorage.getItem("first-run")) return void element.remove();
    localStorage.setItem("first-run", "begun");
    /** @type {[string, string, Child][]} */
    const steps = [
      [
        "Your country",
        "Numbers without a country code are read as they are dialled there.",
        button("Choose it", () => chooseCountry(reload)),
      ],
      ["Your contacts", "Import a file, or add someone by hand.", h("a.button", { href: "#contacts" }, "Add some")],
      ["Your phone system", "It has to ask callerid about each call.", h("a.button", { href: "#setup" }, "Set it up")],
      ["A first named call", "Ring your line from a contact's phone, and see the name below.", null],
    ];
    const items = steps.map(([title, advice, action], index) =>
      h(
        "li",
        {},
        h("strong", {}, title),
        h("p.hint", {}, advice),
        h("div.actions", {}, done[index] ? badge("Done", "good") : action),
      ),
    );
    const hide = () => [localStorage.setItem("first-run", "hidden"), element.remove()];
    return h(
      "section.panel.padded.stack",
      {},
      heading(
        "h2",
        done.every(Boolean) ? "All is set up" : "Getting started",
        button("Hide this", hide, { kind: "quiet" }),
      ),
      h("ol.steps", {}, items),
    );
  });
  return element;
}
