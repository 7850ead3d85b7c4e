// Accounts.

import { access, listAccounts, listBooks, restart } from "../lib/access.js";
import { rpc } from "../lib/api.js";
import { choice, integer, lines, onOrOff, several, text, tick } from "../lib/fields.js";
import { badge } from "../lib/parts.js";
import { dotted, REGIONS } from "../lib/words.js";
import { collection, folded } from "./collection.js";

export const accounts = () =>
  collection({
    noun: "account",
    purpose: "An account is a line that takes calls. What it leaves unset comes from the one named default.",
    list: listAccounts,
    describe: ({ name, label, region, ownNumbers = [], books = [], enabled, doNotDisturb }) => ({
      badge: [
        enabled === false && badge("Off", "bad"),
        doNotDisturb && badge("Do not disturb", "warn"),
        name === "default" && !region && badge("Needs a country", "warn"),
      ],
      detail: dotted(
        label,
        REGIONS.find(([code]) => code === region)?.[1],
        ...ownNumbers,
        books.length > 0 && `reads ${books.join(", ")} first`,
      ),
    }),
    fields: async ({ name }) => [
      {
        path: "region",
        label: "Country",
        half: true,
        kind: choice([["", name === "default" ? "None" : "As the default account"], ...REGIONS]),
      },
      { path: "areaCode", label: "Area code", half: true, hint: "If local numbers come without one." },
      { path: "label", label: "What people call it", half: true },
      { path: "outsidePrefix", label: "Prefix for an outside line", half: true },
      {
        path: "ownNumbers",
        label: "Its own numbers",
        kind: lines,
        hint: "One on each line. Calls to them are this account's.",
      },
      {
        path: "books",
        label: "Books to read first",
        kind: several((await listBooks()).map(({ name = "" }) => name)),
        hint: "It reads every shared book too, and a private one only if that is ticked.",
      },
      {
        path: "mailbox",
        label: "Mailbox",
        kind: text({ placeholder: "201@default" }),
        hint: "Where the PBX leaves the calls that screening sends to voicemail.",
      },
      {
        path: "link",
        label: "Link on callers' cards",
        kind: text({ placeholder: "https://crm.example/find?phone={number}", spellcheck: "false" }),
        hint: "It can hold {number}, {digits}, {name}, and {source_id} for contacts from a sync.",
      },
      { path: "enabled", label: "Takes calls", kind: tick(true) },
      ...folded([
        { path: "language", label: "Language of fixed titles", half: true, kind: text({ placeholder: "en" }) },
        { path: "extensionDigits", label: "Digits of an extension", half: true, kind: integer("4") },
        { path: "keepCallsDays", label: "Days to keep calls", half: true, kind: integer("365") },
        { path: "ringingLimit", label: "Most calls ringing at once", half: true, kind: integer("No limit") },
        { path: "dropsPlus", label: "The trunk sends international numbers without +", kind: onOrOff },
        { path: "voicemailNumbers", label: "Voicemail numbers", half: true, kind: lines },
        {
          path: "emergencyNumbers",
          label: "Emergency numbers",
          half: true,
          kind: lines,
          hint: "In place of the country's.",
        },
        { path: "sipDomains", label: "Own SIP domains", kind: lines },
      ]),
    ],
    save: (account, terms) =>
      rpc("setAccount", { account, ...terms }).then(() => access.accounts.includes(account.name ?? "") || restart()),
    remove: ({ name }) => rpc("removeAccount", { name }).then(restart),
    loss: ({ name }) => name !== "default" && "Its rules and its call log go with it. Its books stay.",
    affected,
  });

/** What is limited to an account, and so loses it. @param {{ name?: string }} account */
async function affected({ name = "" }) {
  const page = { pageSize: 1000 };
  /** @type {Record<string, Promise<{ name?: string, accounts?: string[] }[] | undefined>>} */
  const lists = {
    token: rpc("listTokens", page).then((it) => it.tokens),
    directory: rpc("listDirectories", page).then((it) => it.directories),
    blocklist: rpc("listBlocklists", page).then((it) => it.blocklists),
    monitor: rpc("listMonitors", page).then((it) => it.monitors),
    notice: rpc("listNotices", page).then((it) => it.notices),
  };
  const sentences = Object.entries(lists).map(async ([noun, list]) =>
    ((await list) ?? [])
      .filter(({ accounts }) => accounts?.includes(name))
      .map(
        (it) =>
          `The ${noun} ${it.name} ${it.accounts?.length === 1 ? "is only for it, and will do nothing" : "is no longer for it"}.`,
      ),
  );
  return (await Promise.all(sentences)).flat();
}
