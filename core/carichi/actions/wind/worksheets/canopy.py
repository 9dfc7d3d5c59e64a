"""A canopy's shape and friction, and its loads in the editions that give one size of pressure."""

from collections.abc import Callable
from dataclasses import dataclass

from carichi.actions.common.citation import Citation
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working
from carichi.actions.wind.quantities import CF, PF
from carichi.actions.wind.sketches.canopy import canopy_sketch
from carichi.actions.wind.worksheets import quantities as q
from carichi.actions.wind.worksheets.site_wind import SiteWind
from carichi.errors import InputError
from carichi.i18n import Language, _
from carichi.options import Option
from carichi.project.climate import Finish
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
    cos,
    evaluate,
    sin,
    tan,
)
from carichi.trace.exhibits import Drawing, Table


class Form(Option):
    SINGLE = "single", _("One slope")
    RIDGE = "ridge", _("Two slopes, with a ridge")
    VALLEY = "valley", _("Two slopes, with a valley")


class Slope(Option):
    ONLY = "only", _("The slope")
    WINDWARD = "windward", _("Windward slope")
    LEEWARD = "leeward", _("Leeward slope")


_SIDES = {Slope.WINDWARD: _("windward slope"), Slope.LEEWARD: _("leeward slope")}

# Which edges are high, from the windward one.
_PROFILES = {Form.SINGLE: (0, 1), Form.RIDGE: (0, 1, 0), Form.VALLEY: (1, 0, 1)}

FORM = Quantity("form", "", _("Form of the canopy"))
PITCH = Quantity("pitch", "α", _("Pitch of the slopes"), "°", 1, Limits(0, 75))
FINISH = Quantity("finish", "", _("Surface of the roof"))
SLOPE_AREA = Quantity("area", "A", _("Area of one slope"), "m²")
FRICTION = Quantity("friction", "F_f", _("Friction along the eaves"), "kN")


@dataclass(frozen=True)
class Canopy:
    form: Choice[Form]
    pitch: Step
    span: Step
    length: Step
    top: Step

    @classmethod
    def read(cls, inputs: Inputs) -> "Canopy":
        return cls(
            inputs.option(FORM, Form, Form.SINGLE, _("A roof with no permanent walls.")),
            inputs.number(PITCH, 10, _("From the horizontal.")),
            inputs.number(q.SPAN, 6, _("From eaves to eaves, of one bay.")),
            inputs.number(q.LENGTH, 12, _("Along the eaves.")),
            inputs.number(q.TOP, 4, q.ABOVE_GROUND),
        )

    @property
    def given(self) -> list[Result]:
        return [self.form, self.pitch, self.span, self.length, self.top]

    @property
    def is_single(self) -> bool:
        """A form that is not chosen lays the sheet out as one slope, with blank results."""
        return self.form.content not in (Form.RIDGE, Form.VALLEY)

    @property
    def profile(self) -> tuple[int, ...]:
        return _PROFILES[self.form.value]

    def slope_area(self) -> Step:
        def formula() -> Term:
            run = self.span if self.form.value is Form.SINGLE else self.span / 2
            if (run * tan(self.pitch)).value > self.top.value + 1e-9:
                raise InputError("top", q.UNDERGROUND)
            return self.length * run / cos(self.pitch)

        return evaluate(SLOPE_AREA, "", formula)

    def drawing(self, *pressures: Step, blockage: Step | None = None) -> Drawing:
        def draw(language: Language) -> str:
            sizes = (self.pitch, self.span, self.top)
            return canopy_sketch(self.profile, *sizes, pressures, blockage, language)

        return Drawing(_("Cross-section"), draw)


def grazed(
    edition: Rulebook, project: Project, inputs: Inputs, canopy: Canopy, area: Step
) -> tuple[SiteWind, list[Result]]:
    """The wind, and the steps to the friction on one bay, which is the last of them."""
    finish = inputs.option(
        FINISH, Finish, Finish.VERY_ROUGH, _("It sets the friction."), harmless=True
    )
    wind = SiteWind(edition, project, inputs, canopy.top, finish=finish.content or Finish.ROUGH)
    cf = Step(CF, error=finish.error) if finish.error else wind.calculation.step(CF.key)
    cf = inputs.override(cf, q.FROM_TESTS)

    def friction() -> Finding[Term]:
        faces = 2 if canopy.is_single else 4
        return Finding(wind.qp * cf * faces * area, _("On the upper and on the lower face."))

    return wind, [finish, cf, evaluate(FRICTION, wind.calculation[PF.key].clause, friction)]


def coefficient_1978(slope: Slope, pitch: Step) -> Term:
    if slope is Slope.ONLY:
        return 0.8 if pitch.value <= 35 else 1.2
    return 0.6 * (1 + sin(pitch)) if slope is Slope.WINDWARD else 0.6


def coefficient_2009(slope: Slope, pitch: Step) -> Term:
    if slope is Slope.ONLY:
        return 1.2 * (1 + sin(pitch))
    return 0.8 * (1 + sin(pitch)) if slope is Slope.WINDWARD else 0.6


def either_way(
    canopy: Canopy,
    area: Step,
    wind: SiteWind,
    inputs: Inputs,
    citation: Citation,
    coefficient: Callable[[Slope, Step], Term],
) -> Working:
    """The pressure and force on each slope, as sizes: the sources do not show their arrows."""
    arrows = _(
        "[[The figure that shows which way these pressures act was not available. Check each "
        "slope|Each slope is to be checked]] both pressed down and lifted, with the wind from "
        "either side."
    )

    def loaded(slope: Slope) -> tuple[Step, Step, Step]:
        def own(quantity: Quantity) -> Quantity:
            if slope is Slope.ONLY:
                return quantity
            label = _("{first}, {second}", first=quantity.label, second=_SIDES[slope])
            subscript = "1" if slope is Slope.WINDWARD else "2"
            return quantity.indexed(f"{quantity.key}_{slope}", subscript, label)

        def formula() -> Term:
            if canopy.form.error:
                raise canopy.form.error
            return coefficient(slope, canopy.pitch)

        c = inputs.override(citation.step(own(q.SHAPE), formula), q.FROM_TESTS)
        p = wind.pressure(own(q.PRESSURE), c).warning(arrows)
        return c, p, evaluate(own(q.FORCE), citation.clause, lambda: p * area)

    slopes = [Slope.ONLY] if canopy.is_single else [Slope.WINDWARD, Slope.LEEWARD]
    rows = [loaded(slope) for slope in slopes]
    table = Table(
        _("Normal to each slope, up or down"),
        ["", q.SHAPE, q.PRESSURE, q.FORCE],
        [[slope.label, *row] for slope, row in zip(slopes, rows, strict=True)],
    )
    pressures = [row[1] for row in rows]
    return Working(
        [area, *(step for row in rows for step in row)],
        [*pressures, *(row[2] for row in rows)],
        [canopy.drawing(*pressures), table],
    )


def with_friction(
    citation: Citation,
    coefficient: Callable[[Slope, Step], Term],
    edition: Rulebook,
    project: Project,
    inputs: Inputs,
) -> Working:
    """The whole worksheet of 1996 and 2008."""
    canopy = Canopy.read(inputs)
    area = canopy.slope_area()
    wind, (finish, *friction) = grazed(edition, project, inputs, canopy, area)
    loads = either_way(canopy, area, wind, inputs, citation, coefficient)
    results = [*canopy.given, finish, *wind.results, *loads.results, *friction]
    return Working(results, [*loads.answers, friction[-1]], loads.exhibits)
