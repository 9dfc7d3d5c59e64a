"""Says so, in Solai and Combinazioni, when the wind outweighs a roof."""

from markupsafe import Markup

from carichi.project.stacks import StackKind
from carichi.structure.floors import Floor, analyse
from carichi_web.i18n import _
from carichi_web.widgets.view import Part, View

_LIFTS = _(
    "The wind can lift this roof. The suction is that on the main structure: purlins and fixings "
    "at the edges take more. See Wind, On the building."
)


def uplift_notice(view: View, floor: Floor) -> Part:
    return view.results.warnings(_LIFTS) if floor.uplift else None


def uplift_cards(view: View) -> list[Markup]:
    """For each roof that lifts, the combination that governs."""
    cards = []
    for stack in view.project.stacks:
        if stack.kind is not StackKind.ROOF:
            continue
        if uplift := analyse(view.edition, view.project, stack).uplift:
            answer = view.results.answers(f"uplift-{stack.id}", [uplift], formulas=True)
            cards.append(
                view.card(_("Uplift of {name}", name=stack.title), answer, view.hint(_LIFTS))
            )
    return cards
