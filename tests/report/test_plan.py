"""Plans on paper and in the files: odd ones, incomplete ones and large ones."""

import re
from dataclasses import replace

import pytest
from tests.support.jobs import NTC, stack, with_building
from tests.support.plans import frame, l_house, mark, member
from tests.support.reports import Files, choosing, html_text, word_text

from carichi.geometry.building import Geometry
from carichi.geometry.sketch import plan_sketch
from carichi.i18n import Language
from carichi.project.building import Enclosure
from carichi.project.report import Depth
from carichi.structure.plan.carried import plan_loads
from carichi.structure.plan.drawing import plan_drawings
from carichi.structure.plan.members import member_takedown
from carichi.structure.plan.schedule import Schedule
from carichi.structure.takedown.sketch import beam_sketch
from carichi_web.shell.examples import example


def odd(**settings):
    project = frame("4 4 1,2 5", "5 4 5", 3, beams=3, columns=2, **settings)
    for each in (
        (1, "column", "B2", "none"),
        (1, "span", "A1 D3", "both"),
        (1, "overhang", "A1x B1x E2y", "B"),
        (1, "reach", "A1x B1x E2y", 1.5),
        (1, "bearing", "A1y A2y A3y", "W"),
        (1, "wall", "D2x", "W"),
        (2, "beam", "D1y", "none"),
        (2, "column", "B2", "usual"),
        (3, "bay", "A1 A2 A3", "none"),
    ):
        project = mark(project, *each)
    return project


def canopy():
    project = frame("4×5", "3×5", 1)
    light = (stack("R", 0.1, 0, "roof", "maintenance"),)
    return with_building(replace(project, stacks=light), enclosure=Enclosure.OPEN, blockage=1)


def drawn(project):
    return [html_text(x.draw(Language.EN)) for x in plan_drawings(plan_loads(NTC, project))]


def all_members(plan):
    levels = range(len(plan.layouts.levels))
    return [*plan.supports, *(beam for level in levels for beam in plan.beams(level))]


@pytest.mark.parametrize("project", [odd(), odd(reduced=True, continuity=10), canopy()])
@pytest.mark.sweep
def test_the_files_have_every_value_and_warning_of_every_member(project):
    plan, files = plan_loads(NTC, project), Files(project)
    data, schedule = files.json(), Schedule(plan)
    listed = " ".join(str(cell.value) for row in files.xlsx()["To check"].rows for cell in row)
    for each in all_members(plan):
        found = member_takedown(plan, each).calculation
        assert [x.content for x in schedule.takedown(each).calculation] == [
            pytest.approx(x.content) if isinstance(x.content, float) else x.content for x in found
        ]
        assert {f"takedown.{each.key}.{x.key}" for x in found} <= data["values"].keys()
        assert set(map(str, found.warnings)) <= set(data["warnings"])
        assert all(str(text) in listed for text in found.warnings)


def test_uplift_everywhere_does_not_flood_the_paper():
    files = Files(canopy())
    assert sum("lifts: its anchor" in each for each in files.json()["warnings"]) > 20
    text = html_text(files.html())
    assert text.count("lifts: its anchor") < 10
    assert "Like warnings for other members" in text


@pytest.mark.parametrize("edition", ["ntc2018", "dm1978"])
@pytest.mark.parametrize(
    "project",
    [
        frame(""),
        frame("4 x"),
        with_building(frame(), storeys=()),
        mark(frame(), 1, "overhang", "A1x", "B"),
        mark(frame(), 1, "floor", "A1", "gone"),
        mark(frame(), 1, "beam", "A1x", "gone"),
        frame(beams="heavy"),
        replace(odd(), site=replace(frame().site, comune=None)),
    ],
)
@pytest.mark.sweep
def test_an_incomplete_plan_says_what_it_lacks(project, edition):
    files = Files(replace(project, edition=edition))
    assert files.json()["missing"]["takedown"]
    assert "Incomplete." in files.html()
    assert files.content("xlsx")


@pytest.mark.parametrize(
    "project", [mark(frame("4", "4"), 1, "bay", "A1", "none"), frame("0,3 80 0,3", "12×0,3")]
)
def test_a_strange_plan_is_still_printed(project):
    full = choosing(project, depth=Depth.FULL)
    assert "Plan of the loads on the foundations" in Files(full).html()


def test_the_drawings_have_the_loads_the_drifts_and_what_is_stranded():
    _first, second, _roof, feet = drawn(odd())
    assert "G1 3.00; G2 2.00; QA 2.00 kN/m²" in second
    assert "Qs 1.20 kN/m²" in second
    assert "up to" in second
    assert "Nothing under it" in second
    assert "Bearing walls: greatest / least" in feet


def test_the_foundations_have_their_numbers_or_else_names():
    # B2: 1.3 × 369.9 + 1.5 × (206.4 + 96) + 0.75 × 50.98, and 0.9 × 12.4 of wind.
    assert re.search(r"\b98[34]\b", drawn(l_house())[-1])
    crowded = drawn(frame("80 11×1", "2×4", 12, beams=400))[-1]
    assert "in the table, by name" in crowded
    assert "C2" in crowded


def test_a_point_load_is_an_arrow_on_its_beam():
    project = mark(frame("4 4", "6 6"), 1, "column", "B2", "none")
    found = member(project, 1, "A2x")
    load = found.points[0].line.combined[0].format(Language.EN)
    assert f"{load} kN<" in beam_sketch(found, Language.EN)


def test_the_sketch_of_the_building_has_the_bays_of_its_footprint():
    assert plan_sketch(Geometry(l_house()), Language.EN).count('fill="#d9e8f8"') == 6


def test_names_stay_text_in_the_drawings():
    project = odd()
    stacks = tuple(replace(each, name="<b>&") for each in project.stacks)
    files = Files(replace(project, stacks=stacks))
    assert "<b>&" not in files.html()
    assert "F <b>&: G1" in word_text(files.docx().element.body)


def test_the_levels_have_the_areas_that_are_drawn():
    values = Files(odd()).json()["values"]
    areas = [values[f"building.area_2_{part}"]["value"] for part in (1, 2, 3)]
    assert areas == pytest.approx([4 * 14, 10.2 * 14, 1.5 * 8])


def test_all_of_the_school_is_on_its_plan():
    data = Files(example("school")).json()
    assert not [each for each in data["warnings"] if "typed by size" in each]
    assert {"takedown.D2.N_uls", "takedown.member1.N_uls"} <= data["values"].keys()
    assert data["missing"] == {}
