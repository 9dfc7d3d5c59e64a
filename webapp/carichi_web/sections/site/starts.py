"""The starting points, offered for as long as the project is blank."""

from functools import partial

from markupsafe import Markup

from carichi.structure.starting_points import STARTING_POINTS, StartingPoint, is_blank
from carichi_web.shell.state import Notice, State
from carichi_web.widgets.view import View

_ICONS = {"house": "building", "floor": "floors"}


def starts_card(view: View) -> Markup | None:
    state = view.state
    if not is_blank(state.project):
        return None
    buttons = [
        (
            view.form.action(f"start.{key}", partial(_start, state, each)),
            each.title,
            _ICONS.get(key, key),
            each.focus is not None and each.focus is state.project.focus,
        )
        for key, each in STARTING_POINTS.items()
    ]
    return view.macros("site").starts(buttons)


def _start(state: State, point: StartingPoint) -> None:
    state.history.record(point.applied(state.project, state.language))
    state.picks.pop("stacks", None)
    state.picks.pop("members", None)
    if point.caution:
        state.notice = Notice(point.caution)
