// Reports wait here, and in the browser's storage, until the server has them. Sending one twice does no harm.

import { create, fromJson, type JsonValue, type MessageInitShape, toJson } from "@bufbuild/protobuf";
import { type Client, Code, ConnectError } from "@connectrpc/connect";
import {
  type CallService,
  ReportCallRequestSchema as ReportSchema,
  UpdateCallRequestSchema as UpdateSchema,
} from "./generated/callerid/v1/call_service_pb";

type Entry = { report: JsonValue } | { update: JsonValue };

const KEY = "callerid-outbox";
const MOST_ENTRIES = 1000;
/** A request that is refused so would be refused for ever. */
const FINAL = [Code.InvalidArgument, Code.NotFound, Code.AlreadyExists, Code.FailedPrecondition, Code.PermissionDenied];

/** The pause is random, or after a restart all phones would come at once. */
export const pause = () => new Promise((resolve) => setTimeout(resolve, 500 + 1500 * Math.random()));

export class Outbox {
  #entries: Entry[] = JSON.parse(localStorage.getItem(KEY) ?? "[]");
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
    this.#keep([...this.#entries, entry].slice(-MOST_ENTRIES));
    this.#sendAll();
  }

  #keep(entries: Entry[]): void {
    this.#entries = entries;
    localStorage.setItem(KEY, JSON.stringify(entries));
  }

  async #sendAll(): Promise<void> {
    if (this.#isSending) return;
    this.#isSending = true;
    while (this.#entries.length) {
      const [first] = this.#entries;
      if (await this.#isSettled(first)) this.#keep(this.#entries.filter((entry) => entry !== first));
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
