"""Everything that the user enters for one job. It holds inputs only, never results."""

from dataclasses import dataclass, field

from carichi.project.building import Building
from carichi.project.climate import SnowChoices, TemperatureChoices, WindChoices
from carichi.project.site import Site


@dataclass(frozen=True)
class Project:
    name: str = ""
    edition: str = "ntc2018"
    site: Site = field(default_factory=Site)
    building: Building = field(default_factory=Building)
    snow: SnowChoices = field(default_factory=SnowChoices)
    wind: WindChoices = field(default_factory=WindChoices)
    temperature: TemperatureChoices = field(default_factory=TemperatureChoices)
