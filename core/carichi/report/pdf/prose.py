"""Headings and paragraphs."""

from carichi.report.document.printed import Heading, Paragraph, Voice
from carichi.report.fonts import ACCENT, AMBER, MUTED, Face, Style
from carichi.report.pdf.boxes import Box, broken, columns, patch, row, stack, word, words, wrapped
from carichi.report.pdf.pages import Strip

BODY = Style(9.5)

_HEADINGS = (Style(12.5, Face.BOLD, ACCENT), Style(10.5, Face.BOLD))
_STYLES = {
    Voice.MINOR_HEADING: Style(9.5, Face.BOLD, MUTED),
    Voice.REMARK: Style(9.5, Face.ITALIC, AMBER),
    Voice.NOTICE: Style(9.5),
}
_GAPS = {Voice.MINOR_HEADING: 6, Voice.BULLET: 1.5, Voice.WARNING: 2.5, Voice.NOTICE: 5}
_INDENTS = {Voice.BULLET: 12, Voice.WARNING: 18, Voice.NOTICE: 7}
_SIGNATURE_WIDTH, _SIGNATURE_ROOM = 190, 34


def heading_strips(heading: Heading, width: float) -> list[Strip]:
    is_chapter = heading.level == 1
    style = _HEADINGS[not is_chapter]
    number = word(f"{heading.number} ", style)
    indent = max(22, number.width + 4)
    box = columns(
        [(0, number), (indent, wrapped(words(heading.title, style), width - indent))], width
    )
    if is_chapter:
        box = box.padded(bottom=1.5).over((0, box.below + 0.3, patch(width, 0.8, ACCENT)))
    return [Strip(box, 11 if is_chapter else 7, keeps=True, heading=heading)]


def paragraph_strips(paragraph: Paragraph, width: float) -> list[Strip]:
    voice = paragraph.voice
    if voice is Voice.SIGNATURE:
        return [Strip(_signature(paragraph, width), 14, clings=True)]
    style, indent = _STYLES.get(voice, BODY), _INDENTS.get(voice, 0)
    lead = words(f"{paragraph.lead} ", style.but(Face.BOLD)) if paragraph.lead else []
    hanging = []
    if voice is Voice.BULLET:
        hanging = [word("• ", style.but(colour=ACCENT)).padded(left=3)]
    elif voice is Voice.WARNING and len(lead) == 1 and lead[0].width < 30:
        hanging, lead, indent = lead, [], max(indent, round(lead[0].width))
    room = width - indent - 4 * (voice is Voice.NOTICE)
    pieces = lead + words(paragraph.text, style)
    lines = [row(line).padded(0.3, 0.3, indent) for line in broken(pieces, room)]
    if lines:
        lines[0] = lines[0].over(*row(hanging).marks)
    if voice is Voice.NOTICE:
        box = stack(lines).padded(2, 2)
        wash, bar = patch(width, box.height, "FFF5DF"), patch(1.5, box.height, "B4530A")
        lines = [box.over((0, -box.above, wash), (0, -box.above, bar))]
    last = len(lines) - 1
    leads = paragraph.introduces or voice is Voice.MINOR_HEADING
    # No page ends after the first line, or before the last.
    return [
        Strip(line, _GAPS.get(voice, 4) * (not at), leads if at == last else at in (0, last - 1))
        for at, line in enumerate(lines)
    ]


def _signature(paragraph: Paragraph, width: float) -> Box:
    lines = [words(paragraph.lead, BODY.but(Face.BOLD)), words(paragraph.text, BODY)]
    box = stack([wrapped(line, _SIGNATURE_WIDTH, 0.5) for line in lines])
    box = box.padded(bottom=_SIGNATURE_ROOM)
    box = box.over((0, box.below - 0.5, patch(_SIGNATURE_WIDTH, 0.5, MUTED)))
    return box.padded(left=width - _SIGNATURE_WIDTH)
