import json
import struct

import pytest
from tests.support.logos import LOGO, logo, png

from carichi.errors import InputError
from carichi.project.file import dump_project, load_project
from carichi.project.model import Project
from carichi.project.report import Letterhead, Note, Prose, ReportChoices

JPEG = b"\xff\xd8\xff\xe0\x00\x04ab\xff\xc2" + struct.pack(">HBHH", 11, 8, 30, 70)


def loaded(**report):
    return load_project(json.dumps({"format": "carichi-project", "version": 1, "report": report}))


def test_notes_keep_their_lines_and_the_logo_its_bytes():
    notes = (Note("snow", Prose("One\n" + "two " * 500)),)
    project = Project(report=ReportChoices(letterhead=Letterhead(logo=LOGO), notes=notes))
    assert load_project(dump_project(project)) == project


def test_a_note_loses_only_what_no_document_can_hold():
    assert loaded(notes=[{"chapter": "a", "text": "a\r\nb\x00c"}]).report.note("a") == "a\nb c"
    with pytest.raises(InputError, match="at most 5000 characters"):
        loaded(notes=[{"chapter": "a", "text": "a" * 5001}])


@pytest.mark.parametrize(("content", "kind"), [(png(70, 30), "png"), (JPEG, "jpeg")])
def test_a_logo_knows_its_size(content, kind):
    image = logo(content, kind).image()
    assert (image.kind, image.width, image.height, image.content) == (kind, 70, 30, content)


REFUSED = {
    "an address": "logo.png",
    "svg": logo(b"<svg/>", "svg+xml"),
    "misnamed": logo(JPEG),
    "misnamed too": logo(png(1, 1), "jpeg"),
    "cut short": logo(JPEG[:-2], "jpeg"),
    "not base64": "data:image/png;base64,A",
    "with a quote": LOGO + '" alt="',
    "no width": logo(png(0, 1)),
    "too large": logo(png(1, 1, 100_000)),
    "a number": 3,
}


@pytest.mark.parametrize("fault", REFUSED)
def test_a_file_with_any_other_logo_is_refused(fault):
    with pytest.raises(InputError, match=r"report\.letterhead\.logo: The logo must be a PNG"):
        loaded(letterhead={"logo": REFUSED[fault]})
