import pytest
from playwright.sync_api import expect
from tests.e2e.pages import choose, field, fill, go, open_example, press, result, value, values

KGF = 0.00980665


def test_the_flats_of_1980_through_the_comparison(app):
    open_example(app, "flats-1980")
    go(app, "comparison")
    press(app, "Con ogni norma")
    assert value(app, "compare.snow_dm1978") == pytest.approx(90 * KGF)
    assert value(app, "compare.snow_ratio") == pytest.approx(0.8 * 1.5 / (90 * KGF))
    assert value(app, "compare.ground_50_dm1996") == pytest.approx(1.6 * 0.806, abs=1e-3)
    assert value(app, "compare.wind_dm1978") == pytest.approx(60 * KGF * (16.2 + 20) / 40)
    expect(app.page.locator(".sketch")).to_contain_text("× 1,36")

    press(app, "L'intervento")
    assert value(app, "compare.change_1_qk_ratio") == pytest.approx(3 / (200 * KGF))
    # Four floors of 266 m² go from 2 to 3 kN/m², and their balconies now accompany with ψ0.
    grown = value(app, "change.after") - value(app, "change.before")
    assert grown == pytest.approx(4 * 266 - 0.3 * 4 * 30 * 4)
    assert result(app, "change.verdict").get_attribute("data-value") == "not-triggered"
    go(app, "floors")
    field(app, "Nuova destinazione d'uso").select_option("storage")
    go(app, "comparison")
    expect(result(app, "change.kind")).to_have_text("L'adeguamento è obbligatorio")
    assert value(app, "change.zeta_E") == 0.8
    app.page.click("#fold-cases > summary")
    field(app, "a) Sopraelevazione").check()
    expect(result(app, "change.zeta_E")).to_have_attribute("data-value", "1.0")


def test_a_year_suggests_an_edition_which_asks_what_its_source_has_lost(app):
    fill(app, "Comune", "Trento")
    today = values(app)
    go(app, "building")
    fill(app, "Anno del progetto", "1985")
    press(app, "Passa a D.M. 1978")
    go(app, "site")
    expect(app.page.locator("[data-warning]", has_text="12/02/1982")).to_be_visible()
    assert (value(app, "snow.qsk"), value(app, "wind.qp")) == (None, None)
    choose(app, "Zona neve", "I")
    choose(app, "Regione di vento", "C")
    expect(result(app, "snow.qsk")).to_contain_text("90 kgf/m²")
    assert value(app, "wind.qp") == pytest.approx(0.75 * 80 * KGF)

    choose(app, "Normativa", "D.M. 1996")
    assert value(app, "snow.qsk") == 1.6
    choose(app, "Normativa", "NTC 2018")
    assert values(app) == today
    choose(app, "Normativa", "D.M. 1978")
    expect(field(app, "Regione di vento")).to_have_value("C")


def test_the_works_are_drawn_on_the_plan(app):
    open_example(app, "l-house")
    fill(app, "Anno del progetto", "2010")
    go(app, "plan")
    press(app, "Pareti")
    press(app, "Nuovo")
    app.page.click('[data-action="plan.tap.B1y"]')
    expect(app.page.locator("#plan-board .works.new")).to_have_count(1)
    go(app, "comparison")
    # 6 m of wall, 3 m high, of 2.5 kN/m², on two storeys.
    assert value(app, "states.B2_proposed") - value(app, "states.B2_built") == pytest.approx(45)
    expect(app.page.locator(".answers")).to_contain_text("Trave B1-B2, Piano 1")
