"""The built server, for tests against real peers. Everything stays on loopback."""

import functools
import http.server
import itertools
import json
import shutil
import socket
import subprocess
import tempfile
import threading
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest
from cluster import USER, Cluster
from node import ENV, OPENER, Load, Node, cards, command
from pbx.office import Office
from receivers import MailServer


@pytest.fixture(scope="session")
def root():
    return Path(__file__).parents[2]


@pytest.fixture(scope="session")
def built(root):
    """Finds a program or an example of the workspace by name."""
    build = ["cargo", "build", "--quiet", "--workspace", "--all-targets", "--message-format=json"]
    artifacts = map(json.loads, subprocess.check_output(build, cwd=root).splitlines())
    programs = [it for it in artifacts if it.get("executable") and not it["profile"]["test"]]
    return {it["target"]["name"]: it["executable"] for it in programs}


@pytest.fixture(scope="session")
def binary(built):
    return built["callerid"]


@pytest.fixture
def start(tmp_path):
    """Starts a program that is stopped when the test ends."""

    @contextmanager
    def running(command, **options):
        with subprocess.Popen(command, env=ENV, cwd=tmp_path, text=True, **options) as process:
            try:
                yield process
            finally:
                process.terminate()

    with ExitStack() as stack:
        yield lambda *command, **options: stack.enter_context(running(command, **options))


@pytest.fixture
def serve(binary, start):
    """Starts `callerid serve --demo` with every door open, and gives each door's address by name."""

    def serve(*flags):
        doors = [f"--{door}=127.0.0.1:0" for door in ["grpc", "http", "agi", "sip", "ldap"]]
        server = start(binary, "serve", "--demo", "--demo-pause=0", *doors, *flags, stdout=subprocess.PIPE)
        lines = [server.stdout.readline().split() for _ in doors]
        assert any("Ctrl-C" in line for line in server.stdout)
        return {words[4].lower(): words[6].split("://")[1] for words in lines}

    return serve


@pytest.fixture
def doors(serve):
    return serve()


@pytest.fixture
def demo(doors):
    """The gRPC address of a running demo."""
    return doors["grpc"]


@pytest.fixture
def cli(binary, demo):
    """Runs a command against the demo."""
    return lambda *words: subprocess.check_output([binary, "--server", demo, *words], text=True, timeout=60)


@pytest.fixture
def local(binary, tmp_path):
    """Runs a command on a database of its own, in the US. It has to end with `status`, and gives what it said."""
    local = functools.partial(command, binary, tmp_path / "callerid.db")
    local("account", "set", "default", "--region=US")
    return local


@pytest.fixture
def caller(local):
    """Looks a number up there, however slow the machine is."""
    return lambda number: json.loads(local("lookup", number, "--deadline=30s", "--json"))["caller"]


@pytest.fixture(scope="session")
def free_port():
    """Gives a port for a peer that cannot choose its own. The next one up is free too: baresip takes it for TLS.

    None is given twice, and all lie below those that Linux hands out, so no connection takes one before its peer does.
    """

    def is_free(port, kind):
        with socket.socket(type=kind) as probe:
            try:
                probe.bind(("127.0.0.1", port))
            except OSError:
                return False
            return True

    kinds = [socket.SOCK_STREAM, socket.SOCK_DGRAM]
    ports = (
        port
        for port in range(20_000, 32_768, 2)
        if all(is_free(it, kind) for it in [port, port + 1] for kind in kinds)
    )
    return lambda: next(ports)


@pytest.fixture
def eventually():
    """Waits until a function gives something, and does not fail to connect."""

    def eventually(attempt):
        deadline = time.monotonic() + 30
        while time.monotonic() < deadline:
            try:
                if result := attempt():
                    return result
            except OSError:
                pass
            time.sleep(0.05)
        pytest.fail("it never happened")

    return eventually


@pytest.fixture
def postgres(free_port):
    """Makes PostgreSQL servers, which are not started yet. Given a primary, one is its standby."""
    folder, made = Path(tempfile.mkdtemp(prefix="callerid-")), []
    if USER:
        shutil.chown(folder, USER)

    def postgres(primary=None):
        made.append(Cluster(folder / str(len(made)), free_port(), primary))
        return made[-1]

    yield postgres
    for cluster in made:
        cluster.crash()
    shutil.rmtree(folder)


@pytest.fixture
def node(built, start):
    """Starts a server on a database."""
    return lambda *words, **options: Node(built, start, *words, **options).ready()


@pytest.fixture
def load(tmp_path, eventually):
    """Puts a node under load from contacts and strangers, after giving its database those contacts if need be."""
    known = {f"+1202556{index:04}": f"Known {index}" for index in range(500)}
    callers, numbers = tmp_path / "callers", itertools.count()
    callers.write_text(
        "".join(f"{number}\t{name}\n{number.replace('556', '557', 1)}\t\n" for number, name in known.items())
    )

    def load(node, **options):
        if not node.name("+12025560000"):
            node.do("import", "-", "--book=known", input=cards(known))
        return Load(node, callers, tmp_path / f"load{next(numbers)}.json", eventually, **options)

    return load


@pytest.fixture
def outside():
    """A web server that gives a name for any number, or a card at /book.vcf, and notes what it was asked."""

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            server.asked.append(self.path)
            body = (cards({"301": "Stan Staff"}) if self.path == "/book.vcf" else "Olive Outside").encode()
            self.send_response(200)
            self.send_header("Content-Length", len(body))
            self.end_headers()
            self.wfile.write(body)

    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.asked, server.url = [], f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever).start()
        yield server
        server.shutdown()


@pytest.fixture
def mail_server(free_port, tmp_path):
    """Makes SMTP servers, which are not started yet."""
    with ExitStack() as stack:

        def mail_server(security="none"):
            server = MailServer(free_port(), tmp_path, security)
            stack.callback(server.stop)
            return server

        yield mail_server


@pytest.fixture
def oauth_server(root, start, free_port, eventually):
    """Starts oidc-provider, and gives its URL."""

    def oauth_server(*redirect_uris):
        port = free_port()
        start("node", root / "tests/interop/peers/oauth.js", str(port), *redirect_uris)
        eventually(lambda: OPENER.open(f"http://127.0.0.1:{port}/issued", timeout=30).read())
        return f"http://127.0.0.1:{port}"

    return oauth_server


@pytest.fixture
def office(root, local, node, start, free_port, eventually, tmp_path):
    """A line and two desks, for a real Asterisk to tell of their calls. Its socket has to have a short path."""
    with tempfile.TemporaryDirectory(prefix="pbx-", ignore_cleanup_errors=True) as folder:
        office = Office(root, local, node, start, free_port, eventually, tmp_path, Path(folder))
        yield office
        if office.is_open:
            print(office.asterisk.log())
            office.asterisk.kill()


@pytest.fixture(params=["sqlite", "postgres"])
def database(request, tmp_path, postgres):
    """A place for a new database, of each kind."""
    return tmp_path / "callerid.db" if request.param == "sqlite" else postgres().start().new_database()


@pytest.fixture
def play(tmp_path, free_port):
    """Has SIPp play a scenario, and fails unless every call follows it."""

    def play(address, scenario, *flags):
        (tmp_path / "call.xml").write_text(scenario)
        local = f"-i 127.0.0.1 -bind_local -p {free_port()} -mi 127.0.0.1 -ci 127.0.0.1".split()
        command = ["sipp", address, "-sf", "call.xml", *local, "-nostdin", "-timeout", "30", "-timeout_error"]
        done = subprocess.run(
            [*command, *flags], cwd=tmp_path, capture_output=True, text=True, timeout=60, check=False
        )
        assert done.returncode == 0, done.stderr

    return play
