"""Whatever the page warns of is in the report too."""

import json
import re
from dataclasses import replace
from functools import lru_cache
from html import unescape

import pytest
from tests.support.samples import with_editions
from tests.web.driver import Driver

from carichi.editions import EDITIONS
from carichi.i18n import Language
from carichi.project.building import Structure, UseClass
from carichi.project.climate import ExposureCategory, SnowExposure
from carichi.project.entries import Entries
from carichi.project.existing import Existing
from carichi.project.model import Project
from carichi.project.report import ReportChoices
from carichi.project.sheets import Sheet, Sheets, Subject
from carichi.project.site import Site, SnowZone, WindZone
from carichi.report import json as as_json
from carichi.report.compose import compose
from carichi.report.formats import made
from carichi_web.sections import SECTIONS
from carichi_web.shell.examples import EXAMPLES, example


def doubtful(edition):
    """A school of 1987, with a doubtful answer wherever one can be given."""
    school = example("school")
    seismic = {"foundation_depth": 3.5, "regular": "yes", "SLV-q": 9, "damping": 10, "T1": 1.1}
    seismic |= {"site-category": "II", "site-topography": "T4", "lambda": 0.6, "SLD-q": 2}
    values = Entries({**school.seismic.values, **seismic}).changed("SLC-q", None)
    return replace(
        school,
        edition=edition,
        site=replace(school.site, altitude=100, snow_zone=SnowZone.III, wind_zone=WindZone.Z1),
        building=replace(school.building, frame_weight=None),
        snow=replace(school.snow, exposure=SnowExposure.WINDSWEPT, return_period=10),
        wind=replace(school.wind, cd=0.8, exposure=ExposureCategory.V, return_period=10),
        wind_shape=Entries({"friction": "no", "openings": "one-wall"}),
        temperature=replace(school.temperature, t_min=0),
        seismic=replace(school.seismic, values=values),
        combinations=replace(school.combinations, brief=True),
        existing=Existing(1987),
    )


def tall(edition):
    flats = example("flats-1980")
    building = replace(
        flats.building,
        storeys=flats.building.storeys[1:] * 4,
        structure=Structure.MASONRY,
        use_class=UseClass.I,
        nominal_life=10,
    )
    return replace(
        flats, edition=edition, site=Site("B354"), building=building, existing=Existing(2009)
    )


def with_every_sheet(edition):
    kinds = EDITIONS[edition].worksheets
    sheets = {
        str(subject): tuple(Sheet(each.key) for each in kinds if each.subject is subject)
        for subject in Subject
    }
    return Project(edition=edition, site=Site("A266", altitude=1800), sheets=Sheets(**sheets))


PROJECTS = {
    **{
        f"{stem}-{key}": replace(example(stem), edition=key, report=ReportChoices())
        for stem, key in with_editions(EXAMPLES)
    },
    **{
        f"{make.__name__}-{key}": make(key)
        for make in (doubtful, tall, with_every_sheet)
        for key in EDITIONS
    },
    "empty": Project(),
    "before-any-code": Project(existing=Existing(1960)),
    "before-its-code": Project(existing=Existing(1987, "dm1996")),
}


def reported(project):
    return json.loads(made(as_json.write(compose(project, Language.EN))))


@lru_cache(maxsize=2)
def warnings_of(project):
    """As texts, which paper then words in its own way."""
    review = compose(project, Language.EN).review
    return (*review.warnings, *review.annexed)


def warned(project, section):
    """On every page, tab and item of the section."""
    driver, texts = Driver(project, section, open_traces=()), set()
    picks = driver.page.state.picks
    waiting, seen = [({}, None)], set()
    while waiting:
        before, press = waiting.pop()
        if press:
            picks.clear()
            picks.update(before)
            press()
            driver.send(type="navigate", section=section)
        texts |= set(re.findall(r"data-warning>.*?<p>(.*?)</p>", driver.html, re.DOTALL))
        for action in re.findall(r'data-action="([^"]+)" aria-pressed="false"', driver.html):
            # Each button is tried once on each page of the section.
            place = action, picks.get(section)
            if place not in seen and not action.startswith("language"):
                seen.add(place)
                waiting.append((dict(picks), driver.page._view.form.actions[action]))
    assert driver.project == project
    return {" ".join(unescape(text).split()) for text in texts}


@pytest.mark.parametrize("name", PROJECTS)
@pytest.mark.sweep
def test_every_warning_on_the_page_is_in_the_report(name):
    lost = {}
    for section in SECTIONS:
        project = PROJECTS[name]
        # A new building's report has no figures of other editions, so it has no doubts of them.
        if section == "comparison" and project.existing == Existing():
            project = replace(project, existing=Existing(2020))
        said = {" ".join(str(text).split()) for text in warnings_of(project)}
        for text in warned(project, section) - said:
            lost.setdefault(text, section)
    assert not lost, "\n".join(f"{section}: {text}" for text, section in lost.items())


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_report_names_the_year_of_the_design_and_its_decree(edition):
    report = reported(Project(edition=edition, existing=Existing(1987)))
    assert report["values"]["compare.design_year"]["value"] == 1987
    assert sum("D.M. 12/02/1982" in text for text in report["warnings"]) == 1


@pytest.mark.parametrize(
    ("year", "words"),
    [(1980, ["18/12/1975"]), (1987, ["12/02/1982", "24/01/1986", "18/12/1975"]), (2000, [])],
)
@pytest.mark.sweep
def test_the_other_decrees_of_a_school_in_a_seismic_comune(year, words):
    warnings = " ".join(reported(replace(doubtful("ntc2018"), existing=Existing(year)))["warnings"])
    assert [
        each for each in ("12/02/1982", "24/01/1986", "18/12/1975") if each in warnings
    ] == words


@pytest.mark.parametrize("stem", EXAMPLES)
def test_no_example_is_said_to_lower_a_load(stem):
    warnings = reported(replace(example(stem), existing=Existing(1998)))["warnings"]
    assert [text for text in warnings if "must be justified" in text] == []


def test_the_comparison_states_its_own_return_period():
    period = reported(example("flats-1980"))["values"]["compare.snow_return_period_dm1996"]
    assert (period["value"], period["status"], "replaces" in period) == (50, "derived", False)
