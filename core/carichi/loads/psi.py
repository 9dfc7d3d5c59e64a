"""The coefficients ψ0, ψ1 and ψ2 of a load case."""

from dataclasses import replace

from carichi.errors import MissingInputError
from carichi.i18n import Text, _
from carichi.loads.combination import Psi
from carichi.loads.rules import TypedPsi
from carichi.project.inputs import Inputs
from carichi.project.load_cases import PSI0, PSI1, PSI2
from carichi.trace import Quantity, Result, Status, Step, fixed

PsiRow = tuple[float, float, float]

_COLUMNS = (PSI0, PSI1, PSI2)


def tabulated_psi(row: PsiRow, case: Quantity, clause: str) -> Psi:
    return _of_case(
        [fixed(each, value, clause) for each, value in zip(_COLUMNS, row, strict=True)], case
    )


def unconfirmed_psi(
    row: PsiRow, row_key: str, case: Quantity, clause: str, inputs: Inputs, note: Text | None = None
) -> Psi:
    """The user may change them, for every case that reads the same row."""
    steps = (
        fixed(replace(each, key=f"{each.key}_{row_key}"), value, clause, Status.UNCONFIRMED, note)
        for each, value in zip(_COLUMNS, row, strict=True)
    )
    return _of_case([inputs.override(step) for step in steps], case)


def typed_psi(typed: TypedPsi, case: Quantity, clause: str, needed: Text) -> Psi:
    """Where the table has no row."""
    blanks = (
        Step(each, clause=clause, error=MissingInputError(each.key, needed)) for each in _COLUMNS
    )
    return _of_case(
        [blank.overridden(entry) for blank, entry in zip(blanks, typed, strict=True)], case
    )


def is_typed(psi: Result) -> bool:
    """Whether it is one that the table leaves to the user, for this case alone."""
    return not psi.question and bool(psi.error or psi.status is Status.USER)


def _of_case(steps: list[Step], case: Quantity) -> Psi:
    subscript = case.symbol.partition("_")[2]
    psi0, psi1, psi2 = (
        step.named(
            each.indexed(
                f"{each.key}_{case.key}",
                subscript,
                _("{first}, {second}", first=each.label, second=case.label),
            )
        )
        for each, step in zip(_COLUMNS, steps, strict=True)
    )
    if not (psi0.error or psi1.error or psi2.error) and not psi0.value >= psi1.value >= psi2.value:
        psi2 = psi2.warning(_("{name}: ψ0 ≥ ψ1 ≥ ψ2 is expected.[[ Check them.]]", name=case.label))
    return psi0, psi1, psi2
