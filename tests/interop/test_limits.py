"""Files far past the limits are refused by name, under a cap on memory and processor time, and change nothing."""

import io
import resource
import subprocess
import zipfile

import pytest
from node import ENV

MIB = 1 << 20
CARD = b"BEGIN:VCARD\nFN:A\n"


def workbook(strings):
    parts = {
        "[Content_Types].xml": b"<Types/>",
        "xl/workbook.xml": b"<workbook/>",
        "xl/sharedStrings.xml": strings,
    }
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def aliases():
    levels = (
        b"a%d: &a%d [%s]\n" % (level, level, b",".join([b"*a%d" % (level - 1)] * 9)) for level in range(1, 30)
    )
    return b"a0: &a0 x\n" + b"".join(levels)


CASES = {
    "a line": ("import --format=vcard", lambda: CARD + b"NOTE:" + b"x" * 600 * MIB, "8 MiB"),
    "a folded line": (
        "import --format=vcard",
        lambda: CARD + b"NOTE:x\n" + (b" " + b"x" * 999 + b"\n") * 100_000,
        "8 MiB",
    ),
    "parameters": ("import --format=vcard", lambda: CARD + b"TEL" + b";A=b" * MIB + b":1\n", "16"),
    "properties": ("import --format=vcard", lambda: CARD + b"TEL:1\n" * 10 * MIB, "10000"),
    "cards in cards": ("import --format=vcard", lambda: b"BEGIN:VCARD\n" * MIB, "line"),
    "columns": ("import --format=csv", lambda: b"Name,Phone" + b",a" * MIB + b"\n", "16384"),
    "an open quote": (
        "import --format=csv",
        lambda: b'Name,Phone\n"' + (b"x" * 999 + b"\n") * 600_000,
        "line 2",
    ),
    "LDIF": ("import --format=ldif", lambda: b"dn: cn=a\n" + b"mail: a@b\n" * 2 * MIB, "16 MiB"),
    "XML's size": ("import --format=xml", lambda: b"<phonebook>" + b" " * 600 * MIB, "64 MiB"),
    "XML's depth": ("import --format=xml", lambda: b"<a>" * MIB, "32"),
    "XML's elements": (
        "import --format=xml",
        lambda: b"<phonebook><contact>" + b"<a>1</a>" * MIB,
        "10000",
    ),
    "YAML's aliases": ("import --format=contacto", aliases, "1 MiB"),
    "YAML's depth": ("import --format=contacto", lambda: b"- " * MIB, "line 1"),
    "JSON's size": ("import --format=jsonl", lambda: b'{"contact": {"notes": "' + b"x" * 600 * MIB, "64 MiB"),
    "JSON's depth": ("import --format=jsonl", lambda: b'{"contact": ' + b"[" * MIB, "line 1"),
    "a workbook's texts": ("import --format=xlsx", lambda: workbook(b"<sst>" + b" " * 600 * MIB), "128 MiB"),
    "a list of rules": ("rule import --action=busy", lambda: b"201\n" * 150 * MIB, "31 MiB"),
    "a batch of writes": ("contact apply", lambda: b"x" * 600 * MIB, "MiB"),
    "a photo": ("contact add A --photo", lambda: b"x" * 600 * MIB, "3 MiB"),
    "settings": ("book list --config", lambda: b"#" * 600 * MIB, "1 MiB"),
}


def cap():
    resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
    # The allocator reserves far more than it uses, so memory is judged by its peak instead.
    resource.setrlimit(resource.RLIMIT_DATA, (4096 * MIB, 4096 * MIB))


@pytest.mark.parametrize("case", CASES)
def test_it_is_refused(case, local, binary, tmp_path):
    (words, content, limit), file = CASES[case], tmp_path / "input"
    file.write_bytes(content())
    line = ["time", "--format=%M", binary, "--db", tmp_path / "callerid.db", *words.split(), file]
    done = subprocess.run(
        line, env=ENV, preexec_fn=cap, capture_output=True, text=True, timeout=300, check=False
    )
    file.unlink()
    *said, kilobytes = done.stderr.splitlines()
    assert done.returncode in (1, 2) and limit in said[0].replace(",", ""), said
    assert int(kilobytes) < 400 * 1024
    assert "0 contacts" in local("check")
