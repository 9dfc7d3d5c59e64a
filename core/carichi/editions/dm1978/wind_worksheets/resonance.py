"""3.4.6: vortex shedding, and the forces per metre of height in resonance."""

from functools import partial

from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working
from carichi.actions.wind.sketches.tall import profile_sketch, wake_sketch
from carichi.actions.wind.worksheets import quantities as q
from carichi.actions.wind.worksheets import vortex as v
from carichi.actions.wind.worksheets.site_wind import SiteWind
from carichi.actions.wind.worksheets.vortex import Section, Verdict
from carichi.editions.dm1978.wind_worksheets import dynamic
from carichi.editions.dm1978.wind_worksheets.dynamic import Action, Along
from carichi.editions.dm1978.wind_worksheets.gusts import LEVEL, TOP, Build, Gusts
from carichi.editions.dm1978.wind_worksheets.periods import Scheme
from carichi.editions.dm1978.wind_worksheets.round_bodies import CYLINDER
from carichi.i18n import Language, _
from carichi.options import Option
from carichi.project.inputs import Answer, Inputs
from carichi.project.model import Project
from carichi.trace import (
    Choice,
    Finding,
    Number,
    Quantity,
    Result,
    Status,
    Step,
    Term,
    evaluate,
    lookup,
    rule,
    sqrt,
)
from carichi.trace.exhibits import Drawing, Table
from carichi.trace.units import KGF

_CLAUSE = "3.4.6"


class Material(Option):
    STEEL = "steel", _("Steel")
    PRESTRESSED = "prestressed", _("Prestressed concrete")
    CONCRETE = "concrete", _("Reinforced concrete")
    MASONRY = "masonry", _("Masonry")


_STROUHAL = {Section.ROUND: 0.20, Section.POLYGON: 0.20, Section.SQUARE: 0.25}
_DECREMENT = {
    Material.STEEL: 0.10,
    Material.PRESTRESSED: 0.20,
    Material.CONCRETE: 0.30,
    Material.MASONRY: 0.40,
}

ROUGH = Quantity("rough", "", _("Rough or lattice surface"))
MATERIAL = Quantity("material", "", _("Material of the structure"))
DECREMENT = Quantity("decrement", "Δ", _("Logarithmic decrement"))
PRESSURE = Quantity("p_cr", "p_cr", _("Critical pressure"), "kN/m²", 3)
ALONG_SHAPE = Quantity(
    "c_along", "c_L", _("Coefficient of the force along the wind"), "", 2, q.MAGNITUDE
)
ACROSS = Quantity("f_across", "F_T", _("Force across the wind"), "kN/m", 3)
ALONG = Quantity("f_along", "F_L", _("Force along the wind"), "kN/m", 3)
RESULTANT = Quantity("f_resonance", "F_cr", _("Resultant force in resonance"), "kN/m", 3)
MOMENT_ACROSS = Quantity("moment_across", "M_T", _("Moment across the wind"), "kNm", 1)
MOMENT_ALONG = Quantity("moment_along", "M_L", _("Moment along the wind"), "kNm", 1)
MOMENT = Quantity("moment_resonance", "M_cr", _("Moment at the foot in resonance"), "kNm", 1)


@lookup(v.VERDICT, _CLAUSE)
def verdict(critical: Step, rough: Choice[Answer]) -> Finding[Verdict]:
    if rough.value:
        return Finding(Verdict.NOT_NEEDED, _("A rough or lattice surface sheds no regular wake."))
    if critical.value > 25:
        return Finding(Verdict.NOT_NEEDED, _("The critical velocity is above 25 m/s."))
    return Finding(Verdict.NEEDED)


@rule(PRESSURE, _CLAUSE, Status.DERIVED)
def critical_pressure(critical: Step) -> Finding[Term]:
    note = _(
        "[[The half and the square are garbled in the print; the units demand them|The units "
        "demand the half and the square]]."
    )
    return Finding(0.5 * Number(0.125, "ρ") * critical**2 * KGF, note)


@rule(ACROSS, _CLAUSE, Status.DERIVED)
def across(decrement: Step, p_cr: Step, breadth: Step, level: Step, top: Step) -> Finding[Term]:
    note = _(
        "[[The print has lost h/H, though it defines both under the formula|The factor h/H follows "
        "from the definitions under the formula]]."
    )
    return Finding(0.5 / decrement * p_cr * breadth * (level / top), note)


@rule(ALONG, _CLAUSE, Status.DERIVED)
def along(p_cr: Step, c: Step, breadth: Step, factor: Step) -> Finding[Term]:
    return Finding(
        p_cr * c * breadth * factor,
        _("[[The likeliest form of an illegible formula|The formula is reconstructed]]."),
    )


@rule(RESULTANT, _CLAUSE, Status.DERIVED)
def resultant(across: Step, along: Step) -> Finding[Term]:
    return Finding(
        sqrt(across**2 + along**2),
        _("[[The print has lost the squares|The formula is reconstructed]]."),
    )


def _work(edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    many = _("A polygon of 8 or more sides counts as round.")
    section = inputs.option(v.SECTION, Section, Section.ROUND, many)
    breadth = inputs.number(q.BREADTH, 1.5, _("The mean one, taken for the whole height."))
    top = inputs.number(TOP, 30, q.ABOVE_GROUND)
    rough = inputs.switch(ROUGH, _("The circular sees no danger of resonance in it."))
    gusts = Gusts.read(edition, project, inputs, top, (Scheme.KNOWN, Build.STEEL))
    strouhal = evaluate(v.STROUHAL, _CLAUSE, lambda: _STROUHAL[section.value])
    critical = evaluate(v.CRITICAL, _CLAUSE, lambda: breadth / (strouhal * gusts.period))
    outcome = verdict(critical, rough)
    given: list[Result] = [section, breadth, top, rough]
    wake = partial(wake_sketch, breadth, section.content is Section.SQUARE, critical)
    drawing = Drawing(_("Section and wake"), wake)
    check: list[Result] = [strouhal, critical, outcome]
    if outcome.content is not Verdict.NEEDED:
        return Working([*given, *gusts.to_period, *check], [critical, outcome], [drawing])
    forces = _forces(edition, project, inputs, gusts, section, breadth, critical)
    return Working(
        [*given, *gusts.to_period, *check, *forces.results],
        [critical, outcome, *forces.answers],
        [drawing, *forces.exhibits],
    )


def _forces(
    edition: Rulebook,
    project: Project,
    inputs: Inputs,
    gusts: Gusts,
    section: Choice[Section],
    breadth: Step,
    critical: Step,
) -> Working:
    top = gusts.top
    material = inputs.option(MATERIAL, Material, Material.STEEL, _("It sets the damping."))
    decrement = evaluate(DECREMENT, _CLAUSE, lambda: _DECREMENT[material.value])
    p_cr = critical_pressure(critical)
    illegible = _(
        "[[The formula is illegible in the print. Enter the shape coefficient if your copy has it "
        "there, and 1 if not|The value is not established]]."
    )
    c_along = inputs.number(ALONG_SHAPE, None, illegible)

    def forces(level: Step) -> list[Step]:
        tau, factor = gusts.at(level)
        f_t = across(decrement, p_cr, breadth, level, top)
        f_l = along(p_cr, c_along, breadth, factor)
        return [tau, factor, f_t, f_l, resultant(f_t, f_l)]

    def along_at(height: float) -> float:
        return p_cr.value * c_along.value * breadth.value * gusts.factor_at(height)

    here = forces(gusts.level)
    m_t = evaluate(MOMENT_ACROSS, _CLAUSE, lambda: 0.5 / decrement * p_cr * breadth * (top**2 / 3))
    m_l = evaluate(MOMENT_ALONG, _CLAUSE, lambda: gusts.about_the_foot(along_at))
    moment = evaluate(MOMENT, _CLAUSE, lambda: sqrt(m_t**2 + m_l**2))
    wind = SiteWind(edition, project, inputs, top, whole=top)
    *flow, c = _shape(inputs, section.value, breadth, wind)
    rivals = Along(edition, wind, gusts, c, breadth).at_the_foot(
        dynamic.STATIC_MOMENT, dynamic.DYNAMIC_MOMENT, 1
    )
    moments = dict(zip(Action, [*rivals, moment], strict=True))
    worst = dynamic.governing(moments)
    lines: list[q.Row] = [(action.label, each) for action, each in moments.items()]

    def draw(language: Language) -> str:
        levels = [Step(LEVEL, top.value * n / 12) for n in range(13)]
        shape = [forces(level)[-1].value for level in levels]
        return profile_sketch(top, breadth, gusts.level, here[-1], shape, language)

    def line(fifth: int) -> list[Step]:
        level = evaluate(LEVEL, "", lambda: top * fifth / 5)
        return dynamic.at_fifth([level, *forces(level)[2:]], fifth)

    title = _("Forces in resonance")
    table = Table(title, [LEVEL, ACROSS, ALONG, RESULTANT], [line(n) for n in range(5, 0, -1)])
    given: list[Result] = [gusts.build, material, c_along, gusts.level]
    resonant: list[Result] = [decrement, p_cr, gusts.xi, gusts.phi, gusts.reading, *here]
    resonant += [m_t, m_l, moment]
    return Working(
        [*given, *resonant, *wind.results, *flow, c, *rivals, worst],
        [*here[2:], moment, worst],
        [Drawing(_("Elevation"), draw), table, Table(q.MOMENT.label, ["", q.MOMENT], lines)],
    )


def _shape(inputs: Inputs, section: Section, breadth: Step, wind: SiteWind) -> list[Step]:
    """The steps to the shape coefficient of the static and the dynamic wind."""
    if section is Section.POLYGON:
        return [inputs.asked(q.SHAPE, "3.4.3", _("The circular gives none for 5 to 7 sides."))]
    *flow, c = (
        CYLINDER.steps(breadth, wind.qp)
        if section is Section.ROUND
        else [dynamic.box_coefficient()]
    )
    return [*flow, inputs.override(c, _("For the static and the dynamic wind."))]


WORKSHEET = v.vortex_worksheet(_work)
