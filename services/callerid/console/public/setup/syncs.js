// Syncs.

import { listBooks } from "../lib/access.js";
import { rpc, whole } from "../lib/api.js";
import { choice, duration, table, tick } from "../lib/fields.js";
import { asOptions, toast } from "../lib/parts.js";
import { REGIONS, sentence } from "../lib/words.js";
import { collection, folded } from "./collection.js";
import { remote } from "./remote.js";
import { describeRuns } from "./runs.js";

/** @import { Sync } from "../../api" */

export const syncs = () =>
  collection({
    noun: "sync",
    purpose: "A sync keeps a book filled from CardDAV, LDAP, or a file on the web or on the server.",
    list: () => whole((page) => rpc("listSyncs", page).then((it) => [it.syncs, it.nextPageToken])),
    describe(sync, reload) {
      const { added = 0, updated = 0, deleted = 0 } = sync.lastResult ?? {};
      return describeRuns(sync, {
        about: `${sync.remote?.url} into the book ${sync.book}`,
        done: `${added} added, ${updated} updated, ${deleted} deleted`,
        question: `Let ${sync.name} delete them?`,
        start: (force, signal) => rpc("runSync", { name: sync.name, force }, signal),
        reload,
      });
    },
    fields: async (_, isNew) => [
      ...remote("https://…, ldap://host/dc=example, or the path of a file on the server."),
      { path: "carddav", label: "It is a CardDAV server", kind: tick() },
      { path: "twoWay", label: "Send changes back to it", kind: tick() },
      isNew && {
        path: "book",
        label: "Book",
        half: true,
        kind: choice([["", "A new one of its name"], ...asOptions((await listBooks()).map(({ name = "" }) => name))]),
      },
      {
        path: "interval",
        label: "Minutes between runs",
        half: true,
        kind: duration(60),
        hint: "60 unless set. With 0, only on demand.",
      },
      isNew && { path: "private", label: "Make its book private", kind: tick() },
      ...folded([
        { path: "addressBook", label: "CardDAV address book", half: true },
        {
          path: "parsing.region",
          label: "Its numbers are written as in",
          half: true,
          kind: choice([["", "As the default account"], ...REGIONS]),
        },
        {
          path: "parsing.map",
          label: "Columns",
          kind: table("column", { column: "Header, or number", meaning: "Holds, such as phone" }),
        },
        { path: "parsing.skipBad", label: "Skip damaged contacts", kind: tick() },
        ...(isNew
          ? [{ path: "force", label: "Go ahead anyway if its book has contacts, which it may delete", kind: tick() }]
          : []),
      ]),
    ],
    async save(
      /** @type {Sync & { private?: boolean, force?: boolean }} */ { private: isPrivate, force, ...sync },
      terms,
    ) {
      const { notes = [] } = await rpc("setSync", { sync, ...terms, private: isPrivate, force });
      for (const note of notes) toast(sentence(note));
    },
    remove: ({ name }) => rpc("removeSync", { name }),
    loss: () => "Its book stays as it is.",
  });
