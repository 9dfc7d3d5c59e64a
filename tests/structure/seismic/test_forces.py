import random
from dataclasses import replace

import pytest
from tests.support.paths import ROOT

from carichi import Status, seismic_action
from carichi.editions import EDITIONS
from carichi.errors import InputError
from carichi.i18n import Language
from carichi.project.building import Area, Building, Level, Storey, Structure
from carichi.project.entries import Entries
from carichi.project.file import load_project
from carichi.project.model import Project
from carichi.project.seismic import SeismicChoices
from carichi.project.site import Site
from carichi.project.stacks import Layer, LayerKind, Permanent, Stack
from carichi.report.exhibits.seismic import seismic_chapter
from carichi.structure.seismic.forces import storey_forces
from carichi.trace.exhibits import Chart, Drawing, Table

HAZARD = {"site-475-ag": 0.2, "site-475-F0": 2.5, "site-475-Tc_star": 0.4, "site-soil": "A"}
EXAMPLES = sorted((ROOT / "examples").glob("*.carichi.json"))


def block(values, floors=3, load=4.4, plan=(10, 10), **building):
    """Each level weighs `load` kN/m², and a dwelling adds 2 kN/m²."""
    layer = Layer(kind=LayerKind.LOAD, group=Permanent.G1, load=load)
    areas = (Area("a"),)
    return Project(
        stacks=(Stack("a", layers=(layer,), qk=2.0),),
        building=Building(*plan, (Storey(areas),) * floors, Level(areas), **building),
        seismic=SeismicChoices(Entries(values)),
    )


def forces(project, edition="ntc2018"):
    return storey_forces(EDITIONS[edition], project).calculation


def numbers(calculation, *keys):
    return [calculation[key].value for key in keys]


def test_three_storeys_on_the_plateau():
    found = forces(block({**HAZARD, "SLV-q": 2, "regular": "yes"}))
    shear = 0.25 * 1500 * 0.85
    assert numbers(found, "T1", "Sd", "W") == pytest.approx([0.075 * 9**0.75, 0.25, 1500])
    assert numbers(found, "base_shear", "V_1") == pytest.approx([shear, shear])
    assert numbers(found, "F_1", "F_2", "F_3") == pytest.approx([shear / 6, shear / 3, shear / 2])
    assert str(found["force_level"].value) == "Ultimate limit state (SLV)"
    assert found["base_shear"].status is Status.CODE
    assert not found["base_shear"].warnings


@pytest.mark.parametrize(
    ("structure", "values", "c_1"),
    [
        (Structure.STEEL, {}, 0.05),
        (Structure.STEEL, {"walls": "no"}, 0.085),
        (Structure.TIMBER, {}, 0.05),
        (Structure.TIMBER, {"walls": "no"}, 0.085),
        (Structure.CONCRETE, {}, 0.075),
        (Structure.CONCRETE, {"walls": "yes"}, 0.05),
        (Structure.MASONRY, {}, 0.05),
        (Structure.COMPOSITE, {}, 0.05),
    ],
)
def test_the_coefficient_of_the_period(structure, values, c_1):
    assert forces(block({**HAZARD, **values}, structure=structure))["C1"].value == c_1


def test_the_period_from_the_top_displacement():
    found = forces(block({**HAZARD, "estimate": "sway", "sway": 0.09}))
    assert numbers(found, "T1", "Sd") == pytest.approx([0.6, 0.5 * 0.4 / 0.6])


@pytest.mark.parametrize(("floors", "t_1", "share"), [(3, 0.79, 0.85), (3, 0.8, 1), (2, 0.3, 1)])
def test_lambda(floors, t_1, share):
    assert forces(block({**HAZARD, "T1": t_1}, floors))["lambda"].value == share


def test_heights_count_from_the_foundation():
    found = forces(block({**HAZARD, "foundation_depth": 2, "basement": "sways"}))
    assert found["F_3"].value / found["base_shear"].value == pytest.approx(11 / (2 + 5 + 8 + 11))


def test_the_conditions_of_use():
    def warned(**values):
        return " ".join(map(str, forces(block({**HAZARD, **values}))["base_shear"].warnings))

    assert "regular in height" in warned()
    assert warned(regular="yes", T1=1.0) == ""
    assert "modal analysis" in warned(regular="yes", T1=1.01)


def test_the_doubts_of_the_spectrum_reach_the_forces():
    values = {key: value for key, value in HAZARD.items() if key != "site-soil"}
    warnings = " ".join(map(str, forces(block(values)).warnings))
    assert "Rock is assumed" in warnings
    assert "elastic (q = 1)" in warnings
    assert "elastic" not in str(forces(block({**values, "SLV-q": 1})).warnings)


class TestBefore2003:
    @pytest.mark.parametrize("edition", ["dm1996", "dm1978"])
    @pytest.mark.parametrize(
        ("category", "c"), [("I", 0.1), ("II", 0.07), ("III", 0.04), ("none", 0)]
    )
    def test_published_intensities(self, edition, category, c):
        assert numbers(seismic_action(category=category, edition=edition), "C", "K") == [c, c]

    @pytest.mark.parametrize("edition", ["dm1996", "dm1978"])
    def test_a_published_case(self, edition):
        found = forces(block({"site-category": "II"}, load=5 - 0.33 * 2), edition)
        keys = ("W", "base_shear", "F_1", "F_2", "F_3")
        assert numbers(found, *keys) == pytest.approx([1500, 105, 17.5, 35, 52.5], abs=0.01)
        assert str(found["force_level"].value) == "Allowable stresses"
        assert ("base_shear_uls" in found) == (edition == "dm1996")

    def test_the_category_has_no_default(self):
        assert "Seismic category" in str(forces(block({}), "dm1996")["base_shear"].error)
        with pytest.raises(InputError, match="seismic category"):
            seismic_action("Roma", edition="dm1996")

    def test_every_factor(self):
        values = {"site-category": "I", "site-compressible": "yes", "walls": "yes"}
        values |= {"protection": "civil-protection", "uses_period": "yes", "T0": 1.2}
        found = forces(block(values), "dm1996")
        k = 0.1 * 1.3 * 1.2 * 1.4 * 0.862 / 1.2 ** (2 / 3)
        assert numbers(found, "K", "base_shear_uls") == pytest.approx([k, 1.5 * k * 3 * 506])

    def test_the_period_of_a_frame_and_its_limit(self):
        found = forces(
            block({"site-category": "I", "uses_period": "yes"}, 8, plan=(20, 9)), "dm1996"
        )
        assert numbers(found, "T0", "R") == pytest.approx([0.8, 1], abs=4e-4)
        tall = forces(block({"site-category": "I"}, 15), "dm1996")
        assert "Above 1.4 s" in str(tall["T0"].warnings[0])

    @pytest.mark.parametrize(("length", "share"), [(30, 0.04), (50, 0.05)])
    def test_a_long_plan_is_twisted(self, length, share):
        found = forces(block({"site-category": "I"}, plan=(10, length)), "dm1996")
        assert found["Mt_1"].value == pytest.approx(share * length * found["base_shear"].value)
        assert "Mt_1" not in forces(block({"site-category": "I"}, plan=(10, 25)), "dm1996")


def rendered(edition, project):
    parts = seismic_chapter(edition, project)
    for part in parts:
        assert part.calculation.as_text(Language.IT)
        for exhibit in part.exhibits:
            if isinstance(exhibit, Drawing) and not part.calculation.needs:
                assert exhibit.draw(Language.IT).startswith("<svg")
    return parts


def test_the_chapter():
    parts = rendered(EDITIONS["ntc2018"], replace(block({}), site=Site("L519")))
    assert [str(part.title)[-3:] for part in parts] == ["SLV", "SLO", "SLD", "SLC", "ces"]
    assert [type(each) for each in parts[0].exhibits] == [Table] * 2 + [Chart] * 5
    assert [type(each) for each in parts[-1].exhibits] == [Table, Table, Drawing]


@pytest.mark.parametrize("edition", EDITIONS.values(), ids=EDITIONS)
@pytest.mark.sweep
def test_no_input_breaks_the_chapter(edition):
    chance = random.Random(5)
    entries = ["", "x", "yes", "A", "T4", "I", "sway", 0, 0.01, 0.3, 1, 2.5, 5.9, 99, -1, 1e9]
    projects = [Project(), *(load_project(path.read_bytes()) for path in EXAMPLES)]
    for project in [*projects, *[block({**HAZARD, "site-category": "I"}, 2)] * 25]:
        for _round in range(3):
            results = [each for part in rendered(edition, project) for each in part.calculation]
            key = chance.choice([each.question.key for each in results if each.question])
            values = project.seismic.values.changed(key, chance.choice(entries))
            project = replace(project, seismic=replace(project.seismic, values=values))
        assert "base_shear" in storey_forces(edition, project).calculation
