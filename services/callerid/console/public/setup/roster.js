// The PBXs that ask this server, and what was last wrong with each.

import { rpc } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { badge, followed, heading, row } from "../lib/parts.js";
import { dotted, sentence, when } from "../lib/words.js";

/** @import { Pbx } from "../../api" */

export const roster = () =>
  followed(
    () => rpc("getServer", {}).then((it) => it.pbxs ?? []),
    (pbxs) => {
      return h(
        "section.stack",
        {},
        heading("h2", "Who has asked"),
        pbxs.length
          ? h("ul.panel.rows.roomy", {}, pbxs.map(entry))
          : h("p.hint", {}, "No PBX has asked since the server started. Make a call, and it appears here."),
      );
    },
  );

/** @param {Pbx} pbx */
const entry = ({ address, door = "", requestTime, problem, problemTime, failing }) =>
  row({
    title: [address, failing ? badge("Failing", "bad") : badge("Working", "good")],
    detail: [
      h("p", {}, dotted(door.toUpperCase(), `last asked ${when(requestTime)}`)),
      problem && h("p", {}, dotted(when(problemTime), sentence(problem))),
    ],
  });
