"""The coefficients of a worksheet, for a rule that editions share but are not equally sure of."""

from collections.abc import Callable
from dataclasses import replace

from carichi.i18n import Text, _
from carichi.mechanics.inputs import Inputs
from carichi.mechanics.source import Source
from carichi.trace import Finding, Quantity, Status, Step, Term, evaluate

_BY_DOUBT = (Status.CODE, Status.DERIVED, Status.UNCONFIRMED)


def coefficient(
    inputs: Inputs,
    source: Source,
    quantity: Quantity,
    formula: Callable[[], Term | Finding[Term]],
    help: Text | None = None,
) -> Step:
    """No surer than its source, whatever the formula says. The user may replace it."""
    step = evaluate(quantity, source.clause, formula)
    if not step.error:
        note = step.note or source.note
        if step.note and source.note:
            note = _("{first} {second}", first=step.note, second=source.note)
        step = replace(step, status=max(step.status, source.status, key=_BY_DOUBT.index), note=note)
    return inputs.override(step, help or _("Replace it if you have a better value."))
