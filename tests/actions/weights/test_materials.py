from collections import Counter

import pytest

from carichi.actions.weights.materials import LIBRARY, find_materials, material_named
from carichi.i18n import Language
from carichi.project.stacks import Measure, OwnMaterial
from carichi.trace import Status

# fmt: off
NTC = {  # Tab. 3.1.I, kN/m³
    "plain-concrete": 24, "reinforced-concrete": 25, "light-concrete": (14, 20),
    "heavy-concrete": (28, 50), "lime-mortar": 18, "cement-mortar": 21, "lime": 10, "cement": 14,
    "sand": 17, "steel": 78.5, "cast-iron": 72.5, "aluminium": 27, "tuff": 17,
    "compact-limestone": 26, "soft-limestone": 22, "gypsum": 13, "granite": 27, "solid-brick": 18,
    "softwood": (4, 6), "hardwood": (6, 8), "fresh-water": 9.81, "sea-water": 10.1, "paper": 10,
    "glass": 25,
}
OF_1996 = {  # Prospetto 4.1, kN/m³
    "plain-concrete": 24, "reinforced-concrete": 25, "light-concrete": (14, 20),
    "heavy-concrete": (28, 50), "steel": 78.5, "cast-iron": 72.5, "aluminium": 27, "fir": 6,
    "oak": 8, "tuff": 17, "compact-limestone": 26, "soft-limestone": 22, "granite": 27,
    "solid-brick": 18, "lime-mortar": 18, "cement-mortar": 21,
}
OF_1978 = {  # Circolare 18591/1978, by table, unit and status
    ("2.I", "kgf/m³", "code"): {"solid-bricks": 1700},
    ("2.I", "kgf/m³", "derived"): {
        "fir": 600, "oak": 800, "steel": 7850, "aluminium": 2700, "cast-iron": 7250,
        "compact-limestone": 2600, "soft-limestone": 2200, "granite": 2700, "tuff": 1700,
        "paper": 1000, "glass": 2500, "fresh-water": 1000, "sea-water": 1030,
    },
    ("2.I", "kgf/m³", "unconfirmed"): {
        "perforated-bricks": 1300, "hollow-bricks": 800, "firebricks": 2000, "lead": 11400,
        "copper": 8900, "zinc": 7200, "slate": 2700, "sandstone": 2300, "basalt": 2900,
        "marble": 2700, "pumice": 800, "porphyry": 2600, "travertine": 2400, "clay": 2100,
        "bitumen": 1300, "glass-wool": 100, "cork": 300, "ebony": 1200, "bronze": 8800,
        "aluminium-alloy": 2800, "brass": 8600, "tin": 7300, "magnesium": 1800, "nickel": 8800,
        "grass": 400, "bagged-flour": 500, "loose-hay": 70, "pressed-hay": 300, "wheat": 760,
        "fresh-manure": 300, "ripe-manure": 600, "feed": 1000, "loose-straw": 60,
        "pressed-straw": 150, "tobacco": 350, "diorite": 2900, "dolomite": 2600, "gneiss": 2700,
        "syenite": 2800, "petrol": 740, "bagged-lime": 1000, "charcoal": 320, "lump-coal": 900,
        "bagged-cement": 1500, "dynamite": 1500, "textile-fibres": 1350, "ice": 900, "logs": 400,
        "petroleum": 800, "dry-peat": 250, "wet-peat": 600,
    },
    ("2.II", "kgf/m³", "unconfirmed"): {
        "gravel": 1500, "wet-ballast": 2000, "dry-ballast": 1900, "coal": 1000, "coke": 500,
        "lignite": 700, "briquettes": 800, "loose-pumice": 700, "bran": 500,
    },
    ("2.II", "kgf/m³", "derived"): {
        "sand": 1700, "lime": 1000, "cement": 1400, "coke-ash": 700, "fly-ash": 1000,
        "gypsum": 1300, "coarse-slag": 1500, "fine-slag": 1100, "light-slag": 700, "beet": 550,
        "grain": 750, "rice": 800, "semolina": 550,
    },
    ("2.III", "kgf/m³", "derived"): {
        "plain-concrete": 2400, "reinforced-concrete": 2500, "lime-mortar": 1800,
        "cement-mortar": 2100, "solid-masonry": 1800, "perforated-masonry": 1600,
        "hollow-masonry": 1100, "rubble-masonry": 2200, "coursed-masonry": 2100,
        "block-masonry": 1200,
    },
    ("2.III", "kgf/m³", "unconfirmed"): {"gauged-mortar": 1900, "gypsum-mortar": 1200},
    ("2.III", "kgf/m²", "derived"): {
        "membrane": 10, "roof-tiles": 60, "tavelloni": 35, "steel-sheet": 12, "aluminium-sheet": 5,
        "resin-sheet": 10, "asbestos-sheet": 20, "rubber-floor": 10, "wood-floor": 25,
        "tile-floor": 40, "marble-floor": 80, "glass-3": 7.5, "glass-4": 10, "glass-5": 12.5,
        "glass-6": 15, "wired-glass": 20,
    },
    ("2.III", "kgf/m²", "unconfirmed"): {"plaster": 30, "asphalt": 30},
}
# fmt: on
OWN = (OwnMaterial("M1", "Concrete à la carte", Measure.AREA, 2), OwnMaterial("M2", "Бетон"))


def of_edition(edition):
    return {key.split("/")[1]: each for key, each in LIBRARY.items() if key.startswith(edition)}


def found(query, edition="ntc2018"):
    return [material.key for material in find_materials(query, OWN, Language.EN, edition)]


@pytest.mark.parametrize(
    ("edition", "source", "printed"),
    [("ntc2018", "NTC 2018, Tab. 3.1.I", NTC), ("dm1996", "D.M. 1996, Prospetto 4.1", OF_1996)],
)
def test_the_tables_in_kn(edition, source, printed):
    table = of_edition(edition)
    weights = {key: (m.weight, m.highest) if m.highest else m.weight for key, m in table.items()}
    assert weights == printed
    assert {(m.source, m.printed_unit, m.status) for m in table.values()} == {
        (source, "kN/m³", Status.CODE)
    }


def test_the_tables_of_1978_with_their_units_and_statuses():
    tables = {}
    for key, material in of_edition("dm1978").items():
        table = material.source.removeprefix("Circ. 18591/1978, ")
        tables.setdefault((table, material.printed_unit, material.status), {})[key] = (
            material.weight
        )
    assert tables == OF_1978


def test_the_tables_of_1978_have_as_many_rows_as_the_print():
    """Prospetto 2.I is numbered to 63, with two rows “bis”."""
    rows = Counter(each.source.split()[-1] for each in of_edition("dm1978").values())
    assert rows == {"2.I": 65, "2.II": 22, "2.III": 30}


@pytest.mark.parametrize(
    ("key", "scanned", "meant"),
    [
        ("perforated-bricks", 13, 1300),
        ("hollow-bricks", 300, 800),
        ("firebricks", 2, 2000),
        ("glass-5", 125, 12.5),
    ],
)
def test_the_faults_of_the_scan_are_not_followed(key, scanned, meant):
    material = LIBRARY[f"dm1978/{key}"]
    assert material.weight == meant != scanned
    assert material.status is not Status.CODE


@pytest.mark.parametrize(
    ("edition", "order"),
    [
        ("ntc2018", ["ntc2018", "dm1996", "dm1978"]),
        ("ntc2008", ["ntc2018", "dm1996", "dm1978"]),
        ("dm1996", ["dm1996", "ntc2018", "dm1978"]),
        ("dm1978", ["dm1978", "ntc2018", "dm1996"]),
    ],
)
def test_the_projects_edition_comes_first(edition, order):
    assert found("granite", edition) == [f"{each}/granite" for each in order]
    assert found("", edition)[:2] == ["M1", "M2"]


@pytest.mark.parametrize("language", Language)
def test_no_two_materials_of_one_table_share_a_name(language):
    assert len({(m.name.render(language), m.source) for m in LIBRARY.values()}) == len(LIBRARY)


def test_a_search_takes_words_in_any_order_case_and_accent_from_name_and_source():
    assert found("CONCRETE  plain") == [
        f"{each}/plain-concrete" for each in ("ntc2018", "dm1996", "dm1978")
    ]
    assert found("plain 1978") == ["dm1978/plain-concrete"]
    assert found("a la cárte") == ["M1"]
    assert found("бетон") == ["M2"]
    assert found("granite 石") == []


def test_own_materials_come_first_and_an_empty_search_lists_all():
    assert found("concrete")[0] == "M1"
    assert found(" ") == ["M1", "M2", *LIBRARY]


def test_a_material_is_found_by_its_key():
    own = material_named("M1", OWN)
    assert (own.weight, own.printed_unit, own.status) == (2, "kN/m²", Status.USER)
    assert material_named("ntc2018/steel", OWN).weight == 78.5
    assert [material_named(key, OWN) for key in (None, "", "M9")] == [None] * 3
