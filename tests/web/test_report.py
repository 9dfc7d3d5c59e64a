import base64
import json
import re

import pytest
from tests.support.logos import LOGO
from tests.web.driver import Driver

from carichi_web.sections.report import handlers as reporting
from carichi_web.shell.examples import example


@pytest.fixture
def driver(monkeypatch):
    for name in ("_FILE_TURN_SECONDS", "_PREVIEW_TURN_SECONDS"):
        monkeypatch.setattr(reporting, name, 0)
    return Driver(example("alpine-house"), "report")


def finished(driver):
    """Answers as the page's script does, and gives what Python then hands over."""
    handed = {}
    while driver.commands:
        command = driver.commands.pop(0)
        handed[command.name] = command.payload
        if command.name == "report-continue":
            driver.send(type="report-continue")
    return handed


def preview(driver):
    driver.send(type="report-preview")
    shown = finished(driver)["report-shown"]
    assert f'data-stamp="{shown["stamp"]}"' in driver.html
    return shown["html"]


def test_the_preview_follows_the_choices(driver):
    assert "Snow load" in preview(driver)
    driver.edit("report.language", "it")
    driver.edit("report.client", "Bianchi")
    driver.edit("report.omitted.wind", "")
    html = preview(driver)
    assert "Azione della neve" in html
    assert "Bianchi" in html
    assert 'data-chapter="wind"' not in html
    assert "Title block" in driver.text


def test_the_parts_of_a_printed_chapter_can_be_left_out(driver):
    assert "The comune and its surroundings" in preview(driver)
    driver.edit("report.omitted.site.map", "")
    assert "The comune and its surroundings" not in preview(driver)
    assert "report.omitted.wind.local" in driver.html
    driver.edit("report.omitted.wind", "")
    assert "report.omitted.wind.local" not in driver.html


def test_each_chapter_keeps_its_own_note(driver):
    for chapter, text in (
        ("snow", "Deep\nsnow"),
        ("wind", "Gusts"),
        ("site", "Steep"),
        ("wind", ""),
    ):
        driver.edit("report.noted", chapter)
        driver.edit(f"report.note.{chapter}", text)
    notes = {note.chapter: note.text for note in driver.project.report.notes}
    assert notes == {"snow": "Deep\nsnow", "site": "Steep"}


def test_a_file_shows_its_progress_and_is_of_the_project_at_the_tap(driver):
    driver.edit("name", "Baita")
    driver.press("report.json")
    assert '<progress id="report-progress" max="100" value="0"' in driver.html
    for _turn in range(10):
        driver.commands.clear()
        driver.send(type="report-continue")
    assert 0 < int(re.search(r'id="report-progress" max="100" value="(\d+)"', driver.html)[1]) < 100
    driver.edit("edition", "dm1996")
    driver.go("snow")
    file = finished(driver)["report-file"]
    assert file["name"] == "Baita-report.json"
    assert json.loads(base64.b64decode(file["content"]))["edition"] == "ntc2018"
    driver.go("report")
    assert "<progress" not in driver.html


def test_leaving_the_section_ends_the_preview(driver):
    driver.send(type="report-preview")
    driver.go("snow")
    assert "report-shown" not in finished(driver)


def test_an_edit_ends_the_preview_that_it_outdates(driver):
    driver.send(type="report-preview")
    driver.edit("report.client", "Bianchi")
    commands = finished(driver)
    assert "report-outdated" in commands
    assert "report-shown" not in commands


def test_a_logo_is_kept_removed_or_refused(driver):
    driver.send(type="report-logo", content=str(LOGO))
    assert LOGO in preview(driver)
    driver.send(type="report-logo", content="")
    assert "could not be read as a picture" in driver.text
    assert driver.project.report.letterhead.logo == LOGO
    driver.press("report.no-logo")
    assert driver.project.report.letterhead.logo is None
