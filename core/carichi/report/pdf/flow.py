"""A chapter's elements as strips. A lone figure stands beside its neighbours, if they fit there."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import product
from typing import assert_never

from carichi.i18n import Language
from carichi.report.document.printed import (
    Data,
    Element,
    Grid,
    Heading,
    Lines,
    Paragraph,
    Photos,
    Pictures,
)
from carichi.report.pdf.boxes import Box, columns, stack
from carichi.report.pdf.figures import captioned, drawing, photograph
from carichi.report.pdf.pages import WIDTH, Strip, height
from carichi.report.pdf.prose import heading_strips, paragraph_strips
from carichi.report.pdf.results import Results, data_strips
from carichi.report.pdf.tables import GAP, Table

_GUTTER = 14
_NARROWEST_TEXT = 200
# How many elements on either side may join a figure, and how tall they may then be.
_REACH, _TALLEST_BESIDE = 4, 330


@dataclass(frozen=True, eq=False)
class _Block:
    """`strips` sets it at any width from the `least`. A `figure` is all that it has."""

    strips: Callable[[float], Sequence[Strip]]
    least: float = WIDTH
    figure: Box | None = None


def flow(elements: Sequence[Element], language: Language) -> Iterator[Sequence[Strip]]:
    """Some strips at a time, or none, so that progress can be shown."""
    blocks = []
    for element in elements:
        parts = [element]
        if isinstance(element, Data) and element.picture:
            parts.append(Pictures([element.picture]))
        for block in (_block(part, language) for part in parts):
            blocks.append(replace(block, strips=cache(block.strips)))
        yield ()
    done = 0
    for at, block in enumerate(blocks):
        if block.figure and (found := _beside(block.figure, blocks, done, at)):
            start, end, strip = found
            yield from (each.strips(WIDTH) for each in blocks[done:start])
            yield [strip]
            done = end
    yield from (each.strips(WIDTH) for each in blocks[done:])


def _block(element: Element, language: Language) -> _Block:
    match element:
        case Heading():
            return _Block(partial(heading_strips, element))
        case Paragraph():
            return _Block(partial(paragraph_strips, element), _NARROWEST_TEXT)
        case Lines():
            results = Results(element, language)
            return _Block(results.strips, results.least_width)
        case Data(lines):
            return _Block(partial(data_strips, lines), _NARROWEST_TEXT)
        case Grid():
            table = Table(element)
            return _Block(table.strips, table.least_width if len(element.rows) < 25 else WIDTH)
        case Pictures(pictures):
            room = _room(len(pictures))
            return _figures([captioned(drawing(it, room), it.caption, room) for it in pictures])
        case Photos(photos):
            return _figures([photograph(photo, _room(2), language) for photo in photos])
    assert_never(element)


def _room(count: int) -> float:
    return (WIDTH + _GUTTER) / count - _GUTTER


def _figures(figures: Sequence[Box]) -> _Block:
    share = WIDTH / len(figures)
    cells = [(at * share + (share - box.width) / 2, box) for at, box in enumerate(figures)]
    strip = Strip(columns(cells, WIDTH).padded(bottom=2), GAP + 2, has_figure=True)
    return _Block(lambda _width: [strip], figure=figures[0] if len(figures) == 1 else None)


def _beside(
    figure: Box, blocks: Sequence[_Block], first: int, at: int
) -> tuple[int, int, Strip] | None:
    """The stretch of blocks around the figure `at` that saves most by standing at its left."""
    room, most, best = WIDTH - figure.width - _GUTTER, 12.0, None
    starts, ends = range(max(first, at - _REACH), at + 1), range(at + 1, at + _REACH + 2)
    for start, end in product(starts, ends[: len(blocks) - at]):
        others = [*blocks[start:at], *blocks[at + 1 : end]]
        if not others or any(block.least > room for block in others):
            continue
        narrow = [strip for block in others for strip in block.strips(room)]
        wide = [strip for block in blocks[start:end] for strip in block.strips(WIDTH)]
        saved = height(wide) - max(height(narrow), figure.height)
        if (
            saved > most
            and height(narrow) <= _TALLEST_BESIDE
            and not (narrow[-1].keeps and end > at + 1)
        ):
            most, best = saved + 6, (start, end, narrow)
    if not best:
        return None
    start, end, (top, *rest) = best
    text = stack([top.box, *(strip.box.padded(top=strip.gap) for strip in rest)])
    both = columns([(0, text.hung()), (WIDTH - figure.width, figure.hung())], WIDTH)
    return start, end, Strip(both, GAP, has_figure=start == at)
