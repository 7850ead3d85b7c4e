// The calls in progress, kept in step with the server for as long as the console is open.

import { access, may } from "../lib/access.js";
import { rpc, stream } from "../lib/api.js";
import { gathered } from "../lib/dom.js";
import { dotted } from "../lib/words.js";
import { openIfOwn, ownPhone } from "./link.js";

/** @import { Call } from "../../api" */

const RETRY = 1000;
/** After three missed heartbeats the server counts as gone. */
const SILENCE = 6000;

export const notifications = {
  /** Browsers have them only under HTTPS or on localhost. */
  arePossible: () => isSecureContext && "Notification" in window,
  areOn: () => notifications.arePossible() && Notification.permission === "granted" && !!localStorage.getItem("notify"),
  async toggle() {
    if (notifications.areOn()) return localStorage.removeItem("notify");
    if ((await Notification.requestPermission()) !== "granted") {
      throw new Error("the browser blocks notifications from this address; allow them in its site settings");
    }
    localStorage.setItem("notify", "on");
  },
};

/** Fires `change` when any of its state has changed, and `log` when the call log may have. */
export class Live extends EventTarget {
  missed = 0;
  isLost = false;
  #isCaughtUp = false;
  /** @type {Map<string | undefined, Call>} */
  #calls = new Map();
  /** @type {Map<string | undefined, Notification>} */
  #notices = new Map();
  #changed = gathered(30, () => this.dispatchEvent(new Event("change")));

  /** Says that the log has changed. */
  logged = gathered(500, async () => {
    this.dispatchEvent(new Event("log"));
    if (!may("read")) return;
    const counted = await rpc("countCalls", { filter: { account: access.chosen, unseen: true } }).catch(() => null);
    this.missed = counted ? (counted.count ?? 0) : this.missed;
    this.#changed();
  });

  /** @param {AbortSignal} signal */
  constructor(signal) {
    super();
    this.#follow(signal);
  }

  /** Ringing ones first, then newest first. */
  calls() {
    const rank = (/** @type {Call} */ call) => `${Number(call.state === "CALL_STATE_RINGING")}${call.id}`;
    return [...this.#calls.values()].sort((a, b) => (rank(a) < rank(b) ? 1 : -1));
  }

  /** Puts a card away until there is news of its call. Some PBXs never report an end. @param {Call} call */
  dismiss(call) {
    this.#take({ ...call, state: "CALL_STATE_DISCONNECTED" });
  }

  /** @param {AbortSignal} signal */
  async #follow(signal) {
    while (!signal.aborted) {
      // A browser has six connections for a server, which tabs in the background must not use up.
      const hidden = new AbortController();
      const isIdle = () => document.hidden && !notifications.areOn() && !ownPhone.get();
      document.addEventListener("visibilitychange", () => isIdle() && hidden.abort(), { signal: hidden.signal });
      if (!isIdle()) {
        await this.#watch(AbortSignal.any([signal, hidden.signal])).catch(() => {});
        this.isLost = !hidden.signal.aborted;
        this.#forget();
      }
      hidden.abort();
      await new Promise((resolve) => setTimeout(resolve, RETRY));
    }
  }

  /** @param {AbortSignal} signal */
  async #watch(signal) {
    const request = { account: access.chosen, allAccounts: !access.chosen, heartbeat: "2s" };
    for await (const news of stream("watchCalls", request, signal, SILENCE)) {
      if (news.call) this.#take(news.call);
      if (news.fellBehind) this.#forget();
      if (news.caughtUp) {
        [this.isLost, this.#isCaughtUp] = [false, true];
        this.#changed();
        this.logged();
      }
    }
  }

  #forget() {
    for (const notice of this.#notices.values()) notice.close();
    this.#notices.clear();
    this.#calls.clear();
    this.#isCaughtUp = false;
    this.#changed();
  }

  /** @param {Call} call */
  #take(call) {
    const { id, state, caller = {} } = call;
    // A call that was answered before this page began to watch, or that comes off hold, opens nothing.
    if (state === "CALL_STATE_ACTIVE" && this.#isCaughtUp && !this.#calls.get(id)?.answerTime) openIfOwn(call);
    if (state === "CALL_STATE_DISCONNECTED") {
      this.#calls.delete(id);
      this.logged();
    } else if (state !== "CALL_STATE_SCREENING") {
      this.#calls.set(id, call);
    }
    if (state !== "CALL_STATE_RINGING") {
      this.#notices.get(id)?.close();
      this.#notices.delete(id);
    } else if (
      notifications.areOn() &&
      call.verdict?.action === "ACTION_RING" &&
      this.#notices.get(id)?.title !== caller.title
    ) {
      const body = dotted(caller.organization, caller.number, caller.location);
      // Some phones allow them only from a service worker.
      try {
        this.#notices.set(
          id,
          Object.assign(new Notification(caller.title ?? "", { body, tag: id }), { onclick: () => focus() }),
        );
      } catch {}
    }
    this.#changed();
  }
}
