"""The earlier commit that the targets of speed are measured against."""

import io
import os
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

from tests.support.paths import ROOT

from carichi_build.cache import cache_folder

COMMIT = "6bafbcf"
_PACKAGES = ("core", "webapp", "build")
_BUILD = """
import pathlib, sys, carichi_build
assert pathlib.Path(carichi_build.__file__).is_relative_to(pathlib.Path.cwd())
carichi_build.build_site(pathlib.Path(sys.argv[1]))
"""


def built() -> tuple[Path, Path]:
    """Its site and its source. It is built by its own builder, with a cache of its own."""
    home = (cache_folder() / f"base-{COMMIT}").resolve()
    site, source, cache = home / "site", home / "source", home / "cache"
    archive = subprocess.run(["git", "archive", COMMIT], cwd=ROOT, stdout=subprocess.PIPE)
    if archive.returncode:
        sys.exit(f"The comparison needs a clone that has commit {COMMIT}.")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as opened:
        opened.extractall(source, filter="data")
    # Each is checked against its pin before it is used.
    shutil.copytree(cache_folder() / "downloads", cache / "downloads", dirs_exist_ok=True)
    environment = os.environ | {
        "PYTHONPATH": os.pathsep.join(str(source / name) for name in _PACKAGES),
        "CARICHI_CACHE": str(cache),
    }
    subprocess.run([sys.executable, "-c", _BUILD, site], cwd=source, env=environment, check=True)
    return site, source
