"""Allegato B, Tabella 2: the islands that the grid leaves out. Each has one hazard all over."""

from carichi.i18n import _
from carichi.options import Option
from carichi.site.hazard.nodes import Curve
from carichi.site.landmasses import Landmass
from carichi.site.point import Point
from carichi.site.provinces import Province, Region


class IslandGroup(Option):
    SARDINIA = (
        "G1",
        _(
            "Sardinia, Tuscan Archipelago, Egadi, Pantelleria, Lampedusa, Linosa, Ponza, "
            "Palmarola, Zannone"
        ),
    )
    VENTOTENE = "G2", "Ventotene, Santo Stefano"
    USTICA = "G3", "Ustica, Tremiti"
    ALICUDI = "G4", "Alicudi, Filicudi"
    LIPARI = "G5", "Panarea, Stromboli, Lipari, Vulcano, Salina"


# fmt: off
_TABLE = {  # ag in g/10, F0, Tc* in s
    #    30     50     72     101    140    201    475    975    2475 years
    IslandGroup.SARDINIA: (
        (0.186, 0.235, 0.274, 0.314, 0.351, 0.393, 0.500, 0.603, 0.747),
        (2.61,  2.67,  2.70,  2.73,  2.78,  2.82,  2.88,  2.98,  3.09),
        (0.273, 0.296, 0.303, 0.307, 0.313, 0.322, 0.340, 0.372, 0.401),
    ),
    IslandGroup.VENTOTENE: (
        (0.239, 0.303, 0.347, 0.389, 0.430, 0.481, 0.600, 0.707, 0.852),
        (2.61,  2.61,  2.61,  2.66,  2.69,  2.71,  2.92,  3.07,  3.27),
        (0.245, 0.272, 0.298, 0.326, 0.366, 0.401, 0.476, 0.517, 0.564),
    ),
    IslandGroup.USTICA: (
        (0.429, 0.554, 0.661, 0.776, 0.901, 1.056, 1.500, 1.967, 2.725),
        (2.50,) * 9,
        (0.400,) * 9,
    ),
    IslandGroup.ALICUDI: (
        (0.350, 0.558, 0.807, 1.020, 1.214, 1.460, 2.471, 3.212, 4.077),
        (2.70,) * 9,
        (0.400,) * 9,
    ),
    IslandGroup.LIPARI: (
        (0.618, 0.817, 0.983, 1.166, 1.354, 1.580, 2.200, 2.823, 3.746),
        (2.45,  2.48,  2.51,  2.52,  2.56,  2.56,  2.58,  2.65,  2.76),
        (0.287, 0.290, 0.294, 0.290, 0.290, 0.292, 0.306, 0.316, 0.324),
    ),
}
# fmt: on

SPLIT_COMUNI = ("E606", "E625")
"""Lipari spans two groups, and Gorgona belongs to Livorno."""


def island_curve(group: IslandGroup) -> Curve:
    tenths, f0, tc_star = _TABLE[group]
    return Curve(tuple(round(ag / 10, 4) for ag in tenths), f0, tc_star)


def island_group(province: Province, landmass: Landmass, point: Point) -> IslandGroup | None:
    """None where the grid holds: Ischia, Procida, Capri, and islets just off the coast."""
    if province.region is Region.SARDEGNA:
        return IslandGroup.SARDINIA
    if landmass is not Landmass.MINOR_ISLAND:
        return None
    north, east = point.latitude, point.longitude
    match province.code:
        case "LI" if north < 42.9 or east < 10:
            return IslandGroup.SARDINIA
        case "GR" if north < 42.3 or (north < 42.65 and east < 10.95):
            return IslandGroup.SARDINIA
        case "TP" if east < 12.39 or (north > 37.97 and east < 12.44):
            return IslandGroup.SARDINIA
        case "AG" if north < 36.5:
            return IslandGroup.SARDINIA
        case "LT" if north < 41.05:
            return IslandGroup.SARDINIA if east < 13.2 else IslandGroup.VENTOTENE
        case "PA" if north > 38.5:
            return IslandGroup.USTICA
        case "FG" if north > 42.05:
            return IslandGroup.USTICA
        case "ME" if north > 38.33:
            return IslandGroup.ALICUDI if east < 14.7 else IslandGroup.LIPARI
    return None
