// The fields for another system's address and login, and the transcript of a test, which several tabs share.

import { h } from "../lib/dom.js";
import { lines, paragraph, password, text, tick } from "../lib/fields.js";
import { capital } from "../lib/words.js";
import { folded } from "./collection.js";

/** @import { Exchange } from "../../api" */

const LDAP = [
  { path: "remote.startTls", label: "Change to TLS on ldap://", kind: tick() },
  { path: "filter", label: "LDAP filter" },
];

/** @param {string} hint What its URL can be. */
export const remote = (hint, { ldap = true } = {}) => [
  { path: "remote.url", label: "URL", hint, kind: text({ spellcheck: "false" }) },
  { path: "remote.user", label: "User", half: true },
  { path: "remote.password", label: "Password or key", half: true, kind: password },
  ...folded([
    { path: "remote.headers", label: "HTTP headers", kind: lines, hint: "Name: value, one on each line." },
    { path: "remote.ca", label: "Certificates to trust", kind: paragraph, hint: "As PEM, in place of the system's." },
    ...(ldap ? LDAP : []),
  ]),
];

/** What was sent and what came back. @param {Exchange[]} exchanges */
export const transcript = (exchanges = []) =>
  h(
    "ol.trail",
    {},
    exchanges.map(({ verb = "", text }) => h("li", {}, h("strong", {}, capital(verb)), h("p", {}, text))),
  );
