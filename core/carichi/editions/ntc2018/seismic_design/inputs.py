"""What the worksheets of the earthquake read of the project."""

from collections.abc import Iterable

from carichi.actions.common.rulebook import Rulebook
from carichi.actions.seismic.action import Action, earthquake
from carichi.actions.seismic.design.foundation import height_above_foundation
from carichi.actions.seismic.limit_states import LimitState
from carichi.actions.seismic.rules import SeismicRulebook
from carichi.i18n import _
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.trace import Limits, Quantity, Result, Step

STATE = Quantity("limit_state", "", _("Limit state"))
HEIGHT = Quantity(
    "height", "H", _("Height of the building above the foundation"), "m", 2, Limits(0.5, 1000)
)


def action_at(edition: Rulebook, project: Project, state: LimitState) -> Action:
    assert isinstance(edition, SeismicRulebook)
    return earthquake(edition, project).actions[state]


def chosen_action(
    edition: Rulebook, project: Project, inputs: Inputs, states: Iterable[LimitState]
) -> tuple[Result, Action]:
    state = inputs.option(STATE, states, LimitState.SLV, harmless=True)
    return state, action_at(edition, project, state.content or LimitState.SLV)


def own_height(project: Project) -> dict[str, Step]:
    return {HEIGHT.key: height_above_foundation(project)}
