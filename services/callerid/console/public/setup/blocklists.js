// Blocklists.

import { access } from "../lib/access.js";
import { rpc, whole } from "../lib/api.js";
import { choice, duration, integer, several } from "../lib/fields.js";
import { ACTIONS, actionWord, dotted, REGIONS, when } from "../lib/words.js";
import { collection, folded } from "./collection.js";
import { remote } from "./remote.js";
import { describeRuns } from "./runs.js";

/** @import { Blocklist } from "../../api" */

/** @type {[string, string][]} */
const PRESETS = [
  ["BLOCKLIST_PRESET_PHONEBLOCK", "PhoneBlock, with your API key"],
  ["BLOCKLIST_PRESET_FTC", "Complaints to the US FTC"],
  ["BLOCKLIST_PRESET_FRANCE", "France's sales prefixes"],
];

export const blocklists = () =>
  collection({
    noun: "blocklist",
    purpose: "A blocklist marks strangers as suspected spam. Contacts and anyone you have called lately are spared.",
    list: () => whole((page) => rpc("listBlocklists", page).then((it) => [it.blocklists, it.nextPageToken])),
    describe(list, reload) {
      const { name, preset, action, minScore, limited, accounts = [], size = 0, editionTime } = list;
      return describeRuns(list, {
        about: dotted(
          PRESETS.find(([it]) => it === preset)?.[1] ?? list.remote?.url,
          editionTime && `${size.toLocaleString()} listed, fetched ${when(editionTime)}`,
          action ? `${actionWord(action)}${minScore ? ` from a score of ${minScore}` : ""}` : "Ring, with a warning",
          limited && `for ${accounts.join(", ") || "no account"}`,
        ),
        done: list.lastResult?.changed ? "A new edition" : "Nothing changed",
        question: `Let ${name} shrink?`,
        start: (force, signal) => rpc("runBlocklist", { name, force }, signal),
        reload,
      });
    },
    fields: () => [
      { path: "preset", label: "Source", kind: choice([["", "A URL or a file"], ...PRESETS]) },
      ...remote("https://…, or the path of a file on the server. The other sources need none.", { ldap: false }),
      {
        path: "action",
        label: "Its callers",
        half: true,
        kind: choice([["", "Ring, with a warning"], ...ACTIONS.filter(([it]) => it !== "ACTION_RING")]),
      },
      {
        path: "minScore",
        label: "From a score of",
        half: true,
        kind: integer(),
        hint: "Lower ones ring, with a warning.",
      },
      access.accounts.length > 1 && {
        path: "accounts",
        label: "Only for these accounts",
        kind: several(access.accounts),
        hint: "With none ticked it serves all.",
      },
      ...folded([
        {
          path: "interval",
          label: "Hours between runs",
          half: true,
          kind: duration(3_600),
          hint: "24 unless set. With 0, only on demand.",
        },
        {
          path: "region",
          label: "Its numbers are written as in",
          half: true,
          kind: choice([["", "As the default account"], ...REGIONS]),
        },
      ]),
    ],
    save: (/** @type {Blocklist} */ blocklist, terms) => rpc("setBlocklist", { blocklist, ...terms }),
    remove: ({ name }) => rpc("removeBlocklist", { name }),
    loss: () => "Its callers will ring without a warning.",
  });
