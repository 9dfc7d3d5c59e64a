"""Circ. 18591/1978, 3.1.1 and Prospetto 2.II: the load of goods stored in bulk."""

from dataclasses import replace
from functools import partial

from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Applying, Laid, Laying, Working, Worksheet
from carichi.actions.imposed.heap_sketch import heap_sketch
from carichi.actions.imposed.pre_ntc_masses import mass_share
from carichi.actions.imposed.quantities import MASS_SHARE
from carichi.actions.weights.layers import material_weight
from carichi.actions.weights.materials import LIBRARY
from carichi.actions.weights.materials.bulk_goods import BULK_GOODS, Goods
from carichi.errors import MissingInputError
from carichi.i18n import _
from carichi.loads.combination import Role
from carichi.loads.model import Load, ModelCase
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.project.load_cases import ActionKind
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.project.stacks import UNIT_WEIGHT, Stack, StackKind, Use
from carichi.trace import (
    PI,
    Choice,
    Finding,
    Limits,
    Quantity,
    Result,
    Status,
    Step,
    Term,
    evaluate,
    rule,
    tan,
)
from carichi.trace.exhibits import Drawing


class Shape(Option):
    LEVEL = "level", _("Level, between walls")
    RIDGE = "ridge", _("Long heap")
    CONE = "cone", _("Conical heap")


_CLAUSE, _TABLE = "3.1.1", "Prospetto 2.II"

GOODS = Quantity("goods", "", _("Goods"))
SHAPE = Quantity("shape", "", _("How they lie"))
HEIGHT = Quantity("height", "h", _("Height of the goods"), "m", 2, Limits(0.01, 50))
ANGLE = Quantity("friction", "φ", _("Angle of internal friction"), "°", 0, Limits(5, 80))
BASE = Quantity("base", "b", _("Width of the heap at its base"), "m")
PEAK = Quantity("peak", "q", _("Load under the full height"), "kN/m²")
MEAN = Quantity("mean", "q_m", _("Mean load on the base"), "kN/m²")
PER_METRE = Quantity("per_metre", "w", _("Weight per metre"), "kN/m")
WEIGHT = Quantity("weight", "W", _("Weight of the heap"), "kN", 1)


@rule(ANGLE, _TABLE)
def friction_angle(goods: Choice[Goods]) -> Finding[Term]:
    row = BULK_GOODS[goods.value]
    is_read = row.angle_status is Status.DERIVED
    note = (
        _("[[Pieced together from a damaged copy|The value is reconstructed]].")
        if is_read
        else _("[[It is lost in the copy|The value is not established]].")
    )
    return Finding(row.angle, note, status=row.angle_status)


@rule(BASE, _CLAUSE, Status.DERIVED)
def base(h: Step, phi: Step) -> Finding[Term]:
    note = _("The circular gives no shape: the heap is taken to stand at its friction angle.")
    return Finding(2 * h / tan(phi), note)


def _unit_weight(goods: Choice[Goods]) -> Step:
    if goods.error:
        return Step(UNIT_WEIGHT, clause=_TABLE, error=goods.error)
    return material_weight(LIBRARY[f"dm1978/{goods.value}"])


def work(_edition: Rulebook, _project: Project, inputs: Inputs) -> Working:
    goods = inputs.option(GOODS, Goods, Goods.GRAIN, _("The rows of Prospetto 2.II."), _TABLE)
    shape = inputs.option(SHAPE, Shape, Shape.RIDGE, _("The thrust on walls is not calculated."))
    h = inputs.number(HEIGHT, 2, _("From the floor to the highest point."))
    measured = _("A measured value is better than the table's mean.")
    gamma = inputs.override(_unit_weight(goods), measured)
    phi = inputs.override(friction_angle(goods), measured)
    peak = evaluate(PEAK, _CLAUSE, lambda: gamma * h)
    results: list[Result] = [goods, shape, h, gamma, phi, peak]
    if inputs.applied:
        results.append(mass_share(Stack("", use=Use.STORAGE), inputs))
    if shape.content is Shape.LEVEL:
        draw = partial(heap_sketch, h, peak, None)
        return Working(results, [peak, phi], [Drawing(_("Section"), draw)])
    b = base(h, phi)
    mean = evaluate(MEAN, _CLAUSE, lambda: peak / (3 if shape.value is Shape.CONE else 2))
    if shape.content is Shape.CONE:
        weight = evaluate(WEIGHT, _CLAUSE, lambda: mean * (PI * b**2 / 4))
    else:
        weight = evaluate(PER_METRE, _CLAUSE, lambda: mean * b)
    draw = partial(heap_sketch, h, peak, (b, phi))
    return Working([*results, b, mean, weight], [peak, mean, weight], [Drawing(_("Section"), draw)])


def _case(applying: Applying) -> ModelCase:
    """Goods count as the imposed load of a store, whatever the use of their floor."""
    found, rules = applying.found, applying.edition.loads(applying.project)
    psi = rules.psi(ActionKind.E, _laid_as(applying), (None, None, None))
    mass = found.step(MASS_SHARE.key) if MASS_SHARE.key in found else None
    # It is asked in the sheet, and nowhere else.
    mass = replace(mass, question=None) if mass else None
    return ModelCase(applying.key, ActionKind.E, applying.title, psi, mass, role=Role.PRESSES)


def _laid_as(applying: Applying) -> Quantity:
    return PEAK.indexed(applying.key, applying.key.removeprefix("Q"), applying.title)


def _lay(applying: Applying) -> Laid:
    floors = (each for each in applying.project.stacks if each.kind is not StackKind.WALL)
    stack = next((each for each in floors if each.id == applying.sheet.floor), None)
    if stack is None:
        raise MissingInputError(
            "floor", _("[[A type of floor must be chosen|The type of floor is missing]].")
        )
    peak = applying.found.step(PEAK.key).named(_laid_as(applying))
    how = _(
        "An imposed load on all of {floor}, at the full height of the goods, and on top of that "
        "floor's own imposed load.",
        floor=stack.title,
    )
    return Laid((Load(_case(applying), stack.id, peak),), how)


IMPOSED_WORKSHEETS = (
    Worksheet("heap", Subject.FLOORS, _("Stored goods"), work, laying=Laying("QG", _lay, _case)),
)
