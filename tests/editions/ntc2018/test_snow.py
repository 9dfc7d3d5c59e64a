import math
import random
from itertools import pairwise

import pytest

from carichi.actions.common.rulebook import Topic
from carichi.actions.snow.quantities import snow_cases
from carichi.editions.ntc2018 import EDITION
from carichi.project.building import Building
from carichi.project.climate import SnowChoices, SnowExposure
from carichi.project.model import Project
from carichi.project.roof import Roof, RoofForm
from carichi.project.site import Site, SnowZone
from carichi.site import find_comune
from carichi.trace import Status


def snow(zone="I-A", altitude=100, roof=None, plan=(None, None), **choices):
    project = Project(
        site=Site(altitude=altitude, snow_zone=SnowZone(zone)),
        building=Building(*plan, roof=roof or Roof()),
        snow=SnowChoices(**choices),
    )
    return EDITION.calculate(Topic.SNOW, project)


def snow_in(name, altitude=None):
    return EDITION.calculate(
        Topic.SNOW, Project(site=Site(find_comune(name).code, altitude=altitude))
    )


def one_slope(pitch, parapet=False):
    return Roof(RoofForm.MONOPITCH, pitch, parapet=parapet)


def two_slopes(*arguments, **options):
    return Roof(RoofForm.DUOPITCH, *arguments, **options)


def warns(calculation, words):
    return any(words in str(warning) for warning in calculation.warnings)


def blanks(calculation):
    return {result.key for result in calculation if result.error}


GROUND = [  # 3.4.2
    ("I-A", 1.50, 1.39, 728),
    ("I-M", 1.50, 1.35, 602),
    ("II", 1.00, 0.85, 481),
    ("III", 0.60, 0.51, 481),
]


@pytest.mark.parametrize(("zone", "lowland", "factor", "scale"), GROUND)
def test_ground_load_on_each_side_of_200_m(zone, lowland, factor, scale):
    for altitude in (-3, 0, 199.9, 200):
        assert snow(zone, altitude)["qsk"].value == lowland
    for altitude in (200.001, 201, 750, 1500):
        result = snow(zone, altitude)
        assert result["qsk"].value == pytest.approx(factor * (1 + altitude**2 / scale**2))
        assert (result["qsk"].clause, result["qsk"].status) == ("3.4.2", Status.CODE)
        assert not result.warnings
    assert snow(zone, 200.001)["qsk"].value == pytest.approx(lowland, abs=0.0052)


@pytest.mark.parametrize(
    ("zone", "loads"),
    [
        ("I-A", (2.046, 4.013, 7.291)),
        ("I-M", (2.281, 5.075, 9.732)),
        ("II", (1.768, 4.524, 9.116)),
        ("III", (1.061, 2.714, 5.470)),
    ],
)
def test_ground_load_at_500_1000_and_1500_m(zone, loads):
    found = [snow(zone, altitude)["qsk"].value for altitude in (500, 1000, 1500)]
    assert found == pytest.approx(loads, abs=5e-4)


@pytest.mark.parametrize("altitude", [1500.001, 1800, 4810])
@pytest.mark.parametrize(("zone", "_lowland", "factor", "scale"), GROUND)
def test_above_1500_m_that_value_is_a_minimum(zone, _lowland, factor, scale, altitude):
    result = snow(zone, altitude)
    assert result["qsk"].value == pytest.approx(factor * (1 + 1500**2 / scale**2))
    assert warns(result, "local data")


def test_local_data_replace_the_ground_load_but_not_silently_below_it():
    assert not snow("I-A", 1800, qsk=9).warnings
    assert snow("I-A", 1800, qsk=9)["qs"].value == pytest.approx(7.2)
    assert warns(snow("I-A", 1800, qsk=7), "below the code's minimum")


def test_l_aquila_is_in_the_zone_of_2018_and_not_of_2008():
    assert snow_in("L'Aquila", 700)["qsk"].value == pytest.approx(2.65, abs=0.005)


def test_249_m_is_on_the_rising_branch():
    assert snow("I-A", 249)["qsk"].value == pytest.approx(1.553, abs=5e-4)


def test_cortina():
    result = snow_in("Cortina d'Ampezzo")
    assert (result["altitude"].value, result["snow_zone"].value) == (1211, "I-A")
    assert result["qsk"].value == pytest.approx(5.24, abs=0.005)


def test_published_ground_load():
    """https://lisa.blue/help/snow_zone_italy/it_IT"""
    assert snow("I-A", 578)["qsk"].value == pytest.approx(2.266, abs=5e-4)


def test_published_roofs():
    """https://github.com/Davidemen/PortaleStrutture/blob/6134e2e31d2c690d5c25776810975851351e3c7b/docs/specs/neve.md"""
    flat = snow_in("Mapello", 250)
    assert [flat[key].value for key in ("qsk", "mu1", "qs")] == pytest.approx(
        [1.55392, 0.8, 1.24314], abs=1e-5
    )
    pitched = snow("I-A", 250, two_slopes(35, 50))
    assert [pitched[key].value for key in ("mu1", "mu1_2", "qs", "qs_2")] == pytest.approx(
        [0.666667, 0.266667, 1.03595, 0.414379], abs=1e-5
    )


@pytest.mark.parametrize(
    ("years", "factor"), [(5, 0.5603), (10, 0.6976), (20, 0.8294), (100, 1.1278), (200, 1.2552)]
)
def test_return_period_with_the_misprint_corrected(years, factor):
    result = snow("II", return_period=years)
    assert result["qsk"].value == 1
    assert result["qsn"].value == pytest.approx(factor, abs=5e-5)
    assert result["qs"].value == pytest.approx(0.8 * factor, abs=5e-5)
    assert result["qsn"].status is Status.DERIVED
    assert "minus sign" in str(result["qsn"].note)
    assert warns(result, "transient stages") is (years < 50)


@pytest.mark.parametrize("variation", [0.05, 0.6, 2])
def test_the_return_period_joins_at_50_years(variation):
    assert "qsn" not in snow(return_period="50", variation=variation)
    for years in (49.999, 50.001):
        result = snow("II", return_period=years, variation=variation)
        assert result["qsn"].value == pytest.approx(1, abs=1e-4)


def test_another_coefficient_of_variation():
    # The Gumbel frequency factor at 10 years is 1.3046.
    found = snow("II", return_period=10, variation=0.3)["qsn"].value
    assert found == pytest.approx((1 + 0.3 * 1.3046) / (1 + 0.3 * 2.5923), abs=5e-5)


@pytest.mark.parametrize(
    ("pitch", "mu1"),
    [
        *((0, 0.8), (15, 0.8), (30, 0.8), (30.00001, 0.8)),
        *((37.5, 0.6), (45, 0.4), (59.99999, 0), (60, 0), (75, 0), (90, 0)),
    ],
)
def test_shape_coefficient(pitch, mu1):
    result = snow(roof=one_slope(pitch))
    assert (result["mu1"].value, result["qs"].value) == pytest.approx((mu1, 1.5 * mu1), abs=1e-6)
    assert snow(roof=one_slope(pitch, parapet=True))["mu1"].value == 0.8


def test_a_flat_roof_ignores_the_pitch_of_another_form():
    assert snow(roof=Roof(RoofForm.FLAT, 70))["mu1"].value == 0.8


@pytest.mark.parametrize(
    ("exposure", "ce"), [("windswept", 0.9), ("normal", 1), ("sheltered", 1.1)]
)
def test_exposure_coefficient(exposure, ce):
    result = snow(exposure=SnowExposure(exposure))
    assert (result["CE"].value, result["qs"].value) == (ce, pytest.approx(1.2 * ce))


@pytest.mark.parametrize(("entry", "ct"), [(None, 1), (1.2, 1.2), ("0,9", 0.9)])
def test_thermal_coefficient(entry, ct):
    result = snow(thermal_coefficient=entry)
    assert result["qs"].value == pytest.approx(1.2 * ct)
    assert warns(result, "discouraged") is (ct < 1)


@pytest.mark.parametrize(
    ("roof", "loads"),
    [
        (one_slope(45), [[0.4]]),
        (two_slopes(20), [[0.8, 0.8], [0.4, 0.8], [0.8, 0.4]]),
        (two_slopes(20, 45), [[0.8, 0.4], [0.4, 0.4], [0.8, 0.2]]),
        (two_slopes(45, parapet=True), [[0.8, 0.4], [0.4, 0.4], [0.8, 0.2]]),
        (two_slopes(70, 70, parapet_2=True), [[0, 0.8], [0, 0.8], [0, 0.4]]),
    ],
)
def test_load_cases(roof, loads):
    cases = snow_cases(snow("II", roof=roof))
    assert [[round(load.value, 9) for load in case.loads] for case in cases] == loads


def test_the_share_on_a_swept_slope_is_unconfirmed_and_can_be_edited():
    assert snow(roof=two_slopes(20))["drift_share"].status is Status.UNCONFIRMED
    result = snow("II", roof=two_slopes(20), drift_share=0.25)
    assert result["qs_drifted"].value == result["qs_2_drifted"].value == pytest.approx(0.2)


def test_each_slope_has_its_own_override():
    result = snow("II", roof=two_slopes(20), mu1_2=0.5)
    assert (result["qs"].value, result["qs_2"].value) == (0.8, 0.5)
    assert warns(result, "slope 2: the value entered is below")


@pytest.mark.parametrize(
    ("plan", "mu1"),
    [
        ((50, 50), 0.8),
        ((1000, 25), 0.8),
        ((50.001, 50.001), 0.8),
        ((250, 250), 1 - 0.2 / math.e),
        ((200, 100), 1 - 0.2 / math.sqrt(math.e)),
        ((100, 200), 1 - 0.2 / math.sqrt(math.e)),
        ((200, None), 0.8),
    ],
)
def test_large_flat_roofs(plan, mu1):
    assert snow(plan=plan)["mu1"].value == pytest.approx(mu1, abs=1e-5)


@pytest.mark.parametrize(
    ("inputs", "blank"),
    [
        ({"altitude": "x"}, {"altitude", "qsk", "qs"}),
        ({"altitude": math.nan}, {"altitude", "qsk", "qs"}),
        ({"roof": one_slope(120)}, {"pitch", "mu1", "qs"}),
        ({"roof": one_slope(-1, parapet=True)}, {"pitch", "mu1", "qs"}),
        ({"roof": two_slopes(20, "x")}, {"pitch_2", "mu1_2", "qs_2", "qs_2_drifted"}),
        ({"return_period": 4.9}, {"return_period", "qsn", "qs"}),
        ({"thermal_coefficient": 0}, {"Ct", "qs"}),
        ({"plan": ("x", 100)}, {"Lc", "mu1", "qs"}),
    ],
)
def test_bad_input_blanks_what_depends_on_it_and_no_more(inputs, blank):
    assert blanks(snow(**inputs)) == blank


def test_the_curve_follows_the_zone():
    assert EDITION.snow_at(snow("II", 50), 481) == pytest.approx(1.7)


@pytest.mark.parametrize("zone", SnowZone)
def test_the_load_rises_with_altitude_and_years_and_falls_with_pitch(zone):
    generator = random.Random(1)

    def sample(low, high):
        return sorted(generator.uniform(low, high) for _ in range(100))

    for loads in (
        [snow(zone, altitude) for altitude in sample(200.1, 2000)],
        [snow(zone, return_period=years) for years in sample(5, 2500)],
        [snow(zone, roof=one_slope(pitch)) for pitch in reversed(sample(0, 90))],
    ):
        assert all(0 <= low["qs"].value <= high["qs"].value for low, high in pairwise(loads))
        assert loads[0]["qs"].value < loads[-1]["qs"].value
