"""What a simply supported beam carries, and what it hands to its supports."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from carichi.errors import InputError, MissingInputError
from carichi.geometry.building import Geometry
from carichi.i18n import Text, _
from carichi.loads.footprint import Footprint, Influence, Stretch
from carichi.loads.model import ModelCase
from carichi.project import members as q
from carichi.project.building import WALL_HEIGHT
from carichi.project.members import Member, MemberKind, member_titles
from carichi.structure.takedown.frame import STRUCTURAL, frame_weight, weight_warnings, weightless
from carichi.structure.takedown.heading import Acting, Naming, Sums
from carichi.structure.takedown.placing import Place
from carichi.structure.takedown.stacks import Stacks, gap, placed
from carichi.structure.takedown.tally import Tally
from carichi.trace import Finding, Quantity, Status, Step, Term, evaluate, given, total

HALF_SPAN = Quantity("half_span", "a", _("Half the span"), "m")
SHARE = Quantity("share", "k", _("Metres of the carried beams on each metre"), "", 3)
ENDS = ("start", "end")
_DEEPEST = 4


@dataclass(frozen=True)
class Strip:
    """A floor that a beam carries over a `width`. `across` is the influence of that width.

    One that is `remote` comes through two beams, and may lie anywhere.
    """

    floor: str | None
    width: Step
    across: Influence | None
    remote: bool = False


class Span:
    """A beam or a purlin. `below` are the ids of the members through which it was reached."""

    def __init__(
        self, stacks: Stacks, beam: Member, name: Text, below: tuple[str, ...] = ()
    ) -> None:
        self.stacks, self.beam, self.name, self._below = stacks, beam, name, below
        self._project = stacks.model.project
        self.axis = beam.run.axis if beam.run else None
        self.place = Place(Geometry(self._project), beam, name)
        self.widths = [
            given(q.TRIBUTARY_WIDTH.indexed(f"tributary_{number}", str(number)), share.tributary)
            for number, share in enumerate(beam.shares, 1)
        ]

    @cached_property
    def span(self) -> Step:
        """If none is typed, a beam with a direction runs to the far side of the plan."""
        plan, axis = self.place.plan, self.axis
        if self.beam.span not in ("", None) or axis is None or plan is None:
            return given(q.SPAN, self.beam.span)
        rest = plan[axis] - (self.place.at(axis) or 0)
        note = _("To the far side of the plan[[, until a span is entered]].")
        return evaluate(q.SPAN, "", lambda: Finding(q.SPAN.read(rest), note, status=Status.DERIVED))

    @cached_property
    def stretch(self) -> Stretch | None:
        """Where it lies along its own axis."""
        plan, axis, span = self.place.plan, self.axis, self.span.content
        if plan is None or axis is None or span is None:
            return None
        start = self.place.at(axis, span)
        if not self.place.is_typed(axis) and abs(span - plan[axis]) < 1e-6:
            start = 0
        return None if start is None else Stretch(start, start + span)

    @cached_property
    def carried(self) -> list[tuple["Span", int]]:
        return resting_on(self.stacks, self.beam, self._below)

    @cached_property
    def strips(self) -> list[Strip]:
        """Its own floors, then those that come through the beams that rest on it."""
        spacing = sum(width.content or 0 for width in self.widths)
        across = None if self.axis is None else self.place.support(1 - self.axis, spacing)
        strips = [
            Strip(share.floor, width, across)
            for share, width in zip(self.beam.shares, self.widths, strict=True)
        ]
        for other, end in self.carried:
            crosses = None not in (self.axis, other.axis) and self.axis != other.axis
            for number, strip in enumerate(other.strips):
                is_own = crosses and number < len(other.widths)
                width = _through(other, strip.width, len(strips) + 1)
                strips.append(
                    Strip(strip.floor, width, other.lever(end) if is_own else None, not is_own)
                )
        return strips

    @cached_property
    def weights(self) -> list[tuple[tuple[Acting, ...], tuple[Term, ...]]]:
        """What is the same all along it: loads, and the sizes that make them line loads."""
        beam, project = self.beam, self._project
        weights: list[tuple[tuple[Acting, ...], tuple[Term, ...]]] = []
        if beam.wall:
            weights.append(
                (self.stacks.loads(beam.wall, self.name, wall=True), (self.wall_height,))
            )
        if beam.own_weight is not None:
            weights.append((((STRUCTURAL, given(q.OWN_WEIGHT, beam.own_weight)),), ()))
        else:
            weights += [(frame_weight(project), (width,)) for width in self.widths]
        if self.is_circular:
            circle = _(
                "{name}: these beams rest on each other in a circle, or too deep.", name=self.name
            )
            weights.append((gap(InputError("start_on", circle)), ()))
        for other, _end in self.carried:
            weights += [(loads, (*sizes, other.per_metre)) for loads, sizes in other.weights]
        return weights

    @property
    def has_frame(self) -> bool:
        """Whether the building's weight of beams and columns lies on every floor it carries."""
        is_own = self.beam.own_weight is None if self.widths else bool(self.carried)
        return is_own and all(other.has_frame for other, _end in self.carried)

    @property
    def is_uneven(self) -> bool:
        return any(self.stacks.is_uneven(strip.floor) for strip in self.strips)

    @property
    def is_circular(self) -> bool:
        return self.beam.id in self._below or len(self._below) > _DEEPEST

    @property
    def wall_height(self) -> Step:
        return given(WALL_HEIGHT, self.beam.wall_height)

    @cached_property
    def half_span(self) -> Step:
        return self._told(evaluate(HALF_SPAN, "", lambda: self.span / 2))

    @cached_property
    def spacing(self) -> Step:
        """Between such beams, if they stand side by side."""

        def formula() -> Term:
            width = total(strip.width for strip in self.strips)
            if not width.value:
                none = _("It carries no floor, so it has no spacing to be spread by.")
                raise MissingInputError("tributary", none)
            return width

        return self._told(evaluate(q.TRIBUTARY_WIDTH, "", formula))

    @cached_property
    def per_metre(self) -> Step:
        """From its own line load to that on a beam or wall under one of its ends."""
        return evaluate(SHARE, "", lambda: self.half_span / self.spacing)

    def lever(self, end: int) -> Influence | None:
        """The influence line of the reaction at its start (0) or its end (1)."""
        stretch = self.stretch
        return ((stretch.start, 1 - end), (stretch.end, end)) if stretch else None

    def tally(
        self,
        along: Influence | Stretch | None,
        *sizes: Term,
        wanted: Callable[[ModelCase], bool] = lambda _case: True,
    ) -> Tally:
        """Of its line loads, weighed `along` it, times the `sizes`."""
        tally = Tally()
        for strip in self.strips:
            footprint = Footprint.along(
                self.axis or 0, None if strip.remote else along, strip.across
            )
            loads = self.stacks.loads(strip.floor, self.name, footprint, wanted=wanted)
            tally.spread(loads, strip.width, *sizes)
        for loads, own in self.weights:
            tally.spread(loads, *own, *sizes)
        return tally

    def reaction(self, end: int, naming: Naming) -> Sums:
        return self.tally(self.lever(end), self.half_span).sums("kN", 2, naming)

    def is_line_load(self, case: ModelCase) -> bool:
        """A beam that spans a force's offset gets it in its reactions; a rafter spans any."""
        return case.off_centre is None or (self.axis != 1 and case.off_centre != self.axis)

    @property
    def spans_an_offset(self) -> bool:
        """Whether its line load leaves some case to its reactions."""
        return any(
            self.stacks.breaks(strip.floor, 0, lambda case: not self.is_line_load(case))
            for strip in self.strips
        )

    def outweighs(self, end: int) -> bool:
        """Whether some action loads this end more than the other."""
        this, other = (self.reaction(each, lambda quantity: quantity) for each in (end, 1 - end))
        return any(
            heading.sense * ((step.content or 0) - (other[heading].content or 0)) > 0.05
            for heading, step in this.items()
        )

    def warnings(self) -> Iterator[Text]:
        """Its own, and those of the beams that it carries."""
        yield from self.place.warnings
        yield from weight_warnings(self._project, self.name, self.beam.own_weight)
        if self.beam.own_weight is None and frame_weight(self._project) and not self.has_frame:
            yield weightless(self.name)
        yield from self._swapped_ends()
        for other, _end in self.carried:
            yield from (*other.warnings(), *other.row_warnings())
            if (other.spacing.content or 0) > (self.span.content or 1e9) / 2:
                yield _(
                    "{beam} is spread along {name} as a row of such beams. They are too far apart "
                    "for that: [[take their reactions|their reactions are to be taken]] as point "
                    "loads.",
                    beam=other.name,
                    name=self.name,
                )

    def row_warnings(self) -> Iterator[Text]:
        """Where it is spread as a row. A truss with a ceiling would count for half."""
        if len({share.floor for share in self.beam.shares}) > 1 and not self.spacing.error:
            yield _(
                "The floors of {name} are taken side by side, so such beams stand {spacing} m "
                "apart. If one floor lies over the other, [[enter a beam for each|each needs its "
                "own beam]].",
                name=self.name,
                spacing=round(self.spacing.value, 2),
            )

    def _swapped_ends(self) -> Iterator[Text]:
        """A support that stands nearer to the other end would take the wrong reaction."""
        stretch, axis, ends = self.stretch, self.axis, (self.beam.start_on, self.beam.end_on)
        if stretch is None or axis is None or ends[0] == ends[1] or not self.is_uneven:
            return
        members, middle = self._project.members, (stretch.start + stretch.end) / 2
        for support, title in zip(members, member_titles(members), strict=True):
            crosses = support.kind is MemberKind.COLUMN or support.run not in (None, self.beam.run)
            if support.id not in ends or not crosses:
                continue
            place = Place(Geometry(self._project), support, title).at(axis)
            if place is not None and (place > middle) != (support.id == ends[1]):
                yield _(
                    "{support} stands nearer to the other end of {beam} than to the one that rests "
                    "on it[[: check the places and the ends]].",
                    support=title,
                    beam=self.name,
                )

    def _told(self, step: Step) -> Step:
        return replace(step, error=placed(step.error, self.name)) if step.error else step


def resting_on(
    stacks: Stacks, member: Member, below: tuple[str, ...] = ()
) -> list[tuple[Span, int]]:
    """The beams that rest on a member, each with the end that does."""
    members = stacks.model.project.members
    if not member.id or member.id in below or len(below) > _DEEPEST:
        return []
    return [
        (Span(stacks, beam, title, (*below, member.id)), end)
        for beam, title in zip(members, member_titles(members), strict=True)
        for end, support in enumerate((beam.start_on, beam.end_on))
        if beam.kind.is_beam and support == member.id
    ]


def _through(beam: Span, width: Step, number: int) -> Step:
    """The width of a floor that reaches a support through a row of beams."""
    quantity = q.TRIBUTARY_WIDTH.indexed(f"tributary_{number}", str(number))

    def formula() -> Finding[Term]:
        share = width * beam.half_span / beam.spacing
        return Finding(share, _("Through {name}.", name=beam.name))

    return evaluate(quantity, "", formula)
