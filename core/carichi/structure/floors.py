"""The load analysis of a floor, roof, stair, balcony or wall, in kN/m² on plan."""

from dataclasses import dataclass, replace
from functools import cached_property

from carichi.actions.common.rulebook import Topic
from carichi.actions.snow.quantities import MU1, heaviest, heaviest_by_slope
from carichi.actions.weights.layers import LayerWeight
from carichi.actions.weights.stack_loads import (
    StackLoads,
    stack_loads,
)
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
from carichi.project.roof import Roof, RoofForm
from carichi.project.stacks import Stack, StackKind
from carichi.trace import (
    Calculation,
    Finding,
    Quantity,
    Step,
    Term,
    cos,
    evaluate,
)

_LOAD = "kN/m²"
SNOW = Quantity("qs", "q_s", _("Snow"), _LOAD)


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
    outdoors = None
    if stack.kind is StackKind.ROOF or (stack.snowed_on and stack.kind is not StackKind.WALL):
        building = project.building
        shell = Building(building.length, building.width, roof=building.roof)
        outdoors = Project(
            site=project.site, building=shell, snow=project.snow, assumptions=project.assumptions
        )
    rules = edition.loads(project)
    floor = _analyse(edition, rules, stack, stack_loads(rules, project, stack), outdoors)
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


def _analyse(
    edition: Edition,
    rules: LoadRules,
    stack: Stack,
    own: StackLoads,
    outdoors: Project | None,
) -> Floor:
    pitch, results = own.pitch, [*own.results]
    cases = [
        Case(load.case.kind, load.value, load.case.psi, mass=load.case.mass) for load in own.loads
    ]
    if outdoors:
        surface = stack.id if own.loads[-1].case.excludes_snow else ""
        cases[-1] = replace(cases[-1], surface=surface)
        cases.append(snow := replace(_snow(edition, rules, stack, outdoors), surface=surface))
        results += [snow.effect, *snow.coefficients]
    if pitch and pitch.content != 0:
        loads = [*own.weights, *(case.effect for case in cases if case.is_variable)]
        results += [_on_slope(load, pitch) for load in loads]
    return Floor(rules, stack, own.layers, tuple(cases), Calculation(edition.key, tuple(results)))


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
