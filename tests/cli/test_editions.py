import json
import shlex

import pytest
from tests.support.samples import KGF

from carichi.cli import main

OLDER = ("ntc2008", "dm1996", "dm1978")


@pytest.fixture
def run(capsys):
    def run(edition, line):
        return main(
            [*shlex.split(line), "--edition", edition, "--lang", "en"]
        ), *capsys.readouterr()

    return run


@pytest.mark.parametrize(
    ("edition", "line", "key", "value"),
    [
        ("ntc2008", "site --comune Rieti", "snow_zone", "III"),
        ("dm1996", "site --comune Rieti", "snow_zone", "II"),
        ("dm1978", "site --comune Rieti --assume wind_region=C", "wind_zone", "2"),
        ("ntc2008", "snow --comune Milano", "qs", 1.2),
        ("dm1996", "snow --zone I --altitude 500", "qsk", 2.5),
        ("dm1996", "snow --comune Milano --qsk 2 --assume mu1=1", "qs", 2),
        ("dm1978", "snow --zone I --altitude 800 --pitch 30", "qs", 123.75 * KGF),
        ("dm1978", "snow --comune Trento --assume snow_zone=II", "qsk", 60 * KGF),
        ("ntc2008", "wind --zone 3 --altitude 1000 --assume ka=0.01", "vb", 32),
        ("dm1996", "wind --zone 7 --altitude 0", "qr", 0.525625),
        ("dm1978", "wind --comune Milano --region a --height 60", "qp", 84 * KGF),
        ("dm1978", "wind --comune Milano --assume wind_zone=2 --height 8", "qp", 60 * KGF),
        *((key, "cpe --width 20 --depth 10 --height 8", "leeward", -0.4) for key in OLDER),
        ("ntc2008", "temperature --zone I --altitude 300", "t_max", 45),
        ("dm1996", "temperature --structure steel", "delta_tu", 25),
        ("dm1978", "temperature --comune Roma --protected", "delta_tu", 10),
        ("ntc2008", "imposed c1", "Qk", 2),
        ("dm1996", "imposed 3", "Qk", 3),
        ("dm1978", "imposed 3", "qk", 500 * KGF),
        ("ntc2008", "combine --g1 3 --g2 2 --q A=2 --q wind=-1", "uls_max", 9.9),
        ("dm1996", "combine --g1 3 --g2 2 --q 7=0.5 --q snow=1", "uls_max", 8.5),
        ("dm1978", "combine --g1 3 --g2 2 --q 1=2 --assume gamma_g2=1,5", "uls_max", 10.05),
        ("ntc2008", "seismic --comune Cagliari --return-period 475", "ag", 0.05),
        ("dm1996", "seismic --category II", "K", 0.07),
        ("dm1978", "seismic --category I", "K", 0.1),
    ],
)
def test_every_command_answers_in_kn(run, edition, line, key, value):
    status, out, err = run(edition, f"{line} --json")
    assert (status, err) == (0, "")
    document = json.loads(out)
    assert document["edition"] == edition
    assert document["values"][key]["value"] == pytest.approx(value, abs=1e-6)
    assert not any("kgf" in each["unit"] for each in document["values"].values())


@pytest.mark.parametrize(("edition", "shows"), [("dm1978", True), ("dm1996", False)])
def test_the_text_of_1978_has_kgf_beside(run, edition, shows):
    out = run(edition, "imposed 1")[1]
    assert "kN/m²" in out
    assert ("200 kgf/m²" in out) == shows


@pytest.mark.parametrize(
    ("edition", "command", "options"),
    [
        ("ntc2008", "snow --comune Roma", "return-period=10"),
        ("dm1996", "snow --comune Roma", "exposure=sheltered ct=1.2"),
        ("dm1978", "snow --comune Roma", "exposure=normal ct=1 return-period=50"),
        ("dm1978", "wind --comune Roma --zone 2", "roughness=B exposure=II return-period=10"),
        ("dm1978", "wind --comune Roma --zone 2", "ct=1 cd=1 finish=smooth vb=30"),
        ("dm1996", "temperature", "shade=dark facing=north-east"),
        ("ntc2008", "imposed A", "area=20 storeys=5 served=B1 psi0=0.5"),
        ("dm1996", "imposed 1", "area=20 storeys=5 served=2"),
        ("dm1978", "imposed 1", "area=20 storeys=5 served=2 psi0=0.5"),
        ("dm1996", "combine --q 1=2", "g2-defined psi0=0.5 accidental=1"),
        ("dm1978", "combine --q 1=2", "g2-defined psi0=0.5"),
    ],
)
def test_an_option_that_the_edition_would_not_use_is_refused(run, edition, command, options):
    assert run(edition, command)[0] == 0
    for option in options.split():
        status, out, err = run(edition, f"{command} --{option}")
        assert (status, out, err.count("\n")) == (2, "", 1), option
        assert f"(--{option.partition('=')[0]})" in err


@pytest.mark.parametrize(
    ("edition", "line", "words"),
    [
        ("dm1982", "imposed 1", "not available"),
        ("dm1996", "snow --zone I-A --altitude 0", "I, II, III"),
        ("dm1978", "wind --zone 5 --altitude 0", "1, 2, 3, 4"),
        ("dm1996", "imposed A", "not one of"),
        ("ntc2008", "imposed C4", "not one of"),
        ("dm1996", "wind --comune Roma --region A", "not an assumption"),
        ("dm1978", "wind --comune Roma", "--assume wind_region="),
        ("dm1978", "wind --comune Roma --region F", "A, B, C, D, E"),
        ("dm1978", "wind --comune Roma --zone 2 --assume total_height=5", "cannot be lower"),
        ("dm1978", "combine --g2 1", "--assume gamma_g2="),
        ("dm1978", "combine --g2 1 --assume gamma_g2=", "a value is needed"),
        ("dm1978", "combine --g2 1 --assume gamma_g2=15", "out of range"),
        ("dm1978", "combine --g2 1 --assume gamma_g2=nan", "not a number"),
        ("dm1978", "combine --g1 1 --assume gamma_x=1", "not an assumption"),
        ("dm1996", "combine --g1 1 --assume gamma_g=1 --assume gamma_g=2", "twice"),
        ("dm1996", "snow --comune Roma --zone I --assume snow_zone=II", "twice"),
        ("dm1978", "wind --comune Roma --region A --assume wind_region=B", "twice"),
        ("dm1996", "temperature --structure timber", "--delta-tu"),
        ("dm1996", "temperature --zone I --altitude high", "not a number"),
    ],
)
def test_bad_input_gets_one_line(run, edition, line, words):
    status, out, err = run(edition, line)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert words in err
