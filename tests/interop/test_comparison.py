"""The comparison runs from end to end against Redis and PostgreSQL. Its figures are not looked at."""

import json
import subprocess


def test_every_case_gets_right_answers_and_a_figure(built, tmp_path):
    flags = ["--contacts=200", "--rounds=1", "--turn=100ms", f"--json={tmp_path / 'figures.json'}"]
    table = subprocess.check_output([built["callerid-loadtest"], "compare", *flags], text=True, timeout=300)
    assert "Redis GET" in table and "PostgreSQL select" in table
    figures = json.loads((tmp_path / "figures.json").read_text())
    assert {"tonic", "redis", "postgres", "calls", "import", "import_p99"} <= figures.keys()
    assert all(len(rounds) == 1 for rounds in figures.values())
