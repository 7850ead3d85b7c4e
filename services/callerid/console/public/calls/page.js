// The front page: calls in progress, above the log.

import { access, line, may } from "../lib/access.js";
import { download, rpc, stream } from "../lib/api.js";
import { fill, gathered, h, mirror } from "../lib/dom.js";
import { choice, tick } from "../lib/fields.js";
import { ask } from "../lib/form.js";
import { icon } from "../lib/icons.js";
import { pager } from "../lib/pager.js";
import { badge, button, empty, heading, row, select } from "../lib/parts.js";
import { counted, dotted, minutes, verdictWords, when, word } from "../lib/words.js";
import { about, actions, card, face, signed, title } from "./card.js";
import { chart } from "./chart.js";
import { link, ownPhone } from "./link.js";
import { notifications } from "./live.js";

/** @import { Call, CallFilter, CallType } from "../../api" */
/** @import { Visit } from "../shell.js" */

/** The most cards at a time. */
const CARDS = 12;

/** @type {[CallType, string][]} */
const TYPES = [
  ["CALL_TYPE_MISSED", "Missed"],
  ["CALL_TYPE_INCOMING", "Answered"],
  ["CALL_TYPE_OUTGOING", "Outgoing"],
  ["CALL_TYPE_BLOCKED", "Blocked"],
  ["CALL_TYPE_REJECTED", "Rejected"],
  ["CALL_TYPE_VOICEMAIL", "Voicemail"],
  ["CALL_TYPE_ANSWERED_ELSEWHERE", "Answered elsewhere"],
  ["CALL_TYPE_OUTCOME_UNKNOWN", "Rang"],
];

/** @param {Call} call */
const whose = (call) =>
  !access.chosen && access.accounts.length !== 1 && call.account !== "default" && `for ${call.account}`;

/** @param {Visit} visit */
export function callsPage(visit) {
  const bell = button("Notifications", () => notifications.toggle().finally(showBell), { icon: "bell" });
  function showBell() {
    bell.ariaPressed = String(notifications.areOn());
  }
  showBell();
  const switches = h("div.actions", {}, linkSwitch(), notifications.arePossible() && bell);
  return [heading("h1", "Calls", switches), inProgress(visit), may("read") && log(visit)];
}

function linkSwitch() {
  const choose = () =>
    ask("Open links on answer", {
      fields: [
        { path: "isOn", label: "Open the caller's link when my phone is answered", kind: tick() },
        !access.chosen &&
          access.accounts.length > 1 && {
            path: "account",
            label: "My account",
            kind: choice(access.accounts.map((it) => [it, it])),
          },
        {
          path: "phone",
          label: "My extension",
          hint: "As a card has it after “Answered by”. Leave it empty if the account has only your phone.",
        },
      ],
      value: { account: line(), ...ownPhone.get(), isOn: !!ownPhone.get() },
      submit: "Save",
      async save({ isOn, account = line(), phone }) {
        ownPhone.set(isOn ? { account, phone } : undefined);
        element.ariaPressed = String(!!isOn);
      },
    });
  const element = button("Open links", choose, { icon: "link" });
  element.ariaPressed = String(!!ownPhone.get());
  return element;
}

/** @param {Visit} visit */
function inProgress({ live, signal }) {
  const [cards, rest] = [h("div.cards", { "aria-live": "polite" }), h("p.hint")];
  const idle = h("p.idle", {}, icon("phone"), "No calls right now. They appear here as they ring.");
  const show = mirror(cards, (/** @type {Call} */ call) => {
    const isSilent = call.state === "CALL_STATE_RINGING" && call.verdict?.action === "ACTION_SILENCE";
    const state = isSilent ? verdictWords(call.verdict ?? {}) : word(call.state, "CALL_STATE");
    const top = [
      badge(state, call.state === "CALL_STATE_RINGING" ? "good" : ""),
      h("time", { datetime: call.answerTime ?? call.startTime, "aria-hidden": "true" }),
      h("span.whose", {}, whose(call)),
      button("Put this card away", () => live.dismiss(call), { kind: "bare", icon: "close" }),
    ];
    return card(call, top, [link(call.caller ?? {}, undefined), actions(call, undefined)]);
  });
  const showTimes = () => {
    for (const time of cards.querySelectorAll("time"))
      time.textContent = minutes((Date.now() - Date.parse(time.dateTime)) / 1000);
  };
  const update = () => {
    const calls = live.calls();
    show(calls.slice(0, CARDS));
    idle.hidden = calls.length > 0;
    fill(rest, calls.length > CARDS && `And ${counted(calls.length - CARDS, "more call")}.`);
    showTimes();
  };
  const timer = setInterval(showTimes, 1000);
  signal.addEventListener("abort", () => clearInterval(timer));
  live.addEventListener("change", update, { signal });
  update();
  return h("section.now", { "aria-label": "Calls in progress" }, cards, idle, rest);
}

/** @param {Visit} visit */
function log({ live, signal }) {
  const change = () => list.restart();
  const type = select([["", "All calls"], ...TYPES], "", { "aria-label": "Kind of call", change });
  const days = select(
    [
      ["", "Any time"],
      ["0", "Today"],
      ["6", "Last 7 days"],
      ["29", "Last 30 days"],
    ],
    "",
    { "aria-label": "Period", change },
  );
  const search = h("input", {
    type: "search",
    placeholder: "Name or number",
    "aria-label": "Name or number",
    input: gathered(300, change),
  });

  /** @returns {CallFilter} */
  function filter() {
    const since = new Date(new Date().setHours(0, 0, 0, 0));
    since.setDate(since.getDate() - Number(days.value));
    const types = TYPES.map(([it]) => it).filter((it) => !type.value || it === type.value);
    return {
      account: access.chosen,
      types,
      query: search.value.trim(),
      since: days.value ? since.toISOString() : undefined,
    };
  }

  const none = () =>
    type.value || days.value || search.value
      ? empty("search", "No such calls", "Change the filters to see more. Part of a number needs three digits.")
      : empty(
          "phone",
          "No call has ended yet",
          "Calls are listed and counted here once your phone system reports that they have ended.",
          may("admin") && connect,
        );
  const connect = h("a.button", { href: "#setup" }, "Connect your PBX");
  const list = pager(
    (page) => rpc("listCalls", { filter: filter(), ...page }).then((it) => [it.calls, it.nextPageToken]),
    entry,
    none,
  );

  const markSeen = () => rpc("markCallsSeen", { filter: { account: access.chosen, unseen: true } }).then(live.logged);
  const [missed, seen, graph] = [badge("", "bad"), button("Mark as seen", markSeen, { kind: "quiet" }), chart()];
  const update = () => {
    missed.textContent = `${live.missed.toLocaleString()} missed`;
    [missed.hidden, seen.hidden] = [!live.missed, !live.missed || !may("write")];
    connect.hidden = live.calls().length > 0;
  };
  live.addEventListener("change", update, { signal });
  live.addEventListener("log", () => [list.reload(), graph.reload()], { signal });
  const timer = setInterval(live.logged, 60_000);
  signal.addEventListener("abort", () => clearInterval(timer));
  update();

  const save = () => download(stream("exportCalls", { filter: filter() }), "calls.csv");
  const filters = h(
    "div.filters",
    {},
    type,
    days,
    search,
    button("Export these calls", save, { kind: "bare", icon: "download" }),
  );
  return h(
    "div.columns",
    {},
    h("section.stack", {}, heading("h2", ["Recent", missed], seen), h("div.panel", {}, filters, list)),
    h("section.stack", {}, heading("h2", "Last 24 hours"), graph),
  );
}

/** @param {Call} call */
export function outcome({ type, unseen, duration = "" }) {
  const [label, seconds] = [TYPES.find(([it]) => it === type)?.[1] ?? "In progress", Number.parseFloat(duration)];
  if (type === "CALL_TYPE_MISSED") return badge(label, unseen ? "bad" : "");
  return type === "CALL_TYPE_BLOCKED"
    ? badge(label, "warn")
    : h("span", {}, dotted(label, seconds >= 1 && minutes(seconds)));
}

/** @param {Call} call */
function entry(call) {
  const { caller = {}, verdict = {}, account = "" } = call;
  const why = () => {
    const { verification = "", attestation = "" } = caller;
    const cnapName = caller.source === "SOURCE_CNAP" ? (caller.name ?? "") : "";
    location.hash = `try?${new URLSearchParams({ number: caller.e164 || caller.number || "anonymous", account, cnapName, verification, attestation })}`;
  };
  const remarks = [
    call.current?.name && call.current.name !== caller.title && `now ${call.current.name}`,
    call.failedVerification && "Failed verification",
    signed(caller),
    whose(call),
    call.answeredBy && `answered by ${call.answeredBy}`,
    verdict.action !== "ACTION_RING" && verdictWords(verdict),
  ];
  return row({
    start: face(call, "small"),
    title: title(call),
    detail: [about(caller), remarks.map((it) => it && h("span.part", {}, it))],
    end: [h("span", {}, when(call.startTime)), outcome(call)],
    actions: h(
      "div.actions.slots",
      {},
      link(caller, "bare"),
      actions(call, "bare"),
      button("Try this number", why, { kind: "bare", icon: "why" }),
    ),
  });
}
