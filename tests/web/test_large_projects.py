"""A project at every limit opens and answers, and what is done unasked stays small."""

from dataclasses import replace

import pytest
from tests.support.crowded import HOUSE, crowded
from tests.support.paths import ROOT
from tests.support.reports import Files
from tests.web.driver import Driver

from carichi.actions.common import sheet_loads
from carichi.existing.states import three_states
from carichi.project.existing import Existing
from carichi.project.file import dump_project, load_project
from carichi.project.lists import list_limits
from carichi.project.members import Member, Share
from carichi.project.model import Project
from carichi.structure.size import is_large
from carichi.structure.takedown import budget
from carichi_web.sections import SECTIONS

# Three storeys and two floors each: six are carried by every column.
COLUMNS = replace(HOUSE, members=(Member(shares=(Share(None, 10.0), Share(None, 5.0))),) * 3)


@pytest.fixture(scope="module")
def largest():
    return load_project(dump_project(crowded()))


def test_the_largest_project_has_every_list_full(largest):
    limits = list_limits(Project)
    assert {name: len(getattr(largest, name)) for name in limits} == limits
    assert len(largest.building.storeys) == 100


def test_the_largest_project_takes_an_edit_and_starts_no_long_work(largest):
    driver = Driver(largest, "floors")
    # Twenty layers of 1 cm at 10 kN/m³.
    assert driver.value("floor.G1") == pytest.approx(2)
    driver.press("stacks.0.layers.0.open")
    driver.edit("stacks.0.layers.0.thickness", "11")
    assert driver.value("floor.G1") == pytest.approx(3)
    driver.go("report")
    driver.send(type="review-count")
    assert driver.page.state.review is None
    assert "data-pending" not in driver.html
    assert "report-desk" not in driver.html
    driver.press("report.previewed")
    assert "report-desk" in driver.html


@pytest.mark.sweep
def test_every_section_answers_at_the_limits_with_one_working_of_each_sheet(monkeypatch):
    """With few layers and parts of a level, whose work only grows in proportion."""
    laid, worked = sheet_loads._laid, []
    monkeypatch.setattr(sheet_loads, "_laid", lambda *given: worked.append(0) or laid(*given))
    monkeypatch.setattr(budget, "MAX_CARRIED", 300)
    driver = Driver(crowded(layers=2, each=1))
    for section in SECTIONS:
        driver.go(section)
        assert f'data-section="{section}"' in driver.html
        assert len(driver.html) < 3e6
    # Not once for each of 200 members or floors: a few times for each of 280 sheets.
    assert 0 < len(worked) < 4 * 280


def test_no_example_is_large():
    examples = [load_project(each.read_bytes()) for each in ROOT.glob("examples/*.carichi.json")]
    assert [*map(is_large, examples)] == [False] * 7


def test_a_report_of_100_storeys_works_out_3000_floors_of_members():
    tall = replace(crowded(layers=1, each=1, sheets=0), members=(Member(shares=(Share(),)),) * 200)
    assert budget.members_at_once(tall) == 30


def test_members_beyond_the_limit_are_named_and_still_answer_alone(monkeypatch):
    monkeypatch.setattr(budget, "MAX_CARRIED", 12)
    report = Files(COLUMNS).json()
    assert "takedown.member2.N_uls" in report["values"]
    assert "takedown.member3.N_uls" not in report["values"]
    assert "12" in report["missing"]["takedown"][0]
    assert [row.is_blank for row in three_states(COLUMNS).members] == [False, False, True]
    driver = Driver(COLUMNS, "takedown")
    driver.press("members.2.open")
    # Two floors with 2 kN/m² on 15 m².
    assert driver.value("takedown.A_0") == pytest.approx(60)


def test_a_plan_beyond_the_limit_keeps_its_totals_and_says_what_is_lacking(monkeypatch):
    assert budget.bays_in_all(HOUSE) == 4 * 2 * 3
    monkeypatch.setattr(budget, "MAX_BAYS_IN_ALL", 23)
    *lower, upper = HOUSE.building.storeys
    raised = replace(HOUSE.building, storeys=(*lower, replace(upper, is_new=True)))
    project = replace(HOUSE, building=raised, existing=Existing(design_year=2010))
    report = Files(project).json()
    assert {"takedown", "comparison"} <= report["missing"].keys()
    assert not [key for key in report["values"] if "B2" in key]
    assert any(key.endswith(".foundation_uls") for key in report["values"])
    driver = Driver(project, "plan")
    driver.press("plan.tool.look")
    driver.press("plan.tap.B2")
    assert driver.value("takedown.G1_0") == pytest.approx(369.9)
