"""The weight of photovoltaic panels and their ballast, as a sheet lays it on the roofs."""

import re
from collections.abc import Iterator
from functools import partial

from carichi.actions.common.worksheet import Applying
from carichi.actions.weights.layers import LayerWeight, layer_weights
from carichi.actions.weights.stack_loads import NON_STRUCTURAL, pitch_of
from carichi.errors import MissingInputError
from carichi.i18n import Text, _
from carichi.loads.model import Load
from carichi.project.stacks import Stack, StackKind
from carichi.trace import (
    Calculation,
    Finding,
    Quantity,
    Result,
    Status,
    Step,
    Term,
    cos,
    evaluate,
    total,
)

MATERIAL = "current/photovoltaic"

_LAID = Quantity("panels", "g", _("Photovoltaic panels"), "kN/m²", 3)
_NAMED = re.compile(r"fotovolt|photovolt|\b(fv|pv)\b", re.IGNORECASE)


def covered_roofs(applying: Applying) -> list[Stack]:
    """The one that the sheet names, or else them all."""
    roofs = [each for each in applying.project.stacks if each.kind is StackKind.ROOF]
    if not roofs:
        raise MissingInputError("floor", _("The project has no type of roof to carry it."))
    return [each for each in roofs if each.id == applying.sheet.floor] or roofs


def panel_loads(applying: Applying, weight: Step, *, on_plan: bool) -> Iterator[Load]:
    """Per m² on plan. A roof that has the panels among its layers takes only what these lack."""
    project = applying.project
    quantity = _LAID.indexed(f"{_LAID.key}_{applying.key}", applying.key, applying.title)

    def lacking(stack: Stack) -> Finding[Term]:
        pitch = pitch_of(stack, project.building.roof)

        def level(load: Step, is_level: bool) -> Term:
            return load if is_level or not pitch or not pitch.value else load / cos(pitch)

        layers = filter(_is_panels, layer_weights(stack.layers, project.materials))
        counted = [level(each.weight, each.layer.on_plan) for each in layers]
        if not counted:
            return Finding(level(weight, on_plan), status=Status.DERIVED)
        once = _("Less the panels that are among the layers.")
        return Finding(level(weight, on_plan) - total(counted), once, status=Status.DERIVED)

    for stack in covered_roofs(applying):
        load = evaluate(quantity, "3.1.3", partial(lacking, stack))
        # A layer that is typed on plan may differ from the same weight on the slope by this much.
        if load.error or load.value > 0.02 * weight.value:
            yield Load(NON_STRUCTURAL, stack.id, load)


def laid_panels(analysis: Calculation) -> list[Result]:
    """The weights that sheets add to a roof's G2."""
    return [each for each in analysis if each.key.startswith(f"{_LAID.key}_")]


def how_laid(applying: Applying) -> Text:
    roofs = covered_roofs(applying)
    return _(
        "Its weight is part of G2 on the whole of {roofs}.[[ If it covers only a part, give that "
        "part a type of roof of its own.]]",
        roofs=roofs[0].title if len(roofs) == 1 else _("every roof"),
    )


def _is_panels(weighed: LayerWeight) -> bool:
    material = weighed.material
    names = f"{weighed.layer.name} {material.name if material else ''}"
    return bool(_NAMED.search(names))
