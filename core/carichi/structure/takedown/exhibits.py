"""The table of a takedown."""

import re
from dataclasses import replace

from carichi.i18n import Text
from carichi.project.load_cases import ActionKind
from carichi.structure.takedown.outcome import Takedown
from carichi.trace import Result
from carichi.trace.exhibits import Table


def takedown_table(title: Text, takedown: Takedown) -> Table:
    """A row for each storey, a column for each action and combination."""
    lines = takedown.lines
    found = dict.fromkeys(heading for line in lines for heading in line.loads)
    headings = sorted(found, key=lambda heading: list(ActionKind).index(heading.kind))
    combined = [
        replace(step.quantity, symbol=re.sub(r"[_,]\d+$", "", step.quantity.symbol))
        for step in lines[-1].combined
    ]
    rows: list[list[Result | Text | str]] = [
        [line.name, *(line.loads.get(heading, "") for heading in headings), *line.combined]
        for line in lines
    ]
    return Table(title, ["", *(heading.quantity("kN", 0) for heading in headings), *combined], rows)
