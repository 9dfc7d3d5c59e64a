"""NTC 2018, 3.2: what it does not share with NTC 2008. Depths are in m, velocities in m/s."""

from collections.abc import Sequence

from carichi.actions.seismic.ground import (
    DEPTH,
    SOIL,
    Profile,
    Soil,
    Stratum,
    bedrock_depth,
    by_velocity,
    inversion_warnings,
    mean_velocity,
)
from carichi.actions.seismic.rules import SpectralRules
from carichi.actions.seismic.spectrum import VERTICAL_START, Amplification
from carichi.editions.ntc2018.seismic_design.behaviour import behaviour
from carichi.i18n import _
from carichi.project.building import Structure
from carichi.trace import Choice, Finding, Quantity, Status, Step, Term, lookup, rule

H = Quantity("bedrock", "H", _("Depth that counts"), "m")
VS_EQ = Quantity("Vs_eq", "V_S,eq", _("Equivalent shear-wave velocity"), "m/s", 0)


@rule(H, "3.2.2")
def h(strata: Sequence[Stratum]) -> Finding[Term]:
    depth = bedrock_depth(strata)
    if depth is None or depth.value > DEPTH + 1e-9:
        return Finding(DEPTH, _("The bedrock is deeper than 30 m."))
    return Finding(depth, _("Down to the bedrock."))


@rule(VS_EQ, "3.2.2 [3.2.1]")
def vs_eq(strata: Sequence[Stratum], h: Step) -> Term:
    return mean_velocity(strata, h) if h.value else strata[0].velocity


@lookup(SOIL, "Tab. 3.2.II")
def category(strata: Sequence[Stratum], vs_eq: Step) -> Finding[Soil]:
    depth = bedrock_depth(strata)
    if depth is not None and depth.value <= 3 + 1e-9:
        return Finding(Soil.A, _("At most 3 m of weaker cover on the bedrock."))
    found = by_velocity(vs_eq)
    is_shallow = depth is not None and depth.value <= DEPTH + 1e-9
    soil = Soil.E if is_shallow and found.answer is not Soil.B else found.answer
    return Finding(soil, warnings=(*found.warnings, *inversion_warnings(strata)))


def profile(strata: Sequence[Stratum]) -> Profile:
    depth = h(strata)
    velocity = vs_eq(strata, depth)
    return Profile((depth, velocity), category(strata, velocity))


SEISMIC = SpectralRules(
    status=Status.CODE,
    profile=profile,
    vertical_start=lambda _assumed: Choice(VERTICAL_START, Amplification.F0, "3.2.3.2.2 [3.2.8]"),
    vertical_scope=_(
        "The vertical component is needed only where chapter 7 asks for it, and ag is at least "
        "0.15 g (§ 3.2.3.1)."
    ),
    reduces_sld=True,
    optional_floor=True,
    frames={Structure.STEEL: 0.085, Structure.TIMBER: 0.085, Structure.CONCRETE: 0.075},
    frames_help=_(
        "0.085 for steel or timber frames, 0.075 for concrete frames, 0.050 for all others."
    ),
    behaviour=behaviour,
)
