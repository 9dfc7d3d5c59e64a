"""A stack's own loads: its weights, its partitions and the imposed load of its use."""

from dataclasses import dataclass, replace
from functools import lru_cache

from carichi.actions.imposed.quantities import CATEGORY
from carichi.actions.weights.layers import LayerWeight, layer_weights
from carichi.actions.weights.partitions import lacking_partitions, partition_steps
from carichi.errors import MissingInputError
from carichi.i18n import _
from carichi.loads.model import Load, ModelCase
from carichi.loads.rules import Imposed, LoadRules
from carichi.project.load_cases import ActionKind
from carichi.project.model import Project
from carichi.project.roof import PITCH, Roof
from carichi.project.stacks import OwnMaterial, Permanent, Stack, StackKind
from carichi.trace import (
    Expression,
    Finding,
    Limits,
    Quantity,
    Result,
    Step,
    Term,
    cos,
    evaluate,
    total,
)

_LOAD = "kN/m²"
G1 = Quantity("G1", "G_1", _("Structural weight"), _LOAD)
G2 = Quantity("G2", "G_2", _("Non-structural weight"), _LOAD)
G2_DEFINED = Quantity("G2_defined", "G_2d", _("Non-structural weight, well defined"), _LOAD)
SLOPE = replace(PITCH, limits=Limits(0, 85, _("Anything steeper is a wall.")))
STRUCTURAL = ModelCase("G1", ActionKind.G1, G1.label)
NON_STRUCTURAL = ModelCase("G2", ActionKind.G2, G2.label)
WELL_DEFINED = ModelCase("G2D", ActionKind.G2_DEFINED, G2_DEFINED.label)


@dataclass(frozen=True, eq=False)
class StackLoads:
    """`results` show how the `loads` come about. `pitch` is that of a roof or a stair."""

    layers: tuple[LayerWeight, ...]
    pitch: Step | None
    weights: tuple[Step, Step]
    loads: tuple[Load, ...]
    results: tuple[Result, ...]


def stack_loads(
    rules: LoadRules, project: Project, stack: Stack, carried: tuple[Step, ...] = ()
) -> StackLoads:
    """The weights that it has `carried` are on plan, and join its G2."""
    walls = (each for each in project.stacks if each.kind is StackKind.WALL)
    partition_wall = next((each for each in walls if each.id == stack.partition_wall), None)
    roof = project.building.roof if stack.kind is StackKind.ROOF else None
    # Only what the stack depends on is passed on, so that other edits find its loads cached.
    return _stack_loads(rules, stack, project.materials, partition_wall, roof, carried)


@lru_cache(maxsize=1024)
def _stack_loads(
    rules: LoadRules,
    stack: Stack,
    materials: tuple[OwnMaterial, ...],
    partition_wall: Stack | None,
    roof: Roof | None,
    carried: tuple[Step, ...],
) -> StackLoads:
    layers = layer_weights(stack.layers, materials)
    results: list[Result] = [layer.weight for layer in layers]
    pitch = pitch_of(stack, roof)
    results += [pitch] if pitch else []
    partitions = partition_steps(rules, stack, partition_wall, materials)
    results += [*partitions, *carried]
    movable = (*partitions[-1:], *carried)

    g1 = _permanent(G1, rules.weight_clauses[0], layers, Permanent.G1, pitch)
    g2 = _permanent(G2, rules.weight_clauses[1], layers, Permanent.G2, pitch, movable)
    if not partitions:
        g2 = replace(g2, warnings=lacking_partitions(stack))
    results += [g1, g2]
    acting = [(STRUCTURAL, g1), (NON_STRUCTURAL, g2)]
    if stack.g2_defined and rules.defines_g2:
        # Partitions and panels can be moved, so they keep the factors of G2.
        defined = _permanent(G2_DEFINED, "Tab. 2.6.I", layers, Permanent.G2, pitch)
        results.append(defined)
        acting[1:] = [(WELL_DEFINED, defined)]
        acting += [(NON_STRUCTURAL, each) for each in movable]
    if stack.kind is not StackKind.WALL:
        imposed = _imposed(rules, stack)
        psi = rules.psi(imposed.kind, imposed.qk.quantity, (stack.psi0, stack.psi1, stack.psi2))
        case = ModelCase(
            f"Q{imposed.kind}",
            imposed.kind,
            _("Imposed load, category {kind}", kind=imposed.kind),
            psi,
            imposed.mass,
            excludes_snow=imposed.excludes_snow,
        )
        acting.append((case, imposed.qk))
        results += [*imposed.results, *(psi or ()), *filter(None, [imposed.mass])]
    loads = tuple(Load(case, stack.id, value) for case, value in acting)
    return StackLoads(layers, pitch, (g1, g2), loads, tuple(results))


def pitch_of(stack: Stack, roof: Roof | None) -> Step | None:
    if stack.kind is StackKind.STAIR:
        level = _("Taken as level[[ until it is entered]]. A flight weighs more on plan.")
        return (
            Step(SLOPE, 0.0, note=level).assumed(name=stack.naming(SLOPE)).overridden(stack.pitch)
        )
    if roof is None:
        return None

    def steepest() -> Finding[Term]:
        degrees = SLOPE.read(max(each.value for each in roof.pitches()))
        return Finding(degrees, _("That of the building's roof; of two slopes, the steeper."))

    return evaluate(SLOPE, "", steepest).overridden(stack.pitch)


def _permanent(
    quantity: Quantity,
    clause: str,
    layers: tuple[LayerWeight, ...],
    group: Permanent,
    pitch: Step | None,
    movable: tuple[Step, ...] = (),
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
        return total([*terms, *movable])

    return evaluate(quantity, clause, formula)


def _imposed(rules: LoadRules, stack: Stack) -> Imposed:
    """With a warning if a category was chosen that is lighter than that of the use."""
    imposed, key = rules.imposed(stack), f"{rules.edition}_{CATEGORY.key}"
    if key not in stack.answers or imposed.qk.error:
        return imposed
    usual = rules.imposed(replace(stack, answers=stack.answers.changed(key, None), qk=None)).qk
    if usual.error or imposed.qk.value >= usual.value:
        return imposed
    lighter = _(
        "{name}: the category chosen gives a lower imposed load than its use, {load} kN/m².",
        name=stack.title,
        load=round(usual.value, 2),
    )
    category, *others = imposed.results
    return replace(imposed, results=(category.warning(lighter), *others))
