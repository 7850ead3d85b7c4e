"""A PostgreSQL server of a test's own, from Debian's package, on loopback."""

import itertools
import os
import signal
import subprocess
from pathlib import Path

PROGRAMS = max(Path("/usr/lib/postgresql").glob("*/bin"), default=Path())
# PostgreSQL refuses to run as root.
USER = "nobody" if os.geteuid() == 0 else None
NUMBERS = itertools.count()


class Cluster:
    def __init__(self, folder, port, primary=None):
        self.folder, self.port, self.host = folder, port, f"127.0.0.1:{port}"
        self.url = f"postgres://test@{self.host}"
        if primary:
            self.run(
                "pg_basebackup",
                "--dbname",
                f"{primary.url}/postgres",
                "-D",
                folder,
                "-R",
                "-N",
                "--checkpoint=fast",
            )
        else:
            # Not the C locale, so that anything which leans on the server's order of texts goes wrong.
            locale = ["--locale=C.UTF-8", "--locale-provider=icu", "--icu-locale=en"]
            self.run("initdb", "-D", folder, "--username=test", "--auth=trust", "--no-sync", *locale)
        self.configure(
            port=port,
            listen_addresses="127.0.0.1",
            unix_socket_directories="",
            fsync="off",
            max_connections=400,
        )

    def run(self, program, *words, check=True):
        subprocess.run(
            [PROGRAMS / program, *words],
            user=USER,
            cwd="/",
            stdout=subprocess.DEVNULL,
            timeout=120,
            check=check,
        )

    def configure(self, **settings):
        with open(self.folder / "postgresql.conf", "a") as file:
            file.writelines(f"{name} = '{value}'\n" for name, value in settings.items())

    def control(self, *words, check=True):
        self.run("pg_ctl", "-D", self.folder, "--log", self.folder / "log", *words, check=check)

    def start(self):
        self.control("start")
        return self

    def crash(self):
        if (self.folder / "postmaster.pid").exists():
            self.signal(signal.SIGCONT)
            self.control("stop", "--mode=immediate")

    def signal(self, number):
        """Signals the server with all its processes."""
        pid = (self.folder / "postmaster.pid").read_text().split()[0]
        os.kill(int(pid), number)
        subprocess.run(["pkill", f"-{number}", "--parent", pid], check=False)

    def sql(self, statement, database="postgres"):
        command = ["psql", "--no-psqlrc", "-At", f"{self.url}/{database}", "--command", statement]
        return subprocess.check_output(command, text=True, timeout=60).strip()

    def new_database(self):
        name = f"callerid{next(NUMBERS)}"
        self.sql(f"CREATE DATABASE {name}")
        return f"{self.url}/{name}"
