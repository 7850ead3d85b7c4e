// Outside directories.

import { access } from "../lib/access.js";
import { rpc, whole } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { choice, duration, integer, lines, several, tick } from "../lib/fields.js";
import { dialog, form } from "../lib/form.js";
import { badge, button, notice, toast } from "../lib/parts.js";
import { counted, dotted, REGIONS, sentence, when, word } from "../lib/words.js";
import { collection, folded } from "./collection.js";
import { remote, transcript } from "./remote.js";

/** @type {Record<string, "good" | "bad" | "warn">} */
const TONES = { Healthy: "good", Failing: "bad", Resting: "bad", Capped: "warn" };

export const directories = () =>
  collection({
    noun: "directory",
    purpose: "A directory is asked on ring when no book knows the caller: a CRM, an LDAP server or a name provider.",
    list: () => whole((page) => rpc("listDirectories", page).then((it) => [it.directories, it.nextPageToken])),
    describe({ name = "", remote, paid, health = {} }, reload) {
      const state = word(health.state, "DIRECTORY_STATE");
      const news =
        TONES[state] === "bad"
          ? sentence(health.error)
          : health.successTime && `last answered ${when(health.successTime)}`;
      return {
        badge: badge(state, TONES[state]),
        detail: dotted(remote?.url, paid && `paid, ${counted(health.requestsToday, "request")} today`, news),
        actions: button("Test", () => test(name, reload), { kind: "quiet" }),
      };
    },
    fields: (_, isNew) => [
      isNew && {
        path: "preset",
        label: "Provider",
        kind: choice([
          ["", "My own"],
          ["PRESET_OPENCNAM", "OpenCNAM"],
          ["PRESET_TWILIO", "Twilio"],
          ["PRESET_TELNYX", "Telnyx"],
        ]),
        hint: "A provider needs only your user and key.",
      },
      ...remote(
        "https://crm.example/find?phone={number}, ldap://host/dc=example, or grpc://host:50051 for another callerid.",
      ),
      {
        path: "namePath",
        label: "Where a JSON reply has the name",
        hint: "Such as data.0.name. Leave it empty for plain text.",
      },
      { path: "enabled", label: "Ask it", kind: tick(true) },
      ...folded([
        { path: "organizationPath", label: "Where it has the company", half: true },
        { path: "photoPath", label: "Where it has the photo", half: true },
        { path: "region", label: "Its country", kind: choice([["", "As the default account"], ...REGIONS]) },
        { path: "accounts", label: "Only for these accounts", kind: several(access.accounts) },
        { path: "prefixes", label: "Only for numbers that begin with", kind: lines },
        { path: "extensions", label: "Ask it about internal extensions too", kind: tick() },
        { path: "trusted", label: "Callers that it knows are no strangers", kind: tick() },
        { path: "paid", label: "It costs money: ask it last, and only about incoming calls", kind: tick() },
        { path: "dailyCap", label: "Most requests a day", half: true, kind: integer() },
        { path: "priority", label: "Priority", half: true, kind: integer("0") },
        { path: "timeout", label: "Seconds to wait", half: true, kind: duration(1) },
        { path: "hitLifetime", label: "Hours to remember a name", half: true, kind: duration(3600) },
      ]),
    ],
    save: (directory, terms) => rpc("setDirectory", { directory, ...terms }),
    remove: ({ name }) => rpc("removeDirectory", { name }),
    loss: () => "What is remembered of its answers goes with it.",
  });

/**
 * @param {string} name
 * @param {() => unknown} done
 */
function test(name, done) {
  const result = h("div.stack", { "aria-live": "polite" });
  const save = async ({ number = "" }) => {
    const { exchanges = [], error, ...found } = await rpc("testDirectory", { name, number });
    const verdict = error
      ? notice("bad", sentence(error))
      : found.name
        ? notice("good", dotted(found.name, found.organization, found.label))
        : notice("", "It answered, and does not know this number.");
    fill(result, verdict, transcript(exchanges));
    await done();
  };
  const forget = button("Forget its answers", () =>
    rpc("forgetAnswers", { name }).then(() => toast("It will be asked anew.")),
  );
  dialog(`Test ${name}`, () => [
    form({
      fields: [{ path: "number", label: "Number", required: true }],
      value: {},
      submit: "Ask",
      save,
      beside: forget,
    }),
    result,
  ]);
}
