"""`carichi report`."""

import argparse
import sys
from pathlib import Path

from carichi.api.report import read_job, write_report
from carichi.editions import EDITIONS
from carichi.i18n import Language, _
from carichi.project.report import Depth, ReportUnit


def add_report_arguments(parser: argparse.ArgumentParser, language: Language) -> None:
    own = _("default: that of the project").render(language)
    saved, target = (
        _("a file saved by Carichi"),
        _("ending with .pdf, .html, .docx, .xlsx or .json"),
    )
    parser.add_argument("project", type=Path, metavar="PROJECT", help=saved.render(language))
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="FILE", help=target.render(language)
    )
    for flag, options in (("--edition", EDITIONS), ("--depth", Depth), ("--unit", ReportUnit)):
        parser.add_argument(flag, metavar="|".join(options), help=own)


def run_report(options: argparse.Namespace, language: Language) -> int:
    """An incomplete report is still written, since it says what it lacks; so does stderr."""
    project = read_job(options.project, options.output)
    missing = write_report(
        project,
        options.output,
        edition=options.edition,
        language=options.lang,
        depth=options.depth,
        unit=options.unit,
    )
    if missing:
        print(
            _("The report is incomplete.").render(language), *missing, sep="\n  ", file=sys.stderr
        )
    return 0
