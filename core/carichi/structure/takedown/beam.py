"""The line load on a beam, in kN/m."""

from dataclasses import replace

from carichi.actions.imposed.quantities import INFLUENCE_AREA
from carichi.editions.edition import Edition
from carichi.errors import MissingInputError
from carichi.i18n import Text, _, verbatim
from carichi.loads.combination import stated_factors
from carichi.loads.envelope import envelope
from carichi.project.building import WALL_HEIGHT
from carichi.project.load_cases import ActionKind
from carichi.project.members import OWN_WEIGHT, SPAN, TRIBUTARY_WIDTH, Member
from carichi.project.model import Project
from carichi.structure.floors import analyse
from carichi.structure.takedown.outcome import Line, Takedown, takedown
from carichi.structure.takedown.reduction import Reducer
from carichi.structure.takedown.tally import Heading, Stacks, Tally, cases_of
from carichi.trace import Result, Step, Term, evaluate, given, total

_UNIT = "kN/m"


def beam_loads(edition: Edition, project: Project, beam: Member) -> Takedown:
    name: Text = verbatim(beam.name or beam.kind.label)
    stacks, tally = Stacks(edition, project), Tally()
    results: list[Result] = []
    widths: dict[Heading, list[Step]] = {}
    for number, share in enumerate(beam.shares, 1):
        width = given(TRIBUTARY_WIDTH.indexed(f"tributary_{number}", str(number)), share.tributary)
        loads = stacks.loads(share.floor, name)
        tally.spread(loads, width)
        results.append(width)
        for heading, _load in loads:
            widths.setdefault(heading, []).append(width)
    if beam.wall:
        results.append(height := given(WALL_HEIGHT, beam.wall_height))
        tally.spread(stacks.loads(beam.wall, name, wall=True), height)
    results.append(own := given(OWN_WEIGHT, beam.own_weight))
    tally.spread([(Heading(ActionKind.G1), own)])

    sums = tally.sums(_UNIT, 2)
    results += sums.values()
    rules = edition.loads(project)
    warnings = [*stacks.warnings, *_uplift_warnings(edition, project, beam)]
    if beam.reduced and rules.area_reduction:
        reducer = Reducer(rules.area_reduction)
        results.append(span := given(SPAN, beam.span))
        areas = {
            heading: _area(span, widths[heading]) for heading in sums if heading.kind.is_imposed
        }
        sums = reducer.reduce(sums, areas, results)
        warnings += reducer.warnings()
    results += stated_factors(rules.combinations, cases_of(sums))
    combined = envelope(rules.combinations, cases_of(sums), _UNIT)
    return takedown(
        edition.key, [Line(name, sums, tuple(combined))], [*results, *combined], warnings
    )


def _uplift_warnings(edition: Edition, project: Project, beam: Member) -> list[Text]:
    carried = {share.floor for share in beam.shares}
    return [
        _(
            "The wind can lift {name}. These loads leave the wind out: see the line loads under "
            "Wind.",
            name=stack.title,
        )
        for stack in project.stacks
        if stack.id in carried and analyse(edition, project, stack).uplift
    ]


def _area(span: Step, widths: list[Step]) -> Step:
    def formula() -> Term:
        area = span * total(widths)
        if not area.value:
            raise MissingInputError("tributary", _("The reduction needs an area of influence."))
        return area

    return evaluate(replace(INFLUENCE_AREA, key="influence"), "3.1.4.1", formula)
