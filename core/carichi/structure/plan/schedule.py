"""Every member of a plan under load, with no more working than is asked for."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from functools import cached_property

from carichi.geometry.plan.grid import beside
from carichi.i18n import Text
from carichi.project.stacks import StackKind
from carichi.structure.plan.amounts import Amounts, summed
from carichi.structure.plan.carried import PlanLoads, PlanMember
from carichi.structure.plan.members import member_takedown
from carichi.structure.plan.supports import at_the_foot
from carichi.structure.takedown.anchor import anchor
from carichi.structure.takedown.outcome import Line, Takedown
from carichi.structure.takedown.stacks import snow_warnings
from carichi.structure.takedown.tally import acting


class Schedule:
    """Beams that are loaded alike share one takedown, which bears the names of the first."""

    def __init__(self, plan: PlanLoads) -> None:
        self.plan = plan
        self._found: dict[Hashable, Takedown] = {}
        stacks = plan.model.project.stacks
        self._roofs = {each.id for each in stacks if each.kind is StackKind.ROOF}

    def takedown(self, member: PlanMember) -> Takedown:
        likeness = member if member in self._supports else self._likeness(member)
        if likeness not in self._found:
            self._found[likeness] = member_takedown(self.plan, member)
        return self._found[likeness]

    def named_beams(self) -> Iterator[tuple[PlanMember, Takedown]]:
        """From the top down, each worked out under its own names."""
        for level in reversed(self.beams):
            for beam, found in level.items():
                is_own = found.lines[0].name == beam.name
                yield beam, found if is_own else member_takedown(self.plan, beam)

    @cached_property
    def _supports(self) -> frozenset[PlanMember]:
        return frozenset(self.plan.supports)

    @cached_property
    def beams(self) -> list[dict[PlanMember, Takedown]]:
        """By level, from the lines of the foundation up."""
        levels = range(len(self.plan.layouts.levels))
        return [{each: self.takedown(each) for each in self.plan.beams(n)} for n in levels]

    @cached_property
    def feet(self) -> dict[PlanMember, Line]:
        """Of the columns and walls."""
        settings = self.plan.model.project.building.plan
        if settings and settings.reduced:
            supports = self.plan.supports
            return {x: replace(self.takedown(x).lines[-1], name=x.name) for x in supports}
        return {each: at_the_foot(self.plan, each) for each in self.plan.supports}

    @cached_property
    def doubtful(self) -> dict[PlanMember, Takedown]:
        """The columns and walls that may have a warning of their own."""
        return {each: self.takedown(each) for each in self.feet if self._may_warn(each)}

    @cached_property
    def warnings(self) -> tuple[Text, ...]:
        """Of all the members."""
        beams = {id(each): each for level in self.beams for each in level.values()}
        found = (*self.doubtful.values(), *beams.values())
        own = [text for each in found for text in each.calculation.warnings]
        shared = (*self.plan.weighing.stacks.warnings, *self.plan.warnings)
        return tuple(dict.fromkeys((*shared, *own)))

    def _may_warn(self, member: PlanMember) -> bool:
        plan, settings = self.plan, self.plan.model.project.building.plan
        deck = plan.paths.decks[member.levels[-1]]
        amounts = deck.columns[member.node] if member.node else summed(*deck.walls[member.edges[0]])
        head = acting(plan.weighing.tally(amounts, member.name, lambda each: each).sums("kN", 1))
        ends = head, self.feet[member].loads
        return bool(
            (settings and settings.reduced)
            or any(anchor(plan.model.rules, sums, member.name) for sums in ends)
            or (deck is plan.paths.decks[-1] and snow_warnings(head))
        )

    def _likeness(self, beam: PlanMember) -> Hashable:
        """A roof's loads depend on the place, and the warnings of a long beam name it."""
        deck, edge = self.plan.paths.decks[beam.levels[0]], beam.edges[0]
        loads = (*deck.lines[edge], deck.descending.get(edge, {}))
        if len(beam.edges) > 1 or any(item.id in self._roofs for each in loads for item in each):
            return beam
        bays = frozenset(
            (bay, tuple(round(size, 6) for size in deck.grid.size(place)), bool(side))
            for side, place in enumerate(beside(edge))
            if (bay := deck.layout.bays.get(place))
        )
        length = round(deck.grid.length(edge), 6)
        return beam.role, edge[2], length, bays, *map(_rounded, loads)


def _rounded(amounts: Amounts) -> Hashable:
    return frozenset((item, round(amount, 9)) for item, amount in amounts.items())
