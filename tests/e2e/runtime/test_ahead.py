"""What the page shows before Python is there: the first answer, and the page of the last visit."""

from contextlib import closing

import pytest
from playwright.sync_api import expect
from tests.e2e.harness import Visit
from tests.e2e.pages import field, fill, go, open_example, press, result, value, values
from tests.e2e.storage import FILL_LOCAL_STORAGE, break_database, second_tab, stored, wait_written

# The worker waits for its start until the test lets it go: on a return no server is asked.
HOLD_PYTHON = """{
  const post = Worker.prototype.postMessage;
  const freed = new Promise((resolve) => (self.freePython = resolve));
  Worker.prototype.postMessage = function (...message) {
    freed.then(() => post.apply(this, message));
  };
}"""
BOXES = """[...document.querySelectorAll(".lead .card, .inputs > *, .answers > *")]
  .map((each) => each.getBoundingClientRect()).map(({ x, y, height }) => [x, y, height])"""
KEPT = """async () => {
  const done = (request) => new Promise((ok) => (request.onsuccess = () => ok(request.result)));
  if (!(await indexedDB.databases()).some(({ name }) => name === "carichi-pages")) return {};
  const database = await done(indexedDB.open("carichi-pages"));
  const store = database.transaction("pages").objectStore("pages");
  const [keys, pages] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
  database.close();
  return Object.fromEntries(keys.map((key, at) => [key, JSON.stringify(pages[at])]));
}"""
# Texts with a digit that can be read in the section, other than names and what was just typed.
NUMBERS = """() => [...main.querySelectorAll("*")]
  .filter((each) => each.checkVisibility({ visibilityProperty: true }))
  .filter((each) => each instanceof SVGElement
    || getComputedStyle(each).webkitTextFillColor !== "rgba(0, 0, 0, 0)")
  .filter((each) => !each.closest("label, summary, footer"))
  .map((each) => each.value ?? [...each.childNodes].map((node) => node.data ?? "").join(""))
  .filter((text) => /[0-9]/.test(text))"""
NAME = '<img src=x onerror="alert(1)"> & Co'


@pytest.fixture
def early(open_app, server):
    """A first visit whose snapshot does not come until `server.holds` lets it."""
    server.holds = lambda path: "-memory-" in path

    def open_early(query="", **options):
        return open_app(query, server=server, wait=False, **options)

    return open_early


def take_over(visit, server):
    server.holds = lambda path: False
    visit.wait_ready()
    assert visit.state("ahead") is None


def test_a_comune_is_answered_before_python_and_nothing_moves(early, server):
    visit = early(viewport=(1440, 900))
    field(visit, "Comune").fill("cortina d’ampezzo")
    assert value(visit, "snow.qsk") == pytest.approx(1.39 * (1 + (1211 / 728) ** 2), abs=0.005)
    expect(field(visit, "Altitudine")).to_have_value("1211")
    assert visit.state("ready") is None
    large = [each.path for each in server.transfers if each.path.endswith(".bin")]
    assert large[0].startswith("answers-")
    visit.page.evaluate("document.fonts.ready")
    before, boxes = values(visit), visit.page.evaluate(BOXES)

    take_over(visit, server)
    assert {"wind.qp", "temperature.t_min"} <= before.keys()
    assert before.items() <= values(visit).items()
    assert visit.page.evaluate(BOXES)[: len(boxes)] == boxes
    expect(field(visit, "Comune")).to_have_value("cortina d’ampezzo")
    expect(field(visit, "Comune")).to_be_focused()


def test_namesakes_are_asked_and_any_other_edit_takes_the_answer_away(early, server):
    visit = early("lang=en")
    comune, snow = field(visit, "Comune"), result(visit, "snow.qsk")
    comune.fill("Roma")
    expect(snow).to_contain_text("0.60")
    comune.fill("Castro")
    expect(snow).to_have_count(0)
    expect(visit.page.get_by_role("option", name="Castro (BG)")).to_be_visible()
    visit.page.get_by_role("option", name="Castro (LE)").click()
    expect(result(visit, "site.province")).to_have_text("Lecce")

    field(visit, "Altitude").fill("900")
    expect(snow).to_have_count(0)
    comune.fill("Castro (LE) ")
    expect(snow).to_have_count(0)
    take_over(visit, server)
    assert value(visit, "snow.qsk") == pytest.approx(0.51 * (1 + (900 / 481) ** 2))


@pytest.mark.parametrize(
    "script",
    [
        "localStorage['carichi.current'] = '\"a\"'",
        'localStorage[\'carichi.firm\'] = \'{"defaults": {"edition": "dm1996"}}\'',
        "history.replaceState(null, '', '#project=abc')",
    ],
)
def test_no_first_answer_where_the_project_may_not_be_the_plain_new_one(browser, server, script):
    with closing(Visit(browser, server.url)) as visit:
        visit.context.add_init_script(f"if (location.host) {script}")
        with visit.context.expect_event("request", lambda request: "/parts/" in request.url):
            visit.goto(wait=False)
    assert [each for each in server.transfers if each.path.startswith("answers-")] == []


def wait_kept(visit, section, text):
    for _attempt in range(600):
        if text in visit.page.evaluate(KEPT).get(section, ""):
            return
        visit.page.wait_for_timeout(50)
    pytest.fail(f"No page of {section} with {text}")


def come_back(visit, address=""):
    visit.page.goto("about:blank")
    visit.page.goto(visit.url + address)


def shows_stored_page(visit, address):
    come_back(visit, address)
    # Two readings of the database take longer than the page's one.
    for _reading in range(2):
        visit.page.evaluate(KEPT)
        stored(visit, "projects")
    return visit.state("ahead") == "stored"


def test_a_return_shows_the_last_page_and_an_edit_blanks_it(app):
    open_example(app, "alpine-house")
    go(app, "projects")
    app.page.locator('[data-field="name"]').fill(NAME)
    go(app, "snow")
    before = values(app)
    wait_kept(app, "snow", "onerror")
    wait_kept(app, "site", "onerror")
    app.context.add_init_script(HOLD_PYTHON)

    come_back(app, "#snow")
    app.wait_for("[data-ahead=stored]")
    assert values(app) == before
    expect(app.page.locator("#topbar .project")).to_have_text(NAME)
    expect(app.page.locator("img")).to_have_count(0)
    app.page.click('#rail [href="#wind"]')
    expect(app.page.locator("#main")).to_be_hidden()
    app.page.click('#rail [href="#site"]')
    expect(result(app, "wind.qp")).to_be_visible()

    assert len(app.page.evaluate(NUMBERS)) > 20
    field(app, "Altitudine").fill("900")
    assert app.page.evaluate(NUMBERS) == ["900"]
    app.page.evaluate("freePython()")
    app.wait_ready()
    assert app.state("ahead") is None
    expect(result(app, "snow.qsk")).to_be_visible()
    assert value(app, "snow.qsk") == pytest.approx(1.39 * (1 + (900 / 728) ** 2))


def test_the_stored_page_is_shown_only_if_all_that_it_was_drawn_from_is_the_same(app):
    fill(app, "Comune", "Aosta")
    wait_kept(app, "site", "Aosta")
    wait_written(app)
    app.page.add_init_script(HOLD_PYTHON)
    come_back(app)
    app.wait_for("[data-ahead=stored]")
    for address in ("?lang=en", "#snow", "#project=abc"):
        assert not shows_stored_page(app, address), address
    for key in ("carichi.firm", "carichi.grid"):
        app.page.evaluate("key => localStorage[key] = '{}'", key)
        assert not shows_stored_page(app, ""), key
        app.page.evaluate("key => localStorage.removeItem(key)", key)
    assert shows_stored_page(app, "")

    # Another tab edits the project, and is gone before it has kept its page.
    app.context.add_init_script(
        "const put = IDBObjectStore.prototype.put;"
        "IDBObjectStore.prototype.put = function (...all) {"
        "  return this.name === 'pages' ? this.count() : put.apply(this, all) };"
        "IDBObjectStore.prototype.clear = IDBObjectStore.prototype.count"
    )
    other = second_tab(app)
    other.get_by_label("Altitudine", exact=True).fill("900")
    expect(other.locator('[data-key="site.altitude"]')).to_have_attribute("data-value", "900.0")
    other.close()
    assert "Aosta" in app.page.evaluate(KEPT)["site"]
    assert not shows_stored_page(app, "")


def test_the_stored_page_gives_way_to_a_project_and_goes_with_it(app):
    fill(app, "Comune", "Aosta")
    wait_kept(app, "site", "Aosta")
    # The store is full for as long as it has the pages.
    break_database(app, "full")
    app.page.evaluate(
        """() => {
          const clear = IDBObjectStore.prototype.clear;
          IDBObjectStore.prototype.clear = function () {
            window.name = "";
            return clear.call(this);
          };
        }"""
    )
    app.page.evaluate(FILL_LOCAL_STORAGE)
    fill(app, "Comune", "Bari")
    wait_written(app)
    assert [line["place"] for line in stored(app, "projects").values()] == ["Bari (BA)"]
    expect(app.page.locator("#notices .error")).to_have_count(0)

    wait_kept(app, "site", "Bari")
    go(app, "projects")
    press(app, "Elimina")
    press(app, "Elimina per sempre")
    expect(app.page.locator("[data-command=stored]")).to_have_count(0)
    assert app.page.evaluate(KEPT) == {}
