"""What a checker must look at: values set by hand, unconfirmed values and warnings."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from carichi.i18n import Text, _
from carichi.report.document.content import Annex, ChapterKind, Part
from carichi.trace import Result, Status
from carichi.trace.question import Asking

TITLE = _("Overrides, unconfirmed values and warnings")
OVERRIDES = _("Values set by the designer")
UNCONFIRMED = _("Unconfirmed values")
WARNINGS = _("Warnings")


@dataclass(frozen=True)
class Remarked:
    """A result, and the titles of the parts in which it appears."""

    result: Result
    places: list[Text] = field(default_factory=list)


@dataclass(frozen=True)
class Review:
    """The `annexed` warnings are those that paper only counts."""

    overrides: tuple[Remarked, ...]
    unconfirmed: tuple[Remarked, ...]
    warnings: tuple[Text, ...]
    annexed: tuple[Text, ...]


def review(
    chapters: Iterable[tuple[ChapterKind, Sequence[Part]]], caveats: Iterable[Text]
) -> Review:
    """Each is listed once, however often it is used."""
    remarked: dict[tuple[object, ...], Remarked] = {}
    warnings, annexed = dict.fromkeys(caveats), list[Text]()
    for kind, parts in chapters:
        place = kind.name
        for part in parts:
            place = part.title or place
            warnings |= dict.fromkeys(part.warnings())
            annexed += (text for x in part.blocks if isinstance(x, Annex) for text in x.warnings)
            for result in filter(is_remarkable, part.results()):
                identity = result.quantity.label, result.content, result.status, result.clause
                places = remarked.setdefault(identity, Remarked(result)).places
                if place not in places:
                    places.append(place)
    found = remarked.values()
    return Review(
        tuple(each for each in found if each.result.status is Status.USER),
        tuple(each for each in found if each.result.status is Status.UNCONFIRMED),
        tuple(warnings),
        tuple(text for text in annexed if text not in warnings),
    )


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
