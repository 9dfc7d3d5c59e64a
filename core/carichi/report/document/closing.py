"""The last chapter of the relazione: what a checker must look at, and the signature."""

from collections.abc import Sequence

from carichi.i18n import Text, _, series
from carichi.report.document import review
from carichi.report.document.doubts import value_of
from carichi.report.document.printed import (
    Cell,
    Element,
    Grid,
    Heading,
    Paragraph,
    Voice,
)
from carichi.report.document.report import Chapter, Report
from carichi.report.document.setting import Setter
from carichi.trace.text import reference


def closing(report: Report, setter: Setter) -> list[Element]:
    """A section with nothing in it is left out. The warnings, if any, are the first."""
    found, number = report.review, len(report.chapters) + 1
    warnings = [
        Paragraph(setter.say(text), Voice.WARNING, f"{index}.")
        for index, text in enumerate(found.cautions, 1)
    ]
    doubts = [
        Paragraph(
            setter.say(each.statement),
            Voice.BULLET,
            setter.say(each.subject) + ("." if each.source else ":"),
        )
        for each in found.doubts
    ]
    sections: tuple[tuple[Text, Sequence[Element]], ...] = (
        (review.WARNINGS, warnings),
        (review.OVERRIDES, _designers(setter, found)),
        (review.DOUBTS, doubts),
    )
    elements: list[Element] = [Heading(str(number), setter.say(review.TITLE))]
    for index, (title, body) in enumerate((each for each in sections if each[1]), 1):
        elements += [Heading(f"{number}.{index}", setter.say(title)), *body]
    if len(elements) == 1:
        elements.append(setter.paragraph(_("Nothing to report.")))
    author = report.project.report.author
    elements.append(Paragraph(author, Voice.SIGNATURE, setter.say(_("The designer"))))
    return elements


def _designers(setter: Setter, found: review.Review) -> list[Element]:
    """A table of what replaces a value of the code. The rest is named, unless a chapter has it."""
    rows, others = [], []
    for each in found.overrides:
        result, (first, *elsewhere) = each.result, each.places
        if computed := review.replaced(result):
            where = setter.say(first) + f" (+{len(elsewhere)})" * bool(elsewhere)
            label, clause = setter.say(result.quantity.label), setter.say(reference(result.clause))
            values = setter.value(result), setter.value(computed)
            rows.append([Cell(label), *values, Cell(clause), Cell(where)])
        elif not setter.has_printed(result) and result.value not in found.departures:
            others.append(
                _("{help} ({clause})", help=result.quantity.label, clause=value_of(result))
            )
    given = _("The designer has entered: {values}.", values=series(others, "; "))
    said = [*found.departures, *[given] * bool(others), *filter(None, [found.confirmation])]
    elements: list[Element] = [setter.paragraph(text) for text in said]
    if rows:
        heads = (_("Quantity"), _("Value"), _("In place of"), _("Clause"), _("Where"))
        caption = setter.table_caption(_("Values set in place of those of the code or of the site"))
        elements.append(Grid(caption, [setter.head(head) for head in heads], rows))
    return elements


def pointer(report: Report, setter: Setter, chapter: Chapter) -> list[Element]:
    own = {text for part in chapter.parts for text in part.warnings()}
    listed = enumerate(report.review.cautions, 1)
    numbers = ", ".join(str(number) for number, text in listed if text in own)
    if not numbers:
        return []
    section = f"{len(report.chapters) + 1}.1"
    pointer = _(
        "Warnings that bear on this chapter: no. {numbers} of section {section}.",
        numbers=numbers,
        section=section,
    )
    return [setter.paragraph(pointer, Voice.REMARK)]
