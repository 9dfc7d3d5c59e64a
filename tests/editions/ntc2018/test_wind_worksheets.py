import math
from functools import partial

import pytest
from tests.support.wind_worksheets import project_for, qp, results, worked

from carichi.errors import MissingInputError
from carichi.trace import Status

approx = pytest.approx
work_out = partial(results, "ntc2018")


@pytest.mark.parametrize(
    ("form", "pitch", "down", "free"),
    [
        ("single", 0, 0.2, -0.5),
        ("single", 15, 0.7, -1.15),
        ("single", 30, 1.2, -1.8),
        ("ridge", 0, 0.2, -0.5),
        ("ridge", 15, 0.55, -0.8),
        ("ridge", 30, 0.9, -1.1),
        ("valley", 0, 0.2, -0.5),
        ("valley", 15, 0.55, -0.65),
    ],
)
@pytest.mark.parametrize("blockage", [0, 0.25, 1])
def test_canopy_tables(form, pitch, down, free, blockage):
    found = work_out("canopy", form=form, pitch=pitch, blockage=blockage)
    assert found["c_down"].value == approx(down)
    assert found["c_up"].value == approx(free + blockage * (-1.4 - free))
    assert found["c_down_along"].value == 0.2
    assert found["c_up_along"].value == approx(-0.5 - 0.9 * blockage)


def test_a_free_valley_is_never_lifted_more_than_a_blocked_one():
    free = work_out("canopy", form="valley", pitch=20)["c_free"]
    assert (free.value, free.status) == (approx(-0.7), Status.CODE)


def test_one_slope_has_four_cases():
    found = work_out("canopy", pitch=30, span=6, length=10, top=5)
    area = 60 / math.cos(math.radians(30))
    down, up = 1.2 * qp(5) * area, -1.8 * qp(5) * area
    assert (found["force_down"].value, found["force_up"].value) == approx((down, up))
    vertical = [found[f"vertical_{case}"].value for case in "ABCD"]
    assert vertical == approx([1.2 * qp(5) * 60, -1.8 * qp(5) * 60] * 2)
    horizontal = [found[f"horizontal_{case}"].value for case in "ABCD"]
    assert horizontal == approx([down / 2, up / 2, -down / 2, -up / 2])
    assert (found["position"].value, found["position"].status) == (0.25, Status.UNCONFIRMED)
    assert found["friction"].value == approx(0.04 * qp(5) * 2 * area)


@pytest.mark.parametrize(("form", "sense"), [("ridge", 1), ("valley", -1)])
def test_two_slopes_have_six_cases(form, sense):
    found = work_out("canopy", form=form, pitch=15, span=8, length=10, top=5, blockage=1)
    down, up, slope = 0.55 * qp(5) * 40, -1.4 * qp(5) * 40, sense * math.tan(math.radians(15))
    vertical = [found[f"vertical_{case}"].value for case in "ABCDEF"]
    assert vertical == approx([2 * down, 2 * up, down, up, down, up])
    horizontal = [found[f"horizontal_{case}"].value for case in "ABCDEF"]
    assert horizontal == approx([0, 0, down * slope, up * slope, -down * slope, -up * slope])
    assert found["position"].value == 0.5


@pytest.mark.parametrize(("bay", "down", "up"), [(1, 1.0, 0.8), (2, 0.9, 0.7), (3, 0.7, 0.7)])
def test_many_bays(bay, down, up):
    found = work_out("canopy", form="ridge", pitch=0, bays=7)
    assert found[f"p_down_bay_{bay}"].value == approx(down * 0.2 * qp(4))
    assert found[f"p_up_bay_{bay}"].value == approx(up * -0.5 * qp(4))


def test_a_single_bay_is_not_reduced():
    assert "p_up_bay_1" not in work_out("canopy", form="ridge")


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"pitch": 31}, "extrapolated"),
        ({"form": "valley", "pitch": 21}, "extrapolated"),
        ({"pitch": 25, "blockage": 1}, "greater with no blockage"),
    ],
)
def test_canopy_warnings(values, words):
    assert words in str(*worked("ntc2018", "canopy", **values).calculation.warnings)
    assert not worked("ntc2018", "canopy", pitch=20, blockage=1).calculation.warnings


def test_a_canopy_cannot_enter_the_ground():
    assert "ground" in str(work_out("canopy", pitch=45, span=6, top=4)["force_up"].error)


@pytest.mark.parametrize(
    ("length", "returns", "expected"),
    [
        (6, "no", (2.3, 1.4, 1.2)),
        (8, "no", (2.6, 1.6, 1.3)),
        (10, "no", (2.9, 1.8, 1.4, 1.2)),
        (15, "no", (3.15, 1.95, 1.55, 1.2)),
        (20, "no", (3.4, 2.1, 1.7, 1.2)),
        (90, "no", (3.4, 2.1, 1.7, 1.2)),
        (20, "yes", (2.1, 1.8, 1.4, 1.2)),
        (4, "no", (2.3, 1.4)),
        (0.5, "no", (2.3,)),
    ],
)
def test_wall_zones(length, returns, expected):
    found = work_out("wall", length=length, wall_height=2, returns=returns)
    zones = [zone for zone in "ABCD" if f"c_{zone}" in found]
    assert [found[f"c_{zone}"].value for zone in zones] == approx(expected)
    assert [found[f"end_{zone}"].value for zone in zones] == [
        *(0.6, 4, 8)[: len(zones) - 1],
        length,
    ]
    assert (found["c_A"].status, found["c_A"].clause) == (Status.UNCONFIRMED, "EN 1991-1-4")


def test_a_parapet_takes_the_pressure_at_its_top():
    found = work_out("wall", length=30, wall_height=1.2, foot=15)
    assert found["moment_A"].value == approx(3.4 * qp(16.2) * 1.2**2 / 2)


def test_a_published_sign():
    # https://www.scribd.com/document/179494512: 101.43 kN under 1.61 kN/m².
    found = work_out("sign", breadth=5, depth=7, top=8.5, centred="yes")
    assert [found[key].value for key in ("c", "ze", "offset")] == [1.8, 5, 1.25]
    assert found["force"].value == approx(101.43 * qp(5) / 1.61)
    assert (found["c"].status, found["offset"].status) == (Status.DERIVED, Status.UNCONFIRMED)


@pytest.mark.parametrize(
    ("breadth", "top", "warns"), [(4, 4, False), (5, 4.9, True), (5, 5, False)]
)
def test_a_wide_sign_near_the_ground_is_a_wall(breadth, top, warns):
    assert bool(work_out("sign", breadth=breadth, depth=4, top=top)["c"].warnings) == warns


def test_a_sign_takes_the_pressure_at_its_top_and_the_users_coefficient():
    found = work_out("sign", breadth=4, depth=2, top=9, c=1.5, offset=1)
    force = 1.5 * qp(9) * 8
    assert [found[key].value for key in ("force", "moment", "torque")] == approx(
        [force, 8 * force, force]
    )


@pytest.mark.parametrize(
    ("row", "cpm", "cpb", "am", "ab"),
    [("5e5", -2.2, -0.4, 85, 135), ("2e6", -1.9, -0.7, 80, 120), ("1e7", -1.5, -0.8, 75, 105)],
)
def test_circular_table_and_joins(row, cpm, cpb, am, ab):
    def cpe(angle):
        return work_out("circular", regime=row, angle=angle)["cpe"].value

    assert [cpe(angle) for angle in (0, am, ab, 180)] == approx([1, cpm, cpb * 2 / 3, cpb * 2 / 3])
    assert cpe(am / 2) == approx((1 + cpm) / 2)
    assert cpe((am + ab) / 2) == approx((cpb + cpm) / 2 * (2 + math.sqrt(0.5)) / 3)
    for join in (am, ab):
        assert cpe(join - 1e-6) == approx(cpe(join + 1e-6), abs=1e-6)


def test_circular_resultants_are_the_sum_of_the_pressures():
    angles = [step + 0.5 for step in range(180)]
    along = [
        work_out("circular", regime="1e7", angle=angle)["cpe"].value * math.cos(math.radians(angle))
        for angle in angles
    ]
    drag = math.pi * sum(along) / 180
    found = work_out("circular", diameter=10, top=30)
    assert found["regime"].value == "1e7"
    assert found["reynolds"].value == approx(25 * 0.19 * math.log(600) * 10 / 15e-6)
    assert found["shear"].value == approx(drag * 10 * (10 * qp(10) + 20 * qp(30)), rel=2e-3)
    assert found["moment"].value == approx(drag * 10 * (50 * qp(10) + 400 * qp(30)), rel=2e-3)
    squat = work_out("circular", diameter=10, top=8)
    assert squat["moment"].value == approx(drag * 10 * 32 * qp(8), rel=2e-3)


@pytest.mark.parametrize("values", [{"diameter": 2, "top": 10.1}, {"diameter": 0.2, "top": 1}])
def test_circular_refuses_what_the_table_does_not_cover(values):
    answers = worked("ntc2018", "circular", **values).answers
    assert all("cylinder" in str(answer.error) for answer in answers)


@pytest.mark.parametrize("kind", ["vault", "dome"])
def test_curved_roofs_take_the_users_coefficients(kind):
    found = work_out(kind, span=20, rise=4, walls=6, cpe_B=-0.9)
    assert found["p_B"].value == approx(-0.9 * qp(8))
    assert isinstance(found["p_A"].error, MissingInputError) == (kind == "dome")
    assert (found["rise_ratio"].value, found["wall_ratio"].value) == (0.2, 0.3)
    assert work_out(kind, span=20, rise=1)["rise_ratio"].warnings


@pytest.mark.parametrize(
    ("rise", "walls", "a", "a2", "b", "c"),
    [
        (0.05, 0.5, -0.95, None, -0.75, -0.55),
        (0.1, 0.5, -1.2, None, -0.8, -0.4),
        (0.2, 0.5, -1.2, 0, -0.9, -0.4),
        (0.25, 2, -0.75, 0.8 / 6, -0.95, -0.4),
        (0.3, 0.5, -0.3, 0.8 / 3, -1, -0.4),
        (0.4, 0.5, 1.6 / 3, None, -1.1, -0.4),
        (0.5, 0.5, 0.8, None, -1.2, -0.4),
        (0.25, 0, 0.4, None, -0.95, -0.4),
        (0.5, 0, 0.8, None, -1.2, -0.4),
        (0.2, 0.25, (0.32 - 1.2) / 2, 0.16, -0.9, -0.4),
    ],
)
def test_the_graph_of_vaults(rise, walls, a, a2, b, c):
    found = work_out("vault", span=20, rise=20 * rise, walls=20 * walls)
    read = [found[f"cpe_{x}"].value if f"cpe_{x}" in found else None for x in ("A", "A2", "B", "C")]
    assert read == approx([a, a2, b, c], abs=1e-6)
    assert [found[f"cpe_{x}"].status for x in "ABC"] == ["derived", "unconfirmed", "unconfirmed"]


def test_a_second_windward_value_that_was_saved_is_kept():
    assert work_out("vault", span=10, rise=4, walls=5, cpe_A2=-0.5)["cpe_A2"].value == -0.5


@pytest.mark.parametrize(("section", "critical"), [("round", 15), ("square", 30)])
def test_critical_velocity(section, critical):
    assert work_out("vortex", section=section, breadth=1.5, period=0.5)["v_cr"].value == approx(
        critical
    )


def test_vortices_are_checked_against_ten_times_the_return_period():
    vm = 25 * 1.1232 * 0.19 * math.log(30 / 0.05)
    for critical, verdict in ((vm - 0.1, "needed"), (vm + 0.1, "not-needed")):
        found = work_out("vortex", top=30, breadth=1, period=5 / critical)
        assert found["vm"].value == approx(vm, rel=1e-4)
        assert found["verdict"].value == verdict
    rare = results("ntc2018", "vortex", project_for("ntc2018", return_period=500))
    assert rare["return_period_rare"].value == 5000


def test_every_mode_counts():
    found = work_out("vortex", modes=2, period=0.1, period_2=1)
    assert [found[key].value for key in ("verdict_1", "verdict_2", "verdict")] == [
        "not-needed",
        "needed",
        "needed",
    ]
    assert work_out("vortex", modes=2, period=0.1)["verdict"].error
    assert work_out("vortex", modes="two", period=0.1)["verdict"].error


@pytest.mark.parametrize(
    ("scruton", "judged"),
    [(4.9, "dangerous"), (5.1, "sensitive"), (29.9, "sensitive"), (30.1, "mild")],
)
def test_scruton_number(scruton, judged):
    mass = scruton * 1.25 * 2**2 / (4 * math.pi * 0.005)
    found = work_out("vortex", breadth=2, damping=0.5, weight=mass * 9.81 / 1000)
    assert (found["scruton"].value, found["sensitivity"].value) == (approx(scruton), judged)


@pytest.mark.parametrize(
    ("kind", "key"), [("sphere", "c"), ("cylinder", "c"), ("topography", "ct")]
)
def test_rules_of_2009_say_so(kind, key):
    step = work_out(kind)[key]
    assert (step.clause, step.status) == ("Circ. 617/2009", Status.UNCONFIRMED)
