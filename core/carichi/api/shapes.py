"""Pressure coefficients of a rectangular building."""

from collections.abc import Iterator
from dataclasses import replace

from carichi.actions.wind.building.analysis import distinct
from carichi.actions.wind.building.body import B, Body, D, Direction, H
from carichi.actions.wind.building.zones import (
    CPE,
    LEEWARD,
    LOADED_AREA,
    SIDE,
    WINDWARD,
    Layout,
    Name,
)
from carichi.api.checking import Assumed, as_assumptions, checked, defaulting
from carichi.editions import edition_named
from carichi.errors import InputError
from carichi.geometry.building import EAVES
from carichi.geometry.roof import roof_rise
from carichi.i18n import _
from carichi.project.building import Building
from carichi.project.confirmations import as_argument
from carichi.project.model import Project
from carichi.project.roof import (
    CHAMFER,
    EDGE_RADIUS,
    PARAPET_HEIGHT,
    PITCH,
    Roof,
    RoofEdge,
    RoofForm,
)
from carichi.trace import (
    Calculation,
    Entry,
    Limits,
    Quantity,
    Result,
    Step,
    evaluate,
    given,
    maximum,
)

_SIGNED_PITCH = replace(PITCH, limits=Limits(-85, 85))


def pressure_coefficients(
    width: Entry | None = None,
    depth: Entry | None = None,
    height: Entry | None = None,
    *,
    roof: str = "flat",
    pitch: Entry | None = None,
    direction: int | str = 0,
    area: Entry | None = None,
    spans: Entry | None = None,
    parapet_height: Entry | None = None,
    edge_radius: Entry | None = None,
    chamfer: Entry | None = None,
    edition: str = "ntc2018",
    assume: Assumed = (),
) -> Calculation:
    """External pressure coefficients of the walls and the roof, global and local.

    `width` is across the wind, `depth` along it and `height` to the highest point, in m.
    `direction` is 0 across the ridge onto the low eave, 90 along it, 180 onto the high eave.
    The local coefficients are for a loaded `area`, by default 10 m².
    """
    code = edition_named(edition)
    b, d, h = given(B, width), given(D, depth), given(H, height)
    loaded = given(LOADED_AREA, 10 if area is None else area)
    Calculation(code.key, (b, d, h, loaded)).check(B.key, D.key, H.key, LOADED_AREA.key)
    shape = _edged(_roof(roof, pitch, spans), parapet_height, edge_radius, chamfer)
    body = _body(Direction.read(direction, "direction"), b, d, h, shape)
    shapes = code.wind_shapes(
        Project(building=Building(roof=shape), assumptions=as_assumptions(code, assume))
    )
    layouts = shapes.overall(body), shapes.local(body, loaded)
    peak = [shapes.peak] if shapes.peak else []
    results = distinct((b, d, body.h), *map(_coefficients, layouts), peak)
    checked(code, Calculation(code.key, (*results, *shapes.settings)), (), assume)
    return defaulting(Calculation(code.key, tuple(map(as_argument, results))), area=area)


def _roof(spelling: str, pitch: Entry | None, spans: Entry | None) -> Roof:
    form = RoofForm.read(spelling, "roof")
    if spans is not None and not form.has_valleys:
        raise InputError("spans", _("Only a roof of several spans takes their number."))
    if form is RoofForm.FLAT:
        if pitch is not None and abs(_SIGNED_PITCH.read(pitch)) > 5:
            raise InputError("roof", _("A roof steeper than 5° is not flat: give its form."))
        return Roof()
    if form is RoofForm.DUOPITCH and (degrees := _SIGNED_PITCH.read(pitch)) < 0:
        return Roof(RoofForm.TROUGH, -degrees, spans=1)
    roof = Roof(form, PITCH.read(pitch))
    return replace(roof, spans=roof.spans_quantity().read(spans)) if form.has_valleys else roof


def _edged(roof: Roof, parapet: Entry | None, radius: Entry | None, chamfer: Entry | None) -> Roof:
    edges = {
        "parapet_height": (RoofEdge.PARAPET, PARAPET_HEIGHT, parapet),
        "edge_radius": (RoofEdge.CURVED, EDGE_RADIUS, radius),
        "chamfer": (RoofEdge.CHAMFERED, CHAMFER, chamfer),
    }
    for field, (edge, quantity, entry) in edges.items():
        if entry is None:
            continue
        if roof.form is not RoofForm.FLAT or roof.edge is not RoofEdge.SHARP:
            raise InputError(field, _("Only a flat roof takes an edge, and only one kind."))
        size = quantity.read(entry)
        # The edge that is chosen reads only its own size.
        roof = replace(roof, edge=edge, parapet_height=size, edge_radius=size, chamfer=size)
    return roof


def _body(direction: Direction, b: Step, d: Step, h: Step, roof: Roof) -> Body:
    rise = roof_rise(roof, *((b, d) if direction.is_across else (d, b)))
    if rise is not None and rise.value >= h.value:
        if roof.form is RoofForm.FLAT:
            raise InputError("parapet_height", _("The height must include the parapet."))
        h = h.warning(_("At this pitch the roof alone is taller than the height given."))
    eaves = evaluate(EAVES, "", lambda: h if rise is None else maximum(h - rise, 0))
    return Body(direction, b, d, h, eaves, roof)


def _coefficients(layout: Layout) -> Iterator[Result]:
    """Every zone of the roof has a `_min` and a `_max`, even if they are the same."""
    yield from layout.working
    seen: list[tuple[Step, ...]] = []
    for zone in layout.zones:
        if zone.cases in seen:
            continue
        seen.append(zone.cases)
        absent = None if zone.patches else _("This building has no room for this zone.")
        yield from zone.working
        if zone.name in (WINDWARD, SIDE, LEEWARD):
            yield zone.cases[0].named(_titled(zone.name, "", ""))
            continue
        least = zone.least.named(_titled(zone.name, "_min", ",min"))
        greatest = zone.greatest.named(_titled(zone.name, "_max", ",max"))
        if len(zone.cases) == 1:
            greatest = replace(greatest, formula=least, note=None)
        yield replace(least, note=absent or least.note)
        yield greatest


def _titled(name: Name, key: str, subscript: str) -> Quantity:
    return replace(name.of(CPE, key, subscript), label=name.label)
