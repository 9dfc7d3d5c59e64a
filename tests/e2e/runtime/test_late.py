"""The parts that arrive after the page is ready."""

import re

import pytest
from playwright.sync_api import expect
from tests.e2e.pages import field, fill, go, open_example, result, value, values
from tests.e2e.runtime.test_faults import CORTINA, DAMAGE_CACHED, QSK

from carichi_build.parts.layers import LATE_PARTS
from carichi_web.page import Page
from carichi_web.sections import SECTIONS

LATE = re.compile(rf"parts/({'|'.join(LATE_PARTS)})-\w{{16}}\.bin")


@pytest.fixture
def holding(server):
    server.holds = LATE.match
    return server


@pytest.mark.parametrize("locale", ["it-IT", "en-GB"])
def test_the_page_is_ready_within_12_mb_and_with_no_late_part(open_app, holding, locale):
    visit = open_app(server=holding, locale=locale)
    fill(visit, "Altitudine" if locale == "it-IT" else "Altitude", "300")
    for section in ("building", "snow", "wind"):
        go(visit, section)
    assert visit.state("start") == "snapshot"
    assert [visit.state(name) for name in ("late", "offline", "fault")] == [None] * 3
    before_ready = sum(transfer.size for transfer in holding.transfers)
    # A comune that is typed meanwhile adds the boundaries.
    (places,) = (each for each in holding.folder.glob("parts/places-*") if LATE.search(str(each)))
    assert before_ready + places.stat().st_size <= 12_000_000


def test_an_edit_waits_in_sight_for_a_part_that_is_held_back(open_app, holding):
    visit = open_app(server=holding)
    field(visit, "Comune").fill(CORTINA)
    visit.wait_for("[data-late=waiting][data-busy][data-slow]")
    expect(visit.page.get_by_text("Scaricamento della parte di Carichi")).to_be_in_viewport()
    expect(result(visit, "snow.qsk")).to_be_hidden()
    field(visit, "Altitudine").fill("1000")

    holding.holds = lambda path: False
    visit.settle()
    expect(visit.page.locator("#late")).to_be_hidden()
    assert visit.state("slow") is None
    # NTC 2018 [3.4.2], in zone I Alpina.
    assert value(visit, "snow.qsk") == pytest.approx(1.39 * (1 + (1000 / 728) ** 2))
    visit.wait_offline()
    holding.stop()
    visit.reload()
    expect(field(visit, "Comune")).to_have_value(CORTINA)
    expect(field(visit, "Altitudine")).to_have_value("1000")


def test_a_part_that_cannot_be_fetched_is_named_and_the_edit_is_kept(open_app, server):
    server.drops = LATE.match
    visit = open_app(server=server, expect_errors=["net::ERR"])
    field(visit, "Comune").fill(CORTINA)
    visit.wait_for("[data-late=failed][data-ready]")
    expect(visit.page.get_by_text("Non è stato possibile scaricare una parte")).to_be_visible()
    expect(visit.page.locator("#late-detail")).to_contain_text("parts/")
    assert visit.state("offline") is None

    server.drops = lambda path: False
    visit.settle()
    assert value(visit, "snow.qsk") == QSK
    assert visit.state("late") is None
    visit.wait_offline()

    assert visit.page.evaluate(DAMAGE_CACHED, "parts/places-(?!memory)") == 1
    visit.reload()
    assert value(visit, "snow.qsk") == QSK


def test_offline_every_section_gives_what_the_core_gives(open_app, server):
    visit = open_app(server=server, expect_errors=["net::ERR_", "Failed to fetch"])
    visit.wait_offline()
    server.stop()
    visit.reload()
    open_example(visit, "school")
    page = Page()
    page.handle([{"type": "start", "language": "it"}, {"type": "navigate", "section": "projects"}])
    page.handle([{"type": "action", "name": "example.school"}])

    compared = 0
    for section in SECTIONS:
        go(visit, section)
        page.handle([{"type": "navigate", "section": section}])
        html = page.render().regions["main"]
        expected = dict(re.findall(r'data-key="([^"]+)" data-value="(-?\d[\d.e+-]*)"', html))
        shown = values(visit)
        for key, number in expected.items():
            assert float(shown[key]) == pytest.approx(float(number)), key
        compared += len(expected)
    assert compared > 50
