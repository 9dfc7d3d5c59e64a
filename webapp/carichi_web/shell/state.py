"""What the page remembers from one event to the next."""

import secrets
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import Any

from carichi.errors import InputError
from carichi.firm.model import Firm
from carichi.firm.table import Answers
from carichi.firm.table_layout import Listing
from carichi.i18n import Language, Text
from carichi.project.confirmations import Confirmation
from carichi.project.model import Project
from carichi.project.notes import Album
from carichi.project.site import Site
from carichi.report.document.doubts import Doubt, Found
from carichi.site.hazard.grid import Grid
from carichi_web.i18n import _
from carichi_web.shell.history import History
from carichi_web.shell.paths import value_at, with_value

Event = Mapping[str, Any]

_OF_FIRM = "firm."


@dataclass(frozen=True)
class Draft:
    """The text in a field, shown as typed for as long as the project holds what it gave."""

    text: str
    value: object
    claimed: Confirmation | None = None
    """What typing it confirmed."""


@dataclass(frozen=True)
class SiteDraft:
    """Text in the comune or coordinates field. Unless it `names` a site, results are blank."""

    field: str
    text: str
    names: bool
    error: Text | None = None


@dataclass(frozen=True)
class Notice:
    """A message above the section. `link` is an address to copy."""

    message: Text
    is_error: bool = False
    link: str = ""
    offers_sharing: bool = False


@dataclass(frozen=True)
class StoredProject:
    """A line of the browser's list. The browser words the dates.

    It was last saved to a file when `filed` says, if ever.
    """

    id: str
    name: str
    place: str
    modified: str
    filed: str = ""
    has_changed: bool = False


class Keeping(StrEnum):
    """On what terms the browser keeps projects."""

    AT_WILL = "at-will"
    GRANTED = "granted"
    SAFARI = "safari"
    HOME_SCREEN = "home-screen"
    UNREADABLE = "unreadable"


@dataclass(frozen=True)
class Command:
    """Something that only the page's script can do."""

    name: str
    payload: dict[str, object]


@dataclass
class GridImport:
    """A file that is being read, a few `steps` each turn."""

    name: str
    steps: Iterator[float | Grid]
    share: float = 0.0


@dataclass
class HazardGrid:
    """That of this browser. One that `is_expected` arrives once the page is ready."""

    loaded: Grid | None = None
    is_expected: bool = False
    is_bundled: bool = False
    importing: GridImport | None = None


@dataclass
class ReportJob:
    """A report that is being made, a few `steps` each turn. They end by handing it to the page."""

    steps: Iterator[float]
    subject: tuple[Project, Language] | None = None
    share: float = 0.0


@dataclass
class ReviewJob:
    """The search for what is to be checked in a project. Its `lines` are for those `confirmed`."""

    subject: Project
    steps: Iterator[tuple[Found, ...] | None]
    found: tuple[Found, ...] | None = None
    confirmed: tuple[Confirmation, ...] = ()
    lines: tuple[tuple[Doubt, ...], tuple[Doubt, ...]] | None = None


@dataclass
class TableImport:
    """A table of materials in its preview, of which the first rows are `shown`."""

    name: str
    listings: tuple[Listing, ...]
    answers: Answers = field(default_factory=Answers)
    shown: int = 100


_NO_FIRM = Firm()


@dataclass
class Firms:
    """The one `bundled` with the site, and the user's `own`, which comes before it."""

    bundled: Firm = _NO_FIRM
    own: Firm = _NO_FIRM
    stored: Firm = _NO_FIRM
    """`own` as the browser last received it."""
    store_failed: bool = False
    unreadable: str | None = None
    """The browser's record, if it could not be opened. Nothing is stored over it."""
    untouched: Project | None = None
    """The last project started from the defaults, as it was then."""
    importing: TableImport | None = None

    @property
    def both(self) -> tuple[Firm, Firm]:
        return self.bundled, self.own


@dataclass
class State:
    language: Language = Language.IT
    section: str = "site"
    history: History = field(default_factory=lambda: History(Project()))
    project_id: str = ""
    stored: Project = field(default_factory=Project)
    """The project as the browser last received it."""
    store_failed: bool = False
    library: tuple[StoredProject, ...] = ()
    keeping: Keeping = Keeping.AT_WILL
    awaiting_album: dict[str, Callable[[Album], None]] = field(default_factory=dict)
    drafts: dict[str, Draft] = field(default_factory=dict)
    site_draft: SiteDraft | None = None
    picks: dict[str, str] = field(default_factory=dict)
    """Choices of what to look at, which are no part of the project."""
    open_traces: frozenset[str] | None = None
    """By their ids. Until the page's script says which are open, all are written out."""
    notice: Notice | None = None
    grid: HazardGrid = field(default_factory=HazardGrid)
    report_file: ReportJob | None = None
    report_preview: ReportJob | None = None
    review: ReviewJob | None = None
    firm: Firms = field(default_factory=Firms)
    commands: list[Command] = field(default_factory=list)

    @property
    def project(self) -> Project:
        return self.history.project

    @property
    def calculated(self) -> Project:
        """The project behind the results: it has no site while another is half typed."""
        if self.site_draft and not self.site_draft.names:
            return replace(self.project, site=Site())
        return self.project

    def value(self, path: str) -> Any:
        """A path leads into the project, or after `firm.` into the user's own firm."""
        if path == "firm" or path.startswith(_OF_FIRM):
            return value_at(self.firm, path.replace("firm", "own", 1))
        return value_at(self.project, path)

    def set(self, path: str, value: object, *, typing: bool = False) -> None:
        if path.startswith(_OF_FIRM):
            self.firm.own = with_value(self.firm.own, path.removeprefix(_OF_FIRM), value)
            return
        self.history.record(with_value(self.project, path, value), path if typing else None)

    def open(self, project: Project, stored_as: str | None = None) -> None:
        """Shows another project. Unless it comes from the browser's list, it is a new entry."""
        self.history = History(project)
        self.project_id = stored_as or secrets.token_hex(8)
        self.stored = project if stored_as else Project()
        self.picks.clear()
        self.forget_typing()

    def forget_typing(self) -> None:
        self.drafts.clear()
        self.site_draft = None

    def command(self, name: str, /, **payload: object) -> None:
        self.commands.append(Command(name, payload))


@contextmanager
def refusing(state: State, what: Text | None = None) -> Iterator[None]:
    """Shows an InputError as a notice, after the sentence that says `what` was not done."""
    try:
        yield
    except InputError as error:
        message = _("{first} {second}", first=what, second=error.message) if what else error.message
        state.notice = Notice(message, is_error=True)
