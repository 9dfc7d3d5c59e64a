import json

import pytest
from tests.support.grids import as_csv, position

from carichi.cli import main


def run(capsys, line, *more):
    status = main(["seismic", *line.split(), *more, "--lang", "en"])
    return status, *capsys.readouterr()


def test_typed_hazard(capsys):
    line = "--ag 0,261 --f0 2.364 --tc-star 0.347 --soil b --q 2 --period 1 --json"
    status, out, _err = run(capsys, line)
    values = json.loads(out)["values"]
    assert status == 0
    assert {"TR", "ag", "F0", "Tc_star", "Ss", "Cc", "ST", "TB", "TC", "TD"} <= values.keys()
    assert values["Sd"]["value"] == pytest.approx(0.3356 / 2, abs=1e-4)
    assert (values["Se"]["unit"], values["ag"]["status"]) == ("g", "user")


def test_a_grid_saved_by_italian_excel(capsys, tmp_path):
    (grid := tmp_path / "grid.csv").write_text(as_csv(separator=";", decimal=","))
    line = "--lat {} --lon {} --datum ed50 --return-period 475".format(*position(3, 3))
    status, out, _err = run(capsys, line, "--grid", str(grid))
    assert status == 0
    assert "Node 20669 of the grid" in out
    assert "= 0.242 g" in out


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("--comune Roma", "load the hazard grid, or enter them. (--grid)"),
        ("--comune Roma --grid nowhere.csv", "nowhere.csv: The file could not be read. (--grid)"),
        ("--lat 48.85 --lon 2.35", "outside Italy"),
        ("--comune Ustica --return-period 3000", "(--return-period)"),
        ("--comune Ustica --period 5", "(--period)"),
        ("--comune Ustica --category I", "(--category)"),
        ("--edition dm1996 --category I --use-class IV", "Give only the seismic category"),
        ("--edition dm1978 --category I --topography T4", "Give only the seismic category"),
        ("", "The site is needed"),
    ],
)
def test_bad_input_exits_with_one_line(capsys, line, cause):
    status, out, err = run(capsys, line)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err


def keys_of(capsys, line, keys):
    assert main([*line.split(), "--json"]) == 0
    values = json.loads(capsys.readouterr().out)["values"]
    return [values[key]["value"] for key in keys.split()]


def test_behaviour(capsys):
    line = "behaviour --system concrete-frame --ductility B --irregular-plan --irregular-height"
    assert keys_of(capsys, line, "q0 KR q") == pytest.approx([3.45, 0.8, 2.76])


def test_nonstructural(capsys):
    line = "nonstructural --ag 0.23 --f0 2.445 --tc-star 0.361 --soil C --z 7,5 --height 9"
    found = keys_of(capsys, f"{line} --t1 0.39 --qa 2 --weight 2.5", "Sa Fa")
    assert found == pytest.approx([2.873, 3.591], abs=1e-3)
