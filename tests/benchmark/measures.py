"""The measurements. Times are in milliseconds and sizes in bytes."""

import json
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from itertools import cycle, islice
from pathlib import Path
from typing import Any
from unittest.mock import patch

from playwright.sync_api import Browser
from tests.benchmark.edits import EDITS, EXAMPLE, Edit
from tests.e2e.harness import SiteServer, Visit

from carichi.project.file import SUFFIX, dump_project
from carichi.project.model import Project
from carichi_build import build_site
from carichi_build.parts import layers
from carichi_build.site import layout
from carichi_web.shell.examples import example

EDIT_COUNT = 500
SECTION_CHANGES = 50
READING_MS = 3000
"""A user looks at a project that has just opened, before editing it or leaving."""

_HERE = Path(__file__).parent


@dataclass(frozen=True)
class Start:
    first: float
    returning: float
    downloaded: int


@dataclass(frozen=True)
class Memory:
    python: int
    scripts: int


@dataclass(frozen=True)
class Use:
    openings: dict[str, float]
    edits: dict[str, list[float]]
    memory: list[Memory]
    """After each section's first opening, halfway through the edits, and at the end."""


def start(browser: Browser, server: SiteServer, *, snapshot: bool) -> Start:
    """A first visit, then a return to the site that it stored."""
    server.transfers.clear()
    times = []
    with probed_visit(browser, server) as visit:
        for _ in range(2):
            visit.page.goto("about:blank")
            visit.goto("" if snapshot else "snapshot=0", wait=False)
            times.append(visit.page.evaluate("probe.ready"))
            visit.wait_offline()
            assert visit.state("start") == ("snapshot" if snapshot else "plain")
            if len(times) == 1:
                downloaded = sum(transfer.size for transfer in server.transfers)
    return Start(times[0], times[1], downloaded)


def use(browser: Browser, server: SiteServer) -> Use:
    """Opens each section of the example, then goes round them, editing."""
    with probed_visit(browser, server) as visit:
        open_project(visit, example(EXAMPLE))
        # The first section is open already, so its turn comes last.
        first, *others = EDITS
        sections = [*others, first]
        openings = {name: open_for(visit, EDITS[name]) for name in sections}
        memory = [_worker_memory(browser, visit)]
        edits: dict[str, list[float]] = {name: [] for name in EDITS}
        values = {name: edit.values() for name, edit in EDITS.items()}
        for change, name in enumerate(islice(cycle(sections), SECTION_CHANGES), 1):
            open_for(visit, EDITS[name])
            typed = list(islice(values[name], EDIT_COUNT // SECTION_CHANGES))
            edits[name] += visit.page.evaluate("a => probe.edit(...a)", [EDITS[name].field, typed])
            if change in (SECTION_CHANGES // 2, SECTION_CHANGES):
                memory.append(_worker_memory(browser, visit))
    return Use(openings, edits, memory)


def open_for(visit: Visit, edit: Edit) -> float:
    elapsed: float = visit.page.evaluate("a => probe.open(...a)", [edit.section, edit.tap])
    return elapsed


def release(browser: Browser, server: SiteServer) -> int:
    """What a device downloads after a change to one module and to one style sheet."""
    files, static = layers.app_files(), layout.static_files()
    (module,) = (name for name in files if name.endswith("/carichi_web/runtime/app.py"))
    files[module] += b"\nRELEASE = 'next'\n"
    static["styles/next.css"] = b"html {}"
    with probed_visit(browser, server) as visit:
        visit.goto()
        visit.wait_offline()
        with (
            patch.object(layers, "app_files", lambda: files),
            patch.object(layout, "static_files", lambda: static),
        ):
            build_site(server.folder)
        server.transfers.clear()
        visit.reload()
        visit.wait_for("[data-update]")
        visit.reload()
    return sum(transfer.size for transfer in server.transfers)


@contextmanager
def probed_visit(browser: Browser, server: SiteServer, script: str = "") -> Iterator[Visit]:
    """`script` runs after the probe, before the page's own."""
    with closing(Visit(browser, server.url)) as visit:
        visit.context.add_init_script((_HERE / "probe.js").read_text("utf-8") + script)
        yield visit
        assert not visit.errors, visit.errors


def open_project(visit: Visit, project: Project) -> None:
    """Starts the app, lets it store the site, and gives it the project as a file."""
    visit.goto()
    visit.wait_offline()
    with visit.page.expect_file_chooser() as chooser:
        visit.page.evaluate("document.getElementById('file').click()")
    content = dump_project(project).encode()
    chooser.value.set_files({"name": SUFFIX, "mimeType": "application/json", "buffer": content})
    visit.page.wait_for_selector("[data-key][data-value]")
    visit.settle()


def _worker_memory(browser: Browser, visit: Visit) -> Memory:
    """Playwright has no session for a worker, so its messages are relayed by the browser's."""
    session = browser.new_browser_cdp_session()
    targets = session.send("Target.getTargets")["targetInfos"]
    (target,) = (each["targetId"] for each in targets if each["type"] == "worker")
    attached = session.send("Target.attachToTarget", {"targetId": target, "flatten": False})
    answers: list[Any] = []
    session.on("Target.receivedMessageFromTarget", lambda event: answers.append(event["message"]))
    for number, method in enumerate(("HeapProfiler.collectGarbage", "Runtime.getHeapUsage"), 1):
        message = json.dumps({"id": number, "method": method})
        session.send("Target.sendMessageToTarget", {**attached, "message": message})
        while len(answers) < number:
            visit.page.wait_for_timeout(20)
    session.detach()
    heap = json.loads(answers[-1])["result"]
    (worker,) = visit.page.workers
    return Memory(worker.evaluate("pythonMemory()"), heap["usedSize"] + heap["backingStorageSize"])
