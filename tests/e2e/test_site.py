import re

import pytest
from playwright.sync_api import expect
from tests.e2e.pages import choose, field, fill, go, press, result, value
from tests.support.grids import as_xls


def test_offline_one_name_gives_snow_wind_and_temperature(open_app, server):
    visit = open_app(server=server, touch=True)
    visit.wait_offline()
    server.stop()
    visit.reload()
    field(visit, "Comune").press_sequentially("Cortina d'Ampezzo")

    expect(result(visit, "site.altitude")).to_have_text("1211 m")
    expect(result(visit, "site.snow_zone")).to_have_text("I-Alpina")
    expect(result(visit, "snow.qsk")).to_have_text("5,24 kN/m²")
    assert value(visit, "snow.qsk") == pytest.approx(1.39 * (1 + (1211 / 728) ** 2))
    assert value(visit, "wind.vb") == pytest.approx(25 * (1 + 0.40 * (1211 / 1000 - 1)))
    assert value(visit, "temperature.t_min") == pytest.approx(-15 - 4 * 1.211)
    for key, clause in (
        ("snow.qsk", "3.4.2"),
        ("wind.vb", "3.3.1"),
        ("temperature.t_min", "3.5.2"),
    ):
        tile = visit.page.locator(".tile", has=result(visit, key))
        expect(tile.locator(".equation math").first).to_be_visible()
        expect(tile.locator(".clause")).to_contain_text(clause)


def test_suggestions_namesakes_coordinates_and_the_gps(open_app):
    visit = open_app(geolocation=(42.3498, 13.3995))
    page = visit.page
    fill(visit, "Comune", "castro")
    field(visit, "Comune").press("Enter")
    expect(page.get_by_role("alert").filter(has_text="comuni")).to_be_visible()
    page.get_by_role("option", name="Castro (LE)").click()
    expect(result(visit, "site.province")).to_have_text("Lecce")

    fill(visit, "Comune", "bozen")
    expect(result(visit, "site.comune")).to_contain_text("Bolzano")

    fill(visit, "Coordinate", "45°27'51\"N 9°11'22\"E")
    expect(result(visit, "site.comune")).to_have_text("Milano")
    expect(page.locator("[data-warning]", has_text="122 m")).to_be_visible()

    press(visit, "GPS")
    expect(result(visit, "site.comune")).to_have_text("L'Aquila")


def test_a_tap_on_the_map_places_the_site(open_app):
    visit = open_app(touch=True)
    press(visit, "Vento")
    expect(visit.page.locator(".legend li")).to_have_count(9)
    plot = visit.page.locator("[data-plot=map]")
    expect(plot.locator("canvas").first).to_be_visible()
    box = plot.bounding_box()
    # The middle of the map is in the sea off Lazio; a tenth higher lies Umbria or Sabina.
    plot.tap(position={"x": box["width"] / 2, "y": box["height"] * 0.39})
    expect(result(visit, "site.province")).to_have_text(re.compile("Terni|Perugia|Rieti|Viterbo"))


@pytest.mark.parametrize(
    ("options", "said"),
    [({"permissions": []}, "posizione"), ({"geolocation": (48.85, 2.35)}, "Italia")],
)
def test_a_position_that_is_denied_or_abroad_leaves_the_site(open_app, options, said):
    visit = open_app(**options)
    fill(visit, "Comune", "Enna")
    press(visit, "GPS")
    expect(visit.page.locator("#notices")).to_contain_text(said, timeout=25000)
    assert value(visit, "site.altitude") == 931


def test_numbers_bad_input_overrides_and_a_reload(app):
    fill(app, "Comune", "Milano")
    assert field(app, "Altitudine").get_attribute("inputmode") == "decimal"
    go(app, "snow")
    choose(app, "Forma della copertura", "Una falda")
    for typed in ("37,5", "37.5"):
        fill(app, "Inclinazione", typed)
        assert value(app, "snow.qs") == pytest.approx(1.5 * 0.8 * (60 - 37.5) / 30)
    expect(app.page.locator(".sketch svg")).to_contain_text("0,90 kN/m²")
    expect(app.page.locator("[data-plot] canvas").first).to_be_visible()

    fill(app, "Inclinazione", "120")
    expect(field(app, "Inclinazione")).to_have_attribute("aria-invalid", "true")
    expect(app.page.get_by_role("alert").filter(has_text="da 0 a 90")).to_be_visible()
    assert (value(app, "snow.qs"), value(app, "snow.qsk")) == (None, 1.5)

    go(app, "wind")
    fill(app, "Altezza dal suolo", "60")
    choose(app, "Categoria di esposizione", "II")
    assert value(app, "wind.qp") == pytest.approx(1.40874, abs=1e-5)
    app.reload()
    assert value(app, "wind.qp") == pytest.approx(1.40874, abs=1e-5)
    press(app, "Ripristina 10", exact=False)
    assert value(app, "wind.ce") == pytest.approx(2.352, abs=5e-4)

    go(app, "snow")
    expect(field(app, "Inclinazione")).to_have_value("120")
    go(app, "temperature")
    choose(app, "Materiale strutturale", "Acciaio")
    assert value(app, "temperature.delta_tu") == 25


def test_the_language_follows_the_browser_the_address_and_the_switch(open_app):
    visit = open_app(locale="en-GB")
    fill(visit, "Comune", "Cortina d'Ampezzo")
    expect(result(visit, "snow.qsk")).to_have_text("5.24 kN/m²")
    press(visit, "IT, Italiano")
    expect(result(visit, "snow.qsk")).to_have_text("5,24 kN/m²")
    visit.goto("lang=en")
    expect(visit.page.get_by_role("heading", level=1)).to_have_text("Site")


def test_paper_has_the_results_and_their_traces_but_no_controls(app):
    fill(app, "Comune", "Cortina d'Ampezzo")
    go(app, "snow")
    app.page.evaluate("window.print = () => (window.printed = true), null")
    app.page.evaluate("document.querySelector('[data-command=print]').click()")
    app.page.wait_for_function("() => window.printed")
    app.page.emulate_media(media="print")
    app.page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(result(app, "snow.qs")).to_be_visible()
    expect(result(app, "snow.CE")).to_be_visible()
    expect(app.page.locator("input:visible, select:visible, button:visible")).to_have_count(0)
    # A4, in points.
    assert re.search(rb"/MediaBox \[0 0 59[45]\S* 84[12]", app.page.pdf(prefer_css_page_size=True))


def test_a_resort_a_lake_and_the_way_to_the_grid(app):
    fill(app, "Comune", "campiglio")
    app.page.get_by_role("option", name="Madonna di Campiglio").click()
    expect(result(app, "site.altitude")).to_have_text("1522 m")
    app.reload()
    expect(field(app, "Comune")).to_have_value("Madonna di Campiglio")
    expect(result(app, "site.comune")).to_have_text("Pinzolo")

    fill(app, "Comune", "Sirmione")
    assert value(app, "wind.qp") == pytest.approx(0.919, abs=5e-4)

    fill(app, "Comune", "L'Aquila")
    link = app.page.get_by_role("link", name="Pagina del Ministero")
    expect(link).to_have_attribute("href", re.compile("/dataset/parametri-spettrali$"))
    grid = {"name": "spettri2008.xls", "mimeType": "application/vnd.ms-excel", "buffer": as_xls()}
    app.page.set_input_files("#grid-file", grid)
    result(app, "seismic.ag").wait_for()
    expect(result(app, "seismic.ag")).to_have_text(re.compile(r"0,2\d\d g"))
