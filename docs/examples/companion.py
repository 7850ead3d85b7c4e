"""Runs beside the softphone baresip: reports its calls to callerid, and shows who is calling.

It needs only Python, and baresip's module ctrl_tcp. The token is in CALLERID_TOKEN.
"""

import argparse
import collections
import http.client
import json
import os
import random
import socket
import sys
import threading
import time
import urllib.error
import urllib.request
from collections.abc import Callable, Iterator
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

Message = dict[str, Any]

HEARTBEAT_SECONDS = 5
QUEUED_REPORTS = 1000
EVENT_BYTES = 65536
NETWORK_ERRORS = (OSError, http.client.HTTPException)


def say(*words: object) -> None:
    sys.stdout.write(" ".join(map(str, words)) + "\n")
    sys.stdout.flush()


def again_and_again(what: str, attempt: Callable[[], None]) -> None:
    """A connection that ends, even cleanly, is opened again. The pause is random, or all phones would come at once."""
    while True:
        try:
            attempt()
        except NETWORK_ERRORS as error:
            print(f"{what}: {error}", file=sys.stderr)
        time.sleep(random.uniform(0.5, 2))


class Server:
    def __init__(self, url: str) -> None:
        self.url, self.token = url, os.environ.get("CALLERID_TOKEN", "")

    def open(self, path: str, request: Message | None = None) -> http.client.HTTPResponse:
        body = None if request is None else json.dumps(request).encode()
        sent = urllib.request.Request(self.url + path, body, {"Authorization": f"Bearer {self.token}"})
        # Three heartbeats without a word mean that the connection is dead.
        reply: http.client.HTTPResponse = urllib.request.urlopen(sent, timeout=3 * HEARTBEAT_SECONDS)
        return reply


class Outbox:
    """Reports wait here, and in a file, until the server has them. Sending one twice does no harm."""

    def __init__(self, server: Server, file: Path) -> None:
        self.server, self.file, self.changed = server, file, threading.Condition()
        saved = json.loads(file.read_text()) if file.exists() else []
        self.reports: collections.deque[list[Any]] = collections.deque(saved, QUEUED_REPORTS)

    def add(self, route: str, request: Message) -> None:
        with self.changed:
            self.reports.append([route, request])
            self.save()
            self.changed.notify()

    def send_all(self) -> None:
        while True:
            with self.changed:
                self.changed.wait_for(lambda: self.reports)
                report = self.reports[0]
            try:
                self.server.open(*report).close()
            except urllib.error.HTTPError as error:
                # These pass, or are mended by a new token. Any other would be refused for ever.
                if error.code in (401, 408, 429) or error.code >= 500:
                    raise
                print(f"dropped a report: {error.read().decode()}", file=sys.stderr)
            with self.changed:
                if self.reports[0] is report:
                    self.reports.popleft()
                self.save()

    def save(self) -> None:
        new = self.file.with_suffix(".new")
        new.write_text(json.dumps(list(self.reports)))
        new.replace(self.file)


class Phone:
    """Turns baresip's events into reports. Each has its device and its own time, so it can be sent late."""

    def __init__(self, outbox: Outbox, account: str, device: str) -> None:
        self.outbox, self.account, self.device = outbox, account, device
        self.reported: set[str] = set()

    def follow(self, address: str) -> None:
        host, port = address.rsplit(":", 1)
        with socket.create_connection((host, int(port))) as control:
            say("following baresip")
            for event in netstrings(control):
                if event.get("class") == "call" and "id" in event:
                    self.take(event)

    def take(self, event: Message) -> None:
        call = {"callId": event["id"], "device": self.device, "time": datetime.now(UTC).isoformat()}
        if event["id"] not in self.reported:
            self.reported.add(event["id"])
            request = {
                "account": self.account,
                "number": event["peeruri"],
                "cnapName": event.get("peerdisplayname", ""),
                "direction": f"DIRECTION_{event['direction'].upper()}",
            }
            self.outbox.add("/v1/report-call", call | {"request": request})
        if event["type"] == "CALL_ESTABLISHED":
            self.outbox.add("/v1/update-call", call | {"account": self.account, "answered": {}})
        elif event["type"] == "CALL_CLOSED":
            self.reported.discard(event["id"])
            self.outbox.add("/v1/update-call", call | {"account": self.account, "ended": {}})


def netstrings(control: socket.socket) -> Iterator[Message]:
    """baresip sends each event as `LENGTH:JSON,`."""
    with control.makefile("rb") as stream:
        while length := b"".join(iter(lambda: stream.read(1).strip(b":"), b"")):
            if not length.isdigit() or int(length) > EVENT_BYTES:
                raise OSError("this is not baresip's ctrl_tcp")
            yield json.loads(stream.read(int(length) + 1)[:-1].decode(errors="replace"))


class Screen:
    """Shows the account's calls, whichever device or PBX has reported them."""

    def __init__(self, server: Server, account: str, folder: Path) -> None:
        self.server, self.account, self.folder = server, account, folder

    def watch(self) -> None:
        request = {"account": self.account, "heartbeat": f"{HEARTBEAT_SECONDS}s"}
        with self.server.open("/v1/watch-calls", request) as stream:
            for line in stream:
                news = json.loads(line[5:]) if line.startswith(b"data:") else {}
                if "caughtUp" in news:
                    say("online")
                elif "call" in news:
                    self.show(news["call"])

    def show(self, call: Message) -> None:
        state, caller = call["state"].removeprefix("CALL_STATE_").lower(), call["caller"]
        if state != "screening":
            say(f"{state}: {caller['title']}")
        # The name never waits for the photo.
        if state == "ringing" and "photoId" in caller:
            with self.server.open(f"/v1/photos/{caller['photoId']}?thumbnail") as photo:
                file = self.folder / f"caller.{photo.headers.get_content_subtype()}"
                file.write_bytes(photo.read())
            say(f"photo: {file}")


def main() -> None:
    flags = argparse.ArgumentParser(description=__doc__)
    flags.add_argument("--server", default="http://127.0.0.1:8051", help="callerid's HTTP door")
    flags.add_argument("--baresip", default="127.0.0.1:4444", help="baresip's ctrl_tcp_listen")
    flags.add_argument("--account", default="", help="the account, unless the token implies it")
    flags.add_argument("--device", default=socket.gethostname(), help="this phone's name in the log")
    flags.add_argument("--folder", type=Path, default=Path(), help="for waiting reports and the photo")
    given = flags.parse_args()

    server = Server(given.server)
    outbox = Outbox(server, given.folder / "outbox.json")
    phone, screen = Phone(outbox, given.account, given.device), Screen(server, given.account, given.folder)
    for job in [("reporting", outbox.send_all), ("watching", screen.watch)]:
        threading.Thread(target=again_and_again, args=job, daemon=True).start()
    again_and_again("baresip", lambda: phone.follow(given.baresip))


if __name__ == "__main__":
    main()
