"""The page of results that opens the relazione."""

import re
from collections.abc import Sequence
from dataclasses import replace

from carichi.existing.as_built import has_marks
from carichi.i18n import Text, _, series
from carichi.project.model import Project
from carichi.report.chapters.parts import force_in
from carichi.report.document.content import Block, Bullets, ChapterKind, Governing, Part
from carichi.report.document.report import Chapter
from carichi.report.document.review import Review
from carichi.trace import Result
from carichi.trace.exhibits import Table

_MOST_WARNINGS = 3
# How a warning says, in English, that the results lack a load.
_OMITS = re.compile(
    "not included|not applied|carries no partitions|is not a roof|No snow lies on the top level"
    "|reaches no member"
)


def results_parts(
    project: Project, chapters: Sequence[Chapter], review: Review
) -> tuple[Part, ...]:
    """From the headlines of the `chapters` on paper, of which this is the first."""
    parts = (part for chapter in chapters for part in chapter.on_paper(project))
    headlines = [each for part in parts for each in part.headlines]
    values = [replace(each, clause="") for each in headlines if isinstance(each, Result)]
    opening = _("The main results are gathered here. The chapters that follow derive them.")
    if has_marks(project):
        opening = _("{first} {second}", first=opening, second=_("They are of the proposed state."))
    brief: list[Block] = [
        opening,
        Governing((), values),
        *(each for each in headlines if isinstance(each, Table)),
        *_attention(chapters, review),
    ]
    return (Part("results", None, (), brief=brief, is_digest=True),)


def _attention(chapters: Sequence[Chapter], review: Review) -> list[Block]:
    items: list[Text] = []
    if lacking := [chapter.kind.title for chapter in chapters if chapter.needs]:
        items.append(_("Incomplete chapters: {names}.", names=series(lacking, "; ")))
    omissions = [text for text in review.cautions if _OMITS.search(text.template)]
    items += omissions[:_MOST_WARNINGS]
    if more := len(omissions[_MOST_WARNINGS:]):
        items.append(_("Further warnings of loads that are left out: {count}.", count=more))
    # Of those that differ only in the member, the worst stands for the others.
    others = (text for text in review.cautions if text not in omissions)
    worst_first = sorted(others, key=force_in, reverse=True)
    kinds = {text.template: text for text in reversed(worst_first)}
    items += [text for text in review.cautions if text in kinds.values()][:_MOST_WARNINGS]
    items += review.departures[:1]
    if review.cautions or review.doubts:
        items.append(
            _(
                "Chapter {number} lists all the warnings ({warnings}) and the points to be checked "
                "({doubts}).",
                number=len(chapters) + 1,
                warnings=len(review.cautions),
                doubts=len(review.doubts),
            )
        )
    return [_("The following need attention:"), Bullets(items)] if items else []


CHAPTER = ChapterKind("results", _("Results"), _("Summary of the results"), lambda *_arguments: ())
