"""Notices reach a real SMTP server and Mosquitto, and pass the `standardwebhooks` package's check."""

import http.server
import json
import threading

import pytest
from receivers import LOGIN, Mosquitto
from standardwebhooks.webhooks import Webhook, WebhookVerificationError

ADA = "+12025550143"


@pytest.fixture
def server(node, local, tmp_path):
    local("contact", "add", "Ada Quill", "--tel", ADA, "--org", "Quill & Co")
    return node(tmp_path / "callerid.db")


@pytest.fixture
def mosquitto(start, free_port, eventually, tmp_path):
    return Mosquitto(start, free_port, eventually, tmp_path)


def miss(server, number=ADA, account="", **more):
    request = {"number": number, "account": account, "deadline": "30s", **more}
    call = server.rpc("report-call", request=request)["call"]
    server.rpc("update-call", callId=call["callId"], account=account, ended={})
    return call["id"]


def health(server, name):
    return server.rpc("get-notice", name=name)["notice"]["health"]


def test_a_webhook_passes_the_standards_own_check(server, eventually):
    class Handler(http.server.BaseHTTPRequestHandler):
        def do_POST(self):
            posts.append((self.rfile.read(int(self.headers["Content-Length"])), dict(self.headers)))
            self.send_response(204)
            self.end_headers()

    posts = []
    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as receiver:
        threading.Thread(target=receiver.serve_forever, daemon=True).start()
        url = f"--url=http://127.0.0.1:{receiver.server_port}"
        secret = json.loads(server.do("notice", "set", "crm", url, "--on=missed", "--json"))["secret"]
        miss(server, "2025550100", cnapName="Zoë Käfer")
        [(body, headers)] = eventually(lambda: posts)
        receiver.shutdown()
    event = Webhook(secret).verify(body, headers)
    assert (event["type"], event["data"]["caller"]["title"]) == ("call.missed", "Zoë Käfer")
    with pytest.raises(WebhookVerificationError):
        Webhook(secret).verify(body.replace(b"Zo", b"Jo"), headers)


def test_a_mail_reads_well_and_a_name_stays_text(server, mail_server, eventually):
    smtp = mail_server().start()
    server.do(
        "account", "set", "shop", "--language=fr", "--label=Boutique", "--link=https://crm.example/{digits}"
    )
    server.do(
        "notice", "set", "desk", f"--url={smtp.url},a+b@example.com&from=pbx@example.com", "--on=missed"
    )
    miss(server)
    miss(server, account="shop")
    names = ["=?utf-8?q?Boss?= é", "Eve\r\nBcc: eve@example.com", "山田 太郎" * 8]
    for index, name in enumerate(names):
        miss(server, f"202555010{index}", cnapName=name)
    eventually(lambda: len(smtp.mails) == 5)
    titles = [call["caller"]["title"] for call in server.rpc("list-calls")["calls"][2::-1]]
    assert titles[0] == names[0]
    assert smtp.subjects() == [
        "Missed call from Ada Quill",
        "Appel manqué de Ada Quill",
        *(f"Missed call from {it}" for it in titles),
    ]
    for mail in smtp.mails:
        assert mail.recipients == ["desk@example.com", "a+b@example.com"] and "Bcc" not in mail
        assert mail["From"] == "callerid <pbx@example.com>" and not mail.defects
    english, french = (mail.get_content().splitlines() for mail in smtp.mails[:2])
    assert english[2].startswith("Number: (202) 555-0143") and english[3] == "Company: Quill & Co"
    assert french[-3:] == ["Ligne : Boutique", "", "https://crm.example/12025550143"]


@pytest.mark.parametrize("security", ["starttls", "smtps"])
def test_mail_with_tls_and_a_login(server, mail_server, tmp_path, security):
    smtp = mail_server(security).start()
    for flags, cause in [
        ([f"--url={smtp.url}", "--on=missed", "--user=callerid", "--password=wrong"], "--server-ca"),
        ([f"--server-ca={tmp_path / 'cert.pem'}"], "check the user and the password"),
    ]:
        server.do("notice", "set", "desk", *flags)
        assert cause in server.cli("notice", "test", "desk").stderr
    server.do("notice", "set", "desk", *LOGIN)
    said = server.do("notice", "test", "desk")
    assert "250 Queued" in said and "hush" not in said
    assert smtp.subjects() == ["Test: Missed call from Ada Quill"]


def test_a_recipient_who_is_gone_keeps_the_mail_from_no_other(server, mail_server):
    smtp = mail_server().start()
    server.do("notice", "set", "desk", f"--url={smtp.url},gone@example.com", "--on=missed")
    assert "gone@example.com is left out" in server.do("notice", "test", "desk")
    assert [mail.recipients for mail in smtp.mails] == [["desk@example.com"]]


def test_a_flood_is_a_few_mails(server, mail_server, eventually):
    smtp = mail_server()
    server.do("notice", "set", "desk", f"--url={smtp.url}", "--on=missed")
    for _ in range(70):
        miss(server)
    eventually(lambda: health(server, "desk").get("waiting") == 70)
    smtp.start()
    # A change of its settings has it tried at once.
    server.do("notice", "set", "desk", "--on=missed,blocked")
    eventually(lambda: "waiting" not in health(server, "desk"))
    counts = [int(it.split(": ")[1]) if ": " in it else 1 for it in smtp.subjects()]
    assert sum(counts) == 70 and len(counts) <= 10


def test_notices_outlast_a_kill_and_one_node_sends_them(node, database, mail_server, eventually):
    smtp, first = mail_server(), node(database)
    first.do("notice", "set", "desk", f"--url={smtp.url}", "--on=missed")
    ids = [miss(first)]
    assert "refused" in eventually(lambda: health(first, "desk").get("error"))
    others = [node(database), node(database)]
    first.kill()
    smtp.start()
    ids += [miss(it) for it in others]
    eventually(lambda: len(smtp.mails) >= 3)
    ids += [miss(it) for it in others]
    eventually(lambda: health(others[0], "desk").get("sent") == 5)
    assert sorted(mail["Message-ID"] for mail in smtp.mails) == [
        f"<{it}_missed@callerid.invalid>" for it in sorted(ids)
    ]
    assert sorted(it.metric("sent_notices") for it in others) == [0, 5]


def test_home_assistant_discovers_each_account_and_gets_its_events(server, mosquitto, eventually):
    def entities():
        return sorted(it["state_topic"] for it in mosquitto.retained())

    server.do("account", "set", "front desk")
    server.do("notice", "set", "home", f"--url=mqtt://127.0.0.1:{mosquitto.port}", "--on=ringing,missed")
    eventually(lambda: entities() == ["callerid/default/event", "callerid/front desk/event"])
    assert all(it["event_types"] == ["ringing", "missed"] for it in mosquitto.retained())

    receive = mosquitto.subscribe("callerid/#")
    miss(server, "2025550100", "front desk", cnapName="a/+/# b")
    for event in ["ringing", "missed"]:
        topic, message = receive()
        assert (topic, message["event_type"], message["title"]) == (
            "callerid/front desk/event",
            event,
            "a/+/# b",
        )

    server.do("account", "remove", "front desk")
    eventually(lambda: entities() == ["callerid/default/event"])
    receive = mosquitto.subscribe("homeassistant/event/#")
    mosquitto.publish("homeassistant/status", "online")
    assert receive()[1]["name"] == "default"
    server.do("notice", "remove", "home")
    eventually(lambda: not entities())


def test_a_broker_with_tls_and_a_login_that_goes_away(server, mosquitto, eventually):
    url, ca = f"--url=mqtts://127.0.0.1:{mosquitto.tls_port}/site/pbx", f"--server-ca={mosquitto.certificate}"
    server.do("notice", "set", "home", url, ca, "--on=missed", "--user=callerid", "--password=wrong")
    assert "refused the login" in eventually(lambda: health(server, "home").get("error"))
    server.do("notice", "set", "home", *LOGIN)
    eventually(lambda: health(server, "home")["state"] == "NOTICE_STATE_HEALTHY")

    mosquitto.process.kill()
    miss(server)
    eventually(lambda: health(server, "home")["state"] == "NOTICE_STATE_FAILING")
    mosquitto.run()
    eventually(lambda: health(server, "home").get("sent") == 1)
    eventually(lambda: [it["state_topic"] for it in mosquitto.retained()] == ["site/pbx/default/event"])
