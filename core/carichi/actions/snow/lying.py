"""How a drift lies on the building's roof, whether it is the building's own or a sheet's."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from carichi.actions.common.rulebook import Rulebook, Topic
from carichi.actions.snow.quantities import heaviest, heaviest_by_slope, snow_case
from carichi.geometry.building import Geometry
from carichi.geometry.patches import box
from carichi.geometry.roof import roof_profile
from carichi.geometry.setbacks import Foot, Skyline
from carichi.i18n import Text, _
from carichi.loads.model import ROOFS, Load, ModelCase, Ramp, Reach
from carichi.project.model import Project
from carichi.project.roof import RoofForm, Side
from carichi.trace import Step, evaluate

Ordinates = Sequence[tuple[float, Step]]

FALLS_TO = {
    RoofForm.FLAT: (),
    RoofForm.TROUGH: (),
    RoofForm.MONOPITCH: (Side.FRONT,),
    RoofForm.SAWTOOTH: (Side.FRONT,),
    RoofForm.DUOPITCH: (Side.FRONT, Side.BACK),
    RoofForm.MULTISPAN: (Side.FRONT, Side.BACK),
    RoofForm.HIP: (*Side,),
}


class SnowyRoof:
    def __init__(self, edition: Rulebook, project: Project) -> None:
        self._rulebook, self.project = edition, project
        self.shape, self.geometry = project.building.roof, Geometry(project)
        self._snow = edition.calculate(Topic.SNOW, project)
        self.slopes = heaviest_by_slope(self._snow)
        self.undrifted = heaviest(self.slopes)

    def new_case(self, key: str, name: Text, reach: Reach = Reach.STRUCTURE) -> ModelCase:
        return replace(snow_case(self._rulebook, self.project, self._snow, key, name), reach=reach)

    def no_lighter(self, *loads: Step) -> Step:
        """No part of a drift is lighter than the roof's own snow."""
        return max((*loads, self.undrifted), key=lambda each: each.value)

    def from_both_sides(self, side: Side, peak: Step, level: Step, reach: float) -> Ordinates:
        """Falling over the `reach` from a side and from its opposite, until the two meet."""
        if not (plan := self.geometry.plan):
            return (0, peak), (reach, level)
        depth, least = plan[side.axis], level
        end = min(reach, depth / 2)
        if end < reach:
            middle, share = peak.quantity.indexed("q_middle", "m"), round(end / reach, 4)
            least = evaluate(middle, peak.clause, lambda: peak - (peak - level) * share)
        return (0, peak), (end, least), (depth - end, least), (depth, peak)

    def in_valleys(self, ridge: Step, valley: Step) -> Ordinates:
        """From the front."""
        section = roof_profile(self.shape, self.geometry.length, self.geometry.width)
        return [
            (y, valley if z == 0 and 0 < index < len(section) - 1 else ridge)
            for index, (y, z) in enumerate(section)
        ]

    def at_feet(
        self, case: ModelCase, sky: Skyline, side: Side, feet: Sequence[Foot], drift: Ordinates
    ) -> Iterator[Load]:
        """A `drift`, from its peak to its toe, at each of the `feet`; elsewhere, its toe's load."""
        (_start, peak), (reach, level) = drift
        rows, depth = sky.axes[1 - side.axis], sky.axes[side.axis][-1]
        for row, across in enumerate(pairwise(rows)):
            done = 0.0
            # Distances are from the side.
            stretches: list[tuple[float, float, bool]] = []
            for foot in (each for each in feet if each.row == row):
                wall = depth - foot.wall if side.is_far else foot.wall
                stretches += [
                    (done, wall, False),
                    (wall, done := wall + min(reach, foot.run), True),
                ]
            for start, end, is_drift in (*stretches, (done, depth, False)):
                low, high = (depth - end, depth - start) if side.is_far else (start, end)
                part = box(*across, low, high) if side.axis else box(low, high, *across)
                if end - start < 1e-9:
                    continue
                if not is_drift:
                    yield Load(case, ROOFS, level, part)
                else:
                    foot_at, toe = (high, high - reach) if side.is_far else (low, low + reach)
                    yield Load(case, ROOFS, peak, part, Ramp(side.axis, foot_at, toe, level))

    def sliding(self, side: Side, name: Text) -> tuple[Text, ...]:
        """A warning, if the roof sheds its snow towards a wall on that side."""
        is_steep = any((each.content or 0) > 15 for each in self.shape.pitches())
        slides = _(
            "{name}: this roof falls towards the wall, but the rule is for a flat one. Snow that "
            "slides down it adds to the drift[[: raise μs|, and is not included]].",
            name=name,
        )
        return (slides,) if is_steep and side in FALLS_TO[self.shape.form] else ()
