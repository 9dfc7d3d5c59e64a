"""Circolare 7/2019, C3.3.8.1: the global pressure coefficients. Pitches are in degrees."""

from collections.abc import Iterator
from dataclasses import replace

from carichi.actions.wind.building.body import Body, falling
from carichi.actions.wind.building.zones import (
    LEEWARD,
    LEEWARD_SLOPE,
    SIDE,
    SIDE_SLOPES,
    WINDWARD,
    WINDWARD_SLOPE,
    Layout,
    Name,
    Zone,
)
from carichi.editions.ntc2018.wind_building.roofs import (
    Stretch,
    is_flat,
    patches_of,
    pitch_results,
    stretches,
)
from carichi.errors import MissingInputError
from carichi.geometry.patches import ALONG, UP, Patches, Surface, cut
from carichi.i18n import _
from carichi.project.roof import RoofForm
from carichi.trace import Finding, Quantity, Status, Step, Term, evaluate, minimum, rule

_RATIO = Quantity("h_d", "λ", _("Height over depth"), "", 3)
_BAND = Quantity("band", "d_A", _("Depth of the windward band"), "m")
_ZE = Quantity("ze", "z_e", _("Reference height, low on the windward wall"), "m")

_WINDWARD_BAND = Name("roof_band", "T1", _("Windward band of the roof"))
_REST = Name("roof_rest", "T2", _("Rest of the roof"))
_ONLY_SLOPE = Name("roof", "T1", _("Roof slope"))


def slenderness(body: Body) -> Step:
    """h/d. Raises beyond the tables."""
    ratio = evaluate(_RATIO, "C3.3.8.1.1", lambda: body.h / body.d)
    if ratio.value > 5 + 1e-9:
        slender = _(
            "The building is more than 5 times as tall as it is deep. Its wind coefficients must "
            "come from a specific study (§ C3.3.8.1.1)."
        )
        raise MissingInputError("height", slender)
    return ratio


# Tab. C3.3.I


def windward_wall(ratio: Step) -> Term:
    return 0.7 + 0.1 * ratio if ratio.value <= 1 else 0.8


def side_wall(ratio: Step) -> Term | Finding[Term]:
    if ratio.value > 0.5:
        return -0.9
    misprint = _("The table prints two minus signs. With one, the formula meets −0.9 at 0.5.")
    return Finding(-0.5 - 0.8 * ratio, misprint, status=Status.DERIVED)


def leeward_wall(ratio: Step) -> Term:
    return -0.3 - 0.2 * ratio if ratio.value <= 1 else -0.5 - 0.05 * (ratio - 1)


# Tab. C3.3.V


def slope_in_suction(alpha: Step) -> Term:
    if alpha.value <= -60:
        return -0.5
    if alpha.value <= -15:
        return -0.5 - (alpha + 60) / 90
    if alpha.value <= 30:
        return -1.0 + (alpha + 15) / 75
    return -0.4 + (alpha - 30) / 37.5


def slope_in_pressure(alpha: Step) -> Term:
    return alpha / 75 if alpha.value <= 45 else 0.6 + (alpha - 45) / 150


def first_slope(alpha: Step) -> list[Term]:
    suction = [slope_in_suction(alpha)] if alpha.value <= 45 else []
    return [*suction, slope_in_pressure(alpha)] if alpha.value >= 0 else suction


# Tab. C3.3.VI


def monopitch_band(alpha: Step) -> Term:
    return -0.8 - alpha / 50 if alpha.value <= 15 else -1.10


def monopitch_rest(alpha: Step) -> Term:
    if alpha.value <= 15:
        return -0.2 - alpha / 30
    return -0.7 - (alpha - 15) / 150 if alpha.value <= 45 else -0.9 + (alpha - 45) / 75


# Tab. C3.3.IX


def second_slope(alpha: Step) -> Term:
    if alpha.value < -15:
        return -0.85 + (alpha + 60) / 180
    if alpha.value <= 15:
        return -0.6
    return -0.6 + (alpha - 15) / 100 if alpha.value < 45 else -0.3


# Tab. C3.3.X


def duopitch_band(alpha: Step) -> Term:
    if abs(alpha.value) >= 30:
        return -1.0
    return -0.8 + alpha / 150 if alpha.value <= 0 else -0.8 - alpha / 150


def duopitch_rest(alpha: Step) -> Term:
    if alpha.value <= -30:
        return -0.9
    return -0.9 + (alpha + 30) / 100 if alpha.value < 10 else -0.5


# Tab. C3.3.XIII


def hip_side(alpha: Step) -> Term:
    if alpha.value < 30:
        return -0.6 - alpha / 75
    if alpha.value <= 45:
        return -1.0
    return -1.0 + (alpha - 45) / 37.5 if alpha.value < 60 else -0.6


@rule(_BAND, "Tab. C3.3.III")
def band_depth(b: Step, h: Step) -> Term:
    return minimum(b / 2, h)


def in_bands(body: Body, windward: Zone) -> list[Zone]:
    """C3.3.8.1.1.1: the windward wall of a tall building takes a lower pressure up to z = b."""
    if body.h.value <= body.b.value:
        return [windward]
    lower, upper = cut(windward.patches, UP, body.b.value)
    name = windward.name
    above = Name(f"{name.key}_upper", f"{name.mark}′", _("Windward wall, upper part"))
    return [
        replace(windward, patches=lower, ze=evaluate(_ZE, "C3.3.8.1.1.1", lambda: body.b)),
        replace(windward, name=above, patches=upper, stepped=True),
    ]


def overall(body: Body) -> Layout:
    ratio, table = slenderness(body), "Tab. C3.3.I"
    walls = [
        *in_bands(body, _zone(WINDWARD, body.walls(Surface.WINDWARD), table, windward_wall(ratio))),
        _zone(SIDE, body.walls(Surface.SIDE, Surface.FAR_SIDE), table, side_wall(ratio)),
        _zone(LEEWARD, body.walls(Surface.LEEWARD), table, leeward_wall(ratio)),
    ]
    working = (ratio, *pitch_results(body))
    band = band_depth(body.b, body.h)
    if is_flat(body):
        near, far = cut(body.top, ALONG, band.value)
        roof = [
            _zone(_WINDWARD_BAND, near, "Tab. C3.3.III", -0.80),
            _zone(_REST, far, "Tab. C3.3.III", -0.20, +0.20),
        ]
        return Layout((*working, band), (*walls, *roof))
    if body.roof.form is RoofForm.HIP:
        return Layout(working, (*walls, *_hip(body)))
    if body.direction.is_across:
        parts = stretches(body)
        roof = [each.sheltering(zone) for each in parts for zone in _across(each)]
        if not parts[0].two_slopes and not body.slopes[0].faces_wind:
            working += (falling(body.pitches[0]),)
        return Layout(working, (*walls, *roof))
    roof = [zone for each in stretches(body) for zone in _along(each, band)]
    return Layout((*working, band), (*walls, *roof))


def _zone(name: Name, patches: Patches, clause: str, *cases: Term | Finding[Term]) -> Zone:
    return Zone(name, patches, name.coefficients(clause, *cases))


def _numbered(stretch: Stretch, name: Name) -> Name:
    """T1 and T2 on the first stretch, T3 and T4 on the second, and so on."""
    return stretch.named(name, f"T{int(name.mark[1:]) + 2 * (stretch.number - 1)}")


def _across(stretch: Stretch) -> Iterator[Zone]:
    slope = stretch.first[0]
    alpha = slope.pitch if slope.faces_wind else falling(slope.pitch)
    name = _numbered(stretch, WINDWARD_SLOPE if stretch.two_slopes else _ONLY_SLOPE)
    yield _zone(name, patches_of(stretch.first), "Tab. C3.3.V", *first_slope(alpha))
    if stretch.second:
        name, cpe = _numbered(stretch, LEEWARD_SLOPE), second_slope(stretch.alpha(stretch.second))
        yield _zone(name, patches_of(stretch.second), "Tab. C3.3.IX", cpe)


def _along(stretch: Stretch, band: Step) -> Iterator[Zone]:
    alpha = stretch.alpha(stretch.first)
    near, far = cut(patches_of(stretch.first), ALONG, band.value)
    if stretch.two_slopes:
        clause, in_band, in_rest = "Tab. C3.3.X", duopitch_band(alpha), duopitch_rest(alpha)
    else:
        clause, in_band, in_rest = "Tab. C3.3.VI", monopitch_band(alpha), monopitch_rest(alpha)
    yield _zone(_numbered(stretch, _WINDWARD_BAND), near, clause, in_band)
    yield _zone(_numbered(stretch, _REST), far, clause, in_rest)


def _hip(body: Body) -> Iterator[Zone]:
    alpha, slopes = body.pitches[0], body.top
    yield _zone(WINDWARD_SLOPE, slopes[:1], "Tab. C3.3.V", *first_slope(alpha))
    yield _zone(LEEWARD_SLOPE, slopes[1:2], "Tab. C3.3.IX", second_slope(alpha))
    yield _zone(SIDE_SLOPES, slopes[2:], "Tab. C3.3.XIII", hip_side(alpha))
