"""How the site starts and works offline."""

from collections import Counter

import pytest
from tests.e2e.harness import SiteServer
from tests.e2e.pages import fill, value

from carichi_build import build_site
from carichi_build.parts.packing import pack
from carichi_build.site import layout

SHOW_REPORT = """async () => {
  const html = `<style>@font-face { font-family: f; src: url(data:font/woff2;base64,) }
    p { color: rgb(1, 2, 3) }</style><p style="font-family: f">text</p>
    <img src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='1' height='1'/>">`;
  const blob = URL.createObjectURL(new Blob([html], { type: "text/html" }));
  return Promise.all([{ srcdoc: html }, { src: blob }].map(async (source) => {
    const frame = Object.assign(document.createElement("iframe"), source);
    await new Promise((onload) => document.body.append(Object.assign(frame, { onload })));
    const report = frame.contentDocument;
    await report.fonts.ready;
    return [getComputedStyle(report.querySelector("p")).color, report.images[0].naturalWidth];
  }));
}"""


def test_one_light_visit_from_the_snapshot_is_enough_to_work_offline(open_app, server):
    visit = open_app(server=server)
    assert visit.state("start") == "snapshot"
    assert visit.page.locator("#boot-progress").evaluate("bar => bar.value") == 1
    visit.wait_offline()
    fetches = Counter(transfer.path for transfer in server.transfers)
    assert [path for path, count in fetches.items() if count > 1] == []
    assert sum(transfer.size for transfer in server.transfers) <= 22_000_000
    assert [path for path in fetches if "-plain-" in path] == []

    server.stop()
    visit.reload()
    assert visit.state("start") == "snapshot"
    visit.goto("lang=en")
    visit.wait_offline()
    # The data that the snapshot holds are not on the device as files.
    fill(visit, "Comune", "Cortina d'Ampezzo")
    assert value(visit, "snow.qsk") == pytest.approx(5.24, abs=0.005)
    assert visit.state("start") == "snapshot"
    assert visit.state("fault") is None


def test_plain_start_on_request(open_app):
    visit = open_app("snapshot=0")
    assert visit.state("start") == "plain"
    assert visit.state("fault") is None


def test_a_snapshot_that_does_not_restore_gives_way_to_the_plain_start(
    open_app, tmp_path, monkeypatch
):
    parts = layout.build_parts()
    # Intact as a download, so that it is the restore that fails.
    parts["library-memory"] = pack("empty", bytes(8))
    monkeypatch.setattr(layout, "build_parts", lambda: parts)
    build_site(tmp_path)
    with SiteServer(tmp_path) as server:
        visit = open_app(server=server, expect_errors=["fatal error", "RuntimeError"])
        visit.wait_offline()
    assert visit.state("start") == "plain"


def test_a_browser_that_lacks_a_feature_is_told_so(open_app):
    visit = open_app(wait=False, expect_errors=["WebAssembly"])
    visit.context.add_init_script("delete self.WebAssembly")
    visit.page.reload()
    visit.wait_for("[data-boot=failed]")
    assert visit.state("boot-error") == "unsupported"


def test_safari_restores_the_snapshot_with_portable_calls(open_app):
    safari = "Mozilla/5.0 (iPad) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.3 Safari/604.1"
    visit = open_app(user_agent=safari)
    assert visit.state("start") == "snapshot"
    fill(visit, "Comune", "Cortina d'Ampezzo")
    assert value(visit, "snow.qsk") == pytest.approx(5.24, abs=0.005)


def test_the_policy_allows_a_report_in_a_frame_and_no_other_host(open_app, server):
    visit = open_app(expect_errors=["Content Security Policy"])
    visit.wait_offline()
    visit.reload()
    assert visit.page.evaluate(SHOW_REPORT) == [["rgb(1, 2, 3)", 1]] * 2
    assert visit.errors == []

    # Another port is another origin, and this one would answer.
    ask = "url => fetch(url, { mode: 'no-cors' }).then(() => 'sent', () => 'refused')"
    (worker,) = visit.page.workers
    assert visit.page.evaluate(ask, server.url) == worker.evaluate(ask, server.url) == "refused"
    assert server.transfers == []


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
