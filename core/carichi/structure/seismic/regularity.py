"""7.2.1: the criteria of regularity. Those that sizes and weights decide are tested, the others
asked; and a declaration that one of them refutes is warned of, until it is accepted with a reason.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from carichi.actions.seismic.action import Earthquake
from carichi.actions.seismic.systems import Declared
from carichi.geometry.plan.grid import Node
from carichi.geometry.plan.layout import Layouts, laid_out
from carichi.geometry.plan.recesses import greatest_recess
from carichi.i18n import Text, _
from carichi.project.inputs import Answer
from carichi.structure.seismic.storeys import Stick
from carichi.trace import Choice, Finding, Quantity, Result, Status, Step, Term, evaluate
from carichi.trace.exhibits import Table

_CLAUSE = "7.2.1"

RECESS = Quantity("recess", "ΔA", _("Largest recess, over the floor's area"), "%", 1)
SIDES = Quantity("sides", "L/B", _("Ratio of the sides"), "", 2)
MASS = Quantity("mass_step", "Δm", _("Change of mass between floors"), "%", 1)
SETBACK = Quantity("setback", "Δl", _("Setback from the floor below"), "%", 1)
SETBACKS = Quantity("setbacks", "Δl_1", _("Setback from the first floor"), "%", 1)
SYMMETRIC = Quantity("symmetric", "", _("Masses and stiffness are roughly symmetric"))
COMPACT = Quantity("compact", "", _("No recess exceeds 5 % of the floor"))
RIGID = Quantity("rigid_floors", "", _("The floors are rigid and strong in their plane"))
WHOLE = Quantity("full_height", "", _("Frames, walls and braces reach the top"))
STIFFNESS = Quantity("stiffness", "", _("Going up, stiffness keeps within −30 % and +10 %"))
STRENGTH = Quantity("strength", "", _("Strength over demand varies by at most 30 %"))
GRADUAL = Quantity("gradual", "", _("Setbacks are gradual"))

_HELP = {
    STIFFNESS: _(
        "Taken as met if walls, cores or braces of constant section take half the base shear."
    ),
    STRENGTH: _("Between adjacent floors. The top one of a frame of three or more is exempt."),
    GRADUAL: _("Or each is within 10 % of the floor below, and 30 % of the first floor."),
}


@dataclass(frozen=True)
class Criterion:
    """`found` is a figure with its `limit`, or an answer. `declared` is what it supports.

    `breach` says how it fails, if it does; `reason` is why the designer accepts that.
    """

    letter: str
    declared: Choice[Answer]
    found: Result
    limit: str = ""
    breach: Text | None = None
    reason: str = ""

    @property
    def reason_key(self) -> str:
        return f"accepted-{self.found.key}"

    @property
    def refutes(self) -> bool:
        return bool(self.breach and self.declared.value)

    @property
    def acceptance(self) -> Choice[Text] | None:
        if not (self.breach and self.refutes and self.reason):
            return None
        quantity = Quantity(f"accepted_{self.found.key}", "", _("Accepted by the designer"))
        told = _(
            "{breach} Accepted by the designer: {reason}", breach=self.breach, reason=self.reason
        )
        return Choice(quantity, told, _CLAUSE, Status.USER)

    @property
    def results(self) -> tuple[Result, ...]:
        if accepted := self.acceptance:
            return self.found, accepted
        if self.breach and self.refutes:
            advice = _(
                "{breach}[[ Withdraw that, or accept it with a reason.]]", breach=self.breach
            )
            return (self.found.warning(advice),)
        return (self.found,) if self.is_stated else ()

    @property
    def is_stated(self) -> bool:
        """Nothing is asked of a building that is not declared regular."""
        return not self.found.error and bool(self.limit or self.declared.value)

    @property
    def verdict(self) -> Text:
        if self.acceptance:
            return _("accepted")
        return _("no") if self.breach else _("yes") if self.limit else _("declared")


def criteria(common: Earthquake, stick: Stick) -> tuple[Criterion, ...]:
    """An edition whose criteria are not covered has the test of the masses alone."""
    declared, values = Declared(common.project), common.project.seismic.values
    found = [*_masses(declared.regular, stick)]
    if common.rules.covers_design:
        found += [*_in_plan(declared, stick), *_in_height(declared, stick)]
    reasoned = (replace(x, reason=str(values.get(x.reason_key, "")).strip()) for x in found)
    return tuple(sorted(reasoned, key=lambda each: each.letter))


def declaration(common: Earthquake) -> Text:
    declared = Declared(common.project)
    in_plan = common.rules.covers_design and declared.regular_plan.value
    if declared.regular.value and in_plan:
        return _("The building is declared regular in plan and in height.")
    if declared.regular.value:
        return _("The building is declared regular in height alone.")
    if in_plan:
        return _("The building is declared regular in plan alone.")
    return _("The building is not declared regular.")


def regularity_table(found: tuple[Criterion, ...]) -> Table:
    rows: list[list[Result | Text | str]] = [
        [
            _("{letter}) {label}", letter=each.letter, label=_with_unit(each.found.quantity)),
            each.found if each.limit else "",
            each.limit,
            each.verdict,
        ]
        for each in found
        if each.is_stated
    ]
    heads = [_("Criterion"), _("Value"), _("Limit"), _("Met")]
    return Table(_("Criteria: a–c in plan, d–g in height"), heads, rows)


def _with_unit(quantity: Quantity) -> Text:
    if not quantity.unit:
        return quantity.label
    return _("{name} ({unit})", name=quantity.label, unit=quantity.unit)


def _asked(letter: str, declared: Declared, quantity: Quantity) -> Criterion:
    """The declaration answers it, until it is denied."""
    regular = declared.regular_plan if letter <= "c" else declared.regular
    answer = declared.shared.switch(quantity, _HELP.get(quantity), default=True)
    denied = _(
        "{declaration} is declared, but a criterion of § 7.2.1 is denied: {criterion}.",
        declaration=_("Regularity in plan") if letter <= "c" else _("Regularity in height"),
        criterion=quantity.label,
    )
    found = replace(answer, clause=_CLAUSE)
    return Criterion(letter, regular, found, breach=None if answer.value else denied)


def _worst(quantity: Quantity, shares: dict[int, float], stick: Stick) -> tuple[Step, Text]:
    """The greatest of the levels' shares, in per cent, and the name of its level."""
    index = max(shares, key=shares.__getitem__)
    level = stick.geometry.project.building.level_name(index)
    return Step(quantity, round(100 * shares[index], 7), _CLAUSE, Status.DERIVED, level), level


def _masses(regular: Choice[Answer], stick: Stick) -> Iterator[Criterion]:
    pairs = {
        index: (above, below)
        for (_below, below), (index, above) in pairwise(stick.floors.items())
        if not (below.error or above.error) and below.value
    }
    if not pairs:
        return
    index = max(pairs, key=lambda n: abs(pairs[n][0].value / pairs[n][1].value - 1))
    (above, below), level = pairs[index], stick.geometry.project.building.level_name(index)
    change = above - below if above.value >= below.value else below - above
    step = evaluate(MASS, _CLAUSE, lambda: Finding(100 * (change / below), level))
    breach = _(
        "{level}: the mass differs by {change} % from that of the level below. The building is "
        "declared regular in height, which allows at most 25 % (§ 7.2.1).",
        level=level,
        change=round(step.value, 1),
    )
    yield Criterion("e", regular, step, "≤ 25", breach if round(step.value, 7) > 25 else None)


def _in_plan(declared: Declared, stick: Stick) -> Iterator[Criterion]:
    regular, plan = declared.regular_plan, laid_out(declared.project)
    yield _asked("a", declared, SYMMETRIC)
    if plan and plan.footprint:
        levels = {each.outline: each.index for each in plan.levels[1:] if each.outline}
        shares = {n: greatest_recess(plan.grid, x) / plan.area(x) for x, n in levels.items()}
        step, level = _worst(RECESS, shares, stick)
        breach = _(
            "{level}: a recess is {share} % of the floor. The building is declared regular in "
            "plan, which allows at most 5 % (§ 7.2.1).",
            level=level,
            share=round(step.value, 1),
        )
        yield Criterion("a", regular, step, "≤ 5", breach if step.value > 5 else None)
    else:
        yield _asked("a", declared, COMPACT)

    def ratio() -> Term:
        sides = [stick.geometry.length, stick.geometry.width]
        if plan and plan.footprint:
            sizes = (_extent(plan, plan.footprint, axis) for axis in (0, 1))
            sides = [replace(x, content=size) for x, size in zip(sides, sizes, strict=True)]
        short, long = sorted(sides, key=lambda side: side.value)
        return long / short

    sides = evaluate(SIDES, _CLAUSE, ratio)
    breach = _(
        "The sides of the plan are in a ratio of {ratio}. The building is declared regular in "
        "plan, which needs less than 4 (§ 7.2.1).",
        ratio=round(sides.content or 0, 2),
    )
    is_long = round(sides.content or 0, 9) >= 4
    yield Criterion("b", regular, sides, "< 4", breach if is_long else None)
    yield _asked("c", declared, RIGID)


def _in_height(declared: Declared, stick: Stick) -> Iterator[Criterion]:
    if len(declared.project.building.storeys) < 2:
        return
    yield from (
        _asked(x, declared, y) for x, y in zip("def", (WHOLE, STIFFNESS, STRENGTH), strict=True)
    )
    plan = laid_out(declared.project)
    outlines = {x.index: x.outline for x in plan.levels[1:] if x.outline} if plan else {}
    if len(outlines) >= 4:
        del outlines[max(outlines)]
    if plan is None or len(outlines) < 2:
        yield _asked("g", declared, GRADUAL)
        return
    first = outlines[min(outlines)]
    steps = {n: _setback(plan, x, below) for (_n, below), (n, x) in pairwise(outlines.items())}
    wholes = {n: _setback(plan, x, first) for n, x in outlines.items()}
    for quantity, shares, most in ((SETBACK, steps, 10), (SETBACKS, wholes, 30)):
        step, level = _worst(quantity, shares, stick)
        breach = _(
            "{level}: it is set back by {share} %. The building is declared regular in height, "
            "which allows at most {most} % unless it narrows gradually (§ 7.2.1).",
            level=level,
            share=round(step.value, 1),
            most=most,
        )
        is_abrupt = step.value > most
        yield Criterion("g", declared.regular, step, f"≤ {most}", breach if is_abrupt else None)


def _extent(plan: Layouts, bays: frozenset[Node], axis: int) -> float:
    along, places = (plan.grid.xs, plan.grid.ys)[axis], [bay[axis] for bay in bays]
    return along[max(places) + 1] - along[min(places)]


def _setback(plan: Layouts, upper: frozenset[Node], lower: frozenset[Node]) -> float:
    """The most that any row of bays loses, over the size of the lower floor along that row.

    A row that is lost whole is a setback along the other axis.
    """
    shares = [0.0]
    for axis in (0, 1):
        size = _extent(plan, lower, axis)
        for row in {bay[1 - axis] for bay in upper}:
            lost = (bay for bay in lower - upper if bay[1 - axis] == row)
            shares.append(sum(plan.grid.size(bay)[axis] for bay in lost) / size)
    return max(shares)
