"""Visits in both languages, played before the snapshot is taken."""

from collections.abc import Callable
from typing import Any

from carichi.i18n import Language
from carichi.project.file import dump_project
from carichi.project.model import Project
from carichi_web.sections import SECTIONS
from carichi_web.shell.examples import EXAMPLES, example_file

_COMMON = ("building", "floors", "snow", "wind", "temperature", "seismic", "site")


def rehearse(handle: Callable[[list[dict[str, Any]]], None]) -> None:
    _return_to_examples(handle)
    for language in Language:
        handle([{"type": "start", "language": language}, {"type": "navigate", "section": "site"}])
        handle([{"type": "stored", "id": "a", "revision": "", "text": dump_project(Project())}])
        handle([{"type": "edit", "field": "site.comune", "value": "Milan"}])
        handle([{"type": "position", "latitude": 45.46, "longitude": 9.19}])
        for section in SECTIONS:
            handle([{"type": "navigate", "section": section}])


def rehearse_first_minute(handle: Callable[[list[dict[str, Any]]], None]) -> None:
    """A start, a site and the common sections. The places are new, so that no cache answers."""
    for language, comune in zip(Language, ("Aosta", "Rimini"), strict=True):
        handle([{"type": "start", "language": language}, {"type": "navigate", "section": ""}])
        handle([{"type": "traces", "open": []}, {"type": "navigate", "section": "site"}])
        handle([{"type": "library", "projects": [], "failed": False, "keeping": "at-will"}])
        handle([{"type": "stored", "id": "a", "revision": "", "text": dump_project(Project())}])
        handle([{"type": "edit", "field": "site.altitude", "value": "250"}])
        _visit(handle)
        for text in (comune[:3], comune):
            handle([{"type": "edit", "field": "site.comune", "value": text}])
        handle([{"type": "edit", "field": "site.altitude", "value": "600"}])
        _visit(handle)
    _return_to_examples(handle)
    handle([{"type": "traces", "open": []}])
    handle([{"type": "grid-expected"}])


def _return_to_examples(handle: Callable[[list[dict[str, Any]]], None]) -> None:
    """Between them they have most kinds of record that a stored project may hold."""
    for stem in EXAMPLES:
        text = example_file(stem).read_text("utf-8")
        stored = {"type": "stored", "id": stem, "revision": "", "text": text}
        handle([stored, {"type": "navigate", "section": "site"}])


def _visit(handle: Callable[[list[dict[str, Any]]], None]) -> None:
    for section in _COMMON:
        handle([{"type": "navigate", "section": section}])
