// The form for a contact. It sends only what was changed, so all that it does not show is kept.

import { booksOf, mayWrite } from "../lib/access.js";
import { rpc } from "../lib/api.js";
import { choice, lines, paragraph, photo, table, text, tick, time } from "../lib/fields.js";
import { ask, unraced } from "../lib/form.js";
import { asOptions, report } from "../lib/parts.js";
import { ACTIONS } from "../lib/words.js";

/** @import { Contact, Phone } from "../../api" */
/** @import { Field, Kind } from "../lib/fields.js" */

/** A number that is typed anew is read where the account is. @type {(now: Phone, was: Phone) => Phone} */
const mendPhone = (now, was) => ({
  ...now,
  ...(now.value !== was.value && { origin: undefined, e164: undefined }),
  ...(now.label !== was.label && { mobile: /mobile|cell/i.test(now.label ?? ""), fax: /fax/i.test(now.label ?? "") }),
});

/** A birthday, whose year or day may be unknown. @type {Kind} */
const day = (date) => {
  const parts = [date?.year ?? "-", date?.month, date?.day]
    .filter(Boolean)
    .map((it) => (it === "-" ? it : String(it).padStart(2, "0")));
  const { element, read } = text({ placeholder: "1985-04-23, or --04-23" })(date && parts.join("-"));
  return {
    element,
    read() {
      const [whole, ...numbers] = String(read() ?? "").match(/^(?:(\d{1,4})|-)(?:-(\d\d?)(?:-(\d\d?))?)?$/) ?? [];
      if (!whole && read()) throw new Error("birthday: write it as year-month-day");
      const [year, month, day] = numbers.map((it) => Number(it ?? 0));
      return whole && { year, month, day };
    },
  };
};

/**
 * @param {boolean} hasParts Whether the name is kept in parts.
 * @param {string[]} books Those to choose from.
 * @returns {(Field | false)[]}
 */
const fields = (hasParts, books) => [
  hasParts && { path: "name.given", label: "Given name", half: true },
  hasParts && { path: "name.family", label: "Family name", half: true },
  { path: "name.display", label: hasParts ? "Shown as" : "Name", more: hasParts },
  { path: "phones", label: "Numbers", kind: table("number", { value: "Number", label: "Label" }, mendPhone) },
  { path: "organizations", label: "Company", kind: table("company", { name: "Company", jobTitle: "Job title" }) },
  { path: "emails", label: "E-mail", kind: table("e-mail address", { value: "Address", label: "Label" }) },
  books.length > 1 && { path: "book", label: "Book", kind: choice(asOptions(books)) },
  ...[
    { path: "photo", label: "Photo", kind: photo },
    { path: "groups", label: "Groups", kind: lines, hint: "One on each line. A new name makes a new group." },
    { path: "notes", label: "About", kind: paragraph },
    {
      path: "sipAddresses",
      label: "SIP",
      kind: table("SIP address", { value: "SIP address", label: "Label" }, mendPhone),
    },
    { path: "websites", label: "Websites", kind: table("website", { value: "URL", label: "Label" }) },
    {
      path: "addresses",
      label: "Addresses",
      kind: table("address", { street: "Street", postalCode: "Postcode", city: "Town", country: "Country" }),
    },
    { path: "customFields", label: "Other fields", kind: table("field", { name: "Field", text: "Text" }) },
    { path: "birthday", label: "Birthday", kind: day, half: true },
    { path: "ringtone", label: "Ringtone", half: true },
    { path: "block.action", label: "Block", kind: choice([["", "Not blocked"], ...ACTIONS.slice(0, -1)]), half: true },
    { path: "block.expireTime", label: "Blocked until", kind: time, half: true },
    { path: "sendToVoicemail", label: "Send their calls to voicemail", kind: tick() },
    { path: "inCaseOfEmergency", label: "Emergency contact, who rings through do not disturb", kind: tick() },
  ].map((field) => ({ ...field, more: true })),
];

/** @type {(given: Contact, was: Contact) => Contact} */
const withBlock = (given, was) => ({
  ...given,
  block: given.block?.action ? { ...was.block, ...given.block } : undefined,
});

/**
 * @param {Contact} start What is known already.
 * @param {string} account
 * @param {(contact: Contact) => unknown} done
 */
export async function addContact(start, account, done) {
  const books = await writableBooks(account);
  ask("New contact", {
    fields: fields(false, books),
    value: { phones: [{}], ...start },
    submit: "Save",
    async save(/** @type {Contact} */ given) {
      if (!given.name?.display && !given.organizations?.[0]?.name)
        throw new Error("name.display: give a name or a company");
      const { contact = {}, warnings } = await rpc("createContact", {
        contact: { book: books[0], ...withBlock(given, {}) },
        account,
      });
      report(`${contact.title} is in your contacts.`, warnings);
      await done(contact);
    },
  });
}

/** @param {string} account */
export async function writableBooks(account) {
  const all = (await booksOf(account)).filter(mayWrite);
  // A sync can delete what is added to its book.
  const books = (all.every((it) => it.mirrored) ? all : all.filter((it) => !it.mirrored)).map(({ name = "" }) => name);
  if (!books.length)
    throw new Error(`this token writes only to books that the account ${account} lists, and it lists none`);
  return books;
}

/**
 * @param {Contact} contact
 * @param {string} account
 * @param {() => unknown} done
 */
export function editContact(contact, account, done) {
  const { id, version, name = {} } = contact;
  const hasParts = !!(name.given || name.family);
  // A display name that only repeats the parts has to follow them.
  const follows =
    hasParts &&
    name.display === [name.prefix, name.given, name.middle, name.family, name.suffix].filter(Boolean).join(" ");
  ask(`Edit ${contact.title ?? "the contact"}`, {
    fields: fields(hasParts, []),
    value: follows ? { ...contact, name: { ...name, display: undefined } } : contact,
    submit: "Save",
    async save(/** @type {Contact} */ given, changed) {
      const paths = changed
        .split(",")
        .flatMap((path) =>
          follows && path.startsWith("name.") ? [path, "name.display"] : path.replace(/^block.*/, "block"),
        );
      if (!changed) return;
      const update = {
        contact: { ...withBlock(given, contact), id, version },
        updateMask: [...new Set(paths)].join(),
        account,
      };
      await unraced(
        rpc("updateContact", update).then(({ warnings }) => report("", warnings)),
        done,
      );
    },
  });
}
