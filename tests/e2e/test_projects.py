import json

from playwright.sync_api import expect
from tests.e2e.pages import (
    field,
    fill,
    go,
    open_example,
    open_file,
    press,
    result,
    value,
    values,
)

from carichi_web.shell.examples import EXAMPLES, example_file


def test_examples_open_in_one_tap_and_stay_in_the_list(app):
    for stem in EXAMPLES:
        open_example(app, stem)
        assert value(app, "building.foundation") > 0
    app.reload()
    go(app, "projects")
    stored = app.page.locator("[data-command=stored]")
    expect(stored).to_have_count(len(EXAMPLES))
    press(app, "Elimina")
    press(app, "Elimina per sempre")
    expect(stored).to_have_count(len(EXAMPLES) - 1)
    stored.filter(has_text="Cortina").click()
    expect(result(app, "site.altitude")).to_have_text("1211 m")


def test_a_link_carries_the_project_to_another_browser(open_app):
    sender = open_app()
    open_example(sender, "alpine-house")
    sent = values(sender)
    go(sender, "projects")
    press(sender, "Copia un link")
    address = field(sender, "Link").input_value()

    receiver = open_app(url=address)
    expect(result(receiver, "site.altitude")).to_have_text("1211 m")
    go(receiver, "building")
    assert values(receiver) == sent
    receiver.page.evaluate("fragment => location.hash = fragment", address.partition("#")[2][:200])
    expect(receiver.page.locator("#notices")).to_contain_text("incompleto")
    assert value(receiver, "site.altitude") == 1211


def test_a_bad_file_is_refused_with_its_cause_and_utf_16_is_read(app):
    text = example_file("school").read_text("utf-8")
    fill(app, "Comune", "Enna")
    for content, cause in (
        (text[:900].encode(), "JSON"),
        (b"%PDF-1.7", "Non è un progetto"),
        (b"PK\x03\x04", "archivio è incompleto"),
        ({**json.loads(text), "version": 99}, "più recente"),
        ({**json.loads(text), "edition": "ntc2030"}, "ntc2030"),
        (b" " * 5_000_000, "4 MB"),
    ):
        open_file(app, content)
        expect(app.page.locator("#notices")).to_contain_text(cause)
        assert value(app, "site.altitude") == 931
    open_file(app, text.encode("utf-16"))
    expect(result(app, "site.comune")).to_have_text("L'Aquila")
    go(app, "projects")
    expect(app.page.locator("[data-command=stored]", has_text="Enna")).to_have_count(1)
