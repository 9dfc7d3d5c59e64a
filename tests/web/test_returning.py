"""The page that is kept for a return visit."""

import pytest
from tests.web.driver import Driver

from carichi.project.file import dump_project
from carichi_web.sections import SECTIONS
from carichi_web.shell.examples import example


def kept(driver, section, project=None):
    driver.commands.clear()
    project = project or driver.page.state.project_id
    driver.send(type="page-keep", project=project, section=section, stamp="s")
    return [each.payload["regions"] for each in driver.commands if each.name == "page-kept"]


@pytest.mark.parametrize("section", [key for key in SECTIONS if key != "projects"])
def test_it_is_what_python_shows_on_the_return(section):
    driver = Driver(example("alpine-house"))
    driver.edit("site.altitude", "1300,0")
    driver.press("zoning.wind")
    driver.edit("site.comune", "Rom")
    before = driver.rendering.regions["main"]
    (regions,) = kept(driver, section)
    assert driver.rendering.regions["main"] == before

    returning = Driver()
    returning.send(type="stored", id="a", revision="", text=dump_project(driver.project))
    returning.send(type="traces", open=[])
    returning.go(section)
    assert regions["main"] == returning.rendering.regions["main"]
    assert regions["topbar"] == returning.rendering.regions["topbar"]


def test_none_is_kept_of_another_project_or_revision_or_while_the_grid_is_awaited():
    driver = Driver(example("alpine-house"))
    assert kept(driver, "site", "another") == []
    driver.page.handle([{"type": "edit", "field": "site.altitude", "value": "900"}])
    assert kept(driver, "site") == []
    assert len(kept(driver, "site")) == 1
    driver.send(type="grid-expected")
    assert kept(driver, "site") == []
