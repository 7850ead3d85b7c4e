// Lets someone choose a person.

import { rpc } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { dialog } from "../lib/form.js";
import { pager } from "../lib/pager.js";
import { avatar, button, empty, row, searchBox } from "../lib/parts.js";
import { dotted } from "../lib/words.js";

/** @import { Person } from "../../api" */

/**
 * @param {string} title
 * @param {string} account
 * @param {(person: Person) => boolean} fits Whether they can be chosen.
 * @param {(person: Person) => unknown} choose
 */
export const pickPerson = (title, account, fits, choose) =>
  dialog(title, (close) => {
    const search = searchBox("Name or number", () => list.restart());
    /** @type {ReturnType<typeof pager>} */
    const list = pager(
      (page) =>
        rpc("listPersons", { account, query: search.value, readMask: "book,phones", ...page }).then((it) => [
          it.persons?.filter(fits),
          it.nextPageToken,
        ]),
      (person) =>
        row({
          start: avatar(person, account, "small"),
          title: person.name || "No name",
          detail: dotted(
            person.organization !== person.name && person.organization,
            person.contacts?.[0]?.phones?.[0]?.value,
          ),
          actions: button("Choose", async () => [await choose(person), close()]),
        }),
      () => empty("search", "Nobody found", "Only contacts that you can change are listed."),
    );
    return h("div.stack", {}, search, list);
  });
