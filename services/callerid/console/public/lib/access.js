// Who is signed in, what they may do, and which account they are looking at. The server checks all of it again.

import { rpc, send, whole } from "./api.js";

/** @import { Book, Token } from "../../api" */

const SCOPES = ["lookup", "read", "write", "admin"];

export const access = {
  /** It has no name while the database needs none. @type {Token} */
  token: {},
  /** The accounts that it is known to cover. @type {string[]} */
  accounts: [],
  /** The one that is chosen, or "" for all. */
  chosen: "",
};

/** @param {"lookup" | "read" | "write" | "admin"} scope */
export const may = (scope) =>
  SCOPES.indexOf(scope) <= SCOPES.findIndex((it) => access.token.scope?.endsWith(it.toUpperCase()));

/** @param {Book | undefined} book */
export const mayWrite = (book) =>
  may("write") && (!access.token.limited || !!book?.listedBy?.some((name) => access.accounts.includes(name)));

/** The account for what needs exactly one. */
export const line = () =>
  access.chosen || (access.accounts.includes("default") ? "default" : (access.accounts[0] ?? "default"));

export const listAccounts = () =>
  whole((page) => rpc("listAccounts", page).then((it) => [it.accounts, it.nextPageToken]));

export const listBooks = () => whole((page) => rpc("listBooks", page).then((it) => [it.books, it.nextPageToken]));

/**
 * The books that an account reads, in its order.
 * @param {string} name
 */
export async function booksOf(name) {
  const [{ effective }, books] = await Promise.all([rpc("getAccount", { name }), listBooks()]);
  return (effective?.books ?? []).flatMap((name) => books.filter((book) => book.name === name));
}

/** Asks the server again. */
export async function learnAccess() {
  const { token = {} } = await rpc("getAccess", {});
  access.token = token;
  const names = () => listAccounts().then((all) => all.map(({ name = "" }) => name));
  // While its database is away, a server still shows calls.
  access.accounts = token.limited || !may("read") ? (token.accounts ?? []) : await names().catch(() => access.accounts);
  access.chosen = access.accounts.find((name) => name === localStorage.getItem("account")) ?? "";
}

/** Has the whole console show another account, or with "", all. @param {string} account */
export function choose(account) {
  localStorage.setItem("account", account);
  restart();
}

/** @param {string} secret */
export async function signIn(secret) {
  // A header takes only ASCII, and no token has anything else.
  await send("session", { headers: { Authorization: `Bearer ${encodeURIComponent(secret.trim())}` } });
}

export const signOut = () => send("session", { method: "DELETE" });

/** Has the whole console drawn again, after a change to any of the above. */
export const restart = () => dispatchEvent(new Event("restart"));
