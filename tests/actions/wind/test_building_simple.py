import math

import pytest
from tests.support.buildings import blowing, by_mark, project

from carichi import Status, pressure_coefficients
from carichi.actions.wind.building.analysis import building_wind
from carichi.actions.wind.building.exhibits import overall_findings
from carichi.editions import EDITIONS
from carichi.project.roof import Roof, RoofForm

KGF = 0.00980665
Q_LOW = 0.75 * 80 * KGF
OLDER = {"dm1978": Status.CODE, "dm1996": Status.DERIVED, "ntc2008": Status.UNCONFIRMED}


@pytest.mark.parametrize(("edition", "status"), OLDER.items())
@pytest.mark.parametrize(
    ("pitch", "windward"), [(3, -0.4), (20, -0.4), (21, -0.37), (40, 0.2), (60, 0.8), (80, 0.8)]
)
def test_external_coefficients(edition, status, pitch, windward):
    found = pressure_coefficients(20, 10, 40, roof="duopitch", pitch=pitch, edition=edition)
    keys = ("windward", "side", "leeward", "roof_windward_min", "roof_leeward_max")
    assert [found[key].value for key in keys] == pytest.approx([0.8, -0.4, -0.4, windward, -0.4])
    assert {found[key].status for key in keys} == {status}


@pytest.mark.parametrize(
    ("roof", "direction", "key"),
    [("monopitch", 180, "roof_leeward"), ("duopitch", 90, "roof"), ("hip", 0, "roof_side")],
)
def test_a_slope_that_does_not_face_the_wind_is_in_suction(roof, direction, key):
    found = pressure_coefficients(
        9, 9, 30, roof=roof, pitch=50, direction=direction, edition="dm1978"
    )
    assert found[f"{key}_max"].value == -0.4


def test_changed_ends_move_the_line_between_them():
    found = pressure_coefficients(
        9, 9, 9, roof="duopitch", pitch=40, edition="ntc2008", assume={"cpe_other": -0.6}
    )
    assert found["roof_windward_min"].value == pytest.approx(0.1)
    assert found["leeward"].status is Status.USER


@pytest.mark.parametrize(
    ("answers", "direction", "expected"),
    [
        ({}, 0, [0.2, -0.2]),
        ({"openings": "sealed"}, 0, [0]),
        ({"openings": "one-wall"}, 0, [0.8]),
        ({"openings": "one-wall"}, 90, [-0.5]),
        ({"openings": "one-wall"}, 180, [-0.5]),
        ({"openings": "one-wall", "third_open": "no"}, 0, [0.2, -0.2]),
        ({"openings": "two-walls"}, 0, [0.2, -0.2]),
        ({"openings": "two-walls"}, 90, [-0.5]),
    ],
)
def test_internal_coefficients(answers, direction, expected):
    wind = blowing(project(20, 10, [6], **answers), direction, "dm1978")
    assert [cpi.value for cpi in wind.internal.cases] == expected


def test_two_open_walls_take_a_net_coefficient():
    zones = by_mark(blowing(project(20, 10, [6], openings="two-walls"), 0, "dm1978").overall)
    found = [(zones[mark].least.value, zones[mark].greatest.value) for mark in ("P1", "P3", "P2")]
    assert [end / Q_LOW for ends in found for end in ends] == pytest.approx(
        [-1.2, 1.2, -1.2, 1.2, -0.6, -0.2]
    )


def test_repeated_roofs_are_sheltered_and_drag():
    wind = blowing(project(30, 24, [5], Roof(RoofForm.MULTISPAN, 40, spans=4)), 0, "dm1978")
    roofs = {mark: each.zone for mark, each in by_mark(wind.overall).items() if mark[0] == "T"}
    assert {mark: zone.least.value for mark, zone in roofs.items()} == pytest.approx(
        {"T1": 0.2, "T2": -0.4, "T3": 0.15, "T4": -0.3}
    )
    assert [len(zone.patches) for zone in roofs.values()] == [1, 3, 3, 1]
    rise = 3 * math.tan(math.radians(40))
    # The first and the last slope count in full, and the six between them drag.
    expected = Q_LOW * 30 * (1.2 * 5 + (0.2 + 0.4) * rise + 0.10 * 18)
    assert wind.totals[0].value == pytest.approx(expected)


def test_the_last_slope_counts_in_full_when_it_faces_the_wind():
    wind = blowing(project(30, 24, [4], Roof(RoofForm.TROUGH, 60, spans=4)), 0, "dm1978")
    rise = 3 * math.sqrt(3)
    expected = Q_LOW * 30 * (1.2 * (4 + rise) + (0.4 + 0.8) * rise + 0.10 * 18)
    assert wind.totals[0].value == pytest.approx(expected)


def test_purlins_are_given_the_local_peak():
    purlins = overall_findings(blowing(project(20, 10, [6]), 0, "dm1978")).tables[-1]
    _label, least, greatest = purlins.rows[0]
    assert (least.value, greatest.value) == pytest.approx((-1.6 * Q_LOW * 1.5, 1.6 * Q_LOW * 1.5))


@pytest.mark.parametrize(("rise", "kgf"), [(0, 60), (10, 80 * 36 / 40), (54, 80 + 60 * 40 / 100)])
def test_on_a_hill_heights_count_from_its_foot(rise, kgf):
    wind = blowing(project(20, 10, [6], assumed={"dm1978-rise": rise}), 0, "dm1978")
    assert {each.key: each for each in wind.premises}["qp"].value == pytest.approx(kgf * 0.00980665)


def test_each_storey_takes_the_pressure_at_its_own_height():
    forces = blowing(project(10, 10, [10] * 4), 0, "dm1978").resultants[0].forces
    expected = [50 * 80, 100 * 80, 100 * 83, 100 * 89, 50 * 92]
    assert [force.value / (1.2 * KGF) for force in forces] == pytest.approx(expected)


def test_the_local_peak_is_given_or_asked():
    job = project(20, 10, [6])
    peaks = {key: building_wind(EDITIONS[key], job) for key in OLDER}
    assert peaks["dm1978"].cladding[0].value == pytest.approx(-1.6 * Q_LOW)
    suction = peaks["ntc2008"].cladding[0]
    assert suction.status is Status.CODE
    assert peaks["ntc2008"].shapes.peak.status is Status.UNCONFIRMED
    assert "Enter" in str(peaks["dm1996"].cladding[0].error)
    entered = building_wind(EDITIONS["dm1996"], project(20, 10, [6], assumed={"dm1996-cp_peak": 2}))
    assert entered.cladding[1].value == pytest.approx(-2 * entered.stream.top.value)
