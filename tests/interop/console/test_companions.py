"""The two softphone companions of the guide, beside a real baresip and in Chromium. Each has to outlast a restart."""

import functools
import http.server
import json
import subprocess
import sys
import threading
from datetime import UTC, datetime

import pytest
from playwright.sync_api import expect

BARESIP = """
sip_listen 127.0.0.1:{port}
net_interface 127.0.0.1
ctrl_tcp_listen 127.0.0.1:{control}
module_path /usr/lib/baresip/modules
module g711.so
module_app account.so
module_app menu.so
module_app ctrl_tcp.so
"""


@pytest.fixture
def restartable(local, node, free_port, root, tmp_path):
    """Starts a server that knows Ada, always at the same address."""
    local("contact", "add", "Ada Quill", "--tel=+12025550143", f"--photo={root / 'docs/console.png'}")
    local("token", "create", "admin", "--scope=admin")
    secret = local("token", "create", "phone", "--scope=read", "--account=default").split()[0]
    return secret, functools.partial(node, tmp_path / "callerid.db", http=f"127.0.0.1:{free_port()}")


def logged(server, secret):
    calls = server.rpc("list-calls", secret).get("calls", [])
    return [(call["caller"]["title"], call["type"].removeprefix("CALL_TYPE_")) for call in calls], calls


def test_the_python_companion_follows_baresip(
    play, root, restartable, start, free_port, eventually, tmp_path
):
    secret, serve = restartable
    server, phone, control = serve(), free_port(), free_port()
    (tmp_path / "config").write_text(BARESIP.format(port=phone, control=control))
    (tmp_path / "accounts").write_text("<sip:desk@127.0.0.1>;regint=0;answermode=auto\n")
    start("baresip", "-f", tmp_path, stdin=subprocess.DEVNULL)
    flags = [f"--server={server.http}", f"--baresip=127.0.0.1:{control}", "--device=desk"]
    with (tmp_path / "screen").open("w") as screen:
        start(
            "env",
            f"CALLERID_TOKEN={secret}",
            sys.executable,
            root / "docs/examples/companion.py",
            *flags,
            stdout=screen,
        )

    def shows(line, times=1):
        eventually(lambda: (tmp_path / "screen").read_text().count(line) >= times)

    def call():
        scenario = subprocess.run(["sipp", "-sd", "uac"], capture_output=True, text=True, check=False).stdout
        scenario = scenario.replace("<sip:sipp@", "<sip:+12025550143@")
        play(f"127.0.0.1:{phone}", scenario, "-s", "desk", "-m", "1", "-d", "300")

    shows("online")
    shows("following baresip")
    call()
    for line in ["ringing: Ada Quill", "photo: caller.", "active: Ada Quill", "disconnected: Ada Quill"]:
        shows(line)
    assert next(tmp_path.glob("caller.*")).stat().st_size > 100

    assert server.stop() == 0
    call()
    eventually(lambda: any("ended" in it for _, it in json.loads((tmp_path / "outbox.json").read_text())))
    restarted, server = datetime.now(UTC), serve()
    shows("online", 2)
    eventually(lambda: logged(server, secret)[0] == [("Ada Quill", "INCOMING")] * 2)
    latest = logged(server, secret)[1][0]
    assert latest["answeredBy"] == "desk" and datetime.fromisoformat(latest["endTime"]) < restarted


@pytest.fixture
def site(root):
    """The built example, on an origin of its own."""
    folder = root / "docs/examples/browser"
    subprocess.run(["npm", "run", "--silent", "build"], cwd=folder, check=True, timeout=300)
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=folder)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


def test_the_browser_companion_speaks_connect(browser, site, restartable, eventually):
    secret, serve = restartable
    server = serve(f"--allow-origin={site}")
    derived = server.rpc("derive-token", secret, scope="SCOPE_READ")["secret"]
    with browser.new_context() as context:
        page = context.new_page()

        def press(name):
            page.get_by_role("button", name=name).click()

        page.goto(f"{site}/#server={server.http}/&token={derived}")
        expect(page.get_by_role("status")).to_have_text("Online")
        press("Ring")
        expect(page.get_by_role("listitem")).to_have_text("ringing: Ada Quill")
        page.wait_for_function("document.images[0]?.naturalWidth > 0")
        assert derived not in page.get_by_role("img").get_attribute("src")
        press("Hang up")
        expect(page.get_by_text("1 missed")).to_be_visible()

        assert server.stop() == 0
        expect(page.get_by_role("status")).to_contain_text("Offline")
        other = context.new_page()
        other.goto(page.url)
        page.get_by_label("Caller").fill("+14155550188")
        press("Ring")
        press("Answer")
        other.get_by_label("Caller").fill("+14155550199")
        other.get_by_role("button", name="Ring").click()
        other.get_by_role("button", name="Hang up").click()
        other.close()
        page.reload()
        server = serve(f"--allow-origin={site}")
        expect(page.get_by_role("listitem")).to_have_text("active: (415) 555-0188")
        eventually(
            lambda: (
                logged(server, secret)[0]
                == [("(415) 555-0199", "MISSED"), ("(415) 555-0188", "IN_PROGRESS"), ("Ada Quill", "MISSED")]
            )
        )
