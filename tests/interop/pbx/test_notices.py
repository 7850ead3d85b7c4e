"""A call that is missed on Asterisk arrives as mail."""

import pytest

from .office import GROUP, PRIVATE, SHARED
from .phones import pause


@pytest.mark.parametrize("by", ["dialplan", "monitor"])
def test_a_missed_call_is_one_mail_and_a_ring_group_that_answers_is_none(office, mail_server, by):
    everyone, ann = mail_server().start(), mail_server().start()
    office.local("notice", "set", "all", f"--url={everyone.url}", "--on=missed")
    office.local("notice", "set", "ann", f"--url={ann.url}", "--on=missed", "--account=ann")
    bob, trunk = office.open(by).called(), office.calling(GROUP)
    office.play("201", office.called().refuses(486))
    office.play("202", bob.answers(after=1), pause(0.5), bob.hangs_up())
    office.play("trunk", trunk.dials(), trunk.is_answered(), trunk.is_hung_up())
    office.finish()

    office.rings()
    office.log()
    office.eventually(
        lambda: not any(it["health"].get("waiting") for it in office.server.rpc("list-notices")["notices"])
    )
    assert everyone.subjects() == [f"Missed call from {SHARED}"]
    assert ann.subjects() == [f"Missed call from {PRIVATE}"]
