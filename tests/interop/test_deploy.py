"""What can be checked of `deploy/` without a container engine or a running systemd."""

import json
import re
import subprocess

import pytest
import yaml
from node import ENV, command
from prometheus_client.openmetrics.parser import text_string_to_metric_families


@pytest.fixture
def run(root):
    return lambda *words: subprocess.check_output(words, cwd=root, text=True, timeout=300)


def test_the_container_files_and_manifests_pass_their_checkers(run):
    run("hadolint", "deploy/container/Dockerfile")
    composed = ["deploy/container/compose.yaml", "deploy/container/compose-postgres.yaml"]
    run("check-jsonschema", "--builtin-schema=vendor.compose-spec", *composed)
    assert run("kubernetes-validate", "--strict", "deploy/kubernetes/callerid.yaml").count("passed") == 3


def test_their_settings_are_real_and_the_health_check_tells_a_server_from_none(
    root, binary, run, node, tmp_path
):
    files = [*root.glob("deploy/container/*"), *root.glob("deploy/kubernetes/*")]
    used = {name for file in files for name in re.findall(r"CALLERID_[A-Z_]+", file.read_text())}
    assert used <= set(re.findall(r"CALLERID_[A-Z_]+", run(binary, "serve", "--help")))

    deployment = next(yaml.safe_load_all((root / "deploy/kubernetes/callerid.yaml").read_text()))
    settings = [
        f"{it['name']}={it['value']}"
        for it in deployment["spec"]["template"]["spec"]["containers"][0]["env"]
        if "value" in it
    ]
    one = node(tmp_path / "callerid.db", through=["env", *settings])
    probe = re.search(r"HEALTHCHECK CMD (.*)", (root / "deploy/container/Dockerfile").read_text())[1]
    probe = json.loads(probe.replace("8051", one.http.split(":")[-1]))
    assert subprocess.run(probe, check=False).returncode == 0
    one.kill()
    assert subprocess.run(probe, check=False).returncode != 0


def test_the_package_holds_a_program_that_takes_its_settings_and_a_tight_unit(binary, run, tmp_path):
    package = run("deploy/debian/build", binary).strip()
    assert "libc6" in run("dpkg-deb", "--field", package, "Depends")
    run("dpkg-deb", "--extract", package, tmp_path)
    settings, program = tmp_path / "etc/callerid/callerid.toml", tmp_path / "usr/bin/callerid"
    settings.write_text(re.sub(r"^# (?!db )([a-z-]+ = )", r"\1", settings.read_text(), flags=re.MULTILINE))
    assert "default" in command(program, tmp_path / "callerid.db", "--config", settings, "book", "list")

    pages = list(tmp_path.glob("usr/share/doc/callerid/**/*.md"))
    links = [
        page.parent / link for page in pages for link in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text())
    ]
    assert links
    assert [link for link in links if not link.exists()] == []

    unit = tmp_path / "lib/systemd/system/callerid.service"
    unit.write_text(unit.read_text().replace("/usr/bin/callerid", str(program)))
    verified = subprocess.run(
        ["systemd-analyze", "verify", unit], env=ENV, capture_output=True, text=True, check=True
    )
    assert "callerid" not in verified.stderr
    run("systemd-analyze", "security", "--offline=yes", "--threshold=20", unit)


def test_prometheus_own_parser_reads_the_metrics(node, tmp_path):
    one = node(tmp_path / "callerid.db")
    one.lookup("911")
    families = {it.name: it for it in text_string_to_metric_families(one.text("/metrics"))}
    assert families["callerid_answers"].samples[0].labels["source"] == "emergency"
    assert families["callerid_answer_seconds"].type == "histogram"
