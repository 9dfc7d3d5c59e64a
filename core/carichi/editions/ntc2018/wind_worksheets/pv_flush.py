"""Photovoltaic panels flush with the roof: their weight, and the uplift on their fixings.

No code has coefficients for them. They take the local ones of the zone of the roof they lie in.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

from carichi.actions.common.building_sizes import Sizes
from carichi.actions.common.citation import PRACTICE, Citation, coefficient
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Applying, Laid, Laying, Working, Worksheet
from carichi.actions.weights.layers import material_weight
from carichi.actions.weights.materials import LIBRARY
from carichi.actions.weights.panels import MATERIAL, how_laid, panel_loads
from carichi.actions.weights.stack_loads import NON_STRUCTURAL
from carichi.actions.wind.building.analysis import Zoned, building_wind
from carichi.actions.wind.building.openings import CPI, Internal
from carichi.actions.wind.building.pressures import Loaded
from carichi.actions.wind.building.sketch import roof_plan
from carichi.actions.wind.loads import RoofRulebook
from carichi.actions.wind.open_roof.local import local_peaks
from carichi.actions.wind.sketches.photovoltaic import flush_sketch
from carichi.actions.wind.worksheets import quantities as q
from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.roof import PITCH
from carichi.project.sheets import Subject
from carichi.trace import (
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
)
from carichi.trace.exhibits import Drawing, Exhibit, Table

_AS_THE_ROOF = Citation(
    f"{PRACTICE}, C3.3.8.1",
    Status.UNCONFIRMED,
    _("No code has coefficients for panels: they take those of the roof's zone, for 1 m²."),
)
_EQU = "Tab. 2.6.I"
_GAMMA_Q, _GAMMA_G2 = Number(1.5, "γ_Q"), Number(0.8, "γ_G2")

WEIGHT = Quantity("weight", "g", _("Weight of panels and rails"), "kN/m²", 2, Limits(0.01, 5))
HOLDING = Quantity("holding", "g_min", _("Weight that holds them down"), "kN/m²", 2)
AREA = Quantity("area", "A", _("Area of panel on one fixing"), "m²", 2, Limits(0.01, 20))
CPE = Quantity("cpe", "c_pe", _("Coefficient of suction"), "", 2, Limits(-5, 0))
SUCTION = Quantity("suction", "p", _("Suction on the panels"), "kN/m²")
UPLIFT = Quantity("uplift", "F_d", _("Design uplift on one fixing"), "kN")


@dataclass(frozen=True)
class _Zone:
    key: str
    mark: str
    title: Text
    c: Step
    p: Step


def _own(quantity: Quantity, key: str, mark: str, title: Text) -> Quantity:
    label = _("{first}, {second}", first=quantity.label, second=title)
    return quantity.indexed(f"{quantity.key}_{key}", mark, label)


def _on_closed(
    edition: RoofRulebook, project: Project, inputs: Inputs, results: list[Result]
) -> Iterator[_Zone | Exhibit]:
    """The air under the panels is outside the building, so no internal pressure acts on them."""
    wind = building_wind(edition, project)
    stream, outside = wind.local_stream, Internal((Step(CPI, 0.0),))
    for direction, blowing in wind.blowing.items():
        name, layout, drawn = wind.directions[direction], blowing.detail.layout, []
        for zone in (each.zone for each in blowing.detail.zones if each.zone.is_roof):
            title = _("{first}, {second}", first=zone.name.label, second=name)
            names = f"{direction}_{zone.name.key}", f"{zone.name.mark},{direction}", title
            least = partial(min, round(zone.least.value, 6), 0.0)
            c = coefficient(inputs, _AS_THE_ROOF, _own(CPE, *names), least, q.FROM_TESTS)
            suction = partial(lambda c: stream.amplified(stream.top) * c, c)
            yield _Zone(*names, c, evaluate(_own(SUCTION, *names), stream.clause, suction))
            drawn.append(Loaded(replace(zone, cases=(c,)), stream, outside))
        draw = partial(roof_plan, blowing.body, Zoned(layout, tuple(drawn)))
        yield Drawing(_("Suction on the panels, wind at {direction}", direction=name), draw)
    results += filter(None, (stream.factor(key) for key in ("ce", "qp", "cd")))


def _on_open(
    edition: RoofRulebook, project: Project, inputs: Inputs, results: list[Result]
) -> Iterator[_Zone | Exhibit]:
    """The panels take the whole net suction on the roof."""
    for peaks in local_peaks(edition, project):
        found = peaks.worked.calculation
        found.check(*(each.key for each in found))
        for number, zone in enumerate(peaks.zones, 1):
            title = zone.title
            if peaks.key != "local":
                title = _("Against the wall: {zone}", zone=title)
            names = f"{peaks.key}_{number}", str(len(results) + 1), title
            c, p = (replace(each, question=None) for each in zone.up)
            results.append(c := c.named(_own(CPE, *names)))
            yield _Zone(*names, c, p.named(_own(SUCTION, *names)))


def _holding(weight: Step) -> Finding[Term]:
    usual = LIBRARY[MATERIAL].usual
    if weight.status is Status.USER or not usual:
        return Finding(weight, status=Status.DERIVED)
    return Finding(usual[0], _("The least of the usual weights."), status=Status.DERIVED)


def _work(edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    assert isinstance(edition, RoofRulebook)
    usual = material_weight(LIBRARY[MATERIAL]).named(WEIGHT)
    weight = replace(inputs, known={WEIGHT.key: usual}).number(
        WEIGHT, None, _("Per m² of panel, from the maker's sheet.")
    )
    area = inputs.number(AREA, 1, _("The panels' area over the number of hooks or brackets."))
    # The steeper the slope, the less of the weight is square to it.
    pitch = evaluate(PITCH, "", lambda: Sizes(project).pitch().value)
    holding = evaluate(HOLDING, "", partial(_holding, weight))
    results: list[Result] = []
    zoning = _on_open if project.building.is_open else _on_closed
    try:
        found = list(zoning(edition, project, inputs, results))
    except InputError as error:
        blank = [Step(each, error=error) for each in (SUCTION, UPLIFT)]
        return Working([weight, area, *blank], [weight, *blank])
    zones = [each for each in found if isinstance(each, _Zone)]

    def uplift(p: Step) -> Term:
        return maximum((_GAMMA_Q * -p - _GAMMA_G2 * holding * cos(pitch)) * area, 0)

    rows: list[q.Row] = []
    for zone in zones:
        force = evaluate(
            _own(UPLIFT, zone.key, zone.mark, zone.title), _EQU, partial(uplift, zone.p)
        )
        rows.append((zone.title, zone.c, zone.p, force))
        results += [each for each in (zone.c, zone.p, force) if each not in results]

    def worst() -> Finding[Term]:
        zone = min(zones, key=lambda each: each.p.value)
        return Finding(zone.p.formula or zone.p, zone.title)

    suction = evaluate(SUCTION, zones[0].p.clause, worst)
    greatest = evaluate(UPLIFT, _EQU, partial(uplift, suction))
    title = _("Uplift by zone of the roof. A fixing takes the worst direction, from either side")
    return Working(
        [weight, area, pitch, holding, *results, suction, greatest],
        [weight, suction, greatest],
        [
            Drawing(_("Section"), partial(flush_sketch, pitch, weight, greatest)),
            Table(title, [_("Zone"), CPE, SUCTION, UPLIFT], rows),
            *(each for each in found if not isinstance(each, _Zone)),
        ],
    )


def _lay(applying: Applying) -> Laid:
    loads = tuple(panel_loads(applying, applying.found.step(WEIGHT.key), on_plan=False))
    return Laid(loads, how_laid(applying), adds_nothing=not loads)


WORKSHEET = Worksheet(
    "pv-flush",
    Subject.WIND,
    _("Photovoltaic panels, flush with the roof"),
    _work,
    laying=Laying("FV", _lay, lambda _applying: NON_STRUCTURAL, rests_on=(WEIGHT.key,)),
)
