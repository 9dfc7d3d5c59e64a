"""What the user has marked on a level. A level is like the one below until it is marked."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from carichi.geometry.plan.grid import Edge, Node, place_key, place_of
from carichi.options import Option
from carichi.project.building import Building, Level
from carichi.project.entries import Entries
from carichi.trace import Entry

NONE = "none"
USUAL = "usual"
"""Undoes, from this level up, what a level below has marked."""


class Mark(Option):
    """A level's `layout` has keys like `floor:B2` and `wall:B2x`. Any mark may be USUAL.

    Columns and bearing walls are those under the level; other walls stand on it.
    """

    BAY = "bay"
    """NONE leaves a bay out."""
    FLOOR = "floor"
    """The id of a stack."""
    SPAN = "span"
    """A `Spanning`."""
    COLUMN = "column"
    """The id of a section, or NONE."""
    BEAM = "beam"
    """The id of a section, or NONE."""
    BEARING = "bearing"
    """The id of the stack of a bearing wall that takes the place of the beam, or NONE."""
    WALL = "wall"
    """The id of a stack, or NONE."""
    HEIGHT = "height"
    """Of that wall, if it is not as tall as its storey."""
    OVERHANG = "overhang"
    """The id of the stack of a balcony or of eaves, or NONE."""
    REACH = "reach"
    """Of that overhang."""


Marks = dict[Mark, dict[tuple[int, ...], tuple[Entry, int]]]
"""By place, each with the level that it was made on."""

_OF_GROUND = (Mark.FLOOR, Mark.SPAN, Mark.WALL, Mark.HEIGHT)


def marks_by_level(levels: Iterable[Level]) -> list[Marks]:
    """With those of the levels below. A key that means nothing is passed over."""
    found: list[Marks] = []
    marks: Marks = {mark: {} for mark in Mark}
    for index, level in enumerate(levels):
        marks = {mark: dict(places) for mark, places in marks.items()}
        for key, value in level.layout.items():
            word, _colon, where = key.partition(":")
            if word in marks and (place := place_of(where)):
                if value == USUAL:
                    marks[Mark(word)].pop(place, None)
                else:
                    marks[Mark(word)][place] = value, index
        found.append(marks)
    return found


def marked(
    building: Building, index: int, mark: Mark, places: Iterable[Node | Edge], value: Entry
) -> Building:
    """The ground has only floors and walls of its own: any other mark goes to the first level."""
    index = index if index or mark in _OF_GROUND else 1
    levels = building.levels()
    below = marks_by_level(levels[:index])[-1][mark] if index else {}
    entries = dict(levels[index].layout)
    for place in places:
        key = f"{mark}:{place_key(place)}"
        entries[key] = str(value) if isinstance(value, str) else value
        if value == USUAL and place not in below:
            del entries[key]
    return _with_layout(building, index, Entries(entries))


def like_below(building: Building, index: int) -> Building:
    return _with_layout(building, index, Entries())


def as_drawn_before(building: Building) -> Building:
    """With the marks that its levels had before the works."""
    for index, level in enumerate((*building.storeys, building.top)):
        if level.former_layout:
            marks = {**level.layout, **level.former_layout}
            layout = Entries({key: value for key, value in marks.items() if value != ""})
            building = _with(building, index, layout=layout, former_layout=Entries())
    return building


def remembering(building: Building, before: Building) -> Building:
    """With the marks of `before`, which has the same levels, as those before the works."""
    for index, (now, then) in enumerate(zip(building.levels(), before.levels(), strict=True)):
        marks = {key: then.layout.get(key, "") for key in (*now.layout, *then.layout)}
        former = {key: value for key, value in marks.items() if value != now.layout.get(key)}
        building = _with(building, index, former_layout=Entries(former))
    return building


def _with_layout(building: Building, index: int, layout: Entries) -> Building:
    return _with(building, index, layout=layout)


def _with(building: Building, index: int, **layouts: Any) -> Building:
    storeys = building.storeys
    if index == len(storeys):
        return replace(building, top=replace(building.top, **layouts))
    changed = replace(storeys[index], **layouts)
    return replace(building, storeys=(*storeys[:index], changed, *storeys[index + 1 :]))
