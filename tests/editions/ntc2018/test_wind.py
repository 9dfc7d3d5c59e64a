import math
import random
from itertools import pairwise

import pytest

from carichi.actions.common.rulebook import Topic
from carichi.editions.ntc2018 import EDITION
from carichi.project.building import Building, Storey
from carichi.project.climate import ExposureCategory, Finish, Roughness, WindChoices
from carichi.project.model import Project
from carichi.project.roof import Roof, RoofForm
from carichi.project.site import Site, WindZone
from carichi.trace import Status

I, II, III, IV, V = ExposureCategory  # noqa: E741


def wind(zone=1, altitude=100, coast=100, building=None, **choices):
    project = Project(
        site=Site(altitude=altitude, coast_km=coast, wind_zone=WindZone(str(zone))),
        building=building or Building(),
        wind=WindChoices(**choices),
    )
    return EDITION.calculate(Topic.WIND, project)


def storeys(count, **options):
    return Building(storeys=(Storey(height=3),) * count, **options)


def values(calculation, keys):
    return [calculation[key].value for key in keys.split()]


def warns(calculation, words):
    return any(words in str(warning) for warning in calculation.warnings)


ZONES = [  # Tab. 3.3.I
    (1, 25, 1000, 0.40),
    (2, 25, 750, 0.45),
    (3, 27, 500, 0.37),
    (4, 28, 500, 0.36),
    (5, 28, 750, 0.40),
    (6, 28, 500, 0.36),
    (7, 28, 1000, 0.54),
    (8, 30, 1500, 0.50),
    (9, 31, 500, 0.32),
]


@pytest.mark.parametrize(("zone", "vb0", "a0", "ks"), ZONES)
def test_basic_velocity_and_its_joins(zone, vb0, a0, ks):
    assert values(wind(zone), "vb0 a0 ks") == [vb0, a0, ks]
    for altitude in (-3, 0, a0):
        assert values(wind(zone, altitude), "ca vb") == [1, vb0]
    assert wind(zone, a0 + 0.001)["vb"].value == pytest.approx(vb0, abs=1e-4)
    for altitude in (1500, 1500.001, 3000):
        result = wind(zone, altitude)
        assert result["vb"].value == pytest.approx(vb0 + vb0 * ks * (1500 - a0) / a0)
        assert warns(result, "local data") is (altitude > 1500)


def test_altitude_is_not_ignored():
    assert wind(3, 1000)["vb"].value == pytest.approx(37.0, abs=0.05)


def test_published_velocity():
    """https://github.com/Davidemen/PortaleStrutture/blob/3125b43ad9cce5819957a02f00fda01ddd34f843/docs/divergences/vento.md"""
    assert wind(4, 1500)["vb"].value == pytest.approx(48.16, abs=0.005)


def test_published_pressure():
    """https://github.com/Davidemen/PortaleStrutture/blob/6134e2e31d2c690d5c25776810975851351e3c7b/docs/specs/vento.md"""
    result = wind(1, 120, exposure=II, height=60, cp=1)
    assert values(result, "vr qr ce p") == pytest.approx([25, 0.390625, 3.60638, 1.40874], abs=1e-5)


@pytest.mark.parametrize("years", [None, 50, "50,0"])
def test_cr_is_exactly_1_at_50_years(years):
    assert values(wind(return_period=years), "cr vr") == [1, 25]


@pytest.mark.parametrize(
    ("years", "cr"), [(5, 0.8551), (10, 0.9031), (50.001, 1.0007), (100, 1.0392), (500, 1.1232)]
)
def test_return_coefficient(years, cr):
    result = wind(return_period=years)
    assert result["cr"].value == pytest.approx(cr, abs=5e-5)
    assert result["qr"].value == pytest.approx(0.390625 * cr**2, abs=1e-4)
    assert warns(result, "transient stages") is (years < 50)


@pytest.mark.parametrize(
    ("category", "row", "coefficients"),
    [  # Tab. 3.3.II; ce at zmin, 10 m and 30 m
        (I, [0.17, 0.01, 2], [1.883, 2.776, 3.472]),
        (II, [0.19, 0.05, 4], [1.801, 2.352, 3.094]),
        (III, [0.20, 0.10, 5], [1.708, 2.138, 2.898]),
        (IV, [0.22, 0.30, 8], [1.634, 1.783, 2.587]),
        (V, [0.23, 0.70, 12], [1.479, 1.479, 2.139]),
    ],
)
def test_exposure_coefficient(category, row, coefficients):
    def ce(height):
        return wind(exposure=category, height=height)["ce"].value

    z_min = row[2]
    assert values(wind(exposure=category), "kr z0 z_min") == row
    assert [ce(z_min), ce(10), ce(30)] == pytest.approx(coefficients, abs=5e-4)
    assert ce(0) == ce(z_min - 0.001) == ce(z_min) == pytest.approx(ce(z_min + 1e-6))


def test_topography_enters_twice():
    # z/z0 = e⁵
    result = wind(exposure=III, height=0.1 * math.exp(5), ct=1.2)
    assert result["ce"].value == pytest.approx(0.04 * 6 * 13)
    assert not result.warnings
    assert warns(wind(ct=0.9), "below the code's minimum")


def test_pressure_takes_cp_and_cd_while_friction_takes_neither():
    result = wind(exposure=II, height=10, cp="-0,9", cd=1.1)
    peak = 0.390625 * 2.352
    assert values(result, "qp p pf") == pytest.approx([peak, -0.99 * peak, 0.02 * peak], rel=3e-4)


@pytest.mark.parametrize(
    ("finish", "cf"), [("smooth", 0.01), ("rough", 0.02), ("very-rough", 0.04)]
)
def test_friction(finish, cf):
    result = wind(exposure=II, height=10, finish=Finish(finish))
    assert values(result, "cf pf") == pytest.approx([cf, 0.390625 * 2.352 * cf], rel=3e-4)


def test_above_80_m_the_pressure_waits_for_cd():
    assert wind(height=80)["cd"].value == 1
    tall = wind(height=80.1)
    assert {result.key for result in tall if result.error} == {"cd", "p"}
    assert "specific study" in str(tall.needs[0])
    assert not wind(height=200, cd=1.1).needs


@pytest.mark.parametrize("roof", [Roof(), Roof(RoofForm.DUOPITCH)])
def test_cd_is_that_of_the_whole_building_at_any_height(roof):
    assert wind(building=storeys(26, roof=roof), height=10)["cd"].value == 1
    assert wind(building=storeys(27, roof=roof), height=10)["p"].error.field == "cd"


def test_the_height_is_typed_or_the_building_s_or_openly_assumed():
    assumed = wind()["height"]
    assert (assumed.value, assumed.status) == (10, Status.UNCONFIRMED)
    gabled = storeys(2, width=10, roof=Roof(RoofForm.DUOPITCH, 45))
    assert wind(building=gabled)["height"].value == pytest.approx(11)
    assert wind(building=gabled, height=4)["height"].value == 4


@pytest.mark.parametrize("inputs", [{"height": 200.1}, {"height": 500}, {"building": storeys(67)}])
def test_the_profile_ends_at_200_m(inputs):
    assert "ends at 200 m" in str(wind(**inputs)["qp"].error)


@pytest.mark.parametrize(
    ("coast", "roughness", "status"),
    [(0, "D", Status.CODE), (2, "D", Status.CODE), (2.001, "C", Status.UNCONFIRMED)],
)
def test_the_assumed_roughness(coast, roughness, status):
    result = wind(coast=coast)["roughness"]
    assert (result.value, result.status) == (roughness, status)


@pytest.mark.parametrize("roughness", Roughness)
def test_on_the_coast_any_class_but_d_is_warned_of(roughness):
    result = wind(coast=2, roughness=roughness)
    assert result["roughness"].value is roughness
    assert warns(result, "demands class D") is (roughness != "D")
    assert not warns(wind(coast=2.1, roughness=roughness), "demands class D")


def test_a_chosen_category_needs_no_coast():
    result = wind(coast=None, exposure=V)
    assert (result["exposure"].status, result["kr"].value, result.needs) == (Status.USER, 0.23, ())
    assert wind(coast=None)["qp"].error.field == "coast_km"


def test_a_bad_distance_does_not_let_a_coastal_site_pass_for_class_c():
    assert wind(8, coast=1)["exposure"].value == "II"
    assert wind(8, coast="1 kn")["exposure"].error.field == "coast_km"
    assert wind(8, coast="1 kn", roughness=Roughness.B)["exposure"].value == "IV"


def test_local_data_replace_the_velocity_but_not_silently_below_it():
    assert wind(vb=40)["qr"].value == pytest.approx(1)
    assert warns(wind(vb=24), "below the code's minimum")


@pytest.mark.parametrize(
    ("inputs", "blank"),
    [
        ({"height": math.nan}, "height ce qp cd p pf"),
        ({"height": -1}, "height ce qp cd p pf"),
        ({"return_period": 1}, "return_period cr vr qr qp p pf"),
        ({"cp": "x"}, "cp p"),
        ({"ct": 0}, "ct ce qp p pf"),
        ({"altitude": "x", "coast": 5}, "altitude ca vb vr qr qp p pf"),
    ],
)
def test_bad_input_blanks_what_depends_on_it_and_no_more(inputs, blank):
    assert [result.key for result in wind(**inputs) if result.error] == blank.split()


def test_the_curve_follows_the_category():
    found = EDITION.wind_at(wind(exposure=II, height=5), 60)
    assert found == pytest.approx(1.40874, abs=1e-5)


@pytest.mark.parametrize("zone", range(1, 10))
def test_the_pressure_rises_with_height_altitude_years_and_exposure(zone):
    generator = random.Random(zone)

    def sample(low, high):
        return sorted(generator.uniform(low, high) for _ in range(30))

    category = generator.choice(list(ExposureCategory))
    for results in (
        [wind(zone, exposure=category, height=height) for height in sample(0, 200)],
        [wind(zone, altitude, exposure=category) for altitude in sample(-100, 2000)],
        [wind(zone, return_period=years) for years in sample(5, 2500)],
        [wind(zone, exposure=each, height=20 * zone) for each in (V, IV, III, II, I)],
    ):
        assert all(0 < low["qp"].value <= high["qp"].value for low, high in pairwise(results))
