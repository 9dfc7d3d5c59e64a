"""Defaults that would lower a load are asked about, or take the safe side."""

import pytest
from tests.e2e.pages import choose, fill, go, open_file, scrolls_sideways, value
from tests.support.samples import typed_school

from carichi.project.file import dump_project


def warnings(visit):
    return " ".join(visit.page.locator("[data-warning]").all_inner_texts())


def pick(visit, field, option):
    visit.page.select_option(f'[data-field="{field}"]', option)
    visit.settle()


def test_a_basement_is_asked_about_and_sld_is_given(open_app):
    app = open_app()
    open_file(app, dump_project(typed_school()).encode())
    app.page.wait_for_selector("[data-key][data-value]")
    go(app, "seismic")
    app.page.click('[data-action="seismic.forces"]')
    app.settle()
    assert "Governa lo SLD" in warnings(app)
    assert value(app, "forces.Sd_SLD") == pytest.approx(0.328, abs=5e-4)
    assert value(app, "forces.base_shear_SLD") > value(app, "forces.base_shear")
    app.page.fill('[data-field="seismic.values.foundation_depth"]', "3,5")
    app.settle()
    assert value(app, "forces.base_shear") == pytest.approx(6475, abs=1)
    assert "scatolare rigida" in warnings(app)
    choose(app, "Struttura sotto il piano terra", "È scatolare rigida")
    assert value(app, "forces.base_shear") == pytest.approx(5420, abs=1)
    assert "scatolare rigida" not in warnings(app)
    assert not scrolls_sideways(app)


def test_a_new_stack_starts_with_what_its_kind_usually_carries(open_app):
    app = open_app()
    go(app, "floors")
    pick(app, "stacks.new", "ready:ribbed-20")
    assert value(app, "floor.G2") == pytest.approx(1.72 + 1.60, abs=0.005)
    fill(app, "Peso dei tramezzi", "0")
    assert value(app, "floor.G2") == pytest.approx(1.72, abs=0.005)
    assert not warnings(app)

    pick(app, "stacks.new", "empty")
    assert "non porta tramezzi" in warnings(app)
    pick(app, "stacks.1.kind", "roof")
    assert value(app, "imposed.qk") == 0.5
    pick(app, "stacks.1.kind", "floor")
    assert value(app, "imposed.qk") == 2
