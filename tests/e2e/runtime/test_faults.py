"""What goes wrong between the server, the device and the worker, and what the user is told."""

import shutil

import pytest
from playwright.sync_api import expect
from tests.e2e.harness import HOST, INSECURE_HOST, SiteServer
from tests.e2e.pages import field, fill, value

from carichi_build import build_site
from carichi_build.parts.packing import pack
from carichi_build.site import layout

CORTINA = "Cortina d'Ampezzo"
QSK = pytest.approx(5.24, abs=0.005)

DAMAGE_CACHED = """async (pattern) => {
  let damaged = 0;
  for (const name of await caches.keys()) {
    const cache = await caches.open(name);
    for (const request of await cache.keys()) {
      if (!new RegExp(pattern).test(request.url)) continue;
      const bytes = new Uint8Array(await (await cache.match(request)).arrayBuffer());
      bytes[bytes.length >> 1] ^= 0xff;
      await cache.put(request, new Response(bytes));
      damaged += 1;
    }
  }
  return damaged;
}"""
# Resolves once the service worker that the server offers is active, or has given up.
LOOK_FOR_RELEASE = """async () => {
  const { installing } = await (await navigator.serviceWorker.ready).update();
  while (!["activated", "redundant"].includes(installing.state)) {
    await new Promise((resolve) => (installing.onstatechange = resolve));
  }
  return installing.state;
}"""


@pytest.fixture
def own_server(site, tmp_path):
    """Serves a copy of the site, which the test may change."""
    with SiteServer(shutil.copytree(site, tmp_path / "site")) as server:
        yield server


def part(server, name):
    (path,) = server.folder.glob(f"parts/{name}-{'?' * 16}.bin")
    return path


def parts_sent(server):
    paths = (transfer.path for transfer in server.transfers if transfer.path.startswith("parts/"))
    return {path.removeprefix("parts/").rpartition("-")[0] for path in paths}


def flip_a_byte(path):
    """Returns the file as it was."""
    intact = path.read_bytes()
    middle = len(intact) // 2
    path.write_bytes(intact[:middle] + bytes([intact[middle] ^ 0xFF]) + intact[middle + 1 :])
    return intact


def failure(visit):
    """The kind of failure, once the page shows it."""
    visit.wait_for("[data-boot=failed]")
    assert visit.state("ready") is None
    expect(visit.page.locator("#boot-retry")).to_be_visible()
    return visit.state("boot-error")


def press_and_restart(visit, button):
    with visit.page.expect_navigation():
        visit.page.click(button)
    visit.wait_ready()


def test_the_connection_drops_in_the_first_load_and_nothing_typed_is_lost(open_app, server):
    server.drops = lambda path: path.startswith("parts/wasm")
    visit = open_app(server=server, wait=False, expect_errors=["wasm-", "net::ERR"])
    assert failure(visit) == "download"
    expect(visit.page.locator("#boot-detail")).to_contain_text("parts/wasm")
    field(visit, "Comune").fill(CORTINA)

    server.drops = lambda path: False
    with visit.page.expect_navigation():
        visit.page.evaluate("dispatchEvent(new Event('online'))")
    visit.wait_ready()
    assert value(visit, "snow.qsk") == QSK


def test_a_file_that_is_damaged_on_the_server_is_named(open_app, own_server):
    path = part(own_server, "wasm")
    intact = flip_a_byte(path)
    visit = open_app(server=own_server, wait=False, expect_errors=[path.name])
    assert failure(visit) == "damaged"
    expect(visit.page.locator("#boot-detail")).to_contain_text(path.name)
    path.write_bytes(intact)
    press_and_restart(visit, "#boot-retry")


def test_damaged_cached_files_are_replaced(open_app, server):
    visit = open_app(server=server)
    visit.wait_offline()
    pattern = r"parts/app-memory|parts/wasm|boot\.js|index\.html"
    assert visit.page.evaluate(DAMAGE_CACHED, pattern) == 4
    visit.reload()
    visit.wait_offline()
    assert visit.state("start") == "snapshot"
    server.stop()
    visit.reload()
    assert visit.state("start") == "snapshot"


def test_a_new_release_is_offered_only_when_whole_and_keeps_the_project(
    open_app, own_server, monkeypatch
):
    def script_folders():
        urls = visit.page.evaluate("performance.getEntriesByType('resource').map(e => e.name)")
        return {name for url in urls for name in url.split("/") if name.startswith("static-")}

    visit = open_app(server=own_server)
    visit.wait_offline()
    fill(visit, "Comune", CORTINA)
    (old,) = script_folders()
    static = layout.static_files() | {"styles/new.css": b"html {}"}
    parts = layout.build_parts()
    parts["app"] = pack("test", parts["app"].content + bytes(512))
    monkeypatch.setattr(layout, "static_files", lambda: dict(static))
    monkeypatch.setattr(layout, "build_parts", lambda: parts)
    build_site(own_server.folder)
    (new,) = (path.name for path in own_server.folder.glob("static-*"))
    own_server.transfers.clear()

    own_server.drops = lambda path: path.startswith("parts/")
    assert visit.page.evaluate(LOOK_FOR_RELEASE) == "redundant"
    own_server.drops = lambda path: False
    intact = flip_a_byte(part(own_server, "app"))
    assert visit.page.evaluate(LOOK_FOR_RELEASE) == "redundant"
    own_server.stop()
    visit.reload()
    visit.wait_offline()
    assert script_folders() == {old}
    expect(visit.page.locator("#update")).to_be_hidden()

    part(own_server, "app").write_bytes(intact)
    own_server.start()
    visit.page.evaluate("dispatchEvent(new Event('online'))")
    visit.wait_for("[data-update]")
    expect(visit.page.get_by_text("È pronta una nuova versione")).to_be_visible()
    assert parts_sent(own_server) == {"app"}
    sent = {transfer.path for transfer in own_server.transfers}
    assert {path for path in sent if path.startswith(new)} == {f"{new}/styles/all.css"}
    own_server.stop()
    field(visit, "Altitudine").fill("1300")
    assert script_folders() == {old}
    press_and_restart(visit, "#update-now")
    assert script_folders() == {new}
    expect(field(visit, "Comune")).to_have_value(CORTINA)
    expect(field(visit, "Altitudine")).to_have_value("1300")
    expect(visit.page.locator("#update")).to_be_hidden()


def test_a_worker_that_dies_is_reported_and_the_last_edit_survives(open_app):
    visit = open_app(expect_errors=["out of memory", "The worker has ended"])
    fill(visit, "Comune", CORTINA)
    # With an exception, then in silence.
    for death, altitude in (("throw new Error('out of memory')", "1300"), ("close()", "1400")):
        visit.page.workers[0].evaluate(f"onmessage = () => {{ {death} }}; 0")
        field(visit, "Altitudine").fill(altitude)
        assert failure(visit) == "python"
        expect(visit.page.locator('[data-key="snow.qsk"]')).to_be_hidden()
        press_and_restart(visit, "#boot-retry")
        expect(field(visit, "Comune")).to_have_value(CORTINA)
        expect(field(visit, "Altitudine")).to_have_value(altitude)


def test_plain_http_with_wrong_types_and_compression_works_and_says_what_is_missing(open_app, site):
    def headers(path):
        kept = not path or path.endswith((".js", ".css"))
        return {"Content-Encoding": "gzip"} | ({} if kept else {"Content-Type": "text/plain"})

    with SiteServer(site, headers) as server:
        visit = open_app(url=server.url.replace(HOST, INSECURE_HOST))
        visit.wait_for("[data-offline=unavailable]")
        assert visit.state("start") == "snapshot"
        fill(visit, "Comune", CORTINA)
        assert value(visit, "snow.qsk") == QSK
        expect(visit.page.get_by_text("Questo indirizzo non usa HTTPS")).to_be_visible()
        visit.page.click("#offline-dismiss")
        expect(visit.page.locator("#offline-notice")).to_be_hidden()
        visit.page.goto("about:blank")


def test_scripts_of_the_wrong_type_are_named(open_app, site):
    def headers(path):
        return {"Content-Type": "text/plain"} if path.endswith(".js") else {}

    with SiteServer(site, headers) as server:
        visit = open_app(server=server, wait=False, expect_errors=["MIME type"])
        assert failure(visit) == "download"
        expect(visit.page.locator("#boot-detail")).to_contain_text("HTTP 200, text/plain")


def test_a_device_with_no_room_works_and_says_so(open_app, shared_server):
    # The quota is set from a file that is not the app, for which the browser misses an icon.
    visit = open_app(url=f"{shared_server.url}licences.txt", wait=False, expect_errors=["404"])
    origin = visit.page.evaluate("origin")
    quota = {"origin": origin, "quotaSize": 1_000_000}
    visit.context.new_cdp_session(visit.page).send("Storage.overrideQuotaForOrigin", quota)
    visit.page.goto(shared_server.url)
    visit.wait_for("[data-offline=unavailable]")
    assert visit.state("boot") == "done"
    expect(visit.page.get_by_text("Non è stato possibile conservare Carichi")).to_be_visible()
