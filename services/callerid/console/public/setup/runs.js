// How a job's runs are shown and started, which syncs and blocklists share.

import { h } from "../lib/dom.js";
import { confirm } from "../lib/form.js";
import { badge, button, toast } from "../lib/parts.js";
import { dotted, sentence, when, word } from "../lib/words.js";

/** @import { Sync } from "../../api" */

/** A run can wait an hour for another, and take as long. */
const RUN = 2 * 3_600_000;

/** @type {Record<string, "good" | "bad" | "warn">} */
const TONES = { Done: "good", Partial: "warn", Held: "warn", Failed: "bad" };

/**
 * @param {Pick<Sync, "name" | "running" | "lastResult">} job
 * @param {object} how
 * @param {string} how.about What it is, in a line.
 * @param {string} how.done What its last run did, unless that failed.
 * @param {string} how.question What to ask before a run that was held goes ahead.
 * @param {(force: boolean, signal: AbortSignal) => Promise<{ result?: { error?: string } }>} how.start
 * @param {() => unknown} how.reload
 */
export function describeRuns({ name, running, lastResult: last }, { about, done, question, start, reload }) {
  const state = running ? "Running" : word(last?.outcome, "SYNC_OUTCOME") || "Not run yet";
  const run = async (force = false) => {
    const { result = {} } = await start(force, AbortSignal.timeout(RUN));
    toast(result.error ? sentence(result.error) : `${name} has run.`);
    await reload();
  };
  const force = () => confirm(question, sentence(last?.error), "Go ahead anyway", () => run(true));
  const warnings = (last?.warnings ?? []).map((it) => h("li", {}, sentence(it)));
  return {
    badge: badge(state, TONES[state]),
    detail: [
      h("p", {}, about),
      last && h("p", {}, dotted(when(last.endTime), last.error ? sentence(last.error) : done)),
      warnings.length > 0 && h("details", {}, h("summary", {}, "Warnings"), h("ul.remarks", {}, warnings)),
    ],
    actions: [
      state === "Held" && button("Go ahead anyway", force, { kind: "quiet" }),
      button("Run now", run, { kind: "quiet" }),
    ],
  };
}
