"""Tables of materials, as offices keep them."""

import random
from contextlib import suppress

import pytest
from tests.support.grids import as_workbook, as_xls
from tests.support.paths import ROOT

from carichi.errors import InputError
from carichi.firm.table import Answers, Separator, understand
from carichi.firm.table_layout import read_listings
from carichi.firm.weight_units import WeightUnit
from carichi.i18n import Language
from carichi.project.stacks import Measure

SAMPLE = (ROOT / "examples" / "materials.csv").read_text("utf-8")
G = 9.80665


def lines(table, **answers):
    content = table.encode() if isinstance(table, str) else table
    return understand(read_listings(content), Answers(**answers))


def weights(table, **answers):
    """For each row its measure and kN, or the question that it waits for, or None."""
    return [
        (str(each.material.measure), pytest.approx(each.material.weight))
        if each.material
        else each.question
        for each in lines(table, **answers)
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_the_sample(encoding):
    content = SAMPLE.encode(encoding)
    assert weights(content) == [
        ("volume", 2 * G),
        ("volume", 11.5),
        ("volume", 0.15 * G),
        ("area", 0.23),
        ("area", 0.0045 * G),
        ("volume", 1.6 * G),
    ]
    assert lines(content)[2].material.name == "Lana di roccia ad alta densità"


def test_a_row_added_in_another_encoding_spoils_no_accent():
    found = lines(SAMPLE.encode() + "Bambù;7;kN/m³\n".encode("cp1252"))
    assert [found[2].material.name[-7:], found[-1].material.name] == ["densità", "Bambù"]


UNITS = [
    ("18", "kN/m³", "volume", 18),
    ("18", "KN/MC", "volume", 18),
    ("18", "kN/m^3", "volume", 18),
    ("18", "kN m-3", "volume", 18),
    ("18", "kN/mÂ³", "volume", 18),
    ("1800", "daN/m3", "volume", 18),
    ("18000", "N/m3", "volume", 18),
    ("1800", "kg/m³", "volume", 1.8 * G),
    ("1800", "kgf / mc", "volume", 1.8 * G),
    ("1,8", "t/m³", "volume", 1.8 * G),
    ("1,8", "kg/dm³", "volume", 1.8 * G),
    ("1,8", "g/cm3", "volume", 1.8 * G),
    ("0,4", "kN/m²", "area", 0.4),
    ("0,4", "kPa", "area", 0.4),
    ("40", "daN/mq", "area", 0.4),
    ("40", "kg al mq", "area", 0.04 * G),
]


@pytest.mark.parametrize(("number", "unit", "measure", "expected"), UNITS)
@pytest.mark.parametrize(
    "layout",
    [
        "Materiale;Peso [{unit}]\nA;{number}",
        "Materiale;{unit}\nA;{number}",
        "Materiale;Peso specifico\n;({unit})\nA;{number}",
        "Unit;Density;Code;Description\n{unit};{number};7;A",
        "Materiale;Peso\nA;{number} {unit}",
        "Materiale;Peso (kg/m2)\nA;{number}{unit}",
        "A;{number};{unit}",
    ],
)
def test_a_unit_wherever_it_stands(layout, number, unit, measure, expected):
    assert weights(layout.format(number=number, unit=unit)) == [(measure, expected)]


def test_half_a_unit_in_the_head_and_half_in_a_column():
    table = "Voce;U.M.;Peso (daN)\nA;mq;40\nB;m³;1800\nC;ml;20"
    assert weights(table) == [("area", 0.4), ("volume", 18), None]


@pytest.mark.parametrize(
    "head", ["Peso (kg/m)", "Weight lb/ft3", "Peso kg/m² per cm", "Peso 10³ kg/m³", "Peso (kg/cm2)"]
)
def test_a_foreign_unit_is_not_replaced_by_an_answer(head):
    assert weights(f"Materiale;{head}\nA;18", unit=WeightUnit("kN", Measure.VOLUME)) == [None]


@pytest.mark.parametrize(
    "table",
    [
        "Materiale;Peso\nA;18",
        "Pesi in kg/m³\nMateriale;Peso\nA;18",
        "Materiale;Peso (kN/m³ o kN/m²)\nA;18",
        "Materiale;Peso (kN/m²)\nMurature (kN/m³)\nA;18",
        "A;18",
    ],
)
def test_a_missing_unit_is_asked(table):
    assert weights(table) == ["unit"]
    assert weights(table, unit=WeightUnit("kN", Measure.VOLUME)) == [("volume", 18)]


def test_the_title_of_a_group_changes_the_unit_and_a_remark_does_not():
    table = "Materiale;kN/m3\nA;circa 4 kg/m2\nB;18\nManti;Peso (daN/m2)\nC;5\nTravi;kg/m\nD;22"
    assert weights(table) == [None, ("volume", 18), ("area", 0.05), None]


def test_later_heads_change_the_unit():
    table = "Materiale;Peso kN/m3\nA;18\nPavimenti;kN/m2\nB;0,4\nMateriale;Peso daN/m2\nC;30"
    assert weights(table) == [("volume", 18), ("area", 0.4), ("area", 0.3)]


@pytest.mark.parametrize(
    ("cell", "expected"), [("1.800 daN/m3", 18), ("1.800 kN/m3", 1.8), ("1,250 kN/m3", 1.25)]
)
def test_one_possible_reading_is_taken_and_said(cell, expected):
    (line,) = lines(f"Materiale;Peso\nA;{cell}")
    assert line.material.weight == expected
    assert "only this reading" in str(line.weight.rule)


def test_two_possible_readings_are_asked_for_each_sign():
    table = "Materiale;Peso daN/m2\nA;1.200\nB;1,200\nC;1.200,5"
    assert weights(table) == ["point", "comma", ("area", 12.005)]
    answered = weights(table, point=Separator.THOUSANDS, comma=Separator.DECIMALS)
    assert answered[:2] == [("area", 12), ("area", 0.012)]


def test_several_columns_of_weights():
    table = "Nome;kN/m3;kg/m3;kN/m2\nA;18;1800;\nB;-;;0,4\nC;18;;1,8"
    assert weights(table) == [("volume", 18), ("area", 0.4), "column"]
    assert weights(table, column="kN/m2") == [None, ("area", 0.4), ("area", 1.8)]
    assert weights("Nome;Peso min kN/m3;Peso max kN/m3\nA;24;24,5") == ["column"]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("A;;", "no weight"),
        (";18;", "no name"),
        ("TOTALE:;38;", "a total"),
        ("A;14-20;", "not one value"),
        ("A;14 ÷ 20;", "not one value"),
        ("A;circa 18;", "not a number"),
        ("A;#DIV/0!;", "not a number"),
        ("A;1800;", "outside the range"),
        ("A;-18;", "outside the range"),
        ("A;1,8;kg/m3", "outside the range"),
        ("A;18;kN/m", "not a known unit"),
        ("A;18 kN/m2;kN/m3", "two different units"),
        ("A" * 201 + ";18;", "200 characters"),
    ],
)
def test_a_bad_row_says_why_and_spoils_no_other(row, cause):
    bad, good = lines(f"Titolo\n\nMateriale;Peso kN/m3;UM\n{row}\nB;20;")
    assert (bad.listing.number, bad.material, good.material.weight) == (4, None, 20)
    assert cause in str(bad.error)


@pytest.mark.parametrize(
    "table",
    [
        "name,weight kN/m3\nA,18,5",
        "name,weight kN/m3,note\nA,18,5,",
        "name,thickness,weight kN/m2\nA,1,5,0,3",
    ],
)
def test_a_decimal_comma_taken_for_a_separator(table):
    assert "split" in str(lines(table)[0].error)


def test_namesakes():
    table = "Materiale;kN/m3\nA;18\na;18\nB;20\nB;21"
    assert weights(table) == [("volume", 18), None, None, None]


def test_an_old_workbook():
    book = as_xls(
        [["Materiale", "γ (kN/m³)"], ["A", 1.25]], [["Voce", "Peso daN/m²"], ["B", "35,5"]]
    )
    assert weights(book) == [("volume", 1.25), ("area", 0.355)]


def test_every_tab_of_a_workbook():
    book = as_workbook(
        [["Copertina"]],
        [["Pesi"], [], [None, "Materiale", "γ (kN/m³)"], [None, "A", 1.25]],
        [["Peso daN/m²", "Descrizione"], [40, "=B"], ["35,5", "C"]],
    )
    assert weights(book) == [("volume", 1.25), None, ("area", 0.355)]


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("ID,LON,LAT,T30ag\n1,6.5,45.1,0.26", "No table of materials"),
        ("Materiale;Peso", "No table of materials"),
        ("Materiale;Peso;Materiale;Peso\nA;;B;2", "side by side"),
        ("Materiale;Peso\n" + "A;1\n" * 2001, "2000 rows"),
        ("x" * (4 * 2**20 + 1), "4 MB"),
    ],
    ids=range(5),
)
def test_refusals(table, cause):
    with pytest.raises(InputError, match=cause):
        lines(table)


def test_no_table_breaks_the_reader():
    rng = random.Random(7)
    pieces = [*';;;,,\n\n\t".-/{}', "1.800", "18", "1e99", "nan", "kg", "kN/m³", "mq", "٣", "²"]
    pieces += ["Materiale", "Peso", "U.M.", "\0", "A", " "]
    read = 0
    for _round in range(1500):
        text = list(SAMPLE)
        for _change in range(rng.randint(1, 12)):
            at = rng.randrange(len(text))
            text[at : at + rng.randint(0, 4)] = [rng.choice(pieces)]
        with suppress(InputError):
            for line in lines("".join(text), point=rng.choice([None, *Separator])):
                if material := line.material:
                    read += material.quantity.read(material.weight) > 0
                else:
                    assert line.error.message.render(Language.IT)
    assert read > 2000
