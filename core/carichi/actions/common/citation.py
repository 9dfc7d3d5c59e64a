"""Where an edition has a shared rule from."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from carichi.i18n import Text, _
from carichi.project.inputs import Inputs
from carichi.trace import Finding, Quantity, SafeSide, Status, Step, Term, evaluate

PRACTICE = "Prassi"
"""The source of what designers take, by analogy with a clause, where no code has a rule."""


@dataclass(frozen=True)
class Citation:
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


_BY_DOUBT = (Status.CODE, Status.DERIVED, Status.UNCONFIRMED)


def coefficient(
    inputs: Inputs,
    citation: Citation,
    quantity: Quantity,
    formula: Callable[[], Term | Finding[Term]],
    help: Text | None = None,
) -> Step:
    """No surer than its source, whatever the formula says. The user may replace it, and is
    warned of a smaller value unless the quantity has another safe side.
    """
    quantity = replace(quantity, safe_side=quantity.safe_side or SafeSide.GREATER)
    step = evaluate(quantity, citation.clause, formula)
    if not step.error:
        note = step.note or citation.note
        if step.note and citation.note:
            note = _("{first} {second}", first=step.note, second=citation.note)
        step = replace(
            step, status=max(step.status, citation.status, key=_BY_DOUBT.index), note=note
        )
    return inputs.override(step, help or _("[[Replace it if you have a better value.]]"))
