// A list that is fetched a page at a time, as it is scrolled.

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
 * @param {{ count?: number, top?: number, scroll?: number }} [memory] How far it and the page had been scrolled.
 */
export function pager(list, render, none, memory = {}) {
  const [rows, foot] = [h("ul.rows"), h("div.foot")];
  /** @type {HTMLElement} */
  const element = h("div.list", { scroll: () => Object.assign(memory, { top: element.scrollTop }) }, rows, foot);
  const show = mirror(rows, render);
  let [shown, turn] = [/** @type {T[]} */ ([]), 0];
  // One that has the focus is left for the keyboard to press.
  const nearEnd = new IntersectionObserver((seen) => {
    for (const { target, isIntersecting } of seen)
      if (isIntersecting && target instanceof HTMLElement && !target.matches(":focus")) target.click();
  });

  /** @type {(kept: T[], pageToken: string, wanted: number) => Promise<void>} */
  async function load(kept, pageToken, wanted) {
    const [mine, items] = [++turn, [...kept]];
    nearEnd.disconnect();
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
    } catch (error) {
      if (mine !== turn) return;
      shown = kept;
      show(shown);
      return void fill(
        foot,
        failure(error, () => load([], "", wanted)),
      );
    }
    [shown, memory.count] = [items, items.length];
    show(shown);
    if (foot.matches(":focus-within"))
      /** @type {HTMLElement} */ (rows.children[kept.length]?.querySelector("a, button"))?.focus();
    const more = button("Show more", () => load(items, pageToken, items.length + PAGE), { kind: "quiet" });
    fill(foot, pageToken ? more : !items.length && none());
    // A search that finds nothing for pages on end goes on only when asked to.
    if (items.length > kept.length) nearEnd.observe(more);
  }

  /** Begins again at the top, for another question. */
  const restart = () => load([], "", PAGE).then(() => element.scrollTo(0, 0));
  /** Fetches what is shown again. */
  const reload = () => load([], "", Math.max(PAGE, shown.length));
  const { count = 0, top = 0, scroll } = memory;
  load([], "", Math.max(PAGE, count)).then(() => {
    element.scrollTo(0, top);
    if (scroll) scrollTo(0, scroll);
  });
  return Object.assign(element, { restart, reload });
}
