"""Nodes and PostgreSQL fail under checked load. No name is wrong, and no living node holds up a call."""

import signal
import time

import pytest
from node import Load, Refused, command

ADA, BLOCKED, UNASKED = "+12025550143", "+19005550100", "+12025550144"


@pytest.fixture
def cluster(postgres):
    return postgres().start()


def accepts(node, name, number):
    try:
        return node.add(name, number)
    except Refused:
        return None


def test_a_node_is_killed_and_the_other_carries_on_with_its_calls(cluster, node, load, eventually):
    database = cluster.new_database()
    one, two = node(database), node(database)
    doomed = load(one, door="calls")
    one.add("Ada", ADA)
    one.do("call", "report", ADA, "--id=orphan")
    eventually(lambda: two.name(ADA) and "Ada" in two.do("calls", "--number", ADA))
    lasting = load(two)
    one.kill()
    two.do("call", "end", "orphan")
    two.add("Ben", "202")
    doomed.end(node_lives=False)
    lasting.end()
    assert "sound" in two.do("check")


def test_a_rolling_restart_loses_no_call(cluster, node, load, eventually):
    database = cluster.new_database()
    nodes = [node(database, "--drain=1s"), node(database, "--drain=1s")]
    nodes[0].add("Ada", ADA)
    for turn in range(2):
        lasting = load(nodes[1 - turn], door="calls")
        nodes[turn].rpc("report-call", callId=f"last{turn}", request={"number": ADA})
        assert nodes[turn].stop() == 0
        nodes[turn] = node(database, "--drain=1s")
        nodes[turn].rpc("update-call", callId=f"last{turn}", answered={})
        assert nodes[turn].name(ADA) == "Ada"
        lasting.end()


def test_a_node_whose_connections_are_cut_misses_no_write(cluster, node, load, eventually):
    database = cluster.new_database()
    one, two = node(database), node(f"{database}?application_name=cut")
    calls = load(two)
    for turn in range(5):
        assert two.name(f"30{turn}") is None
        cut = "SELECT count(pg_terminate_backend(pid)) FROM pg_stat_activity WHERE application_name = 'cut'"
        assert int(cluster.sql(cut)) > 0
        one.add(f"Desk {turn}", f"30{turn}")
        eventually(lambda turn=turn: two.name(f"30{turn}") == f"Desk {turn}")
    calls.end()


@pytest.mark.parametrize("fault", ["crash", "freeze"])
def test_without_its_database_a_node_names_and_blocks_every_contact_and_recovers(
    fault, cluster, node, load, eventually
):
    database = cluster.new_database()
    one, bare = node(database), node(database, "--index-memory=0")
    calls = load(one, door="calls")
    one.add("Ada", ADA)
    one.do("call", "report", ADA, "--id=before")
    one.do("call", "end", "before")
    one.do("rule", "add", BLOCKED, "--action=busy")
    bare.do("contact", "add", "Pest", "--tel=+12025550145", "--block=decline")
    bare.add("Ben", UNASKED)
    bare.do("contact", "add", "Ben", f"--tel={UNASKED}", "--org=Acme")
    bare.do("rule", "add", "strangers", "--action=voicemail", "--account=default")
    assert bare.name(ADA) == "Ada"
    bare.add("Last", "204")
    eventually(lambda: one.name("204") == "Last" and one.lookup(ADA)["caller"].get("timesContacted") == 1)

    cluster.crash() if fault == "crash" else cluster.signal(signal.SIGSTOP)
    with pytest.raises(Refused, match="503.*PostgreSQL cannot be reached"):
        one.add("Cy", "203")
    one.rpc("report-call", callId="meanwhile", request={"number": ADA})
    eventually(lambda: bare.metric("database_lag_seconds") > Load.LATE_SECONDS + 1)
    assert one.text("/readyz") == "degraded"
    for number, name, action in [
        (ADA, "Ada", "RING"),
        (UNASKED, "Ben", "RING"),
        ("+12025550145", "Pest", "DECLINE"),
        ("+12025550100", None, "VOICEMAIL"),
        (BLOCKED, None, "BUSY"),
    ]:
        answer = one.lookup(number)
        assert (answer["caller"].get("name"), answer["verdict"]["action"]) == (name, f"ACTION_{action}")
        assert "incomplete" not in answer
    assert one.lookup(ADA)["caller"]["timesContacted"] == 1
    assert one.lookup(UNASKED)["caller"]["organization"] == "Acme"

    cached, unread = (bare.lookup(it, cnapName="FROM TRUNK", explain=True) for it in [ADA, UNASKED])
    assert (cached["caller"]["name"], cached.get("incomplete")) == ("Ada", None)
    assert (unread["caller"]["name"], unread["incomplete"]) == ("FROM TRUNK", True)
    assert fault == "crash" or "the database is down, so it is not waited for" in str(unread["steps"])

    cluster.start() if fault == "crash" else cluster.signal(signal.SIGCONT)
    eventually(lambda: bare.name(UNASKED) == "Ben" and one.text("/readyz") == "ok")
    assert one.name("203") is None
    eventually(lambda: accepts(one, "Cy", "203"))
    assert "Ada" in one.do("calls", "--number", ADA)
    assert calls.end()["incomplete"] == 0


def test_tokens_apply_and_a_stop_is_bounded_while_the_database_hangs(cluster, node):
    one = node(cluster.new_database())
    one.add("Ada", ADA)
    secret = one.do("token", "create", "pbx", "--scope=lookup")
    cluster.signal(signal.SIGSTOP)
    assert one.rpc("report-call", secret, request={"number": ADA})["call"]["caller"]["name"] == "Ada"
    with pytest.raises(Refused, match="401"):
        one.lookup(ADA)
    assert one.stop() == 1, "it says that the call was not saved"


@pytest.mark.parametrize("fault", ["crash", "freeze"])
def test_nodes_follow_a_failover(fault, cluster, postgres, node, load, eventually, binary):
    name = cluster.new_database().split("/")[-1]
    standby = postgres(cluster).start()
    cluster.sql("ALTER SYSTEM SET synchronous_standby_names = '*'")
    cluster.sql("SELECT pg_reload_conf()")
    eventually(lambda: cluster.sql("SELECT sync_state FROM pg_stat_replication") == "sync")
    database = f"postgres://test@{standby.host},{cluster.host}/{name}"
    one, two = node(database), node(database)
    first = load(one)
    eventually(lambda: two.name("+12025560000"))
    second = load(two, door="calls")
    one.add("Ada", ADA)

    cluster.crash() if fault == "crash" else cluster.signal(signal.SIGSTOP)
    standby.control("promote")
    promoted = time.monotonic()
    eventually(lambda: accepts(two, "Ben", "202"))
    eventually(lambda: (one.name("202"), two.name(ADA)) == ("Ben", "Ada"))
    print(f"a write showed on the other node {time.monotonic() - promoted:.1f} s after the promotion")
    first.end()
    second.end()
    assert "sound: 502 contacts" in command(binary, database, "check")
    assert (one.stop(), two.stop()) == (0, 0), "every call has been saved"


def test_a_name_that_a_failover_has_lost_is_shown_no_more(cluster, postgres, node, eventually, binary):
    old = cluster.new_database()
    command(binary, old, "book", "list")
    behind = postgres(cluster)
    one = node(old.replace(cluster.host, f"{cluster.host},{behind.host}"))
    one.add("Ada", ADA)
    assert one.name(ADA) == "Ada"

    # The new primary gives the same revision to another write, before the node can see it go back.
    one.process.send_signal(signal.SIGSTOP)
    try:
        cluster.crash()
        behind.start().control("promote")
        command(binary, old.replace(cluster.host, behind.host), "contact", "add", "Ben", "--tel", ADA)
    finally:
        one.process.send_signal(signal.SIGCONT)
    eventually(lambda: one.name(ADA) == "Ben")
