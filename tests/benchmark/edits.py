"""What the benchmark types. A new section needs one more line."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

EXAMPLE = "school"
"""The stem of the largest file in examples/."""


@dataclass(frozen=True)
class Edit:
    """`field` is the `data-field` of a text input; `tap`, the `data-action` that leads to it."""

    section: str
    field: str
    first: float
    step: float
    tap: str = ""

    def values(self) -> Iterator[str]:
        """None comes twice, so that no answer is found in a cache."""
        return (f"{self.first + n * self.step:g}".replace(".", ",") for n in count())


# Two lines of one section must not follow each other.
EDITS = {
    "site": Edit("site", "site.altitude", 700, 3),
    "building": Edit(
        "building", "building.storeys.1.height", 3.6, 0.005, "building.storeys.1.open"
    ),
    "plan": Edit("plan", "building.plan.beams.0.weight", 3, 0.01),
    "floors": Edit("floors", "stacks.0.qk", 3.5, 0.01),
    "wind": Edit("wind", "wind.height", 12, 0.1, "wind.page.0"),
    "snow": Edit("snow", "snow.return_period", 51, 1),
    "wind on the building": Edit("wind", "wind_shape.frame_spacing", 4, 0.01, "wind.page.1"),
    "temperature": Edit("temperature", "temperature.t_indoor", 18, 0.1),
    "seismic": Edit("seismic", "seismic.values.SLV-q", 2, 0.01),
    "accidental": Edit(
        "accidental", "sheets.accidental.0.values.pv", 1, 0.01, "accidental.start.explosion"
    ),
    "combinations": Edit("combinations", "combinations.cases.0.effect", 100, 1),
    "takedown": Edit("takedown", "members.0.shares.0.tributary", 30, 0.1),
    "comparison": Edit("comparison", "existing.design_year", 1960, 1),
    "report": Edit("report", "report.job", 1, 1),
}
