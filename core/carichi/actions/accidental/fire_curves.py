"""NTC 3.6.1: the nominal fire curves. Time is in minutes, temperature in °C."""

from carichi.actions.common.citation import Citation, coefficient
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working
from carichi.i18n import _
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.trace import Expression, Limits, Quantity, Step, Term, exp, log10
from carichi.trace.exhibits import Chart, Mark, Series, Table, possible


class Curve(Option):
    STANDARD = "standard", _("Standard")
    HYDROCARBON = "hydrocarbon", _("Hydrocarbons")
    EXTERNAL = "external", _("External")


CLASSES = (15, 20, 30, 45, 60, 90, 120, 180, 240, 360)

CURVE = Quantity("curve", "", _("Nominal curve"))
TIME = Quantity("time", "t", _("Time"), "min", 0, Limits(0, 360))
GAS = Quantity("theta", "θ_g", _("Temperature of the gases"), "°C", 0, Limits(0, 2000))

_POINTS = 40


def gas_temperature(curve: Curve, t: Term) -> Expression:
    if curve is Curve.STANDARD:
        return 20 + 345 * log10(8 * t + 1)
    if curve is Curve.HYDROCARBON:
        return 20 + 1080 * (1 - 0.325 * exp(-0.167 * t) - 0.675 * exp(-2.5 * t))
    return 20 + 660 * (1 - 0.687 * exp(-0.32 * t) - 0.313 * exp(-3.8 * t))


def _chart(t: Step, theta: Step) -> Chart:
    end = 150 if t.value <= 150 else TIME.limits.high
    # Crowded near the start, where the curves are steep.
    times = [end * (point / _POINTS) ** 3 for point in range(_POINTS + 1)]
    series = tuple(
        Series(curve.label, tuple((time, gas_temperature(curve, time).value) for time in times))
        for curve in Curve
    )
    return Chart(_("Fire curves"), TIME, GAS, series, Mark((t.value, theta.value), theta))


def _table(citation: Citation) -> Table:
    def cell(curve: Curve, minutes: int) -> Step:
        formula = gas_temperature(curve, minutes)
        quantity = GAS.indexed(f"{curve}_{minutes}", str(minutes))
        return Step(quantity, formula.value, citation.clause, citation.status, formula=formula)

    rows: list[list[Step | str]] = [
        [f"{minutes} min", *(cell(curve, minutes) for curve in Curve)] for minutes in CLASSES
    ]
    heads = [_("Class"), *(curve.label for curve in Curve)]
    return Table(_("Temperature at each class, in °C"), heads, rows)


def work(citation: Citation, _edition: Rulebook, _project: Project, inputs: Inputs) -> Working:
    which = _("Standard inside a compartment; external for members outside the building.")
    curve = inputs.option(CURVE, Curve, Curve.STANDARD, which, citation.clause)
    t = inputs.number(TIME, 60, _("From the start of the fire: the class of resistance."))
    theta = coefficient(inputs, citation, GAS, lambda: gas_temperature(curve.value, t))
    exhibits = possible(lambda: _chart(t, theta), lambda: _table(citation))
    return Working([curve, t, theta], [theta], exhibits)
