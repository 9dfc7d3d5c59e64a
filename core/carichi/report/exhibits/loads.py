"""Tables of combinations and of takedowns."""

import re
from collections.abc import Iterable
from dataclasses import replace

from carichi.i18n import Text, _
from carichi.mechanics.combinations.model import Combination
from carichi.mechanics.takedown.outcome import Takedown
from carichi.project.load_cases import ActionKind
from carichi.trace import Calculation, Result
from carichi.trace.exhibits import Table


def envelope_table(kinds: Iterable[Combination], combined: Calculation, unit: str) -> Table:
    """The greatest and least effect of each combination."""
    rows: list[list[Result | Text | str]] = []
    for kind in kinds:
        keys = (kind.key, f"{kind.key}_max", f"{kind.key}_min")
        if cells := [combined[key] for key in keys if key in combined]:
            rows.append([kind.name, *cells, *[""] * (2 - len(cells))])
    return Table(_("Combinations"), [unit, _("Maximum"), _("Minimum")], rows)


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
