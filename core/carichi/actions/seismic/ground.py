"""3.2.2 and 3.2.3.2.1: categories of soil and topography, and how they amplify the motion."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from carichi.errors import InputError, MissingInputError
from carichi.i18n import Text, _
from carichi.options import Option
from carichi.project.seismic import THICKNESS, VELOCITY, SoilLayer
from carichi.trace import (
    Choice,
    Expression,
    Finding,
    Limits,
    Number,
    Quantity,
    Result,
    Step,
    Term,
    given,
    maximum,
    minimum,
    rule,
    total,
)

SOIL = Quantity("soil", "", _("Soil category"))
TOPOGRAPHY = Quantity("topography", "", _("Topographic category"))
SLOPE_SHARE = Quantity("height_ratio", "z_H", _("Height on the slope, z/H"), "", 2, Limits(0, 1))
SS = Quantity("Ss", "S_S", _("Stratigraphic amplification"), "", 3, Limits(0.5, 4))
CC = Quantity("Cc", "C_C", _("Soil coefficient of the period"), "", 3, Limits(0.5, 6))
ST = Quantity("ST", "S_T", _("Topographic amplification"), "", 2, Limits(1, 3))

BEDROCK = 800
"""The shear-wave velocity from which ground is bedrock, in m/s."""
DEPTH = 30
"""How far down the soil counts, in m."""


class Soil(Option):
    A = "A", _("A – rock")
    B = "B", _("B – soft rock, very dense or stiff soil")
    C = "C", _("C – medium soil")
    D = "D", _("D – loose or soft soil")
    E = "E", _("E – C or D over shallow bedrock")


class Topography(Option):
    T1 = "T1", _("T1 – flat, or slope up to 15°")
    T2 = "T2", _("T2 – slope over 15°")
    T3 = "T3", _("T3 – narrow ridge, 15° to 30°")
    T4 = "T4", _("T4 – narrow ridge, over 30°")


@dataclass(frozen=True)
class _Amplifying:
    base: float
    slope: float
    least: float
    most: float
    factor: float
    exponent: float


# fmt: off
_SOILS = {  #           SS = base − slope · F0 · ag/g, within       CC = factor · Tc*^exponent
    Soil.B: _Amplifying(1.40,   0.40,                  1.00, 1.20,  1.10,   -0.20),
    Soil.C: _Amplifying(1.70,   0.60,                  1.00, 1.50,  1.05,   -0.33),
    Soil.D: _Amplifying(2.40,   1.50,                  0.90, 1.80,  1.25,   -0.50),
    Soil.E: _Amplifying(2.00,   1.10,                  1.00, 1.60,  1.15,   -0.40),
}
# fmt: on
_AT_THE_TOP = {Topography.T1: 1.0, Topography.T2: 1.2, Topography.T3: 1.2, Topography.T4: 1.4}


@rule(SS, "3.2.3.2.1")
def s_s(soil: Choice[Soil], f0: Step, ag: Step) -> Term:
    if soil.value is Soil.A:
        return 1
    row = _SOILS[soil.value]
    free = row.base - row.slope * f0 * ag
    if free.value > row.most:
        return minimum(free, row.most)
    return maximum(free, row.least) if free.value < row.least else free


@rule(CC, "3.2.3.2.1")
def c_c(soil: Choice[Soil], tc_star: Step) -> Term:
    if soil.value is Soil.A:
        return 1
    row = _SOILS[soil.value]
    return row.factor * tc_star**row.exponent


@rule(ST, "3.2.3.2.1")
def s_t(topography: Choice[Topography], share: Step | None) -> Term:
    top = _AT_THE_TOP[topography.value]
    return top if share is None else 1 + (Number(top) - 1) * share


@dataclass(frozen=True)
class Stratum:
    thickness: Step
    velocity: Step


@dataclass(frozen=True)
class Profile:
    """What an edition makes of the strata."""

    working: tuple[Result, ...]
    soil: Choice[Soil]


def strata_of(layers: Sequence[SoilLayer]) -> list[Stratum]:
    def of_layer(quantity: Quantity, number: int) -> Quantity:
        label = _("{name}, layer {number}", name=quantity.label, number=number)
        return quantity.indexed(f"{quantity.key}_{number}", str(number), label)

    return [
        Stratum(
            given(of_layer(THICKNESS, n), each.thickness), given(of_layer(VELOCITY, n), each.vs)
        )
        for n, each in enumerate(layers, 1)
    ]


def cover_of(strata: Sequence[Stratum]) -> Sequence[Stratum]:
    """The strata above the bedrock. A hard lens with softer ground below is no bedrock."""
    count = len(strata)
    while count and strata[count - 1].velocity.value >= BEDROCK:
        count -= 1
    return strata[:count]


def bedrock_depth(strata: Sequence[Stratum]) -> Expression | None:
    """None if the strata do not reach it, which they need not below 30 m."""
    cover = cover_of(strata)
    depth = total(each.thickness for each in cover)
    if len(cover) < len(strata):
        return depth
    if depth.value < DEPTH - 1e-9:
        raise MissingInputError(
            "layers",
            _(
                "The layers end at {depth} m. They must reach 30 m, or the bedrock (800 m/s).",
                depth=depth.value,
            ),
        )
    return None


def mean_velocity(strata: Sequence[Stratum], depth: Term) -> Expression:
    """Down to `depth`. The last stratum is cut there, or goes on to there."""
    left = depth.value if isinstance(depth, Expression) else depth
    times = []
    for each in strata:
        whole = each is not strata[-1] and each.thickness.value < left
        whole = whole or abs(each.thickness.value - left) < 1e-9
        times.append((each.thickness if whole else Number(round(left, 9))) / each.velocity)
        left -= each.thickness.value
        if left < 1e-9:
            break
    return depth / total(times)


def by_velocity(velocity: Step) -> Finding[Soil]:
    """B, C or D. The code gives 180 and 360 m/s to neither side, so the softer is taken."""
    speed = round(velocity.value, 6)
    if not 100 <= speed <= BEDROCK:
        raise InputError(
            SOIL.key,
            _(
                "With a mean velocity of {speed} m/s this profile fits no soil category. It needs "
                "a study of the local seismic response (§ 3.2.2).",
                speed=round(speed, 1),
            ),
        )
    soil = Soil.B if speed > 360 else Soil.C if speed > 180 else Soil.D
    on_edge = _(
        "The mean velocity is on the edge between two soil categories: [[check both|both are to be "
        "checked]]."
    )
    return Finding(soil, warnings=(on_edge,) if speed in (180, 360) else ())


def inversion_warnings(strata: Sequence[Stratum]) -> tuple[Text, ...]:
    velocities = [each.velocity.value for each in cover_of(strata)]
    if all(upper <= lower for upper, lower in pairwise(velocities)):
        return ()
    return (
        _(
            "A layer is softer than the one above it. The categories assume that stiffness grows "
            "with depth: [[consider a study of the local seismic response|a study of the local "
            "seismic response may be needed]] (§ 3.2.2)."
        ),
    )
