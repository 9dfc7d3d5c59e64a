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
from carichi.structure.takedown.heading import at
from carichi.structure.takedown.outcome import Takedown
from carichi.structure.whole import SEISMIC_WEIGHT
from carichi.trace import Calculation, Choice, Quantity, Result, Status, Step, Term, evaluate, total

BASE_SHEAR = Quantity("base_shear", "F_h", _("Base shear"), "kN", 1)
FORCE_LEVEL = Quantity("force_level", "", _("Level of the forces"))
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
    at_sld: Step | None = None


@dataclass(frozen=True)
class Stick:
    """The levels that shake, from the `lowest` up; the ground floor is level 0.

    `floors` are the weights of those that have a floor, and not only walls.
    """

    geometry: Geometry
    lowest: int
    heights: tuple[Step, ...]
    weights: tuple[Step, ...]
    floors: dict[int, Step]
    whole: Step


@dataclass(frozen=True)
class StoreyForces:
    """`levels` run from the top down. In every edition the `calculation` has `W`, `base_shear`,
    and `force_level`, which says whether that is for allowable stresses or for a limit state.
    """

    calculation: Calculation
    levels: tuple[Level, ...] = ()


def unweighed(
    edition: Edition, results: Sequence[Result], clause: str, error: InputError
) -> StoreyForces:
    blanks = (Step(each, clause=clause, error=error) for each in (SEISMIC_WEIGHT, BASE_SHEAR))
    return StoreyForces(Calculation(edition.key, (*results, *blanks), edition.force_unit))


def has_walls(inputs: Inputs, building: Building) -> Choice[Answer]:
    """Until it is answered only concrete is taken as a frame, and that is marked as assumed."""
    help = _("Turn it off only for frames.")
    walls = inputs.switch(WALLS, help, default=building.structure is not Structure.CONCRETE)
    if WALLS.key in inputs.entries or building.structure is Structure.MASONRY:
        return walls
    return replace(walls, status=Status.UNCONFIRMED)


def stick_of(
    geometry: Geometry, masses: Takedown, depth: Step | None = None, ground: Step | None = None
) -> Stick:
    """Heights count from a foundation at that `depth`, or else from the ground floor.

    With a `ground` weight, that level shakes too.
    """
    storeys, lowest = geometry.project.building.storeys, 0 if ground else 1
    below = [depth] if depth else []
    heights = [_sum(of_level(ELEVATION, geometry, 0), "", below)] if ground else []
    for index, height in enumerate(geometry.storey_heights, 1):
        below = [_sum(of_level(ELEVATION, geometry, index), "", (*below, height))]
        heights += below
    weights = tuple(line.combined[0] for line in reversed(masses.lines))
    whole = masses.calculation.step(SEISMIC_WEIGHT.key)
    if ground:
        weights = (ground, *weights)
        whole = replace(_sum(SEISMIC_WEIGHT, whole.clause, weights), warnings=whole.warnings)
    floors = {n: weight for n, weight in enumerate(weights, lowest) if n or storeys[0].areas}
    return Stick(geometry, lowest, tuple(heights), weights, floors, whole)


def of_level(quantity: Quantity, geometry: Geometry, index: int) -> Quantity:
    return at(geometry.project.building.level_name(index), str(index), str(index))(quantity)


def _sum(quantity: Quantity, clause: str, terms: Sequence[Step]) -> Step:
    return evaluate(quantity, clause, lambda: total(terms))


def shared_out(base_shear: Step, stick: Stick) -> tuple[list[Result], tuple[Level, ...]]:
    """In proportion to weight times height."""
    clause, geometry = base_shear.clause, stick.geometry
    pairs = list(zip(stick.heights, stick.weights, strict=True))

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
    for index, (z, w) in reversed(list(enumerate(pairs, stick.lowest))):
        force, above = force_on(index, z, w), [level.shear for level in levels[-1:]]
        shear = _sum(of_level(SHEAR, geometry, index), "", (*above, force))
        levels.append(Level(geometry.project.building.level_name(index), z, w, force, shear))
    steps = (step for level in levels for step in (level.force, level.shear))
    return [moment, *steps], tuple(levels)
