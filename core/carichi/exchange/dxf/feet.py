"""The plan of the loads on the foundations, with a table of them by action."""

from collections.abc import Iterator, Mapping, Sequence

from carichi.exchange.dxf import layers
from carichi.exchange.dxf.canvas import Align
from carichi.exchange.dxf.sheet import BEARING_WIDTH, COLUMN_SIDE, WALL_WIDTH, Sheet
from carichi.geometry.plan.grid import ends, stretch_name
from carichi.i18n import Text, _
from carichi.structure.plan.carried import PlanMember
from carichi.structure.plan.members import member_takedown
from carichi.structure.plan.supports import at_the_foot
from carichi.structure.takedown.exhibits import headings_of
from carichi.structure.takedown.outcome import Line
from carichi.structure.takedown.support import axial_kinds


def draw_feet(sheet: Sheet, warnings: Sequence[Text]) -> Iterator[None]:
    """It pauses after each member."""
    plan, key = sheet.plan, sheet.plan.model.rules.ultimate.key
    feet: dict[PlanMember, Line] = {}
    lines: dict[PlanMember, Line] = {}
    for member in (each for each in plan.supports if 1 in each.levels):
        feet[member] = at_the_foot(plan, member)
        yield
    for member in plan.beams(0):
        found = member_takedown(plan, member)
        greatest = found.calculation.step(f"{key}_max")
        lines[member] = Line(member.name, found.lines[0].loads, (greatest,))
        yield
    sheet.begin(_("Plan of the loads on the foundations"))
    _lines(sheet, lines)
    _walls(sheet, {member: line for member, line in feet.items() if not member.node})
    _columns(sheet, {member: line for member, line in feet.items() if member.node})
    sheet.stranded(range(len(plan.layouts.levels)))
    combined = [each for each, _kind, _sign in axial_kinds(plan.model.rules)]
    kinds = [each.symbol for each in combined]
    _table(sheet, "kN", {member.key: line for member, line in feet.items()}, kinds)
    _table(sheet, "kN/m", {stretch_name(*ends(x.edges[0])): lines[x] for x in lines}, ["q_Ed"])
    sheet.remark(_("The tables give the characteristic load of each action, and then:"))
    names = (f"{each.symbol.replace('_', '')}: {sheet.say(each.label)}" for each in combined)
    sheet.remark("; ".join(names))
    left_out = plan.model.left_out(plan.weighing.stacks.scope)
    sheet.remark(_("{label}: {cause}", label=left_out.quantity.label, cause=left_out.value))
    for warning in warnings:
        sheet.remark(warning, layers.WARNINGS)


def _columns(sheet: Sheet, feet: Mapping[PlanMember, Line]) -> None:
    canvas, mm = sheet.canvas, sheet.mm
    for member, line in feet.items():
        assert member.node
        x, y = sheet.grid.at(member.node)
        canvas.square(layers.COLUMNS, (x, y), COLUMN_SIDE)
        canvas.text(layers.MARKS, (x - 2.5 * mm, y + 3 * mm), member.key, 2, Align.RIGHT)
        for step, up, height in ((line.combined[0], 6.5, 2.5), (line.combined[-1], 3, 2)):
            at = x + 2.5 * mm, y + up * mm
            canvas.text(layers.LOADS, at, sheet.figure(step, 1), height, Align.LEFT)
    if feet:
        words = _("Columns: greatest and least load at the ULS, in kN")
        canvas.square(layers.COLUMNS, sheet.legend(words), COLUMN_SIDE)


def _walls(sheet: Sheet, feet: Mapping[PlanMember, Line]) -> None:
    for member, line in feet.items():
        edge, figures = member.edges[0], (sheet.figure(line.combined[n], 1) for n in (0, -1))
        sheet.canvas.path(layers.BEARING, sheet.edge(edge), width=BEARING_WIDTH)
        sheet.along(layers.LOADS, edge, " / ".join(figures), 1)
    if feet:
        words = _("Bearing walls: greatest / least load at the ULS on each stretch, in kN")
        sheet.stroke(layers.BEARING, words, BEARING_WIDTH)


def _lines(sheet: Sheet, lines: Mapping[PlanMember, Line]) -> None:
    for member, line in lines.items():
        sheet.canvas.path(layers.FOOTINGS, sheet.edge(member.edges[0]), width=WALL_WIDTH)
        sheet.along(layers.FOOTINGS, member.edges[0], sheet.figure(line.combined[0], 1), -1)
    if lines:
        words = _("Ground floor and its other walls: greatest load at the ULS, in kN/m")
        sheet.stroke(layers.FOOTINGS, words, WALL_WIDTH)


def _table(sheet: Sheet, unit: str, lines: Mapping[str, Line], kinds: list[str]) -> None:
    """Characteristic loads, then their combinations. Lines with the same loads share a row."""
    if not lines:
        return
    headings = headings_of([*lines.values()])
    symbols = (*(each.quantity(unit, 1).symbol for each in headings), *kinds)
    alike: dict[tuple[str, ...], list[str]] = {}
    for name, line in lines.items():
        steps = (*map(line.loads.get, headings), *line.combined)
        alike.setdefault(tuple(sheet.figure(x, 1) if x else "" for x in steps), []).append(name)
    rows = [
        (", ".join(names[start : start + 4]), *figures)
        for figures, names in alike.items()
        for start in range(0, len(names), 4)
    ]
    sheet.table([(f"[{unit}]", *(each.replace("_", "") for each in symbols)), *rows])
