"""The building's shape, levels and reference period."""

from collections.abc import Iterator
from functools import partial

from carichi.editions.edition import Edition
from carichi.geometry.building import Geometry
from carichi.geometry.sketch import plan_sketch, section_sketch
from carichi.i18n import Text, _
from carichi.project.building import AREA, STOREY_HEIGHT
from carichi.project.model import Project
from carichi.report.document.content import Block, ChapterKind, Facts, Part
from carichi.trace import Quantity, Result, Step, chosen
from carichi.trace.exhibits import Drawing, Table

_STRUCTURE = Quantity("structure", "", _("Structural material"))
_ROOF = Quantity("roof", "", _("Roof"))
_ENCLOSURE = Quantity("enclosure", "", _("Enclosure"))
_USE_CLASS = Quantity("use_class", "", _("Use class"))


def _write(edition: Edition, project: Project) -> Iterator[Part]:
    building, geometry = project.building, Geometry(project)
    facts: list[Result] = [
        chosen(_STRUCTURE, building.structure),
        chosen(_ROOF, building.roof.form),
        *([chosen(_ENCLOSURE, building.enclosure)] if building.is_open else []),
        *(geometry.length, geometry.width, geometry.plan_area, geometry.eaves, geometry.height),
    ]
    if period := edition.loads(project).reference_period(building):
        facts += [chosen(_USE_CLASS, building.use_class), *period]
    blocks: list[Block] = [
        _(
            "For the assessment of the actions the building is described by the rectangle that "
            "holds its plan, by its storeys and by the shape of its roof."
        ),
        Facts(facts),
        Drawing(_("Section of the building"), partial(section_sketch, geometry)),
        Drawing(_("Plan of the building"), partial(plan_sketch, geometry)),
    ]
    if building.storeys:
        blocks.append(_levels(project, geometry))
    yield Part("building", None, blocks)


def _levels(project: Project, geometry: Geometry) -> Table:
    building = project.building
    titles = {stack.id: stack.title for stack in project.stacks}
    heights: list[Step | str] = [*geometry.storey_heights, ""]
    rows: list[list[Result | Text | str]] = []
    for index, level in reversed(list(enumerate(building.levels()))):
        floors = [titles.get(part.floor or "", "—") for part in level.areas]
        walls = ", ".join(dict.fromkeys(wall.wall for wall in level.walls if wall.wall))
        first: list[Result | Text | str] = [building.level_name(index), heights[index], walls]
        parts: list[tuple[Text | str, Step | str]] = list(
            zip(floors, geometry.areas(index, level), strict=True)
        )
        for floor, area in parts or [("", "")]:
            rows.append([*first[:2], floor, area, first[2]])
            first = ["", "", ""]
    heads = (_("Level"), STOREY_HEIGHT, _("Type of floor"), AREA, _("Walls"))
    return Table(_("Levels of the building"), heads, rows)


CHAPTER = ChapterKind("building", _("Building"), _("The building"), _write)
