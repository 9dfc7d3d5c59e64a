import math
from itertools import pairwise

import pytest
from tests.support.worksheets import numbers, work_out, worked

from carichi.editions import EDITIONS
from carichi.errors import MissingInputError
from carichi.project.sheets import Subject
from carichi.trace import Status

KINDS = {
    "fire-curve": {},
    "fire-load": {"qf": 500, "team": "yes"},
    "explosion": {"pv": 2},
    "vehicle": {},
    "barrier": {},
    "forklift": {"weight": 40},
    "train": {},
}


def today(kind, **values):
    return work_out("ntc2018", kind, **values)


def test_only_the_ntc_have_them():
    for key, edition in EDITIONS.items():
        kinds = [each.key for each in edition.worksheets if each.subject is Subject.ACCIDENTAL]
        assert kinds == (list(KINDS) if key.startswith("ntc") else [])


@pytest.mark.parametrize(("kind", "values"), KINDS.items())
def test_2008_has_the_same_figures_unconfirmed_and_editable(kind, values):
    old, new = work_out("ntc2008", kind, **values), today(kind, **values)
    assert [each.value for each in old] == [each.value for each in new]
    doubtful = [each for each in old if each.status is Status.UNCONFIRMED]
    assert all(each.question for each in doubtful)
    assert len(doubtful) > sum(each.status is Status.UNCONFIRMED for each in new)


@pytest.mark.parametrize(
    ("curve", "time", "theta"),
    [
        ("standard", 0, 20),
        ("standard", 30, 841.8),
        ("standard", 60, 945.3),
        ("standard", 120, 1049.0),
        ("hydrocarbon", 0, 20),
        ("hydrocarbon", 1, 1100 - 351 * math.exp(-0.167) - 729 * math.exp(-2.5)),
        ("hydrocarbon", 360, 1100),
        ("external", 0, 20),
        ("external", 1, 680 - 453.42 * math.exp(-0.32) - 206.58 * math.exp(-3.8)),
        ("external", 360, 680),
    ],
)
def test_fire_curves(curve, time, theta):
    assert today("fire-curve", curve=curve, time=time)["theta"].value == pytest.approx(
        theta, abs=0.05
    )


def test_the_chart_has_three_rising_curves_that_reach_the_mark():
    chart, table = worked("ntc2018", "fire-curve", time=180).exhibits
    assert len(chart.series) == 3
    for series in chart.series:
        assert all(a[1] <= b[1] for a, b in pairwise(series.points))
        assert series.points[-1][0] >= 180
    assert chart.mark.at == pytest.approx((180, 20 + 345 * math.log10(1441)))
    minutes = [int(row[0].split()[0]) for row in table.rows]
    assert minutes == [15, 20, 30, 45, 60, 90, 120, 180, 240, 360]
    assert table.rows[4][1].value == pytest.approx(945.3, abs=0.05)


@pytest.mark.parametrize(
    ("area", "below", "from_there"),
    [(500, 1, 1.2), (1000, 1.2, 1.4), (2500, 1.4, 1.6), (5000, 1.6, 1.8), (10_000, 1.8, 2)],
)
def test_the_factor_of_the_size(area, below, from_there):
    factors = [today("fire-load", area=each)["delta_q1"].value for each in (area - 0.1, area)]
    assert factors == [below, from_there]


@pytest.mark.parametrize(
    ("values", "factor"),
    [
        ({}, 1),
        ({"risk": "I"}, 0.8),
        ({"risk": "III"}, 1.2),
        ({"extinguishing": "water"}, 0.6),
        ({"extinguishing": "other"}, 0.8),
        ({"venting": "yes"}, 0.9),
        ({"detection": "yes"}, 0.85),
        ({"team": "yes"}, 0.9),
        ({"hydrants": "indoor"}, 0.9),
        ({"hydrants": "both"}, 0.8),
        ({"routes": "yes"}, 0.9),
        ({"access": "yes"}, 0.9),
        ({"area": 3000, "risk": "III", "extinguishing": "water", "team": "yes"}, 1.0368),
        ({"extinguishing": "water", "delta_extinguishing": 0.1}, 0.2),
    ],
)
def test_the_design_fire_load(values, factor):
    assert today("fire-load", qf=1000, **values)["qfd"].value == pytest.approx(1000 * factor)


@pytest.mark.parametrize("below", [{"delta_q1": 0.99}, {"delta_q2": 0.79}, {"delta_n": 0.19}])
def test_a_factor_below_the_codes_least_is_refused(below):
    assert today("fire-load", qf=1000, **below)["qfd"].error


@pytest.mark.parametrize(
    ("limit", "up_to", "above"),
    [
        (100, 0, 15),
        (200, 15, 20),
        (300, 20, 30),
        (450, 30, 45),
        (600, 45, 60),
        (900, 60, 90),
        (1200, 90, 120),
        (1800, 120, 180),
        (2400, 180, 240),
    ],
)
def test_the_classes_of_level_iii(limit, up_to, above):
    classes = [today("fire-load", qf=qf)["fire_class"].value for qf in (limit, limit + 0.1)]
    assert classes == [up_to, above]


def test_other_levels_and_the_status_of_the_2007_tables():
    assert today("fire-load", qf=900, level="I")["fire_class"].value == 0
    assert isinstance(today("fire-load", qf=900, level="IV")["fire_class"].error, MissingInputError)
    load = today("fire-load", qf=900, team="yes")
    statuses = {load[key].status for key in ("delta_q1", "delta_q2", "delta_team", "fire_class")}
    assert statuses == {Status.CODE}


@pytest.mark.parametrize(
    ("values", "factor"),
    [
        ({"hydrants": "indoor"}, 0.90),
        ({"hydrants": "both"}, 0.80),
        ({"hydrants": "indoor", "extinguishing": "water"}, 0.54),
        ({"hydrants": "indoor", "extinguishing": "other"}, 0.72),
        ({"hydrants": "both", "extinguishing": "water"}, 0.48),
        ({"hydrants": "both", "extinguishing": "other"}, 0.64),
        ({"s5": "yes"}, 0.90),
        ({"s8": "yes"}, 0.90),
        ({"s7": "yes"}, 0.85),
        ({"s9": "yes"}, 0.81),
        ({"extinguishing": "water", "team": "yes", "routes": "yes"}, 1),
    ],
)
def test_the_protection_under_the_code_of_2015(values, factor):
    found = today("fire-load", decree="2015", qf=1000, **values)
    assert found["qfd"].value == pytest.approx(1000 * factor)
    assert found["delta_q1"].status is found["fire_class"].status is Status.UNCONFIRMED
    assert bool(found.warnings) == (factor == 1)


@pytest.mark.parametrize(
    ("limit", "up_to", "above"),
    [
        *((100, 0, 0), (200, 0, 15), (300, 15, 30), (450, 30, 45), (600, 45, 60)),
        *((900, 60, 90), (1200, 90, 120), (1800, 120, 180), (2400, 180, 240)),
    ],
)
@pytest.mark.parametrize(("level", "most"), [("II", 30), ("III", 240), ("V", 240)])
def test_the_classes_of_2015(limit, up_to, above, level, most):
    found = (today("fire-load", decree="2015", level=level, qf=x) for x in (limit, limit + 0.1))
    assert [each["fire_class"].value for each in found] == [min(up_to, most), min(above, most)]


@pytest.mark.parametrize(
    ("use", "qf"),
    [
        *(("dwelling", 948), ("ward", 280), ("hotel", 377), ("library", 1824), ("office", 511)),
        *(("classroom", 347), ("mall", 730), ("theatre", 365), ("transport", 122)),
    ],
)
def test_the_fire_load_of_a_use(use, qf):
    found = today("fire-load", basis="occupancy", occupancy=use)["qf"]
    assert (found.value, found.status) == (qf, Status.UNCONFIRMED)


def test_the_fire_load_of_the_contents():
    values = {"basis": "contents", "area": 200, "count": 3}
    values |= {"mass_1": 4000, "heat_1": 17.5, "cellulosic_1": "yes"}
    values |= {"mass_2": 500, "heat_2": 40, "storage_2": "non-combustible"}
    values |= {"mass_3": 900, "storage_3": "fire-proof"}
    assert today("fire-load", **values)["qf"].error
    assert today("fire-load", heat_3=45, **values)["qf"].value == pytest.approx(
        (56_000 + 17_000) / 200
    )


@pytest.mark.parametrize(
    ("volume", "vents", "pv", "pd"),
    [
        (100, 10, 2, 8),
        (100, 10, 8, 11),
        (100, 10, 12, 15),
        (1000, 50, 0, 19),
        (6, 0.9, 1, 3.5 + 16 / 9),
    ],
)
def test_explosions(volume, vents, pv, pd):
    explosion = today("explosion", volume=volume, vents=vents, pv=pv)
    assert numbers(explosion, "pd", "key_pressure") == pytest.approx([pd, 20])


@pytest.mark.parametrize(("volume", "vents"), [(100, 4.9), (100, 15.1), (100, 0), (1001, 100)])
def test_an_explosion_outside_the_formulas_range_is_refused(volume, vents):
    explosion = today("explosion", volume=volume, vents=vents, pv=2)
    assert "The formula holds" in str(explosion["pd"].error)


def test_the_other_categories_of_explosion():
    assert "pd" not in today("explosion", category="1")
    assert isinstance(today("explosion", category="3")["pd"].error, MissingInputError)


@pytest.mark.parametrize(
    ("road", "vehicle", "force", "z", "patch"),
    [
        ("motorway", "other", 1000, 1.25, 0.5),
        ("local", "other", 750, 1.25, 0.5),
        ("urban", "other", 500, 1.25, 0.5),
        ("urban", "car", 500, 0.5, 0.25),
        ("car-park", "other", 50, 0.5, 0.25),
        ("goods-park", "car", 150, 1.25, 0.5),
    ],
)
def test_table_3_6_iii(road, vehicle, force, z, patch):
    impact = today("vehicle", road=road, vehicle=vehicle)
    assert numbers(impact, "Fdx", "Fdy", "z", "patch_height") == [force, force / 2, z, patch]


def test_the_struck_area_is_no_wider_than_the_member_or_than_a_vehicle():
    assert [today("vehicle", width=b)["patch_width"].value for b in (0.3, 4)] == [0.3, 1.5]


@pytest.mark.parametrize(("clearance", "r"), [(3, 1), (5, 1), (5.25, 0.75), (6, 0), (9, 0)])
def test_a_member_over_the_road(clearance, r):
    impact = today("vehicle", road="local", member="overhead", clearance=clearance)
    assert numbers(impact, "F", "tilt", "patch_side") == pytest.approx([750 * r, 10, 0.25])


def test_forklifts_and_barriers():
    assert numbers(today("forklift", weight=42), "F", "z") == [210, 0.75]
    assert numbers(today("barrier", barrier_height=0.9), "F", "z") == pytest.approx([100, 0.8])
    assert today("barrier", barrier_height=1.5)["z"].value == 1


@pytest.mark.parametrize(
    ("values", "forces"),
    [
        ({"distance": 5}, [4000, 1500]),
        ({"distance": 5.01}, [2000, 750]),
        ({"distance": 15}, [2000, 750]),
        ({"distance": 15.01}, [0, 0]),
        ({"distance": 2, "canopy": "yes"}, [0, 0]),
    ],
)
def test_trains(values, forces):
    assert numbers(today("train", **values), "Fdx", "Fdy", "z") == [*forces, 1.8]
