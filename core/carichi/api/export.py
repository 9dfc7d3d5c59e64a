"""The loads of a project, as files for other programs."""

from dataclasses import dataclass, replace
from pathlib import Path

from carichi.api.report import Location, read_project, unusable
from carichi.errors import InputError
from carichi.exchange.targets import DecimalSign, ExportChoices, QuakeForm, Target
from carichi.i18n import Language, Text, _
from carichi.project.model import Project
from carichi.project.report import ReportLanguage
from carichi.report.formats import made


@dataclass(frozen=True)
class Exported:
    """The `files` that were written, how to import them, and what they cannot hold."""

    files: tuple[Path, ...]
    steps: tuple[str, ...]
    notes: tuple[str, ...]
    left_out: tuple[str, ...]
    warnings: tuple[str, ...]


def export_loads(
    project: Project | Location,
    output: Location,
    *,
    to: str,
    earthquake: str | None = None,
    decimal: str = "point",
    edition: str | None = None,
    language: str | None = None,
) -> Exported:
    """Writes the file for `sap2000`, `midas`, `saf`, `xlsx` or `dxf`. The spectra for midas Gen go
    beside `output`, in a file whose name ends with `-spectra`.

    The `earthquake` goes as `spectrum` cases, as `static` forces, or not at all (`none`). The
    `decimal` sign, `point` or `comma`, is for SAP2000. Words are in the `language`, else in that
    of the project's report, else in Italian. An incomplete project raises InputError.
    """
    from carichi.exchange.export import UNTRIED, prepare

    choices = ExportChoices(
        Target.read(to, "to"),
        QuakeForm.read(earthquake, "earthquake") if earthquake else None,
        DecimalSign.read(decimal, "decimal"),
    )
    main = Path(output)
    if not isinstance(project, Project):
        project = read_project(Path(project), main)
    chosen = language or project.report.language or Language.IT
    spoken = Language(ReportLanguage.read(chosen, "language"))
    export = prepare(replace(project, edition=edition or project.edition), choices, spoken)
    paths = []
    for file in made(export.write()):
        paths.append(main.with_stem(main.stem + file.suffix) if file.suffix else main)
        try:
            paths[-1].write_bytes(file.content)
        except OSError as error:
            raise InputError("output", unusable(paths[-1], error)) from None

    def said(*texts: Text) -> tuple[str, ...]:
        return tuple(filter(None, (each.render(spoken) for each in texts)))

    notes = [UNTRIED, *export.notes]
    if choices.decimal is DecimalSign.COMMA and choices.target is not Target.SAP2000:
        notes.append(_("This format leaves no choice of the decimal sign."))
    return Exported(
        tuple(paths),
        said(*export.steps),
        said(*notes),
        said(*export.left_out),
        said(*export.warnings),
    )
