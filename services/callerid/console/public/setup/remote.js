// The fields for another system's address and login, which directories, syncs and blocklists share.

import { lines, paragraph, password, text, tick } from "../lib/fields.js";
import { folded } from "./collection.js";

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
