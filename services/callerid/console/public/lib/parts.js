// The small pieces that pages share.

import { isOutage } from "./api.js";
import { fill, gathered, h } from "./dom.js";
import { icon } from "./icons.js";
import { sentence } from "./words.js";

/** @import { Attributes, Child } from "./dom.js" */
/** @import { Icon } from "./icons.js" */

/** How often what is followed is asked for, and what has failed is tried again. */
const POLL = 2000;

/**
 * It does its work once at a time, and says if that fails.
 * @param {string} label
 * @param {() => unknown} work
 * @param {{ kind?: "primary" | "quiet" | "danger" | "bare", icon?: Icon }} [look] A bare one shows only its icon.
 */
export function button(label, work, { kind, icon: name } = {}) {
  const click = async () => {
    if (element.ariaBusy) return;
    element.ariaBusy = "true";
    await attempt(work);
    element.ariaBusy = null;
  };
  const named = kind === "bare" ? { "aria-label": label, title: label } : {};
  /** @type {HTMLButtonElement} */
  const element = h(
    "button",
    { type: "button", class: kind, click, ...named },
    name && icon(name),
    kind !== "bare" && label,
  );
  return element;
}

/** @param {() => unknown} work */
export async function attempt(work) {
  try {
    await work();
  } catch (error) {
    toast(sentence(error)).classList.add("bad");
  }
}

const toasts = /** @type {HTMLElement} */ (document.getElementById("toasts"));

/** A dialog hides and disables all that is outside it, so the toasts go into the one that is on top. */
export function placeToasts() {
  const host = [...document.querySelectorAll("dialog[open]")].at(-1) ?? document.body;
  if (toasts.parentElement !== host) host.prepend(toasts);
}

/**
 * It stays for as long as it has the focus or the pointer.
 * @param {string} text
 * @param {() => unknown} [undo]
 */
export function toast(text, undo) {
  /** @type {HTMLElement} */
  const element = h("div.toast", {}, h("span", {}, text));
  if (undo) {
    const undoing = button("Undo", async () => [await undo(), element.remove()]);
    undoing.ariaKeyShortcuts = "Control+Z";
    element.append(undoing, h("kbd", { "aria-hidden": "true" }, "Ctrl+Z"));
  }
  // Only one that can be undone stays beside a newer one.
  const kept = [...toasts.children].filter((it) => it.querySelector("button")).at(-1);
  for (const other of [...toasts.children]) if (other !== kept) other.remove();
  // The key is for the last thing that was done, and must not take back an earlier one.
  kept?.querySelector("kbd")?.remove();
  kept?.querySelector("button")?.removeAttribute("aria-keyshortcuts");
  toasts.append(element);
  const expire = () => (element.matches(":hover, :focus-within") ? setTimeout(expire, 3000) : element.remove());
  setTimeout(expire, undo ? 12_000 : 6000);
  return element;
}

/** Ctrl+Z presses the latest Undo, unless it is meant for a text. @param {KeyboardEvent} event */
export function undoByKey(event) {
  const isText = event.target instanceof Element && event.target.matches("textarea, input:not([type=checkbox])");
  if (event.key !== "z" || !(event.ctrlKey || event.metaKey) || event.repeat || isText) return;
  /** @type {HTMLElement | null} */ (toasts.querySelector("[aria-keyshortcuts]"))?.click();
}

/**
 * Says what was done, and what the server had against it. That stays until it is dismissed.
 * @param {string} text
 * @param {string[]} [warnings]
 */
export function report(text, warnings = []) {
  if (!warnings.length) return void (text && toast(text));
  const more = warnings.length > 3 ? [`And ${warnings.length - 3} more.`] : [];
  /** @type {HTMLElement} */
  const element = h(
    "div.toast",
    {},
    h("span", {}, [text, ...warnings.slice(0, 3).map((it) => `${it}.`), ...more].join(" ").trim()),
    button("Dismiss", () => element.remove()),
  );
  toasts.append(element);
}

/**
 * @param {string} text
 * @param {"good" | "bad" | "warn" | ""} [tone]
 */
export const badge = (text, tone = "") => h(`span.badge.${tone}`, {}, text);

/**
 * @param {"good" | "bad" | "warn" | ""} tone
 * @param {Child[]} content
 */
export const notice = (tone, ...content) =>
  h(`p.notice.${tone}`, {}, tone !== "good" && tone && icon("warning"), h("span", {}, content));

/**
 * A photo, or else initials on a colour that goes with the name.
 * @param {{ name?: string, photoId?: string }} who
 * @param {string | undefined} account
 * @param {"small" | "large"} size
 */
export function avatar({ name = "", photoId }, account, size) {
  const letters = name.match(/(?<=^|\s)\p{L}/gu) ?? [];
  const initials = [letters[0], letters.slice(1).pop()].join("").toUpperCase();
  const element = h(
    `span.avatar.${size}.${name && "named"}`,
    { "aria-hidden": "true" },
    initials || icon(name ? "person" : "phone"),
  );
  element.style.setProperty("--hue", String([...name].reduce((sum, it) => (sum * 31 + it.charCodeAt(0)) % 360, 0)));
  if (photoId) {
    const src = `v1/photos/${encodeURIComponent(photoId)}?thumbnail&account=${encodeURIComponent(account ?? "")}`;
    element.append(h("img", { src, alt: "", loading: "lazy", error: (event) => event.target.remove() }));
  }
  return element;
}

/**
 * What stands in place of a list with nothing in it, and says what to do next.
 * @param {Icon} name
 * @param {string} title
 * @param {Child} advice
 * @param {Child[]} actions
 */
export const empty = (name, title, advice, ...actions) =>
  h("div.empty", {}, icon(name), h("strong", {}, title), h("p", {}, advice), h("div.actions", {}, actions));

/**
 * @param {"h1" | "h2" | "h3"} level
 * @param {Child} title
 * @param {Child[]} actions
 */
export const heading = (level, title, ...actions) =>
  h("div.heading", {}, h(level, {}, title), h("div.actions", {}, actions));

/**
 * An item of a list.
 * @param {{ start?: Child, title: Child, detail?: Child, end?: Child, actions?: Child }} parts
 */
export const row = ({ start, title, detail, end, actions }) =>
  h(
    "li.row",
    {},
    start,
    h("div.what", {}, h("div.title", {}, title), detail && h("div.detail", {}, detail)),
    end && h("div.end", {}, end),
    actions && h("div.actions", {}, actions),
  );

/**
 * @param {[string, string][]} options Values with their labels.
 * @param {string} value
 * @param {Attributes} attributes
 */
export const select = (options, value, attributes) =>
  h(
    "select",
    attributes,
    options.map(([it, label]) => h("option", { value: it, selected: it === value }, label)),
  );

/**
 * @param {string[]} names
 * @returns {[string, string][]}
 */
export const asOptions = (names) => names.map((name) => [name, name]);

/**
 * An element whose content is fetched. Of fetches that overlap, the last to begin counts.
 * @param {(reload: () => Promise<void>) => Promise<Child>} load
 */
export function fetched(load) {
  const element = h("div.stack");
  let turn = 0;
  const reload = async () => {
    const mine = ++turn;
    const content = await load(reload).catch((error) => failure(error, reload));
    if (mine === turn) fill(element, content);
  };
  reload();
  return Object.assign(element, { reload });
}

/**
 * As `fetched`, for what changes on the server by itself. It asks again for as long as it is on the page, and is redrawn when the answer is another.
 * @template T
 * @param {() => Promise<T>} get
 * @param {(value: T, reload: () => Promise<void>) => Child} render
 */
export function followed(get, render) {
  let shown = "";
  const element = fetched(async (reload) => {
    const value = await get();
    shown = JSON.stringify(value);
    return render(value, reload);
  });
  const check = async () => {
    if (!element.isConnected) return;
    const now = document.hidden ? shown : await get().then(JSON.stringify, () => shown);
    if (now !== shown) await element.reload();
    setTimeout(check, POLL);
  };
  setTimeout(check, POLL);
  return element;
}

/**
 * After an outage it tries again by itself.
 * @param {unknown} error
 * @param {() => unknown} retry
 */
export function failure(error, retry) {
  const element = empty("warning", "This could not be loaded", sentence(error), button("Try again", retry));
  if (isOutage(error)) setTimeout(() => element.isConnected && retry(), POLL);
  return element;
}

/**
 * A box that narrows a list as one types.
 * @param {string} label
 * @param {() => unknown} change
 */
export const searchBox = (label, change, placeholder = label) =>
  h("input", { type: "search", placeholder, "aria-label": label, input: gathered(150, change) });

/**
 * Gives controls the values that they had when the page was left, and notes their changes for the next time.
 * @param {Record<string, unknown>} memory
 * @param {Record<string, HTMLInputElement | HTMLSelectElement>} controls
 */
export function remember(memory, controls) {
  for (const [name, control] of Object.entries(controls)) {
    if (name in memory) control.value = String(memory[name]);
    control.addEventListener("input", () => Object.assign(memory, { [name]: control.value }));
  }
}

/**
 * Text to take elsewhere.
 * @param {string} label
 * @param {string} text
 */
export function copyable(label, text) {
  const code = h("pre", {}, text);
  const copy = async () => {
    getSelection()?.selectAllChildren(code);
    // Only a secure address has the newer way.
    if (navigator.clipboard) await navigator.clipboard.writeText(text);
    else document.execCommand("copy");
    toast("Copied.");
  };
  return h(
    "figure.copyable",
    {},
    h("figcaption", {}, label, button("Copy", copy, { kind: "quiet", icon: "copy" })),
    code,
  );
}
