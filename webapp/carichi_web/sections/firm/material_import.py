"""The preview of a table of materials: what was understood, what is asked, what is left out."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from markupsafe import Markup

from carichi.firm.library import material_key
from carichi.firm.table import Line, Separator, understand
from carichi.firm.weight_units import UNITS
from carichi.i18n import Text
from carichi.project.stacks import OwnMaterial
from carichi_web.i18n import _
from carichi_web.sections.firm import handlers as firm
from carichi_web.sections.shared.library import weight_text
from carichi_web.shell.state import TableImport
from carichi_web.widgets.form import Field, Group
from carichi_web.widgets.view import Part, View


def import_preview(view: View, job: TableImport) -> Markup:
    state, button = view.state, view.form.button
    lines = understand(job.listings, job.answers)
    ready = sum(line.weight is not None for line in lines)
    waiting = sum(line.question is not None for line in lines)
    summary = _(
        "Ready: {ready}. Waiting for an answer: {waiting}. Left out: {refused}.",
        ready=ready,
        waiting=waiting,
        refused=len(lines) - ready - waiting,
    )
    add = partial(firm.add_lines, state, lines) if ready else None
    label = _("Add only the ready rows") if waiting else _("Add to the library")
    decision = view.card(
        _("Materials in “{name}”", name=job.name),
        view.macros("firm").summary(summary),
        view.row(*questions) if (questions := _questions(view, job, lines)) else None,
        view.buttons(
            button(
                "import.add", label, add, icon="plus", kind="primary" if add and not waiting else ""
            ),
            button("import.cancel", _("Cancel"), partial(setattr, state.firm, "importing", None)),
        ),
        view.hint(_("1 kg or kgf is 9.80665 N; 1 daN is 10 N; 1 t is 1000 kg.")),
    )
    return view.macros("firm").preview(decision, _table(view, job, lines))


def _questions(view: View, job: TableImport, lines: tuple[Line, ...]) -> list[Part]:
    asked = {line.question for line in lines}
    separators = {str(each): each for each in Separator}
    heads = {column.head: column.head for each in job.listings for column, _cell in each.weights}
    questions: dict[str, tuple[Text, Mapping[str, Any]]] = {
        "column": (_("Column of the weights"), heads),
        "unit": (_("Unit, where none is given"), {str(unit): unit for unit in UNITS}),
        "point": (_("In 1.800 the point marks"), separators),
        "comma": (_("In 1,800 the comma marks"), separators),
    }

    def answer(key: str, options: Mapping[str, Any], value: str) -> None:
        job.answers = replace(job.answers, **{key: options[value]})

    menus: list[Part] = []
    for key, (label, options) in questions.items():
        given = getattr(job.answers, key)
        if key in asked or given is not None:
            labels = {value: getattr(each, "label", value) for value, each in options.items()}
            field = Field(f"import.{key}", label, "" if given is None else str(given))
            menus.append(
                view.form.menu(field, [Group(None, labels)], partial(answer, key, options))
            )
    return menus


def _table(view: View, job: TableImport, lines: tuple[Line, ...]) -> Markup:
    """Rows that need a look come first."""
    held = {material_key(each): each for each in view.state.firm.own.materials}
    ordered = sorted(lines, key=lambda line: (not line.question, not line.error))
    has_tabs = len({line.listing.tab for line in lines}) > 1
    rows = [(line, *_understood(view, line, held)) for line in ordered[: job.shown]]
    more = None
    if len(lines) > job.shown:
        label = _("Show more ({count} left)", count=len(lines) - job.shown)
        more = view.form.button("import.more", label, partial(setattr, job, "shown", 2 * job.shown))
    return view.card(None, view.macros("firm").lines(rows, has_tabs), more and view.buttons(more))


def _understood(
    view: View, line: Line, held: Mapping[tuple[str, str], OwnMaterial]
) -> tuple[str, str, list[Text]]:
    """The weight as read and in kN, and the remarks."""
    weight, material = line.weight, line.material
    if not weight or not material:
        return "", "", [line.error.message] if line.error else []
    remarks = [weight.rule] if weight.rule else []
    earlier = held.get(material_key(material))
    if earlier and earlier.weight != material.weight:
        remarks.append(
            _("It replaces {weight} in your library.", weight=weight_text(view, earlier))
        )
    return f"{view.say(weight.number)} {weight.unit}", weight_text(view, material), remarks
