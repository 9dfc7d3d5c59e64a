"""The contract of Surface, on a small app of its own."""

import json
import random
from pathlib import Path

import pytest
from playwright.sync_api import expect
from tests.e2e.harness import SiteServer, Visit

import carichi_web.page.frame
from carichi_build import build_site
from carichi_build.parts import layers
from carichi_build.parts.places import place_files
from carichi_build.site import layout

FRAME = '<!doctype html><meta charset="utf-8">{}<div id="a"></div><div id="b"></div>'
SCRIPT = b"""
import { onCommand, send } from "../runtime/surface.js";
Object.assign(self, { send, replies: [] });
onCommand("reply", ({ value }) => replies.push([value, document.getElementById("a").textContent]));
send({ label: "early 1" });
send({ label: "early 2" });
"""
PACKAGE = "site-packages/carichi_web"


@pytest.fixture(scope="module")
def surface_url(site, tmp_path_factory):
    files = layers.app_files()
    (entry,) = (name for name in files if name.endswith(f"{PACKAGE}/runtime/app.py"))
    package = entry.removesuffix("runtime/app.py")
    needed = tuple(package + name for name in ("__init__.py", "runtime/"))
    kept = {name: code for name, code in files.items() if name.startswith(needed)}
    files = place_files(files) | kept
    files |= {
        entry: Path(__file__).with_name("surface_app.py").read_bytes(),
        f"{package}late/__init__.py": b"NAME = 'module'",
        f"{package}late/data.txt": b"data",
    }
    static = {
        name: content
        for name, content in layout.static_files().items()
        if name.startswith(("runtime/", "vendor/"))
    } | {"page/main.js": SCRIPT}
    folder = tmp_path_factory.mktemp("surface")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(layers, "app_files", lambda: files)
        patch.setattr(layout, "static_files", lambda: static)
        patch.setattr(carichi_web.page.frame, "index_html", FRAME.format)
        build_site(folder)
    with SiteServer(folder) as server:
        yield server.url


class Driver(Visit):
    def run(self, code):
        self.page.evaluate("code => send({ code })", code)
        self.settle()

    def show(self, **regions):
        self.run(f"surface.show({regions!r})")

    def value_of(self, expression):
        self.run(f"surface.command('reply', value={expression})")
        return self.page.evaluate("replies.pop()[0]")


@pytest.fixture(scope="module")
def shared_driver(browser, surface_url):
    driver = Driver(browser, surface_url)
    driver.goto()
    yield driver
    driver.close()


@pytest.fixture
def driver(shared_driver):
    shared_driver.errors.clear()
    shared_driver.show(a="", b="")
    yield shared_driver
    assert shared_driver.errors == shared_driver.outside_requests == []


def test_events_pile_up_in_order_before_the_start_and_while_python_is_busy(driver):
    assert driver.value_of("batches[:2]") == [[], ["early 1", "early 2"]]
    busy = driver.page.evaluate(
        """async () => {
          for (const label of [1, 2, 3, 4]) {
            send({ label });
            for (let tick = 0; tick < 10; tick++) await null;
          }
          return document.documentElement.hasAttribute("data-busy");
        }"""
    )
    driver.settle()
    assert busy
    assert driver.value_of("batches[-3:-1]") == [[1], [2, 3, 4]]


def test_commands_follow_the_regions_in_order_and_may_repeat(driver):
    code = "[surface.command('reply', value=n) for n in (1, 2)]; surface.show({'a': 'new'})"
    driver.run(code)
    driver.run(code)
    assert driver.page.evaluate("replies.splice(0)") == [[1, "new"], [2, "new"]] * 2


def test_only_changed_regions_travel(driver):
    driver.show(a="same", b="one")
    driver.show(a="same", b="two")
    assert driver.value_of("__import__('json').loads(surface.message)['regions']") == {"b": "two"}


def test_a_region_inside_another_is_filled_whenever_it_appears(driver):
    driver.show(inner="kept")
    for before in ("", "<hr>"):
        driver.show(a=f'{before}<p id="inner"></p>')
        assert driver.page.text_content("#inner") == "kept"
        driver.show(a="")


def test_any_series_of_renderings_ends_as_the_last_one_alone_would(driver):
    chance = random.Random(1)

    def made(shape, depth):
        """Its shape follows from one seed, and a few of its words and tags from chance."""
        parts = []
        for _ in range(shape.randrange(4) if depth else 0):
            tag, inner = (
                shape.choice(["div", "section", "fieldset", "span"]),
                made(shape, depth - 1),
            )
            if chance.random() > 0.03:
                parts.append(f'<{tag} class="{chance.random() > 0.95}">{inner}</{tag}>')
        return f"{chance.choice(['&lt;div&gt;', *'aaaaaaa'])}{''.join(parts)}"

    for step in range(60):
        driver.show(a=(html := made(random.Random(step // 10), 4)))
        assert driver.page.inner_html("#a") == html


def test_a_morph_undoes_what_a_script_did_where_the_html_is_the_same(driver):
    html = '<div><p id="p">same</p></div><div>{}</div>'
    driver.show(a=html.format(1))
    driver.page.evaluate("p.className = 'closed', p.firstChild.data = 'other'")
    driver.show(a=html.format(2))
    assert driver.page.inner_html("#a") == html.format(2)


def test_a_control_in_an_unchanged_box_also_takes_what_the_html_says(driver):
    html = '<div><input id="c" value="5"></div><div>{}</div>'
    driver.show(a=html.format(1))
    driver.page.evaluate("c.value = '7'")
    driver.show(a=html.format(2))
    assert driver.page.input_value("#c") == "5"


def test_any_text_reaches_the_page_as_it_is(driver):
    driver.run(r"""surface.show({"a": "γ \U0001d70b \\\ud800 \" \u2028"})""")
    codes = driver.page.evaluate("[...a.textContent].map((letter) => letter.codePointAt(0))")
    assert codes == [0x3B3, 32, 0x1D70B, 32, 92, 0xD800, 32, 34, 32, 0x2028]


def test_a_morph_keeps_focus_caret_open_details_and_kept_children(driver):
    field = '<input id="f" value="12345">'
    rest = "<details id=d><summary>s</summary>{0}</details><div id=k data-keep>{0}</div>"
    driver.show(a=f"<p>{field}</p>{rest.format('one')}")
    driver.page.click("summary")
    driver.page.evaluate("f.focus(), f.setSelectionRange(2, 3)")
    driver.show(a=f"{rest.format('two')}<section>{field}</section>")
    state = "[document.activeElement.id, f.selectionStart, f.selectionEnd, d.open, k.textContent]"
    assert driver.page.evaluate(state) == ["f", 2, 3, True, "one"]
    assert driver.page.text_content("#d") == "stwo"


@pytest.mark.parametrize(
    ("html", "edit", "state", "edited", "rendered"),
    [
        ('<input id="c" value="5">', "c.value = '7'", "c.value", "7", "5"),
        ('<textarea id="c">5</textarea>', "c.value = '7'", "c.value", "7", "5"),
        ('<input id="c" type="checkbox">', "c.checked = true", "c.checked", True, False),
        (
            '<input id="c" type="radio" name="r"><input type="radio" name="r" checked>',
            "c.checked = true",
            "c.checked",
            True,
            False,
        ),
        (
            '<select id="c"><option>4<option selected>5<option>7</select>',
            "c.value = '7'",
            "c.value",
            "7",
            "5",
        ),
    ],
    ids=["text", "textarea", "checkbox", "radio", "select"],
)
def test_an_edit_stands_until_it_is_answered(driver, html, edit, state, edited, rendered):
    driver.show(a=html)
    restyled = html.replace('id="c"', 'id="c" class="changed"')
    # The edit is made while an earlier turn is under way, whose answer then morphs the control.
    meanwhile = driver.page.evaluate(
        f"""(code) => new Promise(async (resolve) => {{
          new MutationObserver(() => resolve({state})).observe(c, {{ attributes: true }});
          send({{ code }});
          for (let tick = 0; tick < 10; tick++) await null;
          {edit};
          send({{}}, c);
        }})""",
        f"surface.show({{'a': {restyled!r}}})",
    )
    driver.settle()
    assert meanwhile == edited
    assert driver.page.evaluate(state) == rendered


def test_an_exception_is_a_fault_until_the_next_good_turn(driver):
    driver.run("1 / 0")
    assert driver.state("fault") == ""
    assert "ZeroDivisionError" in driver.errors.pop()
    driver.show(a="fine")
    assert driver.state("fault") is None
    assert driver.page.text_content("#a") == "fine"


def test_a_plot_follows_its_place_syncs_and_reports_taps(driver):
    def place(width):
        return f'<div data-plot="p" style="width: {width}px; height: 300px"></div>'

    view = "[...Bokeh.index.roots][0]"
    driver.run("plot, source = add_plot('p')")
    driver.show(a=place(400))
    driver.page.wait_for_function(f"{view}.canvas_view.bbox.width === 400")
    driver.show(a="")
    driver.run("source.data = {'x': [50.5], 'y': [2]}; plot.x_range.update(start=50, end=50.4)")
    driver.show(a=f"<section>{place(600)}</section>")
    driver.page.wait_for_function(f"{view}.canvas_view.bbox.width === 600")
    assert driver.page.evaluate(f"{view}.model.renderers[0].data_source.get_array('x')") == [50.5]
    driver.page.click("[data-plot=p]")
    expect(driver.page.locator("#b")).to_have_text("tapped p at 50")


def test_modules_and_data_load_after_the_restore(driver):
    assert driver.state("start") == "snapshot"
    driver.run("import sqlite3, tomllib, carichi_web.late as late, importlib.resources as found")
    text = "(found.files(late) / 'data.txt').read_text()"
    assert driver.value_of(f"[late.NAME, {text}, tomllib.loads('a = 1')]") == [
        "module",
        "data",
        {"a": 1},
    ]


def test_another_app_shares_the_layers_of_the_libraries_and_the_places(driver, site):
    parts = json.loads(driver.page.text_content("#boot-release"))["parts"]
    shared = {name for name, part in parts.items() if (site / part["url"]).exists()}
    assert parts.keys() - shared == {"app", "app-code", "app-memory", "app-plain", "late-files"}


def test_the_numpy_stand_in_refuses_what_it_does_not_list(driver):
    driver.run("import numpy")
    checks = "[numpy.isnan(1.5), numpy.isnan(numpy.nan), hasattr(numpy, 'linspace')]"
    assert driver.value_of(checks) == [False, True, False]


def test_workbooks_are_written_and_read_with_what_a_snapshot_start_has(driver):
    driver.run(
        """
import csv, io, openpyxl, xlsxwriter, xml.etree.ElementTree
file = io.BytesIO()
with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
    book.add_worksheet().write_row(0, 0, ["è".encode("cp1252").decode("cp1252"), 1.5])
"""
    )
    assert driver.value_of("list(openpyxl.load_workbook(file).active.values)") == [["è", 1.5]]
