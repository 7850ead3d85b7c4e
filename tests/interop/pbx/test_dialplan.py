"""What only a dialplan can do, and how it behaves when callerid does not."""

import re
import signal

import pytest

from .office import ADA, ANNS_OWN, DESK, GROUP, PEST, PLAIN, PLAIN_QUEUE, PRIVATE, SHARED, SPAMMER, seconds
from .phones import pause

FORGED = f"P-Asserted-Identity: <sip:{ADA};verstat=TN-Validation-Failed@trunk.example>"


@pytest.mark.parametrize("fault", ["frozen", "dead", "refusing"])
def test_a_call_goes_through_whatever_callerid_does(office, fault):
    office.open()
    if fault == "refusing":
        office.local("token", "create", "pbx", "--scope=lookup")
        office.eventually(lambda: office.server.cli("status").returncode)
    else:
        office.server.process.send_signal(signal.SIGSTOP if fault == "frozen" else signal.SIGKILL)
    try:
        bob = office.called()
        office.play("201", office.called().is_cancelled())
        phone = office.play("202", bob.answers(), bob.is_hung_up())
        office.talks(GROUP, 0.2)
        office.finish()
    finally:
        office.server.process.send_signal(signal.SIGCONT)
    assert phone.names() == ["WIRELESS CALLER"]
    if fault == "frozen":
        # Asterisk's own log says how long each request was allowed to take.
        waits = re.findall(r'"LOCAL\(wait\)=(\d+)"', office.asterisk.log())
        assert waits[0] == "1000" and waits[1:3] == ["30", "30"]
        office.eventually(lambda: len(office.calls()) == 3)
        assert [it[:2] for it in office.entries()] == [
            ("ann", "answered_elsewhere"),
            ("bob", "incoming"),
            ("shop", "incoming"),
        ]


@pytest.mark.parametrize(("quiet", "silenced"), [("shop", ["201", "202"]), ("ann", ["201"])])
def test_silence_reaches_the_phones_of_the_line_or_of_one_account(office, quiet, silenced):
    office.local("account", "set", quiet, "--dnd=on")
    phones = {"202": office.open().play("202", office.called().is_cancelled()), "201": office.rings(GROUP)}
    assert (
        sorted(
            name for name, it in phones.items() if "Alert-Info: <http://127.0.0.1>;info=silent" in it.heard()
        )
        == silenced
    )


def test_a_phone_whose_account_blocks_the_caller_does_not_ring_with_its_group(office):
    office.local("rule", "add", ADA, "--action=decline", "--account=bob")
    office.open().rings(GROUP)
    assert [it[:2] for it in office.entries()] == [("ann", "missed"), ("bob", "blocked"), ("shop", "missed")]
    assert "Called PJSIP/202" not in office.asterisk.log()


def test_voicemail_goes_to_the_accounts_mailbox_and_without_one_is_busy(office):
    pest = f"<sip:{PEST}@trunk.example>"
    office.open().talks(DESK, 0.7, caller=pest)
    office.finish()
    trunk = office.calling(ANNS_OWN, pest)
    office.play("trunk", trunk.dials(), trunk.is_refused(486))
    assert [it[:2] for it in office.entries()] == [("ann", "voicemail"), ("shop", "voicemail")]
    assert re.findall(r'VoiceMail\("[^"]*", "([^"]*)"', office.asterisk.log()) == ["900@default,u"]


@pytest.mark.parametrize("by", ["dialplan", "both"])
def test_a_failed_verification_is_passed_on(office, by):
    assert office.open(by).rings(headers=FORGED, caller=f'"):1" <sip:{ADA}@trunk.example>').names() == [
        f"Suspected spoof: {PRIVATE}"
    ]
    assert [call.get("failedVerification") for call in office.log()] == [True, True]


def test_an_attestation_is_passed_on_unless_it_is_in_a_name(office):
    office.open().rings(
        headers=f"P-Asserted-Identity: <sip:{ADA};verstat=TN-Validation-Passed-B@trunk.example>"
    )
    office.rings(caller=f'"<verstat=TN-Validation-Passed-A>" <sip:{ADA}@trunk.example>')
    assert [call["caller"].get("attestation") for call in office.log()] == ["ATTESTATION_B", None] * 2


def test_no_name_acts_in_the_dialplan(office):
    office.open()
    for name in ["A|B, (C:2) & D)=1?x", "${SHELL(id)} ^;'"]:
        [shown] = office.rings(caller=f'"{name}" <sip:4155550188@trunk.example>').names()
        assert shown == name.replace("${", "$ ")
    assert "Function SHELL" not in office.asterisk.log() and "syntax error" not in office.asterisk.log()


@pytest.mark.parametrize("number", [PLAIN, PLAIN_QUEUE], ids=["dial", "queue"])
def test_without_the_options_the_answer_is_told_at_the_end(office, number):
    ann = office.open().called()
    phone = office.play("201", ann.answers(after=2), ann.is_hung_up())
    office.talks(number, 2.2)
    assert office.entries() == [("shop", "incoming", SHARED, "201")] and phone.names() == [SHARED]
    assert 1.9 < seconds(office.log()[0]) < 4


def test_without_the_options_a_private_name_still_stays_behind_in_a_transfer(office):
    ann, bob = office.open(options="").called(), office.called()
    phone = office.play("201", ann.answers(), pause(0.5), ann.transfers("202"), ann.hangs_up())
    colleague = office.play("202", bob.answers(), bob.hangs_up())
    trunk = office.calling(ANNS_OWN)
    office.play("trunk", trunk.dials(), trunk.is_answered(), trunk.is_hung_up())
    assert office.entries()[0][:3] == ("ann", "incoming", PRIVATE)
    assert (phone.names(), colleague.names()) == ([PRIVATE], [SHARED])


def test_a_call_that_is_transferred_to_a_phone_while_that_rings_can_be_missed(office):
    ann, asking = office.open().called(), office.desk("201", "202", "b")
    consults = [ann.answers(), asking.dials(), asking.hears(180), pause(0.5), ann.transfers("202", asking)]
    office.play("201", *consults, ann.hangs_up())
    office.play("202", office.called().is_cancelled())
    office.talks(DESK, 3)
    assert ("bob", "missed", SHARED, "") in office.entries()


def test_a_slash_after_the_servers_address_does_no_harm(office):
    assert office.open(settings=f"CALLERID_SERVER=http://{office.http}/").rings().names() == [PRIVATE]


def test_fastagi_names_a_caller_whose_name_alone_is_withheld_and_no_name_is_a_command(office, free_port):
    door = f"127.0.0.1:{free_port()}"
    office.local("contact", "add", "x" * 2018 + " SET VARIABLE CALLERID(num) 555 ", "--tel=4155550188")
    office.open(
        "dialplan",
        f"--agi={door}",
        incoming=f"Set(CALLERID(name-pres)=prohib)\n same => n,AGI(agi://{door}/)",
    )
    assert office.rings(PLAIN).names() == [SHARED]
    assert "<sip:4155550188@" in office.rings(PLAIN, caller='"X" <sip:4155550188@trunk.example>').heard()
    assert "SECRET" not in office.rings(PLAIN, caller='"SECRET" <sip:4155550100@trunk.example>').heard()


def shipped(office, path):
    """The address is the one thing that a test has to change."""
    return (office.root / "deploy" / path).read_text().replace("127.0.0.1:8051", office.http)


def test_the_dialplan_for_names_only(office):
    text = shipped(office, "asterisk/extensions-curl.conf")
    settings, more = text.split("[globals]")[1].split("[callerid-name]")
    office.open(settings=settings, incoming="Gosub(callerid-name,s,1)", more=f"[callerid-name]{more}")
    assert office.rings(PLAIN).names() == [SHARED]


def test_freepbxs_context_on_a_plain_asterisk(office):
    more = shipped(office, "freepbx/extensions_custom.conf")
    ann = office.open(incoming="NoOp()", more=more, context="from-trunk-callerid").called()
    phone = office.play("201", ann.answers(), ann.is_hung_up())
    office.talks("trunk1", 1.2)
    office.finish()
    trunk = office.calling(DESK, f"<sip:{SPAMMER}@trunk.example>")
    office.play("trunk", trunk.dials(), trunk.is_refused(403))
    assert office.entries() == [
        ("default", "incoming", SHARED, "201"),
        ("shop", "blocked", "(900) 555-0100", ""),
    ]
    assert phone.names() == [SHARED]


def test_freepbxs_context_passes_an_attestation_on(office):
    office.open(
        incoming="NoOp()",
        more=shipped(office, "freepbx/extensions_custom.conf"),
        context="from-trunk-callerid",
    )
    office.rings(caller=f"<sip:{ADA};verstat=TN-Validation-Passed-C@trunk.example>")
    assert office.log()[0]["caller"]["attestation"] == "ATTESTATION_C"
