"""What is entered in one section reaches the members and the combinations in another."""

import csv
import io

import pytest
from playwright.sync_api import expect
from tests.e2e.pages import choose, download, field, fill, go, open_example, press, value
from tests.support import carport


def start_house(visit):
    fill(visit, "Comune", "Belluno")
    press(visit, "Casa")
    go(visit, "building")
    fill(visit, "Lunghezza", "16")
    fill(visit, "Larghezza", "12")


def test_the_drift_at_a_parapet_reaches_a_beam(app):
    start_house(app)
    choose(app, "Forma della copertura", "Piana")
    choose(app, "Bordo della copertura", "Con parapetto")
    fill(app, "Altezza del parapetto", "1,2")
    go(app, "takedown")
    choose(app, "Aggiungi un elemento", "Trave")
    choose(app, "Tipo di solaio", "S3 Tetto in legno con tegole")
    fill(app, "Larghezza di influenza", "3")
    choose(app, "Direzione", "Lungo la larghezza")
    app.page.click("#fold-place summary")
    fill(app, "Distanza dalla testata sinistra", "8")
    # The snow, of 2 kN/m³, is level with the top of the parapet.
    assert value(app, "takedown.snow") == pytest.approx(2 * 1.2 * 3)
    expect(app.page.locator(".sketch")).to_contain_text("L = 12,00 m")


def test_a_purlin_takes_the_local_zones(app):
    open_example(app, "carport")
    go(app, "takedown")
    choose(app, "Aggiungi un elemento", "Arcareccio")
    fill(app, "Larghezza di influenza", "0,5")
    # Zones B and C of a blocked canopy at 10°, in EN 1991-1-4, Table 7.6.
    assert value(app, "takedown.wind") == carport.near(2.4 * carport.QP * 0.5)
    assert value(app, "takedown.wind_up") == carport.near(-2.7 * carport.QP * 0.5)


def test_a_post_lifts_until_it_is_heavy_enough(app):
    open_example(app, "carport")
    go(app, "takedown")
    press(app, "Pilastro")
    warning = app.page.locator("[data-warning]")
    assert value(app, "takedown.anchor") == carport.near(carport.ANCHOR)
    expect(warning).to_contain_text("11,4 kN")
    fill(app, "Travi portate a ogni livello", "13")
    assert value(app, "takedown.N_uls_min") == pytest.approx(carport.POST_MIN + 13, abs=0.01)
    expect(warning).to_have_count(0)
    press(app, "Trave di bordo, inizio")
    expect(field(app, "Nome")).to_have_value("Trave di bordo")


def test_the_table_of_factors_follows_the_building(app):
    def rows():
        text = download(app, "Scarica CSV")[1].decode("utf-8-sig")
        found = csv.DictReader(io.StringIO(text), delimiter=";")
        return [{case: f for case, f in list(row.items())[1:] if f != "0"} for row in found]

    start_house(app)
    go(app, "combinations")
    usual = rows()
    assert len(usual) <= 200
    assert {"G1": "1,3", "G2": "1,5", "QA": "1,5"} in usual

    go(app, "floors")
    choose(app, "Destinazione d'uso", "Negozi")
    go(app, "combinations")
    usual = rows()
    assert {"G1": "1,3", "G2": "1,5", "QD": "1,5"} in usual
    assert not any("QA" in row for row in usual)

    app.page.click("#fold-factor-options summary")
    field(app, "Tabella completa").check()
    app.settle()
    assert len(rows()) > len(usual)
