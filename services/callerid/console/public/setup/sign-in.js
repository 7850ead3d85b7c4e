// Takes the browser to a provider's sign-in for a sync, and ends that when it is back.

import { rpc } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { ask } from "../lib/form.js";
import { attempt, copyable, toast } from "../lib/parts.js";

const KEY = "signing-in";

/** @param {string} name */
export function beginSignIn(name) {
  const redirectUri = new URL(".", location.href).href;
  ask(`Sign in for ${name}`, {
    before: [
      h(
        "p",
        {},
        "You are taken to the provider, and back here. Whoever signs in there lets callerid read their contacts.",
      ),
      copyable("The OAuth client must have this redirect URI", redirectUri),
    ],
    fields: [],
    value: {},
    submit: "Go there",
    async save() {
      const { url = "" } = await rpc("beginSignIn", { name, redirectUri });
      sessionStorage.setItem(KEY, name);
      location.assign(url);
    },
  });
}

/** Does nothing unless this page is the way back from one. */
export function finishSignIn() {
  const [name, url] = [sessionStorage.getItem(KEY), location.href];
  if (!name || !new URLSearchParams(location.search).has("state")) return;
  sessionStorage.removeItem(KEY);
  history.replaceState(null, "", `${location.pathname}#setup?syncs`);
  attempt(() => rpc("finishSignIn", { name, url }).then(() => toast(`You are signed in for ${name}.`)));
}
