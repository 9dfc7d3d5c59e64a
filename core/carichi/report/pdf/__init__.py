"""The report as a PDF, set here from first to last, so that it is the same on every device."""

from collections.abc import Sequence
from dataclasses import replace

from carichi.i18n import _
from carichi.report.document.layout import printed_chapters
from carichi.report.document.printed import Paragraph, Voice
from carichi.report.document.report import Report
from carichi.report.fonts import BOX, lacking
from carichi.report.formats import Making
from carichi.report.pdf.boxes import Words
from carichi.report.pdf.file import File
from carichi.report.pdf.flow import flow
from carichi.report.pdf.frame import front, running
from carichi.report.pdf.pages import WIDTH, Strip, paginate
from carichi.report.pdf.prose import paragraph_strips

# The share of the work that is done once the text is set.
_SET = 0.8
_MOST_NAMED = 20


def write(report: Report) -> Making:
    chapters, body = [], list[Strip]()
    for chapter in printed_chapters(report):
        chapters.append(chapter)
        for strips in flow(chapter.elements, report.language):
            body += strips
            yield _SET * len(chapters) / (len(report.chapters) + 2)
    whole = [*front(report, chapters), *body]
    pages = paginate([*whole, *_lacking(report, whole)])
    file = File(pages)
    for number, page in enumerate(pages, 1):
        yield _SET + (1 - _SET) * number / (len(pages) + 1)
        file.paint(number, [*page.marks, *running(report, number, len(pages))])
    return file.close(report)


def _lacking(report: Report, strips: Sequence[Strip]) -> list[Strip]:
    """A closing notice of the characters that are printed as boxes."""
    texts = {mark.text for each in strips for *_at, mark in each.box.marks if type(mark) is Words}
    if not (letters := lacking("".join(texts))):
        return []
    codes = [f"U+{ord(letter):04X}" for letter in letters[:_MOST_NAMED]]
    notice = _(
        "The font of this PDF lacks some characters, which are printed as {box}: {codes}. "
        "The Word and HTML reports show them.",
        box=BOX,
        codes=", ".join(codes + ["…"] * (len(letters) > _MOST_NAMED)),
    )
    strips = paragraph_strips(Paragraph(report.say(notice), Voice.NOTICE), WIDTH)
    return [replace(strip, gap=14) for strip in strips]
