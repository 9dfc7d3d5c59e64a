"""What has just been added is not marked as wrong before anything is typed in it."""

import re

import pytest
from tests.support.paths import ROOT
from tests.web.driver import Driver

from carichi.project.file import load_project

SCHOOL = load_project((ROOT / "examples/school.carichi.json").read_bytes())
ADDER = re.compile(r'"button adder".*?data-field="([^"]+)"(.*?)</select>', re.DOTALL)
MARKED = re.compile(r'<[^>]*aria-invalid="true"[^>]*>')


def ways_to_add(page):
    """Each button, and the first two kinds in each list."""
    ways = [{"type": "action", "name": name} for name in page.actions() if name.endswith(".add")]
    for name, options in ADDER.findall(page.html):
        kinds = re.findall(r'value="([^"]+)"', options)[:2]
        ways += [{"type": "edit", "field": name, "value": kind} for kind in kinds]
    return ways


@pytest.mark.parametrize("section", ["building", "floors", "snow", "seismic", "takedown", "firm"])
def test_nothing_new_is_red(section):
    ways = ways_to_add(Driver(SCHOOL, section))
    assert ways
    for event in ways:
        page = Driver(SCHOOL, section)
        page.send(**event)
        assert MARKED.findall(page.html) == [], event


def test_a_field_that_is_emptied_is_red():
    page = Driver(SCHOOL, "floors")
    page.press("stacks.0.layers.add")
    weight = f"stacks.0.layers.{len(SCHOOL.stacks[0].layers)}.unit_weight"
    assert page.value("floor.G2") is None
    page.edit(weight, "18")
    page.edit(weight, "")
    (marked,) = MARKED.findall(page.html)
    assert weight in marked
