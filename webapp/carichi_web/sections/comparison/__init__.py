"""Confronto: as designed, as built and as proposed; and the building under every edition."""

from collections.abc import Iterator

from markupsafe import Markup

from carichi.editions import EDITIONS
from carichi.editions.edition import Edition
from carichi.existing.as_built import as_built, is_existing
from carichi.existing.conclusion import has_works
from carichi.existing.earthquake import with_earthquake
from carichi.existing.editions import (
    NO_DUTY,
    NOT_ZETA,
    Comparison,
    as_designed,
    compare_editions,
    floors_under,
)
from carichi.existing.exhibits import comparison_chart, topic_table
from carichi.existing.periods import design_doubts, edition_of_year
from carichi.existing.states import three_states
from carichi.loads.combination import stated_factors
from carichi.project.existing import design_year
from carichi.project.stacks import StackKind
from carichi.structure.seismic.before_2003 import CATEGORY
from carichi.trace import Result, Status
from carichi_web.i18n import _
from carichi_web.sections.comparison.works import states_card, works_card, works_shown
from carichi_web.sections.shared.design_year import design_year_fields
from carichi_web.widgets.exhibits import exhibit_cards
from carichi_web.widgets.form import Field, Group
from carichi_web.widgets.markup import join
from carichi_web.widgets.questions import ASSUMPTIONS, question_fields
from carichi_web.widgets.view import Part, View

_CHARTED = "comparison.floor"
_DENSITY = "partition_density"


def render(view: View) -> Markup:
    """Where there are works to judge, the editions have a page of their own."""
    if not has_works(view.project):
        return _of_editions(view, is_alone=True)
    pages = [("0", _("The works")), ("1", _("Under each edition"))]
    page, chips = view.pages("comparison.page", pages)
    return join(chips, _of_works(view) if page == "0" else _of_editions(view, is_alone=False))


def _of_works(view: View) -> Markup:
    comparison = as_designed(view.project)
    shown = works_shown(view, three_states(view.project))
    return view.columns(
        lead=[_original(view), *_needed_first(view, comparison), works_card(view)],
        answers=[*shown.answers, view.results.warnings(*comparison.original_warnings)],
        traces=shown.wide,
        kind="even",
    )


def _of_editions(view: View, *, is_alone: bool) -> Markup:
    project = view.project
    comparison, states = with_earthquake(compare_editions(project), project), three_states(project)
    chooser, chart = _chart(view, comparison)
    questions = [*_needed_first(view, comparison), *_open_questions(view, comparison)]
    editions = _editions(view, comparison)
    return view.columns(
        lead=[_original(view), works_card(view) if is_alone else None, *questions],
        answers=[*chart, chooser],
        traces=[
            states_card(view, states, []) if is_alone and states.original else None,
            view.results.notices(comparison.noticed),
            *editions,
        ],
    )


def _chart(view: View, comparison: Comparison) -> tuple[Part, list[Markup]]:
    """The list that picks its floor, and the chart."""
    floors = {
        each.id: each.title for each in view.project.stacks if each.kind is not StackKind.WALL
    }
    picked = view.state.picks.get(_CHARTED, "")
    charted = picked if picked in floors else next(iter(floors), "")
    chooser = None
    if len(floors) > 1:
        field = Field(_CHARTED, _("Floor in the chart"), charted)
        chooser = view.form.menu(
            field, [Group(None, floors)], lambda id: view.picking(_CHARTED, id)()
        )
    return chooser, exhibit_cards(view, "compare", [comparison_chart(comparison, charted)])


def _editions(view: View, comparison: Comparison) -> list[Markup]:
    results = view.results.in_kn()
    tables = [
        view.card(
            topic.title,
            results.table("compare", topic_table(comparison, topic)),
            view.hint(topic.basis),
        )
        for topic in comparison.topics
    ]
    bases = [
        _("{label}: {cause}", label=each.title, cause=each.basis) for each in EDITIONS.values()
    ]
    reading = view.card(_("How to read it"), *map(view.hint, (*bases, NOT_ZETA, NO_DUTY)))
    return [*tables, reading, results.trace("compare", comparison.calculation)]


def _original(view: View) -> Markup:
    existing = view.project.existing
    suggested = edition_of_year(design_year(existing))
    automatic = _("Automatic")
    doubts = design_doubts(view.project)
    if not suggested.error:
        automatic = _("Automatic: {value}", value=EDITIONS[suggested.value].title)
    titles = {key: edition.title for key, edition in EDITIONS.items()}
    help = _("The ratios are today's values over those of this code.")
    unreported = _(
        "This comparison and its warnings join the report once the year or the code of the "
        "original design is given."
    )
    return view.card(
        _("The original design"),
        *design_year_fields(view, offers_switch=False),
        view.form.select("existing.edition", _("Designed to"), titles, help, empty_means=automatic),
        # The open edition's own caveats stand above every section already.
        view.results.warnings(
            *(each for each in doubts if each not in view.edition.caveats(view.project))
        ),
        view.hint(unreported) if not is_existing(view.project) else None,
    )


def _needed_first(view: View, comparison: Comparison) -> list[Part]:
    """What the gravity loads of the original design wait for."""
    if comparison.original is None:
        return []
    snow = comparison.workings[comparison.original.key][0]
    fields = question_fields(view, ASSUMPTIONS, filter(_is_open, snow))
    card = view.card(_("Snow of the original design"), *fields) if fields else None
    return [card, *_partitions(view, comparison.original)]


def _open_questions(view: View, comparison: Comparison) -> list[Part]:
    """What else each edition waits for, so that its column can be filled in from here."""
    project, cards = as_built(view.project), list[Part]()
    for key, edition in EDITIONS.items():
        snow, wind, *_floors = comparison.workings[key]
        rules = edition.loads(project)
        floors = floors_under(edition, view.project).values()
        cases = [case for floor in floors for case in floor.cases]
        results = (*wind, *stated_factors([rules.ultimate], cases))
        if edition is not comparison.original:
            results = (*snow, *results)
        if fields := question_fields(view, ASSUMPTIONS, filter(_is_open, results)):
            cards.append(view.card(_("Needed for {edition}", edition=edition.title), *fields))
    # The rules before 2003 share the comune's category of that time.
    results = tuple(result for each in comparison.workings.values() for result in each[-1])
    category = (result for result in results if result.key == CATEGORY.key and result.question)
    if project.building.storeys and (fields := question_fields(view, "seismic.values", category)):
        cards.append(view.card(_("Needed for the earthquake before 2003"), *fields))
    if comparison.original is None:
        cards += _partitions(view, min(EDITIONS.values(), key=lambda each: each.year))
    return cards


def _partitions(view: View, edition: Edition) -> Iterator[Markup]:
    for index, floor in enumerate(floors_under(edition, view.project).values()):
        stack, analysis = floor.stack, floor.analysis
        density = [analysis[_DENSITY]] if _DENSITY in analysis else []
        is_own = view.project.stacks[index].replaces is None
        if is_own and (fields := question_fields(view, f"stacks.{index}.answers", density)):
            yield view.card(_("Partitions of {name}", name=stack.title), *fields)


def _is_open(result: Result) -> bool:
    """Waited for or entered; or a zone that waits for its region, and could be named instead."""
    if result.error:
        return result.error.field == result.key or result.key == "wind_zone"
    return result.status is Status.USER
