"""7.2.3: the earthquake's pressure on every wall of the building, at SLV, in kN/m²."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

from carichi.actions.common.worksheet import Worked
from carichi.actions.imposed.quantities import LINE_LOAD
from carichi.actions.seismic.action import Earthquake
from carichi.actions.seismic.design.element_spectra import response
from carichi.actions.seismic.design.elements import (
    QA,
    SA,
    STOREYS,
    Host,
    Response,
    Z,
    method_for,
    own_period,
    response_chart,
)
from carichi.actions.seismic.design.peak import on_site
from carichi.actions.seismic.design.period import is_frame
from carichi.actions.seismic.limit_states import LimitState
from carichi.actions.wind.building.analysis import building_wind, distinct
from carichi.editions.edition import Edition
from carichi.geometry.plan.layout import floors_on
from carichi.i18n import Text, _
from carichi.project.inputs import Inputs
from carichi.structure.model import LoadModel, load_model
from carichi.structure.seismic.panels import WEIGHT, Panel, panels
from carichi.structure.seismic.storeys import Shaking, Stick, StoreyForces
from carichi.structure.takedown.heading import at
from carichi.trace import (
    Calculation,
    Finding,
    Quantity,
    Result,
    Status,
    Step,
    Term,
    evaluate,
    fixed,
)
from carichi.trace.exhibits import Table, possible

_R = TypeVar("_R", bound=Result)

PRESSURE = Quantity("pa", "p_a", _("Seismic pressure on the wall"), "kN/m²")
_WIND = Quantity("pw", "p_w", _("Greatest wind on the outer walls"), "kN/m²")
_HEIGHT = Quantity("H", "H", _("Height of the building above the foundation"), "m")

BESIDE = _(
    "The wind and Hk are characteristic values: at the ultimate limit state they take γQ, and the "
    "earthquake takes none. The wind on a parapet has a calculation of its own."
)


@dataclass(frozen=True)
class _Shaken:
    """A panel, along the axis that gives it the greater pressure."""

    panel: Panel
    host: Host
    response: Response
    asked: tuple[Result, ...]
    t_a: Step | None
    z: Step
    working: tuple[Step, ...]
    q_a: Step
    pressure: Step

    @property
    def s_a(self) -> Step:
        return self.working[-1]


def infill_pressures(edition: Edition, common: Earthquake, forces: StoreyForces) -> Worked | None:
    """From the `forces` at SLV. None with no walls, or where the edition's rule is not covered."""
    if not common.rules.covers_design or forces.stick is None:
        return None
    model, stick = load_model(edition, common.project), forces.stick
    cases = forces.cases[: 2 if common.is_two_way else 1]
    hosts = [(host, response(host)) for host in (_host(common, stick, case) for case in cases)]
    rows = [
        max((_shaken(panel, stick, *host) for host in hosts), key=_severity)
        for panel in panels(model, stick.geometry)
    ]
    if not rows:
        return None
    worst = max(rows, key=_severity)
    note = _("{first}, {second}", first=worst.panel.name, second=_level(stick, worst.panel))
    greatest = replace(worst.pressure.named(PRESSURE), note=note)
    wind = None if common.project.building.is_open else _wind(edition, common)
    thrusts = {level: _thrust(model, level) for level in {row.panel.level for row in rows}}
    results = distinct(
        *map(_premises, hosts),
        *((*x.asked, x.z, x.panel.weight, *x.working, x.pressure) for x in rows),
        filter(None, (greatest, wind, *thrusts.values())),
    )
    cells: list[list[Result | Text | str]] = [
        [
            _("{first}, {second}", first=row.panel.name, second=_level(stick, row.panel)),
            *(row.z, row.panel.weight, row.s_a, row.q_a, row.pressure),
            wind if wind and row.panel.faces_out else "",
            thrusts[row.panel.level] or "",
        ]
        for row in rows
    ]
    heads: list[str | Quantity] = ["", Z, WEIGHT, SA, QA, PRESSURE, _WIND, LINE_LOAD]
    chart = partial(response_chart, worst.host, worst.response, worst.z, worst.t_a, note)
    exhibits = (Table(_("Out-of-plane actions on the walls"), heads, cells), *possible(chart))
    title, answers = _("Walls and partitions"), [greatest, *filter(None, [wind])]
    return Worked(title, Calculation(edition.key, results), answers, exhibits)


def _severity(shaken: _Shaken) -> float:
    """A blank one could be the greatest."""
    return float("inf") if shaken.pressure.error else shaken.pressure.value


def _level(stick: Stick, panel: Panel) -> Text:
    return stick.geometry.project.building.level_name(panel.level)


def _host(common: Earthquake, stick: Stick, case: Shaking) -> Host:
    action = common.along(case.axis)[LimitState.SLV]
    method = method_for(action.declared.own, is_frame=is_frame(action))
    storeys = Step(STOREYS, len(stick.heights), status=Status.DERIVED)
    return Host(action, method, case.period, stick.heights[-1].named(_HEIGHT), storeys)


def _premises(shaking: tuple[Host, Response]) -> Iterator[Result]:
    """The section asks for the hazard and the period elsewhere."""
    host, found = shaking
    taken = (*on_site(host.action), host.height, host.t_1)
    yield from (replace(each, question=None) for each in taken)
    for each in (host.method, *found.working):
        own = replace(each, question=None) if each is host.damping else each
        if host.action.declared.own.prefix and own is each:
            label = _("{first}, {second}", first=each.quantity.label, second="Y")
            own = each.named(replace(each.quantity, key=f"{each.key}_Y", label=label))
        yield own


def _shaken(panel: Panel, stick: Stick, host: Host, found: Response) -> _Shaken:
    inputs = Inputs(stick.geometry.project.seismic.values, f"wall-{panel.key}-")
    place = _("{first}, {second}", first=panel.name, second=_level(stick, panel))

    def of_type(result: _R) -> _R:
        label = _("{label}: {cause}", label=panel.name, cause=result.quantity.label)
        return result.named(replace(result.quantity, key=f"{result.key}_{panel.key}", label=label))

    def named(step: Step) -> Step:
        quantity = at(place, f"{panel.key}_{panel.level}", "")(step.quantity)
        return step.named(replace(quantity, symbol=step.quantity.symbol))

    def centre() -> Term:
        above = panel.level - stick.lowest
        return stick.heights[above] + panel.height / 2 if above >= 0 else panel.height / 2

    timing, t_a = own_period(inputs)
    q_a = of_type(inputs.override(fixed(QA, 1 if panel.stands_free else 2, "Tab. C7.2.I")))
    z, weight = named(evaluate(Z, "", centre)), named(panel.weight)
    *floor, s_a = map(named, found.at(z, t_a))
    pressure = named(evaluate(PRESSURE, "7.2.3 [7.2.1]", lambda: s_a * weight / q_a))
    asked = (q_a, *map(of_type, timing))
    panel = replace(panel, weight=weight)
    return _Shaken(panel, host, found, asked, t_a, z, (*floor, s_a), q_a, pressure)


def _wind(edition: Edition, common: Earthquake) -> Step:
    def greatest() -> Finding[Term]:
        wind = building_wind(edition, common.project)
        zones = (x for each in wind.blowing.values() for x in each.for_purlins.zones)
        ends = (end for x in zones if not x.zone.is_roof for end in (x.least, x.greatest))
        note = _(
            "Pressure or suction, in the worst local zone, on {area} m² and with the internal "
            "pressure.",
            area=wind.area.value,
        )
        return Finding(max(abs(end.value) for end in ends), note, status=Status.DERIVED)

    return evaluate(_WIND, "C3.3.8.1", greatest)


def _thrust(model: LoadModel, level: int) -> Step | None:
    """The greatest Hk of its floors; on the soil, that of the floors above."""
    laid = floors_on(model.project, level) or floors_on(model.project, max(level, 1))
    stacks = (model.own(each).results for each in model.project.stacks if each.id in laid)
    found = [x for each in stacks for x in each if x.key == LINE_LOAD.key and isinstance(x, Step)]
    if not (known := [each for each in found if not each.error]):
        return None
    naming = at(model.project.building.level_name(level), str(level), str(level))
    greatest = max(known, key=lambda each: each.value)
    return replace(greatest.named(naming(LINE_LOAD)), question=None)
