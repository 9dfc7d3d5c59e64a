"""The building's shape, levels and reference period."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial

from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.geometry.building import Geometry
from carichi.geometry.plan.layout import Layouts, laid_out, outer_wall
from carichi.geometry.sketch import plan_sketch, section_sketch
from carichi.i18n import Text, _
from carichi.project.building import AREA, ROOF_FORM, STOREY_HEIGHT, STRUCTURE, USE_CLASS, Building
from carichi.project.model import Project
from carichi.project.plan import REACH
from carichi.project.roof import RoofForm
from carichi.report.chapters.parts import sets_aside
from carichi.report.document.content import Block, ChapterKind, Facts, Governing, Part
from carichi.structure.plan.unplaced import unplaced_areas
from carichi.trace import Quantity, Result, Status, Step, chosen, given
from carichi.trace.exhibits import Drawing, Table

_ENCLOSURE = Quantity("enclosure", "", _("Enclosure"))


def _write(edition: Edition, project: Project) -> Iterator[Part]:
    building, geometry = project.building, Geometry(project)
    facts: list[Result] = [
        chosen(STRUCTURE, building.structure),
        chosen(ROOF_FORM, building.roof.form),
        *([chosen(_ENCLOSURE, building.enclosure)] if building.is_open else []),
        *(geometry.length, geometry.width, geometry.plan_area, geometry.eaves, geometry.height),
    ]
    period = edition.loads(project).reference_period(building)
    life = [chosen(USE_CLASS, building.use_class), *period] if period else []
    opening = (
        _(
            "For the assessment of the actions the building is described by its plan, drawn on a "
            "grid of axes, by its storeys and by the shape of its roof."
        )
        if building.plan
        else _(
            "For the assessment of the actions the building is described by the rectangle that "
            "holds its plan, by its storeys and by the shape of its roof."
        )
    )
    section = Drawing(_("Section of the building"), partial(section_sketch, geometry))
    plan = Drawing(_("Plan of the building"), partial(plan_sketch, geometry))
    levels = [_levels(project, geometry)] if building.storeys else []
    # Only the earthquake reads the reference period.
    shown = [*facts, *(life[:2] if sets_aside(project, "seismic") else life)]
    pitches = [] if building.roof.form is RoofForm.FLAT else building.roof.pitches()
    given = [*shown[:2], *pitches, *(x for x in shown[2:] if x.key != geometry.height.key)]
    brief: list[Block] = [opening, Governing([geometry.height], given, section)]
    brief += [] if _is_a_bare_roof(building) else levels
    yield Part(
        "building", None, [opening, Facts([*facts, *life]), section, plan, *levels], brief=brief
    )


def _is_a_bare_roof(building: Building) -> bool:
    """Whether a table of its levels would only repeat its height and its area."""
    if building.plan or len(building.storeys) != 1:
        return False
    ground, top = building.levels()
    is_whole = len(top.areas) == 1 and top.areas[0].area is None
    return is_whole and not (ground.areas or ground.walls or top.walls)


def _levels(project: Project, geometry: Geometry) -> Table:
    building = project.building
    titles = {stack.id: stack.title for stack in project.stacks}
    plan = laid_out(project)
    heights: list[Step | str] = [*geometry.storey_heights, ""]
    rows: list[list[Result | Text | str]] = []
    for index, level in reversed(list(enumerate(building.levels()))):
        standing = [*level.walls]
        if plan:
            areas = _drawn_areas(project, plan, index)
            typed = (wall for wall in level.walls if wall is not outer_wall(level))
            standing = [*plan.levels[index].walls.values(), *typed]
        else:
            areas = list(
                zip((x.floor for x in level.areas), geometry.areas(index, level), strict=True)
            )
        walls = ", ".join(dict.fromkeys(wall.wall for wall in standing if wall.wall))
        first: list[Result | Text | str] = [building.level_name(index), heights[index], walls]
        parts: list[tuple[Text | str, Step | str]] = [
            (titles.get(id or "", "—"), area) for id, area in areas
        ]
        for floor, area in parts or [("", "")]:
            rows.append([*first[:2], floor, area, first[2]])
            first = ["", "", ""]
    heads = (_("Level"), STOREY_HEIGHT, _("Type of floor"), AREA, _("Walls"))
    return Table(_("Levels of the building"), heads, rows)


def _drawn_areas(project: Project, plan: Layouts, index: int) -> list[tuple[str | None, Step]]:
    """Of each type: its bays, its overhangs, and what is typed by size."""
    layout, pieces = plan.levels[index], defaultdict[str | None, list[tuple[Step, float]]](list)
    for place, bay in layout.bays.items():
        pieces[bay.floor].append((Step(AREA, plan.area([place])), 1))
    for edge, overhang in layout.overhangs.items():
        pieces[overhang.floor].append((given(REACH, overhang.reach), plan.grid.length(edge)))
    for id, area in unplaced_areas(project, plan, index):
        pieces[id].append((area, 1))
    label = _("{first}, {second}", first=AREA.label, second=project.building.level_name(index))
    areas = []
    for part, (id, sizes) in enumerate(pieces.items(), 1):
        quantity = AREA.indexed(f"{AREA.key}_{index}_{part}", f"{index}.{part}", label)
        try:
            whole = round(sum(size.value * times for size, times in sizes), 6)
            areas.append((id, Step(quantity, whole, status=Status.DERIVED)))
        except InputError as error:
            areas.append((id, Step(quantity, error=error)))
    return areas


CHAPTER = ChapterKind("building", _("Building"), _("The building"), _write)
