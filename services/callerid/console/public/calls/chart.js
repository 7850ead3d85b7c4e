// The last day's calls, by hour and by where their names came from.

import { access } from "../lib/access.js";
import { rpc } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { fetched } from "../lib/parts.js";
import { clock, counted, dotted, SOURCES } from "../lib/words.js";

/** @import { HourCount } from "../../api" */

const [HOURS, HOUR] = [24, 3_600_000];
const SERIES = [
  SOURCES.SOURCE_CONTACT,
  SOURCES.SOURCE_DIRECTORY,
  SOURCES.SOURCE_CNAP,
  SOURCES.SOURCE_NUMBER,
  "Hidden or other",
];

/** @param {HourCount[]} counts */
function sums(counts) {
  const sums = SERIES.map(() => 0);
  for (const { source = "SOURCE_UNSPECIFIED", count = 0 } of counts) {
    const index = SERIES.indexOf(SOURCES[source]);
    sums[index < 0 ? SERIES.length - 1 : index] += count;
  }
  return sums;
}

/** @param {number[]} numbers */
const total = (numbers) => numbers.reduce((sum, it) => sum + it, 0);

export const chart = () =>
  fetched(async () => {
    const first = new Date().setMinutes(0, 0, 0) - (HOURS - 1) * HOUR;
    const [since, until] = [first, first + HOURS * HOUR].map((time) => new Date(time).toISOString());
    const { counts = [] } = await rpc("countCallsByHour", { filter: { account: access.chosen, since, until } });
    const starts = Array.from({ length: HOURS }, (_, index) => first + index * HOUR);
    const hours = starts.map((start) => sums(counts.filter((it) => Date.parse(it.startTime ?? "") === start)));
    const [peak, all] = [Math.max(1, ...hours.map(total)), sums(counts)];

    const bars = hours.map((hour, index) => {
      const title = dotted(
        `${clock(starts[index])}: ${counted(total(hour), "call")}`,
        ...hour.map((count, it) => count > 0 && `${SERIES[it]} ${count}`),
      );
      const parts = hour.map((count, series) => {
        const part = h(`span.series${series}`);
        part.style.height = `${(100 * count) / peak}%`;
        return part;
      });
      return h("div", { title, role: "img", "aria-label": title, "aria-hidden": !total(hour) && "true" }, parts);
    });
    return h(
      "div.panel.padded.chart",
      {},
      h(
        "p",
        {},
        h("strong", {}, counted(total(all), "call")),
        total(all) > 0 && h("span.detail", {}, `at most ${peak.toLocaleString()} an hour`),
      ),
      h("div.bars", {}, bars),
      h(
        "div.axis",
        {},
        [0, HOURS / 2, HOURS - 1].map((index) => h("span", {}, clock(starts[index]))),
      ),
      h(
        "ul.legend",
        {},
        all.map((count, series) =>
          h("li", {}, h(`i.series${series}`), SERIES[series], h("span", {}, count.toLocaleString())),
        ),
      ),
    );
  });
