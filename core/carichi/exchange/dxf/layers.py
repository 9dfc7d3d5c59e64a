"""The layers. Their names are the same in every language and in every export."""

from itertools import cycle

from carichi.exchange.dxf.canvas import Layer
from carichi.exchange.names import LONGEST_CASE, short_names
from carichi.project.model import Project
from carichi.project.stacks import StackKind

AXES = Layer("CAR_ASSI", 8, "CAR_ASSE")
SIZES = Layer("CAR_QUOTE", 8)
TITLES = Layer("CAR_TITOLI")
LEGEND = Layer("CAR_LEGENDA")
COLUMNS = Layer("CAR_PILASTRI")
BEAMS = Layer("CAR_TRAVI")
BEARING = Layer("CAR_MURI_PORTANTI", 9)
FOOTINGS = Layer("CAR_FONDAZIONI", 94)
SPANS = Layer("CAR_ORDITURE")
MARKS = Layer("CAR_SIGLE")
LOADS = Layer("CAR_CARICHI")
DRIFTS = Layer("CAR_ACCUMULI", 150, "CAR_TRATTO")
WARNINGS = Layer("CAR_AVVISI", 1)

_FLOOR_COLOURS = (150, 32, 94, 202, 12, 134, 54)
_WALL_COLOURS = (30, 84, 210, 132, 232)


def stack_layers(project: Project) -> dict[str | None, Layer]:
    """One for each type of floor and of wall."""
    names = short_names((each.id for each in project.stacks), LONGEST_CASE)
    floors, walls = cycle(_FLOOR_COLOURS), cycle(_WALL_COLOURS)
    return {
        stack.id: Layer(f"CAR_PARETE_{names[stack.id]}", next(walls))
        if stack.kind is StackKind.WALL
        else Layer(f"CAR_SOLAIO_{names[stack.id]}", next(floors))
        for stack in project.stacks
    }
