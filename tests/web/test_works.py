"""Marking the works where they are entered."""

from dataclasses import replace

import pytest
from tests.support.plans import frame
from tests.support.samples import KGF, block, stack
from tests.web.driver import Driver

from carichi.existing.as_built import as_built, has_marks
from carichi.geometry.plan.layout import layouts
from carichi.project.building import Wall
from carichi.project.existing import Existing
from carichi.project.members import Member, MemberKind, Share
from carichi.project.phase import Phase
from carichi.project.site import Site
from carichi_web.shell.examples import example
from carichi_web.shell.paths import with_value


def existing(project):
    return replace(project, existing=Existing(1980))


def house():
    project = with_value(block(stack()), "building.storeys.1.walls", (Wall("W", 10),))
    beam = Member("T", MemberKind.BEAM, (Share("F", 2),), wall="W", wall_height=3)
    return replace(project, stacks=(*project.stacks, stack("W", kind="wall")), members=(beam,))


def growth(driver, key):
    driver.go("comparison")
    return driver.value(f"states.{key}_proposed") - driver.value(f"states.{key}_built")


@pytest.mark.parametrize("section", ["building", "floors", "takedown"])
def test_a_new_building_is_not_asked(section):
    driver = Driver(house(), section)
    assert not [name for name in driver.fields() if "phase" in name or "new_use" in name]
    assert "proposed" not in driver.text


def test_a_layer():
    driver = Driver(existing(house()), "floors")
    driver.press("stacks.0.layers.1.open")
    driver.edit("stacks.0.layers.1.phase", "removed")
    assert driver.value("floor.G2") == 0
    assert "of the proposed state" in driver.text
    driver.press("stacks.0.layers.add-new")
    driver.edit("stacks.0.layers.2.kind", "load")
    driver.edit("stacks.0.layers.2.load", "0.5")
    assert growth(driver, "floor_F") == pytest.approx(-1.5)
    assert "removal of “Layer 2”, addition of “Layer 3”" in driver.text


def test_a_use():
    driver = Driver(existing(house()), "floors")
    driver.edit("stacks.0.new_use", "shop")
    driver.edit("stacks.0.use", "school")
    assert driver.value("imposed.qk") == 4
    assert growth(driver, "floor_F") == pytest.approx(1)
    driver.go("floors")
    driver.edit("stacks.0.new_use", "")
    assert (driver.value("imposed.qk"), has_marks(driver.project)) == (3, False)


def test_a_wall_of_a_level():
    driver = Driver(existing(house()), "building")
    start, whole = driver.project, driver.value("building.foundation")
    driver.press("building.storeys.1.open")
    driver.edit("building.storeys.1.walls.0.phase", "removed")
    assert driver.value("building.foundation") == pytest.approx(whole - 150)
    driver.edit("building.storeys.1.removed_walls.0.phase", "new")
    assert growth(driver, "foundation") == pytest.approx(150)
    driver.go("building")
    driver.edit("building.storeys.1.walls.0.phase", "existing")
    assert driver.project == start


def test_what_a_member_carries():
    driver = Driver(existing(house()), "takedown")
    driver.edit("members.0.wall_phase", "removed")
    driver.edit("members.0.shares.0.phase", "new")
    assert driver.value("takedown.G1") == pytest.approx(6)
    assert growth(driver, "member1") == pytest.approx(14 - 15)


def tapping(tool, phase, project=None):
    driver = Driver(existing(project or frame()), "plan")
    driver.press(f"plan.tool.{tool}")
    driver.press(f"plan.phase.{phase}")
    return driver


def walls(project, level=1):
    return [len(layouts(each).levels[level].walls) for each in (as_built(project), project)]


def test_walls_on_the_plan():
    driver = tapping("wall", "new")
    driver.press("plan.tap.A1x")
    assert (walls(driver.project), 'class="works new"' in driver.html) == ([0, 1], True)
    driver.press("plan.phase.existing")
    driver.press("plan.tap.B1x")
    assert walls(driver.project) == [1, 2]
    driver.press("plan.phase.removed")
    driver.press("plan.tap.B1x")
    assert (walls(driver.project), 'class="works removed"' in driver.html) == ([1, 1], True)
    driver.press("plan.tap.B1x")
    assert growth(driver, "foundation") == pytest.approx(2 * 3 * 4)
    assert "Beam A1-B1, Storey 1" in driver.text


@pytest.mark.parametrize(
    ("tool", "phase", "place"),
    [
        ("wall", "new", "A1x"),
        ("column", "removed", "B2"),
        ("column", "new", "B2"),
        ("beam", "removed", "A2x"),
        ("bay", "removed", "B2"),
        ("bay", "new", "B2"),
        ("bearing", "new", "A1x"),
    ],
)
def test_a_second_tap_undoes_the_works(tool, phase, place):
    driver = tapping(tool, phase)
    driver.press(f"plan.tap.{place}")
    assert has_marks(driver.project)
    driver.press(f"plan.tap.{place}")
    assert not has_marks(driver.project)


def test_the_works_on_the_plan_stay_when_a_storey_goes():
    driver = tapping("wall", "new", frame(storeys=3))
    driver.press("plan.tap.A1x")
    driver.go("building")
    driver.press("building.storeys.1.open")
    driver.press("building.storeys.1.remove")
    assert walls(driver.project) == [0, 1]


def test_a_large_plan_is_compared_on_request():
    project = with_value(frame("6×4", "6×4"), "stacks.0.layers.1.phase", Phase.NEW)
    driver = Driver(project, "comparison")
    assert "have not been compared yet" in driver.text
    assert "comparison.plan" in driver.actions()


def test_what_the_original_design_needs_is_asked_beside_it():
    project = with_value(existing(house()), "site", Site("B519"))
    driver = Driver(with_value(project, "stacks.1.layers.1.phase", Phase.NEW), "comparison")
    assert driver.value("states.floor_R_original") is None
    assert "dm1978-snow_zone" in driver.html
    driver.edit("assumptions.dm1978-snow_zone", "II")
    assert driver.value("states.floor_R_original") == pytest.approx(3 + (60 + 0.15 * 401) * KGF)


def test_the_shed_shows_its_three_states():
    driver = Driver(example("pv-shed"), "comparison", "it")
    roof = [driver.value(f"states.floor_S1_{x}") for x in ("original", "built", "proposed")]
    assert roof == pytest.approx([3.18, 3.5, 3.7], abs=0.005)
    assert "Pilastro di bordo (+4,7 %)" in driver.text


def test_with_works_to_judge_the_editions_have_a_page_of_their_own():
    driver = Driver(example("pv-shed"), "comparison")
    assert 'data-key="change.kind"' in driver.html
    assert 'data-key="compare.snow_dm1978"' not in driver.html
    driver.press("comparison.page.1")
    assert driver.value("compare.snow_dm1978") == pytest.approx(90 * KGF)
    assert 'data-key="change.kind"' not in driver.html
