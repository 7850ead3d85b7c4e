"""The softphone from the api crate's documentation, against the running server."""

import subprocess


def test_the_example_takes_a_call(built, demo):
    shown = subprocess.check_output([built["softphone"], f"http://{demo}"], text=True, timeout=60)
    states = ["calling", "Screening", "Ringing", "Active", "Disconnected"]
    assert shown.splitlines() == [f"{state}: Ada Quill" for state in states]
