"""Circolare 7/2019, C3.3.8.1: the local zones of walls and roofs. Lengths are in m."""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from functools import cached_property

from carichi.actions.wind.building.body import Body, H, Slope
from carichi.actions.wind.building.zones import LEEWARD, WINDWARD, Layout, Name, Zone
from carichi.editions.ntc2018.wind_building import tables
from carichi.editions.ntc2018.wind_building.global_zones import in_bands, slenderness
from carichi.editions.ntc2018.wind_building.lookup import Lookup
from carichi.editions.ntc2018.wind_building.roofs import (
    Stretch,
    is_flat,
    patches_of,
    pitch_results,
    stretches,
)
from carichi.geometry.patches import ACROSS, ALONG, Patches, Surface, cut
from carichi.i18n import Text, _
from carichi.project.confirmations import is_doubtful
from carichi.project.inputs import Inputs
from carichi.project.roof import CHAMFER, EDGE_RADIUS, PARAPET_HEIGHT, RoofEdge, RoofForm
from carichi.trace import (
    Limits,
    Quantity,
    SafeSide,
    Status,
    Step,
    Term,
    evaluate,
    fixed,
    minimum,
    recorded,
    rule,
)

E = Quantity("e", "e", _("Scale of the zones"), "m")
_EDGE_RATIO = Quantity("edge_ratio", "k_h", _("Size of the edge over the roof's height"), "", 3)

_TITLES = {
    "A": _("Side walls, windward edge"),
    "B": _("Side walls, behind the edge"),
    "C": _("Side walls, the rest"),
    "D": WINDWARD.title,
    "E": LEEWARD.title,
    "F": _("Roof corners"),
    "Fa": _("Corner at the high eave"),
    "Fb": _("Corner at the low eave"),
    "G": _("Windward edge of the roof"),
    "H": _("Roof behind the edge"),
    "I": _("Rest of the roof"),
    "J": _("Strip behind the ridge, valley or hips"),
    "K": _("Strip behind the ridge"),
    "L": _("Strips behind the windward hips"),
    "M": _("Side slopes"),
    "N": _("Side slopes, the rest"),
}

_Areas = dict[str, Patches]


@dataclass(frozen=True)
class Proportions:
    """The sizes of the zones, as shares of e."""

    wall_edge: Step
    wall_band: Step
    edge: Step
    corner: Step
    band: Step

    @property
    def results(self) -> tuple[Step, ...]:
        return tuple(getattr(self, field.name) for field in fields(self))


def proportions(assumed: Inputs) -> Proportions:
    def share(key: str, zone: str, label: Text, value: float, limits: Limits) -> Step:
        quantity = Quantity(
            f"share_{key}", f"k_{zone}", label, "", 2, limits, safe_side=SafeSide.GREATER
        )
        # Several sources agree on the zones of a roof; those of the walls are not settled.
        status = Status.UNCONFIRMED if key.startswith("wall") else Status.DERIVED
        step = fixed(quantity, value, "EN 1991-1-4", status)
        return assumed.override(step, _("As a share of e = min(b, 2h)."))

    # The limits keep the zones in their order.
    return Proportions(
        share("wall_edge", "A", _("End of zone A"), 1 / 5, Limits(0.05, 0.5)),
        share("wall_band", "B", _("End of zone B"), 1, Limits(0.5, 3)),
        share("edge", "G", _("Depth of the strips on the roof"), 1 / 10, Limits(0.02, 0.3)),
        share("corner", "F", _("Width of the roof corners"), 1 / 4, Limits(0.05, 0.5)),
        share("band", "H", _("End of zones H and M"), 1 / 2, Limits(0.3, 2)),
    )


@rule(E, "C3.3.8.1.1")
def scale(b: Step, h: Step) -> Term:
    return minimum(b, 2 * h)


@dataclass(frozen=True)
class LocalZones:
    body: Body
    area: Step
    shares: Proportions
    interpolates: bool

    @cached_property
    def _e(self) -> Step:
        return scale(self.body.b, self.body.h)

    def _size(self, share: Step) -> float:
        return share.value * self._e.value

    def layout(self) -> Layout:
        body, ratio = self.body, slenderness(self.body)
        edge: tuple[Step, ...] = ()
        if is_flat(body):
            table, edge = _flat_table(body)
            areas = self._banded(body.top, body.b.value)
            roof = self._zones(table, edge[-1] if edge else None, areas)
        elif body.roof.form is RoofForm.HIP:
            roof = self._zones(tables.HIP, body.pitches[0], self._hip())
        else:
            zones = self._across if body.direction.is_across else self._along
            roof = [each.sheltering(zone) for each in stretches(body) for zone in zones(each)]
        unseen = _(
            "The Circolare gives the sizes of the local zones only in drawings, which have not "
            "been checked. They are taken from EN 1991-1-4, whose tables it uses."
        )
        first, *shares = self.shares.results
        working = (self.area, ratio, *pitch_results(body), *edge, self._e)
        return Layout(
            working,
            (*self._walls(ratio), *roof),
            sizes=(first.doubted(unseen) if is_doubtful(first) else first.warning(unseen), *shares),
        )

    def _zones(
        self,
        table: tables.LocalTable,
        entry: Step | None,
        areas: _Areas,
        stretch: Stretch | None = None,
    ) -> list[Zone]:
        lookup = Lookup(table, entry, self.area, self.interpolates)
        zones = []
        for column in filter(areas.__contains__, table.zones):
            name = Name(column, column, _TITLES[column])
            zones.append(
                lookup.zone(stretch.named(name) if stretch else name, column, areas[column])
            )
        return zones

    def _walls(self, ratio: Step) -> list[Zone]:
        walls, shares = self.body.walls, self.shares
        sides = walls(Surface.SIDE, Surface.FAR_SIDE)
        a, b, c = cut(sides, ALONG, self._size(shares.wall_edge), self._size(shares.wall_band))
        areas = {"A": a, "B": b, "C": c, "D": walls(Surface.WINDWARD), "E": walls(Surface.LEEWARD)}
        *along, windward, leeward = self._zones(tables.WALLS, ratio, areas)
        return [*along, *in_bands(self.body, windward), leeward]

    def _corners(self, strip: Patches, span: float, *, sided: bool = False) -> _Areas:
        """The windward strip, with a corner at each end of every `span` across the wind."""
        width = min(self._size(self.shares.corner), span / 2)
        count = round(self.body.b.value / span)
        limits = [n * span + v for n in range(count) for v in (width, span - width, span)]
        parts = cut(strip, ACROSS, *limits[:-1])
        near, middle, far = (sum(parts[place::3], ()) for place in range(3))
        return {"Fa": far, "Fb": near, "G": middle} if sided else {"F": near + far, "G": middle}

    def _banded(self, roof: Patches, span: float, *, sided: bool = False) -> _Areas:
        limits = self._size(self.shares.edge), self._size(self.shares.band)
        strip, band, rest = cut(roof, ALONG, *limits)
        return self._corners(strip, span, sided=sided) | {"H": band, "I": rest}

    def _leading(self, slopes: tuple[Slope, ...]) -> tuple[Patches, Patches]:
        """The strip where each slope begins, and the rest."""
        depth = self._size(self.shares.edge)
        parts = [cut((patch,), ALONG, patch.extent(0)[0] + depth) for patch in patches_of(slopes)]
        return sum((part[0] for part in parts), ()), sum((part[1] for part in parts), ())

    def _first_slope(self, slopes: tuple[Slope, ...]) -> _Areas:
        strip, rest = self._leading(slopes)
        return self._corners(strip, self.body.b.value) | {"H": rest}

    def _across(self, stretch: Stretch) -> Iterator[Zone]:
        first, second = stretch.first, stretch.second
        table = tables.MONOPITCH_0 if first[0].faces_wind else tables.MONOPITCH_180
        table = tables.DUOPITCH_0 if stretch.two_slopes else table
        yield from self._zones(table, stretch.alpha(first), self._first_slope(first), stretch)
        if second:
            strip, rest = self._leading(second)
            yield from self._zones(table, stretch.alpha(second), {"I": rest, "J": strip}, stretch)

    def _along(self, stretch: Stretch) -> list[Zone]:
        span = self.body.b.value / self.body.roof.span_count().value
        areas = self._banded(patches_of(stretch.first), span, sided=not stretch.two_slopes)
        table = tables.DUOPITCH_90 if stretch.two_slopes else tables.MONOPITCH_90
        return self._zones(table, stretch.alpha(stretch.first), areas, stretch)

    def _hip(self) -> _Areas:
        body, strip = self.body, self._size(self.shares.edge)
        b, d, slopes = body.b.value, body.d.value, body.top
        # The hips run at 45° on plan, so a strip behind one is bounded by u ± v.
        left, leeward = cut(slopes[1:2], (1, 1), d + strip)
        right, leeward = cut(leeward, (1, -1), d - b + strip)
        ridge, leeward = cut(leeward, ALONG, d / 2 + strip) if b > d else ((), leeward)
        near, near_rest = cut(slopes[2:3], (1, -1), strip)
        far, far_rest = cut(slopes[3:], (1, 1), b + strip)
        end = self._size(self.shares.band) if d > b else d
        sides, rest = cut(near_rest + far_rest, ALONG, end)
        areas = {
            "I": leeward,
            "J": left + right,
            "K": ridge,
            "L": near + far,
            "M": sides,
            "N": rest,
        }
        return self._first_slope(body.slopes[:1]) | areas


def _flat_table(body: Body) -> tuple[tables.LocalTable, tuple[Step, ...]]:
    """The rows for the roof's edge, and the steps that end with the entry to them."""
    roof = body.roof
    if roof.form is not RoofForm.FLAT or roof.edge is RoofEdge.SHARP:
        return tables.FLAT_SHARP, ()
    if roof.edge is RoofEdge.CHAMFERED:
        return tables.FLAT_CHAMFERED, (recorded(CHAMFER, roof.chamfer),)
    table, size = tables.FLAT_CURVED, recorded(EDGE_RADIUS, roof.edge_radius)
    if roof.edge is RoofEdge.PARAPET:
        table, size = tables.FLAT_PARAPET, recorded(PARAPET_HEIGHT, roof.parapet_height)
    H.read(body.eaves.value)
    ratio = evaluate(_EDGE_RATIO, table.clause, lambda: size / body.eaves)
    if round(ratio.value, 9) < min(table.rows):
        small = _("The roof's edge is smaller than any in Tab. C3.3.IV, and counts as sharp.")
        return tables.FLAT_SHARP, (size, ratio.warning(small))
    if round(ratio.value, 9) > max(table.rows):
        large = _("The roof's edge is larger than any in Tab. C3.3.IV, whose last row is used.")
        return table, (size, ratio.warning(large))
    return table, (size, ratio)
