"""The large files of the site. Each step is cached under a fingerprint of what it is made from."""

from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor

from carichi.i18n import Text
from carichi_build.archives import read_npm, read_package, read_tar, read_zip, write_tar
from carichi_build.cache import cached, fingerprint
from carichi_build.downloads import download
from carichi_build.i18n import _
from carichi_build.interpreter import Snapshot, scripts, take_snapshot, to_bytecode, without_prose
from carichi_build.packing import Part, pack
from carichi_build.pins import BOKEH, PINS, PYODIDE
from carichi_build.progress import step
from carichi_build.sources import app_sources, library_sources, split_by_need, stand_ins

PLAIN_START_PARTS = ("library-plain", "app-plain")
"""A device downloads these only if it has to start without the snapshot."""

_RECIPE = ("archives.py", "interpreter.py", "pins.py", "sources.py", "trimming.py")
_IMPORT_LIBRARIES = """
import bokeh.plotting, cattrs, decimal, fractions, importlib.resources, jinja2, panel.pane.plot
import panel.theme.native, polib, unicodedata
"""
_PREPARE_APP = """
import importlib
importlib.invalidate_caches()
from carichi_web.runtime import start
start.prepare_snapshot()
"""


def build_parts() -> dict[str, Part]:
    """By the name under which the worker asks for them."""
    for pin in PINS:
        download(pin)
    packing: dict[str, Future[Part]] = {}
    # Parts are compressed while Pyodide makes the next ones.
    with ThreadPoolExecutor(2) as pool:

        def add(name: str, content: bytes) -> None:
            packing[name] = pool.submit(pack, name, content)

        pyodide = read_npm(download(PYODIDE))
        add("wasm", pyodide["pyodide.asm.wasm"])
        add("emscripten", pyodide["pyodide.asm.mjs"])
        add("bokeh", read_zip(download(BOKEH))["bokeh/server/static/js/bokeh.min.js"])
        for name, archive, snapshot in _python():
            needed, plain = split_by_need(read_tar(archive), snapshot.modules, snapshot.opened)
            add(f"{name}-memory", snapshot.layer)
            add(name, write_tar(needed))
            add(f"{name}-plain", write_tar(plain))
        with step(_("Compressing")):
            return {name: part.result() for name, part in packing.items()}


def _python() -> Iterator[tuple[str, bytes, Snapshot]]:
    """The files and the snapshot of the libraries, then ours.

    They are kept apart, so that a change to our code neither rebuilds the libraries nor has them
    downloaded again.
    """
    builder = read_package("carichi_build")
    recipe = [builder[name] for name in _RECIPE]
    library_key = fingerprint(*recipe, builder["scripts/transforms.py"], write_tar(stand_ins()))
    imported_key = fingerprint(library_key, write_tar(scripts()), _IMPORT_LIBRARIES)
    ours = write_tar(app_sources())
    app_key = fingerprint(imported_key, ours, _PREPARE_APP)

    # Shipped as source, which is less than half the size: a snapshot start imports little of it.
    library = _made(
        "library",
        library_key,
        _("Trimming the libraries"),
        lambda: without_prose(write_tar(library_sources())),
    )
    # Snapshots are taken from bytecode, as compiling would leave its litter in them.
    compiled = _made(
        "compiled", library_key, _("Compiling the libraries"), lambda: to_bytecode(library)
    )
    imported = Snapshot.read(
        _made(
            "imported",
            imported_key,
            _("Importing the libraries"),
            lambda: take_snapshot(_IMPORT_LIBRARIES, [compiled]),
        )
    )
    yield "library", library, imported

    app = _made("app", app_key, _("Compiling Carichi"), lambda: to_bytecode(ours))
    prepared = _made(
        "snapshot",
        app_key,
        _("Taking the snapshot"),
        lambda: take_snapshot(_PREPARE_APP, [compiled, app], below=[imported]),
    )
    yield "app", app, Snapshot.read(prepared)


def _made(name: str, key: str, title: Text, make: Callable[[], bytes]) -> bytes:
    def announced() -> bytes:
        with step(title):
            return make()

    return cached(name, key, announced).read_bytes()
