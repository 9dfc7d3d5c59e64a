"""Fig. 3.3.2, cell by cell, with the strips read as 0 to 10 km and 10 to 40 km inland."""

import pytest

from carichi.actions.wind.profile import exposure_category
from carichi.project.climate import Roughness
from carichi.project.site import ALTITUDE, COAST, WindZone
from carichi.trace import Status, given

# Distances in km and altitudes in m, at the edges of each column.
COLUMNS = [
    [(0, 0), (5, 2000), (10, 600)],
    [(10.001, 0), (25, 600), (40, 2000)],
    [(40.001, -3), (100, 500)],
    [(40.001, 500.001), (100, 750)],
    [(40.001, 750.001), (240, 3000)],
]
ZONES_2_TO_4 = {
    "A": "IV  IV  V   V   V",
    "B": "III III IV  IV  IV",
    "C": "II  III III IV  IV",
    "D": "II  II  II  III III",
}
FIGURE = {
    "1": ZONES_2_TO_4 | {"D": "II II II III IV"},
    "2": ZONES_2_TO_4,
    "3": ZONES_2_TO_4,
    "4": ZONES_2_TO_4,
    "5": ZONES_2_TO_4 | {"C": "III III III IV IV"},
    "6": {
        "A": "III IV  V   V   V",
        "B": "II  III IV  IV  IV",
        "C": "II  III III IV  IV",
        "D": "I   II  II  III III",
    },
    "7": {"A": "IV " * 5, "B": "IV " * 5, "C": "III " * 5, "D": "III " * 5},
    "8": {"A": "IV " * 5, "B": "IV " * 5, "C": "III " * 5, "D": "II " * 5},
    "9": dict.fromkeys("ABCD", "I " * 5),
}


def category(zone, roughness, km, altitude=100):
    return exposure_category(
        WindZone(zone), Roughness(roughness), given(COAST, km), given(ALTITUDE, altitude)
    )


@pytest.mark.parametrize("roughness", "ABCD")
@pytest.mark.parametrize("zone", FIGURE)
def test_every_cell_at_its_edges(zone, roughness):
    found = [{category(zone, roughness, *site).answer for site in sites} for sites in COLUMNS]
    assert found == [{cell} for cell in FIGURE[zone][roughness].split()]


@pytest.mark.parametrize(
    ("zone", "roughness", "km", "altitude", "adopted", "rival"),
    [
        ("3", "D", 0, 5, "II", "I"),
        ("3", "D", 2, 5, "II", "I"),
        ("7", "D", 0.5, 5, "III", "II"),
        ("7", "D", 0.501, 5, "III", "I"),
        ("7", "D", 2, 5, "III", "I"),
        ("8", "D", 1, 5, "II", "I"),
        ("3", "C", 10.1, 100, "III", "II"),
        ("6", "A", 12, 100, "IV", "III"),
        ("1", "B", 30.1, 100, "III", "IV"),
        ("1", "D", 35, 800, "II", "IV"),
        ("2", "C", 42, 600, "IV", "III"),
    ],
)
def test_where_readings_differ_the_rival_is_named(zone, roughness, km, altitude, adopted, rival):
    found = category(zone, roughness, km, altitude)
    assert (found.answer, found.status) == (adopted, Status.UNCONFIRMED)
    assert f"category {adopted} is adopted, other readings give {rival}." in str(found.warnings[0])


@pytest.mark.parametrize(
    ("zone", "roughness", "km"), [("6", "D", 1), ("3", "B", 11), ("5", "C", 11), ("3", "C", 35)]
)
def test_where_readings_agree_in_a_disputed_band_the_category_is_sure(zone, roughness, km):
    found = category(zone, roughness, km)
    assert found.status is None
    assert "they all give" in str(found.warnings[0])


@pytest.mark.parametrize("km", [2.001, 9.99, 12.001, 29.99, 42.001, 200])
def test_outside_the_disputed_bands_nothing_is_said(km):
    found = [category(zone, roughness, km) for zone in FIGURE for roughness in "ABCD"]
    assert {(each.warnings, each.status) for each in found} == {((), None)}


@pytest.mark.parametrize(
    ("km", "altitude", "band"),
    [
        (5, 900, "within 10 km"),
        (20, 900, "10 to 40 km"),
        (50, 500, "up to 500 m"),
        (50, 750, "500 to 750 m"),
        (50, 751, "above 750 m"),
    ],
)
def test_the_band_used_is_shown(km, altitude, band):
    assert band in str(category("3", "B", km, altitude).note)


@pytest.mark.parametrize(("zone", "expected"), [("7", "III"), ("8", "II"), ("9", "I")])
def test_zones_7_to_9_need_neither_distance_nor_altitude(zone, expected):
    assert category(zone, "D", None, None).answer == expected
