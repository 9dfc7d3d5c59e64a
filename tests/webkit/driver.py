"""WebKitGTK on a display of its own, and as much of WebDriver as the tests need."""

import json
import os
import shutil
import signal
import socket
import subprocess
import threading
import time
from contextlib import ExitStack, contextmanager, suppress
from http.client import HTTPConnection
from pathlib import Path
from socketserver import StreamRequestHandler, ThreadingTCPServer

from tests.e2e.harness import HOST, START_TIMEOUT_MS

_PATIENCE_S = START_TIMEOUT_MS / 1000
_ELEMENT = "element-6066-11e4-a52e-4f735466cecf"
_ARGUMENTS = ["--automation", "--geometry=820x1180"]


class DriverError(Exception):
    pass


def until(probe, what):
    """The first answer of `probe` that is not empty."""
    deadline = time.monotonic() + _PATIENCE_S
    while not (found := probe()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited in vain for {what}")
        time.sleep(0.1)
    return found


class Browser:
    """`outside_requests` has the first line of each request that was not for `HOST`."""

    def __init__(self, port, home, outside_requests):
        self.downloads = home / "downloads"
        self.uploads = home / "uploads"
        self.outside_requests = outside_requests
        self._port = port
        self._prefix = "/session"

    def start(self, proxy):
        capabilities = {
            "browserName": "MiniBrowser",
            "webkitgtk:browserOptions": {"binary": _mini_browser(), "args": _ARGUMENTS},
            "proxy": {"proxyType": "manual", "httpProxy": proxy, "sslProxy": proxy}
            | {"noProxy": [HOST]},
            "timeouts": {"script": START_TIMEOUT_MS, "pageLoad": START_TIMEOUT_MS},
        }
        session = self.call("", capabilities={"alwaysMatch": capabilities})
        self._prefix += f"/{session['sessionId']}"

    def call(self, path, method="POST", **body):
        connection = HTTPConnection(HOST, self._port, timeout=2 * _PATIENCE_S)
        try:
            connection.request(
                method, self._prefix + path, json.dumps(body) if method == "POST" else None
            )
            response = connection.getresponse()
            value = json.load(response)["value"]
        finally:
            connection.close()
        if response.status != 200:
            raise DriverError(f"{path}: {value['error']}: {value['message']}")
        return value

    def run(self, function, *arguments):
        """What a JavaScript function gives, or promises."""
        script = f"return ({function})(...arguments)"
        return self.call("/execute/sync", script=script, args=arguments)

    def wait(self, function, *arguments):
        return until(lambda: self.run(function, *arguments), f"{function} {arguments}")

    def find(self, selector):
        return self.wait("(selector) => document.querySelector(selector)", selector)

    def keys(self, element, text):
        self.call(f"/element/{element[_ELEMENT]}/value", text=text)

    def point(self, x, y):
        """Presses and releases the pointer at that place of the viewport."""
        steps = [
            {"type": "pointerMove", "origin": "viewport", "x": round(x), "y": round(y)},
            {"type": "pointerDown", "button": 0},
            {"type": "pointerUp", "button": 0},
        ]
        self.call("/actions", actions=[{"type": "pointer", "id": "mouse", "actions": steps}])


class _Refusal(StreamRequestHandler):
    def handle(self):
        with suppress(ConnectionError):
            self.server.requests.append(self.rfile.readline().decode().strip())
            while self.rfile.readline().strip():
                pass
            self.wfile.write(b"HTTP/1.0 403 Forbidden\r\nContent-Type: text/plain\r\n\r\nRefused")


@contextmanager
def _dead_end():
    """A proxy that notes each request and forwards none."""
    with ThreadingTCPServer((HOST, 0), _Refusal) as proxy:
        proxy.daemon_threads, proxy.requests = True, []
        threading.Thread(target=proxy.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield proxy
        finally:
            proxy.shutdown()


@contextmanager
def _running(command, **options):
    """It ends with all that it has started."""
    with subprocess.Popen(command, start_new_session=True, **options) as process:
        try:
            yield process
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGTERM)


def _environment(home, display):
    """None of the user's settings, proxies or desktop services."""
    for folder in (".config", "downloads", "uploads"):
        (home / folder).mkdir()
    (home / ".config/user-dirs.dirs").write_text('XDG_DOWNLOAD_DIR="$HOME/downloads"\n')
    return {
        "PATH": os.environ["PATH"],
        "HOME": str(home),
        "LANG": "C.UTF-8",
        "DISPLAY": f":{display}",
        "DBUS_SESSION_BUS_ADDRESS": "disabled:",
        "NO_AT_BRIDGE": "1",
        # Without a graphics card, compositing only costs time.
        "WEBKIT_DISABLE_COMPOSITING_MODE": "1",
    } | {name: os.environ[name] for name in ("TZ",) if name in os.environ}


def _free_port():
    with socket.create_server((HOST, 0)) as listener:
        return listener.getsockname()[1]


def _listens(driver, port):
    assert driver.poll() is None, "WebKitWebDriver has ended"
    with socket.socket() as probe:
        return probe.connect_ex((HOST, port)) == 0


def _mini_browser():
    """Where Debian and Ubuntu put it."""
    return next(map(str, sorted(Path("/usr/lib").glob("*/webkit2gtk-4.*/MiniBrowser"))), None)


def missing_programs():
    found = {name: shutil.which(name) for name in ("WebKitWebDriver", "Xvfb")}
    return [name for name, path in (found | {"MiniBrowser": _mini_browser()}).items() if not path]


@contextmanager
def launch_webkit(home):
    """It reaches `HOST` alone: any other request goes to a proxy that refuses it."""
    with ExitStack() as stack:
        proxy = stack.enter_context(_dead_end())
        log = stack.enter_context((home / "console.log").open("ab"))
        xvfb = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x1400x24"]
        screen = stack.enter_context(_running(xvfb, stdout=subprocess.PIPE, stderr=log))
        environment = _environment(home, int(screen.stdout.readline()))
        port = _free_port()
        command = ["WebKitWebDriver", f"--host={HOST}", f"--port={port}"]
        driver = stack.enter_context(_running(command, env=environment, stdout=log, stderr=log))
        until(lambda: _listens(driver, port), "WebKitWebDriver")
        browser = Browser(port, home, proxy.requests)
        browser.start(f"{HOST}:{proxy.server_address[1]}")
        yield browser
