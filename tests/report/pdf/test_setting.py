"""Whatever is set stays whole, and within its page."""

import re
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st
from tests.support.generated import quick

from carichi import trace
from carichi.i18n import Language, verbatim
from carichi.report.document.printed import (
    Caption,
    Cell,
    Grid,
    Heading,
    Line,
    Lines,
    Paragraph,
    Voice,
)
from carichi.report.pdf.boxes import Words
from carichi.report.pdf.flow import flow
from carichi.report.pdf.pages import HEIGHT, LEFT, TOP, WIDTH, paginate
from carichi.trace.units import ForceUnit

X = trace.Quantity("x", "x_1", verbatim("x"), "m")


def pages_of(*elements):
    """The words of each, having checked that they are within its margins."""
    pages = paginate(strip for strips in flow(elements, Language.EN) for strip in strips)
    found = [[(x, y, it) for x, y, it in page.marks if isinstance(it, Words)] for page in pages]
    for x, y, words in (placed for page in found for placed in page):
        assert LEFT <= x <= LEFT + WIDTH + 0.5 - words.style.width(words.text.rstrip())
        assert TOP < y <= TOP + HEIGHT
    return [[words.text.strip() for _x, _y, words in page] for page in found]


def grid(heads, rows):
    cells = [[Cell(text) for text in row] for row in rows]
    return Grid(Caption("Table", 1, "of things"), [Cell(head) for head in heads], cells)


def equation(formula):
    step = trace.evaluate(X, "", formula)
    return Lines([Line("", step, "Name", Cell("0"), "", "§ 1", "")], ForceUnit.KN)


def test_a_long_table_repeats_its_heads_and_splits_no_row():
    rows = [[f"first{n}", "word " * (n % 60) + f"last{n}"] for n in range(150)]
    pages = pages_of(grid(["Name", "Text"], rows))
    assert len(pages) > 3
    assert all(page[:2] == ["Name", "Text"] for page in pages[1:])
    for page in pages:
        firsts, lasts = (re.findall(rf"{word}(\d+)", " ".join(page)) for word in ("first", "last"))
        assert firsts == lasts


def test_a_group_of_rows_is_named_again_on_the_next_page():
    first, second = pages_of(grid(["Wind", "Zone"], [["North", "z"], *[["", "z"]] * 70]))
    assert first.count("North") == second.count("North") == 1


def test_a_folded_table_reads_down_then_across():
    (page,) = pages_of(grid(["N"], [[str(n)] for n in range(7)]))
    assert page[-9:] == ["N", "0", "1", "2", "3", "N", "4", "5", "6"]


def test_a_wide_table_cuts_no_number_and_no_head():
    (page,) = pages_of(grid(["Combination"] * 14, [["12345,67"] * 14]))
    assert page.count("Combination") == page.count("12345,67") == 14


@pytest.mark.parametrize("lines", range(40, 48))
def test_a_heading_and_a_caption_stay_with_their_first_rows(lines):
    table = grid(["Head"], [[f"row{n} " + "wide " * 16] for n in range(9)])
    pages = pages_of(*[Paragraph("text")] * lines, Heading("2", "Title"), table)
    (page,) = (page for page in pages if "Title" in page)
    assert {"things", "row0", "row1"} <= set(page)


@pytest.mark.parametrize("lines", range(42, 49))
def test_the_signature_is_never_alone_on_its_page(lines):
    *_others, last = pages_of(*[Paragraph("text")] * lines, Paragraph("Me", Voice.SIGNATURE))
    assert last[-2:] == ["text", "Me"]


def test_an_equation_longer_than_a_page_or_a_line_loses_no_term():
    x = trace.given(X, 1234.5)
    many = trace.total([trace.total([x] * 30) * 2 for _ in range(25)])
    pages = pages_of(equation(lambda: trace.sqrt(many) / trace.total([x] * 20)))
    assert len(pages) > 1
    assert sum(page.count("1234.50") for page in pages) == 25 * 30 + 20
    text = "".join(word for page in pages for word in page)
    # Too long for a bar, so brackets must keep the root and the divisor whole.
    assert text.count("√((") == text.count("·2))/(") == 2


texts = st.lists(st.text("aeWi1μ漢", min_size=1, max_size=90), max_size=12).map(" ".join)
tables = st.integers(1, 6).flatmap(
    lambda count: st.lists(st.lists(texts, min_size=count, max_size=count), min_size=2, max_size=9)
)


@quick
@given(st.lists(tables | st.tuples(texts, st.sampled_from(Voice)), max_size=4))
def test_no_letter_is_lost(blocks):
    elements = [Paragraph(*x) if isinstance(x, tuple) else grid(x[0], x[1:]) for x in blocks]
    written = [x[0] if isinstance(x, tuple) else "".join(map("".join, x)) for x in blocks]
    printed = Counter("".join(word for page in pages_of(*elements) for word in page))
    assert not Counter("".join(written).replace(" ", "")) - printed
