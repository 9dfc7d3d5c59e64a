"""The report as one HTML file that needs nothing else. It is also the page's preview."""

import base64
from typing import Any

from markupsafe import Markup

from carichi.drawing.svg import shortened as shortened
from carichi.report.document.contents import entries
from carichi.report.document.layout import CONTENTS, printed_chapters
from carichi.report.document.report import KIND, TITLE, Report
from carichi.report.formats import Making, storable
from carichi.report.templating import templates
from carichi.trace.mathml import equation_mathml, symbol_mathml

_TEMPLATES = templates(
    __name__,
    base64=lambda content: Markup(base64.b64encode(content).decode()),
    symbol=lambda name: Markup(symbol_mathml(name)),
    equation=lambda *arguments: Markup(equation_mathml(*arguments)),
)


def write(report: Report) -> Making:
    elements: Any = _TEMPLATES.get_template("elements.html").module
    chapters, bodies = [], []
    for chapter in printed_chapters(report):
        chapters.append(chapter)
        body = []
        for element in chapter.elements:
            yield len(chapters) / (len(report.chapters) + 3)
            body.append(getattr(elements, type(element).__name__.lower())(element, report))
        bodies.append(Markup("").join(body))
    page = _TEMPLATES.get_template("page.html").render(
        report=report,
        title=report.say(TITLE),
        kind=report.say(KIND),
        name=report.project.name,
        letterhead=report.project.report.letterhead,
        contents=report.say(CONTENTS),
        entries=entries(report, chapters),
        chapters=list(zip(chapters, bodies, strict=True)),
    )
    return storable(page).encode()
