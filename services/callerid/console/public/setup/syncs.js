// Syncs.

import { listBooks } from "../lib/access.js";
import { rpc, whole } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { choice, duration, table, tick } from "../lib/fields.js";
import { confirm } from "../lib/form.js";
import { asOptions, badge, button, toast } from "../lib/parts.js";
import { dotted, REGIONS, sentence, when, word } from "../lib/words.js";
import { collection, folded } from "./collection.js";
import { remote } from "./remote.js";

/** @import { Sync } from "../../api" */

/** A run can wait an hour for another, and take as long. */
const RUN = 2 * 3_600_000;

/** @type {Record<string, "good" | "bad" | "warn">} */
const TONES = { Done: "good", Partial: "warn", Held: "warn", Failed: "bad" };

export const syncs = () =>
  collection({
    noun: "sync",
    purpose: "A sync keeps a book filled from CardDAV, LDAP, or a file on the web or on the server.",
    list: () => whole((page) => rpc("listSyncs", page).then((it) => [it.syncs, it.nextPageToken])),
    describe({ name, book, remote, running, lastResult: last }, reload) {
      const state = running ? "Running" : word(last?.outcome, "SYNC_OUTCOME") || "Not run yet";
      const run = async (force = false) => {
        const { result = {} } = await rpc("runSync", { name, force }, AbortSignal.timeout(RUN));
        toast(result.error ? sentence(result.error) : `${name} has run.`);
        await reload();
      };
      const force = () =>
        confirm(`Let ${name} delete them?`, sentence(last?.error), "Go ahead anyway", () => run(true));
      const { added = 0, updated = 0, deleted = 0, warnings = [] } = last ?? {};
      return {
        badge: badge(state, TONES[state]),
        detail: [
          h("p", {}, `${remote?.url} into the book ${book}`),
          last &&
            h(
              "p",
              {},
              dotted(
                when(last.endTime),
                last.error ? sentence(last.error) : `${added} added, ${updated} updated, ${deleted} deleted`,
              ),
            ),
          warnings.length > 0 &&
            h(
              "details",
              {},
              h("summary", {}, "Warnings"),
              h(
                "ul.remarks",
                {},
                warnings.map((it) => h("li", {}, sentence(it))),
              ),
            ),
        ],
        actions: [
          state === "Held" && button("Go ahead anyway", force, { kind: "quiet" }),
          button("Run now", run, { kind: "quiet" }),
        ],
      };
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
