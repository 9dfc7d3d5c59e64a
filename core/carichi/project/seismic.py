"""The engineer's choices for the earthquake, and the hazard that the project carries with it."""

from dataclasses import dataclass, field, replace

from carichi.i18n import _
from carichi.project.entries import Entries
from carichi.project.lists import up_to
from carichi.site.hazard.nodes import RETURN_PERIODS
from carichi.trace import Entry, Limits, Quantity

LOCAL = "site-"

THICKNESS = Quantity("thickness", "h", _("Thickness"), "m", 2, Limits(0.01, 500))
VELOCITY = Quantity("Vs", "V_S", _("Shear-wave velocity"), "m/s", 0, Limits(20, 5000))


@dataclass(frozen=True)
class SoilLayer:
    thickness: Entry = ""
    vs: Entry = ""


@dataclass(frozen=True)
class SavedNode:
    """A node of the hazard grid, in ED50, with ag (g), F0 and Tc* (s) at each return period."""

    number: float
    latitude: float
    longitude: float
    ag: tuple[float, ...] = up_to(len(RETURN_PERIODS))
    f0: tuple[float, ...] = up_to(len(RETURN_PERIODS))
    tc_star: tuple[float, ...] = up_to(len(RETURN_PERIODS))


@dataclass(frozen=True)
class SavedGrid:
    """The grid that the nodes came from: its `count` of nodes and the `digest` of its values.

    `seal` is a checksum of these two and of the nodes, which tells a later change to any of them.
    """

    count: float
    digest: str
    seal: str


@dataclass(frozen=True)
class SeismicChoices:
    """`nodes` are those around the site, so that the project needs no grid.

    The keys of the `values` that hold for one place only begin with LOCAL. Soil `layers` run from
    the top down. `return_period` asks for a spectrum beside those of the four limit states.
    """

    values: Entries = field(default_factory=Entries)
    return_period: Entry | None = None
    layers: tuple[SoilLayer, ...] = up_to(40)
    nodes: tuple[SavedNode, ...] = up_to(4)
    grid: SavedGrid | None = None

    def elsewhere(self) -> "SeismicChoices":
        """Without what the user entered for the former site."""
        kept = {key: self.values[key] for key in self.values if not key.startswith(LOCAL)}
        return replace(self, values=Entries(kept), layers=())
