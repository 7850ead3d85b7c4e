"""The built server, for tests against real peers. Everything stays on loopback."""

import json
import os
import subprocess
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
def demo(binary):
    """The address of a running `callerid serve --demo`."""
    env = {name: value for name, value in os.environ.items() if not name.startswith("CALLERID_")}
    command = [binary, "serve", "--demo", "--grpc", "127.0.0.1:0"]
    with subprocess.Popen(command, env=env, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = server.stdout.readline().split("://")[1].strip()
            assert any("Ctrl-C" in line for line in server.stdout)
            yield address
        finally:
            server.terminate()
