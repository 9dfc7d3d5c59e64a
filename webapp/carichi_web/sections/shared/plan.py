"""Giving the building a plan, taking it away, and keeping it as storeys come and go."""

from dataclasses import replace

from markupsafe import Markup

from carichi.geometry.first_plan import with_plan
from carichi.geometry.plan.marks import Mark, remembering
from carichi.i18n import Text
from carichi.project.building import Building
from carichi.project.entries import Entries
from carichi_web.shell.paths import with_value
from carichi_web.shell.state import State
from carichi_web.widgets.view import View

_OF_FRAME = (Mark.BAY, Mark.SPAN, Mark.COLUMN, Mark.BEAM, Mark.BEARING)


def link(view: View, section: str, label: Text) -> Markup:
    return view.buttons(view.macros("layout").link(section, label))


def start_plan(state: State) -> None:
    state.set("building", with_plan(state.project, state.language))
    state.forget_typing()
    state.command("go", section="plan")


def remove_plan(state: State) -> None:
    """The rectangle keeps the sizes of the grid."""
    building = replace(state.project.building, plan=None)
    for index in range(len(building.storeys) + 1):
        building = with_layout(building, index, Entries())
    state.set("building", remembering(building, building) if building.storeys else building)
    state.forget_typing()


def with_layout(building: Building, index: int, layout: Entries) -> Building:
    level = "top" if index == len(building.storeys) else f"storeys.{index}"
    return with_value(building, f"{level}.layout", layout)


def with_frame_lowered(building: Building) -> Building:
    """For a new first level. The ground has no frame for it to follow, so it takes the next's."""
    above = building.levels()[2].layout
    frame = {key: value for key, value in above.items() if key.partition(":")[0] in _OF_FRAME}
    rest = {key: value for key, value in above.items() if key not in frame}
    return with_layout(with_layout(building, 1, Entries(frame)), 2, Entries(rest))


def with_marks_raised(building: Building, index: int, layout: Entries) -> Building:
    """The level now at `index` keeps what it had from a storey that is gone."""
    return with_layout(building, index, Entries({**layout, **building.levels()[index].layout}))
