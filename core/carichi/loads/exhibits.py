"""The table of an envelope."""

from collections.abc import Iterable

from carichi.i18n import Text, _
from carichi.loads.combination import Combination
from carichi.trace import Calculation, Result
from carichi.trace.exhibits import Table


def envelope_table(kinds: Iterable[Combination], combined: Calculation, unit: str) -> Table:
    """The greatest and least effect of each combination."""
    rows: list[list[Result | Text | str]] = []
    for kind in kinds:
        keys = (kind.key, f"{kind.key}_max", f"{kind.key}_min")
        if cells := [combined[key] for key in keys if key in combined]:
            rows.append([kind.name, *cells, *[""] * (2 - len(cells))])
    return Table(_("Combinations"), [unit, _("Maximum"), _("Minimum")], rows)
