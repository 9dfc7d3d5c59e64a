"""Works out what is to be checked once the user pauses, a little each turn."""

import time
from collections.abc import Iterator
from dataclasses import replace

from carichi.editions import edition_named
from carichi.i18n import Language
from carichi.project.model import Project
from carichi.project.sheets import Sheets
from carichi.project.site import Site
from carichi.report.document.doubts import Doubt, Found, sorted_out
from carichi.structure.starting_points import is_blank
from carichi_web.shell.state import ReviewJob, State

# Python has one thread, so the count gives way this often to edits.
_TURN_SECONDS = 0.015

Lines = tuple[tuple[Doubt, ...], tuple[Doubt, ...]]
"""Those that are still to be checked, and those that are confirmed."""


def count(state: State) -> int | None:
    """None until it is known for the project as it is now."""
    lines = _lines(state)
    return None if lines is None else len(lines[0])


def advance(state: State, seconds: float = _TURN_SECONDS) -> None:
    """The job is taken out first, so that a fault ends it."""
    if _lines(state) is not None:
        return
    subject, job, state.review = _subject(state), state.review, None
    if job is None or job.subject != subject:
        job = ReviewJob(subject, _finding(subject))
    pause = time.monotonic() + seconds
    for found in job.steps:
        if found is not None or time.monotonic() >= pause:
            state.review = replace(job, found=found)
            return


def finished(state: State) -> Lines:
    advance(state, float("inf"))
    lines = _lines(state)
    assert lines is not None
    return lines


def _subject(state: State) -> Project:
    """No value depends on the confirmations, so a new one needs no new count."""
    return replace(state.calculated, confirmed=())


def _lines(state: State) -> Lines | None:
    project, job = state.calculated, state.review
    if project.site == Site() and is_blank(project) and project.sheets == Sheets():
        return (), ()
    if job is None or job.found is None or job.subject != _subject(state):
        return None
    if job.lines is None or job.confirmed != project.confirmed:
        edition, job.confirmed = edition_named(project.edition), project.confirmed
        job.lines = sorted_out(edition, job.found, frozenset(project.confirmed))
    return job.lines


def _finding(project: Project) -> Iterator[tuple[Found, ...] | None]:
    # Like the report, it loads on first use.
    from carichi.report.compose import composing

    steps = composing(project, Language.EN)
    try:
        while True:
            yield None
            next(steps)
    except StopIteration as stop:
        doubts = stop.value.review.doubts
    yield tuple(found for doubt in doubts for found in doubt.found)
