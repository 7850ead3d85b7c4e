"""Several nodes on one PostgreSQL database act as one."""

import json
import threading

import pytest
from node import Node, Refused

ADA, STRANGER = "+12025550143", "+12025550100"


@pytest.fixture
def pair(postgres, built, start):
    """They start together, on a database that has no tables yet."""
    database = postgres().start().new_database()
    one, two = [node.ready() for node in [Node(built, start, database) for _ in range(2)]]
    one.do("account", "set", "default", "--region=US")
    return one, two


def verdict(node, number):
    return node.lookup(number)["verdict"]["action"]


def test_a_write_on_one_replaces_what_the_other_has_cached(pair, eventually):
    one, two = pair
    assert two.name(ADA) is None
    one.add("Ada", ADA)
    eventually(lambda: two.name(ADA) == "Ada")
    two.do("contact", "set", "Ada", "--name=Ada Quill")
    eventually(lambda: one.name(ADA) == "Ada Quill")
    one.do("rule", "add", ADA, "--action=busy")
    eventually(lambda: verdict(two, ADA) == "ACTION_BUSY")


def test_a_call_reported_on_one_is_watched_and_ended_on_the_other(pair):
    one, two = pair
    one.add("Ada", ADA)

    def calls(stream):
        events = (json.loads(line[5:]) for line in stream if line.startswith(b"data:"))
        return (event["call"] for event in events if "call" in event)

    with one.open("/v1/watch-calls") as here, two.open("/v1/watch-calls") as there:
        one.rpc("report-call", callId="c", request={"number": ADA, "deadline": "30s"})
        assert next(call for call in calls(there) if "verdict" in call)["caller"]["name"] == "Ada"
        two.rpc("update-call", callId="c", ended={})
        assert any("DISCONNECTED" in call["state"] for call in calls(here))
    assert len(two.rpc("list-calls")["calls"]) == 1


def test_a_call_answered_on_one_and_ended_on_the_other_is_never_missed(pair):
    for index, (reporter, answerer, ender) in enumerate([pair[:1] + pair, pair + pair[:1]] * 5):
        reporter.rpc("report-call", callId=str(index), request={"number": ADA})
        answerer.rpc("update-call", callId=str(index), answered={})
        assert ender.rpc("update-call", callId=str(index), ended={})["call"]["type"] == "CALL_TYPE_INCOMING"


def test_repeat_callers_and_the_emergency_window_hold_across_them(pair, eventually):
    one, two = pair
    one.do("account", "set", "default", "--dnd=on")
    eventually(lambda: verdict(two, STRANGER) == "ACTION_SILENCE")
    one.do("call", "report", STRANGER, "--id=first")
    one.do("call", "end", "first")
    eventually(lambda: verdict(two, STRANGER) == "ACTION_RING")
    assert verdict(two, ADA) == "ACTION_SILENCE"
    one.do("call", "report", "911", "--outgoing")
    eventually(lambda: verdict(two, ADA) == "ACTION_RING")


def test_a_paid_directorys_cap_is_shared(pair, outside, eventually):
    one, two = pair
    one.do(
        "directory",
        "set",
        "paid",
        f"--url={outside.url}/{{number}}",
        "--paid",
        "--daily-cap=5",
        "--timeout=30s",
    )
    eventually(lambda: two.metric("revision") == one.metric("revision"))
    lookups = [
        threading.Thread(target=pair[index % 2].name, args=[f"+120255501{index:02}"]) for index in range(20)
    ]
    for lookup in lookups:
        lookup.start()
    for lookup in lookups:
        lookup.join()
    assert len(outside.asked) == 5


def test_a_token_that_one_revokes_fails_on_the_other(pair, eventually):
    one, two = pair
    admin = one.do("token", "create", "admin", "--scope=admin")
    phone = one.do(f"--token={admin}", "token", "create", "phone", "--scope=lookup")
    eventually(
        lambda: (
            two.cli("lookup", ADA).returncode != 0
            and two.cli(f"--token={phone}", "lookup", ADA).returncode == 0
        )
    )
    with two.open("/v1/watch-calls", token=phone) as watch:
        one.do(f"--token={admin}", "token", "remove", "phone")
        assert b"revoked" in watch.read()
    with pytest.raises(Refused, match="revoked"):
        two.lookup(ADA, token=phone)


def test_a_scheduled_sync_runs_on_one_of_them(pair, outside, eventually):
    one, two = pair
    one.do("sync", "set", "staff", f"--url={outside.url}/book.vcf")
    eventually(lambda: one.name("301") and two.name("301") and "done" in two.do("sync", "list"))
    assert (one.stop(), two.stop(), outside.asked) == (0, 0, ["/book.vcf"])


def test_news_that_reaches_them_in_quick_turns_is_all_kept(pair, eventually):
    one, two = pair
    for call in range(6):
        one.rpc("report-call", callId=str(call), request={"number": ADA})
        two.rpc("update-call", callId=str(call), answered={})
        if call % 2:
            eventually(lambda call=call: one.cli("call", "hold", str(call)).returncode == 0)
        one.rpc("update-call", callId=str(call), ended={})
    eventually(
        lambda: [call["type"] for call in two.rpc("list-calls")["calls"]] == ["CALL_TYPE_INCOMING"] * 6
    )
