"""What a user does, by what the page calls things."""

import base64

import pytest
from playwright.sync_api import expect

ADA, STRANGER = "+12025550143", "+14155550188"

in_firefox_too = pytest.mark.parametrize("browser", ["chromium", "firefox"], indirect=True)


def press(place, name):
    place.get_by_role("button", name=name, exact=True).first.click()


def go(page, name):
    page.get_by_role("link", name=name).first.click()


def answer(page, submit, fields=()):
    """Fills in the dialog that is on top, waits for the outcome, and gives it."""
    dialog = page.get_by_role("dialog").last
    for label, value in dict(fields).items():
        field = dialog.get_by_label(label, exact=True).last
        if isinstance(value, bool):
            field.set_checked(value)
        elif field.evaluate("it => it.tagName") == "SELECT":
            field.select_option(label=value)
        else:
            field.fill(value)
    press(dialog, submit)
    expect(page.locator("dialog .actions [aria-busy]")).to_have_count(0)
    return dialog


def drop(page, name, text):
    make = (
        "([name, text]) => { const it = new DataTransfer(); it.items.add(new File([text], name)); return it }"
    )
    page.get_by_role("heading", name="Contacts").dispatch_event(
        "drop", {"dataTransfer": page.evaluate_handle(make, [name, text])}
    )


def row(page, text):
    return page.locator(".row", has_text=text)


def ring(server, number, call="", secret="", **more):
    request = {"number": number, "deadline": "30s", **more}
    return server.rpc("report-call", secret, callId=call, request=request)["call"]


def picture(page, width):
    """A transparent PNG."""
    url = page.evaluate(
        f"Object.assign(document.createElement('canvas'), {{width: {width}, height: 99}}).toDataURL()"
    )
    return base64.b64decode(url.split(",")[1])
