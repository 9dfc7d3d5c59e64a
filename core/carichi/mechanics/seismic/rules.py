"""What an edition says of the earthquake: spectra from the hazard, or a seismic coefficient."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from carichi.i18n import Text
from carichi.mechanics.inputs import Inputs
from carichi.mechanics.seismic.ground import Profile, Stratum
from carichi.mechanics.seismic.spectrum import Amplification
from carichi.trace import Choice, Result, Status, Step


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


@dataclass(frozen=True, eq=False)
class StaticRules:
    """The rules before 2003, which are a `decree` apart from that on loads."""

    decree: str
    importance: Callable[[Inputs], tuple[tuple[Result, ...], Step]]
    """What it asks, and the factor I."""
    third_category: Text | None
    """A warning, if category III came later than the decree."""
