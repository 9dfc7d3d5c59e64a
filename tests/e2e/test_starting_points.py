import re

import pytest
from playwright.sync_api import expect
from tests.e2e.pages import choose, field, fill, go, open_example, press, value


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


def test_a_roof_of_known_weights_takes_the_place_of_the_starting_one(app):
    open_example(app, "steel-shed")
    go(app, "floors")
    roof = app.page.locator(".chips button", has_text="S1").inner_text()
    choose(app, "Aggiungi un tipo", "Copertura, da G1 e G2")
    expect(app.page.get_by_text("non carica nulla")).to_be_visible()
    choose(app, "Usalo al posto di", roof)
    expect(app.page.get_by_text("non carica nulla")).to_have_count(0)
    go(app, "building")
    expect(app.page.get_by_text("S1 Copertura, da G1 e G2").first).to_be_visible()
