"""The console in Debian's Chromium, and its main paths in Debian's Firefox too. Any error on a page, or request to another host, fails the test."""

import functools
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

expect.set_options(timeout=20_000)


@pytest.fixture(scope="package")
def launch():
    """Gives a browser by name, which is started when it is first asked for."""
    with sync_playwright() as playwright:

        @functools.cache
        def launch(name):
            if name == "chromium":
                return playwright.chromium.launch(executable_path=shutil.which("chromium"))
            return playwright.firefox.launch(
                channel="moz-firefox", executable_path=shutil.which("firefox-esr")
            )

        yield launch


@pytest.fixture
def browser(launch, request):
    return launch(getattr(request, "param", "chromium"))


@pytest.fixture
def server(node, local, tmp_path):
    """A server in the US with an empty database."""
    return node(tmp_path / "callerid.db")


@pytest.fixture
def visit(browser):
    """Opens a server's console."""
    contexts, errors = [], []

    def visit(server, place="", **options):
        contexts.append(browser.new_context(locale="en-US", base_url=server.http, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: errors.append(error))
        # The browser itself logs each refusal of the API.
        page.on(
            "console",
            lambda it: it.type == "error" and "Failed to load" not in it.text and errors.append(it.text),
        )
        page.on("request", lambda it: server.http in it.url or errors.append(it.url))
        page.goto(f"/#{place}")
        return page

    yield visit
    for context in contexts:
        context.close()
    assert not errors
