"""What follows from the plan of a level: its sizes, and where its mass lies."""

from collections.abc import Iterator
from functools import cache

from carichi.errors import InputError
from carichi.geometry.building import PERIMETER, PLAN_AREA
from carichi.geometry.patches import Patch, Surface
from carichi.geometry.plan.grid import beside, ends
from carichi.i18n import Text, _
from carichi.loads.envelope import extreme
from carichi.structure.plan.amounts import Amounts, Item, Of
from carichi.structure.plan.carried import PlanLoads
from carichi.structure.plan.members import overhang_outline
from carichi.structure.plan.paths import Deck, reach_of, wall_area
from carichi.structure.takedown.heading import at, cases_of
from carichi.structure.takedown.tally import Tally
from carichi.trace import Quantity, Result, Status, Step
from carichi.trace.exhibits import XY, Table

COLUMNS = Quantity("columns", "n_P", _("Columns"), "", 0)
BEAMS = Quantity("beams", "l_T", _("Length of beams"), "m")
CENTRE_X = Quantity("x_G", "x_G", _("Centre of mass, x"), "m")
CENTRE_Y = Quantity("y_G", "y_G", _("Centre of mass, y"), "m")
INERTIA = Quantity("I_p", "I_p", _("Polar inertia about the centre of mass"), "t·m²", 0)

_GRAVITY = 9.80665
_Mass = tuple[Item, float, XY, XY]
"""So much of an item, spread over a rectangle with that centre and those sides."""


def level_sizes(plan: PlanLoads, index: int) -> tuple[Step, ...]:
    """Its area within the axes, its perimeter, the columns under it and its beams."""
    layout, grid = plan.layouts.levels[index], plan.layouts.grid
    sizes = {
        PLAN_AREA: plan.layouts.area(layout.outline),
        PERIMETER: plan.layouts.perimeter(layout.outline),
        COLUMNS: len(layout.columns),
        BEAMS: sum(map(grid.length, layout.beams)),
    }
    naming = at(_name(plan, index), str(index), str(index))
    return tuple(Step(naming(each), round(sizes[each], 6), status=Status.DERIVED) for each in sizes)


def level_mass(plan: PlanLoads, index: int) -> tuple[Step, ...]:
    """Of a level above the ground, with half the storeys below and above. The `plan` must have
    the scope of the weights. Snow counts for its mean on each type of roof.
    """
    naming, deck = at(_name(plan, index), str(index), str(index)), plan.paths.decks[index]
    quantities = [naming(each) for each in (CENTRE_X, CENTRE_Y, INERTIA)]

    @cache
    def weight(item: Item) -> float:
        tally, amounts = Tally(), deck.laid if item in deck.laid else Amounts({item: 1})
        tally.spread(plan.weighing.loads(item, _name(plan, index), amounts))
        return extreme(plan.model.rules.masses, cases_of(tally.sums("", 0)), INERTIA).value

    try:
        masses = [
            (weight(item) * amount / _GRAVITY, centre, sides)
            for item, amount, centre, sides in _masses(plan, index)
        ]
        whole = sum(mass for mass, _centre, _sides in masses)
        if whole <= 0:
            raise InputError("storeys", _("The storeys have no height or no weight."))
    except InputError as error:
        return tuple(Step(each, error=error) for each in quantities)
    x, y = (sum(mass * centre[n] for mass, centre, _sides in masses) / whole for n in (0, 1))
    inertia = sum(
        mass * ((cx - x) ** 2 + (cy - y) ** 2 + (width**2 + depth**2) / 12)
        for mass, (cx, cy), (width, depth) in masses
    )
    values = zip(quantities, (x, y, inertia), strict=True)
    return tuple(Step(each, value, status=Status.DERIVED) for each, value in values)


def levels_table(plan: PlanLoads) -> Table:
    rows: list[list[Result | Text]] = [
        [_name(plan, index), *level_sizes(plan, index), *level_mass(plan, index)]
        for index in range(len(plan.layouts.levels) - 1, 0, -1)
    ]
    heads = (PLAN_AREA, PERIMETER, COLUMNS, BEAMS, CENTRE_X, CENTRE_Y, INERTIA)
    return Table(_("Sizes and masses of the levels"), ["", *heads], rows)


def _name(plan: PlanLoads, index: int) -> Text:
    return plan.model.project.building.level_name(index)


def _masses(plan: PlanLoads, index: int) -> Iterator[_Mass]:
    deck, grid = plan.paths.decks[index], plan.layouts.grid
    layout = deck.layout
    outlines = [(bay.floor, grid.outline(place)) for place, bay in layout.bays.items()]
    outlines += [
        (each.floor, overhang_outline(grid, edge, each.behind, reach_of(deck, plan.geometry, edge)))
        for edge, each in layout.overhangs.items()
    ]
    for floor, outline in outlines:
        yield (
            Item(Of.FLOOR, floor),
            Patch(Surface.ROOF, outline).area,
            *_spanned(outline[0], outline[2]),
        )
    for edge, section in layout.beams.items():
        yield Item(Of.BEAM, section), grid.length(edge), *_spanned(*map(grid.at, ends(edge)))
    for storey in (index - 1, index):
        yield from _of_storey(plan, plan.paths.decks[storey], is_above=storey == index)


def _of_storey(plan: PlanLoads, deck: Deck, *, is_above: bool) -> Iterator[_Mass]:
    """Half of what stands on a deck; or all of a parapet, for the level that it stands on."""
    grid, index = deck.grid, deck.layout.index
    above = next(iter(plan.layouts.levels[index + 1 :]), None)
    for edge, wall in deck.layout.walls.items():
        is_free = index and (not above or above.outline.isdisjoint(beside(edge)))
        area = wall_area(deck, plan.geometry, edge, wall) * (is_above if is_free else 0.5)
        yield Item(Of.WALL, wall.wall), area, *_spanned(*map(grid.at, ends(edge)))
    for node, section in above.columns.items() if above else ():
        height = plan.geometry.storey_heights[index].value
        yield Item(Of.COLUMN, section), height / 2, grid.at(node), (0, 0)


def _spanned(first: XY, last: XY) -> tuple[XY, XY]:
    (x0, y0), (x1, y1) = first, last
    return ((x0 + x1) / 2, (y0 + y1) / 2), (abs(x1 - x0), abs(y1 - y0))
