// The list of persons, beside the card of the one that is chosen.

import { access, booksOf, may, mayWrite } from "../lib/access.js";
import { rpc } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { pager } from "../lib/pager.js";
import { attempt, avatar, button, empty, heading, remember, searchBox, select } from "../lib/parts.js";
import { addContact } from "./edit.js";
import { exportContacts } from "./export.js";
import { listGroups, manageGroups } from "./groups.js";
import { deletedContacts } from "./history.js";
import { importFiles } from "./import.js";
import { suggestions } from "./joining.js";
import { personCard } from "./person.js";

/** @import { Book, Filter, Person } from "../../api" */
/** @import { Visit } from "../shell.js" */
/**
 * @typedef {object} View What the parts of this page share.
 * @property {string} account Whose persons these are.
 * @property {Book[]} books The books that it reads.
 * @property {(book: string | undefined) => boolean} mayWrite
 * @property {(lookupKey?: string) => Promise<unknown>} changed Shows all anew, with this person or none chosen.
 */

/** @type {[Filter, string][]} */
const FLAGS = [
  [{}, "Everyone"],
  [{ flag: "FLAG_STARRED" }, "Starred"],
  [{ flag: "FLAG_BLOCKED" }, "Blocked, but not by a rule"],
];

/** @param {Visit} visit */
export function contactsPage(visit) {
  const { account, memory } = visit;
  const addressOf = (person = "") => `#contacts?${new URLSearchParams({ person, account })}`;
  /** @type {View} */
  const view = {
    account,
    books: [],
    mayWrite: (name) => mayWrite(view.books.find((book) => book.name === name)),
    async changed(person) {
      history.replaceState(history.state, "", addressOf(person));
      await Promise.all([list.reload(), learnBooks().then(() => choose(person))]);
    },
  };

  /** @type {HTMLInputElement} */
  const search = searchBox("Search", () => list.restart(), "Name or number");
  /** @type {HTMLSelectElement} */
  const filter = select([[memory.filter ?? "{}", "Everyone"]], "", {
    "aria-label": "Show",
    change: () => list.restart(),
  });
  remember(memory, { search, filter });
  const upload = () => button("Import", () => importFiles([], view), { icon: "upload" });
  const none = () =>
    search.value || filter.value !== "{}"
      ? empty("search", "Nobody found", "Try the beginning of a name, or three digits of a number.")
      : empty(
          "person",
          "No contacts yet",
          may("write")
            ? "Drop a vCard, CSV or Excel file anywhere on this page."
            : "Ask an administrator to import some.",
          may("write") && upload(),
        );
  /** @param {Person} person */
  const entry = (person) => {
    const [{ lookupKey, name, organization, starred }, contact] = [person, person.contacts?.[0]];
    const detail = (organization !== name && organization) || contact?.phones?.[0]?.value;
    const what = h(
      "div.what",
      {},
      h("div.title", {}, name || "No name", starred && icon("star")),
      h("div.detail", {}, detail),
    );
    return h(
      "li",
      {},
      h(
        "a.row",
        { href: addressOf(lookupKey), "aria-current": lookupKey === chosen && "true" },
        avatar(person, account, "small"),
        what,
      ),
    );
  };
  const list = pager(
    (page) =>
      rpc("listPersons", {
        account,
        query: search.value,
        filter: JSON.parse(filter.value),
        readMask: "phones",
        ...page,
      }).then((it) => [it.persons, it.nextPageToken]),
    entry,
    none,
    memory,
  );
  const [side, chosenPane] = [
    h("div.panel.people", {}, h("div.filters", {}, search, filter), list),
    h("div.chosen", { tabindex: -1 }),
  ];
  const split = h("div.split", {}, side, chosenPane);
  let chosen = visit.query.get("person") ?? "";

  async function learnBooks() {
    const [books, groups] = await Promise.all([booksOf(account), listGroups(account)]);
    view.books = books;
    const filters = [
      ...FLAGS,
      ...(books.length > 1 ? books : []).map(({ name }) => [{ book: name }, `Book: ${name}`]),
      ...[...new Set(groups.map((it) => it.name))].map((group) => [{ group }, `Group: ${group}`]),
    ];
    const before = filter.value;
    fill(
      filter,
      filters.map(([it, label]) =>
        h("option", { value: JSON.stringify(it), selected: JSON.stringify(it) === before }, String(label)),
      ),
    );
  }

  function choose(person = "") {
    chosen = person;
    split.classList.toggle("has-chosen", !!person);
    for (const link of list.querySelectorAll("a")) link.ariaCurrent = link.hash === addressOf(person) ? "true" : null;
    const back = h("a.button.quiet.up", { href: addressOf() }, icon("back"), "All contacts");
    const advice =
      access.accounts.length > 1
        ? `These are the contacts that the account ${account} sees.`
        : "Their numbers, notes and calls appear here.";
    fill(
      chosenPane,
      person ? [back, personCard(person, view)] : h("div.panel", {}, empty("person", "Choose someone", advice)),
    );
  }

  visit.follow = (query) => {
    // On a phone the card takes the list's place, and Back has to find the list as it was.
    const wasHidden = !side.checkVisibility();
    if (!wasHidden) memory.scroll = scrollY;
    choose(query.get("person") ?? "");
    if (chosen) chosenPane.focus({ preventScroll: side.checkVisibility() });
    else if (wasHidden) scrollTo(0, memory.scroll ?? 0);
  };
  attempt(() => learnBooks().finally(() => choose(chosen)));
  if (may("write")) takeDrops(split, (files) => attempt(() => importFiles(files, view)), visit.signal);

  const tools = h(
    "div.actions.links",
    {},
    button("Possible duplicates", () => suggestions(view), { kind: "quiet" }),
    button("Groups", () => manageGroups(view), { kind: "quiet" }),
    button("Recently deleted", () => deletedContacts(view), { kind: "quiet" }),
  );
  const add = button("New contact", () => addContact({}, account, ({ id }) => view.changed(id)), {
    kind: "primary",
    icon: "plus",
  });
  const save = button("Export", () => exportContacts(view), { icon: "download" });
  return [heading("h1", "Contacts", may("write") && upload(), save, may("write") && add), tools, split];
}

/**
 * Takes files that are dropped anywhere on the page.
 * @param {HTMLElement} target What lights up meanwhile.
 * @param {(files: File[]) => unknown} take
 * @param {AbortSignal} signal
 */
function takeDrops(target, take, signal) {
  /** @param {DragEvent} event */
  const handle = ({ type, dataTransfer }) => {
    const isOurs = !!dataTransfer?.types.includes("Files") && !document.querySelector("dialog");
    target.classList.toggle("dropping", isOurs && type === "dragover");
    if (isOurs && type === "drop") take([...(dataTransfer?.files ?? [])]);
  };
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"]))
    addEventListener(type, handle, { signal });
}
