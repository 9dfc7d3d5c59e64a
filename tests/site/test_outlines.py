import math
from itertools import pairwise

import pytest

from carichi.site import (
    Landmass,
    Point,
    SardiniaSide,
    all_comuni,
    boundary_of,
    find_comune,
    outlines,
)


def ring_of(outline):
    return list(map(Point, outline.latitudes, outline.longitudes))


def area_km2(ring):
    """On a sphere, by the equal-area cylindrical projection."""
    flat = [(math.radians(p.longitude), math.sin(math.radians(p.latitude))) for p in ring]
    return abs(sum(x1 * y2 - x2 * y1 for (x1, y1), (x2, y2) in pairwise(flat))) / 2 * 6371**2


def encloses(ring, point):
    turn = 0
    for a, b in pairwise(
        complex(p.longitude - point.longitude, p.latitude - point.latitude) for p in ring
    ):
        ratio = b * a.conjugate()
        turn += math.atan2(ratio.imag, ratio.real)
    return abs(turn) > math.pi


def test_the_map_is_light_closed_and_has_every_province():
    assert 8000 <= sum(len(outline.latitudes) for outline in outlines()) <= 10_000
    assert all(ring[0] == ring[-1] and len(ring) >= 4 for ring in map(ring_of, outlines()))
    assert {o.province for o in outlines()} == {comune.province for comune in all_comuni()}


def test_the_map_has_the_area_of_italy():
    total = sum(area_km2(ring_of(outline)) for outline in outlines())
    assert total == pytest.approx(302_070, rel=0.005)


@pytest.mark.parametrize(
    ("latitude", "longitude", "province", "landmass", "side"),
    [
        (45.46, 9.19, "MI", Landmass.MAINLAND, None),
        (45.18, 9.48, "MI", Landmass.MAINLAND, None),  # San Colombano al Lambro, an exclave
        (37.57, 14.28, "EN", Landmass.SICILY, None),
        (40.72, 8.56, "SS", Landmass.SARDINIA, SardiniaSide.WEST),
        (40.92, 9.45, "SS", Landmass.SARDINIA, SardiniaSide.EAST),
        (35.515, 12.59, "AG", Landmass.MINOR_ISLAND, None),
        (43.429, 9.899, "LI", Landmass.MINOR_ISLAND, None),
        (42.114, 15.487, "FG", Landmass.MINOR_ISLAND, None),
    ],
)
def test_the_shape_painted_last_is_the_right_one(latitude, longitude, province, landmass, side):
    point = Point(latitude, longitude)
    top = [outline for outline in outlines() if encloses(ring_of(outline), point)][-1]
    assert (top.province.code, top.landmass, top.sardinia_side) == (province, landmass, side)


@pytest.mark.parametrize(("name", "area"), [("Milano", 181.7), ("Cortina d'Ampezzo", 252.8)])
def test_a_boundary_is_a_closed_ring_around_the_centre(name, area):
    comune = find_comune(name)
    (ring,) = boundary_of(comune)
    assert ring[0] == ring[-1]
    assert encloses(ring, comune.centre)
    assert area_km2(ring) == pytest.approx(area, rel=0.02)


def test_a_boundary_includes_islands():
    gorgona = Point(43.429, 9.900)
    assert any(encloses(ring, gorgona) for ring in boundary_of(find_comune("Livorno")))
