"""Circ. 18591/1978, Prospetto 2.II: goods stored in bulk.

The scan splits names, weights and angles into three lists. A number paired with its row by its
position is derived; one that is lost is unconfirmed.
"""

from dataclasses import dataclass

from carichi.i18n import _
from carichi.options import Option
from carichi.trace import Status

DERIVED, UNCONFIRMED = Status.DERIVED, Status.UNCONFIRMED


class Goods(Option):
    """The spelling is also the key in the library."""

    SAND = "sand", _("Sand")
    GRAVEL = "gravel", _("Gravel and crushed stone")
    WET_BALLAST = "wet-ballast", _("Sand and gravel, wet")
    DRY_BALLAST = "dry-ballast", _("Sand and gravel, dry")
    COAL = "coal", _("Coal, moderately damp")
    COKE = "coke", _("Coke")
    LIGNITE = "lignite", _("Lignite")
    BRIQUETTES = "briquettes", _("Lignite briquettes, loose")
    LIME = "lime", _("Lime powder")
    CEMENT = "cement", _("Cement powder")
    COKE_ASH = "coke-ash", _("Coke ash")
    FLY_ASH = "fly-ash", _("Fly ash")
    GYPSUM = "gypsum", _("Gypsum")
    LOOSE_PUMICE = "loose-pumice", _("Pumice, loose")
    COARSE_SLAG = "coarse-slag", _("Blast-furnace slag, 30-70 mm")
    FINE_SLAG = "fine-slag", _("Blast-furnace slag, fine")
    LIGHT_SLAG = "light-slag", _("Blast-furnace slag, light")
    BEET = "beet", _("Beet")
    BRAN = "bran", _("Bran and flour")
    GRAIN = "grain", _("Grain, pulses, potatoes, linseed, sugar")
    RICE = "rice", _("Rice")
    SEMOLINA = "semolina", _("Semolina")


@dataclass(frozen=True)
class Bulk:
    """The weight is in kgf/m³, the angle of internal friction in degrees."""

    weight: float
    weight_status: Status
    angle: float
    angle_status: Status


# fmt: off
BULK_GOODS = {
    Goods.SAND:         Bulk(1700, DERIVED,     30, UNCONFIRMED),
    Goods.GRAVEL:       Bulk(1500, UNCONFIRMED, 30, UNCONFIRMED),
    Goods.WET_BALLAST:  Bulk(2000, UNCONFIRMED, 30, UNCONFIRMED),
    Goods.DRY_BALLAST:  Bulk(1900, UNCONFIRMED, 35, UNCONFIRMED),
    Goods.COAL:         Bulk(1000, UNCONFIRMED, 45, DERIVED),
    Goods.COKE:         Bulk(500,  UNCONFIRMED, 45, DERIVED),
    Goods.LIGNITE:      Bulk(700,  UNCONFIRMED, 35, DERIVED),
    Goods.BRIQUETTES:   Bulk(800,  UNCONFIRMED, 30, DERIVED),
    Goods.LIME:         Bulk(1000, DERIVED,     25, DERIVED),
    Goods.CEMENT:       Bulk(1400, DERIVED,     25, DERIVED),
    Goods.COKE_ASH:     Bulk(700,  DERIVED,     25, DERIVED),
    Goods.FLY_ASH:      Bulk(1000, DERIVED,     45, DERIVED),
    Goods.GYPSUM:       Bulk(1300, DERIVED,     45, DERIVED),
    Goods.LOOSE_PUMICE: Bulk(700,  UNCONFIRMED, 35, DERIVED),
    Goods.COARSE_SLAG:  Bulk(1500, DERIVED,     40, DERIVED),
    Goods.FINE_SLAG:    Bulk(1100, DERIVED,     25, DERIVED),
    Goods.LIGHT_SLAG:   Bulk(700,  DERIVED,     35, DERIVED),
    Goods.BEET:         Bulk(550,  DERIVED,     40, DERIVED),
    Goods.BRAN:         Bulk(500,  UNCONFIRMED, 45, DERIVED),
    Goods.GRAIN:        Bulk(750,  DERIVED,     35, DERIVED),
    Goods.RICE:         Bulk(800,  DERIVED,     35, DERIVED),
    Goods.SEMOLINA:     Bulk(550,  DERIVED,     30, DERIVED),
}
# fmt: on
