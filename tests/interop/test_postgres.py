"""PostgreSQL as the database: the suites that run on SQLite, and how a connection is made."""

import os
import shutil
import socket
import subprocess

from cluster import USER
from node import command


def test_the_suites_pass_on_it_too(postgres, built, root):
    env = os.environ | {"CALLERID_TEST_POSTGRES": postgres().start().url}
    suites = ["--test=store", "--test=calls", "--test=service"]
    subprocess.run(
        ["cargo", "test", "--quiet", "--workspace", *suites], cwd=root, env=env, timeout=1800, check=True
    )


def test_tls_and_passwords_mean_what_they_do_to_libpq(postgres, binary):
    cluster = postgres()
    for name in ["server", "other", "client"]:
        subject = ["-subj", f"/CN={name}", "-addext", "subjectAltName=DNS:localhost"]
        files = ["-out", cluster.folder / f"{name}.crt", "-keyout", cluster.folder / f"{name}.key"]
        subprocess.run(
            [
                "openssl",
                "req",
                "-x509",
                "-nodes",
                "-newkey",
                "ec",
                "-pkeyopt",
                "ec_paramgen_curve:P-256",
                *subject,
                *files,
            ],
            capture_output=True,
            check=True,
        )
        if USER:
            shutil.chown(cluster.folder / f"{name}.key", USER)
    cluster.configure(ssl="on", ssl_ca_file="client.crt")
    rules = [
        "host all test 127.0.0.1/32 trust",
        "hostssl all client 127.0.0.1/32 cert",
        "hostssl all ann 127.0.0.1/32 scram-sha-256",
    ]
    (cluster.folder / "pg_hba.conf").write_text("\n".join(rules))
    cluster.start().sql("CREATE USER ann PASSWORD 'p@ss'; CREATE USER client IN ROLE ann")
    cluster.sql("CREATE DATABASE ids OWNER ann")
    ours, other = (f"sslrootcert={cluster.folder}/{name}.crt" for name in ["server", "other"])
    identity = f"sslcert={cluster.folder}/client.crt&sslkey={cluster.folder}/client.key"

    for login, host, parameters, refusal in [
        ("ann:p%40ss", "127.0.0.1", "", None),
        ("ann:p%40ss", "127.0.0.1", "sslmode=require&channel_binding=require", None),
        ("ann:p%40ss", "127.0.0.1", f"sslmode=verify-ca&{ours}", None),
        ("ann:p%40ss", "localhost", f"sslmode=verify-full&{ours}", None),
        ("client", "localhost", identity, None),
        ("client", "localhost", "", "certificate"),
        ("ann:p%40ss", "127.0.0.1", f"sslmode=verify-full&{ours}", "not valid for name"),
        ("ann:p%40ss", "localhost", f"sslmode=require&{other}", "invalid peer certificate"),
        ("ann:p%40ss", "localhost", "sslmode=verify-full", "invalid peer certificate"),
        ("ann:p%40ss", "localhost", "sslmode=disable", "no encryption"),
        ("ann:wr0ng", "localhost", "", "password authentication failed"),
    ]:
        url = f"postgres://{login}@{host}:{cluster.port}/ids?{parameters}"
        said = command(binary, url, "book", "list", "--log=trace", status=1 if refusal else 0)
        assert (refusal or "default") in said and "p%40ss" not in said and "wr0ng" not in said, said
    assert "default" in command(
        binary, f"postgres://ann@{cluster.host}/ids", "book", "list", env={"PGPASSWORD": "p@ss"}
    )


def test_a_database_that_cannot_be_used_is_refused_with_the_cause(postgres, binary):
    cluster = postgres().start()
    cluster.sql("CREATE DATABASE latin ENCODING 'LATIN1' LOCALE 'C' LOCALE_PROVIDER libc TEMPLATE template0")
    cluster.sql("CREATE SCHEMA callerid; CREATE TABLE callerid.theirs ()")
    for database, parameters, cause in [
        ("missing", "", "does not exist; create it with `createdb"),
        ("latin", "", "ENCODING 'UTF8'"),
        ("postgres", "", "not a callerid database"),
        ("postgres", "sslmode=require", "does not support TLS"),
    ]:
        assert cause in command(binary, f"{cluster.url}/{database}?{parameters}", "book", "list", status=1)
    assert "createuser" in command(
        binary, f"postgres://nobody@{cluster.host}/postgres", "book", "list", status=1
    )


def test_pgbouncer_serves_in_session_mode_and_is_named_in_transaction_mode(
    postgres, binary, start, free_port, eventually
):
    cluster, port = postgres().start(), free_port()
    cluster.sql("CREATE DATABASE ids")
    pools = "".join(
        f"{mode} = host=127.0.0.1 port={cluster.port} dbname=ids user=test pool_mode={mode}\n"
        for mode in ["session", "transaction"]
    )
    (cluster.folder / "pgbouncer.ini").write_text(
        f"[databases]\n{pools}[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {port}\nauth_type = any\nunix_socket_dir =\n"
    )
    start("pgbouncer", "--quiet", cluster.folder / "pgbouncer.ini", user=USER)
    eventually(lambda: socket.create_connection(("127.0.0.1", port)).close() is None)
    for _ in range(2):
        assert "default" in command(binary, f"postgres://test@127.0.0.1:{port}/session", "book", "list")
    assert "pool_mode = session" in command(
        binary, f"postgres://test@127.0.0.1:{port}/transaction", "book", "list", status=1
    )
