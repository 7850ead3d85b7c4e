// Tokens.

import { access, restart, signIn } from "../lib/access.js";
import { rpc, whole } from "../lib/api.js";
import { choice, integer, several, time } from "../lib/fields.js";
import { badge } from "../lib/parts.js";
import { dotted, when } from "../lib/words.js";
import { collection } from "./collection.js";
import { showSecret } from "./secret.js";

/** @import { Token } from "../../api" */

/** @type {[string, string][]} */
const SCOPES = [
  ["SCOPE_LOOKUP", "Look up and watch calls"],
  ["SCOPE_READ", "Also read contacts and the call log"],
  ["SCOPE_WRITE", "Also change contacts and rules"],
  ["SCOPE_ADMIN", "Everything, with set-up"],
];

const FIRST = "The first token is your own, and signs you in. From then on every PBX, phone and browser needs one.";

export const tokens = () =>
  collection({
    noun: "token",
    purpose: access.token.name
      ? "Give each PBX, phone and person a token of their own."
      : `Anyone on this machine can do anything here. ${FIRST}`,
    isFixed: true,
    list: () => whole((page) => rpc("listTokens", page).then((it) => [it.tokens, it.nextPageToken])),
    describe: ({ name, scope, accounts = [], limited, privateBooks = [], rateLimit, createTime, expireTime }) => ({
      badge: name === access.token.name && badge("You", "good"),
      detail: dotted(
        SCOPES.find(([it]) => it === scope)?.[1],
        limited && `for ${accounts.join(", ") || "no account"}`,
        privateBooks.length > 0 && `reaches the private ${privateBooks.join(", ")}`,
        !!rateLimit && `${rateLimit} a second`,
        `made ${when(createTime)}`,
        expireTime && `until ${when(expireTime)}`,
      ),
    }),
    fields: () =>
      access.token.name
        ? [
            { path: "scope", label: "It may", kind: choice(SCOPES) },
            {
              path: "accounts",
              label: "Only for these accounts",
              kind: several(access.accounts),
              hint: "With none ticked it is for all, and reads private books too.",
            },
            { path: "rateLimit", label: "Most requests a second", kind: integer("No limit") },
            { path: "expireTime", label: "Ends by itself", kind: time },
          ]
        : [{ path: "scope", label: "It may", kind: choice(SCOPES.slice(-1)), hint: FIRST }],
    save: create,
    remove: ({ name }) => rpc("removeToken", { name }),
    // Whoever removed their own could lock everyone out.
    loss: ({ name }) => name !== access.token.name && "Whoever uses it is shut out at once.",
  });

/** @param {Token} token */
async function create(token) {
  const { secret = "", first, token: made } = await rpc("createToken", { token });
  showSecret(`The token ${token.name}`, secret, exposure(made ?? token));
  if (first) await signIn(secret).then(restart);
}

/** What whoever holds it can learn of the contacts. @param {Token} token */
function exposure({ scope, limited, privateBooks = [] }) {
  const named = privateBooks.length ? ` (${privateBooks.join(", ")})` : "";
  const books = limited
    ? `the shared books, and its accounts' private ones${named}`
    : `every book, private ones too${named}`;
  return `It can ${scope === "SCOPE_LOOKUP" ? "look up callers in" : "read"} ${books}.`;
}
