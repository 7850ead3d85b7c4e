"""Keeps a folder of JSON files equal to the books: mirror.py FOLDER [ADDRESS]"""

import sys
from pathlib import Path

import grpc
from callerid.v1.change_service_pb2 import WatchChangesRequest
from callerid.v1.change_service_pb2_grpc import ChangeServiceStub
from google.protobuf.json_format import MessageToJson

folder = Path(sys.argv[1])
folder.mkdir(exist_ok=True)
cursor = folder / "cursor"
with grpc.insecure_channel(sys.argv[2] if len(sys.argv) > 2 else "127.0.0.1:50051") as channel:
    request = WatchChangesRequest(cursor=cursor.read_text() if cursor.exists() else "")
    for news in ChangeServiceStub(channel).WatchChanges(request):
        for change in news.changes:
            file = folder / f"{change.contact.id}.json"
            if change.deleted:
                file.unlink(missing_ok=True)
            else:
                file.write_text(MessageToJson(change.contact))
        cursor.write_text(news.cursor)
        print(len(news.changes), "changes", flush=True)
