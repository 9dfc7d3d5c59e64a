"""The tables and drawings of a takedown."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from carichi.i18n import Text, _
from carichi.loads.exhibits import envelope_table
from carichi.loads.rules import LoadRules
from carichi.structure.model import LEFT_OUT
from carichi.structure.takedown.heading import Heading
from carichi.structure.takedown.outcome import Line, Station, Takedown
from carichi.structure.takedown.placing import PLACE
from carichi.structure.takedown.sketch import beam_sketch
from carichi.trace import Calculation, Result
from carichi.trace.exhibits import Drawing, Exhibit, Table


def takedown_table(title: Text, takedown: Takedown) -> Table:
    """A row for each storey, a column for each action and combination."""
    return _table(title, takedown.lines, headings_of(takedown.lines), "kN")


def beam_exhibits(rules: LoadRules, takedown: Takedown) -> list[Exhibit]:
    """The load along it if that is uneven, its reactions if it has a span, and its envelope."""
    exhibits: list[Exhibit] = []
    if takedown.stations:
        exhibits.append(_diagram(takedown))
        lines = [each.line for each in takedown.stations]
        uneven = [
            each
            for each in headings_of(lines)
            if len({id(line.loads.get(each)) for line in lines}) > 1
        ]
        exhibits.append(_table(_("Along the beam"), lines, uneven, "kN/m"))
    if lines := [each.line for each in takedown.points]:
        exhibits.append(_table(_("Point loads"), lines, headings_of(lines), "kN"))
    if lines := [*takedown.reactions]:
        exhibits.append(_table(_("Reactions, action by action"), lines, headings_of(lines), "kN"))
    return [*exhibits, envelope_table(rules.combinations, takedown.calculation, "kN/m")]


def even_diagram(rules: LoadRules, takedown: Takedown) -> list[Exhibit]:
    """For a beam on supports to which `beam_exhibits` gives none."""
    if takedown.stations or not takedown.reactions:
        return []
    loads = takedown.calculation
    ends = tuple(loads.step(f"{rules.ultimate.key}_{end}") for end in ("max", "min"))
    line = replace(takedown.lines[0], combined=ends)
    stations = Station(0, line), Station(loads.step("span").value, line)
    return [_diagram(replace(takedown, stations=stations))]


def _diagram(takedown: Takedown) -> Drawing:
    return Drawing(_("Line load at the ULS"), partial(beam_sketch, takedown))


def brief_table(title: Text, lines: Sequence[Line]) -> Table:
    """The combinations alone, in kN."""
    return _table(title, lines, (), "kN")


def scope_notes(calculation: Calculation) -> list[Text]:
    """Where a member was taken to stand, and what its loads leave out."""
    return [
        _("{label}: {cause}.", label=each.quantity.label, cause=each.value)
        for each in calculation
        if each.key in (PLACE.key, LEFT_OUT.key)
    ]


def headings_of(lines: Sequence[Line]) -> list[Heading]:
    found = dict.fromkeys(heading for line in lines for heading in line.loads)
    return sorted(found, key=lambda heading: heading.position)


def _table(title: Text, lines: Sequence[Line], headings: Sequence[Heading], unit: str) -> Table:
    combined = [
        replace(step.quantity, symbol=re.sub(r"[_,](s?\d+|[A-M]\d*)$", "", step.quantity.symbol))
        for step in lines[-1].combined
    ]
    rows: list[list[Result | Text | str]] = [
        [line.name, *(line.loads.get(heading, "") for heading in headings), *line.combined]
        for line in lines
    ]
    return Table(title, ["", *(heading.quantity(unit, 0) for heading in headings), *combined], rows)
