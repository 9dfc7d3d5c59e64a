import re

import pytest
from playwright.sync_api import expect
from tests.e2e.pages import field, fill, go, press, value


def rail(visit):
    return visit.page.locator("#rail a")


@pytest.mark.parametrize("locale", ["it-IT", "en-GB"])
def test_a_tap_counts_before_the_script_has_arrived(open_app, locale):
    visit, held = open_app(wait=False, locale=locale, service_workers="block"), []
    visit.page.route("**/page/main.js", lambda route: held.append(route))
    with visit.page.expect_request("**/page/main.js"):
        visit.page.reload(wait_until="commit")
    visit.page.click('[data-action="start.canopy"]')
    field(visit, "Comune").fill("Belluno")
    held[0].continue_()
    visit.wait_ready()
    expect(rail(visit)).to_have_count(11)
    assert value(visit, "site.altitude") == 383


def test_a_tap_counts_while_python_starts(open_app):
    visit = open_app(wait=False)
    visit.page.click('[data-action="start.house"]')
    assert visit.state("ready") is None
    visit.wait_ready()
    expect(visit.page.locator("#notices")).to_contain_text("valori di partenza")
    go(visit, "building")
    assert value(visit, "building.eaves") == 6


def test_each_is_one_tap_and_one_step_back(app):
    fill(app, "Comune", "Milano")
    press(app, "Capannone")
    go(app, "building")
    expect(field(app, "Lunghezza")).to_have_value("")
    assert value(app, "building.foundation") is None
    press(app, "Annulla")
    go(app, "site")
    press(app, "Un solaio")
    names = [
        "Sito",
        "Solai",
        "Combinazioni",
        "Carichi sugli elementi",
        re.compile("^Da verificare"),
        "Relazione",
    ]
    expect(rail(app)).to_have_text(names)
    go(app, "floors")
    assert value(app, "imposed.qk") == 2


def test_the_site_alone_hides_the_building_until_it_is_wanted(app):
    fill(app, "Comune", "Milano")
    press(app, "Solo il sito")
    app.reload()
    expect(rail(app)).to_have_count(7)
    go(app, "takedown")
    expect(rail(app)).to_have_count(8)
    go(app, "report")
    expect(field(app, "Solai")).not_to_be_checked()
    press(app, "Tutte le sezioni")
    expect(rail(app)).to_have_count(15)
    expect(field(app, "Solai")).to_be_checked()
