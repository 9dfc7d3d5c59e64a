"""The areas and lengths that a takedown multiplies by the unit loads."""

from collections.abc import Iterable, Iterator

from carichi.i18n import Text, _
from carichi.report.chapters.parts import Row
from carichi.report.document.governing import is_worked, operands
from carichi.structure.takedown.outcome import Line
from carichi.trace import Status, Step
from carichi.trace.exhibits import Table


def sizes_under(lines: Iterable[Line]) -> Iterator[Step]:
    """Each area and length in the formulas of their loads, once."""
    steps = (x for line in lines for load in line.loads.values() for x in operands(load.formula))
    yield from {(x.key, x.content): x for x in steps if x.unit in ("m", "m²")}.values()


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
