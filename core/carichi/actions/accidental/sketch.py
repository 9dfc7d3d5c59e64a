"""Where an impact strikes. Each gives SVG, and raises InputError while a size is blank."""

import math
from collections.abc import Sequence

from carichi.drawing.board import Board, circle, legible
from carichi.drawing.svg import ACCENT, ACCENT_WASH, MUTED, SURFACE
from carichi.i18n import Language, _
from carichi.trace import Step


def upright_sketch(
    forces: Sequence[Step], z: Step, patch: Sequence[Step], top: Step | None, language: Language
) -> str:
    """A second force is at right angles. `patch` is the height and width of the struck area."""
    face, back, upper, ground = 160, 198, 14, 194
    level = ground - legible(z.value * (180 / top.value if top else 64), 70, 140)
    board = Board(ground + 10, _("Elevation"), language)
    board.box(face, upper, back - face, ground - upper, SURFACE)
    board.ground(ground)
    if patch:
        half = legible(32 * patch[0].value, 6, 30)
        board.box(face, level - half, 8, 2 * half, ACCENT_WASH, ACCENT)
    for row, size in enumerate(patch):
        board.text(back + 10, level + 14 + 18 * row, board.stated(size), "start", MUTED)
    along, *across = forces
    board.arrow((face - 110, level), (face, level))
    if not along.error:
        board.text(face - 12, level - 10, board.stated(along), "end", ACCENT, bold=True)
    if across and not across[0].error:
        # It acts into the page: an arrow seen from its tail.
        x = back - 14
        board.polygon(*circle((x, level), 8), fill="white", colour=ACCENT)
        for side in (-5, 5):
            board.line((x - 5, level - side), (x + 5, level + side), colour=ACCENT, width=2)
        board.text(back + 10, level - 10, board.stated(across[0]), "start", ACCENT, bold=True)
    board.dimension((face - 40, level), (face - 40, ground), "")
    board.text(face - 48, (level + ground) / 2 + 8, board.stated(z), "end", MUTED)
    if top:
        board.measure((back + 36, upper), (back + 36, ground), top)
    return board.svg()


def overhead_sketch(
    force: Step, clearance: Step, tilt: Step, side: Step, language: Language
) -> str:
    face, soffit, ground = 170, 70, 200
    board = Board(ground + 10, _("Elevation"), language)
    board.box(face, 24, 176, soffit - 24, SURFACE)
    board.ground(ground)
    board.box(face, soffit - 18, 6, 18, ACCENT_WASH, ACCENT)
    board.arrow((face - 90, soffit - 9), (face, soffit - 9))
    board.load(face - 12, soffit - 20, force, "end")
    board.text(face + 14, soffit - 18, board.stated(side), "start", MUTED)
    drop = 100 * math.tan(math.radians(legible(tilt.value, 8, 20)))
    board.arrow((190, soffit + drop), (290, soffit))
    board.load(180, soffit + drop + 20, force, "start")
    board.text(180, soffit + drop + 38, board.stated(tilt), "start", MUTED)
    board.measure((334, soffit), (334, ground), clearance)
    return board.svg()
