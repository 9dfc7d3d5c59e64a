"""What the contents list."""

from collections.abc import Sequence
from dataclasses import dataclass

from carichi.project.report import Depth
from carichi.report.document.printed import Heading, PrintedChapter
from carichi.report.document.report import Report

_MOST_ENTRIES = 60


@dataclass(frozen=True)
class Entry:
    heading: Heading
    remark: str


def entries(report: Report, chapters: Sequence[PrintedChapter]) -> list[Entry]:
    """They share the first page with the title, so only a full report lists its sections."""
    listed = [
        Entry(heading, "" if at else chapter.remark)
        for chapter in chapters
        for at, heading in enumerate(chapter.headings)
    ]
    if report.project.report.depth is Depth.FULL and len(listed) <= _MOST_ENTRIES:
        return listed
    return [entry for entry in listed if entry.heading.level == 1]
