"""The unconfirmed values that the designer has made their own."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from typing import TypeVar

from carichi.i18n import _
from carichi.project.seismic import LOCAL
from carichi.trace import Entry, Result, Status, Step
from carichi.trace.question import Asking

R = TypeVar("R", bound=Result)

MAX_CONFIRMATIONS = 2000
_LONGEST = 200
_OF_SITE = ("altitude", "roughness", "exposure", "soil", "topography")
_CONFIRMED = _("Confirmed by the designer.")


@dataclass(frozen=True)
class Confirmation:
    """It holds only for as long as what it is `of` has that `value`."""

    of: str
    value: Entry


def is_assumption(result: Result) -> bool:
    """Whether it stands in for the user's input. Any other doubt is about a source."""
    is_asked = result.question is not None and result.question.asking is Asking.GIVEN
    return bool(result.assumption) or is_asked or not result.clause


def confirmation_of(result: Result) -> Confirmation:
    name = result.question.key if result.question else result.key
    if result.assumption:
        name = result.assumption.key
    elif not is_assumption(result):
        name = f"{name} ({result.clause})"
    if isinstance(result, Step):
        return Confirmation(name[:_LONGEST], float(f"{result.value:.9g}"))
    return Confirmation(name[:_LONGEST], str(result.value)[:_LONGEST])


def is_doubtful(result: Result) -> bool:
    return result.status is Status.UNCONFIRMED and not result.error


def settled(result: R, confirmed: Collection[Confirmation]) -> R:
    """The designer's, if it is among the `confirmed`. No number depends on that, so it is
    settled where a result is shown, and the analyses keep their caches.
    """
    if not confirmed or not is_doubtful(result) or confirmation_of(result) not in confirmed:
        return result
    return _owned(replace(result, note=_CONFIRMED))


def as_argument(result: R) -> R:
    """What was passed to a function is the user's, even if a project would start from it."""
    is_starting = result.assumption is not None and result.assumption.starting
    return _owned(replace(result, note=None)) if is_starting and is_doubtful(result) else result


def _owned(result: R) -> R:
    warnings = tuple(text for text in result.warnings if text != result.doubt)
    return replace(result, status=Status.USER, warnings=warnings, doubt=None)


def elsewhere(confirmed: Iterable[Confirmation]) -> tuple[Confirmation, ...]:
    """Without what was confirmed for the former site."""
    return tuple(x for x in confirmed if x.of not in _OF_SITE and not x.of.startswith(LOCAL))


def adding(
    confirmed: Iterable[Confirmation], more: Iterable[Confirmation]
) -> tuple[Confirmation, ...]:
    """Beyond the limit, the oldest lapse."""
    return tuple(dict.fromkeys((*confirmed, *more)))[-MAX_CONFIRMATIONS:]
