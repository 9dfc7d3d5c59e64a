"""On site with a tablet: notes, photos, and the job in a colleague's hands."""

import base64
import io
import zipfile

import pytest
from PIL import Image
from playwright.sync_api import expect
from tests.e2e.pages import (
    download,
    field,
    go,
    open_example,
    press,
    scrolls_sideways,
    value,
    values,
)
from tests.e2e.storage import stored
from tests.e2e.taps import Finger
from tests.support.photos import SECRET, camera_jpeg

from carichi.project.file import load_project
from carichi.project.file.job import load_job

# Each answer is that of one call: the name of an error, or nothing if the file is taken.
SHARE_SHEET = """
window.answers = [];
navigator.canShare = () => true;
navigator.share = async ({ files: [file] }) => {
  const refusal = answers.shift();
  if (refusal) throw new DOMException("", refusal);
  window.shared = [file.name, new Uint8Array(await file.arrayBuffer()).toBase64()];
};"""
NOTE = "Saggio in soggiorno: massetto di 9 cm."


def tablet(open_app, **options):
    visit = open_app(wait=False, touch=True, **options)
    visit.context.add_init_script(SHARE_SHEET)
    visit.reload()
    return visit


def shared(visit):
    visit.page.wait_for_function("window.shared")
    name, content = visit.page.evaluate("shared")
    return name, base64.b64decode(content)


def test_a_site_visit_takes_twenty_taps_offline_and_reaches_a_colleague(open_app, server):
    surveyor, colleague = (tablet(open_app, server=server) for _device in range(2))
    open_example(surveyor, "flats-1980")
    go(surveyor, "projects")
    press(surveyor, "Nuovo progetto")
    for visit in (surveyor, colleague):
        visit.wait_offline()
    server.stop()
    surveyor.reload()

    finger, page = Finger(surveyor), surveyor.page
    finger.tap(page.locator("#topbar .project"))
    finger.tap(page.locator("[data-command=stored]"))
    finger.go("Solai")
    finger.unfold("Note e foto")
    # Held upright: the sensor's left side is the top. Two taps: the shutter, and "Use photo".
    taken = camera_jpeg((4000, 3000), orientation=6)
    finger.give_file(field(surveyor, "Scatta una foto"), "image.jpg", taken, 2)
    expect(page.locator(".shot img")).to_have_js_property("naturalHeight", 1600)
    finger.type("Didascalia", "Il saggio")
    finger.type("Nota di sopralluogo", NOTE)
    before = value(surveyor, "floor.G2")
    finger.tap(page.get_by_role("button", name="Massetto"))
    finger.type("Spessore", "9")
    assert value(surveyor, "floor.G2") == pytest.approx(before + 21 * (0.09 - 0.05))
    numbers = values(surveyor)
    assert not scrolls_sideways(surveyor)
    finger.tap(page.locator("#topbar .project"))
    finger.press("Condividi")
    finger.taps += 1  # The colleague, in the share sheet.
    name, content = shared(surveyor)
    assert name.endswith(".carichi.zip")
    expect(page.locator(".unfiled")).to_have_count(0)

    other, page = Finger(colleague), colleague.page
    other.give_file(page.get_by_role("button", name="Apri", exact=True), name, content, 1)
    other.go("Solai")
    expect(field(colleague, "Nota di sopralluogo")).to_have_value(NOTE)
    expect(page.locator(".shot img")).to_have_js_property("naturalHeight", 1600)
    assert values(colleague) == numbers
    other.tap(page.locator("#topbar").get_by_role("link", name="Relazione"))
    report = page.locator("#report-preview")
    expect(report).to_contain_text(NOTE, timeout=60_000)
    expect(report).to_contain_text("Foto 1 – Il saggio")
    expect(report.locator("img[data-photo]")).to_have_js_property("naturalHeight", 1600)
    expect(report.get_by_role("row").filter(has_text="Massetto").first).to_contain_text("1,890")
    assert finger.taps + other.taps <= 20

    (jpeg,) = load_job(content).album.values()
    with zipfile.ZipFile(io.BytesIO(download(colleague, "Word")[1])) as document:
        assert jpeg in map(document.read, document.namelist())
    photo = Image.open(io.BytesIO(jpeg))
    assert photo.size == (1200, 1600)
    assert photo.getpixel((600, 100)) == pytest.approx((255, 0, 0), abs=8)
    assert photo.getpixel((600, 1500)) == pytest.approx((0, 0, 255), abs=8)
    assert SECRET not in content
    assert not photo.getexif()


def test_photos_that_fail_are_named_undo_brings_one_back_and_sharing_has_a_fallback(open_app):
    visit = tablet(open_app)
    page, notices = visit.page, visit.page.locator("#notices")
    files = {
        "a.jpg": camera_jpeg(progressive=True),
        "b.heic": b"ftypheic",
        "c.jpg": camera_jpeg(mode="L"),
    }
    page.set_input_files(
        "#field-note-site-files",
        [{"name": name, "mimeType": "image/jpeg", "buffer": files[name]} for name in files],
    )
    expect(notices).to_contain_text("«b.heic» non è stata aggiunta")
    expect(page.locator(".shot img[src]")).to_have_count(2)
    page.locator(".shot img").first.tap()
    expect(page.get_by_role("dialog").locator("img")).to_have_js_property("naturalWidth", 64)
    page.get_by_role("dialog").tap()
    press(visit, "Rimuovi la foto")
    press(visit, "Annulla")
    expect(page.locator(".shot img[src]")).to_have_count(2)
    press(visit, "Rimuovi la foto")
    visit.reload()
    expect(page.locator(".shot img[src]")).to_be_visible()

    go(visit, "projects")
    press(visit, "Copia un link")
    expect(notices).to_contain_text("Non contiene le foto")
    assert len(stored(visit, "photos")) == 1
    page.evaluate("answers.push('AbortError', 'NotAllowedError')")
    press(visit, "Condividi")
    page.wait_for_function("answers.length === 1")
    expect(page.locator(".unfiled")).to_have_text("Non ancora salvato in un file")
    assert len(load_job(download(visit, "Condividi")[1]).album) == 1
    expect(notices).to_contain_text("è stato quindi scaricato")

    # In a Home Screen app a file that comes too late for the first tap waits for a second.
    go(visit, "site")
    press(visit, "Rimuovi la foto")
    page.evaluate("navigator.standalone = true; answers.push('NotAllowedError')")
    press(visit, "Salva")
    notices.get_by_role("button", name="Condividi").tap()
    name, content = shared(visit)
    assert (name, load_project(content).site_notes) == ("carichi.carichi.json", ())
