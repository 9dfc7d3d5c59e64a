"""What a released version saved opens whole. The samples are never edited or written again."""

import json
import zipfile
from dataclasses import MISSING, fields, is_dataclass
from pathlib import Path

import pytest
from tests.support.reports import Files
from tests.web.driver import Driver

from carichi.project.file import VERSION, dump_project, load_project, unpack
from carichi.project.file.job import load_job

SAMPLES = Path(__file__).parent / "samples"
VERSIONS = range(1, VERSION + 1)
FILE = SAMPLES / "v1.carichi.json"


def leaves(data, path=()):
    if not isinstance(data, dict | list):
        yield path, data
        return
    for key, item in data.items() if isinstance(data, dict) else enumerate(data):
        yield from leaves(item, (*path, key))


def test_each_version_has_its_sample():
    assert all((SAMPLES / f"v{n}.carichi.json").exists() for n in VERSIONS)


@pytest.mark.parametrize("file", sorted(SAMPLES.glob("*.carichi.json")), ids=lambda x: x.name)
def test_no_version_loses_a_value(file):
    saved = dict(leaves(json.loads(file.read_bytes())))
    del saved["version",]
    reopened = dict(leaves(json.loads(dump_project(load_project(file.read_bytes())))))
    assert saved.items() <= reopened.items()


def keys(value):
    """Each key of each record, and whether it holds anything but its default."""
    for item in value if isinstance(value, tuple) else ():
        yield from keys(item)
    for each in fields(value) if is_dataclass(value) else ():
        held = getattr(value, each.name)
        usual = each.default if each.default_factory is MISSING else each.default_factory()
        yield each, f"{type(value).__name__}.{each.name}", held != usual
        yield from keys(held)


def test_every_key_has_a_value_in_some_sample():
    found = [*keys(tuple(load_job(x.read_bytes()).project for x in SAMPLES.glob("*.carichi.*")))]
    used = {key for key, _name, is_set in found if is_set}
    assert {name for key, name, _is_set in found if key not in used} == set()


@pytest.mark.parametrize("stem", [*(f"v{version}" for version in VERSIONS), "v2-rare"])
def test_each_link_holds_the_same_project_as_its_file(stem):
    packed = (SAMPLES / f"{stem}.link.txt").read_text().strip().removeprefix("#project=")
    assert unpack(packed) == load_project((SAMPLES / f"{stem}.carichi.json").read_bytes())


def test_version_1_keeps_its_meaning():
    driver = Driver(load_project(FILE.read_bytes()), "floors")
    # Its saved change of use is now a mark: a store as proposed, and what it was as built.
    assert [driver.value(key) for key in ("floor.G1", "floor.G2", "imposed.qk")] == [5, 2, 6]
    driver.go("comparison")
    driver.press("comparison.page.1")
    assert driver.value("compare.qk_S1_ntc2018") == 3
    driver.go("snow")
    assert driver.value("snow.qs") == pytest.approx(1.5 * 0.8 * 1.1)
    assert driver.value("snow.qs_2") == pytest.approx(1.5 * 0.4 * 1.1)
    driver.go("combinations")
    assert driver.value("combine.seismic_max") == pytest.approx(10 + 0.3 * 2 + 3)
    driver.go("wind")
    driver.press("sheets.wind.0.open")
    assert driver.value("sphere.diameter") == 10
    driver.edit("edition", "dm1978")
    assert driver.value("sphere.q20") == pytest.approx(80 * 0.00980665)


def test_version_2_keeps_its_meaning():
    """The carport, with μs raised to 1 and a parapet's drift applied along the front."""
    driver = Driver(load_project((SAMPLES / "v2.carichi.json").read_bytes()), "takedown")
    ground = 1.39 * (1 + (383 / 728) ** 2)
    assert driver.value("takedown.snow") == pytest.approx(0.8 * ground * (15 / 7 + 1), rel=1e-4)
    assert driver.value("takedown.snow_at0") == pytest.approx(0.8 * 2 * 1.5, rel=1e-4)


def test_a_plan_of_version_2_keeps_its_meaning():
    """An L of 16 × 12 m, with a mark of each kind in its bay D1. B2 is far from them."""
    driver = Driver(load_project((SAMPLES / "v2-plan.carichi.json").read_bytes()), "plan")
    driver.press("plan.tool.look")
    driver.press("plan.tap.B2")
    assert driver.value("takedown.G1_0") == pytest.approx(3 * (24 * 3.2 + 10 * 3.75 + 3 * 3))
    assert driver.value("takedown.N_uls_continuity") == pytest.approx(
        1.15 * driver.value("takedown.N_uls"), rel=1e-4
    )
    driver.press("plan.tap.D1x")
    # A triangle 2 m deep at its apex is 1 m on average; the balcony has 6 m of bay behind it.
    width = 1 + 1.2 + 1.2**2 / (2 * 6)
    assert driver.value("takedown.G1_start") == pytest.approx((5 + 3.2 * width) * 4 / 2)


def test_panels_and_todays_materials_keep_their_meaning():
    """A TT roof with flush panels, another with ballasted rows, and a hollow-core floor."""
    driver = Driver(load_project((SAMPLES / "v2-panels.carichi.json").read_bytes()), "floors")
    found = []
    for index in range(3):
        driver.page.state.picks["stacks"] = str(index)
        driver.go("floors")
        found += [driver.value("floor.G1"), driver.value("floor.G2")]
    assert found == pytest.approx([2.6, 0.2 + 0.18, 2.6, 0.2 + 4.2 / 2, 4.58, 1.45 + 1.6])


def test_a_job_with_photos_of_version_2_opens_whole():
    file = SAMPLES / "v2-visit.carichi.zip"
    job = load_job(file.read_bytes())
    with zipfile.ZipFile(file) as packed:
        text, *photos = map(packed.read, packed.namelist())
    reopened = dict(leaves(json.loads(dump_project(job.project))))
    assert dict(leaves(json.loads(text))).items() <= reopened.items()
    assert list(job.album.values()) == photos
    notes = Files(job.project, album=job.album).json()["site_notes"]
    assert [(note["about"], len(note["photos"])) for note in notes] == [
        ("Site", 0),
        (str(job.project.stacks[0].title), 2),
        ("Roof", 0),
        ("P1", 0),
        ("Column B2", 1),
    ]
