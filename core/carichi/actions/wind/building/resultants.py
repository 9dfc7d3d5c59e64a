"""Storey forces, base shear, uplift and overturning, in kN and m."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from carichi.actions.common.quantities import STOREY_FORCE
from carichi.actions.wind.building.body import Body
from carichi.actions.wind.building.pressures import Stream
from carichi.actions.wind.building.zones import Layout, Zone
from carichi.geometry.patches import UP, Patch, Patches, Surface, beyond, within
from carichi.i18n import Text, _
from carichi.trace import Expression, Finding, Quantity, Status, Step, Term, evaluate, total

LEVEL = Quantity("z", "z", _("Height of the level"), "m")
SHEAR = Quantity("V", "V", _("Base shear"), "kN", 1)
TOP_MOMENT = Quantity("M_top", "M_t", _("Moment of the forces above the eaves"), "kNm", 1)
MOMENT = Quantity("M", "M", _("Overturning moment"), "kNm", 0)
UPLIFT = Quantity("U", "U", _("Uplift on the roof"), "kN", 1)
NET_UPLIFT = Quantity("U_net", "U_tot", _("Uplift with the internal pressure"), "kN", 1)
UPLIFT_MOMENT = Quantity("M_uplift", "M_U", _("Moment of the uplift"), "kNm", 0)
TOTAL_MOMENT = Quantity("M_total", "M_tot", _("Overturning moment with the uplift"), "kNm", 0)
_AREA = Quantity("", "A", _("Area"), "m²")
_STATIC = Quantity("", "S", _("First moment of area"), "m³")

_Measure = Callable[[Patch], float]


@dataclass(frozen=True)
class Level:
    name: Text
    z: float


@dataclass(frozen=True)
class Resultants:
    """Of one case of the roof. `forces` run from the ground up; `working` comes before them."""

    roof: Text | None
    working: tuple[Step, ...]
    forces: tuple[Step, ...]
    shear: Step
    top_moment: Step
    moment: Step
    uplift: Step
    uplift_moment: Step
    total_moment: Step
    net_uplift: Step

    @property
    def results(self) -> tuple[Step, ...]:
        moments = (self.top_moment, self.moment, self.uplift, self.uplift_moment, self.total_moment)
        return (*self.working, *self.forces, self.shear, *moments, self.net_uplift)


def roof_cases(layout: Layout) -> tuple[tuple[int, Text | None], ...]:
    """Which of a zone's cases each takes, and its name if there are two."""
    if any(zone.patches and len(zone.cases) > 1 for zone in layout.zones):
        return (0, _("roof in suction")), (-1, _("roof in pressure"))
    return ((0, None),)


@dataclass(frozen=True)
class Summing:
    """Each level takes the walls from halfway down to halfway up; the last takes all above it."""

    body: Body
    layout: Layout
    stream: Stream
    levels: Sequence[Level]
    stepped: bool
    friction: Step | None
    cpi: Sequence[Step]

    def resultants(self) -> tuple[Resultants, ...]:
        lower = [self._force(index, 0, None) for index in range(len(self.levels) - 1)]
        return tuple(self._of_case(lower, *case) for case in roof_cases(self.layout))

    def _of_case(self, lower: list[Step], case: int, roof: Text | None) -> Resultants:
        def step(quantity: Quantity, note: Text | None, formula: Callable[[], Term]) -> Step:
            named = _in_case(quantity, case, roof)
            return evaluate(named, self.stream.clause, lambda: Finding(formula(), note))

        forces = (*lower, self._force(len(lower), case, roof))
        about_eaves = _("About the level of the eaves; S is the first moment of each area.")
        top = step(TOP_MOMENT, about_eaves, lambda: self._top_moment(case))

        def overturning() -> Term:
            arms = (_sized(LEVEL, str(n), level.z) for n, level in enumerate(self.levels))
            terms = [force * z for force, z in zip(forces, arms, strict=True)][1:]
            return total([*terms, top] if top.value else terms)

        moment = step(MOMENT, _("Of the horizontal forces, about the ground."), overturning)
        outside = _("From the external pressures alone.")
        uplift = step(UPLIFT, outside, lambda: self._lift(case, _AREA, lambda patch: patch.area))
        tilt = step(
            UPLIFT_MOMENT,
            _("About the foot of the leeward wall."),
            lambda: self._lift(
                case, _STATIC, lambda patch: patch.area * (self.body.d.value - patch.centre[0])
            ),
        )

        def net_uplift() -> Term:
            cpi = max(self.cpi, key=lambda each: each.value)
            return uplift + self.stream.amplified(self.stream.top) * cpi * self.body.b * self.body.d

        return Resultants(
            roof,
            tuple(qp for qp in self._strip_pressures if qp is not self.stream.top),
            forces,
            step(SHEAR, None, lambda: total(forces)),
            top,
            moment,
            uplift,
            tilt,
            step(TOTAL_MOMENT, outside, lambda: moment + tilt),
            step(NET_UPLIFT, _("What the columns and their anchors must hold down."), net_uplift),
        )

    @cached_property
    def _bounds(self) -> list[float]:
        halves = [(low.z + high.z) / 2 for low, high in pairwise(self.levels)]
        return [0, *halves, self.body.h.value]

    @cached_property
    def _strip_pressures(self) -> list[Step]:
        """At the top of each level's strip, where a stepped zone reaches it."""
        stepped = [patch for zone in self.layout.zones if zone.stepped for patch in zone.patches]
        lowest = min((patch.extent(1)[0] for patch in stepped), default=math.inf)
        return [
            self.stream.at(top, str(index))
            if self.stepped and lowest < top < self.body.h.value
            else self.stream.top
            for index, top in enumerate(self._bounds[1:])
        ]

    def _force(self, index: int, case: int, roof: Text | None) -> Step:
        low, high = self._bounds[index : index + 2]
        is_top = index == len(self.levels) - 1

        def share(patches: Patches) -> Patches:
            if patches and patches[0].surface is Surface.ROOF:
                return patches if is_top else ()
            return within(beyond(patches, UP, low), UP, high)

        def formula() -> Finding[Term]:
            note = _(
                "From {low} to {high} m. Areas are those seen by the wind; Af is the grazed one.",
                low=round(low, 2),
                high=round(high, 2),
            )
            force = self._push(index, case, share, _AREA, lambda patch: patch.area)
            return Finding(force, note if index == 0 or is_top else None)

        label = _("{first}, {second}", first=STOREY_FORCE.label, second=self.levels[index].name)
        quantity = STOREY_FORCE.indexed(f"F_{index}", str(index), label)
        return evaluate(_in_case(quantity, case, roof), self.stream.clause, formula)

    def _top_moment(self, case: int) -> Term:
        eaves = self.body.eaves.value

        def above(patches: Patches) -> Patches:
            is_roof = patches and patches[0].surface is Surface.ROOF
            return patches if is_roof else beyond(patches, UP, eaves)

        def static(patch: Patch) -> float:
            is_roof = patch.surface is Surface.ROOF
            return patch.area * (
                patch.rise_at(patch.centre) if is_roof else patch.centre[1] - eaves
            )

        return self._push(len(self.levels) - 1, case, above, _STATIC, static)

    def _push(
        self,
        index: int,
        case: int,
        share: Callable[[Patches], Patches],
        quantity: Quantity,
        measure: _Measure,
    ) -> Expression:
        """The force along the wind, or its moment, on a share of every zone."""
        normal: list[tuple[Expression, bool]] = []
        grazed = dragged = 0.0
        for zone in self.layout.zones:
            facing = 0.0
            for patch in share(zone.patches):
                size = measure(patch)
                facing += size * _facing(patch)
                if patch.sheltered and self.layout.drag:
                    dragged += size
                elif patch.surface not in (Surface.WINDWARD, Surface.LEEWARD):
                    grazed += size * math.hypot(1, patch.gradient[1])
            if abs(facing) > 1e-9:
                area = _sized(quantity, zone.name.mark, abs(facing))
                # cd is repeated, because a line cannot break inside brackets.
                pressure = self.stream.amplified(self._qp(zone, index)) * zone.cases[case]
                normal.append((pressure * area, facing > 0))
        terms = [_signed_sum(normal)] if normal else []
        for coefficient, tag, size in (
            (self.friction, "f", grazed),
            (self.layout.drag, "t", dragged),
        ):
            if coefficient and size > 1e-9:
                terms.append(self.stream.top * coefficient * _sized(quantity, tag, size))
        return total(terms)

    def _lift(self, case: int, quantity: Quantity, measure: _Measure) -> Term:
        terms = [
            self.stream.amplified(self.stream.on(zone))
            * zone.cases[case]
            * _sized(quantity, zone.name.mark, sum(map(measure, zone.patches)))
            for zone in self.layout.zones
            if zone.patches and zone.is_roof
        ]
        return _signed_sum([(term, False) for term in terms])

    def _qp(self, zone: Zone, index: int) -> Step:
        return self._strip_pressures[index] if zone.stepped else self.stream.on(zone)


def _facing(patch: Patch) -> float:
    """How much of its area a pressure pushes downwind."""
    if patch.surface is Surface.ROOF:
        return 0 if patch.sheltered else patch.gradient[0]
    return {Surface.WINDWARD: 1, Surface.LEEWARD: -1}.get(patch.surface, 0)


def _signed_sum(terms: list[tuple[Expression, bool]]) -> Expression:
    (first, is_added), *others = terms
    outcome = first if is_added else -first
    for term, is_added in others:
        outcome = outcome + term if is_added else outcome - term
    return outcome


def _sized(quantity: Quantity, tag: str, size: float) -> Step:
    label = _("{first} {second}", first=quantity.label, second=tag)
    if quantity is _AREA and tag == "f":
        label = _("Area grazed by the wind")
    elif quantity is _AREA and tag != "t":
        label = _("Area of zone {mark}", mark=tag)
    return Step(quantity.indexed("", tag, label), size, status=Status.DERIVED)


def _in_case(quantity: Quantity, case: int, roof: Text | None) -> Quantity:
    if roof is None:
        return quantity
    key, sign = ("pressure", "+") if case else ("suction", "−")
    label = _("{first}, {second}", first=quantity.label, second=roof)
    return quantity.indexed(f"{quantity.key}_{key}", sign, label)
