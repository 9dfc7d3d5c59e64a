import base64
import json
import re
from dataclasses import replace
from html import unescape

import pytest
from tests.support.logos import LOGO
from tests.support.photos import ALBUM, NOTED, TALL, WIDE, archive, camera_jpeg, digest, job_files
from tests.support.reports import choosing
from tests.web.driver import Driver

from carichi.editions import edition_named
from carichi.project.file import dump_project, load_project, unpack
from carichi.project.members import Member
from carichi.project.notes import Photo, SiteNote, Spot
from carichi.project.report import Letterhead
from carichi.structure import noted

HOUSE = replace(NOTED, site_notes=(), members=(Member("First"), Member("Second")))


def sent(driver, name):
    return [each.payload for each in driver.commands if each.name == name]


def photograph(driver, content=WIDE):
    slot = json.loads(unescape(re.search('data-note="([^"]+)"', driver.html)[1]))
    driver.send(type="photo", note=slot, name="a.jpg", content=base64.b64encode(content).decode())


def subjects(driver):
    edition, project = edition_named("ntc2018"), driver.project
    return [str(each.title) for each in noted.subjects(edition, project)]


@pytest.mark.parametrize(
    ("section", "taps", "field", "subject"),
    [
        ("site", [], "note-site", "Site"),
        ("floors", ["stacks.1.open"], "note-floor-S2", str(HOUSE.stacks[1].title)),
        ("building", ["building.storeys.3.open"], "note-level-top", "Roof"),
        ("takedown", ["members.1.open"], "note-member-1", "Second"),
        ("plan", ["plan.tap.B2"], "note-plan-B2-1", "Column B2"),
        ("plan", ["plan.tap.B1y"], "note-plan-B1y-1", "Beam B1-B2, Storey 1"),
    ],
)
def test_a_note_is_written_beside_its_subject(section, taps, field, subject):
    driver = Driver(HOUSE, section)
    for action in taps:
        driver.press(action)
    numbers = driver.values()
    driver.edit(field, "</textarea><b>")
    photograph(driver, camera_jpeg())
    driver.edit("site_notes.0.photos.0.caption", "A crack")
    (note,) = load_project(sent(driver, "store")[-1]["text"]).site_notes
    assert (note.text, note.photos) == ("</textarea><b>", (Photo(digest(WIDE), "A crack"),))
    assert (subjects(driver), driver.values()) == ([subject], numbers)
    assert "</textarea><b>" not in driver.html
    driver.edit(field, "")
    driver.press(f"{field}.0.remove")
    assert driver.project == HOUSE


def test_a_column_has_its_note_at_every_level():
    driver = Driver(NOTED, "plan")
    driver.press("plan.level.3")
    driver.press("plan.tap.B2")
    assert "Cracked" in driver.text
    driver.press("plan.tap.A1")
    assert "Cracked" not in driver.text


def test_notes_follow_their_storey_and_outlive_it():
    storeys = tuple(
        replace(x, name=name) for x, name in zip(HOUSE.building.storeys, "ABC", strict=True)
    )
    notes = (
        *(SiteNote(Spot.LEVEL, level=str(n), text="ABC"[n]) for n in range(3)),
        SiteNote(Spot.LEVEL, level="top", text="R"),
    )
    project = replace(HOUSE, building=replace(HOUSE.building, storeys=storeys), site_notes=notes)
    driver = Driver(project, "building")
    driver.press("building.storeys.1.open")
    for action in ("building.storeys.up", "building.storeys.copy", "building.storeys.down"):
        driver.press(action)
        assert subjects(driver) == ["A", "B", "C", "Roof"]
    for _storey in "AC":
        driver.press("building.storeys.0.open")
        driver.press("building.storeys.0.remove")
    gone = "A level that is no longer in the project"
    assert subjects(driver) == [gone, "B", gone, "Roof"]
    driver.go("site")
    driver.edit("note-level-x", "Still here")
    assert [note.text for note in driver.project.site_notes] == ["A", "B", "Still here", "R"]
    for _step in range(6):
        driver.press("undo")
    assert driver.project == project


def test_a_new_floor_or_member_does_not_inherit_the_note_of_a_deleted_one():
    last = len(HOUSE.stacks) - 1
    notes = (SiteNote(Spot.MEMBER, "0", text="a"), SiteNote(Spot.MEMBER, "1", text="b"))
    notes += (SiteNote(Spot.FLOOR, f"S{last + 2}", text="c"),)
    driver = Driver(replace(HOUSE, site_notes=notes), "takedown")
    driver.press("members.0.remove")
    driver.edit("members.new", "column")
    driver.go("floors")
    driver.edit("stacks.new", "empty")
    assert ["no longer" in each for each in subjects(driver)] == [True, False, True]
    assert subjects(driver)[1] == "Second"


def test_an_edit_carries_no_photo():
    driver = Driver(HOUSE, "floors")
    photograph(driver)
    encoded = base64.b64encode(WIDE).decode()
    assert sent(driver, "photos-keep") == [{"photos": {digest(WIDE): encoded}}]
    driver.commands.clear()
    driver.edit("stacks.0.name", "Another name")
    for held in (driver.html, repr(driver.commands), repr(driver.page.state)):
        assert encoded not in held
        assert "JFIF" not in held


def test_the_limits_refuse_and_lose_nothing():
    full = SiteNote(photos=(Photo(digest(TALL)),) * 100)
    others = (SiteNote(Spot.MEMBER, "0", text="x"),) * 99
    project = replace(HOUSE, site_notes=(full, *others))
    driver = Driver(project)
    photograph(driver)
    assert "at most 100 notes and 100 photos" in driver.text
    driver.go("floors")
    driver.edit("note-floor-S1", "One too many")
    assert "at most 100 notes and 100 photos" in driver.text
    assert (driver.project, sent(driver, "photos-keep")) == (project, [])


def test_a_link_leaves_out_photos_and_logo_and_says_so():
    driver = Driver(choosing(NOTED, letterhead=Letterhead("Firm", logo=LOGO)), "projects")
    driver.press("file.link")
    (link,) = sent(driver, "link")
    notes = tuple(replace(note, photos=()) for note in NOTED.site_notes)
    light = choosing(replace(NOTED, site_notes=notes), letterhead=Letterhead("Firm"))
    assert unpack(link["fragment"].removeprefix("project=")) == light
    driver.send(type="link-made", address="", copied=True, omits=link["omits"])
    assert "leaves out the photos and the logo" in driver.text


def test_a_file_that_lacks_a_photo_opens_and_says_so():
    driver, content = Driver(), archive(job_files(album={digest(WIDE): WIDE}))
    driver.send(
        type="file", name="a.zip", content=base64.b64encode(content).decode(), is_archive=True
    )
    assert driver.project == NOTED
    assert "the file does not have: 1." in driver.text
    driver.send(type="file", name="b.zip", content=None, is_archive=True)
    assert "cannot exceed 64 MB" in driver.text


def test_a_report_waits_for_the_photos_and_names_one_that_is_damaged():
    driver = Driver(NOTED, "report")
    driver.press("report.json")
    (asked,) = sent(driver, "photos-send")
    assert asked["digests"] == list(ALBUM)
    photos = dict.fromkeys(ALBUM, base64.b64encode(WIDE).decode())
    driver.send(type="album", ticket=asked["ticket"], photos=photos)
    while driver.page.state.report_file:
        driver.send(type="report-continue")
    report = json.loads(base64.b64decode(sent(driver, "report-file")[0]["content"]))
    assert [len(note["photos"]) for note in report["site_notes"]] == [0, 1, 1]
    assert len(report["missing"]["visit"]) == 1


def test_news_from_another_tab_neither_drops_an_edit_nor_reopens_a_project():
    driver = Driver(HOUSE, "projects")
    theirs = {"type": "stored", "revision": "", "text": dump_project(NOTED), "follows": True}
    driver.send(**theirs, id="left a moment ago")
    assert driver.project == HOUSE
    mine = {"type": "edit", "field": "name", "value": "Mine"}
    driver.page.handle([mine, {**theirs, "id": driver.page.state.project_id}])
    store, opened = driver.page.take_commands()
    assert (store.payload["name"], opened.name) == ("Mine", "opened")


@pytest.mark.parametrize(
    ("keeping", "words"),
    [("safari", "after 7 days"), ("home-screen", "made in Safari"), ("at-will", "short of space")],
)
def test_the_list_says_when_the_browser_may_erase_it(keeping, words):
    driver = Driver(section="projects")
    line = {"id": "a", "name": "A", "place": "", "modified": "", "filed": "", "has_changed": True}
    driver.send(type="library", projects=[line], failed=False, keeping=keeping)
    assert words in driver.text
    assert "in no file: 1." in driver.text
