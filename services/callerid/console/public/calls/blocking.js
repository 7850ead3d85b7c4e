// Whether a number is blocked, and the buttons that change that, wherever the number is shown.

import { may } from "../lib/access.js";
import { rpc } from "../lib/api.js";
import { fill, gathered, h } from "../lib/dom.js";
import { badge, button, toast } from "../lib/parts.js";

/** @import { Rule } from "../../api" */
/** @import { Child } from "../lib/dom.js" */

/** The most patterns in one request. */
const BATCH = 100;

/** @type {Set<{ element: Element, pattern: string, account: string, show: (rule?: Rule) => void }>} */
const shown = new Set();

/** Asks for the rules of all the numbers on the page at once. */
const refresh = gathered(20, async () => {
  for (const it of shown) if (!it.element.isConnected) shown.delete(it);
  for (const account of new Set([...shown].map((it) => it.account))) {
    const all = [...shown].filter((it) => it.account === account);
    for (let some = all.splice(0, BATCH); some.length; some = all.splice(0, BATCH)) {
      const reply = await rpc("listRules", { account, patterns: some.map((it) => it.pattern) }).catch(() => null);
      const rules = (reply?.rules ?? []).filter((it) => !(Date.parse(it.expireTime ?? "") <= Date.now()));
      for (const { pattern, show } of reply ? some : [])
        show(rules.find((rule) => rule.meaning === pattern || rule.pattern === pattern));
    }
  }
});

/**
 * Saves a rule in place of any that its pattern had, and offers to undo that.
 * @param {Rule} wanted
 * @param {string} told
 */
export async function decide(wanted, told) {
  const which = { pattern: wanted.pattern, account: wanted.account };
  const before = await rpc("getRule", which).catch(() => null);
  const { rule } = await rpc("addRule", { rule: { ...wanted, hours: {} }, expected: before?.rule ?? {} });
  refresh();
  toast(told, () => (before ? rpc("addRule", { ...before, expected: rule }) : rpc("removeRule", which)).then(refresh));
}

/** @param {Rule} rule */
async function unblock(rule) {
  await rpc("removeRule", { pattern: rule.pattern, account: rule.account });
  refresh();
  toast(`The rule for ${rule.pattern} is removed.`, () => rpc("addRule", { rule, expected: {} }).then(refresh));
}

/**
 * Shows that a rule turns a number away, with the way to remove it. Otherwise it shows what `unless` gives.
 * @param {string} pattern
 * @param {string} account
 * @param {(rule?: Rule) => Child} unless Gets the number's rule, if it has one that lets it ring.
 */
export function blocking(pattern, account, unless = () => null) {
  const element = h("span.blocking", {}, unless());
  let last = "";
  /** @param {Rule} [rule] */
  const show = (rule) => {
    if (last === (JSON.stringify(rule) ?? "")) return;
    last = JSON.stringify(rule) ?? "";
    if (!rule || rule.action === "ACTION_RING") return void fill(element, unless(rule));
    const way = may(rule.account ? "write" : "admin") && button("Unblock", () => unblock(rule), { kind: "quiet" });
    fill(element, badge(rule.hours ? "Blocked at some hours" : "Blocked from now on", "warn"), way);
  };
  if (may("read") && pattern.length <= 256) shown.add({ element, pattern, account, show });
  refresh();
  return element;
}
