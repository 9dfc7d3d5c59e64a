"""The page and every format agree, for every example under every edition."""

import math
import re
from collections import Counter, defaultdict
from dataclasses import replace
from html import unescape
from numbers import Real

import pytest
from tests.support.pdfs import Pdf
from tests.support.reports import WORD, Files, cells, choosing, html_text, word_text
from tests.support.samples import with_editions
from tests.web.driver import Driver

from carichi.project.report import Depth
from carichi_web.shell.examples import EXAMPLES, example

# The part of the report that holds what a section of the page shows when it is opened.
SECTIONS = {
    "site": {"site": "site"},
    "building": {
        "building": ("building", "takedown.foundations", "takedown.masses"),
        "masses": "takedown.masses",
    },
    "floors": {"floor": "floors.S1", "imposed": "floors.S1", "combine": "floors.S1"},
    "snow": {"snow": "snow"},
    "wind": {"wind": "wind"},
    "temperature": {"temperature": "temperature"},
    "seismic": {"seismic": ("seismic", "seismic.state1"), "forces": "seismic.forces"},
    "combinations": {"combine": "combine"},
    "takedown": {"takedown": "takedown.member1"},
    "comparison": {"compare": ("compare", "change"), "change": "change", "states": "states"},
}
# The page reads the spectra at a period of its own; the report does only at one that was typed.
READ_OUT = re.compile(r"seismic\.(period|S[a-zA-Z]*[ed]\w*)")
# Of a plan's members the workbook has the loads, and none of the working.
PLAN_WORKING = re.compile(r"takedown\.[A-M]\d[^.]*\.(?!G[12]|snow|wind|N_|R_|uls_|span)")


@pytest.fixture(scope="module", params=with_editions(EXAMPLES), ids=str)
def case(request):
    stem, edition = request.param
    project = choosing(replace(example(stem), edition=edition), depth=Depth.FULL)
    files = Files(project, "it")
    return project, files, files.json()["values"], files.html()


def numbers(text):
    return re.findall(r"\d+(?:,\d+)?", text)


@pytest.mark.sweep
def test_the_page_shows_what_the_report_holds(case):
    project, files, values, _html = case
    held = defaultdict(set)
    for key, result in values.items():
        held[key.partition("#")[0]].add(str(result["value"]))
    chapters = {chapter.kind.key for chapter in files.report.chapters}
    driver, compared = Driver(project), 0
    for section, parts in SECTIONS.items():
        driver.go(section)
        for key, value in driver.values().items():
            prefix, _dot, name = key.partition(".")
            if value is None or prefix not in parts or section not in chapters:
                continue
            places = parts[prefix] if isinstance(parts[prefix], tuple) else [parts[prefix]]
            found = set().union(*(held[f"{place}.{name}"] for place in places))
            if found or not READ_OUT.fullmatch(key):
                assert value in found, key
                compared += 1
    assert compared > 40


def test_the_html_holds_the_values_of_the_json(case):
    _project, _files, values, html = case
    held = {(key.partition("#")[0], str(result["value"])) for key, result in values.items()}
    marked = re.findall(r'data-key="([^"]+)" data-value="([^"]*)"', html)
    assert len(marked) > 100
    assert {(key, unescape(value)) for key, value in marked} <= held


def test_the_html_prints_each_value_that_it_is_marked_with(case):
    rows = re.findall(r'data-value="(-?[\d.e-]+)">.*?<td>(.*?)(?:<p>|</td>)', case[3])
    for value, written in rows:
        assert any(
            abs(float(digits.replace(",", ".")) - abs(float(value)))
            <= 0.5001 * 10 ** -len(digits.partition(",")[2])
            for digits in numbers(html_text(written))
        ), written
    assert len(rows) > 100


@pytest.mark.sweep
def test_word_prints_the_numbers_of_the_html_row_by_row(case):
    _project, files, _values, html = case
    in_html = [numbers(html_text(row)) for row in re.findall(r"<tr[ >].*?</tr>", html)]
    rows = files.docx().element.body.iter(f"{WORD}tr")
    frames = (f".//{WORD}drawing", f".//{WORD}tbl")
    in_word = [numbers(word_text(row)) for row in rows if all(row.find(x) is None for x in frames)]
    assert in_word == in_html


@pytest.mark.parametrize(
    ("stem", "edition", "depth"),
    [
        ("carport", "ntc2018", Depth.FULL),
        ("school", "ntc2018", Depth.SUMMARY),
        ("pv-shed", "ntc2008", Depth.SUMMARY),
        ("flats-1980", "dm1978", Depth.SUMMARY),
    ],
)
@pytest.mark.sweep
def test_the_pdf_prints_the_numbers_of_the_html_cell_by_cell(stem, edition, depth):
    files = Files(choosing(replace(example(stem), edition=edition), depth=depth), "it")
    pdf, html = Pdf(files.content("pdf")), files.html()
    in_pdf = numbers(pdf.text)
    stream = f" {' '.join(in_pdf)} "
    cells = [numbers(html_text(x)) for x in re.findall("<td[^>]*>(.*?)(?:<p>|</td>)", html)]
    assert len(cells) > 300
    assert [cell for cell in cells if cell and f" {' '.join(cell)} " not in stream] == []
    chapters = re.sub("<title>.*?</title>", "", html.partition("</nav>")[2])
    assert not Counter(numbers(html_text(chapters))) - Counter(in_pdf)
    assert pdf.text.count("−") >= html_text(chapters).count("−")
    assert "□" not in pdf.text


@pytest.mark.sweep
def test_the_workbook_holds_every_number_as_a_number(case):
    _project, files, values, _html = case
    workbook = files.xlsx()
    found = {f"{cell.value:.12g}" for cell in cells(workbook) if isinstance(cell.value, Real)}
    expected = {
        key: each["value"]
        for key, each in values.items()
        if isinstance(each["value"], Real) and not PLAN_WORKING.match(key)
    }
    assert [key for key, value in expected.items() if f"{value + 0.0:.12g}" not in found] == []

    snow = {row[0]: row for row in workbook["Neve"].iter_rows(values_only=True)}
    if ground := values.get("snow.qsk"):
        row = snow[ground["label"]]
        assert math.isclose(row[2], ground["value"])
        assert row[3] == ground["unit"]
        assert any(ground["clause"] in str(cell) for cell in row[4:])
