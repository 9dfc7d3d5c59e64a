"""From the system to the forces along both axes, the torques and the walls."""

from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from tests.structure.seismic.test_declarations import block, doubts, forces
from tests.support.declaring import said, with_building, with_seismic
from tests.support.jobs import NTC
from tests.support.plans import frame, mark

from carichi import Status
from carichi.actions.seismic.action import earthquake
from carichi.actions.seismic.limit_states import LimitState
from carichi.editions import EDITIONS
from carichi.geometry.plan.grid import Grid
from carichi.geometry.plan.recesses import greatest_recess
from carichi.project.building import Level, Structure, Wall
from carichi.project.file import load_project
from carichi.structure.load_cases import building_cases
from carichi.structure.seismic.forces import storey_forces
from carichi.structure.seismic.infills import infill_pressures
from carichi_web.shell.examples import example

HOUSE = example("l-house")
FRAME = {"system": "concrete-frame", "ductility": "B", "SLV-q": None, "walls": None}
SLD = {"site-50-ag": 0.08, "site-50-F0": 2.5, "site-50-Tc_star": 0.4}


def q_of(project, edition=NTC):
    return earthquake(edition, project).actions[LimitState.SLV].behaviour


def walls(project):
    found = infill_pressures(NTC, earthquake(NTC, project), storey_forces(NTC, project))
    return found and found.calculation


def values(calculation, keys):
    return [calculation[key].value for key in keys.split()]


class TestTheHouse:
    def test_its_right_values(self):
        found = forces(HOUSE)
        assert q_of(HOUSE).value == pytest.approx(3.45)
        assert found["T1"].value == pytest.approx(0.390, abs=5e-4)
        assert found["base_shear"].value == pytest.approx(968, abs=0.5)
        assert values(walls(HOUSE), "z_S3_2 pa_S3_2 pa") == pytest.approx(
            [7.5, 3.59, 3.59], abs=5e-3
        )

    def test_its_light_roof_is_warned_of_until_that_is_accepted_with_a_reason(self):
        accepted = forces(HOUSE)
        assert not accepted.warnings
        assert "28.7 %" in str(accepted["accepted_mass_step"].value)
        assert "più leggera" in str(accepted["accepted_mass_step"].value)
        for reason in (None, "  "):
            warned = forces(with_seismic(HOUSE, {"accepted-mass_step": reason}))
            assert "at most 25 % (§ 7.2.1)" in said(warned)
            assert "accepted_mass_step" not in warned

    def test_a_reason_accepts_one_criterion_alone(self):
        # The convex line cuts off half of the 8 × 6 m that are absent.
        assert "a recess is 16.7 %" in said(forces(with_seismic(HOUSE, {"regular_plan": "yes"})))
        assert "denied: Strength over" in said(forces(with_seismic(HOUSE, {"strength": "no"})))

    def test_its_torques(self):
        found = forces(HOUSE)
        assert values(found, "e_X e_Y") == pytest.approx([0.6, 0.8])
        top = 967.74 * 9 * 1347.3 / (9 * 1347.3 + 9 * 1889.4)
        assert values(found, "Mt_X_3 Mt_Y_3") == pytest.approx([0.6 * top, 0.8 * top], abs=0.05)
        # Soil C at SLD: S = 1.5, and T1 is on the plateau.
        shear = 0.080 * 1.5 * 2.360 * 5126.1 * 0.85
        assert found["base_shear_SLD"].value == pytest.approx(shear, abs=0.1)
        assert sum(values(found, "Mt_Y_1_SLD Mt_Y_2_SLD Mt_Y_3_SLD")) == pytest.approx(
            0.8 * shear, abs=0.1
        )
        assert forces(with_seismic(HOUSE, {"uneven_infills": "yes"}))["e_X"].value == pytest.approx(
            1.2
        )


class TestBehaviourFactor:
    def test_a_typed_one_stays_and_is_checked(self):
        for typed, is_over in ((3, False), (3.45, False), (3.5, True)):
            project = with_seismic(HOUSE, {"SLV-q": typed})
            assert (q_of(project).value, q_of(project).status) == (typed, Status.USER)
            assert ("exceeds 3.45" in said(forces(project))) == is_over

    def test_until_more_is_declared_it_is_the_least(self):
        assert q_of(block(FRAME | {"ductility": None})).value == 1.5
        assert q_of(block(FRAME | {"regular": None})).value == pytest.approx(3 * 1.1 * 0.8)

    def test_the_plan_gives_the_bays(self):
        for spans, ratio in (("6 6", 1.3), ("6", 1.2)):
            project = with_seismic(
                frame(y=spans), FRAME | {"regular": "yes", "regular_plan": "yes"}
            )
            project = with_building(project, structure=Structure.CONCRETE)
            assert q_of(project).value == pytest.approx(3 * ratio)
        assert q_of(with_seismic(project, {"two_ways": "yes"})).value == pytest.approx(3.9)
        assert "but the building has" in said(forces(with_seismic(project, {"framing": "several"})))

    def test_a_system_of_another_material_reduces_nothing(self):
        project = block(FRAME, structure=Structure.MASONRY)
        assert q_of(project).value == 1
        assert "elastic (q = 1)" in doubts(project)

    @pytest.mark.parametrize(
        ("structure", "system", "c1"),
        [
            ("concrete", "concrete-frame", 0.075),
            ("concrete", "concrete-mixed-frame", 0.05),
            ("concrete", "precast-columns", 0.05),
            ("steel", "steel-frame", 0.085),
            ("steel", "steel-v-braces", 0.05),
            ("composite", "steel-frame", 0.05),
            ("timber", "timber-portals", 0.085),
            ("timber", "timber-clt", 0.05),
            ("masonry", "masonry-ordinary", 0.05),
        ],
    )
    def test_c1_follows_from_the_system(self, structure, system, c1):
        found = forces(block({"system": system}, structure=Structure(structure)))
        assert (found["C1"].value, found["C1"].status, "walls" in found) == (c1, Status.CODE, False)

    def test_another_edition_takes_only_its_period_from_the_system(self):
        project = block(FRAME | {"system": "concrete-walls"})
        assert q_of(project, EDITIONS["ntc2008"]).value == 1
        assert forces(project, "ntc2008")["C1"].value == 0.05
        assert forces(project, "dm1996")["beta"].value == 1.2
        assert "e_X" not in forces(project, "ntc2008")


class TestTwoWays:
    ANSWERS = FRAME | SLD | {"framing": "several", "regular_plan": "yes", "two_ways": "yes"}

    def test_each_axis_has_its_own_system_period_and_forces(self):
        found = forces(block(self.ANSWERS | {"Y-system": "concrete-walls", "Y-alpha0": 0.5}))
        assert values(found, "T1 T1_Y") == pytest.approx([0.075 * 9**0.75, 0.05 * 9**0.75])
        shears = [0.5 / 3.9 * 1275, 0.5 / 1.5 * 1275, 0.2 * 1275, 0.2 * 1275]
        keys = "base_shear base_shear_Y base_shear_SLD base_shear_Y_SLD"
        assert values(found, keys) == pytest.approx(shears)
        assert str(found["governing"].value) == "at SLD along X, at SLV along Y"
        assert found["Mt_Y_3"].value == pytest.approx(shears[1] / 2 * 0.5)
        assert len({each.key for each in found}) == len(found.results)

    def test_y_takes_no_reduction_from_x(self):
        project = block(self.ANSWERS | {"SLV-q": 3})
        assert forces(project)["base_shear_Y"].value == pytest.approx(0.5 * 1275)
        assert "Y: The forces are elastic" in doubts(project)


@settings(max_examples=15, derandomize=True, deadline=None, database=None)
@given(st.integers(1, 6), st.floats(2, 5), st.floats(0.5, 9), st.sampled_from([0, 2.5]))
def test_forces_and_torques_add_up(floors, height, top, depth):
    answers = TestTwoWays.ANSWERS | {"foundation_depth": depth, "basement": "sways"}
    cases = storey_forces(NTC, block(answers, floors, height, top, length=14)).cases
    assert [f"{x.state} {x.axis}" for x in cases] == ["SLV X", "SLV Y", "SLD X", "SLD Y"]
    for case, arm in zip(cases, (0.5, 0.7) * 2, strict=True):
        assert sum(x.value for x in case.forces) == pytest.approx(case.base_shear.value)
        assert sum(x.value for x in case.torques) == pytest.approx(arm * case.base_shear.value)


class TestSimplifiedForce:
    LOW = SLD | {"site-475-ag": 0.075}

    def test_it_stands_beside_the_spectrum_s_where_it_is_allowed(self):
        found = forces(block(self.LOW))
        assert values(found, "base_shear base_shear_simplified") == pytest.approx(
            [0.09375 * 1275, 127.5]
        )
        assert "base_shear_simplified" not in forces(block(self.LOW | {"site-soil": "B"}))

    def test_once_chosen_it_is_shared_out_at_slv_alone(self):
        project = block(self.LOW | {"simplified": "yes", "regular": None, "SLV-q": None})
        found = forces(project)
        assert values(found, "base_shear F_3 Mt_X_3") == pytest.approx([127.5, 63.75, 31.875])
        assert (doubts(project), "base_shear_SLD" in found) == ("", False)
        assert not any(each.case.at_sld for each in building_cases(NTC, project).entries)

    def test_it_lapses_aloud(self):
        project = block(SLD | {"simplified": "yes"})
        assert forces(project)["base_shear"].value == pytest.approx(0.25 * 1275)
        assert "needs ag·S of at most 0.075 g" in doubts(project)
        assert any(each.case.at_sld for each in building_cases(NTC, project).entries)


class TestRegularity:
    @pytest.mark.parametrize(
        ("absent", "area"),
        [
            ([], 0),
            ([(2, 2)], 0.5),
            ([(1, 2)], 1),
            ([(1, 1)], 1),
            ([(0, 0), (2, 2)], 0.5),
            ([(1, 1), (1, 2)], 2),
        ],
    )
    def test_recesses_of_a_square_of_nine_bays(self, absent, area):
        grid = Grid((0, 1, 2, 3), (0, 1, 2, 3))
        assert greatest_recess(grid, frozenset(grid.bays()) - {*absent}) == pytest.approx(area)

    @pytest.mark.parametrize(("length", "is_long"), [(39.9, False), (40, True)])
    def test_the_sides(self, length, is_long):
        assert ("in a ratio of" in doubts(block({"regular_plan": "yes"}, length=length))) == is_long
        assert doubts(block(length=length)) == ""

    @pytest.mark.parametrize(
        ("spans", "storeys", "share"), [("9 1", 3, None), ("8 2", 3, 20), ("8 2", 4, None)]
    )
    def test_a_setback_of_the_top_floor(self, spans, storeys, share):
        project = mark(frame(spans, "6", storeys), storeys, "bay", "B1", "none")
        warned = said(forces(with_seismic(project, {"regular": "yes"})))
        assert (f"set back by {share} %" in warned) if share else ("set back" not in warned)


class TestWalls:
    def test_each_level_has_its_pressure_beside_the_wind_and_hk(self):
        found, peak = walls(HOUSE), 0.230 * (1.7 - 0.6 * 2.445 * 0.230) * 5 * 2.5 / 2
        pressures = [peak * (1 + z / 9) for z in (1.5, 4.5, 7.5)]
        assert values(found, "pa_S3_0 pa_S3_1 pa_S3_2") == pytest.approx(pressures)
        assert values(found, "Hk_0 Hk_1") == [1, 1]

    def test_a_parapet_is_not_reduced(self):
        top = Level(HOUSE.building.top.areas, (Wall("S3", height=1),))
        found = walls(with_building(HOUSE, top=top))
        assert values(found, "qa_S3_free z_S3_free_3") == [1, 9.5]
        assert found["pa"].value == pytest.approx(0.3134 * (1 + 9.5 / 9) * 5 * 2.5, abs=0.01)

    def test_a_known_period_holds_for_the_type(self):
        found = walls(with_seismic(HOUSE, {"wall-S3-Ta_known": "yes", "wall-S3-Ta": 0}))
        assert found["pa"].value == pytest.approx(3.59 / 5, abs=0.005)

    def test_heights_count_from_a_foundation_that_sways(self):
        found = walls(with_seismic(HOUSE, {"foundation_depth": 1, "basement": "sways"}))
        assert values(found, "z_S3_0 z_S3_2 H") == [2.5, 8.5, 10]

    def test_the_partitions_of_a_floor_are_among_them(self):
        stacks = tuple(replace(x, partitions=2.7) if x.id == "S1" else x for x in HOUSE.stacks)
        found = walls(replace(HOUSE, stacks=stacks))
        assert values(found, "g_S1_inner_1 z_S1_inner_1") == pytest.approx([1, 4.35])

    def test_a_building_that_is_no_frame_takes_the_floor_spectrum(self):
        found = walls(with_seismic(HOUSE, {"system": "concrete-walls"}))
        floor = 0.3134 * 2.445 * 9 / 7 * 7.5 / 9 * 1.01**0.5
        assert found["pa"].value == pytest.approx(floor * 1.1 / 0.05**0.5 * 2.5 / 2, abs=0.01)

    def test_with_no_hazard_they_are_blank(self):
        found = walls(with_seismic(HOUSE, {"site-475-ag": None}))
        assert found["pa"].error
        assert found.needs


def test_a_saved_design_opens_whole():
    sample = Path(__file__).parents[2] / "project/samples/v2-seismic.carichi.json"
    project = load_project(sample.read_bytes())
    found = forces(project)
    assert values(found, "base_shear base_shear_Y") == pytest.approx([968, 968 * 3.45 / 3], abs=0.5)
    assert "più leggera" in str(found["accepted_mass_step"].value)
    assert walls(project)["qa_S3"].value == 1.5
    assert project.sheets.seismic[0].values == {"other_height": 15}
