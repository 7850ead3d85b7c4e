"""OpenLDAP's ldapsearch, with the filters that phones send."""

import os
import subprocess

import pytest


def search(url, *words, env=None):
    command = ["ldapsearch", "-x", "-LLL", "-o", "ldif-wrap=no", "-H", url, "-b", "dc=callerid", *words]
    done = subprocess.run(command, env=env, capture_output=True, text=True, timeout=60, check=False)
    return done.returncode, [line for line in done.stdout.splitlines() if line and not line.startswith("dn:")]


@pytest.mark.parametrize(
    ("wanted", "attribute"),
    [
        ("(|(telephoneNumber=N)(mobile=N)(ipPhone=N))", "telephoneNumber"),
        ("(|(telephoneNumber=N*)(mobile=N*)(other=N*))", "other"),
        ("(&(objectClass=person)(|(HOMEPHONE=*N*)(noSuchAttribute=N)))", "homePhone"),
    ],
)
def test_a_number_comes_back_as_it_was_asked(doors, wanted, attribute):
    def found(number):
        return search(
            f"ldap://{doors['ldap']}",
            wanted.replace("=N", f"={number}").replace("*N", f"*{number}"),
            "cn",
            attribute,
        )

    assert found("12025550143") == (
        0,
        ["cn: Ada Quill", f"{attribute}: 12025550143", f"{attribute}: +12025550143"],
    )
    assert found("5550143") == (0, [])


@pytest.mark.parametrize(
    ("wanted", "names"),
    [
        ("(|(cn=qui*)(sn=qui*))", ["Ada Quill"]),
        ("(&(cn=*ada*)(|(telephoneNumber=*)(mobile=*)))", ["Ada Quill"]),
        ("(&(cn=ada*)(!(sn=Quill)))", []),
        ("(!(noSuchAttribute=x))", []),
        ("(cn=\\2a)", []),
    ],
)
def test_names_are_searched(doors, wanted, names):
    assert search(f"ldap://{doors['ldap']}", wanted, "cn") == (0, [f"cn: {name}" for name in names])


def test_size_limit_bases_and_binds(doors, cli):
    url = f"ldap://{doors['ldap']}"
    status, lines = search(url, "-z", "2", "(objectClass=*)", "cn")
    assert (status, len(lines)) == (4, 2)
    assert search(url, "-b", "ou=nobody,dc=callerid", "(cn=a*)")[0] == 32
    assert search(url, "-b", "", "-s", "base", "namingContexts") == (0, ["namingContexts: dc=callerid"])

    secret = cli("token", "create", "phones", "--scope", "read").strip()
    for password, status in [(secret, 0), ("wrong", 49)]:
        assert (
            search(url, "-D", "cn=phone", "-w", password, "-b", "ou=default,dc=callerid", "(cn=a*)")[0]
            == status
        )
    assert search(url, "(cn=a*)") == (50, [])


def test_ldap_and_http_over_tls(serve, tmp_path):
    subject = ["-subj", "/CN=callerid", "-addext", "subjectAltName=IP:127.0.0.1"]
    files = ["-keyout", "key.pem", "-out", "cert.pem"]
    make = ["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", *subject, *files]
    subprocess.run(make, cwd=tmp_path, check=True, capture_output=True)
    doors = serve("--tls-cert", "cert.pem", "--tls-key", "key.pem")

    env = {**os.environ, "LDAPTLS_CACERT": str(tmp_path / "cert.pem")}
    assert search(f"ldaps://{doors['ldap']}", "(mobile=2025550143)", "cn", env=env) == (0, ["cn: Ada Quill"])
    assert search(f"ldap://{doors['ldap']}", "-ZZ", "(mobile=2025550143)", "cn", env=env) == (
        0,
        ["cn: Ada Quill"],
    )
    assert search(f"ldap://{doors['ldap']}", "(mobile=2025550143)", "cn") == (13, [])
    plain = serve("--tls-cert", "cert.pem", "--tls-key", "key.pem", "--tls-doors", "http")["ldap"]
    for way in [["-ZZ"], []]:
        assert search(f"ldap://{plain}", *way, "(mobile=2025550143)", "cn", env=env) == (0, ["cn: Ada Quill"])
    curl = [
        "curl",
        "-s",
        "--noproxy",
        "*",
        "--cacert",
        "cert.pem",
        f"https://{doors['http']}/name?number=2025550143",
    ]
    assert subprocess.check_output(curl, cwd=tmp_path, timeout=60) == b"Ada Quill"
