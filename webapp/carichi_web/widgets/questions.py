"""Fields for the results that carry a question."""

from collections.abc import Iterable

from markupsafe import Markup

from carichi.editions import EDITIONS
from carichi.i18n import Text
from carichi.project.inputs import OF_BUILDING, Answer, follows_building
from carichi.trace import Calculation, Result, Status, Step
from carichi.trace.question import Asking, Question
from carichi_web.i18n import _
from carichi_web.shell.paths import value_at
from carichi_web.widgets.form import Field, Group
from carichi_web.widgets.view import View

ASSUMPTIONS = "assumptions"


def asked(results: Iterable[Result], *kinds: Asking) -> list[Result]:
    """Each question once, of those kinds or of all."""
    found: dict[str, Result] = {}
    for result in results:
        if result.question and (not kinds or result.question.asking in kinds):
            found.setdefault(result.question.key, result)
    return list(found.values())


def question_fields(view: View, owner: str, results: Iterable[Result]) -> list[Markup]:
    """`owner` is the path of the `Entries`. An edition's own questions go to the assumptions."""
    fields = []
    for result in asked(results):
        assert result.question
        path = f"{ASSUMPTIONS if _is_assumed(result.question) else owner}.{result.question.key}"
        fields.append(_field(view, path, result, result.question))
    return fields


def _is_assumed(question: Question) -> bool:
    return question.key.partition("-")[0] in EDITIONS


def overrides_fold(
    view: View,
    name: str,
    owner: str,
    results: Iterable[Result],
    *others: Markup,
    is_open: bool = False,
    title: Text | None = None,
) -> Markup | None:
    """It opens by itself when one of its values is waited for, or is the user's."""
    overrides = asked(results, Asking.OVERRIDE)
    if owner == ASSUMPTIONS:
        # A floor's own question is asked in Solai. Nothing would read its answer from here.
        overrides = [each for each in overrides if each.question and _is_assumed(each.question)]
    if not overrides and not others:
        return None
    wanted = any(
        result.status is Status.USER or (result.error and result.error.field == result.key)
        for result in overrides
    )
    fields = question_fields(view, owner, overrides)
    return view.fold(
        name, title or _("Coefficients and overrides"), *others, *fields, is_open=is_open or wanted
    )


def project_fields(
    view: View, calculation: Calculation, *fields: tuple[str, str, Text | None]
) -> list[Markup]:
    """Overrides that have a place of their own in the project: each a path, a key and a help.

    One is left out where the edition lacks its result, or asks for it in its own way.
    """
    return [
        view.form.override(path, calculation.step(key), help)
        for path, key, help in fields
        if key in calculation and not calculation[key].question
    ]


def _field(view: View, path: str, result: Result, question: Question) -> Markup:
    form, state, label = view.form, view.state, result.quantity.label
    if question.asking is Asking.SWITCH:
        field = Field(path, label, "on" if result.value else "", question.help)
        return form.tick(field, lambda on: state.set(path, Answer.YES if on else Answer.NO))
    help, follows = question.help, follows_building(result)
    if follows and result.status is not Status.USER:
        help = _("{first} {second}", first=help, second=OF_BUILDING) if help else OF_BUILDING
    unconfirmed = form.doubt(result)
    if isinstance(result, Step):
        if question.asking is Asking.OVERRIDE or follows:
            return form.override(path, result, help)
        # One with no default is not marked as wrong before anything is typed in it.
        untouched = result.error and value_at(state.project, path) is None
        return form.number(
            path,
            result.quantity,
            question.help,
            empty_means=_("To be entered") if untouched else None,
            default=result.content,
            unconfirmed=unconfirmed,
        )
    if question.asking is Asking.OVERRIDE or follows:
        return form.choice_override(path, result, question.options, help)
    labels = {str(option): option.label for option in question.options}
    value = "" if result.error else str(result.value)
    field = Field(path, label, value, help, unconfirmed=unconfirmed)
    return form.menu(field, [Group(None, labels)], lambda value: state.set(path, value))
