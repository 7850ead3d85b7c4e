"""Everyday jobs that cross pages, and pages that have to keep up with the server."""

import signal
from datetime import UTC, datetime

from node import cards
from playwright.sync_api import expect

from .steps import ADA, STRANGER, answer, drop, go, in_firefox_too, press, ring, row


@in_firefox_too
def test_a_first_run_leads_to_a_named_call(node, visit, tmp_path):
    server = node(tmp_path / "new.db")
    page = visit(server)
    press(page, "Choose it")
    answer(page, "Save", {"Country": "United States"})
    go(page, "Add some")
    press(page, "New contact")
    answer(page, "Save", {"Name": "Ada", "Number": "202 555 0143"})
    go(page, "Calls")
    go(page, "Set it up")
    expect(page.get_by_text("What takes your calls")).to_be_visible()
    page.go_back()
    assert server.text("/ring?number=%2B12025550143") == "Ada"
    expect(page.get_by_text("All is set up")).to_be_visible()
    press(page, "Hide this")
    page.reload()
    expect(page.get_by_role("article")).to_be_visible()
    expect(page.get_by_text("Your country")).to_have_count(0)


def test_a_first_contact_asks_for_the_country(node, visit, tmp_path):
    server = node(tmp_path / "new.db")
    page = visit(server, "contacts")
    press(page, "New contact")
    answer(page, "Save", {"Your country": "United Kingdom", "Name": "Tom", "Number": "020 7946 0101"})
    assert server.name("+442079460101") == "Tom"
    server.add("Another", "201")
    page.reload()
    page.get_by_label("Search").fill("+44 (0)20 7946 0101")
    expect(page.locator(".people .row")).to_have_count(1)
    expect(page.locator(".people .row")).to_contain_text("Tom")


@in_firefox_too
def test_a_caller_is_added_to_a_contact_whose_calls_and_block_then_show(server, visit):
    server.add("Ada", ADA)
    for call, number in enumerate([STRANGER, "+12125550177"]):
        ring(server, number, str(call))
        server.rpc("update-call", callId=str(call), ended={})
    server.do("rule", "add", ADA, "--action=busy")
    page = visit(server, timezone_id="UTC")
    press(row(page, "555-0188"), "Add to contacts")
    press(page, "Add to an existing contact")
    press(page, "Choose")
    expect(page.get_by_role("dialog")).to_have_count(0)
    assert server.name(STRANGER) == "Ada"

    go(page, "Contacts")
    row(page, "Ada").last.click()
    press(page.locator("dd", has_text=ADA), "Unblock")
    expect(page.get_by_text("Blocked from now on")).to_have_count(0)
    go(page, "All their calls")
    expect(page.get_by_text("Calls with Ada")).to_be_visible()
    expect(page.locator(".row")).to_have_count(1)
    page.get_by_label("Period").select_option("day")
    for day, count in [("2020-01-01", 0), (datetime.now(UTC).date().isoformat(), 1)]:
        page.get_by_label("Day", exact=True).fill(day)
        expect(page.locator(".row")).to_have_count(count)


def test_any_two_people_are_joined_and_separating_is_undone(server, visit):
    key = server.add("Ada", ADA)["contact"]["id"]
    server.add("Mrs Quill", STRANGER)
    page = visit(server, f"contacts?person={key}")
    press(page, "Join with…")
    for step, count in [("Choose", 1), ("Separate", 2), ("Undo", 1)]:
        press(page, step)
        expect(page.locator(".people .row")).to_have_count(count)


@in_firefox_too
def test_back_finds_a_long_list_as_it_was_and_a_new_search_begins_at_its_top(server, visit):
    server.do(
        "import", "-", input=cards({f"+1202556{index:04}": f"Person {index:03}" for index in range(200)})
    )
    page = visit(server, "contacts")
    people = page.locator(".people .list")
    page.get_by_label("Search").fill("Person 1")
    expect(page.locator(".people .row").first).to_contain_text("Person 1")
    for count in [60, 90]:
        people.evaluate("it => it.scrollTo(0, it.scrollHeight)")
        expect(page.locator(".people .row")).to_have_count(count)
    row(page, "Person 165").click()
    top = people.evaluate("it => it.scrollTop")
    go(page, "Screening")
    page.go_back()
    expect(page.get_by_label("Search", exact=True)).to_have_value("Person 1")
    expect(people).to_have_js_property("scrollTop", top)
    page.get_by_label("Search", exact=True).fill("Person")
    expect(people).to_have_js_property("scrollTop", 0)


def test_a_preview_outlasts_a_refused_choice_and_follows_an_option_changed_meanwhile(
    server, visit, eventually
):
    server.add("Old", "201")
    page = visit(server, "contacts")
    drop(page, "outlook.csv", "Name,Phone,Gender,Priority\nAda,202 555 0143,Unspecified,Normal\n")
    dialog = page.get_by_role("dialog")
    expect(dialog.get_by_label("Gender")).to_be_visible()
    page.route(
        "**/import",
        lambda route: route.fulfill(status=400, json={"error": {"message": "no such choice"}}),
        times=1,
    )
    dialog.get_by_label("Gender").select_option("notes")
    expect(dialog).to_contain_text("No such choice")
    held = []
    page.route("**/import", lambda route: held.append(route), times=1)
    dialog.get_by_label("Gender").select_option("custom field")
    dialog.get_by_text("More", exact=True).click()
    dialog.get_by_label("Delete the book's contacts").check()
    eventually(lambda: page.title() and held)[0].continue_()
    expect(dialog).to_contain_text("To be deleted (1)")
    dialog.get_by_label("Delete the book's contacts").uncheck()
    expect(dialog).not_to_contain_text("To be deleted")
    answer(page, "Import")
    answer(page, "Done")
    row(page, "Ada").click()
    expect(page.get_by_role("article")).to_contain_text("202 555 0143")
    expect(page.get_by_role("article")).not_to_contain_text("Unspecified")
    press(page, "Export")
    expect(page.get_by_role("dialog")).to_contain_text("joined")


def test_pages_follow_the_server_and_notice_when_it_hangs(server, visit, outside):
    server.do("sync", "set", "staff", f"--url={outside.url}/book.vcf", "--interval=0")
    page = visit(server, "setup?syncs")
    expect(row(page, "staff")).to_contain_text("Not run yet")
    server.do("sync", "run", "staff")
    expect(row(page, "staff")).to_contain_text("1 added")

    page.route("**/list-rules", lambda route: route.abort())
    go(page, "Screening")
    expect(page.get_by_text("could not be loaded").first).to_be_visible()
    page.unroute("**/list-rules")
    expect(page.get_by_text("could not be loaded")).to_have_count(0)
    server.do("account", "set", "default", "--dnd")
    expect(page.get_by_role("switch")).to_be_checked()

    server.process.send_signal(signal.SIGSTOP)
    try:
        expect(page.get_by_text("Reconnecting")).to_be_in_viewport()
    finally:
        server.process.send_signal(signal.SIGCONT)
    expect(page.get_by_text("Reconnecting")).to_have_count(0)


def test_a_sync_from_a_web_api_is_set_up_and_signed_in_to(server, browser, oauth_server):
    provider = oauth_server(f"{server.http}/")
    # This page does leave the console's host, so it is not one of those that are held to it.
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(f"{server.http}/#setup?syncs")
        press(page, "New sync")
        page.get_by_text("More", exact=True).click()
        fields = {"Name": "crm", "URL": f"{provider}/people", "User": "desk", "Password or key": "hush hush+"}
        fields |= {"It is a web API that gives pages of JSON": True, "OAuth token URL": f"{provider}/token"}
        fields |= {
            "OAuth sign-in URL": f"{provider}/auth?prompt=consent",
            "OAuth scope": "openid offline_access",
        }
        for path, meaning in [("name", "name"), ("tel", "phone")]:
            press(page, "Add column")
            page.get_by_label("Header, number or path").last.fill(path)
            page.get_by_label("Holds, such as phone").last.fill(meaning)
        answer(page, "Save", fields)
        press(row(page, "Needs a sign-in"), "Sign in")
        press(page, "Go there")
        page.locator("[name=login]").fill("ann")
        page.locator("[name=password]").fill("any")
        press(page, "Sign-in")
        press(page, "Continue")
        expect(row(page, "crm")).to_contain_text("1 added")
        assert server.name(ADA) == "Friend of ann" and "code=" not in page.url


@in_firefox_too
def test_a_preset_asks_only_for_what_it_needs_and_a_mobile_gets_its_settings(server, visit):
    page = visit(server, "setup?syncs")
    press(page, "New sync")
    fields = {
        "Name": "staff",
        "Source": "Microsoft 365: the staff list",
        "Client id": "app",
        "Client secret": "hush",
    }
    dialog = answer(page, "Save", fields | {"Minutes between runs": "0"})
    expect(dialog.locator(".field", has_text="Tenant").get_by_role("alert")).to_contain_text("is missing")
    expect(dialog.get_by_label("URL", exact=True)).to_be_hidden()
    answer(page, "Save", {"Tenant id or domain": "example.com"})
    assert "/users/delta" in server.rpc("get-sync", name="staff")["sync"]["remote"]["url"]
    go(page, "Connect your PBX")
    page.get_by_label("What takes your calls").select_option(label="Mobiles, by CardDAV")
    expect(page.get_by_text(f"{server.http}/carddav/")).to_be_visible()
