// Syncs.

import { listBooks } from "../lib/access.js";
import { rpc, whole } from "../lib/api.js";
import { choice, duration, paragraph, password, table, tick } from "../lib/fields.js";
import { asOptions, badge, button, toast } from "../lib/parts.js";
import { REGIONS, sentence } from "../lib/words.js";
import { collection, folded } from "./collection.js";
import { remote } from "./remote.js";
import { describeRuns } from "./runs.js";
import { beginSignIn } from "./sign-in.js";

/** @import { Sync } from "../../api" */

/** @import { Field } from "../lib/fields.js" */

/** @type {[string, string][]} */
const PRESETS = [
  ["", "A server or a file of my own"],
  ["SYNC_PRESET_MICROSOFT_CONTACTS", "Microsoft 365: a mailbox's contacts"],
  ["SYNC_PRESET_MICROSOFT_STAFF", "Microsoft 365: the staff list"],
  ["SYNC_PRESET_GOOGLE", "Google Contacts"],
];

/** @type {(when: Field["when"], fields: Field[]) => Field[]} */
const only = (when, fields) => fields.map((field) => ({ when, ...field }));

/** @type {Field[]} */
const PROVIDER = [
  { path: "tenant", label: "Tenant id or domain", half: true, when: (it) => it.preset?.includes("MICROSOFT") },
  {
    path: "mailbox",
    label: "Mailbox",
    half: true,
    hint: "If empty, that of whoever signs in.",
    when: (it) => it.preset === "SYNC_PRESET_MICROSOFT_CONTACTS",
  },
  { path: "remote.user", label: "Client id", half: true },
  { path: "remote.password", label: "Client secret", half: true, kind: password },
];

/** @type {Field[]} */
const PAGING = [
  { path: "paging.listPath", label: "List path", half: true, hint: "Where a page has its records." },
  { path: "paging.idPath", label: "Id path", half: true, hint: "Where a record has its id, if not at id." },
  {
    path: "paging.nextPath",
    label: "Next path",
    half: true,
    hint: "The next page's link or token, or #records or #pages.",
  },
  { path: "paging.nextParameter", label: "Next parameter", half: true, hint: "The one that takes that token." },
  ...folded([
    { path: "paging.deltaPath", label: "Delta path", half: true },
    { path: "paging.deltaParameter", label: "Delta parameter", half: true },
    { path: "paging.deletedPath", label: "Deleted path", half: true },
    { path: "paging.method", label: "Method", half: true },
    { path: "paging.body", label: "JSON to post", kind: paragraph },
  ]),
];

const OAUTH = folded([
  {
    path: "oauth.tokenUrl",
    label: "OAuth token URL",
    hint: "The user and the password are then the client's id and secret.",
  },
  { path: "oauth.authorizeUrl", label: "OAuth sign-in URL", half: true },
  { path: "oauth.scope", label: "OAuth scope", half: true },
]);

export const syncs = () =>
  collection({
    noun: "sync",
    purpose: "A sync keeps a book filled from Microsoft 365, Google, a web API, CardDAV, LDAP, or a file.",
    list: () => whole((page) => rpc("listSyncs", page).then((it) => [it.syncs, it.nextPageToken])),
    describe(sync, reload) {
      const { added = 0, updated = 0, deleted = 0 } = sync.lastResult ?? {};
      const runs = describeRuns(sync, {
        about: `${sync.preset ? PRESETS.find(([it]) => it === sync.preset)?.[1] : sync.remote?.url} into the book ${sync.book}`,
        done: `${added} added, ${updated} updated, ${deleted} deleted`,
        question: `Let ${sync.name} delete them?`,
        start: (force, signal) => rpc("runSync", { name: sync.name, force }, signal),
        reload,
      });
      if (!sync.oauth?.authorizeUrl) return runs;
      return {
        ...runs,
        badge: sync.signedIn ? runs.badge : badge("Needs a sign-in", "warn"),
        actions: [button("Sign in", () => beginSignIn(sync.name ?? ""), { kind: "quiet" }), runs.actions],
      };
    },
    fields: async (_, isNew) => [
      { path: "preset", label: "Source", kind: choice(PRESETS) },
      ...only((it) => it.preset, PROVIDER),
      ...only(
        (it) => !it.preset,
        [
          ...remote("https://…, ldap://host/dc=example, or the path of a file on the server."),
          { path: "carddav", label: "It is a CardDAV server", kind: tick() },
          { path: "twoWay", label: "Send changes back to it", kind: tick(), when: (it) => !it.preset && it.carddav },
          {
            path: "paged",
            label: "It is a web API that gives pages of JSON",
            kind: tick(),
            hint: (isOn) => (isOn ? "Say what its records hold under More, Columns." : ""),
          },
          ...only((it) => !it.preset && it.paged, PAGING),
          ...OAUTH,
        ],
      ),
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
          kind: table("column", { column: "Header, number or path", meaning: "Holds, such as phone" }),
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
