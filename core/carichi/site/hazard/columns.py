"""Which column of a grid's file holds what."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from carichi.i18n import _
from carichi.site.hazard.nodes import RETURN_PERIODS
from carichi.tabular import Row, heading, plain_number, refusal

_PARAMETERS = ("ag", "f0", "tc")
_VALUES = len(_PARAMETERS) * len(RETURN_PERIODS)
_IDENTITY = (
    re.compile("id|idnodo|nodo|node|nodeid"),
    re.compile("lat(itud(e|ine))?(ed50)?"),
    re.compile("lon(g|gitud(e|ine))?(ed50)?"),
)
_PARAMETER = re.compile(r"(?:tr?)?(\d*)(ag|f[0o]|tc)(?:star|g10|g|s|ms2)?(?:tr?)?(\d*)")


@dataclass(frozen=True)
class Columns:
    """`values` are the nine of ag, then those of F0, then those of Tc*."""

    id: int
    latitude: int
    longitude: int
    values: tuple[int, ...]


def columns_of(titles: Sequence[Row], first: Row) -> Columns:
    """By the names in the rows above the `first` node; failing those, in the annex's order."""
    for row in titles:
        if any(re.search(r"m/s", str(cell)) for cell in row.cells):
            raise refusal(_("ag must be in tenths of g, as in the annex, not in m/s²."), row)
    names = [[heading(cell) for cell in row.cells] for row in reversed(titles)]
    named = [_column(names, pattern) for pattern in _IDENTITY]
    values = next(filter(None, map(_named_values, names)), None)
    filled = [column for column, cell in enumerate(first.cells) if cell != ""]
    if None in named:
        # The ministry's export has a running number before the ID; the annex has none.
        fractions = (c for c in filled if (plain_number(first[c]) or 0) % 1 and c > filled[0])
        longitude = next((c for c in fractions if (plain_number(first[c + 1]) or 0) > 30), None)
        if longitude is None:
            raise refusal(_("The columns must be ID, LON, LAT, then ag, F0 and Tc*."), first)
        named = [longitude - 1, longitude + 1, longitude]
    id, latitude, longitude = (column or 0 for column in named)
    start = max(id, latitude, longitude) + 1
    in_order = tuple(start + 3 * n + offset for offset in range(3) for n in range(9))
    return Columns(id, latitude, longitude, values or in_order)


def _column(names: list[list[str]], pattern: re.Pattern[str]) -> int | None:
    found = (column for row in names for column, name in enumerate(row) if pattern.fullmatch(name))
    return next(found, None)


def _named_values(names: list[str]) -> tuple[int, ...] | None:
    """Names are like `T475ag`, or a bare `ag` for each return period in turn."""
    found: dict[str, list[tuple[str, int]]] = {parameter: [] for parameter in _PARAMETERS}
    for column, name in enumerate(names):
        if match := _PARAMETER.fullmatch(name):
            found[match[2].replace("fo", "f0")].append((match[1] or match[3], column))
    if sum(map(len, found.values())) < _VALUES / 2:
        return None
    columns = []
    for parameter, each in zip(("ag", "F0", "Tc*"), found.values(), strict=True):
        by_period = dict(each)
        if len(each) == len(RETURN_PERIODS) and not {"475", "2475"} & by_period.keys():
            by_period = {
                str(t): column for t, (_n, column) in zip(RETURN_PERIODS, each, strict=True)
            }
        for period in RETURN_PERIODS:
            if str(period) not in by_period:
                missing = _(
                    "The column of {name} at {period} years is missing.",
                    name=parameter,
                    period=period,
                )
                raise refusal(missing)
            columns.append(by_period[str(period)])
    return tuple(columns)
