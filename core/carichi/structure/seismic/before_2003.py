"""C.6.1 of the seismic decrees of 1975 to 1996: static forces in kN from a seismic coefficient."""

from dataclasses import replace
from functools import partial

from carichi.actions.seismic.rules import BETA, CLAUSE, StaticRules, unconfirmed
from carichi.actions.seismic.systems import Declared
from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.geometry.building import Geometry
from carichi.i18n import Text, _
from carichi.loads.rules import LoadRules
from carichi.options import Option
from carichi.project.building import Structure
from carichi.project.inputs import Answer, Inputs
from carichi.project.load_cases import ActionKind
from carichi.project.model import Project
from carichi.project.seismic import LOCAL
from carichi.structure.seismic.basement import on_foundation
from carichi.structure.seismic.storeys import (
    BASE_SHEAR,
    FORCE_LEVEL,
    Level,
    Stick,
    StoreyForces,
    of_level,
    shared_out,
    unweighed,
)
from carichi.trace import (
    Calculation,
    Choice,
    Finding,
    Limits,
    Number,
    Quantity,
    Result,
    SafeSide,
    Status,
    Step,
    Term,
    evaluate,
    minimum,
    rule,
    sqrt,
)

DECREE = Quantity("seismic_decree", "", _("Seismic rules"))
CATEGORY = Quantity("category", "", _("Seismic category"))
C = Quantity("C", "C", _("Coefficient of seismic intensity"), "", 2)
COMPRESSIBLE = Quantity("compressible", "", _("Very compressible soil"))
EPSILON = Quantity(
    "epsilon", "ε", _("Foundation coefficient"), "", 2, Limits(1, 2), SafeSide.GREATER
)
USES_PERIOD = Quantity("uses_period", "", _("Reduce the forces for the period"))
T0 = Quantity("T0", "T_0", _("Fundamental period"), "s", 3, Limits(0.01, 20))
R = Quantity("R", "R", _("Response coefficient"), "", 3, Limits(0.1, 1.01), SafeSide.GREATER)
COEFFICIENT = Quantity("K", "K", _("Seismic coefficient"), "", 3)
ULTIMATE_SHEAR = Quantity("base_shear_uls", "F_h,d", _("Base shear, for limit states"), "kN", 1)
ECCENTRICITY = Quantity(
    "torsion", "λ", _("Coefficient of torsion"), "", 3, Limits(0, 0.2), SafeSide.GREATER
)
TORQUE = Quantity("Mt", "M_t", _("Least torque"), "kNm", 0)


class Category(Option):
    I = "I", _("I (S = 12)")  # noqa: E741
    II = "II", _("II (S = 9)")
    III = "III", _("III (S = 6)")
    NONE = "none", _("Not classified")


_INTENSITY = {Category.I: 0.10, Category.II: 0.07, Category.III: 0.04, Category.NONE: 0.0}


@rule(C, CLAUSE)
def intensity(category: Choice[Category], rules: StaticRules) -> Finding[Term]:
    late = rules.third_category if category.value is Category.III else None
    return Finding(_INTENSITY[category.value], warnings=(late,) if late else ())


@rule(T0, CLAUSE, Status.UNCONFIRMED)
def t_0(height: Step, geometry: Geometry) -> Finding[Term]:
    narrow = min(geometry.length, geometry.width, key=lambda side: side.value)
    return Finding(0.1 * (height / sqrt(narrow)), _("For frames, with the shorter side."))


@rule(R, CLAUSE, Status.UNCONFIRMED)
def response(period: Step | None) -> Finding[Term]:
    if period is None or period.value <= 0.8:
        return Finding(1, _("Up to 0.8 s, or where the period is not taken into account."))
    return Finding(0.862 / period ** (Number(2) / 3))


@rule(BASE_SHEAR, CLAUSE, Status.DERIVED)
def f_h(k: Step, w: Step) -> Finding[Term]:
    vertical = _(
        "Along each of two directions in turn. Vertically, [[take ±0.2|the forces are ±0.2]] W on "
        "spans over 20 m and on thrusting structures, and ±0.4 W on cantilevers."
    )
    return Finding(k * w, vertical)


def coefficient(
    rules: StaticRules, project: Project, height: Step | None = None
) -> tuple[list[Result], Step]:
    """The five factors, and their product. Only the period needs the building's `height`."""
    inputs, local = Inputs(project.seismic.values), Inputs(project.seismic.values, LOCAL)
    then = _("That of the comune when the building was designed. Today's zones are no guide.")
    category = local.option(CATEGORY, Category, help=then)
    c = intensity(category, rules)
    soft = local.switch(COMPRESSIBLE, _("In 1996: 5 to 20 m of alluvium over stiff ground."))
    epsilon = local.override(unconfirmed(EPSILON, CLAUSE, 1.3 if soft.value else 1.0))
    walls = Declared(project).walls
    system, beta = _structure(rules, project, walls)
    if c.error or not c.value:
        system = replace(system, warnings=())
    use, importance = rules.importance(inputs)
    timing, r = _response(inputs, project, walls, height)
    k = evaluate(COEFFICIENT, CLAUSE, lambda: c * r * epsilon * beta * importance)
    factors = (category, c, soft, epsilon, system, beta, *use, importance, *timing, r)
    return [Choice(DECREE, rules.decree), *factors], replace(k, status=Status.DERIVED)


def _has_own_beta(rules: StaticRules, project: Project) -> bool:
    return bool(rules.masonry) and project.building.structure is Structure.MASONRY


def _structure(rules: StaticRules, project: Project, walls: Choice[Answer]) -> tuple[Result, Step]:
    """What β follows from, and β."""
    inputs = Inputs(project.seismic.values)
    if rules.masonry and _has_own_beta(rules, project):
        state, beta = rules.masonry(inputs)
        return state, inputs.override(beta)
    later = _("From 1981, existing masonry took 4, against its ultimate strength.")
    return walls, inputs.override(unconfirmed(BETA, CLAUSE, 1.2 if walls.value else 1.0), later)


def _response(
    inputs: Inputs, project: Project, walls: Choice[Answer], height: Step | None
) -> tuple[list[Result], Step]:
    reduces = inputs.switch(USES_PERIOD, _("It matters above 0.8 s."))
    if walls.value or height is None:
        period = inputs.asked(T0, CLAUSE, _("the rule estimates it for frames only.[[ Enter it.]]"))
    else:
        period = inputs.override(t_0(height, Geometry(project)))
    if not period.error and period.value > 1.4:
        period = period.warning(_("Above 1.4 s static forces were not allowed."))
    r = inputs.override(response(period if reduces.value else None))
    return [reduces, period] if reduces.value or period.warnings else [reduces], r


def static_forces(edition: Edition, rules: StaticRules, project: Project) -> StoreyForces:
    is_masonry = _has_own_beta(rules, project)
    check = _("Strength of the masonry") if is_masonry else _("Allowable stresses")
    level = Choice[Text](FORCE_LEVEL, check, CLAUSE)
    try:
        return on_foundation(edition, project, partial(_forces, edition, rules, level))
    except InputError as error:
        results, k = coefficient(rules, project)
        return unweighed(edition, [*results, k, level], CLAUSE, error)


def _forces(
    edition: Edition, rules: StaticRules, level: Choice[Text], stick: Stick
) -> StoreyForces:
    project = stick.geometry.project
    results, k = coefficient(rules, project, stick.heights[-1])
    shear = f_h(k, stick.whole)
    factored = _factored(edition.loads(project), shear)
    if factored and _has_own_beta(rules, project) and shear.content:
        factored[-1] = factored[-1].warning(
            _(
                "Under the seismic rules of 1996 the β of masonry goes with a check of its own. "
                "The force for limit states, and any ratio to it, is only indicative."
            )
        )
    sharing, levels = shared_out(shear, stick)
    torsion, levels = _twisted(Inputs(project.seismic.values), stick.geometry, levels)
    results += [k, *stick.weights, stick.whole, shear, level, *factored]
    results += [*stick.heights, *sharing, *torsion]
    return StoreyForces(Calculation(edition.key, tuple(results), edition.force_unit), levels)


def _factored(loads: LoadRules, shear: Step) -> list[Step]:
    """Where the edition also checked the earthquake at the ultimate limit state."""
    for kind in loads.combinations:
        if kind.exceptional is ActionKind.SEISMIC:
            (factor,) = kind.exceptional_factor
            break
    else:
        return []
    factored = evaluate(ULTIMATE_SHEAR, kind.clause, lambda: factor * shear)
    stated = [factor] if isinstance(factor, Step) else []
    return [*stated, replace(factored, status=Status.DERIVED)]


def _twisted(
    inputs: Inputs, geometry: Geometry, levels: tuple[Level, ...]
) -> tuple[list[Step], tuple[Level, ...]]:
    """A plan over 2.5 times as long as it is wide takes a least torque."""
    if geometry.plan_area.error:
        return [], levels
    b, d = sorted((geometry.length, geometry.width), key=lambda side: side.value)
    if d.value <= 2.5 * b.value:
        return [], levels
    share = evaluate(ECCENTRICITY, CLAUSE, lambda: minimum(0.03 + 0.02 * (d / b - 2.5), 0.05))
    share = inputs.override(replace(share, status=Status.UNCONFIRMED))

    def torque(index: int, shear: Step) -> Step:
        return evaluate(of_level(TORQUE, geometry, index), CLAUSE, lambda: share * d * shear)

    top = len(geometry.storey_heights)
    torques = [torque(top - n, level.shear) for n, level in enumerate(levels)]
    twisted = (replace(level, torque=each) for level, each in zip(levels, torques, strict=True))
    return [share, *torques], tuple(twisted)
