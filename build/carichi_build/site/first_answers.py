"""The tables from which the page answers for a comune before Python is there.

Each part of an answer is kept as a *shape*, which is its HTML with holes, and the texts that fill
them. `static/page/ahead/table.js` reads it.
"""

import gzip
import json
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from markupsafe import escape

from carichi.firm.model import Firm, new_project
from carichi.i18n import Language
from carichi.project.model import Project
from carichi.site import Comune
from carichi.site.comuni import all_comuni
from carichi_build.archives import Files, read_package, read_tar, write_tar
from carichi_build.cache import cached, fingerprint
from carichi_build.i18n import _
from carichi_build.progress import step

# What may tell one comune from another. A change to anything else, such as a template, is common
# to them all, and shows in the answers of a sample.
_INPUTS = re.compile(
    r"i18n\.py|trace/quantity\.py|site/data/.*|site/(?!coordinates)\w+\.py"
    r"|actions/common/(location|zones)\.py|actions/(snow|wind|temperature)/\w+\.py"
    r"|editions/ntc2018/(zones|snow|wind|temperature)\.py"
    r"|locale/it/(site|snow|wind|temperature)\.po"
)
_SAMPLE_STEP = 100
_NUMBER = re.compile(r"(?<![\w#])(\d+(?:[.,]\d+)?)")
_NAME, _PROVINCE = "\x01", "\x02"


def first_answer_tables(firm: Firm | None = None) -> dict[Language, bytes]:
    """None for a firm whose new project may have other results."""
    if firm and replace(new_project(firm), report=Project().report) != Project():
        return {}
    comuni = sorted(all_comuni(), key=lambda comune: -comune.population)
    core = read_package("carichi")
    key = fingerprint(
        write_tar({name: content for name, content in core.items() if _INPUTS.fullmatch(name)}),
        read_package("carichi_build")["site/first_answers.py"],
        read_package("carichi_web")["page/first_answers.py"],
        write_tar(_tables(comuni[::_SAMPLE_STEP])),
    )

    def make() -> bytes:
        with step(_("Working out every comune")):
            return write_tar(_tables(comuni))

    tables = read_tar(cached("answers", key, make).read_bytes())
    return {language: tables[language] for language in Language}


def _tables(comuni: Sequence[Comune]) -> Files:
    # Imported here, so that commands that build nothing do not load the page's templates.
    from carichi_web.page.first_answers import first_answers

    answers = list(first_answers(comuni))
    listed = [answer.comune for answer in answers]
    provinces = sorted({(each.province.code, each.province.name) for each in listed})
    places = {
        "names": [each.name for each in listed],
        "provinces": dict(provinces),
        "codes": [each.province.code for each in listed],
        "shared": [row for row, answer in enumerate(answers) if answer.needs_province],
    }
    tables = {}
    for language in Language:
        columns = zip(*(answer.parts[language] for answer in answers), strict=True)
        parts = [_packed(map(_unnamed, column, listed)) for column in columns]
        text = json.dumps(places | {"parts": parts}, ensure_ascii=False, separators=(",", ":"))
        tables[str(language)] = gzip.compress(text.encode(), mtime=0)
    return tables


def _unnamed(html: str, comune: Comune) -> str:
    for key, name, mark in (
        ("comune", comune.name, _NAME),
        ("province", comune.province.name, _PROVINCE),
    ):
        value = f'"site.{key}" data-value="{{0}}">{{0}}<'
        html = html.replace(value.format(escape(name)), value.format(mark))
    return html


def _packed(column: Iterable[str]) -> dict[str, object]:
    """One part of every comune. Its distinct `cards` are numbered shape after shape."""
    wanted = list(column)
    alike: dict[tuple[str, ...], list[tuple[list[str], str]]] = defaultdict(list)
    for html in dict.fromkeys(wanted):
        pieces = _NUMBER.split(html)
        alike[tuple(pieces[::2])].append((pieces[1::2], html))
    shapes = []
    numbers: dict[str, int] = {}
    for texts, cards in sorted(alike.items()):
        cards.sort()
        for _fillings, html in cards:
            numbers[html] = len(numbers)
        shapes.append(_shape(texts, [fillings for fillings, _html in cards]))
    return {"shapes": shapes, "cards": [numbers[html] for html in wanted]}


def _shape(texts: Sequence[str], cards: Sequence[Sequence[str]]) -> dict[str, object]:
    """Its `pieces` are texts, and between them the numbers of the `columns` that fill the holes."""
    pieces: list[str | int] = []
    columns: dict[tuple[str, ...], int] = {}
    run = texts[0]
    for column, after in zip(zip(*cards, strict=True), texts[1:], strict=True):
        if len(set(column)) == 1:
            run += column[0] + after
        else:
            pieces += [run, columns.setdefault(column, len(columns))]
            run = after
    return {"count": len(cards), "pieces": [*pieces, run], "columns": [*map(" ".join, columns)]}
