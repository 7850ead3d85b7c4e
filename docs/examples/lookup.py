"""Names a caller: python lookup.py NUMBER [HOST:PORT]"""

import sys

import grpc
from callerid.v1.caller_id_service_pb2 import LookupRequest
from callerid.v1.caller_id_service_pb2_grpc import CallerIdServiceStub
from callerid.v1.caller_pb2 import Action


def main(number: str, server: str = "127.0.0.1:50051") -> None:
    with grpc.insecure_channel(server) as channel:
        answer = CallerIdServiceStub(channel).Lookup(LookupRequest(number=number), timeout=1)
    print(answer.caller.title, Action.Name(answer.verdict.action), sep="\t")


if __name__ == "__main__":
    main(*sys.argv[1:])
