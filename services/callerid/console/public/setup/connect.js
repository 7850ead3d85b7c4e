// The lines that connect a PBX to this very server.

import { access, line } from "../lib/access.js";
import { rpc } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { ask } from "../lib/form.js";
import { asOptions, button, copyable, fetched, notice, select } from "../lib/parts.js";
import { counted, sentence } from "../lib/words.js";
import { RECIPES } from "./recipes.js";
import { roster } from "./roster.js";

/** @import { Door } from "../../api" */

/** @type {Record<string, number>} */
const PORTS = { agi: 4573, sip: 5070, ldap: 3389 };
const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

/** @type {(label: string, control: HTMLElement) => Element} */
const labelled = (label, control) => h("label.field.half", {}, h("span.label", {}, label), control);

export const connect = () =>
  fetched(async () => {
    const { doors = [], version, warnings = [], cards } = await rpc("getServer", {});
    const isOpen = (/** @type {string} */ door) => doors.some(({ name }) => name === door);
    const system = select(
      asOptions(RECIPES.map((it) => it.label)),
      RECIPES.find((it) => isOpen(it.door))?.label ?? "",
      { change: show },
    );
    const account = select([["", "The one that owns the called number"], ...asOptions(access.accounts)], "", {
      change: show,
    });
    const host = h("input", { value: location.hostname, input: show });
    const steps = h("div.stack");
    /** The token that was made here for each system and account. @type {Map<string, string>} */
    const secrets = new Map();

    /** @returns {unknown} */
    function show() {
      const { door: name, scope, steps: write } = RECIPES[system.selectedIndex];
      // A phone's token is open to whoever sits at that desk, so it is for one account and not for all private books.
      const isPhone = scope === "SCOPE_READ";
      account.options[0].disabled = isPhone;
      if (isPhone && !account.value) account.value = line();
      const [door, purpose] = [doors.find((it) => it.name === name), `${system.value} ${account.value}`];
      const reached = hostAndPort(host.value);
      host.ariaInvalid = reached ? null : "true";
      if (!reached)
        return fill(
          steps,
          notice("bad", "Give this server's name or address, such as 10.0.0.5 or callerid.example.com."),
        );
      if (!door) {
        const setting = `${name} = "${LOOPBACK.test(reached.name) ? "127.0.0.1" : "0.0.0.0"}:${PORTS[name]}"`;
        return fill(
          steps,
          notice("warn", `This needs the server's ${name.toUpperCase()} door, which is closed.`),
          copyable("Add this to its configuration file, and restart it", setting),
        );
      }
      const key = secrets.get(purpose) ?? (access.token.name ? "SECRET" : "");
      const query = `key=${key}${account.value && `&account=${encodeURIComponent(account.value)}`}`;
      const makeToken = () =>
        ask("A token for it", {
          fields: [
            {
              path: "name",
              label: "Name",
              required: true,
              hint: "Its secret is shown only in these lines, so copy them before you leave.",
            },
          ],
          value: { name: isPhone ? `phones-${account.value}` : "pbx" },
          submit: "Make it",
          async save({ name }) {
            const { secret = "" } = await rpc("createToken", {
              token: { name, scope, accounts: account.value ? [account.value] : [] },
            });
            secrets.set(purpose, secret);
            show();
          },
        });
      return fill(
        steps,
        LOOPBACK.test(listening(door).host) &&
          notice(
            "",
            `Only a PBX on this machine can connect. For others, ${access.token.name ? "" : "make a token and "}start the server with --${name} 0.0.0.0:${listening(door).port}.`,
          ),
        name === "http" &&
          !isKnown(reached.name) &&
          notice(
            "warn",
            `The server answers under this name only if it was started with --allow-host ${reached.name}.`,
          ),
        key === "SECRET" &&
          scope &&
          h(
            "div.heading",
            {},
            h(
              "p.hint",
              {},
              `It needs a token in place of SECRET.${isPhone ? ` Make one for the account ${account.value} alone: any other reads private books that are not its own.` : ""}`,
            ),
            button("Make a token for it", makeToken, { kind: "primary" }),
          ),
        write({ url: address(door, reached), query, key, account: account.value }).map(([label, text]) =>
          copyable(label, text),
        ),
      );
    }

    show();
    const choices = [
      labelled("What takes your calls", system),
      labelled("It reaches this server as", host),
      access.accounts.length > 1 && labelled("Account", account),
    ];
    return [
      warnings.map((warning) => notice("warn", sentence(warning))),
      h("div.panel.padded.fields", {}, choices),
      steps,
      roster(),
      h("p.hint", {}, `This is callerid ${version}. ${inMemory(cards?.count, cards?.loadingBookCount)}`),
    ];
  });

/** @type {(cards?: number, loading?: number) => string} */
const inMemory = (cards, loading) =>
  `It has ${counted(cards, "contact")} in memory${loading ? `, and is still loading ${counted(loading, "book")}` : ""}.`;

/** @param {Door} door */
function listening({ url = "" }) {
  const [, scheme, host, port] = url.match(/^(\w+):\/\/(.*):(\d+)$/) ?? [];
  return { scheme, host, port };
}

/** @typedef {{ scheme: string, name: string, port: string }} Host */

/**
 * Reads an address as people type it: bare, with a port, or as a URL.
 * @param {string} text
 * @returns {Host | undefined}
 */
function hostAndPort(text) {
  const typed = text.trim().replace(/^[\da-f]*:[\da-f]*:[\da-f:]*$/i, "[$&]");
  const [, scheme = "", name, port = ""] =
    typed.match(/^(?:(https?):\/\/)?([\w.-]+|\[[\da-f:]+\])(?::(\d{1,5}))?\/?(?:#.*)?$/i) ?? [];
  return name ? { scheme: scheme.toLowerCase(), name: name.toLowerCase(), port } : undefined;
}

/** Whether the server is sure to answer HTTP under a name. @param {string} name */
const isKnown = (name) => ["localhost", location.hostname].includes(name) || /^([\d.]+|\[.*\])$/.test(name);

/**
 * Where a door is for others. The way that this page came is known to work, through any proxy.
 * A scheme or a port that was typed is the one of this page, and so says nothing of the other doors.
 * @param {Door} door
 * @param {Host} host
 */
function address(door, host) {
  const { scheme, port } = listening(door);
  if (door.name !== "http") return `${scheme}://${host.name}:${port}`;
  if (host.name === location.hostname && !host.port && !host.scheme)
    return new URL(".", location.href).href.slice(0, -1);
  // HTTPS before a plain door is a proxy's.
  if (host.scheme === "https" && scheme === "http" && !host.port) return `https://${host.name}`;
  return `${host.scheme || scheme}://${host.name}:${host.port || port}`;
}
