"""A chapter's elements as strips. Lone figures and short tables stand beside their neighbours."""

from collections import deque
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
    Voice,
)
from carichi.report.pdf.boxes import Box, columns, stack
from carichi.report.pdf.figures import captioned, drawing, photograph
from carichi.report.pdf.pages import WIDTH, Strip, height
from carichi.report.pdf.prose import heading_strips, paragraph_strips
from carichi.report.pdf.results import Results, data_strips
from carichi.report.pdf.tables import GAP, Table

_GUTTER = 14
_NARROWEST_TEXT, _NARROWEST_RESULTS = 200, 250
# How many elements on either side may join a figure, and how tall they may then be.
_REACH, _TALLEST_BESIDE = 12, 280
_MOST_ROWS_BESIDE = 20
# The least saving for which things are set side by side.
_WORTH = 12.0


@dataclass(frozen=True, eq=False)
class _Block:
    """`strips` sets it at any width from the `least`.

    A `figure` is all that it has. A short table has the width that suits it, `snug`.
    """

    strips: Callable[[float], Sequence[Strip]]
    least: float = WIDTH
    figure: Box | None = None
    snug: float = WIDTH


def flow(elements: Sequence[Element], language: Language) -> Iterator[Sequence[Strip]]:
    """Some strips at a time, or none, so that progress can be shown."""
    blocks: list[_Block] = []
    for element in elements:
        parts = [element]
        if isinstance(element, Data) and element.picture:
            parts.append(Pictures([element.picture]))
        for part in parts:
            block = _block(part, language)
            block = replace(block, strips=cache(block.strips))
            blocks += _by_rows(block, len(part.lines)) if isinstance(part, Lines) else [block]
        yield ()
    for block in list(blocks):
        if block.figure:
            _set_beside(block.figure, blocks, blocks.index(block))
            yield ()
    waiting = deque(blocks)
    while waiting:
        block = waiting.popleft()
        if waiting and (pair := _paired(block, waiting[0])):
            waiting.popleft()
            yield [pair]
        else:
            yield block.strips(WIDTH)


def _block(element: Element, language: Language) -> _Block:
    match element:
        case Heading():
            return _Block(partial(heading_strips, element))
        case Paragraph(voice=Voice.MINOR_HEADING | Voice.SIGNATURE):
            return _Block(partial(paragraph_strips, element))
        case Paragraph():
            return _Block(partial(paragraph_strips, element), _NARROWEST_TEXT)
        case Lines():
            return _Block(Results(element, language).strips, _NARROWEST_RESULTS)
        case Data(lines):
            return _Block(partial(data_strips, lines), _NARROWEST_TEXT)
        case Grid():
            table = Table(element)
            if len(element.rows) > _MOST_ROWS_BESIDE:
                return _Block(table.strips)
            return _Block(table.strips, table.least_width, snug=max(table.snug_width, _room(3)))
        case Pictures(pictures):
            room = _room(len(pictures))
            return _figures([captioned(drawing(it, room), it.caption, room) for it in pictures])
        case Photos(photos):
            return _figures([photograph(photo, _room(2), language) for photo in photos])
    assert_never(element)


def _by_rows(block: _Block, count: int) -> list[_Block]:
    """So that some of a short list may stand beside a figure, and the rest pass under it."""
    if count > _MOST_ROWS_BESIDE or len(block.strips(WIDTH)) < count:
        return [block]

    def strips(at: int, width: float) -> Sequence[Strip]:
        return block.strips(width)[at : at + 1]

    return [replace(block, strips=partial(strips, at)) for at in range(count)]


def _room(count: int) -> float:
    return (WIDTH + _GUTTER) / count - _GUTTER


def _figures(figures: Sequence[Box]) -> _Block:
    share = WIDTH / len(figures)
    cells = [(at * share + (share - box.width) / 2, box) for at, box in enumerate(figures)]
    strip = Strip(columns(cells, WIDTH), GAP + 2, has_figure=True, floats=True)
    return _Block(lambda _width: [strip], figure=figures[0] if len(figures) == 1 else None)


def _set_beside(figure: Box, blocks: list[_Block], at: int) -> None:
    """Joins the figure `at` with the blocks around it that save most by standing at its left."""
    room, most, best = WIDTH - figure.width - _GUTTER, _WORTH, None
    starts, ends = range(at, max(-1, at - _REACH - 1), -1), range(at + 1, at + _REACH + 2)
    for start, end in product(starts, ends[: len(blocks) - at]):
        others = [*blocks[start:at], *blocks[at + 1 : end]]
        if not others or any(block.least > room for block in others):
            continue
        narrow = [strip for block in others for strip in block.strips(room)]
        wide = [strip for block in blocks[start:end] for strip in block.strips(WIDTH)]
        saved = height(wide) - max(height(narrow), figure.height)
        leads_on = narrow[-1].keeps and end > at + 1
        if saved > most and height(narrow) <= max(_TALLEST_BESIDE, figure.height) and not leads_on:
            most, best = saved + 1, (start, end, narrow)
    if best:
        start, end, narrow = best
        both = columns([(0, _whole(narrow)), (WIDTH - figure.width, figure.hung())], WIDTH)
        blocks[start:end] = [_Block(lambda _width: [Strip(both, GAP, has_figure=True)])]


def _paired(first: _Block, second: _Block) -> Strip | None:
    """Two short tables side by side, if that saves room."""
    spare = WIDTH - _GUTTER - first.snug - second.snug
    if spare < 0:
        return None
    left = min(max(_room(2), first.snug), first.snug + spare)
    right = WIDTH - _GUTTER - left
    tables = [(0, _whole(first.strips(left))), (WIDTH - right, _whole(second.strips(right)))]
    both = columns(tables, WIDTH)
    saved = height([*first.strips(WIDTH), *second.strips(WIDTH)]) - both.height
    return Strip(both, GAP) if saved > _WORTH else None


def _whole(strips: Sequence[Strip]) -> Box:
    first, *others = strips
    return stack([first.box, *(strip.box.padded(top=strip.gap) for strip in others)]).hung()
