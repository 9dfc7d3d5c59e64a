"""The two moments of a start: before the snapshot is taken, and in the worker."""

import gc
import random
from collections.abc import Callable
from functools import cache

from carichi_web.runtime import app
from carichi_web.runtime.session import Session


@cache
def _session() -> Session:
    surface = app.create()
    # The plots of the opening page thus go into the first document, which the builder prepares.
    surface.handle([])
    return Session(surface)


def prepare_snapshot(shelve_functions: Callable[[], None] = lambda: None) -> None:
    """Runs in the builder. Whatever it leaves in memory is the same for every visitor."""
    app.warm_up()
    _session()
    shelve_functions()
    app.rehearse_start()
    open_session()
    gc.collect()
    # What is alive now lives for good, so later collections need not walk it.
    gc.freeze()


def open_session() -> Session:
    """Runs in the worker. After a restore the session is already there."""
    random.seed()
    return _session()
