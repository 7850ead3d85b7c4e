"""Python's grpcio against the running server."""

import os
import subprocess
import sys

import grpc
import pytest
from grpc_health.v1 import health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha.proto_reflection_descriptor_database import ProtoReflectionDescriptorDatabase


@pytest.fixture
def stubs(root, tmp_path):
    """An environment in which Python finds the generated client."""
    protos = sorted((root / "proto/callerid/v1").glob("*.proto"))
    generate = ["-m", "grpc_tools.protoc", f"-I{root / 'proto'}", "--python_out=.", "--grpc_python_out=."]
    subprocess.run([sys.executable, *generate, *protos], cwd=tmp_path, check=True)
    return {**os.environ, "PYTHONPATH": str(tmp_path)}


def test_the_documented_example_names_a_caller(root, demo, stubs):
    example = [sys.executable, root / "docs/examples/lookup.py", "(202) 555-0143", demo]
    assert subprocess.check_output(example, env=stubs, timeout=60) == b"Ada Quill\tACTION_RING\n"


def test_the_documented_adapter_follows_a_deletion(root, binary, demo, stubs, tmp_path):
    def has_ada():
        return any("Ada Quill" in file.read_text() for file in (tmp_path / "mirror").iterdir())

    example = [sys.executable, root / "docs/examples/mirror.py", tmp_path / "mirror", demo]
    with subprocess.Popen(example, env=stubs, stdout=subprocess.PIPE) as adapter:
        try:
            assert adapter.stdout.readline() and has_ada()
            subprocess.run([binary, "--server", demo, "contact", "remove", "Ada Quill"], check=True)
            assert adapter.stdout.readline() == b"1 changes\n" and not has_ada()
        finally:
            adapter.terminate()


def test_health_and_reflection(demo):
    with grpc.insecure_channel(demo) as channel:
        health = health_pb2_grpc.HealthStub(channel).Check(health_pb2.HealthCheckRequest(), timeout=30)
        assert health.status == health_pb2.HealthCheckResponse.SERVING
        reflection = ProtoReflectionDescriptorDatabase(channel)
        assert "callerid.v1.CallerIdService" in reflection.get_services()
        assert reflection.FindFileContainingSymbol("callerid.v1.Caller").package == "callerid.v1"
