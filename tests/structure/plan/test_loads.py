"""Plans whose loads are worked out by hand."""

from dataclasses import replace

import pytest
from tests.support.jobs import NTC, said, stack, with_building
from tests.support.plans import frame, grid, l_house, mark, member

from carichi.errors import InputError
from carichi.existing.change import assess_change
from carichi.geometry.building import Geometry
from carichi.geometry.first_plan import with_plan
from carichi.geometry.patches import Patch, Surface
from carichi.geometry.plan.grid import place_of
from carichi.geometry.plan.layout import layouts
from carichi.i18n import Language
from carichi.project.building import Area, Structure, Wall
from carichi.project.entries import Entries
from carichi.project.existing import Change, Existing
from carichi.project.file import dump_project, load_project
from carichi.project.plan import Plan, Section
from carichi.project.roof import Roof, RoofEdge
from carichi.project.seismic import SeismicChoices
from carichi.project.stacks import Use
from carichi.structure.load_cases import building_cases
from carichi.structure.model import WEIGHT
from carichi.structure.plan.carried import plan_loads
from carichi.structure.plan.levels import level_mass, level_sizes
from carichi.structure.plan.members import tributary
from carichi.structure.plan.supports import at_the_foot
from carichi.structure.seismic.forces import storey_forces
from carichi.structure.whole import building_weights

approx = pytest.approx


def values(found, keys):
    return [found.calculation[key].value for key in keys.split()]


@pytest.mark.parametrize(
    ("text", "axes"),
    [
        ("4 4 5,2", (0, 4, 8, 13.2)),
        ("4×4", (0, 4, 8, 12, 16)),
        ("2x3.5; 4", (0, 3.5, 7, 11)),
        (" 2 * 3 + 1,25 ", (0, 3, 6, 7.25)),
        ("4, 5, 4,250", (0, 4, 9, 13.25)),
    ],
)
def test_spans_are_read_as_people_type_them(text, axes):
    assert Plan(text).axes(0) == axes


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "needed"),
        ("13×4", "at most 12"),
        ("4 a", "not a number"),
        ("1,5×4", "whole number"),
        ("400", "out of range"),
    ],
)
def test_bad_spans_are_refused_with_their_cause(text, cause):
    with pytest.raises(InputError, match=f"Spans along x.*{cause}"):
        Plan(text).axes(0)
    found = building_weights(NTC, frame(text)).foundations.calculation
    assert found["foundation"].error
    assert cause in said(found)


def test_a_rectangle_becomes_a_plan_of_the_same_size():
    project = with_building(frame(), plan=None, length=16.1, width=5)
    building = with_plan(project, Language.IT)
    assert (building.plan.x, building.plan.y) == ("2×5,37 5,36", "5")
    assert (building.length, building.width) == (16.1, 5)


def test_a_plan_survives_its_file():
    assert load_project(dump_project(l_house())) == l_house()


def test_the_l_house():
    house = l_house()
    assert [each.value for each in level_sizes(plan_loads(NTC, house), 2)] == [144, 56, 13, 88]
    assert Geometry(house).plan_area.value == 144
    found = values(member(house, 1, "B2"), "G1_0 G2_0 A_0 H_0 snow_0")
    assert found == approx([369.9, 206.4, 96, 12, 50.98], abs=0.01)
    weights = [line.combined[0].value for line in building_weights(NTC, house).seismic.lines]
    assert weights == approx([1347.3, 1889.4, 1889.4])
    assert len(building_cases(NTC, house).matrix().rows) <= 200
    assert "encloses the plan" in said(member(house, 1, "B2").calculation)


def test_the_quick_foot_of_a_column_is_that_of_its_takedown():
    plan = plan_loads(NTC, l_house())
    for place in ("A1", "C2", "E2"):
        quick = at_the_foot(plan, plan.member_at(1, place_of(place))).combined
        assert [each.value for each in quick] == approx(
            values(member(l_house(), 1, place), "N_uls N_characteristic N_uls_min")
        )


def test_beams_take_the_floors_that_span_onto_them_and_their_walls():
    house = l_house()
    assert values(member(house, 1, "B1y"), "G1 G2 A") == approx([4 * 3.2 + 3.75, 4 * 3.3, 8])
    assert values(member(house, 1, "A1y"), "G1 G2") == approx([2 * 3.2 + 3.75, 2 * 3.3 + 7.5])
    assert values(member(house, 1, "A2x"), "G1 G1_start") == approx([3.75, 7.5])
    assert values(member(house, 0, "A1x"), "G2") == approx([7.5])


def test_a_bay_that_spans_both_ways_is_cut_at_45_degrees():
    project = mark(frame("4", "6"), 1, "span", "A1", "both")
    long, short = member(project, 1, "A1y"), member(project, 1, "A1x")
    along = [(each.distance, next(iter(each.line.loads.values())).value) for each in long.stations]
    assert along == [(0, 0), (2, 6), (4, 6), (6, 0)]
    assert values(long, "G1_start") + values(short, "G1_start") == approx([3 * 4, 3 * 2])


def test_a_level_is_like_the_one_below_until_it_is_changed():
    project = mark(mark(frame(storeys=4), 1, "floor", "A1", "B"), 3, "floor", "A1", "usual")
    assert [level.bays[0, 0].floor for level in layouts(project).levels[1:]] == ["B", "B", "F", "R"]
    stairs = mark(frame(storeys=3), 1, "floor", "A1", "B")
    assert layouts(stairs).levels[-1].bays[0, 0].floor == "R"


def test_without_its_column_a_beam_spans_on_and_carries_those_that_meet_it():
    """The beam along x is the shorter. At B2 it takes 24 m² from the others."""
    project = mark(frame(storeys=1), 1, "column", "B2", "none")
    found = member(project, 1, "A2x")
    assert values(found, "span G1_B2 G1_start") == approx([8, 24, 12])
    assert "point loads" in said(found.calculation)
    assert values(member(project, 1, "A2"), "G1_0") == approx([12 + 12])


def test_a_column_can_stand_on_a_beam():
    project = mark(mark(frame("2 6", "7 7"), 1, "column", "B2", "none"), 2, "column", "B2", "1")
    assert values(member(project, 2, "B2"), "G1_1") == approx([28])
    # 28 m² of roof and of floor, at a quarter of the span.
    assert values(member(project, 1, "A2x"), "G1_start G1_end") == approx([0.75 * 112, 0.25 * 112])


def test_a_bearing_wall_takes_the_floors_and_the_beams_that_end_on_it():
    project = mark(frame(), 1, "bearing", "B1y B2y", "W")
    assert (1, 1) not in layouts(project).levels[1].columns
    assert values(member(project, 1, "B1y"), "G1_0 A_0") == approx([24 * 4 + 2 * 6 * 6, 48])


def test_a_bearing_wall_can_stand_on_a_beam():
    found = member(mark(frame(), 2, "bearing", "B1y", "W"), 1, "B1y")
    # Its own floor, the wall, and the roof over it with half of the next beam.
    assert values(found, "G1") == approx([12 + 6 + (24 + 12) / 6])


def test_a_masonry_building_starts_with_bearing_walls_all_round():
    project = with_building(l_house(), structure=Structure.MASONRY)
    level = layouts(project).levels[1]
    assert (len(level.bearing), [*level.columns]) == (12, [(1, 1)])


def test_a_balcony_is_held_down_by_the_bay_behind_it():
    project = mark(mark(frame(), 1, "overhang", "A1y", "B"), 1, "reach", "A1y", 2)
    assert values(member(project, 1, "A1y"), "G1 A") == approx([6 + 4 * 2.5, 4 + 4 * 2.5])
    assert values(member(project, 1, "B1y"), "G1 A") == approx([12 - 4 * 0.5, 8])
    assert not layouts(project).levels[2].overhangs
    whole = building_weights(NTC, project).foundations.calculation
    assert whole["G1"].value == approx(96 * 4 + 12 * 4)


def test_eaves_take_the_snow_of_their_edge():
    project = mark(mark(frame(storeys=1), 1, "overhang", "A1x", "R"), 1, "reach", "A1x", 1.2)
    assert values(member(project, 1, "A1x"), "snow") == approx([1.2 * 1.2 * 1.1])


def test_a_lower_roof_gets_its_drift():
    """h = 3 m, so ls = 6 m and μw = (6 + 6) / 6 = 2: from 3.0 kN/m² to 1.2."""
    project = mark(frame("4", "6 6"), 2, "bay", "A2", "none")
    assert layouts(project).levels[1].bays[0, 1].floor == "R"
    found = member(project, 1, "A2y")
    assert values(found, f"snow_at0 snow_at{len(found.stations) - 1}") == approx(
        [2 * 3, 2 * 1.2], abs=1e-3
    )
    assert values(member(project, 1, "A3"), "snow_0") == approx(
        [2 * 6 * (3 / 6 + 1.2 / 3)], abs=1e-3
    )
    whole = building_weights(NTC, project).foundations.calculation
    assert whole["snow"].value == approx(24 * 1.2 + 24 * 2.1, abs=1e-2)


def test_snow_drifts_at_the_parapet_of_a_re_entrant_corner():
    project = mark(frame("10 10", "10 10", 1), 1, "bay", "B2", "none")
    project = with_building(project, roof=Roof(edge=RoofEdge.PARAPET, parapet_height=1.5))
    # Across its bay the drift falls from 3.0 to 1.2 in 5 m.
    assert values(member(project, 1, "B2y"), "snow") == approx([5 * 3], abs=1e-2)
    lever = 1.2 * 5 + 1.8 * 2.5 * (1 - 5 / 30)
    (snow,) = (
        step for h, step in member(project, 1, "B2y").lines[0].loads.items() if h.kind == "snow"
    )
    assert {case.key: each.value for case, each in snow.cases.items()}["SPR"] == approx(
        lever, abs=1e-2
    )


@pytest.mark.parametrize(
    ("what", "place", "cause"),
    [("beam", "A1y", "A1-A2: a floor rests on an edge"), ("column", "A1", "no support at one end")],
)
def test_what_has_nothing_under_it_is_named_and_stays_in_the_totals(what, place, cause):
    project = mark(frame(), 1, what, place, "none")
    found = building_weights(NTC, project).foundations.calculation
    assert cause in said(found)
    assert cause in said(member(project, 1, "C3").calculation)
    assert found["G1"].value == approx(96 * 4)


def test_what_is_typed_by_size_is_in_the_totals_and_named():
    project = frame()
    storey = replace(
        project.building.storeys[1],
        areas=(Area("F"), Area("R", 10), Area("B", 5)),
        walls=(Wall("W", 7),),
    )
    found = building_weights(
        NTC, with_building(project, storeys=(project.building.storeys[0], storey))
    ).foundations.calculation
    assert found["G1"].value == approx(96 + 86 * 3 + 10 + 20 + 7 * 3 * 2)
    assert "R, B, W, typed by size" in said(found)


def test_a_section_weighs_what_its_sizes_do_and_the_frame_stands_in_until_then():
    sized = Plan("4", "6", (Section(width=30, depth=50),), (Section(width=30, depth=40),))
    found = member(with_building(frame(storeys=1), plan=sized), 1, "A1")
    assert values(found, "G1_0") == approx([6 + 5 * 3.75 + 3 * 3])
    bare = with_building(frame(storeys=1), plan=Plan("4", "6"), frame_weight=2)
    assert values(member(bare, 1, "A1"), "G1_0") == approx([6 + 12])
    assert "not included until" in said(
        member(with_building(bare, frame_weight=None), 1, "A1").calculation
    )


def test_the_reductions_apply_if_asked():
    project = frame("8 8", "5 5", 5, reduced=True)
    assert values(member(project, 1, "B2"), "A_0_reduced") == approx([4 * 80 * 0.85])
    assert values(member(project, 1, "A2x"), "A_reduced") == approx([10 * (0.5 + 10 / 40)])


def test_the_allowance_for_continuity_is_for_inner_supports_and_enters_no_total():
    project = frame(continuity=10)
    inner = member(project, 1, "B2")
    assert values(inner, "N_uls_continuity") == approx(
        [1.1 * values(member(frame(), 1, "B2"), "N_uls")[0]]
    )
    assert "N_uls_continuity" not in member(project, 1, "A1").calculation
    assert "uls_max_continuity" in member(project, 1, "B1y").calculation
    assert values(building_weights(NTC, project).foundations, "G1") == approx([96 * 4])


def test_the_centre_of_mass_and_the_polar_inertia():
    project = mark(frame("4 4", "6 6"), 1, "bay", "B2", "none")
    x, y, inertia = (each.value for each in level_mass(plan_loads(NTC, project, WEIGHT), 1))
    assert (x, y) == approx((10 / 3, 5))
    own, offsets = 3 * (16 + 36) / 12, (16 / 9 + 4) + (64 / 9 + 4) + (16 / 9 + 16)
    assert inertia == approx(24 * 5.6 / 9.80665 * (own + offsets))


@pytest.mark.parametrize(("place", "area"), [("B2", 24), ("A1", 6), ("B1y", 24), ("A2x", 0)])
def test_the_tributary_area_is_what_reaches_the_member(place, area):
    plan = plan_loads(NTC, frame())
    pieces = tributary(plan, plan.member_at(1, place_of(place)), 1)
    assert sum(Patch(Surface.ROOF, outline).area * share for outline, share in pieces) == approx(
        area
    )


def test_a_floor_that_is_only_drawn_has_its_case_and_can_change_its_use():
    project = replace(frame(storeys=3), stacks=(*frame().stacks, stack("S", 3, 2, use="office")))
    project = mark(project, 1, "floor", "A1", "S")
    assert "QB" in [each.case.key for each in building_cases(NTC, project).entries]
    change = Change("S", Use.STORAGE, last_level=1)
    after = assess_change(replace(project, existing=Existing(changes=(change,)))).loads[1]
    assert values(after, "B E") == approx([24 * 2, 24 * 6])


def test_a_swaying_basement_has_the_plan_of_the_building():
    house = replace(
        l_house(), seismic=SeismicChoices(Entries({"foundation_depth": 3, "basement": "sways"}))
    )
    # With no slab: its beams, and a storey of columns and walls.
    assert storey_forces(NTC, house).calculation["W"].value == approx(5126.1 + 330 + 117 + 420)


def test_more_storeys_than_a_plan_holds_are_refused():
    with pytest.raises(InputError, match="at most 30 storeys"):
        plan_loads(NTC, with_building(frame(storeys=31), plan=grid("4", "4")))


def test_a_floor_with_nothing_above_it_says_that_it_takes_no_snow():
    terrace = mark(mark(frame(), 2, "bay", "A1", "none"), 1, "floor", "A1", "F")
    assert "F Floor has nothing above it" in said(member(terrace, 1, "A1").calculation)
