"""The factors of each kind of combination, and the ψ of each action."""

from collections.abc import Sequence
from itertools import groupby

from carichi.i18n import Text, _, series, verbatim
from carichi.loads.combination import Combination, Factor, Scheme, Share, size
from carichi.project.load_cases import PSI0, PSI1, PSI2, ActionKind
from carichi.report.chapters.parts import Row
from carichi.structure.load_cases import BuildingCases
from carichi.trace import Quantity, Step
from carichi.trace.exhibits import Table
from carichi.trace.text import reference

_SHARES = {Share.PSI0: "ψ0", Share.PSI1: "ψ1", Share.PSI2: "ψ2", Share.MASS: "s"}


def kinds_table(kinds: Sequence[Combination], actions: set[ActionKind]) -> Table:
    """A row for each formula. Any of the `actions` with a factor of its own is named."""
    rows: list[Row] = []
    for kind in kinds:
        for scheme in kind.schemes:
            leading = [_variable(kind, share) for share in scheme.leading]
            rows.append(
                [
                    kind.name,
                    kind.symbol.replace("_", ""),
                    *(_permanent(kind, each) for each in (ActionKind.G1, ActionKind.G2)),
                    series(leading, "; ") if leading else "—",
                    series(
                        [_variable(kind, scheme.accompanying), *_own(kind, scheme, actions)], "; "
                    ),
                    reference(scheme.clause),
                ]
            )
    heads: list[Text | Quantity | str] = [_("Combination"), "", "G1", "G2", _("Leading action")]
    title = _("Factors of the combinations; in brackets, where the load is favourable")
    return Table(title, [*heads, _("Other actions"), _("Clause")], rows)


def actions_table(found: BuildingCases) -> Table:
    """The cases of one variable action share a row."""
    rows: list[Row] = []
    cases = (each.case for each in found.entries if each.case.psi)
    for (kind, _psi), group in groupby(cases, lambda x: (x.kind, [y.content for y in x.psi or ()])):
        first, *others = group
        keys = ", ".join(each.key for each in (first, *others))
        rows.append([kind.label, keys, *(first.psi or ())])
    heads: list[Text | Quantity] = [_("Variable action"), _("Load cases"), PSI0, PSI1, PSI2]
    return Table(_("Combination factors"), heads, rows)


def _permanent(kind: Combination, action: ActionKind) -> Text:
    if action not in kind.permanent:
        return verbatim("—")
    light, heavy = map(_number, kind.permanent[action])
    return heavy if light == heavy else _("{first} ({second})", first=heavy, second=light)


def _variable(kind: Combination, share: Share | float | None) -> Text:
    if share is None:
        return verbatim("—")
    factor = _number(kind.variable)
    if share is Share.WHOLE:
        return factor
    name = _SHARES[share] if isinstance(share, Share) else share
    if not kind.variable:
        return _("{factor}", factor=name)
    return _("{factor} · {share}", factor=factor, share=name)


def _own(kind: Combination, scheme: Scheme, actions: set[ActionKind]) -> list[Text]:
    apart = {action: factor for action, factor in scheme.apart.items() if action in actions}
    if kind.exceptional:
        apart[kind.exceptional] = kind.exceptional_factor
    found = [
        _("{label}: {cause}", label=action.label, cause="—" if factor is None else _number(factor))
        for action, factor in apart.items()
    ]
    if kind.cross_share:
        found.append(_("{share} across", share=_number(kind.cross_share)))
    return found


def _number(factor: Factor) -> Text:
    if any(isinstance(each, Step) and each.error for each in factor):
        return verbatim("?")
    return _("{factor}", factor=size(factor))
