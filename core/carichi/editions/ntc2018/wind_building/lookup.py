"""Reads a local coefficient from its table, between two rows and for a loaded area."""

from dataclasses import dataclass, replace

from carichi.actions.wind.building.zones import CPE, Name, Zone
from carichi.editions.ntc2018.wind_building.tables import HIP, LocalTable, Pair
from carichi.geometry.patches import Patches
from carichi.i18n import _
from carichi.trace import Finding, Number, Status, Step, Term, evaluate, log10

_LARGE = replace(CPE, symbol="c_pe,10", label=_("Coefficient for 10 m² or more"))
_SMALL = replace(CPE, symbol="c_pe,1", label=_("Coefficient for 1 m² or less"))


@dataclass(frozen=True)
class Lookup:
    """`entry` is the pitch or the ratio that picks the row; below the first, that row holds."""

    table: LocalTable
    entry: Step | None
    area: Step
    interpolates: bool

    def zone(self, name: Name, column: str, patches: Patches) -> Zone:
        low, high = self._rows()
        below, above = self.table.rows[low][column], self.table.rows[high][column]
        count = max(len(below), len(above))
        working: list[Step] = []
        cases: list[Finding[Term]] = []
        for index, tag in ((0, "−"), (-1, "+"))[:count]:
            ends = self._ends(below[index], above[index], index)
            large, small = (self._between(low, high, *pair) for pair in zip(*ends, strict=True))
            if ends[0][0] == ends[0][1] and ends[1][0] == ends[1][1]:
                cases.append(large)
                continue
            steps = [
                evaluate(
                    name.of(quantity, key + "_pressure" * -index, tag if count > 1 else ""),
                    self.table.clause,
                    lambda found=found: found,  # type: ignore[misc]
                )
                for quantity, key, found in ((_LARGE, "_10", large), (_SMALL, "_1", small))
            ]
            working += steps
            cases.append(_for_area(self.area, *steps))
        return Zone(name, patches, name.coefficients(self.table.clause, *cases), tuple(working))

    def _rows(self) -> tuple[float, float]:
        entries = list(self.table.rows)
        wanted = round(self.entry.value, 9) if self.entry else entries[0]
        return (
            max((entry for entry in entries if entry <= wanted), default=entries[0]),
            min((entry for entry in entries if entry >= wanted), default=entries[-1]),
        )

    def _ends(self, below: Pair, above: Pair, index: int) -> tuple[Pair, Pair]:
        """Opposite signs are never mixed: a case that one row lacks dies away towards it."""
        if not self.interpolates and self.table is not HIP:
            pick = max if index or min(below[0], above[0]) > 0 else min
            worse = pick(below[0], above[0]), pick(below[1], above[1])
            return worse, worse
        if below[0] * above[0] < 0:
            return (below, (0, 0)) if below[0] > 0 else ((0, 0), above)
        return below, above

    def _between(self, low: float, high: float, first: float, last: float) -> Finding[Term]:
        if first == last:
            return Finding(first)
        assert self.entry
        offset = self.entry - low if low >= 0 else self.entry + -low
        formula = first + (Number(last) - first) * (offset / round(high - low, 9))
        if self.table is HIP:
            return Finding(formula, _("Between two rows of the table."))
        return Finding(
            formula, _("Between two rows, as in Eurocode practice."), status=Status.DERIVED
        )


def _for_area(area: Step, large: Step, small: Step) -> Finding[Term]:
    """[C3.3.3]"""
    if area.value >= 10:
        return Finding(large, status=large.status)
    if area.value <= 1:
        return Finding(small, status=small.status)
    status = large.status if small.status is Status.CODE else small.status
    return Finding(small - (small - large) * log10(area), status=status, clause="C3.3.8")
