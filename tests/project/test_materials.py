import pytest

from carichi.i18n import Language
from carichi.project.materials import LIBRARY, find_materials, material_named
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
OF_1978 = {  # Circolare 18591/1978, by table, unit and status
    ("2.I", "kgf/m³", "code"): {"solid-bricks": 1700},
    ("2.I", "kgf/m³", "derived"): {"fir": 600, "oak": 800},
    ("2.I", "kgf/m³", "unconfirmed"): {
        "perforated-bricks": 1300, "hollow-bricks": 800, "firebricks": 2000, "lead": 11400,
        "copper": 8900, "zinc": 7200, "slate": 2700, "sandstone": 2300, "basalt": 2900,
        "marble": 2700, "pumice": 800, "porphyry": 2600, "travertine": 2400, "clay": 2100,
        "bitumen": 1300, "glass-wool": 100, "cork": 300,
    },
    ("2.II", "kgf/m³", "unconfirmed"): {"gravel": 1500},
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


def found(query):
    return [material.key for material in find_materials(query, OWN, Language.EN)]


def test_table_3_1_i():
    table = of_edition("ntc2018")
    weights = {key: (m.weight, m.highest) if m.highest else m.weight for key, m in table.items()}
    assert weights == NTC
    assert {(m.source, m.printed_unit, m.status) for m in table.values()} == {
        ("NTC 2018, Tab. 3.1.I", "kN/m³", Status.CODE)
    }


def test_the_tables_of_1978_with_their_units_and_statuses():
    tables = {}
    for key, material in of_edition("dm1978").items():
        table = material.source.removeprefix("Circ. 18591/1978, ")
        tables.setdefault((table, material.printed_unit, material.status), {})[key] = (
            material.weight
        )
    assert tables == OF_1978


@pytest.mark.parametrize("language", Language)
def test_no_two_materials_of_one_table_share_a_name(language):
    assert len({(m.name.render(language), m.source) for m in LIBRARY.values()}) == len(LIBRARY)


def test_a_search_takes_words_in_any_order_case_and_accent_from_name_and_source():
    assert found("CONCRETE  plain") == ["ntc2018/plain-concrete", "dm1978/plain-concrete"]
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
