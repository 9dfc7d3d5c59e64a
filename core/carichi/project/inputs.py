"""Reads a calculation's inputs from `Entries`.

Each comes back as a result that carries its question. The page makes a field of every such result
in a calculation, so what is not asked is not shown, and a rule declares no form.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import TypeVar

from carichi.errors import InputError, MissingInputError
from carichi.i18n import Text, _
from carichi.options import Option
from carichi.project.entries import Entries
from carichi.project.model import Project
from carichi.trace import Choice, Quantity, Status, Step, given
from carichi.trace.question import Asking, Question

OptionT = TypeVar("OptionT", bound=Option)


class Answer(Option):
    """Of a switch. It is true if it is yes."""

    NO = "no", _("No")
    YES = "yes", _("Yes")

    def __bool__(self) -> bool:
        return self is Answer.YES


@dataclass(frozen=True)
class Inputs:
    """An entry is kept under `prefix` and its quantity's key.

    What is `settled` elsewhere in the project, by the key of its quantity, is not asked.
    """

    entries: Entries
    prefix: str = ""
    settled: Entries = field(default_factory=Entries)

    def number(
        self, quantity: Quantity, default: float | None = None, help: Text | None = None
    ) -> Step:
        """The user's datum. `default` is for sizes to start from, never for a coefficient."""
        if quantity.key in self.settled:
            return given(quantity, self.settled[quantity.key])
        key = self.prefix + quantity.key
        step = given(quantity, self.entries.get(key, default))
        return replace(step, question=Question(key, Asking.GIVEN, help))

    def override(self, step: Step, help: Text | None = None, *, is_minimum: bool = False) -> Step:
        """A computed or tabulated value that the user may replace."""
        key = self.prefix + step.key
        step = step.overridden(self.entries.get(key), is_minimum=is_minimum)
        return replace(step, question=Question(key, Asking.OVERRIDE, help))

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
    ) -> Choice[OptionT]:
        """With no `default` it is blank until one is chosen."""
        if quantity.key in self.settled:
            settled = next(each for each in options if each == self.settled[quantity.key])
            return Choice(quantity, settled, clause, Status.USER)
        question = Question(self.prefix + quantity.key, Asking.GIVEN, help, offered := (*options,))
        picked = self._picked(question.key, offered, default)
        error: InputError | None = None
        if picked is None:
            error = MissingInputError(quantity.key, _("{label}: choose one.", label=quantity.label))
        return Choice(quantity, picked, clause, Status.USER, error=error, question=question)

    def choice(
        self, found: Choice[OptionT], options: Iterable[OptionT], help: Text | None = None
    ) -> Choice[OptionT]:
        """A looked-up alternative that the user may replace."""
        question = Question(self.prefix + found.key, Asking.OVERRIDE, help, offered := (*options,))
        return replace(
            found.overridden(self._picked(question.key, offered, None)), question=question
        )

    def switch(
        self, quantity: Quantity, help: Text | None = None, *, default: bool = False
    ) -> Choice[Answer]:
        """Test it as `if switch.value`."""
        question = Question(self.prefix + quantity.key, Asking.SWITCH, help)
        usual = Answer.YES if default else Answer.NO
        answer = self._picked(question.key, (*Answer,), usual)
        return Choice(
            quantity, usual if answer is None else answer, "", Status.USER, question=question
        )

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
