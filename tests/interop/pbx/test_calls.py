"""Each kind of call leaves the same entries, whether the dialplan tells of it, the monitor, or both."""

import pytest

from .office import (
    ADA,
    DESK,
    GROUP,
    LOCAL,
    LOCAL_MAILBOX,
    MAILBOX,
    PRIVATE,
    QUEUE,
    SHARED,
    SPAMMER,
    WITHHELD,
    seconds,
)
from .phones import pause

pytestmark = pytest.mark.parametrize("by", ["dialplan", "monitor", "both"])


def test_answered(office, by):
    ann = office.open(by).called()
    phone = office.play("201", ann.answers(after=2), ann.is_hung_up())
    office.talks(DESK)
    assert office.entries() == [("ann", "incoming", PRIVATE, "201"), ("shop", "incoming", SHARED, "201")]
    # It rang for longer than it lasted, so the wrong start cannot pass for a slow machine.
    assert all(1.2 < seconds(call) < 3.4 for call in office.log())
    assert len({call["linkedId"] for call in office.log()}) == 1
    assert phone.names() == ["WIRELESS CALLER" if by == "monitor" else PRIVATE]


def test_abandoned(office, by):
    office.open(by).rings()
    assert office.entries() == [("ann", "missed", PRIVATE, ""), ("shop", "missed", SHARED, "")]


@pytest.mark.parametrize(("status", "logged"), [(486, "missed"), (603, "rejected")])
def test_busy_or_declined(office, by, status, logged):
    office.open(by).play("201", office.called().refuses(status))
    trunk = office.calling(DESK)
    office.play("trunk", trunk.dials(), trunk.is_refused(486 if status == 486 else 403))
    assert office.entries() == [("ann", logged, PRIVATE, ""), ("shop", logged, SHARED, "")]


def test_blocked(office, by):
    trunk = office.open(by).calling(DESK, f"<sip:{SPAMMER}@trunk.example>")
    if by == "monitor":
        # A monitor cannot stop a call, so the phone rings.
        office.play("201", office.called().is_cancelled())
    office.play("trunk", trunk.dials(), trunk.gives_up(0.3) if by == "monitor" else trunk.is_refused(403))
    accounts = ["ann", "shop"] if by == "monitor" else ["shop"]
    assert office.entries() == [(it, "blocked", "(900) 555-0100", "") for it in accounts]


@pytest.mark.parametrize("number", [MAILBOX, LOCAL_MAILBOX], ids=["direct", "local"])
def test_voicemail_is_no_answer(office, by, number):
    office.open(by).play("201", office.called().is_cancelled())
    office.talks(number, 0.7)
    # The dialplan cannot see what a Local channel has run.
    logged = "missed" if (by, number) == ("dialplan", LOCAL_MAILBOX) else "voicemail"
    assert office.entries() == [("ann", "missed", PRIVATE, ""), ("shop", logged, SHARED, "")]


@pytest.mark.parametrize("number", [GROUP, LOCAL, QUEUE], ids=["group", "local", "queue"])
def test_several_phones_ring(office, by, number):
    bob = office.open(by).called()
    loser = office.play("201", office.called().is_cancelled())
    winner = office.play("202", bob.answers(), pause(1), bob.hangs_up())
    trunk = office.calling(number)
    office.play("trunk", trunk.dials(), trunk.is_answered(), trunk.is_hung_up())
    assert office.entries() == [
        ("ann", "answered_elsewhere", PRIVATE, ""),
        ("bob", "incoming", SHARED, "202"),
        ("shop", "incoming", SHARED, "202"),
    ]
    assert by == "monitor" or (loser.names(), winner.names()) == ([PRIVATE], [SHARED])


def test_blind_transfer(office, by):
    ann, bob = office.open(by).called(), office.called()
    office.play("201", ann.answers(), pause(0.5), ann.transfers("202"), ann.hangs_up())
    colleague = office.play("202", bob.answers(), pause(2), bob.hangs_up())
    trunk = office.calling(DESK)
    office.play("trunk", trunk.dials(), trunk.is_answered(), trunk.is_hung_up())
    assert office.entries() == [
        ("ann", "incoming", PRIVATE, "201"),
        ("bob", "incoming", SHARED, "202"),
        ("shop", "incoming", SHARED, "201"),
    ]
    first, second, whole = map(seconds, office.log())
    assert first < second and first + second < whole
    assert PRIVATE not in colleague.heard() and (by == "monitor" or colleague.names() == [SHARED])


def test_attended_transfer(office, by):
    ann, bob, asking = office.open(by).called(), office.called(), office.desk("201", "202", "b")
    consults = [
        ann.answers(),
        ann.holds(),
        asking.dials(),
        asking.is_answered(),
        pause(0.5),
        ann.transfers("202", asking),
    ]
    office.play("201", *consults, asking.is_hung_up(), ann.hangs_up())
    colleague = office.play("202", bob.answers(), bob.is_updated(), pause(1), bob.hangs_up())
    trunk = office.calling(DESK)
    office.play("trunk", trunk.dials(), trunk.is_answered(), trunk.is_hung_up())
    assert office.entries() == [
        ("ann", "incoming", PRIVATE, "201"),
        ("ann", "outgoing", "202", "202"),
        ("bob", "incoming", "Desk", "202"),
        ("bob", "incoming", SHARED, "202"),
        ("shop", "incoming", SHARED, "201"),
    ]
    links = [call["linkedId"] for call in office.log()]
    assert links[0] == links[3] == links[4] != links[1] == links[2]
    assert PRIVATE not in colleague.heard() and (by == "monitor" or colleague.names() == ["Desk", SHARED])


def test_pickup(office, by):
    ringing = office.open(by).play("201", office.called().is_cancelled())
    trunk, bob = office.calling(DESK), office.desk("202", "*8")
    office.play("trunk", trunk.dials(), trunk.is_answered(), trunk.is_hung_up())
    office.eventually(lambda: "SIP/2.0 180" in office.plays[1].heard() and ringing.names())
    steps = bob.dials(), bob.is_answered(), bob.may_be_updated(), pause(1), bob.hangs_up()
    colleague = office.play("202", *steps)
    assert office.entries() == [
        ("ann", "answered_elsewhere", PRIVATE, ""),
        ("bob", "incoming", SHARED, "202"),
        ("shop", "incoming", SHARED, "202"),
    ]
    assert PRIVATE not in colleague.heard() and (by == "monitor" or colleague.names() == [SHARED])


def test_outgoing(office, by):
    ada, ann = office.open(by).called(), office.desk("201", ADA[2:])
    carrier = office.play("carrier", ada.answers(), pause(1.5), ada.hangs_up())
    phone = office.play("201", ann.dials(), ann.is_answered(), ann.is_hung_up())
    assert office.entries() == [("ann", "outgoing", PRIVATE, "")]
    assert seconds(office.log()[0]) > 1.2
    assert PRIVATE not in carrier.heard() and (by == "monitor" or phone.names() == [PRIVATE])


def test_an_outgoing_call_leaves_its_private_name_behind_in_a_transfer(office, by):
    ada, bob, ann = office.open(by).called(), office.called(), office.desk("201", ADA[2:])
    carrier = office.play("carrier", ada.answers(), ada.is_hung_up())
    colleague = office.play("202", bob.answers(), pause(1), bob.hangs_up())
    office.play("201", ann.dials(), ann.is_answered(), pause(0.5), ann.transfers("202"), ann.hangs_up())
    assert office.entries() == [("ann", "outgoing", PRIVATE, ""), ("bob", "incoming", SHARED, "202")]
    assert PRIVATE not in colleague.heard() + carrier.heard()


def test_a_phone_forwards_a_call(office, by):
    bob = office.open(by).called()
    office.play("201", office.called().forwards("202"))
    colleague = office.play("202", bob.answers(), bob.is_hung_up())
    office.talks(DESK, 0.5)
    assert office.entries() == [
        ("ann", "missed", PRIVATE, ""),
        ("bob", "incoming", SHARED, "202"),
        ("shop", "incoming", SHARED, "202"),
    ]
    assert PRIVATE not in colleague.heard()


def test_a_withheld_number_reaches_no_log(office, by):
    office.open(by).rings(headers=WITHHELD, caller="<sip:anonymous@anonymous.invalid>")
    assert office.entries() == [(it, "missed", "Private number", "") for it in ["ann", "shop"]]
    assert ADA[5:] not in str(office.log())
