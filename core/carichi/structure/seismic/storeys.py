"""The levels that shake, and how a base shear is shared among them. Forces are in kN."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from carichi.actions.common.quantities import STOREY_FORCE
from carichi.actions.seismic.limit_states import LimitState
from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.geometry.building import Geometry
from carichi.i18n import Text, _
from carichi.project.load_cases import Axis
from carichi.structure.takedown.heading import Naming, at
from carichi.structure.takedown.outcome import Takedown
from carichi.structure.whole import SEISMIC_WEIGHT
from carichi.trace import Calculation, Quantity, Result, Status, Step, Term, evaluate, total

BASE_SHEAR = Quantity("base_shear", "F_h", _("Base shear"), "kN", 1)
FORCE_LEVEL = Quantity("force_level", "", _("Level of the forces"))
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
class Shaking:
    """The static forces along one axis at one limit state, from the top level down.

    Its `torques` are those of the accidental `eccentricity`, under an edition that has one.
    """

    state: LimitState
    axis: Axis
    period: Step
    base_shear: Step
    forces: tuple[Step, ...]
    eccentricity: Step | None = None
    torques: tuple[Step, ...] = ()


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

    With spectra, `cases` has X and Y at the limit state of the `levels`, then any at SLD.
    """

    calculation: Calculation
    levels: tuple[Level, ...] = ()
    cases: tuple[Shaking, ...] = ()
    stick: Stick | None = None


def unweighed(
    edition: Edition, results: Sequence[Result], clause: str, error: InputError
) -> StoreyForces:
    blanks = (Step(each, clause=clause, error=error) for each in (SEISMIC_WEIGHT, BASE_SHEAR))
    return StoreyForces(Calculation(edition.key, (*results, *blanks), edition.force_unit))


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


def shared_out(
    base_shear: Step, stick: Stick, naming: Naming = lambda quantity: quantity
) -> tuple[list[Result], tuple[Level, ...]]:
    """In proportion to weight times height."""
    clause, geometry = base_shear.clause, stick.geometry
    pairs = list(zip(stick.heights, stick.weights, strict=True))

    def moment_of_all() -> Term:
        found = total(z * w for z, w in pairs)
        if found.value <= 0:
            raise InputError("storeys", _("The storeys have no height or no weight."))
        return found

    def force_on(index: int, z: Step, w: Step) -> Step:
        quantity = naming(of_level(STOREY_FORCE, geometry, index))
        step = evaluate(quantity, clause, lambda: base_shear * (z * w / moment))
        is_sure = base_shear.status is Status.CODE
        return step if is_sure else replace(step, status=Status.DERIVED)

    moment = evaluate(MOMENT, clause, moment_of_all)
    levels: list[Level] = []
    for index, (z, w) in reversed(list(enumerate(pairs, stick.lowest))):
        force, above = force_on(index, z, w), [level.shear for level in levels[-1:]]
        shear = _sum(naming(of_level(SHEAR, geometry, index)), "", (*above, force))
        levels.append(Level(geometry.project.building.level_name(index), z, w, force, shear))
    steps = (step for level in levels for step in (level.force, level.shear))
    return [moment, *steps], tuple(levels)
