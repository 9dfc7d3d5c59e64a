"""What a new project can begin as. Sizes on plan and direct loads are left for the user."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from carichi.actions.weights.ready_stacks import READY_STACKS
from carichi.i18n import Language, Text, _
from carichi.project.building import Area, Enclosure, Level, Storey, Wall
from carichi.project.focus import Focus
from carichi.project.members import Member, MemberKind, Run, Share
from carichi.project.model import Project
from carichi.project.roof import Roof, RoofForm
from carichi.project.stacks import Layer, LayerKind, Permanent, Stack, StackKind, Use

# These chapters appear only once something is entered in them, and must not be lost then.
_PRINTED_IF_USED = ("accidental", "takedown", "comparison")


@dataclass(frozen=True)
class StartingPoint:
    """`caution` says which values are not yet the user's own."""

    key: str
    title: Text
    fill: Callable[[Project, Language], Project]
    caution: Text | None = None
    focus: Focus | None = None

    def applied(self, project: Project, language: Language) -> Project:
        """To a project that `is_blank`. All that it already has is kept."""
        return focused(self.fill(project, language), self.focus)


def is_blank(project: Project) -> bool:
    return not (project.stacks or project.building.storeys or project.members)


def focused(project: Project, focus: Focus | None) -> Project:
    """The chapters that the former focus left out come back, and those of this one go."""
    kept = [key for key in project.report.omitted if key not in _omitted(project.focus)]
    omitted = tuple(dict.fromkeys((*kept, *_omitted(focus))))
    return replace(project, focus=focus, report=replace(project.report, omitted=omitted))


def _omitted(focus: Focus | None) -> list[str]:
    return [key for key in (focus.set_aside if focus else ()) if key not in _PRINTED_IF_USED]


def _house(project: Project, language: Language) -> Project:
    roof = READY_STACKS["tiled-roof"].stack("S3", language, project.edition)
    wall = READY_STACKS["cavity-wall"].stack("S4", language, project.edition)
    floor, partition = _floor_with_partitions(project, language)
    walls = (Wall(wall.id),)
    storeys = Storey(walls=walls), Storey((Area(floor.id),), walls)
    project = _built(project, storeys, roof, Roof(RoofForm.DUOPITCH, 20))
    return replace(project, stacks=(floor, partition, roof, wall))


def _shed(project: Project, language: Language) -> Project:
    roof = READY_STACKS["metal-roof"].stack("S1", language, project.edition)
    panels = Layer(_("Panels").render(language), LayerKind.LOAD)
    wall = Stack("S2", _("Cladding").render(language), StackKind.WALL, layers=(panels,))
    storey = Storey(walls=(Wall(wall.id),), height=7)
    project = _built(project, (storey,), roof, Roof(RoofForm.DUOPITCH, 6))
    return replace(project, stacks=(roof, wall))


def _canopy(project: Project, language: Language) -> Project:
    names = {Permanent.G2: _("Covering"), Permanent.G1: _("Structure of the roof")}
    layers = tuple(
        Layer(name.render(language), LayerKind.LOAD, group, on_plan=True)
        for group, name in names.items()
    )
    roof = Stack("S1", "", StackKind.ROOF, Use.MAINTENANCE, layers)
    rafter, beam, post = (
        name.render(language) for name in (_("Rafter"), _("Outer beam"), _("Post"))
    )
    members = (
        Member(rafter, MemberKind.BEAM, (Share(roof.id),), run=Run.Y, start_on="E1"),
        Member(beam, MemberKind.BEAM, id="E1", run=Run.X, start_on="E2"),
        Member(post, MemberKind.COLUMN, id="E2"),
    )
    project = _built(project, (Storey(),), roof, Roof(RoofForm.MONOPITCH, 10))
    building = replace(project.building, enclosure=Enclosure.OPEN)
    return replace(project, building=building, stacks=(roof,), members=members)


def _floor(project: Project, language: Language) -> Project:
    return replace(project, stacks=_floor_with_partitions(project, language))


def _floor_with_partitions(project: Project, language: Language) -> tuple[Stack, Stack]:
    partition = READY_STACKS["partition"].stack("S2", language, project.edition)
    floor = READY_STACKS["ribbed-20"].stack("S1", language, project.edition)
    return replace(floor, partition_wall=partition.id), partition


def _built(project: Project, storeys: tuple[Storey, ...], top: Stack, usual: Roof) -> Project:
    """A roof that the user has already shaped, to read its snow, stays as it is."""
    roof = usual if project.building.roof == Roof() else project.building.roof
    building = replace(project.building, storeys=storeys, top=Level((Area(top.id),)), roof=roof)
    return replace(project, building=building)


_CHECK_ALL = _("Storey heights, pitch and layers are starting values: check them.")

STARTING_POINTS = {
    each.key: each
    for each in (
        StartingPoint("house", _("House"), _house, _CHECK_ALL),
        StartingPoint("shed", _("Shed"), _shed, _CHECK_ALL),
        StartingPoint(
            "canopy",
            _("Canopy"),
            _canopy,
            _(
                "Height and pitch are starting values: check them. Temperature and earthquake "
                "are left out of the sections and of the report."
            ),
            Focus.CANOPY,
        ),
        StartingPoint(
            "floor",
            _("One floor"),
            _floor,
            _("Use, layers and partitions are starting values: check them."),
            Focus.FLOOR,
        ),
        StartingPoint("site", _("Site only"), lambda project, _language: project, focus=Focus.SITE),
    )
}
