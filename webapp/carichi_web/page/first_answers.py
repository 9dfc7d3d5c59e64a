"""What Sito shows of each comune in a new project. The builder makes a table of it."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial

from carichi.actions.common.rulebook import Topic
from carichi.errors import InputError
from carichi.i18n import Language
from carichi.project.model import Project
from carichi.project.site import Site
from carichi.site import Comune, find_place
from carichi.site.names import words_of
from carichi.trace import Calculation, Result, Step
from carichi.trace.expression import Expression, Operation
from carichi_web.sections.site import summary
from carichi_web.shell.history import History
from carichi_web.shell.state import State
from carichi_web.widgets.view import View


@dataclass(frozen=True)
class FirstAnswer:
    comune: Comune
    needs_province: bool
    """Its name alone does not say which place is meant."""
    parts: dict[Language, list[str]]
    """As HTML: the field of the altitude, then the cards and the warnings."""


def first_answers(comuni: Iterable[Comune]) -> Iterator[FirstAnswer]:
    """Leaves out a comune that not even its name and province would find."""
    drawn: dict[Hashable, str] = {}
    for comune in comuni:
        name = " ".join(words_of(comune.name))
        if not _finds(f"{name} ({comune.province.code})", comune):
            continue
        history = History(replace(Project(), site=Site(comune=comune.code)))
        calculations: dict[Topic, Calculation] = {}
        views = [View(State(each, history=history), calculations) for each in Language]
        parts: dict[Language, list[str]] = {each: [] for each in Language}
        # Drawing takes most of the time, and most cards are those of another comune too.
        for number, (draw, subject) in enumerate(_parts(views[0])):
            for view in views:
                if (key := (number, view.language, subject)) not in drawn:
                    drawn[key] = str(draw(view))
                parts[view.language].append(drawn[key])
        yield FirstAnswer(comune, not _finds(name, comune), parts)


def _parts(view: View) -> Iterator[tuple[Callable[[View], str], Hashable]]:
    """How each is drawn, and all that it is drawn from."""
    site = view.calculation(Topic.SITE)
    actions = {topic: view.calculation(topic) for topic in summary.SUMMARIES}
    yield summary.altitude_field, _told(site["altitude"])
    yield summary.place_card, view.project.site
    yield summary.notices, tuple((each.needs, each.warnings) for each in (site, *actions.values()))
    for topic, (zone, figures, assumed) in summary.SUMMARIES.items():
        main = [_told(actions[topic][key]) for key in figures if key in actions[topic]]
        lesser = [site[zone], *(actions[topic][key] for key in assumed)]
        subject = (*main, *((each.content, each.status) for each in lesser))
        yield partial(summary.action_card, topic=topic), subject


def _told(result: Result) -> Hashable:
    formula = _written(result.formula) if isinstance(result, Step) else None
    return result.content, result.status, result.clause, result.note, formula


def _written(formula: Expression | None) -> Hashable:
    if isinstance(formula, Operation):
        return formula.operator, *map(_written, formula.operands)
    return (formula.key, formula.content) if isinstance(formula, Step) else formula


def _finds(text: str, comune: Comune) -> bool:
    try:
        match = find_place(text)
    except InputError:
        return False
    return (match.comune, match.name, match.hamlet) == (comune, comune.name, None)
