"""An existing building as designed, as built and as proposed, and under every edition."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from carichi.editions import EDITIONS
from carichi.editions.edition import Edition
from carichi.existing.as_built import is_existing
from carichi.existing.conclusion import conclude, has_works
from carichi.existing.earthquake import with_earthquake
from carichi.existing.editions import NO_DUTY, NOT_ZETA, SNOW_PERIOD, Comparison, compare_editions
from carichi.existing.exhibits import (
    EVERY_EDITION,
    changed_floors_table,
    comparison_chart,
    topic_table,
)
from carichi.existing.periods import design_doubts
from carichi.existing.state_exhibits import (
    OF_PLAN,
    TITLE,
    basis,
    main_rows,
    states_chart,
    states_table,
)
from carichi.existing.states import Row, State, States, three_states
from carichi.existing.works import described
from carichi.i18n import Text, _
from carichi.project.existing import design_year
from carichi.project.model import Project
from carichi.project.stacks import StackKind
from carichi.report.chapters.parts import present
from carichi.report.document.content import (
    Annex,
    Block,
    Bullets,
    Caution,
    ChapterKind,
    Facts,
    Governing,
    Missing,
    Part,
    Working,
)
from carichi.report.document.report import keyed
from carichi.report.document.review import is_remarkable
from carichi.structure.takedown.budget import TOO_MANY_BAYS, has_too_many_bays
from carichi.structure.takedown.exhibits import takedown_table
from carichi.trace import Choice, Expression, Result, Status, Step
from carichi.trace.exhibits import Table
from carichi.trace.expression import Operation


def _write(edition: Edition, project: Project) -> Iterator[Part | None]:
    states, is_changed = three_states(project), has_works(project)
    yield Part("compare", None, [*_design(project, states)])
    drawn: list[Row] = []
    is_partial = states.has_marks and has_too_many_bays(project)
    for row in () if is_partial else states.drawing():
        drawn.append(row)
        yield None
    if is_partial:
        yield Part("compare", None, [Missing(TOO_MANY_BAYS)])
    if states.has_marks or states.original:
        yield _states(states, drawn)
    if is_changed:
        yield from _works(project, states, None if is_partial else drawn)
    comparison = with_earthquake(compare_editions(project), project)
    editions = _editions(edition, project, comparison)
    yield _annexed(editions, comparison) if is_changed else editions


def _design(project: Project, states: States) -> Iterator[Block]:
    year = design_year(project.existing)
    if project.existing.design_year is not None:
        yield Working([year])
    if not year.error:
        yield _("The original design is of {year}.", year=str(round(year.value)))
    yield from map(Caution, design_doubts(project))
    if states.has_marks:
        yield _("The works are these:")
        yield Bullets(described(project))


def _states(states: States, drawn: list[Row]) -> Part:
    rows = main_rows(states, drawn)
    table = states_table(states, rows)
    brief: list[Block] = [basis(states), table, states_chart(states, rows)] if rows else []
    blocks = [*brief]
    # No other chapter shows how the floors add up as they were designed, and as they are.
    then = [row.steps[State.ORIGINAL] for row in states.floors if State.ORIGINAL in row.steps]
    blocks += [Facts(then)] if then else []
    if worst := max(states.floors, key=lambda row: row.rise, default=None):
        if states.original:
            cited = _(
                "The steps of the original design cite {edition}.", edition=states.original.title
            )
            brief.append(cited)
        brief.append(
            Governing([*worst.steps.values(), *filter(None, [worst.ratio(State.PROPOSED)])])
        )
    steps = [step for row in rows for step in row.steps.values()]
    whole = [states_table(states, drawn, OF_PLAN)] if drawn else []
    main = [each for each in rows if each is worst or each in states.whole]
    headlines = [states_table(states, main)] if states.has_marks else []
    return Part("states", None, [*blocks, Working(steps), *whole], brief=brief, headlines=headlines)


def _works(project: Project, states: States, drawn: list[Row] | None) -> Iterator[Part]:
    conclusion = conclude(project, states, drawn)
    found = conclusion.calculation
    answers = present(found, "kind", "zeta_E")
    brief: list[Block] = [Facts([*present(found, "growth"), *answers]), *conclusion.reasons]
    blocks = [*brief, Working(found.results)]
    if states.original and (table := changed_floors_table(project, states.original)).rows:
        blocks.append(table)
    yield Part("change", _("Kind of work"), blocks, brief=brief, headlines=answers)
    if conclusion.assessment:
        titles = {"before": _("Loads by level, as built"), "after": _("Loads by level, proposed")}
        for (key, title), loads in zip(titles.items(), conclusion.assessment.loads, strict=True):
            yield Part(f"change.{key}", None, [takedown_table(title, loads)], brief=())


def _editions(edition: Edition, project: Project, comparison: Comparison) -> Part:
    floor = next((each.id for each in project.stacks if each.kind is not StackKind.WALL), None)
    blocks: list[Block] = [
        _(
            "The same site and building are assessed under each edition of the code. The editions "
            "rest on different premises:"
        ),
        Bullets([_("{label}: {cause}", label=e.title, cause=e.basis) for e in EDITIONS.values()]),
        *([NOT_ZETA, NO_DUTY] if comparison.original else []),
        comparison_chart(comparison, floor),
    ]
    for topic in comparison.topics:
        blocks += [topic.basis, topic_table(comparison, topic)]
    blocks.append(Working(comparison.calculation.results))
    # The other editions have no chapters of their own in which to say what they take on trust.
    others = [each for key in EDITIONS if key != edition.key for each in _premises(comparison, key)]
    blocks.append(Working(others, _("What the figures of the other editions rest on")))
    return Part("compare", EVERY_EDITION, blocks)


def _annexed(editions: Part, comparison: Comparison) -> Part:
    """The works are judged without the other editions, so what those lack leaves nothing
    incomplete. Only the doubts of the original one are kept for review.
    """

    def tabs() -> Iterator[Table]:
        rows: list[list[Result | Text | str]] = [
            [each.quantity.label, each, each.quantity.unit] for _key, each in keyed(editions)
        ]
        yield Table(_("Each edition"), [_("Quantity"), _("Value"), _("Unit")], rows)

    blocks: list[Block] = [Annex(lambda: [editions], tabs, 1, editions.warnings())]
    if original := comparison.original:
        blocks += [Caution(text, is_shown=False) for text in comparison.original_warnings]
        blocks.append(Working([*_premises(comparison, original.key)]))
    return replace(editions, blocks=blocks, brief=(), appendix=editions.blocks)


_ALWAYS = ("qk", "pitch", "C1", "T1", "lambda", "K", "base_shear")
"""Their keys are in the JSON report whatever their status."""


def _premises(comparison: Comparison, edition: str) -> Iterator[Result]:
    """What an edition's figures rest on: a few always, and what is not simply its code's."""
    figures = [item.steps[edition] for item in comparison.items.values() if edition in item.steps]
    steps = _steps_under(figure.formula for figure in figures)
    choices = (r for each in comparison.workings[edition] for r in each if isinstance(r, Choice))
    found = {
        (result.quantity.label, result.content): result
        for result in (*choices, *steps)
        # The building's own starting values are the same under every edition.
        if result.key in _ALWAYS or (is_remarkable(result) and not result.quantity.starting)
    }
    for result in found.values():
        quantity = result.quantity
        label = _("{first}, {second}", first=quantity.label, second=EDITIONS[edition].title)
        named = result.named(replace(quantity, key=f"{quantity.key}_{edition}", label=label))
        if result.key == SNOW_PERIOD:
            # That period is the comparison's own, and not the user's.
            named = replace(named, status=Status.DERIVED, computed=None, warnings=())
        yield named


def _steps_under(formulas: Iterable[Expression | None]) -> Iterator[Step]:
    """Down to the layers, which weigh the same under every edition."""
    pending, seen = list(formulas), set()
    while pending:
        node = pending.pop(0)
        if id(node) in seen:
            continue
        seen.add(id(node))
        if isinstance(node, Operation):
            pending += node.operands
        elif isinstance(node, Step) and not node.key.startswith("layer_"):
            yield node
            pending.append(node.formula)


CHAPTER = ChapterKind(
    "comparison",
    _("Comparison"),
    TITLE,
    _write,
    applies=is_existing,
    rests_on=("floors", "snow", "wind"),
    # Works are judged by weights alone; the editions are compared in their seismic forces too.
    may_rest_on=lambda project: () if has_works(project) else ("seismic",),
    spans_editions=True,
)
