"""The carport in Belluno, in the core and in its report."""

import re

import pytest
from tests.support import carport as right
from tests.support.carport import near, to_two_places
from tests.support.reports import Files, html_text

from carichi.actions.common.rulebook import Topic
from carichi.actions.snow.drifts import building_drifts
from carichi.actions.wind.open_roof.overall import canopy_wind
from carichi.editions import IN_FORCE
from carichi.structure.takedown.beam import beam_loads
from carichi.structure.takedown.support import support_loads
from carichi_web.shell.examples import example

CARPORT = example("carport")
RAFTER, _BEAM, POST = CARPORT.members


@pytest.fixture(scope="module")
def files():
    return Files(CARPORT)


def test_snow_and_wind():
    (drift,) = building_drifts(IN_FORCE, CARPORT)
    peak, level, _length, edge = (each.value for each in drift.worked.answers)
    assert [level, peak, edge] == near([right.SNOW, right.AT_WALL, right.AT_EDGE])
    assert IN_FORCE.calculate(Topic.WIND, CARPORT)["qp"].value == near(right.QP)
    wind = canopy_wind(IN_FORCE, CARPORT).calculation
    assert [wind["p_up"].value, wind["p_down"].value] == near([right.UP, right.DOWN])


def test_the_rafter_is_heaviest_at_the_wall_and_lifts():
    greatest, least = beam_loads(IN_FORCE, CARPORT, RAFTER).stations[-1].line.combined
    assert [greatest.value, least.value] == to_two_places([right.RAFTER_MAX, right.RAFTER_MIN])


def test_the_post_is_worse_off_than_under_an_even_wind():
    post = support_loads(IN_FORCE, CARPORT, POST).calculation
    assert post["snow_0"].value == near(24.0)
    assert 43.5 <= post["N_uls"].value == near(right.POST_MAX)
    assert -5.9 >= post["N_uls_min"].value == near(right.POST_MIN)
    assert post["anchor"].value == near(right.ANCHOR)


def test_the_json_report_has_the_same_values(files):
    values = {key: each["value"] for key, each in files.json()["values"].items()}
    assert {
        "snow.qs": near(right.SNOW),
        "snow.back.q2": near(right.AT_WALL),
        "snow.back.q_edge": near(right.AT_EDGE),
        "wind.qp": near(right.QP),
        "wind.canopy.p_up": near(right.UP),
        "wind.canopy.p_down": near(right.DOWN),
        "takedown.member1.uls_max": to_two_places(right.RAFTER_MAX),
        "takedown.member1.uls_min": to_two_places(right.RAFTER_MIN),
        "takedown.member3.snow_0": near(right.POST_SNOW),
        "takedown.member3.N_uls": near(right.POST_MAX),
        "takedown.member3.N_uls_min": near(right.POST_MIN),
    }.items() <= values.items()


def test_it_warns_of_uplift_and_of_nothing_else(files):
    warnings = files.json()["warnings"]
    assert warnings
    assert [each for each in warnings if "lift" not in str(each)] == []


def test_its_report_has_nothing_on_closed_buildings(files):
    assert not [key for key in files.json()["values"] if key.startswith("wind.building")]
    closed = r"internal pressure|cpi|cpe|windward wall|leeward wall|side wall|openings"
    assert re.findall(closed, html_text(files.html()), re.IGNORECASE) == []
