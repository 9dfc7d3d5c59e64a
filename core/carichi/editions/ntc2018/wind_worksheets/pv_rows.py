"""Tilted rows of photovoltaic panels on a flat roof: the ballast that holds them, per metre of row.

No code has coefficients for them. Each row counts as a canopy of one slope (C3.3.8.2) that no other
shelters, and its equilibrium is checked with the factors of EQU.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial, reduce

from carichi.actions.common.building_sizes import Sizes, from_sizes
from carichi.actions.common.citation import PRACTICE, Citation, coefficient
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Applying, Laid, Laying, Working, Worksheet
from carichi.actions.weights.panels import covered_roofs, how_laid, panel_loads
from carichi.actions.weights.stack_loads import NON_STRUCTURAL
from carichi.actions.wind.building.analysis import building_wind
from carichi.actions.wind.loads import RoofRulebook
from carichi.actions.wind.quantities import WIND, sheet_case
from carichi.actions.wind.sketches.photovoltaic import rows_sketch
from carichi.actions.wind.worksheets import quantities as q
from carichi.actions.wind.worksheets.canopy import Form
from carichi.actions.wind.worksheets.site_wind import SiteWind
from carichi.editions.ntc2018.wind_worksheets import canopy
from carichi.errors import InputError
from carichi.geometry.roof import is_level
from carichi.i18n import _
from carichi.loads.combination import Role
from carichi.loads.model import Load, Reach
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.trace import (
    Expression,
    Finding,
    Limits,
    Number,
    Quantity,
    Result,
    Status,
    Step,
    Term,
    cos,
    evaluate,
    maximum,
    minimum,
    sin,
)
from carichi.trace.exhibits import Drawing

_CLAUSE = "C3.3.8.2"
_AS_A_CANOPY = Citation(
    f"{PRACTICE}, {_CLAUSE}",
    Status.UNCONFIRMED,
    _("No code has coefficients for panels: each row counts as a canopy that no other shelters."),
)
_EQU = "Tab. 2.6.I"
_GAMMA_Q = Number(1.5, "γ_Q")
_LINE, _BALLAST = "kN/m", Limits(0, 100)

TOP = replace(q.TOP, label=_("Height of the roof"))
LENGTH = Quantity("module", "L", _("Side of the panel, up its slope"), "m", 2, Limits(0.2, 10))
TILT = Quantity("tilt", "α", _("Tilt of the panels"), "°", 0, Limits(1, 60))
SPACING = Quantity("spacing", "i", _("Spacing of the rows"), "m", 2, Limits(0.2, 50))
CLEAR = Quantity("clear", "a", _("Height of the low edge"), "m", 2, Limits(0, 3))
BASE = Quantity("base", "b", _("Width of the base"), "m", 2, Limits(0.1, 50))
WEIGHT = Quantity("weight", "g", _("Weight of panels and frames"), "kN/m²", 2, Limits(0.01, 5))
TIED = Quantity("tied", "", _("Ties or stops keep the rows from sliding"))
FRICTION = Quantity("friction", "μ", _("Friction on the roof"), "", 2, Limits(0.05, 1.5))
DEFINED = Quantity("defined", "", _("The weights are well defined"))
GAMMA_G = Quantity("gamma_g", "γ_G", _("Factor of the weight that holds"), "", 1)
F_UP = Quantity("force_up", "F_−", _("Wind that lifts a row"), _LINE)
F_DOWN = Quantity("force_down", "F_+", _("Wind that presses a row"), _LINE)
OWN = Quantity("own", "W", _("Weight of a row"), _LINE)
UPLIFT = Quantity("ballast_uplift", "Z_1", _("Ballast against uplift"), _LINE)
SLIDING = Quantity("ballast_sliding", "Z_2", _("Ballast against sliding"), _LINE)
OVERTURNING = Quantity("ballast_overturning", "Z_3", _("Ballast against overturning"), _LINE)
DRAG = Quantity("drag", "H_d", _("Design force along the roof"), _LINE)
BALLAST = Quantity("ballast", "Z", _("Ballast, per metre of row"), _LINE, 2, _BALLAST)
MASS = Quantity("mass", "m", _("Mass of ballast, per metre of row"), "kg/m", 0)
LOAD = Quantity("load", "g_FV", _("Panels and ballast, per m² of roof"), "kN/m²")

_KG_PER_KN = 101.97


@dataclass(frozen=True)
class _Row:
    """The base is centred under the panel, and the ballast on the base."""

    length: Step
    tilt: Step
    clear: Step
    base: Step
    up: Step
    down: Step

    def lifting(self) -> Expression:
        return -self.up * cos(self.tilt)

    def sliding(self, friction: Step) -> Expression:
        """Uplift takes away from the friction. A wind that presses adds to it."""
        along, square = sin(self.tilt) / friction, cos(self.tilt)
        return _worse(-self.up * (along + square), self.down * (along - square))

    def overturning(self) -> Expression:
        """The weight on the middle of the base that balances the force, which acts a quarter of
        the way from the windward edge. With the wind from behind the row tips over its low foot.
        """
        sine, cosine, half = sin(self.tilt), cos(self.tilt), self.base / 2
        arm = self.length / 4 + (self.clear + self.length * sine / 2) * sine
        return _worse(-self.up * (arm / half + cosine), self.down * (arm / half - cosine))


def _worse(*terms: Expression) -> Expression:
    return max(terms, key=lambda each: each.value)


def _sizes(project: Project, inputs: Inputs) -> tuple[Step, Step, Step, Step, Step]:
    length = inputs.number(LENGTH, 1.13, _("The short side of a module that lies on its long one."))
    tilt = inputs.number(TILT, 15, _("From the horizontal."))
    roof = project.building.roof
    if not any(pitch.error for pitch in roof.pitches()) and not is_level(roof):
        sloping = _("These rows are checked on a level roof, and the building's roof slopes.")
        tilt = tilt.warning(sloping)
    spacing = inputs.number(SPACING, 1.8, _("From one low edge to the next."))
    clear = inputs.number(CLEAR, 0.1, _("Above the roof."))
    run = evaluate(BASE, "", lambda: Finding(length * cos(tilt), status=Status.DERIVED))
    wider = _("Between the feet, centred under the panel. A wider base needs less ballast.")
    base = inputs.override(run, wider)
    if not (spacing.error or base.error or run.error) and spacing.value < max(
        base.value, run.value
    ):
        overlap = _("The rows overlap: their spacing is less than a panel or its base.")
        spacing = replace(spacing, content=None, error=InputError(SPACING.key, overlap))
    return length, tilt, spacing, clear, base


def _coefficients(inputs: Inputs, tilt: Step) -> tuple[Step, Step]:
    def upwards() -> Term:
        """The worse of no blockage and all."""
        free = canopy.upwards_if_free(Form.SINGLE, tilt)
        return minimum(free.formula or free.value, canopy.BLOCKED)

    def downwards() -> Finding[Term]:
        found = canopy.downwards(Form.SINGLE, tilt)
        return Finding(found.formula or found.value, warnings=found.warnings)

    help = _("A maker's wind tunnel tests usually give much less.")
    return (
        coefficient(inputs, _AS_A_CANOPY, canopy.C_UP, upwards, help),
        coefficient(inputs, _AS_A_CANOPY, canopy.C_DOWN, downwards, help),
    )


def _work(edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    top = inputs.number(TOP, 10, q.ABOVE_GROUND)
    length, tilt, spacing, clear, base = _sizes(project, inputs)
    weight = inputs.number(WEIGHT, 0.12, _("Per m² of panel, with no ballast."))
    tied = inputs.switch(TIED, _("They then take the force along the roof."))
    defined = inputs.switch(DEFINED, _("Weighed, and always there: they count for 0.9, not 0.8."))
    given: list[Result] = [top, length, tilt, spacing, clear, weight, tied]
    wind = SiteWind(edition, project, inputs, top)
    c_up, c_down = _coefficients(inputs, tilt)

    def force(quantity: Quantity, c: Step) -> Step:
        return evaluate(quantity, _CLAUSE, lambda: wind.times(c) * length)

    row = _Row(length, tilt, clear, base, force(F_UP, c_up), force(F_DOWN, c_down))
    own = evaluate(OWN, "", lambda: weight * length)
    gamma = evaluate(GAMMA_G, _EQU, lambda: 0.9 if defined.value else 0.8)

    def against(quantity: Quantity, needed: Callable[[], Expression]) -> Step:
        return evaluate(quantity, _EQU, lambda: maximum(_GAMMA_Q * needed() / gamma - own, 0))

    checks = [against(UPLIFT, row.lifting), against(OVERTURNING, row.overturning)]
    if not tied.value:
        tested = _("Of the ballast on the roof's covering, wet: from tests or from the maker.")
        given.append(friction := inputs.number(FRICTION, None, tested))
        checks.insert(1, against(SLIDING, partial(row.sliding, friction)))
    drag = evaluate(DRAG, _EQU, lambda: _GAMMA_Q * _worse(-row.up, row.down) * sin(tilt))
    ballast = _ballast(inputs, checks)
    mass = evaluate(MASS, "", lambda: _KG_PER_KN * ballast)
    load = evaluate(LOAD, "3.1.3", lambda: (own + ballast) / spacing)
    worked = [base, c_up, c_down, row.up, row.down, own, gamma, *checks, drag, ballast, mass, load]
    return Working(
        [*given, defined, *wind.results, *worked],
        [*checks, ballast, mass, load, *([drag] if tied.value else [])],
        [
            Drawing(
                _("Section, with the wind from behind"),
                partial(rows_sketch, (length, tilt, base, spacing), row.up, ballast),
            ),
        ],
    )


def _ballast(inputs: Inputs, checks: list[Step]) -> Step:
    def greatest() -> Finding[Term]:
        terms: list[Expression] = [*checks]
        governing = max(checks, key=lambda each: each.value)
        note = _("Governing case: {name}.", name=governing.quantity.label)
        return Finding(reduce(maximum, terms), note)

    needed = evaluate(BALLAST, _EQU, greatest)
    ballast = inputs.override(needed, _("[[Enter what is placed, if that is more.]]"))
    if ballast.error or ballast.status is not Status.USER:
        return ballast
    known = (each for each in checks if not each.error)
    # What is shown is rounded, and may be typed as it is.
    if any(ballast.value < each.value - 0.005 for each in known):
        return ballast.warning(_("The ballast that is placed does not hold the rows of panels."))
    return ballast


def _pressing(applying: Applying) -> Step:
    """On plan, with the greatest pressure that the roof takes without the rows."""
    edition, found = applying.edition, applying.found
    assert isinstance(edition, RoofRulebook)

    def formula() -> Finding[Term]:
        rows = found.step(F_DOWN.key) * cos(found.step(TILT.key)) / found.step(SPACING.key)
        bare = building_wind(edition, applying.project).roof_loads[1]
        note = _("The wind that presses the rows of panels, with that on the roof.")
        is_pressed = not bare.error and bare.value > 0
        return Finding(rows + bare if is_pressed else rows, note, status=Status.DERIVED)

    return evaluate(WIND, _CLAUSE, formula)


def _lay(applying: Applying) -> Laid:
    case = replace(sheet_case(applying, "W", role=Role.PRESSES), reach=Reach.MEMBERS)
    pressing = _pressing(applying)
    loads = (
        *panel_loads(applying, applying.found.step(LOAD.key), on_plan=True),
        *(Load(case, each.id, pressing) for each in covered_roofs(applying)),
    )
    left_out = _(
        "“{name}”: the wind that presses the rows loads only floors and members. The wind that "
        "lifts or drags them, and snow that drifts between them, are not among the "
        "building's loads.",
        name=applying.title,
    )
    tests = _("[[A maker's coefficients, among the overrides, usually need much less ballast.]]")
    return Laid(loads, _("{first} {second}", first=how_laid(applying), second=tests), (left_out,))


def _start(sizes: Sizes) -> dict[str, Step]:
    return {TOP.key: sizes.height}


WORKSHEET = Worksheet(
    "pv-rows",
    Subject.WIND,
    _("Photovoltaic panels, in ballasted rows"),
    _work,
    from_sizes(_start),
    Laying("FZ", _lay, lambda _applying: NON_STRUCTURAL),
)
