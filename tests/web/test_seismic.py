import base64
from dataclasses import replace

import pytest
from tests.structure.seismic.test_forces import HAZARD, block
from tests.support.grids import HEADER, as_csv, rows
from tests.web.driver import Driver

from carichi import seismic_action
from carichi.site.hazard.grid import Grid
from carichi.site.hazard.reading import read_grid
from carichi_web.sections.seismic import handlers as hazard

GRID = read_grid(as_csv().encode())
IN_LAQUILA = seismic_action("L'Aquila", grid=GRID)["ag"].value


def encoded(content):
    return base64.b64encode(content).decode()


def commands(page, name):
    return [command.payload for command in page.commands if command.name == name]


def drop(page, text):
    page.send(type="grid-file", name="<b>grid</b>.csv", content=encoded(text.encode()))
    while page.page.state.grid.importing:
        page.send(type="grid-continue")


def in_laquila(grid=GRID):
    page = Driver()
    if grid:
        page.send(type="grid-kept", bundled=False, content=encoded(grid.packed()))
    page.edit("site.comune", "L'Aquila")
    return page


def test_with_no_grid_the_section_says_which_file_and_takes_typed_values():
    page = in_laquila(None)
    assert not any("hazard grid" in line for line in page.html.split("notice info")[1:])
    for section in ("site", "seismic"):
        page.go(section)
        assert "spettri2008.xls" in page.text
        assert 'href="https://dati.mit.gov.it/catalog/dataset/parametri-spettrali"' in page.html
        assert page.html.count('id="grid-file"') == 1
    assert page.value("seismic.ag") is None
    for key, text in (("ag", "0,261"), ("F0", "2.364"), ("Tc_star", "0.347")):
        page.edit(f"seismic.values.site-475-{key}", text)
    page.edit("seismic.values.site-soil", "B")
    page.edit("seismic.values.period", "1")
    assert page.value("seismic.Se") == pytest.approx(0.3356, abs=1e-4)
    page.edit("building.use_class", "III")
    assert page.value("seismic.Se") is None


def test_a_pasted_table_and_the_layers_stay_with_their_comune():
    page = in_laquila(None)
    page.go("seismic")
    page.edit("seismic.paste", "SLV 712 0,3 2,4 0,3")
    page.press("paste.use")
    assert "this project at 475" in page.text
    page.edit("seismic.paste", "SLD 50 0,1 2,3 0,28\nSLV 475 0,26 2,4 0,3")
    page.press("paste.use")
    page.press("seismic.layers.add")
    page.edit("seismic.layers.0.thickness", "30")
    page.edit("seismic.layers.0.vs", "250")
    page.edit("seismic.values.SLV-q", "3")
    assert (page.value("seismic.ag_SLD"), page.values()["seismic.soil"]) == (0.1, "C")
    page.go("site")
    page.edit("site.comune", "Milano")
    assert (dict(page.project.seismic.values), page.project.seismic.layers) == ({"SLV-q": 3}, ())


def test_a_move_within_the_comune_doubts_what_was_entered():
    page = in_laquila(None)
    page.send(type="position", latitude=42.36, longitude=13.39)
    assert "The site has moved" not in page.text
    page.go("seismic")
    page.edit("seismic.values.site-475-ag", "0,25")
    page.go("site")
    page.send(type="position", latitude=42.35, longitude=13.4)
    assert "The site has moved" in page.text
    assert page.project.seismic.values["site-475-ag"] == 0.25


def test_an_import_shows_progress_then_is_kept(monkeypatch):
    monkeypatch.setattr(hazard, "_TURN_SECONDS", 0)
    page = in_laquila(None)
    page.go("seismic")
    page.send(type="grid-file", name="a.csv", content=encoded(as_csv([HEADER, *rows(18)]).encode()))
    page.send(type="grid-continue")
    page.send(type="grid-continue")
    assert '<progress id="grid-progress" max="100" value="31">' in page.html
    page.press("grid.cancel")
    page.send(type="grid-continue")
    assert not commands(page, "grid-keep")
    drop(page, as_csv())
    assert page.value("seismic.ag") == IN_LAQUILA
    assert "Not the complete national grid: 36 nodes" in page.text
    assert commands(page, "grid-keep") == [{"content": encoded(GRID.packed())}]


def test_a_bad_file_leaves_the_former_grid():
    page = in_laquila()
    drop(page, "a,b\n1,2")
    assert "“<b>grid</b>.csv” was not loaded" in page.text
    assert "<b>grid" not in page.html
    assert page.value("seismic.ag") == IN_LAQUILA


def test_the_nodes_follow_the_site_and_undo():
    page = in_laquila()
    page.send(type="position", latitude=42.44, longitude=13.3)
    assert page.value("seismic.ag") == seismic_action(lat=42.44, lon=13.3, grid=GRID)["ag"].value
    page.press("undo")
    assert page.value("seismic.ag") == IN_LAQUILA
    page.press("zoning.seismic")
    assert isinstance(page.rendering.plots["map"].colouring, Grid)
    assert len(page.rendering.plots["map"].nodes) == 4
    page.edit("site.comune", "Milano")
    assert "outside the hazard grid" in page.text
    assert "seismic.ag" not in page.values()


def test_a_project_keeps_its_nodes_on_any_device():
    project = in_laquila().project
    page = Driver(project, "seismic")
    assert page.value("seismic.ag") == IN_LAQUILA
    greater = [[1.5 * v if n > 3 and n % 3 == 1 else v for n, v in enumerate(r)] for r in rows()]
    other = read_grid(as_csv(greater).encode())
    page.send(type="grid-kept", bundled=True, content=encoded(other.packed()))
    assert page.value("seismic.ag") == IN_LAQUILA
    page.press("grid.adopt")
    assert page.value("seismic.ag") == pytest.approx(1.5 * IN_LAQUILA)


def test_downloads_with_either_decimal_sign():
    page = Driver(block(HAZARD), "seismic", "it")
    page.press("spectrum.csv")
    page.press("decimal.point")
    page.edit("seismic.kind", "Sd")
    page.press("spectrum.txt")
    table, text = commands(page, "download")
    assert table["text"].splitlines()[:4] == ["T [s];Se [g]", "0;0,2", "0,13333;0,5", "0,4;0,5"]
    assert text["text"].splitlines()[-1] == "4\t0.04"
    assert text["name"].endswith("SLV-Sd.txt")


def test_a_chosen_return_period_is_a_fifth_spectrum():
    page = in_laquila()
    page.go("seismic")
    page.edit("seismic.return_period", "200")
    page.press("seismic.state.TR")
    assert page.value("seismic.TR") == 200
    assert len(page.rendering.plots["chart-0"].lines) == 5
    page.edit("seismic.return_period", "20")
    assert page.value("seismic.ag") is None


def test_storey_forces():
    page = Driver(block(HAZARD), "seismic")
    page.press("seismic.forces")
    page.edit("seismic.values.SLV-q", "2")
    assert page.value("forces.base_shear") == pytest.approx(0.25 * 1500 * 0.85)


@pytest.mark.parametrize("edition", ["dm1996", "dm1978"])
def test_before_2003_the_category_is_asked(edition):
    page = Driver(replace(block({}), edition=edition), "seismic")
    assert page.value("forces.base_shear") is None
    page.edit("seismic.values.site-category", "II")
    assert page.value("forces.base_shear") == pytest.approx(0.07 * 3 * 506)
