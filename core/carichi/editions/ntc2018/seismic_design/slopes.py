"""NTC 2018, 7.11: the pseudo-static coefficients of slopes and retaining walls."""

from dataclasses import replace

from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working
from carichi.actions.seismic.design.peak import a_max, on_site
from carichi.actions.seismic.ground import Soil
from carichi.actions.seismic.limit_states import LimitState
from carichi.editions.ntc2018.seismic_design.inputs import chosen_action
from carichi.errors import MissingInputError
from carichi.i18n import _
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.trace import (
    Choice,
    Finding,
    Limits,
    Quantity,
    SafeSide,
    Status,
    Step,
    Term,
    evaluate,
    minimum,
    rule,
)

_WALLS = "7.11.6.2.1"

WORK = Quantity("work", "", _("Wall or slope"))
BETA = Quantity(
    "beta", "β", _("Reduction of the acceleration"), "", 2, Limits(0.05, 1), SafeSide.GREATER
)
KH = Quantity("kh", "k_h", _("Horizontal seismic coefficient"), "", 4)
KV = Quantity("kv", "k_v", _("Vertical seismic coefficient, ±"), "", 4)
KH_TILT = KH.indexed("kh_overturning", "r", _("Horizontal coefficient, for overturning"))
KV_TILT = KV.indexed("kv_overturning", "r", _("Vertical coefficient, for overturning, ±"))


class Work(Option):
    FIXED_WALL = "fixed-wall", _("Wall that cannot move")
    WALL = "wall", _("Wall free to slide or rotate")
    CUT = "cut", _("Cut or embankment")
    SLOPE = "slope", _("Natural slope")


_CLAUSES = {
    Work.FIXED_WALL: _WALLS,
    Work.WALL: _WALLS,
    Work.CUT: "7.11.4",
    Work.SLOPE: "7.11.3.5.2",
}

# fmt: off
_YIELDING = {LimitState.SLV: 0.38, LimitState.SLD: 0.47}
_SLOPES = (  # Tab. 7.11.I
    # ag up to   A     B to E
    (0.1,       0.20,  0.20),
    (0.2,       0.27,  0.24),
    (0.4,       0.30,  0.28),
)
# fmt: on


@rule(BETA, _WALLS)
def beta(work: Choice[Work], state: LimitState, ag: Step, soil: Choice[Soil]) -> Finding[Term]:
    if work.value is Work.FIXED_WALL:
        return Finding(1, _("The increase of thrust acts at half the wall's height."))
    if work.value is Work.WALL:
        return Finding(
            _YIELDING[state], _("The increase of thrust acts where the static one does.")
        )
    if work.value is Work.CUT:
        return Finding(_YIELDING[state], status=Status.UNCONFIRMED, clause=_CLAUSES[Work.CUT])
    for greatest, on_rock, on_soil in _SLOPES:
        if round(ag.value, 9) <= greatest:
            found = on_rock if soil.value is Soil.A else on_soil
            return Finding(found, status=Status.UNCONFIRMED, clause="Tab. 7.11.I")
    raise MissingInputError(BETA.key, _("Tab. 7.11.I ends at ag = 0.4 g[[: enter β]]."))


def work(edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    embedded = _("Embedded walls follow another rule (§ 7.11.6.3).")
    kind = inputs.option(WORK, Work, Work.FIXED_WALL, embedded, harmless=True)
    state, action = chosen_action(edition, project, inputs, _YIELDING)
    (ag, s), soil = on_site(action), replace(action.common.profile.soil, question=None)
    clause = _CLAUSES.get(kind.content, _WALLS)
    peak = a_max(ag, s, clause)
    share = inputs.override(beta(kind, action.state, ag, soil))
    k_h = evaluate(KH, clause, lambda: share * peak)
    answers = [k_h, evaluate(KV, clause, lambda: 0.5 * k_h)]
    if kind.content is Work.WALL:
        unit = _("With partial factors of 1 on the actions and on the soil.")
        tilt = evaluate(KH_TILT, clause, lambda: Finding(minimum(1.5 * share, 1) * peak, unit))
        answers += [tilt, evaluate(KV_TILT, clause, lambda: 0.5 * tilt)]
    return Working([kind, state, soil, ag, s, peak, share, *answers], answers)
