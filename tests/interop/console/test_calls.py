"""The front page, and trying a number."""

from playwright.sync_api import expect

from .steps import ADA, STRANGER, answer, drop, go, in_firefox_too, press, ring, row


@in_firefox_too
def test_from_an_import_to_a_block(server, visit):
    page = visit(server, "contacts")
    drop(page, "people.csv", "Name,Phone,Company\nAda Quill,202 555 0143,Quill & Co\n")
    expect(page.get_by_role("dialog")).to_contain_text("1 contact will be added")
    assert server.name(ADA) is None
    answer(page, "Import")
    answer(page, "Done")

    go(page, "Calls")
    cards = page.get_by_role("article")
    ring(server, ADA, "first")
    expect(cards).to_contain_text("Quill & Co")
    expect(page).to_have_title("☎ Ada Quill")
    server.rpc("update-call", callId="first", ended={})
    expect(cards).to_have_count(0)

    ring(server, STRANGER, "second")
    expect(cards).to_contain_text("(415) 555-0188")
    press(cards, "Add to contacts")
    expect(answer(page, "Save", {"Name": "Sam Stranger"})).to_have_count(0)
    expect(cards).to_contain_text("Saved as Sam Stranger")
    server.rpc("update-call", callId="second", answered={})
    expect(cards).to_contain_text("Active")
    server.rpc("update-call", callId="second", ended={})

    expect(cards).to_have_count(0)
    ring(server, STRANGER, "third")
    expect(cards).to_contain_text("Sam Stranger")
    press(cards, "Block")
    expect(page.get_by_text("will be declined")).to_be_visible()
    assert ring(server, STRANGER)["verdict"]["action"] == "ACTION_DECLINE"
    expect(row(page, "Decline: rule")).to_contain_text("Sam Stranger")
    expect(cards.get_by_text("Blocked from now on")).to_be_visible()
    press(page, "Undo")
    expect(cards.get_by_text("Blocked from now on")).to_have_count(0)
    expect(page.get_by_text("will be declined")).to_have_count(0)
    assert not server.rpc("list-rules")


def test_the_log_filters_counts_and_charts(server, visit):
    server.add("Ada", ADA)
    for call, number in enumerate([ADA, STRANGER, "anonymous"]):
        ring(server, number, str(call))
        server.rpc(
            "update-call", callId=str(call), ended={"cause": "DISCONNECT_CAUSE_REJECTED"} if call else {}
        )
    page = visit(server)
    expect(page.locator(".row")).to_have_count(3)
    expect(page.locator(".legend li")).to_have_text(
        ["Contacts1", "Directory0", "Network name0", "Number only1", "Hidden or other1"]
    )
    expect(page).to_have_title("(1) Calls · callerid")
    press(page, "Mark as seen")
    expect(page).to_have_title("Calls · callerid")
    page.get_by_label("Kind of call").select_option(label="Rejected")
    expect(page.locator(".row")).to_have_count(2)
    page.get_by_label("Name or number").fill("555 0188")
    expect(page.locator(".row")).to_have_count(1)
    with page.expect_download() as saved:
        press(page, "Export these calls")
    assert len(saved.value.path().read_text().splitlines()) == 2


def test_a_signed_call_shows_its_attestation(server, visit):
    page = visit(server)
    ring(server, ADA, "signed", attestation="ATTESTATION_B")
    expect(page.get_by_role("article")).to_contain_text("Attestation B")
    server.rpc("update-call", callId="signed", ended={})
    press(page, "Try this number")
    expect(page.get_by_role("heading", name="Why")).to_be_visible()
    expect(page.get_by_role("article")).to_contain_text("Attestation B")


@in_firefox_too
def test_a_forged_call_is_flagged_and_explained(server, visit):
    server.add("Ada", ADA)
    page = visit(server)
    ring(server, ADA, "forged", verification="VERIFICATION_FAILED")
    expect(page.get_by_role("article")).to_contain_text("failed verification")
    press(page, "Block forged calls")
    answer(page, "Block them")
    expect(page.get_by_text("will be declined")).to_be_visible()
    assert server.lookup(ADA)["verdict"]["action"] == "ACTION_RING"
    server.rpc("update-call", callId="forged", ended={})
    press(page, "Try this number")
    expect(page.get_by_role("article")).to_contain_text("Suspected spoof: Ada")
    expect(page.locator(".trail")).to_contain_text("Matching the number")


@in_firefox_too
def test_markup_stays_text_on_every_page(server, visit):
    text = '<img src=x onerror="document.title=1"><b>Eve</b>'
    contact = {
        "name": {"display": text},
        "phones": [{"value": ADA, "label": text}],
        "notes": text,
        "groups": [text],
        "websites": [{"value": "javascript:alert(1)"}],
    }
    key = server.rpc("create-contact", contact=contact)["contact"]["id"]
    server.rpc("add-activity", contactId=key, activity={"text": text})
    server.rpc("add-rule", rule={"pattern": "hidden", "action": "ACTION_BUSY", "note": text})
    ring(server, ADA)
    for place in ["calls", f"try?number={ADA[1:]}", f"contacts?person={key}", "screening"]:
        page = visit(server, place)
        expect(page.locator("article, .row").filter(has_text=text).last).to_be_visible()
        expect(page.locator("main img, main b, a[href^=javascript]")).to_have_count(0)


@in_firefox_too
def test_it_reconnects_after_a_restart(server, visit, node):
    page = visit(server)
    ring(server, STRANGER, "before")
    expect(page.get_by_role("article")).to_have_count(1)
    assert server.stop() == 0
    expect(page.get_by_text("Reconnecting")).to_be_visible()
    expect(page.get_by_text("No calls right now")).to_have_count(0)
    again = node(server.database, http=server.http.removeprefix("http://"))
    ring(again, ADA)
    expect(page.get_by_role("article")).to_have_count(2)
    expect(page.get_by_text("Reconnecting")).to_have_count(0)


def test_a_ringing_call_is_a_notification_once_that_is_asked_for(server, visit, eventually):
    server.add("Ada", ADA)
    page = visit(server, permissions=["notifications"])
    page.evaluate(
        "() => { window.told = []; Notification = class extends Notification { constructor(title) { super(title); told.push(title) } } }"
    )
    press(page, "Notifications")
    expect(page.get_by_role("button", name="Notifications", pressed=True)).to_be_visible()
    ring(server, ADA)
    eventually(lambda: page.evaluate("told") == ["Ada"])


def test_the_demo_has_calls(node, visit):
    page = visit(node(None, "--demo", "--demo-pause=1s"))
    expect(page.get_by_role("article").filter(has_text="Ada Quill").first).to_contain_text("spring catalogue")


def test_a_blocklist_is_set_up_and_one_press_says_not_spam(server, visit):
    page = visit(server, "setup?blocklists")
    press(page, "New blocklist")
    page.get_by_label("Source", exact=True).select_option("BLOCKLIST_PRESET_FRANCE")
    answer(page, "Save", {"Name": "sales"})
    press(page, "Run now")
    expect(row(page, "sales")).to_contain_text("22 listed")
    press(page, "Edit")
    page.get_by_label("Its callers").select_option("ACTION_SILENCE")
    answer(page, "Save")
    expect(row(page, "sales")).to_contain_text("Ring silently")
    assert server.text("/name?number=%2B33162000000") == "Suspected spam: +33 1 62 00 00 00"

    go(page, "Calls")
    ring(server, "+33162000000", "first")
    card = page.get_by_role("article")
    expect(card).to_contain_text("On the list sales")
    press(card, "Not spam")
    expect(card).to_contain_text("Rings from now on")
    assert "spam" not in server.lookup("+33162000000")["caller"]
