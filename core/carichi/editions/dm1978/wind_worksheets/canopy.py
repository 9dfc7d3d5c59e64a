"""3.4.3.3: canopies."""

from carichi.actions.common.citation import Citation
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working
from carichi.actions.wind.open_roof.sheet import canopy_worksheet
from carichi.actions.wind.worksheets import quantities as q
from carichi.actions.wind.worksheets.canopy import (
    FRICTION,
    Canopy,
    Slope,
    coefficient_1978,
    either_way,
)
from carichi.actions.wind.worksheets.site_wind import SiteWind
from carichi.errors import InputError
from carichi.i18n import _
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.trace import Finding, Quantity, Status, Step, Term, evaluate, rule

_CLAUSE = "3.4.3.3"

LOCAL = Quantity("p_local", "p_loc", _("Local peak, either way"), "kN/m²", 3)


@rule(LOCAL, "3.4.3.8", Status.DERIVED)
def local_peak(qp: Step) -> Finding[Term]:
    note = _(
        "For parts under 15 m² and for edges, not for the whole. [[The print's + is read as "
        "±|Either sign is taken]]."
    )
    return Finding(1.6 * qp, note)


def _work(edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    canopy = Canopy.read(inputs)
    area, wind = canopy.slope_area(), SiteWind(edition, project, inputs, canopy.top)

    def coefficient(slope: Slope, pitch: Step) -> Term:
        if canopy.top.value > max(canopy.span.value, canopy.length.value):
            tall = _(
                "The coefficients hold for a canopy no higher than its longer side. [[For this "
                "one, enter documented values|This one needs documented values]]."
            )
            raise InputError(q.SHAPE.key + ("" if canopy.is_single else f"_{slope}"), tall)
        return coefficient_1978(slope, pitch)

    loads = either_way(canopy, area, wind, inputs, Citation(_CLAUSE), coefficient)
    friction = evaluate(
        FRICTION, _CLAUSE, lambda: 0.05 * wind.qp * (area if canopy.is_single else 2 * area)
    )
    extras = [friction, local_peak(wind.qp)]
    results = [*canopy.given, *wind.results, *loads.results, *extras]
    return Working(results, [*loads.answers, *extras], loads.exhibits)


WORKSHEET = canopy_worksheet(_work)
