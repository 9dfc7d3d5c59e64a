"""The local peaks on an open roof, for its purlins, sheeting and fixings."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from carichi.actions.common.citation import Citation, coefficient
from carichi.actions.common.exposed import exposed
from carichi.actions.common.worksheet import Worked, WorksheetRulebook
from carichi.actions.wind.open_roof.overall import PREFIX, canopy_wind, negative
from carichi.actions.wind.open_roof.tables import ATTACHED, ONE_SLOPE, TWO_SLOPES, Cell, read
from carichi.actions.wind.quantities import wind_case
from carichi.actions.wind.worksheets.canopy import Form
from carichi.actions.wind.worksheets.site_wind import SiteWind
from carichi.errors import InputError
from carichi.geometry.building import Geometry
from carichi.geometry.patches import Outline, box
from carichi.i18n import Text, _
from carichi.loads.model import ROOFS, Caveat, Contribution, Load, Reach
from carichi.project.building import NEIGHBOUR_PITCH, RISE, SHEDDING_WIDTH, Neighbour
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.trace import (
    Calculation,
    Limits,
    Quantity,
    Result,
    SafeSide,
    Status,
    Step,
    Term,
    evaluate,
    given,
    tan,
)
from carichi.trace.exhibits import Table

C_DOWN = Quantity(
    "c_down", "c_p,+", _("Local coefficient downwards"), "", 2, Limits(0, 5), SafeSide.GREATER
)
C_UP = Quantity(
    "c_up", "c_p,−", _("Local coefficient upwards"), "", 2, Limits(-5, 0), SafeSide.GREATER
)
P_DOWN = Quantity("p_down", "p_+", _("Local pressure downwards"), "kN/m²")
P_UP = Quantity("p_up", "p_−", _("Local pressure upwards"), "kN/m²")
HOUSE = Quantity("house", "h", _("Mean height of the taller building's roof"), "m")

_ZONES = {
    "A": _("A – the middle"),
    "B": _("B – a tenth of the length, at each end"),
    "C": _("C – a tenth of the depth, along the eaves"),
    "D": _("D – a fifth of the depth, at the ridge or valley"),
}
_WALL_ZONES = {"A": _("A – a quarter of the depth, at each end"), "B": _("B – the rest")}
_ATTACHED = Citation(
    "DIN EN 1991-1-4/NA, NA.V",
    Status.UNCONFIRMED,
    _("The Italian codes have no canopy against a wall.[[ This table has not been checked.]]"),
)


@dataclass(frozen=True)
class _Zone:
    """With no `parts` it may lie anywhere."""

    title: Text
    down: tuple[Step, Step]
    up: tuple[Step, Step]
    parts: Sequence[Outline] = ()


@dataclass(frozen=True)
class LocalPeaks:
    """Its `zones` tile the roof. It has none while its calculation is blank."""

    key: str
    worked: Worked
    zones: Sequence[_Zone] = ()


def local_peaks(edition: WorksheetRulebook, project: Project) -> tuple[LocalPeaks, ...]:
    """Those of a free canopy, then those against each wall. None in 1978, which has its own."""
    return _local_peaks(edition, exposed(project))


@lru_cache(maxsize=8)
def _local_peaks(edition: WorksheetRulebook, project: Project) -> tuple[LocalPeaks, ...]:
    overall = canopy_wind(edition, project).calculation
    if "p_local" in overall:
        return ()
    roof = _OpenRoof(edition, project, overall)
    peaks = [roof.peaks("local", _("Local peaks, for purlins and sheeting"), roof.free)]
    for number, neighbour in enumerate(project.building.neighbours, 1):
        title = _("Local peaks against the wall")
        peaks.append(roof.peaks(f"wall{number}", title, roof.against(neighbour)))
    return tuple(peaks)


def local_loads(edition: WorksheetRulebook, project: Project, reach: Reach) -> Contribution:
    """Raises InputError while the wind on the free canopy is blank."""
    loads: list[Load] = []
    caveats: list[Caveat] = []

    def lay(key: str, name: Text, values: Sequence[tuple[Step, Sequence[Outline]]]) -> None:
        case = replace(wind_case(edition, project, key, name), reach=reach)
        for value, parts in values:
            anywhere: Sequence[Outline | None] = parts or [None]
            loads.extend(Load(case, ROOFS, value, part) for part in anywhere)

    overall = canopy_wind(edition, project).calculation
    if "p_local" in overall:
        lay("WLU", _("Local peak of the wind"), [(negative(overall.step("p_local")), ())])
        lay("WLD", _("Local peak of the wind"), [(overall.step("p_local"), ())])
    for number, peaks in enumerate(local_peaks(edition, project)):
        title, found = peaks.worked.title, peaks.worked.calculation
        caveats += map(Caveat, found.warnings)
        if not peaks.zones:
            cause = next(each.error for each in found if each.error)
            if not number:
                raise cause
            caveats.append(
                Caveat(_("{name}: not included. {cause}", name=title, cause=cause.message))
            )
        lay(f"WLU{number}", title, [(zone.up[1], zone.parts) for zone in peaks.zones])
        lay(f"WLD{number}", title, [(zone.down[1], zone.parts) for zone in peaks.zones])
    return Contribution(tuple(loads), tuple(caveats))


_Zoning = Callable[[Inputs, list[Result]], Iterator[_Zone]]


class _OpenRoof:
    def __init__(self, edition: WorksheetRulebook, project: Project, overall: Calculation) -> None:
        self._edition, self._project, self._overall = edition, project, overall
        self._geometry = Geometry(project)

    def peaks(self, key: str, title: Text, zoning: _Zoning) -> LocalPeaks:
        results: list[Result] = []
        try:
            zones = list(zoning(Inputs(self._project.wind_shape, f"{PREFIX}{key}-"), results))
        except InputError as error:
            blank = Calculation(self._edition.key, (Step(P_UP, error=error),))
            return LocalPeaks(key, Worked(title, blank, (), ()))
        results += {step.key: step for zone in zones for step in (*zone.down, *zone.up)}.values()
        rows = [(zone.title, *zone.down, *zone.up) for zone in zones]
        table = Table(title, [_("Zone"), C_DOWN, P_DOWN, C_UP, P_UP], rows)
        calculation = Calculation(self._edition.key, tuple(results))
        return LocalPeaks(key, Worked(title, calculation, (), (table,)), zones)

    def free(self, inputs: Inputs, results: list[Result]) -> Iterator[_Zone]:
        form, pitch = self._overall["form"].value, self._overall.step("pitch").value
        pitch *= -1 if form is Form.VALLEY else 1
        table, name = (ONE_SLOPE, "7.6") if form is Form.SINGLE else (TWO_SLOPES, "7.7")
        note = _("The Italian codes give no local peaks for canopies: the Eurocode's are taken.")
        citation = Citation(f"EN 1991-1-4, Tab. {name}", Status.DERIVED, note)
        results.append(qp := self._overall.step("qp"))
        if not min(table) <= pitch <= max(table):
            results[-1] = qp.warning(
                _("The table of local peaks ends before this pitch: its last row is taken.")
            )
        # An edition that does not ask for the blockage takes the worse of none and all.
        blockage = self._overall.step("blockage") if "blockage" in self._overall else None
        roof, zones = self._project.building.roof, dict[str, _Zone]()
        rows = {pitch} if form is Form.VALLEY else {each.value for each in roof.pitches()}
        # Over several spans, or with the ridge off the middle, any zone may lie anywhere.
        is_plain = roof.span_count().value == 1 and len(rows) == 1
        plan = self._geometry.length.value, self._geometry.width.value
        parts = _strips(*plan, form) if is_plain else {}
        for index, mark in enumerate("ABCD"[: len(table[5])]):
            downs, frees, blockeds = zip(*(read(table, each, index) for each in rows), strict=True)
            cell = max(downs), min(frees), min(blockeds)
            zone = self._zone(
                inputs, citation, mark, _ZONES[mark], cell, blockage, qp, parts.get(mark, ())
            )
            zones[mark] = zone
        if parts:
            # A corner lies in two strips, and takes the worse of them either way.
            ends, eaves = zones["B"], zones["C"]
            down = max(ends.down, eaves.down, key=lambda pair: pair[1].value)
            up = min(ends.up, eaves.up, key=lambda pair: pair[1].value)
            zones["BC"] = _Zone(_("Corners"), down, up, parts["BC"])
        return iter(zones.values())

    def against(self, neighbour: Neighbour) -> _Zoning:
        def zoning(inputs: Inputs, results: list[Result]) -> Iterator[_Zone]:
            top, axis = self._geometry.height, neighbour.side.axis
            plan = self._geometry.length.value, self._geometry.width.value
            depth, along = plan[axis], plan[1 - axis]
            house = evaluate(HOUSE, _ATTACHED.clause, lambda: _mean_height(top, neighbour))
            qp = SiteWind(self._edition, self._project, inputs, house).qp
            if depth > 10 or self._overall.step("pitch").value > 10:
                qp = qp.warning(
                    _("The table for a canopy against a wall holds up to 10 m of depth and 10°.")
                )
            results += [house, qp]
            slender = min(max((top.value / depth - 1) / 2.5, 0), 1)
            end = min(depth / 4, along / 2)
            for index, (mark, title) in enumerate(_WALL_ZONES.items()):
                down, low, high = read(ATTACHED, top.value / house.value, index)
                up = round(low + slender * (high - low), 6)
                strips = [(end, along - end)] if index else [(0, end), (along - end, along)]
                parts = [box(*each, 0, depth) if axis else box(0, depth, *each) for each in strips]
                zone = self._zone(inputs, _ATTACHED, mark, title, (down, up, up), None, qp, parts)
                yield self._compared(zone) if index else zone

        return zoning

    def _compared(self, zone: _Zone) -> _Zone:
        """Most of the roof lies in this zone, so what it takes reaches the main members."""
        sizes = ("p", "p_windward", "p_down", "p_up")
        overall = {key: abs(self._overall.step(key).value) for key in sizes if key in self._overall}
        down, up = (overall.get(key, max(overall.values())) for key in ("p_down", "p_up"))
        if zone.down[1].value <= down and -zone.up[1].value <= up:
            return zone
        greater = _(
            "Against this wall most of the roof takes more wind than the code's canopy does. Beams "
            "and columns take the code's value[[: raise its coefficients to cover this|, which "
            "does not cover this]]."
        )
        return replace(zone, down=(zone.down[0], zone.down[1].warning(greater)))

    def _zone(
        self,
        inputs: Inputs,
        citation: Citation,
        mark: str,
        title: Text,
        cell: Cell,
        blockage: Step | None,
        qp: Step,
        parts: Sequence[Outline],
    ) -> _Zone:
        down, free, blocked = cell
        cd = self._overall.step("cd") if "cd" in self._overall else None

        def own(quantity: Quantity) -> Quantity:
            label = _("{name}, zone {mark}", name=quantity.label, mark=mark)
            return quantity.indexed(f"{quantity.key}_{mark}", mark, label)

        def upwards() -> Term:
            return (1 - blockage) * free + blockage * blocked if blockage else min(free, blocked)

        def pair(c: Quantity, p: Quantity, formula: Callable[[], Term]) -> tuple[Step, Step]:
            found = coefficient(inputs, citation, own(c), formula)
            # A cd below 1 does not hold for a small area.
            pressure = qp * found * cd if cd and cd.value > 1 else qp * found
            return found, replace(evaluate(own(p), citation.clause, lambda: pressure), note=title)

        return _Zone(title, pair(C_DOWN, P_DOWN, lambda: down), pair(C_UP, P_UP, upwards), parts)


def _strips(length: float, depth: float, form: Form) -> dict[str, list[Outline]]:
    start, end = length / 10, length * 0.9
    inner = [(0.1, 0.9)] if form is Form.SINGLE else [(0.1, 0.4), (0.6, 0.9)]
    across = {"A": inner, "C": [(0, 0.1), (0.9, 1)], "D": [(0.4, 0.6)]}
    parts = {
        mark: [box(start, end, low * depth, high * depth) for low, high in strips]
        for mark, strips in across.items()
    }
    for mark, strips in (("B", [(0.1, 0.9)]), ("BC", across["C"])):
        ends = (0, start), (end, length)
        parts[mark] = [
            box(a, b, low * depth, high * depth) for a, b in ends for low, high in strips
        ]
    return parts


def _mean_height(top: Step, neighbour: Neighbour) -> Term:
    eaves, pitch = top + given(RISE, neighbour.rise), given(NEIGHBOUR_PITCH, neighbour.pitch)
    if not 0 < pitch.value < 85:
        return eaves
    run = neighbour.width if neighbour.slope_width is None else neighbour.slope_width
    return eaves + given(SHEDDING_WIDTH, run) * tan(pitch) / 2
