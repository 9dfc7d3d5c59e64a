"""The areas and lengths that a takedown multiplies by the unit loads."""

from collections.abc import Iterable, Iterator

from carichi.i18n import Text, _
from carichi.report.chapters.parts import Row
from carichi.report.document.content import Block, Governing
from carichi.report.document.governing import is_worked, operands
from carichi.structure.takedown.outcome import Line
from carichi.trace import Quantity, Result, Status, Step
from carichi.trace.exhibits import Table

_WALL_SIZES = ((_("Length"), "m"), (_("Height"), "m"), (_("Openings"), "%"), (_("Area"), "m²"))


def sizes_under(lines: Iterable[Line]) -> Iterator[Step]:
    """Each area and length in the formulas of their loads, once."""
    steps = (x for line in lines for load in line.loads.values() for x in operands(load.formula))
    yield from {(x.key, x.content): x for x in steps if x.unit in ("m", "m²")}.values()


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
    heads: list[Text | str | Quantity] = [
        "",
        *(_("{name} ({unit})", name=name, unit=unit) for name, unit in _WALL_SIZES),
    ]
    table = [Table(_("Walls of each storey"), heads, rows)] if rows[1:] else []
    return [*table, Governing([*shown.values()])]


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
