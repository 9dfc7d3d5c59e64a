import json
from pathlib import Path

import pytest
from tests.support.exports import drawing, mgt_blocks, s2k_tables, tabs, texts

import carichi
from carichi.cli import main
from carichi.project.file import dump_project
from carichi.project.model import Project
from carichi_web.shell.examples import example, example_file


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    for stem in ("l-house", "school"):
        (tmp_path / f"{stem}.json").write_bytes(example_file(stem).read_bytes())
    (tmp_path / "empty.json").write_text(dump_project(Project()))
    monkeypatch.chdir(tmp_path)
    return tmp_path


def export(words):
    return main(["export", *words.split()])


@pytest.mark.parametrize("stem", ["l-house", "school"])
def test_every_format(stem, capsys):
    names = {
        "sap2000": "a.s2k",
        "midas": "a.mgt",
        "saf": "a.xlsx",
        "xlsx": "b.xlsx",
        "dxf": "a.dxf",
    }
    for to, name in names.items():
        assert export(f"{stem}.json --to {to} -o {name} --lang it") == 0
        told = capsys.readouterr().out
        assert all(
            each in told for each in (name, "Controlla che", "mai stati provati", "Non è nel")
        )
    assert (
        s2k_tables(Path("a.s2k").read_bytes())["COMBINATION DEFINITIONS"][0]["ScaleFactor"] == 1.3
    )
    assert "*LOADCOMB" in mgt_blocks(Path("a.mgt").read_bytes())
    assert "*SFUNCTION" in mgt_blocks(Path("a-spectra.mgt").read_bytes())
    assert "StructuralLoadCombination" in tabs(Path("a.xlsx").read_bytes())
    assert {"Combinazioni", "Travi", "Forze di piano"} <= tabs(Path("b.xlsx").read_bytes()).keys()
    assert "Pianta dei carichi in fondazione" in texts(drawing(Path("a.dxf").read_bytes()))


def test_options_and_json(capsys):
    words = (
        "l-house.json --to sap2000 -o a.s2k --decimal comma --earthquake static --json --lang en"
    )
    assert export(words) == 0
    told = json.loads(capsys.readouterr().out)
    assert told.keys() == {"files", "steps", "notes", "left_out", "warnings"}
    assert told["files"] == ["a.s2k"]
    assert told["steps"][2] == "Check that in SLU_A1_QA_S1 the factor of G1 is 1.3."
    assert "CaseName=MX   ScaleFactor=-0,3" in Path("a.s2k").read_text()


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("empty.json --to saf -o a.xlsx", "incomplete. The building needs at least one storey"),
        ("l-house.json --to straus -o a.txt", "is not one of sap2000, midas, saf, xlsx, dxf"),
        ("l-house.json --to sap2000 -o a.s2k --decimal dot", "is not one of point, comma"),
        ("l-house.json -o a.s2k", "Missing: --to"),
        ("l-house.json --to dxf -o l-house.json", "would overwrite the project"),
        ("l-house.json --to midas -o nowhere/a.mgt", "cannot be opened"),
        ("lost.json --to dxf -o a.dxf", "cannot be opened"),
    ],
)
def test_bad_input_is_one_line_and_writes_nothing(words, cause, folder, capsys):
    before = {each: each.read_bytes() for each in folder.iterdir()}
    assert export(f"{words} --lang en") == 2
    out, err = capsys.readouterr()
    assert (out, err.count("\n")) == ("", 1)
    assert cause in err
    assert {each: each.read_bytes() for each in folder.iterdir()} == before


def test_the_function_takes_a_project_or_its_path():
    first = carichi.export_loads(example("school"), "a.mgt", to="midas")
    second = carichi.export_loads("school.json", "b.mgt", to="midas")
    assert first.files == (Path("a.mgt"), Path("a-spectra.mgt"))
    assert [x.read_bytes() for x in first.files] == [x.read_bytes() for x in second.files]
