"""The weight of a stack's layers, in kN per m² of the layer itself."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from carichi.actions.weights.materials import Material, material_named
from carichi.errors import InputError, MissingInputError
from carichi.i18n import Text, _, verbatim
from carichi.project import stacks as q
from carichi.project.confirmations import is_doubtful
from carichi.project.phase import Phase
from carichi.project.stacks import Layer, LayerKind, Measure, OwnMaterial
from carichi.trace import Finding, Number, Quantity, Status, Step, Term, evaluate, given
from carichi.trace.units import KGF

_LAYER = Quantity("layer", "g", _("Layer"), "kN/m²", 3)


@dataclass(frozen=True)
class LayerWeight:
    """`specific` is the weight per m³, per m or per m², as the kind of layer needs."""

    layer: Layer
    material: Material | None
    specific: Step
    weight: Step

    @property
    def name(self) -> Text:
        return self.weight.quantity.label


def layer_weights(layers: Iterable[Layer], own: tuple[OwnMaterial, ...]) -> tuple[LayerWeight, ...]:
    """Of those that the works leave. Each keeps the number of its place."""
    return tuple(
        layer_weight(layer, number, own)
        for number, layer in enumerate(layers, 1)
        if layer.phase is not Phase.REMOVED
    )


def layer_weight(layer: Layer, number: int, own: tuple[OwnMaterial, ...]) -> LayerWeight:
    return _layer_weight(layer, number, _material(layer, own))


def measure_of(kind: LayerKind) -> Measure | None:
    """The materials that suit a kind of layer."""
    return {LayerKind.LOAD: Measure.AREA, LayerKind.BEAMS: None}.get(kind, Measure.VOLUME)


def _material(layer: Layer, own: tuple[OwnMaterial, ...]) -> Material | None:
    material = material_named(layer.material, own)
    return material if material and material.measure is measure_of(layer.kind) else None


@lru_cache(maxsize=8192)
def _layer_weight(layer: Layer, number: int, material: Material | None) -> LayerWeight:
    fallback = material.name if material else _("Layer {number}", number=number)
    name = verbatim(layer.name or fallback)
    specific = _specific_weight(layer, material)

    def formula() -> Finding[Term]:
        try:
            note = _("Material: {name}.", name=material.name) if material and layer.name else None
            weight = _weight(layer, specific)
            # A doubt is the material's. Only a load that is given whole has no step of its own.
            follows = is_doubtful(specific) and layer.kind is not LayerKind.LOAD
            status = Status.DERIVED if follows else specific.status
            return Finding(weight, specific.note or note, specific.warnings, status)
        except InputError as error:
            named = _("{label}: {cause}", label=name, cause=error.message)
            raise type(error)(error.field, named) from None

    quantity = _LAYER.indexed(f"layer_{number}", f"({number})", name)
    return LayerWeight(layer, material, specific, evaluate(quantity, specific.clause, formula))


def _weight(layer: Layer, specific: Step) -> Term:
    if layer.kind is LayerKind.LOAD:
        return Number(specific.value) if specific.formula is None else specific.formula
    if layer.kind is LayerKind.SOLID:
        return specific * (given(q.THICKNESS, layer.thickness) / 100)
    spacing = given(q.SPACING, layer.spacing)
    if layer.kind is LayerKind.BEAMS:
        return specific * (100 / spacing)
    width = given(q.WIDTH, layer.width)
    if width.value > spacing.value:
        raise InputError(q.WIDTH.key, _("The width cannot exceed the spacing."))
    return specific * (width / spacing) * (given(q.THICKNESS, layer.thickness) / 100)


def _specific_weight(layer: Layer, material: Material | None) -> Step:
    if layer.kind is LayerKind.BEAMS:
        return given(q.LINE_WEIGHT, layer.line_weight)
    quantity, typed = (
        (q.AREA_WEIGHT, layer.load)
        if layer.kind is LayerKind.LOAD
        else (q.UNIT_WEIGHT, layer.unit_weight)
    )
    if material is None:
        return given(quantity, typed)
    weight = material_weight(material).overridden(typed)
    if weight.error:
        return weight
    if material.usual:
        # A maker's figure may well be above the range; one far above it is in another unit.
        low, high = material.usual
        if low <= weight.value <= 3 * high:
            return weight
        unusual = _(
            "{material}: the weight entered is outside the usual range.", material=material.name
        )
        return weight.warning(unusual)
    if material.highest is None:
        if weight.judged_by(lambda each: each) is weight:
            return weight
        lighter = _(
            "{material}: the weight entered is below the library's.", material=material.name
        )
        return weight.warning(lighter)
    if not float(material.weight) <= weight.value <= material.highest:
        outside = _(
            "{material}: the weight entered is outside the table's range.", material=material.name
        )
        return weight.warning(outside)
    return weight


def material_weight(material: Material) -> Step:
    """In kN. A range is blank until the user gives a value."""
    quantity = material.quantity
    if material.highest is not None:
        needed = _(
            "The table gives from {low} to {high} {unit}: [[enter a value|the value is missing]].",
            low=material.weight,
            high=material.highest,
            unit=quantity.unit,
        )
        return Step(quantity, None, material.source, error=MissingInputError(quantity.key, needed))
    if material.status is Status.USER:
        return given(quantity, material.weight)
    if grounds := material.grounds:
        usual = _("{material}: {grounds}.", material=material.name, grounds=grounds)
        return Step(quantity, float(material.weight), material.source, material.status, usual)
    if not material.in_kgf:
        return Step(quantity, float(material.weight), material.source)
    note = _(
        "{material}: {weight} {unit}.",
        material=material.name,
        weight=material.weight,
        unit=material.printed_unit,
    )
    if material.status is Status.DERIVED:
        note = _(
            "{first} {second}",
            first=note,
            second=_("[[Pieced together from a damaged copy|The value is reconstructed]]."),
        )
    converted = evaluate(quantity, material.source, lambda: float(material.weight) * KGF)
    return replace(converted, status=material.status, note=note)
