"""What every action reads of an edition. One that needs more declares it in a subclass."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from carichi.actions.common.return_period import REFERENCE_YEARS
from carichi.i18n import _
from carichi.loads.rules import LoadRules
from carichi.options import Option
from carichi.project.inputs import Inputs, assumptions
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


@dataclass(frozen=True, eq=False, kw_only=True)
class Rulebook:
    """`snow_at` and `wind_at` redo a calculation's main figure at another altitude or height.

    `force_unit` is shown beside the kN. `snow_years` is the return period of the ground load.
    """

    key: str
    title: str
    calculations: Mapping[Topic, Callable[[Project], tuple[Result, ...]]]
    load_rules: Callable[[Inputs], LoadRules]
    snow_at: Callable[[Calculation, float], float]
    wind_at: Callable[[Calculation, float], float]
    snow_years: int | None = REFERENCE_YEARS
    force_unit: ForceUnit = ForceUnit.KN

    def calculate(self, topic: Topic, project: Project) -> Calculation:
        return Calculation(self.key, self.calculations[topic](project))

    def loads(self, project: Project) -> LoadRules:
        """With the factors that the project's assumptions settle."""
        return _load_rules(self, assumptions(project, self.key))


@lru_cache(maxsize=16)
def _load_rules(rulebook: Rulebook, inputs: Inputs) -> LoadRules:
    return rulebook.load_rules(inputs)
