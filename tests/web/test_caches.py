"""Neither a cache nor a closed trace changes what the page says."""

import gc
import json
import re
from dataclasses import replace
from functools import _lru_cache_wrapper

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from tests.web.driver import Driver

from carichi.editions import EDITIONS
from carichi.project.entries import Entries
from carichi.project.file import dump_project
from carichi.structure import model, whole
from carichi_web.sections import SECTIONS
from carichi_web.shell.examples import example

EXAMPLES = ["flats-1980", "pv-shed", "school"]
EDITED = [
    *("site", "building", "plan", "floors", "snow", "wind"),
    *("seismic", "combinations", "takedown", "comparison"),
]


@pytest.fixture(scope="module")
def forget():
    """Empties the bounded caches. The others hold data and templates, and nothing of a project."""
    Driver(example("school"), "comparison")
    caches = [
        each
        for each in gc.get_objects()
        if type(each) is _lru_cache_wrapper
        and each.__module__.startswith("carichi")
        and each.cache_info().maxsize
    ]
    assert whole._building_weights in caches

    def forget():
        model._latest.clear()
        for each in caches:
            each.cache_clear()

    return forget


def results(driver):
    """All but the fields, which keep what was typed as it was typed."""
    main = re.sub("<input[^>]*>", "", driver.rendering.regions["main"])
    return re.split("(?=<)", main)


@settings(max_examples=8, deadline=None, derandomize=True)
@given(st.sampled_from(EXAMPLES), st.randoms(use_true_random=True))
def test_after_any_edits_the_page_is_that_of_a_fresh_start(forget, name, random):
    sections = random.sample(EDITED, 3)
    driver = Driver(example(name), sections[0])
    for section in sections * 2:
        driver.go(section)
        numbers = re.findall("<input[^>]*inputmode[^>]*>", driver.html)
        if not numbers or random.random() < 0.1:
            driver.edit("edition", random.choice(list(EDITIONS)))
            continue
        field = re.search('data-field="([^"]+)"', random.choice(numbers))[1]
        driver.edit(field, random.choice(["0.6", "1.2", "3", "12", "75", "", "x"]))
        saved = dump_project(driver.project, compact=True)
        assert json.loads(saved) == json.loads(dump_project(driver.project))
    seen = {}
    for section in sections:
        driver.go(section)
        seen[section] = results(driver)
    for section in sections:
        forget()
        fresh = Driver(driver.project, section)
        fresh.page.state.picks = driver.page.state.picks
        fresh.go(section)
        assert seen[section] == results(fresh)


@pytest.mark.parametrize("name", EXAMPLES)
def test_weights_read_nothing_that_their_cache_leaves_out(name):
    project = example(name)
    assumed = {f"{key}-{factor}": 1.7 for key in EDITIONS for factor in ("gamma_g2", "mu1", "cd")}
    values = project.seismic.values.changed("site-topography", "T4")
    project = replace(
        project,
        assumptions=Entries({**project.assumptions, **assumed}),
        seismic=replace(project.seismic, values=values.changed("foundation_depth", 2.0)),
    )
    for edition in EDITIONS.values():
        kept = whole.building_weights(edition, project)
        plain = whole._building_weights.__wrapped__(edition, project)
        for part in ("foundations", "seismic"):
            first, second = (getattr(each, part).calculation.as_text() for each in (kept, plain))
            assert first == second


@pytest.mark.parametrize("name", EXAMPLES)
def test_closed_traces_keep_their_values_and_give_their_steps_later(name):
    driver, count = Driver(example(name)), 0
    for section in (key for key, each in SECTIONS.items() if each.in_rail and key != "review"):
        driver.page.state.open_traces = None
        driver.go(section)
        values = driver.values()
        whole = re.findall(r'id="(trace-[^"]+)">.*?<ol class="steps">(.*?)</ol>', driver.html, re.S)
        driver.send(type="traces", open=[])
        assert driver.values() == values
        assert 'class="steps"' not in driver.html
        later, is_last = {id: "" for id, _steps in whole}, False
        while not is_last:
            driver.page.handle([{"type": "trace-steps"}])
            answer = driver.page.take_commands()[-1].payload
            for id, step in answer["steps"]:
                later[id] += step
            is_last = answer["is_last"]
        assert list(later.items()) == whole
        count += len(whole)
    assert count > 10


def test_opening_a_trace_renders_the_page_and_closing_it_does_not():
    driver = Driver(example("school"), "building")
    driver.send(type="traces", open=["trace-masses"])
    assert driver.html.count('class="steps"') == driver.html.count("data-brief") == 1
    assert driver.page.is_background([{"type": "traces", "open": []}])
    assert not driver.page.is_background([{"type": "traces", "open": ["trace-building"]}])


def test_a_case_that_is_worked_out_again_is_the_same_case(forget):
    """Sums are kept by case, and a kept sum may meet loads that a cache has since let go."""
    project, edition = example("carport"), EDITIONS["ntc2018"]

    def cases():
        forget()
        return list(model.load_model(edition, project).on(project.stacks[0], model.MEMBERS))

    first, second = cases(), cases()
    assert len(first) > 5
    assert not any(old is new for old, new in zip(first[2:], second[2:], strict=True))
    assert len({*first, *second}) == len(first)


@pytest.mark.parametrize("edition", [each for each in EDITIONS.values() if each.unread])
def test_an_edition_asks_none_of_the_answers_that_it_is_spared(edition):
    project = example("flats-1980")
    assert set(edition.unread) <= project.stacks[0].answers.keys()
    loads = model.LoadModel(edition, project)
    results = (result for stack in project.stacks for result in loads.own(stack).results)
    assert {each.question.key for each in results if each.question}.isdisjoint(edition.unread)
