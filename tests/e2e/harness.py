"""A plain web server and a browser, for the tests and the benchmark."""

import gzip
import shutil
import threading
import time
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import urlsplit

from playwright.sync_api import sync_playwright

HOST = "127.0.0.1"
# A name for the same server that the browser does not trust, like an office server without HTTPS.
INSECURE_HOST = "office.test"
SUB_PATH = "/tools/carichi/"
START_TIMEOUT_MS = 120_000
_CHUNK = 2**16
_FEATURES_OFF = (
    # Each window would load its address bar's menus, for a fifth of the work of a whole start.
    "WebUIOmniboxPopup",
    "WebUIOmniboxAimPopup",
    # This list replaces Playwright's own, so it repeats what matters of that.
    "AimEnabled",
    "AvoidUnnecessaryBeforeUnloadCheckSync",
    "DestroyProfileOnBrowserClose",
    "HttpsFirstBalancedModeAutoEnable",
    "HttpsUpgrades",
    "LensOverlay",
    "MediaRouter",
    "NetworkTimeServiceQuerying",
    "OptimizationHints",
    "PaintHolding",
    "PreconnectToSearch",
    "ThirdPartyStoragePartitioning",
)


@dataclass(frozen=True)
class Transfer:
    path: str
    size: int
    began: float = field(default_factory=time.time, compare=False)


class SiteServer:
    """Serves `folder` under a sub-path, as `python -m http.server` would: no compression.

    `transfers` lists the bodies sent. `headers(path)` may set response headers; with
    `Content-Encoding: gzip` the body is compressed. The connection drops halfway through any path
    for which `drops(path)` holds. The answer for a path waits for as long as `holds(path)`.
    All connections share `bits_per_second`.
    """

    def __init__(self, folder, headers=lambda path: {}, *, bits_per_second=None):
        self.drops = self.holds = lambda path: False
        self._bits_per_second = bits_per_second
        self._line = threading.Lock()
        self._line_free_at = 0
        self.folder = Path(folder)
        self.transfers = []
        self._headers = headers
        self._server = None
        self.port = 0
        self.start()

    @property
    def url(self):
        return f"http://{HOST}:{self.port}{SUB_PATH}"

    def start(self):
        """After `stop`, comes back on the same port."""
        self._server = _Server((HOST, self.port), _Handler)
        self._server.site = self
        self.port = self._server.server_port
        threading.Thread(target=self._server.serve_forever, args=(0.05,), daemon=True).start()

    def stop(self):
        if self._server:
            self._server.shutdown()
            self._server.server_close()
            self._server = None

    def _wait_for_line(self, size):
        if self._bits_per_second:
            with self._line:
                # A sleep that overran is made up for, within a few packets.
                start = max(self._line_free_at, time.monotonic() - 0.01)
                due = self._line_free_at = start + 8 * size / self._bits_per_second
            time.sleep(max(0, due - time.monotonic()))

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.stop()


class _Server(ThreadingHTTPServer):
    request_queue_size = 64


class _Handler(SimpleHTTPRequestHandler):
    def __init__(self, request, address, server):
        with suppress(ConnectionError):
            super().__init__(request, address, server, directory=server.site.folder)

    def send_head(self):
        if not self.path.startswith(SUB_PATH):
            return self.send_error(404)
        self.path = self.path[len(SUB_PATH) - 1 :]
        while self.server.site.holds(self.path[1:]) and self.server.site._server:
            time.sleep(0.02)
        return super().send_head()

    def send_header(self, keyword, value):
        chosen = self.server.site._headers(self.path[1:])
        if keyword.title() not in chosen and not (
            keyword == "Content-Length" and self._is_gzipped()
        ):
            super().send_header(keyword, value)

    def end_headers(self):
        for name, value in self.server.site._headers(self.path[1:]).items():
            super().send_header(name, value)
        super().end_headers()

    def _is_gzipped(self):
        return self.server.site._headers(self.path[1:]).get("Content-Encoding") == "gzip"

    def copyfile(self, source, outputfile):
        site, path, body = self.server.site, self.path[1:], source.read()
        if self._is_gzipped():
            body = gzip.compress(body, 0)
        if site.drops(path):
            body = body[: len(body) // 2]
        site.transfers.append(Transfer(path, len(body)))
        for start in range(0, len(body), _CHUNK):
            chunk = body[start : start + _CHUNK]
            site._wait_for_line(len(chunk))
            outputfile.write(chunk)

    def log_message(self, *arguments):
        pass


@contextmanager
def launch_browser():
    """Chromium from PATH, else Playwright's own. It can reach this computer only."""
    # Blocked in the resolver, since Playwright's routing would switch off the HTTP cache.
    rules = f"MAP {INSECURE_HOST} {HOST}, MAP * ~NOTFOUND, EXCLUDE {HOST}"
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"),
            args=[
                "--disable-background-networking",
                f"--disable-features={','.join(_FEATURES_OFF)}",
                "--no-proxy-server",
                f"--host-resolver-rules={rules}",
            ],
        )
        try:
            yield browser
        finally:
            browser.close()


def _wait_for_function(wait, expression, **options):
    """Playwright polls a bare expression with `eval`, which the site's policy forbids."""
    body = f"const it = ({expression}); return typeof it === 'function' ? it(arg) : it"
    return wait(f"(arg) => {{ {body} }}", **options)


class Visit:
    """The app in a browser context of its own. `page` is Playwright's page."""

    def __init__(
        self,
        browser,
        url,
        *,
        viewport=(820, 1180),
        locale="it-IT",
        touch=False,
        geolocation=None,
        **context_options,
    ):
        """`geolocation` is (latitude, longitude), and grants the permission."""
        if geolocation:
            context_options["geolocation"] = dict(
                zip(("latitude", "longitude"), geolocation, strict=True)
            )
            context_options["permissions"] = ["geolocation"]
        self.url = url
        self.errors = []
        self.outside_requests = []
        self.context = browser.new_context(
            viewport={"width": viewport[0], "height": viewport[1]},
            locale=locale,
            has_touch=touch,
            **context_options,
        )
        self.context.on("console", self._on_console)
        self.context.on("weberror", lambda error: self.errors.append(str(error.error)))
        self.context.on("request", self._on_request)
        self.page = self.context.new_page()
        self.page.wait_for_function = partial(_wait_for_function, self.page.wait_for_function)

    def goto(self, query="", *, wait=True):
        """Loads the page; `query` is such as "lang=en"."""
        self.page.goto(f"{self.url}?{query.removeprefix('?')}" if query else self.url)
        if wait:
            self.wait_ready()

    def reload(self):
        self.page.reload()
        self.wait_ready()

    def wait_for(self, selector):
        """Waits until `<html>` matches, as in `wait_for("[data-boot=failed]")`."""
        self.page.wait_for_selector(
            f"html:is({selector})", state="attached", timeout=START_TIMEOUT_MS
        )

    def wait_ready(self):
        self.wait_for("[data-ready], [data-boot=failed]")
        assert self.state("boot") == "done", f"The start failed: {self.errors}"
        self.settle()

    def wait_offline(self):
        """Waits until the whole site is on the device."""
        self.wait_for("[data-offline]")
        assert self.state("offline") == "ready"

    def settle(self):
        """Waits until every event is answered and every plot is mounted."""
        self.page.wait_for_selector("html:not([data-busy])", state="attached")

    def state(self, name):
        """The attribute `data-<name>` of `<html>`, or None."""
        return self.page.locator("html").get_attribute(f"data-{name}")

    def close(self):
        self.context.close()

    def _on_console(self, message):
        if message.type == "error":
            self.errors.append(message.text)

    def _on_request(self, request):
        target = urlsplit(request.url)
        if target.scheme not in ("blob", "data") and target.netloc != urlsplit(self.url).netloc:
            self.outside_requests.append(request.url)
