"""NTC 3.1.3: partitions as a uniform load, in kN and m."""

from carichi.actions.imposed import quantities as q
from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.project.stacks import Stack, Use
from carichi.trace import Finding, Step, Term, rule

# G2 up to (kN/m), g2 (kN/m²)
_STEPS = ((1.00, 0.40), (2.00, 0.80), (3.00, 1.20), (4.00, 1.60), (5.00, 2.00))


@rule(q.PARTITIONS, "3.1.3")
def g2(weight: Step, use: Use) -> Finding[Term]:
    if weight.value == 0:
        return Finding(0)
    warnings: tuple[Text, ...] = ()
    if not use.is_dwelling_or_office:
        warnings = (_("§ 3.1.3 spreads the weight of partitions only in dwellings and offices."),)
    for limit, load in _STEPS:
        if round(weight.value, 9) <= limit:
            note = _("Up to {limit} kN/m, on a floor that can spread the load.", limit=limit)
            return Finding(load, note, warnings)
    heavy = _(
        "Partitions over 5 kN/m cannot be spread: [[place them|they count]] where they stand (§ "
        "3.1.3)."
    )
    raise InputError(q.PARTITION_WEIGHT.key, heavy)


def partitions(weight: Step, stack: Stack) -> tuple[Step, ...]:
    return (g2(weight, stack.use),)
