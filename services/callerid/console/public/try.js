// Looks a number up as if it called, and shows how the answer came about.

import { actions, card } from "./calls/card.js";
import { access, line } from "./lib/access.js";
import { rpc } from "./lib/api.js";
import { fill, h } from "./lib/dom.js";
import { choice, text } from "./lib/fields.js";
import { form } from "./lib/form.js";
import { asOptions, badge, empty, heading } from "./lib/parts.js";
import { dotted, plain, SOURCES, verdictWords } from "./lib/words.js";

/** @import { LookupRequest, LookupResponse } from "../api" */
/** @import { Visit } from "./shell.js" */

/** @type {Record<string, string>} */
const STAGES = {
  IncomingCallNotifier: "Reading the call",
  ContactInfoCache: "Shortcuts and the cache",
  CallerInfoAsyncQuery: "Asking the address books",
  PhoneLookup: "Matching the number",
  Directory: "Outside directories",
  Caller: "Choosing the name",
  CallsManager: "Screening",
};

/** @param {Visit} visit */
export function tryPage({ query }) {
  const advice = "Enter a number to see what a phone would show, and why. Nothing rings, and nothing is logged.";
  const result = h("div", { "aria-live": "polite" }, h("div.panel", {}, empty("search", "Who would this be?", advice)));
  const fields = [
    { path: "number", label: "Number or SIP address", kind: text({ "data-first": true }), required: true },
    access.accounts.length !== 1 && {
      path: "account",
      label: "Account that is called",
      kind: access.accounts.length ? choice(asOptions(access.accounts)) : text(),
    },
    { path: "cnapName", label: "Name sent by the network", half: true, more: true },
    {
      path: "verification",
      label: "STIR/SHAKEN",
      half: true,
      more: true,
      kind: choice([
        ["", "Not checked"],
        ["VERIFICATION_PASSED", "Passed"],
        ["VERIFICATION_FAILED", "Failed"],
      ]),
    },
    {
      path: "attestation",
      label: "Attestation",
      half: true,
      more: true,
      kind: choice([
        ["", "None"],
        ["ATTESTATION_A", "A"],
        ["ATTESTATION_B", "B"],
        ["ATTESTATION_C", "C"],
      ]),
    },
  ];
  /** @param {LookupRequest} request */
  const save = async (request) => {
    const account = request.account ?? line();
    fill(result);
    const given = Object.entries({ ...request, account }).filter(([, value]) => value);
    history.replaceState(history.state, "", `#try?${new URLSearchParams(/** @type {string[][]} */ (given))}`);
    fill(result, answer(account, await rpc("lookup", { ...request, account, explain: true })));
  };
  const asking = form({ fields, value: { account: line(), ...Object.fromEntries(query) }, submit: "Look up", save });
  const [more, number] = [asking.querySelector("details"), asking.querySelector("input")];
  const extras = [
    .../** @type {NodeListOf<HTMLInputElement>} */ (asking.querySelectorAll("details :is(input, select)")),
  ];
  // What came with a call from the log is that call's alone. Left in place, it would give another number its name.
  if (more && extras.some((it) => it.value)) {
    more.open = true;
    number?.addEventListener("input", () => extras.map((it) => Object.assign(it, { value: "" })), { once: true });
  }
  if (query.has("number")) queueMicrotask(() => asking.requestSubmit());
  return [heading("h1", "Try a number"), h("div.narrow.stack", {}, h("div.panel.padded", {}, asking), result)];
}

/**
 * @param {string} account
 * @param {LookupResponse} response
 */
function answer(account, { caller = {}, verdict = {}, incomplete, steps = [] }) {
  const failedVerification = caller.verification === "VERIFICATION_FAILED";
  const call = { caller, account, incomplete, failedVerification };
  const top = [
    badge(verdictWords(verdict), verdict.action === "ACTION_RING" ? "good" : "warn"),
    h("span.whose", {}, dotted(caller.source && SOURCES[caller.source], caller.directory)),
  ];
  const trail = h("ol.trail");
  steps.forEach(({ stage = "", text = "" }, index) => {
    if (stage !== steps[index - 1]?.stage) trail.append(h("li", {}, h("strong", {}, STAGES[stage] ?? stage)));
    trail.lastElementChild?.append(h("p", {}, plain(text)));
  });
  return h(
    "div.stack",
    {},
    card(call, top, actions(call, undefined)),
    heading("h2", "Why"),
    h("div.panel.padded", {}, trail),
  );
}
