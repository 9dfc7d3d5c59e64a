"""The storeys of the building, with the floors and walls of each."""

from dataclasses import replace
from functools import partial

from markupsafe import Markup

from carichi.geometry.building import Geometry
from carichi.i18n import Text
from carichi.project import building as q
from carichi.project.building import Area, Building, Level, Storey, Wall
from carichi.project.entries import Entries
from carichi.project.model import Project
from carichi.project.stacks import StackKind
from carichi_web.i18n import _
from carichi_web.sections.shared.plan import with_frame_lowered, with_layout, with_marks_raised
from carichi_web.sections.shared.stacks import stack_field
from carichi_web.shell.paths import with_value
from carichi_web.widgets.items import Items
from carichi_web.widgets.view import Part, View


class _Storeys(Items[Storey]):
    """On a plan, a storey that comes or goes leaves the other levels as they were drawn."""

    def insert(self, item: Storey, index: int | None = None) -> bool:
        is_added = super().insert(replace(item, layout=Entries()), index)
        if is_added and self.open == 1:
            self._amend(with_frame_lowered(self._state.project.building))
        return is_added

    def remove(self, index: int) -> None:
        super().remove(index)
        if index:
            building = self._state.project.building
            self._amend(with_marks_raised(building, index, self.values[index].layout))

    def move(self, index: int, target: int) -> None:
        super().move(index, target)
        building = self._state.project.building
        for level in (index, target):
            building = with_layout(building, level, self.values[level].layout)
        self._amend(building)

    def _amend(self, building: Building) -> None:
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
                building.level_name(index),
                floors or _("No floor"),
                view.results.value("building", height) if height else None,
                partial(_level, view, storeys, index, level),
            )
        )
    add = view.form.button(
        "building.storeys.add", _("Add a storey"), partial(_add, view, storeys), icon="plus"
    )
    parts = view.buttons(add), storeys.rows(rows[::-1])
    if is_bare_canopy(building):
        return view.fold("storeys", _("Storeys"), *parts, is_open=storeys.open is not None)
    return view.card(_("Storeys"), *parts)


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


def _level(view: View, storeys: Items[Storey], index: int, level: Level) -> list[Part]:
    form, is_storey = view.form, index < len(storeys.values)
    path = f"{storeys.path}.{index}" if is_storey else "building.top"
    areas, walls = (
        Items(view, f"{path}.areas", level.areas),
        Items(view, f"{path}.walls", level.walls),
    )
    own: list[Part] = []
    if is_storey:
        name = form.text(f"{path}.name", _("Name"), view.project.building.level_name(index))
        height = None
        if not is_bare_canopy(view.project.building):
            height = form.number(f"{path}.height", q.STOREY_HEIGHT, _("From floor to floor."))
        own = [view.row(name, height)]
    where = _("The floor at the foot of this storey, and the walls that stand on it.")
    if not index:
        where = _("A slab that rests on the ground does not load the foundations: leave it out.")
    elif not is_storey:
        where = _("The roof, with any loft floor, gables and parapets.")
    return [
        *own,
        view.hint(where),
        *(_area(view, areas, part) for part in range(len(level.areas))),
        *(_wall(view, walls, part, is_storey) for part in range(len(level.walls))),
        view.buttons(areas.add_button(_("Floor"), Area), walls.add_button(_("Wall"), Wall)),
        storeys.tools(index, lambda each: replace(each, name=""), upwards=True)
        if is_storey
        else None,
    ]


def _area(view: View, areas: Items[Area], index: int) -> Markup:
    path = f"{areas.path}.{index}"
    return view.part(
        areas.remove_button(index, _("Remove this floor")),
        stack_field(view, f"{path}.floor", _("Type of floor"), _("One of Floors, or a new one.")),
        view.form.number(
            f"{path}.area",
            q.AREA,
            _("On plan. A balcony needs its own."),
            empty_means=_("the rest of the plan"),
        ),
    )


def _wall(view: View, walls: Items[Wall], index: int, in_storey: bool) -> Markup:
    path, number = f"{walls.path}.{index}", view.form.number
    as_storey: Text | None = _("as the storey") if in_storey else None
    return view.part(
        walls.remove_button(index, _("Remove this wall")),
        stack_field(
            view, f"{path}.wall", _("Type of wall"), _("One of Floors, or a new one."), wall=True
        ),
        view.row(
            number(f"{path}.length", q.WALL_LENGTH, _("In all."), empty_means=_("all round")),
            number(f"{path}.height", q.WALL_HEIGHT, _("On average."), empty_means=as_storey),
            number(f"{path}.openings", q.OPENINGS, _("Doors and windows.")),
        ),
    )
