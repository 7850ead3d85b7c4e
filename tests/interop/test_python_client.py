"""Python's grpcio against the running server."""

import os
import subprocess
import sys

import grpc
from grpc_health.v1 import health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha.proto_reflection_descriptor_database import ProtoReflectionDescriptorDatabase


def test_the_documented_example_names_a_caller(root, demo, tmp_path):
    protos = sorted((root / "proto/callerid/v1").glob("*.proto"))
    generate = ["-m", "grpc_tools.protoc", f"-I{root / 'proto'}", "--python_out=.", "--grpc_python_out=."]
    subprocess.run([sys.executable, *generate, *protos], cwd=tmp_path, check=True)
    example = [sys.executable, root / "docs/examples/lookup.py", "(202) 555-0143", demo]
    shown = subprocess.check_output(example, env={**os.environ, "PYTHONPATH": str(tmp_path)}, timeout=60)
    assert shown == b"Ada Quill\tACTION_RING\n"


def test_health_and_reflection(demo):
    with grpc.insecure_channel(demo) as channel:
        health = health_pb2_grpc.HealthStub(channel).Check(health_pb2.HealthCheckRequest(), timeout=30)
        assert health.status == health_pb2.HealthCheckResponse.SERVING
        reflection = ProtoReflectionDescriptorDatabase(channel)
        assert "callerid.v1.CallerIdService" in reflection.get_services()
        assert reflection.FindFileContainingSymbol("callerid.v1.Caller").package == "callerid.v1"
