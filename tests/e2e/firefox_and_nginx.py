"""Does the main job in Firefox, on the site as nginx serves it, then again with nginx stopped.

Not part of the suite, since it needs both installed: `python -m tests.e2e.firefox_and_nginx`.
The location blocks are those of docs/hosting.md.
"""

import json
import re
import shutil
import socket
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.e2e.harness import HOST, SUB_PATH
from tests.support.paths import ROOT

from carichi_build import build_site

CONFIGURATION = """
daemon off; master_process off; pid nginx.pid; events {{}}
http {{
    include /etc/nginx/mime.types; access_log off; gzip on;
    client_body_temp_path temp; proxy_temp_path temp; fastcgi_temp_path temp;
    uwsgi_temp_path temp; scgi_temp_path temp;
    server {{ listen {host}:{port}; root www; {locations} }}
}}
"""
# All but the first keep Firefox from calling its maker.
PREFERENCES = """
user_pref("marionette.port", {port});
user_pref("app.normandy.enabled", false);
user_pref("app.shield.optoutstudies.enabled", false);
user_pref("datareporting.healthreport.uploadEnabled", false);
user_pref("nimbus.rollouts.enabled", false);
user_pref("network.dns.disabled", true);
"""


def free_port():
    with socket.create_server((HOST, 0)) as free:
        return free.getsockname()[1]


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, "Timed out"
        time.sleep(0.1)


@contextmanager
def nginx(folder):
    hosting = (ROOT / "docs/hosting.md").read_text("utf-8")
    (locations,) = re.findall(r"```nginx\n(.*?)```", hosting, re.DOTALL)
    port = free_port()
    text = CONFIGURATION.format(host=HOST, port=port, locations=locations)
    (folder / "nginx.conf").write_text(text)
    program = shutil.which("nginx") or "/usr/sbin/nginx"
    with subprocess.Popen([program, "-p", folder, "-c", "nginx.conf", "-e", "stderr"]) as server:
        try:
            wait_until((folder / "nginx.pid").exists)
            yield f"http://{HOST}:{port}{SUB_PATH}"
        finally:
            server.terminate()


@contextmanager
def firefox(profile):
    """Yields a function that sends a WebDriver command over Marionette, Firefox's own protocol.

    Playwright drives only its own build of Firefox.
    """
    port = free_port()
    profile.mkdir()
    (profile / "user.js").write_text(PREFERENCES.format(port=port))
    program = shutil.which("firefox-esr") or "firefox"
    arguments = [program, "--headless", "--marionette", "--no-remote", "--profile", profile]
    with subprocess.Popen(arguments) as browser, socket.socket() as connection:
        try:
            wait_until(lambda: connection.connect_ex((HOST, port)) == 0)
            stream = connection.makefile("rb")

            def receive():
                length = b"".join(iter(lambda: stream.read(1) or b":", b":"))
                return json.loads(stream.read(int(length)))

            def command(name, **parameters):
                message = json.dumps([0, 0, f"WebDriver:{name}", parameters]).encode()
                connection.sendall(b"%d:%b" % (len(message), message))
                *_, error, result = receive()
                assert not error, error
                return result

            receive()
            print("Firefox", command("NewSession")["capabilities"]["browserVersion"])
            yield command
        finally:
            browser.terminate()


def main_job(command, url, comune, qsk):
    def evaluate(script):
        return command("ExecuteScript", script=f"return {script}", args=[])["value"]

    command("Navigate", url=f"{url}?lang=it")
    state = "document.documentElement.dataset"
    wait_until(lambda: evaluate(f"{state}.offline || {state}.bootError"))
    assert evaluate(f"{state}.offline") == "ready", evaluate("document.body.innerText")
    found = command("FindElement", using="css selector", value='[data-field="site.comune"]')
    (field,) = found["value"].values()
    command("ElementClear", id=field)
    command("ElementSendKeys", id=field, text=comune)
    shown = """document.querySelector('[data-key="snow.qsk"]')?.textContent ?? ''"""
    wait_until(lambda: qsk in evaluate(shown))
    wait_until(lambda: evaluate("document.querySelector('[data-plot] > *')?.clientHeight"))
    print(f"{comune}: qsk {qsk}, {evaluate(f'{state}.start')} start")


def main():
    with TemporaryDirectory() as temporary:
        folder = Path(temporary)
        build_site(folder / "www" / SUB_PATH.strip("/"))
        with firefox(folder / "profile") as command:
            with nginx(folder) as url:
                main_job(command, url, "Cortina d'Ampezzo", "5,24")
            main_job(command, url, "Milano", "1,50")


if __name__ == "__main__":
    main()
