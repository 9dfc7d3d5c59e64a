import datetime
import io
import random
import struct
import subprocess
import sys
import zipfile

import pytest
import xlwt
from tests.support.grids import as_workbook, as_xls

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


@pytest.mark.parametrize("saved", [as_workbook, as_xls])
def test_a_workbook_gives_numbers_and_trimmed_text_from_every_tab(saved):
    content = saved([[], [None, " Tufo ", 17, None]], [["Sabbia", 16.5]])
    assert cells(content) == [("", "Tufo", 17.0), ("Sabbia", 16.5)]


@pytest.mark.parametrize("saved", [as_workbook, as_xls])
def test_a_csv_that_excel_left_in_one_column_is_split(saved):
    assert cells(saved([["a,1.5"], ["b,2"]])) == [("a", "1.5"), ("b", "2")]


def test_in_an_old_workbook_only_visible_numbers_are_numbers(capsys):
    book = xlwt.Workbook()
    tab, hidden = book.add_sheet("Pesi"), book.add_sheet("Vecchi")
    hidden.write(0, 0, 99)
    hidden.visibility = 1
    tab.write(2, 0, "Caffè")
    tab.write(2, 1, datetime.date(2024, 5, 2), xlwt.easyxf(num_format_str="D-MMM"))
    tab.write(2, 2, True)
    tab.row(2).set_cell_error(3, "#DIV/0!")
    book.save(file := io.BytesIO())
    (tab,) = read_tabs(file.getvalue() + b"padding")
    (row,) = tab.rows
    assert (tab.name, row.number) == ("Pesi", 3)
    assert row.cells == ("Caffè", "2024-05-02 00:00:00", "True", "#DIV/0!")
    assert capsys.readouterr().out == ""


def old_office(stream):
    """The container of a workbook, with another name for what it holds."""
    content = as_xls(TABLE)
    start, name = content.index("Workbook".encode("utf-16-le")), stream.encode("utf-16-le")
    entry = name.ljust(64, b"\0") + struct.pack("<H", len(name) + 2)
    return content[:start] + entry + content[start + len(entry) :]


def with_password():
    code_page, file_pass = b"\x42\x00\x02\x00", b"\x2f\x00\x02\x00"
    return as_xls(TABLE).replace(code_page, file_pass, 1)


def with_a_loop():
    """A stream of 64 bytes, whose only short sector is followed by itself."""
    content = bytearray(as_xls(TABLE))
    root = content.index("Root Entry".encode("utf-16-le"))
    struct.pack_into("<ii", content, 60, len(content) // 512 - 1, 1)
    table = 512 * (1 + struct.unpack_from("<i", content, 76)[0])
    struct.pack_into("<i", content, table + 4 * (len(content) // 512 - 1), -2)
    struct.pack_into("<ii", content, root + 116, 0, 4096)
    struct.pack_into("<ii", content, root + 128 + 116, 0, 64)
    return bytes(content) + bytes(512)


def zipped(name, content):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return file.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b" \n", "empty"),
        (lambda: b"\xd0\xcf\x11\xe0" + bytes(100), "damaged"),
        (lambda: as_xls(TABLE)[:-700], "damaged"),
        (with_a_loop, "damaged"),
        (with_password, "has a password"),
        (lambda: old_office("EncryptedPackage"), "has a password"),
        (lambda: old_office("WordDocument"), "neither"),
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
    for original in (as_workbook(TABLE), as_xls(TABLE), '"a";1\n"b";2\n'.encode("utf-16")):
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


def test_their_libraries_are_loaded_only_for_workbooks():
    loaded = "len({'openpyxl', 'xlrd'} & {*sys.modules})"
    script = f"import sys, carichi.cli, carichi_web.page; sys.exit({loaded})"
    assert subprocess.call([sys.executable, "-c", script]) == 0
