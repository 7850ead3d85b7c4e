"""OpenLDAP's server, as a directory and as the source of a sync."""

import base64
import socket
import subprocess

import pytest

BASE = "dc=example,dc=test"
READER = [f"--user=cn=reader,{BASE}", "--password=open sesame"]
PIXEL = "R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7"

CONFIG = """
include /etc/ldap/schema/core.schema
include /etc/ldap/schema/cosine.schema
include /etc/ldap/schema/inetorgperson.schema
modulepath /usr/lib/ldap
moduleload back_mdb
TLSCertificateFile cert.pem
TLSCertificateKeyFile key.pem
database mdb
directory .
dbnosync
suffix "{base}"
rootdn "cn=admin,{base}"
rootpw admin
limits dn.exact="cn=reader,{base}" size.soft=100 size.hard=100 size.prtotal=unlimited
limits users size=100
access to attrs=userPassword by * auth
access to * by users read
"""


def person(name, *lines):
    encoded = base64.b64encode(f"cn={name},{BASE}".encode()).decode()
    cn = base64.b64encode(name.encode()).decode()
    return "\n".join([f"dn:: {encoded}", "objectClass: inetOrgPerson", f"cn:: {cn}", "sn: X", *lines, "", ""])


PEOPLE = [
    person("reader", "userPassword: open sesame"),
    person("limited", "userPassword: open sesame"),
    person("Zoë Käfer", "telephoneNumber: (202) 555-0101", "o: Acme", f"jpegPhoto:: {PIXEL}"),
    person("Bea", "mobile: +1 202.555.0102", "displayName: Bea Quill", "employeeNumber: 2025550177"),
    person("Cal", "homePhone: +44 (0)20 7946 0123", "telephoneNumber: 201"),
    person("Dee", "telephoneNumber: 202/55 50.104"),
    person("Abroad", "telephoneNumber: +20 2 555 0105"),
    person("Eve", "telephoneNumber: 202 555 0100", "o: Acme"),
    person("Fay", "telephoneNumber: 202 555 0100", "o: ACME"),
    person("Gus", "homePhone: 202 555 0106"),
    person("Hal", "homePhone: 202 555 0106"),
    *(person(f"Agent {index}", "pager: 202 555 0107", f"o: Acme {index // 24}") for index in range(25)),
    *(person(f"Clerk {index}", f"mobile: +1415555{index:04}", "ou: Back Office") for index in range(450)),
]


class Slapd:
    def __init__(self, port, tls_port, certificate, process):
        self.url, self.tls_url = f"ldap://127.0.0.1:{port}", f"ldaps://127.0.0.1:{tls_port}"
        self.certificate, self.process = certificate, process

    def modify(self, ldif):
        command = ["ldapmodify", "-x", "-H", self.url, "-D", f"cn=admin,{BASE}", "-w", "admin"]
        subprocess.run(command, input=ldif, text=True, check=True, capture_output=True, timeout=60)


@pytest.fixture
def slapd(start, free_port, eventually, tmp_path):
    def run(line, **options):
        subprocess.run(line.split(), cwd=tmp_path, check=True, capture_output=True, timeout=60, **options)

    run(
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem"
        " -subj /CN=ldap -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=critical,CA:FALSE"
    )
    (tmp_path / "slapd.conf").write_text(CONFIG.format(base=BASE))
    root = f"dn: {BASE}\nobjectClass: dcObject\nobjectClass: organization\ndc: example\no: Example\n\n"
    run("slapadd -f slapd.conf", input="".join([root, *PEOPLE]).encode())
    port, tls_port = free_port(), free_port()
    urls = f"ldap://127.0.0.1:{port} ldaps://127.0.0.1:{tls_port}"
    process = start("slapd", "-f", "slapd.conf", "-h", urls, "-d", "0")
    eventually(lambda: socket.create_connection(("127.0.0.1", tls_port)).close() is None)
    return Slapd(port, tls_port, tmp_path / "cert.pem", process)


@pytest.fixture
def staff(slapd, local):
    local("directory", "set", "staff", f"--url={slapd.url}/{BASE}", "--timeout=30s", *READER)
    return lambda *flags: local("directory", "set", "staff", *flags)


def test_usual_spellings_are_found_and_shared_numbers_name_no_one_person(staff, caller, local):
    zoe = caller("+12025550101")
    assert [zoe[it] for it in ["name", "organization", "label"]] == ["Zoë Käfer", "Acme", "work"]
    assert (caller("2025550102")["name"], caller("2025550102")["label"]) == ("Bea Quill", "mobile")
    assert caller("011442079460123")["name"] == "Cal"
    assert caller("2025550100")["name"].lower() == "acme"
    for number in ["2025550106", "2025550107", "2025550104", "2025550105", "2025550177", "201"]:
        assert caller(number)["source"] == "SOURCE_NUMBER", number
    said = local("directory", "test", "staff", "2025550101")
    assert "(telephoneNumber=+12025550101)" in said and "photo" in said and "sesame" not in said


def test_the_matcher_decides_whatever_the_filter_finds(staff, caller, local):
    staff("--filter=(&(objectClass=person)(!(ou=Back Office))(telephoneNumber={wildcard}))", "--extensions")
    assert caller("2025550104")["name"] == "Dee"
    assert "Abroad" in local("directory", "test", "staff", "2025550105")
    assert "name" not in caller("2025550105")
    staff("--filter=")
    assert caller("201")["name"] == "Cal"
    assert "name" not in caller("*1")
    assert "after 0 of the entries" in local("directory", "test", "staff", "*1")


def test_tls_and_failures(slapd, staff, local):
    def said(*flags, status):
        staff(*flags)
        return local("directory", "test", "staff", "2025550101", status=status)

    assert "check the user and the password" in said("--password=wrong", status=1)
    assert "check the base DN" in said(*READER, f"--url={slapd.url}/dc=other", status=1)
    assert "certificate" in said(f"--url={slapd.url}/{BASE}", "--start-tls", status=1)
    assert "Zoë" in said(f"--server-ca={slapd.certificate}", status=0)
    assert "Zoë" in said(f"--url={slapd.tls_url}/{BASE}", "--start-tls=off", *READER, status=0)
    slapd.process.kill()
    slapd.process.wait()
    assert "refused" in said(status=1)


def test_a_subtree_is_synced_in_pages_and_a_part_of_it_deletes_nothing(slapd, local, caller):
    local("sync", "set", "staff", f"--url={slapd.url}/{BASE}", *READER)
    assert f"done: {len(PEOPLE)} added" in local("sync", "run", "staff")
    assert caller("4155550449")["name"] == "Clerk 449" and caller("2025550101")["photoId"]
    exported = local("export", "--format=jsonl")
    assert "sesame" not in exported and "2025550177" not in exported
    assert "nothing changed" in local("sync", "run", "staff")

    key = caller("2025550104")["lookupKey"]
    slapd.modify(f"dn: cn=Dee,{BASE}\nchangetype: modrdn\nnewrdn: cn=Dee Married\ndeleteoldrdn: 1\n")
    slapd.modify(f"dn: cn=Cal,{BASE}\nchangetype: delete\n")
    assert "1 updated, 1 deleted" in local("sync", "run", "staff")
    assert (caller("2025550104")["name"], caller("2025550104")["lookupKey"]) == ("Dee Married", key)

    local("sync", "set", "staff", f"--user=cn=limited,{BASE}")
    assert "SizeLimitExceeded" in local("sync", "run", "staff", "--force", status=1)
    local("sync", "set", "staff", *READER, "--filter=(o=Acme)")
    assert "--force" in local("sync", "run", "staff", status=1)
    assert caller("4155550449")["name"] == "Clerk 449"
