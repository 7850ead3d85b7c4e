// What the tabs of set-up have in common: a list of named things, and a form for one.

import { h } from "../lib/dom.js";
import { ask, confirm, unraced } from "../lib/form.js";
import { button, empty, followed, row } from "../lib/parts.js";

/** @import { Child } from "../lib/dom.js" */
/** @import { Field } from "../lib/fields.js" */

/**
 * @template {{ name?: string }} T
 * @typedef {object} Kind
 * @property {string} noun
 * @property {string} purpose What one is for.
 * @property {() => Promise<T[]>} list
 * @property {(item: T, reload: () => Promise<void>) => { badge?: Child, detail: Child, actions?: Child }} describe
 * @property {(item: T, isNew: boolean) => (Field | false)[] | Promise<(Field | false)[]>} fields Beside its name.
 * @property {(item: T, terms: { updateMask?: string, expected: T }) => Promise<unknown>} save A new one has no mask.
 * @property {(item: T) => Promise<unknown>} remove
 * @property {(item: T) => string | false} loss What goes with it, or false if it cannot be removed.
 * @property {(item: T) => Promise<string[]>} [affected] A sentence for each other thing that its removal touches.
 * @property {boolean} [isFixed] Whether one stays as it was made.
 */

/**
 * @template {{ name?: string }} T
 * @param {Kind<T>} kind
 */
export const collection = (kind) =>
  followed(kind.list, (items, reload) => {
    /** @param {T} item */
    async function edit(item) {
      const isNew = !item.name;
      /** @type {() => Promise<unknown>} */
      const reopen = async () => {
        const now = (await kind.list()).find(({ name }) => name === item.name);
        box.close();
        return now && edit(now);
      };
      const box = ask(isNew ? `New ${kind.noun}` : `The ${kind.noun} ${item.name}`, {
        fields: [isNew && { path: "name", label: "Name", required: true }, ...(await kind.fields(item, isNew))],
        value: item,
        submit: "Save",
        blame(error) {
          const message = error instanceof Error ? error.message : "";
          return message.startsWith(`${kind.noun}:`)
            ? "name"
            : message.includes("--allow-read")
              ? "remote.url"
              : undefined;
        },
        async save(given, changed) {
          if (isNew && items.some(({ name }) => name?.toLowerCase() === given.name?.toLowerCase()))
            throw new Error(`name: another ${kind.noun} has this name already`);
          const terms = { updateMask: isNew ? undefined : withAreaCode(changed), expected: item };
          if (changed)
            await unraced(kind.save({ name: item.name, ...given }, terms), reload, isNew ? undefined : reopen);
        },
      });
    }

    const rows = items.map((item) => {
      const [{ badge, detail, actions }, loss] = [kind.describe(item, reload), kind.loss(item)];
      const remove = async () => {
        const consequence = [loss, ...((await kind.affected?.(item)) ?? [])].join(" ");
        confirm(`Remove the ${kind.noun} ${item.name}?`, consequence, "Remove", () => kind.remove(item).then(reload));
      };
      const usual = [
        !kind.isFixed && button("Edit", () => edit(item), { kind: "quiet" }),
        loss && button("Remove", remove, { kind: "quiet" }),
      ];
      return row({ title: [item.name, badge], detail, actions: [actions, usual] });
    });
    const add = button(`New ${kind.noun}`, () => edit(/** @type {T} */ ({})), { kind: "primary", icon: "plus" });
    if (!rows.length) return h("div.panel", {}, empty("sliders", `No ${kind.noun} yet`, kind.purpose, add));
    return [h("div.heading", {}, h("p.hint", {}, kind.purpose), add), h("ul.panel.rows.roomy", {}, rows)];
  });

/** The server clears an area code that is not given along with a new country, but the form still shows it. @param {string} mask */
const withAreaCode = (mask) => (mask.split(",").includes("region") ? `${mask},areaCode` : mask);

/** @param {Field[]} fields */
export const folded = (fields) => fields.map((field) => ({ ...field, more: true }));
