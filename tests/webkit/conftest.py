import os

import pytest
from tests.e2e.harness import SiteServer
from tests.webkit.driver import launch_webkit, missing_programs
from tests.webkit.tab import Tab


@pytest.fixture(scope="session")
def installed():
    if missing := missing_programs():
        stop = pytest.fail if os.environ.get("CARICHI_REQUIRE_WEBKIT") else pytest.skip
        stop(f"WebKit is not installed: there is no {' or '.join(missing)}")


@pytest.fixture(scope="session")
def webkit(installed, tmp_path_factory):
    with launch_webkit(tmp_path_factory.mktemp("webkit")) as browser:
        yield browser


@pytest.fixture(scope="session")
def ports():
    return set()


@pytest.fixture
def tab(webkit, site, ports):
    """Not yet open. The test fails if its last turn raised, or on a request to another host."""
    server = SiteServer(site)
    # The port of an earlier test would bring back its store.
    while server.port in ports:
        server.stop()
        server = SiteServer(site)
    ports.add(server.port)
    webkit.outside_requests.clear()
    with server:
        yield (opened := Tab(webkit, server))
        problems = [*webkit.outside_requests]
        problems += [] if opened.state("fault") is None else ["The last turn raised an exception"]
        webkit.call("/url", url="about:blank")
    assert not problems, "\n".join(problems)
