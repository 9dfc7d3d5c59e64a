"""What the report says of one beam, column or wall."""

from carichi.i18n import _
from carichi.loads.rules import LoadRules
from carichi.report.chapters.parts import present
from carichi.report.document.content import Answers, Block, Working
from carichi.structure.takedown.exhibits import beam_exhibits, scope_notes, takedown_table
from carichi.structure.takedown.outcome import Takedown

_ANCHORS = ("anchor", "anchor_head", "anchor_start", "anchor_end")


def beam_blocks(rules: LoadRules, takedown: Takedown) -> list[Block]:
    loads = takedown.calculation
    ends = (f"{rules.ultimate.key}_{end}" for end in ("max", "max_continuity", "min"))
    return [
        _("Loads per metre of beam."),
        Answers([*takedown.lines[0].loads.values(), *present(loads, *ends, *_ANCHORS)]),
        *scope_notes(loads),
        *beam_exhibits(rules, takedown),
        Working(loads.results),
    ]


def support_blocks(rules: LoadRules, takedown: Takedown) -> list[Block]:
    loads, service = takedown.calculation, "N_allowable" if rules.allowable else "N_characteristic"
    keys = ("N_uls", "N_uls_continuity", service, "n_uls", "N_uls_min", *_ANCHORS)
    return [
        _("Axial load at the foot of the lowest storey, and then storey by storey."),
        Answers(present(loads, *keys)),
        *scope_notes(loads),
        takedown_table(_("At the foot of each storey"), takedown),
        Working(loads.results),
    ]
