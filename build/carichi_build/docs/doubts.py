"""The list of derived and unconfirmed values, as Markdown."""

import re
from collections import Counter
from collections.abc import Iterator

from carichi.actions.weights.materials import LIBRARY
from carichi.editions import EDITIONS
from carichi.editions.edition import Edition
from carichi.i18n import Language
from carichi.project.site import ALTITUDE, COAST
from carichi.trace import Result, Status
from carichi.trace.question import Asking
from carichi_build.docs.survey import survey

PAGE = "docs/editions.md"

_START = "<!-- Written by `python3 dev.py docs`, down to the next comment. -->"
_END = "<!-- End of the written part. -->"
_DOUBTFUL = (Status.DERIVED, Status.UNCONFIRMED)
_NOT_OF_THE_CODE = (ALTITUDE.key, COAST.key)


def refreshed(page: str) -> str:
    """Raises ValueError if the page has lost its marks."""
    before, rest = page.split(_START)
    _stale, after = rest.split(_END)
    lines = [line for edition in EDITIONS.values() for line in _of_edition(edition)]
    return "\n".join([before + _START, "", *lines, *_of_materials(), _END + after])


def _of_edition(edition: Edition) -> Iterator[str]:
    names: dict[tuple[str, Status], set[str]] = {}
    for result in survey(edition):
        # With no clause it is a starting value for an input, such as a height of 10 m.
        is_input = not result.clause or (result.question and result.question.asking is Asking.GIVEN)
        if result.status in _DOUBTFUL and not is_input and result.key not in _NOT_OF_THE_CODE:
            names.setdefault((result.clause, result.status), set()).add(_name(result))
    rows = {
        clause: ["; ".join(sorted(names.get((clause, status), ()))) for status in _DOUBTFUL]
        for clause, _status in names
    }
    return _table(edition.title, "Clause", rows)


def _name(result: Result) -> str:
    """Without what tells namesakes apart: the slope, the zone, the level, the load case."""
    label = result.quantity.label.render(Language.EN)
    name = re.split(r", | \(| of slope \d", label.rpartition(": ")[2])[0]
    return re.sub(r"ψ\d", "ψ", name)


def _of_materials() -> Iterator[str]:
    counts = Counter((each.source, each.status) for each in LIBRARY.values())
    rows = {
        source: [str(counts[source, each] or "") for each in _DOUBTFUL]
        for source, status in counts
        if status in _DOUBTFUL
    }
    return _table("Weights in the library of materials", "Table", rows)


def _table(title: str, head: str, rows: dict[str, list[str]]) -> Iterator[str]:
    yield from (f"### {title}", "", f"| {head} | Derived | Unconfirmed |", "|---|---|---|")
    yield from (f"| {' | '.join([key, *rows[key]])} |" for key in sorted(rows, key=_in_order))
    yield ""


def _in_order(clause: str) -> str:
    return re.sub(r"\d+", lambda number: number[0].zfill(6), clause)
