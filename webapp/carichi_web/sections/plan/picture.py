"""What the editor shows of a level. All that looks alike is one path, so a redraw stays cheap."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise
from string import ascii_uppercase

from markupsafe import Markup, escape

from carichi.errors import InputError
from carichi.geometry.patches import Outline
from carichi.geometry.plan.grid import ends
from carichi.geometry.plan.layout import Spanning
from carichi.i18n import Text, format_number
from carichi.project.plan import REACH
from carichi.structure.plan.carried import PlanMember
from carichi.structure.plan.members import overhang_outline
from carichi_web.i18n import _
from carichi_web.sections.plan.paper import BAND, Paper
from carichi_web.sections.plan.tools import Place
from carichi_web.widgets.view import View

_TINTS = 6
_ARROWS = {
    Spanning.X: "m-7 -3l-4 3h22l-4 3",
    Spanning.Y: "m3 -7l-3 -4v22l-3 -4",
    Spanning.BOTH: "m-7 -3l-4 3h22l-4 3m-4 -10l-3 -4v22l-3 -4",
}


@dataclass(frozen=True)
class Findings:
    """The places with nothing under them; the member that is looked at, and its floor."""

    stranded: Mapping[Place, Text] = field(default_factory=dict)
    member: PlanMember | None = None
    tributary: Sequence[tuple[Outline, float]] = ()


def picture(view: View, paper: Paper, findings: Findings) -> Markup:
    layout, member = paper.layout, findings.member
    framed = paper.plan.levels[max(layout.index, 1)]
    arrows = (_from(paper.centre(at), _ARROWS[bay.span]) for at, bay in layout.bays.items())
    parts = [
        _path("bare", map(paper.bay, sorted(layout.outline - layout.bays.keys()))),
        *_floors(view, paper),
        *_axes(view, paper),
        *_shaded(paper, findings.tributary),
        _path("span", arrows),
        _path("wall", map(paper.edge, layout.walls)),
        _path("beam", map(paper.edge, layout.beams)),
        _path("bearing", map(paper.edge, sorted(framed.bearing))),
        _path("picked", map(paper.edge, member.edges if member else ())),
        _path("stranded", (paper.edge(at) for at in findings.stranded if len(at) == 3)),
        _path("post", (_from(paper.node(at), "m-5 -5h10v10h-10z") for at in framed.columns)),
        *_names(view, paper),
    ]
    if member and member.node:
        parts.append(_path("picked", [_from(paper.node(member.node), "m-4 -4h8v8h-8z")]))
    for place in findings.stranded:
        x, y = _middle(paper, place)
        parts.append(f'<circle class="alarm" cx="{x}" cy="{y}" r="8"/>{_text("alarm", x, y, "!")}')
    return Markup("".join(parts))


def legend(view: View, paper: Paper, findings: Findings) -> list[tuple[str, Text]]:
    """The class and the name of what is in the picture."""
    layout, framed = paper.layout, paper.plan.levels[max(paper.layout.index, 1)]
    floors = {each.floor for each in layout.bays.values()}
    floors |= {each.floor for each in layout.overhangs.values()}
    titles = {stack.id: stack.title for stack in view.project.stacks if stack.id in floors}
    tints = _tints(view)
    lines = [
        ("floor", _("No type of floor: choose it in Building"), floors - titles.keys()),
        ("post", _("Columns"), framed.columns),
        ("beam", _("Beams"), layout.beams),
        ("bearing", _("Bearing walls"), framed.bearing),
        ("wall", _("Walls"), layout.walls),
        ("tributary", _("Tributary area"), findings.tributary),
    ]
    return [
        *((tints[id], title) for id, title in titles.items()),
        *((kind, name) for kind, name, present in lines if present),
    ]


def _tints(view: View) -> dict[str | None, str]:
    return {stack.id: f"floor tint-{n % _TINTS}" for n, stack in enumerate(view.project.stacks)}


def _floors(view: View, paper: Paper) -> Iterator[str]:
    shapes, tints = defaultdict(list), _tints(view)
    for place, bay in paper.layout.bays.items():
        shapes[bay.floor].append(paper.bay(place))
    for floor, each in shapes.items():
        yield _path(tints.get(floor, "floor"), each)
    for edge, overhang in paper.layout.overhangs.items():
        reach = 1.0
        with suppress(InputError):
            reach = REACH.read(overhang.reach)
        outline = overhang_outline(paper.plan.grid, edge, overhang.behind, reach)
        yield _path(f"{tints.get(overhang.floor, 'floor')} overhang", [paper.outline(outline)])


def _axes(view: View, paper: Paper) -> Iterator[str]:
    left, low, grid = BAND // 2, paper.height - BAND // 2, paper.plan.grid
    lines = [f"M{x} {paper.ys[-1] - 8}V{low}" for x in paper.xs]
    yield _path("axis", [*lines, *(f"M{left} {y}H{paper.xs[-1] + 8}" for y in paper.ys)])
    labels = [(x, low, ascii_uppercase[n]) for n, x in enumerate(paper.xs)]
    labels += [(left, y, str(n + 1)) for n, y in enumerate(paper.ys)]
    for x, y, name in labels:
        yield f'<circle class="bubble" cx="{x}" cy="{y}" r="10"/>{_text("name", x, y, name)}'
    for axis, axes in enumerate((grid.xs, grid.ys)):
        for n, (start, end) in enumerate(pairwise(axes)):
            x, y = (left, paper.centre((0, n))[1]) if axis else (paper.centre((n, 0))[0], low)
            yield _text("size", x, y, format_number(round(end - start, 2), view.language))


def _shaded(paper: Paper, pieces: Iterable[tuple[Outline, float]]) -> Iterator[str]:
    """Paler where only a share of the load arrives."""
    shares = defaultdict(list)
    for outline, share in pieces:
        shares[round(0.15 + 0.3 * min(share, 1), 2)].append(paper.outline(outline))
    for opacity, shapes in shares.items():
        yield f'<path class="tributary" fill-opacity="{opacity}" d="{"".join(shapes)}"/>'


def _names(view: View, paper: Paper) -> Iterator[str]:
    """Only where there is something to tell apart, which colour alone must not do."""
    layout, plan = paper.layout, view.project.building.plan
    assert plan
    if len({bay.floor for bay in layout.bays.values()}) > 1:
        for place, bay in layout.bays.items():
            x, y = paper.centre(place)
            yield _text("tag", x - 10, y - 12, bay.floor or "?")
    members: list[tuple[str, Mapping[Place, str], str]] = [
        ("T", layout.beams, plan.beams[0].id if plan.beams else "1"),
        ("P", layout.columns, plan.columns[0].id if plan.columns else "1"),
    ]
    for letter, sections, usual in members:
        for at, section in sections.items():
            if section != usual:
                x, y = _middle(paper, at)
                dx, dy = (13, -11) if len(at) == 2 else (12, 0) if at[2] else (0, -9)
                yield _text("tag", x + dx, y + dy, letter + section)


def _middle(paper: Paper, place: Place) -> tuple[int, int]:
    (x0, y0), (x1, y1) = map(paper.node, ends(place) if len(place) == 3 else (place, place))
    return (x0 + x1) // 2, (y0 + y1) // 2


def _from(point: tuple[int, int], shape: str) -> str:
    return f"M{point[0]} {point[1]}{shape}"


def _path(kind: str, shapes: Iterable[str]) -> str:
    return f'<path class="{kind}" d="{"".join(shapes)}"/>'


def _text(kind: str, x: int, y: int, text: str) -> str:
    return f'<text class="{kind}" x="{x}" y="{y}">{escape(text)}</text>'
