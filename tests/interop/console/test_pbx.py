"""Connecting a PBX from Set-up."""

import pytest
from pbx.office import PLAIN, PRIVATE, SHARED
from playwright.sync_api import expect

from .steps import answer, go, press, row


def lines(page, system):
    page.get_by_label("What takes your calls").select_option(label=system)
    return page.locator("pre").all_inner_texts()


def test_the_lines_for_asterisk_work_as_they_are(office, visit, root):
    office.serve()
    page = visit(office.server, "setup")
    expect(page.get_by_text("No PBX has asked")).to_be_visible()
    settings, include, incoming, outgoing, options = lines(page, "Asterisk")
    (office.asterisk.folder / "callerid.conf").write_bytes(
        (root / "deploy/asterisk/extensions.conf").read_bytes()
    )
    steps = {
        name: line.removeprefix(" same => n,")
        for name, line in [("incoming", incoming), ("outgoing", outgoing)]
    }
    assert office.open(settings=settings, more=include, options=options, **steps).rings().names() == [PRIVATE]
    expect(row(page, "127.0.0.1")).to_contain_text("Working")

    go(page, "Monitors")
    press(page, "New monitor")
    url = f"ami://127.0.0.1:{office.asterisk.manager}"
    answer(page, "Save", {"Name": "pbx", "URL": url, "User": "callerid", "Secret": "CHANGE-ME"})
    office.eventually(lambda: office.health()["state"] == "MONITOR_STATE_CONNECTED")
    expect(row(page, "pbx")).to_contain_text("Connected")


def test_the_lines_for_fastagi_work_as_they_are(office, visit):
    office.serve("--agi=127.0.0.1:0")
    [steps] = lines(visit(office.server, "setup"), "Asterisk, by FastAGI")
    assert office.open(incoming=steps.removeprefix(" same => n,")).rings(PLAIN).names() == [SHARED]


def test_a_refused_pbx_shows_with_the_reason(server, visit):
    with pytest.raises(Exception, match="404"):
        server.text("/ring?account=shpo&number=1")
    expect(row(visit(server, "setup"), "Failing")).to_contain_text("shpo")


def test_the_address_is_read_as_people_type_it_and_every_line_leads_to_an_account(server, visit):
    page, port = visit(server, "setup"), server.http.split(":")[-1]
    address = page.get_by_label("It reaches this server as")
    for typed, url in [
        ("http://10.0.0.5", f"http://10.0.0.5:{port}"),
        (" 10.0.0.5:8051/ ", "http://10.0.0.5:8051"),
        ("fd00::5", f"http://[fd00::5]:{port}"),
        ("https://CID.example.com", "https://cid.example.com"),
    ]:
        address.fill(typed)
        assert lines(page, "Asterisk")[0].startswith(f"CALLERID_SERVER={url}\n")
    expect(page.get_by_text("--allow-host cid.example.com")).to_be_visible()
    for system in ["FreePBX", "FreePBX, names only", "FreeSWITCH", "Any PBX that can fetch a URL"]:
        assert "called_number=" in "".join(lines(page, system))
    address.fill("my server")
    expect(address).to_have_attribute("aria-invalid", "true")
    expect(page.locator("pre")).to_have_count(0)
