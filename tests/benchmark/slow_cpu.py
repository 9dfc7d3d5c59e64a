"""Slows the whole browser. Chromium's own throttling would leave the worker at full speed."""

import multiprocessing
import os
import signal
import time
from collections.abc import Iterator
from contextlib import contextmanager
from multiprocessing.synchronize import Event

from playwright.sync_api import Browser

_RUN_SECONDS = 0.002


@contextmanager
def slowed(browser: Browser, times: int) -> Iterator[None]:
    """Lets the browser's processes run for one part of the time in `times`. Not on Windows."""
    processes = browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
    (leader,) = (each["id"] for each in processes if each["type"] == "browser")
    if os.getpgid(leader) == os.getpgrp():
        raise RuntimeError("The browser has no process group of its own")
    context = multiprocessing.get_context("spawn")
    done = context.Event()
    pacer = context.Process(target=_pace, args=(os.getpgid(leader), times, done))
    pacer.start()
    try:
        yield
    finally:
        done.set()
        pacer.join()


def _pace(group: int, times: int, done: Event) -> None:
    try:
        while not done.is_set():
            started = time.monotonic()
            time.sleep(_RUN_SECONDS)
            os.killpg(group, signal.SIGSTOP)
            time.sleep((time.monotonic() - started) * (times - 1))
            os.killpg(group, signal.SIGCONT)
    finally:
        os.killpg(group, signal.SIGCONT)
