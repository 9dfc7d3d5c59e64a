"""The partitions of a floor: their weight in kN/m, and the uniform load that stands for them."""

from dataclasses import replace

from carichi.actions.imposed.quantities import PARTITION_WEIGHT, PARTITIONS
from carichi.actions.weights.layers import layer_weights
from carichi.actions.weights.ready_stacks import CURRENT, READY_STACKS, USUAL_PARTITIONS
from carichi.errors import MissingInputError
from carichi.i18n import Language, Text, _
from carichi.loads.rules import LoadRules
from carichi.project.phase import Phase
from carichi.project.stacks import PARTITION_HEIGHT, OwnMaterial, Stack, StackKind
from carichi.trace import Finding, Quantity, SafeSide, Step, Term, evaluate, recorded, total

_WALL = Quantity("", "G_2", _("Non-structural weight"), "kN/m²")
_USUAL = READY_STACKS["partition"]


def has_usual_partitions(stack: Stack) -> bool:
    """Whether they stand in for a type of wall. A weight that is entered replaces theirs."""
    return USUAL_PARTITIONS in stack.answers and not stack.partition_wall


def partition_steps(
    rules: LoadRules, stack: Stack, wall: Stack | None, materials: tuple[OwnMaterial, ...]
) -> tuple[Step, ...]:
    """From the weight per metre to the uniform load. Empty if the stack has no partitions."""
    if stack.kind is not StackKind.FLOOR:
        return ()
    height = recorded(PARTITION_HEIGHT, stack.partition_height)
    sizes = [height] if wall and stack.partitions is None and not height.error else []
    if has_usual_partitions(stack):
        assumed = _(
            "Usual partitions are assumed ({name}).[[ Enter 0 if there are none, or if G2 has "
            "them.]]",
            name=_USUAL.name,
        )
        weights_of = "" if stack.answers.get(USUAL_PARTITIONS) == CURRENT else "dm1978"
        weight = _weight(stack, _USUAL.stack("t", Language.EN, weights_of), ())
        weight = replace(weight, note=assumed).assumed(name=stack.naming(PARTITION_WEIGHT))
    elif stack.partitions is not None or stack.partition_wall:
        weight = _weight(stack, wall, materials)
        # Unlike the usual ones, this wall is the project's own datum.
        weight = weight.named(replace(PARTITION_WEIGHT, safe_side=SafeSide.GREATER))
    else:
        return ()
    weight = weight.overridden(stack.partitions)
    if stack.partitions_phase is Phase.REMOVED:
        return weight, evaluate(PARTITIONS, "", lambda: Finding(0, _("The works remove them.")))
    if weight.content == 0:
        # The older editions would ask how much there is of what weighs nothing.
        return weight, evaluate(PARTITIONS, "", lambda: 0)
    return *sizes, weight, *rules.partitions(weight, stack)


def lacking_partitions(stack: Stack) -> tuple[Text, ...]:
    """For a stack that has none: a warning, if its use seldom goes without."""
    if stack.kind is not StackKind.FLOOR or stack.snowed_on or not stack.use.is_dwelling_or_office:
        return ()
    return (
        _(
            "{name} carries no partitions.[[ Enter their weight, or 0 if there are none or they "
            "are counted elsewhere.]]",
            name=stack.title,
        ),
    )


def _weight(stack: Stack, wall: Stack | None, materials: tuple[OwnMaterial, ...]) -> Step:
    def formula() -> Finding[Term]:
        if wall is None or not wall.layers:
            raise MissingInputError(
                "wall", _("[[A type of wall must be chosen|The type of wall is missing]].")
            )
        layers = [each.weight for each in layer_weights(wall.layers, materials)]
        per_area = total(layers)
        weight = Step(_WALL.indexed("", wall.id), per_area.value, formula=per_area)
        doubts = tuple(doubt for layer in layers for doubt in layer.warnings)
        return Finding(
            weight * recorded(PARTITION_HEIGHT, stack.partition_height), wall.title, doubts
        )

    return evaluate(PARTITION_WEIGHT, "", formula)
