// A person's card: their contacts, notes and calls.

import { outcome } from "../calls/page.js";
import { rpc } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { form } from "../lib/form.js";
import { avatar, button, fetched, heading, notice, row, toast } from "../lib/parts.js";
import { dotted, when } from "../lib/words.js";
import { details } from "./details.js";
import { editContact } from "./edit.js";
import { contactHistory } from "./history.js";
import { likeness, merge } from "./joining.js";

/** @import { Contact, Person } from "../../api" */
/** @import { View } from "./page.js" */

/**
 * @param {string} lookupKey
 * @param {View} view
 */
export const personCard = (lookupKey, view) =>
  fetched(async () => {
    const { account } = view;
    const { person = {} } = await rpc("getPerson", { lookupKey, account });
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
        writable.length > 0 && star,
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

/**
 * @param {Contact} contact
 * @param {Person} person
 * @param {View} view
 */
function record(contact, { contacts = [], name }, view) {
  const [{ id, version, book, title }, { account }] = [contact, view];
  const other = contacts.find((it) => it.id !== id)?.id;
  const remove = async () => {
    await rpc("removeContact", { id, version, account });
    toast(`${title || "The contact"} is deleted.`, () =>
      rpc("restoreContact", { id, account }).then(() => view.changed(id)),
    );
    await view.changed(other);
  };
  const separate = () => rpc("separateContact", { id, account }).then((it) => view.changed(it.rest?.lookupKey));
  const quiet = /** @type {const} */ ({ kind: "quiet" });
  return h(
    "section",
    {},
    heading(
      "h3",
      dotted(title !== name && title, `In the book ${book}`),
      view.mayWrite(book) && button("Edit", () => editContact(contact, account, () => view.changed(id)), quiet),
      button("History", () => contactHistory(contact, view), quiet),
      view.mayWrite(book) && [other && button("Separate", separate, quiet), button("Delete", remove, quiet)],
    ),
    view.mayWrite(book) &&
      view.books.some((it) => it.name === book && it.mirrored) &&
      notice("warn", "A sync fills this book and can undo changes made here. Change the contact at its source."),
    details(contact),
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
    const fields = [{ path: "text", label: "Shown when they call", required: true }];
    const adding =
      contactId &&
      form({
        fields,
        value: {},
        submit: "Add note",
        save: (activity) => rpc("addActivity", { contactId, account, activity }).then(reload),
      });
    return (
      (adding || rows.length > 0) && [
        heading("h2", "Notes"),
        h("div.panel", {}, adding && h("div.padded.inline", {}, adding), h("ul.rows", {}, rows)),
      ]
    );
  });

/** @type {(person: Person, view: View) => Element} */
const calls = ({ lookupKey }, { account }) =>
  fetched(async () => {
    const { calls = [] } = await rpc("listCalls", { filter: { lookupKey, account }, pageSize: 5 });
    const rows = calls.map((call) =>
      row({
        title: h("span.plain", {}, when(call.startTime)),
        detail: dotted(call.caller?.number, call.failedVerification && "failed verification"),
        end: outcome(call),
      }),
    );
    return rows.length > 0 && [heading("h2", "Latest calls"), h("ul.panel.rows", {}, rows)];
  });
