// What one contact holds, with links to call and write.

import { h } from "../lib/dom.js";
import { actionWord, capital, dotted, when } from "../lib/words.js";

/** @import { Contact } from "../../api" */
/** @import { Child } from "../lib/dom.js" */

/**
 * @param {string | false | undefined} href
 * @param {string | undefined} text
 */
const link = (href, text) =>
  href ? h("a", { href, rel: "noreferrer", target: href.startsWith("http") && "_blank" }, text) : text;

const escaped = (address = "") => encodeURIComponent(address).replaceAll("%40", "@");

/** @param {{ year?: number, month?: number, day?: number }} date */
function dateWords({ year, month, day }) {
  const date = new Date(2000, (month ?? 1) - 1, day ?? 1);
  return [month && date.toLocaleDateString([], { month: "long", day: day ? "numeric" : undefined }), year]
    .filter(Boolean)
    .join(" ");
}

/** What Outlook exports for every contact, in English, German and French. It is kept, but not worth showing. */
const FILLER =
  /^(gender|priority|private|sensitivity|geschlecht|priorität|privat|vertraulichkeit|sexe|priorité|privé|critère de diffusion): (unspecified|normale?|false|keine angabe|aus|falsch|non spécifié|faux)$/i;

/**
 * @param {Contact} contact
 * @param {(number: string) => Child} [beside] What stands after each number.
 */
export function details(contact, beside) {
  const {
    phones = [],
    sipAddresses = [],
    emails = [],
    websites = [],
    addresses = [],
    organizations = [],
    block,
  } = contact;
  /** @type {Child[][]} */
  const lines = [
    ...phones.map(({ label, value = "", e164 }) => {
      const dialled = e164 || (/^[\d\s().+-]+$/.test(value) && value.replace(/[^\d+]/g, ""));
      return [label || "phone", [link(dialled && `tel:${dialled}`, value), dialled && beside?.(dialled)]];
    }),
    ...sipAddresses.map(({ label, value = "" }) => [
      label || "SIP",
      link(`sip:${escaped(value.replace(/^sips?:/i, ""))}`, value),
    ]),
    ...emails.map(({ label, value }) => [`${label ?? ""} e-mail`.trim(), link(`mailto:${escaped(value)}`, value)]),
    ...websites.map(({ label, value = "" }) => [label || "website", link(/^https?:\/\//i.test(value) && value, value)]),
    ...(contact.chats ?? []).map(({ service, address }) => [service || "chat", address]),
    ...organizations.map(({ name, units = [], jobTitle }) => ["works at", dotted(name, ...units, jobTitle)]),
    ...addresses.map((it) => [
      `${it.label ?? ""} address`.trim(),
      [it.poBox, it.extended, it.street, [it.postalCode, it.city].join(" ").trim(), it.region, it.country]
        .filter(Boolean)
        .join("\n"),
    ]),
    ["birthday", contact.birthday && dateWords(contact.birthday)],
    ...(contact.dates ?? []).map((date) => [date.label || "date", dateWords(date)]),
    ...(contact.customFields ?? [])
      .filter(({ name, text }) => !FILLER.test(`${name}: ${text}`))
      .map(({ name, text }) => [name, text]),
    ["groups", contact.groups?.join(", ")],
    ["about", contact.notes],
    ["blocked", block && dotted(actionWord(block.action), block.expireTime && `until ${when(block.expireTime)}`)],
    ["calls", dotted(contact.sendToVoicemail && "Go to voicemail", contact.inCaseOfEmergency && "Emergency contact")],
  ];
  const shown = lines.filter(([, value]) => value);
  return shown.length
    ? h(
        "dl",
        {},
        shown.map(([label, value]) => [h("dt", {}, capital(String(label))), h("dd", {}, value)]),
      )
    : h("p.hint", {}, "No number or other details yet.");
}
