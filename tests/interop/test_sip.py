"""Real SIP peers: SIPp at the redirect door, and a call from SIPp through Kamailio to baresip."""

import json
import socket
import subprocess
from xml.sax.saxutils import quoteattr

import pytest
from kamailio import run_kamailio

HEADERS = """
Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=z9hG4bK[call_id]
From: {caller};tag=[call_number]
Call-ID: [call_id]
Max-Forwards: 70
Content-Length: [len]"""

OFFER = """
Contact: <sip:trunk@[local_ip]:[local_port]>
Content-Type: application/sdp

v=0
o=- 1 1 IN IP4 127.0.0.1
s=-
c=IN IP4 127.0.0.1
t=0 0
m=audio [media_port] RTP/AVP 0
"""


def send(method, caller, rest=""):
    to = "To: <sip:desk@[remote_ip]>" + ("[peer_tag_param]" if method == "ACK" else "")
    head = f"{method} sip:desk@[remote_ip]:[remote_port] SIP/2.0\n{to}\nCSeq: 1 {method}"
    return f"<send><![CDATA[\n{head}{HEADERS.format(caller=caller)}{rest}\n\n]]></send>"


@pytest.fixture
def sipp(play):
    """Plays a scenario of these steps."""

    def sipp(address, steps, *flags):
        play(address, f'<?xml version="1.0"?>\n<scenario>{"".join(steps)}</scenario>', *flags)

    return sipp


@pytest.mark.parametrize("transport", ["u1", "t1"])
@pytest.mark.parametrize(
    ("user", "status", "shown"),
    [
        ("+12025550143", 302, '"Ada Quill" <sip:.12025550143@'),
        ("4155550188", 404, "X-Callerid-Source: number"),
        ("9005550100", 486, "X-Callerid-Action: busy"),
        ("anonymous", 433, "X-Callerid-Action: decline"),
    ],
)
def test_sipp_is_redirected(doors, cli, sipp, transport, user, status, shown):
    cli("rule", "add", "+1900*", "--action", "busy")
    cli("rule", "add", "hidden", "--action", "decline")
    caller = f"<sip:{user}@trunk.example>"
    check = f'<ereg regexp={quoteattr(shown)} search_in="msg" check_it="true" assign_to="seen"/>'
    answer = f'<recv response="{status}"><action>{check}</action></recv><Reference variables="seen"/>'
    steps = [send("INVITE", caller, OFFER), answer, send("ACK", caller)]
    sipp(doors["sip"], steps, "-t", transport, "-m", "20", "-r", "200")
    assert cli("calls", "count") == "20\n"


ROUTE = """request_route {{
    route(CALLERID);
    record_route();
    $ru = "sip:desk@127.0.0.1:{phone}";
    t_relay();
}}
"""

ASSERTED = "P-Asserted-Identity: <sip:trunk@trunk.example>, <tel:+12025550143"

BARESIP = """
sip_listen 127.0.0.1:{port}
net_interface 127.0.0.1
ctrl_tcp_listen 127.0.0.1:{control}
module_path /usr/lib/baresip/modules
module g711.so
module_app account.so
module_app ctrl_tcp.so
"""


@pytest.mark.parametrize(
    ("caller", "headers", "shown"),
    [
        ('"WIRELESS CALLER" <sip:+12025550143@trunk.example>', "", "Ada Quill"),
        ('"Müller & Sons + Co" <sip:4155550188@trunk.example>', "", "Müller & Sons + Co"),
        ("<sip:Anonymous@trunk.example>", f"\n{ASSERTED}>", "Private number"),
        ("<sip:+12025550143@trunk.example>", "\nPrivacy: header\nPrivacy: id", "Private number"),
        (
            "<sip:7@trunk.example>",
            f"\n{ASSERTED};verstat=TN-Validation-Failed>",
            "Suspected spoof: Ada Quill",
        ),
    ],
)
def test_baresip_shows_the_name_that_kamailio_fetched(
    root, doors, start, sipp, free_port, eventually, tmp_path, caller, headers, shown
):
    proxy, phone, control = free_port(), free_port(), free_port()
    (tmp_path / "config").write_text(BARESIP.format(port=phone, control=control))
    (tmp_path / "accounts").write_text("<sip:desk@127.0.0.1>;regint=0\n")
    start("baresip", "-f", tmp_path, stdin=subprocess.DEVNULL)
    run_kamailio(root, start, eventually, tmp_path, doors["http"], proxy, ROUTE.format(phone=phone))

    with eventually(lambda: socket.create_connection(("127.0.0.1", control), timeout=30)) as display:
        steps = [
            send("INVITE", caller, headers + OFFER),
            '<recv response="100" optional="true"/><recv response="180"/>',
        ]
        sipp(f"127.0.0.1:{proxy}", steps, "-m", "1")
        event, _ = json.JSONDecoder().raw_decode(display.recv(4096).decode().split(":", 1)[1])
    assert (event["type"], event["peerdisplayname"]) == ("CALL_INCOMING", shown)
