// Earlier versions and deleted contacts, and bringing them back.

import { rpc } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { dialog } from "../lib/form.js";
import { pager } from "../lib/pager.js";
import { button, empty, heading, row } from "../lib/parts.js";
import { dotted, when } from "../lib/words.js";
import { details } from "./details.js";

/** @import { Contact } from "../../api" */
/** @import { View } from "./page.js" */

/** @type {(contact: Contact, view: View, close: () => void, version?: number) => false | Element} */
const restoring = ({ id, book }, view, close, version) =>
  view.mayWrite(book) &&
  button("Restore", () =>
    rpc("restoreContact", { id, toVersion: version, account: view.account })
      .then(close)
      .then(() => view.changed(id)),
  );

/**
 * @param {Contact} contact
 * @param {View} view
 */
export const contactHistory = (contact, view) =>
  dialog("Earlier versions", (close) =>
    pager(
      (page) =>
        rpc("listContactVersions", { id: contact.id, account: view.account, ...page }).then((it) => [
          it.contacts,
          it.nextPageToken,
        ]),
      (was) =>
        h(
          "li.version",
          {},
          heading("h3", dotted(was.title, when(was.updateTime)), restoring(contact, view, close, was.version)),
          details(was),
        ),
      () => empty("clock", "No earlier versions", "Each change keeps what was there before, up to 20 times."),
    ),
  );

/** @param {View} view */
export const deletedContacts = (view) =>
  dialog("Recently deleted", (close) =>
    pager(
      (page) =>
        rpc("listContacts", { account: view.account, deleted: true, readMask: "title,book,phones", ...page }).then(
          (it) => [it.contacts, it.nextPageToken],
        ),
      (was) =>
        row({
          title: was.title || "No name",
          detail: dotted(was.phones?.[0]?.value, was.book),
          actions: restoring(was, view, close),
        }),
      () => empty("clock", "Nothing was deleted", "A deleted contact can be brought back from here for 90 days."),
    ),
  );
