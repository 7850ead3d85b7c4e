"""Syncs that OAuth lets in, against oidc-provider. It requires PKCE, and voids a grant whose old refresh token is used again."""

import json
import re
import subprocess
import urllib.parse
import urllib.request

import pytest
from node import OPENER, command

ADA = "+12025550143"


def settings(server, client):
    flags = [f"--api={server}/people", "--map=name=name", "--map=tel=phone", "--interval=0"]
    return [*flags, f"--token-url={server}/token", f"--client-id={client}", "--client-secret=hush hush+"]


def allow(page, follows):
    """Signs in as a browser would, and gives the address that it is sent back to."""

    class Redirects(urllib.request.HTTPRedirectHandler):
        def http_error_303(self, request, reply, *rest):
            if not follows and reply.headers["location"].startswith("http://localhost"):
                reply.url = reply.headers["location"]
                return reply
            return super().http_error_303(request, reply, *rest)

    handlers = [urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor(), Redirects()]
    browser = urllib.request.build_opener(*handlers)
    reply = browser.open(page, timeout=30)
    for form in [{"prompt": "login", "login": "ann", "password": "any"}, {"prompt": "consent"}]:
        reply = browser.open(reply.url, urllib.parse.urlencode(form).encode(), timeout=30)
    return reply.url


def test_a_client_with_its_own_credentials(oauth_server, local, caller):
    local("sync", "set", "crm", *settings(oauth_server(), "daemon"))
    assert local("sync", "run", "crm").startswith("done: 1 added")
    assert caller(ADA)["name"] == "Friend of nobody"
    local("sync", "set", "crm", "--client-secret=wrong")
    assert "check the client's id and secret" in local("sync", "run", "crm", status=1)


@pytest.mark.parametrize("is_pasted", [False, True])
def test_a_person_signs_in_and_the_grant_lasts_until_it_is_revoked(
    oauth_server, binary, database, start, tmp_path, is_pasted
):
    server = oauth_server()
    flags = [f"--authorize-url={server}/auth?prompt=consent", "--scope=openid offline_access"]
    assert "sync sign-in" in command(
        binary, database, "sync", "set", "crm", *settings(server, "desk"), *flags
    )
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    waiting = start(binary, "--db", database, "sync", "sign-in", "crm", **pipes)
    page = next(found[0] for line in waiting.stderr if (found := re.search(r"http://\S+", line)))
    address = allow(page, follows=not is_pasted)
    said, errors = waiting.communicate(f"{address}\n" if is_pasted else "", timeout=60)
    assert "Signed in" in said, errors

    for _ in range(3):
        assert command(binary, database, "sync", "run", "crm").startswith("done")
    assert "Friend of ann" in command(binary, database, "lookup", ADA, "--deadline=30s")
    issued = json.load(OPENER.open(f"{server}/issued", timeout=30))
    shown = command(binary, database, "sync", "show", "crm", "--json")
    assert len(set(issued)) == 4 and '"signedIn"' in shown and not any(it in shown for it in issued)

    command(binary, database, "backup", tmp_path / "backup")
    restored = tmp_path / "restored.db"
    command(binary, restored, "restore", tmp_path / "backup")
    assert command(binary, restored, "sync", "run", "crm").startswith("done")
    OPENER.open(f"{server}/revoke", timeout=30).close()
    assert "sign in again with `callerid sync sign-in" in command(
        binary, restored, "sync", "run", "crm", status=1
    )
    assert "Friend of ann" in command(binary, restored, "lookup", ADA, "--deadline=30s")
