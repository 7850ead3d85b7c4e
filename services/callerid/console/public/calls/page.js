// The front page: calls in progress, beside the log. Each has its own room, so a call that rings moves no button in the log.

import { access, line, may } from "../lib/access.js";
import { aim, fill, h, mirror } from "../lib/dom.js";
import { choice, tick } from "../lib/fields.js";
import { ask } from "../lib/form.js";
import { icon } from "../lib/icons.js";
import { badge, button, heading } from "../lib/parts.js";
import { counted, minutes, verdictWords, word } from "../lib/words.js";
import { actions, card, whose } from "./card.js";
import { chart } from "./chart.js";
import { firstRun } from "./first-run.js";
import { link, ownPhone } from "./link.js";
import { notifications } from "./live.js";
import { log } from "./log.js";

/** @import { Call } from "../../api" */
/** @import { Visit } from "../shell.js" */

/** The most cards at a time. */
const CARDS = 12;

/** @param {Visit} visit */
export function callsPage(visit) {
  const bell = button("Notifications", () => notifications.toggle().finally(showBell), { icon: "bell" });
  function showBell() {
    bell.ariaPressed = String(notifications.areOn());
  }
  showBell();
  const switches = h("div.actions", {}, linkSwitch(), notifications.arePossible() && bell);
  if (!may("read")) return [heading("h1", "Calls", switches), inProgress(visit)];
  const graph = chart();
  visit.live.addEventListener("log", graph.reload, { signal: visit.signal });
  const day = h("section.stack.day", {}, heading("h2", "Last 24 hours"), graph);
  return [
    heading("h1", "Calls", switches),
    may("admin") && firstRun(),
    h("div.desk", {}, inProgress(visit), log(visit), day),
  ];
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
  const [idle, pointer] = [h("p.idle"), aim(cards)];
  let shown = /** @type {Call[]} */ ([]);
  const show = mirror(cards, (/** @type {Call} */ call) => {
    const isSilent = call.state === "CALL_STATE_RINGING" && call.verdict?.action === "ACTION_SILENCE";
    const state = isSilent ? verdictWords(call.verdict ?? {}) : word(call.state, "CALL_STATE");
    const top = [
      badge(state, call.state === "CALL_STATE_RINGING" ? "good" : ""),
      h("time", { datetime: call.answerTime ?? call.startTime, "aria-hidden": "true" }),
      h("span.whose", {}, whose(call)),
      button("Put this card away", () => live.dismiss(call), { kind: "bare", icon: "close" }),
    ];
    return card(call, top, [actions(call, undefined), link(call.caller ?? {}, undefined)]);
  });
  const showTimes = () => {
    for (const time of cards.querySelectorAll("time"))
      time.textContent = minutes((Date.now() - Date.parse(time.dateTime)) / 1000);
  };
  const update = () => {
    const calls = live.calls();
    // Under the pointer the cards keep their places, and a new one goes last.
    const isHeld = pointer.isMoving() || pointer.isResting();
    const kept = isHeld
      ? shown.flatMap((was) => calls.find(({ id }) => id === was.id) ?? (pointer.isMoving() ? was : []))
      : [];
    shown = [...new Set([...kept, ...calls])].slice(0, CARDS);
    show(shown);
    const quiet = live.isLost
      ? "Calls cannot be shown until the server is back."
      : "No calls right now. They appear here as they ring.";
    fill(idle, !shown.length && [icon(live.isLost ? "warning" : "phone"), quiet]);
    fill(rest, calls.length > CARDS && `And ${counted(calls.length - CARDS, "more call")}.`);
    showTimes();
  };
  const timer = setInterval(update, 1000);
  signal.addEventListener("abort", () => clearInterval(timer));
  live.addEventListener("change", update, { signal });
  update();
  return h("section.now", { "aria-label": "Calls in progress" }, cards, idle, rest);
}
