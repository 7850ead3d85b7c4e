// Address books.

import { listBooks } from "../lib/access.js";
import { rpc } from "../lib/api.js";
import { choice, tick } from "../lib/fields.js";
import { badge } from "../lib/parts.js";
import { counted, dotted, REGIONS } from "../lib/words.js";
import { collection } from "./collection.js";

export const books = () =>
  collection({
    noun: "book",
    purpose: "A book holds the contacts from one source. Every account reads it, unless it is private.",
    list: listBooks,
    describe: ({ contactCount, listedBy = [], effectiveRegion, private: isPrivate }) => ({
      badge: isPrivate && badge("Private"),
      detail: dotted(
        counted(contactCount, "contact"),
        REGIONS.find(([code]) => code === effectiveRegion)?.[1],
        isPrivate
          ? `read by ${listedBy.join(", ") || "no account yet; tick it under Accounts"}`
          : "read by every account",
      ),
    }),
    fields: ({ private: isPrivate, contactCount }) => [
      {
        path: "private",
        label: "Private: only the accounts that list it read it",
        kind: tick(),
        hint:
          isPrivate && contactCount
            ? `Without the tick, every account reads its ${counted(contactCount, "contact")}.`
            : undefined,
      },
      {
        path: "region",
        label: "Country",
        half: true,
        kind: choice([["", "As the accounts that list it"], ...REGIONS]),
      },
      { path: "areaCode", label: "Area code", half: true, hint: "If its local numbers have none." },
    ],
    save: (book, terms) => rpc("setBook", { book, ...terms }),
    // It has to be as empty as it was shown.
    remove: ({ name, contactCount }) => rpc("removeBook", { name, force: !!contactCount }),
    loss: ({ name, contactCount }) =>
      name !== "default" &&
      (contactCount ? `This erases its ${counted(contactCount, "contact")} for good.` : "It is empty."),
    async affected({ name, listedBy = [] }) {
      const { syncs = [] } = await rpc("listSyncs", { pageSize: 1000 });
      return [
        ...syncs.filter(({ book }) => book === name).map((it) => `The sync ${it.name} goes with it.`),
        ...listedBy.map((account) => `The account ${account} lists it.`),
      ];
    },
  });
