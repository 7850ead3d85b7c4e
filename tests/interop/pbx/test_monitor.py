"""The monitor when something goes away: its login, callerid, or Asterisk."""

from .office import ADA, DESK, PRIVATE, SHARED, WITHHELD, seconds
from .phones import pause

ANSWERED = [("ann", "incoming", PRIVATE, "201"), ("shop", "incoming", SHARED, "201")]


def states(office):
    return [call["state"].removeprefix("CALL_STATE_") for call in office.calls()]


def test_a_wrong_secret_and_a_missing_right_are_named(office):
    office.open(manager=lambda text: text.replace("write = reporting", ""))
    for secret, cure in [("wrong", "refused the login"), ("CHANGE-ME", "write = reporting")]:
        office.monitor(secret)
        office.eventually(lambda cure=cure: cure in office.health().get("error", ""))
        assert office.health()["state"] == "MONITOR_STATE_DISCONNECTED"


def test_a_number_stays_withheld_without_channelvars(office):
    office.open("monitor", manager=lambda text: text.replace("channelvars", ";")).rings(headers=WITHHELD)
    assert [it[2] for it in office.entries()] == ["Private number"] * 2 and ADA[5:] not in str(office.log())


def test_hold_shows_on_the_cards(office):
    ann = office.open("monitor").called()
    office.play("201", ann.answers(), ann.holds(), ann.is_hung_up())
    office.talks(DESK, 3)
    office.eventually(lambda: states(office) == ["HOLDING"] * 2)
    assert office.entries() == ANSWERED


def test_a_call_that_lasts_through_a_restart_of_callerid_is_logged_once_and_whole(office):
    ann = office.open("monitor").called()
    office.play("201", ann.answers(), ann.is_hung_up())
    office.talks(DESK, 8)
    office.eventually(lambda: states(office) == ["ACTIVE"] * 2)
    office.server.stop()
    office.serve()
    assert office.entries() == ANSWERED
    assert all(seconds(call) > 7.5 for call in office.log())


def test_it_catches_up_with_a_call_that_began_before_it(office):
    ann = office.open(incoming="NoOp()").called()
    phone = office.play("201", ann.answers(), ann.is_hung_up())
    office.talks(DESK, 6)
    office.eventually(lambda: "ACK sip" in phone.heard())
    office.monitor("CHANGE-ME")
    assert office.entries() == ANSWERED


def test_no_card_stays_when_asterisk_dies_and_the_next_call_is_followed(office):
    ann, trunk = office.open("monitor").called(), office.calling(DESK)
    office.play("201", ann.answers())
    office.play("trunk", trunk.dials(), trunk.is_answered(), pause(0.1))
    office.eventually(lambda: states(office) == ["ACTIVE"] * 2)
    office.asterisk.kill()
    office.eventually(lambda: office.health()["state"] == "MONITOR_STATE_DISCONNECTED")
    office.asterisk.run()
    assert office.entries() == ANSWERED and not any("duration" in call for call in office.log())
    office.rings()
    assert [it[1] for it in office.entries()] == ["incoming", "missed"] * 2


def test_one_node_runs_it_and_another_takes_over(office, node):
    first = office.open("monitor").server
    office.server = node(first.database)
    office.rings()
    assert [it.metric("connected_monitors") for it in [first, office.server]] == [1, 0]
    first.stop()
    office.eventually(lambda: office.server.metric("connected_monitors"))
    office.rings()
    assert [it[:2] for it in office.entries()] == [("ann", "missed")] * 2 + [("shop", "missed")] * 2
