// The API, as JSON. Paths are relative, so that a proxy can put the console under a prefix.

/** @import { Method, Reply, Request } from "../../api" */

/** How long a stream may be silent. The server sends something every 15 s. */
const SILENCE = 40_000;
/** How long a reply is waited for. A write can wait 30 s for the one before it. */
const PATIENCE = 60_000;

/** Fires `refused` when the server no longer takes this browser's token. */
export const session = new EventTarget();

/** The API's error. */
export class Refusal extends Error {
  /** @param {{ reason?: string, message?: string }} error */
  constructor({ reason = "", message = "" }) {
    super(message);
    this.reason = reason;
  }
}

/** @type {(error: unknown, reason: RegExp) => boolean} */
export const isRefusal = (error, reason) => error instanceof Refusal && reason.test(error.reason);

/** Whether it may well pass by itself. @param {unknown} error */
export const isOutage = (error) => isRefusal(error, /^(UNREACHABLE|DATABASE_|COMMIT_UNCONFIRMED)/);

/** An error that one press can mend. */
export class Mendable extends Error {
  /**
   * @param {string} message
   * @param {string} label
   * @param {() => unknown} mend
   */
  constructor(message, label, mend) {
    super(message);
    this.label = label;
    this.mend = mend;
  }
}

const unreachable = () =>
  new Refusal({ reason: "UNREACHABLE", message: "the server cannot be reached; try again in a moment" });

/**
 * @param {string} route
 * @param {RequestInit} options
 */
export async function send(route, options) {
  const response = await fetch(`v1/${route}`, { method: "POST", ...options }).catch(() => null);
  if (response?.ok) return response;
  const error = (await response?.json().catch(() => null))?.error;
  if (response?.status === 401 && !["session", "get-access"].includes(route)) {
    session.dispatchEvent(new Event("refused"));
  }
  throw error ? new Refusal(error) : unreachable();
}

/** @param {string} method */
const routeOf = (method) => method.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/**
 * @template {Method} M
 * @param {M} method
 * @param {Request<M>} request
 * @returns {Promise<Reply<M>>}
 */
export async function rpc(method, request, signal = AbortSignal.timeout(PATIENCE)) {
  const response = await send(routeOf(method), { body: JSON.stringify(request), signal });
  return response.json().catch(() => Promise.reject(unreachable()));
}

/**
 * Every item of a list that is known to be short: its first 10,000.
 * @template T
 * @param {(page: { pageSize: number, pageToken: string }) => Promise<[T[] | undefined, string | undefined]>} list
 */
export async function whole(list) {
  const all = /** @type {T[]} */ ([]);
  for (let pageToken = "", pages = 0; pages === 0 || (pageToken && pages < 10); pages++) {
    const [items = [], next = ""] = await list({ pageSize: 1000, pageToken });
    all.push(...items);
    pageToken = next;
  }
  return all;
}

/**
 * The replies of a streaming RPC.
 * @template {Method} M
 * @param {M} method
 * @param {Request<M> | Blob} request One message, or a file of one on each line.
 * @param {AbortSignal} [signal]
 * @param {number} [silence] For a stream with a heartbeat of its own. Its first reply has to come within this too.
 * @returns {AsyncGenerator<Reply<M>>}
 */
export async function* stream(method, request, signal, silence) {
  const body = request instanceof Blob ? request : JSON.stringify(request);
  const late = new AbortController();
  const waiting = silence && setTimeout(() => late.abort(), silence);
  const response = await send(routeOf(method), { body, signal: AbortSignal.any([late.signal, signal ?? []].flat()) });
  clearTimeout(waiting);
  const reader = /** @type {ReadableStream} */ (response.body).pipeThrough(new TextDecoderStream()).getReader();
  for (let rest = ""; ; ) {
    let isSilent = false;
    const timer = setTimeout(() => {
      isSilent = true;
      reader.cancel();
    }, silence ?? SILENCE);
    const chunk = await reader.read().catch(() => null);
    clearTimeout(timer);
    if (!chunk || isSilent) throw unreachable();
    if (chunk.done) return;
    const events = (rest + chunk.value).split("\n\n");
    rest = events.pop() ?? "";
    for (const event of events.filter((it) => !it.startsWith(":"))) {
      const data = JSON.parse(event.slice(event.indexOf("data: ") + "data: ".length));
      if (event.startsWith("event: error")) throw new Refusal(data.error);
      yield data;
    }
  }
}

/**
 * Bytes as JSON has them.
 * @param {Blob} blob
 * @returns {Promise<string>}
 */
export function base64(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^.*,/, ""));
    reader.onerror = () => reject(new Error("the file cannot be read; choose it again"));
    reader.readAsDataURL(blob);
  });
}

/**
 * Has the browser save a stream of bytes, once that has come whole.
 * @param {AsyncIterable<{ data?: string }>} chunks
 * @param {string} name
 */
export async function download(chunks, name) {
  const parts = [];
  for await (const { data = "" } of chunks) {
    parts.push(new Blob([Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0))]));
  }
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(new Blob(parts)) });
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), PATIENCE);
}
