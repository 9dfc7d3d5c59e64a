"""Reads a calculation's inputs from `Entries`.

Each comes back as a result that carries its question. The page makes a field of every such result
in a calculation, so what is not asked is not shown, and a rule declares no form.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import TypeVar

from carichi.errors import MissingInputError
from carichi.i18n import Text, _
from carichi.options import Option
from carichi.project.entries import Entries
from carichi.project.model import Project
from carichi.trace import Choice, Entry, Quantity, Result, Status, Step, given
from carichi.trace.copying import altered
from carichi.trace.question import Asking, Question
from carichi.trace.step import STARTING

OptionT = TypeVar("OptionT", bound=Option)


class Answer(Option):
    """Of a switch. It is true if it is yes."""

    NO = "no", _("No")
    YES = "yes", _("Yes")

    def __bool__(self) -> bool:
        return self is Answer.YES


Known = Mapping[str, Step | Option]
"""What the building tells of a sheet's inputs, by the key of their quantity."""

OF_BUILDING = _("From the building.")


@dataclass(frozen=True)
class Inputs:
    """An entry is kept under `prefix` and its quantity's key.

    What is `settled` elsewhere in the project, by the key of its quantity, is not asked. What is
    `known` is asked, and holds until it is answered. Failing both a `default` holds, which is
    unconfirmed unless it is `harmless`: a convention, or a choice that lowers no load.
    `applied` are the inputs of a sheet that acts on the building.
    """

    entries: Entries
    prefix: str = ""
    settled: Entries = field(default_factory=Entries)
    known: Known = field(default_factory=dict, hash=False)
    applied: bool = False

    def number(
        self,
        quantity: Quantity,
        default: float | None = None,
        help: Text | None = None,
        *,
        harmless: bool = False,
    ) -> Step:
        """The user's datum. `default` is for sizes to start from, never for a coefficient."""
        if quantity.key in self.settled:
            return _taken(quantity, self.settled[quantity.key], Status.DERIVED, OF_BUILDING)
        key, known = self.prefix + quantity.key, self.known.get(quantity.key)
        if isinstance(known, Step) and not isinstance(known.error, MissingInputError):
            step = _followed(quantity, known).overridden(self.entries.get(key))
        elif key in self.entries or default is None:
            step = given(quantity, self.entries.get(key))
        else:
            step = _taken(quantity, default, *_of_default(harmless))
        return altered(step, question=Question(key, Asking.GIVEN, help))

    def override(self, step: Step, help: Text | None = None, *, is_minimum: bool = False) -> Step:
        """A computed or tabulated value that the user may replace."""
        key = self.prefix + step.key
        step = step.overridden(self.entries.get(key), is_minimum=is_minimum)
        return altered(step, question=Question(key, Asking.OVERRIDE, help))

    def asked(self, quantity: Quantity, clause: str, why: Text) -> Step:
        """A value that the code needs and no source gives. It is blank until it is entered."""
        needed = _("{label}: {cause}", label=quantity.label, cause=why)
        blank = Step(quantity, clause=clause, error=MissingInputError(quantity.key, needed))
        return self.override(blank, why)

    def option(
        self,
        quantity: Quantity,
        options: Iterable[OptionT],
        default: OptionT | None = None,
        help: Text | None = None,
        clause: str = "",
        *,
        harmless: bool = False,
    ) -> Choice[OptionT]:
        """With no `default` it is blank until one is chosen."""
        if quantity.key in self.settled:
            settled = next(each for each in options if each == self.settled[quantity.key])
            return Choice(quantity, settled, clause, Status.DERIVED, OF_BUILDING)
        question = Question(self.prefix + quantity.key, Asking.GIVEN, help, offered := (*options,))
        start: Choice[OptionT] = Choice(quantity, default, clause, *_of_default(harmless))
        if (known := self.known.get(quantity.key)) in offered:
            start = Choice(quantity, known, clause, Status.DERIVED, OF_BUILDING)
        picked = self._picked(question.key, offered, start.content)
        if picked is None:
            error = MissingInputError(
                quantity.key, _("{label}: [[choose one|not chosen]].", label=quantity.label)
            )
            return Choice(quantity, None, clause, Status.USER, error=error, question=question)
        if question.key not in self.entries:
            return altered(start, question=question)
        computed = start if follows_building(start) else None
        return Choice(quantity, picked, clause, Status.USER, computed=computed, question=question)

    def choice(
        self, found: Choice[OptionT], options: Iterable[OptionT], help: Text | None = None
    ) -> Choice[OptionT]:
        """A looked-up alternative that the user may replace."""
        question = Question(self.prefix + found.key, Asking.OVERRIDE, help, offered := (*options,))
        return altered(
            found.overridden(self._picked(question.key, offered, None)), question=question
        )

    def switch(
        self, quantity: Quantity, help: Text | None = None, *, default: bool = False
    ) -> Choice[Answer]:
        """Test it as `if switch.value`. Its `default` must be harmless."""
        question = Question(self.prefix + quantity.key, Asking.SWITCH, help)
        answer = self._picked(question.key, (Answer.NO, Answer.YES), None)
        if answer is None:
            usual = Answer.YES if default else Answer.NO
            return Choice(quantity, usual, "", Status.DERIVED, question=question)
        return Choice(quantity, answer, "", Status.USER, question=question)

    def _picked(
        self, key: str, options: tuple[OptionT, ...], default: OptionT | None
    ) -> OptionT | None:
        """What another edition offered and this one does not counts as no answer."""
        if key not in self.entries:
            return default
        return next((option for option in options if option == self.entries[key]), None)


def assumptions(project: Project, edition: str) -> Inputs:
    """What the user settled for one edition: values that its sources leave open or unconfirmed."""
    return Inputs(project.assumptions, f"{edition}-")


def follows_building(result: Result) -> bool:
    """Whether it is the building's, or would be without the user's answer."""
    return (result.computed or result).note == OF_BUILDING


def starting_values(results: Iterable[Result]) -> list[Result]:
    """The data that only stand in for the user's."""
    return [
        each
        for each in results
        if each.question
        and each.question.asking is Asking.GIVEN
        and each.status is Status.UNCONFIRMED
        and not each.error
    ]


def _of_default(harmless: bool) -> tuple[Status, Text | None]:
    return (Status.DERIVED, None) if harmless else (Status.UNCONFIRMED, STARTING)


def _followed(quantity: Quantity, known: Step) -> Step:
    if known.error:
        return Step(quantity, status=Status.DERIVED, error=known.error)
    if known.status is Status.UNCONFIRMED and not known.assumption:
        return _taken(quantity, known.value, known.status, known.note)
    return _taken(quantity, known.value, Status.DERIVED, OF_BUILDING)


def _taken(quantity: Quantity, entry: Entry, status: Status, note: Text | None) -> Step:
    """Checked like a typed number. A derived one is shown rounded, so it gets its decimals."""
    step = given(quantity, entry)
    if step.error:
        return altered(step, status=status)
    needed = next((digits for digits in (0, 1) if round(step.value, digits) == step.value), 2)
    shown = replace(quantity, digits=needed) if needed > quantity.digits else quantity
    return altered(step, quantity=shown, status=status, note=note)
