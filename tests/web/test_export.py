import base64
from dataclasses import replace

from tests.support.exports import mgt_blocks, s2k_tables
from tests.support.jobs import beam
from tests.web.driver import Driver

from carichi.project.seismic import SeismicChoices
from carichi_web.shell.examples import example


def downloaded(page, action="export.download"):
    page.commands.clear()
    page.press(action)
    while page.page.state.report_file:
        page.send(type="report-continue")
    return [
        (each.payload["name"], base64.b64decode(each.payload["content"]))
        for each in page.commands
        if each.name == "report-file"
    ]


def test_the_choices_reach_the_file():
    page = Driver(example("l-house"), "export")
    assert "never tried in the programs" in page.text
    assert "Check that in SLU_A1_QA_S1 the factor of G1 is 1.3." in page.text
    ((name, content),) = downloaded(page)
    assert name.endswith("-loads.s2k")
    assert "FUNCTION - RESPONSE SPECTRUM - USER" in s2k_tables(content)
    page.press("export.earthquake.static")
    page.press("decimal.comma")
    assert b"CaseName=MY   ScaleFactor=-0,3" in downloaded(page)[0][1]


def test_midas_has_a_button_for_its_spectra_only_if_it_has_them():
    page = Driver(example("l-house"), "export")
    page.press("export.to.midas")
    ((name, content),) = downloaded(page, "export.spectra")
    assert name.endswith("-spectra.mgt")
    assert "*SFUNCTION" in mgt_blocks(content)
    page.press("export.earthquake.static")
    assert "export.spectra" not in page.actions()


def test_what_is_lacking_is_shown_in_place_of_the_file():
    page = Driver(replace(example("l-house"), seismic=SeismicChoices()), "export")
    assert "Complete the earthquake, or choose to leave it out." in page.text
    assert not downloaded(page)
    page.press("export.earthquake.none")
    assert "The earthquake, and every combination that has it." in page.text
    assert downloaded(page)


def test_a_blank_in_one_member_is_told_and_gives_no_file():
    page = Driver(replace(example("l-house"), members=(beam(2, "lost"),)), "export")
    page.press("export.to.xlsx")
    assert not downloaded(page)
    assert "Nothing was exported. Beam 1: A type of floor must be chosen." in page.text


def test_the_table_of_factors_leads_here():
    assert 'class="button" href="#export"' in Driver(example("l-house"), "combinations").html
