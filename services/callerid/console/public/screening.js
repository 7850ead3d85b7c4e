// Do not disturb, and the rules.

import { access, line, listAccounts, may } from "./lib/access.js";
import { base64, isRefusal, Mendable, rpc } from "./lib/api.js";
import { h } from "./lib/dom.js";
import { choice, text, time } from "./lib/fields.js";
import { ask, unraced } from "./lib/form.js";
import { pager } from "./lib/pager.js";
import {
  asOptions,
  attempt,
  badge,
  button,
  empty,
  fetched,
  followed,
  heading,
  remember,
  report,
  row,
  searchBox,
  select,
  toast,
} from "./lib/parts.js";
import { ACTIONS, actionWord, counted, dotted, when } from "./lib/words.js";

/** @import { Account, Rule } from "../api" */

/** @type {Record<string, string>} */
const CLASSES = {
  hidden: "Hidden numbers",
  strangers: "Everyone who is no contact",
  "failed-verification": "Calls that fail verification",
  payphone: "Payphones",
  invalid: "Numbers that cannot exist",
  "own-number": "Strangers who show your own number",
  foreign: "Strangers from abroad",
};

const OWN_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

const isPast = (time = "") => Date.parse(time) <= Date.now();

/** @param {import("./shell.js").Visit} visit */
export function screeningPage({ memory }) {
  const which = select(
    [
      ["", "All rules"],
      ["due", "Due for review"],
    ],
    "",
    { "aria-label": "Which rules", change: () => rules.restart() },
  );
  const search = searchBox("Search the rules", () => rules.restart(), "Number or note");
  remember(memory, { which, search });
  const due = fetched(async () => {
    const { rules = [], nextPageToken } = await rpc("listRules", { account: access.chosen, dueForReview: true });
    return rules.length > 0 && badge(`${rules.length}${nextPageToken ? "+" : ""} due for review`, "warn");
  });
  /** @type {() => unknown} */
  const reload = () => Promise.all([rules.reload(), due.reload()]);
  const add = () => may("write") && button("Add a rule", () => edit({}, reload), { kind: "primary", icon: "plus" });
  const rules = pager(
    (page) =>
      rpc("listRules", { account: access.chosen, dueForReview: !!which.value, query: search.value, ...page }).then(
        (it) => [it.rules, it.nextPageToken],
      ),
    (rule) => entry(rule, reload),
    () =>
      search.value
        ? empty("search", "No such rule", "Try a part of its number, or a word of its note.")
        : which.value
          ? empty("shield", "Nothing is due", "A rule is listed here once its date for review has come.")
          : empty(
              "shield",
              "No rules yet",
              "A rule blocks a number, every number with some beginning, or a kind of caller.",
              add(),
            ),
    memory,
  );
  const quiet = followed(listAccounts, (all) => {
    const accounts = all.filter(({ name }) => !access.chosen || name === access.chosen);
    return h("ul.panel.rows", {}, accounts.map(doNotDisturb));
  });
  return [
    heading(
      "h1",
      "Screening",
      may("write") && button("Import a list", () => importList(reload), { icon: "upload" }),
      add(),
    ),
    h(
      "div.columns",
      {},
      h(
        "section.stack",
        {},
        heading("h2", "Rules", due),
        h("div.panel", {}, h("div.filters", {}, which, search), rules),
      ),
      h(
        "section.stack",
        {},
        heading("h2", "Do not disturb"),
        quiet,
        h(
          "p.hint",
          {},
          "Calls ring silently, except from starred and emergency contacts, and a second call within 15 minutes.",
        ),
      ),
    ),
  ];
}

/** @param {Account} account */
function doNotDisturb({ name, label, doNotDisturb: checked }) {
  const change = () =>
    attempt(async () => {
      const doNotDisturb = toggle.checked;
      await rpc("setAccount", { account: { name, doNotDisturb }, updateMask: "doNotDisturb" }).catch((error) => {
        toggle.checked = !doNotDisturb;
        throw error;
      });
      toast(`Do not disturb is ${doNotDisturb ? "on" : "off"} for ${label || name}.`);
    });
  /** @type {HTMLInputElement} */
  const toggle = h("input", {
    type: "checkbox",
    role: "switch",
    checked,
    disabled: !may("write"),
    change,
    "aria-label": `Do not disturb ${label || name}`,
  });
  return row({ title: label || name, end: toggle });
}

/**
 * @param {Rule} rule
 * @param {() => unknown} done
 */
function entry(rule, done) {
  const { pattern = "", meaning = "", account, action, expireTime, reviewTime, note, hours } = rule;
  const remove = async () => {
    await rpc("removeRule", { pattern, account });
    toast(`The rule for ${pattern} is removed.`, () => unraced(rpc("addRule", { rule, expected: {} }), done));
    await done();
  };
  const keep = () => unraced(rpc("addRule", { rule: { ...rule, reviewTime: undefined }, expected: rule }), done);
  return row({
    title: [
      CLASSES[meaning] ?? pattern,
      isPast(expireTime) && badge("Expired"),
      isPast(reviewTime) && badge("Review", "warn"),
    ],
    detail: dotted(
      actionWord(action),
      meaning !== pattern && !CLASSES[meaning] && `read as ${meaning}`,
      access.accounts.length > 1 && (account ? `for ${account}` : "for all accounts"),
      hours && `${hours.times} (${hours.timeZone})`,
      expireTime && `until ${when(expireTime)}`,
      reviewTime && `review ${when(reviewTime)}`,
      note,
    ),
    actions: may(account ? "write" : "admin") && [
      isPast(reviewTime) && button("Keep", keep, { kind: "quiet" }),
      button("Edit", () => edit(rule, done), { kind: "quiet" }),
      button("Remove", remove, { kind: "quiet" }),
    ],
  });
}

/** What a rule has beside its pattern. @param {boolean} isNew */
const settings = (isNew) => [
  { path: "action", label: "What happens", kind: choice(ACTIONS), half: isNew },
  isNew && {
    path: "account",
    label: "For",
    half: true,
    kind: choice([
      ...(may("admin") ? [/** @type {[string, string]} */ (["", "All accounts"])] : []),
      ...asOptions(access.accounts),
    ]),
  },
  { path: "expireTime", label: "Ends by itself", kind: time, half: true },
  { path: "reviewTime", label: "Due for review", kind: time, half: true },
  { path: "hours.times", label: "Only at these hours", hint: "Such as mon-fri 22:00-07:00; sat,sun", half: true },
  { path: "hours.timeZone", label: "Time zone", kind: text({ placeholder: OWN_ZONE }), half: true },
  { path: "note", label: "Note" },
];

/** Without any times it is empty, which stands for all hours. @param {Rule} rule */
const hoursOf = ({ hours }) => (hours?.times ? { times: hours.times, timeZone: hours.timeZone ?? OWN_ZONE } : {});

const usualAccount = () => (may("admin") ? access.chosen : line());

/**
 * @param {Rule} rule
 * @param {() => unknown} done
 */
function edit(rule, done) {
  const isNew = !rule.pattern;
  const hint =
    "A number; a beginning such as +1 900*; or hidden, strangers, foreign, invalid, own-number, payphone or failed-verification.";
  const current = (/** @type {Rule} */ { pattern, account }) =>
    rpc("getRule", { pattern, account }).then((it) => it.rule ?? {});
  /** @type {(rule: Rule) => unknown} */
  const reopen = (rule) => [box.close(), edit(rule, done)];
  const box = ask(isNew ? "Add a rule" : `The rule for ${rule.pattern}`, {
    fields: [isNew && { path: "pattern", label: "Callers", hint, required: true, kind: text() }, ...settings(isNew)],
    value: isNew ? { account: usualAccount() } : rule,
    submit: "Save",
    async save(/** @type {Rule} */ given, changed) {
      if (changed.includes("expireTime") && isPast(given.expireTime)) throw new Error("expireTime: is in the past");
      const saving = rpc("addRule", {
        rule: { ...rule, ...given, hours: hoursOf(given) },
        expected: isNew ? {} : { ...rule, hours: hoursOf(rule) },
      });
      const saved = saving.catch(async (error) => {
        if (!isNew || !isRefusal(error, /STALE_VERSION/)) throw error;
        const old = await current(given);
        throw new Mendable(
          `there is a rule for these callers already: ${actionWord(old.action)}`,
          "Edit that rule",
          () => reopen(old),
        );
      });
      await unraced(
        saved.then(({ warnings }) => report("", warnings)),
        done,
        () => current(rule).then(reopen),
      );
    },
  });
}

/** @param {() => unknown} done */
function importList(done) {
  const element = h("input", { type: "file" });
  const file = {
    path: "data",
    label: "File",
    hint: "Numbers or beginnings, on lines or between commas, or a CSV table with a column of them.",
    required: true,
    kind: () => ({ element, read: () => element.files?.[0] }),
  };
  ask("Import a list of rules", {
    fields: [file, ...settings(true)],
    value: /** @type {Rule & { data?: File }} */ ({ account: usualAccount() }),
    submit: "Import",
    async save({ data = new File([], ""), ...template }) {
      if (data.size > 31 << 20) throw new Error("data: is over the limit of 31 MiB");
      const {
        added,
        updated = 0,
        warnings,
      } = await rpc("importRules", {
        template: { ...template, hours: hoursOf(template) },
        fileName: data.name,
        data: await base64(data),
      });
      report(`${counted(added, "rule")} added, and ${updated} changed.`, warnings);
      await done();
    },
  });
}
