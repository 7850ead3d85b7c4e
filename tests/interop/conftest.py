"""The built server, for tests against real peers. Everything stays on loopback."""

import json
import os
import socket
import subprocess
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest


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
    env = {name: value for name, value in os.environ.items() if not name.startswith("CALLERID_")}

    @contextmanager
    def running(command, **options):
        with subprocess.Popen(command, env=env, cwd=tmp_path, text=True, **options) as process:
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
        server = start(binary, "serve", "--demo", *doors, *flags, stdout=subprocess.PIPE)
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
    env = {name: value for name, value in os.environ.items() if not name.startswith("CALLERID_")}

    def local(*words, status=0):
        command = [binary, "--db", tmp_path / "callerid.db", *words]
        done = subprocess.run(command, env=env, capture_output=True, text=True, timeout=120, check=False)
        assert done.returncode == status, done.stdout + done.stderr
        return done.stdout + done.stderr

    local("account", "set", "default", "--region=US")
    return local


@pytest.fixture
def caller(local):
    """Looks a number up there, however slow the machine is."""
    return lambda number: json.loads(local("lookup", number, "--deadline=30000", "--json"))["caller"]


@pytest.fixture
def free_port():
    """Gives a port for a peer that cannot choose its own."""

    def free_port():
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            return probe.getsockname()[1]

    return free_port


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
