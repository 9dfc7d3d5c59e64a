from dataclasses import replace

import pytest
from tests.web.driver import Driver

from carichi.project.entries import Entries
from carichi.project.file import dump_project, load_project
from carichi.project.load_cases import ActionKind, CombinationChoices, LoadCase
from carichi.project.model import Project
from carichi.project.sheets import Sheet, Sheets

WEIGHT = LoadCase("G1", ActionKind.G1, 100)


def page_with(kind, cases=(), unit="", name="", **values):
    sheets = Sheets(accidental=(Sheet(kind, name, Entries(values)),))
    combinations = CombinationChoices(cases, unit)
    return Driver(Project(sheets=sheets, combinations=combinations), "accidental")


def test_the_empty_section_starts_a_sheet_and_only_the_ntc_list_it():
    page = Driver(section="accidental")
    page.press("accidental.start.train")
    assert page.value("train.Fdx") == 4000
    for edition, is_listed in (("dm1996", False), ("dm1978", False), ("ntc2008", True)):
        page.edit("edition", edition)
        assert ('href="#accidental"' in page.html) == is_listed
        assert ("stay in the project" in page.text) != is_listed
    assert page.value("train.Fdx") == 4000


def test_a_tap_joins_the_accidental_combination_once():
    imposed = LoadCase("Q", ActionKind.A, 30)
    page = page_with("vehicle", (WEIGHT, imposed), " KN ")
    page.press("accidental.combine.Fdx")
    assert "“Vehicle impact, Fd,x = 500.0 kN” is now a load case" in page.text
    page.send(type="action", name="accidental.combine.Fdx")
    page.press("accidental.combine.Fdy")
    assert [case.effect for case in page.project.combinations.cases] == [100, 30, 500, 250]
    page.go("combinations")
    assert page.value("combine.accidental_max") == pytest.approx(100 + 0.3 * 30 + 500)


@pytest.mark.parametrize(
    ("cases", "unit", "effect", "unit_after"),
    [
        ((), "", 8, "kN/m²"),
        ((LoadCase(),), "", 8, "kN/m²"),
        ((WEIGHT,), "kN/mq", 8, "kN/mq"),
        ((WEIGHT,), "kN", "", "kN"),
        ((), "kN m", "", "kN m"),
        ((WEIGHT,), "", "", ""),
    ],
)
def test_units_are_never_mixed(cases, unit, effect, unit_after):
    page = page_with("explosion", cases, unit, pv=2)
    page.press("accidental.combine.pd")
    choices = page.project.combinations
    added = LoadCase("Explosion, pd = 8.00 kN/m²", ActionKind.ACCIDENTAL, effect)
    assert (choices.cases, choices.unit) == ((*cases, added), unit_after)
    assert ("with a blank effect" in page.text) == (effect == "")


def test_a_fire_has_no_effect_of_its_own_and_a_blank_force_cannot_be_added():
    page = page_with("fire-curve")
    page.press("accidental.combine.fire")
    assert page.project.combinations.cases == (LoadCase("Fire curves", ActionKind.ACCIDENTAL),)
    page = page_with("forklift")
    page.send(type="action", name="accidental.combine.F")
    assert not page.project.combinations.cases


def test_a_blank_effect_blanks_only_the_accidental_combination():
    page = page_with("fire-curve", (WEIGHT,))
    page.press("accidental.combine.fire")
    page.go("combinations")
    assert page.value("combine.accidental_max") is None
    assert page.value("combine.uls_max") == pytest.approx(130)


def test_the_project_stays_within_what_its_file_can_hold():
    page = page_with("train", (replace(WEIGHT, effect=""),) * 99, name="x" * 200)
    page.press("accidental.combine.Fdx")
    page.press("accidental.combine.Fdy")
    assert "more than 100 items" in page.text
    assert load_project(dump_project(page.project)) == page.project
