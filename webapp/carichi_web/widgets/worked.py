"""A worksheet's answers, fields, drawings and trace."""

from collections.abc import Iterable

from markupsafe import Markup

from carichi.actions.common.worksheet import Worked
from carichi.trace.question import Asking
from carichi_web.widgets.exhibits import exhibit_cards
from carichi_web.widgets.questions import asked, overrides_fold, question_fields
from carichi_web.widgets.view import Part, View


def given_fields(view: View, owner: str, worked: Worked) -> list[Markup]:
    """What holds for the whole edition comes after the sheet's own data."""
    given = sorted(
        asked(worked.calculation, Asking.GIVEN, Asking.SWITCH),
        key=lambda result: bool(result.question and result.question.key != result.key),
    )
    return question_fields(view, owner, given)


def worked_page(
    view: View,
    prefix: str,
    owner: str,
    worked: Worked,
    own: Part,
    *,
    answers: Iterable[Part] = (),
    figures: Iterable[Part] = (),
    traces: Iterable[Part] = (),
) -> Markup:
    """`owner` is the path of its entries, and `own` the card of its data. The rest is added."""
    results, calculation = view.results, worked.calculation
    main = view.card(worked.title, results.answers(prefix, worked.answers))
    return view.columns(
        answers=[main, results.notices(calculation), *answers],
        inputs=[own, overrides_fold(view, f"{prefix}-overrides", owner, calculation)],
        figures=[*exhibit_cards(view, prefix, worked.exhibits), *figures],
        traces=[results.trace(prefix, calculation), *traces],
        kind="sheet",
    )
