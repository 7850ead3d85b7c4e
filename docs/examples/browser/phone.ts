// Shows an account's calls with name and photo, and reports this device's own.
// Open it as index.html#server=http://127.0.0.1:8051&account=NAME&token=SECRET, with a token from DeriveToken.

import { timestampNow } from "@bufbuild/protobuf/wkt";
import { ConnectError, createClient } from "@connectrpc/connect";
import { createConnectTransport } from "@connectrpc/connect-web";
import { type Call, CallState } from "./generated/callerid/v1/call_pb";
import { CallService } from "./generated/callerid/v1/call_service_pb";
import { PhotoService } from "./generated/callerid/v1/photo_service_pb";
import { Outbox, pause } from "./outbox";

const HEARTBEAT_SECONDS = 5;

const settings = new URLSearchParams(location.hash.slice(1));
const server = (settings.get("server") ?? "http://127.0.0.1:8051").replace(/\/+$/, "");
const account = settings.get("account") ?? "";
const transport = createConnectTransport({
  baseUrl: server,
  interceptors: [
    (next) => (request) => {
      request.header.set("authorization", `Bearer ${settings.get("token") ?? ""}`);
      return next(request);
    },
  ],
});
const [calls, photos] = [createClient(CallService, transport), createClient(PhotoService, transport)];

const [status, missed, list] = ["[role=status]", "#missed", "ul"].map((it) => document.querySelector(it) as Element);
const rows = new Map<string, HTMLLIElement>();

/** A watch ends when the server restarts, and may die without a word. Either way it is opened again. */
async function watch(): Promise<never> {
  for (;;) {
    const silence = new AbortController();
    const wait = () => setTimeout(() => silence.abort("no heartbeat"), 3000 * HEARTBEAT_SECONDS);
    let timer = wait();
    try {
      const request = { account, unseen: true, heartbeat: { seconds: BigInt(HEARTBEAT_SECONDS) } };
      for await (const { news } of calls.watchCalls(request, { signal: silence.signal })) {
        clearTimeout(timer);
        timer = wait();
        if (news.case === "call") show(news.value);
        else if (news.case === "caughtUp") status.textContent = "Online";
        else if (news.case === "fellBehind") forget();
        else if (news.case === "unseen") missed.textContent = `${news.value.count} missed`;
      }
      status.textContent = "Offline";
    } catch (error) {
      status.textContent = `Offline: ${ConnectError.from(error).rawMessage}`;
    }
    clearTimeout(timer);
    forget();
    await pause();
  }
}

function forget(): void {
  rows.clear();
  list.replaceChildren();
}

function show({ id, caller, state }: Call): void {
  const row = rows.get(id) ?? list.appendChild(document.createElement("li"));
  rows.set(id, row);
  if (state === CallState.DISCONNECTED) {
    rows.delete(id);
    row.remove();
    return;
  }
  // A name is the caller's own text, and must never become markup.
  row.replaceChildren(`${CallState[state].toLowerCase()}: ${caller?.title}`);
  if (!caller?.photoId) return;
  const image = Object.assign(document.createElement("img"), { alt: "Photo" });
  row.prepend(image);
  photos.getPhotoUrl({ id: caller.photoId, account, thumbnail: true }).then(
    ({ path }) => image.setAttribute("src", server + path),
    () => image.remove(),
  );
}

/** Each report has its device and its own time, so it can be sent late. */
function reportEvents(form: HTMLFormElement): void {
  const [outbox, device] = [new Outbox(calls), settings.get("device") ?? "browser"];
  let callId = "";
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const pressed = event.submitter?.getAttribute("name");
    if (pressed === "ring") callId = `${Date.now()}-${Math.random()}`;
    const call = { callId, device, time: timestampNow() };
    if (pressed === "ring")
      outbox.report({ ...call, request: { account, number: `${new FormData(form).get("number")}` } });
    else
      outbox.update({
        ...call,
        account,
        news: pressed === "answer" ? { case: "answered", value: {} } : { case: "ended", value: {} },
      });
  });
}

reportEvents(document.forms[0]);
watch();
