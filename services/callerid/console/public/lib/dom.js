// Makes elements. A string always becomes a text node, and the page's policy forbids any other way.

/** @typedef {Node | string | false | null | undefined | Children} Child */
/** @typedef {{ readonly [index: number]: Child, length: number, flat: unknown }} Children */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} Attributes */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag | `${Tag}.${string}`} name A tag, with any classes after dots.
 * @param {Attributes} attributes One that is a function listens for the event of its name.
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function h(name, attributes = {}, ...children) {
  const [tag, ...classes] = name.split(".");
  const element = document.createElement(/** @type {Tag} */ (tag));
  element.classList.add(...classes.filter(Boolean));
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(key, value);
    else if (value !== undefined && value !== false) element.setAttribute(key, value === true ? "" : String(value));
  }
  return fill(element, children);
}

/**
 * Replaces an element's children.
 * @template {Element} E
 * @param {E} element
 * @param {Child[]} children
 */
export function fill(element, ...children) {
  const flat = /** @type {(Node | string)[]} */ (/** @type {unknown[]} */ (children).flat(8).filter(Boolean));
  element.replaceChildren(...flat);
  return element;
}

/**
 * Gives a function that shows items in a container. An item that is as it was keeps its element, and so its focus.
 * @template T
 * @param {Element} container
 * @param {(item: T) => Element} render
 * @returns {(items: T[]) => void}
 */
export function mirror(container, render) {
  /** @type {Map<string, Element>} */
  let shown = new Map();
  return (items) => {
    const before = shown;
    shown = new Map(items.map((item) => [JSON.stringify(item), before.get(JSON.stringify(item)) ?? render(item)]));
    for (const [key, element] of before) if (!shown.has(key)) element.remove();
    [...shown.values()].forEach((element, index) => {
      if (container.children[index] !== element) container.insertBefore(element, container.children[index] ?? null);
    });
  };
}

/**
 * Gives a function that has `work` done after a delay, once for all its calls meanwhile.
 * @param {number} milliseconds
 * @param {() => unknown} work
 */
export function gathered(milliseconds, work) {
  let isDue = false;
  return () => {
    if (isDue) return;
    isDue = true;
    setTimeout(() => {
      isDue = false;
      work();
    }, milliseconds);
  };
}

/**
 * Gives a function that says whether someone is about to press something in an element, which must then hold still.
 * @param {HTMLElement} element
 */
export function aim(element) {
  let moved = -Infinity;
  element.addEventListener("pointermove", () => {
    moved = performance.now();
  });
  const isResting = () => matchMedia("(hover: hover)").matches && !!element.querySelector("button:hover");
  return { isMoving: () => performance.now() - moved < 2000, isResting };
}
