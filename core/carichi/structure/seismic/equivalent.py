"""7.3.3.2: the static forces that stand for the design spectrum. Forces are in kN."""

from carichi.actions.seismic.action import Action
from carichi.actions.seismic.limit_states import LimitState
from carichi.actions.seismic.rules import unconfirmed
from carichi.actions.seismic.spectrum import Kind
from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.geometry.building import Geometry
from carichi.i18n import Text, _
from carichi.options import Option
from carichi.project.building import Structure
from carichi.project.inputs import Answer, Inputs
from carichi.structure.seismic.storeys import (
    BASE_SHEAR,
    FORCE_LEVEL,
    StoreyForces,
    elevations,
    has_walls,
    seismic_weights,
    shared_out,
    unweighed,
)
from carichi.trace import (
    Calculation,
    Choice,
    Finding,
    Limits,
    Quantity,
    Result,
    Status,
    Step,
    Term,
    rule,
    sqrt,
)

_CLAUSE = "7.3.3.2"

REGULAR = Quantity("regular", "", _("The building is regular in height"))
ESTIMATE = Quantity("estimate", "", _("Estimate of the period"))
C1 = Quantity("C1", "C_1", _("Coefficient of the period"), "", 3, Limits(0.01, 0.2))
SWAY = Quantity("sway", "d", _("Top displacement"), "m", 3, Limits(0.00001, 4))
T1 = Quantity("T1", "T_1", _("Fundamental period"), "s", 3, Limits(0.01, 20))
LAMBDA = Quantity("lambda", "λ", _("Coefficient of the participating mass"), "", 2, Limits(0.5, 1))

_FRAMES = {Structure.STEEL: 0.085, Structure.TIMBER: 0.085, Structure.CONCRETE: 0.075}
_OTHERS = 0.050
_LEVELS = {
    LimitState.SLO: _("Serviceability limit state (SLO)"),
    LimitState.SLD: _("Serviceability limit state (SLD)"),
    LimitState.SLV: _("Ultimate limit state (SLV)"),
    LimitState.SLC: _("Ultimate limit state (SLC)"),
    LimitState.CHOSEN: _("The chosen return period"),
}


class Estimate(Option):
    HEIGHT = "height", _("From the height")
    SWAY = "sway", _("From the top displacement")


@rule(T1, "C7.3.3.2", Status.UNCONFIRMED)
def t1_from_height(c_1: Step, height: Step) -> Finding[Term]:
    return Finding(c_1 * height**0.75, _("A first estimate, with the height to the eaves."))


@rule(T1, _CLAUSE, Status.UNCONFIRMED)
def t1_from_sway(d: Step) -> Term:
    return 2 * sqrt(d)


@rule(LAMBDA, _CLAUSE, Status.UNCONFIRMED)
def participation(floors: int, t_1: Step, t_c: Step) -> Finding[Term]:
    if floors >= 3 and t_1.value < 2 * t_c.value:
        return Finding(0.85, _("At least three floors, and T1 below 2 TC."))
    return Finding(1, _("Fewer than three floors, or T1 from 2 TC up."))


@rule(BASE_SHEAR, _CLAUSE, Status.UNCONFIRMED)
def f_h(
    s_d: Step, w: Step, share: Step, t_1: Step, spectrum: Calculation, regular: Choice[Answer]
) -> Finding[Term]:
    shear = s_d * w * share
    warnings = []
    if not regular.value:
        warnings.append(
            _("Static forces hold only for a building that is regular in height (§ 7.3.3.2).")
        )
    longest = min(2.5 * spectrum.step("TC").value, spectrum.step("TD").value)
    if t_1.value > longest:
        warnings.append(
            _(
                "T1 exceeds {limit} s, the lesser of 2.5 TC and TD. Static forces are not allowed: "
                "a modal analysis is needed (§ 7.3.3.2).",
                limit=round(longest, 2),
            )
        )
    return Finding(shear, warnings=tuple(warnings))


def equivalent_forces(edition: Edition, action: Action) -> StoreyForces:
    project, inputs = action.common.project, action.common.inputs
    level = Choice[Text](FORCE_LEVEL, _LEVELS[action.state], "3.2.1")
    try:
        weights, whole = seismic_weights(edition, project)
    except InputError as error:
        return unweighed(edition, [level], _CLAUSE, error)
    geometry = Geometry(project)
    heights = elevations(inputs, geometry)
    regular = inputs.switch(REGULAR, _("As § 7.2 defines it."))
    working, t_1 = _period(inputs, geometry, heights[-1])
    s_d = action.ordinate(Kind.DESIGN, t_1)
    share = inputs.override(participation(len(weights), t_1, action.parameters.step("TC")))
    shear = f_h(s_d, whole, share, t_1, action.parameters, regular)
    # Warnings do not travel by themselves, and this calculation is also shown alone.
    for warning in (*action.calculation().warnings, *_unreduced(action)):
        s_d = s_d.warning(warning)
    sharing, levels = shared_out(shear, geometry, heights[1:], weights)
    results = (
        regular,
        *heights,
        *working,
        t_1,
        s_d,
        share,
        *weights,
        whole,
        shear,
        level,
        *sharing,
    )
    return StoreyForces(Calculation(edition.key, results), levels)


def _unreduced(action: Action) -> list[Text]:
    q = action.behaviour
    if action.state not in (LimitState.SLV, LimitState.SLC) or not q or not q.question:
        return []
    if q.question.key in action.common.project.seismic.values:
        return []
    return [_("The forces are elastic (q = 1) until you enter the behaviour factor.")]


def _period(inputs: Inputs, geometry: Geometry, height: Step) -> tuple[list[Result], Step]:
    estimate = inputs.option(
        ESTIMATE,
        Estimate,
        Estimate.HEIGHT,
        _("For a first estimate the height is enough (§ C7.3.3.2)."),
        harmless=True,
    )
    modelled = _("Enter that of your model, if you have one.")
    if estimate.content is Estimate.SWAY:
        d = inputs.number(SWAY, help=_("Under the seismic weights, applied horizontally."))
        return [estimate, d], inputs.override(t1_from_sway(d), modelled)
    building = geometry.project.building
    walls = has_walls(inputs, building)
    usual = _OTHERS if walls.value else _FRAMES.get(building.structure, _OTHERS)
    help = _("0.085 for steel or timber frames, 0.075 for concrete frames, 0.050 for all others.")
    c_1 = inputs.override(unconfirmed(C1, "C7.3.3.2", usual), help)
    return [estimate, walls, c_1], inputs.override(t1_from_height(c_1, height), modelled)
