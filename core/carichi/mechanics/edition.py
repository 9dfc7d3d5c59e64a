"""What an edition of the code offers to the page, the commands and the reports."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from carichi.i18n import Text, _
from carichi.mechanics.inputs import Inputs, assumptions
from carichi.mechanics.load_rules import LoadRules
from carichi.mechanics.return_period import REFERENCE_YEARS
from carichi.mechanics.seismic.rules import SpectralRules, StaticRules
from carichi.mechanics.wind_shapes.zones import Shapes
from carichi.mechanics.worksheet import Worksheet
from carichi.options import Option
from carichi.project.model import Project
from carichi.site import Outline
from carichi.trace import Calculation, Result
from carichi.trace.units import ForceUnit


class Topic(Option):
    SITE = "site", _("Site")
    SNOW = "snow", _("Snow")
    WIND = "wind", _("Wind")
    TEMPERATURE = "temperature", _("Temperature")


@dataclass(frozen=True)
class Zoning:
    """How an action divides the country. `zone_of` paints the map, as far as that is known."""

    zones: tuple[Option, ...]
    zone_of: Callable[[Outline], Option | None] | None


@dataclass(frozen=True, eq=False)
class Edition:
    """`snow_at` and `wind_at` redo a calculation's main figure at another altitude or height.

    `basis` says what its loads mean, for comparing them. `force_unit` is shown beside the kN.
    `snow_years` is the return period of its ground load, if it has one.
    `wind_shapes` gives the pressure coefficients of a building. `caveats` are warnings that bear
    on every result. `references` are its texts, as a report cites them.
    """

    key: str
    title: str
    decree: str
    year: int
    basis: Text
    rules: Mapping[Topic, Callable[[Project], tuple[Result, ...]]]
    zonings: Mapping[Topic, Zoning]
    load_rules: Callable[[Inputs], LoadRules]
    seismic: SpectralRules | StaticRules
    snow_at: Callable[[Calculation, float], float]
    wind_at: Callable[[Calculation, float], float]
    wind_shapes: Callable[[Project], Shapes]
    snow_years: int | None = REFERENCE_YEARS
    worksheets: tuple[Worksheet, ...] = ()
    force_unit: ForceUnit = ForceUnit.KN
    caveats: Callable[[Project], tuple[Text, ...]] = lambda _project: ()
    references: tuple[str, ...] = ()

    def calculate(self, topic: Topic, project: Project) -> Calculation:
        return Calculation(self.key, self.rules[topic](project))

    def loads(self, project: Project) -> LoadRules:
        """With the factors that the project's assumptions settle."""
        return _load_rules(self, assumptions(project, self.key))


@lru_cache(maxsize=16)
def _load_rules(edition: Edition, inputs: Inputs) -> LoadRules:
    return edition.load_rules(inputs)
