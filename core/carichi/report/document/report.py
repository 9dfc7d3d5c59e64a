"""A composed report: its chapters, and what stands on its title page."""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from carichi.actions.common.location import locate
from carichi.editions.edition import Edition
from carichi.i18n import Language, Text, _, render
from carichi.project.file.schema import to_data
from carichi.project.model import Project
from carichi.report.document.content import ChapterKind, Part
from carichi.report.document.review import Review
from carichi.site import Place
from carichi.trace import Result
from carichi.trace.units import ForceUnit
from carichi.version import __version__

TITLE = _("Analysis of the loads")
KIND = _("Calculation report")


@dataclass(frozen=True)
class Chapter:
    kind: ChapterKind
    parts: tuple[Part, ...]

    @cached_property
    def needs(self) -> tuple[Text, ...]:
        return tuple(dict.fromkeys(text for part in self.parts for text in part.needs()))

    def on_paper(self, project: Project) -> list[Part]:
        """Less the sections that are left out."""
        return [part for part in self.parts if part.section not in project.report.omitted]


@dataclass(frozen=True)
class Report:
    """`beside` is the unit in which each force is repeated."""

    project: Project
    edition: Edition
    language: Language
    beside: ForceUnit
    date: str
    chapters: tuple[Chapter, ...]
    review: Review

    def say(self, words: Text | str) -> str:
        return render(words, self.language, on_paper=True)

    def beside_in(self, chapter: Chapter) -> ForceUnit:
        is_foreign = chapter.kind.spans_editions and self.beside is self.edition.force_unit
        return ForceUnit.KN if is_foreign else self.beside

    @cached_property
    def fingerprint(self) -> str:
        return fingerprint(self.project)

    @property
    def stamp(self) -> str:
        """Which program made it, and from what."""
        return self.say(
            _("Carichi {version} · inputs {code}", version=__version__, code=self.fingerprint)
        )

    def title_block(self) -> list[tuple[str, str]]:
        """The lines that are filled in, each a label and a text."""
        choices, place = self.project.report, locate(self.project.site).found
        comune = place.label if isinstance(place, Place) else ""
        lines = (
            (_("Job"), choices.job),
            (_("Client"), choices.client),
            (_("Site"), ", ".join(filter(None, (choices.address.strip(), comune)))),
            (_("Code applied"), f"{self.edition.title} – {self.edition.decree}"),
            (_("Designer"), choices.author),
            (_("Date"), self.date),
            (_("Revision"), choices.revision),
        )
        return [(self.say(label), text) for label, text in lines if text.strip()]


def fingerprint(project: Project) -> str:
    """Of all that the numbers depend on: not the name, notes, confirmations or report's choices."""
    data = to_data(replace(project, name=""))
    del data["report"], data["site_notes"], data["confirmed"]
    digest = hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest().upper()
    return "-".join(digest[at : at + 4] for at in (0, 4, 8))


def keyed(part: Part) -> Iterator[tuple[str, Result]]:
    """Each result that has a value, once. Namesakes with other values get `#2`, `#3`, ..."""
    seen: dict[str, list[object]] = {}
    for result in part.results():
        values = seen.setdefault(result.key, [])
        if not result.error and result.content not in values:
            values.append(result.content)
            suffix = f"#{len(values)}" if len(values) > 1 else ""
            yield f"{part.key}.{result.key}{suffix}", result
