import json

import pytest
from playwright.sync_api import expect
from tests.e2e.pages import (
    download,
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
from tests.project.test_frozen_samples import SAMPLES

from carichi.project.file import load_project
from carichi_web.shell.examples import EXAMPLES, example_file

NAME = "Nome del progetto"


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
        (b"PK\x03\x04", "Non è un progetto"),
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


def test_two_tabs_follow_each_other_and_a_clash_keeps_both_versions(app):
    go(app, "projects")
    fill(app, NAME, "first")
    other = app.context.new_page()
    other.goto(app.page.url)
    other.wait_for_selector("html[data-ready]", state="attached", timeout=120_000)
    other.get_by_label(NAME).fill("second")
    expect(field(app, NAME)).to_have_value("second")

    # A write that this tab is not told of, as when both tabs save at the same moment.
    app.page.evaluate("""() => {
        const key = Object.keys(localStorage).find((each) => each.startsWith("carichi.project."));
        const record = JSON.parse(localStorage[key].replaceAll("second", "theirs"));
        localStorage[key] = JSON.stringify({ ...record, revision: "unseen" });
    }""")
    fill(app, NAME, "mine")
    expect(app.page.locator("#notices")).to_contain_text("altra scheda")
    expect(app.page.locator("[data-command=stored] strong")).to_have_text(["mine", "theirs"])


def test_a_crashed_tab_loses_nothing(app):
    fill(app, "Comune", "Enna")
    fill(app, "Altitudine", "950")
    app.page.close(run_before_unload=False)
    app.page = app.context.new_page()
    app.goto()
    assert value(app, "site.altitude") == 950


def test_a_full_store_is_reported_and_the_work_survives_a_reload(app):
    app.page.on("dialog", lambda dialog: dialog.accept())
    app.page.evaluate("""() => {
        for (let size = 2 ** 22, n = 0; size >= 1; ) {
            try { localStorage[n++] = "x".repeat(size); } catch { size /= 2; }
        }
    }""")
    fill(app, "Comune", "Enna")
    warning = app.page.locator("#notices [role=alert]")
    expect(warning).to_contain_text("piena")
    app.reload()
    assert value(app, "site.altitude") == 931
    app.page.evaluate("localStorage.clear()")
    fill(app, "Altitudine", "950")
    expect(warning).to_have_count(0)


def test_with_storage_denied_the_app_still_works_and_says_so(open_app):
    visit = open_app(wait=False)
    visit.context.add_init_script("""for (const name of ["localStorage", "sessionStorage"]) {
        Object.defineProperty(window, name, { get() { throw new Error("denied"); } });
    }""")
    visit.reload()
    fill(visit, "Comune", "Enna")
    assert value(visit, "site.altitude") == 931
    expect(visit.page.locator("#notices [role=alert]")).to_contain_text("bloccata")


@pytest.mark.parametrize(("version", "altitude"), [(1, 130), (2, 383)])
def test_what_each_version_kept_in_the_browser_opens(app, version, altitude):
    kept = json.loads((SAMPLES / f"v{version}.storage.json").read_bytes())
    app.page.evaluate(
        "kept => { for (const key in kept) localStorage[key] = JSON.stringify(kept[key]); }", kept
    )
    app.reload()
    assert value(app, "site.altitude") == altitude
    _name, content = download(app, "Salva")
    assert load_project(content) == load_project(
        (SAMPLES / f"v{version}.carichi.json").read_bytes()
    )
