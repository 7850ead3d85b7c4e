"""Finding, changing, joining, importing and exporting contacts."""

from node import cards
from playwright.sync_api import expect

from .steps import ADA, answer, drop, in_firefox_too, picture, press, row


def saved(server, key):
    return server.rpc("get-contact", id=key)["contact"]


@in_firefox_too
def test_search_narrows_as_one_types_and_pages_on(server, visit):
    server.do(
        "import",
        "-",
        input=cards(
            {f"+1202556{index:04}": f"Person {index:02}" for index in range(45)} | {ADA: "Zoë Käfer"}
        ),
    )
    page = visit(server, "contacts")
    expect(page.locator(".people .row")).to_have_count(30)
    page.locator(".people .row").last.scroll_into_view_if_needed()
    page.locator(".people .list").evaluate("it => it.scrollTo(0, it.scrollHeight)")
    expect(page.locator(".people .row")).to_have_count(46)
    page.get_by_label("Search").press_sequentially("kaf")
    expect(page.locator(".people .row")).to_have_count(1)
    row(page, "Zoë").press("Enter")
    expect(page.get_by_role("article").get_by_role("link", name=ADA)).to_have_attribute("href", f"tel:{ADA}")


@in_firefox_too
def test_an_edit_keeps_what_it_does_not_show_and_can_be_taken_back(server, visit):
    contact = {
        "name": {"display": "Ada Quill", "given": "Ada", "family": "Quill", "nickname": "Addy"},
        "phones": [{"value": "020 7946 0123", "primary": True, "origin": {"region": "GB"}}],
        "birthday": {"month": 4, "day": 23},
        "addresses": [{"poBox": "7"}],
    }
    before = server.rpc("create-contact", contact=contact)["contact"]
    page = visit(server, f"contacts?person={before['id']}")
    press(page, "Edit")
    press(page, "Add number")
    dialog = answer(page, "Save", {"Family name": "Lovelace", "Number": "no number"})
    expect(dialog.locator(".field", has_text="Numbers").get_by_role("alert")).to_contain_text("no number")
    dialog.get_by_text("More").click()
    dialog.locator("[type=file]").set_input_files(
        {"name": "ada.png", "mimeType": "image/png", "buffer": picture(page, 1500)}
    )
    answer(page, "Save", {"Number": "202 555 0143", "Groups": "Choir"})
    expect(page.get_by_role("article")).to_contain_text("Ada Lovelace")
    expect(page.get_by_role("article").locator("img")).to_have_js_property("naturalWidth", 128)
    after = saved(server, before["id"])
    assert after["name"] == {"given": "Ada", "family": "Lovelace", "nickname": "Addy"} and after[
        "groups"
    ] == ["Choir"]
    assert [after["phones"][0], after["birthday"], after["addresses"]] == [
        before["phones"][0],
        before["birthday"],
        before["addresses"],
    ]
    assert server.name(ADA) == "Ada Lovelace"

    press(page, "Groups")
    press(page.get_by_role("dialog"), "Edit")
    answer(page, "Save", {"Name": "Singers"})
    expect(row(page, "Singers")).to_be_visible()
    page.keyboard.press("Escape")
    row(page, "Ada Lovelace").click()
    press(page, "History")
    press(page.locator(".version", has_text="Ada Quill"), "Restore")
    expect(page.get_by_role("article")).to_contain_text("Ada Quill")
    press(page, "Delete")
    expect(page.get_by_text("No contacts yet")).to_be_visible()
    press(page, "Recently deleted")
    answer(page, "Restore")
    expect(page.get_by_role("article")).to_contain_text("Ada Quill")


def test_an_edit_does_not_overwrite_someone_elses(server, visit):
    key = server.add("Ada", ADA)["contact"]["id"]
    page = visit(server, f"contacts?person={key}")
    press(page, "Edit")
    server.do("contact", "set", key, "--name=Ada Quill")
    expect(answer(page, "Save", {"Name": "Ada Q"})).to_contain_text("Someone else has changed")
    assert server.name(ADA) == "Ada Quill"


@in_firefox_too
def test_notes_stars_joining_separating_and_merging(server, visit, eventually):
    key = server.add("Ada Quill", ADA)["contact"]["id"]
    server.add("A. Q.", ADA)
    page = visit(server, f"contacts?person={key}")
    page.get_by_label("Shown when they call").fill("Wants a quote")
    page.keyboard.press("Enter")
    expect(row(page, "Wants a quote")).to_be_visible()
    press(page, "Star")
    eventually(lambda: saved(server, key).get("starred"))
    people = page.locator(".people .row")
    for step, count in [("Join", 1), ("Separate", 2)]:
        press(page, step)
        expect(people).to_have_count(count)
    server.rpc("join-persons", lookupKeys=[it["id"] for it in server.rpc("list-contacts")["contacts"]])
    page.reload()
    press(page, "Merge")
    expect(answer(page, "Merge")).to_have_count(0)
    assert len(server.rpc("list-contacts")["contacts"]) == 1


def test_a_column_is_given_another_meaning_in_the_preview_and_the_book_exported(server, visit):
    page = visit(server, "contacts")
    with page.expect_file_chooser() as chooser:
        press(page, "Import")
    chooser.value.set_files(
        {
            "name": "a.csv",
            "mimeType": "text/csv",
            "buffer": "Name;Phone;Arbeitgeber X\nZoë;202 555 0143;Larch\n".encode("utf-16"),
        }
    )
    page.get_by_label("Arbeitgeber X").select_option("organization")
    expect(page.get_by_label("Arbeitgeber X")).to_have_value("organization")
    expect(page.locator("dialog [aria-busy]")).to_have_count(0)
    answer(page, "Import")
    answer(page, "Done")
    expect(row(page, "Zoë")).to_contain_text("Larch")
    press(page, "Export")
    with page.expect_download() as file:
        answer(page, "Export")
    assert "FN:Zoë" in file.value.path().read_text()


def test_a_large_broken_file_is_refused_with_its_line(server, visit):
    page = visit(server, "contacts")
    drop(page, "big.csv", "Name,Phone\nBen,4.16556E+09\n" + "Ada,202 555 0143\n" * 600_000)
    expect(page.get_by_role("dialog")).to_contain_text("line 2")
    assert not server.rpc("list-contacts")


@in_firefox_too
def test_escape_asks_before_it_discards(server, visit):
    page = visit(server, "contacts")
    press(page, "New contact")
    page.get_by_label("Name", exact=True).fill("Ada")
    page.keyboard.press("Escape")
    expect(page.get_by_role("dialog")).to_have_count(2)
    answer(page, "Cancel")
    expect(page.get_by_label("Name", exact=True)).to_have_value("Ada")
    page.keyboard.press("Escape")
    answer(page, "Discard")
    expect(page.get_by_role("dialog")).to_have_count(0)


def test_escape_does_not_offer_to_discard_what_is_being_saved(server, visit, eventually):
    page = visit(server, "contacts")
    press(page, "New contact")
    page.get_by_label("Name", exact=True).fill("Ada")
    held = []
    page.route("**/create-contact", lambda route: held.append(route))
    with page.expect_request("**/create-contact"):
        press(page, "Save")
    page.keyboard.press("Escape")
    expect(page.get_by_role("dialog")).to_have_count(1)
    # Playwright runs a handler only during a call to the page.
    eventually(lambda: page.title() and held)[0].continue_()
    expect(row(page, "Ada")).to_be_visible()
    expect(page.get_by_role("dialog")).to_have_count(0)


def test_a_mirrored_book_warns_and_takes_no_new_contact(node, visit, tmp_path):
    server = node(tmp_path / "callerid.db", f"--allow-read={tmp_path}")
    (file := tmp_path / "staff.csv").write_text("Name,Phone\nAda,+12025550143\n")
    server.rpc("set-sync", sync={"name": "staff", "interval": "0s", "remote": {"url": str(file)}})
    server.rpc("run-sync", name="staff")
    page = visit(server, "contacts")
    row(page, "Ada").click()
    expect(page.get_by_role("article")).to_contain_text("A sync fills this book")
    press(page, "New contact")
    expect(page.get_by_label("Name", exact=True)).to_be_visible()
    expect(page.get_by_label("Book", exact=True)).to_have_count(0)


def test_the_preview_of_an_import_names_who_is_added_changed_and_deleted(server, visit):
    server.do("import", "-", input="Name,Phone\nMary Lamb,201\nTom Piper,202\nBo Peep,203\n")
    page = visit(server, "contacts")
    drop(page, "people.csv", "Name,Phone,Notes\nMary Lamb,201,Poet\nBo Peep,203,\n<b>Jack</b>,204,\n")
    dialog = page.get_by_role("dialog")
    dialog.get_by_text("To be added (1)").click()
    expect(dialog.get_by_role("listitem").filter(has_text="<b>Jack</b>").first).to_be_visible()
    expect(dialog.get_by_text("Mary Lamb: notes")).to_be_visible()
    expect(dialog).not_to_contain_text("To be deleted")
    dialog.get_by_text("More", exact=True).click()
    dialog.get_by_label("Delete the book's contacts").check()
    expect(dialog.get_by_role("group").filter(has_text="To be deleted (1)").last).to_contain_text("Tom Piper")
