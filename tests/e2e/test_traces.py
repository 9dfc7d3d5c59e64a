"""Traces are written out when they are opened or printed."""

from playwright.sync_api import expect
from tests.e2e.pages import fill, go, result, value

STEPS = "[...document.querySelectorAll('#trace-snow .steps > li')].map((li) => li.textContent)"
# As a browser prints: it announces it, and does not wait.
PRINTER = f"""() => {{
  window.print = () => {{
    dispatchEvent(new Event("beforeprint"));
    window.paper = {STEPS};
    dispatchEvent(new Event("afterprint"));
  }};
}}"""


def test_a_trace_opens_follows_edits_and_prints_whole(app):
    page, trace = app.page, app.page.locator("#trace-snow")
    fill(app, "Comune", "Cortina d'Ampezzo")
    go(app, "snow")
    expect(trace.locator("math")).to_have_count(0)
    assert value(app, "snow.CE") == 1

    trace.locator("summary").click()
    expect(result(app, "snow.CE")).to_be_visible()
    before = page.evaluate(STEPS)
    page.evaluate(PRINTER)
    period = page.locator('[data-field="snow.return_period"]')
    period.evaluate("(field) => (field.closest('details') ?? {}).open = true")
    period.fill("100")
    app.settle()
    expect(result(app, "snow.CE")).to_be_visible()
    at_100 = page.evaluate(STEPS)
    assert at_100 != before

    trace.locator("summary").click()
    for years, steps in (("", before), ("100", at_100)):
        page.evaluate("window.paper = null")
        period.fill(years)
        page.evaluate("document.querySelector('[data-command=print]').click()")
        page.wait_for_function("() => window.paper")
        assert page.evaluate("window.paper") == steps
        expect(trace.locator("li")).to_have_count(0)
        expect(trace).not_to_have_attribute("open", "")
