"""The PDF as its readers find it."""

import io
import re
from collections import Counter
from dataclasses import replace

import pikepdf
import pytest
from PIL import Image
from tests.support.logos import logo
from tests.support.pdfs import Pdf
from tests.support.photos import ALBUM, NOTED, camera_jpeg
from tests.support.reports import Files, choosing

from carichi.project.model import Project
from carichi.project.report import Depth, Letterhead, Note, Prose
from carichi.report.chapters import CHAPTERS
from carichi_web.shell.examples import example

MM = 72 / 25.4


@pytest.fixture(scope="module")
def files():
    return Files(choosing(example("carport"), depth=Depth.FULL, author="Ing. <È> & (C)"), "it")


@pytest.fixture(scope="module")
def pdf(files):
    return Pdf(files.content("pdf"))


def short(**choices):
    omitted = tuple(CHAPTERS.keys() - {"codes"})
    return Pdf(Files(choosing(Project(), omitted=omitted, **choices)).content("pdf"))


def test_it_passes_as_pdf_a_2b_and_says_whose_it_is(pdf):
    assert pdf.breaches() == ""
    assert pdf.reader.xmp_metadata.pdfaid_part == "2"
    assert pdf.reader.xmp_metadata.dc_creator == [pdf.reader.metadata.author] == ["Ing. <È> & (C)"]
    assert pdf.reader.metadata.title.startswith("Analisi dei carichi – ")


def test_the_same_report_gives_the_same_bytes(files, pdf):
    assert files.content("pdf") == pdf.content


def test_every_page_is_a4_and_has_its_number_and_the_fingerprint(files, pdf):
    for number, text in enumerate(pdf.pages, 1):
        assert f"pagina {number} di {len(pdf.pages)}" in text
        assert files.report.stamp in text
    sizes = {tuple(round(edge / MM) for edge in page.mediabox) for page in pdf.reader.pages}
    assert sizes == {(0, 0, 210, 297)}


def test_each_heading_has_a_bookmark_that_leads_to_it(files, pdf):
    numbers = re.findall('<span class="number">([^<]+)', files.html())
    assert [title.split()[0] for title, _page, _top in pdf.bookmarks()] == numbers
    for title, page, top in pdf.bookmarks():
        under = " ".join(run.text for run in pdf.runs[page - 1] if top - 25 < run.y < top)
        assert title in " ".join(under.split())


def test_the_contents_give_the_pages_and_link_to_them(pdf):
    links = [each.get_object()["/Dest"][0] for each in pdf.reader.pages[0]["/Annots"]]
    linked = [pdf.reader.get_page_number(page.get_object()) + 1 for page in links]
    assert linked == [page for _title, page, _top in pdf.bookmarks()]
    for title, page, _top in pdf.bookmarks():
        assert re.search(rf"{re.escape(title)}( \(incompleto\))? {page} ", pdf.pages[0])


def test_no_heading_ends_a_page(pdf):
    for title, page, top in pdf.bookmarks():
        assert any(15 * MM < run.y < top - 25 for run in pdf.runs[page - 1]), title


def test_a_formula_is_text(pdf):
    # Belluno, 383 m: 1.39 · (1 + (383 / 728)²) = 1.77.
    assert "=1,39·(1+(383728)2)=1,77kN/m²" in pdf.text.replace(" ", "")


def test_drawings_are_not_bitmaps(pdf):
    assert "Figura 1" in pdf.text
    assert not any(page.images for page in pdf.reader.pages)


def test_the_text_is_of_9_5_pt_but_for_scripts_labels_and_margins(pdf):
    letters = Counter()
    for run in (run for runs in pdf.runs for run in runs if 15 * MM < run.y < 279 * MM):
        letters[run.size >= 9.5] += len(run.text)
    assert letters[True] > 10 * letters[False]


def test_a_character_that_the_font_lacks_is_named_and_can_be_copied():
    written = "Ștefan Żółć Ωμέγα Иван ⌀12 e\u0301 漢 🏠\ufe0f a\u200bb"
    pdf = short(client=written, notes=(Note("codes", Prose("x" * 700)),))
    assert "Ștefan Żółć Ωμέγα Иван ⌀12 é 漢 🏠 ab" in pdf.text
    assert "printed as □: U+6F22, U+1F3E0." in pdf.text
    assert pdf.text.count("x") >= 700
    assert pdf.breaches() == ""


def test_the_font_has_all_that_we_print(pdf):
    assert "□" not in pdf.text


def picture(mode, format="PNG"):
    rainbow = Image.new("RGBA", (16, 9))
    rainbow.putdata([(16 * x, 28 * y, x * y, 255 - 9 * x) for y in range(9) for x in range(16)])
    source = rainbow.convert("RGB").quantize() if mode == "P" else rainbow.convert(mode)
    source.save(saved := io.BytesIO(), format)
    return source, saved.getvalue()


@pytest.mark.parametrize("mode", ["RGBA", "RGB", "LA", "L", "P", "1"])
def test_a_logo_keeps_its_pixels(mode):
    source, content = picture(mode)
    pdf = short(letterhead=Letterhead(logo=logo(content)))
    with pikepdf.open(io.BytesIO(pdf.content)) as opened:
        found = pikepdf.PdfImage(opened.pages[0].Resources.XObject.image0).as_pil_image()
    assert found.convert("RGBA").tobytes() == source.convert("RGBA").tobytes()
    assert pdf.breaches() == ""


@pytest.mark.parametrize(
    "unusable", [logo(camera_jpeg(mode="CMYK"), "jpeg"), logo(picture("RGB")[1][:50])], ids=len
)
def test_a_logo_that_cannot_be_shown_is_said_to_be_missing(unusable):
    pdf = short(letterhead=Letterhead(logo=unusable))
    assert "A picture is missing here" in pdf.text
    assert pdf.breaches() == ""


def test_photos_go_in_as_they_are():
    only = choosing(replace(NOTED, name=""), omitted=tuple(CHAPTERS.keys() - {"visit"}))
    pdf = Pdf(Files(only, album=ALBUM).content("pdf"))
    assert all(jpeg in pdf.content for jpeg in ALBUM.values())
    assert sum(len(page.images) for page in pdf.reader.pages) >= 3
    assert "Photo 3 – Its foot" in pdf.text
    assert pdf.breaches() == ""
