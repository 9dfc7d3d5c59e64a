"""The levels that shake, and how a base shear is shared among them. Forces are in kN."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from carichi.actions.common.quantities import STOREY_FORCE
from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.geometry.building import Geometry
from carichi.i18n import Text, _
from carichi.project.building import Building, Structure
from carichi.project.inputs import Answer, Inputs
from carichi.project.model import Project
from carichi.structure.takedown.heading import at
from carichi.structure.takedown.whole import SEISMIC_WEIGHT, building_weights
from carichi.trace import Calculation, Choice, Limits, Quantity, Result, Step, Term, evaluate, total

BASE_SHEAR = Quantity("base_shear", "F_h", _("Base shear"), "kN", 1)
FORCE_LEVEL = Quantity("force_level", "", _("Level of the forces"))
FOUNDATION_DEPTH = Quantity(
    "foundation_depth", "z_0", _("Foundation below the ground floor"), "m", 2, Limits(0, 30)
)
WALLS = Quantity("walls", "", _("Walls, cores or bracing take most of the force"))
ELEVATION = Quantity("z", "z", _("Height above the foundation"), "m")
MOMENT = Quantity("weight_moment", "ΣzW", _("Sum of weights times heights"), "kNm", 0)
SHEAR = Quantity("V", "V", _("Storey shear"), "kN", 1)


@dataclass(frozen=True)
class Level:
    name: Text
    elevation: Step
    weight: Step
    force: Step
    shear: Step
    torque: Step | None = None


@dataclass(frozen=True)
class StoreyForces:
    """`levels` run from the top down. In every edition the `calculation` has `W`, `base_shear`,
    and `force_level`, which says whether that is for allowable stresses or for a limit state.
    """

    calculation: Calculation
    levels: tuple[Level, ...] = ()


def seismic_weights(edition: Edition, project: Project) -> tuple[list[Step], Step]:
    """Of each level from the first up, and their sum. Raises InputError without storeys."""
    masses = building_weights(edition, project).seismic
    return [line.combined[0] for line in reversed(masses.lines)], masses.calculation.step("W")


def unweighed(
    edition: Edition, results: Sequence[Result], clause: str, error: InputError
) -> StoreyForces:
    blanks = (Step(each, clause=clause, error=error) for each in (SEISMIC_WEIGHT, BASE_SHEAR))
    return StoreyForces(Calculation(edition.key, (*results, *blanks), edition.force_unit))


def has_walls(inputs: Inputs, building: Building) -> Choice[Answer]:
    help = _("Leave it off for frames.")
    return inputs.switch(WALLS, help, default=building.structure is Structure.MASONRY)


def elevations(inputs: Inputs, geometry: Geometry) -> list[Step]:
    """Of the ground floor, then of each level up to the eaves."""
    help = _("Heights count from the foundation. The ground floor itself takes no force.")
    found = [inputs.number(FOUNDATION_DEPTH, 0, help)]
    for index, height in enumerate(geometry.storey_heights, 1):
        found.append(_sum(of_level(ELEVATION, geometry, index), "", (found[-1], height)))
    return found


def of_level(quantity: Quantity, geometry: Geometry, index: int) -> Quantity:
    return at(geometry.project.building.level_name(index), str(index), str(index))(quantity)


def _sum(quantity: Quantity, clause: str, terms: Sequence[Step]) -> Step:
    return evaluate(quantity, clause, lambda: total(terms))


def shared_out(
    base_shear: Step, geometry: Geometry, heights: Sequence[Step], weights: Sequence[Step]
) -> tuple[list[Result], tuple[Level, ...]]:
    """In proportion to weight times height. Both lists run from the first level up."""
    clause, pairs = base_shear.clause, list(zip(heights, weights, strict=True))

    def moment_of_all() -> Term:
        found = total(z * w for z, w in pairs)
        if found.value <= 0:
            raise InputError("storeys", _("The storeys have no height or no weight."))
        return found

    def force_on(index: int, z: Step, w: Step) -> Step:
        quantity = of_level(STOREY_FORCE, geometry, index)
        step = evaluate(quantity, clause, lambda: base_shear * (z * w / moment))
        return replace(step, status=base_shear.status)

    moment = evaluate(MOMENT, clause, moment_of_all)
    levels: list[Level] = []
    for index, (z, w) in reversed(list(enumerate(pairs, 1))):
        force, above = force_on(index, z, w), [level.shear for level in levels[-1:]]
        shear = _sum(of_level(SHEAR, geometry, index), "", (*above, force))
        levels.append(Level(geometry.project.building.level_name(index), z, w, force, shear))
    steps = (step for level in levels for step in (level.force, level.shear))
    return [moment, *steps], tuple(levels)
