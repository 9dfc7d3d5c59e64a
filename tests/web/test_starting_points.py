from dataclasses import replace

import pytest
from tests.web.driver import Driver

from carichi.editions import EDITIONS
from carichi.project.building import Building, Structure
from carichi.project.file import dump_project, load_project
from carichi.project.model import Project
from carichi.project.report import ReportChoices
from carichi.project.roof import Roof, RoofForm
from carichi.project.site import Site
from carichi.report.chapters import CHAPTERS
from carichi.structure.starting_points import STARTING_POINTS
from carichi_web.sections import SECTIONS

BEGUN = Project(
    site=Site("A757"),
    building=Building(structure=Structure.STEEL, nominal_life=100),
    report=ReportChoices(author="Rossi", omitted=("codes",)),
)


def started(key, project=BEGUN, language="en"):
    driver = Driver(project, language=language)
    driver.press(f"start.{key}")
    return driver


def rail(driver):
    return [key for key in SECTIONS if f'href="#{key}"' in driver.rendering.regions["rail"]]


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("key", STARTING_POINTS)
def test_it_keeps_what_was_entered_opens_everywhere_and_can_be_undone(key, edition):
    before = replace(BEGUN, edition=edition)
    driver = started(key, before)
    after = driver.project
    assert (after.site, after.edition, after.report.author) == (before.site, edition, "Rossi")
    assert (after.building.structure, after.building.nominal_life) == (Structure.STEEL, 100)
    assert "codes" in after.report.omitted
    assert set(after.report.omitted) <= CHAPTERS.keys()
    assert load_project(dump_project(after)) == after
    for section in SECTIONS:
        driver.go(section)
        assert section in rail(driver) or not SECTIONS[section].in_rail or section == "accidental"
    driver.press("undo")
    assert driver.project == before


@pytest.mark.parametrize("key", ["house", "shed", "canopy"])
def test_a_building_says_what_is_assumed_and_asks_for_its_plan(key):
    driver = started(key)
    assert driver.text.count("starting values") == 1
    assert not [each for each in driver.actions() if each.startswith("start.")]
    driver.go("building")
    assert driver.value("building.foundation") is None
    assert "weight of beams and columns is not included" in driver.text


def test_a_roof_and_a_plan_that_were_entered_stay():
    building = Building(12, 9, roof=Roof(RoofForm.HIP, 35))
    after = started("house", Project(building=building)).project.building
    assert (after.length, after.width, after.roof) == (12, 9, building.roof)


def test_names_are_in_the_language_of_the_page():
    members = started("canopy", language="it").project.members
    assert [each.name for each in members] == ["Travetto", "Trave di bordo", "Pilastro"]


def test_all_sections_come_back_with_their_chapters():
    driver = started("site")
    assert rail(driver) == ["site", "snow", "wind", "temperature", "seismic", "review", "report"]
    assert driver.project.report.omitted == ("codes", "building", "floors", "combinations")
    driver.press("sections.all")
    assert driver.project == BEGUN
    assert len(rail(driver)) == 15


def test_a_house_after_the_site_alone_has_every_chapter():
    driver = started("site")
    driver.press("start.house")
    assert (driver.project.focus, driver.project.report.omitted) == (None, ("codes",))
