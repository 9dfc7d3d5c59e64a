"""The structural systems that resist the earthquake, and what the engineer declares of them."""

from dataclasses import dataclass, replace
from functools import cached_property

from carichi.i18n import _
from carichi.options import Option
from carichi.project.building import Structure
from carichi.project.inputs import Answer, Inputs
from carichi.project.load_cases import Axis
from carichi.project.model import Project
from carichi.trace import Choice, Quantity, Status

SYSTEM = Quantity("system", "", _("Structural system"))
WALLS = Quantity("walls", "", _("Walls, cores or bracing take most of the force"))
REGULAR = Quantity("regular", "", _("The building is regular in height"))
REGULAR_PLAN = Quantity("regular_plan", "", _("The building is regular in plan"))
TWO_WAYS = Quantity("two_ways", "", _("The system or the period differs along Y"))

AXES = (Axis.X, Axis.Y)


class System(Option):
    CONCRETE_FRAME = "concrete-frame", _("Concrete frames")
    CONCRETE_MIXED_FRAME = "concrete-mixed-frame", _("Concrete, mixed, mostly frames")
    CONCRETE_MIXED_WALL = "concrete-mixed-wall", _("Concrete, mixed, mostly walls")
    CONCRETE_COUPLED_WALLS = "concrete-coupled-walls", _("Concrete walls, coupled")
    CONCRETE_WALLS = "concrete-walls", _("Concrete walls, uncoupled")
    CONCRETE_TWO_WALLS = "concrete-two-walls", _("Only two uncoupled concrete walls")
    CONCRETE_TORSIONAL = "concrete-torsional", _("Concrete, torsionally flexible")
    CONCRETE_PENDULUM = "concrete-pendulum", _("Concrete inverted pendulum")
    CONCRETE_FRAMED_PENDULUM = "concrete-framed-pendulum", _("One-storey framed inverted pendulum")
    PRECAST_PANELS = "precast-panels", _("Precast panels")
    PRECAST_CELLS = "precast-cells", _("Precast monolithic cells")
    PRECAST_COLUMNS = "precast-columns", _("Precast columns with pinned floors")
    STEEL_FRAME = "steel-frame", _("Steel frames")
    STEEL_ECCENTRIC = "steel-eccentric-braces", _("Eccentric braces")
    STEEL_DIAGONAL = "steel-diagonal-braces", _("Concentric braces, tension diagonal")
    STEEL_V = "steel-v-braces", _("Concentric V braces")
    STEEL_PENDULUM = "steel-pendulum", _("Steel cantilever or inverted pendulum")
    STEEL_BRACED_FRAME = "steel-braced-frame", _("Steel frames with concentric braces")
    STEEL_INFILLED = "steel-infilled-frame", _("Steel frames with masonry infills")
    TIMBER_NAILED = "timber-nailed-walls", _("Light timber walls, nailed sheathing")
    TIMBER_GLUED = "timber-glued-walls", _("Light timber walls, glued sheathing")
    TIMBER_CLT = "timber-clt", _("Cross-laminated panels")
    TIMBER_PORTALS = "timber-portals", _("Redundant timber portals")
    TIMBER_NAILED_TRUSSES = "timber-nailed-trusses", _("Redundant nailed timber trusses")
    TIMBER_TRUSSES = "timber-trusses", _("Timber trusses with screws or bolts")
    TIMBER_INFILLED = "timber-infilled-frame", _("Timber frames with infills")
    TIMBER_OTHER = "timber-other", _("Timber, statically determinate or other")
    MASONRY_ORDINARY = "masonry-ordinary", _("Ordinary masonry")
    MASONRY_REINFORCED = "masonry-reinforced", _("Reinforced masonry")
    MASONRY_REINFORCED_CAPACITY = (
        "masonry-reinforced-capacity",
        _("Reinforced masonry, capacity design"),
    )
    MASONRY_CONFINED = "masonry-confined", _("Confined masonry")
    MASONRY_CONFINED_CAPACITY = "masonry-confined-capacity", _("Confined masonry, capacity design")

    @cached_property
    def material(self) -> Structure:
        return Structure(self.partition("-")[0].replace("precast", "concrete"))

    @property
    def is_frame(self) -> bool:
        """Of moment frames alone. Whatever stiffens them shortens the period."""
        bare = (System.CONCRETE_FRAME, System.STEEL_FRAME)
        return self in (*bare, System.TIMBER_PORTALS, System.TIMBER_INFILLED)


def systems_of(project: Project) -> list[System]:
    """With no storeys the material has not been described, so any may be meant."""
    building = project.building
    material = Structure.STEEL if building.structure is Structure.COMPOSITE else building.structure
    return [each for each in System if each.material is material or not building.storeys]


@dataclass(frozen=True)
class Declared:
    """Along one axis. What holds along Y alone is kept under keys that begin with `Y-`."""

    project: Project
    axis: Axis = Axis.X

    @property
    def shared(self) -> Inputs:
        return Inputs(self.project.seismic.values)

    @property
    def own(self) -> Inputs:
        return Inputs(self.project.seismic.values, "Y-" if self.axis is Axis.Y else "")

    @property
    def two_ways(self) -> Choice[Answer]:
        return self.shared.switch(TWO_WAYS, _("X runs along the length, Y along the width."))

    @property
    def regular(self) -> Choice[Answer]:
        return self.shared.switch(REGULAR, _("As § 7.2 defines it."))

    @property
    def regular_plan(self) -> Choice[Answer]:
        return self.shared.switch(REGULAR_PLAN, _("As § 7.2 defines it."))

    @property
    def system(self) -> Choice[System] | None:
        """None until one is chosen, and for one of another material."""
        found = self.own.option(SYSTEM, systems_of(self.project), clause="Tab. 7.3.II")
        return None if found.error else found

    @property
    def walls(self) -> Choice[Answer]:
        """Until it is answered only concrete is taken as a frame, and that is marked as assumed.

        A system that was declared for another edition answers it.
        """
        inputs, structure = self.own, self.project.building.structure
        axes = AXES if self.two_ways.value and self.axis is Axis.X else (self.axis,)
        systems = [found.value for axis in axes if (found := Declared(self.project, axis).system)]
        is_frame = all(x.is_frame for x in systems) if systems else structure is Structure.CONCRETE
        walls = inputs.switch(WALLS, _("[[Turn it off only for frames.]]"), default=not is_frame)
        if walls.status is Status.USER or systems or structure is Structure.MASONRY:
            return walls
        return replace(walls, status=Status.UNCONFIRMED)
