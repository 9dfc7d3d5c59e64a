import io
import random
import subprocess
import sys
import zipfile

import pytest
from tests.support.grids import as_workbook

from carichi.errors import InputError
from carichi.tabular import MAX_BYTES, heading, plain_number, read_tabs

TABLE = [("Materiale", "Peso"), ("Caffè crudo", "6,5"), ("Tufo", "17")]


def cells(content):
    content = content if isinstance(content, bytes) else content.encode()
    return [row.cells for tab in read_tabs(content) for row in tab.rows]


def refusal(content):
    with pytest.raises(InputError) as caught:
        cells(content)
    return str(caught.value)


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
@pytest.mark.parametrize("separator", [";", "\t", "|"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_separators_and_line_ends(encoding, separator, newline):
    assert cells(newline.join(map(separator.join, TABLE)).encode(encoding)) == TABLE


@pytest.mark.parametrize(
    "text",
    [
        'Materiale,Peso\nCaffè crudo,"6,5"\nTufo,17',
        '"Materiale" , "Peso"\n Caffè crudo , "6,5" \nTufo , 17,,\n\n,,\n\x1a',
        "sep=;\nMateriale;Peso\nCaffè crudo;6,5\nTufo;17",
    ],
)
def test_quotes_padding_and_a_declared_separator(text):
    assert cells(text) == TABLE


def test_columns_aligned_with_spaces():
    assert cells("1  0,5   2,4\n22 0,75  2,5") == [("1", "0,5", "2,4"), ("22", "0,75", "2,5")]


def test_a_title_does_not_choose_the_separator():
    assert cells("Pesi; 2024\na,1\nb,2\nc,3")[1:] == [("a", "1"), ("b", "2"), ("c", "3")]
    assert cells("Pesi, 2024\na;1,5\nb;2,5")[1:] == [("a", "1,5"), ("b", "2,5")]


def test_rows_keep_the_numbers_that_an_editor_shows():
    (tab,) = read_tabs(b'a,1\n\n"b\nc",2\nd,3')
    assert [row.number for row in tab.rows] == [1, 3, 5]


def test_a_workbook_gives_numbers_and_trimmed_text_from_every_tab():
    content = as_workbook([[], [None, " Tufo ", 17, None]], [["Sabbia", 16.5]])
    assert cells(content) == [("", "Tufo", 17.0), ("Sabbia", 16.5)]


def test_a_csv_that_excel_left_in_one_column_is_split():
    assert cells(as_workbook([["a,1.5"], ["b,2"]])) == [("a", "1.5"), ("b", "2")]


def zipped(name, content):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return file.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b" \n", "empty"),
        (lambda: b"\xd0\xcf\x11\xe0" + bytes(100), "old Excel"),
        (lambda: b"%PDF-1.7\n", "neither"),
        (lambda: b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "neither"),
        (lambda: zipped("word/document.xml", "<a/>"), "neither"),
        (lambda: zipped("xl/workbook.xml", "<a"), "damaged"),
        (lambda: as_workbook([[1]])[:-40], "damaged"),
        (lambda: zipped("xl/big.xml", bytes(65 * 2**20)), "64 MB once unpacked"),
        (lambda: b"a" * (MAX_BYTES + 1), "16 MB"),
        (lambda: b"a,1\n" * 100_001, "100000 rows"),
        (lambda: b'a,1\n"b,2\nc,3\n', "Row 2: a quotation mark"),
    ],
)
def test_refusals_name_their_cause(make, cause):
    assert cause in refusal(make())


def test_damage_never_raises_anything_else():
    chance, refused = random.Random(1), 0
    for original in (as_workbook(TABLE), '"a";1\n"b";2\n'.encode("utf-16")):
        for _attempt in range(60):
            content = bytearray(original)
            content[chance.randrange(len(content))] = chance.randrange(256)
            try:
                cells(bytes(content))
            except InputError:
                refused += 1
    assert refused


def test_headings_and_numbers():
    assert heading(" Densità [kN/m³] ") == "densitaknm3"
    found = [plain_number(cell) for cell in ("0,25", "2.5E-1", 0.25, "", "nan", "1_0", "1.2.3")]
    assert found == [0.25, 0.25, 0.25, None, None, None, None]


def test_openpyxl_is_loaded_only_for_a_workbook():
    script = "import sys, carichi.cli, carichi_web.page; sys.exit('openpyxl' in sys.modules)"
    assert subprocess.call([sys.executable, "-c", script]) == 0
