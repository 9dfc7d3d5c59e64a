"""The built site in Safari's engine. A start costs seconds, so each test does a whole errand."""

import io
import json
from dataclasses import replace

import pytest
from PIL import Image
from tests.e2e.harness import HOST
from tests.e2e.storage import READ
from tests.project.test_frozen_samples import SAMPLES
from tests.support.paths import ROOT
from tests.support.pdfs import Pdf
from tests.support.photos import SECRET, camera_jpeg
from tests.support.plans import frame

from carichi.cli import main
from carichi.existing.migration import migrated
from carichi.project.file import dump_project, load_project
from carichi.project.file.job import load_job

PHOTO_HEIGHT = "() => document.querySelector('.shot img')?.naturalHeight"
WAITING = "() => Object.keys(localStorage).filter((key) => /^carichi.(project|photo)[.]/.test(key))"
CHAPTERS = """() => [...document.getElementById("report-preview").shadowRoot
  .querySelectorAll(".contents .level-1")].map((link) => link.hash)"""
HAS_LANDED = """(hash) => {
  const paper = document.getElementById("report-preview").shadowRoot;
  const heading = paper.getElementById(hash.slice(1));
  const desk = document.getElementById("report-desk").getBoundingClientRect();
  return Math.abs(heading.getBoundingClientRect().top - desk.top - 12) < 3;
}"""


def open_project(tab, content):
    tab.give_file("#file", "job.carichi.json", content)
    name = load_project(content).name
    tab.wait("(name) => document.getElementById('topbar').textContent.includes(name)", name)
    tab.settle()


def wait_written(tab):
    tab.wait(f"() => !({WAITING})().length")


def test_it_starts_and_then_works_with_the_server_gone(tab):
    tab.open()
    assert "Chrome" not in tab.run("() => navigator.userAgent")
    tab.type("site.comune", "Enna")
    assert tab.value("site.altitude") == 931
    # NTC 2018, 3.4.2, zone III.
    assert tab.value("snow.qsk") == pytest.approx(0.51 * (1 + (931 / 481) ** 2))

    tab.find("html[data-offline]")
    assert tab.state("offline") == "ready"
    tab.server.stop()
    tab.reload()
    assert tab.value("site.altitude") == 931
    tab.type("site.altitude", "2")
    # Only a touch screen shows this button, since its keypad has no minus.
    tab.run("(sign) => sign.click()", tab.find('[data-field="site.altitude"] ~ .sign'))
    tab.settle()
    assert (tab.value("site.altitude"), tab.value("snow.qsk")) == (-2, 0.6)

    # The writers, which load late, are on the device too.
    tab.go("report")
    assert "Enna" in Pdf(tab.download("report.pdf")[1]).text


def test_projects_of_older_releases_move_to_the_database_whole(tab):
    old = {"carichi.current": "v2"}
    for version in ("v1", "v2"):
        kept = json.loads((SAMPLES / f"{version}.storage.json").read_bytes())
        old[f"carichi.project.{version}"] = kept[f"carichi.project.{kept['carichi.current']}"]
    tab.browser.call("/url", url=f"{tab.server.url}sw.js")
    tab.run(
        "(old) => { for (const key in old) localStorage[key] = JSON.stringify(old[key]); }", old
    )
    tab.open()
    assert tab.value("site.altitude") == 383
    wait_written(tab)
    assert sorted(tab.run(READ, "projects")) == ["v1", "v2"]

    for version in ("v1", "v2"):
        tab.go("projects")
        tab.click(f"[data-id={version}]")
        tab.find("[data-section=site]")
        saved = load_project((SAMPLES / f"{version}.carichi.json").read_bytes())
        assert load_project(tab.download("save")[1]) == migrated(saved)
    tab.go("projects")
    assert "Safari cancella questi progetti dopo 7 giorni" in tab.text("#main")


def test_the_pointer_draws_on_the_plan_and_reads_a_beam(tab):
    tab.open()
    open_project(tab, dump_project(replace(frame("4 4 4"), name="Telaio")).encode())
    tab.go("plan")
    tab.press("plan.tool.bay")
    tab.click('[aria-label="Campo C2-D3"]')
    assert tab.value("plan.plan_area_1") == 12 * 12 - 4 * 6
    tab.click('[aria-label="Tutti i campi tra A e B"]')
    assert tab.value("plan.plan_area_1") == 12 * 12 - 3 * 4 * 6
    tab.press("undo")
    tab.click('[aria-label="Campo C2-D3"]')
    assert tab.value("plan.plan_area_1") == 12 * 12

    tab.press("plan.tool.look")
    tab.click('[aria-label="Trave B1-B2"]')
    assert tab.value("takedown.G1") == 3 * 4
    assert tab.run("() => document.documentElement.scrollWidth <= innerWidth")


def test_a_photo_is_turned_upright_scaled_kept_and_saved(tab):
    tab.open()
    # Held upright: the sensor's left side, which is red, is the top.
    tab.give_file("#field-note-site-files", "hole.jpg", camera_jpeg((4000, 3000), orientation=6))
    assert tab.wait(PHOTO_HEIGHT) == 1600
    wait_written(tab)
    tab.reload()
    assert tab.wait(PHOTO_HEIGHT) == 1600

    name, content = tab.download("save")
    assert name.endswith(".carichi.zip")
    (jpeg,) = load_job(content).album.values()
    photo = Image.open(io.BytesIO(jpeg))
    assert photo.size == (1200, 1600)
    assert photo.getpixel((600, 100)) == pytest.approx((255, 0, 0), abs=8)
    assert photo.getpixel((600, 1500)) == pytest.approx((0, 0, 255), abs=8)
    assert SECRET not in jpeg


def test_the_previews_links_land_and_the_pdf_is_the_commands(tab, tmp_path):
    project = load_project((ROOT / "examples/carport.carichi.json").read_bytes())
    # Dated, so that midnight cannot fall between the two.
    dated = replace(project, report=replace(project.report, date="1 marzo 2026"))
    source, target = tmp_path / "job.carichi.json", tmp_path / "job.pdf"
    source.write_text(dump_project(dated), "utf-8")
    assert main(["report", str(source), "--lang", "it", "-o", str(target)]) == 0

    tab.open()
    open_project(tab, source.read_bytes())
    tab.go("report")
    tab.find("html[data-report-current]")
    chapters = tab.run(CHAPTERS)
    for chapter in (chapters[-2], chapters[2]):
        tab.click(f'.contents [href="{chapter}"]')
        tab.wait(HAS_LANDED, chapter)

    name, content = tab.download("report.pdf")
    assert name.endswith("-relazione.pdf")
    made = Pdf(content)
    assert made.runs == Pdf(target.read_bytes()).runs
    assert f"pagina 1 di {len(made.pages)}" in made.pages[0]
    assert made.breaches() == ""


def test_the_guard_sees_a_request_to_another_host(tab):
    browser, server = tab.browser, tab.server
    # The test's own server, by a name that the browser may not reach.
    elsewhere = server.url.replace(HOST, "localhost")
    browser.call("/url", url=elsewhere)
    assert tab.text("body") == "Refused"
    assert f"GET {elsewhere} HTTP/1.1" in browser.outside_requests
    assert server.transfers == []
    browser.call("/url", url="about:blank")
    browser.outside_requests.clear()
