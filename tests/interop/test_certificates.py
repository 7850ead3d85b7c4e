"""Certificates as OpenSSL makes them for private servers, and our own when they are renewed."""

import http.server
import shutil
import ssl
import subprocess
import threading

import pytest
from cluster import USER
from node import ENV, cards, command


def make(folder, name, kind):
    """Gives a certificate and its key. None has a subjectAltName."""
    new = f"req -nodes -newkey rsa:2048 -keyout {name}.key -subj /CN=localhost"
    lines = {
        "self-signed": [f"{new} -x509 -out {name}.crt"],
        "first version": [f"{new} -out csr", f"x509 -req -in csr -signkey {name}.key -out {name}.crt"],
    }[kind]
    for line in lines:
        subprocess.run(["openssl", *line.split()], cwd=folder, check=True, capture_output=True, timeout=60)
    return folder / f"{name}.crt", folder / f"{name}.key"


@pytest.mark.parametrize("version", [ssl.TLSVersion.TLSv1_2, ssl.TLSVersion.TLSv1_3])
@pytest.mark.parametrize("kind", ["self-signed", "first version"])
def test_the_very_certificate_that_was_given_is_trusted_and_no_other(local, tmp_path, kind, version):
    (tmp_path / "book.vcf").write_text(cards({"301": "Stan Staff"}))
    own, other = (make(tmp_path, name, kind) for name in ["own", "other"])
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.maximum_version = version
    context.load_cert_chain(*own)

    def handler(*request):
        return http.server.SimpleHTTPRequestHandler(*request, directory=tmp_path)

    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        server.socket = context.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        for trusted in [f"--server-ca={other[0]}", "--server-ca="]:
            local("sync", "set", "staff", f"--url=https://127.0.0.1:{server.server_port}/book.vcf", trusted)
            assert "--server-ca" in local("sync", "run", "staff", status=1)
        local("sync", "set", "staff", f"--server-ca={own[0]}")
        assert local("sync", "run", "staff").startswith("done: 1 added")
        server.shutdown()


@pytest.mark.parametrize("kind", ["self-signed", "first version"])
def test_postgresql_takes_them_as_libpq_does(postgres, binary, kind):
    cluster = postgres()
    (own, key), (other, _) = (make(cluster.folder, name, kind) for name in ["server", "other"])
    if USER:
        shutil.chown(key, USER)
    cluster.configure(ssl="on")
    cluster.start().sql("CREATE DATABASE ids")
    for host, parameters in [
        ("127.0.0.1", "sslmode=prefer&gssencmode=disable&client_encoding=UTF8&keepalives_count=5"),
        ("127.0.0.1", "sslmode=require"),
        ("127.0.0.1", f"sslmode=verify-ca&sslrootcert={own}"),
        ("127.0.0.1", f"sslmode=verify-ca&sslrootcert={other}"),
        ("127.0.0.1", f"sslmode=verify-full&sslrootcert={own}"),
        ("localhost", f"sslmode=verify-full&sslrootcert={own}"),
    ]:
        url = f"postgres://test@{host}:{cluster.port}/ids?{parameters}"
        libpq = subprocess.run(
            ["psql", url, "--command=SELECT 1"], capture_output=True, timeout=60, check=False
        )
        command(binary, url, "book", "list", status=min(libpq.returncode, 1))


def test_a_renewed_certificate_is_used_without_a_restart(node, binary, tmp_path, eventually):
    old, new, live = (make(tmp_path, name, "self-signed") for name in ["old", "new", "live"])
    for source, target in zip(old, live, strict=True):
        shutil.copy(source, target)
    server = node(tmp_path / "callerid.db", f"--tls-cert={live[0]}", f"--tls-key={live[1]}")

    def is_trusted(certificate):
        line = [binary, "--server", server.grpc, "--ca", certificate, "book", "list"]
        return subprocess.run(line, env=ENV, capture_output=True, timeout=60, check=False).returncode == 0

    shutil.copy(new[0], live[0])
    assert is_trusted(old[0]) and not is_trusted(new[0]), "the key is still the old one"
    shutil.copy(new[1], live[1])
    eventually(lambda: is_trusted(new[0]))
    assert not is_trusted(old[0])
