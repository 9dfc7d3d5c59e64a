"""A list of load cases, as in a finite-element model, each with an effect if one is known."""

from dataclasses import dataclass

from carichi.i18n import _
from carichi.options import Option
from carichi.project.lists import up_to
from carichi.trace import Entry, Limits, Quantity, SafeSide

EFFECT = Quantity("effect", "E", _("Effect"), "", 2, Limits(-1e9, 1e9))
_SHARE = Limits(0, 1)
PSI0 = Quantity(
    "psi0", "ψ_0", _("Coefficient ψ{n}", n=0), "", 1, _SHARE, safe_side=SafeSide.GREATER
)
PSI1 = Quantity(
    "psi1", "ψ_1", _("Coefficient ψ{n}", n=1), "", 1, _SHARE, safe_side=SafeSide.GREATER
)
PSI2 = Quantity(
    "psi2", "ψ_2", _("Coefficient ψ{n}", n=2), "", 1, _SHARE, safe_side=SafeSide.GREATER
)


class ActionKind(Option):
    G1 = "G1", _("G1 – structural weight")
    G2 = "G2", _("G2 – non-structural weight")
    G2_DEFINED = "G2-defined", _("G2 – well defined")
    PRESTRESS = "P", _("P – prestress")
    A = "A", _("A – dwellings")
    B = "B", _("B – offices")
    C = "C", _("C – crowded areas")
    D = "D", _("D – commercial")
    E = "E", _("E – storage, industry")
    F = "F", _("F – light vehicles")
    G = "G", _("G – medium vehicles")
    H = "H", _("H – roofs, maintenance")
    I = "I", _("I – accessible roofs")  # noqa: E741
    K = "K", _("K – special roofs")
    WIND = "wind", _("Wind")
    SNOW = "snow", _("Snow, up to 1000 m")
    SNOW_HIGH = "snow-high", _("Snow, above 1000 m")
    TEMPERATURE = "temperature", _("Temperature")
    DEFORMATION = "deformation", _("Shrinkage, settlement")
    SEISMIC = "seismic", _("Earthquake (±)")
    ACCIDENTAL = "accidental", _("Accidental action")

    @property
    def is_imposed(self) -> bool:
        return len(self) == 1 and self is not ActionKind.PRESTRESS


class Relation(Option):
    """How an imposed load stands to the others of its category."""

    JOINT = "joint", _("One action with them")
    SEPARATE = "separate", _("A separate action")
    ALTERNATIVE = "alternative", _("An alternative to them")


class Axis(Option):
    X = "X"
    Y = "Y"
    Z = "Z", _("Z – vertical")


@dataclass(frozen=True)
class LoadCase:
    """Cases of wind, snow, temperature, earthquake or accident exclude their like; but those of
    an earthquake along different axes are its components. With no `axis` it is the whole of it.
    """

    name: str = ""
    kind: ActionKind = ActionKind.G1
    effect: Entry = ""
    relation: Relation = Relation.JOINT
    psi0: Entry | None = None
    psi1: Entry | None = None
    psi2: Entry | None = None
    axis: Axis | None = None


@dataclass(frozen=True)
class CombinationChoices:
    """`omitted` names the kinds of combination left out of the tables. The table of the typed
    `cases` has every row unless it is `brief`; that of the building, only if it is `full`.
    """

    cases: tuple[LoadCase, ...] = up_to(100)
    unit: str = ""
    omitted: tuple[str, ...] = up_to(20)
    brief: bool = False
    full: bool = False
