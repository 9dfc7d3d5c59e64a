"""Edits in every page of every section of every example."""

from dataclasses import dataclass
from pathlib import Path
from statistics import median, quantiles

from playwright.sync_api import Browser
from tests.benchmark.edits import EXAMPLE
from tests.benchmark.measures import READING_MS, open_project, probed_visit
from tests.e2e.harness import SiteServer

from carichi.project.file import SUFFIX
from carichi_web.sections import SECTIONS
from carichi_web.shell.examples import example

_EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob(f"*{SUFFIX}"))
_FIELDS, _ROUNDS = 5, 4


@dataclass(frozen=True)
class Timed:
    """`slowest` is the field of the slowest edit. Times are in milliseconds."""

    example: str
    page: str
    p50: float
    p95: float
    slowest: str

    @property
    def must(self) -> int:
        return 100 if self.page == "plan" else 60


def edit_times(browser: Browser, server: SiteServer) -> list[Timed]:
    """A page with nothing to edit is left out."""
    names = [path.name.removesuffix(SUFFIX) for path in _EXAMPLES]
    return [page for name in names for page in _of_example(browser, server, name)]


def first_edits(browser: Browser, server: SiteServer) -> list[float]:
    """With no pause after the start, while the browser is still optimising the interpreter."""
    with probed_visit(browser, server) as visit:
        open_project(visit, example(EXAMPLE))
        visit.page.evaluate("probe.open('building')")
        edits = visit.page.evaluate("a => probe.editAround(...a)", [_FIELDS, _ROUNDS])
        return [time for _field, time in edits]


def _of_example(browser: Browser, server: SiteServer, name: str) -> list[Timed]:
    # The first section is open already, so its turn comes last.
    first, *others = (key for key, section in SECTIONS.items() if section.in_rail)
    found = []
    with probed_visit(browser, server) as visit:
        open_project(visit, example(name))
        visit.page.wait_for_timeout(READING_MS)
        run = visit.page.evaluate
        for section in (*others, first):
            run("a => probe.open(a)", section)
            for page in run("probe.pages()") or [section]:
                run("a => probe.tap(a)", page)
                edits = run("a => probe.editAround(...a)", [_FIELDS, _ROUNDS])
                if len(times := [time for _field, time in edits]) > 1:
                    p95 = quantiles(times, n=20, method="inclusive")[-1]
                    slowest = max(edits, key=lambda edit: edit[1])[0]
                    found.append(
                        Timed(name, page.removesuffix(".page.0"), median(times), p95, slowest)
                    )
    return found
