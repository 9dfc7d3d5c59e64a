"""The large files of the site. Each is cached under a fingerprint of what it is made from."""

import gzip
from collections.abc import Callable
from pathlib import Path

from carichi_build.archives import read_npm, read_package, read_zip, write_tar
from carichi_build.cache import cached, fingerprint
from carichi_build.downloads import download
from carichi_build.interpreter import scripts, take_snapshot, to_bytecode, without_prose
from carichi_build.pins import BOKEH, PINS, PYODIDE
from carichi_build.progress import step
from carichi_build.sources import app_sources, library_sources, stand_ins

_RECIPE = ("archives.py", "interpreter.py", "parts.py", "pins.py", "sources.py")
_IMPORT_LIBRARIES = "import bokeh.plotting, cattrs, jinja2, panel.pane, panel.theme, polib"
_PREPARE_APP = "from carichi_web.runtime import start; start.prepare_snapshot()"


def build_parts() -> dict[str, bytes]:
    """Gzipped contents, by the name under which the worker asks for them."""
    for pin in PINS:
        download(pin)
    builder = read_package("carichi_build")
    recipe = [builder[name] for name in _RECIPE]
    library_key = fingerprint(*recipe, builder["scripts/transforms.py"], write_tar(stand_ins()))
    vendor_key = fingerprint(library_key, write_tar(scripts()))
    ours = write_tar(app_sources())
    app_key = fingerprint(vendor_key, ours)

    # Shipped as source, which is less than half the size: a snapshot start imports little of it.
    library = _part(
        "library",
        library_key,
        "Trimming the libraries",
        lambda: without_prose(write_tar(library_sources())),
    )
    # Snapshots are taken from bytecode, as compiling would leave its litter in them.
    compiled = _part(
        "compiled",
        library_key,
        "Compiling the libraries",
        lambda: to_bytecode(gzip.decompress(library.read_bytes())),
    )
    app = _part("app", app_key, "Compiling Carichi", lambda: to_bytecode(ours))
    # Importing the libraries is most of a start, so a change to our code resumes from here.
    imported = _part(
        "imported",
        vendor_key,
        "Importing the libraries",
        lambda: take_snapshot(_IMPORT_LIBRARIES, [compiled]),
    )
    parts = {
        "library": library,
        "app": app,
        "snapshot": _part(
            "snapshot",
            app_key,
            "Taking the snapshot",
            lambda: take_snapshot(_PREPARE_APP, [compiled, app], restore=imported),
        ),
        "wasm": _part(
            "wasm",
            PYODIDE.sha256,
            "Packing the interpreter",
            lambda: read_npm(download(PYODIDE))["pyodide.asm.wasm"],
        ),
        "emscripten": _part(
            "emscripten",
            PYODIDE.sha256,
            "Packing the interpreter's script",
            lambda: read_npm(download(PYODIDE))["pyodide.asm.mjs"],
        ),
        "bokeh": _part(
            "bokeh",
            BOKEH.sha256,
            "Packing BokehJS",
            lambda: read_zip(download(BOKEH))["bokeh/server/static/js/bokeh.min.js"],
        ),
    }
    return {name: path.read_bytes() for name, path in parts.items()}


def _part(name: str, key: str, title: str, make: Callable[[], bytes]) -> Path:
    def compressed() -> bytes:
        with step(title):
            # Level 9 takes several times as long, for 1 % less.
            return gzip.compress(make(), compresslevel=6, mtime=0)

    return cached(name, key, compressed)
