"""Where the building stands."""

from dataclasses import dataclass

from carichi.i18n import _
from carichi.options import Option
from carichi.trace import Entry, Limits, Quantity

ALTITUDE = Quantity("altitude", "a_s", _("Altitude"), "m", 0, Limits(-100, 4810))
COAST = Quantity("coast_km", "d", _("Distance from the coast"), "km", 1, Limits(0, 500))


class SnowZone(Option):
    ALPINE = "I-A", "I-Alpina"
    MEDITERRANEAN = "I-M", "I-Mediterranea"
    II = "II"
    III = "III"


class WindZone(Option):
    Z1 = "1"
    Z2 = "2"
    Z3 = "3"
    Z4 = "4"
    Z5 = "5"
    Z6 = "6"
    Z7 = "7"
    Z8 = "8"
    Z9 = "9"


class ThermalZone(Option):
    I = "I"  # noqa: E741
    II = "II"
    III = "III"
    IV = "IV"


@dataclass(frozen=True)
class Site:
    """A comune by its cadastral code, or a point (WGS84). The rest overrides what is looked up.

    A `hamlet` of the comune, by name, gives the altitude, and the point if there is none.
    """

    comune: str | None = None
    latitude: float | None = None
    longitude: float | None = None
    altitude: Entry | None = None
    coast_km: Entry | None = None
    snow_zone: SnowZone | None = None
    wind_zone: WindZone | None = None
    thermal_zone: ThermalZone | None = None
    hamlet: str | None = None
