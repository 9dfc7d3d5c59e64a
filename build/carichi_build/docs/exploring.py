"""Runs a calculation with every option that it offers, knowing nothing of what it asks."""

from collections.abc import Callable, Iterable, Iterator

from carichi.errors import MissingInputError
from carichi.project.inputs import Answer
from carichi.trace import Entry, Result, Step
from carichi.trace.question import Asking

Answers = dict[str, Entry]
Run = Callable[[Answers], Iterable[Result]]


def explore(run: Run) -> Iterator[Result]:
    """Each option is tried once, with the answers that first led to its question."""
    waiting: list[Answers] = [{}]
    tried: set[tuple[str, str]] = set()
    while waiting:
        answers, results = _completed(run, waiting.pop(0))
        yield from results
        for result in results:
            if not (question := result.question):
                continue
            tried.add((question.key, str(result.content)))
            for option in Answer if question.asking is Asking.SWITCH else question.options:
                if (question.key, option) not in tried:
                    tried.add((question.key, option))
                    waiting.append({**answers, question.key: str(option)})


def _completed(run: Run, answers: Answers) -> tuple[Answers, list[Result]]:
    """With whatever is waited for filled in, since a blank result may hide its status."""
    while True:
        results = list(run(answers))
        wanted = {
            result.question.key: _any_answer(result)
            for result in results
            if result.question
            and result.question.key not in answers
            and isinstance(result.error, MissingInputError)
            and result.error.field == result.key
        }
        if not wanted:
            return answers, results
        answers = {**answers, **wanted}


def _any_answer(result: Result) -> Entry:
    if isinstance(result, Step):
        limits = result.quantity.limits
        return min(max(1, limits.low), limits.high)
    assert result.question
    return str(result.question.options[0])
