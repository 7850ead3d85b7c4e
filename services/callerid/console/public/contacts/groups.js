// Renaming and removing groups. A contact's own form says which it is in.

import { rpc, whole } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { ask, confirm, dialog, unraced } from "../lib/form.js";
import { button, empty, fetched, row } from "../lib/parts.js";
import { counted, dotted } from "../lib/words.js";

/** @import { View } from "./page.js" */

/** @param {string} account */
export const listGroups = (account) =>
  whole((page) => rpc("listGroups", { account, ...page }).then((it) => [it.groups, it.nextPageToken]));

/** @param {View} view */
export const manageGroups = (view) =>
  dialog("Groups", () =>
    fetched(async (reload) => {
      const done = () => Promise.all([reload(), view.changed()]);
      const groups = await listGroups(view.account);
      const rows = groups.map((expected) => {
        const { name, book, ringtone, contactCount } = expected;
        const edit = () =>
          ask(`The group ${name}`, {
            fields: [
              { path: "newName", label: "Name", required: true },
              { path: "ringtone", label: "Ringtone" },
            ],
            value: { newName: name, ringtone },
            submit: "Save",
            save({ newName, ringtone }) {
              const request = { group: { name, book, ringtone }, newName, updateMask: "ringtone", expected };
              const save = () => unraced(rpc("setGroup", request), done);
              const other = groups.find(
                (it) => it !== expected && it.book === book && it.name?.toLowerCase() === newName?.toLowerCase(),
              );
              const consequence = `That group exists, with ${counted(other?.contactCount, "contact")}. The two would become one, which cannot be undone.`;
              return other ? confirm(`Merge ${name} into ${other.name}?`, consequence, "Merge", save) : save();
            },
          });
        const remove = () =>
          confirm(`Remove the group ${name}?`, "Its contacts stay.", "Remove", () =>
            rpc("removeGroup", { name, book }).then(done),
          );
        const actions = view.mayWrite(book) && [
          button("Edit", edit, { kind: "quiet" }),
          button("Remove", remove, { kind: "quiet" }),
        ];
        return row({ title: name, detail: dotted(counted(contactCount, "contact"), `in the book ${book}`), actions });
      });
      return rows.length
        ? h("ul.rows", {}, rows)
        : empty("person", "No groups yet", "Edit a contact, and name a group under “More”.");
    }),
  );
