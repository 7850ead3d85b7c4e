"""A process is killed, and SQLite's disk and file fail, under checked load. KILLS says how often to kill."""

import collections
import itertools
import json
import os
import random
import sqlite3
import threading
import time
from contextlib import closing, suppress
from http.client import HTTPException

import pytest
from node import Refused, cards, command, tamper

ADA = "+12025550143"
# Too many for one transaction.
CARDS = 300


def test_kills_lose_no_acknowledged_write_and_leave_no_half_import(database, node, load, binary):
    chance, numbers, written, imported, begun = random.Random(1), itertools.count(), [], [], []

    def write(victim):
        with suppress(OSError, HTTPException):
            for number in numbers:
                victim.add(f"Single {number}", f"+4420{number:08}")
                written.append(f"Single {number}")

    def upload(victim):
        for batch in numbers:
            begun.append(f"Batch{batch}")
            file = cards({f"+33{batch:06}{index:03}": f"Batch{batch} {index}" for index in range(CARDS)})
            if victim.cli("import", "-", input=file).returncode != 0:
                return
            imported.append(f"Batch{batch}")

    for _ in range(kills := int(os.environ.get("KILLS", "4"))):
        victim = node(database)
        calls, before = load(victim, door="calls"), len(written)
        writers = [threading.Thread(target=work, args=[victim]) for work in [write, upload]]
        for writer in writers:
            writer.start()
        while len(written) == before and writers[0].is_alive():
            time.sleep(0.01)
        time.sleep(chance.uniform(0, 0.5))
        victim.kill()
        for writer in writers:
            writer.join()
        calls.end(node_lives=False)
        # The next import would otherwise wait for the lease to run out.
        tamper(database, "UPDATE imports SET held = 0")

    records = map(
        json.loads, command(binary, database, "export", "--format=jsonl", "--book=default").splitlines()
    )
    names = {it["contact"]["name"]["display"] for it in records if "contact" in it}
    batches = collections.Counter(name.split()[0] for name in names if name.startswith("Batch"))
    assert written and names >= set(written)
    assert batches.keys() >= set(imported) and set(batches.values()) <= {CARDS}
    assert "sound" in command(binary, database, "check")
    print(f"{kills} kills; {len(written)} writes and {len(imported)} of {len(begun)} imports acknowledged")


def test_a_locked_database_refuses_writes_and_no_call(tmp_path, node, load):
    one = node(database := tmp_path / "callerid.db")
    one.add("Ada", ADA)
    calls = load(one, door="calls")
    with closing(sqlite3.connect(database)) as books, closing(sqlite3.connect(f"{database}-calls")) as log:
        books.execute("BEGIN EXCLUSIVE")
        log.execute("BEGIN EXCLUSIVE")
        one.do("call", "report", ADA, "--id=meanwhile")
        assert node(database).name(ADA) == "Ada"
        with pytest.raises(Refused, match="503.*another write has held the database"):
            one.add("Ben", "202")
    one.add("Ben", "202")
    calls.end()
    assert "Ada" in one.do("calls", "--number", ADA)


@pytest.mark.parametrize("damage", ["cut", "overwritten"])
def test_a_damaged_file_is_named_costs_no_call_and_is_restored(
    damage, tmp_path, node, load, binary, eventually
):
    one = node(database := tmp_path / "callerid.db", "--cache=10")
    load(one).end()
    one.do("backup", tmp_path / "backup")
    assert one.stop() == 0
    one = node(database, "--cache=10", "--index-memory=0")
    calls, size = load(one, door="calls"), database.stat().st_size
    with open(database, "r+b") as file:
        file.seek(size // 3)
        file.truncate() if damage == "cut" else file.write(random.Random(1).randbytes(size // 2))

    eventually(lambda: one.metric("query_failures_total") > 0)
    checked = one.cli("check")
    assert checked.returncode == 1 and str(database) in checked.stdout and "restore" in checked.stderr
    assert one.cli("backup", tmp_path / "backup").returncode == 1
    assert calls.end()["incomplete"] > 0
    one.stop()
    assert "What was there is now" in command(binary, database, "restore", tmp_path / "backup", "--replace")
    assert "sound: 500 contacts" in command(binary, database, "check")


def test_a_damaged_call_log_costs_no_contact(tmp_path, node, binary, eventually):
    database, log = tmp_path / "callerid.db", tmp_path / "callerid.db-calls"
    command(binary, database, "contact", "add", "Ada", "--tel", ADA)
    whole = log.read_bytes()
    log.write_bytes(whole[:16384] + bytes(len(whole) - 16384))
    one = node(database)
    assert (
        one.rpc("report-call", request={"number": ADA, "deadline": "30s"})["call"]["caller"]["name"] == "Ada"
    )
    assert "Ada" in one.do("calls")
    eventually(lambda: one.metric("damaged_files") == 1)
    assert f"{log}.damaged_" in one.cli("check").stderr
    one.kill()
    for suffix in ["-wal", "-shm"]:
        (tmp_path / f"{log.name}{suffix}").unlink(missing_ok=True)
    for count, kept in enumerate([12288, 0], 2):
        log.write_bytes(whole[:kept] + bytes(len(whole) - kept))
        one = node(database)
        assert one.name(ADA) == "Ada" and len(one.rpc("get-server")["warnings"]) == count
        assert one.stop() == 0
