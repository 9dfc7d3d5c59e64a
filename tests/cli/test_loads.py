import json

import pytest

from carichi.cli import main


@pytest.fixture
def run(capsys):
    def command(line):
        status = main([*line.split(), "--lang", "en"])
        return status, *capsys.readouterr()

    return command


@pytest.fixture
def values(run):
    def command(line, *keys):
        status, out, err = run(f"{line} --json")
        assert (status, err) == (0, "")
        return [json.loads(out)["values"][key]["value"] for key in keys]

    return command


@pytest.mark.parametrize("line", ["imposed C1", "combine --g1 3 --q A=2 --seismic 1"])
def test_the_shape_of_the_json(run, line):
    answer = json.loads(run(f"{line} --json")[1])
    assert (answer["edition"], answer["warnings"]) == ("ntc2018", [])
    assert answer["values"]
    for entry in answer["values"].values():
        assert entry.keys() >= {"value", "unit", "clause", "status"}
        assert entry["status"] in ("code", "derived", "unconfirmed", "user")


def test_imposed_gives_units_clause_and_status(run):
    found = json.loads(run("imposed H --json")[1])["values"]
    for key, value, unit in [("qk", 0.5, "kN/m²"), ("Qk", 1.2, "kN"), ("Hk", 1, "kN/m")]:
        assert found[key] == {
            "value": value,
            "unit": unit,
            "clause": "Tab. 3.1.II",
            "status": "code",
        }


@pytest.mark.parametrize(
    ("arguments", "row"),
    [
        ("c3", [5, 5, 3]),
        ("A --stairs", [4, 4, 2]),
        ("F", [2.5, 20, 1]),
        ("I --served b2", [3, 2, 1]),
    ],
)
def test_imposed(values, arguments, row):
    assert values(f"imposed {arguments}", "qk", "Qk", "Hk") == row


def test_a_reduction_is_not_rounded(values):
    assert values("imposed A --area 30", "alpha_A") == pytest.approx([5 / 6], abs=1e-12)


def test_combine(values):
    keys = ["uls_max", "uls_min", "characteristic_max", "frequent_max", "quasi_permanent_max"]
    found = values("combine --g1 3 --g2 2 --q A=2 --q wind=-1", *keys)
    assert found == pytest.approx([9.9, 3 + 1.6 - 1.5, 7, 6, 5.6])


@pytest.mark.parametrize(
    ("arguments", "key", "expected"),
    [
        ("--g1 0,3 --g2 0,2 --q wind=-1", "uls_min", -1.04),
        ("--g1 -2,5", "uls_min", -3.25),
        ("--g2 2 --g2-defined", "uls_max", 2.6),
        ("--q c3=5", "quasi_permanent_max", 3),
        ("--q snow-high=5", "quasi_permanent_max", 1),
        ("--q wind=2 --q wind=3", "uls_max", 4.5),
        ("--q A=4 --q temperature=2", "uls_max", 6 + 1.8),
        ("--g1 10 --prestress -4", "uls_max", 9),
        ("--g1 10 --seismic 4", "seismic_min", 6),
        ("--q A=3 --accidental 10", "accidental_max", 10.9),
        ("--q K=2 --psi0 1 --psi1 0.9 --psi2 0.8", "frequent_max", 1.8),
    ],
)
def test_the_options_of_combine(values, arguments, key, expected):
    assert values(f"combine {arguments}", key) == pytest.approx([expected])


@pytest.mark.parametrize(
    ("line", "words"), [("imposed E1", "only a minimum"), ("combine --q A=2 --q A=2", "separate")]
)
def test_warnings_reach_both_outputs(run, line, words):
    assert words in json.loads(run(f"{line} --json")[1])["warnings"][0]
    assert words in run(line)[1]


def test_the_text_shows_both_wheels_and_the_leading_action(run):
    assert "2 · 10" in run("imposed F")[1]
    assert "Leading action: Wind." in run("combine --g1 1 --q wind=2")[1]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("imposed", "Missing"),
        ("imposed Z", "“Z” is not one of"),
        ("imposed C", "C1, C2"),
        ("imposed E2", "case by case"),
        ("imposed K", "case by case"),
        ("imposed I", "--served"),
        ("imposed I --served F", "--served"),
        ("imposed A --served A", "--served"),
        ("imposed E1 --area 50", "may not be reduced"),
        ("imposed A --area nan", "not a number"),
        ("imposed A --area 50 --storeys 4", "cannot be combined"),
        ("imposed A --area 50 --psi0 0.5", "--psi0"),
        ("imposed A --edition ntc1900", "ntc1900"),
        ("combine --g1 heavy", "not a number"),
        ("combine --g1 inf", "not a number"),
        ("combine --g1 1e30", "out of range"),
        ("combine --q A", "a value is needed"),
        ("combine --q A=x", "not a number"),
        ("combine --q =2", "not one of"),
        ("combine --q rain=2", "“rain” is not one of"),
        ("combine --q G1=2", "“G1” is not one of"),
        ("combine --q K=2", "--psi0"),
        ("combine --q K=2 --psi0 2 --psi1 1 --psi2 1", "out of range"),
        ("combine --q A=2 --psi2 0.6", "--psi2"),
        pytest.param("combine" + " --q A=1" * 101, "At most 100", id="too many"),
    ],
)
def test_bad_input_exits_2_with_one_line(run, line, words):
    status, out, err = run(line)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert words in err
