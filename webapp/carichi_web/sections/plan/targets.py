"""What can be tapped on the plan. The targets of a tool fill the drawing between them.

`data-at` is a target's column and row, in half bays, for the arrow keys.
"""

from collections import defaultdict
from collections.abc import Callable, Container, Iterator, Sequence
from functools import cache, partial
from itertools import pairwise
from string import ascii_uppercase

from markupsafe import Markup, escape

from carichi.geometry.plan.grid import bay_name, ends, place_key, stretch_name
from carichi.i18n import Text
from carichi_web.i18n import _
from carichi_web.sections.plan.paper import BAND, MARGIN, Paper
from carichi_web.sections.plan.picture import Findings
from carichi_web.sections.plan.tools import Place, Tool
from carichi_web.widgets.view import View

_BAY, _COLUMN, _BEAM, _EDGE = _("Bay"), _("Column"), _("Beam"), _("Edge")
_BEARING, _WALL, _OVERHANG = _("Bearing wall"), _("Wall"), _("Overhang")
_OF_EDGES = {Tool.BEAM: _BEAM, Tool.BEARING: _BEARING, Tool.WALL: _WALL, Tool.OVERHANG: _OVERHANG}


def targets(
    view: View,
    paper: Paper,
    tool: Tool,
    places: Sequence[Place],
    pressed: Container[Place],
    findings: Findings,
    tap: Callable[[Sequence[Place]], None],
) -> Markup:
    lattice, say, made = _Lattice(paper), cache(view.say), list[str]()

    def add(action: str, name: str, at: Place, shape: str, places: Sequence[Place]) -> None:
        view.form.action(action, partial(tap, places))
        is_pressed = "true" if all(place in pressed for place in places) else "false"
        made.append(
            f'<path role="button" id="action-{action}" data-action="{action}" '
            f'data-at="{at[0]} {at[1]}" tabindex="{-1 if made else 0}" '
            f'aria-label="{escape(name)}" aria-pressed="{is_pressed}" d="{shape}"/>'
        )

    for place in places:
        if tool.is_for_bays:
            at, shape = (2 * place[0] + 1, 2 * place[1] + 1), paper.bay(place)
            name = f"{say(_BAY)} {bay_name(place)}"
            if tool is not Tool.BAY and (bay := paper.layout.bays.get(place)):
                name += f", {bay.floor or '?'}, {say(bay.span.label)}"
        elif len(place) == 2:
            at, name = (2 * place[0], 2 * place[1]), f"{say(_COLUMN)} {place_key(place)}"
            shape = lattice.spot(at) if tool is Tool.LOOK else lattice.square(at)
        else:
            at = 2 * place[0] + 1 - place[2], 2 * place[1] + place[2]
            name = f"{say(_edge_word(paper, tool, place))} {stretch_name(*ends(place))}"
            shape = lattice.diamond(at)
        if not tool.is_for_bays and place in findings.stranded:
            name += f". {say(findings.stranded[place])}"
        add(f"plan.tap.{place_key(place)}", name, at, shape, [place])
    for key, label, at, row in _rows(tool, places) if tool is not Tool.LOOK else ():
        add(f"plan.row.{key}", view.say(label), at, lattice.label(at), row)
    return Markup("".join(made))


def _edge_word(paper: Paper, tool: Tool, edge: Place) -> Text:
    if tool is not Tool.LOOK:
        return _OF_EDGES[tool]
    if edge in paper.plan.levels[max(paper.layout.index, 1)].bearing:
        return _BEARING
    return _BEAM if paper.layout.index else _EDGE


def _rows(tool: Tool, places: Sequence[Place]) -> Iterator[tuple[str, Text, Place, list[Place]]]:
    """The places on each axis, or the bays between each two."""
    rows = defaultdict(list)
    for place in places:
        for axis in (0, 1) if len(place) == 2 else (1 - place[2],):
            rows[axis, place[axis]].append(place)
    for (axis, n), row in sorted(rows.items()):
        first, second = (str(k + 1) if axis else ascii_uppercase[k] for k in (n, n + 1))
        label = _("All of axis {name}", name=first)
        if tool.is_for_bays:
            label = _("All bays between {first} and {second}", first=first, second=second)
        along = 2 * n + tool.is_for_bays
        yield first, label, (-1, along) if axis else (along, -1), row


class _Lattice:
    """Axes and the middles of the spans, with one more line in each margin."""

    def __init__(self, paper: Paper) -> None:
        self._paper = paper
        self._xs, self._ys = _halved(paper.xs, MARGIN), _halved(paper.ys, -MARGIN)

    def square(self, at: Place) -> str:
        (u, v), xs, ys = at, self._xs, self._ys
        return f"M{xs[u - 1]} {ys[v - 1]}H{xs[u + 1]}V{ys[v + 1]}H{xs[u - 1]}z"

    def diamond(self, at: Place) -> str:
        (u, v), xs, ys = at, self._xs, self._ys
        return f"M{xs[u - 1]} {ys[v]}L{xs[u]} {ys[v + 1]} {xs[u + 1]} {ys[v]} {xs[u]} {ys[v - 1]}z"

    def spot(self, at: Place) -> str:
        """Over the ends of the beams, which share the drawing with it."""
        r = min(22, round(0.3 * self._paper.least))
        return f"M{self._xs[at[0]] - r} {self._ys[at[1]] - r}h{2 * r}v{2 * r}h{-2 * r}z"

    def label(self, at: Place) -> str:
        (u, v), xs, ys = at, self._xs, self._ys
        if u < 0:
            return f"M0 {ys[v - 1]}h{BAND}V{ys[v + 1]}H0z"
        return f"M{xs[u - 1]} {self._paper.height}v{-BAND}H{xs[u + 1]}v{BAND}z"


def _halved(axes: Sequence[int], margin: int) -> list[int]:
    """The line before the first axis comes last, at index -1."""
    lines = [each for a, b in pairwise(axes) for each in (a, (a + b) // 2)]
    return [*lines, axes[-1], axes[-1] + margin, axes[0] - margin]
