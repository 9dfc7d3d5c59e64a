"""NTC 2008, 3.2: what it does not share with NTC 2018. Depths are in m, velocities in m/s."""

from collections.abc import Sequence

from carichi.actions.seismic.ground import (
    BEDROCK,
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
from carichi.i18n import _
from carichi.project.building import Structure
from carichi.project.inputs import Inputs
from carichi.trace import Choice, Finding, Quantity, Status, Step, Term, lookup, rule

VS_30 = Quantity("Vs_30", "V_S,30", _("Shear-wave velocity over 30 m"), "m/s", 0)


@rule(VS_30, "3.2.2")
def vs_30(strata: Sequence[Stratum]) -> Term:
    bedrock_depth(strata)
    return mean_velocity(strata, DEPTH)


@lookup(SOIL, "3.2.2", Status.UNCONFIRMED)
def category(strata: Sequence[Stratum], vs_30: Step) -> Finding[Soil]:
    depth = bedrock_depth(strata)
    cover = DEPTH + 1 if depth is None else round(depth.value, 9)
    if cover <= 3 and vs_30.value >= BEDROCK:
        return Finding(Soil.A)
    if 3 < cover <= 20 and mean_velocity(strata, cover).value <= 360 + 1e-9:
        return Finding(Soil.E, _("Up to 20 m of soil C or D on the bedrock."))
    found = Finding(Soil.B) if vs_30.value > BEDROCK else by_velocity(vs_30)
    warnings = [*found.warnings, *inversion_warnings(strata)]
    if cover <= DEPTH:
        warnings.append(
            _(
                "With the bedrock at {depth} m the profile fits no category of 2008 exactly. The "
                "nearest by Vs,30 is taken[[: check it]].",
                depth=cover,
            )
        )
    return Finding(found.answer, warnings=tuple(warnings))


def profile(strata: Sequence[Stratum]) -> Profile:
    velocity = vs_30(strata)
    return Profile((velocity,), category(strata, velocity))


def vertical_start(assumed: Inputs) -> Choice[Amplification]:
    recalled = Choice[Amplification](
        VERTICAL_START, Amplification.FV, "3.2.3.2.2", Status.UNCONFIRMED
    )
    help = _("With Fv the spectrum starts from ag·S. NTC 2018 prints F0.")
    return assumed.choice(recalled, Amplification, help)


SEISMIC = SpectralRules(
    status=Status.UNCONFIRMED,
    profile=profile,
    vertical_start=vertical_start,
    vertical_scope=_(
        "The vertical component is needed only where chapter 7 asks for it, and not in seismic "
        "zones 3 and 4."
    ),
    reduces_sld=False,
    optional_floor=False,
    frames={Structure.STEEL: 0.085, Structure.CONCRETE: 0.075},
    frames_help=_("0.085 for steel frames, 0.075 for concrete frames, 0.050 for all others."),
)
