import math

import pytest
from tests.e2e.pages import choose, fill, go, open_example, scrolls_sideways, value


def test_a_canopy_beside_the_shed_on_a_phone(open_app):
    app = open_app(viewport=(390, 844))
    open_example(app, "steel-shed")
    go(app, "wind")
    choose(app, "Aggiungi un calcolo", "Tettoia")
    choose(app, "Forma della tettoia", "Due falde, con displuvio")
    fill(app, "Grado di bloccaggio", "1")
    length, span, pitch = (value(app, f"canopy.{key}") for key in ("length", "span", "pitch"))
    area = length * span / 2 / math.cos(math.radians(pitch))
    assert value(app, "canopy.force_up") == pytest.approx(-1.4 * value(app, "canopy.qp") * area)
    assert app.page.get_by_role("img", name="Casi di carico").is_visible()
    assert not scrolls_sideways(app)

    fill(app, "Grado di bloccaggio", "2")
    assert value(app, "canopy.force_up") is None
    assert value(app, "canopy.force_down") > 0
