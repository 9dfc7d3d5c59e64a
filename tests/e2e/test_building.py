import csv
import io
import math

import pytest
from playwright.sync_api import expect
from tests.e2e.pages import (
    choose,
    cut_off,
    download,
    field,
    fill,
    go,
    open_example,
    open_file,
    press,
    result,
    value,
    values,
)


def test_a_house_from_ready_stacks_reopens_with_the_same_column_load(open_app):
    visit = open_app(touch=True)
    fill(visit, "Comune", "Milano")
    go(visit, "floors")
    choose(visit, "Aggiungi un tipo", "Latero-cemento 20+4")
    fill(visit, "Peso dei tramezzi", "1,5")
    choose(visit, "Aggiungi un tipo", "Copertura in latero-cemento 20+4")
    go(visit, "building")
    fill(visit, "Lunghezza", "12")
    fill(visit, "Larghezza", "10")
    for _storey in range(3):
        press(visit, "Aggiungi un piano")
    expect(visit.page.locator(".sketch").first).to_contain_text("+9,00")
    go(visit, "takedown")
    choose(visit, "Aggiungi un elemento", "Pilastro")
    fill(visit, "Area di influenza", "20")
    fill(visit, "Peso proprio", "2,25")

    slab = 25 * 0.04 + 25 * 0.20 * 10 / 50 + 8 * 0.20 * 40 / 50
    finishes = 21 * 0.05 + 18 * 0.015
    floor, roof = 0.40 + finishes + 0.8, 0.10 + 1 * 0.10 + finishes
    g1, g2 = 20 * 3 * slab + 2.25 * 9, 20 * (2 * floor + roof)
    # +0.2 outside and −0.3 inside, at 9 m in category III.
    wind = 0.5 * 0.390625 * 0.2**2 * math.log(90) * (7 + math.log(90))
    expected = 1.3 * g1 + 1.5 * g2 + 1.5 * 20 * (2 * 2.0 + 0.5 * 1.2 + 0.6 * wind)
    assert value(visit, "takedown.N_uls") == pytest.approx(expected)

    name, content = download(visit, "Salva")
    assert name == "Milano-MI.carichi.json"
    clean = open_app(touch=True)
    open_file(clean, content, name)
    expect(result(clean, "site.comune")).to_have_text("Milano")
    go(clean, "takedown")
    assert values(clean) == values(visit)


def test_layers_are_edited_by_touch_and_the_drawing_follows(open_app):
    visit = open_app(touch=True)
    page, drawing = visit.page, visit.page.locator(".sketch")
    go(visit, "floors")
    choose(visit, "Aggiungi un tipo", "Soletta piena")
    before = value(visit, "floor.G2")
    press(visit, "Aggiungi uno strato")
    assert value(visit, "floor.G2") is None
    fill(visit, "Materiale", "conifere")
    page.get_by_role("option", name="Tab. 3.1.I").tap()
    fill(visit, "Spessore", "2")
    expect(page.locator(".notice", has_text="da 4 a 6 kN/m³")).to_be_visible()
    fill(visit, "Peso specifico", "5")
    assert value(visit, "floor.G2") == pytest.approx(before + 0.1)
    expect(drawing).to_contain_text("5. Legno")

    layer = page.locator(".items .open")
    layer.get_by_role("button", name="Sposta su").tap()
    expect(drawing).to_contain_text("4. Legno")
    layer.get_by_role("button", name="Duplica").tap()
    expect(drawing).to_contain_text("5. Legno")
    assert value(visit, "floor.G2") == pytest.approx(before + 0.2)
    layer.get_by_role("button", name="Elimina").tap()
    expect(drawing).to_contain_text("5. Intonaco")
    press(visit, "Annulla")
    assert value(visit, "floor.G2") == pytest.approx(before + 0.2)
    press(visit, "Ripeti")
    assert value(visit, "floor.G2") == pytest.approx(before + 0.1)

    choose(visit, "Elemento", "Balcone")
    assert value(visit, "imposed.qk") == 4


def test_typed_effects_give_an_envelope_and_a_table_to_take_away(open_app):
    visit = open_app(permissions=["clipboard-read", "clipboard-write"])
    go(visit, "combinations")
    for kind, effect in (
        ("G1 – peso strutturale", "0,3"),
        ("G2 – permanenti non strutturali", "0,2"),
        ("Vento", "-1"),
    ):
        choose(visit, "Aggiungi un caso", kind)
        fill(visit, f"Effetto di {kind}", effect)
    assert value(visit, "combine.uls_min") == pytest.approx(0.3 + 0.8 * 0.2 - 1.5)
    expect(visit.page.locator(".tile", has=result(visit, "combine.uls_min"))).to_contain_text(
        "Azione dominante: Vento"
    )

    name, content = download(visit, "Scarica CSV")
    rows = list(csv.reader(io.StringIO(content.decode()), delimiter=";"))
    assert name == "carichi-combinazioni.csv"
    assert rows[:2] == [["Combinazione", "G1", "G2", "Qw"], ["SLU_A1_1", "1,3", "1,5", "1,5"]]
    press(visit, "Punto")
    press(visit, "Copia")
    expect(visit.page.locator("#notices")).to_contain_text("Copiato")
    assert "SLU_A1_1\t1.3\t1.5\t1.5" in visit.page.evaluate("navigator.clipboard.readText()")


def test_every_section_fits_every_screen(open_app):
    visit = open_app(touch=True)
    open_example(visit, "school")
    sections = visit.page.locator("#rail a").evaluate_all("all => all.map(a => a.hash.slice(1))")
    too_small = """() => [...main.querySelectorAll("button, select, summary, input[type=text]")]
        .filter((each) => each.checkVisibility() && each.getBoundingClientRect().height < 42)
        .map((each) => each.outerHTML.slice(0, 80))"""
    for section in (*sections, "projects", "about"):
        go(visit, section)
        for width in (1440, 820, 390):
            visit.page.set_viewport_size({"width": width, "height": 900})
            # A plot takes its new size on the next frame.
            visit.page.wait_for_function("document.documentElement.scrollWidth <= innerWidth")
            assert visit.page.evaluate(too_small) == [], (section, width)
            assert cut_off(visit) == [], (section, width)
    # Results that are taller than the window follow the scroll by their foot.
    visit.page.set_viewport_size({"width": 1440, "height": 400})
    for section in ("floors", "seismic"):
        go(visit, section)
        visit.page.wait_for_function(
            """() => {
              const results = document.querySelector(".column.results");
              const foot = parseFloat(getComputedStyle(results).top) + results.offsetHeight;
              return results.offsetHeight > innerHeight && Math.abs(innerHeight - 16 - foot) < 2;
            }"""
        )
    visit.page.set_viewport_size({"width": 390, "height": 900})
    visit.page.get_by_role("button", name="Altro").tap()
    visit.page.get_by_role("link", name="Carichi sugli elementi").tap()
    expect(field(visit, "Area di influenza")).to_have_value("36")
