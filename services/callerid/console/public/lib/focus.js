// Keeps the keyboard's place when the element that had the focus is redrawn or goes.

const FOCUSABLE = "a[href], button, input, select, textarea, summary";

/** @param {Element} element */
const nameOf = (element) =>
  `${element.tagName} ${element.ariaLabel ?? (element instanceof HTMLInputElement ? element.labels?.[0] : element)?.textContent}`;

/** @type {(within: Element, name: string) => HTMLElement[]} */
const namesakes = (within, name) =>
  [.../** @type {NodeListOf<HTMLElement>} */ (within.querySelectorAll(FOCUSABLE))].filter((it) => nameOf(it) === name);

/** The last few that had it, each with those around it and its place among its namesakes there. */
let trail = /** @type {{ element: HTMLElement, name: string, around: [HTMLElement, number][] }[]} */ ([]);

/** @param {FocusEvent} event */
function note({ target: element }) {
  if (!(element instanceof HTMLElement) || element.closest("#toasts")) return;
  const [name, around] = [nameOf(element), /** @type {[HTMLElement, number][]} */ ([])];
  for (let outer = element.parentElement; outer?.matches("main *, dialog, dialog *"); outer = outer.parentElement)
    around.push([outer, namesakes(outer, name).indexOf(element)]);
  // One for the page, and one for each dialog.
  const others = trail.filter((it) => it.around.at(-1)?.[0] !== around.at(-1)?.[0]);
  trail = [{ element, name, around }, ...others.slice(0, 4)];
}

/** It goes to the element that took the place of the last, or else to the nearest that was around that. */
function restore() {
  if (document.activeElement !== document.body) return;
  for (const { element, name, around } of trail) {
    // Someone has clicked beside it.
    if (element === trail[0].element && element.checkVisibility() && !hasLeft) return;
    const [outer, place] = around.find(([it]) => it.checkVisibility()) ?? [];
    if (!outer) continue;
    const same = namesakes(outer, name);
    const heir = element.checkVisibility() ? element : (same[place ?? 0] ?? same.at(-1) ?? outer);
    if (heir === outer) outer.tabIndex = -1;
    heir.focus({ preventScroll: true });
    if (document.activeElement === heir) return;
  }
}

/** Whether the focus has been on a toast since the trail's last. */
let hasLeft = false;

export function keepFocus() {
  addEventListener("focusin", (event) => {
    hasLeft = event.target instanceof Element && !!event.target.closest("#toasts");
    note(event);
  });
  new MutationObserver(restore).observe(document.body, { childList: true, subtree: true, attributeFilter: ["hidden"] });
}
