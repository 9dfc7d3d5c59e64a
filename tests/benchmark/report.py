"""How long the example's report takes, from the tap to the preview or to the file."""

from dataclasses import replace
from statistics import median

from playwright.sync_api import Browser
from tests.benchmark.edits import EXAMPLE
from tests.benchmark.measures import open_project, probed_visit
from tests.e2e.harness import SiteServer

from carichi.project.report import Depth
from carichi.report.formats import Format
from carichi_web.shell.examples import example

_PREVIEW = """async () => {
    const root = document.documentElement;
    await probe.open("about");
    const start = performance.now();
    location.hash = "report";
    await new Promise((resolve) => new MutationObserver(resolve).observe(
        root, { attributeFilter: ["data-report-current"] }));
    root.getBoundingClientRect();
    return performance.now() - start;
}"""
_FILE = "format => probe.time(() => document.getElementById(`action-report.${format}`).click())"


def times(
    browser: Browser, server: SiteServer, runs: int, depth: Depth
) -> dict[str, tuple[float, float]]:
    """In ms, the median of the first time in a visit, which loads the writer, and of the second."""
    taken: dict[str, list[list[float]]] = {name: [] for name in ("preview", *Format)}
    project = example(EXAMPLE)
    project = replace(project, report=replace(project.report, depth=depth))
    for _ in range(runs):
        with probed_visit(browser, server) as visit:
            open_project(visit, project)
            taken["preview"].append([visit.page.evaluate(_PREVIEW) for _ in range(2)])
            for format in map(str, Format):
                taken[format].append([visit.page.evaluate(_FILE, format) for _ in range(2)])
    return {
        name: (median(first for first, _ in pairs), median(again for _, again in pairs))
        for name, pairs in taken.items()
    }
