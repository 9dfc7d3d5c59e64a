"""Every section, under every edition, with sound and with hostile input."""

import random
import re
from dataclasses import replace
from itertools import cycle

import pytest
from tests.support.samples import with_editions
from tests.web.driver import Driver

from carichi.editions import EDITIONS
from carichi.project.file import dump_project, load_project
from carichi_web.sections import SECTIONS
from carichi_web.shell.examples import EXAMPLES, example

TYPED = ["", " ", "0", "1", "2,5", "12.5", "45", "90", "-3", "1.250", "1e30", "nan", "<b>&", "{x}"]


def choices(driver, field):
    """The values that a list or a row of buttons offers; none for a text field."""
    name = re.escape(field)
    if listed := re.search(f'<select[^>]*data-field="{name}".*?</select>', driver.html, re.DOTALL):
        return re.findall(r'<option value="([^"]*)"', listed[0])
    if re.search(f'<input type="checkbox"[^>]*data-field="{name}"', driver.html):
        return ["", "on"]
    return re.findall(f'type="radio"[^>]*data-field="{name}" value="([^"]*)"', driver.html)


def wander(driver, rng):
    """One thing that a user might do."""
    if rng.random() < 0.4:
        leaving = ("file.new", "remove.", "report.")
        driver.press(
            rng.choice([each for each in driver.actions() if not each.startswith(leaving)])
        )
    else:
        field = rng.choice(driver.fields())
        driver.edit(field, rng.choice(choices(driver, field) or TYPED))


@pytest.mark.parametrize(("stem", "edition"), with_editions([*EXAMPLES, None]))
@pytest.mark.sweep
def test_each_section_has_unique_ids_and_keys(stem, edition):
    driver = Driver(example(stem) if stem else None)
    driver.edit("edition", edition)
    for section in SECTIONS:
        driver.go(section)
        for attribute in ("id", "data-key"):
            found = re.findall(f' {attribute}="([^"]+)"', driver.html)
            assert len(found) == len(set(found)), section
        # A key handed to markup that was then thrown away would be missing from the page.
        assert driver.page._view.results._keys == set(found), section


@pytest.mark.parametrize("section", [key for key in SECTIONS if key != "about"])
@pytest.mark.sweep
def test_no_sequence_of_edits_breaks_the_page_or_its_file(section):
    rng = random.Random(section)
    for stem, edition in zip(cycle(EXAMPLES), EDITIONS):
        driver = Driver(replace(example(stem), edition=edition), section, rng.choice(["it", "en"]))
        for _step in range(15):
            wander(driver, rng)
            assert "<b>" not in driver.html
            assert not re.search(r'data-value="-?(nan|inf)"', driver.html)
        assert load_project(dump_project(driver.project)) == driver.project


@pytest.mark.parametrize("stem", EXAMPLES)
def test_switching_the_edition_and_back_gives_the_same_numbers(stem):
    driver = Driver(example(stem))

    def everything():
        return [driver.go(section) or driver.values() for section in SECTIONS]

    before, first = everything(), driver.project.edition
    for edition in (*EDITIONS, first):
        driver.edit("edition", edition)
    assert driver.project == example(stem)
    assert everything() == before
