"""The report as one HTML file that needs nothing else, and prints on A4."""

import base64
import re
from typing import Any

from markupsafe import Markup

from carichi.drawing.svg import shortened
from carichi.report.document.layout import CONTENTS, printed_chapters
from carichi.report.document.report import KIND, TITLE, Report
from carichi.report.formats import Making, storable
from carichi.report.templating import templates
from carichi.trace.mathml import equation_mathml, symbol_mathml

# In the px of a sketch's text: half of the line at the head of a page.
_HEAD_ROOM = 430


def _css_string(text: str) -> Markup:
    """Nothing in it can end the string, the rule or the style element."""
    escaped = re.sub(r"[^\w ]", lambda found: f"\\{ord(found[0]):06x} ", storable(text))
    return Markup(f'"{escaped}"')


_TEMPLATES = templates(
    __name__,
    css=_css_string,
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
    name, letterhead = report.project.name, report.project.report.letterhead
    title = report.say(TITLE)
    page = _TEMPLATES.get_template("page.html").render(
        report=report,
        title=title,
        kind=report.say(KIND),
        name=name,
        letterhead=letterhead,
        head_left=shortened(letterhead.name or title, _HEAD_ROOM),
        head_right=shortened(name, _HEAD_ROOM),
        contents=report.say(CONTENTS),
        chapters=list(zip(chapters, bodies, strict=True)),
    )
    return storable(page).encode()
