import os
import re
import subprocess
import sys
import zipfile
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pytest
from hatchling.builders.wheel import WheelBuilder
from tests.support.paths import ROOT

from carichi_build.archives import read_package
from carichi_build.pins import PINS
from carichi_build.site.layout import assemble
from carichi_web.shell.examples import EXAMPLES, example_file

PACKAGES = ("carichi", "carichi_build", "carichi_web")


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    builder = WheelBuilder(str(ROOT))
    (path,) = builder.build(directory=str(tmp_path_factory.mktemp("dist")), versions=["standard"])
    with zipfile.ZipFile(path) as opened:
        yield opened


def test_the_wheel_holds_every_file_of_our_packages(wheel):
    ours = {f"{package}/{name}" for package in PACKAGES for name in read_package(package)}
    ours |= {f"carichi_web/samples/{example_file(stem).name}" for stem in EXAMPLES}
    assert {name for name in wheel.namelist() if ".dist-info/" not in name} == ours


@pytest.mark.builds
@pytest.mark.usefixtures("site")
@pytest.mark.sweep
def test_the_wheel_serves_the_same_site_outside_the_checkout(wheel, tmp_path):
    site = assemble()
    wheel.extractall(tmp_path)
    code = "import carichi_build as b; print(b.__file__, flush=True); b.serve(0)"
    with subprocess.Popen(
        [sys.executable, "-c", code],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(tmp_path)},
        stdout=subprocess.PIPE,
        text=True,
    ) as server:
        try:
            assert Path(server.stdout.readline().strip()).is_relative_to(tmp_path)
            url = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
            fetch = build_opener(ProxyHandler({})).open
            assert fetch(f"{url}?lang=en").read() == site["index.html"]
            script = fetch(f"{url}sw.js")
            assert script.headers.get_content_type().endswith("/javascript")
            assert script.read() == site["sw.js"]
            notices = fetch(f"{url}licences.txt").read().decode()
        finally:
            server.terminate()
    for pin in (*PINS, "Carichi Sans", "sRGB colour profile"):
        assert re.search(rf"{pin}\n=+\n\n\S", notices), f"No licence for {pin}"
