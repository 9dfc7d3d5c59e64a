import math

import pytest
from tests.e2e.pages import choose, fill, go, open_example, press, scrolls_sideways, value


def test_a_roof_of_todays_materials(open_app):
    app = open_app(touch=True)
    go(app, "floors")
    choose(app, "Aggiungi un tipo", "Copertura a tegoli TT")
    press(app, "Aggiungi uno strato")
    fill(app, "Materiale", "pannelli fotovoltaici")
    app.page.get_by_role("option", name="da 0,15 a 0,2").tap()
    app.settle()
    assert (value(app, "floor.G1"), value(app, "floor.G2")) == pytest.approx((2.6, 0.4))


def test_flush_panels_load_the_shed_on_a_phone(open_app):
    app = open_app(viewport=(390, 844))
    open_example(app, "steel-shed")
    go(app, "floors")
    bare = value(app, "floor.G2")
    go(app, "wind")
    choose(app, "Aggiungi un calcolo", "Fotovoltaico complanare")
    fill(app, "Peso di pannelli e profili", "0,15")
    fill(app, "Area di pannello per fissaggio", "0,5")
    square = math.cos(math.radians(value(app, "pv-flush.pitch")))
    lifting = -1.5 * value(app, "pv-flush.suction") - 0.8 * 0.15 * square
    assert value(app, "pv-flush.uplift") == pytest.approx(0.5 * lifting)
    assert app.page.get_by_role("img", name="Pannelli complanari").is_visible()
    assert not scrolls_sideways(app)
    go(app, "floors")
    assert value(app, "floor.G2") == pytest.approx(bare + 0.15 / square)


def test_ballasted_rows_wait_for_the_friction(open_app):
    app = open_app(viewport=(820, 1180))
    open_example(app, "school")
    go(app, "wind")
    choose(app, "Aggiungi un calcolo", "Fotovoltaico in file zavorrate")
    assert value(app, "pv-rows.ballast") is None
    fill(app, "Attrito sulla copertura", "0,2")
    force, tilt = 1.4 * value(app, "pv-rows.qp") * 1.13, math.radians(15)
    held = 1.5 * force * (math.cos(tilt) + math.sin(tilt) / 0.2) / 0.8
    assert value(app, "pv-rows.load") == pytest.approx(held / 1.8)
    assert app.page.get_by_role("img", name="File di pannelli").is_visible()
    assert not scrolls_sideways(app)
