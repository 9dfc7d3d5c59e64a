"""C3.3.8.1.7 and C3.3.8.4: barrel vaults and domes, whose coefficients exist only as graphs."""

from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from carichi.actions.common.building_sizes import Sizes, from_sizes
from carichi.actions.common.citation import Citation, coefficient
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working, Worksheet
from carichi.actions.wind.building.sheet_pressures import worst_pressures
from carichi.actions.wind.sketches.rounded import arch_sketch
from carichi.actions.wind.worksheets import quantities as q
from carichi.actions.wind.worksheets.site_wind import SiteWind
from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.trace import Calculation, Finding, Limits, Quantity, Status, Step, Term, evaluate
from carichi.trace.exhibits import Drawing, Table

RISE = Quantity("rise", "f", _("Rise"), "m", 2, q.SIZE)
WALLS = Quantity("walls", "h", _("Height of the springing"), "m", 2, Limits(0, 200))
RISE_RATIO = Quantity("rise_ratio", "f/d", _("Rise over span"), "", 3)
WALL_RATIO = Quantity("wall_ratio", "h/d", _("Springing over span"), "", 3)
EXTERNAL = Quantity("cpe", "c_pe", _("External coefficient"), "", 2, q.COEFFICIENT)


@dataclass(frozen=True)
class _Roof:
    clause: str
    figure: str
    zones: dict[str, Text]


_VAULT = _Roof(
    "C3.3.8.1.7",
    "Fig. C3.3.19",
    {"A": _("Windward quarter"), "B": _("Middle half"), "C": _("Leeward quarter")},
)
_DOME = _Roof(
    "C3.3.8.4",
    "Fig. C3.3.27",
    {"A": _("Windward edge"), "B": _("Crown"), "C": _("Leeward edge")},
)


_Curve = tuple[tuple[float, float], ...]

# fmt: off
# Fig. C3.3.19, as pairs of f/d and cpe. Zone A has one curve for h/d = 0, and two from h/d = 0.5.
_A_ON_THE_GROUND = ((0, 0),    (0.5, 0.8))
_A_SUCTION =       ((0, -0.7), (0.1, -1.2), (0.2, -1.2), (0.3, -0.3))
_A_PRESSURE =      ((0.2, 0),  (0.5, 0.8))
_BEHIND: dict[str, _Curve] = {
    "B":           ((0, -0.7), (0.5, -1.2)),
    "C":           ((0, -0.7), (0.1, -0.4)),
}
# fmt: on
_READINGS = Citation(_VAULT.figure, Status.DERIVED, _("From two readings of the graph."))
_ONE_READING = Citation(_VAULT.figure, Status.UNCONFIRMED, _("From one reading of the graph."))


def _read(curve: _Curve, at: float) -> float:
    """On straight lines between its points, and level after the last."""
    for (start, first), (end, last) in pairwise(curve):
        if at <= end:
            return first + (last - first) * (at - start) / (end - start)
    return curve[-1][1]


def _has_two_values(rise_ratio: Step, wall_ratio: Step) -> bool:
    if rise_ratio.error or wall_ratio.error:
        return False
    return wall_ratio.value > 0 and 0.2 <= round(rise_ratio.value, 9) <= 0.3


def vault_coefficient(zone: str, rise_ratio: Step, wall_ratio: Step) -> float:
    """Where zone A has two values, A is that of suction and A2 that of pressure."""
    ratio = round(rise_ratio.value, 9)
    if zone in _BEHIND:
        return round(_read(_BEHIND[zone], ratio), 6)
    is_pressed = ratio > 0.3 or (zone == "A2" and ratio >= 0.2)
    low = _read(_A_ON_THE_GROUND, ratio)
    high = _read(_A_PRESSURE if is_pressed else _A_SUCTION, ratio)
    return round(low + (high - low) * min(wall_ratio.value / 0.5, 1), 6)


def _work(roof: _Roof, edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    span = inputs.number(q.SPAN, 20, _("Along the wind, between the springings."))
    rise = inputs.number(RISE, 4, _("From the springing to the crown."))
    walls = inputs.number(WALLS, 6, _("From the ground."))
    z_e = evaluate(q.REFERENCE, roof.clause, lambda: walls + rise / 2)
    wind = SiteWind(edition, project, inputs, z_e)
    ratios = [
        evaluate(RISE_RATIO, roof.clause, partial(_rise_ratio, roof, rise, span)),
        evaluate(WALL_RATIO, roof.clause, lambda: walls / span),
    ]
    zones = dict(roof.zones)
    if roof is _VAULT and (f"{EXTERNAL.key}_A2" in inputs.entries or _has_two_values(*ratios)):
        zones["A2"] = _("Windward quarter, second value")

    def zone(name: str, where: Text) -> tuple[Step, Step]:
        def own(quantity: Quantity) -> Quantity:
            label = _("{name}, zone {zone}", name=quantity.label, zone=name)
            return quantity.indexed(f"{quantity.key}_{name}", name, label)

        help = _(
            "{where}: [[read it from|it is given by]] {figure}.", where=where, figure=roof.figure
        )
        if roof is _VAULT:
            source = _READINGS if name.startswith("A") else _ONE_READING
            read = partial(vault_coefficient, name, *ratios)
            help = _(
                "{where}: [[check it against|it is to be checked against]] {figure}.",
                where=where,
                figure=roof.figure,
            )
            c = coefficient(inputs, source, own(EXTERNAL), read, help)
        else:
            c = inputs.number(own(EXTERNAL), None, help)
        return c, wind.pressure(own(q.PRESSURE), c)

    rows = {name: zone(name, where) for name, where in zones.items()}
    coefficients, pressures = zip(*rows.values(), strict=True)
    draw = partial(arch_sketch, span, rise, walls, pressures, roof is _VAULT)
    title = _("External pressures[[; add the internal one|, without the internal one]]")
    if roof is _DOME:
        title = _(
            "External pressures, linear between these points[[; add the internal one|, without the "
            "internal one]]"
        )
    lines = [
        (_("{first}: {second}", first=name, second=zones[name]), *row) for name, row in rows.items()
    ]
    return Working(
        [span, rise, walls, *ratios, *coefficients, z_e, *wind.results, *pressures],
        [*ratios, *pressures],
        [
            Drawing(_("Cross-section, pressures in kN/m²"), draw),
            Table(title, [_("Zone"), EXTERNAL, q.PRESSURE], lines),
        ],
    )


def _rise_ratio(roof: _Roof, rise: Step, span: Step) -> Finding[Term]:
    ratio = rise / span
    if ratio.value > 0.5:
        raise InputError(RISE.key, _("The rise of a circular arc cannot exceed half its span."))
    flat = _("With f/d up to 0.05 the coefficients of a flat roof apply.")
    along = _("With the wind along the axis, the coefficients of a flat roof apply.")
    note = along if roof is _VAULT else None
    return Finding(ratio, note, (flat,) if ratio.value <= 0.05 else ())


def _worksheet(key: str, title: Text, roof: _Roof, prefix: str) -> Worksheet:
    def start(sizes: Sizes) -> dict[str, Step]:
        span = sizes.span if roof is _VAULT else sizes.shorter
        return {q.SPAN.key: span, RISE.key: sizes.rise, WALLS.key: sizes.eaves}

    def external(found: Calculation) -> list[Step]:
        return [found.step(each.key) for each in found if each.key.startswith(f"{EXTERNAL.key}_")]

    even = _(
        "its zones are not placed on the plan, so the roof takes their worst values evenly. For "
        "the bending of the arches, [[take the zones from the sheet|the sheet's zones hold]]."
    )
    laying = worst_pressures(prefix, external, even, Status.DERIVED)
    return Worksheet(key, Subject.WIND, title, partial(_work, roof), from_sizes(start), laying)


VAULT = _worksheet("vault", _("Barrel vault"), _VAULT, "WV")
DOME = _worksheet("dome", _("Dome"), _DOME, "WM")
