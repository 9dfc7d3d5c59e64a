import random

import pytest

from carichi.errors import InputError
from carichi.i18n import Language
from carichi.site import (
    Landmass,
    Point,
    Region,
    SardiniaSide,
    all_comuni,
    coast_distance_km,
    find_comune,
    open_sea_distance_km,
    place_at,
    place_of,
    sardinian_line,
)


def warns(place, words):
    for warning in place.warnings:
        assert warning.render(Language.IT) != str(warning)
    return any(words in str(warning) for warning in place.warnings)


@pytest.mark.sweep
def test_every_centre_lies_in_its_comune_on_a_plausible_landmass_and_near_enough_to_the_sea():
    islands = {Region.SICILIA: Landmass.SICILY, Region.SARDEGNA: Landmass.SARDINIA}
    for comune in all_comuni():
        place = place_at(comune.centre)
        main = islands.get(comune.province.region, Landmass.MAINLAND)
        farthest = {Landmass.MAINLAND: 250, Landmass.MINOR_ISLAND: 5}.get(place.landmass, 65)
        assert place.comune == comune
        assert place.landmass in (main, Landmass.MINOR_ISLAND), comune.label
        assert (place.sardinia_side is not None) == (place.landmass is Landmass.SARDINIA)
        assert 0 < place.coast_km < farthest, comune.label


def test_a_comune_is_placed_at_its_centre():
    milano = find_comune("Milano")
    place = place_of(milano)
    assert (place.point, place.located, place.warnings) == (milano.centre, False, ())
    # Genova, the nearest shore, is 1.05° to the south.
    assert place.coast_km == pytest.approx(118, abs=3)
    assert place_at(milano.centre).located


@pytest.mark.parametrize(
    ("latitude", "longitude", "name", "landmass"),
    [
        (46.5405, 12.1357, "Cortina d'Ampezzo", Landmass.MAINLAND),
        (41.732, 12.285, "Roma", Landmass.MAINLAND),  # Ostia, nearer to Fiumicino's centre
        (45.969, 8.971, "Campione d'Italia", Landmass.MAINLAND),
        (45.710, 10.080, "Monte Isola", Landmass.MAINLAND),
        (38.190, 15.550, "Messina", Landmass.SICILY),
        (38.220, 15.640, "Villa San Giovanni", Landmass.MAINLAND),
        (43.429, 9.900, "Livorno", Landmass.MINOR_ISLAND),  # Gorgona
        (35.505, 12.610, "Lampedusa e Linosa", Landmass.MINOR_ISLAND),
        (42.814, 10.320, "Portoferraio", Landmass.MINOR_ISLAND),
        (40.551, 14.243, "Capri", Landmass.MINOR_ISLAND),
        (40.740, 13.945, "Ischia", Landmass.MINOR_ISLAND),
        (41.217, 9.408, "La Maddalena", Landmass.MINOR_ISLAND),
        (39.145, 8.303, "Carloforte", Landmass.MINOR_ISLAND),
        (41.085, 8.310, "Porto Torres", Landmass.MINOR_ISLAND),  # Asinara
        (38.543, 14.352, "Lipari", Landmass.MINOR_ISLAND),  # Alicudi
    ],
)
def test_the_point_decides_comune_and_landmass(latitude, longitude, name, landmass):
    place = place_at(Point(latitude, longitude))
    assert (place.comune.name, place.landmass) == (name, landmass)
    assert not warns(place, "zone 9")


@pytest.mark.parametrize(
    ("latitude", "longitude", "landmass"),
    [
        pytest.param(45.434, 12.339, Landmass.MAINLAND, id="Venezia"),
        pytest.param(45.405, 12.365, Landmass.MAINLAND, id="Lido"),
        pytest.param(45.219, 12.279, Landmass.MAINLAND, id="Chioggia"),
        pytest.param(45.677, 13.386, Landmass.MAINLAND, id="Grado"),
        pytest.param(42.435, 11.118, Landmass.MAINLAND, id="Monte Argentario"),
        pytest.param(40.476, 17.229, Landmass.MAINLAND, id="Taranto"),
        pytest.param(40.055, 17.976, Landmass.MAINLAND, id="Gallipoli"),
        pytest.param(37.060, 15.293, Landmass.SICILY, id="Ortigia"),
        pytest.param(39.066, 8.452, Landmass.MINOR_ISLAND, id="Sant'Antioco"),
        pytest.param(44.042, 9.844, Landmass.MINOR_ISLAND, id="Palmaria"),
    ],
)
def test_doubtful_islands_say_so(latitude, longitude, landmass):
    place = place_at(Point(latitude, longitude))
    assert place.landmass is landmass
    assert warns(place, "zone 9")


def test_mestre_is_not_in_doubt():
    assert not warns(place_at(Point(45.493, 12.242)), "zone 9")


@pytest.mark.parametrize(
    ("name", "expected"), [("Livorno", True), ("Porto Torres", True), ("Genova", False)]
)
def test_a_comune_that_owns_islands_asks_for_coordinates(name, expected):
    comune = find_comune(name)
    assert warns(place_of(comune), "includes minor islands") is expected
    assert not warns(place_at(comune.centre), "includes minor islands")


@pytest.mark.parametrize(
    ("name", "side"),
    [
        *((name, SardiniaSide.EAST) for name in ("Cagliari", "Nuoro", "Olbia")),
        *((name, SardiniaSide.WEST) for name in ("Sassari", "Oristano", "Carbonia")),
    ],
)
def test_sides_of_sardinia(name, side):
    place = place_of(find_comune(name))
    assert place.sardinia_side is side
    assert not warns(place, "Capo Teulada")


def test_the_sardinian_line_warns_nearby():
    south, north = sardinian_line()
    assert south.distance_km(Point(38.865, 8.645)) < 1
    assert north.distance_km(Point(41.23, 9.41)) < 1
    latitude = (south.latitude + north.latitude) / 2
    longitude = (south.longitude + north.longitude) / 2
    for offset, side in ((0.01, SardiniaSide.EAST), (-0.01, SardiniaSide.WEST)):
        place = place_at(Point(latitude, longitude + offset))
        assert place.sardinia_side is side
        assert warns(place, "both wind zones")
    assert warns(place_of(find_comune("Teulada")), "crosses Teulada")


def test_a_point_by_the_po_warns_of_the_province_on_the_other_bank():
    crossing = [place_at(Point(45.055 + step / 2000, 9.70)) for step in range(40)]
    assert [place.comune.province.code for place in (crossing[0], crossing[-1])] == ["PC", "LO"]
    first_in_lodi = next(i for i, p in enumerate(crossing) if p.comune.province.code == "LO")
    assert warns(crossing[first_in_lodi - 1], "province of Lodi")
    assert warns(crossing[first_in_lodi], "province of Piacenza")
    assert not crossing[-1].warnings


def test_a_point_just_offshore_is_on_the_coast():
    place = place_at(Point(44.076, 12.584))
    assert (place.comune.name, place.coast_km, place.located) == ("Rimini", 0, True)
    assert warns(place, "off the mapped shore")


@pytest.mark.parametrize(
    ("latitude", "longitude"),
    [
        pytest.param(43.9356, 12.4473, id="San Marino"),
        pytest.param(41.9022, 12.4539, id="Vatican"),
        pytest.param(45.835, 9.031, id="Chiasso"),
        pytest.param(45.956, 13.645, id="Nova Gorica"),
        pytest.param(43.785, 7.525, id="Menton"),
        pytest.param(45.591, 13.719, id="Slovenian shore"),
        pytest.param(41.388, 9.159, id="Bonifacio"),
        pytest.param(40, 12, id="Tyrrhenian Sea"),
        pytest.param(90, 180, id="North Pole"),
    ],
)
def test_abroad_and_open_sea_are_refused(latitude, longitude):
    with pytest.raises(InputError, match="outside Italy or in the open sea") as raised:
        place_at(Point(latitude, longitude))
    assert raised.value.field == "coordinates"


def test_swapped_coordinates_are_pointed_out():
    with pytest.raises(InputError, match=r"swapped.*Cortina"):
        place_at(Point(12.1357, 46.5405))


def test_there_are_no_gaps_between_comuni():
    generator = random.Random(4)
    for _ in range(1000):
        place = place_at(Point(generator.uniform(44.6, 45.7), generator.uniform(7.5, 11.8)))
        assert place.coast_km > 10


def test_a_lagoon_counts_as_sea_and_says_so():
    place = place_of(find_comune("Padova"))
    assert place.coast_km == pytest.approx(20, abs=1)
    assert open_sea_distance_km(place.point) == pytest.approx(35, abs=1)
    assert warns(place, "35 km")


@pytest.mark.parametrize("name", ["Pisa", "Lucca", "Roma", "Verona"])
def test_no_lagoon_warning_where_there_is_none_or_it_is_too_far_to_matter(name):
    assert not warns(place_of(find_comune(name)), "lagoon")


def test_foreign_coasts_count():
    assert coast_distance_km(Point(43.695, 7.265)) < 1  # Nice


def test_the_coast_distance_changes_no_faster_than_the_point_moves():
    generator = random.Random(5)
    for comune in generator.sample(all_comuni(), 500):
        here, reach = comune.centre, generator.choice([0.001, 0.03, 0.3])
        there = Point(
            here.latitude + generator.uniform(-reach, reach),
            here.longitude + generator.uniform(-reach, reach),
        )
        change = abs(coast_distance_km(here) - coast_distance_km(there))
        assert change <= here.distance_km(there) + 0.001
