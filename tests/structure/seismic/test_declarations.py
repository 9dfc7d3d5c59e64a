"""No default or declaration lowers the storey forces in silence."""

from dataclasses import replace
from itertools import product

import pytest
from tests.support.declaring import said, with_building, with_seismic
from tests.support.samples import typed_school

from carichi import Status, seismic_action
from carichi.editions import EDITIONS
from carichi.existing.as_built import as_built
from carichi.project.building import Area, Building, Level, Storey, Structure, UseClass, Wall
from carichi.project.climate import WindChoices
from carichi.project.model import Project
from carichi.project.stacks import Layer, LayerKind, Permanent, Stack, StackKind, Use
from carichi.report.exhibits.seismic import seismic_chapter
from carichi.structure.seismic.forces import storey_forces
from carichi_web.shell.examples import example

# On rock the plateau is 0.5 g, and ends at 0.4 s.
ANSWERS = {"site-475-ag": 0.2, "site-475-F0": 2.5, "site-475-Tc_star": 0.4, "site-soil": "A"}
ANSWERS |= {"SLV-q": 2, "regular": "yes", "walls": "no", "site-category": "I"}


def stack(id, weight, **rest):
    layer = Layer(kind=LayerKind.LOAD, group=Permanent.G1, load=weight)
    return Stack(id, layers=(layer,), partitions=0, **rest)


def block(values=None, floors=3, height=3, top=4.4, **building):
    """Of 10 × 10 m. Under the NTC each level weighs 500 kN, and its walls nothing."""
    storey = Storey((Area("a"),), (Wall("w"),), height=height)
    roof = stack("r", top + 0.6, kind=StackKind.FLOOR, use=Use.MAINTENANCE)
    project = Project(
        stacks=(stack("a", 4.4), roof, stack("w", 0, kind=StackKind.WALL)),
        building=Building(10, 10, (storey,) * floors, Level((Area("r"),)), frame_weight=0),
    )
    return with_building(with_seismic(project, ANSWERS | (values or {})), **building)


def forces(project, edition="ntc2018"):
    return storey_forces(EDITIONS[edition], project).calculation


def doubts(project, edition="ntc2018"):
    return said(forces(project, edition)).replace(
        "No snow lies on the top level: none of its types is a roof.", ""
    )


def test_plain_answers_draw_no_warning():
    assert doubts(block()) == ""


class TestBasement:
    @pytest.mark.parametrize(("answer", "shear"), [(None, 6475), ("sways", 6475), ("rigid", 5420)])
    def test_the_school(self, answer, shear):
        answers = {"regular": "yes", "foundation_depth": 3.5, "basement": answer}
        found = forces(with_seismic(typed_school(), answers))
        assert found["base_shear"].value == pytest.approx(shear, abs=1)
        assert ("Say whether the structure below" in said(found)) == (answer is None)
        assert (found["basement"].status is Status.USER) == (answer is not None)

    def test_the_ground_level_takes_its_frame_and_half_of_each_wall(self):
        project = block({"foundation_depth": 2, "basement": "sways"}, frame_weight=1)
        walled = (*project.stacks[:2], stack("w", 2, kind=StackKind.WALL))
        found = forces(replace(project, stacks=walled))
        assert found["W_0"].value == pytest.approx(500 + 100 + 2 * 40 * (2 + 3) / 2)
        assert found["T1"].value == pytest.approx(0.075 * 11**0.75)
        assert found["V_0"].value == pytest.approx(found["base_shear"].value)

    def test_a_slab_on_the_soil_is_no_floor(self):
        project = block({"foundation_depth": 1, "basement": "sways"}, floors=2)
        ground, first = project.building.storeys
        found = forces(with_building(project, storeys=(replace(ground, areas=()), first)))
        assert [found[key].value for key in ("W_0", "W", "lambda")] == [0, 1000, 1]
        assert "mass differs" not in said(found)

    @pytest.mark.parametrize("edition", EDITIONS)
    def test_it_never_lowers_the_weight_or_the_shear_in_silence(self, edition):
        lowered = 0
        for floors, depth, answer in product((1, 2, 5, 12), (0.5, 9), (None, "sways", "rigid")):
            project = block({"uses_period": "yes"}, floors)
            below = {"foundation_depth": depth, "basement": answer}
            before, after = forces(project, edition), forces(with_seismic(project, below), edition)
            assert after["W"].value >= before["W"].value - 1e-9
            if after["base_shear"].value < before["base_shear"].value - 1e-9:
                assert answer == "sways"
                assert "less than with none" in said(after)
                lowered += 1
        assert lowered


class TestPeriod:
    def test_timber_flats_have_walls_until_they_are_called_a_frame(self):
        flats = with_building(as_built(example("flats-1980")), structure=Structure.TIMBER)
        flats = with_seismic(flats, {"regular": "yes", "site-soil": "B"})
        framed = with_seismic(flats, {"walls": "no"})
        shears = [forces(each)["base_shear"].value for each in (flats, framed)]
        assert shears == pytest.approx([4376, 2882], abs=1)

    def test_in_2008_only_steel_frames_have_the_greatest_coefficient(self):
        timber = forces(block(structure=Structure.TIMBER), "ntc2008")["C1"]
        assert (timber.value, timber.status) == (0.05, Status.UNCONFIRMED)
        assert forces(block(structure=Structure.STEEL), "ntc2008")["C1"].value == 0.085

    def test_concrete_is_a_frame_which_is_told_where_it_lowers_the_force(self):
        low = forces(block({"walls": None}))
        assert low["T1"].value == pytest.approx(0.390, abs=5e-4)
        assert low["walls"].status is Status.UNCONFIRMED
        assert "assumed structural system" not in said(low)
        assert "assumed structural system" in doubts(block({"walls": None}, 5))
        assert doubts(block({"walls": None, "C1": 0.075}, 5)) == doubts(block(floors=5)) == ""

    @pytest.mark.parametrize("edition", ["ntc2018", "ntc2008"])
    @pytest.mark.parametrize("values", [{}, {"estimate": "sway", "sway": 0.2}])
    def test_an_estimate_holds_up_to_40_m(self, values, edition):
        assert "only up to 40 m" in doubts(block(values, 12, 4), edition)
        assert "only up to 40 m" not in doubts(block(values, 10, 4), edition)
        assert "only up to 40 m" not in doubts(block(values | {"T1": 1}, 12, 4), edition)


@pytest.mark.parametrize(
    ("structure", "greatest"),
    [("concrete", 5.85), ("steel", 6.5), ("composite", 6.5), ("timber", 5), ("masonry", 3.9)],
)
def test_the_greatest_behaviour_factor_of_each_material(structure, greatest):
    at, above = (
        doubts(block({"SLV-q": q}, structure=Structure(structure)))
        for q in (greatest, greatest + 0.01)
    )
    assert "Tab. 7.3.II " not in at
    assert f"exceeds {greatest}," in above


def test_the_command_knows_no_material():
    at, above = (said(seismic_action("Cagliari", soil="A", q=q)) for q in (6.5, 9))
    assert at == ""
    assert "exceeds 6.5" in above


@pytest.mark.parametrize(("top", "change"), [(3.15, None), (5.65, None), (3.1, 26), (5.7, 26)])
def test_a_regular_building_changes_its_mass_by_a_quarter_at_most(top, change):
    warned = doubts(block(top=top))
    assert (f"Roof: the mass differs by {change} %" in warned) if change else not warned


class TestDamageLimitState:
    def test_it_governs_the_school(self):
        found = forces(typed_school())
        assert [found["Sd"].value, found["Sd_SLD"].value] == pytest.approx([0.266, 0.328], abs=5e-4)
        shear = found["Sd_SLD"].value * found["W"].value * 0.85
        assert found["base_shear_SLD"].value == pytest.approx(shear)
        assert sum(found[f"F_{n}_SLD"].value for n in (1, 2, 3)) == pytest.approx(shear)
        assert "SLD governs" in said(found)
        answers = seismic_chapter(EDITIONS["ntc2018"], typed_school())[-1].answers
        assert {"base_shear", "base_shear_SLD"} <= {each.key for each in answers}

    def test_in_class_ii_it_is_given_with_no_warning(self):
        hazard = {"site-50-ag": 0.12, "site-50-F0": 2.5, "site-50-Tc_star": 0.4}
        assert forces(block(hazard))["base_shear_SLD"].value == pytest.approx(0.3 * 1500 * 0.85)
        assert doubts(block(hazard)) == ""
        greater = [forces(block(hazard | {"SLV-q": q}))["governing"].value for q in (2, 1.5)]
        assert [*map(str, greater)] == ["at SLD", "at SLV"]

    def test_its_hazard_is_missed(self):
        school = with_seismic(typed_school(), {"site-75-ag": None})
        assert "cannot be worked out yet" in doubts(school)


class TestMasonryIn1996:
    @pytest.mark.parametrize(("answer", "beta"), [(None, 4), ("existing", 4), ("new", 2)])
    def test_beta(self, answer, beta):
        found = forces(block({"masonry": answer}, structure=Structure.MASONRY), "dm1996")
        assert (found["beta"].value, found["beta"].status) == (beta, Status.UNCONFIRMED)
        assert found["K"].value == pytest.approx(0.1 * beta)
        assert f"γm = {3 if beta == 2 else 1}" in str(found["beta"].note)
        assert ("say whether the masonry" in said(found)) == (answer is None)

    def test_nothing_is_known_of_1975(self):
        found = forces(block({"walls": None}, structure=Structure.MASONRY), "dm1978")
        assert found["beta"].value == 1.2


@pytest.mark.parametrize(
    ("edition", "values", "words"),
    [
        ("ntc2018", {"damping": 10}, "damping above"),
        ("ntc2018", {"lambda": 0.6}, "in place of 0.85"),
        ("ntc2018", {"C1": 0.1}, "in place of 0.075"),
        ("ntc2018", {"T1": 0.8}, "twice the estimate"),
        ("ntc2018", {"q_vertical": 3}, "in place of 1.5"),
        ("ntc2018", {"SLV-PVR": 20}, "in place of 10"),
        ("dm1996", {"walls": "yes", "beta": 1}, "in place of 1.2"),
        ("dm1996", {"protection": "risky", "I": 1}, "in place of 1.2"),
        ("dm1978", {"site-compressible": "yes", "site-epsilon": 1}, "in place of 1.3"),
        ("dm1978", {"R": 0.5}, "in place of 1 "),
    ],
)
def test_what_lowers_the_forces_is_told(edition, values, words):
    assert words in doubts(block(values), edition)


def test_declarations_that_the_project_refutes():
    school = typed_school()
    assert "Use class" not in doubts(school)
    assert "Use class II may be too low" in doubts(with_building(school, use_class=UseClass.II))
    assert "Use class I may be too low" in doubts(block(use_class=UseClass.I))
    assert "only for temporary works" in doubts(block(nominal_life=10))
    assert "topographic category" in doubts(replace(block(), wind=WindChoices(ct=1.2)))
