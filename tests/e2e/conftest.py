import re

import pytest
from tests.e2e.harness import SiteServer, Visit, launch_browser


@pytest.fixture(scope="session")
def shared_server(site):
    with SiteServer(site) as running:
        yield running


@pytest.fixture
def server(site):
    """A server that the test may stop: `open_app(server=server)`, then `server.stop()`."""
    with SiteServer(site) as running:
        yield running


@pytest.fixture(scope="session")
def browser():
    with launch_browser() as launched:
        yield launched


@pytest.fixture
def open_app(browser, shared_server, request):
    """Opens the app in a fresh context and returns the `Visit`, whose options it takes.

    The test fails on a request to another host, and on a console or page error that matches none
    of the regular expressions `expect_errors`.
    """
    # A test's own server is started first, so that it stops only once its pages are closed.
    for name in {"server", "own_server"}.intersection(request.fixturenames):
        request.getfixturevalue(name)
    visits = []

    def open_visit(query="", *, server=shared_server, wait=True, expect_errors=(), **options):
        visit = Visit(browser, options.pop("url", server.url), **options)
        visits.append((visit, expect_errors))
        visit.goto(query, wait=wait)
        return visit

    yield open_visit
    problems = []
    for visit, expected in visits:
        visit.close()
        problems += [f"Outside request: {url}" for url in visit.outside_requests]
        problems += [
            error
            for error in visit.errors
            if not any(re.search(pattern, error) for pattern in expected)
        ]
    assert not problems, "\n".join(problems)


@pytest.fixture
def app(open_app):
    """The app, ready, in Italian at tablet size."""
    return open_app()
