"""The load analysis of a floor, roof, stair, balcony or wall, in kN/m² on plan."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from carichi.actions.common.rulebook import Topic
from carichi.actions.imposed.quantities import PARTITION_WEIGHT
from carichi.actions.snow.quantities import MU1, heaviest, heaviest_by_slope
from carichi.actions.weights.layers import LayerWeight, layer_weights
from carichi.actions.wind.building.analysis import building_wind
from carichi.actions.wind.building.roof_cases import RoofWind, roof_wind
from carichi.editions.edition import Edition
from carichi.errors import InputError, MissingInputError
from carichi.i18n import Text, _
from carichi.loads.combination import Case, stated_factors
from carichi.loads.envelope import envelope
from carichi.loads.rules import LoadRules
from carichi.project.building import Building
from carichi.project.load_cases import ActionKind
from carichi.project.model import Project
from carichi.project.roof import PITCH, Roof, RoofForm
from carichi.project.stacks import PARTITION_HEIGHT, OwnMaterial, Permanent, Stack, StackKind
from carichi.trace import (
    Calculation,
    Expression,
    Finding,
    Limits,
    Quantity,
    Result,
    Status,
    Step,
    Term,
    cos,
    evaluate,
    given,
    total,
)

_LOAD = "kN/m²"
G1 = Quantity("G1", "G_1", _("Structural weight"), _LOAD)
G2 = Quantity("G2", "G_2", _("Non-structural weight"), _LOAD)
G2_DEFINED = Quantity("G2_defined", "G_2d", _("Non-structural weight, well defined"), _LOAD)
SNOW = Quantity("qs", "q_s", _("Snow"), _LOAD)
SLOPE = replace(PITCH, limits=Limits(0, 85, _("Anything steeper is a wall.")))


@dataclass(frozen=True)
class Floor:
    """`cases` are its loads for the combinations; `analysis` shows how they come about."""

    rules: LoadRules
    stack: Stack
    layers: tuple[LayerWeight, ...]
    cases: tuple[Case, ...]
    analysis: Calculation

    @cached_property
    def combinations(self) -> Calculation:
        kinds = self.rules.combinations
        steps = (*stated_factors(kinds, self.cases), *envelope(kinds, self.cases, _LOAD))
        return Calculation(self.rules.edition, steps)

    @property
    def uplift(self) -> Step | None:
        """The least ultimate load, if the wind outweighs the floor."""
        least = self.combinations.step(f"{self.rules.ultimate.key}_min")
        return least if not least.error and least.value < 0 else None


def stack_named(project: Project, id: str | None, *, wall: bool) -> Stack:
    """Raises where there is none, or it is not of the kind that its place needs."""
    for stack in project.stacks:
        if stack.id == id and (stack.kind is StackKind.WALL) == wall:
            return stack
    needed = _("A type of wall must be chosen.") if wall else _("A type of floor must be chosen.")
    raise MissingInputError("wall" if wall else "floor", needed)


def analyse(edition: Edition, project: Project, stack: Stack, *, wind: bool = True) -> Floor:
    """A roof takes the `wind` on the building, unless only its gravity loads are wanted."""
    partition_wall = None
    if stack.partition_wall:
        walls = (each for each in project.stacks if each.kind is StackKind.WALL)
        partition_wall = next((each for each in walls if each.id == stack.partition_wall), None)
    # Only what the stack depends on is passed on, so that other edits find its analysis cached.
    outdoors = None
    if stack.kind is StackKind.ROOF or (stack.snowed_on and stack.kind is not StackKind.WALL):
        building = project.building
        shell = Building(building.length, building.width, roof=building.roof)
        outdoors = Project(
            site=project.site, building=shell, snow=project.snow, assumptions=project.assumptions
        )
    floor = _analyse(
        edition, edition.loads(project), stack, project.materials, partition_wall, outdoors
    )
    if not wind or stack.kind is not StackKind.ROOF or not project.building.storeys:
        return floor
    return _with_wind(floor, roof_wind(floor.rules, building_wind(edition, project)))


def _with_wind(floor: Floor, wind: RoofWind) -> Floor:
    first, *results = floor.analysis
    first = replace(first, warnings=(*first.warnings, *wind.warnings))
    if wind.cases and floor.stack.pitch is not None:
        first = first.warning(_("This roof has its own pitch, but the wind of the main roof."))
    results += [case.effect for case in wind.cases]
    results += wind.cases[0].coefficients if wind.cases else ()
    analysis = replace(floor.analysis, results=(first, *results))
    return replace(floor, cases=(*floor.cases, *wind.cases), analysis=analysis)


@lru_cache(maxsize=512)
def _analyse(
    edition: Edition,
    rules: LoadRules,
    stack: Stack,
    materials: tuple[OwnMaterial, ...],
    partition_wall: Stack | None,
    outdoors: Project | None,
) -> Floor:
    layers = layer_weights(stack.layers, materials)
    results: list[Result] = [layer.weight for layer in layers]
    pitch = _pitch(stack, outdoors)
    results += [pitch] if pitch else []
    spread = None
    if stack.kind is StackKind.FLOOR and (stack.partitions is not None or stack.partition_wall):
        per_metre = _partition_weight(stack, partition_wall, materials)
        *sizes, spread = rules.partitions(per_metre, stack)
        results += [per_metre, *sizes, spread]

    g1 = _permanent(G1, rules.weight_clauses[0], layers, Permanent.G1, pitch)
    g2 = _permanent(G2, rules.weight_clauses[1], layers, Permanent.G2, pitch, spread)
    results += [g1, g2]
    cases = [Case(ActionKind.G1, g1), Case(ActionKind.G2, g2)]
    if stack.g2_defined and rules.defines_g2:
        # Partitions can be moved, so they keep the factors of G2.
        defined = _permanent(G2_DEFINED, "Tab. 2.6.I", layers, Permanent.G2, pitch)
        results.append(defined)
        cases[1:] = [Case(ActionKind.G2_DEFINED, defined)]
        cases += [Case(ActionKind.G2, spread)] if spread else []
    if stack.kind is not StackKind.WALL:
        imposed = rules.imposed(stack)
        psi = rules.psi(imposed.kind, imposed.qk.quantity, (stack.psi0, stack.psi1, stack.psi2))
        surface = stack.id if outdoors and imposed.excludes_snow else ""
        cases.append(Case(imposed.kind, imposed.qk, psi, surface=surface, mass=imposed.mass))
        results += [*imposed.results, *cases[-1].coefficients]
        if outdoors:
            cases.append(snow := replace(_snow(edition, rules, stack, outdoors), surface=surface))
            results += [snow.effect, *snow.coefficients]
    if pitch and pitch.content != 0:
        loads = [g1, g2, *(case.effect for case in cases if case.is_variable)]
        results += [_on_slope(load, pitch) for load in loads]
    return Floor(rules, stack, layers, tuple(cases), Calculation(edition.key, tuple(results)))


def _pitch(stack: Stack, outdoors: Project | None) -> Step | None:
    if stack.kind is StackKind.STAIR:
        return Step(SLOPE, 0.0, status=Status.USER).overridden(stack.pitch)
    if stack.kind is not StackKind.ROOF or outdoors is None:
        return None

    def steepest() -> Finding[Term]:
        degrees = SLOPE.read(max(each.value for each in outdoors.building.roof.pitches()))
        return Finding(degrees, _("That of the building's roof; of two slopes, the steeper."))

    return evaluate(SLOPE, "", steepest).overridden(stack.pitch)


def _permanent(
    quantity: Quantity,
    clause: str,
    layers: tuple[LayerWeight, ...],
    group: Permanent,
    pitch: Step | None,
    partitions: Step | None = None,
) -> Step:
    def formula() -> Term:
        if not layers:
            raise MissingInputError("layers", _("At least one layer is needed."))
        own = [each for each in layers if each.layer.group is group]
        terms: list[Expression] = [each.weight for each in own]
        sloped = [each.weight for each in own if not each.layer.on_plan]
        if pitch and sloped and pitch.value:
            level = [each.weight for each in own if each.layer.on_plan]
            terms = [total(sloped) / cos(pitch), *level]
        return total([*terms, partitions] if partitions else terms)

    return evaluate(quantity, clause, formula)


def _partition_weight(stack: Stack, wall: Stack | None, materials: tuple[OwnMaterial, ...]) -> Step:
    def formula() -> Finding[Term]:
        if wall is None or not wall.layers:
            raise MissingInputError("wall", _("A type of wall must be chosen."))
        layers = [each.weight for each in layer_weights(wall.layers, materials)]
        per_area = total(layers)
        weight = Step(G2.indexed("", wall.id), per_area.value, formula=per_area)
        doubts = tuple(doubt for layer in layers for doubt in layer.warnings)
        return Finding(weight * given(PARTITION_HEIGHT, stack.partition_height), wall.title, doubts)

    return evaluate(PARTITION_WEIGHT, "", formula).overridden(stack.partitions)


def _snow(edition: Edition, rules: LoadRules, stack: Stack, outdoors: Project) -> Case:
    """The heaviest load on any slope, in any case."""
    note = None
    if stack.kind is not StackKind.ROOF or stack.pitch is not None:
        # On a part with its own pitch nothing says that the snow is free to slide off.
        note = _("As on a flat roof, with no drift.")
        building = outdoors.building if stack.kind is StackKind.ROOF else Building()
        level = replace(building, roof=Roof(RoofForm.FLAT))
        unshaped = outdoors.assumptions.changed(f"{edition.key}-{MU1.key}", None)
        choices = replace(outdoors.snow, mu1=None)
        outdoors = replace(outdoors, building=level, snow=choices, assumptions=unshaped)
    snow = edition.calculate(Topic.SNOW, outdoors)

    def worst() -> Finding[Term]:
        load = heaviest(heaviest_by_slope(snow))
        return Finding(load.formula or load, note, snow.warnings, clause=load.clause)

    load = evaluate(SNOW, "", worst)
    try:
        kind = rules.snow_kind(snow.step("altitude").value)
    except InputError as error:
        kind, load = ActionKind.SNOW, Step(SNOW, error=error)
    return Case(kind, load, rules.psi(kind, SNOW, (None, None, None)), mass=rules.snow_mass)


def _on_slope(load: Step, pitch: Step) -> Step:
    label: Text = _("{name}, per m² of slope", name=load.quantity.label)
    quantity = load.quantity.indexed(f"{load.key}_slope", "f", label)
    return evaluate(quantity, "", lambda: load * cos(pitch))
