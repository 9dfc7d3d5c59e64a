"""The combinations of a list of load cases that the user typed."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from carichi.i18n import Text, _, verbatim
from carichi.loads.combination import SNOWS, Case, stated_factors
from carichi.loads.envelope import envelope
from carichi.loads.rules import LoadRules
from carichi.project.load_cases import EFFECT, ActionKind, Axis, LoadCase, Relation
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
    ActionKind.DEFORMATION: "Q_ε",
    ActionKind.SEISMIC: "E",
    ActionKind.ACCIDENTAL: "A_d",
}


def symbol_of(kind: ActionKind) -> str:
    return _SYMBOLS.get(kind, f"Q_{kind}")


def case_symbol(case: LoadCase) -> str:
    return f"E_{axis.lower()}" if (axis := _axis(case)) else symbol_of(case.kind)


def _axis(case: LoadCase) -> Axis | None:
    return case.axis if case.kind is ActionKind.SEISMIC else None


def listed_cases(rules: LoadRules, listed: Sequence[LoadCase], unit: str = "") -> list[Case]:
    """Of the kinds that the edition combines. Namesakes are told apart by their number."""
    namesakes = Counter(map(case_symbol, listed))
    cases = []
    for number, each in enumerate(listed, 1):
        if each.kind in rules.lacking:
            continue
        key, name = f"case_{number}", verbatim(each.name or each.kind.label)
        quantity = replace(EFFECT, key=key, symbol=case_symbol(each), label=name, unit=unit)
        if namesakes[quantity.symbol] > 1:
            quantity = quantity.indexed(key, str(number))
        relation = each.relation if each.kind.is_imposed else Relation.SEPARATE
        on_roof = rules.not_under_snow and each.kind in (*SNOWS, *rules.not_under_snow)
        case = Case(
            each.kind,
            given(quantity, each.effect),
            None,
            relation,
            "roof" if on_roof else "",
            axis=_axis(each),
        )
        if case.is_variable:
            case = replace(
                case, psi=rules.psi(each.kind, quantity, (each.psi0, each.psi1, each.psi2))
            )
        cases.append(case)
    return cases


def combine_listed(rules: LoadRules, listed: Sequence[LoadCase], unit: str = "") -> Calculation:
    cases = listed_cases(rules, listed, unit)
    results: list[Result] = []
    for case in cases:
        doubt = relation_warning(case, cases)
        results += [case.effect.warning(doubt) if doubt else case.effect, *case.coefficients]
    first, *others = envelope(rules.combinations, cases, unit)
    first = replace(first, warnings=(*first.warnings, *lacking_warnings(rules, listed)))
    return Calculation(
        rules.edition, (*results, *stated_factors(rules.combinations, cases), first, *others)
    )


def lacking_warnings(rules: LoadRules, listed: Sequence[LoadCase]) -> list[Text]:
    return [
        _(
            "{name} is left out: this edition has no combination for its kind.",
            name=each.name or each.kind.label,
        )
        for each in listed
        if each.kind in rules.lacking
    ]


def relation_warning(case: Case, cases: Sequence[Case]) -> Text | None:
    if not case.kind.is_imposed or case.relation is not Relation.SEPARATE:
        return None
    if sum(other.kind is case.kind for other in cases) == 1:
        return None
    return _(
        "The loads of category {kind} are taken as separate actions, so only one leads at a "
        "time.[[ If they are one action, such as the same use on several floors, join or add "
        "them.]]",
        kind=case.kind,
    )
