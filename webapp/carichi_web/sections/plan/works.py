"""What the works add to a level of the plan and what they remove, drawn over its picture."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from markupsafe import Markup

from carichi.geometry.plan.layout import Layouts, layouts
from carichi.geometry.plan.marks import as_drawn_before
from carichi.i18n import Text
from carichi.project.model import Project
from carichi.project.phase import Phase
from carichi_web.sections.plan.paper import Paper
from carichi_web.sections.plan.tools import Place, Tool


class Works:
    def __init__(self, project: Project, plan: Layouts, level: int) -> None:
        self.before = layouts(replace(project, building=as_drawn_before(project.building)))
        self._then, self._now = _things(self.before, level), _things(plan, level)

    def removed(self, tool: Tool) -> set[Place]:
        return self._then[tool].keys() - self._now[tool].keys()

    def _places(self, tool: Tool, phase: Phase) -> set[Place]:
        if phase is Phase.REMOVED:
            return self.removed(tool)
        return {at for at, each in self._now[tool].items() if self._then[tool].get(at) != each}

    def _marked(self) -> Iterator[tuple[Tool, Phase, set[Place]]]:
        for phase in (Phase.REMOVED, Phase.NEW):
            for tool in self._now:
                if places := self._places(tool, phase):
                    yield tool, phase, places

    def picture(self, paper: Paper) -> Markup:
        paths = []
        for tool, phase, places in self._marked():
            is_thin = tool in (Tool.BAY, Tool.COLUMN)
            shapes = "".join(_shape(paper, tool, place) for place in sorted(places))
            paths.append(f'<path class="works {phase}{" thin" * is_thin}" d="{shapes}"/>')
        return Markup("".join(paths))

    def legend(self) -> list[tuple[str, Text | str]]:
        return [*{f"works {phase}": phase.label for _tool, phase, _at in self._marked()}.items()]


def _things(plan: Layouts, level: int) -> dict[Tool, Mapping[Place, object]]:
    layout = plan.levels[level]
    return {
        Tool.BAY: {at: (bay.floor, bay.span) for at, bay in layout.bays.items()},
        Tool.BEAM: layout.beams,
        Tool.BEARING: {at: plan.levels[level - 1].walls[at].wall for at in layout.bearing},
        Tool.WALL: layout.walls,
        Tool.OVERHANG: layout.overhangs,
        Tool.COLUMN: layout.columns,
    }


def _shape(paper: Paper, tool: Tool, place: Place) -> str:
    if tool is Tool.COLUMN:
        x, y = paper.node(place)
        return f"M{x - 8} {y - 8}h16v16h-16z"
    if tool is Tool.BAY:
        (x0, y0), (x1, y1) = paper.node(place), paper.node((place[0] + 1, place[1] + 1))
        return f"M{x0 + 9} {y0 - 9}H{x1 - 9}V{y1 + 9}H{x0 + 9}z"
    return paper.edge(place)
