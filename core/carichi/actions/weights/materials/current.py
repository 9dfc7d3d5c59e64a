"""Usual weights of what is built today, in kN/m³ or kN/m². No code prints them.

Each row gives the weight that is taken, then the least and the greatest that were found. Masses
count at 100 kg to the kN. docs/materials.md names the sources.
"""

from carichi.actions.weights.materials.model import Basis, Material
from carichi.i18n import Text, _
from carichi.project.stacks import Measure

SOURCE = "Prontuari e schede tecniche"
SEVERAL, ONE, IN_PART, RECALLED, CODE_RANGE = Basis
_Row = tuple[str, Text, float, float, float, Basis]


def _rows(measure: Measure, words: str, *rows: _Row) -> list[Material]:
    """`words` find every one of the rows."""
    return [
        Material(
            f"current/{key}",
            name,
            weight,
            "NTC 2018, Tab. 3.1.I" if basis is CODE_RANGE else SOURCE,
            measure,
            basis.status,
            usual=(low, high),
            basis=basis,
            words=f"{words} {_WORDS.get(key, '')}",
        )
        for key, name, weight, low, high, basis in rows
    ]


def _hollow_core(cm: int) -> Text:
    return _("Hollow-core slab, {cm} cm, with no topping", cm=cm)


def _ribbed(depth: int, topping: int) -> Text:
    return _("Latero-cemento {depth}+{topping}, structure alone", depth=depth, topping=topping)


_WORDS = {
    "photovoltaic": "fv pv moduli pannelli solari impianto solar",
    "sandwich-foam": "coibentato poliuretano pur pir lamiera",
    "sandwich-wool": "coibentato lamiera",
    "fibre-cement": "eternit amianto asbestos ondulina",
    "deep-deck": "collaborante",
    "roof-tiles": "coppi marsigliesi portoghesi laterizio",
    "bituminous-membrane": "membrana bitume",
    "synthetic-membrane": "guaina pvc tpo epdm",
    "green-roof": "sedum giardino",
    "green-roof-soil": "giardino pensile terreno terra",
    "plasterboard-wall": "tramezzo divisorio drywall",
    "plasterboard-wall-double": "tramezzo divisorio drywall",
    "curtain-wall": "vetrata vetro glass",
    "curtain-wall-triple": "vetrata",
    "tile-floor": "piastrelle",
    "wood-floor": "parquet",
    "marble-floor": "pietra stone",
    "clt": "xlam clt bsp",
    "glulam": "gl24h gl28h",
    "softwood": "abete larice pino c24 tavolato perlinato fir spruce",
    "eps": "polistirolo cappotto",
    "xps": "polistirolo styrodur",
    "pir": "pur stiferite",
    "light-screed": "leca",
    "light-fill": "cemento cellulare foamed",
    "polystyrene-fill": "polistirolo",
    "aerated-blocks": "gasbeton ytong aac",
    "porous-blocks": "poroton alveolato termolaterizio",
    "porous-masonry": "poroton alveolato termolaterizio",
    "hollow-blocks": "laterizi forati",
    "hollow-masonry": "tramezzo laterizio foratelle",
    "perforated-masonry": "laterizio doppio uni",
    "gravel": "zavorra ballast",
}
"""What engineers type, in either language, that the name lacks."""

VOLUME, AREA = Measure

# fmt: off
MATERIALS = (
    *_rows(
        AREA, "copertura tetto manto roof",
        ("photovoltaic",    _("Photovoltaic panels, flush, with rails"), 0.20, 0.15, 0.20, IN_PART),
        ("sandwich-foam",       _("Sandwich panel, foam core"),        0.12, 0.10, 0.25, SEVERAL),
        ("sandwich-wool",       _("Sandwich panel, rock wool core"),   0.25, 0.20, 0.25, RECALLED),
        ("fibre-cement",        _("Corrugated fibre-cement sheet"),    0.20, 0.15, 0.25, SEVERAL),
        ("steel-sheet",         _("Profiled steel sheet"),             0.10, 0.05, 0.18, SEVERAL),
        ("roof-tiles",          _("Clay roof tiles"),                  0.60, 0.60, 0.60, ONE),
        ("green-roof", _("Green roof, extensive, about 10 cm, saturated"), 1.5, 0.3, 2.6, SEVERAL),
    ),
    *_rows(
        AREA, "impermeabilizzazione waterproofing",
        ("bituminous-membrane", _("Bituminous membrane, two layers"),  0.10, 0.07, 0.10, SEVERAL),
        ("bituminous-layer",    _("Bituminous membrane, one of 4 mm"), 0.05, 0.035, 0.05, SEVERAL),
        ("synthetic-membrane",  _("Synthetic membrane"),               0.03, 0.02, 0.03, SEVERAL),
    ),
    *_rows(
        AREA, "solaio prefabbricato precompresso precast spiroll",
        ("hollow-core-15",      _hollow_core(15),                      2.25, 2.25, 3.00, ONE),
        ("hollow-core-20",      _hollow_core(20),                      2.63, 2.63, 3.00, ONE),
        ("hollow-core-25",      _hollow_core(25),                      3.33, 3.33, 3.33, ONE),
        ("hollow-core-32",      _hollow_core(32),                      3.78, 3.78, 3.78, ONE),
        ("hollow-core-40",      _hollow_core(40),                      4.32, 4.32, 4.32, ONE),
    ),
    *_rows(
        AREA, "prefabbricato precompresso precast copponi pi greco doppio double tee",
        ("tt-roof",             _("TT roof slab, with no topping"),    2.6,  1.8,  2.6,  RECALLED),
        ("tt-floor",            _("TT floor slab, with no topping"),   4.5,  2.8,  4.5,  RECALLED),
    ),
    *_rows(
        AREA, "solaio floor",
        ("ribbed-12-4",         _ribbed(12, 4),                        2.3,  2.0,  2.3,  RECALLED),
        ("ribbed-16-4",         _ribbed(16, 4),                        2.8,  2.3,  2.8,  ONE),
        ("ribbed-20-4",         _ribbed(20, 4),                        3.2,  2.6,  3.2,  SEVERAL),
        ("ribbed-24-4",         _ribbed(24, 4),                        3.5,  3.0,  3.5,  ONE),
        ("ribbed-24-5",         _ribbed(24, 5),                        3.7,  3.2,  3.7,  ONE),
        ("deep-deck",           _("Steel deck for floors"),            0.15, 0.12, 0.18, SEVERAL),
        ("tavelloni",           _("Hollow clay planks, 6 cm"),         0.39, 0.35, 0.49, ONE),
    ),
    *_rows(
        AREA, "tamponamento tamponatura parete facciata wall",
        ("precast-light",   _("Precast cladding panel, 20 cm, lightened"), 3.8, 3.2, 3.8, RECALLED),
        ("precast-solid",   _("Precast cladding panel, 20 cm, solid"), 5.0,  5.0,  5.0,  RECALLED),
        ("curtain-wall",        _("Curtain wall"),                     0.5,  0.5,  0.5,  ONE),
        ("curtain-wall-triple", _("Curtain wall, triple glazing"),     0.7,  0.7,  0.7,  RECALLED),
    ),
    *_rows(
        AREA, "",
        ("plasterboard-wall",   _("Plasterboard wall, one board a side"), 0.30, 0.29, 0.30, ONE),
        ("plasterboard-wall-double",
                            _("Plasterboard wall, two boards a side"), 0.50, 0.50, 0.50, RECALLED),
        ("plasterboard-ceiling", _("Plasterboard ceiling"),            0.25, 0.20, 0.25, SEVERAL),
        ("tile-floor",          _("Flooring: ceramic tiles"),          0.40, 0.10, 0.50, SEVERAL),
        ("wood-floor",          _("Flooring: wood"),                   0.25, 0.25, 0.25, ONE),
        ("marble-floor",        _("Flooring: marble, 3 cm"),           0.80, 0.79, 0.81, SEVERAL),
    ),
    *_rows(
        AREA, "galleggiante flottante",
        ("raised-chipboard",    _("Raised floor, chipboard"),          0.40, 0.30, 0.40, RECALLED),
        ("raised-sulphate",     _("Raised floor, calcium sulphate"),   0.70, 0.55, 0.70, RECALLED),
    ),
    *_rows(
        VOLUME, "legno timber wood",
        ("softwood",            _("Solid softwood"),                   6.0,  4.0,  6.0, CODE_RANGE),
        ("glulam",              _("Glulam"),                           5.0,  3.8,  5.0,  ONE),
        ("clt",                 _("Cross-laminated timber (CLT)"),     5.0,  4.6,  5.0,  ONE),
        ("osb",                 _("OSB board"),                        6.5,  6.5,  7.0,  SEVERAL),
    ),
    *_rows(
        VOLUME, "isolante isolamento coibente insulation",
        ("eps",                 _("Expanded polystyrene (EPS)"),       0.3,  0.2,  0.3,  ONE),
        ("xps",                 _("Extruded polystyrene (XPS)"),       0.35, 0.35, 0.35, ONE),
        ("pir",                 _("Polyurethane foam (PIR)"),          0.35, 0.35, 0.35, ONE),
        ("rock-wool",           _("Rock wool"),                        1.0,  0.4,  1.5,  ONE),
        ("rock-wool-roof",      _("Rock wool, roof boards"),           1.5,  1.5,  1.5,  RECALLED),
        ("glass-wool",          _("Glass wool"),                       0.2,  0.2,  0.2,  ONE),
        ("wood-fibre",          _("Wood fibre"),                       1.6,  1.6,  1.6,  ONE),
    ),
    *_rows(
        VOLUME, "massetto sottofondo screed",
        ("light-fill",          _("Lightweight fill under a screed"),  8,    3,    14,   SEVERAL),
        ("polystyrene-fill",    _("Fill lightened with polystyrene"),  5,    3,    5,    RECALLED),
        ("light-screed",        _("Screed with expanded clay"),        14,   10,   14,   RECALLED),
    ),
    *_rows(
        VOLUME, "",
        ("plasterboard",        _("Plasterboard"),                     9,    8.5,  9,    SEVERAL),
        ("aerated-blocks",      _("Masonry of aerated concrete blocks"), 6,  4,    8,    SEVERAL),
        ("porous-blocks",       _("Porous clay blocks, without mortar"), 8,  8,    8,    SEVERAL),
        ("porous-masonry",      _("Masonry of porous clay blocks"),    10,   9,    10,   RECALLED),
        ("hollow-blocks",       _("Hollow clay blocks"),               8,    8,    8,    SEVERAL),
        ("hollow-masonry",      _("Masonry of hollow bricks"),         11,   10,   11,   SEVERAL),
        ("perforated-masonry",  _("Masonry of perforated bricks"),     16,   14,   16,   IN_PART),
        ("gravel",              _("Gravel"),                           18,   14.1, 20,   SEVERAL),
        ("green-roof-soil", _("Green roof, intensive: saturated soil"), 18,  14,   18,   RECALLED),
    ),
)
# fmt: on
