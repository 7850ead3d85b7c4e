"""Private contacts stay with their account, and nobody undoes another's change."""

import pytest
from playwright.sync_api import expect

from .steps import answer, drop, go, press, row


@pytest.fixture
def shops(server):
    """Two accounts, each with a private book that has one contact."""
    for name, contact in [("north", "Nora"), ("south", "Sam")]:
        server.do("book", "set", name, "--private")
        server.do("account", "set", name, f"--book={name}")
        server.do("contact", "add", contact, "--tel=201", f"--book={name}")
    return server


def books(server):
    return {it["title"]: it["book"] for it in server.rpc("list-contacts")["contacts"]}


def test_the_page_and_the_menu_never_name_different_accounts(shops, visit):
    page = visit(shops, "contacts")
    menu = page.get_by_label("Account", exact=True)
    menu.select_option("north")
    row(page, "Nora").click()
    expect(page.get_by_role("article")).to_contain_text("Nora")
    northern = page.url
    menu.select_option("south")
    expect(row(page, "Sam")).to_be_visible()
    expect(page.get_by_text("Nora")).to_have_count(0)
    press(page, "New contact")
    answer(page, "Save", {"Name": "New", "Number": "202"})
    expect(page.get_by_role("article")).to_contain_text("New")
    assert books(shops)["New"] == "south"

    page.goto(northern)
    expect(page.get_by_role("article")).to_contain_text("Nora")
    expect(menu).to_have_value("north")
    expect(page.get_by_text("Sam")).to_have_count(0)


def test_an_export_of_all_books_keeps_them_when_it_is_dropped_on_an_empty_server(
    shops, node, visit, tmp_path
):
    file, empty = shops.do("export", "--format=jsonl"), node(tmp_path / "empty.db")
    page = visit(empty, "contacts")
    expect(page.get_by_text("No contacts yet")).to_be_visible()
    drop(page, "all.jsonl", file)
    dialog, warning = page.get_by_role("dialog"), "2 private contacts will be read by every account"
    expect(dialog).to_contain_text("The books are default, north, south")
    dialog.get_by_label("Keep the file's own books").uncheck()
    expect(dialog).to_contain_text(warning)
    dialog.get_by_label("Keep the file's own books").check()
    expect(dialog).to_contain_text("The books are default, north, south")
    expect(dialog).not_to_contain_text(warning)
    expect(answer(page, "Import")).to_contain_text("2 contacts were added")
    assert books(empty) == {"Nora": "north", "Sam": "south"} and not empty.name("201")


def test_a_desk_phones_token_is_for_one_account(shops, visit):
    admin = shops.do("token", "create", "admin", "--scope=admin")
    page = visit(shops, "setup")
    page.get_by_label("Token").fill(admin)
    page.keyboard.press("Enter")
    page.get_by_label("What takes your calls").select_option("Desk phones, by remote phonebook")
    press(page, "Make a token for it")
    answer(page, "Make it")
    token = shops.rpc("get-token", admin, name="phones-default")["token"]
    assert (token["accounts"], token.get("privateBooks")) == (["default"], None)
    go(page, "Tokens")
    expect(row(page, "admin")).to_contain_text("reaches the private north, south")


def test_a_form_does_not_undo_what_was_saved_while_it_was_open(shops, visit):
    page = visit(shops, "setup?accounts")
    press(row(page, "north"), "Edit")
    expect(page.get_by_label("Its own numbers")).to_be_visible()
    shops.do("account", "set", "north", "--add", "--own-number=301")
    expect(answer(page, "Save", {"Its own numbers": "302"})).to_contain_text("Someone else has changed this")
    assert shops.rpc("get-account", name="north")["account"]["ownNumbers"] == ["301"]
