"""The factors and classes of the two decrees on fire resistance. Loads are in MJ/m²."""

from collections.abc import Mapping
from dataclasses import dataclass

from carichi.actions.common.citation import Citation
from carichi.i18n import _
from carichi.options import Option
from carichi.trace import Quantity, Status


class Decree(Option):
    OF_2007 = "2007", "D.M. 09/03/2007"
    OF_2015 = "2015", _("Fire prevention code, D.M. 03/08/2015")


class Occupancy(Option):
    DWELLING = "dwelling", _("Dwellings")
    WARD = "ward", _("Hospital wards")
    HOTEL = "hotel", _("Hotel rooms")
    LIBRARY = "library", _("Libraries")
    OFFICE = "office", _("Offices")
    CLASSROOM = "classroom", _("Classrooms")
    MALL = "mall", _("Shopping centres")
    THEATRE = "theatre", _("Theatres, cinemas")
    TRANSPORT = "transport", _("Public halls of stations")


@dataclass(frozen=True)
class Tables:
    """`measures` are the factors of protection beside extinguishing and hydrants. `classes` are
    those of level III: up to each design load, the class in minutes.
    """

    citation: Citation
    measures: Mapping[Quantity, float]
    classes: tuple[tuple[int, int], ...]


HIGHEST_CLASS = 240

# fmt: off
TABLES = {
    Decree.OF_2007: Tables(
        Citation("D.M. 09/03/2007"),
        {
            Quantity("venting",   "", _("Smoke and heat venting")):            0.90,
            Quantity("detection", "", _("Automatic detection and alarm")):     0.85,
            Quantity("team",      "", _("Works fire team")):                   0.90,
            Quantity("routes",    "", _("Protected access routes")):           0.90,
            Quantity("access",    "", _("Access for the brigade's vehicles")): 0.90,
        },
        ((100, 0), (200, 15), (300, 20), (450, 30), (600, 45),
         (900, 60), (1200, 90), (1800, 120), (2400, 180)),
    ),
    Decree.OF_2015: Tables(
        Citation(
            "D.M. 03/08/2015, S.2",
            Status.UNCONFIRMED,
            _("As replaced by D.M. 18/10/2019. Not checked against its text."),
        ),
        {
            Quantity("s5", "", _("Safety management, level II, with staff at all hours")): 0.90,
            Quantity("s8", "", _("Smoke and heat control, level III")):                    0.90,
            Quantity("s7", "", _("Detection and alarm, level III")):                       0.85,
            Quantity("s9", "", _("Fire service operations, level IV")):                    0.81,
        },
        ((200, 0), (300, 15), (450, 30), (600, 45),
         (900, 60), (1200, 90), (1800, 120), (2400, 180)),
    ),
}

FRACTILES = {  # The 80 % fractile of the fire load, as in EN 1991-1-2.
    Occupancy.DWELLING:  948,  Occupancy.WARD:    280,  Occupancy.HOTEL:     377,
    Occupancy.LIBRARY:   1824, Occupancy.OFFICE:  511,  Occupancy.CLASSROOM: 347,
    Occupancy.MALL:      730,  Occupancy.THEATRE: 365,  Occupancy.TRANSPORT: 122,
}
# fmt: on
