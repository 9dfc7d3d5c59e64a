"""The library of materials: Tab. 3.1.I of NTC 2018 and the building materials of 1978."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

from carichi.i18n import Language, Text, _, verbatim
from carichi.project.stacks import AREA_WEIGHT, UNIT_WEIGHT, Measure, OwnMaterial
from carichi.trace import Entry, Quantity, Status

VOLUME, AREA = Measure
CODE, DERIVED, UNCONFIRMED = Status.CODE, Status.DERIVED, Status.UNCONFIRMED


@dataclass(frozen=True)
class Material:
    """`weight` is per m³ or per m², in kN or `in_kgf`. With a `highest` it is a range."""

    key: str
    name: Text
    weight: Entry
    source: str
    measure: Measure = VOLUME
    status: Status = CODE
    highest: float | None = None
    in_kgf: bool = False

    @property
    def quantity(self) -> Quantity:
        return UNIT_WEIGHT if self.measure is VOLUME else AREA_WEIGHT

    @property
    def printed_unit(self) -> str:
        return str(self.quantity.unit).replace("kN", "kgf" if self.in_kgf else "kN")


def _ntc(key: str, name: Text, weight: float, highest: float | None = None) -> Material:
    return Material(f"ntc2018/{key}", name, weight, "NTC 2018, Tab. 3.1.I", highest=highest)


def _1978(table: str, measure: Measure, *rows: tuple[str, Text, float, Status]) -> list[Material]:
    source = f"Circ. 18591/1978, {table}"
    return [
        Material(f"dm1978/{key}", name, weight, source, measure, status, in_kgf=True)
        for key, name, weight, status in rows
    ]


# The 1978 circular survives in a damaged scan. A weight that is legible but had to be paired with
# its row, or that a later code repeats, is derived; one from a textbook or less is unconfirmed.
# fmt: off
_LIBRARY = (
    _ntc("plain-concrete",      _("Plain concrete"),                     24.0),
    _ntc("reinforced-concrete", _("Reinforced or prestressed concrete"), 25.0),
    _ntc("light-concrete",      _("Lightweight concrete"),               14, 20),
    _ntc("heavy-concrete",      _("Heavy concrete"),                     28, 50),
    _ntc("lime-mortar",         _("Lime mortar"),                        18.0),
    _ntc("cement-mortar",       _("Cement mortar"),                      21.0),
    _ntc("lime",                _("Lime powder"),                        10.0),
    _ntc("cement",              _("Cement powder"),                      14.0),
    _ntc("sand",                _("Sand"),                               17.0),
    _ntc("steel",               _("Steel"),                              78.5),
    _ntc("cast-iron",           _("Cast iron"),                          72.5),
    _ntc("aluminium",           _("Aluminium"),                          27.0),
    _ntc("tuff",                _("Volcanic tuff"),                      17.0),
    _ntc("compact-limestone",   _("Compact limestone"),                  26.0),
    _ntc("soft-limestone",      _("Soft limestone"),                     22.0),
    _ntc("gypsum",              _("Gypsum"),                             13.0),
    _ntc("granite",             _("Granite"),                            27.0),
    _ntc("solid-brick",         _("Solid brick"),                        18.0),
    _ntc("softwood",            _("Timber: conifers and poplar"),        4, 6),
    _ntc("hardwood",            _("Timber: other hardwoods"),            6, 8),
    _ntc("fresh-water",         _("Fresh water"),                        9.81),
    _ntc("sea-water",           _("Sea water"),                          10.1),
    _ntc("paper",               _("Paper"),                              10.0),
    _ntc("glass",               _("Glass"),                              25.0),
    *_1978(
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
    *_1978(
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
    *_1978(
        "2.I", VOLUME,
        ("solid-bricks",        _("Solid bricks, stacked"),              1700, CODE),
        ("perforated-bricks",   _("Perforated bricks, stacked"),         1300, UNCONFIRMED),
        ("hollow-bricks",       _("Hollow clay blocks, stacked"),        800,  UNCONFIRMED),
        ("firebricks",          _("Firebricks, stacked"),                2000, UNCONFIRMED),
        ("fir",                 _("Timber: fir, chestnut, larch, pine"), 600,  DERIVED),
        ("oak",                 _("Timber: beech, walnut, oak"),         800,  DERIVED),
        ("lead",                _("Lead"),                               11400, UNCONFIRMED),
        ("copper",              _("Copper"),                             8900, UNCONFIRMED),
        ("zinc",                _("Zinc"),                               7200, UNCONFIRMED),
        ("slate",               _("Slate"),                              2700, UNCONFIRMED),
        ("sandstone",           _("Sandstone"),                          2300, UNCONFIRMED),
        ("basalt",              _("Basalt"),                             2900, UNCONFIRMED),
        ("marble",              _("Marble"),                             2700, UNCONFIRMED),
        ("pumice",              _("Pumice"),                             800,  UNCONFIRMED),
        ("porphyry",            _("Porphyry"),                           2600, UNCONFIRMED),
        ("travertine",          _("Travertine"),                         2400, UNCONFIRMED),
        ("clay",                _("Compact clay"),                       2100, UNCONFIRMED),
        ("bitumen",             _("Bitumen"),                            1300, UNCONFIRMED),
        ("glass-wool",          _("Glass wool"),                         100,  UNCONFIRMED),
        ("cork",                _("Cork"),                               300,  UNCONFIRMED),
    ),
    *_1978(
        "2.II", VOLUME,
        ("gravel",              _("Gravel and crushed stone"),           1500, UNCONFIRMED),
    ),
)
# fmt: on

LIBRARY = {material.key: material for material in _LIBRARY}


def _own(material: OwnMaterial) -> Material:
    name = verbatim(material.name or material.id)
    return Material(material.id, name, material.weight, "", material.measure, Status.USER)


def material_named(key: str | None, own: Iterable[OwnMaterial]) -> Material | None:
    return LIBRARY.get(key or "") or next((_own(each) for each in own if each.id == key), None)


def find_materials(query: str, own: Iterable[OwnMaterial], language: Language) -> list[Material]:
    """Those whose name or source holds every word of `query`, the user's own first."""
    words = _plain(query).split()
    return [
        material
        for material in (*map(_own, own), *_LIBRARY)
        if all(
            word in _plain(f"{material.name.render(language)} {material.source}") for word in words
        )
    ]


def _plain(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold().replace("’", "'"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
