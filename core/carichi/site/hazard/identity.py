"""Which grid this is. The national one is known by a digest, whatever file it came in."""

import hashlib
import struct
from collections.abc import Sequence
from dataclasses import dataclass
from math import asin, atan2, cos, degrees, radians, sin

from carichi.i18n import Text, _
from carichi.site.hazard.nodes import RETURN_PERIODS, ROW_STEP

NATIONAL_NODES = 10751
DATASET = "parametri-spettrali"
CATALOGUE = "https://dati.mit.gov.it/catalog"
"""The ministry's open data, where the grid is the `DATASET`."""
DATASET_PAGE = f"{CATALOGUE}/dataset/{DATASET}"

UNIT = 10**7
"""Whole ten-millionths hold every digit of the ministry's file, and give the same floats back."""

# Some 6000 of its values end with a 5 just after the annex's last digit, so a copy with the annex's
# digits depends on what rounded it.
NATIONAL_DIGESTS = (
    "24c4ed3a8100618f",  # The ministry's file, and a copy rounded half up, as spreadsheets do.
    "4b54f10bcc27a01f",  # Rounded half to even.
    "6ae5d23c03fffc32",  # Rounded from binary numbers, as most programming languages do.
)

# The annex's last digits: 0.001 tenths of g, 0.01 for F0 and 0.01 s.
_LAST_DIGITS = [
    step for step in (UNIT // 10**4, UNIT // 100, UNIT // 100) for _period in RETURN_PERIODS
]
# Single precision may take one part in so many of a last digit from a value that was half way.
_NOISE = 25_000
# In degrees: twice the error of a printed coordinate and of `_position`. A change of datum is more.
_POSITION_STEP = 0.0014
_SIN, _COS = sin(radians(42.31291)), cos(radians(42.31291))


@dataclass(frozen=True, slots=True)
class Identity:
    count: int
    digest: str

    @property
    def is_national(self) -> bool:
        return self.digest in NATIONAL_DIGESTS

    @property
    def is_complete(self) -> bool:
        return self.count >= NATIONAL_NODES

    @property
    def label(self) -> Text:
        if self.is_national:
            name = _("National grid")
        else:
            name = _("Not the national grid") if self.is_complete else _("Partial grid")
        return _(
            "{name}, {count} nodes, digest {digest}",
            name=name,
            count=self.count,
            digest=self.digest[:8],
        )

    @property
    def verdict(self) -> Text:
        if self.is_national:
            return _(
                "The complete national grid, {count} nodes, recognised by the digest of its "
                "values.",
                count=self.count,
            )
        if self.is_complete:
            return _(
                "The hazard grid is complete, but differs from the national one in some value or "
                "coordinate[[: load the ministry's file as it comes]]."
            )
        return _(
            "Not the complete national grid: {count} nodes in place of {all}. Its values cannot be "
            "checked against the ministry's.",
            count=self.count,
            all=NATIONAL_NODES,
        )


def identity_of(
    ids: Sequence[int], latitudes: Sequence[int], longitudes: Sequence[int], values: Sequence[int]
) -> Identity:
    """SHA-256 of the nodes in the order of their IDs, with values rounded as the annex prints them.

    Coordinates are printed with any number of digits, and rounding them twice is not rounding them
    once. So what enters is how far each node is from where its ID puts it: nothing, in a true copy.
    """
    digest, width = hashlib.sha256(), len(_LAST_DIGITS)
    record = struct.Struct(f"<{3 + width}i")
    columns = [
        [(value + step // 2 + step // _NOISE) // step for value in values[column::width]]
        for column, step in enumerate(_LAST_DIGITS)
    ]
    for id, north, east, *rounded in sorted(zip(ids, latitudes, longitudes, *columns, strict=True)):
        latitude, longitude = _position(id)
        off_north = round((north / UNIT - latitude) / _POSITION_STEP)
        off_east = round((east / UNIT - longitude) / _POSITION_STEP)
        digest.update(record.pack(id, off_north, off_east, *rounded))
    return Identity(len(ids), digest.hexdigest()[:16])


def _position(id: int) -> tuple[float, float]:
    """The nodes are 0.05° apart on a sphere whose equator is turned to pass through central Italy.

    The four constants are fitted to the national grid, and give its coordinates within 0.0002°.
    """
    row, column = divmod(id - 1, ROW_STEP)
    y, x = radians(5.97205 - 0.05 * row), radians(0.05 * column - 5.50727)
    up, out = sin(y), cos(y) * cos(x)
    east = atan2(cos(y) * sin(x), out * _COS - up * _SIN)
    return degrees(asin(up * _COS + out * _SIN)), 13.5 + degrees(east)
