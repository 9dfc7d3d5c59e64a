import io
import json
import re

import docx
import openpyxl
import pypdf
import pytest
from playwright.sync_api import expect
from tests.e2e.pages import download, field, fill, go, open_example, press, scrolls_sideways, value
from tests.support.logos import png

CLIPBOARD = """async (type) => {
    const [item] = await navigator.clipboard.read();
    return (await item.getType(type)).text();
}"""
TEXT_HEIGHT = """cell => {
    const range = document.createRange();
    range.selectNodeContents(cell);
    return range.getClientRects()[0].height;
}"""
IS_AT_TOP = """heading => {
    const desk = document.getElementById("report-desk").getBoundingClientRect();
    return Math.abs(heading.getBoundingClientRect().top - desk.top - 12) < 3;
}"""


def test_every_format_offline_from_a_live_preview(open_app, server):
    app = open_app(server=server, expect_errors=["net::ERR_", "Failed to fetch"])
    page = app.page
    app.wait_offline()
    server.stop()
    app.context.set_offline(True)
    app.reload()
    open_example(app, "steel-shed")
    go(app, "snow")
    qsk = value(app, "snow.qsk")

    page.click("#topbar [href='#report']")
    fill(app, "Committente", "Rossi & <b>Figli")
    page.click("#fold-report-letterhead summary")
    upload = {"name": "logo.png", "mimeType": "image/png", "buffer": png(2880, 100)}
    page.set_input_files("#logo-file", upload)
    expect(page.locator("#report-preview img")).to_have_js_property(
        "naturalWidth", 720, timeout=30000
    )
    expect(page.locator("#report-preview .title-block")).to_contain_text("Rossi & <b>Figli")
    assert not scrolls_sideways(app)

    name, content = download(app, "Word")
    assert name.endswith("-relazione.docx")
    assert docx.Document(io.BytesIO(content)).tables[0].cell(0, 1).text == "Rossi & <b>Figli"
    snow = openpyxl.load_workbook(io.BytesIO(download(app, "Excel")[1]))["Neve"]
    assert next(row[2] for row in snow.values if row[1] == "qsk") == pytest.approx(qsk)
    assert f'data-key="snow.qsk" data-value="{qsk}"'.encode() in download(app, "HTML")[1]
    assert json.loads(download(app, "JSON")[1])["values"]["snow.qsk"]["value"] == qsk

    # A tap straight after an edit gives a PDF that has it, and no dialog.
    page.evaluate("() => { window.print = () => console.error('a print dialog') }")
    field(app, "Revisione").fill("R-17")
    name, content = download(app, "PDF")
    assert name.endswith("-relazione.pdf")
    pdf = pypdf.PdfReader(io.BytesIO(content), strict=True)
    first = pdf.pages[0].extract_text()
    assert all(words in first for words in ("R-17", "Rossi & <b>Figli", "pagina 1 di"))
    assert pdf.pages[0].images[0].image.size == (720, 25)
    assert f"{qsk:.2f} kN/m²".replace(".", ",") in "".join(x.extract_text() for x in pdf.pages)


def test_the_preview_can_be_read_on_a_tablet_and_its_links_land(app):
    page = app.page
    page.set_viewport_size({"width": 820, "height": 1180})
    open_example(app, "carport")
    go(app, "report")
    page.wait_for_selector("[data-report-current]", state="attached")
    desk, preview = page.locator("#report-desk"), page.locator("#report-preview")
    assert preview.locator(".title-block td").first.evaluate(TEXT_HEIGHT) >= 13
    assert desk.evaluate("desk => desk.scrollWidth <= desk.clientWidth")

    links = preview.locator(".contents .level-1")
    for index in (-2, 2):
        link = links.nth(index)
        link.click()
        heading = preview.locator(link.get_attribute("href")).element_handle()
        page.wait_for_function(IS_AT_TOP, arg=heading)
    assert page.url.endswith("#report")


def test_a_table_copies_with_the_chosen_decimal_sign(app):
    app.context.grant_permissions(["clipboard-read", "clipboard-write"])

    def copied(kind):
        press(app, "Copia la tabella")
        expect(app.page.locator("#notices")).to_contain_text("Copiato")
        return app.page.evaluate(CLIPBOARD, kind)

    open_example(app, "steel-shed")
    go(app, "floors")
    least = value(app, "combine.uls_min")
    heads, first, *_others = (line.split("\t") for line in copied("text/plain").splitlines())
    assert heads == ["kN/m²", "Massimo", "Minimo"]
    assert least < 0
    assert first[2] == f"{least:.2f}".replace(".", ",")

    go(app, "report")
    app.page.click("#fold-report-copying summary")
    app.page.click('[data-action="decimal.point"]')
    go(app, "floors")
    assert re.search(f"<td[^>]*>{least:.2f}</td>", copied("text/html"))


def test_the_preview_opens_with_the_results_and_follows_what_is_left_out(app):
    open_example(app, "carport")
    go(app, "report")
    preview = app.page.locator("#report-preview")
    expect(preview.locator("[data-chapter=results]")).to_contain_text("6,84", timeout=30000)
    expect(preview).to_contain_text("Picchi locali contro la parete")
    expect(preview.locator("[data-chapter=appendix]")).to_have_count(0)

    app.page.click("#fold-report-sections summary")
    app.page.get_by_label("Pressioni locali").uncheck()
    app.page.get_by_label("Con appendice").check()
    expect(preview.locator("[data-chapter=appendix]")).to_have_count(1, timeout=30000)
    expect(preview).not_to_contain_text("Picchi locali contro la parete")
    assert not scrolls_sideways(app)
