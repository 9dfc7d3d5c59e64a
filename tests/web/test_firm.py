"""The firm's page, and the library in the other sections."""

import base64

import pytest
from tests.support.logos import LOGO
from tests.support.paths import ROOT
from tests.web.driver import Driver

from carichi.firm.file import dump_firm, firm_in, load_firm
from carichi.project.report import Letterhead, ReportChoices

SAMPLE = ROOT / "examples" / "firm.toml"
FROZEN = (ROOT / "tests" / "firm" / "samples" / "v1.carichi-firm.json").read_text("utf-8")


def of_site(section):
    driver = Driver(section=section)
    driver.send(type="firm-bundled", text=dump_firm(firm_in(SAMPLE)))
    return driver


def sent(driver, name):
    return [command.payload for command in driver.commands if command.name == name]


def upload(driver, kind, content):
    driver.send(type=kind, name="file", content=base64.b64encode(content).decode())


def own(driver):
    """As the browser was last asked to keep it."""
    return load_firm(sent(driver, "firm-store")[-1]["text"])


def test_a_new_project_has_the_defaults_and_is_stored_only_once_touched():
    driver = of_site("firm")
    driver.edit("firm.defaults.edition", "ntc2008")
    assert driver.project.edition == "ntc2008"
    driver.go("projects")
    driver.press("file.new")
    assert driver.project.report.letterhead.name == "Studio di esempio"
    assert not sent(driver, "store")
    driver.edit("name", "Job")
    project = driver.project
    driver.go("firm")
    driver.edit("firm.letterhead.name", "Another")
    assert (driver.project, len(sent(driver, "store"))) == (project, 1)
    driver.go("report")
    driver.press("report.of-firm")
    assert driver.project.report.letterhead.name == "Another"


def test_the_open_report_gives_its_choices_to_new_projects():
    driver = Driver(section="report")
    driver.edit("report.omitted.wind", "")
    driver.edit("report.letterhead.name", "A")
    driver.edit("report.client", "Only this job's")
    driver.go("firm")
    driver.press("firm.adopt")
    driver.send(type="report-logo", content=LOGO)
    assert driver.project.report.letterhead.logo is None
    driver.go("projects")
    driver.press("file.new")
    assert driver.project.report == ReportChoices(
        letterhead=Letterhead("A", logo=LOGO), omitted=("wind",)
    )


def test_a_stack_of_the_library_is_one_step_and_stays_as_it_was_copied():
    driver = Driver(section="floors")
    driver.send(type="firm-stored", text=FROZEN)
    driver.edit("stacks.new", "own:unnamed1")
    assert driver.value("floor.G2") == pytest.approx(0.23 + 11.5 * 0.08 + 0.09 + 0.40)
    before = driver.values()
    driver.go("firm")
    driver.press("firm.materials.0.open")
    assert "firm.materials.remove" not in driver.actions()
    driver.edit("firm.materials.0.weight", "20")
    assert own(driver).materials[0].weight == 20
    driver.go("floors")
    assert driver.values() == before
    driver.press("undo")
    assert not driver.project.stacks + driver.project.materials


def test_the_search_copies_a_material_and_a_list_copies_a_wall():
    driver = of_site("floors")
    driver.edit("stacks.new", "empty")
    driver.press("stacks.0.layers.0.open")
    driver.edit("stacks.0.layers.0.material", "porcellanato")
    driver.press("stacks.0.layers.0.material.confirm")
    assert driver.value("floor.G2") == 0.23
    driver.edit("stacks.0.layers.0.material", "porcellanato")
    assert driver.html.count('role="option"') == 1
    driver.edit("stacks.0.partition_wall", "site:tramezzo")
    assert driver.value("floor.G2") == pytest.approx(0.63)


def test_one_tap_keeps_a_stack_and_two_delete_it():
    driver = Driver(section="floors")
    driver.edit("stacks.new", "ready:balcony")
    driver.press("stacks.0.keep")
    driver.press("stacks.0.keep")
    assert [each.layers for each in own(driver).stacks] == [driver.project.stacks[0].layers]
    driver.go("firm")
    driver.press("firm.stacks.0.open")
    driver.press("firm.stacks.remove")
    assert own(driver).stacks
    driver.press("firm.stacks.remove.yes")
    assert not own(driver).stacks


def test_a_table_asks_what_it_leaves_open():
    driver = Driver(section="firm")
    upload(driver, "firm-table", b"Materiale;Peso\n<b>A;1.200\nB;x\nC;40")
    assert "Waiting for an answer: 2. Left out: 1" in driver.text
    assert "<b>" not in driver.html
    driver.edit("import.unit", "daN/m²")
    assert "Add only the ready rows" in driver.text
    assert not sent(driver, "firm-store")
    driver.edit("import.point", "thousands")
    assert "1200 daN/m² 12 kN/m²" in driver.text
    driver.press("import.add")
    assert [(each.name, each.weight) for each in own(driver).materials] == [
        ("<b>A", 12),
        ("C", 0.4),
    ]
    upload(driver, "firm-table", b"Materiale;kN/m2\nC;0,5")
    assert "It replaces 0.4 kN/m²" in driver.text


def test_a_long_library_is_searched_and_a_full_one_refuses():
    driver = Driver(section="firm")
    for count in (501, 500):
        rows = "".join(f"M-{n};18\n" for n in range(count))
        upload(driver, "firm-table", f"Materiale;kN/m3\n{rows}".encode())
        driver.press("import.add")
        assert ("more than 500" in driver.text) == (count > 500)
    assert "30 of 500" in driver.text
    driver.edit("firm.query", "m-499")
    assert "firm.materials.499.open" in driver.actions()


def test_an_export_opens_elsewhere_even_half_typed():
    driver = Driver(section="firm")
    upload(driver, "firm-file", SAMPLE.read_bytes().replace(b"# logo", b"logo"))
    assert "except the logo" in driver.text
    driver.press("firm.materials.add")
    driver.press("firm.export")
    (download,) = sent(driver, "download")
    assert download["name"] == "Studio-di-esempio.carichi-firm.json"
    other = Driver(section="firm")
    upload(other, "firm-file", download["text"].encode())
    assert (len(own(other).materials), own(other).defaults) == (4, own(driver).defaults)


def test_a_record_that_cannot_be_read_is_not_written_over():
    driver = Driver(section="firm")
    newer = '{"format": "carichi-firm", "version": 2}'
    driver.send(type="firm-stored", text=newer)
    assert "newer Carichi" in driver.text
    driver.edit("firm.letterhead.name", "A")
    assert "could not be stored" in driver.text
    driver.press("firm.rescue")
    assert (sent(driver, "download")[0]["text"], sent(driver, "firm-store")) == (newer, [])
    driver.press("firm.discard")
    assert own(driver).letterhead.name == "A"
