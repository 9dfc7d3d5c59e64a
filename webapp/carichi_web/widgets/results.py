"""Results on the page: large answers, tables, warnings and the trace."""

from collections.abc import Collection, Iterable, Iterator
from copy import copy
from dataclasses import dataclass

from markupsafe import Markup

from carichi.i18n import Language, Text
from carichi.project.confirmations import Confirmation, confirmation_of, is_doubtful, settled
from carichi.trace import Calculation, Result, Status
from carichi.trace.exhibits import Table
from carichi.trace.units import ForceUnit, converted
from carichi_web.i18n import _
from carichi_web.widgets.markup import escaped, figure, macros, writer


@dataclass(frozen=True, slots=True)
class Shown:
    """A result with its `data-key`, which only its first appearance in the page carries."""

    result: Result
    key: str
    unit: ForceUnit
    """In which a force is repeated."""
    language: Language

    @property
    def marked(self) -> str:
        """Its attributes, escaped."""
        if not self.key:
            return ""
        if self.result.error:
            return f' data-key="{escaped(self.key)}"'
        value = self.result.content
        text = value if isinstance(value, float) else writer(self.language)(value)
        return f' data-key="{escaped(self.key)}" data-value="{text}"'

    def html(self) -> Markup:
        return Markup(self.written(with_unit=True))

    def written(self, *, with_unit: bool) -> str:
        """A table has hundreds, and a macro would take three times as long."""
        result, language, text = self.result, self.language, "—"
        if not result.error:
            text = escaped(figure(result, language))
            if with_unit and (unit := result.quantity.unit):
                space = "" if unit == "°" else " "
                text += f'<span class="unit">{space}{writer(language)(unit)}</span>'
            if self.unit is not ForceUnit.KN and (other := converted(result, self.unit)):
                beside = escaped(f"{figure(other, language)} {other.unit}")
                text += f'<span class="beside">{beside}</span>'
        return f'<span class="value"{self.marked}>{text}</span>'

    @property
    def doubt(self) -> str:
        return confirmation_of(self.result).of if is_doubtful(self.result) else ""


class Results:
    def __init__(
        self,
        language: Language,
        unit: ForceUnit,
        confirmed: Collection[Confirmation] = (),
        open_traces: Collection[str] | None = None,
    ) -> None:
        self._language, self._open_traces = language, open_traces
        self._closed: list[tuple[str, list[Shown]]] = []
        self._unit, self._confirmed = unit, confirmed
        self._macros = macros("results", language)
        self._keys: set[str] = set()

    def in_kn(self) -> "Results":
        """For results that are not of the open edition alone."""
        plain = copy(self)
        plain._unit = ForceUnit.KN
        return plain

    def shown(self, prefix: str, result: Result) -> Shown:
        key = f"{prefix}.{result.quantity.key}"
        is_first = key not in self._keys
        self._keys.add(key)
        if result.status is Status.UNCONFIRMED:
            result = settled(result, self._confirmed)
        return Shown(result, key if is_first else "", self._unit, self._language)

    def answers(self, prefix: str, results: Iterable[Result], *, formulas: bool = False) -> Markup:
        """The figures that the user came for."""
        return self.tiles([self.shown(prefix, result) for result in results], formulas=formulas)

    def tiles(self, shown: Iterable[Shown], *, formulas: bool = False) -> Markup:
        return self._macros.answers(shown, formulas)

    def value(self, prefix: str, result: Result) -> Markup:
        return self.shown(prefix, result).html()

    def verdict(self, prefix: str, result: Result, *, is_adverse: bool) -> Markup:
        return self._macros.verdict(self.shown(prefix, result), is_adverse)

    def facts(self, prefix: str, results: Iterable[Result]) -> Markup:
        """Lesser results, a line each."""
        return self._macros.facts([self.shown(prefix, result) for result in results])

    def table(self, prefix: str, table: Table) -> Markup:
        def filled(cell: object, *, with_unit: bool = False) -> str:
            if isinstance(cell, Result):
                return self.shown(prefix, cell).written(with_unit=with_unit)
            return writer(self._language)(cell)

        rows = [
            f'<tr><th scope="row">{filled(head, with_unit=True)}</th>'
            f"{''.join([f'<td>{filled(cell)}</td>' for cell in cells])}</tr>\n"
            for head, *cells in table.rows
        ]
        return self._macros.table(table.title, table.heads, Markup("".join(rows)))

    def notices(self, *calculations: Calculation) -> Markup:
        """Why results are blank, and what to beware of in the others."""
        needs = dict.fromkeys(text for each in calculations for text in each.needs)
        warning = (settled(x, self._confirmed) for each in calculations for x in each if x.warnings)
        warnings = dict.fromkeys(text for result in warning for text in result.warnings)
        return self._macros.notices(needs, warnings)

    def needs(self, *texts: Text) -> Markup:
        return self._macros.notices(texts, ())

    def warnings(self, *texts: Text) -> Markup:
        return self._macros.notices((), texts)

    def trace(
        self, prefix: str, calculation: Iterable[Result], title: Text | None = None
    ) -> Markup:
        """A closed one has only the `data-` attributes of its results."""
        name, steps = f"trace-{prefix}", [self.shown(prefix, result) for result in calculation]
        if is_whole := self._open_traces is None or name in self._open_traces:
            body = self._macros.steps(steps)
        else:
            self._closed.append((name, steps))
            body = Markup("".join([f"<i{marks}></i>" for each in steps if (marks := _marks(each))]))
        title = title or _("Calculation, step by step")
        return self._macros.trace(name, title, body, is_whole)

    def closed_steps(self) -> Iterator[tuple[str, str]]:
        """What the closed traces left out: the id of one and the HTML of a step, in order."""
        for name, steps in self._closed:
            for step in steps:
                yield name, str(self._macros.steps([step]))


def _marks(shown: Shown) -> str:
    doubt = f' data-doubt="{escaped(name)}"' if (name := shown.doubt) else ""
    return shown.marked + doubt
