"""The two moments of a start: before the snapshot is taken, and in the worker."""

import gc
import linecache
import random
from collections.abc import Callable
from functools import _lru_cache_wrapper, cache

from carichi_web.runtime import app, collecting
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
    # Also before, or a cache would answer for a function that a start then finds shelved.
    _forget_results()
    app.rehearse_start()
    open_session().rest()
    _forget_results()
    gc.collect()
    # What is alive now lives for good, so later collections need not walk it.
    gc.freeze()


def _forget_results() -> None:
    """A cache with a limit holds results. One with none holds data, or templates."""
    linecache.clearcache()
    for each in gc.get_objects():
        is_ours = type(each) is _lru_cache_wrapper and each.__module__.startswith("carichi")
        if is_ours and each.cache_info().maxsize:
            each.cache_clear()


def open_session() -> Session:
    """Runs in the worker. After a restore the session is already there."""
    random.seed()
    collecting.postpone()
    return _session()
