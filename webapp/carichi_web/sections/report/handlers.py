"""The report in the page: its files and its preview, made a little each turn."""

import base64
import time
from collections.abc import Callable, Generator, Iterator
from dataclasses import replace
from importlib import import_module
from typing import TypeVar

from carichi.errors import InputError
from carichi.i18n import Language
from carichi.project.model import Project
from carichi.project.notes import Album
from carichi.project.report import Logo
from carichi.report.formats import Format, making
from carichi_web.i18n import _
from carichi_web.shell.documents import file_name
from carichi_web.shell.photos import unfilled_album, with_album
from carichi_web.shell.state import Event, Notice, ReportJob, State

_Made = TypeVar("_Made")

# Python has one thread, so a job gives way this often to edits and to its progress bar.
_PREVIEW_TURN_SECONDS, _FILE_TURN_SECONDS = 0.02, 0.2
_COMPOSING = 0.2
# They load on first use, one to a step, so that the start and its snapshot do without them.
_LATE_MODULES = ("carichi.report.document.review", "carichi.report.chapters")


def language_of(state: State) -> Language:
    return Language(state.project.report.language or state.language)


def stamp(state: State) -> str:
    """It changes whenever the report would."""
    # Of the repr, since the project's own hash is the same for -1 and -2.
    return str(hash(repr((state.calculated, language_of(state)))))


def download(state: State, format: Format) -> None:
    """Of the project as it is now, whatever is typed while the file is being made."""
    project, language = state.calculated, language_of(state)
    word = _("Report").render(language).lower()
    name = file_name(state, f"-{word}.{format}")

    def steps(album: Album) -> Iterator[float]:
        content = yield from _making(project, language, format, album)
        encoded = base64.b64encode(content).decode()
        state.command("report-file", name=name, type=format.media_type, content=encoded)

    def start(album: Album) -> None:
        state.report_file = ReportJob(steps(album))
        state.command("report-continue")

    with_album(state, project, start)


def _making(
    project: Project, language: Language, format: Format, album: Album
) -> Generator[float, None, bytes]:
    for name in _LATE_MODULES:
        import_module(name)
        yield 0
    from carichi.report.compose import composing

    report = yield from _between(0, _COMPOSING, composing(project, language, album=album))
    yield _COMPOSING
    steps = making(report, format)
    yield _COMPOSING
    return (yield from _between(_COMPOSING, 1, steps))


def _between(
    start: float, end: float, steps: Generator[float, None, _Made]
) -> Generator[float, None, _Made]:
    try:
        while True:
            yield start + (end - start) * next(steps)
    except StopIteration as stop:
        made: _Made = stop.value
        return made


def _preview(state: State, _event: Event) -> None:
    project, language, of = state.calculated, language_of(state), stamp(state)

    def steps() -> Iterator[float]:
        content = yield from _making(project, language, Format.HTML, unfilled_album(project))
        state.command("report-shown", html=content.decode(), stamp=of)

    state.report_preview = ReportJob(steps(), (project, language))
    state.command("report-continue")


def _continue(state: State, _event: Event) -> None:
    """A file goes before the preview. A job is taken out first, so that a fault ends it."""
    if job := state.report_file:
        state.report_file = None
        state.report_file = _advanced(job, _FILE_TURN_SECONDS)
    elif job := state.report_preview:
        state.report_preview = None
        if job.subject != (state.calculated, language_of(state)):
            state.command("report-outdated")
        elif state.section == "report":
            state.report_preview = _advanced(job, _PREVIEW_TURN_SECONDS)
    if state.report_file or state.report_preview:
        state.command("report-continue")


def _advanced(job: ReportJob, seconds: float) -> ReportJob | None:
    pause = time.monotonic() + seconds
    for share in job.steps:
        if time.monotonic() >= pause:
            return replace(job, share=share)
    return None


def _logo(state: State, event: Event) -> None:
    """The page's script has scaled it down, or sends nothing if it was no picture."""
    logo = Logo(event["content"])
    try:
        logo.image()
    except InputError:
        refusal = _("That file could not be read as a picture. Choose a PNG or a JPEG.")
        state.notice = Notice(refusal, is_error=True)
    else:
        owner = "firm" if state.section == "firm" else "report"
        state.set(f"{owner}.letterhead.logo", logo)


HANDLERS: dict[str, Callable[[State, Event], None]] = {
    "report-preview": _preview,
    "report-continue": _continue,
    "report-logo": _logo,
}
