"""Zones of equal pressure, and what an edition must say about them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

from carichi.actions.common.rulebook import Rulebook
from carichi.actions.wind.building.body import Body
from carichi.actions.wind.building.openings import Internal, Porosity
from carichi.geometry.patches import Patches, Surface
from carichi.i18n import Text, _
from carichi.project.model import Project
from carichi.trace import Finding, Limits, Quantity, Result, Step, Term, evaluate

CPE = Quantity("cpe", "c_pe", _("External pressure coefficient"), "", 3, Limits(-5, 5))
LOADED_AREA = Quantity("area", "A", _("Loaded area"), "m²", 2, Limits(0.01, 1e6))
USUAL_AREA = 10


@dataclass(frozen=True)
class Name:
    """`key` begins the keys of a zone's results. `mark` is written on it in the drawings."""

    key: str
    mark: str
    title: Text

    @property
    def label(self) -> Text:
        return _("{mark} – {title}", mark=self.mark, title=self.title)

    def of(self, quantity: Quantity, key: str, subscript: str = "") -> Quantity:
        """`quantity` in this zone. `key` and `subscript` are added to the zone's own."""
        label = _("{name}, zone {mark}", name=quantity.label, mark=self.mark)
        return quantity.indexed(self.key + key, self.mark + subscript, label)

    def coefficients(self, clause: str, *cases: Term | Finding[Term]) -> tuple[Step, ...]:
        """Of one case; or of the case of suction and then that of pressure."""
        ends = [("", "")] if len(cases) == 1 else [("_suction", "−"), ("_pressure", "+")]
        return tuple(
            _coefficient(self.of(CPE, *end), clause, case)
            for end, case in zip(ends, cases, strict=True)
        )


def _coefficient(quantity: Quantity, clause: str, case: Term | Finding[Term]) -> Step:
    return evaluate(quantity, clause, lambda: case)


WINDWARD = Name("windward", "P1", _("Windward wall"))
SIDE = Name("side", "P2", _("Side walls"))
LEEWARD = Name("leeward", "P3", _("Leeward wall"))
WINDWARD_SLOPE = Name("roof_windward", "T1", _("Windward slope"))
LEEWARD_SLOPE = Name("roof_leeward", "T2", _("Leeward slope"))
SIDE_SLOPES = Name("roof_side", "T3", _("Side slopes"))


@dataclass(frozen=True)
class Zone:
    """`cases` are the alternative values of cpe, and `working` leads to them.

    `ze` is the reference height, unless that is the building's. In a `stepped` zone each storey may
    take the pressure at its own height. A zone for which the building leaves no room has no patch.
    """

    name: Name
    patches: Patches
    cases: tuple[Step, ...]
    working: tuple[Step, ...] = ()
    ze: Step | None = None
    stepped: bool = False

    @property
    def is_roof(self) -> bool:
        return self.patches[0].surface is Surface.ROOF

    @property
    def least(self) -> Step:
        return min(self.cases, key=lambda case: case.value)

    @property
    def greatest(self) -> Step:
        return max(self.cases, key=lambda case: case.value)


@dataclass(frozen=True)
class Layout:
    """Zones that tile the walls and the roof, after the `working` that they share.

    `sizes` place the zones and bear on no coefficient. `drag` is the coefficient of a horizontal
    force on the plan of the sheltered slopes.
    """

    working: tuple[Result, ...]
    zones: tuple[Zone, ...]
    drag: Step | None = None
    sizes: tuple[Result, ...] = ()


class Shapes(Protocol):
    """An edition's coefficients for one project. Its methods raise InputError outside the code.

    An edition has either `local` zones or a `peak` net coefficient for small areas and edges.
    `settings` are the values that the user may change.
    """

    @property
    def porosity(self) -> Porosity: ...
    @property
    def settings(self) -> Sequence[Result]: ...
    @property
    def peak(self) -> Step | None: ...
    def overall(self, body: Body) -> Layout: ...
    def local(self, body: Body, area: Step) -> Layout: ...
    def internal(self, body: Body) -> Internal: ...


@dataclass(frozen=True, eq=False, kw_only=True)
class WindRulebook(Rulebook):
    wind_shapes: Callable[[Project], Shapes]
