"""The horizontal forces and the torques on each level, case by case, in kN and m."""

from collections.abc import Iterator
from itertools import accumulate

from carichi.actions.wind.building.analysis import building_wind
from carichi.actions.wind.building.body import Direction
from carichi.actions.wind.building.loads import KEYS
from carichi.exchange.book import Cell, Cells, Tab
from carichi.exchange.earthquake import static_loads
from carichi.exchange.handover import Handover
from carichi.geometry.building import Geometry
from carichi.i18n import _
from carichi.project.load_cases import ActionKind, Axis
from carichi.structure.model import WEIGHT
from carichi.structure.plan.carried import plan_loads
from carichi.structure.plan.levels import level_mass

_HEAD = ("x [m]", "y [m]", "z [m]", "Fx [kN]", "Fy [kN]", "Mx [kNm]", "My [kNm]", "Mz [kNm]")
_Force = tuple[str, int, Cells, tuple[float, ...]]
"""A case, a level, the place on its plan, and the last five columns."""


def storeys_tab(handover: Handover) -> Iterator[Tab]:
    building, say = handover.project.building, handover.say
    heights = (each.value for each in Geometry(handover.project).storey_heights)
    z = [*accumulate(heights, initial=0.0)]

    def rounded(cell: Cell) -> Cell:
        return round(cell, 3) + 0.0 if isinstance(cell, int | float) else cell

    rows = [
        (case, index, say(building.level_name(index)), *map(rounded, (*place, z[index], *loads)))
        for case, index, place, loads in (*_earthquake(handover), *_wind(handover))
    ]
    if rows:
        head = (*map(say, (_("Case"), _("Level"), _("Name"))), *_HEAD)
        yield Tab(say(_("Storey forces")), head, rows, (9, 9, 20))


def _earthquake(handover: Handover) -> Iterator[_Force]:
    """At the centre of mass, which only a plan gives: the eccentricity is all in the torques."""
    patterns = [each for each in handover.patterns if each.kind is ActionKind.SEISMIC]
    building, centres = handover.project.building, dict[int, Cells]()
    top = len(building.storeys)
    if patterns and building.plan:
        plan = plan_loads(handover.edition, handover.project, WEIGHT)
        centres = {n: [x.content for x in level_mass(plan, n)[:2]] for n in range(1, top + 1)}
    for pattern in patterns:
        column = 4 if pattern.case.twists else int(pattern.case.axis is Axis.Y)
        for down, step in enumerate(static_loads(handover.forces, pattern.case)):
            loads = tuple(step.value * (n == column) for n in range(5))
            yield pattern.name, top - down, centres.get(top - down, (None, None)), loads


def _wind(handover: Handover) -> Iterator[_Force]:
    """At the middle of the enclosing rectangle. The roof has the moment of what is above it."""
    names = {each.case.key: each.name for each in handover.patterns}
    plan = Geometry(handover.project).plan
    if handover.project.building.is_open or plan is None:
        return
    wind = building_wind(handover.edition, handover.project)
    for direction, key in KEYS.items():
        if f"{key}1" not in names:
            continue
        blowing = wind.blowing.get(direction) or wind.blowing[direction.opposite]
        sign = -1 if direction in (Direction.BACK, Direction.FAR_END) else 1
        x, y = (0, sign) if direction.is_across else (sign, 0)
        for frame in blowing.frame_cases:
            found = blowing.resultants[frame.outside]
            for index, force in reversed(list(enumerate(found.forces))):
                moment = found.top_moment.value * (index == len(found.forces) - 1)
                loads = x * force.value, y * force.value, -y * moment, x * moment, 0
                yield names[f"{key}{frame.number}"], index, (plan[0] / 2, plan[1] / 2), loads
