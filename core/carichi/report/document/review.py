"""What a checker must look at: what is still to be checked, the designer's values, warnings."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field, fields, is_dataclass, replace
from typing import Any, TypeVar

from carichi.editions.edition import Edition
from carichi.i18n import Text, _, series
from carichi.loads.matrix import Matrix
from carichi.project.confirmations import (
    Confirmation,
    confirmation_of,
    is_assumption,
    is_doubtful,
    settled,
)
from carichi.report.document.content import Annex, ChapterKind, Part
from carichi.report.document.doubts import Doubt, Found, naming, sorted_out, value_of
from carichi.trace import Quantity, Result, Status
from carichi.trace.exhibits import Chart
from carichi.trace.question import Asking

T = TypeVar("T")

TITLE = _("Warnings and values to be checked")
OVERRIDES = _("Values set by the designer")
UNCONFIRMED = _("Unconfirmed values")
DOUBTS = _("To be checked")
WARNINGS = _("Warnings")


@dataclass(frozen=True)
class Remarked:
    """A result, and the titles of the parts in which it appears."""

    result: Result
    places: list[Text] = field(default_factory=list)


@dataclass(frozen=True)
class Review:
    """`doubts` has the `unconfirmed` values in a few lines, and `confirmed` those that the
    designer has settled. The `annexed` warnings are those that paper only counts.
    """

    overrides: tuple[Remarked, ...]
    unconfirmed: tuple[Remarked, ...]
    doubts: tuple[Doubt, ...]
    confirmed: tuple[Doubt, ...]
    warnings: tuple[Text, ...]
    annexed: tuple[Text, ...]

    @property
    def cautions(self) -> tuple[Text, ...]:
        """The warnings that no line of the doubts says already."""
        said = _reasons(self.doubts)
        return tuple(text for text in self.warnings if text not in said)

    @property
    def departures(self) -> tuple[Text, ...]:
        """From the code's criteria, each with the reason for which the designer accepts it."""
        results = (each.result for each in self.overrides)
        return tuple(each.value for each in results if each.key.startswith("accepted_"))

    @property
    def confirmation(self) -> Text | None:
        named = list(naming(self.confirmed))
        return (
            _("The designer has confirmed: {values}.", values=series(named, "; "))
            if named
            else None
        )


def review(
    edition: Edition,
    chapters: Iterable[tuple[ChapterKind, Sequence[Part]]],
    caveats: Iterable[Text],
    confirmed: Collection[Confirmation],
) -> Review:
    """Each is listed once, however often it is used."""
    remarked: dict[tuple[object, ...], Remarked] = {}
    warnings, annexed = dict.fromkeys(caveats), list[Text]()
    found: list[Found] = []
    for kind, parts in chapters:
        place = kind.name
        for part in parts:
            place = part.title or place
            warnings |= dict.fromkeys(part.warnings())
            annexed += (text for x in part.blocks if isinstance(x, Annex) for text in x.warnings)
            for result in filter(is_remarkable, part.results()):
                if is_doubtful(result):
                    found.append(Found(result, kind.key, part.key, place))
                    if confirmation_of(result) in confirmed:
                        continue
                identity = result.quantity.label, result.content, result.status, result.clause
                places = remarked.setdefault(identity, Remarked(result)).places
                if place not in places:
                    places.append(place)
    doubts, closed = sorted_out(edition, found, confirmed)
    answered = _reasons(closed) - _reasons(doubts)
    return Review(
        tuple(each for each in remarked.values() if each.result.status is Status.USER),
        tuple(each for each in remarked.values() if is_doubtful(each.result)),
        doubts,
        closed,
        tuple(text for text in warnings if text not in answered),
        tuple(text for text in annexed if text not in warnings),
    )


def _reasons(doubts: Iterable[Doubt]) -> set[Text]:
    return {text for each in doubts for text in each.reasons}


def is_remarkable(result: Result) -> bool:
    """Whether it is unconfirmed, or the user's in place of the code's."""
    if result.error:
        return False
    if result.status is not Status.USER:
        return result.status is Status.UNCONFIRMED
    if result.question:
        return result.question.asking is Asking.OVERRIDE
    # What the user gave where the code had no answer replaces nothing, but it has a clause.
    return bool(result.computed or result.clause)


def replaced(result: Result) -> Result | None:
    """What the user's value takes the place of: not an assumption, nor the same number."""
    computed = result.computed
    if computed is None or computed.error or (is_doubtful(computed) and is_assumption(computed)):
        return None
    return computed if result.error or value_of(result) != value_of(computed) else None


def with_confirmed(content: T, confirmed: Collection[Confirmation]) -> T:
    """Parts or blocks of any kind, in which each confirmed result is the designer's."""
    return _settling(content, confirmed) if confirmed else content


def _settling(node: Any, confirmed: Collection[Confirmation]) -> Any:
    if isinstance(node, Result):
        return settled(node, confirmed)
    if isinstance(node, list | tuple):
        return tuple(_settling(each, confirmed) for each in node)
    if isinstance(node, Annex):
        return replace(node, parts=lambda: (_settling(each, confirmed) for each in node.parts()))
    if isinstance(node, Text | Quantity | Matrix | Chart) or not is_dataclass(type(node)):
        return node
    held = {each.name: getattr(node, each.name) for each in fields(node)}
    return replace(node, **{name: _settling(value, confirmed) for name, value in held.items()})
