import math
from functools import partial

import pytest
from tests.support.samples import numbers, warns

from carichi import api
from carichi.errors import InputError

snow = partial(api.snow_load, edition="ntc2008")
wind = partial(api.wind_load, edition="ntc2008")


@pytest.mark.parametrize(
    ("zone", "vb0", "a0", "ka"),
    [
        (1, 25, 1000, 0.010),
        (2, 25, 750, 0.015),
        (3, 27, 500, 0.020),
        (4, 28, 500, 0.020),
        (5, 28, 750, 0.015),
        (6, 28, 500, 0.020),
        (7, 28, 1000, 0.015),
        (8, 30, 1500, 0.010),
        (9, 31, 500, 0.020),
    ],
)
def test_the_table_of_velocities_and_its_joins(zone, vb0, a0, ka):
    assert numbers(wind(zone=zone, altitude=0), "vb0 a0 ka") == [vb0, a0, ka]
    top = vb0 + ka * (1500 - a0)
    found = [wind(zone=zone, altitude=at)["vb"].value for at in (a0, a0 + 1e-6, 1500, 2000)]
    assert found == pytest.approx([vb0, vb0, top, top])
    assert [warns(wind(zone=zone, altitude=at), "local data") for at in (1500, 1501)] == [0, 1]


def test_published_cases():
    # https://it.scribd.com/document/707820487/Calcolo-Azione-Vento-e-Neve-NTC-2008
    assert wind(zone=4, altitude=30)["vb"].value == 28
    # https://vocidicortina.it/a3521-Neve-sui-tetti-un-pericolo-calcolato
    assert snow(zone="I-A", altitude=1200)["qsk"].value / 0.00981 == pytest.approx(527, abs=0.6)


def test_the_velocity_rises_with_ka_and_not_with_the_ks_of_2018():
    assert wind(zone=3, altitude=1000)["vb"].value == pytest.approx(37)
    assert wind(zone=4, altitude=1500)["vb"].value == pytest.approx(48)


def test_l_aquila_has_its_zone_of_2008():
    then, now = snow("L'Aquila", altitude=700), api.snow_load("L'Aquila", altitude=700)
    assert [then["qsk"].value, now["qsk"].value] == pytest.approx([1.59, 2.65], abs=0.005)
    assert then["snow_zone"].status == "unconfirmed"
    assert snow("Roma")["snow_zone"].status == "code"


@pytest.mark.parametrize(
    ("zone", "low", "factor", "scale"),
    [
        ("I-A", 1.5, 1.39, 728),
        ("I-M", 1.5, 1.35, 602),
        ("II", 1, 0.85, 481),
        ("III", 0.6, 0.51, 481),
    ],
)
def test_the_ground_snow_and_its_joins(zone, low, factor, scale):
    found = [snow(zone=zone, altitude=at)["qsk"].value for at in (-2, 200, 201, 1500, 1800)]
    above = [factor * (1 + (at / scale) ** 2) for at in (201, 1500, 1500)]
    assert found == pytest.approx([low, low, *above])


@pytest.mark.parametrize(("pitch", "mu"), [(30, 0.8), (30.3, 0.792), (45, 0.4), (60, 0), (75, 0)])
def test_the_roof(pitch, mu):
    roof = snow(zone="II", altitude=0, pitch=pitch, exposure="sheltered")
    assert numbers(roof, "mu1 qs") == pytest.approx([mu, 1.1 * mu])


def test_the_pressure_by_hand():
    found = wind(zone=3, altitude=600, height=20, exposure="III", finish="smooth")
    qp = 0.625 * 29**2 / 1000 * 0.04 * math.log(200) * (7 + math.log(200))
    assert numbers(found, "qp p pf") == pytest.approx([qp, 0.8 * qp, 0.01 * qp])
    doubtful = {each.key for each in found if each.status == "unconfirmed"}
    assert doubtful == {"cp", "cd", "cf"}


def test_only_the_ka_of_zone_8_and_the_lesser_frictions_rest_on_one_source():
    found = wind(zone=8, altitude=0, height=20, exposure="III", finish="very-rough")
    assert [found[key].status for key in ("ka", "cf")] == ["unconfirmed", "code"]


@pytest.mark.parametrize(
    ("years", "cr", "status"),
    [(10, 0.9031, "unconfirmed"), (50, 1, "code"), (100, 1.0392, "unconfirmed")],
)
def test_the_return_period_is_the_circular_s(years, cr, status):
    found = wind(zone=1, altitude=0, return_period=years)
    assert (found["cr"].value, found["cr"].status) == (pytest.approx(cr, abs=5e-5), status)
    assert warns(found, "never under 10") == (years < 50)


def test_the_coast_is_not_bound_to_class_d():
    assert not warns(wind("Rimini", coast_km=1, roughness="B"), "class D")
    assert warns(api.wind_load("Rimini", coast_km=1, roughness="B"), "class D")


def test_the_profile_ends_at_200_m():
    with pytest.raises(InputError, match="200"):
        wind("Milano", height=201)


@pytest.mark.parametrize("comune", ["Livigno", "Palermo"])
def test_the_air_is_the_same_everywhere(comune):
    found = api.thermal_action(comune, edition="ntc2008")
    assert numbers(found, "t_min t_max delta_tu") == [-15, 45, 15]
    assert found["t_min"].status == found["t_max"].status == "unconfirmed"
