"""What lies between the ground floor and the foundation: it sways, or it is a rigid box."""

import math
from collections.abc import Callable
from dataclasses import replace

from carichi.actions.seismic.design.foundation import BASEMENT, Basement, foundation_depth
from carichi.editions.edition import Edition
from carichi.geometry.building import Geometry
from carichi.geometry.plan.marks import Mark
from carichi.i18n import _
from carichi.project.building import WALL_HEIGHT, Area, Storey, Wall
from carichi.project.entries import Entries
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.structure.seismic.storeys import BASE_SHEAR, Stick, StoreyForces, stick_of
from carichi.structure.whole import building_weights
from carichi.trace import Choice, Result, given

_MEANINGS = {
    Basement.SWAYS: _(
        "Heights count from the foundation, and the ground floor takes a force. The walls below it "
        "are taken to be like those on it."
    ),
    Basement.RIGID: _(
        "Heights count from the ground floor. The forces are those on top of the box, without "
        "its own inertia."
    ),
}
_UNDECIDED = _(
    "[[Say whether|It is not stated whether]] the structure below the ground floor sways or is a "
    "rigid box. [[Until then the|The]] case with the greater base shear is taken; the other may "
    "load the upper storeys more."
)
_LOWER = _(
    "With a structure that sways below the ground floor, the base shear is less than with none. If "
    "its walls make it a rigid box, [[say so|the forces are greater]]."
)


def on_foundation(
    edition: Edition, project: Project, forces_on: Callable[[Stick], StoreyForces]
) -> StoreyForces:
    """The forces on the levels that shake. Raises InputError for a building with no storeys."""
    inputs, geometry = Inputs(project.seismic.values), Geometry(project)
    weights = building_weights(edition, project)
    depth = foundation_depth(project)
    if depth.error or not depth.value:
        return _after(forces_on(stick_of(geometry, weights.seismic, depth)), depth)
    ground = building_weights(edition, _with_basement(project, depth.value)).over_basement
    swaying = stick_of(geometry, weights.seismic, depth, ground.combined[0])
    cases = {
        Basement.SWAYS: _after(forces_on(swaying), *ground.loads.values()),
        Basement.RIGID: forces_on(stick_of(geometry, weights.seismic)),
    }
    greater = max(cases, key=lambda each: _shear(cases[each]))
    assumed = Choice[Basement](BASEMENT, greater).doubted(_UNDECIDED)
    basement = inputs.choice(assumed, Basement, _("A box has stiff walls all round."))
    basement = replace(basement, note=_MEANINGS[basement.value])
    if basement.value is Basement.SWAYS and greater is Basement.RIGID:
        basement = basement.warning(_LOWER)
    return _after(cases[basement.value], depth, basement)


def _with_basement(project: Project, depth: float) -> Project:
    """With a storey below the ground floor, which has the same walls."""
    building = project.building
    ground, above = building.storeys[0], building.levels()[1]

    def buried(wall: Wall) -> Wall:
        height = given(WALL_HEIGHT, wall.height)
        return wall if height.error or height.value <= depth else replace(wall, height=depth)

    basement = Storey(walls=tuple(map(buried, ground.walls)), name=ground.name, height=depth)
    if not ground.areas:
        # Its slab rests on the soil. A level with no floor at all would be blank.
        ground = replace(ground, areas=tuple(Area(each.floor, 0) for each in above.areas[:1]))
    # Under the ground floor stands the structure of the first storey.
    structural = (Mark.BAY, Mark.COLUMN, Mark.BEAM, Mark.BEARING)
    marks = {key: mark for key, mark in above.layout.items() if key.startswith(structural)}
    ground = replace(ground, layout=Entries({**marks, **ground.layout}))
    storeys = (basement, ground, *building.storeys[1:])
    return replace(project, building=replace(building, storeys=storeys))


def _shear(forces: StoreyForces) -> float:
    """A blank one could be the greater."""
    shear = forces.calculation.step(BASE_SHEAR.key)
    return math.inf if shear.error else shear.value


def _after(forces: StoreyForces, *premises: Result) -> StoreyForces:
    results = (*premises, *forces.calculation)
    return replace(forces, calculation=replace(forces.calculation, results=results))
