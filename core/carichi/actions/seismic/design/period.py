"""7.3.3.2 and C7.3.3.2: the fundamental period of a building, in s."""

from carichi.actions.seismic.action import Action
from carichi.actions.seismic.spectrum import Kind
from carichi.i18n import _
from carichi.options import Option
from carichi.trace import (
    Finding,
    Limits,
    Quantity,
    Result,
    SafeSide,
    Status,
    Step,
    Term,
    fixed,
    rule,
    sqrt,
)

ESTIMATE = Quantity("estimate", "", _("Estimate of the period"))
C1 = Quantity(
    "C1", "C_1", _("Coefficient of the period"), "", 3, Limits(0.01, 0.2), SafeSide.SMALLER
)
SWAY = Quantity("sway", "d", _("Top displacement"), "m", 3, Limits(0.00001, 4))
T1 = Quantity("T1", "T_1", _("Fundamental period"), "s", 3, Limits(0.01, 20))

_NOT_A_FRAME = 0.050
_TALLEST = 40


class Estimate(Option):
    HEIGHT = "height", _("From the height")
    SWAY = "sway", _("From the top displacement")


@rule(T1, "C7.3.3.2")
def t1_from_height(c_1: Step, height: Step) -> Finding[Term]:
    return Finding(c_1 * height**0.75, _("A first estimate, with the height to the eaves."))


@rule(T1, "7.3.3.2")
def t1_from_sway(d: Step) -> Term:
    return 2 * sqrt(d)


def period(action: Action, height: Step) -> tuple[list[Result], Step]:
    """What T1 follows from, and T1."""
    common, inputs, system = action.common, action.declared.own, action.system
    building = common.project.building
    material = system.value.material if system and not building.storeys else building.structure
    frame = common.rules.frames.get(material, _NOT_A_FRAME)
    as_frame, as_walls = (common.graded(fixed(C1, x, "C7.3.3.2")) for x in (frame, _NOT_A_FRAME))
    longest = t1_from_height(as_frame, height)
    enough = _("For a first estimate the height is enough (§ C7.3.3.2).")
    estimate = inputs.option(ESTIMATE, Estimate, Estimate.HEIGHT, enough, harmless=True)
    modelled = _("Or that of a model of the structure.")
    walls = action.declared.walls
    premises: list[Result] = [estimate] if system else [estimate, walls]
    if estimate.content is Estimate.SWAY:
        d = inputs.number(SWAY, help=_("Under the seismic weights, applied horizontally."))
        t_1 = inputs.override(common.graded(t1_from_sway(d)), modelled)
        return [*premises, d], _checked(t_1, height, longest)
    usual, other = (as_frame, as_walls) if is_frame(action) else (as_walls, as_frame)
    c_1 = inputs.override(usual, common.rules.frames_help)
    t_1 = inputs.override(t1_from_height(c_1, height), modelled)
    is_assumed = walls.status is Status.UNCONFIRMED and Status.USER not in (c_1.status, t_1.status)
    if is_assumed and _shakes_more(action, t1_from_height(other, height), t_1):
        premises[-1] = walls.doubted(
            _(
                "The period rests on an assumed structural system, and the other would give "
                "greater forces.[[ Say whether it is a frame or has walls or bracing, or confirm "
                "C1.]]"
            )
        )
    return [*premises, c_1], _checked(t_1, height, longest)


def is_frame(action: Action) -> bool:
    return action.system.value.is_frame if action.system else not action.declared.walls.value


def _shakes_more(action: Action, other: Step, t_1: Step) -> bool:
    first, second = (action.ordinate(Kind.DESIGN, each) for each in (other, t_1))
    return not (first.error or second.error) and first.value > 1.01 * second.value


def _checked(t_1: Step, height: Step, longest_usual: Step) -> Step:
    if t_1.error or height.error:
        return t_1
    if t_1.status is not Status.USER and round(height.value, 6) > _TALLEST:
        t_1 = t_1.warning(
            _(
                "The estimate of T1 holds only up to 40 m, and the building is {height} m high. "
                "[[Enter the period of a model|The period is to come from a model]] (§ 7.3.3.2).",
                height=round(height.value, 1),
            )
        )
    if t_1.value > 2 * longest_usual.value > 0:
        t_1 = t_1.warning(
            _(
                "T1 is over twice the estimate from the height, {estimate} s. A period that is too "
                "long lowers the forces[[: check it]].",
                estimate=round(longest_usual.value, 2),
            )
        )
    return t_1
