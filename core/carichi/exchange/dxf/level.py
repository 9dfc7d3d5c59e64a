"""The load plan of one level."""

from carichi.exchange.dxf import layers
from carichi.exchange.dxf.canvas import Align
from carichi.exchange.dxf.sheet import BEARING_WIDTH, COLUMN_SIDE, WALL_WIDTH, Sheet
from carichi.geometry.patches import Outline, Patch, Surface, beyond, box, within
from carichi.geometry.plan.grid import Edge, Node, beside
from carichi.geometry.plan.layout import Bay, Spanning
from carichi.i18n import Text, _, format_number
from carichi.structure.plan.amounts import Of
from carichi.structure.plan.drawing_level import drifted, legend_loads
from carichi.structure.plan.members import overhang_outline
from carichi.structure.plan.paths import reach_of
from carichi.trace import Step

_INSET, _ROW, _ARM = 2, 3.2, 6


def draw_level(sheet: Sheet, index: int, name: Text) -> None:
    sheet.begin(_("Load plan: {levels}", levels=name))
    level = _Level(sheet, index)
    level.floors()
    level.drifts()
    level.walls()
    level.frame()
    sheet.stranded([index])


class _Level:
    def __init__(self, sheet: Sheet, index: int) -> None:
        self._sheet, self._canvas, self._plan = sheet, sheet.canvas, sheet.plan
        self._deck, project = sheet.plan.paths.decks[index], sheet.plan.model.project
        self._layout, self._name = self._deck.layout, project.building.level_name(index)
        self._layers = layers.stack_layers(project)
        self._titles: dict[str | None, Text | str] = {x.id: x.title for x in project.stacks}

    def floors(self) -> None:
        sheet, layout = self._sheet, self._layout
        used = [each.floor for each in layout.bays.values()]
        used += [each.floor for each in layout.overhangs.values()]
        loads = {id: self._loads(id, wall=False) for id in dict.fromkeys(used)}
        for place, bay in layout.bays.items():
            self._bay(place, bay, loads[bay.floor])
        for edge, overhang in layout.overhangs.items():
            reach = reach_of(self._deck, self._plan.geometry, edge)
            outline = overhang_outline(sheet.grid, edge, overhang.behind, reach)
            self._canvas.path(self._layers[overhang.floor], outline, closed=True)
            words = f"{overhang.floor} – {format_number(reach, sheet.language, 2)} m"
            middle = Patch(Surface.ROOF, outline).centre
            self._canvas.text(layers.MARKS, middle, words, upright=bool(edge[2]))
        for id, figures in loads.items():
            sheet.swatch(self._layers[id], self._entry(self._titles[id], figures, "kN/m²"))
        if layout.bays:
            x, y = sheet.legend(_("Direction of the span"))
            self._arrow(x, y, 5 * sheet.mm, 0)

    def _loads(self, id: str | None, *, wall: bool) -> list[str]:
        return self._sheet.loads(legend_loads(self._plan, id, self._name, wall=wall))

    def _entry(self, name: Text | str, figures: list[str], unit: str) -> str:
        name = self._sheet.say(name)
        return f"{name}: {'; '.join(figures)} {unit}" if figures else name

    def _bay(self, place: Node, bay: Bay, figures: list[str]) -> None:
        """Its loads are written in it where there is room. The legend always has them."""
        canvas, mm = self._canvas, self._sheet.mm
        (x, y), (width, depth) = self._sheet.grid.at(place), self._sheet.grid.size(place)
        inset = min(_INSET * mm, width / 10, depth / 10)
        outline = box(x + inset, x + width - inset, y + inset, y + depth - inset)
        canvas.path(self._layers[bay.floor], outline, closed=True)
        x, y, arm = x + width / 2, y + depth / 2, min(_ARM * mm, width / 4, depth / 4)
        half = mm if bay.span is Spanning.X else arm
        height = 2 * half + (4 + _ROW * len(figures)) * mm
        if height + 12 * mm > depth or max(map(canvas.width, figures), default=0) + 12 * mm > width:
            figures, height = [], 2 * half + 4 * mm
        top = y + height / 2
        canvas.text(layers.MARKS, (x, top - mm), bay.floor or "", 2.5)
        for axis, other in enumerate((Spanning.Y, Spanning.X)):
            if bay.span is not other:
                self._arrow(x, top - 4.5 * mm - half, arm, axis)
        for row, words in enumerate(figures, 1):
            canvas.text(layers.LOADS, (x, top - 2 * half - (4.5 + _ROW * row) * mm), words)

    def _arrow(self, x: float, y: float, arm: float, axis: int) -> None:
        barb = arm / 5
        points = (-arm + 2 * barb, -barb), (-arm, 0), (arm, 0), (arm - 2 * barb, barb)
        self._canvas.path(
            layers.SPANS, ((x + b, y + a) if axis else (x + a, y + b) for a, b in points)
        )

    def drifts(self) -> None:
        peaks, grid = dict[Text, Step](), self._sheet.grid
        floors = dict.fromkeys(bay.floor for bay in self._layout.bays.values())
        lying = {id: [*drifted(self._plan, id)] for id in floors}
        outlines: dict[Outline, None] = {}
        for place, bay in self._layout.bays.items():
            for load, peak in lying[bay.floor]:
                assert load.part
                pieces: tuple[Patch, ...] = (Patch(Surface.ROOF, load.part),)
                for axis, normal in enumerate(((1, 0), (0, 1))):
                    start, size = grid.at(place)[axis], grid.size(place)[axis]
                    pieces = within(beyond(pieces, normal, start, 0), normal, start + size, 0)
                for piece in pieces:
                    outlines[piece.outline] = None
                    known = peaks.get(load.case.name, peak)
                    peaks[load.case.name] = max(known, peak, key=lambda each: each.value)
        for outline in outlines:
            self._canvas.path(layers.DRIFTS, outline, closed=True)
        for name, peak in peaks.items():
            most = _("up to {load} kN/m²", load=self._sheet.figure(peak))
            self._sheet.swatch(layers.DRIFTS, _("{label}: {cause}", label=name, cause=most))

    def walls(self) -> None:
        sheet, layout = self._sheet, self._layout
        for edge in sorted(layout.bearing):
            self._canvas.path(layers.BEARING, sheet.edge(edge), width=BEARING_WIDTH)
        for edge, wall in layout.walls.items():
            layer = self._layers[wall.wall]
            self._canvas.path(layer, sheet.edge(edge), width=WALL_WIDTH)
            sheet.along(layer, edge, wall.wall or "", 1 if self._is_outside(edge, 1) else -1)
        for id in dict.fromkeys(wall.wall for wall in layout.walls.values()):
            entry = self._entry(self._titles[id], self._loads(id, wall=True), "kN/m²")
            sheet.stroke(self._layers[id], entry, WALL_WIDTH)
        if layout.bearing:
            sheet.stroke(layers.BEARING, _("Bearing wall under the floor"), BEARING_WIDTH)

    def _is_outside(self, edge: Edge, side: int) -> bool:
        """Whether there is neither floor nor overhang on that side, as `Sheet.along` counts it."""
        bay = beside(edge)[(side > 0) != bool(edge[2])]
        return (bay not in self._layout.outline) != (edge in self._layout.overhangs)

    def frame(self) -> None:
        """Sections are named on the plan unless they are all alike."""
        sheet, canvas, layout = self._sheet, self._canvas, self._layout
        beams, columns = sorted({*layout.beams.values()}), sorted({*layout.columns.values()})
        for edge, id in layout.beams.items():
            canvas.line(layers.BEAMS, *sheet.edge(edge))
            if len(beams) > 1:
                sheet.along(layers.MARKS, edge, f"T{id}", -1 if self._is_outside(edge, 1) else 1)
        for node, id in layout.columns.items():
            x, y = sheet.grid.at(node)
            canvas.square(layers.COLUMNS, (x, y), COLUMN_SIDE)
            if len(columns) > 1:
                at = x + 3 * sheet.mm, y + 4 * sheet.mm
                canvas.text(layers.MARKS, at, f"P{id}", align=Align.LEFT)
        for id in beams:
            sheet.stroke(layers.BEAMS, self._section(Of.BEAM, id, _("Beams T{id}", id=id)))
        for id in columns:
            middle = sheet.legend(self._section(Of.COLUMN, id, _("Columns P{id}", id=id)))
            canvas.square(layers.COLUMNS, middle, COLUMN_SIDE)
        if layout.index:
            for _heading, weight in self._plan.weighing.frame:
                sheet.legend(self._entry(weight.quantity.label, [sheet.figure(weight)], "kN/m²"))

    def _section(self, of: Of, id: str, name: Text) -> str:
        weights = self._plan.weighing.section(of, id)
        return self._entry(name, [self._sheet.figure(x) for _heading, x in weights], "kN/m")
