"""Whether a support lifts, and what its anchor must then hold."""

from dataclasses import replace

from carichi.i18n import Text, _
from carichi.loads.envelope import extreme
from carichi.loads.rules import LoadRules
from carichi.structure.takedown.heading import Naming, Sums, cases_of
from carichi.trace import Finding, Quantity, Step, evaluate

ANCHOR = Quantity("anchor", "T_Ed", _("Pull on the anchor"), "kN", 1)


def anchor(
    rules: LoadRules, sums: Sums, where: Text, naming: Naming = lambda each: each
) -> Step | None:
    """The worse of the ULS and of equilibrium; None if neither lifts it."""
    if not any(heading.sense < 0 for heading in sums):
        return None
    kinds = [rules.ultimate, *(each for each in rules.combinations if each.key == "equ")]
    ends = [(extreme(kind, cases_of(sums), ANCHOR, -1), kind) for kind in kinds]
    if rules.allowable and ends[0][0].error:
        ends = [(extreme(rules.allowable, cases_of(sums), ANCHOR, -1), rules.allowable)]
    known = [(least, kind) for least, kind in ends if not least.error and least.value < 0]
    if not known:
        return None
    least, kind = min(known, key=lambda each: each[0].value)
    lifts = _(
        "{where} lifts: its anchor must hold {force} kN ({combination}).",
        where=where,
        force=round(-least.value, 1),
        combination=kind.name,
    )
    pull = evaluate(naming(ANCHOR), least.clause, lambda: Finding(-(least.formula or least)))
    return replace(pull, note=kind.name, warnings=(lifts,))
