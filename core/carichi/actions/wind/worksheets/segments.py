"""A tall structure cut into equal segments, each under the pressure at its own top."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from carichi.actions.wind.worksheets import quantities as q
from carichi.actions.wind.worksheets.site_wind import SiteWind
from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.project.inputs import Inputs
from carichi.trace import Finding, Limits, Quantity, Step, Term, evaluate, total
from carichi.trace.exhibits import Table

FOOT = Quantity("foot", "h_0", _("Height of the foot"), "m", 2, Limits(0, 500))
COUNT = Quantity("segments", "n", _("Number of segments"), "", 0, Limits(1, 10, whole=True))
STEP = Quantity("segment_height", "Δ", _("Height of a segment"), "m")
LEVEL = Quantity("z", "z", q.TOP.label, "m")


@dataclass(frozen=True)
class Segment:
    """`number` counts from 1 at the foot."""

    number: int
    height: Step
    z: Step
    qp: Step

    def own(self, quantity: Quantity) -> Quantity:
        return _numbered(quantity, self.number)


@dataclass(frozen=True)
class Segmented:
    """`inputs` are the foot and the count; `forces` run from the foot up."""

    inputs: tuple[Step, Step]
    results: list[Step]
    forces: list[Step]
    shear: Step
    moment: Step
    tables: list[Table]


def segmented(
    wind: SiteWind,
    inputs: Inputs,
    top: Step,
    clause: str,
    load: Callable[[Segment, Step], Sequence[Step]],
) -> Segmented:
    """`load` takes a segment and the count, and gives its steps. The last is its force.

    The table shows the last two.
    """
    foot = inputs.number(FOOT, 0, _("Above 0 if it stands on a roof or on a support."))
    count = inputs.number(
        COUNT, 4, _("Each takes the pressure at its top, on the safe side."), harmless=True
    )

    def height() -> Term:
        if foot.value >= top.value:
            raise InputError(FOOT.key, _("The foot must be lower than the top."))
        return (top - foot) / count

    step = evaluate(STEP, "", height)
    results, rows = [step], []
    numbers = range(1, 1 if step.error else int(count.value) + 1)
    for number in numbers:
        z = _level(number, count, foot, step, top)
        *exposure, qp = (each.named(_numbered(each.quantity, number)) for each in wind.at(z))
        loaded = load(Segment(number, step, z, qp), count)
        results += [z, *exposure, qp, *loaded]
        rows.append([z, qp, *loaded[-2:]])
    forces = [row[-1] for row in rows]

    def summed(terms: Callable[[], list[Term]]) -> Finding[Term]:
        if step.error:
            raise step.error
        return Finding(total(terms()))

    shear = evaluate(q.SHEAR, clause, lambda: summed(lambda: [*forces]))
    moment = evaluate(
        q.MOMENT,
        clause,
        lambda: summed(lambda: [force * (n + 0.5) * step for n, force in enumerate(forces)]),
    )
    tables = []
    if rows:
        heads: list[Text | Quantity] = [_("Segment"), *(_plain(cell.quantity) for cell in rows[0])]
        lines: list[q.Row] = [[str(n), *row] for n, row in zip(numbers, rows, strict=True)]
        tables.append(Table(_("Forces on the segments"), heads, lines[::-1]))
    return Segmented((foot, count), [*results, shear, moment], forces, shear, moment, tables)


def _level(number: int, count: Step, foot: Step, step: Step, top: Step) -> Step:
    # The last is the top itself: rounding must not carry it past a limit of the code.
    level = top if number == count.value else foot + number * step
    return evaluate(_numbered(LEVEL, number), "", lambda: level)


def _numbered(quantity: Quantity, number: int) -> Quantity:
    label = _("{name}, segment {number}", name=quantity.label, number=number)
    return quantity.indexed(f"{quantity.key}_{number}", str(number), label)


def _plain(numbered: Quantity) -> Quantity:
    return Quantity(numbered.key, numbered.symbol[:-2], numbered.label, numbered.unit)
