"""The line load on a beam or a purlin, in kN/m, and its reactions, in kN."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from carichi.actions.imposed.quantities import INFLUENCE_AREA
from carichi.actions.wind.building.zones import LOADED_AREA, USUAL_AREA
from carichi.editions.edition import Edition
from carichi.errors import MissingInputError
from carichi.i18n import Text, _
from carichi.loads.combination import stated_factors
from carichi.loads.envelope import envelope, extreme
from carichi.loads.footprint import just
from carichi.loads.model import Reach
from carichi.loads.rules import LoadRules
from carichi.project.members import OWN_WEIGHT, SPAN, Member, MemberKind, title_of
from carichi.project.model import Project
from carichi.structure.model import MEMBERS, LoadModel, Scope, load_model
from carichi.structure.takedown.anchor import anchor
from carichi.structure.takedown.frame import frame_weight
from carichi.structure.takedown.heading import Heading, Naming, Sums, Worst, at, cases_of
from carichi.structure.takedown.outcome import Line, Station, Takedown, takedown
from carichi.structure.takedown.placing import place_note
from carichi.structure.takedown.reduction import Reducer
from carichi.structure.takedown.spanning import ENDS, Span
from carichi.structure.takedown.stacks import Stacks
from carichi.structure.takedown.tally import acting
from carichi.trace import Quantity, Result, Step, Term, evaluate, given, total

LINE_UNIT = "kN/m"
Q_ULS = Quantity("q_uls", "q_Ed", _("Line load, ULS"), LINE_UNIT)
Q_ULS_MIN = Quantity("q_uls_min", "q_Ed,min", _("Least line load, ULS"), LINE_UNIT)
R_ULS = Quantity("R_uls", "R_Ed", _("Reaction, ULS"), "kN")
R_SERVICE = Quantity("R_service", "R_s", _("Reaction, in service"), "kN")
R_ULS_MIN = Quantity("R_uls_min", "R_Ed,min", _("Least reaction, ULS"), "kN")
END_NAMES = _("Start"), _("End")


def beam_loads(edition: Edition, project: Project, beam: Member) -> Takedown:
    model, name = load_model(edition, project), title_of(project.members, beam)
    rules, stacks = model.rules, Stacks(model, _scope(model, beam, name))
    span = Span(stacks, beam, name)
    sums = acting(span.tally(span.stretch, wanted=span.is_line_load).sums(LINE_UNIT, 2))
    results: list[Result] = [*_inputs(span), *sums.values()]
    warnings: list[Text] = []
    if beam.reduced and rules.area_reduction:
        reducer = Reducer(rules.area_reduction, with_psi=True)
        areas = {heading: _area(span, heading) for heading in sums if heading.kind.is_imposed}
        sums = reducer.reduce(sums, areas, results)
        warnings += reducer.warnings()
    results += stated_factors(rules.combinations, cases_of(sums))
    combined = envelope(rules.combinations, cases_of(sums), LINE_UNIT)
    results += combined
    stations = tuple(_stations(rules, span, sums))
    for station in stations:
        uneven = (
            step for heading, step in station.line.loads.items() if step is not sums.get(heading)
        )
        results += [*uneven, *station.line.combined]
    reactions = tuple(_reactions(rules, span, results))
    if not reactions and _lifts(rules, combined):
        warnings.append(
            _(
                "The wind can lift {name}. [[Enter its span to size its anchors|Its span is not "
                "given, so the force on its anchors is not worked out]].",
                name=name,
            )
        )
    warnings += _held_down(rules, span, sums)
    warnings += [*stacks.warnings, *span.warnings(), *_lost_supports(project, beam, name)]
    if span.is_uneven:
        is_known = span.stretch and all(strip.across for strip in span.strips)
        results.append(place_note(known=bool(is_known)))
    offset = _("the wind's force off centre, which only the reactions take")
    results.append(model.left_out(stacks.scope, *([offset] if span.spans_an_offset else [])))
    found = takedown(edition.key, [Line(name, sums, tuple(combined))], results, warnings)
    return replace(found, stations=stations, reactions=reactions)


def _scope(model: LoadModel, beam: Member, name: Text) -> Scope:
    """A purlin that carries less than the loaded area of the local zones takes those of 1 m²."""
    if beam.kind is not MemberKind.PURLIN:
        return MEMBERS
    span = Span(Stacks(model, MEMBERS), beam, name)
    area = (span.span.content or 0) * (span.spacing.content or 0)
    least = given(LOADED_AREA, model.project.wind_shape.get(LOADED_AREA.key, USUAL_AREA))
    return Scope(Reach.PURLINS if not least.error and area >= least.value else Reach.FIXINGS)


def _inputs(span: Span) -> Iterator[Result]:
    beam = span.beam
    yield from (strip.width for strip in span.strips)
    yield from [span.wall_height] if beam.wall else []
    if beam.own_weight is None:
        yield from (weight for _heading, weight in frame_weight(span.stacks.model.project))
    else:
        yield given(OWN_WEIGHT, beam.own_weight)
    yield from span.place.inputs
    if beam.span not in ("", None) or beam.reduced or not span.span.error:
        yield span.span


def _stations(rules: LoadRules, span: Span, worst: Sums) -> Iterator[Station]:
    """Both sides of each place where a load changes its course, unless they are alike."""
    stretch, axis = span.stretch, span.axis
    if stretch is None or axis is None or not span.is_uneven:
        return
    breaks = {
        place
        for strip in span.strips
        for place in span.stacks.breaks(strip.floor, axis, span.is_line_load)
        if stretch.start + 1e-3 < place < stretch.end - 1e-3
    }
    sections: list[tuple[float, Sums]] = []
    for start, end in pairwise([stretch.start, *sorted(breaks), stretch.end]):
        for place, side in ((start, +1), (end, -1)):
            tally = span.tally(just(place, side), wanted=span.is_line_load)
            found = tally.sums(
                LINE_UNIT, 2, station_naming(place - stretch.start, len(sections))[1]
            )
            loads = {
                each: found[each] if isinstance(worst[each], Worst) else worst[each]
                for each in worst
            }
            if not (sections and sections[-1][0] == place and alike(sections[-1][1], loads)):
                sections.append((place, loads))
    if all(alike(loads, worst) for _place, loads in sections):
        return
    for number, (place, loads) in enumerate(sections):
        yield section_at(rules, place - stretch.start, number, loads)


def section_at(rules: LoadRules, distance: float, number: int, loads: Sums) -> Station:
    name, naming = station_naming(distance, number)
    ends = (Q_ULS, +1), (Q_ULS_MIN, -1)
    combined = tuple(extreme(rules.ultimate, cases_of(loads), naming(q), sign) for q, sign in ends)
    return Station(distance, Line(name, loads, combined))


def station_naming(distance: float, number: int) -> tuple[Text, Naming]:
    name = _("At {distance} m", distance=round(distance, 2))
    return name, at(name, f"at{number}", f"s{number}")


def alike(first: Sums, second: Sums) -> bool:
    def value(sums: Sums, heading: Heading) -> float:
        return (sums[heading].content or 0) if heading in sums else 0

    return all(abs(value(first, each) - value(second, each)) < 1e-3 for each in first | second)


def _reactions(rules: LoadRules, span: Span, results: list[Result]) -> Iterator[Line]:
    """With no reduction for the area. Their working is added to the `results`."""
    if span.span.error:
        return
    results.append(span.half_span)
    names = END_NAMES if span.stretch and span.is_uneven else (_("Each end"),)
    for end, name in enumerate(names):
        naming = at(name, ENDS[end], "AB"[end])
        yield reaction_line(
            rules, span.name, name, acting(span.reaction(end, naming)), naming, results
        )


def reaction_line(
    rules: LoadRules,
    beam: Text | None,
    name: Text,
    sums: Sums,
    naming: Naming,
    results: list[Result],
) -> Line:
    """Its working is added to the `results`, with the anchor if it is an end of that `beam`."""
    kinds = (
        (rules.ultimate, R_ULS, +1),
        (rules.allowable or rules.characteristic, R_SERVICE, +1),
        (rules.ultimate, R_ULS_MIN, -1),
    )
    combined = tuple(extreme(kind, cases_of(sums), naming(q), sign) for kind, q, sign in kinds)
    pull = beam and anchor(rules, sums, _("{first}, {second}", first=beam, second=name), naming)
    results += [*sums.values(), *combined, *([pull] if pull else [])]
    return Line(name, sums, combined)


def _lifts(rules: LoadRules, combined: list[Step]) -> bool:
    kinds = (rules.ultimate, rules.allowable or rules.ultimate)
    least = [f"{kind.key}_min" for kind in kinds]
    return any(each.key in least and (each.content or 0) < 0 for each in combined)


def _held_down(rules: LoadRules, span: Span, sums: Sums) -> list[Text]:
    """The weight that stands in for its own is that of the whole frame, which hides uplift."""
    frame = sum(step.content or 0 for _heading, step in frame_weight(span.stacks.model.project))
    weight = frame * sum(width.content or 0 for width in span.widths)
    if span.beam.own_weight is not None or not weight:
        return []
    least = extreme(rules.ultimate, cases_of(sums), Q_ULS_MIN, -1)
    if least.error or least.value >= weight or all(heading.sense > 0 for heading in sums):
        return []
    held = _(
        "{name} is held down against the wind by {weight} kN/m of the building's beams and "
        "columns. [[Enter its own weight|Its own weight is not given]]: the uplift can be greater "
        "than shown.",
        name=span.name,
        weight=round(weight, 2),
    )
    return [held]


def _lost_supports(project: Project, beam: Member, name: Text) -> list[Text]:
    ids = {None, *(each.id for each in project.members)}
    lost = _("{name} rests on a member that no longer exists[[: choose again]].", name=name)
    return [lost] if {beam.start_on, beam.end_on} - ids else []


def _area(span: Span, heading: Heading) -> Step:
    """It needs a typed span: one taken from the plan could only lower the load."""

    def formula() -> Term:
        widths = (
            strip.width
            for strip in span.strips
            if heading in dict(span.stacks.loads(strip.floor, span.name))
        )
        area = given(SPAN, span.beam.span) * total(widths)
        if not area.value:
            raise MissingInputError("tributary", _("The reduction needs an area of influence."))
        return area

    return evaluate(replace(INFLUENCE_AREA, key="influence"), "3.1.4.1", formula)
