"""The files that a report can be. A writer is loaded only when its format is first asked for."""

import re
from collections.abc import Generator
from importlib import import_module
from typing import TYPE_CHECKING, TypeVar

from carichi.options import Option

if TYPE_CHECKING:
    from carichi.report.document.report import Report

Making = Generator[float, None, bytes]
"""It yields the share of the work that is done, and returns the file."""

_Made = TypeVar("_Made")
_OFFICE = "application/vnd.openxmlformats-officedocument"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Format(Option):
    """Each is spelt as its file ends, and as the package that writes it is named."""

    PDF = "pdf"
    HTML = "html"
    DOCX = "docx"
    XLSX = "xlsx"
    JSON = "json"

    @property
    def media_type(self) -> str:
        return {
            Format.PDF: "application/pdf",
            Format.HTML: "text/html",
            Format.DOCX: f"{_OFFICE}.wordprocessingml.document",
            Format.XLSX: f"{_OFFICE}.spreadsheetml.sheet",
            Format.JSON: "application/json",
        }[self]


def making(report: "Report", format: Format) -> Making:
    steps: Making = import_module(f"carichi.report.{format}").write(report)
    return steps


def made(steps: Generator[float, None, _Made]) -> _Made:
    """What the steps return, for whoever has no progress to show."""
    try:
        while True:
            next(steps)
    except StopIteration as end:
        content: _Made = end.value
        return content


def storable(text: str) -> str:
    """Without the characters that XML and UTF-8 cannot hold."""
    return _NOT_IN_XML.sub(" ", text)
