"""Importing the hazard grid, and moving the site once it is loaded."""

from itertools import cycle, islice
from pathlib import Path
from time import perf_counter

from playwright.sync_api import Browser
from tests.benchmark.measures import probed_visit
from tests.e2e.harness import SiteServer

MOVES = 60

# Each in another comune and another cell, from the Alps to Sicily.
_PLACES = ("45.46; 9.19", "42.35; 13.40", "37.50; 15.08", "46.07; 13.23", "40.85; 14.27")


def moves(browser: Browser, server: SiteServer, grid: Path) -> tuple[float, dict[str, list[float]]]:
    """The time of the import, and that of each move by what colours the map, in ms."""
    with probed_visit(browser, server) as visit:
        visit.goto()
        visit.wait_offline()
        visit.page.evaluate("probe.open('seismic')")
        begun = perf_counter()
        visit.page.set_input_files("#grid-file", grid)
        visit.page.wait_for_selector("[data-action='grid.forget']", timeout=120_000)
        importing = 1000 * (perf_counter() - begun)
        visit.page.evaluate("probe.open('site')")
        times = {}
        for colouring in ("snow", "seismic"):
            visit.page.click(f"[data-action='zoning.{colouring}']")
            visit.settle()
            # A new point each time, so that no cache answers for it.
            points = [
                f"{place}{len(times)}{n:02}"
                for n, place in enumerate(islice(cycle(_PLACES), MOVES))
            ]
            edits = ["site.coordinates", points]
            times[colouring] = visit.page.evaluate("a => probe.edit(...a)", edits)
            assert visit.page.get_attribute("[data-key='seismic.ag']", "data-value")
    return importing, times
