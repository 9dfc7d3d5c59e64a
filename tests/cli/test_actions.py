import json
import os
import re
import shlex
import subprocess
import sys

import pytest
from tests.support.paths import ROOT

from carichi.cli import main
from carichi.cli.commands import COMMANDS

REFERENCE = (ROOT / "docs" / "commands.md").read_text("utf-8")
EXAMPLES = [
    example
    for block in re.findall(r"```console\n(.*?)```", REFERENCE, re.DOTALL)
    for example in block.split("$ carichi ")[1:]
]
CORTINA = '--comune "Cortina d\'Ampezzo"'


@pytest.fixture
def run(capsys, monkeypatch):
    monkeypatch.setenv("LC_ALL", "C")

    def run(line):
        return main(shlex.split(line)), *capsys.readouterr()

    return run


@pytest.fixture
def document(run):
    def document(line):
        code, out, err = run(f"{line} --json")
        assert (code, err) == (0, "")
        return json.loads(out)

    return document


@pytest.mark.parametrize(
    ("command", "units"),
    [
        (
            "site",
            dict.fromkeys(("comune", "province", "snow_zone", "wind_zone", "thermal_zone"), "")
            | {"altitude": "m", "coast_km": "km"},
        ),
        ("snow", {"qsk": "kN/m²", "mu1": "", "qs": "kN/m²"}),
        (
            "wind",
            {"vb": "m/s", "vr": "m/s", "qr": "kN/m²", "exposure": "", "ce": "", "qp": "kN/m²"},
        ),
        ("temperature", {"t_min": "°C", "t_max": "°C"}),
    ],
)
def test_the_json_contract(document, command, units):
    found = document(f"{command} {CORTINA} --edition ntc2018")
    assert found.keys() == {"edition", "values", "warnings"}
    assert (found["edition"], found["warnings"]) == ("ntc2018", [])
    assert {key: found["values"][key]["unit"] for key in units} == units
    assert all(found["values"][key]["clause"] for key in units)
    for entry in found["values"].values():
        assert entry.keys() == {"value", "unit", "clause", "status"}
        assert entry["status"] in ("code", "derived", "unconfirmed", "user")
        assert isinstance(entry["value"], str | int | float)


def test_json_is_unrounded(document):
    assert document("snow --zone I-A --altitude 578")["values"]["qsk"] == {
        "value": pytest.approx(1.39 * (1 + 578**2 / 728**2), rel=1e-14),
        "unit": "kN/m²",
        "clause": "3.4.2",
        "status": "code",
    }


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        (f"site {CORTINA}", {"altitude": 1211, "snow_zone": "I-A", "wind_zone": "1"}),
        ("site --lat 45,4642 --lon 9,19 --altitude 130", {"comune": "Milano", "altitude": 130}),
        ("site --comune 'Castro (LE)'", {"province": "Lecce", "thermal_zone": "III"}),
        ("snow --zone II --altitude -2,5", {"altitude": -2.5, "pitch": 0, "qs": 0.8}),
        ("snow --zone II --altitude 0 --pitch 37,5", {"mu1": 0.6}),
        ("snow --zone II --altitude 0 --pitch 37.500", {"mu1": 0.6}),
        ("snow --zone II --altitude 0 --pitch 70 --parapet", {"mu1": 0.8}),
        ("snow --zone II --altitude 0 --pitch 20 --pitch-2 45", {"qs": 0.8, "qs_2": 0.4}),
        ("snow --zone II --altitude 0 --return-period 10", {"qsk": 1, "qsn": 0.698, "qs": 0.558}),
        ("snow --zone II --altitude 0 --exposure windswept --ct 1.2", {"qs": 0.864}),
        ("wind --zone 3 --altitude 1000", {"vb": 36.99}),
        ("wind --zone 1 --altitude 120 --height 60 --exposure II", {"ce": 3.606, "qp": 1.409}),
        ("wind --zone 1 --altitude 0 --height 60 --exposure II --cp -0,5", {"p": -0.704}),
        ("wind --zone 6 --altitude 0 --roughness D --coast-km 5", {"exposure": "I", "ce": 2.776}),
        ("wind --zone 9 --altitude 0 --height 30 --return-period 10", {"vr": 27.997, "ce": 3.472}),
        ("temperature --zone I --altitude 300", {"t_min": -16.2, "t_max": 40.2}),
        ("temperature --comune Roma --structure steel --protected", {"delta_tu": 15}),
    ],
)
def test_flags_reach_the_calculation(document, line, expected):
    found = document(line)["values"]
    assert {key: found[key]["value"] for key in expected} == pytest.approx(expected, abs=5e-4)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("snow --zone I-A --altitude 1800", "Above 1500 m"),
        ("snow --comune Vendrogno", "is now part of Bellano"),
        ("snow --lat 46.52 --lon 12.01", "not of this point"),
        ("wind --zone 3 --altitude 0 --roughness C --coast-km 11", "other readings give II"),
        ("wind --comune Milano --height 100", "dynamic coefficient"),
        ("temperature --lat 44.076 --lon 12.584 --altitude 0", "off the mapped shore"),
        ("temperature --comune Roma --structure composite", "concrete and steel only"),
    ],
)
def test_warnings_reach_text_and_json_and_only_they_are_translated(run, document, line, words):
    english, italian = document(line), document(f"{line} --lang it")
    assert any(words in warning for warning in english["warnings"])
    assert all(f"Warning: {warning}" in run(line)[1] for warning in english["warnings"])
    assert english["values"] == italian["values"]
    assert len(english["warnings"]) == len(italian["warnings"])
    assert not set(english["warnings"]) & set(italian["warnings"])


@pytest.mark.parametrize(
    ("language", "paragraph"),
    [
        (
            "en",
            "Snow load on the ground  [§ 3.4.2]\n"
            "    qsk = 1.39 · (1 + (as/728)²) = 1.39 · (1 + (1211/728)²) = 5.24 kN/m²\n",
        ),
        (
            "it",
            "Carico della neve al suolo  [§ 3.4.2]\n"
            "    qsk = 1,39 · (1 + (as/728)²) = 1,39 · (1 + (1211/728)²) = 5,24 kN/m²\n",
        ),
    ],
)
def test_the_text_gives_clause_formula_and_substitution(run, language, paragraph):
    code, out, err = run(f"snow {CORTINA} --lang {language}")
    assert (code, err) == (0, "")
    assert paragraph in out
    assert "I-Alpina" in out


@pytest.mark.parametrize("command", ["snow --pitch 35 --pitch-2 50", "wind", "temperature"])
def test_every_heading_has_its_italian(run, command):
    def labels(language):
        lines = run(f"{command} --comune Enna --lang {language}")[1].splitlines()
        return {line.partition("  [")[0] for line in lines if line[:1].strip()}

    assert len(labels("en")) > 10
    assert not labels("en") & labels("it")


def test_the_language_follows_the_locale_unless_asked(run, monkeypatch):
    monkeypatch.setenv("LC_ALL", "it_IT.UTF-8")
    assert "Altitudine" in run("site --comune Roma")[1]
    assert "Altitude " in run("site --comune Roma --lang=en")[1]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("", "Missing"),
        ("rain", "rain"),
        ("site", "site is needed"),
        ("site --comune", "needs a value"),
        ("site --comune Milno", "Did you mean Milano"),
        ("site --comune Castro", "add the province"),
        ("site --comune 'No\nwhere at all'", "No comune"),
        ("site --lat 45", "(--lon)"),
        ("site --lat 9.19 --lon 45.46", "swapped"),
        ("site --comune Roma --edition dm1900", "dm1900"),
        ("site --comune Roma --height 3", "--height"),
        ("snow --zone II", "(--altitude)"),
        ("snow --zone IV --altitude 0", "I-A, I-M, II, III"),
        ("snow --zone II --altitude 1.250", "1.25 or 1250"),
        ("snow --zone II --altitude nan", "not a number"),
        ("snow --comune Roma --pitch 120", "from 0 to 90"),
        ("snow --comune Roma --ct 0", "(--ct)"),
        ("snow --comune Roma --return-period 2", "(--return-period)"),
        ("wind --comune Roma --height 500", "ends at 200 m"),
        ("wind --comune Roma --height -1", "(--height)"),
        ("wind --comune Roma --height inf", "not a number"),
        ("wind --comune Roma --roughness E", "A, B, C, D"),
        ("wind --comune Roma --roughness B --exposure II", "not both"),
        ("wind --zone 3 --altitude 0 --height 10 --roughness B", "(--coast-km)"),
        ("temperature --zone I --altitude 9000 --json", "(--altitude)"),
    ],
)
def test_bad_input_exits_2_with_one_line_in_either_language(run, line, words):
    english, italian = run(f"--lang en {line}"), run(f"--lang it {line}")
    for code, out, err in (english, italian):
        assert (code, out) == (2, "")
        assert re.fullmatch(r"carichi: [^\n]+\n", err)
    assert words in english[2]
    assert english[2] != italian[2]


def test_a_real_process_writes_utf_8_whatever_the_console_and_returns_its_code():
    def process(*arguments):
        return subprocess.run(
            [sys.executable, "-m", "carichi", "snow", "--zone", "II", *arguments],
            capture_output=True,
            env=os.environ | {"PYTHONIOENCODING": "cp1252", "LC_ALL": "C"},
            encoding="utf-8",
        )

    done = process("--altitude", "0")
    assert (done.returncode, done.stderr) == (0, "")
    assert "μ1 = 0.80" in done.stdout
    assert process().returncode == 2


@pytest.mark.parametrize("line", ["wind --zone 3 --altitude 0 --coast-km 50 --json", "--help"])
def test_a_reader_that_stops_early_draws_no_complaint(line):
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing, "wb") as pipe:
        command = [sys.executable, "-m", "carichi", *line.split()]
        done = subprocess.run(command, stdout=pipe, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.splitlines()[0])
def test_the_examples_of_the_reference_hold(run, example):
    line, _, shown = example.partition("\n")
    code, out, err = run(line)
    assert code == (2 if shown.startswith("carichi:") else 0)
    pattern = "(?:.*\n)*?".join(map(re.escape, re.split(r"(?m)^ *\.\.\.\n", shown)))
    assert re.fullmatch(pattern, out + err), out + err


@pytest.mark.parametrize(
    "name", ["site", "snow", "wind", "cpe", "temperature", "seismic", "imposed", "combine"]
)
def test_the_reference_has_an_example_and_every_flag_of_each_command(name):
    assert any(example.startswith(name) for example in EXAMPLES)
    (command,) = (command for command in COMMANDS if command.name == name)
    flags = {flag.name for flag in command.flags if flag.name.startswith("--")}
    assert flags <= set(re.findall(r"`(--[\w-]+)", REFERENCE))
