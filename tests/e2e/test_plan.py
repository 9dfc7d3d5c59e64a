"""The plan's editor, by touch and by keyboard."""

import pytest
from playwright.sync_api import expect
from tests.e2e.pages import go, open_example, open_file, scrolls_sideways, value
from tests.e2e.taps import Finger
from tests.e2e.test_accessibility import AXE, SERIOUS
from tests.support.plans import frame

from carichi.project.file import dump_project
from carichi_build.archives import read_npm
from carichi_build.downloads import download


def opened(open_app, project, **options):
    visit = open_app(**options)
    open_file(visit, dump_project(project).encode())
    visit.settle()
    expect(visit.page.locator("main")).to_contain_text("Milano")
    go(visit, "plan")
    return visit


def area(visit):
    return value(visit, "plan.plan_area_1")


def test_taps_draw_and_each_is_one_step_of_undo(open_app):
    visit = opened(open_app, frame("4 4 4"), touch=True)
    finger = Finger(visit)
    finger.press("Campi")
    finger.press("Campo C2-D3")
    assert area(visit) == 120
    finger.press("Tutti i campi tra A e B")
    assert area(visit) == 72
    visit.page.get_by_role("button", name="Annulla", exact=True).tap()
    visit.settle()
    assert area(visit) == 120
    finger.press("Campo C2-D3")
    assert area(visit) == 144

    finger.press("Travi")
    finger.press("Trave B1-B2")
    expect(visit.page.locator(".key .cause")).to_contain_text(["B1-B2"])
    expect(visit.page.locator("#main .notice", has_text="Piano 1, B1-B2")).to_be_visible()
    finger.press("Applica a tutto il livello")
    expect(visit.page.locator(".key .cause")).to_have_count(0)

    finger.press("Carichi")
    finger.press("Trave B1-B2")
    assert value(visit, "takedown.G1") == 12
    expect(visit.page.locator(".board .tributary")).to_be_visible()


def test_the_keyboard_reaches_every_place_and_keeps_its_focus(open_app):
    visit = opened(open_app, frame())
    page, focused = visit.page, visit.page.locator(":focus")

    def keys(*names):
        for name in names:
            page.keyboard.press(name)
            visit.settle()

    page.locator('[data-action="plan.tool.look"]').focus()
    keys("Tab", "Enter", *["Tab"] * 8, "ArrowRight", "ArrowUp", "Space")
    expect(focused).to_have_accessible_name("Campo B2-C3")
    expect(focused).to_have_attribute("aria-pressed", "false")
    assert area(visit) == 72
    keys("Tab", "Shift+Tab")
    expect(focused).to_have_accessible_name("Campo B2-C3")
    expect(page.locator('.board [tabindex="0"]')).to_have_count(1)
    keys("Control+z")
    assert area(visit) == 96

    keys(*["Shift+Tab"] * 9, "Enter", *["Tab"] * 9)
    keys("ArrowDown")
    expect(focused).to_have_accessible_name("Trave B1-B2")
    keys("ArrowUp", "ArrowRight")
    expect(focused).to_have_accessible_name("Trave B2-C2")
    keys("ArrowLeft", "Enter")
    expect(focused).to_have_accessible_name("Pilastro B2")
    assert value(visit, "takedown.G1_0") == pytest.approx(24 * (3 + 1))


def test_twelve_bays_each_way_fit_a_tablet_and_scroll_on_a_phone(open_app):
    visit = opened(open_app, frame("11×5 1", "12×4", storeys=10), touch=True)
    page, finger = visit.page, Finger(visit)
    finger.press("Campi")
    box = page.get_by_role("button", name="Campo L12-M13").bounding_box()
    assert min(box["width"], box["height"]) >= 43.5
    assert page.locator(".board").evaluate("board => board.scrollWidth <= board.clientWidth")
    finger.press("Campo L12-M13")
    assert area(visit) == 56 * 48 - 4
    page.set_viewport_size({"width": 390, "height": 844})
    finger.press("Campo L12-M13")
    assert area(visit) == 56 * 48
    expect(page.locator(".board .post")).to_be_visible()
    assert not scrolls_sideways(visit)


def test_axe_finds_nothing_serious_with_any_tool(open_app):
    visit = opened(open_app, frame())
    visit.page.evaluate(read_npm(download(AXE))["axe.min.js"].decode())
    for action in ("tap.B2", "tool.floor", "tool.overhang", "page.drawings"):
        visit.page.click(f'[data-action="plan.{action}"]')
        visit.settle()
        assert visit.page.evaluate(SERIOUS) == [], action


def test_the_page_has_the_load_plans_and_a_diagram_for_an_even_beam(open_app):
    visit = open_app()
    open_example(visit, "l-house")
    go(visit, "plan")
    visit.page.click('[data-action="plan.tool.look"]')
    visit.page.click('[data-action="plan.tap.B2x"]')
    visit.settle()
    expect(visit.page.get_by_role("img", name="Carico lineare allo SLU")).to_be_visible()
    visit.page.click('[data-action="plan.page.drawings"]')
    visit.settle()
    assert visit.page.locator("main .sketch svg").count() == 3
    expect(visit.page.locator("main .card", has_text="in fondazione")).to_contain_text("Pilastri")
    visit.page.set_viewport_size({"width": 390, "height": 844})
    assert not scrolls_sideways(visit)
