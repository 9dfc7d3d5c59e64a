"""The load plan of one level."""

from collections.abc import Iterable, Iterator
from itertools import cycle

from carichi.actions.snow.loads import LAYOUTS
from carichi.drawing.board import circle
from carichi.drawing.svg import ACCENT, INK, MUTED, shortened, text_width
from carichi.geometry.plan.grid import Edge, Node, beside
from carichi.geometry.plan.layout import Spanning
from carichi.i18n import Language, Text, _
from carichi.loads.combination import SNOWS
from carichi.loads.model import Load
from carichi.project.plan import REACH
from carichi.project.stacks import StackKind
from carichi.structure.plan.amounts import Of
from carichi.structure.plan.carried import PlanLoads
from carichi.structure.plan.drawing_board import LONGEST_OVERHANG, Box, PlanBoard, centre
from carichi.structure.plan.paths import reach_of
from carichi.structure.takedown.tally import Tally
from carichi.trace import Step

BEARING = "#8793a3"
ALARM = "#b3261e"
_FLOORS = ("#d9e8f8", "#fdeccb", "#dcf0dc", "#efe0f3", "#fbdcd9", "#d5f0ee", "#ecebc8", "#e4e6ea")
_WALLS = ("#c2681c", "#2e8540", "#8a4fa3", "#14838c", "#a3346a")


def level_drawing(plan: PlanLoads, index: int, title: Text, width: int, language: Language) -> str:
    has_overhangs = any(level.overhangs for level in plan.layouts.levels)
    margin = 8 + LONGEST_OVERHANG * has_overhangs
    board = PlanBoard(plan.layouts, title, language, width, (margin, margin), 100)
    level = _Level(plan, index, board)
    level.floors()
    level.drifts()
    level.walls()
    level.frame()
    level.labels()
    mark_stranded(plan, [index], board)
    return board.svg()


def mark_stranded(plan: PlanLoads, levels: Iterable[int], board: PlanBoard) -> None:
    places = {each.place: None for n in levels for each in plan.paths.decks[n].stranded}
    for place in places:
        start, end = board.edge(place) if len(place) == 3 else [board.node(place)] * 2
        _cross(board, (*start, *end))
    if places:
        _cross(board, board.legend(_("Nothing under it: see the warnings")))


def legend_loads(plan: PlanLoads, id: str | None, level: Text, *, wall: bool) -> list[Step]:
    """Of a stack, by action. Its snow is that with no drift."""
    tally, stacks = Tally(), plan.weighing.stacks
    tally.spread(stacks.loads(id, level, wall=wall, wanted=lambda case: case.key in LAYOUTS))
    return [*tally.sums("kN/m²", 2).values()]


def drifted(plan: PlanLoads, id: str | None) -> Iterator[tuple[Load, Step]]:
    """The parts of any case of snow that rise above its layouts, each with its peak."""
    stack = next((each for each in plan.model.project.stacks if each.id == id), None)
    if stack is None:
        return
    cases = plan.model.on(stack, plan.weighing.stacks.scope)
    snow = [x for case, loads in cases.items() if case.kind in SNOWS for x in loads]
    level = max((x.value.content or 0 for x in snow if x.case.key in LAYOUTS), default=0)
    for load in snow:
        ends = load.value, load.ramp.to if load.ramp else load.value
        peak = max(ends, key=lambda each: each.content or 0)
        if load.part and load.case.key not in LAYOUTS and (peak.content or 0) > level + 1e-6:
            yield load, peak


def _cross(board: PlanBoard, box: Box) -> None:
    x, y = centre(box)
    board.polygon(*circle((x, y), 8)[::3], fill="white", colour=ALARM)
    for side in (-4, 4):
        board.line((x - 4, y - side), (x + 4, y + side), colour=ALARM, width=2)


class _Level:
    def __init__(self, plan: PlanLoads, index: int, board: PlanBoard) -> None:
        self._plan, self._board, self._deck = plan, board, plan.paths.decks[index]
        self._layout, self._name = self._deck.layout, plan.model.project.building.level_name(index)
        self._stacks = {stack.id: stack for stack in plan.model.project.stacks}
        walls = [id for id, stack in self._stacks.items() if stack.kind is StackKind.WALL]
        floors = [id for id in self._stacks if id not in walls]
        self._colours: dict[str | None, str] = {
            **dict(zip(floors, cycle(_FLOORS))),
            **dict(zip(walls, cycle(_WALLS))),
        }

    def floors(self) -> None:
        board, layout = self._board, self._layout
        for place, bay in layout.bays.items():
            board.fill(board.bay(place), self._colours.get(bay.floor, "white"))
        for edge, overhang in layout.overhangs.items():
            board.fill(self._overhang(edge), self._colours.get(overhang.floor, "white"), MUTED)
        used = [each.floor for each in layout.bays.values()]
        for id in dict.fromkeys([*used, *(each.floor for each in layout.overhangs.values())]):
            board.fill(self._legend(id, wall=False), self._colours.get(id, "white"), MUTED)

    def _overhang(self, edge: Edge) -> Box:
        reach = reach_of(self._deck, self._plan.geometry, edge) * self._board.scale
        out = min(max(reach, 17), LONGEST_OVERHANG)
        out *= -1 if self._layout.overhangs[edge].behind == beside(edge)[1] else 1
        (x0, y0), (x1, y1) = self._board.edge(edge)
        x1, y1 = (x1 + out, y1) if edge[2] else (x1, y1 - out)
        return min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)

    def _legend(self, id: str | None, *, wall: bool) -> Box:
        board = self._board
        figures = [
            f"{step.quantity.symbol.replace('_', '')} {self._figure(step)}"
            for step in legend_loads(self._plan, id, self._name, wall=wall)
        ]
        figures[-1:] = [f"{each} kN/m²" for each in figures[-1:]]
        return board.legend(self._stacks[id].title if id in self._stacks else "?", figures)

    def _figure(self, step: Step) -> str:
        return "—" if step.error else step.quantity.format(step.value, self._board.language)

    def drifts(self) -> None:
        board, peaks = self._board, dict[Text, Step]()
        lying = {
            id: [*drifted(self._plan, id)] for id in {x.floor for x in self._layout.bays.values()}
        }
        for place, bay in self._layout.bays.items():
            for load, peak in lying[bay.floor]:
                if box := self._within(load, place):
                    _hatch(board, box)
                    known = peaks.get(load.case.name, peak)
                    peaks[load.case.name] = max(known, peak, key=lambda each: each.value)
        figures = {name: self._figure(peak) for name, peak in peaks.items()}
        if len(figures) > 1 and len({*figures.values()}) == 1:
            figures = {_("Drifted snow"): next(iter(figures.values()))}
        for name, figure in figures.items():
            most = _("up to {load} kN/m²", load=figure).render(board.language)
            _hatch(board, board.legend(name, [most]))

    def _within(self, load: Load, bay: Node) -> Box | None:
        assert load.part
        grid, shares = self._deck.grid, []
        for axis, along in enumerate(zip(*load.part, strict=True)):
            start, size = grid.at(bay)[axis], grid.size(bay)[axis]
            shares += [max(0, (min(along) - start) / size), min(1, (max(along) - start) / size)]
        x0, x1, y0, y1 = shares
        if min(x1 - x0, y1 - y0) < 1e-6:
            return None
        left, top, right, bottom = self._board.bay(bay)
        across, down = right - left, bottom - top
        return left + x0 * across, bottom - y1 * down, left + x1 * across, bottom - y0 * down

    def walls(self) -> None:
        board, layout = self._board, self._layout
        for edge in sorted(layout.bearing):
            board.line(*board.edge(edge), colour=BEARING, width=9)
        for edge, wall in layout.walls.items():
            board.line(*board.edge(edge), colour=self._colours.get(wall.wall, MUTED), width=5)
        for id in dict.fromkeys(wall.wall for wall in layout.walls.values()):
            board.stroke(self._legend(id, wall=True), self._colours.get(id, MUTED), 5)
        if layout.bearing:
            board.stroke(board.legend(_("Bearing wall under the floor")), BEARING, 9)

    def frame(self) -> None:
        board, layout = self._board, self._layout
        for edge in layout.beams:
            board.line(*board.edge(edge), width=1.5)
        for node in layout.columns:
            board.column(board.node(node))
        for id in sorted({*layout.beams.values()}):
            board.stroke(self._section(Of.BEAM, id, _("Beams T{id}", id=id)), INK, 1.5)
        for id in sorted({*layout.columns.values()}):
            board.column(centre(self._section(Of.COLUMN, id, _("Columns P{id}", id=id))))

    def _section(self, of: Of, id: str, name: Text) -> Box:
        weights = self._plan.weighing.section(of, id)
        return self._board.legend(name, [f"{self._figure(x)} kN/m" for _heading, x in weights])

    def labels(self) -> None:
        """Walls are named where there is room, and so are the sections that are not the usual."""
        board, layout = self._board, self._layout
        for place, bay in layout.bays.items():
            self._span(board.bay(place), bay.floor or "?", bay.span)
        for edge, overhang in layout.overhangs.items():
            box = self._overhang(edge)
            room = max(box[2] - box[0], box[3] - box[1]) - 2
            reach = REACH.format(reach_of(self._deck, self._plan.geometry, edge), board.language)
            words = f"{overhang.floor} {reach}"
            board.claim(box)
            words = words if text_width(words) <= room else shortened(overhang.floor, room)
            board.label(box, words, INK, upright=bool(edge[2]))
        settings = self._plan.model.project.building.plan
        assert settings
        for node, id in layout.columns.items():
            if settings.columns and id != settings.columns[0].id:
                (x, y), words = board.node(node), shortened(f"P{id}", 40)
                box = x + 5, y - 17, x + 5 + text_width(words), y - 5
                board.claim(box)
                board.label(box, words, INK)
        for edge, id in layout.beams.items():
            if settings.beams and id != settings.beams[0].id:
                self._beside(edge, f"T{id}", INK)
        for edge, wall in layout.walls.items():
            self._beside(edge, wall.wall or "?", self._colours.get(wall.wall, MUTED))

    def _beside(self, edge: Edge, words: str, colour: str) -> None:
        words = shortened(words, 40)
        for side, bay in zip((-1, 1) if edge[2] else (1, -1), beside(edge), strict=True):
            box = self._board.along(edge, words, side)
            if bay in self._layout.outline and self._board.claim(box):
                self._board.label(box, words, colour, upright=bool(edge[2]))
                return

    def _span(self, bay: Box, floor: str, span: Spanning) -> None:
        """Its type, and an arrow each way that it spans."""
        board, (x, y) = self._board, centre(bay)
        across, down = bay[2] - bay[0], bay[3] - bay[1]
        words, arm = shortened(floor, across - 16), min(17, across / 2 - 8, down / 2 - 8)
        half = text_width(words) / 2
        if span is Spanning.X:
            room, at, middle = (max(arm, half), 12.0), (x, y - 1), (x, y + 7)
        elif span is Spanning.Y:
            room, at, middle = (half + 6, arm), (x - 5, y + 4), (x + half + 1, y)
        else:
            arm = min(arm, down / 2 - 12)
            room, at, middle = (max(arm, half), arm + 7), (x, y - arm + 3), (x, y + 6)
        board.claim((x - room[0], y - room[1], x + room[0], y + room[1]))
        board.text(*at, words, bold=True)
        x, y = middle
        if span is not Spanning.Y:
            board.line((x - arm + 6, y + 4), (x - arm, y), (x + arm, y), (x + arm - 6, y - 4))
        if span is not Spanning.X:
            board.line((x - 4, y - arm + 6), (x, y - arm), (x, y + arm), (x + 4, y + arm - 6))


def _hatch(board: PlanBoard, box: Box) -> None:
    """On lines of x + y that all boxes share, so that neighbours join."""
    left, top, right, bottom = box
    for total in range(int((left + top) // 9 + 1) * 9, int(right + bottom), 9):
        start, end = max(left, total - bottom), min(right, total - top)
        board.line((start, total - start), (end, total - end), colour=ACCENT, width=0.4)
