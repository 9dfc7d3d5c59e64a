"""Calculations beside the building's own: a canopy, a snow drift, an impact."""

from dataclasses import dataclass, field

from carichi.options import Option
from carichi.project.entries import Entries
from carichi.project.lists import up_to
from carichi.project.phase import Phase
from carichi.project.roof import Side


class Subject(Option):
    """Where a sheet belongs. Each is a list of `Sheets`, and a section of the page."""

    FLOORS = "floors"
    SNOW = "snow"
    WIND = "wind"
    TEMPERATURE = "temperature"
    SEISMIC = "seismic"
    ACCIDENTAL = "accidental"
    COMBINATIONS = "combinations"


@dataclass(frozen=True)
class Sheet:
    """`kind` names a worksheet. An edition that has none of that name passes the sheet over.

    One that is `applied` lays its loads on the building: along a `side` of the plan, or on the
    stack whose id is `floor`. While it `follows_building`, a size that is not among its `values`
    is the building's. One whose `phase` is removed lays nothing.
    """

    kind: str
    name: str = ""
    values: Entries = field(default_factory=Entries)
    applied: bool = False
    side: Side | None = None
    floor: str | None = None
    follows_building: bool = True
    phase: Phase = Phase.EXISTING


@dataclass(frozen=True)
class Sheets:
    floors: tuple[Sheet, ...] = up_to(40)
    snow: tuple[Sheet, ...] = up_to(40)
    wind: tuple[Sheet, ...] = up_to(40)
    temperature: tuple[Sheet, ...] = up_to(40)
    accidental: tuple[Sheet, ...] = up_to(40)
    combinations: tuple[Sheet, ...] = up_to(40)
    seismic: tuple[Sheet, ...] = up_to(40)

    def of(self, subject: Subject) -> tuple[Sheet, ...]:
        sheets: tuple[Sheet, ...] = getattr(self, subject)
        return sheets
