"""The gravity loads on every member of one state, by which the states are compared."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial

from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.loads.combination import Combination
from carichi.loads.envelope import extreme
from carichi.loads.rules import LoadRules
from carichi.project.load_cases import ActionKind
from carichi.project.model import Project
from carichi.structure.plan.carried import PlanMember, Role, plan_loads
from carichi.structure.plan.schedule import Schedule
from carichi.structure.takedown.beam import LINE_UNIT, beam_loads
from carichi.structure.takedown.budget import beyond_the_limit, members_at_once
from carichi.structure.takedown.heading import Sums, cases_of
from carichi.structure.takedown.outcome import Takedown
from carichi.structure.takedown.stacks import gap
from carichi.structure.takedown.support import support_loads
from carichi.trace import Quantity, Step

_LINE = Quantity("", "q", _("Load"), LINE_UNIT, 2)
_FORCE = Quantity("", "N", _("Load"), "kN", 1)


@dataclass(frozen=True, eq=False)
class Measure:
    """The loads at one `place` of a member; at its usual one, that has no name."""

    rules: LoadRules
    quantity: Quantity
    loads: Sums
    place: Text | None = None

    @cached_property
    def service(self) -> Step:
        return unfactored(self.rules, self.loads, self.quantity)

    @cached_property
    def ultimate(self) -> Step:
        return _gravity(self.rules.ultimate, self.loads, self.quantity)


Measures = dict[str, Measure]
"""The usual place comes first: along a beam, or at the foot of a column."""


def unfactored(rules: LoadRules, loads: Sums, quantity: Quantity) -> Step:
    return _gravity(rules.allowable or rules.characteristic, loads, quantity)


def _gravity(kind: Combination, loads: Sums, quantity: Quantity) -> Step:
    weights = {key: step for key, step in loads.items() if key.kind is not ActionKind.WIND}
    return extreme(kind, cases_of(weights), quantity)


class MemberLoads:
    """Each member is worked out when it is first wanted."""

    def __init__(self, edition: Edition, project: Project) -> None:
        self._edition, self._project, self._rules = edition, project, edition.loads(project)
        self._found: dict[int | str, Measures] = {}
        self._most = members_at_once(project)

    def typed(self, index: int) -> Measures:
        """Blank for one beyond those that are worked out at once."""
        if index >= self._most:
            return {"": Measure(self._rules, _FORCE, dict(gap(beyond_the_limit())))}
        member = self._project.members[index]
        work = beam_loads if member.kind.is_beam else support_loads
        takedown = partial(work, self._edition, self._project, member)
        return self._measures(index, takedown, is_beam=member.kind.is_beam)

    def drawn(self, key: str) -> Measures:
        """Empty for one that this state lacks."""
        if key not in self.on_plan or self._schedule is None:
            return {}
        member = self.on_plan[key]
        is_beam = member.role in (Role.BEAM, Role.FOOTING)
        return self._measures(key, partial(self._schedule.takedown, member), is_beam=is_beam)

    @cached_property
    def on_plan(self) -> dict[str, PlanMember]:
        if self._schedule is None:
            return {}
        plan = self._schedule.plan
        levels = reversed(range(len(plan.layouts.levels)))
        beams = (beam for level in levels for beam in plan.beams(level))
        return {each.key: each for each in (*plan.supports, *beams)}

    @cached_property
    def _schedule(self) -> Schedule | None:
        """The foundations say what a plan lacks."""
        try:
            return Schedule(plan_loads(self._edition, self._project))
        except InputError:
            return None

    def _measures(self, key: int | str, work: Callable[[], Takedown], *, is_beam: bool) -> Measures:
        if key not in self._found:
            places = self._of_beam if is_beam else self._of_support
            try:
                self._found[key] = dict(places(work()))
            except InputError:
                self._found[key] = {}
        return self._found[key]

    def _of_beam(self, found: Takedown) -> Iterator[tuple[str, Measure]]:
        """The reactions show what the greatest line load hides: a point load, or a lesser part."""
        yield "", Measure(self._rules, _LINE, found.lines[0].loads)
        for key, end in (("start", 0), ("end", -1)) if found.reactions else ():
            yield key, Measure(self._rules, _FORCE, found.reactions[end].loads, _("reaction"))

    def _of_support(self, found: Takedown) -> Iterator[tuple[str, Measure]]:
        for storey, line in enumerate(reversed(found.lines)):
            place = line.name if storey else None
            yield str(storey), Measure(self._rules, _FORCE, line.loads, place)


@lru_cache(maxsize=6)
def member_loads(edition: Edition, project: Project) -> MemberLoads:
    return MemberLoads(edition, project)
