// The form for a contact. It sends only what was changed, so all that it does not show is kept.

import { booksOf, may, mayWrite } from "../lib/access.js";
import { isOutage, isRefusal, Mendable, rpc } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { choice, lines, paragraph, photo, table, text, tick, time } from "../lib/fields.js";
import { ask, unraced } from "../lib/form.js";
import { asOptions, button, report, toast } from "../lib/parts.js";
import { ACTIONS, REGIONS } from "../lib/words.js";
import { pickPerson } from "./picker.js";

/** @import { Contact, Person, Phone } from "../../api" */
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
  const [books, { effective }] = await Promise.all([writableBooks(account), rpc("getAccount", { name: account })]);
  const country = {
    path: "region",
    label: "Your country",
    kind: choice([["", "Choose a country"], ...REGIONS]),
    hint: "Until it is chosen, a number matches only if it has its country code.",
  };
  /** @type {() => unknown} */
  const toExisting = () => addToExisting(start, account, books, (contact) => [box.close(), done(contact)]);
  /** One that may have been saved, although the reply was lost. @type {Contact | undefined} */
  let unconfirmed;
  const box = ask("New contact", {
    before:
      (start.phones || start.sipAddresses) &&
      h("div.actions", {}, button("Add to an existing contact", toExisting, { icon: "search" })),
    fields: [!effective?.region && may("admin") && country, ...fields(false, books)],
    value: { phones: [{}], ...start },
    submit: "Save",
    async save(/** @type {Contact & { region?: string }} */ { region, ...given }) {
      if (!given.name?.display && !given.organizations?.[0]?.name)
        throw new Error("name.display: give a name or a company");
      if (region) await rpc("setAccount", { account: { name: "default", region } });
      const wanted = { book: books[0], ...withBlock(given, {}) };
      const id = unconfirmed && (await savedAs(unconfirmed, account));
      const saving = id
        ? rpc("updateContact", { contact: { ...wanted, id }, account })
        : rpc("createContact", { contact: wanted, account });
      const { contact = {}, warnings } = await saving.catch((error) => {
        if (!id && isOutage(error)) unconfirmed = wanted;
        throw error;
      });
      report(`${contact.title} is in your contacts.`, warnings);
      await done(contact);
    },
  });
}

/** The id of the contact that has just this one's name and numbers, if there is one. @type {(sent: Contact, account: string) => Promise<string | undefined>} */
async function savedAs(sent, account) {
  const gist = (/** @type {Contact} */ { book, name, organizations, phones = [] }) =>
    JSON.stringify([book, name?.display, organizations?.[0]?.name, phones.map((it) => it.value)]);
  const query = (sent.name?.display ?? sent.organizations?.[0]?.name)?.slice(0, 50);
  const { contacts = [] } = await rpc("listContacts", { account, query, pageSize: 1000 });
  return contacts.find((it) => gist(it) === gist(sent))?.id;
}

/** @type {(numbers: Contact, account: string, books: string[], done: (contact: Contact) => unknown) => unknown} */
function addToExisting({ phones = [], sipAddresses = [] }, account, books, done) {
  const writable = (/** @type {Person} */ { contacts = [] }) => contacts.find(({ book = "" }) => books.includes(book));
  return pickPerson(
    "Whose number is it?",
    account,
    (person) => !!writable(person),
    async (person) => {
      const { contact: old = {} } = await rpc("getContact", { id: writable(person)?.id, account });
      const more = {
        ...old,
        phones: [...(old.phones ?? []), ...phones],
        sipAddresses: [...(old.sipAddresses ?? []), ...sipAddresses],
      };
      const { contact = {} } = await rpc("updateContact", {
        contact: more,
        updateMask: "phones,sipAddresses",
        account,
      });
      toast(`The number is added to ${contact.title}.`, () =>
        rpc("restoreContact", { id: old.id, toVersion: old.version, account }),
      );
      await done(contact);
    },
  );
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
  /** @type {() => Promise<unknown>} */
  const reopen = () =>
    rpc("getContact", { id, account }).then((it) => [box.close(), editContact(it.contact ?? {}, account, done)]);
  const restore = () => rpc("restoreContact", { id, account }).then(done).then(reopen);
  const box = ask(`Edit ${contact.title ?? "the contact"}`, {
    fields: fields(hasParts, []),
    value: follows ? { ...contact, name: { ...name, display: undefined } } : contact,
    submit: "Save",
    async save(/** @type {Contact} */ given, changed) {
      const paths = changed
        .split(",")
        .flatMap((path) => (path.startsWith("name.") ? [path, "name.display"] : path.replace(/^block.*/, "block")));
      if (!changed) return;
      const display =
        changed.includes("name.display") || follows ? given.name?.display : renamed(name, given.name ?? {});
      const update = {
        contact: { ...withBlock(given, contact), name: { ...given.name, display }, id, version },
        updateMask: [...new Set(paths)].join(),
        account,
      };
      const saving = rpc("updateContact", update).catch((error) => {
        throw isRefusal(error, /CONTACT_NOT_FOUND/)
          ? new Mendable("someone else has deleted this contact meanwhile", "Restore", restore)
          : error;
      });
      await unraced(
        saving.then(({ warnings }) => report("", warnings)),
        done,
        reopen,
      );
    },
  });
}

/**
 * A shown name such as "Smith, Jane" with its parts replaced. If it lacks a part that has changed, it gives way to the parts.
 * @type {(was: NonNullable<Contact["name"]>, now: NonNullable<Contact["name"]>) => string | undefined}
 */
function renamed(was, now) {
  let display = was.display;
  for (const part of /** @type {const} */ (["given", "family"]).filter((it) => was[it] !== now[it])) {
    const [old, fresh] = [was[part], now[part]];
    const pieces = old && fresh ? display?.split(old) : undefined;
    display = pieces?.length === 2 ? pieces.join(fresh) : undefined;
  }
  return display;
}
