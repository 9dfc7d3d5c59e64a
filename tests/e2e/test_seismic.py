from dataclasses import replace

import pytest
from playwright.sync_api import expect
from tests.e2e.harness import SiteServer
from tests.e2e.pages import (
    choose,
    download,
    fill,
    go,
    open_file,
    press,
    result,
    scrolls_sideways,
    value,
)
from tests.support.declaring import with_seismic
from tests.support.grids import as_csv, as_xls

from carichi import seismic_action
from carichi.cli import main
from carichi.project.file import dump_project
from carichi.project.site import Site
from carichi.site.hazard.reading import read_grid
from carichi_web.shell.examples import example

GRID = read_grid(as_csv().encode())
DROP = """async (bytes) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([new Uint8Array(bytes)], "griglia.xls"));
  dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
}"""


def reload_offline(visit, server):
    visit.page.wait_for_selector("html[data-offline=ready]", state="attached")
    server.stop()
    visit.page.reload()
    visit.page.wait_for_selector("html[data-ready]", state="attached")
    visit.page.wait_for_selector("[data-action='zoning.seismic']")


def test_a_dropped_grid_serves_offline(open_app, server):
    app = open_app(server=server, expect_errors=["ERR_CONNECTION_REFUSED"])
    app.page.evaluate(DROP, [*as_xls()])
    app.page.wait_for_selector("[data-action='grid.forget']")
    go(app, "site")
    reload_offline(app, server)
    fill(app, "Comune", "L'Aquila")
    press(app, "Sisma")
    go(app, "seismic")
    choose(app, "Categoria di sottosuolo", "C – terreno di media consistenza")
    expected = seismic_action("L'Aquila", grid=GRID, soil="C", period=0.2)
    assert value(app, "seismic.ag") == pytest.approx(expected["ag"].value)
    name, content = download(app, "Scarica TXT")
    points = [
        [*map(float, line.split())] for line in content.decode().replace(",", ".").splitlines()
    ]
    assert name == "L-Aquila-AQ-spettro-SLV-Se.txt"
    assert points[2] == pytest.approx([expected["TC"].value, expected["Se"].value], abs=1e-5)
    assert not scrolls_sideways(app)


def test_a_bundled_grid_serves_offline(open_app, site, tmp_path):
    (grid := tmp_path / "grid.csv").write_text(as_csv())
    assert main(["build", "--out", str(tmp_path / "site"), "--hazard-grid", str(grid)]) == 0
    assert not [*site.glob("hazard-*")]
    with SiteServer(tmp_path / "site") as server:
        app = open_app(server=server, expect_errors=["ERR_CONNECTION_REFUSED"])
        reload_offline(app, server)
        fill(app, "Comune", "L'Aquila")
        expected = seismic_action("L'Aquila", grid=GRID)["ag"].value
        assert value(app, "seismic.ag") == pytest.approx(expected)


def test_from_an_xls_grid_to_q_the_storey_forces_and_the_infills(open_app):
    app = open_app()
    house = with_seismic(example("l-house"), dict.fromkeys(example("l-house").seismic.values))
    open_file(app, dump_project(replace(house, site=Site("A345"))).encode())
    expect(result(app, "site.comune")).to_have_text("L'Aquila")
    app.page.evaluate(DROP, [*as_xls()])
    app.page.wait_for_selector("[data-action='grid.forget']")
    choose(app, "Categoria di sottosuolo", "C – terreno di media consistenza")
    press(app, "Ricava q dalla tipologia")
    choose(app, "Tipologia strutturale", "Telai in c.a.")
    choose(app, "Classe di duttilità", "CD“B”, media")
    assert value(app, "seismic.q") == pytest.approx(3.0 * 1.15 * 0.8)

    site = seismic_action("L'Aquila", grid=GRID, soil="C")
    assert site["TB"].value < 0.39 < site["TC"].value
    peak = site["ag"].value * site["S"].value
    press(app, "Forze di piano")
    shear = peak * site["F0"].value / 2.76 * value(app, "forces.W") * 0.85
    forces = [value(app, f"forces.F_{level}") for level in (1, 2, 3)]
    assert [value(app, "forces.base_shear"), sum(forces)] == pytest.approx([shear, shear])
    assert value(app, "forces.Mt_Y_3") == pytest.approx(0.05 * 16 * forces[2])
    press(app, "Tamponature")
    assert value(app, "walls.pa") == pytest.approx(peak * (1 + 7.5 / 9) * 5 * 2.5 / 2)

    choose(app, "Aggiungi un calcolo", "Giunto tra costruzioni")
    fill(app, "Altezza dell'altra costruzione", "15")
    assert value(app, "gap.gap") == pytest.approx(peak * (9 + 15) / 100)
    assert not scrolls_sideways(app)
