// A person's card: their contacts, notes and calls.

import { blocking } from "../calls/blocking.js";
import { outcome } from "../calls/log.js";
import { isRefusal, rpc } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { text } from "../lib/fields.js";
import { form } from "../lib/form.js";
import { avatar, button, empty, fetched, heading, notice, row, toast } from "../lib/parts.js";
import { dotted, when } from "../lib/words.js";
import { details } from "./details.js";
import { editContact } from "./edit.js";
import { contactHistory } from "./history.js";
import { joinWithChosen, likeness, merge, separate } from "./joining.js";

/** @import { Contact, Person } from "../../api" */
/** @import { View } from "./page.js" */

/**
 * @param {string} lookupKey
 * @param {View} view
 */
export const personCard = (lookupKey, view) =>
  fetched(async () => {
    const { account } = view;
    const { person } = await rpc("getPerson", { lookupKey, account }).catch((error) =>
      isRefusal(error, /_NOT_FOUND$/) ? { person: undefined } : Promise.reject(error),
    );
    if (!person) return gone(lookupKey, view);
    const { contacts = [], name, organization, starred } = person;
    const writable = contacts.filter((it) => view.mayWrite(it.book));
    const star = button(
      "Star",
      async () => {
        const writes = writable.map(({ id }) => ({
          update: { contact: { id, starred: !starred }, updateMask: "starred", account },
        }));
        await rpc("writeContacts", { writes }).then(() => view.changed(lookupKey));
      },
      { kind: "bare", icon: "star" },
    );
    star.ariaPressed = String(!!starred);
    const top = h(
      "div.who",
      {},
      avatar(person, account, "large"),
      h("div", {}, h("h2", {}, name || "No name"), h("p.detail", {}, organization !== name && organization)),
      h(
        "div.actions",
        {},
        writable.length === contacts.length && writable.length > 1 && button("Merge", () => merge(person, view)),
        writable.length > 0 && [button("Join with…", () => joinWithChosen(person, view), { kind: "quiet" }), star],
      ),
    );
    return [
      h(
        "article.panel.person",
        {},
        top,
        contacts.map((it) => record(it, person, view)),
      ),
      similar(person, view),
      notes(person, view),
      calls(person, view),
    ];
  });

/** @type {(id: string, view: View) => Element} */
function gone(id, { account, changed, books, mayWrite }) {
  const restore = () => rpc("restoreContact", { id, account }).then(() => changed(id));
  const way = books.some(({ name }) => mayWrite(name)) && button("Restore", restore);
  return h(
    "div.panel",
    {},
    empty("person", "This contact is gone", "It has been deleted, or its book is out of sight.", way),
  );
}

/**
 * @param {Contact} contact
 * @param {Person} person
 * @param {View} view
 */
function record(contact, { contacts = [], name }, view) {
  const [{ id, version, book, title }, { account }] = [contact, view];
  const other = contacts.find((it) => it.id !== id)?.id;
  const remove = async () => {
    await rpc("removeContact", { id, version, account }).catch((error) =>
      view.changed(id).then(() => Promise.reject(error)),
    );
    toast(`${title || "The contact"} is deleted.`, () =>
      rpc("restoreContact", { id, account }).then(() => view.changed(id)),
    );
    await view.changed(other);
  };
  const quiet = /** @type {const} */ ({ kind: "quiet" });
  return h(
    "section",
    {},
    heading(
      "h3",
      dotted(title !== name && title, `In the book ${book}`),
      view.mayWrite(book) && button("Edit", () => editContact(contact, account, () => view.changed(id)), quiet),
      button("History", () => contactHistory(contact, view), quiet),
      view.mayWrite(book) && [
        other && button("Separate", () => separate(contact, view), quiet),
        button("Delete", remove, quiet),
      ],
    ),
    view.mayWrite(book) &&
      view.books.some((it) => it.name === book && it.mirrored) &&
      notice("warn", "A sync fills this book and can undo changes made here. Change the contact at its source."),
    details(contact, (number) => blocking(number, account)),
  );
}

/** @type {(person: Person, view: View) => Element} */
const similar = ({ lookupKey }, view) =>
  fetched(async () => {
    const { suggestions = [] } = await rpc("listSuggestions", {
      lookupKey,
      account: view.account,
      readMask: "book,phones",
    });
    const rows = suggestions.map((it) => likeness(it, view, (person) => view.changed(person), true));
    return rows.length > 0 && [heading("h2", "The same person?"), h("ul.panel.rows", {}, rows)];
  });

/** What has been typed for a contact's next note, so that it outlasts a redrawing of the card. @type {Map<string, string>} */
const drafts = new Map();

/** @type {(person: Person, view: View) => Element} */
const notes = ({ contacts = [] }, { account, mayWrite }) =>
  fetched(async (reload) => {
    const lists = contacts.map(async ({ id: contactId, book }) => {
      const { activities = [] } = await rpc("listActivities", { contactId, account });
      return activities.map((activity) => ({ ...activity, contactId, book }));
    });
    const all = (await Promise.all(lists)).flat().sort((a, b) => Date.parse(b.time ?? "") - Date.parse(a.time ?? ""));
    const rows = all.map(({ id, text, time, contactId, book }) => {
      const remove = async () => {
        await rpc("removeActivity", { contactId, id, account }).then(reload);
        toast("The note is removed.", () =>
          rpc("addActivity", { contactId, account, activity: { id, text, time } }).then(reload),
        );
      };
      return row({
        title: h("span.plain", {}, text),
        end: when(time),
        actions: mayWrite(book) && button("Remove this note", remove, { kind: "bare", icon: "close" }),
      });
    });
    const contactId = contacts.find((it) => mayWrite(it.book))?.id;
    const kind = text({ input: ({ target }) => drafts.set(contactId ?? "", target.value) });
    const fields = [{ path: "text", label: "Shown when they call", kind, required: true }];
    // With an id of its own, a note that is sent twice is saved once.
    const id = crypto.getRandomValues(new Uint32Array(3)).join("-");
    const adding =
      contactId &&
      form({
        fields,
        value: { text: drafts.get(contactId) },
        submit: "Add note",
        save: (activity) =>
          rpc("addActivity", { contactId, account, activity: { ...activity, id } })
            .then(() => drafts.delete(contactId))
            .then(reload),
      });
    return (
      (adding || rows.length > 0) && [
        heading("h2", "Notes"),
        h("div.panel", {}, adding && h("div.padded.inline", {}, adding), h("ul.rows", {}, rows)),
      ]
    );
  });

/** @type {(person: Person, view: View) => Element} */
const calls = ({ lookupKey = "", name = "" }, { account }) =>
  fetched(async () => {
    const { calls = [] } = await rpc("listCalls", { filter: { lookupKey, account }, pageSize: 5 });
    const rows = calls.map((call) =>
      row({
        title: h("span.plain", {}, when(call.startTime)),
        detail: dotted(call.caller?.number, call.failedVerification && "failed verification"),
        end: outcome(call),
      }),
    );
    const all = h(
      "a.button.quiet",
      { href: `#calls?${new URLSearchParams({ person: lookupKey, name, account })}` },
      "All their calls",
    );
    return rows.length > 0 && [heading("h2", "Latest calls", all), h("ul.panel.rows", {}, rows)];
  });
