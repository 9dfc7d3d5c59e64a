"""The building's own drifts reach its floors and members. Milan has 1.5 kN/m² on the ground."""

from dataclasses import replace

import pytest
from tests.support.jobs import NTC, beam, column, hall, said, stack, with_building

from carichi.editions import EDITIONS
from carichi.project.building import Neighbour, Wall
from carichi.project.entries import Entries
from carichi.project.members import Run
from carichi.project.roof import Roof, RoofEdge, RoofForm, Side
from carichi.project.site import Site
from carichi.structure.floors import analyse
from carichi.structure.load_cases import building_cases
from carichi.structure.takedown.beam import beam_loads
from carichi.structure.takedown.support import support_loads
from carichi.structure.whole import building_weights

PARAPET = hall(Roof(edge=RoofEdge.PARAPET, parapet_height=1.5))
VALLEYS = hall(Roof(RoofForm.MULTISPAN, 30, spans=4))
# μw = (12 + 20) / (2 · 4) = 4, and ls = 8 m: from 6.0 kN/m² to 1.2.
STEP = hall(neighbours=(Neighbour(Side.FRONT, 4, 12, 0),))


def line(project, member, edition=NTC):
    return beam_loads(edition, project, member)


def snow_along(found):
    return [
        (each.distance, next(s.value for h, s in each.line.loads.items() if h.kind == "snow"))
        for each in found.stations
    ]


def test_a_roof_has_its_even_snow_and_the_peak_at_its_parapet():
    floor = analyse(NTC, PARAPET, PARAPET.stacks[0], wind=False)
    assert [floor.analysis[key].value for key in ("qs", "qs_drift")] == pytest.approx([1.2, 3])
    assert floor.combinations["uls_max"].value == pytest.approx(1.3 + 0.75 + 4.5)


def test_the_drift_falls_over_five_metres_from_the_parapet():
    stations = dict(snow_along(line(PARAPET, beam(1, run=Run.Y, x=20, y=0, span=8))))
    assert [stations[at] for at in (0, 5, 8)] == pytest.approx([3, 1.2, 1.2], abs=1e-3)


@pytest.mark.parametrize(
    ("place", "snow"),
    [
        ({}, 3.0),
        ({"x": 20, "y": 10}, 1.2),
        # Its span of 4 m weighs the two ends as 2 to 1; at 4 m the drift is 1.56.
        ({"x": 20, "y": 0}, (2 * 3 + 1.56) / 3),
        ({"x": 0, "y": 10}, (2 * 3 + 1.56) / 3),
        ({"y": 10}, 3.0),
        ({"x": 20, "y": 99}, 3.0),
    ],
)
def test_a_column_takes_the_drift_where_it_stands_and_the_worst_until_that_is_known(place, snow):
    found = support_loads(NTC, PARAPET, column(4, **place)).calculation
    assert found["snow_0"].value == pytest.approx(4 * snow, abs=2e-3)
    assert ("outside the plan" in said(found)) == (place.get("y") == 99)


def test_the_drifts_of_a_narrow_roof_meet_in_the_middle():
    narrow = with_building(PARAPET, width=6)
    stations = dict(snow_along(line(narrow, beam(1, run=Run.Y, x=20))))
    assert [stations[at] for at in (0, 3, 6)] == pytest.approx([3, 3 - 1.8 * 0.6, 3], abs=1e-3)


def test_the_parapet_is_a_local_check_which_the_totals_and_the_cases_name():
    foundations = building_weights(NTC, PARAPET).foundations.calculation
    assert foundations["snow"].value == pytest.approx(1.2 * 800)
    assert "Drift at the end parapets" in str(foundations["left_out"].value)
    assert any("Drift at the end parapets" in str(w) for w in building_cases(NTC, PARAPET).warnings)


def test_a_beam_in_a_valley_takes_its_drift():
    """μ2 is 1.6 at 30°. Spans are 5 m wide."""
    assert line(VALLEYS, beam(1)).calculation["snow"].value == pytest.approx(2.4)
    in_valley = line(VALLEYS, beam(2.5, run=Run.X, y=5)).calculation
    assert in_valley["snow"].value == pytest.approx(2.5 * (2 * 2.4 + 1.2) / 3, abs=1e-3)
    at_eaves = line(VALLEYS, beam(1, run=Run.X, y=0)).calculation
    assert at_eaves["snow"].value == pytest.approx(1.2)


def test_the_valleys_load_the_foundations():
    found = building_weights(NTC, VALLEYS).foundations.calculation
    assert found["snow"].value == pytest.approx(40 * (5 * 1.2 + 15 * 1.8))


def test_a_drift_follows_from_something_taller():
    found = line(STEP, beam(2, run=Run.Y, x=20, y=0, span=8)).calculation
    assert found["snow"].value == pytest.approx(12, abs=1e-3)
    assert found["snow_start"].value == pytest.approx(2 * 8 * (6 / 3 + 1.2 / 6), abs=1e-2)
    assert found["snow_end"].value == pytest.approx(2 * 8 * (6 / 6 + 1.2 / 3), abs=1e-2)
    whole = building_weights(NTC, STEP).foundations.calculation
    assert whole["snow"].value == pytest.approx(40 * (20 * 1.2 + 4.8 * 8 / 2), abs=0.1)


@pytest.mark.parametrize(
    ("side", "near", "far"),
    [
        (Side.BACK, {"x": 20, "y": 20}, {"x": 20, "y": 0}),
        (Side.LEFT, {"x": 0, "y": 10}, {"x": 40, "y": 10}),
        (Side.RIGHT, {"x": 40, "y": 10}, {"x": 0, "y": 10}),
    ],
)
def test_a_drift_lies_on_its_own_side(side, near, far):
    project = hall(neighbours=(Neighbour(side, 4, 12, 0),))
    snow = [
        support_loads(NTC, project, column(1, **at)).calculation["snow_0"] for at in (near, far)
    ]
    # Its span is 2 m, whose weight lies a third of the way along.
    assert [each.value for each in snow] == pytest.approx([6 - 4.8 * (2 / 3) / 8, 1.2], abs=1e-3)


def test_a_drift_in_the_mountains_shakes():
    high = replace(STEP, site=Site("F205", altitude=1200))
    plain = with_building(high, neighbours=())
    ground = 1.35 * (1 + (1200 / 602) ** 2)
    added = 40 * (2 * 4 - 0.8 * ground) * 8 / 2
    weights = [building_weights(NTC, each).seismic.calculation["W"].value for each in (high, plain)]
    assert weights[0] - weights[1] == pytest.approx(0.2 * added, abs=0.1)


def test_a_roof_with_its_own_pitch_takes_the_drift_too():
    project = replace(STEP, stacks=(stack("R", 1, 0, "roof", "maintenance", pitch=50),))
    assert line(project, beam(1)).calculation["snow"].value == pytest.approx(6)


def test_the_coefficients_of_a_drift_can_be_replaced():
    project = replace(STEP, snow=replace(STEP.snow, drifts=Entries({"front-mu_s": 1})))
    assert line(project, beam(1)).calculation["snow"].value == pytest.approx(7.5)


@pytest.mark.parametrize(
    ("project", "edition", "cause"),
    [
        (hall(neighbours=(Neighbour(),)), "ntc2018", "a value is needed"),
        (hall(Roof(RoofForm.SAWTOOTH, 20, spans=4)), "ntc2018", "special study"),
        (STEP, "dm1996", "Upper limit"),
        (STEP, "dm1978", "pockets of snow"),
    ],
)
def test_a_drift_that_cannot_be_worked_out_is_named_beside_every_result(project, edition, cause):
    edition = EDITIONS[edition]
    for found in (
        analyse(edition, project, project.stacks[0]).analysis,
        line(project, beam(1), edition).calculation,
        support_loads(edition, project, column(1)).calculation,
        building_weights(edition, project).foundations.calculation,
        building_weights(edition, project).seismic.calculation,
    ):
        assert any("not included" in str(w) and cause in str(w) for w in found.warnings)
    assert any(cause in str(each) for each in building_cases(edition, project).warnings)


def test_a_bad_size_of_a_drift_blanks_what_rests_on_it():
    project = hall(neighbours=(Neighbour(Side.FRONT, "tall", 12, 0),))
    assert line(project, beam(1)).calculation["uls_max"].error
    assert building_weights(NTC, project).foundations.calculation["foundation"].error


def test_walls_on_a_roof_with_no_parapet_are_doubted():
    project = hall()
    project = with_building(project, top=replace(project.building.top, walls=(Wall("R"),)))
    assert "its edge has no parapet" in said(support_loads(NTC, project, column(1)).calculation)
