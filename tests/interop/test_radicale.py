"""CardDAV against Radicale, through a proxy that can make it a poorer or a failing server."""

import base64
import http.client
import json
import re
import socket
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

BOOK = "/ada/friends/"
MKCOL = """<mkcol xmlns="DAV:" xmlns:C="urn:ietf:params:xml:ns:carddav"><set><prop><displayname>{}</displayname>
<resourcetype><collection/><C:addressbook/></resourcetype></prop></set></mkcol>"""
PIXEL = "R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7"


def number(index):
    return f"+1202555{1000 + index}"


class Radicale:
    def __init__(self, port):
        self.port, self.url, self.seen = port, None, []
        # Gets a request's method, path and body. It may give a status, headers and body in place of Radicale's.
        self.meddle = lambda *_: None
        self.login = {"Authorization": "Basic " + base64.b64encode(b"ada:open sesame").decode()}
        self.replaces_login = False

    def send(self, method, path, body="", headers=None):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)
        connection.request(method, path, body.encode(), self.login if headers is None else headers)
        reply = connection.getresponse()
        return reply.status, dict(reply.getheaders()), reply.read().decode()

    def put(self, index, name=None, *lines, card=None):
        lines = [
            f"UID:uid-{index}",
            f"FN:{name or f'Person {index}'}",
            "N:;;;;",
            f"TEL:{number(index)}",
            *lines,
        ]
        text = "\r\n".join(["BEGIN:VCARD", "VERSION:3.0", *lines, "END:VCARD", ""])
        assert self.send("PUT", f"{BOOK}{card or index}.vcf", text)[0] in (201, 204)

    def delete(self, card):
        assert self.send("DELETE", f"{BOOK}{card}.vcf")[0] == 200

    def text(self):
        return self.send("GET", BOOK)[2]

    def names(self):
        return sorted(re.findall(r"^FN:(.*?)\r?$", self.text(), re.MULTILINE))


def proxy_to(radicale):
    class Proxy(BaseHTTPRequestHandler):
        def relay(self):
            body = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
            radicale.seen.append(f"{self.command} {self.path} {body}")
            headers = {name: value for name, value in self.headers.items() if name != "accept-encoding"}
            if radicale.replaces_login:
                headers = {name.title(): value for name, value in headers.items()} | radicale.login
            reply = radicale.meddle(self.command, self.path, body)
            status, headers, text = reply or radicale.send(self.command, self.path, body, headers)
            self.send_response(status)
            for name, value in {**headers, "Content-Length": len(text.encode())}.items():
                self.send_header(name, str(value))
            self.end_headers()
            self.wfile.write(text.encode())

        do_GET = do_PUT = do_DELETE = do_PROPFIND = do_REPORT = relay

        def log_message(self, *_):
            pass

    return ThreadingHTTPServer(("127.0.0.1", 0), Proxy)


@pytest.fixture
def radicale(start, free_port, eventually, tmp_path):
    radicale = Radicale(free_port())
    (tmp_path / "users").write_text("ada:open sesame\n")
    (tmp_path / "config").write_text(
        f"[server]\nhosts = 127.0.0.1:{radicale.port}\n[logging]\nlevel = error\n"
        "[auth]\ntype = htpasswd\nhtpasswd_filename = users\nhtpasswd_encryption = plain\ndelay = 0\n"
        "[storage]\nfilesystem_folder = collections\n"
    )
    start("radicale", "--config", "config")
    eventually(lambda: radicale.send("MKCOL", BOOK, MKCOL.format("My Friends"))[0] == 201)
    for index in range(5):
        radicale.put(index)
    with proxy_to(radicale) as proxy:
        threading.Thread(target=proxy.serve_forever, kwargs={"poll_interval": 0.02}).start()
        radicale.url = f"http://127.0.0.1:{proxy.server_port}"
        yield radicale
        proxy.shutdown()


@pytest.fixture
def setup(radicale, local):
    local("sync", "set", "dav", f"--carddav={radicale.url}", "--user=ada", "--password=open sesame")
    return lambda *flags: local("sync", "set", "dav", *flags)


@pytest.fixture
def run(setup, local, radicale):
    """Runs the sync, and gives the first line of what it said, or all if it fails."""

    def run(*flags, status=0):
        radicale.seen.clear()
        said = local("sync", "run", "dav", *flags, status=status)
        return said if status else said.splitlines()[0]

    return run


def without_tokens(method, path, body):
    return (403, {}, "") if "sync-collection" in body else None


def without_reports(method, path, body):
    return (501, {}, "") if method == "REPORT" else None


@pytest.mark.parametrize("server", [None, without_tokens, without_reports])
def test_changes_and_deletions_arrive_and_nothing_else_is_fetched(radicale, run, caller, server):
    radicale.meddle = server or radicale.meddle
    radicale.put(5, "Zoë & <Käfer>", f"PHOTO;ENCODING=b;TYPE=GIF:{PIXEL}", card="z%C3%B6e%20k@home")
    assert run() == "done: 6 added"
    assert caller(number(5))["name"] == "Zoë & <Käfer>" and caller(number(5))["photoId"]
    radicale.put(1, "Renamed")
    radicale.delete(2)
    assert run() == "done: 1 updated, 1 deleted"
    assert caller(number(1))["name"] == "Renamed" and "name" not in caller(number(2))
    assert not any("0.vcf" in request for request in radicale.seen)
    assert server or any(re.search("<sync-token>.+</sync-token>", request) for request in radicale.seen)
    assert run() == "done: nothing changed"


def test_a_token_that_the_server_has_forgotten_gives_way_to_a_listing(radicale, run):
    run()
    radicale.delete(2)
    radicale.meddle = lambda _, __, body: (403, {}, "") if "<sync-token>http" in body else None
    assert run() == "done: 1 deleted"


def test_discovery(radicale, setup, run):
    def at_well_known(method, path, _):
        return {"/": (405, {}, ""), "/.well-known/carddav": (301, {"Location": "/ada/"}, "")}.get(path)

    radicale.send("MKCOL", "/ada/work/", MKCOL.format("Work"))
    assert '"friends" (My Friends)' in run(status=1)
    setup("--address-book=my friends")
    radicale.meddle = at_well_known
    assert run() == "done: 5 added"
    setup(f"--carddav={radicale.url}{BOOK[:-1]}", "--address-book=")
    assert run() == "done: nothing changed"
    setup(f"--carddav={radicale.url}/ada/freinds/")
    assert "check the URL's path" in run(status=1)
    setup(f"--carddav={radicale.url}", "--password=wrong")
    assert "check the user and the password" in run(status=1)

    setup("--password=open sesame")
    radicale.meddle = lambda *_: (302, {"Location": f"http://127.0.0.1:{radicale.port}/"}, "")
    assert "if you trust that, give it as the URL" in run(status=1)


def test_read_only_sends_nothing_and_restores_the_servers_cards(radicale, run, local, caller):
    run()
    local("contact", "set", "Person 0", "--name=Edited", "--star")
    local("contact", "remove", "Person 1")
    local("contact", "add", "Mine", "--book=dav", "--tel", number(9))
    run()
    assert not any(request.startswith(("PUT", "DELETE")) for request in radicale.seen)
    assert [caller(number(index))["name"] for index in (0, 1, 9)] == ["Person 0", "Person 1", "Mine"]
    assert caller(number(0))["starred"]
    assert "send them to its server" in local("sync", "set", "dav", "--two-way", status=1)


def test_both_ways(radicale, setup, run, local, caller):
    radicale.put(0, None, "X-UNKNOWN;X-PARAMETER=1:kept")
    setup("--two-way")
    run()
    local("contact", "set", "Person 0", "--name=Edited")
    local("contact", "set", "Person 3", "--star")
    local("contact", "remove", "Person 1")
    local("contact", "add", "Zoë Käfer", "--book=dav", "--tel", "202 555 0143")
    local("contact", "add", "Elsewhere", "--tel", "202 555 0144")
    radicale.put(2, "Theirs")
    assert run() == "done: 1 updated, 2 sent, 1 deleted on the server"
    assert radicale.names() == ["Edited", "Person 3", "Person 4", "Theirs", "Zoë Käfer"]
    assert "X-UNKNOWN;X-PARAMETER=1:kept" in radicale.text()
    assert run() == "done: nothing changed" and not any("PUT" in request for request in radicale.seen)
    local("contact", "set", "Zoë Käfer", "--org=Acme")
    assert run() == "done: 1 sent" and len(radicale.names()) == 5
    assert caller(number(3))["starred"]


def test_in_a_conflict_the_server_wins_and_ours_stays_in_the_history(radicale, setup, run, local, caller):
    setup("--two-way")
    run()
    keys = [caller(number(index))["lookupKey"] for index in range(4)]
    for index in (0, 1, 3):
        local("contact", "set", f"Person {index}", f"--name=Ours {index}")
    local("contact", "remove", "Person 2")
    radicale.put(0, "Theirs 0")
    radicale.delete(1)
    radicale.put(2, "Theirs 2")
    radicale.meddle = lambda method, *_: radicale.put(3, "Theirs 3") if method == "PUT" else None
    assert "4 in conflict" in run()
    assert radicale.names() == ["Person 4", "Theirs 0", "Theirs 2", "Theirs 3"]
    assert [caller(number(index)).get("name") for index in range(4)] == [
        "Theirs 0",
        None,
        "Theirs 2",
        "Theirs 3",
    ]
    assert caller(number(2))["lookupKey"] == keys[2]
    for index in (0, 1, 3):
        assert f"Ours {index}" in local("contact", "history", keys[index])

    radicale.meddle = lambda *_: None
    local("contact", "restore", keys[1])
    assert run() == "done: 1 sent" and "Ours 1" in radicale.names()


def test_a_lost_reply_or_a_missing_etag_makes_no_duplicate_and_loses_no_edit(radicale, setup, run, local):
    def losing(status):
        def meddle(method, path, body):
            return (status, {}, "") if method == "PUT" and radicale.send(method, path, body) else None

        return meddle

    setup("--two-way")
    run()
    local("contact", "add", "New", "--book=dav", "--tel", number(9))
    radicale.meddle = losing(502)
    run(status=1)
    radicale.meddle = losing(204)
    assert run() == "done: nothing changed"
    for name, new in [("New", "Newer"), ("Newer", "Newest")]:
        local("contact", "set", name, f"--name={new}")
        assert run() == "done: 1 sent"
    assert radicale.names()[0] == "Newest" and len(radicale.names()) == 6
    assert json.loads(local("book", "show", "dav", "--json"))["book"]["contactCount"] == 6


def test_a_card_that_moves_keeps_its_contact_and_a_refused_one_stops_no_other(
    radicale, setup, run, local, caller
):
    setup("--two-way")
    run()
    key = caller(number(0))["lookupKey"]
    radicale.delete(0)
    radicale.put(0, card="moved")
    assert run() == "done: nothing changed" and caller(number(0))["lookupKey"] == key
    for index in (1, 2):
        local("contact", "set", f"Person {index}", "--org=Acme")
    radicale.meddle = lambda method, path, _: (
        (403, {}, "") if (method, path) == ("PUT", f"{BOOK}1.vcf") else None
    )
    assert run() == "partial: 1 sent, 1 skipped"
    radicale.meddle = lambda *_: None
    assert run() == "done: 1 sent"


@pytest.mark.parametrize(
    "failure",
    [
        lambda method, _, body: (503, {}, "") if "multiget" in body or method == "GET" else None,
        lambda method, _, body: (200, {}, "<html>") if "multiget" in body or method == "GET" else None,
        lambda method, *_: (207, {}, '<multistatus xmlns="DAV:"><respo') if method == "REPORT" else None,
        lambda method, *_: (207, {}, "<html/>") if method == "REPORT" else None,
        lambda method, *_: (207, {}, "<a>" * 100_000) if method == "REPORT" else None,
    ],
)
def test_a_failed_or_partial_fetch_deletes_nothing(radicale, run, local, caller, failure):
    run()
    radicale.put(0, "Renamed")
    radicale.delete(1)
    radicale.meddle = failure
    local("sync", "run", "dav", "--force", status=0 if failure("GET", "", "") == (200, {}, "<html>") else 1)
    assert [caller(number(index))["name"] for index in (0, 1)] == ["Person 0", "Person 1"]
    radicale.meddle = lambda *_: None
    assert run() == "done: 1 updated, 1 deleted"


def test_emptying_most_of_either_side_stops_and_asks(radicale, setup, run, local, caller):
    setup("--two-way")
    run()
    for index in range(3):
        radicale.delete(index)
    assert "would delete 3 of the 5 contacts here" in run(status=1) and caller(number(0))["name"]
    assert "held" in local("sync", "list")
    assert run("--force") == "done: 3 deleted"
    for index in (3, 4):
        local("contact", "remove", f"Person {index}")
    assert "would delete 2 of the 2 cards on the server" in run(status=1) and len(radicale.names()) == 2
    assert run("--force") == "done: 2 deleted on the server"


def test_an_edit_after_a_lost_reply_is_no_conflict(radicale, setup, run, local):
    setup("--two-way")
    run()
    for change in [("add", "New", "--book=dav", "--tel", number(9)), ("set", "New", "--org=Acme")]:
        local("contact", *change)
        radicale.meddle = lambda *it: (502, {}, "") if it[0] == "PUT" and radicale.send(*it) else None
        run(status=1)
        radicale.meddle = lambda *_: None
        local("contact", "set", "New", f"--notes=after {change[0]}")
        assert run() == "done: 1 sent" and f"after {change[0]}" in radicale.text()


def test_a_first_run_pairs_the_people_that_both_sides_have_and_leaves_groups_alone(radicale, local, tmp_path):
    radicale.put(7, "Family", "X-ADDRESSBOOKSERVER-KIND:group")
    card = ["BEGIN:VCARD", "VERSION:4.0", "UID:four", "FN:Four", "END:VCARD", ""]
    radicale.send("PUT", f"{BOOK}four.vcf", "\r\n".join(card))
    local("contact", "add", "Person 1", "--tel", "(202) 555-1001", "--block=busy")
    flags = ["--user=ada", "--password=open sesame", "--two-way", "--book=default", "--force"]
    local("sync", "set", "dav", f"--carddav={radicale.url}", *flags)
    assert local("sync", "run", "dav").startswith("done: 5 added, 1 updated, 1 in conflict")
    assert radicale.names().count("Person 1") == 1 and "Family" not in local("contact", "list")

    radicale.send("MKCOL", "/ada/later/", MKCOL.format("Later"))
    radicale.delete(1)
    assert "1 deleted" in local("sync", "run", "dav")
    radicale.put(1)
    (tmp_path / "pixel.gif").write_bytes(base64.b64decode(PIXEL))
    local("contact", "set", "Four", f"--photo={tmp_path / 'pixel.gif'}")
    assert "1 added" in local("sync", "run", "dav")
    assert "busy" in local("lookup", number(1), "--deadline=30s")
    assert PIXEL in radicale.text().replace("\r\n ", "") and "Family" in radicale.names()


def test_a_mailing_list_as_sogo_has_it_holds_up_no_deletion(radicale, run):
    def as_list(method, path, body):
        status, headers, text = radicale.send(method, path, body, radicale.login | {"Depth": "1"})
        card = r"BEGIN:VCARD(?:(?!END:VCARD).)*Person 4.*?END:VCARD"
        headers.pop("Content-Length")
        return status, headers, re.sub(card, "BEGIN:VLIST\nFN:Team\nEND:VLIST", text, flags=re.DOTALL)

    radicale.meddle = lambda *request: as_list(*request) if "multiget" in request[2] else None
    assert run() == "done: 4 added"
    radicale.delete(1)
    assert run("--force") == "done: 1 deleted"


def test_a_server_that_names_cards_itself_and_ignores_conditions_as_google_does(radicale, setup, run, local):
    def as_google(method, path, body):
        if method != "PUT":
            return None
        is_new = radicale.send("GET", path)[0] == 404
        target = f"{BOOK}its-own.vcf" if is_new else path
        status = radicale.send("PUT", target, re.sub(r"UID:.*", "UID:its-own", body) if is_new else body)[0]
        return status, {"Location": target}, ""

    setup("--two-way")
    run()
    radicale.meddle = as_google
    local("contact", "add", "Mine", "--book=dav", "--tel", number(9))
    assert "1 sent" in run() and run() == "done: nothing changed"
    local("contact", "set", "Mine", "--name=Mine Renamed")
    assert run() == "done: 1 sent" and radicale.names().count("Mine Renamed") == 1

    def with_a_rival(method, path, body):
        if method == "PROPFIND" and path.endswith("/0.vcf"):
            radicale.put(0, "Theirs")
        return as_google(method, path, body)

    radicale.meddle = with_a_rival
    local("contact", "set", "Person 0", "--name=Ours")
    assert "1 in conflict" in run() and "Theirs" in radicale.names()


def test_what_a_stale_token_hides_as_on_nextcloud_is_found_by_a_forced_run(radicale, run):
    run()
    radicale.delete(2)
    nothing = '<multistatus xmlns="DAV:"><sync-token>http://later</sync-token></multistatus>'
    radicale.meddle = lambda _, __, body: (207, {}, nothing) if "<sync-token>http" in body else None
    assert run() == "done: nothing changed"
    assert run("--force") == "done: 1 deleted"
    assert not any("multiget" in request for request in radicale.seen)


def test_apples_group_cards_put_their_members_into_groups(radicale, setup, run, local):
    def group(name, *members):
        lines = [f"X-ADDRESSBOOKSERVER-MEMBER:urn:uuid:UID-{it}" for it in members]
        radicale.put(7, name, "X-ADDRESSBOOKSERVER-KIND:group", *lines)

    def members():
        contacts = json.loads(local("contact", "list", "--json"))["contacts"]
        return {it["title"]: it["groups"] for it in contacts if "groups" in it}

    setup("--two-way")
    group("Family", 0, 1)
    run()
    assert members() == {"Person 0": ["Family"], "Person 1": ["Family"]}
    local("contact", "set", "Person 1", "--name=Edited")
    assert run() == "done: 1 sent" and "CATEGORIES" not in radicale.text()
    group("Kin", 1, 2)
    assert run() == "done: 3 updated" and members() == {"Edited": ["Kin"], "Person 2": ["Kin"]}
    radicale.delete(7)
    assert run() == "done: 2 updated" and members() == {}


def test_a_server_that_wants_digest_as_baikal_does(
    radicale, setup, run, local, start, free_port, eventually, tmp_path
):
    port = free_port()
    (tmp_path / "digest-users").write_text("ada:for digest\n")
    (tmp_path / "lighttpd.conf").write_text(
        f'server.document-root = "{tmp_path}"\nserver.bind = "127.0.0.1"\nserver.port = {port}\n'
        'server.modules = ("mod_auth", "mod_authn_file", "mod_proxy")\n'
        f'auth.backend = "plain"\nauth.backend.plain.userfile = "{tmp_path}/digest-users"\n'
        'auth.require = ("" => ("method" => "digest", "realm" => "BaikalDAV", "require" => "valid-user"))\n'
        f'proxy.server = ("" => (("host" => "127.0.0.1", "port" => {radicale.url.split(":")[-1]})))\n'
    )
    start("lighttpd", "-D", "-f", "lighttpd.conf")
    eventually(lambda: socket.create_connection(("127.0.0.1", port)).close() is None)
    radicale.replaces_login = True
    setup(f"--carddav=http://127.0.0.1:{port}", "--password=for digest", "--two-way")
    local("contact", "add", "Mine", "--book=dav", "--tel", number(9))
    assert run() == "done: 5 added, 1 sent"
    setup("--password=wrong")
    assert "check the user and the password" in run(status=1)
