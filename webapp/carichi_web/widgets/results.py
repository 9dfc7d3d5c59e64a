"""Results on the page: large answers, tables, warnings and the trace."""

from collections.abc import Iterable
from copy import copy
from dataclasses import dataclass

from markupsafe import Markup

from carichi.i18n import Language, Text
from carichi.trace import Calculation, Result, Status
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


class Results:
    def __init__(self, language: Language, unit: ForceUnit) -> None:
        self._unit = unit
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
        return Shown(result, key if is_first else "", self._unit)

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
        """Why results are blank, what to beware of in the others, and what they take on trust."""
        needs = dict.fromkeys(text for each in calculations for text in each.needs)
        warnings = dict.fromkeys(text for each in calculations for text in each.warnings)
        # An answer carries no badge for the values that it rests on.
        doubtful = dict.fromkeys(
            result.quantity.label
            for each in calculations
            for result in each
            if result.status is Status.UNCONFIRMED and not result.error
        )
        return Markup(self._macros.notices(needs, warnings) + self._macros.doubts([*doubtful]))

    def needs(self, *texts: Text) -> Markup:
        return Markup(self._macros.notices(texts, ()))

    def warnings(self, *texts: Text) -> Markup:
        return Markup(self._macros.notices((), texts))

    def trace(
        self, prefix: str, calculation: Iterable[Result], title: Text | None = None
    ) -> Markup:
        steps = [self.shown(prefix, result) for result in calculation]
        return Markup(self._macros.trace(prefix, title or _("Calculation, step by step"), steps))
