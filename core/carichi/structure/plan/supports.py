"""The axial load on a column or a bearing wall of the plan, in kN."""

from collections.abc import Iterator
from dataclasses import replace

from carichi.geometry.plan.grid import beside, meeting
from carichi.i18n import Text, _
from carichi.loads.envelope import extreme
from carichi.project.members import CARRIED_LENGTH
from carichi.project.plan import CONTINUITY
from carichi.structure.plan.amounts import Amounts, Item, Of
from carichi.structure.plan.carried import PlanLoads, PlanMember
from carichi.structure.plan.paths import wall_area
from carichi.structure.takedown.heading import Acting, Naming, at, cases_of
from carichi.structure.takedown.outcome import Line, Takedown
from carichi.structure.takedown.standing import Carried
from carichi.structure.takedown.support import axial_kinds, axial_loads
from carichi.structure.takedown.tally import Tally, acting
from carichi.trace import Finding, Result, Status, Step, evaluate, given


def support_takedown(plan: PlanLoads, member: PlanMember) -> Takedown:
    """It has the keys of a typed column."""
    found = axial_loads(plan.model, _Support(plan, member))
    greatest = found.calculation.step("N_uls")
    return with_continuity(plan, found, greatest) if _is_inner(plan, member) else found


def at_the_foot(plan: PlanLoads, member: PlanMember) -> Line:
    """The last line of its takedown, with less working."""
    settings = plan.model.project.building.plan
    if member.levels[0] > 1 or (settings and settings.reduced):
        return replace(support_takedown(plan, member).lines[-1], name=member.name)
    amounts = member.received(plan.paths)
    naming = at(plan.model.project.building.level_name(0), "0", "0")
    sums = acting(plan.weighing.tally(amounts, member.name, naming).sums("kN", 1, naming))
    kinds, cases = axial_kinds(plan.model.rules), cases_of(sums)
    return Line(member.name, sums, tuple(extreme(kind, cases, q, sign) for q, kind, sign in kinds))


def with_continuity(plan: PlanLoads, found: Takedown, greatest: Step) -> Takedown:
    settings = plan.model.project.building.plan
    if not settings or settings.continuity in (None, 0):
        return found
    share = given(CONTINUITY, settings.continuity)
    label = _("{name}, with the allowance for continuity", name=greatest.quantity.label)
    quantity = greatest.quantity.indexed(f"{greatest.key}_continuity", "c", label)
    note = _("For an inner support. It enters no other member and no total.")
    more = evaluate(
        quantity, "", lambda: Finding(greatest * (1 + share / 100), note, status=Status.DERIVED)
    )
    results = (*found.calculation, share, more)
    return replace(found, calculation=replace(found.calculation, results=results))


def _is_inner(plan: PlanLoads, member: PlanMember) -> bool:
    """A column between two beams in a line, or a wall between two bays, on any of its levels."""
    levels = [plan.layouts.levels[index] for index in member.levels]
    if member.node is None:
        return any(level.outline.issuperset(beside(member.edges[0])) for level in levels)
    edges = meeting(member.node)
    return any(
        edges[n] in level.beams and edges[n + 2] in level.beams for level in levels for n in (0, 1)
    )


class _Support:
    def __init__(self, plan: PlanLoads, member: PlanMember) -> None:
        self._plan, self._member = plan, member
        self._building = plan.model.project.building
        self.name, self.stacks = member.name, plan.weighing.stacks
        self.storeys = range(member.levels[0] - 1, member.levels[-1])
        self.is_reduced = bool(self._building.plan and self._building.plan.reduced)
        self.is_wall = member.node is None
        length = sum(map(plan.layouts.grid.length, member.edges))
        self.length = Step(CARRIED_LENGTH, round(length, 6), status=Status.DERIVED)

    @property
    def inputs(self) -> list[Step]:
        return [*self._plan.weighing.weights, *([self.length] if self.is_wall else [])]

    def add_level(self, tally: Tally, storey: int, results: list[Result]) -> list[Carried]:
        amounts = self._member.received(self._plan.paths.decks[storey + 1])
        pieces = self._spread(tally, amounts, self._naming(storey + 1))
        results += (amount for _loads, amount in pieces)
        return [(h, load, size) for loads, size in pieces for h, load in loads if h.kind.is_imposed]

    def add_stretch(self, tally: Tally, storey: int) -> None:
        plan, node = self._plan, self._member.node
        if node:
            section = plan.layouts.levels[storey + 1].columns[node]
            own = {Item(Of.COLUMN, section): plan.geometry.storey_heights[storey].value}
        else:
            deck, edge = plan.paths.decks[storey], self._member.edges[0]
            wall = deck.layout.walls[edge]
            own = {Item(Of.WALL, wall.wall): wall_area(deck, plan.geometry, edge, wall)}
        self._spread(tally, own, self._naming(storey))

    def _spread(
        self, tally: Tally, amounts: Amounts, naming: Naming
    ) -> list[tuple[tuple[Acting, ...], Step]]:
        pieces = list(self._plan.weighing.pieces(amounts, self.name, naming))
        for loads, amount in pieces:
            tally.spread(loads, amount)
        return pieces

    def _naming(self, level: int) -> Naming:
        return at(self._building.level_name(level), str(level), str(level))

    def notes(self) -> list[Result]:
        return []

    def warnings(self) -> Iterator[Text]:
        yield from self._plan.warnings
