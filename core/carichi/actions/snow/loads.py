"""The snow in the load model: the layouts of the roof, its drifts, and the sheets applied to it."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from carichi.actions.common.exposed import exposed
from carichi.actions.common.rulebook import Topic
from carichi.actions.common.sheet_loads import sheet_loads
from carichi.actions.common.worksheet import WorksheetRulebook
from carichi.actions.snow.drifts import drifts_under
from carichi.actions.snow.quantities import (
    MU1,
    SnowCase,
    heaviest,
    heaviest_by_slope,
    snow_case,
    snow_cases,
)
from carichi.errors import InputError
from carichi.geometry.building import Geometry
from carichi.geometry.roof import roof_profile
from carichi.geometry.setbacks import Skyline, skyline
from carichi.i18n import _
from carichi.loads.combination import Role
from carichi.loads.model import ROOFS, Caveat, Contribution, Load, ModelCase, Reach, profile
from carichi.project.building import Building
from carichi.project.model import Project
from carichi.project.roof import Roof, RoofForm, Side
from carichi.project.sheets import Subject
from carichi.project.stacks import Stack, StackKind
from carichi.trace import Step

LAYOUTS = ("S1", "S2", "S3", "S4")
"""The keys of the cases with no drift."""


def snow_loads(edition: WorksheetRulebook, project: Project) -> Contribution:
    """A roof with its own pitch, and a floor outdoors, hold the snow of a flat roof."""
    levels = filter(_holds_level_snow, project.stacks)
    kinds = tuple((stack.id, stack.kind is StackKind.ROOF) for stack in levels)
    return _snow_loads(edition, exposed(project), kinds, skyline(project))


@lru_cache(maxsize=8)
def _snow_loads(
    edition: WorksheetRulebook,
    project: Project,
    levels: tuple[tuple[str, bool], ...],
    sky: Skyline | None,
) -> Contribution:
    snow = _on_roofs(edition, project, sky)
    for id, is_roof in levels:
        level = _level_snow(edition, project, is_roof=is_roof)
        cases = (case for case in snow.cases if case.key in LAYOUTS or not is_roof)
        caveats = tuple(Caveat(text, id) for text in level.warnings)
        snow += Contribution(tuple(Load(case, id, level) for case in cases), caveats)
    return snow


def _holds_level_snow(stack: Stack) -> bool:
    if stack.kind is StackKind.ROOF:
        return stack.pitch is not None
    return stack.snowed_on and stack.kind is not StackKind.WALL


def _on_roofs(edition: WorksheetRulebook, project: Project, sky: Skyline | None) -> Contribution:
    snow = edition.calculate(Topic.SNOW, project)
    layouts, loads = snow_cases(snow), list[Load]()
    drifts = sum(
        (each.contribution for each in drifts_under(edition, project, sky)), Contribution()
    )
    drifts += sheet_loads(edition, project, Subject.SNOW)
    # A drift, and some case of each sheet, is nowhere lighter than the heaviest slope.
    is_drifted = any(x.case.reach is Reach.STRUCTURE and not x.value.error for x in drifts.loads)
    for key, layout in zip(LAYOUTS, layouts, strict=False):
        name = _("Snow, {layout}", layout=layout.name) if len(layouts) > 1 else _("Snow")
        case = snow_case(edition, project, snow, key, name)
        if is_drifted or any(_outweighs(other, layout) for other in layouts):
            case = replace(case, role=Role.MINOR)
        if error := snow["altitude"].error:
            loads.append(Load(case, ROOFS, Step(heaviest(layout.loads).quantity, error=error)))
        else:
            loads += _laid(case, layout, Geometry(project))
    written = Contribution(tuple(loads), tuple(map(Caveat, snow.warnings)))
    return written + drifts


def _outweighs(layout: SnowCase, other: SnowCase) -> bool:
    """Nowhere lighter, and somewhere heavier. One load lies on every part."""
    parts = max(len(layout.loads), len(other.loads))
    first, second = (
        [load.content or 0 if load else 0 for load in each.loads] * (parts // len(each.loads))
        for each in (layout, other)
    )
    return first != second and all(a >= b for a, b in zip(first, second, strict=True))


def _laid(case: ModelCase, layout: SnowCase, geometry: Geometry) -> Iterator[Load]:
    first, roof, plan = layout.loads[0], geometry.project.building.roof, geometry.plan
    if first and all(
        load and not load.error and load.value == first.content for load in layout.loads
    ):
        yield Load(case, ROOFS, first)
        return
    # The ridge of a hipped roof runs along its longer side.
    side = Side.LEFT if roof.form is RoofForm.HIP and plan and plan[1] > plan[0] else Side.FRONT
    try:
        parts = len(layout.loads) * int(roof.span_count().value)
        edges = [(plan[side.axis] if plan else 1) * part / parts for part in range(parts + 1)]
        if roof.form is RoofForm.DUOPITCH:
            section = roof_profile(roof, geometry.length, geometry.width)
            edges = [y for y, _z in section] if len(section) == len(edges) else edges
    except InputError:
        plan, edges = None, [0] * (len(layout.loads) + 1)
    ordinates = [
        (edge, layout.loads[part % len(layout.loads)])
        for part in range(len(edges) - 1)
        for edge in edges[part : part + 2]
    ]
    yield from profile(case, plan, side, ordinates)


def _level_snow(edition: WorksheetRulebook, project: Project, *, is_roof: bool) -> Step:
    """Nothing says that the snow on such a part is free to slide off."""
    building = project.building if is_roof else Building()
    level = replace(
        project,
        building=replace(building, roof=Roof(RoofForm.FLAT)),
        snow=replace(project.snow, mu1=None),
        assumptions=project.assumptions.changed(f"{edition.key}-{MU1.key}", None),
    )
    snow = edition.calculate(Topic.SNOW, level)
    load = heaviest(heaviest_by_slope(snow))
    if error := snow["altitude"].error:
        return Step(load.quantity, error=error)
    return replace(load, note=_("As on a flat roof, with no drift."), warnings=snow.warnings)
