"""The wind on a project's building, from each direction."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import accumulate, product

from carichi.actions.common.rulebook import Topic
from carichi.actions.wind import relief
from carichi.actions.wind.building.body import B, Body, D, Direction, H
from carichi.actions.wind.building.openings import Internal, Openings
from carichi.actions.wind.building.pressures import FrameCase, Loaded, Stream
from carichi.actions.wind.building.resultants import (
    MOMENT,
    SHEAR,
    Level,
    Resultants,
    Summing,
    roof_cases,
)
from carichi.actions.wind.building.zones import (
    LOADED_AREA,
    USUAL_AREA,
    Layout,
    Shapes,
    WindRulebook,
)
from carichi.errors import InputError
from carichi.geometry.building import Geometry
from carichi.i18n import Text, _
from carichi.project.building import Building, Storey
from carichi.project.inputs import Answer, Inputs
from carichi.project.model import Project
from carichi.project.roof import RoofForm
from carichi.project.sheets import Sheets
from carichi.trace import (
    Calculation,
    Choice,
    Finding,
    Limits,
    Quantity,
    Result,
    Status,
    Step,
    Term,
    evaluate,
)

_PRESSURE, _SPACING = "kN/m²", Limits(0.1, 50)
ROOF_SUCTION = Quantity("roof_suction", "p_v,−", _("Wind suction on the roof"), _PRESSURE)
ROOF_PRESSURE = Quantity("roof_pressure", "p_v,+", _("Wind pressure on the roof"), _PRESSURE)
ROOF_FIXINGS = Quantity("roof_fixings", "p_loc,T", _("Suction on roof cladding"), _PRESSURE)
WALL_FIXINGS = Quantity("wall_fixings", "p_loc,P", _("Suction on wall cladding"), _PRESSURE)
FRAME_SPACING = Quantity("frame_spacing", "i_t", _("Spacing of the frames"), "m", 2, _SPACING)
PURLIN_SPACING = Quantity("purlin_spacing", "i_a", _("Spacing of the purlins"), "m", 2, _SPACING)
STEPPED = Quantity("stepped", "", _("Pressure storey by storey"))
FRICTION = Quantity("friction", "", _("[[Add the friction|Friction included]]"))

_SMALL = Step(LOADED_AREA, 1.0)


@dataclass(frozen=True)
class Zoned:
    """One set of zones with their pressures, less those for which there is no room."""

    layout: Layout
    zones: tuple[Loaded, ...]

    @property
    def results(self) -> tuple[Result, ...]:
        layout = self.layout
        return distinct(layout.working, layout.sizes, *(zone.results for zone in self.zones))


@dataclass(frozen=True, eq=False)
class Blowing:
    """The wind from one direction. Its sets of zones raise InputError outside the code."""

    building: "BuildingWind"
    body: Body

    @cached_property
    def internal(self) -> Internal:
        return self.building.shapes.internal(self.body)

    @cached_property
    def overall(self) -> Zoned:
        """With the global coefficients, for the main structure."""
        return self._zoned(self.building.shapes.overall(self.body), self.building.stream)

    @cached_property
    def local(self) -> Zoned:
        """For the loaded area. It is empty in an edition that has no local zones."""
        building = self.building
        return self._zoned(building.shapes.local(self.body, building.area), building.local_stream)

    @cached_property
    def for_purlins(self) -> Zoned:
        """The local zones, or the global ones in an edition that has no others."""
        if self.building.has_local_zones:
            return self.local
        return self._zoned(self.overall.layout, self.building.local_stream)

    @cached_property
    def detail(self) -> Zoned:
        """For cladding and its fixings."""
        return self._zoned(
            self.building.shapes.local(self.body, _SMALL), self.building.local_stream
        )

    def _zoned(self, layout: Layout, stream: Stream) -> Zoned:
        present = (zone for zone in layout.zones if zone.patches)
        return Zoned(layout, tuple(Loaded(zone, stream, self.internal) for zone in present))

    @property
    def premises(self) -> tuple[Result, ...]:
        """What every zone starts from."""
        body, stream = self.body, self.building.stream
        height = body.h
        if body.roof.form is RoofForm.SAWTOOTH and body.direction.is_across:
            height = height.warning(
                _(
                    "The upright faces between the spans are given no pressure here. With the "
                    "slopes at their feet they are taken to add only friction or drag to the "
                    "storey forces."
                )
            )
        wind = [stream.factor(key) for key in ("ce", "qp", "cd")]
        if (ct := stream.factor("ct")) and (ct.warnings or ct.content != 1):
            wind.insert(0, ct)
        local = self.building.local_stream.factor("cd")
        return distinct(
            (body.b, body.d, height), filter(None, (*wind, local)), self.internal.results
        )

    @cached_property
    def resultants(self) -> tuple[Resultants, ...]:
        building = self.building
        friction = building.stream.factor("cf") if building.friction.value else None
        return Summing(
            self.body,
            self.overall.layout,
            building.stream,
            building.levels,
            bool(building.stepped.value),
            friction,
            self.internal.cases,
        ).resultants()

    @cached_property
    def totals(self) -> tuple[Step, Step]:
        """The base shear and the overturning moment of the worse case."""
        return (
            _worst(SHEAR, +1, lambda: (_plain(each.shear, each) for each in self.resultants)),
            _worst(MOMENT, +1, lambda: (_plain(each.moment, each) for each in self.resultants)),
        )

    @cached_property
    def frame_cases(self) -> tuple[FrameCase, ...]:
        pairs = product(roof_cases(self.overall.layout), self.internal.cases)
        return tuple(FrameCase(n, *roof, cpi) for n, (roof, cpi) in enumerate(pairs, 1))


@dataclass(frozen=True, eq=False)
class BuildingWind:
    """Nothing here raises for bad input: what depends on it is blank."""

    edition: WindRulebook
    project: Project

    @cached_property
    def shapes(self) -> Shapes:
        return self.edition.wind_shapes(self.project)

    @cached_property
    def stream(self) -> Stream:
        return Stream(self.edition.calculate(Topic.WIND, self.project), self.edition.wind_at)

    @cached_property
    def local_stream(self) -> Stream:
        return replace(self.stream, is_local=True)

    @property
    def has_local_zones(self) -> bool:
        return self.shapes.peak is None

    @cached_property
    def _inputs(self) -> Inputs:
        return Inputs(self.project.wind_shape)

    @cached_property
    def area(self) -> Step:
        help = _("Of one element. The local coefficients grow from 10 m² down to 1 m².")
        area = self._inputs.number(LOADED_AREA, USUAL_AREA, help)
        if LOADED_AREA.key in self.project.wind_shape:
            return area
        assumed = _(
            "[[Assumed until it is entered|It is assumed]]. A smaller element takes a greater "
            "suction."
        )
        return replace(area, status=Status.UNCONFIRMED, note=assumed)

    @cached_property
    def frame_spacing(self) -> Step:
        return self._inputs.number(FRAME_SPACING, 5, _("The width that one frame carries."))

    @cached_property
    def purlin_spacing(self) -> Step:
        return self._inputs.number(PURLIN_SPACING, 1.5, _("Along the slope. Also for wall rails."))

    @cached_property
    def stepped(self) -> Choice[Answer]:
        help = _("Where the code allows it, each storey takes the pressure at its own height.")
        return self._inputs.switch(STEPPED, help, default=True)

    @cached_property
    def friction(self) -> Choice[Answer]:
        help = _("On the side walls and the roof[[, for the surface chosen under Pressure]].")
        friction = self._inputs.switch(FRICTION, help, default=True)
        if friction.value:
            return friction
        return friction.warning(_("The wind's friction is left out of the storey forces."))

    @property
    def options(self) -> tuple[Result, ...]:
        """How the storey forces are found."""
        cf = self.stream.factor("cf")
        if cf is None:
            return (self.stepped,)
        return (self.stepped, self.friction, *([cf] if self.friction.value else []))

    @cached_property
    def levels(self) -> tuple[Level, ...]:
        heights = accumulate((h.value for h in Geometry(self.project).storey_heights), initial=0.0)
        return tuple(Level(self.project.building.level_name(n), z) for n, z in enumerate(heights))

    @cached_property
    def directions(self) -> dict[Direction, Text]:
        """Those that differ, each with a name that includes its mirror image."""
        roof, porosity = self.project.building.roof, self.shapes.porosity
        one_open = porosity.openings.content is Openings.ONE_WALL
        wall = porosity.wall.content if one_open and porosity.wall else None
        lopsided = roof.form in (RoofForm.MONOPITCH, RoofForm.SAWTOOTH) or (
            len({pitch.content for pitch in roof.pitches()}) > 1
        )
        names: dict[Direction, Text] = {}
        for first in (Direction.FRONT, Direction.END):
            second = first.opposite
            if wall in (first, second) or (lopsided and first.is_across):
                names |= {each: _("{angle}°", angle=each) for each in (first, second)}
            else:
                names[first] = _("{first}° and {second}°", first=first, second=second)
        return dict(sorted(names.items(), key=lambda item: int(item[0])))

    @cached_property
    def blowing(self) -> dict[Direction, Blowing]:
        geometry = Geometry(self.project)
        height = evaluate(H, "", lambda: self._height(geometry))
        winds = {}
        for direction in self.directions:
            b, d = geometry.length, geometry.width
            b, d = (b, d) if direction.is_across else (d, b)
            roof = self.project.building.roof
            body = Body(direction, b.named(B), d.named(D), height, geometry.eaves, roof)
            winds[direction] = Blowing(self, body)
        return winds

    @staticmethod
    def _height(geometry: Geometry) -> Step:
        H.read(geometry.height.value)
        return geometry.height

    @cached_property
    def roof_loads(self) -> tuple[Step, Step]:
        """The least and the greatest net pressure on the roof. The first carries the warnings."""

        def ends(sign: int) -> Iterator[tuple[Step, Text]]:
            where = _("The worst of the global zones, with the internal pressure.")
            return self._pressures(lambda each: each.overall, sign, where, roof=True)

        suction = _worst(ROOF_SUCTION, -1, lambda: ends(-1))
        if not suction.error:
            working = (
                each
                for wind in self.blowing.values()
                for each in (*wind.overall.results, *wind.internal.cases)
            )
            premises = (*self.stream.wind, *self.shapes.settings)
            doubts = Calculation(self.edition.key, (*premises, *working)).warnings
            suction = replace(suction, warnings=doubts)
        return suction, _worst(ROOF_PRESSURE, +1, lambda: ends(+1))

    @cached_property
    def cladding(self) -> tuple[Step, Step]:
        """The worst suction on a small area of the roof, and of the walls."""
        return self._cladding(ROOF_FIXINGS, roof=True), self._cladding(WALL_FIXINGS, roof=False)

    def _cladding(self, quantity: Quantity, *, roof: bool) -> Step:
        peak, stream = self.shapes.peak, self.local_stream
        if peak is None:
            where = _("On 1 m² or less, with the internal pressure.")
            return _worst(
                quantity, -1, lambda: self._pressures(lambda w: w.detail, -1, where, roof=roof)
            )

        def formula() -> Finding[Term]:
            # Without a building the wind's calculation is for an assumed height.
            H.read(Geometry(self.project).height.value)
            note = _("On small areas and at the edges, with either sign.")
            return Finding(stream.amplified(stream.top) * -peak, note)

        return evaluate(quantity, peak.clause, formula)

    def _pressures(
        self, zoned: Callable[[Blowing], Zoned], sign: int, basis: Text, *, roof: bool
    ) -> Iterator[tuple[Step, Text]]:
        for direction, blowing in self.blowing.items():
            for each in zoned(blowing).zones:
                if each.zone.is_roof == roof:
                    note = _(
                        "{basis} Zone {mark}, wind at {direction}.",
                        basis=basis,
                        mark=each.zone.name.mark,
                        direction=self.directions[direction],
                    )
                    yield each.greatest if sign > 0 else each.least, note

    @property
    def summary(self) -> Calculation:
        """The choices, and what governs over all directions."""
        peak = [self.shapes.peak] if self.shapes.peak else []
        results = (*self.shapes.porosity.results, *peak, *self.roof_loads, *self.cladding)
        return Calculation(self.edition.key, results)


def building_wind(edition: WindRulebook, project: Project) -> BuildingWind:
    """Only what the wind depends on is kept, so that other edits find the work cached."""
    building = project.building
    storeys = tuple(Storey(name=each.name, height=each.height) for each in building.storeys)
    return _building_wind(
        edition,
        Project(
            site=project.site,
            building=Building(building.length, building.width, storeys, roof=building.roof),
            wind=replace(project.wind, height=None, cp=None),
            wind_shape=project.wind_shape,
            sheets=Sheets(wind=tuple(x for x in project.sheets.wind if x.kind == relief.KIND)),
            assumptions=project.assumptions,
        ),
    )


_building_wind = lru_cache(maxsize=8)(BuildingWind)


def distinct(*groups: Iterable[Result]) -> tuple[Result, ...]:
    """Each result once, where it first appears."""
    found: dict[str, Result] = {}
    for group in groups:
        for result in group:
            found.setdefault(result.key, result)
    return tuple(found.values())


def _plain(step: Step, case: Resultants) -> tuple[Step, Text | None]:
    return step, _("With the {case}.", case=case.roof) if case.roof else step.note


def _worst(
    quantity: Quantity, sign: int, candidates: Callable[[], Iterable[tuple[Step, Text | None]]]
) -> Step:
    """The candidate that governs, with its own formula and the note that says which it is."""
    try:
        step, note = max(candidates(), key=lambda each: sign * each[0].value)
    except InputError as error:
        return Step(quantity, error=error)
    return replace(step.named(quantity), note=note)
