// The API's values in plain words.

import { Refusal } from "./api.js";

/** @import { Action, Source, Verdict } from "../../api" */

/** @type {[Action, string][]} */
export const ACTIONS = [
  ["ACTION_DECLINE", "Decline"],
  ["ACTION_BUSY", "Busy"],
  ["ACTION_VOICEMAIL", "Send to voicemail"],
  ["ACTION_SILENCE", "Ring silently"],
  ["ACTION_IGNORE", "Let it ring out unheard"],
  ["ACTION_UNREACHABLE", "Unreachable"],
  ["ACTION_RING", "Ring"],
];

/** @type {Partial<Record<Source, string>>} */
export const SOURCES = {
  SOURCE_CONTACT: "Contacts",
  SOURCE_DIRECTORY: "Directory",
  SOURCE_CNAP: "Network name",
  SOURCE_NUMBER: "Number only",
  SOURCE_HIDDEN: "Hidden",
  SOURCE_EMERGENCY: "Emergency",
  SOURCE_VOICEMAIL: "Voicemail",
  SOURCE_CONFERENCE: "Conference",
};

/** @param {string} text */
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** "Answered elsewhere" for `CALL_TYPE_ANSWERED_ELSEWHERE`. */
export const word = (value = "", prefix = "") =>
  capital(
    value
      .slice(prefix.length + 1)
      .replaceAll("_", " ")
      .toLowerCase(),
  );

/** @param {Action | undefined} action */
export const actionWord = (action) => ACTIONS.find(([it]) => it === action)?.[1] ?? "";

/** @param {Verdict} verdict */
export function verdictWords({ action, reason, rule }) {
  const why = rule ? `rule ${rule}` : word(reason, "REASON").toLowerCase();
  return reason === "REASON_NO_OBJECTION" ? actionWord(action) : `${actionWord(action)}: ${why}`;
}

/** The server's advice is for the command line. This is where the same things are here. @type {[RegExp, string][]} */
const ADVICE = [
  [/`callerid account set [^`]*`/g, "Set-up, Accounts"],
  [/with `callerid sync sign-in [^`]*`, or in the console.*|: `callerid sync sign-in [^`]*`/g, " with “Sign in”"],
  [/`callerid contact history [^`]*`/g, "its “History”"],
  [/`callerid (book|directory|sync|blocklist|monitor|notice|token) [^`]*`/g, "Set-up"],
  [/`callerid rule [^`]*`/g, "Screening"],
  [/`callerid (import|contact) [^`]*`/g, "Contacts"],
  [/--server-ca gives a certificate to trust/g, "give its certificate under “Certificates to trust”"],
  [/\(--client-(id|secret)\)/g, ""],
  [/--((list|next|delta|id|deleted|name)-(path|parameter)|token-url|scope)/g, "“$1”"],
  [/; `callerid \w+ list`.*|, as in --map.*| with --book, or run .*/g, ""],
  [/, or give each its --own-number/g, ", or give each its own numbers under Set-up, Accounts"],
  [/ with --on$|, or use --db on the server's machine/g, ""],
  [/\[("[^\]]*")\]/g, "$1"],
  [/--map says otherwise/g, "change that under “Columns”"],
  [/--map \S+=phone takes (it|them)/g, "choose “Phone” under “Columns” to take $1"],
  [/--map( \S+=\w+)?/g, "“Columns”"],
  [/--date-order says which/g, "say which under “Dates”"],
  [/ with --region or --area-code/g, " with that country chosen"],
  [/--encoding sets another/g, "set another under “Character set”"],
  [/--skip-bad/g, "“Skip damaged contacts”"],
  [/--encoding/g, "“Character set”"],
  [/--region/g, "a country"],
  [/(give|run it with) --force/g, "choose “Go ahead anyway”"],
];

/** Refusals whose messages quote versions and ids. @type {Record<string, string>} */
const REASONS = {
  STALE_VERSION: "someone else has changed this meanwhile; look at it again, and then make your change",
  CONTACT_NOT_FOUND: "this contact has been deleted; “Recently deleted” may still have it",
  PERSON_NOT_FOUND: "this contact has been deleted; “Recently deleted” may still have it",
};

/** The server's words, pointing to screens in place of flags. @param {string} text */
export const plain = (text) => capital(ADVICE.reduce((it, [flag, label]) => it.replace(flag, label), text));

/** @param {unknown} error */
export function sentence(error) {
  const known = error instanceof Refusal ? REASONS[error.reason] : undefined;
  return plain(known ?? (error instanceof Error ? error.message : String(error))).replace(/[^.?]$/, "$&.");
}

/** @param {(string | false | undefined)[]} parts */
export const dotted = (...parts) => parts.filter(Boolean).join(" · ");

export const counted = (count = 0, noun = "") => `${count.toLocaleString()} ${noun}${count === 1 ? "" : "s"}`;

/** @param {string | number | Date} time */
export const clock = (time) => new Date(time).toLocaleTimeString([], { hour: "numeric", minute: "2-digit" });

/** The time, with as much of the date as it takes. */
export function when(time = "") {
  const [then, now] = [new Date(time), new Date()];
  const year = then.getFullYear() === now.getFullYear() ? undefined : "numeric";
  const day = then.toLocaleDateString([], { day: "numeric", month: "short", year });
  return then.toDateString() === now.toDateString() ? clock(then) : `${day}, ${clock(then)}`;
}

/** @param {number} seconds */
export function minutes(seconds) {
  const whole = Math.max(0, Math.floor(seconds));
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, "0")}`;
}

/** Every country that the browser can name, by name. @type {[string, string][]} */
export const REGIONS = (() => {
  const [names, letters] = [
    new Intl.DisplayNames("en", { type: "region", fallback: "none" }),
    [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"],
  ];
  // Old codes, and those of places that have no numbering plan.
  const isReal = (/** @type {string} */ code) =>
    new Intl.Locale(`und-${code}`).region === code &&
    !/AQ|BV|CP|CQ|DG|EA|EU|EZ|GS|HM|IC|PN|QO|TF|UM|UN|X[AB]|ZZ/.test(code);
  const codes = letters.flatMap((first) => letters.map((second) => first + second)).filter(isReal);
  const named = codes.map((code) => /** @type {[string, string]} */ ([code, names.of(code) ?? ""]));
  return named.filter(([, name]) => name).sort(([, a], [, b]) => a.localeCompare(b));
})();
