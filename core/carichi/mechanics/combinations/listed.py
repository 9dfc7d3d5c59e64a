"""The combinations of a list of load cases that the user typed."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from carichi.i18n import Text, _, verbatim
from carichi.mechanics.combinations.envelope import envelope
from carichi.mechanics.combinations.model import Case
from carichi.mechanics.edition import Edition
from carichi.project.load_cases import EFFECT, ActionKind, LoadCase, Relation
from carichi.trace import Calculation, Result, given

_SYMBOLS = {
    ActionKind.G1: "G_1",
    ActionKind.G2: "G_2",
    ActionKind.G2_DEFINED: "G_2d",
    ActionKind.PRESTRESS: "P",
    ActionKind.WIND: "Q_w",
    ActionKind.SNOW: "Q_s",
    ActionKind.SNOW_HIGH: "Q_s",
    ActionKind.TEMPERATURE: "Q_T",
    ActionKind.SEISMIC: "E",
    ActionKind.ACCIDENTAL: "A_d",
}


def symbol_of(kind: ActionKind) -> str:
    return _SYMBOLS.get(kind, f"Q_{kind}")


def listed_cases(edition: Edition, listed: Sequence[LoadCase], unit: str = "") -> list[Case]:
    """Cases that would share a symbol are told apart by their number in the list."""
    namesakes = Counter(symbol_of(each.kind) for each in listed)
    cases = []
    for number, each in enumerate(listed, 1):
        key, name = f"case_{number}", verbatim(each.name or each.kind.label)
        quantity = replace(EFFECT, key=key, symbol=symbol_of(each.kind), label=name, unit=unit)
        if namesakes[quantity.symbol] > 1:
            quantity = quantity.indexed(key, str(number))
        case = Case(each.kind, given(quantity, each.effect), None, each.relation)
        if case.is_variable:
            typed = each.psi0, each.psi1, each.psi2
            case = replace(case, psi=edition.loads.psi(each.kind, quantity, typed))
        cases.append(case)
    return cases


def combine_listed(edition: Edition, listed: Sequence[LoadCase], unit: str = "") -> Calculation:
    cases = listed_cases(edition, listed, unit)
    results: list[Result] = []
    for case in cases:
        doubt = relation_warning(case, cases)
        results += [case.effect.warning(doubt) if doubt else case.effect, *(case.psi or ())]
    return Calculation(edition.key, (*results, *envelope(edition.loads.combinations, cases, unit)))


def relation_warning(case: Case, cases: Sequence[Case]) -> Text | None:
    if not case.kind.is_imposed or case.relation is not Relation.SEPARATE:
        return None
    if sum(other.kind is case.kind for other in cases) == 1:
        return None
    return _(
        "The loads of category {kind} are taken as separate actions, so only one leads at a time. "
        "If they are one action, such as the same use on several floors, join or add them.",
        kind=case.kind,
    )
