"""The last chapter of the relazione: what a checker must look at, and the signature."""

from collections.abc import Sequence

from carichi.i18n import Text, _
from carichi.report.document import review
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
    found, number = report.review, len(report.chapters) + 1
    elements: list[Element] = [
        Heading(str(number), setter.say(review.TITLE)),
        setter.paragraph(
            _(
                "This chapter gathers whatever in the calculation does not follow from the "
                "text of the code alone, so that it can be checked in one place."
            )
        ),
    ]
    set_by_hand = _(
        "The designer set the following values. Where one replaces a value of the code or of "
        "the site's data, that is given beside it."
    )
    on_trust = _(
        "The following values are assumed or estimated, or rest on a single or secondary "
        "source. They are for the designer to confirm."
    )
    sections: tuple[tuple[Text, Sequence[Element]], ...] = (
        (review.OVERRIDES, _remarked(setter, review.OVERRIDES, set_by_hand, found.overrides)),
        (review.UNCONFIRMED, _remarked(setter, review.UNCONFIRMED, on_trust, found.unconfirmed)),
        (
            review.WARNINGS,
            [
                Paragraph(setter.say(text), Voice.WARNING, f"{index}.")
                for index, text in enumerate(found.warnings, 1)
            ],
        ),
    )
    for index, (title, body) in enumerate(sections, 1):
        elements.append(Heading(f"{number}.{index}", setter.say(title)))
        elements += body or [setter.paragraph(_("Nothing to report."))]
    author = report.project.report.author
    elements.append(Paragraph(author, Voice.SIGNATURE, setter.say(_("The designer"))))
    return elements


def _remarked(
    setter: Setter, title: Text, preface: Text, remarked: Sequence[review.Remarked]
) -> list[Element]:
    if not remarked:
        return []
    replaces = any(each.result.computed for each in remarked)
    rows = []
    for each in remarked:
        result, (first, *others) = each.result, each.places
        where = setter.say(first) + f" (+{len(others)})" * bool(others)
        computed = setter.value(result.computed) if result.computed else Cell("—")
        rows.append(
            [
                Cell(setter.say(result.quantity.label)),
                setter.value(result),
                *([computed] if replaces else []),
                Cell(setter.say(reference(result.clause))),
                Cell(where),
            ]
        )
    heads = (_("Quantity"), _("Value"), *[_("In place of")] * replaces, _("Clause"), _("Where"))
    grid = Grid(setter.table_caption(title), [setter.head(head) for head in heads], rows)
    return [setter.paragraph(preface), grid]


def pointer(report: Report, setter: Setter, chapter: Chapter) -> list[Element]:
    own = {text for part in chapter.parts for text in part.warnings()}
    listed = enumerate(report.review.warnings, 1)
    numbers = ", ".join(str(number) for number, text in listed if text in own)
    if not numbers:
        return []
    section = f"{len(report.chapters) + 1}.3"
    pointer = _(
        "Warnings that bear on this chapter: no. {numbers} of section {section}.",
        numbers=numbers,
        section=section,
    )
    return [setter.paragraph(pointer, Voice.REMARK)]
