"""The targets of speed and size, and the visits that are timed against the earlier commit."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from statistics import median, quantiles

from playwright.sync_api import Browser
from tests.benchmark import everywhere, measures, plans
from tests.benchmark.edits import EXAMPLE
from tests.benchmark.measures import probed_visit
from tests.e2e.harness import SiteServer, Visit
from tests.e2e.pages import go, open_file

from carichi.project.file import SUFFIX
from carichi_web.shell.examples import example

Built = tuple[Path, Path]
"""A site, and the source that has its example."""

BITS_PER_SECOND = 20e6
_COMUNE = "Cortina d'Ampezzo"
_WATCH = "self.answered = probe.answered(new URLSearchParams(location.search).get('typed'))"


@dataclass(frozen=True)
class Visits:
    """In ms from the navigation, and in bytes."""

    first_answer: float
    bytes_before_ready: float
    return_shown: float
    return_ready: float


@dataclass(frozen=True)
class Target:
    """`measured` is a ratio to `earlier`, if it has no `unit`."""

    title: str
    ours: float
    earlier: float | None
    must: float
    aim: float
    unit: str = ""

    @property
    def measured(self) -> float:
        return self.ours / self.earlier if self.earlier and not self.unit else self.ours

    @property
    def verdict(self) -> str:
        if self.measured <= self.aim:
            return "aim met"
        return "must met" if self.measured <= self.must else "NOT MET"


def measured(browser: Browser, ours: Built, earlier: Built, runs: int) -> Iterator[Target]:
    yield from _of_visits(browser, [ours, earlier], runs)
    with SiteServer(ours[0]) as server:
        yield from _of_use(browser, server)


def _of_visits(browser: Browser, sites: list[Built], runs: int) -> list[Target]:
    # In turns, so that a busy moment of the machine weighs on both.
    rounds = [[_visits(browser, *each) for each in sites] for _ in range(runs)]

    def both(name: str, scale: float = 1) -> tuple[float, float]:
        ours, earlier = (median(getattr(each[n], name) for each in rounds) for n in (0, 1))
        return ours / scale, earlier / scale

    return [
        Target("First visit, answer", *both("first_answer"), 0.20, 0.12),
        Target("Return, results shown", *both("return_shown"), 0.35, 0.20),
        Target("Return, ready", *both("return_ready"), 1.0, 0.7),
        Target("Bytes before ready", *both("bytes_before_ready", 1e6), 12, 9, "MB"),
    ]


def _of_use(browser: Browser, server: SiteServer) -> list[Target]:
    pages = everywhere.edit_times(browser, server)
    with_column = plans.timed(browser, server, example(EXAMPLE)).edits.values()
    plan = max(*map(_p95, with_column), *(each.p95 for each in pages if each.page == "plan"))
    others = max(each.p95 for each in pages if each.page != "plan")
    memory = max(each.python + each.scripts for each in measures.use(browser, server).memory)
    return [
        Target("Edit, p95, any section", others, None, 60, 30, "ms"),
        Target("Edit, p95, the plan", plan, None, 100, 30, "ms"),
        Target("Worker memory", memory / 1e6, None, 200, 120, "MB"),
    ]


def _p95(times: list[float]) -> float:
    return quantiles(times, n=20, method="inclusive")[-1]


def _visits(browser: Browser, site: Path, source: Path) -> Visits:
    with (
        SiteServer(site, bits_per_second=BITS_PER_SECOND) as server,
        probed_visit(browser, server, _WATCH) as visit,
    ):
        first_answer, ready = _times(visit, f"typed={_COMUNE}")
        ready_at = (visit.page.evaluate("performance.timeOrigin") + ready) / 1000
        size = sum(each.size for each in server.transfers if each.began < ready_at)
        visit.wait_offline()
        go(visit, "projects")
        open_file(visit, (source / "examples" / f"{EXAMPLE}{SUFFIX}").read_bytes())
        visit.page.wait_for_selector("[data-section=site]")
        visit.settle()
        visit.page.wait_for_timeout(measures.READING_MS)
        visit.page.goto("about:blank")
        return Visits(first_answer, size, *_times(visit, ""))


def _times(visit: Visit, query: str) -> tuple[float, float]:
    visit.goto(query, wait=False)
    answered, ready = visit.page.evaluate("Promise.all([answered, probe.ready])")
    return answered, ready
