// Notices, and their receivers' health.

import { access } from "../lib/access.js";
import { rpc, whole } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { choice, password, several, tick } from "../lib/fields.js";
import { dialog } from "../lib/form.js";
import { badge, button, notice as note } from "../lib/parts.js";
import { dotted, sentence, when, word } from "../lib/words.js";
import { collection, folded } from "./collection.js";
import { remote, transcript } from "./remote.js";
import { showSecret } from "./secret.js";

/** @import { Notice } from "../../api" */

/** @type {Record<string, "good" | "bad" | "warn">} */
const TONES = { Healthy: "good", Failing: "bad", Disabled: "warn" };
const EVENTS = ["MISSED", "RINGING", "ANSWERED", "ENDED", "BLOCKED"].map((it) => `NOTICE_EVENT_${it}`);

/** @param {string} event */
const eventWord = (event) => word(event, "NOTICE_EVENT");

export const notices = () =>
  collection({
    noun: "notice",
    purpose: "A notice tells people or another system of calls: by mail, in a chat, as a webhook or over MQTT.",
    list: () => whole((page) => rpc("listNotices", page).then((it) => [it.notices, it.nextPageToken])),
    describe({ name = "", remote, events = [], accounts = [], limited, health = {} }, reload) {
      const [state, on] = [word(health.state, "NOTICE_STATE"), events.map(eventWord).join(", ").toLowerCase()];
      const counts = Object.entries({ sent: health.sent, waiting: health.waiting, dropped: health.dropped });
      const news = dotted(
        ...counts.map(([what, count]) => !!count && `${count.toLocaleString()} ${what}`),
        health.successTime && `last reached ${when(health.successTime)}`,
      );
      return {
        badge: badge(state, TONES[state]),
        detail: [
          h("p", {}, dotted(remote?.url, on, limited && `for ${accounts.join(", ") || "no account"}`)),
          news && h("p", {}, news),
          health.error && h("p", {}, sentence(health.error)),
        ],
        actions: button("Test", () => test(name).then(reload), { kind: "quiet" }),
      };
    },
    fields: () => [
      ...remote("smtp://mail.example?to=ada@example.com for mail, https://… for a webhook, or mqtt://host.", {
        ldap: false,
      }),
      { path: "events", label: "Tell of calls that are", kind: several(EVENTS, eventWord) },
      {
        path: "preset",
        label: "Shape a webhook for",
        kind: choice([
          ["", "A program (Standard Webhooks)"],
          ["NOTICE_PRESET_NTFY", "ntfy"],
          ["NOTICE_PRESET_SLACK", "Slack, or a chat like it"],
        ]),
      },
      access.accounts.length > 1 && {
        path: "accounts",
        label: "Only for these accounts",
        kind: several(access.accounts),
        hint: "With none ticked it is told of every account's calls, with the names from their private books.",
      },
      { path: "enabled", label: "Send it", kind: tick(true) },
      ...folded([
        { path: "remote.startTls", label: "Insist on TLS for smtp://", kind: tick() },
        { path: "secret", label: "Secret that signs a webhook", kind: password, hint: "Empty it to have one made." },
      ]),
    ],
    async save(/** @type {Notice} */ notice, terms) {
      const { secret } = await rpc("setNotice", { notice, ...terms });
      if (secret) showSecret(`The notice ${notice.name}`, secret, "The receiver checks each request with it.");
    },
    remove: ({ name }) => rpc("removeNotice", { name }),
    loss: () => "Whatever still waits for its receiver is not sent.",
  });

/** @param {string} name */
async function test(name) {
  const { exchanges, error } = await rpc("testNotice", { name });
  dialog(`Test of ${name}`, (close) => [
    error ? note("bad", sentence(error)) : note("good", "The receiver took the sample."),
    transcript(exchanges),
    h("div.actions.end", {}, button("Done", close, { kind: "primary" })),
  ]);
}
