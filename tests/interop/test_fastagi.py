"""A peer that talks FastAGI as Asterisk's res_agi does."""

import shlex
import socket

import pytest

REPLIES = [
    "200 result=1\n",
    "HANGUP\n200 result=1\n",
    "520-Invalid command syntax.  Proper usage follows:\nSets a variable.\n520 End of proper usage.\n",
    "510 Invalid or unknown command\n",
]


def call(address, reply, **given):
    """The variables that the script sets."""
    environment = {
        "network": "yes",
        "network_script": "?max=15",
        "channel": "PJSIP/trunk-01",
        "uniqueid": "17.1",
    }
    environment |= {name: "unknown" for name in ["callerid", "calleridname", "dnid", "rdnis"]} | given
    host, port = address.split(":")
    with socket.create_connection((host, int(port)), timeout=30) as connection:
        connection.sendall(
            "".join(f"agi_{name}: {value}\n" for name, value in environment.items()).encode() + b"\n"
        )
        variables = {}
        while command := connection.recv(4096).decode():
            assert command.count("\n") == 1, "one command at a time"
            verb, noun, name, value = shlex.split(command)
            assert (verb, noun) == ("SET", "VARIABLE")
            variables[name] = value
            connection.sendall(reply.encode())
        return variables


@pytest.mark.parametrize("reply", REPLIES)
def test_a_hit_sets_the_name_and_the_verdict(doors, cli, reply):
    cli("contact", "set", "Ada Quill", "--send-to-voicemail")
    variables = call(doors["agi"], reply, callerid="2025550143")
    assert "Ada Quill" in cli("person", "show", variables.pop("CALLERID_CONTACT"))
    assert variables == {
        "CALLERID(name)": "Ada Quill",
        "CALLERID_ACTION": "voicemail",
        "CALLERID_REASON": "send_to_voicemail",
        "CALLERID_SOURCE": "contact",
    }


def test_a_miss_sets_no_name_and_the_dialled_number_picks_the_account(doors, cli):
    cli("account", "set", "shop", "--own-number", "2025550199")
    assert "CALLERID(name)" not in call(doors["agi"], REPLIES[0], callerid="4155550188", dnid="12025550199")
    assert cli("calls", "count", "--account", "shop") == "1\n"


def test_a_dead_channel_ends_the_script(doors):
    assert (
        len(call(doors["agi"], "HANGUP\n511 Command Not Permitted on a dead channel\n", callerid="201")) == 1
    )
