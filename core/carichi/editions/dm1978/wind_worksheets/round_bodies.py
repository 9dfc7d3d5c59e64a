"""3.4.3.6 and Fig. 3-8: the drag of a cylinder, and the pressure round it or round a sphere."""

from bisect import bisect_right

from carichi.actions.common.citation import Citation
from carichi.actions.common.worksheet import Working
from carichi.actions.wind.sketches.rounded import ring_sketch
from carichi.actions.wind.worksheets import quantities as q
from carichi.actions.wind.worksheets.round_bodies import CylinderRule
from carichi.actions.wind.worksheets.site_wind import SiteWind
from carichi.i18n import Language, _
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.trace import Choice, Finding, Number, Quantity, Status, Step, Term, sqrt
from carichi.trace.exhibits import Drawing, Table
from carichi.trace.units import KGF


class Surface(Option):
    SMOOTH = "smooth", _("Smooth (metal, smooth plaster)")
    ROUGH = "rough", _("Rough (jointed masonry, coarse plaster)")


# fmt: off
_ROWS = (  # Fig. 3-8
    # θ    smooth  rough
    (  0,   1.00,   1.00),
    ( 10,   0.90,   0.95),
    ( 20,   0.55,   0.80),
    ( 30,   0.05,   0.50),
    ( 40,  -0.50,   0.00),
    ( 50,  -1.10,  -0.45),
    ( 60,  -1.70,  -0.72),
    ( 70,  -2.15,  -0.80),
    ( 80,  -2.37,  -0.73),
    ( 90,  -2.45,  -0.50),
    (100,  -2.38,  -0.50),
    (110,  -2.10,  -0.50),
    (115,  -1.24,  -0.50),
    (120,  -0.25,  -0.50),
    (180,  -0.25,  -0.50),
)
# fmt: on
_ANGLES = [row[0] for row in _ROWS]
_COLUMN = {Surface.SMOOTH: 1, Surface.ROUGH: 2}

_FIGURE = Citation(
    "Fig. 3-8",
    Status.UNCONFIRMED,
    _(
        "[[The figure's row of angles is damaged and was rebuilt. Values between them|Values "
        "between the figure's angles]] are linear."
    ),
)

SURFACE = Quantity("surface", "", _("Surface, for the local pressures"))
LOCAL = Quantity("c_local", "c_θ", _("Local coefficient"), "", 2, q.COEFFICIENT)
LOCAL_PRESSURE = Quantity("p_local", "p_θ", _("Local pressure at the top"), "kN/m²", 3)


def flow(diameter: Step, qp: Step) -> Term:
    """The pressure is in kgf/m²."""
    return diameter * sqrt(qp / KGF)


def drag(x: Step) -> Term | Finding[Term]:
    if x.value <= 0.7:
        return 1.2
    if x.value >= 1.3:
        return 0.7
    bracket = _(
        "[[The print closes the bracket after 0.833, but only|Only]] this form joins 1.2 to 0.7."
    )
    return Finding(1.783 - 0.833 * x, bracket, status=Status.DERIVED)


CYLINDER = CylinderRule(Citation("3.4.3.6"), flow, drag)


def local_coefficient(surface: Surface, angle: Step) -> Term:
    index = min(bisect_right(_ANGLES, angle.value), len(_ROWS) - 1)
    before, after = _ROWS[index - 1], _ROWS[index]
    first, second = before[_COLUMN[surface]], after[_COLUMN[surface]]
    if angle.value == before[0] or first == second:
        return first
    return first + (Number(second) - first) * (angle - before[0]) / (after[0] - before[0])


def local_pressures(wind: SiteWind, inputs: Inputs) -> Working:
    alone = _("Local pressures are for cladding and shells, not for the whole (§ 3.4.3.8).")
    surface = inputs.option(SURFACE, Surface, Surface.SMOOTH, alone)
    angle = inputs.number(q.ANGLE, 90, _("Where the pressure is wanted."), harmless=True)
    c = _FIGURE.step(LOCAL, lambda: local_coefficient(surface.value, angle))
    c = inputs.override(c, _("At the angle θ; negative for suction."))
    p = wind.pressure(LOCAL_PRESSURE, c)

    def draw(language: Language) -> str:
        angles = [Step(q.ANGLE, degrees) for degrees in range(0, 181, 5)]
        curve = [(each.value, _at(surface, each).value) for each in angles]
        return ring_sketch(curve, angle, None, language)

    def line(degrees: int) -> list[Step]:
        at = Step(q.ANGLE.indexed(f"angle_{degrees}", str(degrees)), degrees)
        own = _at(surface, at).named(LOCAL.indexed(f"c_at_{degrees}", str(degrees)))
        return [at, own, wind.pressure(LOCAL_PRESSURE.indexed(f"p_at_{degrees}", ""), own)]

    table = Table(
        _("Local pressures at the top"),
        [q.ANGLE, LOCAL, LOCAL_PRESSURE],
        [line(degrees) for degrees in _ANGLES],
    )
    return Working(
        [surface, angle, c, p], [p], [Drawing(_("Pressure round the plan"), draw), table]
    )


def _at(surface: Choice[Surface], angle: Step) -> Step:
    return _FIGURE.step(LOCAL, lambda: local_coefficient(surface.value, angle))
