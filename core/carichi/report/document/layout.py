"""Numbers the chapters of the relazione, and gives a full report its appendix."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count, pairwise, takewhile

from carichi.i18n import Text, _
from carichi.project.report import Depth
from carichi.report.document.closing import closing, pointer
from carichi.report.document.content import Bullets, Caution
from carichi.report.document.governing import Printed
from carichi.report.document.printed import (
    Element,
    Heading,
    Paragraph,
    PrintedChapter,
    Voice,
)
from carichi.report.document.report import Chapter, Report
from carichi.report.document.setting import FACTORS as FACTORS
from carichi.report.document.setting import Setter

CONTENTS = _("Contents")


def printed_chapters(report: Report) -> Iterator[PrintedChapter]:
    """One by one, so that progress can be shown. The review follows them, then any appendix."""
    parts = (part for chapter in report.chapters for part in chapter.on_paper(report.project))
    # The page of results only repeats what the chapters must print.
    briefs = (block for part in parts if part.key != "results" for block in part.in_brief())
    setter = Setter(report, Printed(briefs))
    for number, chapter in enumerate(report.chapters, 1):
        setter.beside = report.beside_in(chapter)
        elements = _chapter(report, setter, number, chapter)
        remark = setter.say(_("incomplete")) if chapter.needs else ""
        yield PrintedChapter(chapter.kind.key, _joined(elements), remark)
    setter.beside = report.beside
    yield PrintedChapter("review", _joined(closing(report, setter)))
    if report.project.report.depth is Depth.FULL:
        yield PrintedChapter("appendix", _joined(_appendix(report, setter)))


def _chapter(report: Report, setter: Setter, number: int, chapter: Chapter) -> list[Element]:
    elements: list[Element] = [Heading(str(number), setter.say(chapter.kind.title))]
    sections, told = count(1), set[Text]()
    note = report.project.report.note(chapter.kind.key)
    notes = [Paragraph(line) for line in note.split("\n") if line.strip()]
    for part in chapter.on_paper(report.project):
        brief = part.in_brief()
        opening = list(takewhile(lambda block: isinstance(block, Text | Bullets), brief))
        if part.title:
            elements, notes = [*elements, *notes], []
            told = set() if brief else told
        needs = [text for text in part.needs() if text not in told]
        told.update(needs)
        title = part.title
        if title and not brief:
            # A part of the appendix gets no heading here.
            needs = [_("{label}: {cause}", label=title, cause=text) for text in needs]
            title = None
        body = [
            *setter.blocks(part, opening),
            *notes,
            *(setter.notice(_("Incomplete."), text) for text in needs),
            *setter.blocks(part, brief[len(opening) :]),
        ]
        notes = []
        if body and title:
            elements.append(Heading(f"{number}.{next(sections)}", setter.say(title)))
        elements += body
    return [*elements, *notes, *pointer(report, setter, chapter)]


def _appendix(report: Report, setter: Setter) -> list[Element]:
    number, sections = len(report.chapters) + 2, count(1)
    opening = _(
        "Every step of the calculation follows, chapter by chapter, with its formula, the values "
        "put into it and its clause, and with the tables and drawings that the chapters leave out."
    )
    elements: list[Element] = [
        Heading(str(number), setter.say(_("Appendix: the whole working")), starts_page=True),
        setter.paragraph(opening),
    ]
    for chapter in report.chapters:
        setter.beside = report.beside_in(chapter)
        body: list[Element] = []
        for part in chapter.on_paper(report.project):
            blocks = [block for block in part.in_appendix() if not isinstance(block, Caution)]
            if all(isinstance(block, Text) for block in blocks):
                continue
            written = setter.blocks(part, blocks)
            if written and part.title:
                body.append(setter.paragraph(part.title, Voice.MINOR_HEADING))
            body += written
        if body:
            elements += [Heading(f"{number}.{next(sections)}", setter.say(chapter.kind.title))]
            elements += body
    return elements


def _joined(elements: Sequence[Element]) -> list[Element]:
    """Keeps a paragraph with the list, table or picture that it leads to."""
    joined = list(elements)
    for index, (element, following) in enumerate(pairwise(elements)):
        if isinstance(element, Paragraph) and element.voice is Voice.BODY:
            is_prose = isinstance(following, Paragraph) and following.voice is not Voice.BULLET
            joined[index] = replace(element, introduces=not is_prose)
    return joined
