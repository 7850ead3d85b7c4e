// Saves contacts as a file.

import { download, stream } from "../lib/api.js";
import { choice } from "../lib/fields.js";
import { ask } from "../lib/form.js";
import { asOptions } from "../lib/parts.js";

/** @import { View } from "./page.js" */

const FORMATS = /** @type {const} */ ({
  vcf: [
    "FORMAT_VCARD",
    "vCard, for phones and mail programs",
    "It leaves out stars, blocks, ringtones, notes shown on calls, history, and who was joined or separated by hand.",
  ],
  csv: [
    "FORMAT_CSV",
    "CSV, for spreadsheets",
    "It leaves out photos, blocks, notes shown on calls, history, and who was joined or separated by hand.",
  ],
  jsonl: [
    "FORMAT_JSONL",
    "JSON Lines, with history and notes",
    "It keeps everything but deleted contacts and earlier photos.",
  ],
});

/** @param {View} view */
export const exportContacts = ({ account, books }) =>
  ask("Export contacts", {
    fields: [
      {
        path: "ending",
        label: "Format",
        kind: choice(Object.entries(FORMATS).map(([ending, [, label]]) => [ending, label])),
        hint: (/** @type {keyof typeof FORMATS} */ ending) =>
          ending !== "jsonl" && books.some((book) => book.private)
            ? `${FORMATS[ending][2]} Only JSON Lines says which contacts are private, so that an import can keep them so.`
            : FORMATS[ending][2],
      },
      books.length > 1 && {
        path: "book",
        label: "Book",
        kind: choice([["", "All of them"], ...asOptions(books.map(({ name = "" }) => name))]),
      },
    ],
    value: /** @type {{ ending: keyof typeof FORMATS, book?: string }} */ ({ ending: "vcf" }),
    submit: "Export",
    save: ({ ending, book }) =>
      download(stream("export", { account, book, format: FORMATS[ending][0] }), `${book ?? "contacts"}.${ending}`),
  });
