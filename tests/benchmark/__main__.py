"""Builds the site, measures it and prints the figures."""

import argparse
import os
from collections.abc import Iterable
from contextlib import nullcontext
from pathlib import Path
from statistics import median, quantiles
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser
from tests.benchmark import base, everywhere, measures, moving, plans, report, scale, targets
from tests.benchmark.edits import EXAMPLE
from tests.benchmark.slow_cpu import slowed
from tests.e2e.harness import SiteServer, launch_browser
from tests.support.paths import ROOT

from carichi.project.report import Depth
from carichi_build import build_site

GROUPS = ("start", "use", "edits", "scale", "plan", "report", "move", "base", "release")


def main() -> None:
    parser = argparse.ArgumentParser(prog="dev.py benchmark", description=__doc__)
    parser.add_argument("--slow-cpu", action="store_true", help="slow the browser four times")
    parser.add_argument("--slow-network", action="store_true", help="serve at 20 Mbit/s")
    parser.add_argument("--runs", type=int, default=3, help="starts of each kind (default 3)")
    parser.add_argument("--only", choices=GROUPS, help="one group of figures")
    parser.add_argument("--hazard-grid", type=Path, help="the national grid, to time moves with")
    options = parser.parse_args()
    groups = [options.only] if options.only else GROUPS
    with TemporaryDirectory() as folder:
        build_site(Path(folder))
        earlier = base.built() if "base" in groups else None
        with (
            SiteServer(folder, bits_per_second=20e6 if options.slow_network else None) as server,
            launch_browser() as browser,
            slowed(browser, 4) if options.slow_cpu else nullcontext(),
        ):
            print(
                f"Chromium {browser.version}, {os.cpu_count()} cores"
                f"{', slowed four times' * options.slow_cpu}{', 20 Mbit/s' * options.slow_network}"
            )
            if "start" in groups:
                print_start(browser, server, options.runs)
            if "use" in groups:
                print_use(measures.use(browser, server))
            if "edits" in groups:
                print_edits(everywhere.edit_times(browser, server))
                first = everywhere.first_edits(browser, server)
                print(f"With no pause after the start, the slowest edit: {max(first):.0f} ms")
            if "scale" in groups:
                print_scale(scale.edit_times(browser, server))
            if "plan" in groups:
                print_plans(plans.times(browser, server))
            if "report" in groups:
                for depth in Depth:
                    print_report(depth, report.times(browser, server, options.runs, depth))
            if "move" in groups and options.hazard_grid:
                print_moves(*moving.moves(browser, server, options.hazard_grid))
            # Before the release, which changes the site.
            if earlier:
                print_targets(
                    targets.measured(browser, (Path(folder), ROOT), earlier, options.runs)
                )
            if "release" in groups:
                size = measures.release(browser, server)
                print(f"\nDownload after a release of our code: {size / 1e6:.2f} MB")


def print_start(browser: Browser, server: SiteServer, runs: int) -> None:
    # In turns, so that a busy moment of the machine weighs on both kinds.
    pairs = [
        [measures.start(browser, server, snapshot=snapshot) for snapshot in (True, False)]
        for _ in range(runs)
    ]
    row(f"\nReady, median of {runs}", "snapshot", "plain", "ratio")
    for title, name in (("First visit", "first"), ("Return visit", "returning")):
        quick, plain = (median(getattr(pair[kind], name) for pair in pairs) for kind in (0, 1))
        row(title, f"{quick:.0f} ms", f"{plain:.0f} ms", f"{quick / plain:.2f}")
    print(f"\nDownload of a first visit: {pairs[0][0].downloaded / 1e6:.2f} MB", flush=True)


def print_use(use: measures.Use) -> None:
    row(f"\nSections of {EXAMPLE}", "opening", "edit p50", "edit p95")
    every = [time for times in use.edits.values() for time in times]
    for name, times in (use.edits | {"all": every}).items():
        opening = use.openings.get(name, max(use.openings.values()))
        p95 = quantiles(times, n=20, method="inclusive")[-1]
        row(name, *(f"{time:.0f} ms" for time in (opening, median(times), p95)))
    row("\nWorker memory", "Python", "scripts", "total")
    counts = (0, measures.EDIT_COUNT // 2, measures.EDIT_COUNT)
    for count, memory in zip(counts, use.memory, strict=True):
        sizes = (memory.python, memory.scripts, memory.python + memory.scripts)
        row(f"After {count} edits", *(f"{size / 1e6:.0f} MB" for size in sizes))


def print_edits(pages: list[everywhere.Timed]) -> None:
    """For each page, the example in which it comes nearest to its must, or goes furthest beyond."""
    row("\nEdits, worst example", "p50", "p95", "must")
    worst = {each.page: each for each in sorted(pages, key=lambda each: each.p95)}
    for page in dict.fromkeys(each.page for each in pages):
        each = worst[page]
        figures = (f"{time:.0f} ms" for time in (each.p50, each.p95, each.must))
        row(page, *figures, f" {each.example}, {each.slowest}")
    top = max(pages, key=lambda each: each.p95 / each.must)
    over = [f"{each.example} {each.page}" for each in pages if each.p95 > each.must]
    print(f"Worst p95: {top.p95:.0f} ms against {top.must} ms, in {top.example} {top.page}")
    print(f"Above their must: {len(over)} of {len(pages)} pages.", ", ".join(over), flush=True)


def print_scale(medians: dict[str, tuple[float, float]]) -> None:
    row("\nMedian edit", EXAMPLE, f"{scale.TIMES} times", "ratio")
    for name, (small, large) in medians.items():
        row(name, f"{small:.0f} ms", f"{large:.0f} ms", f"{large / small:.1f}")


def print_plans(timed: dict[str, plans.Timed]) -> None:
    row("\nEdits to a plan", "members", "p50", "p95")
    for name, plan in timed.items():
        for kind, times in plan.edits.items():
            p95 = quantiles(times, n=20, method="inclusive")[-1]
            row(f"{name}, {kind}", str(plan.members), f"{median(times):.0f} ms", f"{p95:.0f} ms")


def print_report(depth: Depth, times: dict[str, tuple[float, float]]) -> None:
    row(f"\nReport of {EXAMPLE}, {depth}", "first", "again")
    for name, pair in times.items():
        row(name, *(f"{time:.0f} ms" for time in pair))


def print_moves(importing: float, moves: dict[str, list[float]]) -> None:
    print(f"\nImport of the hazard grid: {importing:.0f} ms")
    row("\nMoving the site", "p50", "p95")
    for name, times in moves.items():
        p95 = quantiles(times, n=20, method="inclusive")[-1]
        row(f"Map by {name}", f"{median(times):.0f} ms", f"{p95:.0f} ms")


def print_targets(measured: Iterable[targets.Target]) -> None:
    row(f"\nAgainst {base.COMMIT}", "now", "then", "ratio", "must", "aim")
    for each in measured:
        unit, limit = (each.unit, f" {each.unit}") if each.unit else ("ms", "")
        sizes = (f"{size:.1f} {unit}" if size else "" for size in (each.ours, each.earlier))
        ratio = f"{each.ours / each.earlier:.2f}" if each.earlier else ""
        row(each.title, *sizes, ratio, f"{each.must}{limit}", f"{each.aim}{limit}", each.verdict)


def row(title: str, *cells: str) -> None:
    width = 24 + title.count("\n")
    print(f"{title:<{width}}", *(f"{cell:>10}" for cell in cells), flush=True)


if __name__ == "__main__":
    main()
