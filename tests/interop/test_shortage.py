"""The disk is full or read-only, or file descriptors run out. Callers are still named, and a backup can be taken."""

import os
import resource
import shutil
import socket
import sqlite3
import subprocess
from contextlib import ExitStack, closing
from pathlib import Path

import pytest
from node import ENV, Refused, cards, command

ADA = "+12025550143"


class Disk:
    """A small file system, which only the programs that are started `through` it have at its `path`."""

    def __init__(self, path, start):
        path.mkdir()
        mount = 'mount -t tmpfs -o size=24m none "$0" && echo mounted && exec sleep infinity'
        holder = start(
            "unshare", "--map-root-user", "--mount", "sh", "-c", mount, path, stdout=subprocess.PIPE
        )
        if not holder.stdout.readline():
            pytest.skip("a process cannot mount a file system of its own here")
        self.path, self.outside = path, Path(f"/proc/{holder.pid}/root{path}")
        self.through = ["nsenter", f"--target={holder.pid}", "--user", "--mount", "--preserve-credentials"]

    def run(self, *line, status=0):
        done = subprocess.run(
            [*self.through, *line], env=ENV, capture_output=True, text=True, timeout=120, check=False
        )
        assert done.returncode == status, done.stdout + done.stderr
        return done.stdout + done.stderr

    def fill(self):
        with pytest.raises(OSError, match="No space"), open(self.outside / "filler", "wb") as file:
            file.write(bytes(25 << 20))

    def empty(self):
        (self.outside / "filler").unlink()

    def free(self):
        space = os.statvfs(self.outside)
        return space.f_bavail * space.f_frsize


@pytest.fixture
def disk(tmp_path, start):
    return Disk(tmp_path / "disk", start)


def test_a_full_disk_refuses_writes_and_no_call(disk, node, load, eventually):
    one = node(disk.path / "callerid.db", through=disk.through)
    one.add("Ada", ADA)
    calls, written = load(one, door="calls"), 0
    disk.fill()
    with pytest.raises(Refused, match="503.*DISK_FULL"):
        for written in range(2000):
            one.add(f"Single {written}", f"+4420{written:08}")
    assert "No space left" in one.cli("import", "-", input=cards({"202": "Ben"})).stderr
    one.do("call", "report", ADA, "--id=meanwhile")
    eventually(lambda: one.metric("unsaved_calls") > 50)
    assert one.cli("calls").returncode == 0

    disk.empty()
    one.add("Ben", "202")
    calls.end()
    assert "Ada" in one.do("calls", "--number", ADA)
    assert f"sound: {502 + written} contacts" in one.do("check")


@pytest.mark.parametrize("fault", ["full", "read-only"])
@pytest.mark.parametrize("left", ["stopped", "killed", "killed, without indexes", "without a call log"])
def test_it_starts_names_callers_and_backs_up_without_writing(
    fault, left, disk, node, binary, tmp_path, eventually
):
    one = node(database := disk.path / "callerid.db", through=disk.through)
    one.add("Ada", ADA)
    one.kill() if left.startswith("killed") else one.stop()
    for file in disk.outside.glob(
        {"killed, without indexes": "*-shm", "without a call log": "*-calls"}.get(left, "none")
    ):
        file.unlink()
    disk.fill() if fault == "full" else disk.run("mount", "-o", "remount,ro", disk.path)
    cause = "disk is full" if fault == "full" else "read-only"

    local = [binary, "--db", database]
    assert disk.run(*local, "lookup", ADA, "--deadline=30s").startswith("Ada")
    disk.run(*local, "backup", tmp_path / "local")
    assert "its disk is full" in disk.run(*local, "backup", disk.path / "b", status=1) or fault != "full"
    assert cause in disk.run(*local, "contact", "add", "Ben", "--tel=202", status=1)

    one = node(database, through=disk.through)
    assert (
        one.rpc("report-call", request={"number": ADA, "deadline": "30s"})["call"]["caller"]["name"] == "Ada"
    )
    one.do("backup", tmp_path / "remote")
    with pytest.raises(Refused, match=f"503.*{cause}"):
        one.add("Ben", "202")
    eventually(lambda: one.text("/readyz") == "degraded")
    for backup in ["local", "remote"]:
        assert "1 contact" in command(binary, tmp_path / f"{backup}.db", "restore", tmp_path / backup)

    if fault == "full":
        disk.empty()
        eventually(lambda: one.text("/readyz") == "ok")
        one.add("Ben", "202")
        assert one.name("202") == "Ben" and "Ada" in disk.run(*local, "calls")


def test_an_index_of_numbers_read_by_older_rules_waits_for_room(disk, root, binary):
    shutil.copy(root / "tests/fixtures/format-1/test.db", disk.outside)
    disk.fill()
    contacts = [*disk.through, binary, "--db", disk.path / "test.db", "contact", "list"]
    refused = subprocess.run(contacts, capture_output=True, text=True, timeout=60, check=False)
    assert refused.returncode == 1 and "disk is full" in refused.stderr
    disk.empty()
    assert "Ada" in subprocess.check_output(contacts, text=True, timeout=60)


def test_an_older_format_is_read_on_a_full_disk_and_reindexed_when_there_is_room(
    disk, node, root, tmp_path, eventually
):
    node(tmp_path / "new.db").stop()
    with closing(sqlite3.connect(tmp_path / "new.db")) as database:
        [(keys,)] = database.execute("SELECT key_version FROM state")
    copy = shutil.copy(root / "tests/fixtures/format-1/test.db", tmp_path)
    # Nobody has the secret of its token.
    with closing(sqlite3.connect(copy)) as database, database:
        database.execute("UPDATE state SET guarded = 0")
        # Its plain numbers have the same keys today, so only the rest of its index is out of date.
        database.execute("UPDATE state SET key_version = ?", ["0" + keys[keys.index("-") :]])
    shutil.copy(copy, disk.outside)
    disk.fill()
    one = node(disk.path / "test.db", through=disk.through)
    assert one.rpc("list-contacts")["contacts"]
    disk.empty()
    eventually(lambda: one.text("/readyz") == "ok" and one.cli("contact", "add", "Ben").returncode == 0)
    assert "sound" in one.do("check")


def test_an_import_that_fills_the_disk_gives_its_space_back(disk, node):
    one = node(disk.path / "callerid.db", through=disk.through)
    one.add("Ada", ADA)
    free = disk.free()
    crowd = cards({f"+4420{index:08}": f"Person {index} {'x' * 200}" for index in range(20_000)})
    assert "disk is full" in one.cli("import", "-", input=crowd).stderr
    assert disk.free() > free - (1 << 20)
    one.add("Ben", "202")
    assert "sound: 2 contacts" in one.do("check")


@pytest.mark.parametrize(("descriptors", "door", "count"), [(1024, "ldap", 1030), (16384, "http", 4100)])
def test_silent_sockets_shut_no_door(descriptors, door, count, node, local, free_port, tmp_path):
    _, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (most, most))
    local("contact", "add", "Ada", "--tel", ADA)
    secret, ldap = local("token", "create", "desk", "--scope=read").split()[0], free_port()
    limited = ["prlimit", f"--nofile={min(descriptors, most)}"]
    one = node(tmp_path / "callerid.db", f"--ldap=127.0.0.1:{ldap}", through=limited)
    port = ldap if door == "ldap" else int(one.http.rsplit(":", 1)[1])
    with ExitStack() as stack:
        for _ in range(count):
            stack.enter_context(socket.create_connection(("127.0.0.1", port), timeout=30))
        assert one.lookup(ADA, secret)["caller"]["name"] == "Ada"
        assert "Ada" in one.do("export", "--format=vcard", f"--token={secret}")
        search = [
            "ldapsearch",
            "-x",
            "-H",
            f"ldap://127.0.0.1:{ldap}",
            "-D",
            "cn=desk",
            "-w",
            secret,
            "-b",
            "dc=callerid",
            "(cn=Ada)",
        ]
        assert "cn: Ada" in subprocess.check_output(search, text=True, timeout=60)
