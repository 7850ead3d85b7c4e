// What an import would do, or has done.

import { h } from "../lib/dom.js";
import { notice, row, select } from "../lib/parts.js";
import { capital, counted, dotted, sentence } from "../lib/words.js";

/** @import { ImportChange, ImportSummary } from "../../api" */

const MEANINGS = [
  "display name",
  "given name",
  "family name",
  "organization",
  "job title",
  "phone",
  "mobile",
  "work phone",
  "home phone",
  "fax",
  "email",
  "groups",
  "notes",
  "source id",
  "custom field",
  "ignore",
];

/**
 * @param {ImportSummary} summary
 * @param {string} verb
 */
export function outcome(
  {
    added = 0,
    updated = 0,
    unchanged,
    deleted,
    skippedCount,
    madeShared,
    books = [],
    notes = [],
    warnings = [],
    warningCount = 0,
    skipped = [],
  },
  verb,
) {
  const counts = dotted(
    `${counted(added, "contact")} ${added === 1 ? verb.replace("were", "was") : verb} added`,
    updated > 0 && `${updated} updated`,
    !!unchanged && `${unchanged} unchanged`,
    !!deleted && `${deleted} deleted`,
    !!skippedCount && `${skippedCount} skipped`,
  );
  const remarks = [...skipped.slice(0, 100), ...warnings].map(({ file, line, message }) =>
    h("li", {}, `${file}${line ? `, line ${line}` : ""}: ${sentence(message)}`),
  );
  return [
    notice(deleted || skippedCount ? "warn" : "good", counts),
    !!madeShared &&
      notice(
        "warn",
        `${counted(madeShared, "private contact")} ${verb === "were" ? "can now" : "will"} be read by every account.`,
      ),
    books.length > 1 && notice("", `The books are ${books.join(", ")}.`),
    notes.map((note) => notice("", sentence(note))),
    remarks.length > 0 &&
      h(
        "details",
        { open: remarks.length < 4 },
        h("summary", {}, counted(warningCount + (skippedCount ?? 0), "warning")),
        h("ul.remarks", {}, remarks),
      ),
  ];
}

/**
 * @param {ImportSummary} summary
 * @param {Map<string, string>} meanings
 * @param {(column: string, meaning: string) => unknown} choose
 * @param {boolean} isOpen Whether they are shown even if they are many.
 */
export function columns({ columns = [] }, meanings, choose, isOpen) {
  const rows = [...new Map(columns.map(({ column = "", meaning = "" }) => [column, meaning]))].map(
    ([column, meaning]) => {
      const options = [...new Set([meanings.get(column) ?? meaning, ...MEANINGS])];
      const change = (/** @type {{ target: HTMLSelectElement }} */ { target }) => choose(column, target.value);
      return h(
        "label",
        {},
        h("span", {}, column),
        select(
          options.map((it) => [it, capital(it)]),
          options[0],
          { change },
        ),
      );
    },
  );
  return (
    rows.length > 0 &&
    h(
      "details.choices",
      { open: isOpen || rows.length <= 9 },
      h("summary", {}, `Columns (${rows.length})`),
      h("div.meanings", {}, rows),
    )
  );
}

/** @param {ImportSummary} summary */
export function samples({ samples = [] }) {
  const rows = samples.map(({ title, phones = [], emails = [] }) =>
    row({ title: title || "No name", detail: dotted(...[...phones, ...emails].map((it) => it.value)) }),
  );
  return rows.length > 0 && [h("h3", {}, "The first contacts"), h("ul.panel.rows", {}, rows)];
}

/** Who would be added, changed and deleted. @param {ImportSummary} summary */
export const changes = ({ additions, added, updates, updated, deletions, deleted }) => [
  named("To be added", additions, added, false),
  named("To be changed", updates, updated, true),
  named("To be deleted", deletions, deleted, true),
];

/**
 * @param {string} heading
 * @param {ImportChange[] | undefined} listed
 * @param {number | undefined} count
 * @param {boolean} open
 */
function named(heading, listed = [], count = 0, open = false) {
  const spaced = (/** @type {string} */ field) => field.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  const items = listed.map(({ title, fields = [] }) =>
    h("li", {}, title || "No name", fields.length > 0 && `: ${fields.map(spaced).join(", ")}`),
  );
  const more = count > listed.length && h("li", {}, `and ${(count - listed.length).toLocaleString()} more`);
  return (
    count > 0 &&
    h("details", { open }, h("summary", {}, `${heading} (${count.toLocaleString()})`), h("ul.remarks", {}, items, more))
  );
}
