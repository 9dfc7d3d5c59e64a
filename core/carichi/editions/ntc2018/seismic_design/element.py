"""NTC 2018, 7.2.3: the earthquake's force on one non-structural element, in kN."""

from functools import partial

from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working, WorksheetRulebook
from carichi.actions.seismic.action import Action
from carichi.actions.seismic.design.element_spectra import response
from carichi.actions.seismic.design.elements import (
    QA,
    STOREYS,
    Host,
    Z,
    method_for,
    own_period,
    response_chart,
)
from carichi.actions.seismic.design.peak import on_site
from carichi.actions.seismic.design.period import T1, is_frame, period
from carichi.actions.seismic.limit_states import LimitState
from carichi.actions.seismic.systems import AXES
from carichi.editions.ntc2018.seismic_design.inputs import (
    HEIGHT,
    action_at,
    chosen_action,
    own_height,
)
from carichi.i18n import _
from carichi.options import Option
from carichi.project.inputs import Inputs, Known
from carichi.project.model import Project
from carichi.project.sheets import Sheet
from carichi.trace import Choice, Finding, Limits, Quantity, Status, Step, Term, rule
from carichi.trace.exhibits import possible

KIND = Quantity("element", "", _("Kind of element"))
WEIGHT = Quantity("weight", "W_a", _("Weight of the element"), "kN", 2, Limits(0, 1e6))
FA = Quantity("Fa", "F_a", _("Horizontal force on the element"), "kN", 2)


class Element(Option):
    PARAPET = "parapet", _("Parapet or ornament")
    SIGN = "sign", _("Sign or billboard")
    FREE_PLANT = "free-plant", _("Chimney, aerial or tank, unbraced")
    TIED_PLANT = "tied-plant", _("Chimney, aerial or tank, braced")
    WALL = "wall", _("Wall, partition or facade")
    CABINET = "cabinet", _("Anchors of cabinets or bookcases")
    CEILING = "ceiling", _("Anchors of ceilings or lights")


# fmt: off
_QA = {  # Tab. C7.2.I
    1.0: (Element.PARAPET, Element.SIGN, Element.FREE_PLANT),
    2.0: (Element.WALL, Element.TIED_PLANT, Element.CABINET, Element.CEILING),
}
# fmt: on


@rule(QA, "Tab. C7.2.I")
def q_a(kind: Choice[Element], state: LimitState) -> Finding[Term]:
    if state is not LimitState.SLV:
        elastic = _("No reduction is taken where the element must stay in service.")
        return Finding(1, elastic, status=Status.DERIVED)
    return Finding(next(factor for factor, kinds in _QA.items() if kind.value in kinds))


@rule(FA, "7.2.3 [7.2.1]")
def f_a(s_a: Step, weight: Step, factor: Step) -> Finding[Term]:
    return Finding(s_a * weight / factor, _("At its centre of mass, in the worst direction."))


def start(edition: WorksheetRulebook, project: Project, _sheet: Sheet) -> Known:
    """Of two periods the shorter, whose resonance is the higher."""
    known, common = own_height(project), action_at(edition, project, LimitState.SLV).common
    if not project.building.storeys:
        return {}
    actions = (common.along(axis)[LimitState.SLV] for axis in AXES)
    periods = (period(action, known[HEIGHT.key])[1] for action in actions)
    storeys = Step(STOREYS, len(project.building.storeys))
    return known | {T1.key: min(periods, key=lambda t: t.content or 0), STOREYS.key: storeys}


def work(edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    states = (LimitState.SLV, LimitState.SLD, LimitState.SLO)
    state, action = chosen_action(edition, project, inputs, states)
    braced = _("Braced: tied at or above its centre of mass, or free for under half its height.")
    kind = inputs.option(KIND, Element, Element.PARAPET, braced, harmless=True)
    found = on_element(action, inputs, inputs.override(q_a(kind, action.state)))
    return Working([kind, state, *on_site(action), *found.results], found.answers, found.exhibits)


def on_element(action: Action, inputs: Inputs, factor: Step) -> Working:
    """All that follows the hazard, the ground and the element's behaviour `factor`."""
    weight = inputs.number(WEIGHT, help=_("It is not added to the weights of the building."))
    height = inputs.number(HEIGHT)
    z = inputs.number(Z, help=_("0 in a building that is isolated at its base."))
    if not (z.error or height.error) and z.value > height.value + 10:
        z = z.warning(_("The element lies over 10 m above the top of the building."))
    axes = (action.common.along(axis)[action.state] for axis in AXES)
    method = method_for(inputs, is_frame=all(map(is_frame, axes)))
    t_1, (timing, t_a) = inputs.number(T1), own_period(inputs)
    if t_a and action.common.is_two_way:
        t_1 = t_1.warning(_("The building has a period along each axis, and only one is taken."))
    host = Host(action, method, t_1, height, inputs.number(STOREYS))
    shaken = response(host)
    *floor, s_a = shaken.at(z, t_a)
    force = f_a(s_a, weight, factor)
    working = [each for each in shaken.working if each is not host.damping]
    results = (weight, z, height, t_1, *timing, method, *working, *floor, s_a, factor, force)
    chart = partial(response_chart, host, shaken, z, t_a, _("On the element"))
    return Working(results, [force, s_a], possible(chart))
