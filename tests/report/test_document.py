"""What a report holds, and what the user's choices do to it."""

import random
import re
from dataclasses import replace

import pytest
from tests.project.test_file import anything
from tests.support.reports import Files, choosing, html_text, with_every_sheet

from carichi.editions import EDITIONS
from carichi.project.model import Project
from carichi.project.report import Depth, Note, Prose, ReportUnit
from carichi.project.sheets import Sheet, Sheets
from carichi.project.site import Site, SnowZone
from carichi.report.chapters import CHAPTERS
from carichi.report.document.report import fingerprint
from carichi.report.formats import Format, making
from carichi_web.shell.examples import example

SCHOOL = example("school")
# 0.51 · (1 + (481 / 481)²) = 1.02 kN/m² on the ground, by § 3.4.2.
HILL = Project(site=Site(altitude=481, snow_zone=SnowZone.III))


def only(project, *keys):
    return choosing(project, omitted=tuple(key for key in CHAPTERS if key not in keys))


def chapter(html, key):
    return html_text(re.search(f'<section data-chapter="{key}">.*?</section>', html, re.DOTALL)[0])


def keys(project):
    return re.findall('<section data-chapter="([^"]+)"', Files(project).html())


def test_a_step_has_its_formula_substitution_result_and_clause():
    row = re.findall(r'<tr data-key="snow.qsk".*', Files(HILL, "it").html())[-1]
    assert html_text(row).replace(" ", "") == (
        "Caricodellanevealsuoloqsk=0,51·(1+(as481)2)=0,51·(1+(481481)2)=1,02kN/m²§3.4.2"
    )


def test_chapters_appear_where_they_are_used():
    assert {"takedown", "comparison", "accidental"}.isdisjoint(keys(Project()))
    assert "takedown" in keys(SCHOOL)
    assert "comparison" in keys(example("flats-1980"))


def test_chapters_are_chosen_and_numbered_anew_but_the_review_stays():
    html = Files(
        choosing(only(SCHOOL, "snow"), omitted=(*CHAPTERS.keys() - {"snow"}, "review"))
    ).html()
    assert chapter(html, "snow").startswith("1 Snow load")
    assert chapter(html, "review").startswith("2 Warnings and values to be checked")


def test_a_full_report_is_the_relazione_and_then_an_appendix():
    full, summary = (Files(choosing(SCHOOL, depth=depth)) for depth in Depth)
    relazione, appendix, _rest = full.html().partition('<section data-chapter="appendix">')
    assert appendix
    assert relazione.partition("</nav>")[2] in summary.html()
    assert 'data-key="snow.qsk"' in summary.html()
    assert 'data-key="floors.S1.frequent_max"' in full.html()
    assert 'data-key="floors.S1.frequent_max"' not in summary.html()
    assert summary.report.review == full.report.review
    assert summary.json()["values"] == full.json()["values"]


def test_dan_stand_beside_kn_and_kgf_under_1978():
    assert "1.02 kN/m² = 102 daN/m²" in chapter(
        Files(choosing(HILL, unit=ReportUnit.DAN)).html(), "snow"
    )
    assert "daN" not in Files(HILL).html()
    assert "kgf/m²" in chapter(Files(replace(SCHOOL, edition="dm1978")).html(), "snow")


def test_a_note_follows_the_opening_of_its_chapter():
    noted = choosing(HILL, notes=(Note("snow", Prose("First.\n\nSecond.")),))
    html = Files(noted).html()
    assert "of the roof. First. Second. Snow zone" in chapter(html, "snow")
    assert html.count("Second.") == 1


def test_a_note_does_not_part_a_list_from_its_opening():
    html = Files(choosing(HILL, notes=(Note("codes", Prose("Mine.")),))).html()
    assert "It applies: D.M. 17/01/2018" in chapter(html, "codes")
    assert "Mine." in chapter(html, "codes")


def test_an_incomplete_chapter_says_what_is_missing():
    files = Files(Project())
    assert "Incomplete. The site is not given." in chapter(files.html(), "snow")
    assert "Snow load (incomplete)" in html_text(files.html())
    assert files.json()["missing"]["snow"] == ["The site is not given."]
    assert "snow.qsk" not in files.json()["values"]
    assert "Incomplete" not in chapter(Files(HILL).html(), "snow")


def test_a_bad_input_leaves_no_number_that_depends_on_it():
    files = Files(replace(HILL, site=replace(HILL.site, altitude="high")))
    assert "“high” is not a number" in chapter(files.html(), "snow")
    assert 'data-key="snow.qs"' not in files.html()


def test_the_review_lists_an_override_with_what_it_replaces_and_its_warning():
    html = Files(only(replace(HILL, snow=replace(HILL.snow, qsk=0.9)), "snow")).html()
    review = chapter(html, "review")
    assert "0.90 kN/m² 1.02 kN/m² § 3.4.2 Snow" in review
    assert re.search(r"1\. [^.]*below the code's minimum", review)
    assert "no. 1 of section 2.1" in chapter(html, "snow")


def test_a_value_is_listed_once_however_often_it_is_used():
    blocks = [
        each
        for each in Files(SCHOOL).report.review.unconfirmed
        if str(each.result.quantity.label) == "Unit weight, Isolante"
    ]
    assert [len(each.places) for each in blocks] == [2]


def test_the_doubts_of_a_chapter_left_out_stay_if_another_rests_on_it():
    assert "Isolante" in chapter(Files(only(SCHOOL, "takedown")).html(), "review")
    assert "Isolante" not in chapter(Files(only(SCHOOL, "snow")).html(), "review")


def test_the_comparison_lists_what_was_entered_for_the_other_editions():
    flats = replace(example("flats-1980"), edition="ntc2018")
    review = chapter(Files(only(flats, "comparison")).html(), "review")
    assert "Wind zone, D.M. 1978" in review.partition("To be checked")[0]


def test_a_sheet_does_not_repeat_the_steps_of_its_chapter_but_the_json_has_them():
    files = Files(choosing(with_every_sheet(SCHOOL), depth=Depth.FULL))
    assert 'data-key="wind.sheet1.vb0"' not in files.html()
    assert "Calculation, less the steps already shown" in files.html()
    assert files.json()["values"]["wind.sheet1.vb0"]["value"] == 27


def test_a_sheet_that_the_edition_cannot_work_is_not_dropped_in_silence():
    files = Files(replace(HILL, sheets=Sheets(snow=(Sheet("of-another-edition"),))))
    assert any("has no rule for them: 1" in text for text in files.json()["warnings"])


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_worksheet_gets_a_section(edition):
    html = Files(with_every_sheet(replace(SCHOOL, edition=edition))).html()
    headings = [html_text(each).partition(" ")[2] for each in re.findall("<h3.*?</h3>", html)]
    assert {str(kind.title) for kind in EDITIONS[edition].worksheets} <= set(headings)


def test_the_fingerprint_follows_the_inputs_alone():
    same = replace(choosing(HILL, client="Rossi", depth=Depth.SUMMARY), name="Villa")
    others = [
        replace(HILL, edition="ntc2008"),
        replace(HILL, site=replace(HILL.site, altitude=482)),
    ]
    assert fingerprint(same) == fingerprint(HILL)
    assert len({fingerprint(each) for each in (HILL, *others)}) == 3
    assert fingerprint(HILL) in Files(HILL).html()


def test_the_title_block_has_the_lines_that_are_filled_in():
    block = dict(
        Files(choosing(SCHOOL, client="Comune", address="Via Roma 1")).report.title_block()
    )
    assert block == {
        "Client": "Comune",
        "Site": "Via Roma 1, L'Aquila (AQ)",
        "Code applied": "NTC 2018 – D.M. 17/01/2018",
        "Date": "09/03/2026",
    }


@pytest.mark.parametrize("format", Format)
def test_progress_only_grows(format):
    shares = list(making(Files(HILL).report, format))
    assert len(shares) > 5
    assert shares == sorted(shares)
    assert 0 < shares[0] < shares[-1] < 1


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.sweep
def test_any_project_gives_files_that_open(edition):
    rng = random.Random(edition)
    for _ in range(2):
        project = replace(anything(Project, rng), edition=edition)
        if rng.random() < 0.5:
            project = with_every_sheet(replace(project, site=SCHOOL.site))
        files = Files(project, rng.choice(["it", "en"]))
        assert not re.search(r"\b(nan|inf|None)\b", html_text(files.html()))
        assert files.json()["edition"] == edition
        assert files.docx().paragraphs
        assert files.xlsx().sheetnames
