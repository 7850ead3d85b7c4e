"""Kamailio's snippet, between SIPp as a trunk and SIPp as a phone."""

import socket

import pytest

from .office import ADA, DESK, SHARED, SPAMMER, seconds

SETTINGS = """#!KAMAILIO
#!define CALLERID_URL "http://{http}/ring?key="
listen=udp:127.0.0.1:{port}
listen=tcp:127.0.0.1:{port}
children=1
tcp_children=1
auto_aliases=no
{modules}
include_file "{root}/deploy/kamailio/callerid.cfg"
request_route {{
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
    names = ["pv", "textops", "tm", "sl", "rr", "uac", "http_client"]
    modules, port = "\n".join(f'loadmodule "{it}.so"' for it in names), office.asterisk.port
    settings = SETTINGS.format(
        http=office.http, port=port, phone=office.asterisk.ports["201"], modules=modules, root=root
    )
    (tmp_path / "kamailio.cfg").write_text(settings)
    start("kamailio", "-DD", "-E", "-f", tmp_path / "kamailio.cfg", "-Y", tmp_path)
    eventually(lambda: socket.create_connection(("127.0.0.1", port))).close()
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


def test_it_screens(proxy):
    trunk = proxy.calling(DESK, f"<sip:{SPAMMER}@trunk.example>")
    proxy.play("trunk", trunk.dials(), trunk.is_refused(603))
    proxy.finish()
    proxy.server.do("rule", "add", ADA, "--action=silence")
    assert "Alert-Info: <http://127.0.0.1>;info=silent" in proxy.rings().heard()
    assert [it[1] for it in proxy.entries()] == ["blocked", "missed"]
