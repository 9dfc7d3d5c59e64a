"""NTC 3.6.1: the design fire load, with the factors and classes of the decrees.

The NTC give the formula and refer to those for the rest. Loads are in MJ/m².
"""

from functools import reduce
from operator import mul

from carichi.actions.accidental.fire_tables import (
    FRACTILES,
    HIGHEST_CLASS,
    TABLES,
    Decree,
    Occupancy,
)
from carichi.actions.common.citation import Citation, coefficient
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working
from carichi.errors import MissingInputError
from carichi.i18n import _
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.trace import (
    Choice,
    Finding,
    Limits,
    Quantity,
    Result,
    Step,
    Term,
    evaluate,
    maximum,
    total,
)


class Basis(Option):
    KNOWN = "known", _("A known fire load")
    OCCUPANCY = "occupancy", _("The statistics of a use")
    CONTENTS = "contents", _("The combustible materials")


class Storage(Option):
    OPEN = "open", _("In the open, or in other containers")
    NON_COMBUSTIBLE = "non-combustible", _("In non-combustible containers")
    FIRE_PROOF = "fire-proof", _("In fire-proof containers")


class Risk(Option):
    I = "I", _("I – low")  # noqa: E741
    II = "II", _("II – moderate")
    III = "III", _("III – high")


class Extinguishing(Option):
    NONE = "none", _("Absent")
    WATER = "water", _("With water")
    OTHER = "other", _("With another agent")


class Hydrants(Option):
    NONE = "none", _("Absent")
    INDOOR = "indoor", _("Indoor")
    BOTH = "both", _("Indoor and outdoor")


class Level(Option):
    I = "I", _("I – no requirement")  # noqa: E741
    II = "II", _("II – evacuation")
    III = "III", _("III – managing the emergency")
    IV = "IV", _("IV – limited damage")
    V = "V", _("V – fully functional")


_BY_AREA = ((500, 1.00), (1000, 1.20), (2500, 1.40), (5000, 1.60), (10_000, 1.80))  # below, m²
_LARGEST = 2.00
_BY_RISK = {Risk.I: 0.80, Risk.II: 1.00, Risk.III: 1.20}
_BY_STORAGE = {Storage.OPEN: 1, Storage.NON_COMBUSTIBLE: 0.85, Storage.FIRE_PROOF: 0}
_EXTINGUISHING = {Extinguishing.WATER: 0.60, Extinguishing.OTHER: 0.80}
_HYDRANTS = {Hydrants.INDOOR: 0.90, Hydrants.BOTH: 0.80}

_SHARE = Limits(0, 1)
AREA = Quantity("area", "A", _("Area of the compartment"), "m²", 0, Limits(1, 1e6))
DECREE = Quantity("decree", "", _("Rule of fire prevention"))
OCCUPANCY = Quantity("occupancy", "", _("Use"))
BASIS = Quantity("basis", "", _("Start from"))
COUNT = Quantity("count", "n", _("Number of materials"), "", 0, Limits(1, 12, whole=True))
MASS = Quantity("mass", "g", _("Mass"), "kg", 0, Limits(0, 1e8))
HEAT = Quantity("heat", "H", _("Calorific value"), "MJ/kg", 1, Limits(0, 150))
CELLULOSIC = Quantity("cellulosic", "", _("Wood, paper or the like"))
STORAGE = Quantity("storage", "", _("Storage"))
BURNING = Quantity("m", "m", _("Share that burns"), "", 2, _SHARE)
EXPOSED = Quantity("psi", "ψ", _("Share exposed to the fire"), "", 2, _SHARE)
QF = Quantity("qf", "q_f", _("Specific fire load"), "MJ/m²", 0, Limits(0, 1e6))
RISK = Quantity("risk", "", _("Class of risk"))
EXTINGUISHING = Quantity("extinguishing", "", _("Automatic extinguishing"))
HYDRANTS = Quantity("hydrants", "", _("Hydrants"))
LEVEL = Quantity("level", "", _("Level of performance"))
DELTA_Q1 = Quantity("delta_q1", "δ_q1", _("Factor of the size"), "", 2, Limits(1, 5))
DELTA_Q2 = Quantity("delta_q2", "δ_q2", _("Factor of the activity"), "", 2, Limits(0.8, 5))
DELTA_N = Quantity("delta_n", "δ_n", _("Factor of the protection"), "", 3, Limits(0.2, 1))
QFD = Quantity("qfd", "q_f,d", _("Design fire load"), "MJ/m²", 0)
CLASS = Quantity("fire_class", "R", _("Class of fire resistance"), "min", 0, Limits(0, 360))


def _material(inputs: Inputs, source: Citation, number: int) -> tuple[list[Result], list[Step]]:
    """What is asked of it, and the factors of its heat."""

    def own(quantity: Quantity) -> Quantity:
        label = _("Material {number}: {name}", number=number, name=quantity.label)
        named = quantity.indexed(f"{quantity.key}_{number}", str(number), label)
        return named if quantity.symbol else Quantity(named.key, "", label)

    mass = inputs.number(own(MASS), None, _("All of it in the compartment."))
    heat = inputs.number(own(HEAT), None, _("The lower one, from the material's data."))
    cellulosic = inputs.switch(own(CELLULOSIC), _("A cellulosic material burns only in part."))
    storage = inputs.option(
        own(STORAGE), Storage, Storage.OPEN, _("A container shields it."), harmless=True
    )
    m = coefficient(inputs, source, own(BURNING), lambda: 0.80 if cellulosic.value else 1)
    psi = coefficient(inputs, source, own(EXPOSED), lambda: _BY_STORAGE[storage.value])
    return [mass, heat, cellulosic, storage, m, psi], [mass, heat, m, psi]


def _specific(inputs: Inputs, source: Citation, area: Step) -> tuple[list[Result], Step]:
    basis = inputs.option(
        BASIS, Basis, Basis.KNOWN, _("The materials give the fire load."), harmless=True
    )
    if basis.content is Basis.OCCUPANCY:
        use = inputs.option(OCCUPANCY, Occupancy, None, _("Its 80 % fractile is taken."))
        statistics = TABLES[Decree.OF_2015].citation
        return [basis, use], coefficient(inputs, statistics, QF, lambda: FRACTILES[use.value])
    if basis.content is not Basis.CONTENTS:
        return [basis], inputs.number(QF, None, _("Per square metre of floor, with no factor."))
    count = inputs.number(
        COUNT, 1, _("[[Count as one those that burn and are stored alike.]]"), harmless=True
    )
    materials = [_material(inputs, source, n) for n in range(1, int(count.content or 0) + 1)]

    def formula() -> Term:
        heats = (reduce(mul, materials[n][1]) for n in range(int(count.value)))
        return total(heats) / area

    asked = [result for results, _factors in materials for result in results]
    return [basis, count, *asked], evaluate(QF, source.clause, formula)


def _protection(inputs: Inputs, decree: Decree, citation: Citation) -> tuple[list[Result], Step]:
    """The measures and the factor of each that is present; then δn."""
    source, measures = TABLES[decree].citation, TABLES[decree].measures
    one = _("Only one kind counts.")
    system = inputs.option(EXTINGUISHING, Extinguishing, Extinguishing.NONE, one, harmless=True)
    hydrants = inputs.option(HYDRANTS, Hydrants, Hydrants.NONE, one, harmless=True)
    switches = [
        inputs.switch(each, _("Factor {value}.", value=measures[each])) for each in measures
    ]

    def factor(measure: Result, number: int, value: float) -> Step:
        label = _("Factor: {name}", name=measure.quantity.label)
        own = Quantity(f"delta_{measure.key}", f"δ_n,{number}", label, "", 2, Limits(0.1, 1))
        return coefficient(inputs, source, own, lambda: value)

    extinguishing = _EXTINGUISHING.get(system.content)
    if extinguishing and decree is Decree.OF_2015 and hydrants.content is Hydrants.NONE:
        alone = _("Under this rule automatic extinguishing counts only together with hydrants.")
        system, extinguishing = system.warning(alone), None
    present: list[tuple[Result, float | None]] = [
        (system, extinguishing),
        (hydrants, _HYDRANTS.get(hydrants.content)),
    ]
    present += [(each, measures[each.quantity]) for each in switches if each.value]
    factors = [factor(each, n, value) for n, (each, value) in enumerate(present, 1) if value]

    def product() -> Term | Finding[Term]:
        if not factors:
            return Finding(1, _("No measure of protection."))
        return maximum(reduce(mul, factors), 0.20)

    return [system, hydrants, *switches, *factors], coefficient(inputs, citation, DELTA_N, product)


def _by_area(area: Step) -> Term:
    return next((factor for below, factor in _BY_AREA if area.value < below), _LARGEST)


def _class(decree: Decree, level: Choice[Level], design: Step) -> Term | Finding[Term]:
    if level.value is Level.I:
        return Finding(0, _("Level I asks for no resistance to fire."))
    if level.value is not Level.III and decree is Decree.OF_2007:
        untabulated = _("Carichi has the classes of level III only[[: enter that of your level]].")
        raise MissingInputError(CLASS.key, untabulated)
    # A product that lands on a limit must not pass it by binary noise.
    load = round(design.value, 6)
    classes = (minutes for most, minutes in TABLES[decree].classes if load <= most)
    minutes = next(classes, HIGHEST_CLASS)
    if level.value is Level.II:
        return Finding(min(minutes, 30), _("Class 30, or less where level III allows it."))
    if level.value is not Level.III:
        return Finding(minutes, _("That of level III. Deformation and plant are checked too."))
    return minutes


def work(citation: Citation, _edition: Rulebook, _project: Project, inputs: Inputs) -> Working:
    rule = inputs.option(
        DECREE, Decree, Decree.OF_2007, _("That of the fire prevention design."), harmless=True
    )
    decree = rule.content or Decree.OF_2007
    source = TABLES[decree].citation
    area = inputs.number(AREA, 400, _("Its gross area in plan."))
    contents, q_f = _specific(inputs, source, area)
    risk = inputs.option(RISK, Risk, Risk.II, _("Of a fire starting and spreading."))
    delta_1 = coefficient(inputs, source, DELTA_Q1, lambda: _by_area(area))
    delta_2 = coefficient(inputs, source, DELTA_Q2, lambda: _BY_RISK[risk.value])
    measures, delta_n = _protection(inputs, decree, citation)
    design = evaluate(QFD, citation.clause, lambda: q_f * delta_1 * delta_2 * delta_n)
    level = inputs.option(LEVEL, Level, Level.III, _("What the structure must do in a fire."))
    fire_class = coefficient(inputs, source, CLASS, lambda: _class(decree, level, design))
    results = [rule, area, *contents, q_f, delta_1, risk, delta_2, *measures, delta_n, design]
    return Working([*results, level, fire_class], [design, fire_class])
