"""What an edition says of the earthquake: spectra from the hazard, or a seismic coefficient."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from carichi.actions.common.rulebook import Rulebook
from carichi.actions.seismic.ground import Profile, Stratum
from carichi.actions.seismic.spectrum import Amplification
from carichi.actions.seismic.systems import Declared, System
from carichi.i18n import Text, _
from carichi.project.building import Structure
from carichi.project.inputs import Inputs
from carichi.trace import Choice, Limits, Quantity, Result, SafeSide, Status, Step


@dataclass(frozen=True, eq=False)
class SpectralRules:
    """`status` is that of the coefficients that the editions have in common.

    With `reduces_sld`, a behaviour factor applies at SLD too. With `optional_floor`, the user may
    waive the least reference period of 35 years.
    """

    status: Status
    profile: Callable[[Sequence[Stratum]], Profile]
    vertical_start: Callable[[Inputs], Choice[Amplification]]
    """Which factor divides the first branch of the vertical spectrum, given the assumptions."""
    vertical_scope: Text
    reduces_sld: bool
    optional_floor: bool
    frames: Mapping[Structure, float]
    """C1 of the frames that have one of their own."""
    frames_help: Text
    behaviour: Callable[[Declared, Choice[System]], tuple[list[Result], Step]] | None = None
    """The greatest q of a system, after its working. None where chapter 7 is not covered."""

    @property
    def covers_design(self) -> bool:
        """Whether regularity, torsion, non-structural elements and 7.0 are worked out too."""
        return self.behaviour is not None


@dataclass(frozen=True, eq=False)
class StaticRules:
    """The rules before 2003, which are a `decree` apart from that on loads."""

    decree: str
    importance: Callable[[Inputs], tuple[tuple[Result, ...], Step]]
    """What it asks, and the factor I."""
    third_category: Text | None
    """A warning, if category III came later than the decree."""
    masonry: Callable[[Inputs], tuple[Result, Step]] | None = None
    """If masonry has a β of its own: what that asks, and β."""


Q = Quantity("q", "q", _("Behaviour factor"), "", 2, Limits(1, 10))
CLAUSE = "C.6.1"
IMPORTANCE = Quantity(
    "I", "I", _("Coefficient of seismic protection"), "", 2, Limits(1, 2), SafeSide.GREATER
)
BETA = Quantity("beta", "β", _("Structure coefficient"), "", 2, Limits(1, 5), SafeSide.GREATER)


def unconfirmed(quantity: Quantity, clause: str, value: float) -> Step:
    """A coefficient that no copy of the legal text confirms."""
    return Step(quantity, value, clause, Status.UNCONFIRMED)


@dataclass(frozen=True, eq=False, kw_only=True)
class SeismicRulebook(Rulebook):
    seismic: SpectralRules | StaticRules
