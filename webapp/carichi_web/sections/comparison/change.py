"""Confronto: the load on the foundations before and after a change of use or of floors."""

from markupsafe import Markup

from carichi.editions import IN_FORCE
from carichi.errors import InputError
from carichi.existing.change import LOCAL_CHECKS, TRIGGERS, Verdict, assess_change
from carichi.existing.editions import NOT_ZETA
from carichi.existing.exhibits import changed_floors_table
from carichi.existing.periods import original_edition
from carichi.project.existing import FIRST_LEVEL, LAST_LEVEL, Change
from carichi.project.stacks import StackKind, Use
from carichi.structure.takedown.exhibits import takedown_table
from carichi_web.i18n import _
from carichi_web.sections.shared.stacks import stack_field
from carichi_web.widgets.items import Items
from carichi_web.widgets.view import Part, View


def change_page(view: View) -> Markup:
    switches = [view.form.switch(f"existing.{name}", label) for name, label in TRIGGERS.items()]
    inputs = [_changes(view), view.card(_("The other cases of § 8.4.3"), *switches)]
    project, results = view.project, view.results.in_kn()
    try:
        assessment = assess_change(project)
    except InputError as error:
        return view.columns(lead=inputs, answers=[results.needs(error.message)], kind="even")
    calculation = assessment.calculation
    outcome = calculation["verdict"]
    lesser = [
        calculation[key]
        for key in ("before", "after", "growth_together", "zeta_E")
        if key in calculation
    ]
    answers: list[Part] = [
        view.card(
            _("Under {edition}", edition=IN_FORCE.title),
            results.answers("change", [calculation["growth"]], formulas=True),
            results.verdict("change", outcome, is_adverse=outcome.content is Verdict.REQUIRED),
            results.facts("change", lesser),
            view.hint(LOCAL_CHECKS),
        ),
        results.notices(calculation),
    ]
    traces: list[Part] = []
    original = original_edition(project.existing)
    if assessment.changed and original and original is not IN_FORCE:
        table = changed_floors_table(project, assessment, original)
        traces.append(view.card(table.title, results.table("compare", table), view.hint(NOT_ZETA)))
    stages = list(
        zip(("before", "after"), (_("Before"), _("After")), assessment.loads, strict=True)
    )
    traces += [
        view.card(title, results.table(key, takedown_table(title, loads)))
        for key, title, loads in stages
    ]
    traces.append(results.trace("change", calculation))
    return view.columns(lead=inputs, answers=answers, traces=traces, kind="even")


def _changes(view: View) -> Markup:
    changes = Items(view, "existing.changes", view.project.existing.changes)
    first = next((each.id for each in view.project.stacks if each.kind is StackKind.FLOOR), None)
    return view.card(
        _("What changes"),
        view.hint(
            _("Edificio and Solai describe the building as it stands. List the changes here.")
        ),
        *(_change(view, changes, index) for index in range(len(changes.values))),
        view.buttons(changes.add_button(_("Add a change"), lambda: Change(first))),
    )


def _change(view: View, changes: Items[Change], index: int) -> Markup:
    form, path, same = view.form, f"{changes.path}.{index}", _("The same")
    return view.part(
        changes.remove_button(index, _("Remove this change")),
        stack_field(view, f"{path}.floor", _("Type of floor"), _("As it is now.")),
        form.select(
            f"{path}.use", _("New use"), Use, _("It sets the imposed loads."), empty_means=same
        ),
        stack_field(
            view,
            f"{path}.becomes",
            _("New type of floor"),
            _("If its layers change too."),
            empty_means=same,
        ),
        view.row(
            form.number(
                f"{path}.first_level", FIRST_LEVEL, _("The ground is 0."), empty_means=_("lowest")
            ),
            form.number(f"{path}.last_level", LAST_LEVEL, _("Included."), empty_means=_("highest")),
        ),
    )
