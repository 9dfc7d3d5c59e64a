"""The ranges of the air and of a member, on one scale of temperature."""

from carichi.actions.temperature import quantities as q
from carichi.drawing.svg import ACCENT, ACCENT_WASH, MUTED, SURFACE, Sketch
from carichi.i18n import Language, _
from carichi.trace import Calculation

_WIDTH, _MARGIN, _ROW, _BAR = 360, 68, 62, 20


def temperature_sketch(heat: Calculation, language: Language) -> str:
    """SVG. Raises InputError while a temperature is blank."""
    rows = (
        (_("Outdoor air"), q.T_MIN, q.T_MAX, SURFACE, MUTED),
        (_("Member in the sun"), q.T_WINTER, q.T_SUMMER, ACCENT_WASH, ACCENT),
    )
    initial = heat.step(q.T_INITIAL.key)
    values = [initial.value, *(heat.step(end.key).value for row in rows for end in row[1:3])]
    low, span = min(values), max(values) - min(values) or 1

    def x_of(value: float) -> float:
        return _MARGIN + (_WIDTH - 2 * _MARGIN) * (value - low) / span

    bottom = len(rows) * _ROW
    sketch = Sketch(_WIDTH, bottom + 26, _("Ranges of temperature").render(language))
    for index, (name, winter, summer, fill, colour) in enumerate(rows):
        cold, warm = sorted((heat.step(winter.key), heat.step(summer.key)), key=lambda t: t.value)
        left, right, top = x_of(cold.value), x_of(warm.value), index * _ROW + 26
        sketch.text(0, top - 9, name.render(language), "start", MUTED)
        sketch.box(left, top, right - left, _BAR, fill, colour)
        sketch.text(left - 5, top + 15, f"{cold.format(language)} °C".replace("-", "−"), "end")
        sketch.text(right + 5, top + 15, f"{warm.format(language)} °C".replace("-", "−"), "start")
    x = x_of(initial.value)
    sketch.line((x, 22), (x, bottom), dashed=True)
    sketch.text(x, bottom + 16, f"T₀ = {initial.format(language)} °C", bold=True)
    return sketch.svg()
