import math

import pytest
from playwright.sync_api import expect
from tests.e2e.pages import fill, go, open_example, press, scrolls_sideways, value

# Livorno: zone 3, on the coast, category II; the ridge of a 20 m span at 10° on 7 m walls.
LOG = math.log((7 + 10 * math.tan(math.radians(10))) / 0.05)
QP = 0.625 * 27**2 / 1000 * 0.19**2 * LOG * (7 + LOG)


def test_the_corner_suction_and_the_uplift_of_the_steel_shed(open_app):
    visit = open_app(viewport=(390, 844), touch=True)
    open_example(visit, "steel-shed")
    go(visit, "wind")
    press(visit, "Sull'edificio")
    assert value(visit, "cpe.roof_fixings") == pytest.approx(QP * (-2.25 - 0.2))
    press(visit, "Locali: arcarecci, rivestimenti")
    fill(visit, "Area di incidenza", "1")
    visit.page.locator('[data-action="wind.zone.F"] text').first.tap()
    expect(visit.page.locator(".with-formulas")).to_contain_text("Pressione netta minima, zona F")
    assert value(visit, "cpe.F_p_min") == pytest.approx(QP * (-2.25 - 0.2))
    assert not scrolls_sideways(visit)

    go(visit, "floors")
    weights = value(visit, "floor.G1") + 0.8 * value(visit, "floor.G2")
    uplift = weights + 1.5 * QP * (-0.8 - 10 / 150 - 0.2)
    assert value(visit, "combine.uls_min") == pytest.approx(uplift)
    go(visit, "combinations")
    assert value(visit, "uplift-S1.uls_min") == pytest.approx(uplift)
