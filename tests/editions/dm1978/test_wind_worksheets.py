"""Where a comment names a misprint, the expected value differs from what that would give."""

import math
from functools import partial

import pytest
from tests.support.wind_worksheets import KGF, project_for, results, worked

from carichi.errors import MissingInputError
from carichi.trace import Status

approx = pytest.approx
work_out = partial(results, "dm1978")


def assuming(**assumed):
    return project_for("dm1978", assumed)


# The print has lost the commas, and has < for ≤.
@pytest.mark.parametrize(("pitch", "c"), [(0, 0.8), (35, 0.8), (35.001, 1.2), (45, 1.2)])
def test_canopy_of_one_slope(pitch, c):
    assert work_out("canopy", pitch=pitch, top=8)["p"].value == approx(c * 60 * KGF)


@pytest.mark.parametrize("form", ["ridge", "valley"])
def test_canopy_of_two_slopes(form):
    found = work_out("canopy", form=form, pitch=30, span=8, length=16, top=15)
    q, area = 70 * KGF, 64 / math.sqrt(0.75)  # H + 2 for H + 20 would give 34
    assert found["force_windward"].value == approx(0.9 * q * area)
    assert found["force_leeward"].value == approx(0.6 * q * area)
    assert found["friction"].value == approx(0.05 * q * 2 * area)
    assert found["p_local"].value == approx(1.6 * q)


def test_a_tall_canopy_needs_documented_coefficients():
    assert "documented" in str(work_out("canopy", span=3, length=3, top=3.1)["p"].error)
    assert work_out("canopy", span=3, length=3, top=3)["c"].value == 0.8
    assert work_out("canopy", span=3, length=3, top=3.1, c=1)["p"].value == approx(60 * KGF)


def test_a_solid_girder_has_2_4_not_the_printed_2_3():
    c = work_out("girder", solidity=0.9)["c"]
    assert (c.value, c.status) == (approx(1.5), Status.DERIVED)
    assert work_out("girder", solidity=0.8)["c"].status is Status.CODE


def test_girders_are_isolated_beyond_five_depths_not_only_at_five():
    assert work_out("girder", girders=2, depth=1, spacing=9)["mu"].value == 1


def test_the_pressure_follows_the_height_of_the_whole_construction():
    assert work_out("girder", top=8)["qp"].value == approx(60 * KGF)
    assert work_out("girder", top=8, total_height=30)["qp"].value == approx(80 * KGF)
    assert "lower" in str(work_out("girder", top=8, total_height=7)["force"].error)


# The printed (1.783 - 0.833)·x would give 0.95 at 1, and 0.665 and 1.235 at the joins.
@pytest.mark.parametrize(
    ("x", "c"),
    [(0.3, 1.2), (0.6999, 1.2), (0.7001, 1.2), (0.9, 1.0333), (1.2999, 0.7), (1.3001, 0.7)],
)
def test_cylinder_in_kgf(x, c):
    found = work_out("cylinder", diameter=x / math.sqrt(60), top=8)
    assert found["c"].value == approx(c, abs=3e-4)
    assert found["shear"].value == approx(c * math.sqrt(60) * x * 8 * KGF, rel=1e-3)


ANGLES = (0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 115, 120, 180)
FIGURE = {
    "smooth": "1 .9 .55 .05 -.5 -1.1 -1.7 -2.15 -2.37 -2.45 -2.38 -2.1 -1.24 -.25 -.25",
    "rough": "1 .95 .8 .5 0 -.45 -.72 -.8 -.73 -.5 -.5 -.5 -.5 -.5 -.5",
}


@pytest.mark.parametrize("kind", ["cylinder", "sphere"])
@pytest.mark.parametrize("surface", FIGURE)
def test_figure_3_8(kind, surface):
    printed = [float(cell) for cell in FIGURE[surface].split()]
    found = work_out(kind, surface=surface, angle=112.5, top=20)
    assert [found[f"c_at_{angle}"].value for angle in ANGLES] == printed
    assert found["p_local"].value == approx((printed[11] + printed[12]) / 2 * 80 * KGF)
    assert found["c_local"].status is Status.UNCONFIRMED


@pytest.mark.parametrize(
    ("values", "period"),
    [
        ({"scheme": "masonry"}, 0.06 * 9 * math.sqrt(36 / 68)),
        ({"scheme": "walls"}, 0.07 * 9 * math.sqrt(36 / 52)),
        ({"scheme": "concrete-frame"}, 0.81),
        ({"scheme": "steel-frame"}, 0.11 * 9),
        ({"scheme": "tapered", "k_tapered": 1.2}, 1.2 * 1296 * math.sqrt(3 / 9.81 / 4.2e6)),
        ({"period": 2}, 2),
    ],
)
def test_periods(values, period):
    project = assuming(k_walls=0.07, k_steel=0.11)
    sizes = {"top": 36, "base": 16, "weight": 3, "modulus": 210000, "inertia": 0.02}
    assert work_out("dynamic", project, **sizes, **values)["period"].value == approx(period)


def test_a_uniform_tower_vibrates_as_a_cantilever():
    # The printed 179·H has neither the size nor the units of a period.
    found = work_out("dynamic", scheme="uniform", top=36, weight=3, modulus=210000, inertia=0.02)
    omega = 1.8751**2 * math.sqrt(210e9 * 0.02 / (3000 / 9.81 * 36**4))
    assert found["period"].value == approx(2 * math.pi / omega, rel=2e-3)


@pytest.mark.parametrize(
    ("scheme", "key"), [("walls", "k_walls"), ("steel-frame", "k_steel"), ("tapered", "k_tapered")]
)
def test_lost_period_coefficients_are_asked(scheme, key):
    found = work_out("dynamic", scheme=scheme, weight=3, modulus=210000, inertia=0.02)
    assert isinstance(found["p_dynamic"].error, MissingInputError)
    assert found["p_dynamic"].error.field == key


# Without the square, or with the printed "T > 35", the last three would differ.
@pytest.mark.parametrize(("period", "share"), [(1, 0.36), (2, 0.64), (5, 1), (5.001, 1), (20, 1)])
@pytest.mark.parametrize(("build", "limit"), [("concrete", 1.75), ("mixed", 2.5), ("steel", 3.25)])
def test_dynamic_coefficient(period, share, build, limit):
    assert work_out("dynamic", period=period, build=build)["xi"].value == approx(share * limit)


# The print ends the second branches at 12 for 120.
@pytest.mark.parametrize(
    ("height", "tau", "phi"),
    [
        (12, 0.32, 0.6),
        (40, 0.32, 0.6),
        (40.00001, 0.32, 0.6),
        (80, 0.27, 0.75),
        (119.99999, 0.22, 0.9),
        (120.00001, 0.22, 0.9),
        (240, 0.17, 0.9),
        (359.99999, 0.12, 0.9),
        (400, 0.12, 0.9),
    ],
)
def test_pulsation_and_reduction(height, tau, phi):
    found = work_out("dynamic", top=height)
    assert (found["tau"].value, found["phi"].value) == approx((tau, phi))


def test_dynamic_pressure_at_a_level():
    found = work_out("dynamic", top=80, level=60, period=2, build="mixed")
    assert found["p"].value == approx(1.2 * 104 * KGF)
    assert found["p_dynamic"].value == approx(1.2 * 104 * KGF * 0.75 * (1 + 1.6 * 0.295))
    assert work_out("dynamic", top=80, level=81)["p_dynamic"].error


def test_the_other_reading_of_the_dynamic_factor_is_offered():
    project = assuming(dynamic_form="sum")
    found = work_out("dynamic", project, top=80, level=60, period=2, build="mixed")
    assert found["factor"].value == approx(0.75 + 1.6 * 0.295)
    assert not worked("dm1978", "dynamic", project).calculation.warnings


@pytest.mark.parametrize(("period", "xi", "worst"), [(1, 1.17, "static"), (5, 3.25, "dynamic")])
def test_the_worse_of_static_and_dynamic_governs(period, xi, worst):
    found = work_out("dynamic", top=40, breadth=10, period=period, build="steel")
    # 80 kgf/m² all the way up, and a triangle of 12 more over the upper half.
    shear, moment = (12 * KGF * each for each in (3200 + 120, 64000 + 120 * 100 / 3))
    assert found["shear_static"].value == approx(shear)
    assert found["moment_static"].value == approx(moment, rel=1e-4)
    assert found["moment_dynamic"].value == approx(moment * 0.6 * (1 + 0.32 * xi), rel=1e-4)
    assert found["governing"].value == worst


@pytest.mark.parametrize(("section", "critical"), [("round", 10), ("polygon", 10), ("square", 8)])
def test_critical_velocity_and_pressure(section, critical):
    found = work_out("vortex", section=section, breadth=2, period=1)
    assert found["v_cr"].value == approx(critical)
    assert found["p_cr"].value == approx(critical**2 / 16 * KGF)


@pytest.mark.parametrize(
    ("values", "verdict"),
    [
        ({"breadth": 5}, "needed"),
        ({"breadth": 5.001}, "not-needed"),
        ({"breadth": 1, "rough": "yes"}, "not-needed"),
    ],
)
def test_when_resonance_is_checked(values, verdict):
    found = work_out("vortex", period=1, **values)
    assert found["verdict"].value == verdict
    assert ("f_across" in found) is (verdict == "needed")


@pytest.mark.parametrize(
    ("material", "decrement"),
    [("steel", 0.1), ("prestressed", 0.2), ("concrete", 0.3), ("masonry", 0.4)],
)
def test_forces_in_resonance(material, decrement):
    values = {"breadth": 4, "period": 1, "top": 20, "level": 15, "c_along": 0.7}
    found = work_out("vortex", material=material, **values)
    # Without h/H the first would be a third greater; without the squares they would add up.
    across = 0.5 / decrement * 25 * 4 * 0.75 * KGF
    along = 25 * 0.7 * 4 * 0.6 * (1 + 1.17 * 0.32) * KGF
    assert (found["f_across"].value, found["f_along"].value) == approx((across, along))
    assert found["f_resonance"].value == approx(math.hypot(across, along))
    moment = math.hypot(across / 0.75 * 400 / 3, along * 200)
    assert found["moment_resonance"].value == approx(moment)
    static = 0.7 * 80 * KGF * 4 * 200
    assert found["moment_static"].value == approx(static)
    assert found["governing"].value == ("resonance" if moment > static else "static")


def test_the_force_along_the_wind_is_asked():
    found = work_out("vortex", period=1)
    assert found["f_across"].value > 0
    assert found["governing"].error.field == "c_along"


def test_the_form_of_the_dynamic_factor_is_asked():
    found = work_out("dynamic", assuming(dynamic_form=""))
    assert isinstance(found["dynamic_form"].error, MissingInputError)
    assert any(
        each.error and each.error.field == "dynamic_form" and key != "dynamic_form"
        for key, each in found.items()
    )
