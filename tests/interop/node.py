"""A running server with its database, and the load-test harness on it."""

import json
import os
import signal
import sqlite3
import subprocess
import urllib.error
import urllib.request
from contextlib import closing
from pathlib import Path

ENV = {name: value for name, value in os.environ.items() if not name.startswith("CALLERID_")}
OPENER = urllib.request.build_opener(urllib.request.ProxyHandler({}))


class Refused(Exception):
    """The API's error, as its reason and its message."""


def command(binary, database, *words, status=0, env=None):
    """Runs a command on a database. It has to end with `status`, and gives what it said."""
    done = subprocess.run(
        [binary, "--db", database, *words],
        env=ENV | (env or {}),
        capture_output=True,
        text=True,
        timeout=120,
        check=False,
    )
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout + done.stderr


def tamper(database, statements):
    """Runs SQL behind callerid's back, and gives its first value."""
    if isinstance(database, Path):
        with closing(sqlite3.connect(database, timeout=30)) as connection, connection:
            return "".join(map(str, connection.execute(statements).fetchone() or []))
    psql = [
        "psql",
        "--no-psqlrc",
        "--quiet",
        "--tuples-only",
        "--no-align",
        "--set=ON_ERROR_STOP=1",
        database,
    ]
    return subprocess.check_output(psql, input=f"SET search_path = callerid; {statements}", text=True).strip()


def cards(names):
    """A vCard for each number and name."""
    return "".join(
        f"BEGIN:VCARD\nVERSION:3.0\nFN:{name}\nTEL:{number}\nEND:VCARD\n" for number, name in names.items()
    )


class Node:
    def __init__(self, built, start, database, *flags, through=(), http="127.0.0.1:0"):
        self.built, self.start, self.database = built, start, str(database)
        doors, where = ["--grpc=127.0.0.1:0", f"--http={http}"], ["--db", database] if database else []
        self.process = start(
            *through, built["callerid"], *where, "serve", *doors, *flags, stdout=subprocess.PIPE
        )

    def ready(self):
        self.grpc, self.http = (self.process.stdout.readline().split()[-1] for _ in range(2))
        return self

    def open(self, path, body=None, token=""):
        request = urllib.request.Request(
            self.http + path, body, {"Authorization": f"Bearer {token}"} if token else {}
        )
        try:
            return OPENER.open(request, timeout=90)
        except urllib.error.HTTPError as error:
            with error:
                raise Refused(f"{error.code} {error.read().decode()}") from None

    def text(self, path, token=""):
        with self.open(path, token=token) as reply:
            return reply.read().decode()

    def rpc(self, route, secret="", /, **request):
        with self.open(f"/v1/{route}", json.dumps(request).encode(), secret) as reply:
            return json.load(reply)

    def cli(self, *words, **options):
        line = [self.built["callerid"], "--server", self.grpc, *words]
        return subprocess.run(
            line, env=ENV, capture_output=True, text=True, timeout=120, check=False, **options
        )

    def do(self, *words, **options):
        done = self.cli(*words, **options)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout.strip()

    def add(self, name, number):
        return self.rpc("create-contact", contact={"name": {"display": name}, "phones": [{"value": number}]})

    def lookup(self, number, token="", **more):
        return self.rpc("lookup", token, **{"number": number, "deadline": "30s", **more})

    def name(self, number):
        return self.lookup(number)["caller"].get("name")

    def metric(self, name, token=""):
        return sum(
            float(line.split()[-1])
            for line in self.text("/metrics", token).splitlines()
            if line.startswith(f"callerid_{name}")
        )

    def kill(self):
        self.process.kill()
        self.process.wait()

    def stop(self):
        self.process.terminate()
        return self.process.wait(timeout=30)


class Load:
    """Calls from the harness, which checks each answer against the name that the file has for its number."""

    # A quarter of a deadline would do on an idle machine. This tells an answer that waited for a fault to end.
    LATE_SECONDS = 3

    def __init__(self, node, callers, report, eventually, door="unary"):
        self.report, before = report, node.metric("answers_total")
        flags = [f"--server={node.grpc}", f"--door={door}", f"--replay={callers}", f"--json={report}"]
        pace = ["--rate=100", "--in-flight=200", "--duration=10m", "--warm-up=0s"]
        self.process = node.start(
            node.built["callerid-loadtest"],
            "run",
            *flags,
            *pace,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        eventually(lambda: node.metric("answers_total") > before + 5)

    def end(self, node_lives=True):
        self.process.send_signal(signal.SIGINT)
        self.process.wait(timeout=60)
        outcome = json.loads(self.report.read_text())
        outcome = outcome.get("outcome", outcome)
        assert outcome["answers"] > 0 and outcome["unchecked"] == 0
        assert outcome["wrong"] == 0, outcome["first_wrong"]
        if node_lives:
            assert outcome["errors"] == 0, outcome["first_error"]
            assert outcome["latency"]["max_us"] < self.LATE_SECONDS * 1e6
        print(
            f"{outcome['answers']} answers, {outcome['incomplete']} incomplete, slowest {outcome['latency']['max_us'] // 1000} ms"
        )
        return outcome
