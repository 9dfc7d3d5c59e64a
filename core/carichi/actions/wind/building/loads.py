"""The wind on a closed building's roof, in the load model.

A pressure on a slope has the same vertical part per m² of plan, whatever the pitch.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from carichi.actions.wind.building.analysis import Blowing, BuildingWind
from carichi.actions.wind.building.body import Direction
from carichi.actions.wind.building.pressures import FrameCase, Loaded
from carichi.actions.wind.quantities import WIND, wind_case
from carichi.i18n import Text, _
from carichi.loads.combination import Role
from carichi.loads.model import ROOFS, Caveat, Contribution, Load, ModelCase, Reach
from carichi.trace import Finding, Step, Term, evaluate
from carichi.trace.exhibits import XY

KEYS = {
    Direction.END: "WXP",
    Direction.FAR_END: "WXN",
    Direction.FRONT: "WYP",
    Direction.BACK: "WYN",
}
"""How the cases' keys begin: towards +x, −x, +y and −y."""


def overall_loads(wind: BuildingWind) -> Contribution:
    """A case for each column of the line loads on a frame. Raises InputError outside the code."""
    if error := wind.roof_loads[0].error:
        raise error
    loads: list[Load] = []
    for direction, blowing in _winds(wind):
        for frame in blowing.frame_cases:
            name = _("Wind {angle}°, case {number}", angle=direction, number=frame.number)
            key = f"{KEYS[direction]}{frame.number}"
            case = wind_case(wind.edition, wind.project, key, name, _role(frame, blowing))
            for zone in (each for each in blowing.overall.zones if each.zone.is_roof):
                basis = _("The worst of the global zones, with the internal pressure.")
                net = _net(zone, frame, _placed(basis, zone, direction))
                loads += _laid(case, zone, net, direction, blowing)
    return Contribution(tuple(loads), tuple(map(Caveat, wind.roof_loads[0].warnings)))


def local_loads(wind: BuildingWind, reach: Reach) -> Contribution:
    """For the loaded area of the purlins, or for 1 m². Raises InputError outside the code."""

    def case(key: str, name: Text) -> ModelCase:
        return replace(wind_case(wind.edition, wind.project, key, name), reach=reach)

    if not wind.has_local_zones:
        suction, name = wind.cladding[0], _("Local peak of the wind")
        pressure = evaluate(suction.quantity, suction.clause, lambda: -suction)
        peaks = zip(("WLU", "WLD"), (suction, pressure), strict=True)
        return Contribution(tuple(Load(case(key, name), ROOFS, peak) for key, peak in peaks))
    loads: list[Load] = []
    basis = _("The worst of the local zones, with the internal pressure.")
    for direction, blowing in _winds(wind):
        name = _("Wind at {direction}: local zones", direction=direction.label)
        up, down = (case(f"{KEYS[direction]}L{end}", name) for end in "UD")
        for zone in (blowing.local if reach is Reach.PURLINS else blowing.detail).zones:
            if zone.zone.is_roof:
                note = _placed(basis, zone, direction)
                loads += _laid(up, zone, replace(zone.least, note=note), direction, blowing)
                loads += _laid(down, zone, replace(zone.greatest, note=note), direction, blowing)
    return Contribution(tuple(loads))


def _winds(wind: BuildingWind) -> Iterator[tuple[Direction, Blowing]]:
    """A direction that is the mirror image of its opposite has that one's zones."""
    for direction in Direction:
        yield direction, wind.blowing.get(direction) or wind.blowing[direction.opposite]


def _role(frame: FrameCase, blowing: Blowing) -> Role:
    inside = [each.value for each in blowing.internal.cases]
    lifts = frame.outside == 0 and frame.cpi.value == max(inside)
    presses = frame.outside == blowing.frame_cases[-1].outside and frame.cpi.value == min(inside)
    if lifts:
        return Role.ANY if presses else Role.LIFTS
    return Role.PRESSES if presses else Role.MINOR


def _placed(basis: Text, zone: Loaded, direction: Direction) -> Text:
    return _(
        "{basis} Zone {mark}, wind at {direction}.",
        basis=basis,
        mark=zone.zone.name.mark,
        direction=direction.label,
    )


def _net(zone: Loaded, frame: FrameCase, note: Text) -> Step:
    cpe = zone.zone.cases[frame.outside]

    def formula() -> Finding[Term]:
        return Finding(zone.net(cpe, frame.cpi, +1), note)

    return evaluate(zone.zone.name.of(WIND, ""), zone.stream.clause, formula)


def _laid(
    case: ModelCase, zone: Loaded, value: Step, direction: Direction, blowing: Blowing
) -> Iterator[Load]:
    on_plan = partial(_on_plan, direction, blowing.body.d.value)
    for patch in zone.zone.patches:
        yield Load(case, ROOFS, value, tuple(map(on_plan, patch.outline)))


def _on_plan(direction: Direction, depth: float, point: XY) -> XY:
    along = depth - point[0] if direction in (Direction.BACK, Direction.FAR_END) else point[0]
    return (point[1], along) if direction.is_across else (along, point[1])
