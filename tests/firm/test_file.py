"""The firm file, and the command that takes it."""

import json
import random
from pathlib import Path

import pytest
from tests.support.logos import png
from tests.support.paths import ROOT

from carichi.cli import main
from carichi.errors import InputError
from carichi.firm.file import dump_firm, firm_in, load_firm
from carichi.firm.model import Defaults, Firm, new_project
from carichi.i18n import Language
from carichi.project.model import Project
from carichi.project.report import Letterhead

SAMPLE = ROOT / "examples" / "firm.toml"
TEXT = SAMPLE.read_text("utf-8")
FROZEN = Path(__file__).parent / "samples" / "v1.carichi-firm.json"
PNG = png(8, 2)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_the_sample_as_editors_save_it(encoding, line_end):
    firm = load_firm(TEXT.replace("\n", line_end).encode(encoding))
    assert firm.letterhead.address.endswith("Città")
    assert [each.weight for each in firm.materials] == [11.5, 0.23, 0.09]
    assert load_firm(dump_firm(firm)) == firm


def test_the_first_version_opens_whole():
    def within(old, new):
        if isinstance(old, dict):
            return all(within(old[key], new[key]) for key in old)
        if isinstance(old, list):
            return all(within(*pair) for pair in zip(old, new, strict=True))
        return old == new

    assert within(json.loads(FROZEN.read_bytes()), json.loads(dump_firm(firm_in(FROZEN))))


def test_the_logo_is_beside_the_file(tmp_path):
    (tmp_path / "art").mkdir()
    (tmp_path / "art" / "logo.png").write_bytes(PNG)
    (path := tmp_path / "firm.toml").write_text("letterhead.logo = 'art\\logo.png'")
    assert firm_in(path).letterhead.logo.image().content == PNG
    (tmp_path / "art" / "logo.png").write_bytes(PNG + bytes(100_000))
    with pytest.raises(InputError, match=r"letterhead\.logo.*100 kB"):
        firm_in(path)


def test_a_new_project_takes_the_user_before_the_site():
    own = Firm(Letterhead(address="Sede 2"), Defaults(edition="dm1996", nominal_life=100.0))
    project = new_project(firm_in(SAMPLE), own)
    assert (project.edition, project.building.nominal_life) == ("dm1996", 100)
    assert (project.report.author, project.report.unit) == ("Ufficio strutture", "daN")
    assert project.report.letterhead == Letterhead(
        "Studio di esempio", "Sede 2", "studio@example.com"
    )
    assert not project.stacks
    assert new_project(Firm(), Firm()) == Project()


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("contacts =", "phone =", "letterhead: the key “phone” is unknown"),
        ('# logo = "logo', 'logo = "logo', "letterhead.logo: “logo.png” could not be read"),
        ('"ntc2018"\n', '"ntc2020"\n', "defaults.edition: one of ntc2018"),
        ('unit = "daN"', 'unit = "kg"', "defaults.unit: one of kN, daN"),
        ('unit = "daN"', "nominal_life = 2", "defaults.nominal_life"),
        ('unit = "daN"', 'omitted = ["neve"]', "defaults.omitted[0]: a chapter"),
        ("11.5", "11,5", "is not valid TOML: weight = 11,5"),
        ("11.5", "1150", "materials[0].weight: Unit weight: 1150 is out of range"),
        ("11.5", "nan", "materials[0].weight: a number"),
        ("11.5", "2020-01-01", "materials[0].weight: a number"),
        ('measure = "volume"', "", "materials[0].measure: this key is required"),
        ('id = "gres"', 'id = "massetto"', "materials[1].id"),
        ('name = "Massetto alleggerito"', "", "materials[0].name"),
        ('material = "gres"', 'material = "gress"', "stacks[1].layers[0].material: no material"),
        ('material = "gres"', 'material = "massetto"', "stacks[1].layers[0].kind"),
        (", thickness = 8", "", "stacks[1].layers[1].thickness"),
        ("reinforced-concrete", "light-concrete", "stacks[1].layers[2].unit_weight"),
        ('wall = "tramezzo"', 'wall = "muro"', "stacks[1].partition_wall: no wall"),
        ('use = "office"', 'kind = "roof"', "stacks[1].kind: only a floor"),
        ('use = "office"', "qk = -2", "stacks[1]: "),
        ("[letterhead]", "version = 2\n[letterhead]", "newer Carichi"),
        ("[letterhead]", "a = " + "[" * 5000, "16 levels"),
        ("[letterhead]", "a" + ".a" * 5000 + " = 1", "16 levels"),
        ("[letterhead]", "[[materials]]\nmeasure = 'area'\n" * 498 + "[letterhead]", "500 items"),
        (TEXT, "", "empty"),
        (TEXT, "#" * (4 * 2**20 + 1), "4 MB"),
        (TEXT, '{"format": "carichi-project", "version": 1}', "not a firm file"),
        (TEXT, '{"format": "carichi-firm", "materials": [{"id": "a", "name": "A"}]}', "weight"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_file_exits_2_with_its_key_and_cause(old, new, said, tmp_path, capsys):
    assert old in TEXT
    (path := tmp_path / "firm.toml").write_text(TEXT.replace(old, new), "utf-8")
    assert main(["build", "--out", str(tmp_path / "site"), "--firm", str(path), "--lang=en"]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert said in line
    assert not (tmp_path / "site").exists()


def test_serve_takes_the_file_too(tmp_path, capsys):
    assert main(["serve", "--firm", str(tmp_path / "none.toml"), "--lang=en"]) == 2
    assert "none.toml: The file could not be read" in capsys.readouterr().err


def outcome(content):
    try:
        return load_firm(content)
    except InputError as error:
        return error.message.render(Language.IT)


def test_no_file_breaks_the_reader():
    rng = random.Random(7)
    values = ["1", "-1", "1e400", "9" * 400, "true", "[]", "[1]", "{}", '""', '"{x}"', "12:00:00"]
    values += ['"wall"', '"roof"', '"tramezzo"', '"ribs"', '"1.800"', "[[]]", "[{}]", "inf"]
    keys = ["letterhead", "materials", "stacks", "layers", "id", "kind", "logo", "version", "qk"]
    keys += ["format", "pitch", "answers", "partitions", "partition_wall", "notes", "psi0"]
    opened = 0
    for _round in range(600):
        lines = TEXT.splitlines()
        at = rng.randrange(len(lines))
        key = rng.choice([lines[at].partition("=")[0], rng.choice(keys)])
        lines[at : at + rng.randint(0, 1)] = [f"{key} = {rng.choice(values)}"]
        content = bytearray(rng.choice(["\n".join(lines).encode()] * 3 + [FROZEN.read_bytes()]))
        for _change in range(rng.choice([0, 0, 1, 3])):
            content[rng.randrange(len(content))] = rng.randrange(256)
        if isinstance(firm := outcome(bytes(content)), Firm):
            opened += 1
            assert load_firm(dump_firm(firm)) == firm
    assert 20 < opened < 500
