"""Circ. 18591/1978, Parte II, 4 and 5: thermal expansion and shrinkage."""

from dataclasses import replace

from carichi.actions.common.building_sizes import from_sizes
from carichi.actions.common.quantities import MATERIAL
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working, Worksheet
from carichi.actions.temperature.quantities import ALPHA_T, DELTA_TU, STRAIN
from carichi.editions.dm1978.temperature import temperature_results
from carichi.errors import MissingInputError
from carichi.i18n import _
from carichi.options import Option
from carichi.project.building import Building, Structure
from carichi.project.climate import TemperatureChoices
from carichi.project.inputs import Answer, Inputs, assumptions
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.trace import (
    Calculation,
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
)


class Material(Option):
    STEEL = "steel", _("Steel")
    ALUMINIUM = "aluminium", _("Aluminium")
    CAST_IRON = "cast-iron", _("Cast iron")
    LEAD = "lead", _("Lead")
    COPPER = "copper", _("Copper")
    MARBLE = "marble", _("Marble")
    CONCRETE = "concrete", _("Concrete")
    BRICK = "brick", _("Brick")
    TIMBER_ALONG = "timber-along", _("Timber, along the grain")
    TIMBER_ACROSS = "timber-across", _("Timber, across the grain")
    GLASS = "glass", _("Glass")


class Reinforcement(Option):
    NONE = "none", _("Plain concrete")
    LIGHT = "light", _("Less than 1 %")
    HEAVY = "heavy", _("More than 1 %")


class Curing(Option):
    NORMAL = "normal", _("In air of normal humidity")
    DRY = "dry", _("In dry air")
    DAMP = "damp", _("In very damp air")
    WATER = "water", _("Under water for at least a year")


_TABLE = "Prospetto 4.1"
_ALPHA = {  # 10⁻⁶/°C
    Material.STEEL: 12,
    Material.ALUMINIUM: 23,
    Material.CAST_IRON: 10,
    Material.LEAD: 29,
    Material.COPPER: 18,
    Material.CONCRETE: 10,
    Material.BRICK: 6,
    Material.TIMBER_ALONG: 3,
    Material.GLASS: 8,
}
_ILLEGIBLE = {
    Material.MARBLE: _(
        "[[It is illegible in the copy; 7 is likely. Enter it|The value is not established]]."
    ),
    Material.TIMBER_ACROSS: _(
        "[[The copy prints 9, which is far too low for timber. Enter it|The value is not "
        "established]]."
    ),
}
_STRUCTURES = {Material.STEEL: Structure.STEEL, Material.CONCRETE: Structure.CONCRETE}
_SHRINKAGE = {Reinforcement.NONE: 40, Reinforcement.LIGHT: 30, Reinforcement.HEAVY: 20}  # 10⁻⁵

_NO_EXPONENT = _(
    "[[The power of ten is lost in the copy: only this one|Only this power of ten]] gives a real "
    "strain."
)
_FREE = _("Between joints, or from the fixed point.")

PROTECTED = Quantity("protected", "", _("Not directly exposed"))
CHANGE = replace(DELTA_TU, label=_("Change of temperature (±)"))
LENGTH = Quantity("length", "L", _("Length"), "m", 2, Limits(0.01, 2000))
MOVEMENT = Quantity("movement", "ΔL", _("Free change of length (±)"), "mm", 1)
REINFORCEMENT = Quantity("reinforcement", "", _("Reinforcement"))
CURING = Quantity("curing", "", _("Curing"))
SHRINKAGE = Quantity("shrinkage", "ε_r", _("Shrinkage coefficient"), "×10⁻⁵", 0, Limits(0, 300))
SHORTENING = Quantity("shortening", "ΔL", _("Free shortening"), "mm", 1)
COOLING = Quantity("cooling", "ΔT_r", _("Cooling with the same effect"), "°C", 0)


@rule(ALPHA_T, _TABLE, Status.DERIVED)
def alpha(material: Choice[Material]) -> Finding[Term]:
    note = _NO_EXPONENT
    if material.value is Material.TIMBER_ALONG:
        misnamed = _("[[The copy names this row after bricks, which have no grain.]]")
        note = _("{first} {second}", first=note, second=misnamed)
    return Finding(_ALPHA[material.value], note)


@rule(SHRINKAGE, "5", Status.DERIVED)
def shrinkage_strain(steel: Choice[Reinforcement], curing: Choice[Curing]) -> Finding[Term]:
    if curing.value is Curing.WATER:
        return Finding(0, _("Shrinkage is not counted."), status=Status.CODE)
    normal = _SHRINKAGE[steel.value]
    if curing.value is Curing.DRY:
        more = _(
            "In dry air the circular demands a shrinkage above {normal} × 10⁻⁵, and gives no "
            "figure[[: enter it]].",
            normal=normal,
        )
        raise MissingInputError(SHRINKAGE.key, more)
    less = _("In very damp air the shrinkage may be reduced. The value shown is not.")
    return Finding(normal, _NO_EXPONENT, (less,) if curing.value is Curing.DAMP else ())


def _change(structure: Structure, protected: Choice[Answer]) -> Step:
    """What the edition gives to a building of that material."""
    alike = Project(
        building=Building(structure=structure),
        temperature=TemperatureChoices(protected=bool(protected.value)),
    )
    return Calculation("", temperature_results(alike)).step(DELTA_TU.key).named(CHANGE)


def expansion(edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    rows = _("The rows of Prospetto 4.1.")
    material = inputs.option(MATERIAL, Material, Material.STEEL, rows, _TABLE)
    length = inputs.number(LENGTH, 30, _FREE)
    exposure = []
    if structure := _STRUCTURES.get(material.content):
        exposure = [inputs.switch(PROTECTED, _("The member is sheltered from the weather."))]
        change = _change(structure, exposure[0])
        change = inputs.override(change, _("From the local mean temperature."), is_minimum=True)
    else:
        change = inputs.asked(CHANGE, "4", _("The circular gives it for steel and concrete only."))
    if why := _ILLEGIBLE.get(material.content):
        own = replace(ALPHA_T, key=f"alpha_{material.content}")
        alpha_t = assumptions(project, edition.key).asked(own, _TABLE, why)
    else:
        alpha_t = inputs.override(alpha(material), _("[[Replace it with a measured value.]]"))
    strain = evaluate(STRAIN, "4", lambda: alpha_t * change / 1000)
    movement = evaluate(MOVEMENT, "4", lambda: strain * length)
    results = [material, length, *exposure, change, alpha_t, strain, movement]
    return Working(results, [movement, strain, alpha_t])


def shrinkage(_edition: Rulebook, _project: Project, inputs: Inputs) -> Working:
    ratio = _("Steel over concrete, by area. At exactly 1 % the safe side is “less”.")
    steel = inputs.option(REINFORCEMENT, Reinforcement, Reinforcement.LIGHT, ratio)
    curing = inputs.option(
        CURING, Curing, Curing.NORMAL, _("For concrete with no special additives.")
    )
    length = inputs.number(LENGTH, 30, _FREE)
    strain = inputs.override(
        shrinkage_strain(steel, curing), _("[[Replace it with a measured value.]]")
    )
    shortening = evaluate(SHORTENING, "5", lambda: strain * length / 100)
    alpha_t = alpha(Choice(MATERIAL, Material.CONCRETE))
    cooling = evaluate(COOLING, "5", lambda: 10 * strain / alpha_t)
    results: list[Result] = [steel, curing, length, strain, shortening, alpha_t, cooling]
    return Working(results, [shortening, strain, cooling])


_LONGER_SIDE = from_sizes(lambda sizes: {LENGTH.key: sizes.longer})

TEMPERATURE_WORKSHEETS = (
    Worksheet("expansion", Subject.TEMPERATURE, _("Thermal expansion"), expansion, _LONGER_SIDE),
    Worksheet("shrinkage", Subject.TEMPERATURE, _("Shrinkage"), shrinkage, _LONGER_SIDE),
)
