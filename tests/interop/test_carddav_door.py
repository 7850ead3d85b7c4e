"""The CardDAV door, as vdirsyncer and tsdav see it."""

import base64
import http.client
import json
import re
import subprocess
from xml.etree import ElementTree

import pytest
from node import ENV, cards

PIXEL = "R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7"
BOOK = "/carddav/ann/contacts/"
NAMESPACES = 'xmlns="DAV:" xmlns:C="urn:ietf:params:xml:ns:carddav"'


@pytest.fixture
def server(node, database):
    """Ann and Bob each have a private book beside the shared one. `secret` is Ann's token."""
    server = node(database)
    server.do("account", "set", "default", "--region=US")
    zoe = (
        f"BEGIN:VCARD\nVERSION:3.0\nFN:Zoë <&> Käfer\nTEL:202 555 0143\nPHOTO;ENCODING=b:{PIXEL}\nEND:VCARD\n"
    )
    server.do("import", "-", input=zoe + cards({"202 555 0144": "Tom Ashby"}))
    for name in ["ann", "bob"]:
        server.do("import", "-", f"--book={name}", "--private", input=cards({"301": f"Doctor of {name}"}))
        server.do("account", "set", name, f"--book={name}")
    admin = server.do("token", "create", "admin", "--scope=admin")
    do = server.do
    server.do = lambda *words, **options: do(f"--token={admin}", *words, **options)
    server.admin, server.secret = admin, server.do("token", "create", "ann", "--scope=read", "--account=ann")
    return server


def names(texts):
    return sorted(re.search(r"^FN:(.*?)\r?$", text, re.MULTILINE)[1] for text in texts)


def send(server, method, path, body="", login=None, depth="1"):
    connection = http.client.HTTPConnection(server.http.removeprefix("http://"), timeout=60)
    basic = base64.b64encode((login or f"anyone:{server.secret}").encode()).decode()
    connection.request(method, path, body.encode(), {"Authorization": f"Basic {basic}", "Depth": depth})
    reply = connection.getresponse()
    return reply.status, reply.read().decode()


def report(server, kind, inner):
    status, text = send(
        server,
        "REPORT",
        BOOK,
        f"<{kind} {NAMESPACES}><prop><getetag/><C:address-data/></prop>{inner}</{kind}>",
    )
    assert status == 207, text
    tree = ElementTree.fromstring(text)
    return [it.text for it in tree.findall(".//{*}address-data")], tree.findtext("{*}sync-token"), text


def test_vdirsyncer_keeps_a_copy_of_what_the_account_sees_and_can_change_nothing(server, tmp_path):
    (tmp_path / "config").write_text(
        f'[general]\nstatus_path = "{tmp_path}/status"\n[pair phone]\na = "door"\nb = "copy"\ncollections = ["from a"]\n'
        f'[storage door]\ntype = "carddav"\nurl = "{server.http}/"\nusername = "x"\npassword = "{server.secret}"\n'
        f'[storage copy]\ntype = "filesystem"\npath = "{tmp_path}/copy"\nfileext = ".vcf"\n'
    )

    def run(verb):
        line = ["/usr/bin/vdirsyncer", "--config", tmp_path / "config", verb]
        return subprocess.run(
            line, env=ENV, input="y\n", capture_output=True, text=True, timeout=120, check=False
        )

    def copy():
        done = run("sync")
        assert done.returncode == 0, done.stderr
        return [it.read_text() for it in (tmp_path / "copy/contacts").iterdir()]

    assert run("discover").returncode == 0
    first = copy()
    assert names(first) == ["Doctor of ann", "Tom Ashby", "Zoë <&> Käfer"]
    assert "N:;Tom Ashby;" in "".join(first)
    assert "+12025550143" in "".join(first) and PIXEL in "".join(first).replace("\n ", "")
    server.do("contact", "set", "Tom Ashby", "--name=Tom Renamed")
    server.do("contact", "remove", "Doctor of ann")
    assert names(copy()) == ["Tom Renamed", "Zoë <&> Käfer"]

    (tmp_path / "copy/contacts/new.vcf").write_text(cards({"302": "Intruder"}))
    assert run("sync").returncode != 0 and "Intruder" not in server.do("contact", "list")
    assert server.metric("carddav_requests", server.admin) > 5
    server.do("token", "remove", "ann")
    assert send(server, "PROPFIND", BOOK)[0] == 401


def test_tsdav_discovers_the_book_and_is_told_only_of_its_changes(server, root):
    def fetch(token=""):
        line = ["node", root / "tests/interop/peers/carddav.js", server.http, "x", server.secret, token]
        return json.loads(subprocess.check_output(line, timeout=120))

    first = fetch()
    assert (
        names(first["cards"]) == ["Doctor of ann", "Tom Ashby", "Zoë <&> Käfer"]
        and len(first["changes"]) == 3
    )
    server.do("contact", "add", "Another of Bob's", "--book=bob", "--tel=303")
    again = fetch(first["token"])
    assert again["changes"] == [] and again["token"] == first["token"]
    server.do("contact", "remove", "Tom Ashby")
    assert fetch(first["token"])["changes"] == [404]

    # A book that is out of sight now has to leave the phone too.
    server.do("account", "set", "ann", "--book=")
    latest = fetch(first["token"])
    assert latest["isRefused"] and names(latest["cards"]) == ["Zoë <&> Käfer"]


def test_no_way_leads_to_another_accounts_contacts(server):
    as_bob = f"bob:{server.admin}"
    assert "/carddav/bob/" in send(server, "PROPFIND", "/carddav/", login=as_bob)[1]
    assert "/carddav/bob/" not in send(server, "PROPFIND", "/carddav/", login=f"bob:{server.secret}")[1]
    listing = send(server, "PROPFIND", "/carddav/bob/contacts/", login=as_bob)[1]
    hrefs = re.findall(r"/carddav/bob/contacts/[^<]+", listing)
    his = next(it for it in hrefs if "Doctor" in send(server, "GET", it, login=as_bob)[1])
    disguised = his.replace("bob", "ann")
    assert [send(server, "GET", path)[0] for path in [his, disguised]] == [403, 404]
    assert report(server, "C:addressbook-multiget", f"<href>{his}</href><href>{disguised}</href>")[0] == []
    looker = server.do("token", "create", "pbx", "--scope=lookup")
    assert send(server, "PROPFIND", BOOK, login=f"x:{looker}")[0] == 403
    for bad in ["<propfind", "<a>" * 100 + "</a>" * 100, '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>']:
        assert send(server, "PROPFIND", BOOK, bad)[0] == 400


def test_a_long_book_comes_whole_in_parts_or_by_a_query(server):
    server.do("import", "-", input=cards({f"+1202556{index:04}": f"Known {index}" for index in range(2_500)}))
    assert len(set(report(server, "sync-collection", "<sync-token/>")[0])) == 2_503
    seen, token, is_cut = [], "", True
    while is_cut:
        part, token, text = report(
            server,
            "sync-collection",
            f"<sync-token>{token}</sync-token><limit><nresults>1200</nresults></limit>",
        )
        seen, is_cut = seen + part, "507 Insufficient" in text
        assert len(part) <= 1_200
    assert len(seen) == len(set(seen)) == 2_503

    def query(test, *filters):
        tests = "".join(f'<C:prop-filter name="{name}">{inner}</C:prop-filter>' for name, inner in filters)
        return names(report(server, "C:addressbook-query", f'<C:filter test="{test}">{tests}</C:filter>')[0])

    by_name = ("FN", "<C:text-match>KÄFER</C:text-match>")
    by_number = ("TEL", '<C:text-match match-type="ends-with">5562499</C:text-match>')
    assert query("anyof", by_name, by_number) == ["Known 2499", "Zoë <&> Käfer"]
    assert query("allof", by_name, by_number) == []
    assert query("allof", by_name, ("EMAIL", "<C:is-not-defined/>")) == ["Zoë <&> Käfer"]
