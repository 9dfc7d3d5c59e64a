"""What a column or a bearing wall takes from each storey."""

import math
from collections.abc import Iterator
from dataclasses import replace

from carichi.errors import InputError
from carichi.geometry.building import Geometry
from carichi.geometry.plan.layout import floors_on
from carichi.i18n import Text, _
from carichi.loads.footprint import ANYWHERE, Footprint, evenly
from carichi.project import members as q
from carichi.project.building import WALL_HEIGHT, Wall
from carichi.project.members import Member, MemberKind, title_of
from carichi.project.stacks import StackKind
from carichi.structure.model import MEMBERS, LoadModel
from carichi.structure.takedown.doubts import shape_warnings
from carichi.structure.takedown.frame import STRUCTURAL, frame_weight, weight_warnings, weightless
from carichi.structure.takedown.heading import Acting, Heading, Sums, at
from carichi.structure.takedown.placing import Place, place_note
from carichi.structure.takedown.spanning import Span, resting_on
from carichi.structure.takedown.stacks import Stacks, gap
from carichi.structure.takedown.tally import Tally, acting
from carichi.trace import Finding, Quantity, Result, Step, evaluate, given

Carried = tuple[Heading, Step, Step]
"""An imposed load, and what multiplies it."""

COUNT = Quantity("count", "n", _("Beams along the wall"), "", 3)
_TOP_WALL = replace(WALL_HEIGHT, key="top_wall", label=_("Height of the gable or parapet"))
_ONE = Step(COUNT, 1.0)


class Support:
    def __init__(self, model: LoadModel, member: Member) -> None:
        project = self._project = model.project
        self._member, self._building = member, project.building
        self._levels, self._geometry = project.building.levels(), Geometry(project)
        self.name, self.stacks = title_of(project.members, member), Stacks(model, MEMBERS)
        self._floors = {each.id for each in project.stacks if each.kind is not StackKind.WALL}
        self._areas = [
            given(q.TRIBUTARY_AREA.indexed(f"tributary_{number}", str(number)), share.tributary)
            for number, share in enumerate(member.shares, 1)
        ]
        self.length = given(q.CARRIED_LENGTH, member.wall_length)
        self.is_wall = member.kind is MemberKind.WALL
        self.storeys, self.is_reduced = range(len(self._levels) - 1), member.reduced
        self._place = Place(self._geometry, member, self.name)
        self._beams = resting_on(self.stacks, member)
        self._reactions: dict[int, Sums] = {}
        self._is_uneven = False
        # A weight that is typed counts even while the frame's stands in for the other.
        self._entered = [member.beams_weight, *([] if self.is_wall else [member.own_weight])]
        self._frame = frame_weight(project) if None in self._entered else ()
        self._own = self._typed(q.OWN_WEIGHT, None if self.is_wall else member.own_weight)
        self._beams_weight = self._typed(q.BEAMS_WEIGHT, member.beams_weight)

    @staticmethod
    def _typed(quantity: Quantity, entry: float | str | None) -> tuple[Acting, ...]:
        return () if entry is None else ((STRUCTURAL, given(quantity, entry)),)

    @property
    def inputs(self) -> list[Step]:
        frame = self._frame if self._areas else ()
        weights = (step for _heading, step in (*self._beams_weight, *self._own, *frame))
        length = [self.length] if self.is_wall or self._member.wall else []
        return [*self._areas, *weights, *length, *self._place.inputs]

    def add_level(self, tally: Tally, storey: int, results: list[Result]) -> list[Carried]:
        """The level over a storey. Returns its imposed loads; new working goes to `results`."""
        level = storey + 1
        carried: list[tuple[tuple[Acting, ...], Step]] = []
        for share, area in zip(self._member.shares, self._areas, strict=True):
            if loads := self._floor(share.floor, level, self._footprint(area)):
                carried.append((loads, area))
                tally.spread((*loads, *self._frame), area)
        for number, (beam, end) in enumerate(self._beams, 1):
            if level in self._levels_of(beam):
                loads, count = (
                    (*self._reaction(number, beam, end, results).items(),),
                    self._count(beam),
                )
                carried.append((loads, count))
                tally.spread(loads, *([count] if self.is_wall else []))
        tally.spread(each for each in self._beams_weight if each[1].content != 0)
        heights = self._geometry.storey_heights
        # An infill wall stands on the beams at its foot; the ground floor's, on the foundations.
        if self._member.wall and not self.is_wall and level < len(heights):
            tally.spread(self._wall(self._member.wall), self.length, heights[level])
        if level == len(heights) and (top := self._top_wall()):
            results.append(height := given(_TOP_WALL, top.height))
            tally.spread(self._wall(top.wall), self.length, height)
        return [
            (h, load, size) for loads, size in carried for h, load in loads if h.kind.is_imposed
        ]

    def add_stretch(self, tally: Tally, storey: int) -> None:
        """The member itself, over the height of a storey."""
        height = self._geometry.storey_heights[storey]
        if self.is_wall:
            tally.spread(self._wall(self._member.wall), self.length, height)
        tally.spread(self._own, height)

    def notes(self) -> list[Result]:
        is_known = all(self._place.at(axis) is not None for axis in (0, 1))
        return [place_note(known=is_known)] if self._is_uneven else []

    def warnings(self) -> Iterator[Text]:
        yield from self._omissions()
        yield from self._place.warnings
        yield from shape_warnings(self._project)
        if self._building.frame_weight or not self.is_wall:
            weights = self._entered if self._areas else [self._member.own_weight]
            yield from weight_warnings(self._project, self.name, *weights)
        lacks_own = self._frame and not self._own and not self.is_wall
        if lacks_own and not all(beam.has_frame for beam, _end in self._beams):
            yield weightless(self.name)
        for beam, end in self._beams:
            yield from beam.warnings()
            yield from beam.row_warnings() if self.is_wall else ()
            is_free = not (beam.beam.start_on, beam.beam.end_on)[1 - end]
            if is_free and not self.is_wall and beam.outweighs(1 - end):
                yield _(
                    "The other end of {beam} takes more than {name} does, and rests on no member "
                    "here[[: add its support]].",
                    beam=beam.name,
                    name=self.name,
                )
            if beam.strips and not self._levels_with(beam):
                yield _(
                    "{name} carries no floor of any level, so it is taken at the roof.",
                    name=beam.name,
                )

    def _omissions(self) -> Iterator[Text]:
        """The floors that it finds on no level, and the levels on which it finds no floor."""
        shares, indices = self._member.shares, range(1, len(self._levels))
        if not shares and not self._beams:
            yield _("{name} carries no floor.", name=self.name)
            return
        found = [[bool(self._floor(share.floor, index)) for share in shares] for index in indices]
        for number, share in enumerate(shares):
            if not any(level[number] for level in found):
                yield _(
                    "{id} is on no level above the ground, so it adds no load.",
                    id=share.floor or "",
                )
        beamed = {level for beam, _end in self._beams for level in self._levels_of(beam)}
        for index, level in zip(indices, found, strict=True):
            if not any(level) and index not in beamed:
                yield _(
                    "{level}: {name} carries none of its floors.",
                    level=self._building.level_name(index),
                    name=self.name,
                )

    def _footprint(self, area: Step) -> Footprint:
        """A column's area is taken as a square; a wall's, as a strip along it."""
        place, run, length = self._place, self._member.run, self.length.content
        if area.error:
            return ANYWHERE
        if not (self.is_wall and run and length):
            side = math.sqrt(area.value)
            return Footprint(place.support(0, side), place.support(1, side))
        middle, along = place.at(run.axis), None
        if middle is not None and place.plan:
            along = evenly(
                max(middle - length / 2, 0), min(middle + length / 2, place.plan[run.axis])
            )
        return Footprint.along(run.axis, along, place.support(1 - run.axis, area.value / length))

    def _reaction(self, number: int, beam: Span, end: int, results: list[Result]) -> Sums:
        if number not in self._reactions:
            self._reactions[number] = beam.reaction(
                end, at(beam.name, f"beam{number}", f"R{number}")
            )
            results += acting(self._reactions[number]).values()
        return self._reactions[number]

    def _count(self, beam: Span) -> Step:
        """On a wall, such beams stand side by side."""
        if not self.is_wall:
            return _ONE
        return evaluate(COUNT, "", lambda: Finding(self.length / beam.spacing))

    def _levels_with(self, beam: Span) -> list[int]:
        floors = {strip.floor for strip in beam.strips}
        return [n for n in range(1, len(self._levels)) if floors & floors_on(self._project, n)]

    def _levels_of(self, beam: Span) -> list[int]:
        """Those that have a floor of the beam. One with no floor is on them all."""
        every = range(1, len(self._levels))
        return (self._levels_with(beam) or [every[-1]]) if beam.strips else [*every]

    def _top_wall(self) -> Wall | None:
        """The gable or parapet: the tallest of its own type, or on a bearing wall of any."""
        member, walls = self._member, self._building.top.walls
        if not member.wall or not member.under_top_wall:
            return None
        alike = [each for each in walls if each.wall == member.wall]
        return max(
            alike or (walls if self.is_wall else ()),
            key=lambda each: given(WALL_HEIGHT, each.height).content or math.inf,
            default=None,
        )

    def _wall(self, id: str | None) -> tuple[Acting, ...]:
        return self.stacks.loads(id, self.name, wall=True)

    def _floor(
        self, id: str | None, index: int, footprint: Footprint = ANYWHERE
    ) -> tuple[Acting, ...]:
        level, where = self._levels[index], self._building.level_name(index)
        if id is None:
            try:
                id = self._geometry.main_area(index, level).floor
            except InputError as error:
                return gap(error)
        elif id not in self._floors:
            return self.stacks.loads(id, self.name)
        elif id not in (here := floors_on(self._project, index)):
            # A floor that is yet to be chosen could be this one.
            return () if here and here <= self._floors else self.stacks.loads(None, where)
        self._is_uneven |= self.stacks.is_uneven(id)
        return self.stacks.loads(id, where, footprint)
