"""`carichi export`."""

import argparse
import json
from dataclasses import asdict
from pathlib import Path

from carichi.api.export import export_loads
from carichi.editions import EDITIONS
from carichi.exchange.targets import DecimalSign, QuakeForm, Target
from carichi.i18n import Language, Text, _


def add_export_arguments(parser: argparse.ArgumentParser, language: Language) -> None:
    def add(*flags: str, metavar: str, help: Text, required: bool = False) -> None:
        parser.add_argument(*flags, metavar=metavar, help=help.render(language), required=required)

    saved = _("a file saved by Carichi").render(language)
    parser.add_argument("project", type=Path, metavar="PROJECT", help=saved)
    add("--to", metavar="|".join(Target), help=_("the format"), required=True)
    add("-o", "--output", metavar="FILE", help=_("the file to write"), required=True)
    add(
        "--earthquake",
        metavar="|".join(QuakeForm),
        help=_("default: spectra, where the code and the format have them"),
    )
    add("--decimal", metavar="|".join(DecimalSign), help=_("for SAP2000; default: point"))
    add("--edition", metavar="|".join(EDITIONS), help=_("default: that of the project"))
    parser.add_argument("--json", action="store_true", help=_("print JSON").render(language))


def run_export(options: argparse.Namespace, language: Language) -> int:
    """The files have the language of the messages."""
    done = export_loads(
        options.project,
        options.output,
        to=options.to,
        earthquake=options.earthquake,
        decimal=options.decimal or DecimalSign.POINT,
        edition=options.edition,
        language=language,
    )
    if options.json:
        print(json.dumps(asdict(done), default=str, ensure_ascii=False, indent=2))
        return 0
    for title, lines in (
        (_("Written"), done.files),
        (_("How to import"), done.steps),
        (_("Notes"), done.notes),
        (_("Not in the file"), done.left_out),
        (_("Warnings"), done.warnings),
    ):
        if lines:
            print(f"{title.render(language)}:", *lines, sep="\n  ")
    return 0
