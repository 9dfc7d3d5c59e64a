"""The command line's grammar, with help and errors in the user's language."""

import argparse
import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

from carichi.cli.commands import COMMANDS, Flag, Kind
from carichi.cli.export import add_export_arguments
from carichi.cli.report import add_report_arguments
from carichi.editions import EDITIONS
from carichi.errors import InputError
from carichi.i18n import Language, Text, _
from carichi.trace import Entry
from carichi.trace.numerals import readings
from carichi.version import __version__

DEFAULT_PORT = 8000


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError("", _usage_error(message, self.prog))


def _usage_error(message: str, program: str) -> Text:
    """argparse's complaint, as one line that can be translated."""
    if found := re.match(r"unrecognized arguments: (.*)", message, re.DOTALL):
        cause = _("Not understood: {words}.", words=found[1])
    elif found := re.match(r"argument (\S+): expected one argument", message):
        cause = _("{flag} needs a value.", flag=found[1])
    elif found := re.match(r"argument (\S+): not allowed with argument (\S+)", message):
        cause = _("Give {first} or {second}, not both.", first=found[2], second=found[1])
    elif found := re.match(r"the following arguments are required: (.*)", message):
        cause = _("Missing: {words}.", words=found[1])
    elif found := re.match(r"argument (\S+): invalid \w+(?: value)?: ('.*?')", message):
        cause = _("{flag} cannot be {words}.", flag=found[1], words=found[2])
    else:
        cause = _("Not understood: {words}.", words=message)
    return _("{cause} See “{program} --help”.", cause=cause, program=program)


def language_of(arguments: Sequence[str]) -> Language:
    """From `--lang`, else from the system's locale. It is needed before parsing, for the help."""
    if asked := re.search(r"(?:^|\0)--lang[\0=](it|en)(?:\0|$)", "\0".join(arguments)):
        return Language(asked[1])
    locale = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    return Language.IT if locale.startswith("it") else Language.EN


def parse(arguments: Sequence[str], language: Language) -> argparse.Namespace:
    joined: list[str] = []
    for word in arguments:
        # argparse would take a negative number with a decimal comma for a flag.
        if joined and re.fullmatch(r"--[\w-]+", joined[-1]) and re.match(r"-[.,]?\d", word):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return _parser(language).parse_args(joined)


def _number(text: str) -> Entry:
    """On a command line a point is a decimal point. What is unclear is left for the rule."""
    found = readings(text, ".")
    return found[0] if len(found) == 1 else text


def _pair(text: str) -> tuple[str, Entry]:
    name, _equals, value = text.partition("=")
    return name, _number(value)


def _port(text: str) -> int:
    if not 0 <= int(text) <= 65535:
        raise ValueError(text)
    return int(text)


def _add(parser: argparse.ArgumentParser, flag: Flag, language: Language) -> None:
    explanation = flag.help.render(language)
    if flag.kind is Kind.SWITCH:
        parser.add_argument(flag.name, action="store_true", help=explanation)
    elif flag.kind is Kind.PAIRS:
        parser.add_argument(
            flag.name, type=_pair, action="append", metavar=flag.metavar, help=explanation
        )
    else:
        reader = _number if flag.kind is Kind.NUMBER else str
        parser.add_argument(flag.name, type=reader, metavar=flag.metavar, help=explanation)


def _parser(language: Language) -> _Parser:
    def say(text: Text) -> str:
        return text.render(language)

    def with_basics(parser: _Parser) -> _Parser:
        parser.add_argument("-h", "--help", action="help", help=say(_("show this help")))
        parser.add_argument(
            "--lang", choices=[*map(str, Language)], help=say(_("language of the messages"))
        )
        return parser

    def command(name: str, purpose: Text) -> _Parser:
        summary = say(purpose)
        return with_basics(
            commands.add_parser(
                name, help=summary, description=summary, add_help=False, allow_abbrev=False
            )
        )

    about = say(_("Loads on Italian buildings, each with its formula and clause."))
    root = with_basics(_Parser("carichi", description=about, add_help=False, allow_abbrev=False))
    root.add_argument(
        "--version", action="version", version=__version__, help=say(_("show the version"))
    )
    commands = root.add_subparsers(dest="command", required=True, metavar="COMMAND")

    serve = command("serve", _("build the site if needed and serve it on this computer"))
    serve.add_argument(
        "--port",
        type=_port,
        default=DEFAULT_PORT,
        metavar="N",
        help=say(_("default: {value}", value=DEFAULT_PORT)),
    )
    build = command("build", _("write the site, ready for any static server"))
    build.add_argument(
        "--out",
        type=Path,
        default=Path("dist/site"),
        metavar="DIR",
        help=say(_("default: {value}", value="dist/site")),
    )
    for publishing in (serve, build):
        grid = publishing.add_mutually_exclusive_group()
        grid.add_argument(
            "--download-hazard-grid",
            action="store_true",
            help=say(_("get the seismic hazard grid from the ministry, and ship it with the site")),
        )
        grid.add_argument(
            "--hazard-grid",
            type=Path,
            metavar="FILE",
            help=say(_("the seismic hazard grid, as XLS, XLSX or CSV, to ship with the site")),
        )
        publishing.add_argument(
            "--firm",
            type=Path,
            metavar="FILE",
            help=say(_("the firm's letterhead, defaults, materials and stacks, as TOML")),
        )
    add_report_arguments(command("report", _("write the report of a project")), language)
    add_export_arguments(command("export", _("write the loads for another program")), language)
    for calculating in COMMANDS:
        parser = command(calculating.name, calculating.help)
        for flag in calculating.flags:
            _add(parser, flag, language)
        parser.add_argument(
            "--edition",
            default="ntc2018",
            metavar="|".join(EDITIONS),
            help=say(_("default: {value}", value="ntc2018")),
        )
        parser.add_argument("--json", action="store_true", help=say(_("print JSON, unrounded")))
    return root
