"""An existing building under every edition, and before and after a change."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from carichi.editions import EDITIONS, IN_FORCE
from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.existing.change import LOCAL_CHECKS, TRIGGERS, assess_change
from carichi.existing.earthquake import with_earthquake
from carichi.existing.editions import NO_DUTY, NOT_ZETA, SNOW_PERIOD, Comparison, compare_editions
from carichi.existing.exhibits import changed_floors_table, comparison_chart, topic_table
from carichi.existing.periods import design_doubts, original_edition
from carichi.i18n import Text, _
from carichi.project.existing import Existing, design_year
from carichi.project.model import Project
from carichi.project.stacks import StackKind
from carichi.report.chapters.parts import present
from carichi.report.document.content import (
    Answers,
    Block,
    Bullets,
    Caution,
    ChapterKind,
    Facts,
    Missing,
    Part,
    Working,
)
from carichi.report.document.review import is_remarkable
from carichi.structure.takedown.exhibits import takedown_table
from carichi.trace import Choice, Expression, Result, Status, Step
from carichi.trace.expression import Operation


def _write(edition: Edition, project: Project) -> Iterator[Part]:
    comparison = with_earthquake(compare_editions(project), project)
    blocks: list[Block] = [
        _(
            "The same site and building are assessed under each edition of the code. The editions "
            "rest on different premises:"
        ),
        Bullets([_("{label}: {cause}", label=e.title, cause=e.basis) for e in EDITIONS.values()]),
    ]
    if project.existing.design_year is not None:
        blocks.append(Facts([design_year(project.existing)]))
    blocks += map(Caution, design_doubts(project))
    if original := comparison.original:
        designed = _(
            "The building is taken to have been designed to {edition}. The ratios are today's "
            "values over those of that code.",
            edition=original.title,
        )
        blocks += [designed, NOT_ZETA, NO_DUTY]
    yield Part("compare", None, blocks)
    floor = next((each.id for each in project.stacks if each.kind is not StackKind.WALL), None)
    blocks = [comparison_chart(comparison, floor)]
    for topic in comparison.topics:
        blocks += [topic.basis, topic_table(comparison, topic)]
    blocks.append(Working(comparison.calculation.results))
    # The other editions have no chapters of their own in which to say what they take on trust.
    others = [each for key in EDITIONS if key != edition.key for each in _premises(comparison, key)]
    blocks.append(Working(others, _("Values entered or unconfirmed in the other editions")))
    yield Part("compare", _("Then and now"), blocks)
    existing = project.existing
    triggers = [label for name, label in TRIGGERS.items() if getattr(existing, name)]
    if existing.changes or triggers:
        yield from _change(project, triggers)


def _premises(comparison: Comparison, edition: str) -> Iterator[Result]:
    """What an edition's figures rest on that is not simply its code's."""
    figures = [item.steps[edition] for item in comparison.items.values() if edition in item.steps]
    steps = _steps_under(figure.formula for figure in figures)
    choices = (r for each in comparison.workings[edition] for r in each if isinstance(r, Choice))
    found = {
        (result.quantity.label, result.content): result
        for result in (*choices, *steps)
        if is_remarkable(result)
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


def _change(project: Project, triggers: list[Text]) -> Iterator[Part]:
    title = _("Change of use or of floors")
    try:
        assessment = assess_change(project)
    except InputError as error:
        yield Part("change", title, [Missing(error.message)])
        return
    calculation = assessment.calculation
    blocks: list[Block] = [
        _(
            "The vertical load on the foundations is compared before and after the works, both "
            "under {edition}.",
            edition=IN_FORCE.title,
        )
    ]
    if triggers:
        blocks += [_("The works also fall under these cases of § 8.4.3:"), Bullets(triggers)]
    blocks += [Answers(present(calculation, "before", "after", "growth", "verdict", "zeta_E"))]
    blocks.append(LOCAL_CHECKS)
    original = original_edition(project.existing)
    if assessment.changed and original and original is not IN_FORCE:
        blocks.append(changed_floors_table(project, assessment, original))
    yield Part("change", title, [*blocks, Working(calculation.results)])
    before, after = assessment.loads
    yield Part("change.before", None, [takedown_table(_("Loads by level, before"), before)])
    yield Part("change.after", None, [takedown_table(_("Loads by level, after"), after)])


CHAPTER = ChapterKind(
    "comparison",
    _("Comparison"),
    _("Comparison of the editions"),
    _write,
    applies=lambda project: project.existing != Existing(),
    rests_on=("floors", "snow", "wind", "seismic"),
    spans_editions=True,
)
