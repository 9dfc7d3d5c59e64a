from playwright.sync_api import expect
from tests.e2e.pages import go, open_example, result

from carichi_build.archives import read_npm
from carichi_build.downloads import download
from carichi_build.pins import Pin, Registry
from carichi_web.sections import SECTIONS

AXE = Pin(
    Registry.NPM,
    "axe-core",
    "4.14.1",
    "e6b0ce02b84d892e2e33e403485e7f3d6c29e2be6df65daf44d89ba564139745",
)
SERIOUS = """async () => (await axe.run({ resultTypes: ["violations"], iframes: false })).violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)}`)"""


def test_axe_finds_nothing_serious(app):
    app.page.evaluate(read_npm(download(AXE))["axe.min.js"].decode())
    found = {"empty": app.page.evaluate(SERIOUS)}
    open_example(app, "school")
    for section in SECTIONS:
        go(app, section)
        # The section's second page, and the first item of its list.
        for opener in (".chips button >> nth=1", ".items .entry >> nth=0"):
            if app.page.locator(opener).count():
                app.page.click(opener)
                app.settle()
        app.page.evaluate(
            "document.querySelectorAll('details:not(.trace)').forEach(d => d.open = true)"
        )
        found[section] = app.page.evaluate(SERIOUS)
    faults = [f"{section}: {fault}" for section in found for fault in found[section]]
    assert not faults, "\n".join(faults)


def test_the_main_job_by_keyboard_alone(app):
    keyboard = app.page.keyboard

    def tab_to(selector):
        for _stop in range(60):
            keyboard.press("Tab")
            if app.page.evaluate("s => document.activeElement.matches(s)", selector):
                return
        raise AssertionError(f"The keyboard does not reach {selector}")

    tab_to("[role=combobox]")
    keyboard.type("cortina")
    app.settle()
    keyboard.press("ArrowDown")
    keyboard.press("Enter")
    expect(result(app, "snow.qsk")).to_have_text("5,24 kN/m²")

    tab_to("#rail [href='#building']")
    keyboard.press("Enter")
    expect(app.page.get_by_role("heading", level=1, name="Edificio")).to_be_focused()
    for size in ("length", "width"):
        tab_to(f"[data-field='building.{size}']")
        keyboard.type("10")
    tab_to("[data-action='building.storeys.add']")
    keyboard.press("Space")
    expect(result(app, "building.height")).to_have_text("3,00 m")
    keyboard.press("Space")
    expect(result(app, "building.height")).to_have_text("6,00 m")
    keyboard.press("Control+z")
    expect(result(app, "building.height")).to_have_text("3,00 m")
