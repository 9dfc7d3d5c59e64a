from dataclasses import replace

import pytest
from tests.web.driver import Driver

from carichi.project.load_cases import ActionKind, CombinationChoices, LoadCase
from carichi.project.model import Project
from carichi.project.site import Site
from carichi_web.shell.examples import example


def test_storeys_are_shown_from_the_top_and_move_that_way():
    driver = Driver(example("alpine-house"), "building")
    driver.press("building.storeys.0.open")
    driver.press("building.storeys.up")
    assert [storey.height for storey in driver.project.building.storeys] == [2.9, 3.0]
    driver.press("building.storeys.copy")
    assert driver.value("building.eaves") == pytest.approx(2.9 + 3 + 3)
    driver.press("building.storeys.2.remove")
    driver.press("undo")
    assert len(driver.project.building.storeys) == 3


def test_a_ready_stack_is_added_from_the_storey_that_needs_it():
    driver = Driver(None, "building")
    for action in ("building.storeys.add", "building.storeys.0.walls.add"):
        driver.press(action)
    driver.edit("building.storeys.0.walls.0.wall", "ready:cavity-wall")
    (stack,) = driver.project.stacks
    assert (stack.name, driver.project.building.storeys[0].walls[0].wall) == (
        "Cavity wall 12+8",
        stack.id,
    )
    driver.press("undo")
    assert driver.project.stacks == ()


def test_a_deleted_stack_blanks_what_used_it_and_its_id_is_not_reused():
    driver = Driver(example("school"), "floors")
    driver.press("stacks.0.remove")
    driver.edit("stacks.new", "ready:slab")
    assert driver.project.stacks[-1].id == "S7"
    driver.go("building")
    assert driver.value("building.foundation") is None
    assert "A type of floor must be chosen." in driver.text


def test_a_material_of_ones_own_is_found_first_and_sets_the_kind_of_layer():
    driver = Driver(None, "floors")
    driver.edit("stacks.new", "empty")
    driver.press("materials.add")
    for name, text in (("name", "Lead sheet"), ("measure", "area"), ("weight", "0,35")):
        driver.edit(f"materials.0.{name}", text)
    driver.press("stacks.0.layers.0.open")
    driver.edit("stacks.0.layers.0.material", "lead")
    assert driver.value("floor.G2") is None
    driver.press("stacks.0.layers.0.material.confirm")
    assert driver.value("floor.G2") == 0.35


def test_a_full_list_refuses_and_says_its_limit():
    full = CombinationChoices((LoadCase(),) * 100)
    driver = Driver(Project(combinations=full), "combinations")
    driver.edit("combinations.new", "wind")
    assert driver.project.combinations == full
    assert "cannot have more than 100 items" in driver.text


def test_thirty_actions_have_an_envelope_while_their_table_is_refused():
    kinds = [ActionKind.A, ActionKind.B, ActionKind.C] * 10
    cases = tuple(LoadCase(kind=kind, effect=1.0) for kind in kinds)
    driver = Driver(Project(combinations=CombinationChoices(cases)), "combinations")
    assert driver.value("combine.uls_max") == pytest.approx(1.5 * (10 + 0.7 * 20))
    assert "more than 5000 rows" in driver.text
    driver.edit("combinations.brief", "on")
    assert "SLU_A1_1" in driver.text
    driver.edit("combinations.omitted.uls", "")
    assert "SLU_A1_1" not in driver.text


def test_the_building_suggests_its_load_cases_and_a_moved_site_doubts_their_snow():
    driver = Driver(example("alpine-house"), "combinations")
    driver.press("combinations.suggest")
    kinds = [case.kind for case in driver.project.combinations.cases]
    assert kinds[:4] == ["G1", "G2", "A", "H"]
    assert [kinds.count(kind) for kind in ("snow-high", "snow", "wind")] == [3, 0, 12]
    moved = Driver(replace(driver.project, site=Site(comune="F205")), "combinations")
    assert "The site is at 122 m" in moved.text


def test_a_floor_is_combined_in_place_of_the_list():
    driver = Driver(example("school"), "combinations")
    driver.edit("combinations.source", "S1")
    permanent = 1.3 * driver.value("floor.G1") + 1.5 * driver.value("floor.G2")
    assert driver.value("combine.uls_max") == pytest.approx(permanent + 1.5 * 3)


def test_a_former_name_is_doubted_on_the_page():
    driver = Driver()
    driver.edit("site.comune", "Rossano")
    assert "is now part of Corigliano-Rossano" in driver.text


def test_a_copy_of_the_buildings_cases_says_that_it_has_no_sld():
    driver = Driver(example("l-house"), "combinations", "en")
    assert "leaves out SLD" not in driver.text
    driver.press("combinations.suggest")
    assert "leaves out SLD" in driver.text


def test_a_type_that_nothing_has_says_so_and_can_take_the_place_of_another():
    driver = Driver(example("l-house"), "floors")
    assert "loads nothing" not in driver.text
    driver.edit("stacks.new", "empty")
    driver.edit("stacks.3.name", "Mine")
    assert "loads nothing" in driver.text
    added = driver.project.stacks[3]
    driver.edit("stacks.in_place", "S1")
    assert driver.project.stacks == (replace(added, id="S1"), *example("l-house").stacks[1:])
    assert driver.project.building == example("l-house").building
    assert "loads nothing" not in driver.text
    driver.press("undo")
    assert len(driver.project.stacks) == 4
