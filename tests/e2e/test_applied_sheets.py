import json

import pytest
from playwright.sync_api import expect
from tests.e2e.pages import (
    choose,
    field,
    fill,
    go,
    open_file,
    press,
    result,
    scrolls_sideways,
    value,
)
from tests.support.sheets import carport

from carichi.project.file import dump_project

NOT_APPLIED = "non è applicato all'edificio"


def warnings(app):
    return " ".join(app.page.locator("[data-warning]").all_inner_texts())


def apply(app):
    field(app, "Applica all'edificio").check()
    app.settle()


def test_a_drift_and_a_canopy_reach_the_rafter(open_app):
    app = open_app(viewport=(390, 844))
    open_file(app, json.loads(dump_project(carport())))
    expect(result(app, "site.comune")).to_have_text("Belluno")
    go(app, "snow")
    choose(app, "Aggiungi un calcolo", "Accumulo contro un edificio più alto")
    assert value(app, "drift.lower_width") == 5
    for key, text in (
        ("height", "3,5"),
        ("upper_width", "10"),
        ("pitch", "25"),
        ("slope_width", "5"),
    ):
        app.page.fill(f'[data-field="sheets.snow.0.values.{key}"]', text)
        app.settle()
    assert NOT_APPLIED in warnings(app)
    go(app, "takedown")
    assert NOT_APPLIED in warnings(app)
    go(app, "snow")
    apply(app)
    assert field(app, "Lato della pianta").input_value() == "back"
    assert not scrolls_sideways(app)

    go(app, "wind")
    choose(app, "Aggiungi un calcolo", "Tettoia")
    fill(app, "Lunghezza", "9")
    assert value(app, "canopy.length") == 9
    app.page.click('[data-action="sheets.wind.0.values.length.restore"]')
    app.settle()
    assert value(app, "canopy.length") == 6
    apply(app)
    assert "valori di partenza" in warnings(app)
    press(app, "Conferma i valori di partenza")
    assert "valori di partenza" not in warnings(app)

    go(app, "takedown")
    assert NOT_APPLIED not in warnings(app)
    assert value(app, "takedown.uls_max") == pytest.approx(6.84, abs=0.01)
    assert value(app, "takedown.uls_min") == pytest.approx(-0.63, abs=0.01)
