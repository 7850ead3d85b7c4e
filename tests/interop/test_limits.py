"""Input far past the limits is refused by name, under a cap on memory, and changes nothing. Lookups go on meanwhile."""

import itertools
import socket
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import grpc
import pytest
from hostile import FILES, MIB, json_list
from node import ENV, Refused, cards

ADA = "+12025550143"
CAPPED = ["prlimit", f"--data={512 * MIB}", "--cpu=120"]
COMMANDS = {name: (f"import --format={kind}", *rest) for name, (kind, *rest) in FILES.items()} | {
    "a list of rules": ("rule import --action=busy", lambda: b"201\n" * 150 * MIB, "31 MiB"),
    "a batch of writes": ("contact apply", lambda: b"x" * 600 * MIB, "MiB"),
    "a batch of empty writes": ("contact apply", lambda: b"{}\n" * 2_000_000, "1000"),
    "a photo": ("contact add A --photo", lambda: b"x" * 600 * MIB, "3 MiB"),
    "settings": ("book list --config", lambda: b"#" * 600 * MIB, "1 MiB"),
}


@pytest.mark.parametrize("case", COMMANDS)
def test_a_file_is_refused(case, local, binary, tmp_path):
    (words, content, limit), file = COMMANDS[case], tmp_path / "input"
    file.write_bytes(content())
    line = ["time", "--format=%M", *CAPPED, binary, "--db", tmp_path / "callerid.db", *words.split(), file]
    done = subprocess.run(line, env=ENV, capture_output=True, text=True, timeout=300, check=False)
    file.unlink()
    *said, kilobytes = done.stderr.splitlines()
    assert done.returncode in (1, 2) and limit in said[0].replace(",", ""), said
    assert int(kilobytes) < 300 * 1024
    assert "0 contacts" in local("check")


@pytest.fixture
def capped(node, load, tmp_path):
    """A server under the cap, which has to answer calls throughout the test."""
    server = node(tmp_path / "callerid.db", through=CAPPED)
    calls = load(server)
    yield server
    calls.end()


def raw(server, path, message):
    """The refusal of a gRPC request."""
    with grpc.insecure_channel(
        server.grpc.removeprefix("http://"), [("grpc.enable_http_proxy", 0)]
    ) as channel:
        with pytest.raises(grpc.RpcError) as refusal:
            channel.unary_unary(path)(message, timeout=90)
        return refusal.value.details()


def field(number, content):
    length, prefix = len(content), bytearray([number << 3 | 2])
    while length > 127:
        prefix.append(length & 127 | 128)
        length >>= 7
    return bytes([*prefix, length]) + content


def test_a_request_is_refused_before_it_is_decoded(capped):
    flood, phones = b"\x0a\x00" * 2_000_000, 9
    nested = field(1, field(1, field(1, field(phones, b"") * 9_000))) * 200
    for path, message, limit in [
        ("/callerid.v1.CallerIdService/BatchLookup", flood, "requests: has 2000000 entries"),
        ("/callerid.v1.ContactService/WriteContacts", flood, "writes: has 2000000 entries"),
        ("/callerid.v1.ContactService/WriteContacts", nested, "limit of 64 MiB"),
        ("/grpc.health.v1.Health/Check", field(1, b"x" * 4_000_000), "limit of 1024"),
    ]:
        with ThreadPoolExecutor(8) as pool:
            assert all(limit in it for it in pool.map(raw, [capped] * 8, [path] * 8, [message] * 8))
    for route, body, limit in [
        ("batch-lookup", json_list(b"requests", b"{}", 2_000_000), "over the limit of 1000"),
        ("write-contacts", json_list(b"writes", b"{}", 2_000_000), "over the limit of 1000"),
        ("lookup", json_list(b"unknown", b"[[]]", 1_000_000), "over the limit of 10000"),
        ("get-contact", b'"readMask":"%s"' % (b"a," * 3_000_000), "limit of 64 MiB"),
    ]:
        with pytest.raises(Refused, match=limit):
            capped.open(f"/v1/{route}", b"{%s}" % body)


def test_requests_in_flight_share_a_limit_that_spares_small_ones(capped, eventually):
    host, port = capped.http.removeprefix("http://").split(":")
    head = b"POST /v1/batch-lookup HTTP/1.1\r\nHost: localhost\r\nContent-Length: 6000000\r\n\r\n"
    large = b'{"number": "201"%s}' % (b" " * 5_000_000)

    def is_refused():
        try:
            capped.open("/v1/lookup", large).close()
        except Refused as refusal:
            return "429" in str(refusal) and "limit of 192 MiB" in str(refusal)

    with ExitStack() as stack:
        for _ in range(150):
            unfinished = stack.enter_context(socket.create_connection((host, int(port)), timeout=30))
            try:
                unfinished.sendall(head + b" " * 5_900_000)
            except OSError:
                continue
        eventually(is_refused)
        capped.add("Ada", ADA)
        assert capped.name(ADA) == "Ada"
    eventually(lambda: not is_refused())


@pytest.mark.parametrize("door", ["json", "grpc"])
def test_replies_that_nobody_reads_share_it_too(door, capped, eventually):
    capped.add("x" * 3_000, "201")
    host, port = capped.http.removeprefix("http://").split(":")
    batch = b"{%s}" % json_list(b"requests", b'{"number":"201"}', 1_000)
    route, kind, body = b"/v1/batch-lookup", b"application/json", batch
    if door == "grpc":
        message = field(1, field(1, b"201")) * 1_000
        route, kind = b"/callerid.v1.CallerIdService/BatchLookup", b"application/grpc-web"
        body = b"\0" + len(message).to_bytes(4) + message
    head = b"POST %s HTTP/1.1\r\nHost: localhost\r\nContent-Type: %s\r\nContent-Length: %d\r\n\r\n"

    def is_refused():
        try:
            capped.open("/v1/batch-lookup", batch).read()
        except Refused as refusal:
            return "429" in str(refusal) and "the reply" in str(refusal)

    with ExitStack() as stack:
        for _ in range(90):
            unread = stack.enter_context(socket.socket())
            unread.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4096)
            unread.settimeout(60)
            unread.connect((host, int(port)))
            unread.sendall(head % (route, kind, len(body)) + body)
            unread.recv(12)
        assert is_refused()
        assert capped.name("201").startswith("xxx")
    eventually(lambda: not is_refused())


def test_imports_in_flight_share_it_too(capped, tmp_path):
    cases = ["YAML's entities", "JSON's groups", "XML's fields", "YAML's list as a key"]
    for index, case in enumerate(cases):
        (tmp_path / str(index)).write_bytes(FILES[case][1]())
    with ThreadPoolExecutor(4) as pool:
        for turn in [[0, 0, 0, 0], [0, 1, 2, 3]]:
            uploads = pool.map(
                lambda it: capped.cli("import", f"--format={FILES[cases[it]][0]}", tmp_path / str(it)), turn
            )
            assert all(done.returncode == 1 and "limit" in done.stderr for done in uploads)
    capped.do("import", "-", input=cards({ADA: "Ada"}))


def test_writes_that_wait_take_no_thread_each(capped):
    numbers = itertools.count()
    with ThreadPoolExecutor(300) as pool:
        list(pool.map(lambda _: capped.add("Ada", f"+4420{next(numbers):08}"), range(600)))
    with open(f"/proc/{capped.process.pid}/status") as status:
        assert int(next(line for line in status if line.startswith("Threads")).split()[1]) < 100
