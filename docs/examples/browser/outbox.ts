// Reports wait in the browser's storage until the server has them. Sending one twice does no harm.
// Each has a key of its own there, so that two tabs cannot overwrite each other's.

import { create, fromJson, type JsonValue, type MessageInitShape, toJson } from "@bufbuild/protobuf";
import { type Client, Code, ConnectError } from "@connectrpc/connect";
import {
  type CallService,
  ReportCallRequestSchema as ReportSchema,
  UpdateCallRequestSchema as UpdateSchema,
} from "./generated/callerid/v1/call_service_pb";

type Entry = { report: JsonValue } | { update: JsonValue };

const PREFIX = "callerid-outbox ";
const MOST_ENTRIES = 1000;
/** A request that is refused so would be refused for ever. */
const FINAL = [Code.InvalidArgument, Code.NotFound, Code.AlreadyExists, Code.FailedPrecondition, Code.PermissionDenied];

/** The pause is random, or after a restart all phones would come at once. */
export const pause = () => new Promise((resolve) => setTimeout(resolve, 500 + 1500 * Math.random()));

/** The keys of what waits, oldest first. */
const waiting = () =>
  Object.keys(localStorage)
    .filter((key) => key.startsWith(PREFIX))
    .sort();

export class Outbox {
  #time = 0;
  #isSending = false;

  constructor(private readonly calls: Client<typeof CallService>) {
    this.#sendAll();
  }

  report(request: MessageInitShape<typeof ReportSchema>): void {
    this.#add({ report: toJson(ReportSchema, create(ReportSchema, request)) });
  }

  update(request: MessageInitShape<typeof UpdateSchema>): void {
    this.#add({ update: toJson(UpdateSchema, create(UpdateSchema, request)) });
  }

  #add(entry: Entry): void {
    for (const key of waiting().slice(0, 1 - MOST_ENTRIES)) localStorage.removeItem(key);
    this.#time = Math.max(this.#time + 1, Date.now());
    localStorage.setItem(`${PREFIX}${this.#time} ${Math.random()}`, JSON.stringify(entry));
    this.#sendAll();
  }

  async #sendAll(): Promise<void> {
    if (this.#isSending) return;
    this.#isSending = true;
    for (let [key] = waiting(); key; [key] = waiting()) {
      const entry = localStorage.getItem(key);
      if (!entry || (await this.#isSettled(JSON.parse(entry)))) localStorage.removeItem(key);
      else await pause();
    }
    this.#isSending = false;
  }

  async #isSettled(entry: Entry): Promise<boolean> {
    const options = { timeoutMs: 10_000 };
    try {
      if ("report" in entry) await this.calls.reportCall(fromJson(ReportSchema, entry.report), options);
      else await this.calls.updateCall(fromJson(UpdateSchema, entry.update), options);
      return true;
    } catch (error) {
      return FINAL.includes(ConnectError.from(error).code);
    }
  }
}
