// Imports files. Nothing is saved until a dry run of the very same request has been shown.

import { may } from "../lib/access.js";
import { base64, rpc, stream } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { choice, table, text, tick } from "../lib/fields.js";
import { dialog, form } from "../lib/form.js";
import { asOptions, attempt, button } from "../lib/parts.js";
import { counted, REGIONS } from "../lib/words.js";
import { writableBooks } from "./edit.js";
import { changes, columns, outcome, samples } from "./preview.js";

/** @import { ImportOptions, ImportSummary } from "../../api" */
/** @import { View } from "./page.js" */

/** A browser holds a whole upload, a third larger than its files. */
const LIMIT = 512 << 20;
const CHUNK = 1 << 20;

/**
 * @param {File[]} files With none, it asks for some.
 * @param {View} view
 */
export async function importFiles(files, view) {
  if (!files.length) {
    /** @type {HTMLInputElement} */
    const picker = h("input", {
      type: "file",
      multiple: true,
      change: () => attempt(() => picker.files?.length && importFiles([...picker.files], view)),
    });
    return picker.click();
  }
  if (files.reduce((sum, file) => sum + file.size, 0) > LIMIT)
    throw new Error(`the console takes up to ${LIMIT >> 20} MiB at a time; use callerid import`);
  const [books, { effective }, body, namesBooks] = await Promise.all([
    writableBooks(view.account),
    rpc("getAccount", { name: view.account }),
    encoded(files),
    Promise.all(files.map(isJsonLines)).then((all) => all.includes(true)),
  ]);
  const [result, progress, stop] = [
    h("div.stack"),
    h("progress", { hidden: true, "aria-label": "Importing" }),
    new AbortController(),
  ];
  /** The columns that were given another meaning in the preview. @type {Map<string, string>} */
  const meanings = new Map();
  let [previewed, isPreview, waiting] = ["", true, 0];

  /** @param {ImportOptions} options */
  async function run(options) {
    const line = (/** @type {object} */ message) => `${JSON.stringify(message)}\n`;
    progress.hidden = false;
    progress.removeAttribute("value");
    try {
      for await (const news of stream(
        "import",
        new Blob([line({ options }), body, line({ commit: {} })]),
        stop.signal,
      )) {
        if (news.summary) return news.summary;
        progress.value = (news.progress?.saved ?? 0) / (news.progress?.total ?? 1);
      }
      throw new Error("the import was cut off; look at the contacts before you try again");
    } finally {
      progress.hidden = true;
    }
  }

  /** @param {ImportOptions} given */
  async function save(given) {
    const map = [...(given.parsing?.map ?? []), ...[...meanings].map(([column, meaning]) => ({ column, meaning }))];
    const areaCode = given.parsing?.region === effective?.region ? effective?.areaCode : undefined;
    const options = {
      ...given,
      keepBooks: given.keepBooks || !namesBooks,
      parsing: { ...given.parsing, map, areaCode },
    };
    const dryRun = isPreview || JSON.stringify(options) !== previewed;
    [previewed, isPreview] = ["", false];
    const running = run({ ...options, dryRun });
    if (dryRun) return showPreview(running, JSON.stringify(options));
    const summary = await running;
    asking.replaceWith(
      h(
        "div.stack",
        {},
        outcome(summary, "were"),
        h(
          "div.actions.end",
          {},
          button("Done", () => box.close(), { kind: "primary" }),
        ),
      ),
    );
    /** @type {HTMLElement} */ (box.querySelector(".primary")).focus();
    await view.changed();
  }

  /** @type {(running: Promise<ImportSummary>, options: string) => Promise<unknown>} */
  async function showPreview(running, options) {
    const choose = (/** @type {string} */ column, /** @type {string} */ meaning) => [
      meanings.set(column, meaning),
      preview(),
    ];
    const summary = await running.catch((error) => {
      // The columns stay, so that a choice that was refused can be taken back.
      for (const part of [...result.children]) if (!part.matches(".choices")) part.remove();
      throw error;
    });
    previewed = options;
    const isOpen = result.querySelector(".choices[open]") !== null;
    return fill(
      result,
      outcome(summary, "will be"),
      h("p.hint", {}, "Nothing is saved until you press Import."),
      changes(summary),
      samples(summary),
      columns(summary, meanings, choose, isOpen),
    );
  }

  /** One that is asked for during another follows it. */
  function preview() {
    clearTimeout(waiting);
    if (asking.querySelector(".primary[aria-busy]")) {
      waiting = setTimeout(() => asking.isConnected && preview(), 100);
    } else {
      isPreview = true;
      asking.requestSubmit();
    }
  }

  const value = { book: books[0], keepBooks: true, parsing: { region: effective?.region } };
  const asking = form({
    fields: fields(books, namesBooks),
    value,
    submit: "Import",
    save,
    before: [result, progress],
    beside: button("Cancel", () => box.close()),
  });
  asking.addEventListener(
    "change",
    ({ target }) =>
      result.contains(/** @type {Node} */ (target)) ||
      (target instanceof HTMLInputElement && target.type === "text") ||
      preview(),
  );
  const box = dialog(`Import ${files.length > 1 ? counted(files.length, "file") : files[0].name}`, () => asking);
  box.addEventListener("close", () => stop.abort());
  preview();
}

/** Only that format says which book each contact is from. In UTF-16 it has a NUL after each letter. @param {File} file */
const isJsonLines = async (file) => /^\W*\{\W*"/.test(await file.slice(0, 1024).text());

/**
 * @param {string[]} books
 * @param {boolean} namesBooks
 */
const fields = (books, namesBooks) => [
  namesBooks && {
    path: "keepBooks",
    label: "Keep the file's own books, so that private ones stay private",
    kind: tick(),
  },
  {
    path: "book",
    label: namesBooks ? "Other contacts go into the book" : "Into the book",
    half: true,
    kind: choice(asOptions(books)),
    hint: may("admin") ? "Set-up makes new books." : undefined,
  },
  {
    path: "parsing.region",
    label: "Its numbers are written as in",
    half: true,
    kind: choice([["", "Choose a country"], ...REGIONS]),
  },
  ...[
    { path: "parsing.skipBad", label: "Skip damaged contacts", kind: tick() },
    { path: "replace", label: "Delete the book's contacts that are not in the file", kind: tick() },
    { path: "force", label: "Go ahead anyway if that is a large part of the book", kind: tick() },
    {
      path: "parsing.map",
      label: "Columns",
      kind: table("column", { column: "Header, or number", meaning: "Holds, such as phone" }),
    },
    {
      path: "parsing.dateOrder",
      label: "Dates",
      half: true,
      kind: choice([
        ["", "As the file suggests"],
        ["DATE_ORDER_DAY_FIRST", "Day first"],
        ["DATE_ORDER_MONTH_FIRST", "Month first"],
      ]),
    },
    {
      path: "parsing.encoding",
      label: "Character set",
      half: true,
      kind: text({ placeholder: "As the file suggests" }),
    },
    { path: "parsing.sheet", label: "Only this sheet of a workbook" },
  ].map((field) => ({ ...field, more: true })),
];

/** The files as lines of an import. @param {File[]} files */
async function encoded(files) {
  const lines = [];
  for (const file of files) {
    lines.push(`${JSON.stringify({ fileName: file.name })}\n`);
    for (let start = 0; start < file.size; start += CHUNK) {
      lines.push(new Blob([`{"data":"${await base64(file.slice(start, start + CHUNK))}"}\n`]));
    }
  }
  return new Blob(lines);
}
