from collections import Counter

import pytest

from carichi.errors import InputError
from carichi.site import Point, Region, all_comuni, comune_by_code, find_comune


def test_the_list_is_that_of_2024_less_the_two_mergers_of_2026():
    assert len({comune.code for comune in all_comuni()}) == len(all_comuni()) == 7896 - 2
    assert len({comune.province for comune in all_comuni()}) == 107
    assert len({comune.province_2006 for comune in all_comuni()}) == 107
    assert len({comune.province_1995 for comune in all_comuni()}) == 103
    assert {comune.province.region for comune in all_comuni()} == set(Region)
    assert len(Region) == 20
    assert sum(bool(comune.other_names) for comune in all_comuni()) == 124


@pytest.mark.parametrize(
    ("name", "altitude"),
    [
        ("Cortina d'Ampezzo", 1211),
        ("Livigno", 1816),
        ("L'Aquila", 714),
        ("Potenza", 819),
        ("Enna", 931),
        ("Milano", 122),
        ("Sestriere", 2035),
    ],
)
def test_town_hall_altitudes(name, altitude):
    comune = find_comune(name)
    assert (comune.altitude, comune.altitude_estimated) == (altitude, False)
    assert comune.conflicting_altitude is None


def test_altitudes_lie_between_the_po_delta_and_sestriere():
    assert all(-5 <= comune.altitude <= 2035 for comune in all_comuni())


def test_comuni_newer_than_the_table_of_altitudes_are_estimates():
    estimated = {comune.name for comune in all_comuni() if comune.altitude_estimated}
    assert {"Mappano", "Misiliscemi", "Castegnero Nanto"} <= estimated
    assert len(estimated) == 91 + 1


def test_a_conflict_between_the_sources_is_kept():
    grezzana = find_comune("Grezzana")
    assert (grezzana.altitude, grezzana.conflicting_altitude) == (630, 169)


@pytest.mark.parametrize(
    ("name", "latitude", "longitude"),
    [("L'Aquila", 42.35, 13.40), ("Roma", 41.89, 12.49), ("Venezia", 45.44, 12.33)],
)
def test_the_centre_is_the_town_and_not_the_middle_of_the_territory(name, latitude, longitude):
    assert find_comune(name).centre.distance_km(Point(latitude, longitude)) < 2.5


def test_na_and_none_are_not_missing_values():
    assert find_comune("Napoli").province.code == "NA"
    assert find_comune("None").label == "None (TO)"


@pytest.mark.parametrize(
    ("name", "today", "in_2006", "in_1995"),
    [
        ("Agrate Brianza", "MB", "MI", "MI"),
        ("Trinitapoli", "BT", "FG", "FG"),
        ("Barletta", "BT", "BA", "BA"),
        ("Sappada", "UD", "BL", "BL"),
        ("Olbia", "SS", "OT", "SS"),
    ],
)
def test_earlier_provinces(name, today, in_2006, in_1995):
    comune = find_comune(name)
    provinces = (comune.province, comune.province_2006, comune.province_1995)
    assert [province.code for province in provinces] == [today, in_2006, in_1995]


@pytest.mark.parametrize(
    ("code", "name"),
    [
        ("H501", "Roma"),
        (" h501 ", "Roma"),
        ("M439", "Castegnero Nanto"),
        ("C056", "Castegnero Nanto"),
        ("F838", "Castegnero Nanto"),
        ("E608", "Montalto Pavese"),
        ("F402", "Montalcino"),
    ],
)
def test_codes_resolve_to_the_comune_or_its_successor(code, name):
    assert comune_by_code(code).name == name


def test_no_code_has_two_owners():
    codes = Counter(code for c in all_comuni() for code in (c.code, *c.former_codes))
    assert max(codes.values()) == 1


@pytest.mark.parametrize("code", ["", "Z999", "Roma", "058091"])
def test_unknown_codes_are_refused(code):
    with pytest.raises(InputError) as raised:
        comune_by_code(code)
    assert raised.value.field == "comune"
