import math
from dataclasses import replace

import pytest
from tests.web.driver import Driver

from carichi.existing.as_built import as_built
from carichi.project.phase import Phase
from carichi_web.shell.examples import example

YEAR = "existing.design_year"


def with_panels(project, kind="pv-flush"):
    page = Driver(project, "wind")
    page.edit("sheets.wind.new", kind)
    return page


@pytest.mark.parametrize("kind", ["pv-flush", "pv-rows"])
def test_panels_on_an_existing_building_start_applied_and_new(kind):
    school = example("school")
    page = with_panels(replace(school, existing=replace(school.existing, design_year=1987)), kind)
    panels = page.project.sheets.wind[-1]
    assert (panels.applied, panels.phase) == (True, Phase.NEW)
    assert as_built(page.project).sheets == school.sheets


def test_panels_become_new_when_the_building_proves_to_exist():
    page = with_panels(example("steel-shed"))
    assert page.project.sheets.wind[-1].phase is Phase.EXISTING
    page.go("comparison")
    page.edit(YEAR, "1987")
    assert page.project.sheets.wind[-1].phase is Phase.NEW
    page.page.state.set(f"sheets.wind.{len(page.project.sheets.wind) - 1}.phase", Phase.EXISTING)
    page.edit(YEAR, "1988")
    assert page.project.sheets.wind[-1].phase is Phase.EXISTING


def test_the_roof_shows_the_panels_beside_its_weights():
    page = with_panels(example("steel-shed"))
    page.go("floors")
    assert page.value("floor.panels_FV1") == pytest.approx(0.2 / math.cos(math.radians(10)))


def test_the_roof_is_asked_only_where_there_are_several():
    school = example("school")
    assert "sheets.wind.0.floor" not in with_panels(school).html
    porch = replace(school.stacks[3], id="S9")
    page = with_panels(replace(school, stacks=(*school.stacks, porch)))
    page.edit("sheets.wind.0.floor", "S9")
    assert "on the whole of S9" in page.text
