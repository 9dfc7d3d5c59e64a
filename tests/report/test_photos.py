import base64
import io
import json
import zipfile
from dataclasses import replace

import pytest
from tests.support.photos import ALBUM, NOTED, TALL, WIDE, archive, job_files
from tests.support.reports import Files, cells, html_text, word_text

from carichi.cli import main
from carichi.report.document.report import fingerprint

WORDS = ("Screed of 8 cm <b>&", "=1+1 [[as typed]]", "The hole <i>", "Column B2", "On a slope")


@pytest.fixture(scope="module")
def files():
    return Files(NOTED, album=ALBUM)


def media(content):
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        return sorted(package.read(name) for name in package.namelist() if "/media/" in name)


def test_html_has_the_notes_and_the_numbered_photos(files):
    html = files.html()
    assert all(words in html_text(html) for words in (*WORDS, "Photo 3 – Its foot"))
    assert f"Photo 2 – {NOTED.stacks[0].title}" in html_text(html)
    assert [html.count(base64.b64encode(each).decode()) for each in (WIDE, TALL)] == [2, 1]


def test_word_has_them_in_proportion_and_each_file_once(files):
    document = files.docx()
    assert all(words in word_text(document.element) for words in WORDS)
    shapes = [each for each in document.inline_shapes if each.type.name == "PICTURE"]
    assert [each.width / each.height for each in shapes] == pytest.approx([4 / 3, 1 / 2, 4 / 3])
    assert media(files.content("docx")) == sorted(ALBUM.values())


def test_the_workbook_has_them_as_text_and_pictures(files):
    assert set(WORDS) <= {cell.value for cell in cells(files.xlsx()) if cell.data_type == "s"}
    assert media(files.content("xlsx")) == sorted(ALBUM.values())


def test_the_command_reads_a_job_with_photos(tmp_path):
    job, output = tmp_path / "job.carichi.zip", tmp_path / "report.json"
    job.write_bytes(archive(job_files()))
    assert main(["report", str(job), "-o", str(output), "--lang", "en"]) == 0
    site, floor, column = json.loads(output.read_bytes())["site_notes"]
    assert site == {"about": "Site", "text": "On a slope", "photos": []}
    assert [base64.b64decode(each["jpeg"]) for each in floor["photos"]] == [WIDE, TALL]
    assert (column["about"], column["photos"][0]["caption"]) == ("Column B2", "Its foot")


def test_a_photo_that_is_not_at_hand_is_named():
    files, missing = Files(NOTED), "The photo “Its foot” did not come with the project."
    assert missing in files.json()["missing"]["visit"]
    assert missing in html_text(files.html())


def test_notes_outlive_what_they_are_about():
    bare = replace(NOTED, stacks=(), building=replace(NOTED.building, plan=None))
    assert [note["about"] for note in Files(bare, album=ALBUM).json()["site_notes"]] == [
        "Site",
        "A floor that is no longer in the project",
        "At B2 on the plan",
    ]


def test_notes_are_no_part_of_the_fingerprint():
    assert fingerprint(NOTED) == fingerprint(replace(NOTED, site_notes=()))
