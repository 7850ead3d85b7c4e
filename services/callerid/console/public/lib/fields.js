// The fields of a form. Each reads and writes one value of a message, in the API's JSON.

import { base64 } from "./api.js";
import { fill, h } from "./dom.js";
import { button, select } from "./parts.js";

/** @import { Attributes } from "./dom.js" */
/** @typedef {{ element: HTMLElement, read: () => unknown }} Control */
/** @typedef {(value: any) => Control} Kind */
/**
 * @typedef {object} Field
 * @property {string} path Where its value is, such as `remote.url`.
 * @property {string} label
 * @property {Kind} [kind] A line of text unless given.
 * @property {string | ((value: any) => string)} [hint] It may depend on the value.
 * @property {(values: Record<string, any>) => unknown} [when] Whether it applies, given each path's value.
 * @property {boolean} [required]
 * @property {boolean} [half] Whether it shares its line.
 * @property {boolean} [more] Whether it is folded away at first.
 */

/**
 * @param {Attributes} attributes
 * @param {(text: string) => unknown} [parse]
 * @param {(value: any) => string} [format]
 * @returns {Kind}
 */
const input =
  (attributes, parse = (it) => it, format = String) =>
  (value) => {
    const element = h("input", { autocomplete: "off", ...attributes, value: value === undefined ? "" : format(value) });
    return { element, read: () => (element.value.trim() ? parse(element.value.trim()) : undefined) };
  };

/** @param {Attributes} [attributes] */
export const text = (attributes = {}) => input(attributes);
export const integer = (placeholder = "") => input({ type: "number", min: 0, max: 2 ** 31 - 1, placeholder }, Number);

/** It keeps any spaces. @type {Kind} */
export const password = (value = "") => {
  const element = h("input", { type: "password", autocomplete: "new-password", value });
  return { element, read: () => element.value || undefined };
};

/** A duration, in units of so many seconds. @param {number} unit */
export const duration = (unit) =>
  input(
    { type: "number", min: 0, max: Math.floor(1e10 / unit), step: "any" },
    (count) => `${(Number(count) * unit).toFixed(3)}s`,
    (span) => String(Number.parseFloat(span) / unit),
  );

export const time = input(
  { type: "datetime-local", max: "9999-01-01T00:00" },
  (local) => new Date(local).toISOString(),
  (utc) => new Date(Date.parse(utc) - new Date(utc).getTimezoneOffset() * 60_000).toISOString().slice(0, 16),
);

/** @type {(attributes: Attributes) => Kind} */
const multiline =
  (attributes) =>
  (value = "") => {
    const element = h("textarea", { rows: 1, ...attributes }, value);
    return { element, read: () => element.value || undefined };
  };

export const paragraph = multiline({ rows: 3 });

/** A list, with an entry on each line. @type {Kind} */
export const lines = (value = []) => {
  const element = h("textarea", { rows: 2 }, value.join("\n"));
  return { element, read: () => element.value.split("\n").flatMap((it) => it.trim() || []) };
};

/** @returns {Kind} */
export const tick =
  (usual = false) =>
  (checked = usual) => {
    const element = h("input", { type: "checkbox", checked });
    return { element, read: () => element.checked };
  };

/**
 * @param {[string, string][]} options
 * @returns {Kind}
 */
export const choice = (options) => (value) => {
  const element = select(options, value, {});
  return { element, read: () => element.value || undefined };
};

/** For a flag that is inherited unless it is set. @type {Kind} */
export const onOrOff = (value) => {
  const element = select(
    [
      ["", "As the default account"],
      ["true", "Yes"],
      ["false", "No"],
    ],
    String(value),
    {},
  );
  return { element, read: () => (element.value ? element.value === "true" : undefined) };
};

/**
 * Any of some names. Those that were chosen keep their order, and others follow as they are ticked.
 * @param {string[]} names
 * @param {(name: string) => string} label
 * @returns {Kind}
 */
export const several =
  (names, label = String) =>
  (/** @type {string[]} */ value = []) => {
    const chosen = new Set(value);
    const boxes = [...new Set([...value, ...names])].map((name) =>
      h(
        "label",
        {},
        h("input", {
          type: "checkbox",
          checked: chosen.has(name),
          change: () => chosen.delete(name) || chosen.add(name),
        }),
        label(name),
      ),
    );
    return { element: h("div.several", { role: "group" }, boxes), read: () => [...chosen] };
  };

/**
 * A list of messages, with a line of inputs for each. Their other fields are kept.
 * @param {string} noun
 * @param {Record<string, string>} columns The label of each field.
 * @param {(changed: any, was: any) => unknown} [mend] Drops from an item what a change has made untrue.
 * @returns {Kind}
 */
export const table =
  (noun, columns, mend = (it) => it) =>
  (/** @type {Record<string, unknown>[]} */ value = []) => {
    const list = h("div.entries");
    /** @type {Set<() => unknown[]>} */
    const readers = new Set();
    /** @param {Record<string, unknown>} item */
    const add = (item) => {
      const cells = Object.entries(columns).map(([key, label]) => ({
        key,
        ...(key === "street" || String(item[key]).includes("\n") ? multiline : text)({
          placeholder: label,
          "aria-label": label,
        })(item[key]),
      }));
      const before = cells.map((cell) => cell.read());
      const read = () => {
        const changes = cells
          .filter((cell, index) => cell.read() !== before[index])
          .map((cell) => [cell.key, cell.read()]);
        const isBlank = !cells.some((cell) => cell.read()) && (changes.length > 0 || !Object.keys(item).length);
        return isBlank ? [] : [mend({ ...item, ...Object.fromEntries(changes) }, item)];
      };
      const entry = h(
        "div.entry",
        {},
        cells.map((cell) => cell.element),
      );
      entry.append(
        button(`Remove this ${noun}`, () => [readers.delete(read), entry.remove()], { kind: "bare", icon: "close" }),
      );
      readers.add(read);
      list.append(entry);
      return cells[0].element;
    };
    value.forEach(add);
    const more = button(`Add ${noun}`, () => add({}).focus(), { kind: "quiet", icon: "plus" });
    return { element: h("div", { role: "group" }, list, more), read: () => [...readers].flatMap((read) => read()) };
  };

/** @type {Kind} */
export const photo = (value) => {
  const file = h("input", { type: "file", accept: "image/jpeg,image/png,image/gif,image/webp", "aria-label": "Photo" });
  const remove = h("span");
  if (value) {
    const drop = () => {
      value = undefined;
      fill(remove, "The photo goes when you save.");
    };
    fill(remove, button("Remove the photo", drop, { kind: "quiet" }));
  }
  const read = async () => (file.files?.[0] ? { data: await base64(await fitted(file.files[0])) } : value);
  return { element: h("div.actions", { role: "group" }, file, remove), read };
};

/**
 * A camera's picture is made small enough for the server.
 * @param {File} file
 * @returns {Promise<Blob>}
 */
async function fitted(file) {
  const image = await createImageBitmap(file).catch(() => Promise.reject(new Error("photo: this file is no picture")));
  const scale = Math.min(1, 1024 / Math.max(image.width, image.height));
  if (scale === 1 && file.size < 3 << 20) return file;
  const canvas = new OffscreenCanvas(Math.ceil(image.width * scale), Math.ceil(image.height * scale));
  const context = /** @type {OffscreenCanvasRenderingContext2D} */ (canvas.getContext("2d"));
  // JPEG has no transparency, and would make it black.
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/jpeg", quality: 0.9 });
}
