"""The line load on a beam of the plan, or on a line of its foundation, in kN/m."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import accumulate, pairwise

from carichi.actions.imposed.quantities import INFLUENCE_AREA
from carichi.geometry.plan.grid import Edge, ends, place_key
from carichi.i18n import Text, _
from carichi.loads.combination import SNOWS, stated_factors
from carichi.loads.envelope import envelope
from carichi.loads.footprint import Footprint, Influence, just
from carichi.project.load_cases import ActionKind
from carichi.project.members import SPAN, TRIBUTARY_WIDTH
from carichi.structure.plan.amounts import Amounts, Item, Of, add, summed
from carichi.structure.plan.carried import PlanLoads, PlanMember
from carichi.structure.plan.framing import Run
from carichi.structure.plan.paths import wall_area
from carichi.structure.plan.strips import bay_strips, edge_breaks, strips_on
from carichi.structure.plan.supports import with_continuity
from carichi.structure.plan.weighing import permanent
from carichi.structure.takedown.beam import (
    END_NAMES,
    LINE_UNIT,
    alike,
    reaction_line,
    section_at,
    station_naming,
)
from carichi.structure.takedown.heading import Acting, Heading, Naming, Sums, at, cases_of
from carichi.structure.takedown.outcome import Line, Station, Takedown, takedown
from carichi.structure.takedown.reduction import Reducer
from carichi.structure.takedown.spanning import ENDS
from carichi.structure.takedown.tally import Tally, acting
from carichi.trace import Quantity, Result, Status, Step

_WALL = Quantity("wall_height", "h", _("Height of wall, net of openings"), "m")


def beam_takedown(plan: PlanLoads, member: PlanMember) -> Takedown:
    """It has the keys of a typed beam. What rests inside its span is among its `points`."""
    beam, rules = _Beam(plan, member), plan.model.rules
    sections = beam.sections()
    sums = acting(_worst(sections))
    results: list[Result] = [beam.span, *plan.weighing.weights, *sums.values()]
    warnings, settings = [], plan.model.project.building.plan
    if settings and settings.reduced and rules.area_reduction and beam.level:
        reducer = Reducer(rules.area_reduction, with_psi=True)
        sums = reducer.reduce(sums, beam.areas(sums), results)
        warnings = reducer.warnings()
    combined = envelope(rules.combinations, cases_of(sums), LINE_UNIT)
    results += [*stated_factors(rules.combinations, cases_of(sums)), *combined]
    points = tuple(beam.points(results))
    stations: list[Station] = []
    if points or not all(alike(loads, sections[0][1]) for _place, loads in sections):
        for number, (place, loads) in enumerate(sections):
            shown = {heading: step for heading, step in loads.items() if heading in sums}
            stations.append(section_at(rules, place, number, shown))
            results += [*shown.values(), *stations[-1].line.combined]
    reactions = tuple(beam.reactions(results))
    if plan.weighing.frame and any(heading.sense < 0 for heading in sums):
        warnings.append(
            _(
                "The building's weight of beams and columns holds the roof's beams down against "
                "the wind. [[Enter the sections|Their sections are not given]]: the uplift can be "
                "greater than shown."
            )
        )
    if points:
        warnings.append(
            _("{name} also carries point loads, which its line load leaves out.", name=member.name)
        )
    results.append(plan.model.left_out(plan.weighing.stacks.scope))
    warnings += [*plan.weighing.stacks.warnings, *plan.warnings]
    found = takedown(rules.edition, [Line(member.name, sums, tuple(combined))], results, warnings)
    found = replace(found, stations=tuple(stations), reactions=reactions, points=points)
    if not beam.is_inner:
        return found
    return with_continuity(plan, found, found.calculation.step(f"{rules.ultimate.key}_max"))


def _worst(sections: list[tuple[float, Sums]]) -> Sums:
    """Of each action, along the beam. A blank one could be the worst."""
    worst: Sums = {}
    for heading in sorted(
        {h: None for _place, sums in sections for h in sums}, key=lambda h: h.position
    ):
        steps = [sums[heading] for _place, sums in sections if heading in sums]
        blank = next((step for step in steps if step.error), None)
        step = blank or max(steps, key=lambda each: round(heading.sense * each.value, 6))
        worst[heading] = step.named(heading.quantity(LINE_UNIT, 2))
    return worst


class _Beam:
    def __init__(self, plan: PlanLoads, member: PlanMember) -> None:
        self._plan, self._name, self._run = plan, member.name, Run(member.edges)
        self.level = member.levels[0]
        self._deck, self._weighing = plan.paths.decks[self.level], plan.weighing
        self._grid, self._layout, self._axis = plan.layouts.grid, self._deck.layout, self._run.axis
        self._start = self._grid.at(self._run.nodes[0])[self._axis]
        length = sum(map(self._grid.length, member.edges))
        self.span = Step(SPAN, round(length, 6), status=Status.DERIVED)

    @property
    def is_inner(self) -> bool:
        return bool(self.level) and any(
            len(bay_strips(self._deck, edge)) == 2 for edge in self._run.edges
        )

    def sections(self) -> list[tuple[float, Sums]]:
        """Both sides of each place where a load changes its course, unless they are alike."""
        sections: list[tuple[float, Sums]] = []
        for edge in self._run.edges:
            for start, end in pairwise(self._breaks(edge)):
                for place, side in ((start, +1), (end, -1)):
                    distance = round(place - self._start, 6)
                    naming = station_naming(distance, len(sections))[1]
                    sums = self._tally(edge, place, side).sums(LINE_UNIT, 2, naming)
                    is_same = (
                        sections and sections[-1][0] == distance and alike(sections[-1][1], sums)
                    )
                    sections += [] if is_same else [(distance, sums)]
        return sections

    def areas(self, sums: Sums) -> dict[Heading, Step]:
        """Of influence, for each imposed load."""
        lines, areas = (
            summed(*(end for e in self._run.edges for end in self._deck.lines[e])),
            dict[Heading, float](),
        )
        for edge in self._run.edges:
            add(lines, self._deck.descending.get(edge, {}), -1)
        for item, area in lines.items():
            for heading, _load in (
                self._weighing.stacks.loads(item.id, self._name) if item.of is Of.FLOOR else ()
            ):
                areas[heading] = areas.get(heading, 0) + area
        quantity = replace(INFLUENCE_AREA, key="influence")
        # A load that comes down a wall is of other floors, and is not reduced here.
        is_plain = not any(edge in self._deck.descending for edge in self._run.edges)
        return {
            heading: Step(quantity, round(areas[heading], 6), status=Status.DERIVED)
            for heading in sums
            if is_plain and heading.kind.is_imposed and areas.get(heading, 0) > 0
        }

    def points(self, results: list[Result]) -> Iterator[Station]:
        places = accumulate(map(self._grid.length, self._run.edges))
        for place, node in zip(places, self._run.nodes[1:-1], strict=False):
            if amounts := self._deck.points.get(node):
                key = place_key(node)
                name = _("{place}, at {distance} m", place=key, distance=round(place, 2))
                yield Station(
                    place, self._line(amounts, name, at(name, key, key), results, anchored=False)
                )

    def reactions(self, results: list[Result]) -> Iterator[Line]:
        for end, amounts in enumerate(self._deck.reactions.get(self._run, ())):
            name = _(
                "{first}, {second}", first=END_NAMES[end], second=place_key(self._run.nodes[-end])
            )
            yield self._line(amounts, name, at(name, ENDS[end], "AB"[end]), results, anchored=True)

    def _line(
        self, amounts: Amounts, name: Text, naming: Naming, results: list[Result], *, anchored: bool
    ) -> Line:
        sums = acting(self._weighing.tally(amounts, self._name, naming).sums("kN", 2, naming))
        owner = self._name if anchored else None
        return reaction_line(self._plan.model.rules, owner, name, sums, naming, results)

    def _breaks(self, edge: Edge) -> list[float]:
        strips, stacks = [*strips_on(self._plan, self._deck, edge)], self._weighing.stacks
        floors = {each.floor for each in strips if not each.relieves}
        corners = [at for id in floors for at in stacks.breaks(id, self._axis, lambda _case: True)]
        return edge_breaks(self._deck, edge, strips, corners)

    def _tally(self, edge: Edge, place: float, side: int) -> Tally:
        tally, grid, deck, weighing = Tally(), self._grid, self._deck, self._weighing
        along, geometry = just(place, side), self._plan.geometry
        start, end = (grid.at(node)[self._axis] for node in ends(edge))
        for strip in strips_on(self._plan, deck, edge):
            loads = self._floor(strip.floor, along, strip.across)
            loads = permanent(loads) if strip.relieves else loads
            # Snow and wind on a bay that spans both ways are shared evenly along its edges.
            climate = [each for each in loads if each[0].kind in (*SNOWS, ActionKind.WIND)]
            steady = [each for each in loads if each[0].kind not in (*SNOWS, ActionKind.WIND)]
            tally.spread(steady, _width(strip.mark, strip.cut(min(place - start, end - place))))
            tally.spread(climate, _width(strip.mark, strip.width))
        length, wall = grid.length(edge), self._layout.walls.get(edge)
        above = self._plan.layouts.levels[self.level + 1 : self.level + 2]
        if edge in deck.descending:
            for loads, amount in weighing.pieces(
                add({}, deck.descending[edge], 1 / length), self._name, _per_metre
            ):
                tally.spread(loads, amount)
        elif wall and not any(edge in each.bearing for each in above):
            height = Step(
                _WALL,
                round(wall_area(deck, geometry, edge, wall) / length, 9),
                status=Status.DERIVED,
            )
            tally.spread(weighing.loads(Item(Of.WALL, wall.wall), self._name, {}), height)
        if self.level:
            tally.spread(weighing.section(Of.BEAM, self._layout.beams[edge]))
        return tally

    def _floor(self, id: str | None, along: Influence, across: Influence) -> tuple[Acting, ...]:
        footprint = Footprint.along(self._axis, along, across)
        return (
            *self._weighing.stacks.loads(id, self._name, footprint),
            *(self._weighing.frame if self.level else ()),
        )


def _width(mark: str, width: float) -> Step:
    return Step(TRIBUTARY_WIDTH.indexed("", mark), round(width, 9), status=Status.DERIVED)


def _per_metre(quantity: Quantity) -> Quantity:
    return quantity.indexed(quantity.key, "m")
