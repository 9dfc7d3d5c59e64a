"""The wind on a closed building. The relazione has all directions in the same tables."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from carichi.actions.common.worksheet import Worked
from carichi.editions.edition import Edition
from carichi.i18n import Text, _, verbatim
from carichi.project.model import Project
from carichi.report.chapters.parts import (
    Row,
    cells_of,
    greatest,
    inputs_of,
    is_told,
    present,
    tables_of,
    whose,
    worked_part,
)
from carichi.report.document.content import Block, Governing, Part
from carichi.report.document.governing import is_worked, operands
from carichi.report.exhibits.wind_building import wind_building_chapter
from carichi.trace import Calculation, Quantity, Result, Status, Step
from carichi.trace.exhibits import Drawing, Table

LOCAL = "wind.local"
_UNSAID = ("frame_spacing", "purlin_spacing", "M_top", "qp_")
"""Inputs that their own tables and formulas bring in."""


def building_parts(edition: Edition, project: Project, wind: Calculation) -> Iterator[Part]:
    worst, *directions = wind_building_chapter(edition, project)
    overall = [each for each in directions if each.answers]
    local = [each for each in directions if each.exhibits and not each.answers]
    shears = [whose(_("Wind"), x) for x in greatest(each.answers[0] for each in overall)]
    part = worked_part("wind.building", worst)
    yield replace(part, brief=_overall(worst, overall), headlines=[*worst.answers[:2], *shears])
    known = [*wind]
    for number, worked in enumerate(directions, 1):
        part = worked_part(f"wind.building{number}", worked, known=known)
        yield replace(part, brief=(), section=LOCAL * (not worked.answers))
        known += worked.calculation
    title = _("Local pressures, for purlins and cladding")
    yield Part("wind.building", title, (), brief=_local(worst, local), section=LOCAL)


def _overall(worst: Worked, directions: Sequence[Worked]) -> list[Block]:
    brief: list[Block] = [
        _(
            "For each direction of the wind, walls and roof are divided into zones, each with its "
            "external coefficient, which is combined with the worse internal one. Positive "
            "pressures act towards the surface."
        )
    ]
    if not directions:
        return [*brief, Governing(worst.answers[:2], inputs_of(worst.calculation))]
    main = max(directions, key=lambda each: abs(each.answers[0].content or 0))
    zones, forces, *_others = tables_of(main)
    given = [
        *inputs_of(worst.calculation),
        *(
            x
            for x in inputs_of(main.calculation, cells_of([zones]))
            if is_told(x) and not x.key.startswith(_UNSAID)
        ),
    ]
    # Those of the windward and leeward walls, and those behind the worst pressures on the roof.
    on_roof = worst.answers[:2]
    coefficients = [
        *(x for row in zones.rows[:3:2] if isinstance(x := row[1], Result)),
        *(x for each in on_roof if isinstance(each, Step) for x in operands(each.formula)),
    ]
    worked = [x for x in coefficients if is_worked(x) and x.quantity.symbol.startswith("c_pe")]
    storey, shear, uplift = _resultants(forces)
    brief += [
        Governing([*worked, *on_roof], given, _plan(main), noted=on_roof),
        _by_direction(_("Pressure on each zone, for the structure"), directions),
        _(
            "The force at each level is that on the walls of half the storeys below and above it, "
            "with the friction and, at the top, the roof. For the wind at {direction}:",
            direction=_direction(main),
        ),
        Governing([*storey, *shear]),
        _("The uplift follows from the areas of the roof's zones on plan:"),
        Governing(uplift),
        _forces(directions),
    ]
    return [*brief, *_asked_for(main, "frame_spacing", 2), *_asked_for(main, "purlin_spacing", -1)]


def _resultants(forces: Table) -> tuple[list[Result], list[Result], list[Result]]:
    """The greatest storey force; the shear; the uplifts."""
    rows = [(row[1], greatest(row[2:])) for row in forces.rows]
    storeys = greatest(cell for height, cells in rows if height != "" for cell in cells)
    shear, _moment, uplift, _total, net = (cells for height, cells in rows if height == "")
    return storeys, shear, [*uplift, *net]


def _local(worst: Worked, directions: Sequence[Worked]) -> list[Block]:
    opening = _(
        "Small areas take higher peaks, above all at the edges. The worst suctions on 1 m² of roof "
        "and of wall follow."
    )
    if not directions:
        return [opening, Governing(worst.answers[2:])] if worst.answers[2:] else []
    main = min(directions, key=lambda x: min(y.content or 0 for y in cells_of(tables_of(x)[:1])))
    title = _("Pressure on each local zone; after the first wind, only where it differs")
    shown = [*present(main.calculation, "e"), *worst.answers[2:]]
    return [
        opening,
        Governing(shown, present(main.calculation, "area"), _plan(main), worst.answers[2:]),
        _by_direction(title, directions, repeats=False),
        *_asked_for(main, "purlin_spacing", -1),
    ]


def _asked_for(worked: Worked, spacing: str, place: int) -> list[Table]:
    """Its table of line loads at that `place`, once the designer has entered their `spacing`."""
    if not any(each.status is Status.USER for each in present(worked.calculation, spacing)):
        return []
    table = tables_of(worked)[place]
    return [
        replace(table, title=_("{first}, {second}", first=table.title, second=_direction(worked)))
    ]


def _by_direction(title: Text, directions: Sequence[Worked], *, repeats: bool = True) -> Table:
    tables = [tables_of(each)[0] for each in directions]
    heads = max((table.heads for table in tables), key=len)
    rows: list[Row] = []
    first: list[object] = []
    for worked, table in zip(directions, tables, strict=True):
        # A zone with one coefficient has it for both signs.
        lacking = len(heads) - len(table.heads)
        whole = [[zone, *values[:1] * lacking, *values] for zone, *values in table.rows]
        own = [row for row in whole if repeats or _contents(row) not in first]
        rows += [["" if index else _direction(worked), *row] for index, row in enumerate(own)]
        first = first or [*map(_contents, whole)]
    return Table(title, [_("Wind"), *heads], rows)


def _contents(row: Sequence[object]) -> list[object]:
    return [round(x.content or 0, 3) if isinstance(x, Step) else x for x in row]


def _forces(directions: Sequence[Worked]) -> Table:
    tables = [tables_of(each)[1] for each in directions]
    rows: list[Row] = [
        [*across[0][:2], *(next(iter(greatest(row[2:])), "—") for row in across)]
        for across in zip(*(table.rows for table in tables), strict=True)
    ]
    # The two moments need first moments of area, which only the appendix has.
    del rows[-4], rows[-2]
    heads: list[Text | str | Quantity] = [*tables[0].heads[:2], *map(_direction, directions)]
    return Table(_("Storey forces (kN) and resultants, in the worse case of the roof"), heads, rows)


def _plan(worked: Worked) -> Drawing | None:
    drawing = next((each for each in worked.exhibits if isinstance(each, Drawing)), None)
    return drawing and replace(drawing, title=worked.title)


def _direction(worked: Worked) -> Text:
    name = dict(worked.title.arguments)["direction"]
    return name if isinstance(name, Text) else verbatim(str(name))
