"""Kamailio's snippet, between SIPp as a trunk and SIPp as a phone."""

import pytest
from kamailio import run_kamailio

from .office import ADA, DESK, SHARED, SPAMMER, seconds

ROUTE = """request_route {{
    if (is_method("CANCEL")) {{
        if (t_check_trans()) t_relay();
        exit;
    }}
    if ($tt != $null && !loose_route() && !t_check_trans()) exit;
    route(CALLERID);
    record_route();
    if ($si == "127.0.0.2") $du = "sip:127.0.0.1:{phone}";
    t_relay();
}}
"""


@pytest.fixture
def proxy(office, root, start, eventually, tmp_path):
    """The office, with Kamailio on Asterisk's port."""
    office.serve()
    route = ROUTE.format(phone=office.asterisk.ports["201"])
    run_kamailio(root, start, eventually, tmp_path, office.http, office.asterisk.port, route)
    return office


def test_an_answered_call_has_its_duration(proxy):
    ann = proxy.called()
    phone = proxy.play("201", ann.answers(after=2), ann.is_hung_up())
    proxy.talks(DESK)
    assert proxy.entries() == [("shop", "incoming", SHARED, "sipp")]
    assert f'From: "{SHARED}"' in phone.heard() and 1.2 < seconds(proxy.log()[0]) < 3.4


def test_an_abandoned_call_is_missed_and_a_declined_one_rejected(proxy):
    proxy.rings()
    proxy.play("201", proxy.called().refuses(603))
    trunk = proxy.calling(DESK)
    proxy.play("trunk", trunk.dials(), trunk.is_refused(603))
    assert [it[1] for it in proxy.entries()] == ["missed", "rejected"]


def test_an_attestation_is_passed_on(proxy):
    signed = f"<sip:{ADA};verstat=TN-Validation-Passed-B@trunk.example>"
    proxy.rings(caller=signed, headers=f"P-Asserted-Identity: <tel:{ADA}>")
    assert proxy.log()[0]["caller"]["attestation"] == "ATTESTATION_B"


def test_it_screens(proxy):
    trunk = proxy.calling(DESK, f"<sip:{SPAMMER}@trunk.example>")
    proxy.play("trunk", trunk.dials(), trunk.is_refused(603))
    proxy.finish()
    proxy.server.do("rule", "add", ADA, "--action=silence")
    assert "Alert-Info: <http://127.0.0.1>;info=silent" in proxy.rings().heard()
    assert [it[1] for it in proxy.entries()] == ["blocked", "missed"]
