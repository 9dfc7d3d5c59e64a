"""The areas and lengths that a takedown multiplies by the unit loads."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from carichi.i18n import Text, _
from carichi.project.building import OPENINGS, Wall
from carichi.report.chapters.parts import Row
from carichi.report.document.content import Block, Governing
from carichi.report.document.governing import is_worked, operands
from carichi.structure.plan.carried import PlanLoads
from carichi.structure.takedown.outcome import Line
from carichi.trace import Quantity, Result, Status, Step, given
from carichi.trace.exhibits import Table

_LENGTH = Quantity("length", "", _("Length"), "m")
_WALL_HEADS = (
    _LENGTH,
    Quantity("height", "", _("Height"), "m"),
    Quantity("openings", "", _("Openings"), "%"),
    Quantity("area", "", _("Area"), "m²"),
)


def sizes_under(lines: Iterable[Line]) -> Iterator[Step]:
    """Each area and length in the formulas of their loads, once."""
    steps = (x for line in lines for load in line.loads.values() for x in operands(load.formula))
    yield from {(x.quantity, x.content): x for x in steps if x.unit in ("m", "m²")}.values()


def walls_blocks(lines: Iterable[Line]) -> list[Block]:
    """The areas of typed walls: the formula of each kind, and of several a table."""
    areas = [each for each in sizes_under(lines) if is_worked(each) and "wall" in each.key]
    rows: list[Row] = []
    shown: dict[object, Result] = {}
    for area in areas:
        sizes = [*operands(area.formula)]
        is_usual = [each.unit for each in sizes] == ["m", "m", "%"]
        shown.setdefault(is_usual or area.key, area)
        if is_usual:
            name = area.quantity.symbol.replace("_", "")
            rows.append(
                [_("{first} ({second})", first=area.quantity.label, second=name), *sizes, area]
            )
    table = [Table(_("Walls of each storey"), ["", *_WALL_HEADS], rows)] if rows[1:] else []
    return [*table, Governing([*shown.values()])]


def drawn_walls_table(plan: PlanLoads) -> Table:
    """What the areas of a plan's walls follow from. Alike walls of a level share a row."""
    building, rows = plan.model.project.building, list[Row]()
    for layout in reversed(plan.layouts.levels):
        lengths: dict[Wall, float] = defaultdict(float)
        for edge, wall in layout.walls.items():
            lengths[wall] += plan.layouts.grid.length(edge)
        for wall, length in lengths.items():
            rows.append(
                [
                    building.level_name(layout.index),
                    wall.wall or "—",
                    Step(_LENGTH, round(length, 6), status=Status.DERIVED),
                    plan.geometry.wall_height(layout.index, wall),
                    given(OPENINGS, wall.openings),
                ]
            )
    return Table(
        _("Walls that stand on each level"), [_("Level"), _("Type"), *_WALL_HEADS[:3]], rows
    )


def amounts_table(title: Text, lines: Iterable[Line]) -> Table:
    """Those measured on a plan: a row for each floor, wall and section, a column for each level."""
    found: dict[tuple[str, Text], dict[int, Step]] = {}
    for step in sizes_under(lines):
        kind, _underscore, level = step.key.rpartition("_")
        name = dict(step.quantity.label.arguments).get("cause")
        is_measured = step.status is Status.DERIVED and not is_worked(step)
        if is_measured and level.isdigit() and isinstance(name, Text):
            if kind.endswith("_on"):
                name = _("{name}, in the storey above", name=name)
            name = _("{name} ({unit})", name=name, unit=step.unit)
            found.setdefault((kind, name), {})[int(level)] = step
    levels = sorted({level for steps in found.values() for level in steps})
    rows: list[Row] = [
        [name, *(steps.get(level, "") for level in levels)]
        for (_kind, name), steps in sorted(found.items(), key=lambda each: each[0][0])
    ]
    return Table(title, [_("Level"), *map(str, levels)], rows)
