from dataclasses import replace
from functools import partial

import pytest
from tests.support.samples import KGF, block, numbers, stack, warns

from carichi import api
from carichi.actions.common.rulebook import Topic
from carichi.editions import EDITIONS
from carichi.errors import MissingInputError
from carichi.project.climate import WindChoices

snow = partial(api.snow_load, edition="dm1978")
wind = partial(api.wind_load, edition="dm1978")


def on_roof(zone, altitude, **roof):
    return snow(zone=zone, altitude=altitude, **roof)["qs"].value / KGF


def kinetic(zone, height, **assumed):
    return wind(zone=zone, altitude=0, height=height, assume=assumed)["qp"].value / KGF


def zone_at(region, coast, altitude, **assumed):
    return wind("Roma", region=region, coast_km=coast, altitude=altitude, assume=assumed)


@pytest.mark.parametrize(("zone", "lowland"), [("I", 90), ("II", 60)])
def test_snow_rises_from_300_m_with_no_limit_and_no_shape_coefficient(zone, lowland):
    found = [on_roof(zone, altitude) - lowland for altitude in (-2, 300, 301, 800, 2300)]
    assert found == pytest.approx([0, 0, 0.15, 75, 300], abs=1e-9)


@pytest.mark.parametrize(
    ("pitch", "share"), [(0, 1), (20, 1), (20.4, 0.99), (40, 0.5), (59.6, 0.01), (60, 0), (61, 0)]
)
def test_snow_slides_off_unless_it_is_held(pitch, share):
    assert on_roof("I", 0, pitch=pitch) == pytest.approx(90 * share, abs=1e-9)
    assert on_roof("I", 0, pitch=pitch, parapet=True) == pytest.approx(90)


def test_snow_on_two_slopes():
    found = snow(zone="I", altitude=800, pitch=30, pitch_2=70)
    assert numbers(found, "qs qs_2") == pytest.approx([123.75 * KGF, 0])
    assert [found[key].status for key in ("mu1", "mu1_2")] == ["code", "derived"]


@pytest.mark.parametrize("comune", ["Aosta", "Bolzano", "Udine", "Campobasso", "Ravenna"])
def test_the_zone_that_only_the_map_gave_is_asked(comune):
    with pytest.raises(MissingInputError, match="snow_zone"):
        snow(comune)
    assert snow(comune, zone="I", altitude=0)["qs"].value == pytest.approx(90 * KGF)


@pytest.mark.parametrize(("zone", "q20"), [(1, 60), (2, 80), (3, 100), (4, 120)])
def test_the_table_of_pressures_and_the_joins_in_height(zone, q20):
    heights = (3, 10, 15, 20, 60, 100, 300)
    expected = [0.75 * q20, 0.75 * q20, 0.875 * q20, q20, q20 + 24, q20 + 48, q20 + 48]
    assert [kinetic(zone, height) for height in heights] == pytest.approx(expected)
    assert [kinetic(zone, height + 1e-6) for height in heights] == pytest.approx(expected)
    assert wind(zone=zone, altitude=0)["q20"].status == ("derived" if zone == 1 else "code")


def test_the_pressure_low_down_depends_on_the_whole_height():
    assert [kinetic(2, 5, total_height=whole) for whole in (8, 15, 60)] == pytest.approx(
        [60, 70, 80]
    )
    five_storeys = block(*[stack()] * 4, assumed={"dm1978-wind_zone": "2"})
    found = EDITIONS["dm1978"].calculate(Topic.WIND, replace(five_storeys, wind=WindChoices(2)))
    assert numbers(found, "qp p") == pytest.approx([70 * KGF, 0.8 * 70 * KGF])


@pytest.mark.parametrize(
    ("region", "by_coast", "by_altitude"),
    [
        ("A", "3 3 2 2 1", {499: 1, 500: 2, 1199: 2, 1200: 3, 2000: 3, 2001: 4}),
        ("B", "2 2 1 1 1", {299: 1, 300: 2, 799: 2, 800: 3, 1500: 3, 1501: 4}),
        ("C", "3 3 2 2 2", {799: 2, 800: 3, 1500: 3, 1501: 4}),
        ("D", "3 3 3 3 3", {800: 3, 801: 4}),
        ("E", "4 4 3 3 3", {800: 3, 801: 4}),
    ],
)
def test_the_wind_zones_and_their_limits(region, by_coast, by_altitude):
    found = [zone_at(region, coast, 0)["wind_zone"].value for coast in (0, 20, 20.1, 40, 40.1)]
    assert found == by_coast.split()
    for altitude, zone in by_altitude.items():
        inland = zone_at(region, 100, altitude)
        assert inland["wind_zone"].value == str(zone)
        assert warns(inland, "at the limit") == (altitude % 100 == 0)


def test_a_screened_site_is_for_the_user_to_place():
    assert zone_at("E", 5, 100, belt="inland")["wind_zone"].value == "3"


def test_the_wind_region_is_never_guessed():
    with pytest.raises(MissingInputError, match="wind_region"):
        wind("Milano")


@pytest.mark.parametrize(
    ("ours", "right", "printed"),
    [
        (lambda: kinetic(1, 20), 60, 80),
        (lambda: kinetic(2, 15), 70, 80 * (15 + 2) / 40),
        (lambda: kinetic(2, 60), 104, 80 + 6 * 0.4),
        (lambda: int(zone_at("B", 100, 700)["wind_zone"].value), 2, 3),
        (lambda: on_roof("I", 0, pitch=70), 0, 90 * (1 - 0.025 * 50)),
    ],
)
def test_the_faults_of_the_copy_are_not_ours(ours, right, printed):
    assert ours() == pytest.approx(right) != printed


def test_a_repaired_pressure_can_be_put_back_as_printed():
    assert kinetic(1, 20, q20=80 * KGF) == pytest.approx(80)
