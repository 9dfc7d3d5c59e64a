"""Every member of a plan under load, with no more working than is asked for."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from functools import cached_property

from carichi.geometry.plan.grid import beside
from carichi.i18n import Text
from carichi.project.stacks import StackKind
from carichi.structure.plan.amounts import Amounts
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
        self._beams: dict[PlanMember, Takedown] = {}
        self._feet: dict[PlanMember, tuple[Line, Takedown | None]] = {}
        stacks = plan.model.project.stacks
        self._roofs = {each.id for each in stacks if each.kind is StackKind.ROOF}

    def working(self) -> Iterator[None]:
        """Works out the members that are still to do, with a pause after each."""
        for level in range(len(self.plan.layouts.levels)):
            for beam in self.plan.beams(level):
                if beam not in self._beams:
                    self._beams[beam] = self.takedown(beam)
                    yield
        for support in self.plan.supports:
            if support not in self._feet:
                self._foot(support)
                yield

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
        return [
            {each: self._beams.get(each) or self.takedown(each) for each in self.plan.beams(n)}
            for n in levels
        ]

    @cached_property
    def feet(self) -> dict[PlanMember, Line]:
        """Of the columns and walls."""
        return {each: self._foot(each)[0] for each in self.plan.supports}

    @cached_property
    def doubtful(self) -> dict[PlanMember, Takedown]:
        """The columns and walls that may have a warning of their own."""
        return {each: found for each in self.plan.supports if (found := self._foot(each)[1])}

    @cached_property
    def warnings(self) -> tuple[Text, ...]:
        """Of all the members."""
        beams = {id(each): each for level in self.beams for each in level.values()}
        found = (*self.doubtful.values(), *beams.values())
        own = [text for each in found for text in each.calculation.warnings]
        shared = (*self.plan.weighing.stacks.warnings, *self.plan.warnings)
        return tuple(dict.fromkeys((*shared, *own)))

    def _foot(self, member: PlanMember) -> tuple[Line, Takedown | None]:
        """With its whole takedown, if that may hold a warning."""
        if member not in self._feet:
            settings = self.plan.model.project.building.plan
            if settings and settings.reduced:
                found = self.takedown(member)
                self._feet[member] = replace(found.lines[-1], name=member.name), found
            else:
                foot = at_the_foot(self.plan, member)
                whole = self.takedown(member) if self._may_warn(member, foot) else None
                self._feet[member] = foot, whole
        return self._feet[member]

    def _may_warn(self, member: PlanMember, foot: Line) -> bool:
        plan = self.plan
        deck = plan.paths.decks[member.levels[-1]]
        amounts = member.received(deck)
        head = acting(plan.weighing.tally(amounts, member.name, lambda each: each).sums("kN", 1))
        return bool(
            any(anchor(plan.model.rules, sums, member.name) for sums in (head, foot.loads))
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
