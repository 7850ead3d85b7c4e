"""Signing in, screening and set-up."""

import shlex
import subprocess

from playwright.sync_api import expect

from .steps import ADA, answer, go, in_firefox_too, press, ring, row


def sign_in(page, secret):
    page.get_by_label("Token").fill(secret)
    page.keyboard.press("Enter")


@in_firefox_too
def test_sign_in_keeps_the_token_from_scripts_and_ends_with_it(server, visit):
    admin = server.do("token", "create", "admin", "--scope=admin")
    desk = server.rpc("create-token", admin, token={"name": "desk", "scope": "SCOPE_READ"})["secret"]
    page = visit(server)
    sign_in(page, "wröng")
    expect(page.get_by_label("Token")).to_have_accessible_description(
        "The token is wrong, or has been revoked."
    )
    sign_in(page, f" {desk} ")
    expect(page.get_by_role("heading", name="Calls")).to_be_visible()
    [cookie] = page.context.cookies()
    assert (cookie["httpOnly"], cookie["sameSite"]) == (True, "Strict")
    assert desk not in page.evaluate(
        "JSON.stringify([document.cookie, localStorage, sessionStorage, location])"
    )
    page.reload()
    press(page, "Sign out")
    sign_in(page, desk)
    expect(page.get_by_text("No call has ended yet")).to_be_visible()
    server.rpc("remove-token", admin, name="desk")
    expect(page.get_by_role("heading", name="Sign in")).to_be_visible()


def test_it_shows_only_what_the_token_may_do(server, visit, local):
    local("contact", "add", "Shared Sue", "--tel", "201")
    local("book", "set", "shop", "--private")
    local("account", "set", "shop", "--book=shop")
    local("contact", "add", "Own Otto", "--tel", "202", "--book=shop")
    secrets = {
        scope: local("token", "create", scope, f"--scope={scope}", "--account=shop").split()[0]
        for scope in ["lookup", "read", "write"]
    }
    ring(server, ADA, secret=secrets["lookup"], account="shop")
    for scope, secret in secrets.items():
        page = visit(server)
        sign_in(page, secret)
        expect(page.get_by_role("article")).to_have_count(1)
        expect(page.get_by_role("navigation").get_by_role("link")).to_have_count(
            2 if scope == "lookup" else 4
        )
        expect(page.get_by_role("button", name="Block")).to_have_count(int(scope == "write"))
        for name in ["Shared Sue", "Own Otto"] if scope != "lookup" else []:
            go(page, "Contacts")
            row(page, name).click()
            expect(page.get_by_role("article")).to_contain_text(name)
            expect(page.get_by_role("button", name="Edit")).to_have_count(
                int(scope == "write" and name == "Own Otto")
            )


@in_firefox_too
def test_rules_and_do_not_disturb(server, visit, eventually):
    page = visit(server, "screening")
    press(page, "Add a rule")
    dialog = answer(page, "Save", {"Callers": "everyone"})
    expect(dialog.get_by_label("Callers")).to_have_attribute("aria-invalid", "true")
    answer(page, "Save", {"Callers": "+1 900*", "What happens": "Busy", "Due for review": "2020-01-01T09:00"})
    expect(page.get_by_text("1 due for review")).to_be_visible()
    assert server.lookup("+19005550100")["verdict"]["action"] == "ACTION_BUSY"
    page.get_by_label("Which rules").select_option(label="Due for review")
    press(page, "Keep")
    expect(page.get_by_text("Nothing is due")).to_be_visible()
    press(page, "Import a list")
    page.get_by_label("File").set_input_files(
        {"name": "spam.txt", "mimeType": "text/plain", "buffer": b"201\n202\n"}
    )
    answer(page, "Import")
    expect(page.get_by_text("2 rules added")).to_be_visible()
    page.get_by_role("switch").press("Space")
    eventually(lambda: server.lookup(ADA)["verdict"]["action"] == "ACTION_SILENCE")


def test_a_rule_gets_hours_and_loses_them(server, visit):
    page = visit(server, "screening")
    press(page, "Add a rule")
    dialog = answer(page, "Save", {"Callers": "foreign", "Only at these hours": "nights"})
    expect(dialog.get_by_label("Only at these hours")).to_have_attribute("aria-invalid", "true")
    answer(page, "Save", {"Only at these hours": "22:00-07:00", "Time zone": "Asia/Tokyo"})
    expect(row(page, "Strangers from abroad")).to_contain_text("22:00-07:00 (Asia/Tokyo)")
    press(page, "Edit")
    answer(page, "Save", {"Only at these hours": ""})
    expect(row(page, "Strangers from abroad")).not_to_contain_text("Tokyo")


def test_books_accounts_the_first_token_and_the_lines_for_a_pbx(server, visit):
    page = visit(server, "setup?books")
    press(page, "New book")
    answer(page, "Save", {"Name": "shop", "Private: only the accounts that list it read it": True})
    expect(row(page, "shop")).to_contain_text("no account yet")
    go(page, "Accounts")
    press(page, "New account")
    dialog = answer(page, "Save", {"Name": "shop", "Country": "Germany", "Area code": "x", "shop": True})
    expect(dialog.get_by_label("Area code")).to_have_attribute("aria-invalid", "true")
    answer(page, "Save", {"Area code": "30"})
    expect(page.get_by_label("Account", exact=True)).to_contain_text("shop")
    press(row(page, "shop"), "Edit")
    answer(page, "Save", {"What people call it": "The shop"})
    expect(row(page, "The shop")).to_contain_text("Germany · reads shop first")

    go(page, "Tokens")
    press(page, "New token")
    answer(page, "Save", {"Name": "me"})
    secret = page.locator("dialog pre").inner_text()
    expect(row(page, "me")).to_contain_text("You")
    answer(page, "Done")

    go(page, "Connect your PBX")
    page.get_by_label("What takes your calls").select_option(label="Any PBX that can fetch a URL")
    page.locator("main").get_by_label("Account").select_option("shop")
    press(page, "Make a token for it")
    answer(page, "Make it")
    subprocess.run(
        shlex.split(page.locator("pre", has_text="curl").filter(has_text="cid_").inner_text()), check=True
    )
    assert server.rpc("list-calls", secret)["calls"][0]["account"] == "shop"


def test_a_directory_and_a_sync_are_set_up_and_tested(server, visit, outside):
    page = visit(server, "setup?directories")
    press(page, "New directory")
    dialog = answer(page, "Save", {"Name": "crm", "URL": "ftp://x"})
    expect(dialog.get_by_label("URL")).to_have_attribute("aria-invalid", "true")
    answer(page, "Save", {"URL": outside.url + "/{number}", "User": "ann", "Password or key": "hush"})
    press(page, "Test")
    expect(answer(page, "Ask", {"Number": ADA})).to_contain_text("Olive Outside")
    page.keyboard.press("Escape")
    expect(row(page, "crm")).to_contain_text("Healthy")
    press(page, "Edit")
    answer(page, "Save", {"Ask it": False})
    expect(row(page, "crm")).to_contain_text("Disabled")

    go(page, "Syncs")
    press(page, "New sync")
    answer(page, "Save", {"Name": "staff", "URL": outside.url + "/book.vcf", "Minutes between runs": "0"})
    press(page, "Run now")
    expect(row(page, "staff")).to_contain_text("1 added")
    assert server.name("301") == "Stan Staff"
    press(page, "Remove")
    answer(page, "Remove")
    expect(page.get_by_text("No sync yet")).to_be_visible()
