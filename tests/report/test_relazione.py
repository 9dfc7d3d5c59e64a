"""The relazione is short, and a checker can redo it from what it prints."""

import io
import math
import operator
import re
from dataclasses import replace
from functools import reduce

import pypdf
import pytest
from tests.support.reports import Files, choosing, html_text

from carichi.editions import EDITIONS
from carichi.project.building import Building
from carichi.project.file import dump_project, load_project
from carichi.project.model import Project
from carichi.project.report import Depth
from carichi.report.chapters import CHAPTERS
from carichi.report.document.layout import printed_chapters
from carichi.report.document.printed import Data, Grid, Heading, Lines, Paragraph
from carichi.trace import Number, Status, Step
from carichi.trace.expression import Operation
from carichi_web.shell.examples import EXAMPLES, example

MOST_PAGES = {"carport": 6, "pv-shed": 10, "alpine-house": 14, "l-house": 14, "school": 18}
# Each example is read in both languages, and so is each edition.
CASES = [
    pytest.param(
        (stem, edition, "en" if column and (row + column) % 2 else "it"),
        marks=[pytest.mark.sweep] * bool(column),
        id=f"{stem}-{edition}",
    )
    for row, stem in enumerate(MOST_PAGES)
    for column, edition in enumerate(EDITIONS)
]
CALCULATOR = {
    "+": lambda *terms: sum(terms),
    "−": operator.sub,
    "·": lambda *factors: reduce(operator.mul, factors),
    "/": operator.truediv,
    "^": operator.pow,
    "negate": operator.neg,
    "√": math.sqrt,
    "ln": math.log,
    "log₁₀": math.log10,
    "exp": math.exp,
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "max": max,
    "min": min,
}


class Paper:
    def __init__(self, project, language="en"):
        self.files = Files(project, language)
        self.report = self.files.report
        self.chapters = {each.key: each.elements for each in printed_chapters(self.report)}

    def of_kind(self, *kinds, chapter=None):
        chapters = [self.chapters[chapter]] if chapter else self.chapters.values()
        return [each for elements in chapters for each in elements if isinstance(each, kinds)]

    def formulas(self):
        steps = (line.step for each in self.of_kind(Lines) for line in each.lines)
        return [each for each in steps if each and isinstance(each.formula, Operation)]

    def stated(self):
        """What stands as a datum, in a table or as the result of a formula."""
        cells = [line.value for each in self.of_kind(Lines, Data) for line in each.lines]
        cells += [cell for each in self.of_kind(Grid) for row in each.rows for cell in row]
        return {cell.text for cell in cells}

    def read(self, step):
        return read(step.format(self.report.language))


def read(digits):
    return float(digits.replace(",", ".").replace("−", "-"))


def is_among(step, stated):
    """To the digits that are printed, and those are at least as many as a formula gives it."""
    numbers = (each for each in stated if re.fullmatch(r"−?\d+([.,]\d+)?", each))
    return any(
        abs(read(each) - step.value)
        <= 0.5001 * 10 ** -max(len(re.sub(r"^−?\d+[.,]?", "", each)), step.quantity.digits - 1)
        for each in numbers
    )


def is_worded(result):
    return not isinstance(result, Step) or result.key.endswith(("year", "spacing"))


def worded(result, language):
    text = result.format(language)
    return re.sub(r"[.,]00$|(?<=[.,]\d)0$", "", text) if isinstance(result, Step) else text[:40]


def named_in(formula):
    if isinstance(formula, Operation):
        return [step for each in formula.operands for step in named_in(each)]
    return [formula] if isinstance(formula, Step) else []


@pytest.fixture(scope="module", params=CASES)
def case(request):
    stem, edition, language = request.param
    return stem, Paper(replace(example(stem), edition=edition), language)


def test_it_keeps_to_its_pages_with_every_warning_and_its_results_on_the_first(case):
    stem, paper = case
    pages = pypdf.PdfReader(io.BytesIO(paper.files.content("pdf"))).pages
    assert len(pages) <= MOST_PAGES[stem]
    texts = ["".join(page.extract_text().split()) for page in pages]
    for warning in paper.report.review.cautions:
        assert "".join(paper.report.say(warning).split()) in "".join(texts)
    assert "".join(paper.chapters["results"][-1].text.split()) in texts[0]


def test_the_page_of_results_names_the_loads_that_its_totals_lack():
    house = example("alpine-house")
    *storeys, top = (
        replace(each, walls=()) for each in (*house.building.storeys, house.building.top)
    )
    bare = replace(house.building, storeys=(*storeys,), top=top, frame_weight=None)
    project = replace(house, building=replace(bare, structure=Building().structure))
    text = html_text(Files(choosing(project, depth=Depth.SUMMARY), "en").html())
    attention = text.partition("need attention")[2].partition("lists all the warnings")[0]
    assert "The weight of walls is not included" in attention
    assert "The weight of beams and columns is not included" in attention
    assert "The wind can lift" in attention


def test_each_value_that_is_put_into_a_formula_is_stated_somewhere(case):
    paper = case[1]
    stated = paper.stated()
    used = [(each, step) for each in paper.formulas() for step in named_in(each.formula)]
    assert len(used) > 15
    assert [(each.key, step.key) for each, step in used if not is_among(step, stated)] == []


def test_each_formula_gives_its_result_from_the_printed_digits(case):
    paper = case[1]

    def redone(node):
        if isinstance(node, Operation):
            return CALCULATOR[node.operator.value](*map(redone, node.operands))
        return node.value if isinstance(node, Number) else paper.read(node)

    for step in paper.formulas():
        last_digit = 10**-step.quantity.digits
        expected = pytest.approx(paper.read(step), rel=0.015, abs=2 * last_digit)
        assert redone(step.formula) == expected, step.key


def test_whatever_the_designer_entered_is_printed(case):
    paper = case[1]
    stated = paper.stated()
    text = " ".join((*stated, *(each.text for each in paper.of_kind(Paragraph))))
    parts = (part for chapter in paper.report.chapters for part in chapter.parts)
    entered = [
        (part.key, each)
        for part in parts
        for each in part.results()
        if each.status is Status.USER and not each.error
    ]
    assert len(entered) > 10
    assert [
        (key, each.key)
        for key, each in entered
        if not (isinstance(each, Step) and is_among(each, stated))
        and not (is_worded(each) and worded(each, paper.report.language) in text)
    ] == []


def test_it_opens_with_the_results_of_the_carport():
    """The right values are those of `tests.support.carport`, to the digits that are printed."""
    paper = Paper(example("carport"))
    (data,) = paper.of_kind(Data, chapter="results")
    floors, members = paper.of_kind(Grid, chapter="results")
    assert {"Belluno", "1.42", "4.82", "0.667", "−0.934", "0.356"} <= {
        line.value.text for line in data.lines
    }
    assert [cell.text for cell in floors.rows[0][1:3]] == ["0.25", "0.45"]
    assert [cell.text for cell in members.rows[0][1:3]] == ["6.84", "−0.63"]


def test_the_column_of_the_l_house_has_its_tributary_areas():
    """B2 carries 4 × 6 m of each of three floors, with 4 + 6 m of beams."""
    tables = {
        each.caption.title.partition(" (")[0]: each
        for each in Paper(example("l-house")).of_kind(Grid)
    }
    rows = tables["Tributary areas and lengths of Column B2"].rows
    assert {row[0].text: [x.text for x in row[1:] if x.text] for row in rows} == {
        "Area, S1 (m²)": ["24.00", "24.00"],
        "Area, S2 (m²)": ["24.00"],
        "Length of beams, T1 (m)": ["10.00", "10.00", "10.00"],
        "Length of columns, P1 (m)": ["3.00", "3.00", "3.00"],
    }
    feet = {row[0].text: row[1].text for row in tables["Columns and walls, at the foot"].rows}
    assert (feet["B2"], feet["C2"]) == ("72.0", "54.0")


def test_an_accepted_departure_is_on_the_first_page_and_in_the_closing_list():
    paper = Paper(example("l-house"))
    for chapter in ("results", "review"):
        texts = [each.text for each in paper.of_kind(Paragraph, chapter=chapter)]
        (departure,) = (each for each in texts if "25 % (§\u00a07.2.1)" in each)
        assert departure.count("Accepted by the designer") == 1


def test_a_confirmed_value_that_only_a_formula_names_is_no_longer_marked():
    house = example("alpine-house")
    marks = [
        line.status
        for project in (replace(house, confirmed=()), house)
        for each in Paper(project).of_kind(Data, chapter="floors")
        for line in each.lines
        if line.result.key == "partition_height"
    ]
    assert marks == ["unconfirmed", ""]


def test_a_beam_of_the_plan_has_both_its_widths_although_they_are_equal():
    data = Paper(example("l-house")).of_kind(Data, chapter="takedown")
    sizes = {(line.value.symbol, line.value.text) for each in data for line in each.lines}
    assert {("b_1", "2.00"), ("b_2", "2.00"), ("L", "6.00")} <= sizes


def test_a_repeated_calculation_is_shown_once():
    keys = [step.key for step in Paper(example("l-house")).formulas()]
    assert [keys.count(key) for key in ("TR", "Ss", "TC", "qsk", "ce")] == [1] * 5


@pytest.mark.parametrize("depth", Depth)
def test_an_action_that_is_set_aside_is_named_and_is_otherwise_off_the_paper(depth):
    aside = choosing(example("carport"), depth=depth)
    kept = choosing(aside, omitted=())
    traces = r"Seismic weight|Seismic masses|\bTP\b|\bEX\b|Thermal zone|MASSE"
    text = html_text(Files(aside).html())
    assert "It does not deal with: thermal actions, seismic action." in text
    assert re.findall(traces, text) == []
    assert len(set(re.findall(traces, html_text(Files(kept).html())))) >= 4
    assert "takedown.masses.W" in Files(aside).json()["values"]


def test_each_section_can_be_left_out_and_the_numbers_and_warnings_stay():
    school = example("school")
    whole = Paper(school)
    sections = [each.key for kind in CHAPTERS.values() for each in kind.sections]
    printed = {part.section for each in whole.report.chapters for part in each.parts}
    assert printed == {"", *sections} - {"site.map"}
    bare = Paper(choosing(school, omitted=tuple(sections)))
    titles = [" ".join(x.title for x in each.of_kind(Heading)) for each in (whole, bare)]
    for title in ("Local pressures", "Storey forces", "Load plans", "Seismic weight"):
        assert [title in each for each in titles] == [True, False]
    members = bare.of_kind(Grid, chapter="results")[-1].rows
    assert "Pilastro centrale" not in [row[0].text for row in members]
    assert not any(each.picture for each in bare.of_kind(Data, chapter="site"))
    assert bare.report.review.warnings == whole.report.review.warnings
    assert bare.files.json()["values"].keys() == whole.files.json()["values"].keys()


def test_the_relazione_is_the_default_and_a_saved_choice_is_kept():
    assert {each.report.depth for each in (Project(), *map(example, EXAMPLES))} == {Depth.SUMMARY}
    saved = dump_project(choosing(Project(), depth=Depth.FULL, omitted=("wind.local",)))
    choices = load_project(saved).report
    assert (choices.depth, choices.omitted) == (Depth.FULL, ("wind.local",))
