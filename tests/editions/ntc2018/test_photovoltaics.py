"""Panels flush with a roof, and in ballasted rows. 25 m/s in category II."""

from dataclasses import replace
from itertools import product
from math import cos, radians, sin

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from tests.support.labels import assert_labels_are_clear
from tests.support.wind_worksheets import project_for, qp, results, worked

from carichi.errors import MissingInputError
from carichi.project.building import Building, Enclosure, Neighbour, Storey
from carichi.project.roof import Roof, RoofForm, Side
from carichi.trace import Status

approx = pytest.approx
ROWS = {"module": 1.2, "tilt": 20, "spacing": 2, "clear": 0.1, "weight": 0.15, "friction": 0.5}


def under(roof=None, **building):
    """30 × 20 m, and 8 m to the eaves."""
    shape = Building(30, 20, (Storey(height=8),), roof=roof or Roof(), **building)
    return replace(project_for("ntc2018"), building=shape)


def flush(project, **values):
    return results("ntc2018", "pv-flush", project, **values)


def rows(**values):
    return results("ntc2018", "pv-rows", under(), **ROWS | values)


@pytest.mark.parametrize("direction", [0, 90])
@pytest.mark.parametrize(("zone", "cpe"), [("F", -2.5), ("G", -2.0), ("H", -1.2), ("I", -0.2)])
def test_flush_panels_take_their_zones_suction_with_no_internal_pressure(direction, zone, cpe):
    found, key = flush(under(), weight=0.14, area=0.8), f"{direction}_{zone}"
    assert (found[f"cpe_{key}"].value, found[f"cpe_{key}"].status) == (cpe, Status.UNCONFIRMED)
    assert found[f"suction_{key}"].value == approx(cpe * qp(8))
    assert found[f"uplift_{key}"].value == approx((1.5 * -cpe * qp(8) - 0.8 * 0.14) * 0.8)
    assert found["uplift"].value == approx((1.5 * 2.5 * qp(8) - 0.8 * 0.14) * 0.8)


def test_on_a_slope_the_least_usual_weight_holds_with_its_square_part():
    """Two slopes of 30°: the worst is zone G with the wind along the ridge, −2.0."""
    found, top = flush(under(Roof(RoofForm.DUOPITCH, 30))), 8 + 10 / 3**0.5
    assert (found["weight"].value, found["weight"].status) == (0.2, Status.UNCONFIRMED)
    assert found["uplift"].value == approx(1.5 * 2 * qp(top) - 0.8 * 0.15 * cos(radians(30)))


def test_a_coefficient_from_tests_replaces_its_zones_and_a_fixing_is_never_pushed():
    found = flush(under(), cpe_0_F=-3, cpe_0_I=-0.01)
    assert found["suction"].value == approx(-3 * qp(8))
    assert found["uplift_0_I"].value == 0
    assert found["cpe_0_I"].warnings


@pytest.mark.parametrize("neighbours", [(), (Neighbour(Side.BACK, 3, 10, 25),)])
def test_on_an_open_roof_they_take_its_local_peaks(neighbours):
    """A flat canopy, wholly blocked: −2.2 along the eaves."""
    project = under(enclosure=Enclosure.OPEN, blockage=1, neighbours=neighbours)
    assert flush(project)["suction"].value == approx(-2.2 * qp(8))


def test_with_no_building_only_the_wind_waits():
    found = flush(project_for("ntc2018"))
    assert found["weight"].value == 0.2
    assert isinstance(found["uplift"].error, MissingInputError)


def test_the_ballast_of_a_row():
    found, angle = rows(), radians(20)
    force, own, base = 1.4 * qp(8) * 1.2, 0.15 * 1.2, 1.2 * cos(angle)
    up, along = force * cos(angle), force * sin(angle)
    moment = up * 0.9 * cos(angle) + along * (0.1 + 0.9 * sin(angle))
    needed = {"uplift": up, "sliding": up + along / 0.5, "overturning": moment / (base / 2)}
    for check, weight in needed.items():
        assert found[f"ballast_{check}"].value == approx(1.5 * weight / 0.8 - own)
    held = 1.5 * max(needed.values()) / 0.8
    assert (found["ballast"].value, found["load"].value) == approx((held - own, held / 2))
    assert found["mass"].value == approx((held - own) * 1000 / 9.80665, rel=1e-4)
    assert (found["top"].value, found["drag"].value) == approx((8, 1.5 * along))
    assert rows(defined="yes")["load"].value == approx(held / 2 * 0.8 / 0.9)


@pytest.mark.parametrize(
    ("tilt", "up", "down"), [(6, -1.4, 0.4), (21, -1.41, 0.9), (30, -1.8, 1.2)]
)
def test_a_row_is_a_canopy_with_the_worse_blockage(tilt, up, down):
    found = rows(tilt=tilt)
    assert (found["c_up"].value, found["c_down"].value) == approx((up, down))
    assert found["c_up"].status is Status.UNCONFIRMED


def test_friction_has_no_default_unless_the_rows_are_tied():
    waiting = results("ntc2018", "pv-rows", under())
    assert isinstance(waiting["ballast"].error, MissingInputError)
    tied = results("ntc2018", "pv-rows", under(), tied="yes")
    assert tied["ballast"].value == waiting["ballast_overturning"].value


def test_what_is_placed_loads_the_roof_and_too_little_is_told():
    enough, short = rows(ballast=9), rows(ballast=1)
    assert (enough["load"].value, enough["ballast"].warnings) == (approx(9.18 / 2), ())
    assert "does not hold" in str(short["ballast"].warnings[0])


def test_rows_that_overlap_are_refused_and_a_sloping_roof_is_told():
    assert "overlap" in str(rows(spacing=1)["load"].error)
    sloping = results("ntc2018", "pv-rows", under(Roof(RoofForm.DUOPITCH, 10)), **ROWS)
    assert "slopes" in str(sloping["tilt"].warnings[0])


@settings(max_examples=60, derandomize=True, deadline=None, database=None)
@given(*(st.floats(*ends) for ends in ((1, 60), (0.3, 2), (0.1, 1), (-2, 0), (0, 1))))
def test_the_ballast_holds_each_wind_from_each_side(tilt, base, friction, c_up, clear):
    found = rows(tilt=tilt, base=base, friction=friction, c_up=c_up, clear=clear)
    weight, angle = 0.8 * (found["ballast"].value + 0.18) + 1e-9, radians(tilt)
    for key, share in product(("force_up", "force_down"), (-0.25, 0.25)):
        force = 1.5 * found[key].value
        down, along = force * cos(angle), force * sin(angle)
        x, z = share * 1.2 * cos(angle), clear + (0.5 + share) * 1.2 * sin(angle)
        assert abs(along) <= friction * (weight + down)
        assert abs(down * x + along * z) <= (weight + down) * base / 2


@pytest.mark.parametrize(
    ("tilt", "module", "spacing"), [*product((1, 20, 60), (0.2, 10), (10, 50))]
)
def test_the_labels_of_the_rows_are_clear(tilt, module, spacing):
    sizes = ROWS | {"tilt": tilt, "module": module, "spacing": spacing}
    assert_labels_are_clear(worked("ntc2018", "pv-rows", under(), **sizes).exhibits)


@pytest.mark.parametrize(("form", "pitch"), [*product(RoofForm, (6, 40))])
def test_the_labels_of_flush_panels_are_clear(form, pitch):
    assert_labels_are_clear(worked("ntc2018", "pv-flush", under(Roof(form, pitch))).exhibits)
