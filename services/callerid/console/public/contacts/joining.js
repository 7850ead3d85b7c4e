// Suggestions to join persons, and merging the contacts of one.

import { rpc } from "../lib/api.js";
import { confirm, dialog } from "../lib/form.js";
import { pager } from "../lib/pager.js";
import { avatar, button, empty, row, toast } from "../lib/parts.js";
import { dotted } from "../lib/words.js";
import { pickPerson } from "./picker.js";

/** @import { Contact, Person, Suggestion } from "../../api" */
/** @import { View } from "./page.js" */

/** @type {Record<string, string>} */
const ALIKE = {
  LIKENESS_NAME: "The same name",
  LIKENESS_NUMBER: "The same number",
  LIKENESS_EMAIL: "The same e-mail address",
};

/** @type {(persons: Person[], account: string, done: (lookupKey?: string) => unknown) => Promise<unknown>} */
async function join(persons, account, done) {
  const { person } = await rpc("joinPersons", { lookupKeys: persons.map(({ lookupKey = "" }) => lookupKey), account });
  toast("They are one person now. “Separate” on their card takes a contact out again.");
  return done(person?.lookupKey);
}

/** @type {(person: Person, view: View) => unknown} */
export const joinWithChosen = (person, { account, changed }) =>
  pickPerson(
    `Who is the same person as ${person.name || "this one"}?`,
    account,
    (other) => other.lookupKey !== person.lookupKey,
    (other) => join([person, other], account, changed),
  );

/** @type {(contact: Contact, view: View) => Promise<unknown>} */
export async function separate({ id = "", title }, { account, changed }) {
  const { rest = {} } = await rpc("separateContact", { id, account });
  toast(`${title || "The contact"} is separate now.`, () => join([rest, { lookupKey: id }], account, changed));
  return changed(rest.lookupKey);
}

/**
 * @param {Suggestion} suggestion
 * @param {View} view
 * @param {(lookupKey?: string) => unknown} done
 * @param {boolean} isOnCard Whether the first of the two is shown already.
 */
export function likeness(
  { person = {}, other = {}, likeness = "LIKENESS_UNSPECIFIED" },
  { account, mayWrite },
  done,
  isOnCard,
) {
  const shown = isOnCard ? [other] : [person, other];
  return row({
    start: avatar(other, account, "small"),
    title: shown.map((it) => it.name || "No name").join(" and "),
    detail: dotted(ALIKE[likeness], ...shown.map((it) => it.organization || it.contacts?.[0]?.phones?.[0]?.value)),
    actions:
      [person, other].every((it) => it.contacts?.some(({ book }) => mayWrite(book))) &&
      button("Join", () => join([person, other], account, done)),
  });
}

/** @param {View} view */
export const suggestions = (view) =>
  dialog("Possible duplicates", () => {
    /** @type {ReturnType<typeof pager>} */
    const list = pager(
      (page) =>
        rpc("listSuggestions", { account: view.account, readMask: "book,phones", ...page }).then((it) => [
          it.suggestions,
          it.nextPageToken,
        ]),
      (pair) => likeness(pair, view, (key) => Promise.all([list.reload(), view.changed(key)]), false),
      () =>
        empty(
          "person",
          "No duplicates found",
          "People who share only a name, a number or an e-mail address are listed here.",
        ),
    );
    return list;
  });

/** @type {(person: Person, view: View) => unknown} */
export const merge = ({ contacts = [] }, { account, changed }) =>
  confirm(
    `Merge ${contacts.length} contacts into one?`,
    `The one in the book ${contacts[0].book} gets everything, and the others are deleted.`,
    "Merge",
    () =>
      rpc("mergeContacts", { ids: contacts.map(({ id = "" }) => id), account }).then((it) => changed(it.contact?.id)),
  );
