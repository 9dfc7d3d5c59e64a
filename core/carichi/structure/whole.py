"""The weight of the whole building, in kN: on the foundations, and by level for the earthquake."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.geometry.building import PLAN_AREA, Geometry
from carichi.geometry.plan.marks import Mark
from carichi.i18n import Text, _
from carichi.loads.combination import stated_factors
from carichi.loads.envelope import extreme
from carichi.loads.footprint import ANYWHERE, Footprint, evenly
from carichi.loads.rules import LoadRules
from carichi.project.building import Level, Structure
from carichi.project.entries import Entries
from carichi.project.model import Project
from carichi.project.seismic import LOCAL, SeismicChoices
from carichi.structure.model import LEFT_OUT, WEIGHT, load_model, read_by
from carichi.structure.plan.carried import plan_loads
from carichi.structure.plan.unplaced import unplaced_areas, unplaced_walls
from carichi.structure.takedown.doubts import shape_warnings
from carichi.structure.takedown.frame import frame_weight
from carichi.structure.takedown.heading import Acting, at, cases_of
from carichi.structure.takedown.outcome import Line, Takedown, takedown
from carichi.structure.takedown.stacks import Stacks, gap, snow_warnings
from carichi.structure.takedown.tally import Tally
from carichi.trace import Choice, Number, Quantity, Result, Status, Step, evaluate, total

FOUNDATION = Quantity("foundation", "N_r", _("Load on the foundations, characteristic"), "kN", 0)
FOUNDATION_ULS = Quantity("foundation_uls", "N_Ed", _("Load on the foundations, ULS"), "kN", 0)
SEISMIC_WEIGHT = Quantity("W", "W", _("Seismic weight"), "kN", 0)

_TOPOGRAPHY = f"{LOCAL}topography"
_HALF = Number(0.5)
_UNSHAKEN = Choice[Text](
    LEFT_OUT,
    _(
        "local drifts; the ground floor, which only the storey forces add, "
        "over a basement that sways"
    ),
    status=Status.DERIVED,
)


@dataclass(frozen=True)
class _Weighed:
    """A level's floors and frame, and the walls that stand on it, each with its area."""

    name: Text
    floors: list[tuple[tuple[Acting, ...], Step]]
    walls: list[tuple[tuple[Acting, ...], Step]]


@dataclass(frozen=True)
class BuildingWeights:
    """Each takedown is worked out when it is first wanted: most callers need only one."""

    _rules: LoadRules
    _levels: list[_Weighed]
    _warnings: list[Text]
    _left_out: Result

    @cached_property
    def foundations(self) -> Takedown:
        return _foundations(self._rules, self._levels, self._warnings, self._left_out)

    @cached_property
    def seismic(self) -> Takedown:
        areas = (area for level in self._levels[1:] for _loads, area in level.floors)
        doubts = [doubt for area in areas for doubt in area.warnings]
        return _seismic(self._rules, self._levels, [*doubts, *self._warnings])

    @cached_property
    def over_basement(self) -> Line:
        """Where the first storey stands for a basement: the seismic weight on it, as level 0."""
        return _seismic(self._rules, self._levels, [], buried=1).lines[-1]


def building_weights(edition: Edition, project: Project) -> BuildingWeights:
    """Raises InputError for a building with no storeys."""
    # What is typed in Sisma finds them cached. Only a ridge matters: the wind on
    # panels warns of it.
    ridge = Entries().changed(_TOPOGRAPHY, project.seismic.values.get(_TOPOGRAPHY))
    weighed = replace(project, seismic=SeismicChoices(values=ridge))
    return _building_weights(edition, read_by(edition, weighed))


@lru_cache(maxsize=12)
def _building_weights(edition: Edition, project: Project) -> BuildingWeights:
    building, geometry, model = project.building, Geometry(project), load_model(edition, project)
    numbered, stacks = list(enumerate(building.levels())), Stacks(model, WEIGHT)
    if building.plan:
        levels, warnings = _weigh_plan(edition, project)
    else:
        levels = [_weigh(geometry, stacks, index, level) for index, level in numbered]
        warnings = [*stacks.warnings, *shape_warnings(project)]
        if building.frame_weight is None and building.structure is not Structure.MASONRY:
            warnings.append(
                _("The weight of beams and columns is not included[[ until you enter it]].")
            )
    drawn = (key for _index, level in numbered for key in level.layout)
    has_walls = any(level.walls for _index, level in numbered) or (
        building.plan and any(key.startswith((Mark.WALL, Mark.BEARING)) for key in drawn)
    )
    if not building.is_open and not has_walls:
        warnings.append(_("The weight of walls is not included[[ until you add them]]."))
    warnings += snow_warnings(
        heading for loads, _area in levels[-1].floors for heading, _q in loads
    )
    return BuildingWeights(model.rules, levels, warnings, model.left_out(WEIGHT))


def _weigh_plan(edition: Edition, project: Project) -> tuple[list[_Weighed], list[Text]]:
    """Columns count among the walls. What is typed by its size is added to what is drawn."""
    building, levels = project.building, []
    try:
        plan = plan_loads(edition, project, WEIGHT)
    except InputError as error:
        blank = [(gap(error), Step(PLAN_AREA, error=error))]
        return [
            _Weighed(building.level_name(n), blank, []) for n in range(len(building.levels()))
        ], []
    weighing = plan.weighing
    for index, (deck, level) in enumerate(zip(plan.paths.decks, building.levels(), strict=True)):
        name = building.level_name(index)
        naming = at(name, str(index), str(index))
        floors = list(weighing.pieces(deck.laid, name, naming, on_ground=not index))
        walls = list(weighing.pieces(deck.standing, name, at(name, f"on_{index}", str(index))))
        for id, area in unplaced_areas(project, plan.layouts, index):
            floors.append(
                (
                    (
                        *weighing.stacks.loads(id, name, _everywhere(plan.geometry)),
                        *(weighing.frame if index else ()),
                    ),
                    area,
                )
            )
        for id, area in unplaced_walls(plan.geometry, index, level):
            walls.append((weighing.stacks.loads(id, name, wall=True), area))
        levels.append(_Weighed(name, floors, walls))
    return levels, [*weighing.stacks.warnings, *plan.warnings]


def _everywhere(geometry: Geometry) -> Footprint:
    """An uneven load counts for its mean over the plan."""
    plan = geometry.plan
    return Footprint(evenly(0, plan[0]), evenly(0, plan[1])) if plan else ANYWHERE


def _weigh(geometry: Geometry, stacks: Stacks, index: int, level: Level) -> _Weighed:
    building = geometry.project.building
    name = building.level_name(index)
    frame, everywhere = frame_weight(geometry.project) if index else (), _everywhere(geometry)
    floors = [
        ((*stacks.loads(part.floor, name, everywhere), *frame), area)
        for part, area in zip(level.areas, geometry.areas(index, level), strict=True)
    ]
    if index and not floors:
        floors = [(stacks.loads(None, name), geometry.plan_area)]
    walls = [
        (stacks.loads(wall.wall, name, wall=True), geometry.wall_area(index, part, wall))
        for part, wall in enumerate(level.walls)
    ]
    return _Weighed(name, floors, walls)


def _foundations(
    rules: LoadRules, levels: list[_Weighed], warnings: list[Text], left_out: Result
) -> Takedown:
    """Everything above the foundations, with no reduction of the imposed loads."""
    results: list[Result] = []
    whole, lines = Tally(), []
    for index, level in reversed(list(enumerate(levels))):
        tally = Tally()
        for loads, area in (*level.floors, *level.walls):
            tally.spread(loads, area)
            results.append(area)
        sums = tally.sums("kN", 0, at(level.name, str(index), str(index)))
        results += sums.values()
        lines.append(Line(level.name, sums, ()))
        whole.carry(sums)
    sums = whole.sums("kN", 0)
    combined = (
        extreme(rules.characteristic, cases_of(sums), FOUNDATION),
        extreme(rules.ultimate, cases_of(sums), FOUNDATION_ULS),
    )
    factors = stated_factors((rules.characteristic, rules.ultimate), cases_of(sums))
    lines.append(Line(_("Total"), sums, ()))
    results += [*sums.values(), *factors, *combined, left_out]
    return takedown(rules.edition, lines, results, warnings)


def _seismic(
    rules: LoadRules, levels: list[_Weighed], warnings: list[Text], buried: int = 0
) -> Takedown:
    """Each level above the ground takes half the walls below and above it."""
    results: list[Result] = []
    lines = []
    for index in range(len(levels) - 1, 0, -1):
        level, tally = levels[index], Tally()
        for loads, area in level.floors:
            tally.spread(loads, area)
        for loads, area in levels[index - 1].walls:
            tally.spread(loads, area, _HALF)
        # Gables and parapets have no level above to share with.
        share = (_HALF,) if index < len(levels) - 1 else ()
        for loads, area in level.walls:
            tally.spread(loads, area, *share)
        naming = at(levels[index - buried].name, str(index - buried), str(index - buried))
        sums = tally.sums("kN", 0, naming)
        weight = extreme(rules.masses, cases_of(sums), naming(SEISMIC_WEIGHT))
        results += [*sums.values(), weight]
        lines.append(Line(level.name, sums, (weight,)))
    weights = [line.combined[0] for line in lines]
    whole = evaluate(SEISMIC_WEIGHT, rules.masses.clause, lambda: total(weights))
    return takedown(rules.edition, lines, [*results, _UNSHAKEN, whole], warnings)
