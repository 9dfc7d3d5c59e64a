import math
from functools import partial

import pytest
from tests.support.samples import numbers, warns

from carichi import api
from carichi.actions.snow.quantities import snow_cases
from carichi.errors import MissingInputError

snow = partial(api.snow_load, edition="dm1996")
lowland = partial(snow, zone="I", altitude=0)
wind = partial(api.wind_load, edition="dm1996")


def qsk(zone, altitude):
    return snow(zone=zone, altitude=altitude)["qsk"].value


@pytest.mark.parametrize(
    ("zone", "loads"),
    [
        ("I", [1.60, 2.50, 3.25, 5.375, 9.625]),
        ("II", [1.15, 1.93, 2.58, 4.705, 8.955]),
        ("III", [0.75, 1.41, 1.96, 4.085, 8.335]),
    ],
)
def test_the_ground_snow_and_its_joins(zone, loads):
    assert [qsk(zone, at) for at in (100, 500, 750, 1000, 1500)] == pytest.approx(loads)
    for join in (200, 750, 1500):
        assert qsk(zone, join + 1e-6) == pytest.approx(qsk(zone, join))
    assert qsk(zone, 2500) == pytest.approx(loads[-1])
    assert [warns(snow(zone=zone, altitude=at), "local data") for at in (1500, 1501)] == [0, 1]


@pytest.mark.parametrize(
    ("pitch", "row"),
    [
        (0, [0.8, 0.8, 0.8]),
        (15, [0.8, 0.8, 0.8]),
        (24, [0.8, 0.92, 0.64]),
        (30, [0.8, 1, 0.8 * 30 / 45]),
        (42, [0.48, 0.6, 0.32]),
        (60, [0, 0, 0]),
        (70, [0, 0, 0]),
    ],
)
def test_the_table_of_shapes_and_its_joins(pitch, row):
    found = lowland(pitch=pitch, pitch_2=pitch + 1e-7)
    assert numbers(found, "mu1 mu2 mu1_star") == pytest.approx(row)
    assert numbers(found, "mu1_2 mu2_2 mu1_star_2") == pytest.approx(row, abs=1e-6)
    held = lowland(pitch=pitch, pitch_2=pitch, parapet=True)
    assert numbers(held, "mu1 mu2 mu1_star") == pytest.approx([max(0.8, mu) for mu in row])


@pytest.mark.parametrize(
    ("pitches", "shapes"),
    [
        ({"pitch": 24}, [[0.8], [0.64, 0], [0, 0.64]]),
        ({"pitch": 24, "pitch_2": 42}, [[0.92, 0.48], [0.8, 0.6], [0.64, 0], [0, 0.32]]),
    ],
)
def test_three_cases_for_one_slope_and_four_for_two(pitches, shapes):
    found = lowland(**pitches)
    cases = [[load.value / 1.6 if load else 0 for load in each.loads] for each in snow_cases(found)]
    assert cases == [pytest.approx(each) for each in shapes]
    assert found["layouts"].status == "unconfirmed"
    assert found["mu1_star"].status == "derived"


def test_another_return_period_of_the_snow():
    assert "qsn" not in lowland(return_period=200)
    found = lowland(return_period=50)
    assert numbers(found, "qsn qs") == pytest.approx([1.6 * 0.806, 1.28 * 0.806], abs=1e-3)
    assert found["snow_return"].status == "unconfirmed"
    assert lowland(return_period=50, assume={"snow_return": 0.75})["qsn"].value == pytest.approx(
        1.2
    )


@pytest.mark.parametrize(
    ("zone", "v0", "a0", "ka", "qref"),
    [
        (1, 25, 1000, 0.012, 390.625),
        (2, 25, 750, 0.024, 390.625),
        (3, 27, 500, 0.030, 455.625),
        (4, 28, 500, 0.030, 490),
        (5, 28, 750, 0.024, 490),
        (6, 28, 500, 0.030, 490),
        (7, 29, 1000, 0.024, 525.625),
        (8, 31, 1500, 0.012, 600.625),
        (9, 31, 500, 0.030, 600.625),
    ],
)
def test_the_table_of_velocities_has_no_highest_altitude(zone, v0, a0, ka, qref):
    row = pytest.approx([v0, a0, ka, v0, qref / 1000])
    for altitude in (0, a0, a0 + 1e-6):
        assert numbers(wind(zone=zone, altitude=altitude), "vb0 a0 ka vb qr") == row
    assert wind(zone=zone, altitude=2000)["vb"].value == pytest.approx(v0 + ka * (2000 - a0))


@pytest.mark.parametrize(
    ("category", "kr", "z0", "z_min", "at_10"),
    [
        ("I", 0.17, 0.01, 2, 2.776),
        ("II", 0.19, 0.05, 4, 2.352),
        ("III", 0.20, 0.10, 5, 2.138),
        ("IV", 0.22, 0.30, 8, 1.783),
        ("V", 0.23, 0.70, 12, 1.479),
    ],
)
def test_the_table_of_terrains(category, kr, z0, z_min, at_10):
    at = partial(wind, zone=1, altitude=0, exposure=category)
    assert numbers(at(height=10), "kr z0 z_min ce") == pytest.approx([kr, z0, z_min, at_10], 5e-4)
    lowest = kr**2 * math.log(z_min / z0) * (7 + math.log(z_min / z0))
    assert [at(height=z)["ce"].value for z in (0, z_min)] == pytest.approx([lowest, lowest])


@pytest.mark.parametrize(
    ("zone", "roughness", "row"),
    [  # At 5 and 25 km from the coast; then inland at 300, 600 and 900 m.
        (1, "A", "IV IV V V V"),
        (2, "B", "III III IV IV IV"),
        (3, "C", "II III III IV IV"),
        (5, "C", "III III III IV IV"),
        (4, "D", "II II II III III"),
        (1, "D", "II II II III IV"),
        (6, "A", "III IV V V V"),
        (6, "B", "II III IV IV IV"),
        (6, "C", "II III III IV IV"),
        (6, "D", "I II II III III"),
        (7, "A", "IV IV IV IV IV"),
        (8, "B", "IV IV IV IV IV"),
        (8, "C", "III III III III III"),
        (7, "D", "III III III III III"),
        (8, "D", "II II II II II"),
        (9, "A", "I I I I I"),
    ],
)
def test_the_figure_of_exposure_categories(zone, roughness, row):
    found = [
        wind(zone=zone, altitude=altitude, coast_km=coast, roughness=roughness)["exposure"]
        for coast, altitude in ((5, 900), (25, 900), (60, 300), (60, 600), (60, 900))
    ]
    assert [each.value for each in found] == row.split()
    assert {each.status for each in found} == {"unconfirmed"}


@pytest.mark.parametrize(
    ("finish", "cf"), [("smooth", 0.01), ("rough", 0.02), ("very-rough", 0.04)]
)
def test_the_pressure_waits_for_cd_and_the_friction_does_not(finish, cf):
    at = partial(wind, zone=1, altitude=0, exposure="II", height=10, finish=finish)
    qp = 0.390625 * 2.3523
    assert numbers(at(), "qp pf p") == [pytest.approx(qp, 1e-4), pytest.approx(qp * cf, 1e-4), None]
    assert at(cd=0.95)["p"].value == pytest.approx(qp * 0.8 * 0.95, 1e-4)
    with pytest.raises(MissingInputError, match="charts"):
        at(cp=1)


def test_the_return_period_of_the_wind_is_not_that_of_the_ntc():
    assert wind(zone=1, altitude=0, return_period=50)["cr"].value == 1
    found = wind(zone=1, altitude=0, return_period=10)
    assert found["vr"].value == pytest.approx(25 * 0.65 * (1 + 0.14 * 2.25037), 1e-5)
    assert (found["cr"].status, bool(found["cr"].question)) == ("unconfirmed", True)


@pytest.mark.parametrize(
    ("structure", "protected", "change"),
    [("concrete", False, 15), ("concrete", True, 10), ("steel", False, 25), ("steel", True, 15)],
)
def test_temperature_is_as_in_1978(structure, protected, change):
    now, then = (
        api.thermal_action(structure=structure, protected=protected, edition=key)["delta_tu"]
        for key in ("dm1996", "dm1978")
    )
    assert (now.value, now.status, then.value) == (change, "code", change)
    assert then.status == ("derived" if (structure, protected) == ("concrete", False) else "code")


@pytest.mark.parametrize(
    ("ours", "right", "misread"),
    [
        (lambda: qsk("I", 500), 2.5, 60 + 0.9),
        (lambda: qsk("I", 1000), 5.375, 3 + 25 + 2.125),
        (lambda: qsk("III", 100), 0.75, 1.15),
        (lambda: qsk("III", 1000), 4.085, 4.705),
        (lambda: lowland(pitch=45)["mu1"].value, 0.4, 0),
        (lambda: lowland(pitch=24)["mu1_star"].value, 0.64, 0.8),
        (lambda: lowland(pitch=42)["mu1_star"].value, 0.32, 0),
        (lambda: wind("Trieste")["vb"].value, 31, 25),
        (lambda: wind("Trento")["vb"].value, 25, 31),
        (lambda: wind("Milano", exposure="II", height=10)["ce"].value, 2.352, 2.352 * math.pi),
    ],
)
def test_the_slips_of_the_two_copies_are_not_ours(ours, right, misread):
    assert ours() == pytest.approx(right, abs=1e-3) != misread
