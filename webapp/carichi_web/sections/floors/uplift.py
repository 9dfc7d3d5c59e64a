"""Says so, in Solai and Combinazioni, when the wind outweighs a roof."""

from markupsafe import Markup

from carichi.project.stacks import StackKind
from carichi.structure.floors import Floor, analyse, cladding
from carichi_web.i18n import _
from carichi_web.widgets.markup import join
from carichi_web.widgets.view import Part, View


def uplift_notice(view: View, floor: Floor) -> Part:
    """With the least load under the wind's local peaks."""
    results, local = view.results, cladding(view.edition, view.project, floor.stack)
    facts = view.fold("cladding", _("Purlins and sheeting"), results.facts("floor", local))
    lifts = results.warnings(*filter(None, [floor.lifting]), *local.warnings)
    return join(lifts, facts if local.results else None)


def uplift_cards(view: View) -> list[Markup]:
    """For each roof that lifts, the combination that governs."""
    cards = []
    for stack in view.project.stacks:
        if stack.kind is not StackKind.ROOF:
            continue
        if uplift := analyse(view.edition, view.project, stack).uplift:
            answer = view.results.answers(f"uplift-{stack.id}", [uplift], formulas=True)
            cards.append(view.card(_("Uplift of {name}", name=stack.title), answer))
    return cards
