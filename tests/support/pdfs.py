"""Reads a PDF back with other people's libraries."""

import io
from functools import cached_property
from typing import NamedTuple

import pikepdf.pdfa
import pypdf


class Run(NamedTuple):
    """In pt, from the bottom left of the paper."""

    text: str
    x: float
    y: float
    size: float


class Pdf:
    def __init__(self, content):
        self.content = content
        self.reader = pypdf.PdfReader(io.BytesIO(content), strict=True)

    @cached_property
    def runs(self):
        """For each page."""
        return [_runs(page) for page in self.reader.pages]

    @cached_property
    def pages(self):
        return [" ".join(" ".join(run.text for run in runs).split()) for runs in self.runs]

    @property
    def text(self):
        return " ".join(self.pages)

    def bookmarks(self):
        """Each title, with the number of its page and its height there."""

        def flat(items):
            for item in items:
                yield from flat(item) if isinstance(item, list) else [item]

        number = self.reader.get_destination_page_number
        return [(x.title, number(x) + 1, float(x.top)) for x in flat(self.reader.outline)]

    def breaches(self):
        """Of PDF/A-2b. Whatever the validator does not know counts as one."""
        report = pikepdf.pdfa.validate_written(io.BytesIO(self.content), "2b")
        return "" if report.passed else report.summary()


def _runs(page):
    runs = []

    def visit(text, _matrix, at, _font, size):
        if text.strip():
            runs.append(Run(text.strip(), at[4], at[5], size))

    page.extract_text(visitor_text=visit)
    return runs
