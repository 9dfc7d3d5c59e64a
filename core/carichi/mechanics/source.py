"""Where an edition has a shared rule from."""

from collections.abc import Callable
from dataclasses import dataclass

from carichi.i18n import Text
from carichi.trace import Finding, Quantity, Status, Step, Term, evaluate


@dataclass(frozen=True)
class Source:
    """The same formula may be law in one edition and an unchecked reading in another."""

    clause: str
    status: Status = Status.CODE
    note: Text | None = None

    def step(self, quantity: Quantity, formula: Callable[[], Term | Finding[Term]]) -> Step:
        """A formula that gives a `Finding` speaks for itself."""

        def found() -> Finding[Term]:
            answer = formula()
            if isinstance(answer, Finding):
                return answer
            return Finding(answer, self.note, status=self.status)

        return evaluate(quantity, self.clause, found)
