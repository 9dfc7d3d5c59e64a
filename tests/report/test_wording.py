"""Paper states: it never prompts, and does not dwell on the state of our sources."""

import re
from dataclasses import replace
from html import unescape

import pytest
from tests.support.messages import messages
from tests.support.prompts import prompting
from tests.support.reports import Files, cells, choosing, with_every_sheet

from carichi.editions import EDITIONS
from carichi.i18n import Language, Text
from carichi.project.existing import Existing
from carichi.project.model import Project
from carichi.project.report import Depth
from carichi.project.site import Site
from carichi.structure.starting_points import STARTING_POINTS
from carichi_web.shell.examples import EXAMPLES, example

# They answer a command, a file or what is being typed, or guide an import,
# and no report has their texts.
NOT_FOR_PAPER = (
    "api/",
    "cli/",
    "exchange/",
    "firm/",
    "tabular/",
    "project/file/",
    "site/hazard/",
    "site/coordinates",
    "site/search",
    "seismic/pasted",
    "starting_points",
)


def half_filled():
    """A site known only by a point, a house with no plan, and sizes that cannot be read."""
    project = Project(site=Site("A757", 46.1, 12.2), existing=Existing(1987))
    house = STARTING_POINTS["house"].applied(project, Language.EN)
    return replace(house, building=replace(house.building, length=12, frame_weight="1,2,"))


OTHERS = {
    "empty": lambda edition: Project(edition=edition),
    "half-filled": lambda edition: replace(half_filled(), edition=edition),
    "every-sheet": lambda edition: with_every_sheet(Project(edition=edition, site=Site("A266"))),
}


def paragraphs(html):
    body = re.sub(r"<(math|style)\b.*?</\1>", " ", html.partition("<body")[2], flags=re.DOTALL)
    return {" ".join(unescape(text).split()) for text in re.findall(">([^<]+)<", body)}


def prompts_in(project):
    """The full report has all that the summary has."""
    files, found = Files(choosing(project, depth=Depth.FULL)), set()
    for language in Language:
        files.report = replace(files.report, language=language)
        said = paragraphs(files.html())
        assert len(said) > 20
        found |= {text for text in said if prompting(text, language)}
    return found


@pytest.mark.parametrize(
    ("text", "language"),
    [
        ("From 1.0 to 1.5. Enter it.", "en"),
        ("Rock is assumed: choose the soil category.", "en"),
        ("If they can be shut, check that too.", "en"),
        ("Pieced together from a damaged copy.", "en"),
        ("Probabilmente 1,5. Inseriscilo.", "it"),
        ("Si è assunta roccia: scegliere la categoria.", "it"),
        ("Ricostruito da una copia danneggiata.", "it"),
    ],
)
def test_a_prompt_is_recognised(text, language):
    assert prompting(text, language)


@pytest.mark.parametrize("language", Language)
def test_no_text_that_can_reach_paper_prompts_there(language):
    texts = [
        Text("carichi", text).render(language, on_paper=True)
        for text, path in messages("carichi").items()
        if not any(name in str(path) for name in NOT_FOR_PAPER)
    ]
    assert [text for text in texts if prompting(text, language)] == []


@pytest.mark.sweep
@pytest.mark.parametrize("stem", EXAMPLES)
def test_no_example_prompts(stem):
    assert prompts_in(example(stem)) == set()


@pytest.mark.sweep
@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("name", OTHERS)
def test_no_unfinished_report_prompts(name, edition):
    assert prompts_in(OTHERS[name](edition)) == set()


def test_word_excel_and_json_have_papers_wording():
    files = Files(half_filled(), "it")
    data = files.json()
    said = [
        *(paragraph.text for paragraph in files.docx().paragraphs),
        *(str(cell.value) for cell in cells(files.xlsx())),
        *data["warnings"],
        *(text for texts in data["missing"].values() for text in texts),
    ]
    assert sum("quella del municipio" in text for text in said) >= 3
    assert [text for text in said if prompting(text, "it")] == []
