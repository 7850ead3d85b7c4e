// The link on a card, and opening it when the user's own phone is answered.

import { access } from "../lib/access.js";
import { h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { toast } from "../lib/parts.js";

/** @import { Call, Caller } from "../../api" */

/** The calls that this browser remembers having opened. */
const REMEMBERED = 20;

/** @param {Caller} caller */
const address = ({ link = "" }) => (/^https?:\/\//i.test(link) && URL.canParse(link) ? new URL(link) : undefined);

/**
 * @param {Caller} caller
 * @param {"bare" | undefined} kind
 */
export function link(caller, kind) {
  const url = address(caller);
  if (!url) return undefined;
  const label = `Open in ${url.hostname}`;
  const named = kind === "bare" ? { "aria-label": label, title: label } : {};
  const attributes = { href: url.href, target: "_blank", rel: "noopener noreferrer", ...named };
  return h(`a.button.${kind ?? ""}`, attributes, icon("link"), kind !== "bare" && label);
}

/** The user's own phone is an account, and on a line with several phones, one of those. */
export const ownPhone = {
  /** @returns {{ account: string, phone?: string } | undefined} */
  get() {
    const it = JSON.parse(localStorage.getItem("own phone") ?? "null");
    return it && (!access.chosen || it.account === access.chosen) ? it : undefined;
  },
  /** @param {{ account: string, phone?: string } | undefined} it */
  set: (it) => localStorage.setItem("own phone", JSON.stringify(it ?? null)),
};

/** Opens the link of a call that has just been answered, once for all tabs. @param {Call} call */
export async function openIfOwn({ id = "", account, answeredBy, direction, caller = {} }) {
  const [own, url] = [ownPhone.get(), address(caller)];
  if (!own || !url || direction === "DIRECTION_OUTGOING") return;
  if (own.account !== account || (own.phone && own.phone !== answeredBy)) return;
  // Tabs hear of an answer at the same moment. One that is out of sight gives way, and the rest draw lots.
  if (document.hidden) await new Promise((resolve) => setTimeout(resolve, 100 + Math.random() * 400));
  const opened = (localStorage.getItem("opened") ?? "").split(" ");
  if (opened.includes(id)) return;
  localStorage.setItem("opened", [id, ...opened].slice(0, REMEMBERED).join(" "));
  // With `noopener`, a blocked window could not be told from an open one.
  const tab = open();
  if (!tab) return toast("The browser blocked the link. Allow pop-ups from this address in its site settings.");
  tab.opener = null;
  tab.location.replace(url);
}
