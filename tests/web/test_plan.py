"""The plan's editor, without a browser."""

import random
import re
from dataclasses import replace

import pytest
from tests.support.jobs import concrete_house, with_building
from tests.support.plans import frame, l_house
from tests.web.driver import Driver
from tests.web.test_every_section import wander

from carichi.editions import EDITIONS
from carichi.geometry.plan.layout import layouts
from carichi.project.file import dump_project, load_project


def drawing(project, *actions):
    driver = Driver(project, "plan")
    for action in actions:
        driver.press(f"plan.{action}")
    return driver


def areas(driver):
    plan = layouts(driver.project)
    return [plan.area(level.outline) for level in plan.levels[1:]]


def test_a_rectangle_becomes_a_plan_and_a_rectangle_again():
    driver = Driver(concrete_house(), "building")
    driver.press("plan.start")
    assert "building.length" not in driver.fields()
    driver.go("plan")
    driver.press("plan.tool.bay")
    driver.press("plan.tap.A1")
    driver.press("plan.remove")
    assert driver.project == concrete_house()


def test_bad_spans_are_marked_with_their_cause():
    driver = drawing(l_house())
    driver.edit("building.plan.x", "13×4")
    assert "at most 12" in driver.text
    assert 'aria-invalid="true"' in driver.html


@pytest.mark.parametrize(
    ("tool", "place"),
    [
        ("bay", "tap.A1"),
        ("bay", "tap.D2"),
        ("bay", "row.B"),
        ("span", "all"),
        ("column", "tap.B2"),
        ("column", "row.2"),
        ("beam", "tap.B1y"),
        ("bearing", "row.A"),
        ("wall", "tap.A1x"),
        ("wall", "tap.B1y"),
    ],
)
def test_a_second_tap_undoes_the_first(tool, place):
    driver = drawing(l_house(), "level.2", f"tool.{tool}", *["span.y"] * (tool == "span"), place)
    assert driver.project != l_house()
    driver.press(f"plan.{place}")
    assert driver.project == l_house()


def test_a_level_is_like_the_one_below_until_it_is_changed():
    driver = drawing(l_house(), "level.2", "tool.bay", "row.A")
    assert areas(driver) == [144, 96, 96]
    driver.press("plan.like-below")
    assert areas(driver) == [144, 144, 144]


def test_a_balcony_needs_its_reach():
    driver = drawing(frame(), "tool.overhang", "tap.A1x")
    assert driver.project == frame()
    assert driver.page.state.notice.is_error
    driver.edit("plan.reach", "1,5")
    for action in ("tap.A1x", "tool.look", "tap.A1x"):
        driver.press(f"plan.{action}")
    assert driver.value("takedown.G1") >= 4 * 1.5


def test_a_new_type_of_floor_is_laid_on_a_bay():
    driver = drawing(frame(), "tool.floor")
    driver.edit("plan.type", "ready:stair")
    driver.press("plan.tap.A1")
    assert layouts(driver.project).levels[1].bays[0, 0].floor == driver.project.stacks[-1].id


def test_a_second_section_is_weighed_and_laid():
    driver = drawing(l_house(), "tool.column")
    driver.press("building.plan.columns.add")
    driver.edit("building.plan.columns.1.width", "40")
    driver.edit("building.plan.columns.1.depth", "40")
    for action in ("columns.2", "tap.B2", "tool.look", "tap.B2"):
        driver.press(f"plan.{action}")
    assert driver.value("takedown.G1_0") == pytest.approx(369.9 + 9 * (4 - 3))


def test_storeys_come_and_go_without_changing_the_shape():
    driver = drawing(frame(storeys=1), "tool.bay", "tap.B2")
    driver.go("building")
    driver.press("building.storeys.add")
    driver.press("building.storeys.copy")
    assert areas(driver) == [72, 72, 72]
    assert not driver.project.building.storeys[2].layout
    driver.press("building.storeys.1.open")
    driver.press("building.storeys.1.remove")
    assert areas(driver) == [72, 72]


def test_the_whole_building_is_worked_out_only_on_its_own_page():
    driver = drawing(l_house())
    assert "plan.x_G_1" not in driver.values()
    driver.press("plan.page.drawings")
    assert driver.value("plan.x_G_1") < 8


def test_storeys_change_places_without_changing_the_shape():
    driver = Driver(l_house(), "building")
    driver.press("building.storeys.1.open")
    driver.edit("building.storeys.1.height", "4")
    driver.press("building.storeys.up")
    assert driver.project.building.storeys[2].height == 4
    assert areas(driver) == [144, 144, 144]


def test_a_plan_with_no_storey_says_so():
    assert "at least one storey" in drawing(with_building(l_house(), storeys=())).text


def test_the_takedown_points_to_the_plan():
    assert "Open the plan" in Driver(l_house(), "takedown").text


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.sweep
def test_no_sequence_of_taps_breaks_the_page_or_its_file(edition):
    rng, driver = random.Random(edition), drawing(replace(l_house(), edition=edition))
    for _step in range(120):
        taps = [each for each in driver.actions() if re.match(r"plan\.(tap|row|tool|level)", each)]
        if taps and rng.random() < 0.85:
            driver.press(rng.choice(taps))
        else:
            wander(driver, rng)
            if "plan.all" not in driver.actions():
                driver.press("undo")
        assert "<b>" not in driver.html
        ids = re.findall(' id="([^"]+)"', driver.html)
        assert len(ids) == len(set(ids))
    assert load_project(dump_project(driver.project)) == driver.project
