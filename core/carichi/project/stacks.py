"""Floors, roofs, stairs, balconies and walls, each a stack of layers."""

from dataclasses import dataclass, field, fields, replace
from typing import Any

from carichi.i18n import Text, _, verbatim
from carichi.options import Option
from carichi.project.entries import Entries
from carichi.project.hashing import kept_hash
from carichi.project.lists import up_to
from carichi.project.phase import Phase
from carichi.trace import Entry, Limits, Quantity

THICKNESS = Quantity("thickness", "s", _("Thickness"), "cm", 1, Limits(0, 500))
WIDTH = Quantity("width", "b", _("Width"), "cm", 1, Limits(0, 1000))
SPACING = Quantity("spacing", "i", _("Spacing"), "cm", 1, Limits(1, 2000))
UNIT_WEIGHT = Quantity("unit_weight", "γ", _("Unit weight"), "kN/m³", 2, Limits(0, 250))
LINE_WEIGHT = Quantity("line_weight", "w", _("Weight per metre"), "kN/m", 2, Limits(0, 100))
AREA_WEIGHT = Quantity("load", "g", _("Weight per square metre"), "kN/m²", 2, Limits(0, 100))
PARTITION_HEIGHT = Quantity(
    "partition_height", "h", _("Height of the partitions"), "m", 2, Limits(0.1, 20), starting=(2.7,)
)


class StackKind(Option):
    FLOOR = "floor", _("Floor")
    ROOF = "roof", _("Roof")
    STAIR = "stair", _("Stair")
    BALCONY = "balcony", _("Balcony")
    WALL = "wall", _("Wall")

    @property
    def is_stair_or_balcony(self) -> bool:
        return self in (StackKind.STAIR, StackKind.BALCONY)

    @property
    def usual_use(self) -> "Use":
        return Use.MAINTENANCE if self is StackKind.ROOF else Use.DWELLING


class Use(Option):
    """What a floor is for. Each edition has its own category for it."""

    DWELLING = "dwelling", _("Dwellings")
    HOTEL = "hotel", _("Hotel rooms")
    WARD = "ward", _("Hospital wards")
    OFFICE = "office", _("Offices closed to the public")
    PUBLIC_OFFICE = "public-office", _("Offices open to the public")
    SCHOOL = "school", _("Schools, reading rooms")
    RESTAURANT = "restaurant", _("Cafés, restaurants")
    FIXED_SEATS = "fixed-seats", _("Churches, theatres, lecture halls")
    MUSEUM = "museum", _("Museums, entrance halls")
    GYM = "gym", _("Gyms, stages")
    DANCE_HALL = "dance-hall", _("Dance halls")
    CROWD = "crowd", _("Concert halls, stands, platforms")
    SHOP = "shop", _("Shops")
    MALL = "mall", _("Malls, markets")
    STORAGE = "storage", _("Libraries, archives, stores, workshops")
    INDUSTRY = "industry", _("Industry")
    GARAGE = "garage", _("Vehicles up to 30 kN")
    HEAVY_GARAGE = "heavy-garage", _("Vehicles from 30 to 160 kN")
    LOFT = "loft", _("Lofts, for maintenance only")
    MAINTENANCE = "maintenance", _("Roofs, for maintenance only")
    SPECIAL_ROOF = "special-roof", _("Roofs with plant, heliports")

    @property
    def is_dwelling_or_office(self) -> bool:
        return self in (Use.DWELLING, Use.HOTEL, Use.WARD, Use.OFFICE, Use.PUBLIC_OFFICE)


class LayerKind(Option):
    SOLID = "solid", _("Continuous layer")
    RIBS = "ribs", _("Ribs, joists or blocks")
    BEAMS = "beams", _("Sections, by weight per metre")
    LOAD = "load", _("Direct load")


class Permanent(Option):
    G1 = "G1", _("G1 structural")
    G2 = "G2", _("G2 non-structural")


class Measure(Option):
    VOLUME = "volume", "kN/m³"
    AREA = "area", "kN/m²"

    @property
    def quantity(self) -> Quantity:
        return UNIT_WEIGHT if self is Measure.VOLUME else AREA_WEIGHT


@dataclass(frozen=True)
class OwnMaterial:
    id: str
    name: str = ""
    measure: Measure = Measure.VOLUME
    weight: Entry = ""

    @property
    def quantity(self) -> Quantity:
        return self.measure.quantity


@dataclass(frozen=True)
class Layer:
    """Sizes are in cm. A typed weight overrides that of the `material`.

    `on_plan` marks a layer of a sloped stack that is measured level, like a ceiling or the treads.
    """

    name: str = ""
    kind: LayerKind = LayerKind.SOLID
    group: Permanent = Permanent.G2
    material: str | None = None
    thickness: Entry = ""
    width: Entry = ""
    spacing: Entry = ""
    unit_weight: Entry | None = None
    line_weight: Entry | None = None
    load: Entry | None = None
    on_plan: bool = False
    phase: Phase = Phase.EXISTING


@dataclass(frozen=True)
class FormerUse:
    """A stack's use before the works, with what was typed and chosen for it."""

    use: Use = Use.DWELLING
    qk: Entry | None = None
    point_load: Entry | None = None
    line_load: Entry | None = None
    psi0: Entry | None = None
    psi1: Entry | None = None
    psi2: Entry | None = None
    answers: Entries = field(default_factory=Entries)


@dataclass(frozen=True)
class Stack:
    """Layers run from the top down, or from the outside in. The rest of the project knows a stack
    by its `id`, which also marks its loads in formulas.

    A roof has the building's pitch unless given its own. Partitions are a weight in kN/m, or a
    wall's stack with a height. `snowed_on` is for what lies outdoors without being a roof.
    `answers` are to what only some editions ask.

    `use` is that after the works, and `former` any other before them. A stack that `replaces`
    another is new as a whole: until the works, that one lies wherever it does.
    """

    id: str
    name: str = ""
    kind: StackKind = StackKind.FLOOR
    use: Use = Use.DWELLING
    layers: tuple[Layer, ...] = up_to(40)
    pitch: Entry | None = None
    snowed_on: bool = False
    g2_defined: bool = False
    partitions: Entry | None = None
    partition_wall: str | None = None
    partition_height: Entry = 2.7
    qk: Entry | None = None
    point_load: Entry | None = None
    line_load: Entry | None = None
    psi0: Entry | None = None
    psi1: Entry | None = None
    psi2: Entry | None = None
    answers: Entries = field(default_factory=Entries)
    former: FormerUse | None = None
    partitions_phase: Phase = Phase.EXISTING
    replaces: str | None = None

    def __hash__(self) -> int:
        return kept_hash(self)

    def with_new_use(self, use: Use | None) -> "Stack":
        """What was typed or chosen for the former use does not hold for the new one. None goes
        back to the former.
        """
        if use is self.use or (use is None and self.former is None):
            return self
        shared = {key: self.answers[key] for key in self.answers if "partition" in key}
        answers = Entries({key: self.answers[key] for key in self.answers if key not in shared})
        own = {each.name: getattr(self, each.name) for each in fields(FormerUse)}
        former = self.former or replace(FormerUse(**own), answers=answers)
        taken = former if use is None or use is former.use else FormerUse(use)
        values: dict[str, Any] = vars(taken) | {"answers": Entries({**taken.answers, **shared})}
        return replace(self, former=None if taken is former else former, **values)

    def unmarked(self) -> "Stack":
        """As it is after the works."""
        kept = (each for each in self.layers if each.phase is not Phase.REMOVED)
        return replace(
            self,
            layers=tuple(replace(each, phase=Phase.EXISTING) for each in kept),
            partitions=0.0 if self.partitions_phase is Phase.REMOVED else self.partitions,
            partitions_phase=Phase.EXISTING,
            former=None,
            replaces=None,
        )

    def as_kind(self, kind: StackKind) -> "Stack":
        """The use follows, if it is the one that such a stack starts with."""
        use = kind.usual_use if self.use is self.kind.usual_use else self.use
        return replace(self, kind=kind, use=use)

    def naming(self, quantity: Quantity, edition: str = "") -> Quantity:
        """The name of an assumption that is this stack's alone."""
        label = _("{first}, {second}", first=quantity.label, second=self.title)
        key = ".".join(filter(None, (self.id, edition, quantity.key)))
        return replace(quantity, key=key, label=label)

    @property
    def title(self) -> Text:
        return _("{first} {second}", first=self.id, second=verbatim(self.name or self.kind.label))
