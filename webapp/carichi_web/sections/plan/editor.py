"""The card in which one level is drawn: choose a tool, then tap."""

from collections.abc import Sequence
from functools import partial

from markupsafe import Markup

from carichi.geometry.plan.grid import place_key, place_of
from carichi.geometry.plan.layout import Layouts
from carichi.geometry.plan.marks import as_drawn_before, like_below, remembering
from carichi.project.phase import Phase
from carichi_web.i18n import _
from carichi_web.sections.plan.brushes import chosen
from carichi_web.sections.plan.paper import Paper
from carichi_web.sections.plan.picture import Findings, legend, picture
from carichi_web.sections.plan.targets import targets
from carichi_web.sections.plan.tools import Place, Tool, painted, places_for
from carichi_web.sections.plan.works import Works
from carichi_web.shell.state import Notice
from carichi_web.widgets.form import Field, Group
from carichi_web.widgets.view import View

_MOST_TABS = 5
_HELP = {
    Tool.LOOK: _("Tap a column, a beam or a bearing wall to read its loads."),
    Tool.BAY: _("Tap a bay to leave it out, or to bring it back."),
    Tool.FLOOR: _("Tap a bay to give it this type of floor."),
    Tool.SPAN: _("Tap a bay to make its floor span this way."),
    Tool.COLUMN: _("Tap a corner to add or remove the column under this level."),
    Tool.BEAM: _("Tap an edge to add or remove its beam."),
    Tool.BEARING: _("Tap an edge to put a bearing wall under it, in place of the beam."),
    Tool.WALL: _("Tap an edge to add or remove a wall that stands on this level."),
    Tool.OVERHANG: _("Tap an outer edge to add or remove a balcony or eaves."),
}
_OF_WORKS = {
    Phase.NEW: _("Tap where the works add it, and again to undo that."),
    Phase.REMOVED: _("Tap what the works remove, and again to undo that."),
}
_MANY = _("A label at the side takes its whole row. The levels above follow.")


class Editor:
    def __init__(self, view: View, plan: Layouts) -> None:
        self._view, self._plan, self._state = view, plan, view.state
        picks = view.state.picks
        self.level = min(int(picks.get("plan.level", "1")), len(plan.levels) - 1)
        self._tools = [tool for tool in Tool if self.level or tool.is_for_ground]
        self._tool = next((x for x in self._tools if x == picks.get("plan.tool")), Tool.LOOK)
        self._chosen = chosen(view, self._tool, self.level)
        self._places = places_for(self._tool, plan, self.level)
        self._works = Works(view.project, plan, self.level)
        if self._chosen.brush.phase is Phase.REMOVED:
            gone = places_for(self._tool, self._works.before, self.level)
            self._places = sorted({*self._places, *gone})

    @property
    def looked_at(self) -> Place | None:
        """No member is worked out while the plan is being changed."""
        place = place_of(self._state.picks.get("plan.member", ""))
        return place if self._tool is Tool.LOOK and place in self._places else None

    def card(self, findings: Findings) -> Markup:
        view, tool, parts = self._view, self._tool, self._view.macros("plan")
        paper = Paper(self._plan, self.level)
        brush = self._chosen.brush
        pressed = brush.laid(self._plan, self.level) | {self.looked_at}
        if brush.phase is Phase.REMOVED:
            pressed = self._works.removed(tool)
        tappable = targets(view, paper, tool, self._places, pressed, findings, self._tap)
        tools = [
            (
                view.form.action(f"plan.tool.{each}", view.picking("plan.tool", str(each))),
                each,
                each is tool,
                each in self._tools,
            )
            for each in Tool
        ]
        help = _OF_WORKS.get(brush.phase, _HELP[tool])
        if tool is not Tool.LOOK:
            help = _("{first} {second}", first=help, second=_MANY)
        drawn = picture(view, paper, findings) + self._works.picture(paper)
        name = _("Plan: {level}", level=view.project.building.level_name(self.level))
        return view.card(
            None,
            self._levels(),
            parts.tools(tools),
            self._chosen.phases,
            view.row(*self._chosen.fields) if self._chosen.fields else None,
            parts.board(name, help, paper, drawn, tappable),
            parts.legend(
                [*legend(view, paper, findings), *self._works.legend()], findings.stranded.values()
            ),
            self._buttons(),
            kind="editor",
        )

    def _levels(self) -> Markup:
        view, building = self._view, self._view.project.building
        names = {str(n): building.level_name(n) for n in range(len(self._plan.levels))}
        if len(names) <= _MOST_TABS:
            self._state.picks["plan.level"] = str(self.level)
            return view.tabs("plan.level", _("Level"), list(names.items()))[1]
        return view.form.menu(
            Field("plan.level", _("Level"), str(self.level)),
            [Group(None, names)],
            lambda level: self._state.picks.update({"plan.level": level}),
        )

    def _buttons(self) -> Markup:
        button, building = self._view.form.button, self._state.project.building
        everywhere = None if self._tool is Tool.LOOK else partial(self._tap, self._places)
        reset = None
        level = building.levels()[self.level]
        if level.layout or level.former_layout:

            def reset() -> None:
                states = (like_below(x, self.level) for x in (building, as_drawn_before(building)))
                self._state.set("building", remembering(*states))

        label = _("Like the level below") if self.level > 1 else _("Clear this level's changes")
        return self._view.buttons(
            button("plan.all", _("Apply to the whole level"), everywhere),
            button("plan.like-below", label, reset),
        )

    def _tap(self, places: Sequence[Place]) -> None:
        state = self._state
        if self._tool is Tool.LOOK:
            state.picks["plan.member"] = "" if places[0] == self.looked_at else place_key(places[0])
        elif self._chosen.lacks:
            state.notice = Notice(self._chosen.lacks, is_error=True)
        else:
            state.history.record(painted(state.project, self.level, self._chosen.brush, places))
