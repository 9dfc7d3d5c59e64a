"""Results on the page: large answers, tables, warnings and the trace."""

from collections.abc import Collection, Iterable
from copy import copy
from dataclasses import dataclass

from markupsafe import Markup

from carichi.i18n import Language, Text
from carichi.project.confirmations import Confirmation, confirmation_of, is_doubtful, settled
from carichi.trace import Calculation, Result
from carichi.trace.exhibits import Table
from carichi.trace.units import ForceUnit
from carichi_web.i18n import _
from carichi_web.widgets.markup import macros


@dataclass(frozen=True)
class Shown:
    """A result with its `data-key`, which only its first appearance in the page carries."""

    result: Result
    key: str
    unit: ForceUnit
    """In which a force is repeated."""

    @property
    def doubt(self) -> str:
        return confirmation_of(self.result).of if is_doubtful(self.result) else ""


class Results:
    def __init__(
        self, language: Language, unit: ForceUnit, confirmed: Collection[Confirmation] = ()
    ) -> None:
        self._unit, self._confirmed = unit, confirmed
        self._macros = macros("results", language)
        self._keys: set[str] = set()

    def in_kn(self) -> "Results":
        """For results that are not of the open edition alone."""
        plain = copy(self)
        plain._unit = ForceUnit.KN
        return plain

    def shown(self, prefix: str, result: Result) -> Shown:
        key = f"{prefix}.{result.key}"
        is_first = key not in self._keys
        self._keys.add(key)
        return Shown(settled(result, self._confirmed), key if is_first else "", self._unit)

    def answers(self, prefix: str, results: Iterable[Result], *, formulas: bool = False) -> Markup:
        """The figures that the user came for."""
        return self.tiles([self.shown(prefix, result) for result in results], formulas=formulas)

    def tiles(self, shown: Iterable[Shown], *, formulas: bool = False) -> Markup:
        return Markup(self._macros.answers(shown, formulas))

    def value(self, prefix: str, result: Result) -> Markup:
        return Markup(self._macros.value(self.shown(prefix, result)))

    def verdict(self, prefix: str, result: Result, *, is_adverse: bool) -> Markup:
        return Markup(self._macros.verdict(self.shown(prefix, result), is_adverse))

    def facts(self, prefix: str, results: Iterable[Result]) -> Markup:
        """Lesser results, a line each."""
        return Markup(self._macros.facts([self.shown(prefix, result) for result in results]))

    def table(self, prefix: str, table: Table) -> Markup:
        rows = [
            [self.shown(prefix, cell) if isinstance(cell, Result) else cell for cell in row]
            for row in table.rows
        ]
        return Markup(self._macros.table(table.title, table.heads, rows))

    def notices(self, *calculations: Calculation) -> Markup:
        """Why results are blank, and what to beware of in the others."""
        needs = dict.fromkeys(text for each in calculations for text in each.needs)
        warning = (settled(x, self._confirmed) for each in calculations for x in each if x.warnings)
        warnings = dict.fromkeys(text for result in warning for text in result.warnings)
        return Markup(self._macros.notices(needs, warnings))

    def needs(self, *texts: Text) -> Markup:
        return Markup(self._macros.notices(texts, ()))

    def warnings(self, *texts: Text) -> Markup:
        return Markup(self._macros.notices((), texts))

    def trace(
        self, prefix: str, calculation: Iterable[Result], title: Text | None = None
    ) -> Markup:
        steps = [self.shown(prefix, result) for result in calculation]
        return Markup(self._macros.trace(prefix, title or _("Calculation, step by step"), steps))
