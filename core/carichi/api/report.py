"""The report of a project, as a file."""

import os
from dataclasses import replace
from pathlib import Path

from carichi.errors import InputError
from carichi.existing.migration import migrated
from carichi.i18n import Language, Text, _
from carichi.project.file.job import MAX_BYTES, Job, load_job
from carichi.project.model import Project
from carichi.project.report import Depth, ReportLanguage, ReportUnit
from carichi.report.formats import Format, made, making

Location = str | os.PathLike[str]


def write_report(
    project: Project | Job | Location,
    output: Location,
    *,
    edition: str | None = None,
    language: str | None = None,
    depth: str | None = None,
    unit: str | None = None,
) -> tuple[str, ...]:
    """Writes PDF, HTML, DOCX, XLSX or JSON, as the name of `output` ends.

    `project` is one in memory, or the path of its file, with or without photos. The other
    arguments take the place of its own choices; if it has no language either, the report is in
    Italian. Returns what is missing.
    """
    from carichi.report.compose import compose

    target = Path(output)
    format = _format_of(target)
    if isinstance(project, Project):
        project = Job(project)
    job = project if isinstance(project, Job) else read_job(Path(project), target)
    project = job.project
    choices = project.report
    choices = replace(
        choices,
        depth=Depth.read(depth or choices.depth, "depth"),
        unit=ReportUnit.read(unit or choices.unit, "unit"),
    )
    spoken = Language(ReportLanguage.read(language or choices.language or Language.IT, "language"))
    report = compose(
        replace(project, edition=edition or project.edition, report=choices),
        spoken,
        album=job.album,
    )
    content = made(making(report, format))
    try:
        target.write_bytes(content)
    except OSError as error:
        raise InputError("output", unusable(target, error)) from None
    return tuple(
        _("{label}: {cause}", label=chapter.kind.name, cause=text).render(spoken)
        for chapter in report.chapters
        for text in chapter.needs
    )


def read_project(saved: Path, target: Path) -> Project:
    return read_job(saved, target).project


def read_job(saved: Path, target: Path) -> Job:
    try:
        if target.exists() and target.samefile(saved):
            raise InputError("output", _("That file would overwrite the project."))
        with saved.open("rb") as file:
            job = load_job(file.read(MAX_BYTES + 1))
        return replace(job, project=migrated(job.project))
    except OSError as error:
        raise InputError("project", unusable(saved, error)) from None


def _format_of(target: Path) -> Format:
    ending = target.suffix.lower().removeprefix(".")
    if ending not in tuple(Format):
        raise InputError(
            "output",
            _(
                "The name of the report must end with one of {endings}.",
                endings=", ".join(f".{each}" for each in Format),
            ),
        )
    return Format(ending)


def unusable(path: Path, error: OSError) -> Text:
    return _("“{path}” cannot be opened: {cause}.", path=str(path), cause=error.strerror or "?")
