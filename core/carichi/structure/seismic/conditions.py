"""7.2.1 and 7.3.3.2: when static forces may stand for the spectrum."""

from collections.abc import Iterator
from itertools import pairwise

from carichi.actions.seismic.action import Action
from carichi.actions.seismic.limit_states import LimitState
from carichi.i18n import Text, _
from carichi.project.inputs import Answer
from carichi.structure.seismic.storeys import Stick
from carichi.trace import Choice, Step

_MASS_STEP = 0.25


def irregularities(regular: Choice[Answer], stick: Stick) -> Iterator[Text]:
    """Of the masses, only the greatest change is named."""
    if not regular.value:
        yield _("Static forces hold only for a building that is regular in height (§ 7.3.3.2).")
        return
    changes = {
        index: abs(above.value / below.value - 1)
        for (_below, below), (index, above) in pairwise(stick.floors.items())
        if not (below.error or above.error) and below.value
    }
    worst = max(changes, key=changes.__getitem__, default=None)
    if worst is not None and round(changes[worst], 9) > _MASS_STEP:
        yield _(
            "{level}: the mass differs by {change} % from that of the level below. The building is "
            "declared regular in height, which allows at most 25 % (§ 7.2.1).",
            level=stick.geometry.project.building.level_name(worst),
            change=round(100 * changes[worst], 1),
        )


def too_long(action: Action, t_1: Step) -> Iterator[Text]:
    """A period that is too long at SLV is told once, for every limit state."""
    for each in (action.common.actions[LimitState.SLV], action):
        t_c, t_d = each.parameters.step("TC"), each.parameters.step("TD")
        if t_c.error or t_d.error or t_1.value <= (longest := min(2.5 * t_c.value, t_d.value)):
            continue
        barred = _(
            "T1 exceeds {limit} s, the lesser of 2.5 TC and TD. Static forces are not allowed: "
            "a modal analysis is needed (§ 7.3.3.2).",
            limit=round(longest, 2),
        )
        is_slv = each.state is LimitState.SLV
        yield barred if is_slv else _("{label}: {cause}", label=each.state.label, cause=barred)
        return
