"""The axial load on a column or a bearing wall at the foot of each storey, in kN."""

from collections import Counter

from carichi.actions.imposed.quantities import STOREYS
from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.geometry.building import Geometry
from carichi.i18n import Text, _, verbatim
from carichi.loads.combination import stated_factors
from carichi.loads.envelope import extreme
from carichi.loads.rules import Ranking
from carichi.project import members as q
from carichi.project.load_cases import ActionKind
from carichi.project.members import Member, MemberKind
from carichi.project.model import Project
from carichi.project.stacks import StackKind
from carichi.structure.takedown.outcome import Line, Takedown, takedown
from carichi.structure.takedown.reduction import Reducer, reduce_by_rank
from carichi.structure.takedown.tally import (
    Heading,
    Load,
    Stacks,
    Tally,
    at,
    cases_of,
    gap,
    snow_warnings,
)
from carichi.trace import Quantity, Result, Step, evaluate, given, total

N_ULS = Quantity("N_uls", "N_Ed", _("Axial load, ULS"), "kN", 1)
N_CHARACTERISTIC = Quantity("N_characteristic", "N_r", _("Axial load, characteristic"), "kN", 1)
N_ALLOWABLE = Quantity("N_allowable", "N_ta", _("Axial load, allowable stresses"), "kN", 1)
PER_METRE = Quantity("n_uls", "n_Ed", _("Load per metre of wall, ULS"), "kN/m", 1)
_REDUCIBLE = Quantity("reducible", "ΔQ", _("Reducible load of the floor above"), "kN", 1)

_G1 = Heading(ActionKind.G1)
_Carried = tuple[Heading, Step, Step]
"""A load per m² and its area."""


def support_loads(edition: Edition, project: Project, member: Member) -> Takedown:
    """Raises InputError for a building with no storeys."""
    project.building.levels()
    support, rules = _Support(edition, project, member), edition.loads(project)
    kinds = {N_ULS: rules.ultimate, N_CHARACTERISTIC: rules.characteristic}
    if rules.allowable:
        kinds[N_ALLOWABLE] = rules.allowable
    reduction = rules.storey_reduction if member.reduced else None
    reducer = Reducer(reduction) if callable(reduction) else None
    results: list[Result] = []
    lines: list[Line] = []
    floors: list[Step] = []
    above: dict[Heading, Step] = {}
    loaded: Counter[Heading] = Counter()
    for storey in reversed(range(len(project.building.storeys))):
        tally = Tally()
        tally.carry(above)
        imposed = support.add_storey(tally, storey)
        name = project.building.level_name(storey)
        naming = at(name, str(storey), str(storey))
        sums = above = tally.sums("kN", 1, naming)
        results += sums.values()
        if reducer:
            loaded.update({heading for heading, _load, area in imposed if area.content != 0})
            counts = {heading: Step(STOREYS, loaded[heading]) for heading in loaded}
            sums = reducer.reduce(sums, counts, results)
        elif isinstance(reduction, Ranking):
            floors.append(_reducible(naming(_REDUCIBLE), reduction, imposed))
            results.append(floors[-1])
            sums = reduce_by_rank(reduction, sums, floors, naming, results)
        combined = tuple(
            extreme(kind, cases_of(sums), naming(quantity) if storey else quantity)
            for quantity, kind in kinds.items()
        )
        results += combined
        lines.append(Line(name, sums, combined))
    if member.kind is MemberKind.WALL:
        results.append(evaluate(PER_METRE, "", lambda: lines[-1].combined[0] / support.length))
    warnings = [*support.stacks.warnings, *(reducer.warnings() if reducer else ())]
    warnings += [*support.omissions(), *snow_warnings(lines[0].loads)]
    factors = stated_factors(kinds.values(), cases_of(above))
    return takedown(edition.key, lines, [*support.inputs, *factors, *results], warnings)


def _reducible(quantity: Quantity, ranking: Ranking, imposed: list[_Carried]) -> Step:
    carried = [(load, area) for heading, load, area in imposed if heading.kind in ranking.kinds]
    return evaluate(quantity, "", lambda: total(load * area for load, area in carried))


class _Support:
    """What one member takes from each storey."""

    def __init__(self, edition: Edition, project: Project, member: Member) -> None:
        self._member, self._building = member, project.building
        self._levels = project.building.levels()
        self._geometry = Geometry(project)
        self._name = verbatim(member.name or member.kind.label)
        self.stacks = Stacks(edition, project)
        self._floors = {each.id for each in project.stacks if each.kind is not StackKind.WALL}
        self._areas = [
            given(q.TRIBUTARY_AREA.indexed(f"tributary_{number}", str(number)), share.tributary)
            for number, share in enumerate(member.shares, 1)
        ]
        self._own = given(q.OWN_WEIGHT, member.own_weight)
        self._beams = given(q.BEAMS_WEIGHT, member.beams_weight)
        self.length = given(q.CARRIED_LENGTH, member.wall_length)
        self._is_wall = member.kind is MemberKind.WALL
        self.inputs = [*self._areas, self._beams]
        self.inputs += [] if self._is_wall else [self._own]
        self.inputs += [self.length] if self._is_wall or member.wall else []

    def add_storey(self, tally: Tally, storey: int) -> list[_Carried]:
        """The level over a storey, and the member's own stretch. Returns its imposed loads."""
        heights, level = self._geometry.storey_heights, storey + 1
        imposed: list[_Carried] = []
        for share, area in zip(self._member.shares, self._areas, strict=True):
            loads = self._floor(share.floor, level)
            tally.spread(loads, area)
            imposed += [(heading, load, area) for heading, load in loads if heading.kind.is_imposed]
        if self._beams.content != 0:
            tally.spread([(_G1, self._beams)])
        if self._is_wall:
            tally.spread(self._wall(), self.length, heights[storey])
            return imposed
        tally.spread([(_G1, self._own)], heights[storey])
        # An infill wall stands on the beams at its foot; the ground floor's, on the foundations.
        if self._member.wall and level < len(heights):
            tally.spread(self._wall(), self.length, heights[level])
        return imposed

    def omissions(self) -> list[Text]:
        """The floors that it finds on no level, and the levels on which it finds no floor."""
        shares, indices = self._member.shares, range(1, len(self._levels))
        if not shares:
            return [_("{name} carries no floor.", name=self._name)]
        found = [[bool(self._floor(share.floor, index)) for share in shares] for index in indices]
        return [
            *(
                _("{id} is on no level above the ground, so it adds no load.", id=share.floor or "")
                for number, share in enumerate(shares)
                if not any(level[number] for level in found)
            ),
            *(
                _(
                    "{level}: {name} carries none of its floors.",
                    level=self._building.level_name(index),
                    name=self._name,
                )
                for index, level in zip(indices, found, strict=True)
                if not any(level)
            ),
        ]

    def _wall(self) -> tuple[Load, ...]:
        return self.stacks.loads(self._member.wall, self._name, wall=True)

    def _floor(self, id: str | None, index: int) -> tuple[Load, ...]:
        level, where = self._levels[index], self._building.level_name(index)
        if id is not None:
            here = {area.floor for area in level.areas}
            if id not in self._floors:
                return self.stacks.loads(id, self._name)
            if id in here:
                return self.stacks.loads(id, where)
            # A floor that is yet to be chosen could be this one.
            return () if here and here <= self._floors else self.stacks.loads(None, where)
        try:
            return self.stacks.loads(self._geometry.main_area(index, level).floor, where)
        except InputError as error:
            return gap(error)
