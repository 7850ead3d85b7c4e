"""An action does what was meant, however it is pressed and whatever happens meanwhile."""

import re

import pytest
from playwright.sync_api import expect

from .steps import ADA, STRANGER, answer, in_firefox_too, picture, press, ring, row


def ended(server, number, call, **more):
    ring(server, number, call, **more)
    server.rpc("update-call", callId=call, ended={})


def patterns(server):
    return [it["meaning"] for it in server.rpc("list-rules").get("rules", [])]


@pytest.mark.parametrize("width", [1280, 375])
def test_no_call_moves_the_block_button_from_under_the_pointer(server, visit, eventually, width):
    server.add("Ada", ADA)
    ended(server, STRANGER, "first")
    page = visit(server, viewport={"width": width, "height": 900})
    expect(page.get_by_text("1 missed").last).to_be_visible()
    row(page, "555-0188").get_by_role("button", name="Block", exact=True).hover()
    ring(server, ADA, "second")
    expect(page.get_by_role("article")).to_be_visible()
    server.rpc("update-call", callId="second", ended={})
    expect(page.get_by_text("2 missed").last).to_be_visible()
    page.mouse.down()
    page.mouse.up()
    assert eventually(lambda: page.title() and patterns(server)) == [STRANGER]
    page.mouse.move(0, 0)
    expect(row(page, "Ada")).to_be_visible()
    press(row(page, "555-0188"), "Unblock")
    eventually(lambda: page.title() and not patterns(server))


def test_a_double_click_removes_one_rule_and_a_key_brings_it_back(server, visit):
    for number in [ADA, STRANGER]:
        server.do("rule", "add", number, "--action=busy")
    page = visit(server, "screening")
    page.get_by_role("button", name="Remove").first.dblclick(delay=150)
    expect(page.get_by_text("is removed")).to_be_visible()
    expect(page.get_by_role("button", name="Remove")).to_be_focused()
    assert patterns(server) == [STRANGER]
    page.keyboard.press("Control+z")
    expect(row(page, ADA)).to_be_visible()


def test_a_save_whose_reply_was_lost_makes_one_contact(server, visit):
    page = visit(server, "contacts")
    press(page, "New contact")
    page.route("**/create-contact", lambda route: [route.fetch(), route.abort()], times=1)
    expect(answer(page, "Save", {"Name": "Ada", "Number": "202 555 0143"})).to_contain_text(
        "cannot be reached"
    )
    expect(answer(page, "Save", {"Name": "Ada Quill"})).to_have_count(0)
    assert [it["title"] for it in server.rpc("list-contacts")["contacts"]] == ["Ada Quill"]


@in_firefox_too
def test_a_new_rule_does_not_overwrite_an_old_one_and_rules_are_searched(server, visit):
    server.do("rule", "add", "202 555 0143", "--action=ring", "--note=Family")
    server.do("rule", "add", "+1900*", "--action=busy")
    page = visit(server, "screening")
    expect(row(page, "Family")).to_contain_text(f"read as {ADA}")
    press(page, "Add a rule")
    press(answer(page, "Save", {"Callers": ADA}), "Edit that rule")
    expect(page.get_by_label("Note", exact=True)).to_have_value("Family")
    answer(page, "Cancel")
    page.get_by_label("Search the rules").fill("900 555 0100")
    expect(page.locator(".list .row")).to_have_text([re.compile("1900")])


def test_mark_as_seen_goes_by_the_filter(server, visit):
    ended(server, ADA, "one")
    ended(server, STRANGER, "two")
    page = visit(server)
    page.get_by_label("Name or number").fill("0188")
    expect(page.locator(".row")).to_have_count(1)
    press(page, "Mark as seen")
    expect(page).to_have_title("(1) Calls · callerid")


def test_what_cannot_be_undone_is_said_first(server, visit, outside):
    server.rpc("create-contact", contact={"name": {"display": "Ada"}, "groups": ["Choir", "Kin"]})
    server.do("sync", "set", "staff", f"--url={outside.url}/book.vcf", "--interval=0")
    server.do("account", "set", "shop", "--region=DE", "--area-code=30")
    server.do("directory", "set", "crm", f"--url={outside.url}/{{number}}", "--account=shop")
    page = visit(server, "contacts")
    press(page, "Groups")
    press(row(page, "Choir"), "Edit")
    expect(answer(page, "Save", {"Name": "kin"})).to_contain_text("Merge Choir into Kin?")
    assert len(server.rpc("list-groups")["groups"]) == 2

    page = visit(server, "setup?books")
    press(row(page, "staff"), "Remove")
    expect(page.get_by_role("dialog")).to_contain_text("The sync staff goes with it")
    page = visit(server, "setup?accounts")
    press(row(page, "shop"), "Edit")
    answer(page, "Save", {"Country": "Austria"})
    assert server.rpc("get-account", name="shop")["account"]["areaCode"] == "30"
    press(row(page, "shop"), "Remove")
    expect(page.get_by_role("dialog")).to_contain_text("The directory crm is only for it")


def test_one_calls_network_name_does_not_stick_to_the_next_number(server, visit):
    ended(server, STRANGER, "one", cnapName="ACME TOOLS")
    page = visit(server)
    press(page, "Try this number")
    expect(page.get_by_role("article")).to_contain_text("ACME TOOLS")
    page.get_by_label("Number or SIP address").fill(ADA)
    press(page, "Look up")
    expect(page.get_by_role("article").get_by_role("heading")).to_have_text("(202) 555-0143")
    page.route("**/lookup", lambda route: route.abort())
    press(page, "Look up")
    expect(page.get_by_text("cannot be reached")).to_be_visible()
    expect(page.get_by_role("article")).to_have_count(0)


@in_firefox_too
def test_an_edit_reaches_the_shown_name_and_spoils_neither_street_nor_photo(server, visit):
    name = {"display": "Smith, Jane", "given": "Jane", "family": "Smith"}
    key = server.rpc(
        "create-contact", contact={"name": name, "addresses": [{"street": "Flat 2\n7 High St"}]}
    )["contact"]["id"]
    page = visit(server, f"contacts?person={key}", viewport={"width": 375, "height": 800})
    press(page, "Edit")
    page.get_by_text("More", exact=True).click()
    page.locator("[type=file]").set_input_files(
        {"name": "a.png", "mimeType": "image/png", "buffer": picture(page, 1500)}
    )
    street = page.get_by_label("Street")
    assert street.bounding_box()["width"] > 200
    answer(page, "Save", {"Family name": "Jones", "Street": street.input_value() + "reet"})
    contact = server.rpc("get-contact", id=key)["contact"]
    assert (contact["title"], contact["addresses"][0]["street"]) == ("Jones, Jane", "Flat 2\n7 High Street")
    photo = page.get_by_role("article").locator("img")
    expect(photo).to_have_js_property("naturalWidth", 128)
    red = "it => { const c = new OffscreenCanvas(1, 1).getContext('2d'); c.drawImage(it, 0, 0); return c.getImageData(0, 0, 1, 1).data[0] }"
    assert photo.evaluate(red) > 240


def test_a_contact_that_changed_or_went_meanwhile_can_be_reloaded_or_restored(server, visit):
    key = server.add("Ada", ADA)["contact"]["id"]
    page = visit(server, f"contacts?person={key}")
    press(page, "Edit")
    server.do("contact", "set", key, "--name=Ada Quill")
    press(answer(page, "Save", {"Name": "Ada Q"}), "Reload")
    expect(page.get_by_label("Name", exact=True)).to_have_value("Ada Quill")
    server.do("contact", "remove", key)
    dialog = answer(page, "Save", {"Name": "Ada Q"})
    expect(dialog).not_to_contain_text(key)
    press(dialog, "Restore")
    expect(page.get_by_label("Name", exact=True)).to_have_value("Ada Quill")
    assert server.name(ADA) == "Ada Quill"


@in_firefox_too
def test_a_refusal_is_beside_its_field_and_the_x_asks_before_it_discards(server, visit):
    page = visit(server, "setup?accounts", viewport={"width": 1280, "height": 500})
    press(page, "Edit")
    page.get_by_text("More", exact=True).click()
    dialog = answer(page, "Save", {"Days to keep calls": "-1"})
    error = dialog.locator(".field", has_text="Days to keep").get_by_role("alert")
    expect(error).to_contain_text("0")
    assert error.bounding_box()["y"] < dialog.get_by_role("button", name="Save").bounding_box()["y"] - 20
    press(dialog, "Close")
    answer(page, "Discard")
    expect(page.get_by_role("button", name="Edit")).to_be_focused()


def test_a_half_typed_note_stays_and_the_key_undoes_only_the_last_action(server, visit):
    key = server.add("Ada", ADA)["contact"]["id"]
    for name, number in [("Bo", "201"), ("Cy", "202")]:
        server.add(name, number)
    page = visit(server, f"contacts?person={key}")
    page.get_by_label("Shown when they call").fill("Wants a")
    press(page, "Star")
    expect(page.get_by_role("button", name="Star", pressed=True)).to_be_visible()
    expect(page.get_by_label("Shown when they call")).to_have_value("Wants a")

    press(page, "Delete")
    row(page, "Bo").click()
    press(page, "Join with…")
    press(page, "Choose")
    expect(page.get_by_text("They are one person")).to_be_visible()
    expect(page.locator("[aria-keyshortcuts]")).to_have_count(0)
    press(page, "Groups")
    page.go_back()
    expect(page.get_by_role("dialog")).to_have_count(0)
