"""The load analysis of a floor, roof, stair, balcony or wall, in kN/m² on plan."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from carichi.actions.snow.loads import LAYOUTS
from carichi.actions.snow.quantities import SNOW
from carichi.actions.weights.layers import LayerWeight
from carichi.actions.weights.stack_loads import StackLoads
from carichi.actions.wind.building.analysis import ROOF_PRESSURE, ROOF_SUCTION
from carichi.editions.edition import Edition
from carichi.errors import MissingInputError
from carichi.i18n import Text, _
from carichi.loads.combination import SNOWS, Case, stated_factors
from carichi.loads.envelope import bound, envelope, extreme
from carichi.loads.footprint import extreme_value
from carichi.loads.model import Load, Reach
from carichi.loads.rules import LoadRules
from carichi.project.load_cases import ActionKind, Relation
from carichi.project.model import Project
from carichi.project.stacks import Stack, StackKind
from carichi.structure.model import Scope, load_model
from carichi.trace import Calculation, Finding, Quantity, Result, Step, cos, evaluate

_LOAD = "kN/m²"
DRIFT = Quantity("qs_drift", "q_s,max", _("Snow, at the peak of a drift"), _LOAD)
_LOCAL = {
    Reach.PURLINS: (
        Quantity("purlin_suction", "p_loc,A", _("Local suction on purlins"), _LOAD),
        Quantity("uls_min_purlins", "F_min,A", _("Least ULS load on purlins"), _LOAD),
    ),
    Reach.FIXINGS: (
        Quantity("fixing_suction", "p_loc,1", _("Local suction on sheeting, 1 m²"), _LOAD),
        Quantity("uls_min_fixings", "F_min,1", _("Least ULS load on sheeting, 1 m²"), _LOAD),
    ),
}


@dataclass(frozen=True)
class Floor:
    """`cases` are the worst of each action, wherever that lies; `analysis` shows their origin."""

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

    @cached_property
    def service(self) -> Step:
        """The greatest unfactored load: that of an allowable-stress design, where there is one."""
        return bound(self.rules.allowable or self.rules.characteristic, self.cases, +1, _LOAD)

    @cached_property
    def ultimate(self) -> Step:
        return bound(self.rules.ultimate, self.cases, +1, _LOAD)

    @cached_property
    def uplift(self) -> Step | None:
        """The least ultimate load, if the wind outweighs the floor."""
        least = bound(self.rules.ultimate, self.cases, -1, _LOAD)
        return least if not least.error and least.value < 0 else None

    @property
    def lifting(self) -> Text | None:
        if not self.uplift:
            return None
        return _(
            "The wind can lift {name}: its least ultimate load is upwards.", name=self.stack.title
        )


def stack_named(project: Project, id: str | None, *, wall: bool) -> Stack:
    """Raises where there is none, or it is not of the kind that its place needs."""
    for stack in project.stacks:
        if stack.id == id and (stack.kind is StackKind.WALL) == wall:
            return stack
    needed = (
        _("[[A type of wall must be chosen|The type of wall is missing]].")
        if wall
        else _("[[A type of floor must be chosen|The type of floor is missing]].")
    )
    raise MissingInputError("wall" if wall else "floor", needed)


def analyse(edition: Edition, project: Project, stack: Stack, *, wind: bool = True) -> Floor:
    """A roof takes the `wind` on the building, unless only its gravity loads are wanted."""
    model, scope = load_model(edition, project), Scope(Reach.MEMBERS, wind)
    loads = tuple(load for each in model.on(stack, scope).values() for load in each)
    caveats = tuple(model.caveats(stack, scope))
    return _analyse(model.rules, stack, model.own(stack), loads, caveats)


@lru_cache(maxsize=1024)
def _analyse(
    rules: LoadRules,
    stack: Stack,
    own: StackLoads,
    loads: tuple[Load, ...],
    caveats: tuple[Text, ...],
) -> Floor:
    surface = stack.id if shuns_snow(loads) else ""
    snow = [each for each in loads if each.case.kind in SNOWS]
    # A force off centre is no pressure on any one spot.
    wind = [x for x in loads if x.case.kind is ActionKind.WIND and x.case.off_centre is None]
    steady = [each for each in loads if each.case.kind not in (*SNOWS, ActionKind.WIND)]
    cases = [_case(each, each.value, surface * each.case.excludes_snow) for each in steady]
    results: list[Result] = [*own.results]
    for each in (load for load in steady if load not in own.loads):
        results += [each.value, *(each.case.psi or ())]
    if snow:
        lying = [_case(snow[0], each, surface) for each in _snow(snow)]
        results += [*(case.effect for case in lying), *lying[0].coefficients]
        cases += lying
    if own.pitch and own.pitch.content != 0:
        acting = [*own.weights, *(case.effect for case in cases if case.is_variable)]
        results += [_on_slope(load, own.pitch) for load in acting]
    if blowing := [_case(wind[0], each) for each in _wind(wind)]:
        results += [*(case.effect for case in blowing), *blowing[0].coefficients]
    results[0] = replace(results[0], warnings=(*results[0].warnings, *caveats))
    analysis = Calculation(rules.edition, tuple(results))
    return Floor(rules, stack, own.layers, (*cases, *blowing), analysis)


def shuns_snow(loads: Iterable[Load]) -> bool:
    """Whether snow lies on a floor whose imposed load is never added to it."""
    cases = [load.case for load in loads]
    return any(case.excludes_snow for case in cases) and any(case.kind in SNOWS for case in cases)


def _case(load: Load, effect: Step, surface: str = "") -> Case:
    case = load.case
    relation = Relation.JOINT if case.kind.is_imposed else Relation.SEPARATE
    return Case(case.kind, effect, case.psi, relation, surface, case.mass)


def _worst(quantity: Quantity, loads: list[Load], sign: int) -> Step:
    """The ordinate that governs, with its own formula."""
    step = extreme_value(loads, sign)
    if step.error:
        return Step(quantity, error=step.error)
    case = next(x.case for x in loads if step is x.value or (x.ramp and step is x.ramp.to))
    note = step.note if case.key in LAYOUTS or case.kind is ActionKind.WIND else case.name
    found = Finding(step.formula or step, note, status=step.status if step.formula else None)
    return evaluate(quantity, step.clause, lambda: found)


def _snow(loads: list[Load]) -> list[Step]:
    """The heaviest on any slope, then any drift that is heavier still."""
    even = _worst(SNOW, [each for each in loads if each.case.key in LAYOUTS], +1)
    drifts = [each for each in loads if each.case.key not in LAYOUTS]
    if even.error or not drifts:
        return [even]
    peak = _worst(DRIFT, drifts, +1)
    return [even, peak] if peak.error or peak.value > even.value else [even]


def _wind(loads: list[Load]) -> list[Step]:
    ends = ((ROOF_SUCTION, -1), (ROOF_PRESSURE, +1)) if loads else ()
    worst = ((_worst(quantity, loads, sign), sign) for quantity, sign in ends)
    return [step for step, sign in worst if step.error or sign * step.value > 0]


def _on_slope(load: Step, pitch: Step) -> Step:
    label: Text = _("{name}, per m² of slope", name=load.quantity.label)
    quantity = load.quantity.indexed(f"{load.key}_slope", "f", label)
    return evaluate(quantity, "", lambda: load * cos(pitch))


def cladding(edition: Edition, project: Project, stack: Stack) -> Calculation:
    """The least ultimate load under the wind's local peaks. It is empty for all but a roof."""
    model, results = load_model(edition, project), list[Step]()
    weights = analyse(edition, project, stack, wind=False).cases
    for reach, (suction, quantity) in _LOCAL.items():
        on_stack = model.on(stack, Scope(reach))
        if local := [x for case, loads in on_stack.items() if case.reach is reach for x in loads]:
            peak = _case(local[0], _worst(suction, local, -1))
            results += [peak.effect, extreme(model.rules.ultimate, [*weights, peak], quantity, -1)]
    if results and not results[-1].error and results[-1].value < 0:
        results[-1] = results[-1].warning(
            _(
                "At its edges the wind can lift the purlins or the sheeting of {name}: "
                "they must be fixed against it.",
                name=stack.title,
            )
        )
    return Calculation(edition.key, tuple(results))
