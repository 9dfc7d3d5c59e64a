"""How the site starts, fails and works offline. Nothing here depends on the page's content."""

import shutil
from collections import Counter

import pytest
from tests.e2e.harness import HOST, INSECURE_HOST, SiteServer

import carichi_build.site
from carichi_build import build_site
from carichi_build.packing import pack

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


@pytest.fixture
def own_server(site, tmp_path):
    """Serves a copy of the site, which the test may change."""
    with SiteServer(shutil.copytree(site, tmp_path / "site")) as server:
        yield server


def part(server, name):
    (path,) = server.folder.glob(f"parts/{name}-{'?' * 16}.bin")
    return path


def flipped(content):
    middle = len(content) // 2
    return content[:middle] + bytes([content[middle] ^ 0xFF]) + content[middle + 1 :]


def test_one_light_visit_from_the_snapshot_is_enough_to_work_offline(open_app, server):
    visit = open_app(server=server)
    assert visit.state("start") == "snapshot"
    assert visit.page.locator("#boot-progress").evaluate("bar => bar.value") == 1
    visit.wait_offline()
    fetches = Counter(transfer.path for transfer in server.transfers)
    assert [path for path, count in fetches.items() if count > 1] == []
    assert sum(transfer.size for transfer in server.transfers) <= 22_000_000

    server.stop()
    visit.reload()
    assert visit.state("start") == "snapshot"
    visit.goto("lang=en")
    visit.wait_offline()
    assert visit.state("start") == "snapshot"
    assert visit.state("fault") is None


def test_plain_start_on_request(open_app):
    visit = open_app("snapshot=0")
    assert visit.state("start") == "plain"
    assert visit.state("fault") is None


def test_a_snapshot_that_does_not_restore_gives_way_to_the_plain_start(
    open_app, tmp_path, monkeypatch
):
    parts = carichi_build.site.build_parts()
    # Intact as a download, so that it is the restore that fails.
    parts["library-memory"] = pack("empty", bytes(8))
    monkeypatch.setattr(carichi_build.site, "build_parts", lambda: parts)
    build_site(tmp_path)
    with SiteServer(tmp_path) as server:
        visit = open_app(server=server, expect_errors=["fatal error", "RuntimeError"])
    assert visit.state("start") == "plain"


@pytest.mark.parametrize("cause", ["download", "damaged"])
def test_a_failed_start_says_why_and_can_be_retried(open_app, own_server, cause):
    path = part(own_server, "library")
    intact = path.read_bytes()
    if cause == "download":
        path.unlink()
    else:
        path.write_bytes(flipped(intact))
    visit = open_app(server=own_server, wait=False, expect_errors=["404", path.name])
    visit.wait_for("[data-boot=failed]")
    assert visit.state("boot-error") == cause
    assert visit.state("ready") is None
    assert path.name in visit.page.text_content("#boot-detail")

    path.write_bytes(intact)
    with visit.page.expect_navigation():
        visit.page.click("#boot-retry")
    visit.wait_ready()


def test_damaged_cached_files_are_fetched_again(open_app):
    visit = open_app()
    visit.wait_offline()
    assert visit.page.evaluate(DAMAGE_CACHED, "parts/app-memory|boot.js|index.html") == 4
    visit.reload()
    assert visit.state("start") == "snapshot"


def test_a_server_that_decodes_gz_and_has_no_https(open_app, site):
    def headers(path):
        return {"Content-Encoding": "gzip"} if path.endswith(".gz") else {}

    with SiteServer(site, headers) as server:
        visit = open_app(url=server.url.replace(HOST, INSECURE_HOST))
        visit.wait_for("[data-offline]")
    assert visit.state("start") == "snapshot"
    assert visit.state("offline") == "unavailable"


def test_a_browser_that_lacks_a_feature_is_told_so(open_app):
    visit = open_app(wait=False, expect_errors=["WebAssembly"])
    visit.context.add_init_script("delete self.WebAssembly")
    visit.page.reload()
    visit.wait_for("[data-boot=failed]")
    assert visit.state("boot-error") == "unsupported"


def test_a_worker_that_dies_shows_as_failed(open_app):
    visit = open_app(expect_errors=["out of memory"])
    (worker,) = visit.page.workers
    worker.evaluate("setTimeout(() => { throw new Error('out of memory') })")
    visit.wait_for("[data-boot=failed]")
    assert visit.state("boot-error") == "python"
    assert visit.state("ready") is None


def test_a_new_release_is_used_whole_on_a_later_visit(open_app, own_server, monkeypatch):
    def script_folders():
        urls = visit.page.evaluate("performance.getEntriesByType('resource').map(e => e.name)")
        return {name for url in urls for name in url.split("/") if name.startswith("static-")}

    visit = open_app(server=own_server)
    visit.wait_offline()
    (old,) = script_folders()
    static = carichi_build.site.static_files() | {"styles/new.css": b"html {}"}
    monkeypatch.setattr(carichi_build.site, "static_files", lambda: static)
    build_site(own_server.folder)
    (new,) = (path.name for path in own_server.folder.glob("static-*"))
    own_server.transfers.clear()

    visit.context.add_init_script(
        "navigator.serviceWorker.oncontrollerchange = () => (self.replaced = true)"
    )
    visit.reload()
    assert script_folders() == {old}
    visit.page.wait_for_function("self.replaced")
    assert not [item for item in own_server.transfers if item.path.startswith("parts/")]
    own_server.stop()
    visit.reload()
    assert script_folders() == {new}


def test_the_manifest_makes_the_app_installable(app):
    manifest = app.context.new_cdp_session(app.page).send("Page.getAppManifest")
    assert manifest["errors"] == []
    assert manifest["manifest"]["startUrl"] == manifest["manifest"]["scope"] == app.url
    assert manifest["manifest"]["display"] == "kStandalone"
    sizes = app.page.evaluate(
        """async (url) => Promise.all((await (await fetch(url)).json()).icons.map(async (icon) => {
          const image = await createImageBitmap(await (await fetch(new URL(icon.src, url))).blob());
          return [icon.sizes, `${image.width}x${image.height}`];
        }))""",
        manifest["url"],
    )
    assert {tuple(pair) for pair in sizes} == {("192x192", "192x192"), ("512x512", "512x512")}
