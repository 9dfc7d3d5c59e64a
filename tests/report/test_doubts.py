"""The closing list: each assumption once, a line for each source, and nothing hidden."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from tests.support.reports import Files, choosing, html_text

import carichi
from carichi.i18n import Language
from carichi.project.confirmations import Confirmation, confirmation_of, is_doubtful
from carichi.project.file import dump_project, load_project
from carichi.project.ids import new_stack_id
from carichi.project.model import Project
from carichi.project.report import Depth
from carichi.project.site import Site
from carichi.report.compose import compose
from carichi_web.shell.examples import EXAMPLES, example

SAMPLE = Path(__file__).parents[1] / "project" / "samples" / "v2-confirmed.carichi.json"
HILL = Project(site=Site("A757"))


@cache
def composed(project):
    return compose(project, Language.EN)


def results(report):
    return [x for chapter in report.chapters for part in chapter.parts for x in part.results()]


@pytest.mark.parametrize("stem", [x for x in EXAMPLES if example(x).edition == "ntc2018"])
def test_an_example_ends_with_at_most_five_lines_and_hides_nothing(stem):
    report = composed(example(stem))
    review = report.review
    assert len(review.doubts) <= 5
    listed = {each for doubt in review.doubts for each in doubt.confirmations}
    assert {confirmation_of(x) for x in results(report) if is_doubtful(x)} <= listed
    # A designer can answer for an input. Only reading a source settles a doubt about it.
    assert [doubt.source for doubt in review.confirmed if doubt.source] == []


def test_the_report_ends_with_the_lines():
    files = Files(example("carport"))
    closing = html_text(files.html()).rpartition("To be checked")[2]
    assert closing.count("DIN EN 1991-1-4/NA.") == 1
    assert all(str(doubt.subject) in closing for doubt in files.report.review.doubts)


def test_a_doubt_is_not_repeated_on_what_follows_from_it():
    values = Files(replace(example("alpine-house"), confirmed=())).json()["values"]
    wind = {key.rpartition(".")[2]: x["status"] for key, x in values.items() if "wind." in key}
    assert {key for key, status in wind.items() if status == "unconfirmed"} == {
        *("openings", "frame_spacing", "purlin_spacing", "area"),
        *("share_wall_edge", "share_wall_band"),
    }
    assert wind["F_10"] == "derived"


def test_a_frozen_sample_keeps_its_confirmations():
    values = Files(load_project(SAMPLE.read_bytes())).json()["values"]
    keys = ("wind.roughness", "snow.pitch", "snow.drift_share", "building.VN")
    # The nominal life was confirmed at another value.
    assert [values[key]["status"] for key in keys] == ["user", "user", "user", "unconfirmed"]


@settings(max_examples=8, deadline=None, derandomize=True)
@given(st.data())
def test_confirming_takes_away_its_line_and_changes_no_number(data):
    before = composed(HILL)
    picked = data.draw(st.sets(st.sampled_from([doubt.key for doubt in before.review.doubts])))
    confirmed = [
        x for doubt in before.review.doubts if doubt.key in picked for x in doubt.confirmations
    ]
    after = composed(load_project(dump_project(replace(HILL, confirmed=tuple(confirmed)))))
    assert {doubt.key for doubt in after.review.confirmed} == picked
    assert len(after.review.doubts) == len(before.review.doubts) - len(picked)
    assert [x.content for x in results(after)] == [x.content for x in results(before)]
    assert after.fingerprint == before.fingerprint


def test_an_argument_is_the_users_and_its_default_is_not():
    assert carichi.snow_load("Milano", pitch=20)["pitch"].status == "user"
    assert carichi.snow_load("Milano")["pitch"].status == "unconfirmed"
    assert carichi.seismic_action("Cagliari", vn=50)["VN"].status == "user"
    usual = carichi.seismic_action("Cagliari")
    assert {usual[key].status for key in ("VN", "topography", "soil")} == {"unconfirmed"}


def test_a_typed_hazard_is_not_said_to_replace_itself():
    text = html_text(Files(choosing(example("steel-shed"), depth=Depth.FULL)).html())
    assert "In place of 0.040" not in text
    assert "0.04 g 0.040 g" not in text


def test_a_new_floor_inherits_no_confirmation_of_a_deleted_one():
    assert new_stack_id(Project(confirmed=(Confirmation("S1.pitch", 0.0),))) == "S2"
