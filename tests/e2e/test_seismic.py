import pytest
from tests.e2e.harness import SiteServer
from tests.e2e.pages import choose, download, fill, go, press, scrolls_sideways, value
from tests.support.grids import as_csv, as_xls

from carichi import seismic_action
from carichi.cli import main
from carichi.site.hazard.reading import read_grid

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
