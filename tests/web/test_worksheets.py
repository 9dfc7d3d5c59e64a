"""Whatever is typed in a sheet of any edition, it is worked, drawn and shown."""

import math
import random
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from tests.web.driver import Driver

from carichi.actions.common.worksheet import work
from carichi.editions import EDITIONS
from carichi.errors import InputError
from carichi.i18n import Language
from carichi.project.entries import Entries
from carichi.project.inputs import Answer
from carichi.project.model import Project
from carichi.project.sheets import Sheet, Sheets, Subject
from carichi.project.site import Site
from carichi.trace import Step
from carichi.trace.exhibits import Chart, Drawing
from carichi.trace.question import Asking
from carichi_web.sections.shared.sheets import with_sheets
from carichi_web.widgets.view import View

MILAN = Site(comune="F205")
RUBBISH = ("", "abc", "<b>", "1e400", "nan", -1, 0, 1e12, -1e12, 1e-300)
ROUNDS = 60

every_worksheet = pytest.mark.parametrize(
    ("edition", "worksheet"),
    [
        pytest.param(edition, worksheet, id=f"{key}-{worksheet.subject}-{worksheet.key}")
        for key, edition in EDITIONS.items()
        for worksheet in edition.worksheets
    ],
)


def entry_for(result, rng, rubbish):
    if rng.random() < rubbish:
        return rng.choice(RUBBISH)
    if not isinstance(result, Step):
        return str(rng.choice(result.question.options or [*Answer]))
    limits = result.quantity.limits
    near = (result.content or 1) * 3 ** rng.uniform(-1, 1)
    near = min(max(near, limits.low), limits.high)
    number = rng.choice([near] * 5 + [limits.low, limits.high])
    return round(number) if limits.whole else number


def projects(edition, worksheet, rounds):
    """Each answers anew some of the questions that the one before raised."""
    rng = random.Random(f"{edition.key} {worksheet.key}")
    values, assumed = {}, {}
    for turn in range(rounds):
        sheet = Sheet(worksheet.key, "", Entries(values))
        project = Project(
            edition=edition.key,
            site=Site() if turn % 10 == 9 else MILAN,
            sheets=Sheets(**{worksheet.subject: (sheet,)}),
            assumptions=Entries(assumed),
        )
        worked = work(edition, project, worksheet.subject, sheet)
        yield project, worked
        for result in worked.calculation:
            if result.question:
                key = result.question.key
                entries = assumed if key.startswith(f"{edition.key}-") else values
                entries.pop(key, None)
                if result.question.asking is not Asking.OVERRIDE or rng.random() < 0.3:
                    entries[key] = entry_for(result, rng, 0.2 * (turn % 2))


@every_worksheet
@pytest.mark.sweep
def test_any_entries_are_survived(edition, worksheet):
    for _project, worked in projects(edition, worksheet, ROUNDS):
        calculation = worked.calculation
        assert calculation.as_text(Language.IT)
        assert worked.answers
        for result in (*calculation, *worked.answers):
            if result.error:
                assert result.error.message in calculation.needs
            elif isinstance(result, Step):
                assert math.isfinite(result.value), result.key
        for exhibit in worked.exhibits:
            if isinstance(exhibit, Chart):
                points = [point for series in exhibit.series for point in series.points]
                assert all(math.isfinite(x + y) for x, y in points)
            elif isinstance(exhibit, Drawing):
                try:
                    ElementTree.fromstring(exhibit.draw(Language.IT))
                except InputError:
                    assert calculation.needs


@every_worksheet
def test_a_key_names_one_result(edition, worksheet):
    for _project, worked in projects(edition, worksheet, 10):
        calculation = worked.calculation
        assert all(calculation[result.key] == result for result in calculation)


@every_worksheet
def test_every_question_has_its_field(edition, worksheet):
    state, subject = Driver().page.state, worksheet.subject
    for project, worked in projects(edition, worksheet, 4):
        state.open(project)
        state.picks[f"sheets.{subject}"] = "0"
        html = with_sheets(View(state), subject, [])
        keys = [result.question.key for result in worked.calculation if result.question]
        assert keys
        for key in keys:
            is_assumed = key.startswith(f"{edition.key}-")
            owner = "assumptions" if is_assumed else f"sheets.{subject}.0.values"
            assert html.count(f'data-field="{owner}.{key}"') == 1
        assert all(f'data-key="{worksheet.key}.{each.key}"' in html for each in worked.answers)
        assert "<b>" not in html


def wind_page(kind):
    page = Driver(Project(site=MILAN), "wind")
    page.edit("sheets.wind.new", kind)
    return page


def test_a_sheet_is_added_edited_and_removed():
    page = wind_page("girder")
    force = page.value("girder.force")
    page.edit("sheets.wind.0.values.length", "40")
    assert page.value("girder.force") == pytest.approx(2 * force)
    page.edit("sheets.wind.0.values.length", "")
    assert page.value("girder.force") is None
    page.press("sheets.wind.0.remove")
    assert not page.project.sheets.wind
    assert page.value("wind.qp") > 0


def test_a_field_with_no_default_is_not_marked_until_it_is_wrong():
    page = wind_page("dome")
    assert 'aria-invalid="true"' not in page.html
    page.edit("sheets.wind.0.values.cpe_A", "much")
    assert 'aria-invalid="true"' in page.html


def test_a_sheet_that_the_edition_lacks_is_kept_and_told_of():
    page = wind_page("dome")
    page.page.state.open(replace(page.project, edition="dm1978"))
    page.go("wind")
    assert "has no rule for: 1" in page.text
    assert page.project.sheets.of(Subject.WIND) == (Sheet("dome"),)
