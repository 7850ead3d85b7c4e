"""The comparison runs from end to end against Redis and PostgreSQL. Its figures are not looked at."""

import json
import subprocess


def compare(built, tmp_path, *flags):
    """The table and the figures of a tiny run."""
    flags = ["--contacts=200", "--rounds=1", "--turn=100ms", f"--json={tmp_path / 'figures.json'}", *flags]
    table = subprocess.check_output([built["callerid-loadtest"], "compare", *flags], text=True, timeout=300)
    assert "NaN" not in table
    return table, json.loads((tmp_path / "figures.json").read_text())


def test_every_case_gets_right_answers_and_a_figure(built, tmp_path):
    table, figures = compare(built, tmp_path)
    assert "Redis GET" in table and "PostgreSQL select" in table
    assert {"tonic", "redis", "postgres", "calls", "import", "import_p99"} <= figures.keys()
    assert {"lookup_postgres", "redis_mget", "real", "pool", "loading", "card_bytes"} <= figures.keys()
    assert {"import_postgres", "write_p99", "add_rule", "switch", "purge", "log_by_person"} <= figures.keys()
    assert {"listed", "blocklist_memory", "refresh_p99", "refresh_write_p99"} <= figures.keys()
    assert {"told_of_ends", "untold", "notice_delay"} <= figures.keys()
    assert all(len(rounds) == 1 for rounds in figures.values())


def test_writes_can_be_measured_alone(built, tmp_path):
    table, figures = compare(built, tmp_path, "--only=writes")
    assert "Redis GET" not in table and "twice the peak rate" not in table
    assert {"import", "import_p99", "write_p99_postgres"} <= figures.keys() and "tonic" not in figures
