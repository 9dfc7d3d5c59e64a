"""What a public function does before and after its calculation, so that no argument is lost."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.i18n import _
from carichi.project.confirmations import as_argument
from carichi.project.entries import Entries
from carichi.trace import Calculation, Entry, Result, Status

Assumed = Mapping[str, Entry] | Iterable[tuple[str, Entry]]
"""Values that an edition leaves open or unconfirmed, by the keys that its messages name."""


def as_assumptions(edition: Edition, assume: Assumed, **others: Entry | None) -> Entries:
    """`others` are arguments that some editions keep among their assumptions."""
    entries = {key: entry for key, entry in others.items() if entry is not None}
    for key, entry in assume.items() if isinstance(assume, Mapping) else assume:
        if key in entries:
            raise InputError("assume", _("“{key}” is given twice.", key=key[:40]))
        entries[key] = entry
    return Entries({f"{edition.key}-{key}": _spelt(entry) for key, entry in entries.items()})


def checked(
    edition: Edition,
    calculation: Calculation,
    required: Iterable[str],
    assume: Assumed,
    **arguments: tuple[str, object],
) -> Calculation:
    """Raises for bad input, for a `required` result that is blank, and for an unused argument.

    Each of `arguments` is the key of the result that uses it, and its value.
    """
    prefix = f"{edition.key}-"
    asked = {
        result.question.key.removeprefix(prefix): result
        for result in calculation
        if result.question and result.question.key.startswith(prefix)
    }
    for key, entry in dict(assume).items():
        _check_assumed(key, entry, asked)
    for name, (key, value) in arguments.items():
        if value is not None and key not in calculation:
            raise unused(name, edition)
    # An argument given as empty text is a slip, even where `required` can do without it.
    typed = (each.key for each in calculation if each.status is Status.USER and not each.question)
    try:
        calculation.check(*required, *typed)
    except InputError as error:
        waiting = [
            key for key, result in asked.items() if result.error and result.key == error.field
        ]
        if not waiting:
            raise
        hint = _("{cause} (--assume {key}=…)", cause=error.message, key=waiting[0])
        raise type(error)(waiting[0], hint) from None
    results = tuple(map(as_argument, calculation))
    return replace(calculation, results=results, beside=edition.force_unit)


def defaulting(calculation: Calculation, **arguments: object) -> Calculation:
    """A result whose argument, named by its key, was left out is assumed and not the user's."""
    left_out = {key for key, argument in arguments.items() if argument is None}
    results = tuple(each.assumed() if each.key in left_out else each for each in calculation)
    return replace(calculation, results=results)


def unused(name: str, edition: Edition) -> InputError:
    message = _("{name} has no use here under {edition}.", name=name, edition=edition.title)
    return InputError(name, message)


def _check_assumed(key: str, entry: Entry, asked: dict[str, Result]) -> None:
    if key not in asked:
        unknown = _(
            "“{key}” is not an assumption of this calculation. It has: {known}.",
            key=key[:40],
            known=", ".join(asked) or "—",
        )
        raise InputError("assume", unknown)
    question = asked[key].question
    if question and question.options and _spelt(entry) not in question.options:
        refusal = _(
            "{field}: “{given}” is not one of {allowed}.",
            field=key,
            given=str(entry)[:40],
            allowed=", ".join(question.options),
        )
        raise InputError("assume", refusal)
    if asked[key].status is Status.USER and (error := asked[key].error):
        raise error


def _spelt(entry: Entry) -> Entry:
    """A zone may come as a number, and is kept by its spelling."""
    return entry if isinstance(entry, str) or entry % 1 or not 0 < entry < 10 else str(int(entry))
