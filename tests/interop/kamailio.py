"""Kamailio with the shipped snippet."""

import socket

MODULES = ["pv", "textops", "tm", "sl", "rr", "uac", "http_client"]

SETTINGS = """#!KAMAILIO
#!define CALLERID_URL "http://{http}/ring?key="
listen=udp:127.0.0.1:{port}
listen=tcp:127.0.0.1:{port}
children=1
tcp_children=1
auto_aliases=no
{modules}
include_file "{root}/deploy/kamailio/callerid.cfg"
{route}"""


def run_kamailio(root, start, eventually, folder, http, port, route):
    """Starts it with a `request_route`, and waits until it listens."""
    modules = "\n".join(f'loadmodule "{it}.so"' for it in MODULES)
    settings = folder / "kamailio.cfg"
    settings.write_text(SETTINGS.format(http=http, port=port, modules=modules, root=root, route=route))
    start("kamailio", "-DD", "-E", "-f", settings, "-Y", folder)
    eventually(lambda: socket.create_connection(("127.0.0.1", port))).close()
