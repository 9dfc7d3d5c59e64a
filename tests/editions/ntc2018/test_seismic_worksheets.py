"""Non-structural elements (C7.2.3), the gap (7.2.1), and slopes and walls (7.11)."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from tests.support.declaring import said, with_seismic
from tests.support.jobs import NTC

from carichi import InputError, Status, nonstructural_force
from carichi.actions.common.worksheet import offered, work
from carichi.editions import EDITIONS
from carichi.project.entries import Entries
from carichi.project.model import Project
from carichi.project.sheets import Sheet, Subject
from carichi_web.shell.examples import example

ROCK = {"ag": 0.3, "f0": 2.5, "tc_star": 0.4, "soil": "A"}


def s_a(**options):
    return nonstructural_force(**{**ROCK, "z": 9, "height": 12, "t1": 0.45, **options})["Sa"].value


def sheet(kind, values, project=None, ag=0.3, soil="A"):
    hazard = {"ag": ag, "F0": 2.364, "Tc_star": 0.347}
    entries = {f"site-{years}-{key}": x for years in (50, 475) for key, x in hazard.items()}
    project = project or with_seismic(Project(), entries | {"site-soil": soil})
    return work(NTC, project, Subject.SEISMIC, Sheet(kind, values=Entries(values))).calculation


@pytest.mark.parametrize(
    ("ta", "right"), [(0, 0.525), (0.1, 0.8505), (0.4, 2.625), (None, 2.625), (1, 1.1031), (3, 0.3)]
)
def test_the_formula_for_frames(ta, right):
    assert s_a(ta=ta) == pytest.approx(right, abs=1e-4)


@pytest.mark.parametrize(
    ("t1", "row"),
    [(0.49, (0.8, 1.4, 5)), (0.5, (0.3, 1.2, 4)), (1, (0.3, 1.2, 4)), (1.01, (0.3, 1, 2.5))],
)
def test_tab_c7_2_ii(t1, row):
    found = nonstructural_force(**ROCK, z=1, height=9, t1=t1)
    assert tuple(found[key].value for key in ("a", "b", "ap")) == row


@pytest.mark.parametrize(
    ("element", "qa"),
    [
        *((each, 1) for each in ("parapet", "sign", "free-plant")),
        *((each, 2) for each in ("wall", "tied-plant", "cabinet", "ceiling")),
    ],
)
def test_tab_c7_2_i(element, qa):
    values = {"element": element, "z": 9, "height": 12, "T1": 0.45, "weight": 4}
    assert sheet("element", values)["Fa"].value == pytest.approx(2.625 * 4 / qa)
    assert sheet("element", values | {"limit_state": "SLD"})["qa"].value == 1


FLOOR = {"method": "floor", "storeys": 3, "ag": 0.28, "tc_star": 0.5}
"""Se(T1) is 0.7 g."""


@pytest.mark.parametrize(("ta", "right"), [(None, 3.337), (0.45, 3.337), (0.1, 1.003), (1, 0.665)])
def test_the_floor_spectrum(ta, right):
    assert s_a(**FLOOR, ta=ta) == pytest.approx(right, abs=1e-3)


def test_it_is_never_below_the_ground_s():
    assert s_a(**FLOOR, z=1, ta=1) == pytest.approx(0.7 * 0.5)
    assert [s_a(**FLOOR, z=0, ta=ta) for ta in (0, None)] == pytest.approx([0.28, 0.7])


@settings(max_examples=40, derandomize=True, deadline=None, database=None)
@given(st.floats(0.05, 2), st.floats(0, 3.9), st.floats(0, 11), st.sampled_from([{}, FLOOR]))
def test_sa_is_continuous_grows_with_height_and_is_greatest_at_resonance(t1, ta, z, method):
    found = s_a(**method, t1=t1, ta=ta, z=z)
    assert s_a(**method, t1=t1, ta=ta + 1e-7, z=z) == pytest.approx(found, abs=1e-3)
    assert found <= s_a(**method, t1=t1, ta=ta, z=z + 1) + 1e-9
    assert found <= s_a(**method, t1=t1, z=z) + 1e-9


@pytest.mark.parametrize(
    ("options", "field"),
    [
        ({"z": None}, "z"),
        ({"t1": 0}, "T1"),
        ({"qa": 0}, "qa"),
        ({"weight": "x"}, "weight"),
        ({"storeys": 3}, "storeys"),
        ({"method": "floor"}, "storeys"),
        ({"edition": "dm1996"}, "edition"),
    ],
)
def test_refusals(options, field):
    with pytest.raises(InputError) as refusal:
        s_a(**options)
    assert refusal.value.field == field


def test_an_element_starts_from_the_building():
    found = sheet("element", {"element": "wall", "z": 7.5, "weight": 2.5}, example("l-house"))
    assert found["Fa"].value == pytest.approx(3.59, abs=0.005)
    masonry = sheet("element", {"z": 3, "element_method": "frame"}, example("alpine-house"))
    assert "for frames alone" in said(masonry)


def test_the_gap():
    found = sheet("gap", {"height": 12, "other_height": 18})
    assert [found[key].value for key in ("least_gap", "gap")] == pytest.approx([0.072, 0.090])
    analysed = {"height": 12, "other_height": 18, "d1": 0.01, "d2": 0.02}
    assert sheet("gap", analysed)["gap"].value == pytest.approx(0.072)
    assert sheet("gap", analysed | {"d0": 0.05})["gap"].value == pytest.approx(0.08)
    assert sheet("gap", analysed, ag=0.6)["gap"].value == pytest.approx(0.12)


@pytest.mark.parametrize(
    ("kind", "right"),
    [
        ("slope", {"a_max": 0.3009, "kh": 0.0843}),
        ("wall", {"kh": 0.1144, "kv": 0.0572, "kh_overturning": 0.1715}),
        ("fixed-wall", {"kh": 0.3009}),
        ("cut", {"kh": 0.1144}),
    ],
)
def test_kh_and_kv(kind, right):
    found = sheet("slope", {"work": kind}, ag=0.261, soil="B")
    assert {key: found[key].value for key in right} == pytest.approx(right, abs=1e-4)
    assert (found["beta"].status is Status.UNCONFIRMED) == (kind in ("slope", "cut"))


@pytest.mark.parametrize("kind", ["wall", "cut"])
def test_beta_at_sld(kind):
    assert sheet("slope", {"work": kind, "limit_state": "SLD"})["beta"].value == 0.47


@pytest.mark.parametrize(
    ("ag", "on_rock", "on_soil"),
    [(0.1, 0.2, 0.2), (0.11, 0.27, 0.24), (0.2, 0.27, 0.24), (0.4, 0.3, 0.28), (0.41, None, None)],
)
def test_tab_7_11_i(ag, on_rock, on_soil):
    found = [sheet("slope", {"work": "slope"}, ag=ag, soil=soil)["beta"].content for soil in "ABE"]
    assert found == [on_rock, on_soil, on_soil]


def test_a_sheet_tells_of_an_assumed_soil():
    assert "Rock is assumed" in said(sheet("slope", {}, soil=None))


def test_no_other_edition_offers_them():
    assert [key for key, each in EDITIONS.items() if offered(each, Subject.SEISMIC)] == ["ntc2018"]
