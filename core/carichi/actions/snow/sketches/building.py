"""The roof with its snow load cases."""

from itertools import pairwise

from carichi.actions.snow.quantities import snow_cases
from carichi.drawing.svg import ACCENT, ACCENT_WASH, MUTED, SURFACE, Sketch
from carichi.geometry.roof_outline import roof_outline
from carichi.i18n import Language, _
from carichi.project.roof import Roof, RoofForm
from carichi.trace import Calculation

_WIDTH = 360
_LEFT, _SPAN = 84, 256
_ROW, _TALLEST_LOAD = 58, 30
_TALLEST_ROOF, _WALL = 120, 40


def snow_sketch(roof: Roof, snow: Calculation, language: Language) -> str:
    """SVG. Raises InputError while a load or a pitch is blank."""
    cases, pitches = snow_cases(snow), roof.pitches()
    outline = roof_outline([pitch.value for pitch in pitches])
    if roof.form is RoofForm.TROUGH:
        outline = [(x, -y) for x, y in outline]
    highest, lowest = max(y for _x, y in outline), min(y for _x, y in outline)
    # A very steep roof is drawn flatter than it is; its label tells the pitch.
    scale = min(_SPAN, _TALLEST_ROOF / (highest - lowest)) if highest > lowest else 0
    top = len(cases) * _ROW + 26
    points = [(_LEFT + x * _SPAN, top + (highest - y) * scale) for x, y in outline]
    ground = top + (highest - lowest) * scale + _WALL
    sketch = Sketch(_WIDTH, ground + 6, _("Snow load cases on the roof").render(language))

    heaviest = max(load.value for case in cases for load in case.loads if load) or 1
    for x, y in points:
        sketch.line((x, _ROW), (x, y), colour="#b8c3d1", dashed=True)
    for row, case in enumerate(cases, 1):
        base = row * _ROW
        sketch.text(4, base - 4, case.name.render(language), "start", MUTED)
        edges = [x for x, _y in points]
        if len(case.loads) > len(pitches):
            edges.insert(1, _LEFT + _SPAN / 2)
        sketch.line((_LEFT, base), (_LEFT + _SPAN, base), colour=ACCENT)
        for load, (start, end) in zip(case.loads, pairwise(edges), strict=True):
            if load is None:
                continue
            depth = _TALLEST_LOAD * load.value / heaviest
            sketch.box(start, base - depth, end - start, depth, ACCENT_WASH, ACCENT)
            label = load.format(language) + (f" {load.unit}" if end - start > 90 else "")
            sketch.text((start + end) / 2, base - depth - 6, label, colour=ACCENT, bold=True)

    sketch.polygon(*points, (points[-1][0], ground), (_LEFT, ground), fill=SURFACE, colour=MUTED)
    sketch.line(*points, width=3)
    sketch.line((_LEFT - 16, ground), (_LEFT + _SPAN + 16, ground), colour=MUTED, width=2)
    eaves = zip(pitches, roof.parapets(), (points[0], points[-1]), strict=False)
    for side, (pitch, parapet, (x, y)) in enumerate(eaves):
        if parapet:
            sketch.line((x, y), (x, y - 16), width=4)
        label = f"{pitch.format(language)}°"
        sketch.text(x + (-10 if side else 10), y + 22, label, "end" if side else "start")
    return sketch.svg()
