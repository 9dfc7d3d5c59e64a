import math
import random
from itertools import pairwise

import pytest

from carichi import Status, seismic_action
from carichi.actions.seismic.action import earthquake
from carichi.actions.seismic.exhibits import spectrum_cells
from carichi.actions.seismic.limit_states import LimitState
from carichi.actions.seismic.spectrum import PERIOD, Kind
from carichi.editions import EDITIONS
from carichi.errors import InputError
from carichi.project.entries import Entries
from carichi.project.model import Project
from carichi.project.seismic import SeismicChoices, SoilLayer
from carichi.trace import Step


def spectrum(ag=0.261, f0=2.364, tc_star=0.347, soil="B", **others):
    found = seismic_action(ag=ag, f0=f0, tc_star=tc_star, soil=soil, **others)
    return {result.key: result.value for result in found}


def test_a_case_worked_by_hand():
    expected = {"Ss": 1.1532, "Cc": 1.3593, "TB": 0.1572, "TC": 0.4717, "TD": 2.644, "Se": 0.3356}
    expected |= {"Fv": 1.6304, "dg": 0.0921, "vg": 0.2228}
    found = spectrum(period=1)
    assert {key: found[key] for key in expected} == pytest.approx(expected, abs=6e-5)
    assert spectrum(period=0.3)["Se"] == pytest.approx(0.7115, abs=6e-5)
    assert spectrum(period=0)["Sve"] == pytest.approx(0.1800, abs=6e-5)
    assert spectrum(period=0.1)["Sve"] == pytest.approx(0.4255, abs=6e-5)
    assert found["SDe"] == pytest.approx(0.3356 * 9.81 / (2 * math.pi) ** 2, rel=2e-4)
    assert spectrum(period=3)["Se"] == pytest.approx(0.7115 * 0.4717 * 2.644 / 9, rel=2e-4)


@pytest.mark.parametrize(
    ("hazard", "s_s", "c_c"),
    [
        ((0.281108, 2.435534, 0.3914444), 1.126141, 1.326963),
        ((0.357535, 2.47079, 0.418695), 1.046642, 1.309222),
    ],
)
def test_a_published_case_halfway_up_a_slope(hazard, s_s, c_c):
    found = spectrum(*hazard, topography="T2", height_ratio=0.55)
    assert [found[key] for key in ("ST", "Ss", "Cc")] == pytest.approx([1.11, s_s, c_c], abs=2e-6)


@pytest.mark.parametrize(
    ("soil", "s_s", "c_c", "t_e"),
    [
        ("A", [1.0, 1.0, 1.0], 1.0, 4.5),
        ("B", [1.2, 1.1, 1.0], 1.10 * 0.25**-0.20, 5),
        ("C", [1.5, 1.25, 1.0], 1.05 * 0.25**-0.33, 6),
        ("D", [1.8, 1.275, 0.9], 2.5, 6),
        ("E", [1.6, 1.175, 1.0], 1.15 * 0.25**-0.40, 6),
    ],
)
def test_tables_3_2_iv_and_vii(soil, s_s, c_c, t_e):
    found = [spectrum(ag, 2.5, 0.25, soil) for ag in (0.04, 0.3, 0.6)]
    assert [each["Ss"] for each in found] == pytest.approx(s_s)
    assert (found[0]["Cc"], found[0]["TE"]) == pytest.approx((c_c, t_e))


def test_a_published_peak_on_soil_b():
    found = spectrum(0.151, 2.43, period=0)
    assert (found["Ss"], found["Se"]) == pytest.approx((1.2, 0.1812))


def test_table_3_2_v():
    assert [spectrum(topography=f"T{n}")["ST"] for n in "1234"] == pytest.approx([1, 1.2, 1.2, 1.4])
    assert spectrum(topography="T4", height_ratio=0)["ST"] == 1


def test_the_vertical_spectrum_takes_topography_but_not_soil():
    on_a_ridge = spectrum(soil="D", topography="T4", period=0.1)["Sve"]
    assert on_a_ridge == pytest.approx(1.4 * 0.4255, abs=1e-4)


def test_the_design_spectrum_has_a_floor_without_s():
    assert spectrum(0.098, q=1.5, period=4)["Sd"] == pytest.approx(0.0196)
    assert spectrum(q=3, damping=20, period=0.3)["Sd"] == pytest.approx(0.7115 / 3, abs=1e-4)


def test_slo_is_elastic_and_says_so():
    found = seismic_action("Ustica", limit_state="SLO", q=3, period=4)
    assert found["Sd"].value == found["Se"].value < 0.2 * found["ag"].value
    assert "q is not used" in str(found.warnings[-1])


def test_q_above_one_and_a_half_at_sld_is_warned_of():
    assert seismic_action("Ustica", limit_state="SLD", q=2)["q"].warnings
    assert not seismic_action("Ustica", limit_state="SLD", q=1.5)["q"].warnings


def test_damping():
    assert spectrum(damping=40)["eta"] == 0.55
    assert spectrum(damping=10, period=0)["Se"] == pytest.approx(0.261 * 1.1532, abs=1e-5)
    assert spectrum(damping=10, period=0.3)["Se"] == pytest.approx(0.7115 * 0.8165, abs=1e-4)


def test_rock_is_never_assumed_in_silence():
    assert "Rock is assumed" in str(seismic_action("Ustica").warnings[0])
    assert not seismic_action("Ustica", soil="A").warnings


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"period": 4.1}, "up to 4 s"),
        ({"period": -1}, "out of range"),
        ({"ag": 2.61}, "It is in g"),
        ({"ag": float("nan")}, "not a number"),
        ({"f0": 2.1}, "from 2.2"),
        ({"f0": None}, "site is needed"),
        ({"q": 0.5}, "from 1"),
        ({"q": ""}, "a value is needed"),
        ({"soil": "S1"}, "not one of"),
        ({"return_period": 20}, "from 30 to 2475"),
        ({"return_period": 475, "limit_state": "SLV"}, "not both"),
        ({"vn": 0}, "Nominal life"),
        ({"height_ratio": 0.8}, "from T2 to T4"),
    ],
)
def test_refusals(arguments, cause):
    with pytest.raises(InputError, match=cause):
        spectrum(**arguments)


def action(values, edition="ntc2018", layers=()):
    choices = SeismicChoices(Entries(values), layers=tuple(SoilLayer(*each) for each in layers))
    return earthquake(EDITIONS[edition], Project(seismic=choices)).actions[LimitState.SLV]


def typed(ag=0.261, f0=2.364, tc=0.347, soil="B", **others):
    hazard = {"site-475-ag": ag, "site-475-F0": f0, "site-475-Tc_star": tc}
    return action({**hazard, "site-soil": soil, **others})


def at(found, kind, period):
    return found.ordinate(kind, Step(PERIOD, period)).value


def test_displacements_beyond_the_accelerations():
    found, d_g = typed(), 0.025 * 0.261 * 9.81 * 1.1532 * 0.4717 * 2.644
    assert at(found, Kind.DISPLACEMENT, 5) == pytest.approx(d_g * 2.364 * 1.0132, rel=2e-4)
    assert at(found, Kind.DISPLACEMENT, 7.5) == pytest.approx(d_g * (2.364 + 1) / 2, rel=2e-4)
    assert [at(found, Kind.DISPLACEMENT, t) for t in (10, 15)] == pytest.approx([d_g] * 2, rel=2e-4)


@pytest.mark.parametrize("seed", range(25))
def test_any_spectrum_is_continuous_and_its_points_follow_it(seed):
    between = random.Random(seed).uniform
    others = {"SLV-q": between(1, 6), "damping": between(1, 40)}
    found = typed(
        between(0.01, 0.7), between(2.2, 3.3), between(0.1, 0.6), "ABCDE"[seed % 5], **others
    )
    for kind in (Kind.ELASTIC, Kind.DESIGN, Kind.VERTICAL, Kind.VERTICAL_DESIGN):
        _heading, *points = spectrum_cells(found, kind)
        periods = [t for t, _value in points]
        assert (periods[0], periods[-1]) == (0, 4)
        for corner in (t for t in found.spectra[kind].shape.corners[1:] if t < 4):
            assert round(corner, 5) in periods
            assert at(found, kind, corner - 1e-9) == pytest.approx(at(found, kind, corner))
        for (t1, s1), (t2, s2) in pairwise(points):
            assert t1 < t2
            middle = at(found, kind, (t1 + t2) / 2)
            assert (s1 + s2) / 2 == pytest.approx(middle, rel=3e-3, abs=1e-7)


@pytest.mark.parametrize(
    ("layers", "velocity", "soil"),
    [
        ([(10, 900)], 900, "A"),
        ([(3, 200), (5, 900)], 200, "A"),
        ([(3.1, 200), (5, 900)], 200, "E"),
        ([(10, 400), (5, 800)], 400, "B"),
        ([(10, 200), (40, 400)], 300, "C"),
        ([(10, 200), (20, 400), (1, 900)], 300, "E"),
        ([(10, 200), (20.5, 400), (1, 900)], 300, "C"),
        ([(30, 361)], 361, "B"),
        ([(30, 360)], 360, "C"),
        ([(30, 180)], 180, "D"),
        ([(30, 100)], 100, "D"),
    ],
)
def test_table_3_2_ii(layers, velocity, soil):
    found = action({}, layers=layers).parameters
    assert (found["Vs_eq"].value, found["soil"].value) == (pytest.approx(velocity), soil)
    assert bool(found["soil"].warnings) == (velocity in (180, 360))


@pytest.mark.parametrize(
    ("layers", "cause"),
    [([(30, 90)], "local seismic response"), ([(20, 300)], "end at 20 m"), ([("", 300)], "needed")],
)
def test_layers_that_give_no_category(layers, cause):
    assert cause in str(action({}, layers=layers).parameters["Ss"].error)
    assert action({"site-soil": "C"}, layers=layers).parameters["soil"].value == "C"


@pytest.mark.parametrize(
    ("velocity", "doubt"),
    [(150, "give soil category D, but B was chosen"), (90, "fits no soil category"), (500, "")],
)
def test_a_chosen_soil_is_held_against_the_layers(velocity, doubt):
    soil = action({"site-soil": "B"}, layers=[(30, velocity)]).parameters["soil"]
    assert (soil.value, bool(soil.warnings)) == ("B", bool(doubt))
    assert all(doubt in str(warning) for warning in soil.warnings)


@pytest.mark.parametrize(
    ("key", "of_category"), [("site-SLV-Ss", 1.153), ("site-SLV-Cc", 1.359), ("site-ST", 1.4)]
)
def test_an_amplification_entered_below_the_categorys_is_warned_of(key, of_category):
    def warnings(entry):
        return typed(**{"site-topography": "T4", key: entry}).parameters.warnings

    assert f"below that of the category, {of_category}." in str(warnings(1.1)[0])
    assert not warnings(of_category)


def test_a_hard_crust_is_no_bedrock():
    soil = action({}, layers=[(2, 900), (28, 200)]).parameters["soil"]
    assert soil.value == "C"
    assert "softer than the one above" in str(soil.warnings[0])


class TestNtc2008:
    def test_the_horizontal_spectrum_is_the_same_but_unconfirmed(self):
        found = seismic_action(
            ag=0.261, f0=2.364, tc_star=0.347, soil="B", period=1, edition="ntc2008"
        )
        assert found["Se"].value == pytest.approx(0.3356, abs=6e-5)
        for key in ("Ss", "eta", "TB", "TD", "TE", "Fv", "dg", "vg", "Se", "Sd", "Sve"):
            assert found[key].status is Status.UNCONFIRMED, key
        assert found["Ss"].question

    def test_the_vertical_spectrum_starts_from_ag(self):
        assert spectrum(period=0, edition="ntc2008")["Sve"] == pytest.approx(0.261)

    def test_sld_is_elastic(self):
        found = spectrum(limit_state="SLD", q=1.5, period=0.3, edition="ntc2008")
        assert found["Sd"] == found["Se"]

    def test_35_years_cannot_be_waived(self):
        assert spectrum(vn=10, short_vr=True, edition="ntc2008")["VR"] == 35

    @pytest.mark.parametrize(
        ("layers", "velocity", "soil", "is_doubtful"),
        [
            ([(2, 400), (1, 1400)], 1200, "A", False),
            ([(15, 300), (1, 900)], 450, "E", False),
            ([(25, 250), (5, 1000)], 30 / 0.105, "C", True),
            ([(40, 500)], 500, "B", False),
        ],
    )
    def test_soil_by_vs_30(self, layers, velocity, soil, is_doubtful):
        found = action({}, "ntc2008", layers).parameters
        assert (found["Vs_30"].value, found["soil"].value) == (pytest.approx(velocity), soil)
        assert bool(found["soil"].warnings) == is_doubtful
