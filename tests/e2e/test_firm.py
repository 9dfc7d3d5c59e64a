import json

import pytest
from playwright.sync_api import expect
from tests.e2e.harness import SiteServer
from tests.e2e.pages import choose, field, fill, go, press, scrolls_sideways, value
from tests.support.paths import ROOT

from carichi.cli import main

EXAMPLES = ROOT / "examples"
NAME = "Nome dello studio"
DROP = """([name, text]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
}"""
# As when both tabs write at the same moment: this tab is not told.
ADD_UNSEEN = """() => {
  const record = JSON.parse(localStorage["carichi.firm"]);
  record.materials.push({ id: "unseen", name: "Dall'altra scheda", measure: "area", weight: 1 });
  localStorage["carichi.firm"] = JSON.stringify(record);
}"""
FILL_UP = """() => {
  for (let size = 2 ** 22, key = 0; size >= 1; ) {
    try { localStorage.setItem(`filler${key++}`, "x".repeat(size)); } catch { size /= 2; }
  }
}"""


def kept(visit):
    return json.loads(visit.page.evaluate("localStorage['carichi.firm']"))


def test_a_site_built_with_a_firm_file_serves_it_offline(open_app, site, tmp_path):
    assert main(["build", "--out", str(tmp_path), "--firm", str(EXAMPLES / "firm.toml")]) == 0
    assert {part.name for part in tmp_path.glob("parts/*")} == {
        part.name for part in site.glob("parts/*")
    }
    with SiteServer(tmp_path) as server:
        app = open_app(server=server, expect_errors=["ERR_CONNECTION_REFUSED"])
        app.wait_offline()
    app.reload()
    go(app, "projects")
    expect(app.page.get_by_role("heading", name="Studio di esempio")).to_be_visible()
    expect(app.page.locator("[data-command=stored]")).to_have_count(0)
    go(app, "floors")
    choose(app, "Aggiungi un tipo", "Soletta piena per uffici, 22 cm")
    assert value(app, "floor.G1") == pytest.approx(25 * 0.22)
    go(app, "report")
    expect(app.page.locator("#report-preview .report")).to_contain_text("Studio di esempio")


def test_the_library_survives_two_tabs_and_a_full_store(app):
    app.page.on("dialog", lambda dialog: dialog.accept())
    go(app, "floors")
    app.page.evaluate(DROP, ["pesi.csv", (EXAMPLES / "materials.csv").read_text("utf-8")])
    press(app, "Aggiungi alla libreria")
    app.page.evaluate(ADD_UNSEEN)
    fill(app, NAME, "Primo")
    expect(app.page.get_by_text("Dall'altra scheda")).to_be_visible()
    assert (len(kept(app)["materials"]), kept(app)["letterhead"]["name"]) == (7, "Primo")
    assert not scrolls_sideways(app)

    app.page.evaluate(FILL_UP)
    fill(app, NAME, "Un nome che non trova più posto nel browser")
    app.reload()
    expect(app.page.get_by_role("alert")).to_contain_text("ultime modifiche alla libreria")
    expect(field(app, NAME)).to_have_value("Un nome che non trova più posto nel browser")

    other = app.context.new_page()
    other.goto(app.page.url)
    other.wait_for_selector("html[data-ready]", state="attached", timeout=120_000)
    other.evaluate("localStorage.removeItem('filler0')")
    other.get_by_label("Progettista").fill("Secondo")
    expect(field(app, "Progettista")).to_have_value("Secondo")
    fill(app, "Indirizzo dello studio", "Via")
    expect(app.page.get_by_role("alert")).to_have_count(0)
    expect(other.get_by_label(NAME)).to_have_value("Un nome che non trova più posto nel browser")
    assert kept(app)["defaults"]["author"] == "Secondo"
