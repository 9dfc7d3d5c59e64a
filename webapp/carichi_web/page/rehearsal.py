"""A visit to every section in both languages, played before the snapshot is taken."""

from collections.abc import Callable
from typing import Any

from carichi.i18n import Language
from carichi.project.file import dump_project
from carichi.project.model import Project
from carichi_web.sections import SECTIONS


def rehearse(handle: Callable[[list[dict[str, Any]]], None]) -> None:
    for language in Language:
        handle([{"type": "start", "language": language}, {"type": "navigate", "section": "site"}])
        handle([{"type": "stored", "id": "a", "revision": "", "text": dump_project(Project())}])
        handle([{"type": "edit", "field": "site.comune", "value": "Milan"}])
        handle([{"type": "position", "latitude": 45.46, "longitude": 9.19}])
        for section in SECTIONS:
            handle([{"type": "navigate", "section": section}])
