// The call log, with its filters.

import { access, may } from "../lib/access.js";
import { download, rpc, stream } from "../lib/api.js";
import { aim, h } from "../lib/dom.js";
import { pager } from "../lib/pager.js";
import { badge, button, empty, heading, remember, row, searchBox, select } from "../lib/parts.js";
import { dotted, minutes, verdictWords, when } from "../lib/words.js";
import { about, actions, face, signed, title, whose } from "./card.js";
import { link } from "./link.js";

/** @import { Call, CallFilter, CallType } from "../../api" */
/** @import { Visit } from "../shell.js" */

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

/** @param {Visit} visit */
export function log({ live, signal, query, account, memory }) {
  const lookupKey = query.get("person") ?? undefined;
  const change = () => list.restart();
  const type = select([["", "All calls"], ...TYPES], "", { "aria-label": "Kind of call", change });
  const days = select(
    [
      ["", "Any time"],
      ["0", "Today"],
      ["6", "Last 7 days"],
      ["29", "Last 30 days"],
      ["day", "On a day"],
    ],
    "",
    { "aria-label": "Period", change },
  );
  const day = h("input", { type: "date", "aria-label": "Day", max: "9999-01-01", change });
  const search = searchBox("Name or number", change);
  remember(memory, { type, days, day, search });

  /** @returns {CallFilter} */
  function filter() {
    day.hidden = days.value !== "day";
    const midnight = (/** @type {Date} */ date, later = 0) =>
      new Date(date.getFullYear(), date.getMonth(), date.getDate() + later).toISOString();
    const chosen = !day.hidden && day.value && new Date(`${day.value}T12:00`);
    const period = chosen
      ? { since: midnight(chosen), until: midnight(chosen, 1) }
      : day.hidden && days.value && { since: midnight(new Date(), -Number(days.value)) };
    const types = TYPES.map(([it]) => it).filter((it) => !type.value || it === type.value);
    return {
      account: lookupKey ? account : access.chosen,
      lookupKey,
      types,
      query: search.value.trim(),
      ...period,
    };
  }

  const none = () =>
    type.value || days.value || search.value || lookupKey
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
    memory,
  );

  const markSeen = () => rpc("markCallsSeen", { filter: { ...filter(), unseen: true } }).then(live.logged);
  const [missed, seen] = [badge("", "bad"), button("Mark as seen", markSeen, { kind: "quiet" })];
  const update = () => {
    missed.textContent = `${live.missed.toLocaleString()} missed`;
    [missed.hidden, seen.hidden] = [!live.missed, !live.missed || !may("write")];
    connect.hidden = live.calls().length > 0;
  };
  live.addEventListener("change", update, { signal });
  // A new row would push another caller's buttons under the pointer, so it waits.
  const pointer = aim(list);
  let waiting = 0;
  const reload = () => {
    clearTimeout(waiting);
    if (pointer.isMoving() || pointer.isResting()) waiting = setTimeout(reload, 300);
    else if (!signal.aborted) list.reload();
  };
  live.addEventListener("log", reload, { signal });
  const timer = setInterval(live.logged, 60_000);
  signal.addEventListener("abort", () => clearInterval(timer));
  update();

  const save = () => download(stream("exportCalls", { filter: filter() }), "calls.csv");
  const filters = h(
    "div.filters",
    {},
    type,
    days,
    day,
    search,
    button("Export these calls", save, { kind: "bare", icon: "download" }),
  );
  const top = lookupKey
    ? heading(
        "h2",
        `Calls with ${query.get("name") || "this person"}`,
        h("a.button.quiet", { href: "#calls" }, "Show everyone's"),
      )
    : heading("h2", ["Recent", missed], seen);
  return h("section.stack.log", {}, top, h("div.panel", {}, filters, list));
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
