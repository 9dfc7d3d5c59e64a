"""Everything that the user enters for one job. It holds inputs only, never results."""

from dataclasses import dataclass, field

from carichi.project.building import Building
from carichi.project.climate import SnowChoices, TemperatureChoices, WindChoices
from carichi.project.confirmations import MAX_CONFIRMATIONS, Confirmation
from carichi.project.entries import Entries
from carichi.project.existing import Existing
from carichi.project.focus import Focus
from carichi.project.hashing import kept_hash
from carichi.project.lists import up_to
from carichi.project.load_cases import CombinationChoices
from carichi.project.members import Member
from carichi.project.notes import MAX_NOTES, SiteNote
from carichi.project.report import ReportChoices
from carichi.project.seismic import SeismicChoices
from carichi.project.sheets import Sheets
from carichi.project.site import Site
from carichi.project.stacks import OwnMaterial, Stack


@dataclass(frozen=True)
class Project:
    name: str = ""
    edition: str = "ntc2018"
    site: Site = field(default_factory=Site)
    building: Building = field(default_factory=Building)
    stacks: tuple[Stack, ...] = up_to(200)
    materials: tuple[OwnMaterial, ...] = up_to(200)
    members: tuple[Member, ...] = up_to(200)
    snow: SnowChoices = field(default_factory=SnowChoices)
    wind: WindChoices = field(default_factory=WindChoices)
    wind_shape: Entries = field(default_factory=Entries)
    temperature: TemperatureChoices = field(default_factory=TemperatureChoices)
    seismic: SeismicChoices = field(default_factory=SeismicChoices)
    combinations: CombinationChoices = field(default_factory=CombinationChoices)
    existing: Existing = field(default_factory=Existing)
    sheets: Sheets = field(default_factory=Sheets)
    assumptions: Entries = field(default_factory=Entries)
    report: ReportChoices = field(default_factory=ReportChoices)
    focus: Focus | None = None
    site_notes: tuple[SiteNote, ...] = up_to(MAX_NOTES)
    confirmed: tuple[Confirmation, ...] = up_to(MAX_CONFIRMATIONS)

    def __hash__(self) -> int:
        return kept_hash(self)

    def concerns(self, subject: str) -> bool:
        """Whether to show the section, or the part of one, with that key."""
        return self.focus is None or subject not in self.focus.set_aside
