import json
import shutil

import docx
import openpyxl
import pypdf
import pytest

import carichi
from carichi.cli import main
from carichi_web.shell.examples import example, example_file


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LC_ALL", "C")
    shutil.copy(example_file("school"), "job.json")
    return tmp_path


def test_the_ending_chooses_the_format(folder):
    for name in ("r.pdf", "r.html", "r.DOCX", "r.xlsx", "r.json"):
        assert main(["report", "job.json", "-o", name]) == 0
    assert "Analisi dei carichi" in pypdf.PdfReader("r.pdf").pages[0].extract_text()
    assert '<html lang="it">' in (folder / "r.html").read_text("utf-8")
    assert docx.Document("r.DOCX").core_properties.title == "Analisi dei carichi"
    assert "Neve" in openpyxl.load_workbook("r.xlsx").sheetnames
    ground = json.loads((folder / "r.json").read_bytes())["values"]["snow.qsk"]
    assert ground["value"] == pytest.approx(0.85 * (1 + (714 / 481) ** 2))
    assert (ground["unit"], ground["clause"], ground["status"]) == ("kN/m²", "3.4.2", "code")


def test_flags_take_the_place_of_the_choices_in_the_project(folder):
    flags = ["--edition", "dm1996", "--lang", "en", "--depth", "full", "--unit", "daN"]
    assert main(["report", "job.json", "-o", "r.html", *flags]) == 0
    html = (folder / "r.html").read_text("utf-8")
    assert all(words in html for words in ("D.M. 16/01/1996", "Appendix", "daN/m²"))


def test_what_is_missing_is_told(folder, capsys):
    (folder / "empty.json").write_text('{"format": "carichi-project", "version": 1}')
    assert main(["report", "empty.json", "-o", "r.html", "--lang", "en"]) == 0
    assert "  Snow: The site is needed: name a comune.\n" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("job.json", "Missing: -o"),
        ("job.json -o r.odt", "one of .pdf, .html"),
        ("job.json -o job.json", "would overwrite the project"),
        ("none.json -o r.html", "“none.json” cannot be opened"),
        (". -o r.html", "“.” cannot be opened"),
        ("job.json -o none/r.html", "r.html” cannot be opened"),
        ("job.json -o r.html --depth deep", "not one of full, summary"),
        ("future.json -o r.html", "“ntc2099” is not available"),
    ],
)
def test_bad_input_is_one_line_and_writes_nothing(arguments, cause, folder, capsys):
    future = {"format": "carichi-project", "version": 1, "edition": "ntc2099"}
    (folder / "future.json").write_text(json.dumps(future))
    before = {path: path.read_bytes() for path in folder.iterdir()}
    assert main(["report", *arguments.split()]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert cause in line
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_the_function_takes_a_project_or_its_path(folder):
    carichi.write_report("job.json", "a.docx")
    carichi.write_report(example("school"), folder / "b.docx")
    assert (folder / "a.docx").read_bytes() == (folder / "b.docx").read_bytes()
