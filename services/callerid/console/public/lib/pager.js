// A list that is fetched a page at a time.

import { fill, h, mirror } from "./dom.js";
import { button, failure } from "./parts.js";

/** @import { Child } from "./dom.js" */

const PAGE = 30;
/** The most requests for one page. Some lists give short pages although more follow. */
const REQUESTS = 20;

/**
 * @template T
 * @param {(page: { pageSize: number, pageToken: string }) => Promise<[T[] | undefined, string | undefined]>} list
 * @param {(item: T) => Element} render
 * @param {() => Child} none What to show if there are none.
 */
export function pager(list, render, none) {
  const [rows, foot] = [h("ul.rows"), h("div.foot")];
  const show = mirror(rows, render);
  let [shown, turn] = [/** @type {T[]} */ ([]), 0];

  /** @type {(kept: T[], pageToken: string, wanted: number) => Promise<void>} */
  async function load(kept, pageToken, wanted) {
    const [mine, items] = [++turn, [...kept]];
    try {
      for (
        let requests = 0;
        requests === 0 || (pageToken && items.length < wanted && requests < REQUESTS);
        requests++
      ) {
        const [page = [], next = ""] = await list({ pageSize: Math.min(wanted - items.length, 1000), pageToken });
        if (mine !== turn) return;
        items.push(...page);
        pageToken = next;
      }
      shown = items;
      const more = () => load(items, pageToken, items.length + PAGE);
      fill(foot, pageToken ? button("Show more", more, { kind: "quiet" }) : !items.length && none());
    } catch (error) {
      if (mine !== turn) return;
      shown = kept;
      fill(foot, failure(error, restart));
    }
    show(shown);
  }

  /** Begins again, for another question. */
  const restart = () => load([], "", PAGE);
  /** Fetches what is shown again. */
  const reload = () => load([], "", Math.max(PAGE, shown.length));
  restart();
  return Object.assign(h("div.list", {}, rows, foot), { restart, reload });
}
