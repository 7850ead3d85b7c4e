// Monitors.

import { access } from "../lib/access.js";
import { rpc, whole } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { paragraph, password, several, text } from "../lib/fields.js";
import { badge, button } from "../lib/parts.js";
import { dotted, sentence, when, word } from "../lib/words.js";
import { collection, folded } from "./collection.js";

/** @import { Monitor } from "../../api" */

/** @type {Record<string, "good" | "bad" | "warn">} */
const TONES = { Connected: "good", Waiting: "warn", Disconnected: "bad" };

export const monitors = () =>
  collection({
    noun: "monitor",
    purpose: "A monitor listens to an Asterisk or a FRITZ!Box, and logs its calls from ring to hang-up.",
    list: () => whole((page) => rpc("listMonitors", page).then((it) => [it.monitors, it.nextPageToken])),
    describe({ remote, accounts = [], limited, health = {} }, reload) {
      const state = word(health.state, "MONITOR_STATE");
      return {
        badge: badge(state, TONES[state]),
        detail: [
          h(
            "p",
            {},
            dotted(
              remote?.url,
              limited && `for ${accounts.join(", ") || "no account"}`,
              health.changeTime && `since ${when(health.changeTime)}`,
            ),
          ),
          health.error && h("p", {}, sentence(health.error)),
        ],
        actions: button("Check again", reload, { kind: "quiet" }),
      };
    },
    fields: () => [
      {
        path: "remote.url",
        label: "URL",
        hint: "ami://HOST for Asterisk, or fritzbox://HOST.",
        kind: text({ spellcheck: "false" }),
      },
      { path: "remote.user", label: "User", half: true, hint: "From manager.conf. A FRITZ!Box takes none." },
      { path: "remote.password", label: "Secret", half: true, kind: password },
      access.accounts.length > 1 && {
        path: "accounts",
        label: "Only for these accounts",
        kind: several(access.accounts),
        hint: "With none ticked it serves all. With one, every call is that account's.",
      },
      ...folded([{ path: "remote.ca", label: "Certificates to trust", kind: paragraph, hint: "As PEM, for amis://." }]),
    ],
    save: (/** @type {Monitor} */ monitor, terms) => rpc("setMonitor", { monitor, ...terms }),
    remove: ({ name }) => rpc("removeMonitor", { name }),
    loss: () => "Its calls stay in the log.",
  });
