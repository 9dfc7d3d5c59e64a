"""What an edition of the code offers to the page, the commands and the reports."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from carichi.i18n import _
from carichi.mechanics.load_rules import LoadRules
from carichi.mechanics.worksheet import Worksheet
from carichi.options import Option
from carichi.project.model import Project
from carichi.site import Outline
from carichi.trace import Calculation, Result


class Topic(Option):
    SITE = "site", _("Site")
    SNOW = "snow", _("Snow")
    WIND = "wind", _("Wind")
    TEMPERATURE = "temperature", _("Temperature")


@dataclass(frozen=True)
class Zoning:
    """How an action divides the country."""

    zones: tuple[Option, ...]
    zone_of: Callable[[Outline], Option]


@dataclass(frozen=True, eq=False)
class Edition:
    """`snow_at` and `wind_at` redo a calculation's main figure at another altitude or height."""

    key: str
    title: str
    decree: str
    rules: Mapping[Topic, Callable[[Project], tuple[Result, ...]]]
    zonings: Mapping[Topic, Zoning]
    loads: LoadRules
    snow_at: Callable[[Calculation, float], float]
    wind_at: Callable[[Calculation, float], float]
    worksheets: tuple[Worksheet, ...] = ()

    def calculate(self, topic: Topic, project: Project) -> Calculation:
        return Calculation(self.key, self.rules[topic](project))
