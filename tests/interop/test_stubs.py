"""The API's descriptions, in the hands of the real tools that read them."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import grpc
import pytest
from grpc_reflection.v1alpha.proto_reflection_descriptor_database import ProtoReflectionDescriptorDatabase
from node import OPENER
from openapi_schema_validator import OAS31Validator
from openapi_spec_validator import validate

GO = """package main

import (
    "context"
    "fmt"
    "os"

    v1 "example.com/callerid/callerid/v1"
    "google.golang.org/grpc"
)

func main() {
    connection, _ := grpc.Dial(os.Args[1], grpc.WithInsecure())
    answer, err := v1.NewCallerIdServiceClient(connection).Lookup(context.Background(), &v1.LookupRequest{Number: "911"})
    fmt.Println(answer.GetCaller().GetTitle(), err)
}
"""


@pytest.fixture
def stubs(root, tmp_path):
    # Debian has the Java plugin under another name.
    (tmp_path / "protoc-gen-grpc-java").symlink_to(shutil.which("grpc_java_plugin"))
    generate = [
        "buf",
        "generate",
        root / "proto",
        "--template",
        root / "proto/buf.gen.yaml",
        "--output",
        tmp_path,
    ]
    subprocess.run(
        generate, env=os.environ | {"PATH": f"{tmp_path}:{os.environ['PATH']}"}, check=True, timeout=120
    )
    return tmp_path


def test_the_go_stubs_make_a_client(stubs, demo):
    module = stubs / "src/example.com/callerid"
    shutil.copytree(stubs / "go", module)
    (module / "main.go").write_text(GO)
    # Debian's libraries are found by GOPATH, so nothing is downloaded.
    env = {
        "GO111MODULE": "off",
        "GOPATH": f"{stubs}:/usr/share/gocode",
        "GOCACHE": str(stubs / "cache"),
        "CGO_ENABLED": "0",
    }
    said = subprocess.check_output(
        ["go", "run", ".", demo], cwd=module, env=os.environ | env, text=True, timeout=600
    )
    assert said == "Emergency number <nil>\n"


def test_the_java_stubs_compile_under_plain_names(stubs):
    jars = ["protobuf", "grpc-api", "grpc-protobuf", "grpc-stub", "guava", "geronimo-annotation-1.3-spec"]
    path = ":".join(f"/usr/share/java/{jar}.jar" for jar in jars)
    sources = list(Path(stubs / "java").rglob("*.java"))
    subprocess.run(
        ["javac", "-nowarn", "-encoding", "UTF-8", "-cp", path, "-d", stubs / "classes", *sources],
        check=True,
        timeout=600,
    )
    classes = {it.stem for it in (stubs / "classes/com/example/callerid/v1").iterdir()}
    assert {"Caller", "LookupRequest", "CallServiceGrpc"} <= classes
    assert not [name for name in classes if "OuterClass" in name]


def test_the_openapi_document_is_valid_and_true_of_real_replies(doors):
    def fetch(path, body=None):
        with OPENER.open(f"http://{doors['http']}{path}", body, timeout=30) as reply:
            return json.load(reply)

    document = fetch("/openapi.json")
    validate(document)
    for schema in document["components"]["schemas"].values():
        schema["additionalProperties"] = False
    for route, request in [
        ("lookup", b'{"number": "2025550143"}'),
        ("list-persons", b"{}"),
        ("list-calls", b"{}"),
    ]:
        schema = document["paths"][f"/v1/{route}"]["post"]["responses"]["200"]["content"]["application/json"][
            "schema"
        ]
        OAS31Validator(schema | {"components": document["components"]}).validate(
            fetch(f"/v1/{route}", request)
        )


@pytest.mark.parametrize("door", ["grpc", "http"])
def test_reflection_knows_the_details_of_errors(doors, door):
    with grpc.insecure_channel(doors[door]) as channel:
        reflection = ProtoReflectionDescriptorDatabase(channel)
        assert "callerid.v1.CallService" in reflection.get_services()
        assert reflection.FindFileContainingSymbol("google.rpc.ErrorInfo").package == "google.rpc"
