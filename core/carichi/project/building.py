"""The building, described once for every action."""

from dataclasses import dataclass, field

from carichi.i18n import _
from carichi.options import Option
from carichi.project.roof import Roof


class Structure(Option):
    CONCRETE = "concrete", _("Reinforced concrete")
    STEEL = "steel", _("Steel")
    COMPOSITE = "composite", _("Steel and concrete")
    MASONRY = "masonry", _("Masonry")
    TIMBER = "timber", _("Timber")


@dataclass(frozen=True)
class Building:
    structure: Structure = Structure.CONCRETE
    roof: Roof = field(default_factory=Roof)
