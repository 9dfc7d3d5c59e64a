import gc
import os

import pytest
from filelock import FileLock

from carichi_build import build_site

# No address at all, which is refused before any connection. So neither a test nor a command that it
# starts can reach the ministry; a test of the download names a server of its own.
os.environ["CARICHI_HAZARD_CATALOGUE"] = "none:"
# Results are many small objects that live on in caches. Walking them was a seventh of the time.
gc.set_threshold(100_000)


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The folder of the built site. A test that changes files works on a copy.

    One worker builds it while the other waits. A test that makes a build of its own asks for this
    one too, so that it finds the cache filled.
    """
    own = tmp_path_factory.getbasetemp()
    shared = own.parent if "PYTEST_XDIST_WORKER" in os.environ else own
    folder, done = shared / "site", shared / "site.done"
    with FileLock(shared / "site.lock"):
        if not done.exists():
            build_site(folder)
            done.touch()
    return folder
