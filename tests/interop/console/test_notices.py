"""Notices, and the link on a card."""

from playwright.sync_api import expect

from .steps import ADA, answer, press, ring, row


def test_a_notice_is_set_up_tested_and_shows_its_health(server, visit, mail_server, eventually):
    smtp, page = mail_server(), visit(server, "setup?notices")
    press(page, "New notice")
    expect(answer(page, "Save", {"Name": "desk", "URL": smtp.url})).to_contain_text("are missing")
    answer(page, "Save", {"Missed": True})
    press(row(page, "desk"), "Test")
    expect(page.get_by_role("dialog")).to_contain_text("refused")
    answer(page, "Done")

    ring(server, ADA, "first")
    server.rpc("update-call", callId="first", ended={})
    eventually(lambda: server.rpc("get-notice", name="desk")["notice"]["health"].get("error"))
    page.reload()
    expect(row(page, "Failing")).to_contain_text("1 waiting")
    smtp.start()
    press(row(page, "desk"), "Test")
    expect(page.get_by_role("dialog")).to_contain_text("250 Queued")
    answer(page, "Done")

    press(page, "New notice")
    answer(page, "Save", {"Name": "crm", "URL": "http://127.0.0.1:1", "Ended": True})
    expect(page.get_by_role("dialog")).to_contain_text("whsec_")


def test_the_link_opens_once_and_only_for_ones_own_phone(server, visit, outside):
    page = visit(server, "setup?accounts")
    press(row(page, "default"), "Edit")
    answer(page, "Save", {"Link on callers' cards": f"{outside.url}/find?phone={{number}}"})
    page.goto("/#calls")
    press(page, "Open links")
    answer(page, "Save", {"Open the caller's link when my phone is answered": True, "My extension": "201"})

    ring(server, "2025550100", "other")
    link = page.get_by_role("article").get_by_role("link", name="Open in 127.0.0.1")
    expect(link).to_have_attribute("href", f"{outside.url}/find?phone=%2B12025550100")
    server.text("/answered?call_id=other&by=202")
    expect(page.get_by_role("article")).to_contain_text("Answered by 202")

    ring(server, ADA, "mine")
    with page.context.expect_page() as opened:
        server.text("/answered?call_id=mine&by=201")
    opened.value.wait_for_url(f"{outside.url}/find?phone=%2B12025550143")
    assert opened.value.evaluate("[window.opener, document.referrer]") == [None, ""]
    page.reload()
    expect(page.get_by_text("Answered by 201")).to_be_visible()
    server.text("/ended?call_id=mine")
    expect(row(page, "555-0143").get_by_role("link", name="Open in 127.0.0.1")).to_be_visible()
    assert len(page.context.pages) == 2
