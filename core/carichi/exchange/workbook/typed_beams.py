"""The line loads of the beams and purlins that are typed, and so are on no plan."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from carichi.errors import InputError
from carichi.exchange.book import Cells, Tab
from carichi.exchange.handover import Pattern
from carichi.exchange.workbook.line_loads import PIECE_HEAD, joined, straight
from carichi.exchange.workbook.surfaces import WHOLE, Surfaces, is_climate, under
from carichi.i18n import _
from carichi.loads.footprint import Footprint, Influence, corners
from carichi.project.members import member_titles
from carichi.structure.takedown.spanning import Span
from carichi.structure.takedown.stacks import Stacks, placed
from carichi.structure.takedown.tally import Tally


def typed_beams(surfaces: Surfaces) -> Iterator[Tab]:
    members, say = surfaces.model.project.members, surfaces.handover.say
    stacks = Stacks(surfaces.model, WHOLE)
    spans = [
        Span(stacks, beam, title)
        for beam, title in zip(members, member_titles(members), strict=True)
        if beam.kind.is_beam
    ]
    if spans:
        head = (say(_("Member")), say(_("Case")), *PIECE_HEAD)
        yield Tab(say(_("Typed beams")), head, _every_row(surfaces, spans), (32,))


def _every_row(surfaces: Surfaces, spans: list[Span]) -> Iterator[Cells]:
    for span in spans:
        try:
            yield from _rows(surfaces, span)
        except InputError as error:
            raise placed(error, span.name) from None


def _rows(surfaces: Surfaces, span: Span) -> Iterator[Cells]:
    """Where its place is not known, each case is at its worst all along it."""
    tally, stretch, axis = Tally(), span.stretch, span.axis or 0
    for loads, sizes in span.weights:
        tally.spread(loads, *sizes)
    weights = {heading.kind: step.value for heading, step in tally.sums("", 0).items()}
    floors = [(strip, surfaces.named(strip.floor)) for strip in span.strips]

    def mean(pattern: Pattern, along: Influence | None) -> float:
        spots = (
            (strip, laid, Footprint.along(axis, None if strip.remote else along, strip.across))
            for strip, laid in floors
            if pattern in laid
        )
        own = weights.get(pattern.kind, 0)
        return own + sum(x.width.value * under(pattern, laid[pattern], at) for x, laid, at in spots)

    for pattern in surfaces.handover.patterns:
        name = surfaces.handover.say(span.name), pattern.name
        if stretch and is_climate(pattern):
            turns = corners([x for _strip, laid in floors for x in laid.get(pattern, ())], axis)
            inside = (at for at in turns if stretch.start + 1e-3 < at < stretch.end - 1e-3)
            pieces = [
                (start, end, *straight(start, end, partial(mean, pattern)))
                for start, end in pairwise([stretch.start, *inside, stretch.end])
            ]
            yield from ((*name, *piece) for piece in joined(pieces, stretch.start))
        else:
            load = mean(pattern, None)
            for _start, _end, *ends in joined([(0, 1, load, load)], 0):
                yield *name, 0, span.span.content, *ends
