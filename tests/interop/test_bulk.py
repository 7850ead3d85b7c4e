"""Imports and migrations are killed on both databases. KILLS says how often."""

import collections
import itertools
import os
import re
import shutil
import subprocess
import time
from pathlib import Path

from node import command, tamper


def crowd(path, edition, count):
    """The first half are the same people in every edition, and the others are new."""
    uids = (index if 2 * index < count else f"{edition}-{index}" for index in range(count))
    path.write_text(
        "".join(
            f"BEGIN:VCARD\nVERSION:3.0\nUID:{uid}\nFN:{edition} {index}\nTEL:+4420{index:08}\nEND:VCARD\n"
            for index, uid in enumerate(uids)
        )
    )
    return path


def test_a_replacement_that_is_killed_at_any_moment_is_whole_or_absent(database, binary, start, tmp_path):
    count, kills, outcomes = 1500, int(os.environ.get("KILLS", "4")), []

    def replace(edition):
        file = crowd(tmp_path / "crowd.vcf", edition, count)
        return start(
            binary, "--db", database, "import", file, "--replace", "--force", stdout=subprocess.DEVNULL
        )

    assert replace("First").wait() == 0
    began, last = time.monotonic(), "Second"
    assert replace(last).wait() == 0
    length = time.monotonic() - began
    for turn in range(kills):
        victim = replace(edition := f"Edition{turn}")
        time.sleep(length * (turn + 0.5) / kills)
        victim.kill()
        victim.wait()
        names = re.findall(r"^FN:(\w+)", command(binary, database, "export", "--format=vcard"), re.MULTILINE)
        assert collections.Counter(names) in [{last: count}, {edition: count}]
        outcomes.append((last := names[0]) == edition)
        assert "sound" in command(binary, database, "check")
        # The next would otherwise wait for its lease to run out.
        tamper(database, "UPDATE imports SET held = 0")
    assert replace("Last").wait() == 0
    assert f"sound: {count} contacts" in command(binary, database, "check")
    print(f"{sum(outcomes)} of {kills} were whole, and the others absent")


def test_a_server_clears_away_a_killed_import_and_a_token_is_revoked_beside_one(
    database, node, binary, start, tmp_path, eventually
):
    one = node(database)
    secret = one.do("token", "create", "leaked", "--scope=read")
    scraper = command(binary, database, "token", "create", "scraper", "--scope=lookup").split()[0]
    victim = start(
        binary, "--db", database, "import", crowd(tmp_path / "crowd.vcf", "Ghost", 30_000), "--book=new"
    )
    eventually(lambda: tamper(database, "SELECT count(*) FROM contacts") != "0")
    command(binary, database, "token", "remove", "leaked")
    assert victim.poll() is None
    victim.kill()
    eventually(lambda: one.cli("book", "list", f"--token={secret}").returncode)
    eventually(lambda: one.metric("unfinished_imports", scraper) == 1)
    assert "new" not in command(binary, database, "book", "list")
    tamper(database, "UPDATE imports SET held = 0")
    eventually(
        lambda: (
            tamper(database, "SELECT (SELECT count(*) FROM imports) + (SELECT count(*) FROM books)") == "1"
        )
    )
    assert tamper(database, "SELECT count(*) FROM contacts") == "0"
    assert "sound: 0 contacts" in command(binary, database, "check")


def test_a_migration_that_is_killed_is_made_again(database, binary, start, root):
    released = root / "tests/fixtures/format-1"
    if isinstance(database, Path):
        shutil.copy(released / "test.db", database)
    else:
        tamper(database, (released / "postgres.sql").read_text())
    # Rows of no contact, which make the migration take long enough to be caught.
    tamper(
        database,
        """WITH RECURSIVE ids (id) AS (SELECT 1000 UNION ALL SELECT id + 1 FROM ids WHERE id < 200000)
           INSERT INTO listings SELECT id, 1, 'g' || (id % 977), 'f' || (id % 991), '', '', '', '' FROM ids""",
    )
    version = "SELECT format FROM formats WHERE part = 'contacts'"
    for turn in itertools.count(1):
        victim = start(binary, "--db", database, "book", "list", stdout=subprocess.DEVNULL)
        time.sleep(0.02 * 1.5**turn)
        victim.kill()
        victim.wait()
        if tamper(database, version) == "2":
            break
        assert tamper(database, "SELECT count(*) FROM listings WHERE contact_id >= 1000") == "199001"
    assert turn > 1
    for table in ["listings", "given_order", "family_order"]:
        tamper(database, f"DELETE FROM {table} WHERE contact_id >= 1000")
    assert "sound: 5 contacts" in command(binary, database, "check")
