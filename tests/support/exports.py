"""Exports a project, and reads the files back as other programs would."""

import io
import re
from functools import cache
from types import ModuleType

from ezdxf import recover
from python_calamine import CalamineWorkbook

from carichi.exchange.export import prepare
from carichi.exchange.targets import DecimalSign, ExportChoices, QuakeForm, Target
from carichi.i18n import Language
from carichi.report.formats import made
from carichi_build.archives import read_zip
from carichi_build.downloads import download
from carichi_build.pins import Pin, Registry

_XCSI = Pin(
    Registry.PYPI,
    "xcsi",
    "0.0.6",
    "dc2f81fb45a33755cd1cf78c64206b02a39ae8086603ddbc23a7afb3878e9c2c",
)


def prepared(project, to, earthquake=None, decimal="point", language="en"):
    choices = ExportChoices(Target(to), earthquake and QuakeForm(earthquake), DecimalSign(decimal))
    return prepare(project, choices, Language(language))


def contents(*arguments, **options):
    """Of the main file, and then of any beside it."""
    return [file.content for file in made(prepared(*arguments, **options).write())]


@cache
def _xcsi_parser():
    """That one module of its wheel. Installed, xcsi would bring a solver and thirty packages."""
    module = ModuleType("xcsi_parse")
    exec(read_zip(download(_XCSI))["xcsi/csi/parse.py"], module.__dict__)
    return module


def s2k_tables(content):
    return _xcsi_parser().load(io.StringIO(content.decode("ascii"), newline=None))


def s2k_combinations(tables, kind="Linear Add"):
    """The factors of each, by case."""
    found, kinds = {}, {}
    for record in tables["COMBINATION DEFINITIONS"]:
        kinds.setdefault(record["ComboName"], record.get("ComboType"))
        terms = found.setdefault(record["ComboName"], {})
        assert record["CaseName"] not in terms
        terms[record["CaseName"]] = record["ScaleFactor"]
    return {name: terms for name, terms in found.items() if kinds[name] == kind}


def mgt_blocks(content):
    """The fields of each line, by keyword. No reader of this format is published."""
    blocks = {}
    for line in content.decode("ascii").split("\r\n"):
        fields = [each.strip() for each in line.partition(";")[0].split(",")]
        if fields[0].startswith("*"):
            assert fields[0] not in blocks
            lines = blocks[fields[0]] = [fields[1:]] if fields[1:] else []
        elif any(fields):
            lines.append(fields)
    return blocks


def mgt_records(lines, mark):
    """Of a block whose records begin with `NAME=` or `FUNC=`: the first line, and all the rest."""
    records = {}
    for first, *fields in lines:
        if found := re.fullmatch(f"{mark}=(.*)", first):
            assert found[1] not in records
            rest = []
            records[found[1]] = fields, rest
        else:
            rest += [first, *fields]
    return records


def tabs(content):
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    return {name: workbook.get_sheet_by_name(name).to_python() for name in workbook.sheet_names}


def records(tab):
    """Its rows, by the words of its head without their units."""
    head = [each.partition(" [")[0] for each in tab[0]]
    return [dict(zip(head, row, strict=True)) for row in tab[1:]]


def drawing(content):
    """Neither reading it nor the audit may have anything to mend."""
    document, auditor = recover.read(io.BytesIO(content))
    for each in (auditor, document.audit()):
        assert [fault.message for fault in (*each.errors, *each.fixes)] == []
    return document


def texts(document, layer="*"):
    query = "TEXT" if layer == "*" else f'TEXT[layer=="{layer}"]'
    return [each.dxf.text for each in document.modelspace().query(query)]
