"""The table of first answers, against what the page works out for itself."""

import gzip
import json
import re
from collections import Counter
from dataclasses import replace
from html import unescape

import pytest
from markupsafe import escape
from tests.web.driver import Driver

from carichi.actions.common.rulebook import Topic
from carichi.editions import edition_named
from carichi.firm.model import Defaults, Firm
from carichi.i18n import Language
from carichi.project.model import Project
from carichi.project.site import Site
from carichi.site.comuni import all_comuni
from carichi.site.names import words_of
from carichi.trace import Step
from carichi_build.site.first_answers import first_answer_tables

TOPICS = (Topic.SITE, Topic.SNOW, Topic.WIND, Topic.TEMPERATURE)
VALUE = re.compile(r'data-key="(\w+)\.(\w+)" data-value="([^"]*)">([^<]*)')
WARNING = re.compile(r"data-warning>.*?<p>(.*?)</p>", re.S)


class Table:
    def __init__(self, packed):
        self.data = data = json.loads(gzip.decompress(packed))
        self.labels = [
            f"{n} ({code})" for n, code in zip(data["names"], data["codes"], strict=True)
        ]
        self.cards = [
            [(number, card) for number, each in enumerate(part["shapes"]) for card in cards(each)]
            for part in data["parts"]
        ]

    def picked(self, row):
        """Each part's shape and HTML."""
        parts = zip(self.cards, self.data["parts"], strict=True)
        return [cards[part["cards"][row]] for cards, part in parts]

    def parts(self, row):
        name = escape(self.data["names"][row])
        province = escape(self.data["provinces"][self.data["codes"][row]])
        return [html.replace("\1", name).replace("\2", province) for _, html in self.picked(row)]


def cards(shape):
    columns = [column.split(" ") for column in shape["columns"]]
    for n in range(shape["count"]):
        yield "".join(
            each if isinstance(each, str) else columns[each][n] for each in shape["pieces"]
        )


@pytest.fixture(scope="module")
def tables(site):
    """From the cache, which building the site has filled."""
    return {language: Table(packed) for language, packed in first_answer_tables().items()}


@pytest.mark.sweep
def test_every_comune_has_its_live_results_and_warnings(tables):
    edition = edition_named(Project().edition)
    comuni = {comune.label: comune for comune in all_comuni()}
    assert sorted(tables[Language.IT].labels) == sorted(comuni)
    for row, label in enumerate(tables[Language.IT].labels):
        project = replace(Project(), site=Site(comune=comuni[label].code))
        live = {str(topic): edition.calculate(topic, project) for topic in TOPICS}
        warnings = dict.fromkeys(text for each in live.values() for text in each.warnings)
        for language, table in tables.items():
            html = "".join(table.parts(row))
            found = VALUE.findall(html)
            assert {"qsk", "vb", "qr", "qp", "t_min", "t_max"} <= {each[1] for each in found}
            for topic, key, value, shown in found:
                result = live[topic][key]
                assert unescape(value) == str(result.value), (label, key)
                if isinstance(result, Step):
                    assert shown.replace("−", "-") == result.format(language), (label, key)
            told = [unescape(text).replace("\xa0", " ") for text in WARNING.findall(html)]
            assert told == [w.render(language).replace("\xa0", " ") for w in warnings], label


@pytest.mark.sweep
@pytest.mark.parametrize("language", Language)
def test_each_shape_is_the_html_of_the_live_page(tables, language):
    table, driver = tables[language], Driver(language=language)
    # The last of a shape takes cards that were drawn for others. The warnings are compared above.
    last = {
        (part, shape): row
        for row in range(len(table.labels))
        for part, (shape, html) in enumerate(table.picked(row))
        if "data-warning" not in html
    }
    for row in {*last.values(), *range(7, len(table.labels), 200)}:
        driver.edit("site.comune", table.labels[row])
        altitude, *answers = table.parts(row)
        assert altitude in driver.html
        assert f'<div class="answers">{"".join(answers)}' in driver.html


def test_namesakes_need_their_province(tables):
    data = tables[Language.IT].data
    counts = Counter(map(words_of, data["names"]))
    namesakes = {row for row, name in enumerate(data["names"]) if counts[words_of(name)] > 1}
    assert "Castro" in {data["names"][row] for row in namesakes}
    assert namesakes <= set(data["shared"])


def test_a_firm_with_defaults_for_the_building_has_no_table(site):
    assert first_answer_tables(Firm(defaults=Defaults(edition="ntc2008"))) == {}
    assert set(first_answer_tables(Firm(defaults=Defaults(author="Studio")))) == set(Language)
