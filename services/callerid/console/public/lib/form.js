// Forms and dialogs. An error that begins with the name of a field is shown beside that field.

import { isRefusal, Mendable } from "./api.js";
import { fill, h } from "./dom.js";
import { text } from "./fields.js";
import { button, notice, placeToasts } from "./parts.js";
import { sentence } from "./words.js";

/** @import { Child } from "./dom.js" */
/** @import { Field } from "./fields.js" */

let ids = 0;

/**
 * @template {object} T
 * @param {object} options
 * @param {(Field | false)[]} options.fields
 * @param {T} options.value
 * @param {string} options.submit The label of its button.
 * @param {(value: T, changed: string) => unknown} options.save Gets the fields' values, and a mask of those that changed.
 * @param {(error: unknown) => string | undefined} [options.blame] The field for an error that names none.
 * @param {Child} [options.before]
 * @param {Child} [options.beside] Other buttons.
 * @param {boolean} [options.danger]
 */
export function form({ fields, value, submit, save, blame, before, beside, danger }) {
  const shown = fields.filter((it) => it !== false).map((field) => place(field, value));
  const [problem, go] = [h("div", { role: "alert" }), h(`button.${danger ? "danger" : "primary"}`, {}, submit)];
  const folded = shown.filter((it) => it.more).map((it) => it.element);
  const more = h("details", {}, h("summary", {}, "More"), h("div.fields", {}, folded));

  const applying = () => shown.filter((it) => !it.element.hidden);

  function adapt() {
    const simple = shown.filter((it) => it.control.matches("select, [type=checkbox]"));
    const values = Object.fromEntries(simple.map((it) => [it.path, it.read()]));
    for (const field of shown) field.adapt(values);
  }

  /** @param {unknown} error */
  function complain(error) {
    const [, name = "", rest] = (error instanceof Error ? error.message : "").match(/^([\w.]+): (.*)/s) ?? [];
    const wanted = blame?.(error) ?? name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
    const field =
      applying().find(({ path }) => path === wanted) ?? applying().find(({ path }) => path.split(".").includes(wanted));
    const mend =
      error instanceof Mendable && button(error.label, () => Promise.resolve(error.mend()).then(() => fill(problem)));
    if (!field) return fill(problem, notice("bad", sentence(error)), mend).scrollIntoView({ block: "nearest" });
    more.open ||= !!field.more;
    // The server's message goes on from the field's name.
    const whole = rest?.replace(/^(is|has|needs|cannot|must|and) /, "this $&").replace(/^(are|have) /, "these $&");
    field.mark(sentence(whole ?? error));
  }

  /** @param {Event} event */
  async function send(event) {
    event.preventDefault();
    if (go.ariaBusy) return;
    go.ariaBusy = "true";
    for (const field of shown) field.mark("");
    fill(problem);
    try {
      const [result, changed] = [/** @type {any} */ ({}), /** @type {string[]} */ ([])];
      for (const { path, read, first, required, control } of applying()) {
        const now = await read();
        if (control instanceof HTMLInputElement && !control.validity.valid)
          throw new Error(`${path}: ${control.validationMessage}`);
        if (required && now === undefined) throw new Error(`${path}: fill this in`);
        if (JSON.stringify(now) !== JSON.stringify(await first)) changed.push(path);
        const [outer, inner] = path.split(".");
        result[outer] = inner ? { ...result[outer], [inner]: now } : now;
      }
      await save(result, changed.join(","));
    } catch (error) {
      complain(error);
    }
    go.ariaBusy = null;
  }

  adapt();
  const plain = shown.filter((it) => !it.more).map((it) => it.element);
  return h(
    "form",
    { novalidate: true, submit: send, change: adapt },
    before,
    plain.length > 0 && h("div.fields", {}, plain),
    folded.length > 0 && more,
    problem,
    h("div.actions", {}, beside, go),
  );
}

/**
 * A field with its label, hint and room for an error.
 * @param {Field} field
 * @param {any} message
 */
function place(field, message) {
  const { path, label, kind = text(), hint, half, when } = field;
  const { element: control, read } = kind(path.split(".").reduce((it, key) => it?.[key], message));
  const [id, isGroup, isTick] = [`field${++ids}`, control.role === "group", control.matches("[type=checkbox]")];
  const error = h("p.error", { id: `${id}-error`, role: "alert" });
  const advice = h("p.hint", { id: `${id}-hint` });
  control.id = id;
  control.setAttribute("aria-describedby", `${id}-error${hint ? ` ${id}-hint` : ""}`);
  if (isGroup) control.ariaLabel = label;
  const name = isGroup ? h("span.label", {}, label) : h("label.label", { for: id }, label);
  const element = h(
    `div.field.${half ? "half" : ""}.${isTick ? "tick" : ""}`,
    {},
    isTick ? [control, name] : [name, control],
    error,
    hint && advice,
  );
  /** @param {Record<string, unknown>} values */
  const adapt = (values) => {
    element.hidden = !!when && !when(values);
    advice.textContent = (typeof hint === "function" ? hint(values[path]) : hint) ?? "";
  };
  /** @param {string} complaint */
  const mark = (complaint) => {
    error.textContent = complaint;
    control.ariaInvalid = complaint && !isGroup ? "true" : null;
    if (!complaint) return;
    (control.querySelector("input") ?? control).focus();
    error.scrollIntoView({ block: "nearest" });
  };
  return { ...field, element, control, read, first: read(), mark, adapt };
}

/**
 * Opens a dialog, which is gone once it is closed.
 * @param {string} title
 * @param {(close: () => void) => Child} content
 */
export function dialog(title, content) {
  /** @type {HTMLDialogElement} */
  const element = h("dialog", { "aria-label": title, close: () => [placeToasts(), element.remove()] });
  const close = () => element.close();
  fill(
    element,
    h("h2", {}, title),
    content(close),
    button("Close", () => leave(element), { kind: "bare", icon: "close" }),
  );
  document.body.append(element);
  element.showModal();
  placeToasts();
  return element;
}

/** Does what Escape does, so that a form can ask first. @param {HTMLDialogElement} box */
export const leave = (box) => box.dispatchEvent(new Event("cancel", { cancelable: true })) && box.close();

/**
 * A form in a dialog, which closes once it is saved. Escape and the X ask first if anything was entered.
 * @template {object} T
 * @param {string} title
 * @param {Parameters<typeof form<T>>[0]} options
 */
export function ask(title, options) {
  const box = dialog(title, (close) =>
    form({
      ...options,
      beside: button("Cancel", close),
      save: async (value, changed) => [await options.save(value, changed), close()],
    }),
  );
  /** @param {Event} event */
  const keep = (event) => {
    // A file picker sends one too.
    if (event.target !== box || !event.cancelable) return;
    event.preventDefault();
    // It is too late to discard what is being saved, and the dialog must stay to show an error.
    if (box.querySelector(".actions [aria-busy]")) return;
    confirm("Discard your changes?", "They have not been saved.", "Discard", () => box.close());
  };
  box.addEventListener("input", () => box.addEventListener("cancel", keep), { once: true });
  return box;
}

/**
 * Asks before something that cannot be undone.
 * @param {string} question
 * @param {string} consequence
 * @param {string} submit
 * @param {() => unknown} save
 * @returns {HTMLDialogElement}
 */
export const confirm = (question, consequence, submit, save) =>
  ask(question, { fields: [], value: {}, before: h("p", {}, consequence), submit, save, danger: true });

/**
 * Waits for a write that was made under a version or with the settings that it expects, and shows what is there afterwards, whoever wrote it.
 * @param {Promise<unknown>} write
 * @param {() => unknown} reload
 * @param {() => unknown} [reopen] Opens the form anew, with what is there now.
 */
export async function unraced(write, reload, reopen) {
  await write.catch(async (error) => {
    if (!isRefusal(error, /STALE_VERSION/)) throw error;
    await reload();
    throw reopen
      ? new Mendable("someone else has changed this meanwhile; reload it, and make your change again", "Reload", reopen)
      : error;
  });
  await reload();
}
