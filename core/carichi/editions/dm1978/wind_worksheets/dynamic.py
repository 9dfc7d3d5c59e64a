"""3.4.4: the dynamic pressure on a tall building or a tower, against the static one."""

from collections.abc import Callable
from functools import cache, partial

from carichi.actions.common.building_sizes import Sizes, from_sizes
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working, Worksheet
from carichi.actions.wind.sketches.tall import profile_sketch
from carichi.actions.wind.worksheets import quantities as q
from carichi.actions.wind.worksheets.site_wind import SiteWind
from carichi.editions.dm1978.wind_worksheets.gusts import (
    CLAUSE,
    FACTOR,
    LEVEL,
    TAU,
    TOP,
    Build,
    Gusts,
)
from carichi.editions.dm1978.wind_worksheets.periods import BASE, Scheme
from carichi.i18n import Language, _
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.trace import Choice, Finding, Quantity, Status, Step, evaluate, fixed, lookup
from carichi.trace.exhibits import Chart, Drawing, Mark, Series, Table, possible


class Action(Option):
    STATIC = "static", _("Static")
    DYNAMIC = "dynamic", _("Dynamic")
    RESONANCE = "resonance", _("Resonance")


STATIC = Quantity("p", "p", _("Static pressure"), "kN/m²", 3)
DYNAMIC = Quantity("p_dynamic", "p_D", _("Dynamic pressure"), "kN/m²", 3)
STATIC_SHEAR = Quantity("shear_static", "V_S", _("Static shear at the foot"), "kN")
DYNAMIC_SHEAR = Quantity("shear_dynamic", "V_D", _("Dynamic shear at the foot"), "kN")
STATIC_MOMENT = Quantity("moment_static", "M_S", _("Static moment at the foot"), "kNm", 1)
DYNAMIC_MOMENT = Quantity("moment_dynamic", "M_D", _("Dynamic moment at the foot"), "kNm", 1)
GOVERNING = Quantity("governing", "", _("Governing action"))


def box_coefficient() -> Step:
    faces = _("0.8 on the windward face and 0.4 on the leeward one.")
    return fixed(q.SHAPE, 1.2, "3.4.3.1", Status.DERIVED, faces)


@lookup(GOVERNING, "3.4.4.1")
def governing(moments: dict[Action, Step]) -> Finding[Action]:
    worst = max(moments, key=lambda action: moments[action].value)
    return Finding(worst, _("By the moment at the foot. At another level it may differ."))


class Along:
    """The static and the dynamic wind on a structure of constant width."""

    def __init__(self, edition: Rulebook, wind: SiteWind, gusts: Gusts, c: Step, breadth: Step):
        self._wind, self._gusts, self._c, self._breadth = wind, gusts, c, breadth
        self._qp_at = cache(partial(edition.wind_at, wind.calculation))

    def static(self, height: float) -> float:
        if self._wind.qp.error:
            raise self._wind.qp.error
        return self._c.value * self._qp_at(height)

    def dynamic(self, height: float) -> float:
        return self.static(height) * self._gusts.factor_at(height)

    def at_the_foot(self, static: Quantity, dynamic: Quantity, power: int) -> list[Step]:
        def effect(quantity: Quantity, pressure: Callable[[float], float]) -> Step:
            def load(height: float) -> float:
                return pressure(height) * self._breadth.value

            return evaluate(quantity, CLAUSE, lambda: self._gusts.about_the_foot(load, power))

        return [effect(static, self.static), effect(dynamic, self.dynamic)]


def _work(edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    top = inputs.number(TOP, 60, q.ABOVE_GROUND)
    breadth = inputs.number(q.BREADTH, 20, _("For a lattice, that of its solid parts."))
    gusts = Gusts.read(edition, project, inputs, top, (Scheme.CONCRETE_FRAME, Build.CONCRETE))
    wind = SiteWind(edition, project, inputs, gusts.level, whole=top)
    c = inputs.override(box_coefficient(), _("For a tower or a cylinder, that of its own sheet."))
    p = wind.pressure(STATIC, c)
    tau, factor = gusts.at(gusts.level)
    p_d = evaluate(DYNAMIC, CLAUSE, lambda: p * factor)
    along = Along(edition, wind, gusts, c, breadth)
    shears = along.at_the_foot(STATIC_SHEAR, DYNAMIC_SHEAR, 0)
    moments = along.at_the_foot(STATIC_MOMENT, DYNAMIC_MOMENT, 1)
    worst: Choice[Action] = governing(dict(zip(Action, moments, strict=False)))

    def heights(count: int) -> list[float]:
        return [top.value * n / count for n in range(count + 1)]

    def draw(language: Language) -> str:
        shape = [] if p_d.error else [along.dynamic(each) for each in heights(24)]
        return profile_sketch(top, breadth, gusts.level, p_d, shape, language)

    def chart() -> Chart:
        lines = tuple(
            Series(quantity.label, tuple((pressure(each), each) for each in heights(24)))
            for quantity, pressure in ((STATIC, along.static), (DYNAMIC, along.dynamic))
        )
        mark = Mark((p_d.value, gusts.level.value), p_d)
        return Chart(_("Pressure against height"), q.PRESSURE, LEVEL, lines, mark)

    def line(fifth: int) -> list[Step]:
        level = evaluate(LEVEL, "", lambda: top * fifth / 5)
        static = wind.pressure(STATIC, c, wind.at(level)[-1])
        pulsation, beta = gusts.at(level)
        cells = [level, static, pulsation, beta, evaluate(DYNAMIC, CLAUSE, lambda: static * beta)]
        return at_fifth(cells, fifth)

    heads = [LEVEL, STATIC, TAU, FACTOR, DYNAMIC]
    table = Table(_("Pressure at five levels"), heads, [line(n) for n in range(5, 0, -1)])
    coefficients = [gusts.xi, tau, gusts.phi, gusts.reading, factor]
    worked = [c, p, *coefficients, p_d, *shears, *moments, worst]
    return Working(
        [top, breadth, *gusts.to_period, gusts.build, gusts.level, *wind.results, *worked],
        [p, p_d, worst, *moments, c, gusts.period],
        [Drawing(_("Elevation"), draw), *possible(chart), table],
    )


def at_fifth(cells: list[Step], fifth: int) -> list[Step]:
    """A line of a table, under keys of its own."""
    return [
        cell.named(cell.quantity.indexed(f"{cell.key}_at_{fifth}", str(fifth))) for cell in cells
    ]


def _broadside(sizes: Sizes) -> dict[str, Step]:
    """The wind meets the longer side."""
    return {TOP.key: sizes.height, q.BREADTH.key: sizes.longer, BASE.key: sizes.shorter}


WORKSHEET = Worksheet("dynamic", Subject.WIND, _("Dynamic wind"), _work, from_sizes(_broadside))
