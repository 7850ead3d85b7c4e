// A caller as a phone shows it, and what one can do about them.

import { addContact } from "../contacts/edit.js";
import { access, may } from "../lib/access.js";
import { rpc } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { confirm } from "../lib/form.js";
import { icon } from "../lib/icons.js";
import { avatar, badge, button, notice, toast } from "../lib/parts.js";
import { counted, dotted, when } from "../lib/words.js";
import { blocking, decide } from "./blocking.js";

/** @import { Call, Caller, Rule } from "../../api" */
/** @import { Child } from "../lib/dom.js" */

/** @param {Call} call */
export const whose = (call) =>
  !access.chosen && access.accounts.length !== 1 && call.account !== "default" && `for ${call.account}`;

/** What there is to say beside the title. A line breaks between the parts, and not within a number. @param {Caller} caller */
export const about = ({ title, organization, label, number, location }) =>
  [organization, label, number, location].filter((it) => it && it !== title).map((it) => h("span.part", {}, it));

/**
 * A forged number must not look like its owner.
 * @param {Call} call
 * @param {"small" | "large"} size
 */
export const face = ({ caller = {}, account, failedVerification }, size) =>
  avatar(failedVerification ? {} : caller, account, size);

/** @type {Record<string, string>} */
const VOUCHED = {
  ATTESTATION_A: "The carrier vouches for this number",
  ATTESTATION_B: "The carrier knows the caller, but not whose number this is",
  ATTESTATION_C: "The carrier only passed this call on",
};

/** What a good signature says. @param {Caller} caller */
export const signed = ({ verification, attestation }) =>
  verification === "VERIFICATION_PASSED" && (attestation ? `Attestation ${attestation.at(-1)}` : "Passed verification");

/** @param {Call} call */
export function title({ caller = {}, account = "" }) {
  const isSaved = caller.source === "SOURCE_CONTACT" && caller.lookupKey && may("read");
  const href = `#contacts?${new URLSearchParams({ person: caller.lookupKey ?? "", account })}`;
  return isSaved ? h("a", { href }, caller.title) : caller.title;
}

/**
 * @param {Call} call
 * @param {Child} top
 * @param {Child} actions
 */
export function card(call, top, actions) {
  const { caller = {} } = call;
  const others = caller.others?.map((other) => other.name).join(", ");
  return h(
    "article.panel.card",
    { "data-state": call.state },
    h("div.top", {}, top),
    h(
      "div.who",
      {},
      face(call, "large"),
      h("div", {}, h("h2", {}, title(call), caller.starred && icon("star")), h("p.detail", {}, about(caller))),
    ),
    call.failedVerification && notice("bad", "This number failed verification. The caller may not be who they seem."),
    caller.spam &&
      notice(
        "warn",
        dotted(`On the list ${caller.spam.list}`, caller.spam.category, `score\u00a0${caller.spam.score ?? 0}`),
      ),
    call.incomplete && notice("warn", "Not every source of names answered in time."),
    signed(caller) && h("p.fact", {}, icon("shield"), dotted(signed(caller), VOUCHED[caller.attestation ?? ""])),
    call.answeredBy && h("p.fact", {}, icon("person"), `Answered by ${call.answeredBy}`),
    caller.forwardedFrom && h("p.fact", {}, icon("phone"), `Forwarded from ${caller.forwardedFrom}`),
    others && h("p.fact", {}, icon("person"), `On this number: ${others}`),
    caller.lastCallTime &&
      h(
        "p.fact",
        {},
        icon("clock"),
        dotted(`Last call ${when(caller.lastCallTime)}`, counted(caller.timesContacted, "earlier call")),
      ),
    caller.activity && h("p.fact", {}, icon("note"), caller.activity.text),
    h("div.actions", {}, actions),
  );
}

/**
 * @param {Call} call
 * @param {"bare" | undefined} kind
 */
export function actions({ caller = {}, account = "", failedVerification, current }, kind) {
  const number = caller.e164 || caller.number;
  if (!number || !may("write") || ["SOURCE_EMERGENCY", "SOURCE_VOICEMAIL"].includes(caller.source ?? "")) return [];

  async function add() {
    // The log keeps a call as it was shown, so its caller may have been added since.
    const now = (await rpc("lookup", { number, account })).caller ?? {};
    if (now.match === "MATCH_EXACT") return toast(`This number is in your contacts already, as ${now.name}.`);
    const [name, organization] = caller.source === "SOURCE_CONTACT" ? [] : [caller.name, caller.organization];
    const isSip = number?.includes("@");
    const contact = { name: { display: name }, organizations: organization ? [{ name: organization }] : [] };
    await addContact(
      { ...contact, [isSip ? "sipAddresses" : "phones"]: [{ value: number }] },
      account,
      ({ title }) => kind === "bare" || adding.replaceWith(badge(`Saved as ${title}`, "good")),
    );
  }

  // A forged number is someone else's, who must still get through.
  const isOthers = failedVerification && caller.source === "SOURCE_CONTACT";

  function block() {
    const [pattern, note] = [isOthers ? "failed-verification" : number, failedVerification ? "" : caller.name];
    const told = `Calls ${isOthers ? "that fail verification" : `from ${caller.number}`} will be declined.`;
    return decide({ pattern, account, action: "ACTION_DECLINE", note }, told);
  }

  function trust() {
    const told = `Calls from ${caller.number} will ring, without a warning.`;
    return decide({ pattern: number, account, action: "ACTION_RING", note: "Not spam" }, told);
  }

  const blockForged = () =>
    confirm(
      "Block all forged calls?",
      "Every call that fails verification will be declined, whatever number it shows.",
      "Block them",
      block,
    );

  const adding = button("Add to contacts", add, { kind, icon: "addPerson" });
  /** @param {Rule} [ringing] */
  const deciding = (ringing) => [
    caller.spam &&
      !failedVerification &&
      (ringing ? badge("Rings from now on", "good") : button("Not spam", trust, { kind, icon: "bell" })),
    button(isOthers ? "Block forged calls" : "Block", isOthers ? blockForged : block, { kind, icon: "block" }),
  ];
  return [
    ((caller.source !== "SOURCE_CONTACT" && !current?.name) || caller.match === "MATCH_RANGE") && adding,
    blocking(isOthers ? "failed-verification" : number, account, deciding),
  ];
}
