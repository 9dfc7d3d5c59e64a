import math
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from tests.support.samples import KGF, block, stack, warns

from carichi.existing.editions import compare_editions
from carichi.existing.exhibits import comparison_chart, topic_table
from carichi.existing.periods import edition_of_year, original_edition
from carichi.i18n import Language
from carichi.project.climate import ExposureCategory, SnowChoices, WindChoices
from carichi.project.entries import Entries
from carichi.project.existing import Existing, design_year
from carichi.project.model import Project

ASSUMED = {"dm1978-wind_region": "A", "dm1978-gamma_g2": 1.5}
# A school 15 m tall.
SCHOOL = replace(
    block(*[stack(use="school")] * 4, assumed=ASSUMED),
    wind=WindChoices(exposure=ExposureCategory.II),
    existing=Existing(1980),
)
QP = 0.390625 * 0.19**2 * math.log(300) * (7 + math.log(300))


def figures(project):
    return {each.key: each.content for each in compare_editions(project).calculation}


@pytest.mark.parametrize(
    ("key", "row"),
    [  # 2018, 2008, 1996, 1978
        ("ground", [1.5, 1.5, 1.6]),
        ("ground_50", [1.5, 1.5, 1.6 * 0.80562]),
        ("snow", [1.2, 1.2, 1.28, 90 * KGF]),
        ("wind", [QP, QP, QP, 60 * KGF * 35 / 40]),
        ("qk_F", [3, 3, 3, 350 * KGF]),
        ("service_F", [8, 8, 8, 5 + 350 * KGF]),
        ("service_R", [6.2, 6.2, 6.28, 5 + 90 * KGF]),
        ("uls_F", [11.4, 11.4, 11.5, 1.35 * 3 + 1.5 * (2 + 350 * KGF)]),
    ],
)
def test_a_school_by_hand(key, row):
    item = compare_editions(SCHOOL).items[key]
    assert [step.value for step in item.steps.values()] == pytest.approx(row, 1e-5)
    ratio = pytest.approx(row[0] / row[3]) if len(row) == 4 else None
    assert (item.ratio and item.ratio.value) == ratio


def test_the_snow_of_1996_is_compared_at_50_years_and_says_how_sure_that_is():
    items = compare_editions(replace(SCHOOL, existing=Existing(2000))).items
    assert items["ground"].ratio is None
    assert items["ground_50"].ratio.value == pytest.approx(1.5 / (1.6 * 0.80562), 1e-5)
    assert items["ground_50"].steps["dm1996"].status == "unconfirmed"


def test_the_return_periods_of_a_construction_stage_change_nothing():
    stage = {"dm1996-snow_return_period": 10, "dm1996-snow_return": 0.5}
    building_site = replace(
        SCHOOL,
        snow=SnowChoices(return_period=10),
        wind=replace(SCHOOL.wind, return_period=10),
        assumptions=Entries(ASSUMED | stage),
    )
    assert figures(building_site) == figures(SCHOOL)


def test_a_coefficient_typed_for_50_years_is_used():
    typed = Entries({"dm1996-snow_return_period": "50", "dm1996-snow_return": 0.75})
    found = figures(replace(SCHOOL, assumptions=typed))
    assert (found["ground_50_dm1996"], found["snow_dm1996"]) == pytest.approx((1.2, 1.28))


def test_what_one_edition_waits_for_blanks_only_its_own_figures():
    found = figures(replace(SCHOOL, assumptions=Entries()))
    blank = {key for key, value in found.items() if value is None}
    ends = ("dm1978", "ratio")
    assert blank == {f"{key}_{end}" for key in ("wind", "uls_F", "uls_R") for end in ends}


@pytest.mark.parametrize(
    ("year", "edition", "doubt"),
    [
        (1978, "dm1978", "overlapped"),
        (1981, "dm1978", None),
        (1982, "dm1978", "12/02/1982"),
        (1995, "dm1978", "12/02/1982"),
        (1996, "dm1996", "overlapped"),
        (2007, "dm1996", None),
        (2009, "ntc2008", "overlapped"),
        (2017, "ntc2008", None),
        (2024, "ntc2018", None),
    ],
)
def test_a_year_suggests_an_edition(year, edition, doubt):
    found = edition_of_year(design_year(Existing(year)))
    assert found.value == edition
    assert warns(found, doubt) if doubt else not found.warnings


def test_the_year_does_not_force_the_edition():
    assert original_edition(Existing(1980, "dm1996")).key == "dm1996"
    assert original_edition(Existing(1960)) is None


@pytest.mark.parametrize("project", [SCHOOL, replace(SCHOOL, existing=Existing()), Project()])
def test_the_exhibits_have_ratios_only_against_an_original(project):
    comparison = compare_editions(project)
    for topic in comparison.topics:
        table = topic_table(comparison, topic)
        assert {len(row) for row in table.rows} == {6 if comparison.original else 5}
    words = list(
        ElementTree.fromstring(comparison_chart(comparison, "F").draw(Language.EN)).itertext()
    )
    assert ("× 1.36" in words) == bool(comparison.original)
