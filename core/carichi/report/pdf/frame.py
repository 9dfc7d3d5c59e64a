"""What surrounds the chapters: the title, the contents, and each page's head and foot."""

from collections.abc import Iterator, Sequence

from carichi.i18n import _
from carichi.report.document.contents import Entry, entries
from carichi.report.document.layout import CONTENTS
from carichi.report.document.printed import Heading, PrintedChapter
from carichi.report.document.report import KIND, TITLE, Report
from carichi.report.fonts import ACCENT, AMBER, MUTED, RULE, Face, Style
from carichi.report.pdf.boxes import (
    MM,
    Box,
    Ink,
    Link,
    PageOf,
    Placed,
    broken,
    columns,
    length,
    patch,
    rgb,
    row,
    shortened,
    stack,
    word,
    words,
    wrapped,
)
from carichi.report.pdf.figures import bitmap
from carichi.report.pdf.pages import HEIGHT, LEFT, TOP, WIDTH, Strip
from carichi.report.pdf.tables import ruled

_LOGO = (55 * MM, 18 * MM)
_HALF = (WIDTH - 18) / 2
_GREY, _RUNNING = Style(colour=MUTED), Style(8.5, colour=MUTED)


def front(report: Report, chapters: Sequence[PrintedChapter]) -> Iterator[Strip]:
    if (letterhead := _letterhead(report)).marks:
        yield Strip(letterhead.padded(bottom=12))
    yield Strip(word(report.say(KIND).upper(), Style(10, Face.BOLD, ACCENT)))
    title = word(report.say(TITLE), Style(22, Face.BOLD))
    titles = stack([title, wrapped(words(report.project.name, Style(14)), WIDTH)]).padded(bottom=6)
    yield Strip(titles.over((0, titles.below - 1.2, patch(WIDTH, 1.2, ACCENT))))
    yield from (Strip(ruled(line, WIDTH, 2.2)) for line in _title_block(report))
    yield Strip(word(report.say(CONTENTS), Style(11, Face.BOLD, ACCENT)), 9, keeps=True)
    yield from _contents(entries(report, chapters))


def running(report: Report, number: int, count: int) -> list[Placed]:
    """The foot of a page, and the head of each but the first."""
    page = _("page {number} of {count}", number=str(number), count=str(count))
    marks = _ends(report.stamp, report.say(page), 0.7).at(LEFT, TOP + HEIGHT + 6.5 * MM)
    if number > 1:
        firm = report.project.report.letterhead.name or report.say(TITLE)
        head = _ends(firm, report.project.name, 0.45).over((0, 4, patch(WIDTH, 0.4, RULE)))
        marks += head.at(LEFT, TOP - 5 * MM)
    return marks


def _ends(left: str, right: str, share: float) -> Box:
    first = shortened(left, _RUNNING, share * WIDTH)
    last = shortened(right, _RUNNING, WIDTH - first.width - 18)
    return columns([(0, first), (WIDTH - last.width, last)], WIDTH)


def _letterhead(report: Report) -> Box:
    firm = report.project.report.letterhead
    logo = bitmap(firm.logo.image(), *_LOGO, report.language) if firm.logo else Box()
    lines = ((firm.name, Style(12, Face.BOLD)), (firm.address, _GREY), (firm.contacts, _GREY))
    text = stack([wrapped(words(*line), WIDTH - logo.width - 18) for line in lines])
    return columns([(0, text.hung()), (WIDTH - logo.width, logo)], WIDTH)


def _title_block(report: Report) -> Iterator[Box]:
    """Two to a row, where both are short."""
    lines = [(word(label, _GREY), words(text, Style(10))) for label, text in report.title_block()]
    indent = max(label.width for label, _text in lines) + 8
    while lines:
        count = 2 if all(length(text) <= _HALF - indent for _label, text in lines[:2]) else 1
        cells = []
        for x, (label, text) in zip((0, WIDTH - _HALF), lines[:count], strict=False):
            cells += [(x, label), (x + indent, wrapped(text, WIDTH - indent))]
        yield columns(cells, WIDTH)
        del lines[:count]


def _contents(listed: Sequence[Entry]) -> Iterator[Strip]:
    lines = [_entry(each.heading, each.remark) for each in listed]
    middle = (len(lines) + 1) // 2
    halves = (stack(lines[:middle]), stack(lines[middle:]))
    yield Strip(columns(zip((0, WIDTH - _HALF), halves, strict=True), WIDTH), 2)


def _entry(heading: Heading, remark: str) -> Box:
    is_chapter = heading.level == 1
    style = Style(face=Face.BOLD if is_chapter else Face.REGULAR)
    start = 0 if is_chapter else 14
    number = word(f"{heading.number} ", style.but(colour=ACCENT))
    indent = start + max(number.width, 14 if is_chapter else 22)
    title = words(f"{heading.title} ", style)
    title += words(remark and f"({remark}) ", Style(face=Face.ITALIC, colour=AMBER))
    *others, last = map(row, broken(title, _HALF - indent - 22))
    end = _HALF - indent
    dots = Ink(f"{rgb(MUTED)} RG 0.6 w 1 J [0 2.5] 0 d {end - 15:.2f} 0 m {last.width:.2f} 0 l S")
    last = last._replace(marks=[*last.marks, (0, 0, dots), (end, 0, PageOf(heading.anchor, style))])
    box = columns([(start, number), (indent, stack([*others, last]))], _HALF).padded(0.3, 0.3)
    return box.over((0, -box.above, Link(heading.anchor, _HALF, box.height)))
