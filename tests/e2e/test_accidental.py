import pytest
from tests.e2e.pages import choose, fill, go, open_example, press, scrolls_sideways, value


def test_a_drift_a_fire_and_an_impact_on_a_phone(open_app):
    app = open_app(viewport=(390, 844))
    go(app, "accidental")
    press(app, "Curve di incendio")
    assert value(app, "fire-curve.theta") == pytest.approx(945.3, abs=0.05)
    app.page.locator("[data-plot] canvas").first.wait_for()
    choose(app, "Aggiungi un calcolo", "Urto di carrelli elevatori")
    fill(app, "Peso del carrello carico", "42,5")
    press(app, "Aggiungi F ai casi di carico")
    assert not scrolls_sideways(app)
    go(app, "combinations")
    assert value(app, "combine.accidental_max") == 212.5

    open_example(app, "steel-shed")
    go(app, "snow")
    choose(app, "Aggiungi un calcolo", "Accumulo contro un edificio più alto")
    fill(app, "Dislivello", "5")
    assert value(app, "drift.mu2") == pytest.approx((12 + 20) / (2 * 5))
    assert app.page.get_by_role("img", name="Accumulo contro un edificio più alto").is_visible()
    assert not scrolls_sideways(app)

    choose(app, "Normativa", "D.M. 1978")
    go(app, "floors")
    choose(app, "Aggiungi un calcolo", "Materiali in deposito")
    assert value(app, "heap.peak") == pytest.approx(2 * 750 * 0.00980665)
