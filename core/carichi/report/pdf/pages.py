"""Deals strips of content out to pages."""

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice, takewhile

from carichi.report.document.printed import Heading
from carichi.report.pdf.boxes import MM, Box, Placed

PAPER = (210 * MM, 297 * MM)
LEFT, TOP = 18 * MM, 18 * MM
WIDTH, HEIGHT = 176 * MM, 263 * MM


@dataclass(frozen=True)
class Strip:
    """What is never split: a line of a paragraph, a row of a table, a row of figures.

    It has a `gap` above it, but not at the top of a page, where its `head` is repeated instead.
    One that `keeps` stays with the next, and one that `clings` with the one before. One that
    `floats` lets what follows fill its page: only figures do, as text must keep its order.
    """

    box: Box
    gap: float = 0
    keeps: bool = False
    clings: bool = False
    head: Box | None = None
    heading: Heading | None = None
    has_figure: bool = False
    floats: bool = False


@dataclass
class Page:
    """Its marks, and the height of its headings, are measured from the top left of the paper."""

    marks: list[Placed] = field(default_factory=list)
    headings: list[tuple[Heading, float]] = field(default_factory=list)
    used: float = 0

    def takes(self, run: Sequence[Strip]) -> bool:
        is_first = run[0].heading and run[0].heading.starts_page
        return not self.used or (not is_first and self.used + run[0].gap + height(run) <= HEIGHT)

    def add(self, run: Sequence[Strip]) -> None:
        for strip in run:
            if self.used:
                self.used += strip.gap
            elif strip.head:
                self._put(strip.head)
            if strip.heading:
                self.headings.append((strip.heading, TOP + self.used))
            self._put(strip.box)

    def _put(self, box: Box) -> None:
        self.marks += box.at(LEFT, TOP + self.used + box.above)
        self.used += box.height


def height(strips: Sequence[Strip]) -> float:
    """Without the gap above the first."""
    return sum(strip.gap + strip.box.height for strip in strips) - strips[0].gap if strips else 0


def paginate(strips: Iterable[Strip]) -> list[Page]:
    pages, runs = [Page()], deque(_runs(strips))
    while runs:
        run = runs.popleft()
        if not pages[-1].takes(run):
            if run[0].floats:
                _fill(pages[-1], runs)
            pages.append(Page())
        pages[-1].add(run)
    return pages


def _fill(page: Page, runs: deque[list[Strip]]) -> None:
    """With whole tables and paragraphs. A figure stays in its section, and in its order."""
    while runs:
        whole = [runs[0], *takewhile(lambda run: not run[0].gap, islice(runs, 1, None))]
        strips = [strip for run in whole for strip in run]
        if any(strip.heading or strip.has_figure for strip in strips) or not page.takes(strips):
            return
        for _run in whole:
            page.add(runs.popleft())


def _runs(strips: Iterable[Strip]) -> Iterator[list[Strip]]:
    """Strips that stay on one page."""
    run: list[Strip] = []
    for strip in chain.from_iterable(map(_sliced, strips)):
        if run and not (_are_tied(run[-1], strip) and height([*run, strip]) <= HEIGHT - 40):
            yield run
            run = []
        run.append(strip)
    if run:
        yield run


def _are_tied(first: Strip, second: Strip) -> bool:
    return bool(first.heading) if second.heading else first.keeps or second.clings


def _sliced(strip: Strip) -> Iterator[Strip]:
    """Only a row that no page could hold is cut, between its lines."""
    box = strip.box
    if box.height <= HEIGHT - 60:
        yield strip
        return
    band: list[Placed] = []
    start = last = -box.above
    for x, y, mark in sorted(box.marks, key=lambda placed: placed[1]):
        if y - start > HEIGHT / 2 and y - last > 9:
            yield replace(strip, box=Box(box.width, 0, last + 4 - start, band), keeps=False)
            band = []
            start, strip = y - 10, replace(strip, gap=0, heading=None)
        band.append((x, y - start, mark))
        last = y
    yield replace(strip, box=Box(box.width, 0, box.below - start, band))
