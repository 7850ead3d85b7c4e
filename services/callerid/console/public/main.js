// Signs in if need be, and keeps the console standing through restarts of the server.

import { learnAccess, restart, signIn } from "./lib/access.js";
import { Refusal, session } from "./lib/api.js";
import { fill, h } from "./lib/dom.js";
import { password } from "./lib/fields.js";
import { keepFocus } from "./lib/focus.js";
import { form } from "./lib/form.js";
import { empty, undoByKey } from "./lib/parts.js";
import { sentence } from "./lib/words.js";
import { finishSignIn } from "./setup/sign-in.js";
import { brand, shell } from "./shell.js";

const app = /** @type {HTMLElement} */ (document.getElementById("app"));
let running = new AbortController();

async function start() {
  running.abort();
  running = new AbortController();
  const { signal } = running;
  const error = await learnAccess().catch((error) => error);
  if (signal.aborted) return;
  if (!error) {
    finishSignIn();
    return void fill(app, shell(signal));
  }
  document.title = "callerid";
  if (error instanceof Refusal && error.reason === "TOKEN_NEEDED") {
    // The first token must not be taken off the screen by the lock that it brings.
    for (const dialog of document.querySelectorAll("dialog")) dialog.matches(".lasting") || dialog.close();
    return fill(app, signInPage()).querySelector("input")?.focus();
  }
  fill(app, h("main.alone", {}, empty("warning", "Waiting for the server", sentence(error))));
  setTimeout(() => signal.aborted || start(), 2000);
}

function signInPage() {
  const fields = [{ path: "secret", label: "Token", kind: password, required: true }];
  const save = async ({ secret = "" }) => {
    await signIn(secret);
    await learnAccess().catch(() =>
      Promise.reject(new Error("this browser did not keep the cookie; allow cookies here")),
    );
    restart();
  };
  return h(
    "main.alone",
    {},
    brand(),
    h(
      "section.panel.padded",
      {},
      h("h1", {}, "Sign in"),
      form({ fields, value: {}, submit: "Sign in", save, blame: () => "secret" }),
    ),
    h(
      "p.hint",
      {},
      "Ask whoever runs callerid for a token, or make one on the server: ",
      h("code", {}, "callerid token create NAME --scope admin"),
    ),
  );
}

document.documentElement.style.colorScheme = localStorage.getItem("theme") ?? "";
addEventListener("restart", start);
session.addEventListener("refused", () => app.querySelector(".shell") && start());
addEventListener("keydown", undoByKey);
// The second half of a double click would land on whatever the first has put in that place.
addEventListener(
  "click",
  (event) => {
    if (event.detail < 2 || !(event.target instanceof Element && event.target.closest("button"))) return;
    event.preventDefault();
    event.stopPropagation();
  },
  { capture: true },
);
keepFocus();
// A file that is dropped beside its target would replace the page.
for (const type of ["dragover", "drop"]) {
  addEventListener(
    type,
    (event) => /** @type {DragEvent} */ (event).dataTransfer?.types.includes("Files") && event.preventDefault(),
  );
}
start();
