"""The lines of what is to be checked: one for each assumption, and one for each source."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass

from carichi.actions.common.citation import PRACTICE
from carichi.actions.weights.materials.current import SOURCE as HANDBOOKS
from carichi.editions import EDITIONS
from carichi.editions.edition import Edition
from carichi.i18n import Text, _, series, verbatim
from carichi.options import Option
from carichi.project.confirmations import Confirmation, confirmation_of, is_assumption
from carichi.trace import Result, Step
from carichi.trace.step import STARTING
from carichi.trace.text import reference

_SHEET = re.compile(r"\w+\.sheet\d+")
_OF_DECREE = re.compile(r"((Tab|Fig)\. |Prospetto )?\d")
_OF_CIRCULAR = re.compile(r"((Tab|Fig)\. )?C\d")
_CIRCULARS = {"ntc2018": "Circ. 7/2019", "ntc2008": "Circ. 617/2009"}
_OF_SEISMIC_DECREE = re.compile(r"C\.\d")
_SEISMIC_DECREES = {"dm1996": "D.M. 16/1/1996 (sismica)", "dm1978": "D.M. 3/3/1975"}
_NAMES = {
    HANDBOOKS: _("Usual weights from handbooks and makers' sheets"),
    PRACTICE: _("Design practice"),
}
_MOST_NAMED = 6


@dataclass(frozen=True)
class Found:
    """An unconfirmed result, with the keys of its chapter and part, and the part's title."""

    result: Result
    chapter: str
    part: str
    place: Text

    @property
    def is_of_sheet(self) -> bool:
        """Whether it is a sheet's own assumption, which its namesakes in others are not."""
        question = self.result.question
        is_own = question is not None and question.key == self.result.key
        return is_own and is_assumption(self.result) and bool(_SHEET.fullmatch(self.part))


@dataclass(frozen=True)
class Doubt:
    """With no `source` it is an assumption, `found` wherever it is used."""

    found: tuple[Found, ...]
    source: str = ""

    @property
    def key(self) -> str:
        """No other line has it."""
        first = self.found[0]
        of = confirmation_of(first.result)
        name = f"{first.part}.{of.of}" if first.is_of_sheet else f"{of.of}.{of.value}"
        return re.sub(r"[^\w.-]+", "-", self.source or name)

    @property
    def chapter(self) -> str:
        return self.found[0].chapter

    @property
    def results(self) -> list[Result]:
        """Each value once."""
        results = (each.result for each in self.found)
        return list({(x.quantity.label, x.content, x.clause): x for x in results}.values())

    @property
    def confirmations(self) -> list[Confirmation]:
        return list(dict.fromkeys(confirmation_of(each.result) for each in self.found))

    @property
    def subject(self) -> Text:
        first = self.found[0]
        if self.source:
            return _NAMES.get(self.source) or verbatim(self.source)
        label = (first.result.assumption or first.result.quantity).label
        return series([label, first.place]) if first.is_of_sheet else label

    @property
    def value(self) -> Text:
        """Of an assumption, with its unit."""
        return value_of(self.found[0].result)

    @property
    def reasons(self) -> list[Text]:
        """The warnings that this line stands for."""
        return list(dict.fromkeys(x.result.doubt for x in self.found if x.result.doubt))

    @property
    def notes(self) -> list[Text]:
        """What there is to say of an assumption, beyond that it is one."""
        note = self.found[0].result.note
        return [note] if note and note != STARTING and not self.source else []

    @property
    def statement(self) -> Text:
        """What follows the subject."""
        if self.source:
            opening = _("Not checked against the official text: {values}.", values=self._named())
            if self.source == HANDBOOKS:
                opening = _(
                    "Not checked against the products used: {values}.", values=self._named()
                )
            if self.source == PRACTICE:
                opening = _("In no code, and taken by analogy: {values}.", values=self._named())
            return series([opening, *self.reasons], " ")
        why = self.reasons or self.notes or [STARTING]
        return series([_("{value}.", value=self.value), *why], " ")

    def _named(self) -> Text:
        results = self.results
        labels = list(dict.fromkeys(each.quantity.label for each in results))
        if len(labels) <= _MOST_NAMED:
            return series(labels, "; ")
        clauses = (each.clause.removeprefix(self.source).lstrip(", ") for each in results)
        cited = [reference(each) for each in dict.fromkeys(clauses) if each]
        more = _("{count} more", count=len(labels) - _MOST_NAMED + 1)
        rest = _("{help} ({clause})", help=more, clause=series(cited, "; ")) if cited else more
        return series([*labels[: _MOST_NAMED - 1], rest], "; ")


def value_of(result: Result) -> Text:
    value = result.value
    if not isinstance(result, Step):
        return verbatim(value.label if isinstance(value, Option) else value)
    unit, number = result.quantity.unit, round(value, max(result.quantity.digits, 2))
    return series([number, unit], "" if unit in ("", "°") else "\u00a0")


def sorted_out(
    edition: Edition, found: Sequence[Found], confirmed: Collection[Confirmation]
) -> tuple[tuple[Doubt, ...], tuple[Doubt, ...]]:
    """The lines that are still to be checked, and those that are confirmed."""
    marked = [(x, confirmation_of(x.result) in confirmed) for x in found]
    return (
        _lines(edition, (each for each, is_confirmed in marked if not is_confirmed)),
        _lines(edition, (each for each, is_confirmed in marked if is_confirmed)),
    )


def _lines(edition: Edition, found: Iterable[Found]) -> tuple[Doubt, ...]:
    """The assumptions come first."""
    assumed: dict[object, list[Found]] = {}
    sourced: dict[str, list[Found]] = {}
    for each in found:
        if is_assumption(each.result):
            own = each.part if each.is_of_sheet else ""
            assumed.setdefault((own, confirmation_of(each.result)), []).append(each)
        else:
            sourced.setdefault(_source(edition, each.result), []).append(each)
    return (
        *(Doubt(tuple(each)) for each in assumed.values()),
        *(Doubt(tuple(each), source) for source, each in sourced.items()),
    )


def naming(confirmed: Sequence[Doubt]) -> Iterator[Text]:
    """A starting value of the building is no different from a typed one, and needs no mention."""
    for each in confirmed:
        assumption = each.found[0].result.assumption
        if each.source:
            yield _("values of {source}", source=each.subject)
        elif not (assumption and assumption.starting):
            yield _("{help} ({clause})", help=each.subject, clause=each.value)


def _source(edition: Edition, result: Result) -> str:
    """An edition that is only compared with counts as one source, with its circulars."""
    compared = EDITIONS.get(result.key.rpartition("_")[2], edition)
    if compared is not edition:
        return compared.title
    if _OF_DECREE.match(result.clause):
        return edition.title
    if _OF_CIRCULAR.match(result.clause):
        return _CIRCULARS.get(edition.key, edition.title)
    if _OF_SEISMIC_DECREE.match(result.clause):
        return _SEISMIC_DECREES.get(edition.key, edition.title)
    return result.clause.partition(",")[0]
