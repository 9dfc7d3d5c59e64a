"""The storeys of the building, with the floors and walls of each."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from markupsafe import Markup

from carichi.existing.as_built import is_existing
from carichi.geometry.building import Geometry
from carichi.geometry.plan.marks import as_drawn_before, remembering
from carichi.i18n import Text
from carichi.project import building as q
from carichi.project.building import Area, Building, Level, Storey, Wall
from carichi.project.entries import Entries
from carichi.project.model import Project
from carichi.project.notes import Spot, level_key
from carichi.project.phase import Phase
from carichi.project.stacks import StackKind
from carichi_web.i18n import _
from carichi_web.sections.shared.notes import notes_fold
from carichi_web.sections.shared.phases import MarkedList, phase_badge
from carichi_web.sections.shared.plan import with_frame_lowered, with_layout, with_marks_raised
from carichi_web.sections.shared.stacks import stack_field
from carichi_web.shell.paths import with_value
from carichi_web.shell.photos import Slot
from carichi_web.widgets.items import Items
from carichi_web.widgets.view import Part, View


class _Storeys(Items[Storey]):
    """On a plan, a storey that comes or goes leaves the other levels as they were drawn."""

    def insert(self, item: Storey, index: int | None = None) -> bool:
        is_added = super().insert(replace(item, layout=Entries(), former_layout=Entries()), index)
        if is_added and self.open == 1:
            self._amend(lambda building, _storeys: with_frame_lowered(building))
        return is_added

    def remove(self, index: int) -> None:
        super().remove(index)
        if index:
            self._amend(lambda building, old: with_marks_raised(building, index, old[index].layout))

    def move(self, index: int, target: int) -> None:
        def redrawn(building: Building, old: Sequence[Storey]) -> Building:
            for level in (index, target):
                building = with_layout(building, level, old[level].layout)
            return building

        super().move(index, target)
        self._amend(redrawn)

    def _amend(self, redrawn: Callable[[Building, Sequence[Storey]], Building]) -> None:
        """Before the works and after them. `redrawn` is also given the storeys as they were."""
        building = self._state.project.building
        old = as_drawn_before(Building(storeys=tuple(self.values))).storeys
        before = redrawn(as_drawn_before(building), old)
        building = remembering(redrawn(building, self.values), before)
        self._state.history.amend(replace(self._state.project, building=building))


def levels_card(view: View, geometry: Geometry) -> Markup:
    building = view.project.building
    storeys = _Storeys(view, "building.storeys", building.storeys)
    titles = {stack.id: view.say(stack.title) for stack in view.project.stacks}
    rows = []
    for index, level in enumerate(building.levels() if building.storeys else ()):
        is_storey = index < len(building.storeys)
        floors = ", ".join(titles.get(area.floor or "", "?") for area in level.areas)
        height = geometry.storey_heights[index] if is_storey else None
        rows.append(
            storeys.row(
                index,
                phase_badge(view, building.level_name(index), _phase(level)),
                floors or _("No floor"),
                view.results.value("building", height) if height else None,
                partial(_level, view, storeys, index),
            )
        )
    add = view.form.button(
        "building.storeys.add", _("Add a storey"), partial(_add, view, storeys), icon="plus"
    )
    parts = view.buttons(add), storeys.rows(rows[::-1])
    if is_bare_canopy(building):
        return view.fold("storeys", _("Storeys"), *parts, is_open=storeys.open is not None)
    return view.card(_("Storeys"), *parts)


def _phase(level: Level) -> Phase:
    return Phase.NEW if isinstance(level, Storey) and level.is_new else Phase.EXISTING


def is_bare_canopy(building: Building) -> bool:
    """Its one height is asked beside its plan."""
    return building.is_open and len(building.storeys) == 1


def _add(view: View, storeys: Items[Storey]) -> None:
    """Like the one below. The ground floor starts with no floor, and the roof comes with it."""
    project, state = view.state.project, view.state
    if not storeys.values:
        top = project.building.top
        roof = top if top.areas else replace(top, areas=(Area(_first(project, StackKind.ROOF)),))
        building = replace(project.building, storeys=(Storey(),), top=roof)
        state.history.record(with_value(project, "building", building))
        state.picks[storeys.path] = "0"
        return
    below = storeys.values[-1]
    areas = below.areas or (Area(_first(project, StackKind.FLOOR)),)
    storeys.insert(replace(below, name="", areas=areas))


def _first(project: Project, kind: StackKind) -> str | None:
    return next((stack.id for stack in project.stacks if stack.kind is kind), None)


def _level(view: View, storeys: Items[Storey], index: int) -> list[Part]:
    form, is_storey = view.form, index < len(storeys.values)
    path = f"{storeys.path}.{index}" if is_storey else "building.top"
    areas, walls = MarkedList[Area](view, path, "areas"), MarkedList[Wall](view, path, "walls")
    own: list[Part] = []
    if is_storey:
        name = form.text(f"{path}.name", _("Name"), view.project.building.level_name(index))
        height = None
        if not is_bare_canopy(view.project.building):
            height = form.number(f"{path}.height", q.STOREY_HEIGHT, _("From floor to floor."))
        own = [view.row(name, height)]
        if (index or storeys.values[0].is_new) and is_existing(view.project):
            own.append(form.switch(f"{path}.is_new", _("A storey that the works add")))
    where = _("The floor at the foot of this storey, and the walls that stand on it.")
    if not index:
        where = _("A slab that rests on the ground does not load the foundations: leave it out.")
    elif not is_storey:
        where = _("The roof, with any loft floor, gables and parapets.")
    return [
        *own,
        view.hint(where),
        *areas.parts(_("Remove this floor"), partial(_area, view)),
        *walls.parts(_("Remove this wall"), partial(_wall, view, is_storey)),
        view.buttons(areas.add_button(_("Floor"), Area), walls.add_button(_("Wall"), Wall)),
        notes_fold(
            view, Slot(Spot.LEVEL, level=level_key(index, len(storeys.values))), kind="inner"
        ),
        storeys.tools(index, lambda each: replace(each, name=""), upwards=True)
        if is_storey
        else None,
    ]


def _area(view: View, path: str) -> Sequence[Part]:
    return (
        stack_field(view, f"{path}.floor", _("Type of floor"), _("One of Floors, or a new one.")),
        view.form.number(
            f"{path}.area",
            q.AREA,
            _("On plan. A balcony needs its own."),
            empty_means=_("the rest of the plan"),
        ),
    )


def _wall(view: View, in_storey: bool, path: str) -> Sequence[Part]:
    number = view.form.number
    as_storey: Text | None = _("as the storey") if in_storey else None
    return (
        stack_field(
            view, f"{path}.wall", _("Type of wall"), _("One of Floors, or a new one."), wall=True
        ),
        view.row(
            number(f"{path}.length", q.WALL_LENGTH, _("In all."), empty_means=_("all round")),
            number(f"{path}.height", q.WALL_HEIGHT, _("On average."), empty_means=as_storey),
            number(f"{path}.openings", q.OPENINGS, _("Doors and windows.")),
        ),
    )
