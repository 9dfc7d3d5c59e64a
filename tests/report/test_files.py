"""What each format must be, as the programs that open it see it."""

import inspect
import io
import re
import subprocess
import sys
import zipfile
from dataclasses import replace
from functools import cache
from itertools import count
from xml.etree import ElementTree

import pytest
from tests.support.logos import LOGO, png
from tests.support.pdfs import Pdf
from tests.support.reports import (
    MATH,
    WORD,
    Files,
    cells,
    choosing,
    html_text,
    with_every_sheet,
    word_text,
)

from carichi.drawing import svg
from carichi.drawing.chart import chart_sketch
from carichi.editions import EDITIONS
from carichi.i18n import Language, verbatim
from carichi.project.report import Letterhead, Note, Prose
from carichi.project.sheets import Sheet, Sheets
from carichi.report.document.printed import Caption, Cell, Grid
from carichi.report.docx.equations import equation_lines
from carichi.report.docx.paging import heading_pages
from carichi.report.docx.shapes import shape_group
from carichi.report.docx.tables import grid_table
from carichi.report.shapes import read_shapes
from carichi.trace import Quantity, evaluate, given, sqrt, total
from carichi.trace.exhibits import Chart, Series
from carichi.trace.units import ForceUnit
from carichi_web.shell.examples import example

SCHOOL = example("school")
X = Quantity("x", "x_1", verbatim("x"), "m")
NAMES = [
    '=1+1 <b> A & B "it\'s" 🏠 石',
    "</style><script> {{ 7 }} {x} %s \\",
    "<r>x</r>",
    "a\x00b\x0bc\ud800",
]


@cache
def school():
    return Files(choosing(SCHOOL, letterhead=Letterhead("Studio", logo=LOGO)))


@pytest.mark.parametrize("name", NAMES, ids=ascii)
@pytest.mark.sweep
def test_the_words_of_users_stay_text(name):
    def words(place):
        return f"{name} {place} {name}"

    shed = example("steel-shed")
    stack, member, case = shed.stacks[0], shed.members[0], SCHOOL.combinations.cases[0]
    project = replace(
        shed,
        name=words("project"),
        stacks=(
            replace(
                stack, name=words("stack"), layers=(replace(stack.layers[0], name=words("layer")),)
            ),
        ),
        members=(replace(member, name=words("member")),),
        combinations=replace(
            shed.combinations, cases=(replace(case, name=words("case")),), unit=name
        ),
        sheets=Sheets(wind=(Sheet("canopy", words("sheet")),)),
    )
    noted = (Note("snow", Prose(words("note"))),)
    files = Files(
        choosing(project, author=words("author"), letterhead=Letterhead(words("firm")), notes=noted)
    )
    html, workbook = files.html(), files.xlsx()
    texts = {
        "html": html_text(html),
        "pdf": Pdf(files.content("pdf")).text,
        "docx": word_text(files.docx().element),
        "xlsx": " ".join(str(cell.value) for cell in cells(workbook)),
    }
    for place in ("project", "stack", "layer", "member", "case", "sheet", "note", "author", "firm"):
        expected = re.sub("[\x00\x0b\ud800]", " ", words(place)).split()
        for format, text in texts.items():
            assert " ".join(expected) in " ".join(text.split()), (format, place)
    assert not re.search("<b>|<script|<r>", html)
    assert html.count("</style>") == 1
    assert {cell.data_type for cell in cells(workbook)} == {"s", "n"}
    assert "project" in files.json()["name"]


def test_the_html_needs_nothing_else():
    html = school().html()
    assert {address[:5] for address in re.findall(r'(?:src|href)="([^"]+)', html)} == {
        "data:",
        "#_Toc",
    }
    assert not re.search(r"url\(|@import|<script|<link", html)
    chapters, headings = (set(re.findall(f'<h{of} id="([^"]+)', html)) for of in ("2", "[23]"))
    assert chapters <= set(re.findall('href="#([^"]+)', html)) <= headings


def test_word_has_the_headings_of_the_html_in_real_styles():
    headings = [
        (each.style.name, each.text)
        for each in school().docx().paragraphs
        if each.style.name.startswith("Heading")
    ]
    assert headings[0] == ("Heading 1", "Summary of the results")
    assert headings == [
        (f"Heading {int(level) - 1}", html_text(title))
        for level, title in re.findall("<h([23]) id.*?</span>(.*?)</h", school().html())
    ]


def test_the_contents_of_word_have_their_pages():
    entries = [word_text(x._p) for x in school().docx().paragraphs if x.style.name == "toc 1"]
    assert len(entries) == school().html().count('<a class="level-1"')
    pages = [int(entry.split()[-1]) for entry in entries]
    assert pages == sorted(pages)
    assert (pages[0], len(set(pages)) > 5) == (1, True)


def test_the_page_of_a_heading_follows_from_the_lines_before_it():
    styles = zipfile.ZipFile(io.BytesIO(school().content("docx"))).read("word/styles.xml").decode()
    line = '<w:p><w:pPr><w:pStyle w:val="Normal"/></w:pPr>{}</w:p>'
    body = "".join(line.format(f'<w:bookmarkStart w:name="n{n}"/>') for n in range(21))
    # 120 pt of room hold ten lines of 9.5 pt Calibri, which are 11.6 pt apart.
    paper = '<w:sectPr><w:pgSz w:w="9000" w:h="2800"/><w:pgMar w:top="400"/></w:sectPr>'
    document = f'<w:document xmlns:w="{WORD[1:-1]}"><w:body>{body}{paper}</w:body></w:document>'
    assert list(heading_pages(document, styles).values()) == [1] * 10 + [2] * 10 + [3]


def test_a_word_column_is_as_wide_as_the_longest_word_of_its_head():
    heads = [Cell("Note"), Cell("Combinazione"), *[Cell("x")] * 6]
    table = grid_table(
        Grid(Caption("", 1, ""), heads, [[Cell("long text " * 40), *[Cell("1")] * 7]])
    )
    widths = [int(twips) / 20 for twips in re.findall(r'gridCol w:w="(\d+)"', table)]
    # In bold Calibri the word is 5.8 ems long, and the cell's margins take 5.5 pt.
    assert widths[1] > 5.8 * 9.5 + 5.5


def test_word_has_every_picture_table_head_and_equation():
    html, document = school().html(), school().docx()
    body = document.element.body
    assert len(document.inline_shapes) == html.count("<svg") + 1 > 10
    assert len(body.findall(f".//{WORD}tblHeader")) == html.count("<thead>")
    with_equations = [row for row in body.iter(f"{WORD}tr") if row.findall(f".//{MATH}oMath")]
    assert len(with_equations) == html.count('class="equation"')
    assert school().report.fingerprint in word_text(document.sections[0].footer._element)


def test_the_package_of_the_document_is_whole():
    archive = zipfile.ZipFile(io.BytesIO(school().content("docx")))
    assert archive.read("word/media/logo.png") == png(8, 2)
    parts = {n: archive.read(n).decode() for n in archive.namelist() if not n.endswith("png")}
    for text in parts.values():
        ElementTree.fromstring(text)
    everything = "".join(parts.values())
    used = re.findall(r'<w:(?:pStyle|rStyle|tblStyle|basedOn|next) w:val="([^"]+)"', everything)
    assert set(used) <= set(re.findall('w:styleId="([^"]+)"', everything))
    ids = re.findall(r'<(?:wp:docPr|wps:cNvPr) id="(\d+)"', everything)
    assert len(ids) == len(set(ids))


def test_a_word_equation_has_the_structure_of_its_formula():
    x = given(X, 9)
    step = evaluate(X, "", lambda: sqrt(x) / x**2)
    (line,) = equation_lines(step, Language.IT, ForceUnit.KN)
    structure = re.findall(r"<m:(sSub|sSup|f|rad)>", line)
    assert structure == ["sSub", "f", "rad", "sSub", "sSup", "sSub", "f", "rad", "sSup"]
    assert html_text(line) == "x 1 = x 1 x 1 2 = 9,00 9,00 2 = 0,04 m"


def test_a_long_word_equation_is_cut_into_lines_even_within_brackets():
    x = given(X, 1234.5)
    lines = equation_lines(evaluate(X, "", lambda: 2 * total([x] * 30)), Language.EN, ForceUnit.KN)
    texts = [html_text(line).replace(" ", "") for line in lines]
    assert max(map(len, texts)) < 60
    assert (
        "".join(texts)
        == f"x1=2·({'+'.join(['x1'] * 30)})=2·({'+'.join(['1234.50'] * 30)})=74070.00m"
    )


def test_a_shape_stands_where_the_sketch_has_it():
    sketch = svg.Sketch(200, 100, "")
    sketch.box(10, 20, 30, 40, "#fa0", "none")
    sketch.text(100, 50, "A & B")
    sketch.line((0, 0), (200, 100))
    # 100 pt are 1 270 000 EMU, so a px is 6350.
    group = shape_group(sketch.svg(), 100, count())
    assert (group.width, group.height) == (1_270_000, 635_000)
    assert '<a:off x="63500" y="127000"/><a:ext cx="190500" cy="254000"/>' in group.shapes
    assert '<a:srgbClr val="FFAA00"/>' in group.shapes
    left, width = re.findall(r'<a:off x="(\d+)" y="\d+"/><a:ext cx="(\d+)"', group.shapes)[-2]
    assert int(left) + int(width) / 2 == pytest.approx(635_000, abs=1)


@pytest.mark.parametrize(
    "shape",
    [
        '<path d="M0 0"/>',
        '<g transform="scale(2)"/>',
        '<polygon points="0,0 1,1" opacity="0.5"/>',
        '<polygon points="0,0 1,1" fill="url(#hatch)"/>',
        '<text x="0" y="0" font-size="9"><tspan>a</tspan></text>',
    ],
)
def test_svg_that_has_no_shape_is_refused_rather_than_drawn_wrong(shape):
    with pytest.raises(ValueError, match=r"no shape|hexadecimal"):
        read_shapes(f'<svg viewBox="0 0 9 9">{shape}</svg>')


def test_every_element_that_a_sketch_can_hold_has_a_shape():
    """A new primitive of `Sketch` needs its case in `report/shapes.py`, and a place here."""
    elements = set(re.findall(r"<(\w+)[ >{]", inspect.getsource(svg)))
    assert elements == {"svg", "title", "g", "polyline", "polygon", "circle", "text"}


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.sweep
def test_every_drawing_of_every_worksheet_converts_with_its_labels(edition):
    drawings = re.findall(
        "<svg.*?</svg>", Files(with_every_sheet(replace(SCHOOL, edition=edition))).html()
    )
    assert len(drawings) > 10
    for drawing in drawings:
        labels = html_text(drawing.partition("</title>")[2])
        assert html_text(shape_group(drawing, 240, count()).shapes) == labels


def test_a_chart_puts_its_points_on_its_axes():
    line = Series("", ((0, 0), (5, 10), (10, 20)))
    drawn = chart_sketch(Chart(verbatim("t"), X, X, (line,)), Language.EN)
    *grid, curve = (
        [tuple(map(float, point.split(","))) for point in points.split()]
        for points in re.findall('<polyline points="([^"]+)"', drawn)
    )
    xs, ys = zip(*(point for points in grid for point in points), strict=True)
    assert (curve[0], curve[2]) == ((min(xs), max(ys)), (max(xs), min(ys)))
    assert curve[1] == pytest.approx(((min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2), abs=0.1)
    assert html_text(drawn) == "t 0 2 4 6 8 10 0 5 10 15 20 x (m) x (m)"


def test_the_workbook_has_the_table_of_factors_and_the_spectra():
    workbook = school().xlsx()
    heads, *rows = workbook["Table of factors"].iter_rows(values_only=True)
    assert heads == ("Combination", *(case.name for case in SCHOOL.combinations.cases))
    # § 2.5.3, with the classrooms leading: snow 1.5 · 0.5, wind 1.5 · 0.6.
    assert (1.3, 1.5, 1.5, 0.75, 0.9, 0) in [tuple(round(n, 9) for n in row[1:]) for row in rows]
    assert [list(row[1:]) for row in rows] == [
        pytest.approx(row["factors"]) for row in school().json()["combinations"]["rows"]
    ]

    columns = list(workbook["Spectra"].iter_cols(min_row=18, values_only=True))
    at = next(index for index, column in enumerate(columns) if column[0] == "SLV")
    assert (columns[at][1:3], columns[at + 1][1]) == (("T (s)", 0), "Se (g)")
    # ag · S · F0, with S = 1.4 − 0.4 · F0 · ag on soil B.
    plateau = 0.30 * (1.4 - 0.4 * 2.384 * 0.30) * 2.384
    assert max(filter(None, columns[at + 1][2:])) == pytest.approx(plateau)


def test_the_page_starts_without_the_writers():
    script = (
        "import sys; from carichi_web.page import Page;"
        "from carichi_web.page.rehearsal import rehearse;"
        "page = Page(); rehearse(lambda events: (page.handle(events), page.render()));"
        "print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "carichi_web.sections.report" in loaded
    writers = re.compile(
        r"xlsxwriter|pydyf|carichi\.report\.(pdf|html|docx|xlsx|json|document\.layout)"
    )
    assert [name for name in loaded if writers.match(name)] == []
