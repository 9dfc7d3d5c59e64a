"""Pianta: the structure on a grid, and the load on whichever member is tapped."""

from dataclasses import replace
from functools import partial

from markupsafe import Markup

from carichi.errors import InputError
from carichi.geometry.building import PERIMETER, PLAN_AREA
from carichi.geometry.plan.grid import place_key
from carichi.geometry.plan.layout import Layouts, layouts
from carichi.project.notes import Spot, level_key
from carichi.structure.model import WEIGHT
from carichi.structure.noted import member_noted
from carichi.structure.plan.carried import PlanLoads, plan_loads
from carichi.structure.plan.drawing import plan_drawings
from carichi.structure.plan.levels import BEAMS, COLUMNS, level_sizes, levels_table
from carichi.structure.plan.members import member_takedown, tributary
from carichi_web.i18n import _
from carichi_web.sections.plan.editor import Editor
from carichi_web.sections.plan.picture import Findings
from carichi_web.sections.plan.settings import axes_card, options_fold, sections_card
from carichi_web.sections.shared.members import Shown, show_beam, show_support
from carichi_web.sections.shared.notes import notes_fold
from carichi_web.sections.shared.plan import link, start_plan
from carichi_web.shell.photos import Slot
from carichi_web.widgets.exhibits import exhibit_cards
from carichi_web.widgets.markup import join
from carichi_web.widgets.questions import ASSUMPTIONS, overrides_fold
from carichi_web.widgets.view import Part, View


def render(view: View) -> Markup:
    if view.project.building.plan is None:
        return _welcome(view)
    pages = [("editor", _("Structure")), ("drawings", _("Levels and foundations"))]
    page, chips = view.pages("plan.page", pages)
    try:
        plan = layouts(view.project)
        if page == "drawings":
            cards = _drawings(view, plan_loads(view.edition, view.project))
            return join(chips, view.macros("plan").cards(join(*cards)))
    except InputError as error:
        storeys = None if view.project.building.storeys else link(view, "building", _("Building"))
        needs = [view.results.needs(error.message), storeys]
        lead, inputs = [axes_card(view)], [options_fold(view)]
        return join(chips, view.columns(lead=lead, answers=needs, inputs=inputs, kind="plan"))
    return join(chips, _editing(view, plan))


def _drawings(view: View, plan: PlanLoads) -> list[Part]:
    """What takes the whole building to work out, and so is kept away from the edits."""
    table = levels_table(plan_loads(view.edition, view.project, WEIGHT))
    cards = exhibit_cards(view, "plan", [*plan_drawings(plan), table])
    return [view.results.warnings(*plan.warnings), *cards]


def _welcome(view: View) -> Markup:
    text = _(
        "Lay out bays, columns, beams and walls on a grid of axes, and read the load on each "
        "member. The grid starts from the building's length and width."
    )
    start = view.form.button(
        "plan.start", _("Draw the plan"), partial(start_plan, view.state), kind="primary"
    )
    return view.card(_("Loads from the plan"), view.hint(text), view.buttons(start), kind="welcome")


def _editing(view: View, plan: Layouts) -> Markup:
    editor, results = Editor(view, plan), view.results
    sizes: Part = None
    try:
        loads = plan_loads(view.edition, view.project)
    except InputError as error:
        shown, findings = Shown([results.needs(error.message)], [], None), Findings()
    else:
        shown, findings = _found(view, editor, loads)
        sizes = _sizes(view, loads, editor.level)
    return view.columns(
        lead=[axes_card(view), editor.card(findings)],
        answers=[*shown.answers, sizes],
        inputs=[
            sections_card(view),
            options_fold(view),
            overrides_fold(view, "factors", ASSUMPTIONS, shown.loads or ()),
        ],
        traces=[*shown.wide, results.trace("takedown", shown.loads)] if shown.loads else [],
        kind="plan",
    )


def _sizes(view: View, loads: PlanLoads, level: int) -> Markup:
    """The card names the level, so its lines need not. The ground has no frame under it."""
    sizes = zip(level_sizes(loads, level), (PLAN_AREA, PERIMETER, COLUMNS, BEAMS), strict=True)
    facts = [step.named(replace(step.quantity, label=each.label)) for step, each in sizes]
    return view.card(
        view.project.building.level_name(level),
        view.results.facts("plan", facts if level else facts[:2]),
        view.hint(_("Floors and beams are simply supported, with spans between the axes.")),
    )


def _found(view: View, editor: Editor, loads: PlanLoads) -> tuple[Shown, Findings]:
    level, place = editor.level, editor.looked_at
    stranded = {each.place: loads.cause(each) for each in loads.paths.decks[level].stranded}
    member = loads.member_at(level, place) if place else None
    if member is None:
        return Shown([view.results.warnings(*loads.warnings)], [], None), Findings(stranded)
    show = show_support if member in loads.supports else show_beam
    shown = show(view, member_takedown(loads, member), member.name)
    assert place
    slot = Slot(Spot.PLAN, place_key(place), level_key(level, len(view.project.building.storeys)))
    shown.answers.append(notes_fold(view, slot, lambda note: member_noted(loads, note) == member))
    return shown, Findings(stranded, member, tributary(loads, member, level))
