"""The plan of the loads on the foundations."""

from collections.abc import Mapping, Sequence
from math import dist

from carichi.drawing.board import WIDTH
from carichi.drawing.svg import ACCENT, INK, MUTED, SURFACE, text_width
from carichi.geometry.plan.grid import Edge, place_key
from carichi.i18n import Language, Text, _
from carichi.structure.plan.drawing_board import Box, PlanBoard, centre
from carichi.structure.plan.drawing_level import BEARING, mark_stranded
from carichi.structure.plan.schedule import Schedule
from carichi.structure.plan.tables import ultimate_ends
from carichi.trace import Step
from carichi.trace.exhibits import XY

_LINE = "#2e8540"
_ROW = 14


def feet_drawing(schedule: Schedule, title: Text, language: Language) -> str:
    """The numbers of the columns are all written or all left to the table; so are the walls'."""
    plan = schedule.plan
    board = PlanBoard(plan.layouts, title, language, 2 * WIDTH, (34, 30), 120)
    feet = {member: line.combined for member, line in schedule.feet.items() if 1 in member.levels}
    figures = {x: [_figure(board, ends[n], 0) for n in (0, -1)] for x, ends in feet.items()}
    columns = {x.node: each for x, each in figures.items() if x.node}
    walls = {x.edges[0]: " / ".join(each) for x, each in figures.items() if not x.node}
    lines = {
        x.edges[0]: _figure(board, ultimate_ends(schedule, schedule.takedown(x))[0], 1)
        for x in plan.beams(0)
    }
    for bay in sorted(plan.layouts.levels[0].outline):
        board.fill(board.bay(bay), SURFACE)
    for edge in walls:
        board.line(*board.edge(edge), colour=BEARING, width=9)
    for edge in lines:
        board.line(*board.edge(edge), colour=_LINE, width=3)
    for node in columns:
        board.column(board.node(node))
    if columns:
        places = {board.node(node): each for node, each in columns.items()}
        if _at_corners(board, places):
            words = _("Columns: greatest and least load at the ULS, in kN")
        else:
            _at_corners(board, {board.node(node): [place_key(node)] for node in columns})
            words = _("Columns: the loads are in the table, by name")
        board.column(centre(board.legend(words)))
    if walls:
        words = _("Bearing walls: the loads are in the table, by the names of their ends")
        if _along(board, walls, INK, -1):
            words = _("Bearing walls: greatest / least load at the ULS on each stretch, in kN")
        board.stroke(board.legend(words), BEARING, 9)
    if lines:
        words = _("Ground floor and its other walls: greatest load at the ULS, in kN/m")
        written = [_along(board, {edge: each}, _LINE, 1) for edge, each in lines.items()]
        if not all(written):
            words = _("{legend}. Those with no room are in the table", legend=words)
        board.stroke(board.legend(words), _LINE, 3)
    mark_stranded(plan, range(len(plan.layouts.levels)), board)
    return board.svg()


def _figure(board: PlanBoard, step: Step, digits: int) -> str:
    if step.error:
        return "—"
    # Small loads keep a decimal, and so their sign.
    text = f"{step.value:.{max(digits, int(abs(step.value) < 100))}f}".replace("-", "−")
    return text.replace(".", ",") if board.language is Language.IT else text


def _at_corners(board: PlanBoard, labels: Mapping[XY, Sequence[str]]) -> bool:
    """Above each place, to its right."""
    boxes: list[Box] = [
        (x + 6, y - 5 - _ROW * len(words), x + 6 + max(map(text_width, words)), y - 5)
        for (x, y), words in labels.items()
    ]
    if not board.claim(*boxes):
        return False
    for box, words in zip(boxes, labels.values(), strict=True):
        for row, word in enumerate(words):
            y = box[1] + _ROW * (row + 1) - 2
            board.text(box[0], y, word, "start", MUTED if row else ACCENT, bold=not row)
    return True


def _along(board: PlanBoard, labels: Mapping[Edge, str], colour: str, side: int) -> bool:
    """Lines keep below and to the left, clear of the columns' numbers."""
    boxes = [board.along(x, words, -side if x[2] else side) for x, words in labels.items()]
    sizes = (dist(*board.edge(edge)) - text_width(words) for edge, words in labels.items())
    if min(sizes) < 10 or not board.claim(*boxes):
        return False
    for box, (edge, words) in zip(boxes, labels.items(), strict=True):
        board.label(box, words, colour, upright=bool(edge[2]))
    return True
