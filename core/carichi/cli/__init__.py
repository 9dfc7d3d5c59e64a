"""The `carichi` command."""

import argparse
import io
import json
import os
import sys
from collections.abc import Sequence

from carichi.cli.commands import COMMANDS, Command
from carichi.cli.export import run_export
from carichi.cli.parser import language_of, parse
from carichi.cli.report import run_report
from carichi.errors import InputError
from carichi.i18n import Language
from carichi.site.hazard.reading import grid_in

__all__ = ["main"]

_FAILED = 1
_BAD_INPUT = 2


def main(arguments: Sequence[str] | None = None) -> int:
    try:
        try:
            return _run(sys.argv[1:] if arguments is None else arguments)
        finally:
            # None under Windows' pythonw.
            if sys.stdout:
                sys.stdout.flush()
    except BrokenPipeError:
        # The reader, such as `head`, has all that it wants. Python flushes once more as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0


def _run(arguments: Sequence[str]) -> int:
    language = language_of(arguments)
    for stream in (sys.stdout, sys.stderr):
        # Formulas hold Greek letters, which a redirected Windows console's code page lacks.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    command = None
    try:
        options = parse(arguments, language)
        if options.command == "report":
            return run_report(options, language)
        if options.command == "export":
            return run_export(options, language)
        command = next((each for each in COMMANDS if each.name == options.command), None)
        return _calculate(command, options, language) if command else _publish(options, language)
    except InputError as error:
        flags = command.flags if command else ()
        named = [flag.name for flag in flags if error.field in (flag.argument, flag.field)]
        _complain(error.message.render(language) + "".join(f" ({name})" for name in named))
        return _BAD_INPUT


def _complain(message: str) -> None:
    print("carichi:", *message.split(), file=sys.stderr)


def _calculate(command: Command, options: argparse.Namespace, language: Language) -> int:
    values = {flag.argument: getattr(options, flag.argument) for flag in command.flags}
    given = {name: value for name, value in values.items() if value is not None}
    calculation = command.function(edition=options.edition, **given)
    if options.json:
        print(json.dumps(calculation.as_dict(language), ensure_ascii=False, indent=2))
    else:
        print(calculation.as_text(language))
    return 0


def _publish(options: argparse.Namespace, language: Language) -> int:
    # The core needs the builder for these two commands alone, and is shipped without it.
    import carichi_build
    from carichi.firm.file import firm_in

    firm = firm_in(options.firm) if options.firm else None
    grid = grid_in(options.hazard_grid) if options.hazard_grid else None
    try:
        if options.download_hazard_grid:
            grid = carichi_build.download_grid(language)
        if grid:
            print(grid.extent.render(language), file=sys.stderr)
        if options.command == "serve":
            carichi_build.serve(options.port, language, grid=grid, firm=firm)
        else:
            carichi_build.build_site(options.out, language, grid=grid, firm=firm)
    except carichi_build.BuildError as error:
        _complain(error.message.render(language))
        return _FAILED
    return 0
