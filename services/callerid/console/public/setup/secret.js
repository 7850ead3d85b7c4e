// A secret that is shown once.

import { h } from "../lib/dom.js";
import { dialog } from "../lib/form.js";
import { button, copyable, notice } from "../lib/parts.js";

/**
 * @param {string} title
 * @param {string} secret
 * @param {string} hint What it is good for.
 */
export function showSecret(title, secret, hint) {
  const box = dialog(title, (close) => [
    notice("warn", "Keep it somewhere safe. It is shown only this once."),
    copyable("Secret", secret),
    h("p.hint", {}, hint),
    h("div.actions.end", {}, button("Done", close, { kind: "primary" })),
  ]);
  box.classList.add("lasting");
}
