"""A rectangular building as the wind from one direction meets it. Lengths are in m."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from carichi.geometry.patches import Patch, Patches, Surface, box, within
from carichi.geometry.roof import is_level, roof_profile
from carichi.i18n import _
from carichi.options import Option
from carichi.project.building import LENGTH
from carichi.project.roof import PITCH, Roof, RoofForm
from carichi.trace import Limits, Quantity, Step, evaluate, tan
from carichi.trace.exhibits import XY

B = Quantity("b", "b", _("Width across the wind"), "m", 2, LENGTH.limits)
D = Quantity("d", "d", _("Depth along the wind"), "m", 2, LENGTH.limits)
H = Quantity("h", "h", _("Height to the highest point"), "m", 2, Limits(0.5, 1000))


class Direction(Option):
    """0° blows across the width onto slope 1, or onto the low eave; 90° along the length."""

    FRONT = "0", "0°"
    END = "90", "90°"
    BACK = "180", "180°"
    FAR_END = "270", "270°"

    @property
    def is_across(self) -> bool:
        """Whether it crosses the ridge."""
        return self in (Direction.FRONT, Direction.BACK)

    @property
    def opposite(self) -> "Direction":
        return Direction.read((int(self) + 180) % 360, "direction")


@dataclass(frozen=True)
class Slope:
    """A plane of the roof. Spans are counted from 0, with the wind if it crosses them."""

    patch: Patch
    pitch: Step
    span: int = 0

    @property
    def faces_wind(self) -> bool:
        return self.patch.gradient[0] > 0

    @property
    def is_sideways(self) -> bool:
        return self.patch.gradient[0] == 0


@dataclass(frozen=True)
class Body:
    """Its properties raise InputError while a size or a pitch is blank."""

    direction: Direction
    b: Step
    d: Step
    h: Step
    eaves: Step
    roof: Roof

    @cached_property
    def pitches(self) -> tuple[Step, ...]:
        """Each different one."""
        first, *others = self.roof.pitches()
        if others and others[0].value != first.value:
            return first, *others
        return (first.named(PITCH),)

    @cached_property
    def slopes(self) -> tuple[Slope, ...]:
        """In the order of u or v. A hip roof's are windward, leeward, and the two sides."""
        if self.roof.form is RoofForm.HIP and not is_level(self.roof):
            return self._hips()
        runs = [(start, end) for start, end in pairwise(self._profile) if end[0] > start[0]]
        backwards = self.direction is Direction.BACK
        slopes = []
        for index, ((start, low), (end, high)) in enumerate(runs):
            rate = (high - low) / (end - start)
            # The slope that ends at the low eave is the only one with no upright face at its foot.
            sheltered = self.roof.form is RoofForm.SAWTOOTH and index != (len(runs) - 1) * backwards
            if self.direction.is_across:
                outline, gradient = box(start, end, 0, self.b.value), (rate, 0.0)
            else:
                outline, gradient, sheltered = box(0, self.d.value, start, end), (0, rate), False
            patch = Patch(Surface.ROOF, outline, gradient, low - rate * start, sheltered)
            pitch = self.pitches[(index + backwards) % len(self.pitches)]
            if is_level(self.roof):
                pitch = min(self.pitches, key=lambda each: each.value)
            slopes.append(Slope(patch, pitch, index // len(self.roof.pitches())))
        return tuple(slopes)

    @property
    def top(self) -> Patches:
        """The whole roof."""
        return tuple(slope.patch for slope in self.slopes)

    @cached_property
    def _profile(self) -> list[XY]:
        length, width = (self.b, self.d) if self.direction.is_across else (self.d, self.b)
        points = roof_profile(self.roof, length, width)
        if self.direction is Direction.BACK:
            return [(width.value - x, z) for x, z in reversed(points)]
        return points

    @cached_property
    def _walls(self) -> dict[Surface, Patch]:
        across, eaves = self.direction.is_across, self.eaves.value
        length, width = (self.b.value, self.d.value) if across else (self.d.value, self.b.value)
        skyline = [(x, eaves + z) for x, z in self._profile]
        if self.roof.form in (RoofForm.FLAT, RoofForm.HIP):
            top = self.h.value if self.roof.form is RoofForm.FLAT else eaves
            skyline = [(0, top), (width, top)]
        gable = ((width, 0.0), (0.0, 0.0), *skyline)
        first, last = box(0, length, 0, skyline[0][1]), box(0, length, 0, skyline[-1][1])
        outlines = (first, last, gable, gable) if across else (gable, gable, last, first)
        return {
            surface: Patch(surface, outline)
            for surface, outline in zip(Surface, outlines, strict=False)
        }

    def walls(self, *surfaces: Surface) -> Patches:
        return tuple(self._walls[each] for each in surfaces if self._walls[each].area)

    def _hips(self) -> tuple[Slope, ...]:
        b, d, pitch = self.b.value, self.d.value, self.pitches[0]
        rate = tan(pitch).value
        # With one pitch all round, each point lies on the slope of the nearest eave.
        eaves: list[tuple[XY, float]] = [((1, 0), 0), ((-1, 0), d), ((0, 1), 0), ((0, -1), b)]
        slopes = []
        for (u, v), offset in eaves:
            plane = Patch(Surface.ROOF, box(0, d, 0, b), (rate * u, rate * v), rate * offset)
            for (other_u, other_v), other in eaves:
                (plane,) = within([plane], (u - other_u, v - other_v), other - offset)
            slopes.append(Slope(plane, pitch))
        return tuple(slopes)


def falling(pitch: Step) -> Step:
    """The pitch of a slope that falls with the wind, where a table takes it as negative."""
    quantity = pitch.quantity.indexed(f"{pitch.key}_falling", "d", _("Pitch of a falling slope"))
    return evaluate(quantity, "", lambda: -pitch)
