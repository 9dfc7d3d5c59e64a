"""The tables and drawings of the wind on the building."""

from dataclasses import dataclass, replace
from functools import partial

from carichi.actions.common.quantities import STOREY_FORCE
from carichi.actions.wind.building.analysis import Blowing, Zoned, distinct
from carichi.actions.wind.building.openings import CPI
from carichi.actions.wind.building.pressures import LINE_LOAD, P_MAX, P_MIN
from carichi.actions.wind.building.resultants import (
    LEVEL,
    MOMENT,
    NET_UPLIFT,
    SHEAR,
    TOTAL_MOMENT,
    UPLIFT,
)
from carichi.actions.wind.building.sketch import roof_plan, wall_elevations
from carichi.actions.wind.building.zone_painter import Tapping
from carichi.actions.wind.building.zones import CPE
from carichi.i18n import Text, _
from carichi.trace import Result, Status, Step, evaluate
from carichi.trace.exhibits import Drawing, Table

_Row = list[Result | Text | str]


@dataclass(frozen=True)
class Findings:
    """One set of zones under one wind: everything worked out, and its tables."""

    results: tuple[Result, ...]
    tables: tuple[Table, ...]


def zone_drawings(blowing: Blowing, zoned: Zoned, tapping: Tapping | None = None) -> list[Drawing]:
    return [
        Drawing(title, partial(draw, blowing.body, zoned, tapping=tapping))
        for title, draw in (
            (_("Zones of the roof"), roof_plan),
            (_("Zones of the walls"), wall_elevations),
        )
    ]


def overall_findings(blowing: Blowing) -> Findings:
    """For the main structure. Raises InputError outside the code."""
    building, zoned = blowing.building, blowing.overall
    tables = [_zones_table(zoned), _forces_table(blowing), _frame_table(blowing)]
    if not building.has_local_zones:
        tables.append(_purlin_table(blowing))
    results = distinct(
        blowing.premises,
        zoned.results,
        building.options,
        *(case.results for case in blowing.resultants),
        [building.frame_spacing],
        [] if building.has_local_zones else [building.purlin_spacing],
    )
    return Findings(results, tuple(tables))


def local_findings(blowing: Blowing) -> Findings:
    """For purlins, rails and cladding. Raises InputError outside the code."""
    zoned = blowing.local
    results = distinct(blowing.premises, zoned.results, [blowing.building.purlin_spacing])
    return Findings(results, (_zones_table(zoned), _purlin_table(blowing)))


def _zones_table(zoned: Zoned) -> Table:
    two = any(len(each.zone.cases) > 1 for each in zoned.zones)
    cases = [CPE.indexed("", "−"), CPE.indexed("", "+")] if two else [CPE]
    rows: list[_Row] = []
    for each in zoned.zones:
        zone = each.zone
        values = (zone.cases[0], zone.cases[-1])[: len(cases)]
        rows.append([each.zone.name.label, *values, each.least, each.greatest])
    return Table(_("Pressure on each zone"), [_("Zone"), *cases, P_MIN, P_MAX], rows)


def _purlin_table(blowing: Blowing) -> Table:
    spacing, zoned = blowing.building.purlin_spacing, blowing.for_purlins
    heads = [LINE_LOAD.indexed("", "min"), LINE_LOAD.indexed("", "max")]
    rows: list[_Row] = [[each.zone.name.label, *each.on_purlin(spacing)] for each in zoned.zones]
    if peak := blowing.building.shapes.peak:
        # Most purlins carry so small an area that this row is theirs, and not their zone's.
        suction = blowing.building.cladding[0]
        least = evaluate(
            LINE_LOAD.indexed("peak_w_min", "loc,min"), peak.clause, lambda: suction * spacing
        )
        greatest = evaluate(LINE_LOAD.indexed("peak_w_max", "loc,max"), peak.clause, lambda: -least)
        rows.insert(0, [_("Edges and small parts (in 1978, under 15 m²)"), least, greatest])
    return Table(
        _("Line loads on purlins and rails at {spacing} m", spacing=spacing.content or "—"),
        [_("Zone"), *heads],
        rows,
    )


def _frame_table(blowing: Blowing) -> Table:
    spacing, cases = blowing.building.frame_spacing, blowing.frame_cases
    heads = [LINE_LOAD.indexed("", str(case.number)) for case in cases]
    rows: list[_Row] = [
        [each.zone.name.label, *(each.on_frame(spacing, case) for case in cases)]
        for each in blowing.overall.zones
    ]
    if cases[0].roof:
        rows.insert(0, [_("Case of the roof"), *("+" if case.outside else "−" for case in cases)])
    rows.insert(0, [CPI.label, *(case.cpi for case in cases)])
    return Table(
        _("Line loads on frames at {spacing} m", spacing=spacing.content or "—"),
        [_("Zone"), *heads],
        rows,
    )


def _forces_table(blowing: Blowing) -> Table:
    cases, levels = blowing.resultants, blowing.building.levels
    heads = [_("F (kN), {case}", case=case.roof) if case.roof else STOREY_FORCE for case in cases]
    rows: list[_Row] = [
        [
            level.name,
            Step(replace(LEVEL, key=f"z_{index}"), level.z, status=Status.DERIVED),
            *(case.forces[index] for case in cases),
        ]
        for index, level in reversed(list(enumerate(levels)))
    ]
    totals = [
        (case.shear, case.moment, case.uplift, case.total_moment, case.net_uplift) for case in cases
    ]
    quantities = (SHEAR, MOMENT, UPLIFT, TOTAL_MOMENT, NET_UPLIFT)
    for quantity, *steps in zip(quantities, *totals, strict=True):
        rows.append([_("{name} ({unit})", name=quantity.label, unit=quantity.unit), "", *steps])
    return Table(_("Storey forces and resultants"), [_("Level"), LEVEL, *heads], rows)
