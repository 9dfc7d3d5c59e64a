"""The outline of a roof in cross-section."""

import math
from collections.abc import Sequence

from carichi.trace.exhibits import XY

_STEEPEST = 89.0


def roof_outline(pitches: Sequence[float]) -> list[XY]:
    """Left eave, ridge if any, right eave: x from 0 to 1, and the rise in the same unit."""
    slopes = [math.tan(math.radians(min(pitch, _STEEPEST))) for pitch in pitches]
    if len(slopes) == 1:
        return [(0, 0), (1, slopes[0])]
    left, right = slopes
    ridge = right / (left + right) if left + right else 0.5
    # A much steeper slope would be left no width to be seen in.
    ridge = min(max(ridge, 0.25), 0.75)
    return [(0, 0), (ridge, ridge * left), (1, ridge * left - (1 - ridge) * right)]
