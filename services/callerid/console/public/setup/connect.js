// The lines that connect a PBX to this very server.

import { access, line } from "../lib/access.js";
import { rpc } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { ask } from "../lib/form.js";
import { asOptions, button, copyable, fetched, notice, select } from "../lib/parts.js";
import { sentence } from "../lib/words.js";
import { RECIPES } from "./recipes.js";

/** @import { Door } from "../../api" */

/** @type {Record<string, number>} */
const PORTS = { agi: 4573, sip: 5070, ldap: 3389 };
const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

/** @type {(label: string, control: HTMLElement) => Element} */
const labelled = (label, control) => h("label.field.half", {}, h("span.label", {}, label), control);

export const connect = () =>
  fetched(async () => {
    const { doors = [], version, warnings = [] } = await rpc("getServer", {});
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
      if (!door) {
        const setting = `${name} = "${LOOPBACK.test(host.value) ? "127.0.0.1" : "0.0.0.0"}:${PORTS[name]}"`;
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
        write({ url: address(door, host.value.trim()), query, key, account: account.value }).map(([label, text]) =>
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
      h("p.hint", {}, `This is callerid ${version}.`),
    ];
  });

/** @param {Door} door */
function listening({ url = "" }) {
  const [, scheme, host, port] = url.match(/^(\w+):\/\/(.*):(\d+)$/) ?? [];
  return { scheme, host, port };
}

/**
 * Where a door is for others. The way that this page came is known to work, through any proxy.
 * @param {Door} door
 * @param {string} host
 */
function address(door, host) {
  const { scheme, port } = listening(door);
  return door.name === "http" && host === location.hostname
    ? new URL(".", location.href).href.slice(0, -1)
    : `${scheme}://${host}:${port}`;
}
