"""Makes a project's report, and reads its files back as other programs would."""

import io
import json
import re
from dataclasses import replace
from datetime import date
from html import unescape

import docx
import openpyxl

from carichi.editions import EDITIONS
from carichi.i18n import Language
from carichi.project.sheets import Sheet, Sheets, Subject
from carichi.report.compose import compose
from carichi.report.formats import Format, made, making

WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
MATH = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"


def choosing(project, **choices):
    return replace(project, report=replace(project.report, **choices))


def with_every_sheet(project):
    kinds = EDITIONS[project.edition].worksheets
    sheets = {
        str(subject): tuple(Sheet(kind.key) for kind in kinds if kind.subject is subject)
        for subject in Subject
    }
    return replace(project, sheets=Sheets(**sheets))


class Files:
    def __init__(self, project, language="en", album=None):
        self.report = compose(project, Language(language), date(2026, 3, 9), album)

    def content(self, format):
        return made(making(self.report, Format(format)))

    def html(self):
        return self.content("html").decode()

    def json(self):
        return json.loads(self.content("json"))

    def docx(self):
        return docx.Document(io.BytesIO(self.content("docx")))

    def xlsx(self):
        return openpyxl.load_workbook(io.BytesIO(self.content("xlsx")))


def html_text(html):
    body = html.partition("<body>")[2] or html
    return " ".join(unescape(re.sub("<[^>]+>", " ", body)).split())


def word_text(element):
    """Of a part of a document, equations and the labels of drawings included."""
    return " ".join(node.text or "" for node in element.iter(f"{WORD}t", f"{MATH}t"))


def cells(workbook):
    return [cell for tab in workbook for row in tab.rows for cell in row if cell.value is not None]
