"""Spheres, vaults, domes, and the pressure round a circular plan."""

import math
from collections.abc import Sequence

from carichi.drawing.board import Board, circle, legible, polar
from carichi.drawing.svg import ACCENT, ACCENT_WASH, MUTED, SURFACE
from carichi.i18n import Language, _
from carichi.trace import Step
from carichi.trace.exhibits import XY


def sphere_sketch(diameter: Step, top: Step, force: Step, language: Language) -> str:
    x, radius, crown = 220, 64, 14
    clearance = min(2 * radius * max(top.value / diameter.value - 1, 0), 90)
    y, ground = crown + radius, crown + 2 * radius + clearance
    board = Board(ground + 36, _("Sphere"), language)
    for leg in (x - 44, x + 44):
        board.line((leg, y), (leg, ground), colour=MUTED, width=2)
    board.polygon(*circle((x, y), radius), fill=SURFACE)
    board.ground(ground)
    board.arrow((x - radius - 44, y), (x - radius - 4, y))
    board.load(x - radius - 50, y + 4, force, "end")
    board.measure((x - radius, ground + 12), (x + radius, ground + 12), diameter)
    board.measure((330, crown), (330, ground), top)
    return board.svg()


def ring_sketch(
    coefficients: Sequence[XY], angle: Step, diameter: Step | None, language: Language
) -> str:
    """`coefficients` are (degrees from the windward point, c). Suction is drawn outwards."""
    centre, radius, scale = (196, 122), 52, 24
    board = Board(280 if diameter else 244, _("Pressure round the plan"), language)

    def point(degrees: float, distance: float) -> XY:
        return polar(centre, distance, math.pi + math.radians(degrees))

    half = [(degrees, radius - scale * c) for degrees, c in coefficients]
    outline = [point(*each) for each in half] + [point(-turn, far) for turn, far in half[::-1]]
    board.polygon(*outline, fill=ACCENT_WASH, colour=ACCENT)
    board.polygon(*circle(centre, radius), fill=SURFACE)
    board.line(*outline, colour=ACCENT, width=1.5)
    board.wind(24, centre[1])
    board.text(centre[0] - radius + 11, centre[1] + 5, "+", colour=ACCENT, bold=True)
    for side in (-1, 1):
        x, y = point(side * 72, radius + 10)
        board.text(x, y + 4, "−", colour=ACCENT, bold=True)
    if not angle.error:
        board.line(point(0, radius - scale), centre, point(angle.value, radius), dashed=True)
        board.text(centre[0] + 8, centre[1] + 20, board.stated(angle))
    if diameter:
        board.measure((centre[0] - radius, 252), (centre[0] + radius, 252), diameter)
    return board.svg()


def arch_sketch(
    span: Step,
    rise: Step,
    walls: Step,
    pressures: Sequence[Step],
    is_vault: bool,
    language: Language,
) -> str:
    """A, B and C are a quarter, a half and a quarter of a vault; the edges and crown of a dome."""
    middle, half, crown = 176, 92, 52
    high = legible(2 * half * rise.value / span.value, 22, half)
    eaves = crown + high
    ground = eaves + (legible(2 * half * walls.value / span.value, 30, 110) if walls.value else 0)
    radius = (half**2 + high**2) / (2 * high)
    opening = math.asin(min(half / radius, 1))

    def point(share: float, out: float = 0) -> XY:
        turn = opening * (2 * share - 1) - math.pi / 2
        return polar((middle, crown + radius), radius + out, turn)

    board = Board(ground + 56, _("Cross-section"), language)
    arc = [point(step / 32) for step in range(33)]
    board.polygon(*arc, (middle + half, ground), (middle - half, ground), fill=SURFACE)
    board.line(*arc, width=3)
    board.ground(ground)
    board.wind(8, 22)
    for joint in (0.25, 0.75) if is_vault else (0, 0.5, 1):
        board.line(point(joint, -6), point(joint, 6), width=2)
    shares = (0.125, 0.5, 0.875) if is_vault else (0.06, 0.5, 0.94)
    for share, name, pressure in zip(shares, "ABC", pressures, strict=False):
        x, y = point(share, -16)
        board.text(x, y + 5, name, bold=True)
        x, y = point(share, 14)
        side = round(2.4 * (share - 0.5))
        board.figure(x, y, pressure, "middle" if not side else "end" if side < 0 else "start")
    board.measure((middle - half, ground + 12), (middle + half, ground + 12), span)
    heights = f"{board.stated(walls)};  {board.stated(rise)}"
    board.text(middle, ground + 48, heights, colour=MUTED)
    board.dimension((346, crown), (346, eaves), rise.quantity.symbol)
    if walls.value:
        board.dimension((346, eaves), (346, ground), walls.quantity.symbol)
    return board.svg()
