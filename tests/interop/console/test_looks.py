"""Every page fits its screen and passes axe's checks of accessibility. SCREENSHOTS names a folder for pictures of them."""

import os

import pytest
from playwright.sync_api import expect

from .steps import ADA, drop, press, ring


@pytest.fixture
def busy(node, outside):
    """The demo, with something on every page."""
    server = node(None, "--demo", "--demo-pause=0")
    server.do("rule", "add", "+1 900*", "--action=decline", "--note=Premium rate")
    server.rpc(
        "add-rule",
        rule={"pattern": "payphone", "action": "ACTION_VOICEMAIL", "reviewTime": "2020-01-01T09:00:00Z"},
    )
    server.do("directory", "set", "crm", f"--url={outside.url}/find?phone={{number}}", "--prefix=+999")
    server.do("sync", "set", "staff", f"--url={outside.url}/book.vcf")
    numbers = [ADA, "anonymous", "+19005550100", "+496990009217", "3125550170", "+442079460123", "2125550177"]
    for call, number in enumerate(numbers):
        if "endTime" not in ring(server, number, str(call), cnapName="ACME TOOLS" if call == 4 else ""):
            for news in ["answered", "ended"][call % 5 == 1 :]:
                server.rpc("update-call", callId=str(call), **{news: {}})
    ring(server, "6175550122", verification="VERIFICATION_FAILED")
    ring(server, "4155550188", "talking")
    server.rpc("update-call", callId="talking", answered={})
    ring(server, ADA)
    return server


@pytest.mark.parametrize(("width", "scheme"), [(1280, "light"), (375, "dark")])
def test_every_page(width, scheme, busy, visit, root):
    axe = (root / "services/callerid/console/node_modules/axe-core/axe.min.js").read_text()
    options = {"viewport": {"width": width, "height": 800}, "color_scheme": scheme}
    faults = []

    def look(page, name, text):
        expect(page.get_by_text(text).last).to_be_visible()
        if folder := os.environ.get("SCREENSHOTS"):
            page.wait_for_timeout(700)
            page.screenshot(path=f"{folder}/{name}-{width}.png")
        page.evaluate(axe)
        found = page.evaluate("axe.run({runOnly: ['wcag2a', 'wcag2aa'], preload: false})")["violations"]
        faults.extend((name, it["id"], it["nodes"][0]["html"]) for it in found)
        if page.evaluate("document.documentElement.scrollWidth > innerWidth"):
            faults.append((name, "too wide"))

    page = visit(busy, **options)
    look(page, "calls", "at most")
    for name, place, text in [
        ("try", "try?number=2025550143", "Matching the number"),
        ("screening", "screening", "Premium rate"),
        ("connect", "setup", "This is callerid"),
        *((tab, f"setup?{tab}", "Edit") for tab in ["accounts", "books", "directories", "syncs"]),
        ("blocklists", "setup?blocklists", "French sales calls"),
        ("monitors", "setup?monitors", "No monitor yet"),
        ("notices", "setup?notices", "No notice yet"),
        ("tokens", "setup?tokens", "No token yet"),
        ("contacts", "contacts", "Tom Ashby"),
    ]:
        page.goto(f"/#{place}")
        look(page, name, text)
    drop(
        page,
        "people.csv",
        "Name,Phone,Company,Since\nBen Ames,202 555 0101,Ames Ltd,2019\nCy Doe,ask Ben,,\n",
    )
    look(page, "import", "The first contacts")
    page.keyboard.press("Escape")
    page.get_by_role("link", name="Ada Quill").click()
    look(page, "person", "Latest calls")
    press(page, "Edit")
    look(page, "edit", "Add number")
    busy.do("token", "create", "admin", "--scope=admin")
    look(page, "sign-in", "Ask whoever")
    assert not faults
