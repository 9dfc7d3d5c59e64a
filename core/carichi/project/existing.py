"""An existing building: when it was designed, and what is to change in it."""

from dataclasses import dataclass

from carichi.i18n import _
from carichi.project.lists import up_to
from carichi.project.stacks import Use
from carichi.trace import Entry, Limits, Quantity, Step, given

DESIGN_YEAR = Quantity(
    "design_year", "", _("Year of the design"), "", 0, Limits(1000, 2200, whole=True)
)
FIRST_LEVEL = Quantity("first_level", "", _("From level"), "", 0, Limits(0, 100, whole=True))
LAST_LEVEL = Quantity("last_level", "", _("To level"), "", 0, Limits(0, 100, whole=True))


@dataclass(frozen=True)
class Change:
    """Where the `floor` is, it takes another `use`, becomes another type, or both.

    Levels count from 0 at the ground; with no limits, the change is on all of them. It is read
    from saved projects, and `existing/migration.py` turns it into marks.
    """

    floor: str | None = None
    use: Use | None = None
    becomes: str | None = None
    first_level: Entry | None = None
    last_level: Entry | None = None


@dataclass(frozen=True)
class Existing:
    """`edition` is the code that the building was designed to, if not the one that its year
    suggests. The switches are the other triggers of NTC 8.4.3.
    """

    design_year: Entry | None = None
    edition: str | None = None
    changes: tuple[Change, ...] = up_to(40)
    added_storeys: bool = False
    extension: bool = False
    new_system: bool = False
    higher_class: bool = False


def design_year(existing: Existing) -> Step:
    return given(DESIGN_YEAR, existing.design_year)
