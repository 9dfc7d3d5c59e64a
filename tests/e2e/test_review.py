"""Da verificare, in the built site."""

from playwright.sync_api import expect
from tests.e2e.pages import go, open_file, press, scrolls_sideways
from tests.web.test_review import started

from carichi.project.file import dump_project


def test_assumptions_are_counted_confirmed_and_reached(app):
    page = app.page
    open_file(app, dump_project(started()).encode())
    count = page.locator('#rail a[href="#review"] [data-count]')
    before = int(count.inner_text())
    go(app, "review")
    assert page.locator("[data-doubt-line]").count() == before
    assert not scrolls_sideways(app)

    press(app, "Conferma: Vita nominale")
    expect(count).to_have_text(str(before - 1))
    press(app, "Vai a Vento: Classe di rugosità")
    roughness = page.locator('[data-field="wind.roughness"]')
    expect(roughness).to_be_focused()
    expect(roughness).to_be_in_viewport()

    roughness.select_option("B")
    app.settle()
    assert str(before - 1) not in count.all_inner_texts()
    count.wait_for()
    expect(count).to_have_text(str(before - 2))
    app.reload()
    go(app, "review")
    expect(count).to_have_text(str(before - 2))
    expect(page.locator("#fold-confirmed summary")).to_have_text("Confermati: 1")
