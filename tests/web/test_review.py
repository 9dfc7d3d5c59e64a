"""Da verificare: the list, its count, and what a confirmation does."""

import re
from dataclasses import replace

import pytest
from tests.support.reports import Files, with_every_sheet
from tests.web.driver import Driver

from carichi.i18n import Language
from carichi.project.confirmations import Confirmation
from carichi.project.file import dump_project, load_project
from carichi.project.model import Project
from carichi.project.sheets import Sheet, Sheets
from carichi.project.site import Site
from carichi.structure.starting_points import STARTING_POINTS
from carichi_web.shell.examples import example

MILANO, BELLUNO = Site("F205"), Site("A757")


def started(key="house", site=MILANO):
    project = STARTING_POINTS[key].applied(Project(site=site), Language.EN)
    return replace(project, building=replace(project.building, length=12, width=9))


def lines(driver, verb="confirm"):
    prefix = f"review.{verb}."
    return [name.removeprefix(prefix) for name in driver.actions() if name.startswith(prefix)]


def count(driver):
    """None while it is not known."""
    rail = driver.rendering.regions["rail"]
    found = re.search(r'data-count="(\d+)"', rail)
    return None if "data-pending" in rail else int(found[1]) if found else 0


def counted(driver):
    while count(driver) is None:
        driver.page.handle([{"type": "review-count"}])
        driver.rendering = driver.page.render_count()
    return count(driver)


def statuses(project):
    return {key: value["status"] for key, value in Files(project).json()["values"].items()}


def test_a_new_project_has_nothing_to_check():
    driver = Driver(section="review")
    assert count(driver) == 0
    assert "Nothing to check" in driver.text


def test_the_list_is_that_of_the_report_and_has_each_assumption_once():
    driver = Driver(started(), "review")
    listed = lines(driver)
    assert len(set(listed)) == len(listed) == count(driver)
    assert listed == [doubt.key for doubt in Files(driver.project).report.review.doubts]
    assert {"pitch.20.0", "storey_height.3.0", "VN.50.0", "roughness.C"} <= set(listed)


def test_a_confirmed_value_is_the_designers_and_is_saved():
    driver = Driver(started(), "review")
    before = count(driver)
    assert statuses(driver.project)["wind.roughness"] == "unconfirmed"
    driver.press("review.confirm.roughness.C")
    assert count(driver) == before - 1
    assert lines(driver, "reopen") == ["roughness.C"]
    saved = load_project(dump_project(driver.project))
    assert saved.confirmed == (Confirmation("roughness", "C"),)
    assert statuses(saved)["wind.roughness"] == "user"
    driver.go("wind")
    assert 'data-doubt="roughness"' not in driver.html
    driver.go("review")
    driver.press("review.reopen.roughness.C")
    assert count(driver) == before
    assert driver.project.confirmed == ()


def test_a_confirmation_lapses_when_its_value_changes():
    driver = Driver(started(), "review")
    driver.press("review.confirm.roughness.C")
    on_the_coast = replace(driver.project, site=replace(MILANO, coast_km=1), edition="ntc2008")
    assert "roughness.D" in lines(Driver(on_the_coast, "review"))
    assert statuses(on_the_coast)["wind.roughness"] == "unconfirmed"


def test_what_was_confirmed_for_one_site_does_not_hold_at_another():
    driver = Driver(started(), "review")
    driver.press("review.confirm.roughness.C")
    driver.press("review.confirm.pitch.20.0")
    driver.send(type="position", latitude=46.14, longitude=12.21)
    assert "roughness.C" in lines(driver)
    assert lines(driver, "reopen") == ["pitch.20.0"]


def test_a_warning_that_only_tells_of_an_assumption_goes_with_it():
    driver = Driver(started(site=replace(MILANO, latitude=45.5, longitude=9.15)), "site")
    assert "that of the town hall" in driver.text
    driver.go("review")
    driver.press(next(x for x in driver.actions() if x.startswith("review.confirm.altitude")))
    driver.go("snow")
    assert "that of the town hall" not in driver.text
    assert "town hall of" not in " ".join(Files(driver.project).json()["warnings"])


@pytest.mark.parametrize("key", ["house", "shed", "canopy"])
def test_no_value_of_a_starting_point_is_the_users(key):
    found = statuses(started(key))
    defaults = ("building.storey_height_0", "building.structure", "building.VN", "snow.pitch")
    assert {found[key] for key in defaults if key in found} == {"unconfirmed"}
    assert "snow.pitch" in found


def test_a_starting_value_that_is_typed_is_the_users():
    driver = Driver(started(), "building")
    assert 'data-doubt="pitch"' in driver.html
    driver.edit("building.roof.pitch", "20")
    driver.edit("building.structure", "steel")
    driver.edit("building.structure", "concrete")
    found = statuses(driver.project)
    assert (found["snow.pitch"], found["building.structure"]) == ("user", "user")
    assert 'data-doubt="pitch"' not in driver.html


def test_a_keystroke_on_the_way_to_another_number_confirms_nothing():
    driver = Driver(started(), "building")
    driver.press("building.storeys.0.open")
    for text in ("", "3", "3.", "3.2"):
        driver.edit("building.storeys.0.height", text)
    assert driver.project.confirmed == ()


def test_each_sheet_has_its_own_starting_values():
    twins = Sheets(snow=(Sheet("drift"), Sheet("drift")))
    driver = Driver(Project(site=BELLUNO, sheets=twins), "review")
    second = [key for key in lines(driver) if key.startswith("snow.sheet2.")]
    for key in second:
        driver.press(f"review.confirm.{key}")
    first, settled = driver.project.sheets.snow
    assert (len(first.values), len(settled.values)) == (0, len(second))
    assert sum(key.startswith("snow.sheet") for key in lines(driver)) == len(second) > 0


def test_the_count_is_never_stale_and_no_edit_waits_for_it():
    driver = Driver(started(), "wind")
    assert count(driver) is None
    before = counted(driver)
    driver.edit("wind.roughness", "B")
    assert count(driver) is None
    driver.send(type="review-count")
    driver.edit("wind.roughness", "")
    driver.edit("wind.roughness", "D")
    assert counted(driver) == before - 1
    driver.go("snow")
    assert count(driver) == before - 1


@pytest.mark.parametrize(
    "project",
    [
        started(),
        pytest.param(started("canopy"), marks=pytest.mark.sweep),
        pytest.param(with_every_sheet(Project(site=BELLUNO)), marks=pytest.mark.sweep),
        pytest.param(replace(example("school"), confirmed=()), marks=pytest.mark.sweep),
    ],
)
def test_each_assumption_leads_to_where_it_is_shown(project):
    driver, lost = Driver(project, "review"), []
    state, actions = driver.page.state, dict(driver.page._view.form.actions)
    for doubt in Files(project).report.review.doubts:
        actions[f"review.go.{doubt.key}"]()
        sought = state.commands.pop().payload
        driver.go(sought["section"])
        if not doubt.source and f'data-doubt="{sought["name"]}"' not in driver.html:
            lost.append(doubt.key)
    assert lost == []


@pytest.mark.sweep
def test_every_line_can_be_confirmed():
    driver = Driver(with_every_sheet(started()), "review")
    actions = driver.page._view.form.actions
    assert count(driver) > 40
    for key in lines(driver):
        actions[f"review.confirm.{key}"]()
    driver.go("review")
    assert lines(driver) == []
    assert "unconfirmed" not in statuses(driver.project).values()
