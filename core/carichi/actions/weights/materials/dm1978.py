"""Circ. 18591/1978, Prospetti 2.I to 2.III, in kgf/m³ or kgf/m².

The circular survives in a damaged scan. A weight that is legible but had to be paired with its
row, or that a later code repeats, is derived; one from a textbook or less is unconfirmed.
"""

from carichi.actions.weights.materials.bulk_goods import BULK_GOODS
from carichi.actions.weights.materials.model import Material
from carichi.i18n import Text, _, verbatim
from carichi.project.stacks import Measure
from carichi.trace import Status

VOLUME, AREA = Measure
CODE, DERIVED, UNCONFIRMED = Status.CODE, Status.DERIVED, Status.UNCONFIRMED


def _rows(table: str, measure: Measure, *rows: tuple[str, Text, float, Status]) -> list[Material]:
    source = f"Circ. 18591/1978, {table}"
    return [
        Material(f"dm1978/{key}", name, weight, source, measure, status, in_kgf=True)
        for key, name, weight, status in rows
    ]


# fmt: off
MATERIALS = (
    *_rows(
        "2.III", VOLUME,
        ("plain-concrete",      _("Plain concrete"),                     2400, DERIVED),
        ("reinforced-concrete", _("Reinforced or prestressed concrete"), 2500, DERIVED),
        ("lime-mortar",         _("Lime mortar"),                        1800, DERIVED),
        ("cement-mortar",       _("Cement mortar"),                      2100, DERIVED),
        ("gauged-mortar",       _("Lime and cement mortar"),             1900, UNCONFIRMED),
        ("gypsum-mortar",       _("Gypsum mortar"),                      1200, UNCONFIRMED),
        ("solid-masonry",       _("Masonry of solid bricks"),            1800, DERIVED),
        ("perforated-masonry",  _("Masonry of perforated bricks"),       1600, DERIVED),
        ("hollow-masonry",      _("Masonry of hollow bricks"),           1100, DERIVED),
        ("rubble-masonry",      _("Masonry of rubble and mortar"),       2200, DERIVED),
        ("coursed-masonry",     _("Masonry of rubble, brick-coursed"),   2100, DERIVED),
        ("block-masonry",       _("Masonry of hollow concrete blocks"),  1200, DERIVED),
    ),
    *_rows(
        "2.III", AREA,
        ("plaster",             _("Plaster, 1.5 cm"),                    30,   UNCONFIRMED),
        ("asphalt",             _("Asphalt waterproofing"),              30,   UNCONFIRMED),
        ("membrane",            _("Bituminous membrane"),                10,   DERIVED),
        ("roof-tiles",          _("Roof tiles, flat and curved"),        60,   DERIVED),
        ("tavelloni",           _("Hollow clay planks, 3-4 cm"),         35,   DERIVED),
        ("steel-sheet",         _("Corrugated steel sheet"),             12,   DERIVED),
        ("aluminium-sheet",     _("Corrugated aluminium sheet"),         5,    DERIVED),
        ("resin-sheet",         _("Corrugated resin sheet"),             10,   DERIVED),
        ("asbestos-sheet",      _("Corrugated asbestos-cement sheet"),   20,   DERIVED),
        ("rubber-floor",        _("Flooring: rubber or linoleum"),       10,   DERIVED),
        ("wood-floor",          _("Flooring: wood"),                     25,   DERIVED),
        ("tile-floor",          _("Flooring: ceramic tiles"),            40,   DERIVED),
        ("marble-floor",        _("Flooring: marble, 3 cm"),             80,   DERIVED),
        ("glass-3",             _("Glass, {mm} mm", mm=3),               7.5,  DERIVED),
        ("glass-4",             _("Glass, {mm} mm", mm=4),               10,   DERIVED),
        ("glass-5",             _("Glass, {mm} mm", mm=5),               12.5, DERIVED),
        ("glass-6",             _("Glass, {mm} mm", mm=6),               15,   DERIVED),
        ("wired-glass",         _("Wired glass, 8 mm"),                  20,   DERIVED),
    ),
    *_rows(
        "2.I", VOLUME,
        # Laterizi stivati
        ("solid-bricks",        _("Solid bricks, stacked"),              1700,  CODE),
        ("perforated-bricks",   _("Perforated bricks, stacked"),         1300,  UNCONFIRMED),
        ("hollow-bricks",       _("Hollow clay blocks, stacked"),        800,   UNCONFIRMED),
        ("firebricks",          _("Firebricks, stacked"),                2000,  UNCONFIRMED),
        # Legnami
        ("fir",                 _("Timber: fir, chestnut, larch, pine"), 600,   DERIVED),
        ("oak",                 _("Timber: beech, walnut, oak"),         800,   DERIVED),
        ("ebony",               _("Timber: box, ebony"),                 1200,  UNCONFIRMED),
        # Metalli
        ("steel",               _("Steel"),                              7850,  DERIVED),
        ("aluminium",           _("Aluminium"),                          2700,  DERIVED),
        ("bronze",              _("Bronze"),                             8800,  UNCONFIRMED),
        ("cast-iron",           _("Cast iron"),                          7250,  DERIVED),
        ("aluminium-alloy",     _("Aluminium alloys"),                   2800,  UNCONFIRMED),
        ("magnesium",           _("Magnesium"),                          1800,  UNCONFIRMED),
        ("nickel",              _("Nickel"),                             8800,  UNCONFIRMED),
        ("brass",               _("Brass"),                              8600,  UNCONFIRMED),
        ("lead",                _("Lead"),                               11400, UNCONFIRMED),
        ("copper",              _("Copper"),                             8900,  UNCONFIRMED),
        ("tin",                 _("Tin"),                                7300,  UNCONFIRMED),
        ("zinc",                _("Zinc"),                               7200,  UNCONFIRMED),
        # Prodotti agricoli
        ("grass",               _("Fresh grass, loose"),                 400,   UNCONFIRMED),
        ("bagged-flour",        _("Flour in sacks"),                     500,   UNCONFIRMED),
        ("loose-hay",           _("Hay, loose"),                         70,    UNCONFIRMED),
        ("pressed-hay",         _("Hay, pressed"),                       300,   UNCONFIRMED),
        ("wheat",               _("Wheat"),                              760,   UNCONFIRMED),
        ("fresh-manure",        _("Manure, fresh"),                      300,   UNCONFIRMED),
        ("ripe-manure",         _("Manure, ripe"),                       600,   UNCONFIRMED),
        ("feed",                _("Animal feed in cakes"),               1000,  UNCONFIRMED),
        ("loose-straw",         _("Straw, loose"),                       60,    UNCONFIRMED),
        ("pressed-straw",       _("Straw, pressed"),                     150,   UNCONFIRMED),
        ("tobacco",             _("Tobacco, tied or in bales"),          350,   UNCONFIRMED),
        # Rocce
        ("slate",               _("Slate"),                              2700,  UNCONFIRMED),
        ("sandstone",           _("Sandstone"),                          2300,  UNCONFIRMED),
        ("basalt",              _("Basalt"),                             2900,  UNCONFIRMED),
        ("compact-limestone",   _("Compact limestone"),                  2600,  DERIVED),
        ("soft-limestone",      _("Soft limestone"),                     2200,  DERIVED),
        ("diorite",             _("Diorite"),                            2900,  UNCONFIRMED),
        ("dolomite",            _("Dolomite"),                           2600,  UNCONFIRMED),
        ("gneiss",              _("Gneiss"),                             2700,  UNCONFIRMED),
        ("granite",             _("Granite"),                            2700,  DERIVED),
        ("marble",              _("Marble"),                             2700,  UNCONFIRMED),
        ("pumice",              _("Pumice"),                             800,   UNCONFIRMED),
        ("porphyry",            _("Porphyry"),                           2600,  UNCONFIRMED),
        ("syenite",             _("Syenite"),                            2800,  UNCONFIRMED),
        ("travertine",          _("Travertine"),                         2400,  UNCONFIRMED),
        ("tuff",                _("Volcanic tuff"),                      1700,  DERIVED),
        # Sostanze varie
        ("clay",                _("Compact clay"),                       2100,  UNCONFIRMED),
        ("petrol",              _("Petrol"),                             740,   UNCONFIRMED),
        ("bitumen",             _("Bitumen"),                            1300,  UNCONFIRMED),
        ("bagged-lime",         _("Lime in sacks"),                      1000,  UNCONFIRMED),
        ("charcoal",            _("Charcoal"),                           320,   UNCONFIRMED),
        ("lump-coal",           _("Coal in lumps"),                      900,   UNCONFIRMED),
        ("paper",               _("Paper"),                              1000,  DERIVED),
        ("bagged-cement",       _("Cement in sacks"),                    1500,  UNCONFIRMED),
        ("dynamite",            _("Dynamite"),                           1500,  UNCONFIRMED),
        ("textile-fibres",      _("Textile fibres"),                     1350,  UNCONFIRMED),
        ("ice",                 _("Ice"),                                900,   UNCONFIRMED),
        ("glass-wool",          _("Glass wool"),                         100,   UNCONFIRMED),
        ("logs",                _("Timber in logs"),                     400,   UNCONFIRMED),
        ("petroleum",           _("Petroleum"),                          800,   UNCONFIRMED),
        ("cork",                _("Cork"),                               300,   UNCONFIRMED),
        ("dry-peat",            _("Peat, dry"),                          250,   UNCONFIRMED),
        ("wet-peat",            _("Peat, wet"),                          600,   UNCONFIRMED),
        ("glass",               _("Glass"),                              2500,  DERIVED),
        ("fresh-water",         _("Fresh water"),                        1000,  DERIVED),
        ("sea-water",           _("Sea water"),                          1030,  DERIVED),
    ),
    *_rows(
        "2.II", VOLUME,
        *((goods, verbatim(goods.label), row.weight, row.weight_status)
          for goods, row in BULK_GOODS.items()),
    ),
)
# fmt: on
