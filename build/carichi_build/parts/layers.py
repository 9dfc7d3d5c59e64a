"""The large files of the site. Each step is cached under a fingerprint of what it is made from."""

import io
import json
import posixpath
import tarfile
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor

from carichi.i18n import Text
from carichi_build.archives import read_npm, read_package, read_tar, read_zip, write_tar
from carichi_build.cache import cached, fingerprint
from carichi_build.downloads import download
from carichi_build.i18n import _
from carichi_build.parts.file_system import (
    SITE_PACKAGES,
    app_files,
    library_files,
    split_by_need,
    stand_ins,
)
from carichi_build.parts.interpreter import (
    Snapshot,
    scripts,
    take_snapshot,
    to_bytecode,
    without_prose,
)
from carichi_build.parts.packing import Part, pack
from carichi_build.parts.places import COMPLETE_PACKAGES, LOAD_PLACES, place_files
from carichi_build.pins import BOKEH, PINS, PYODIDE
from carichi_build.progress import step

PLAIN_START_PARTS = ("library-plain", "app-plain")
"""A device downloads these only if it has to start without the snapshot."""
LATE_PARTS = ("places", "app-code", "library-code", "app", "library")
"""A start from the snapshot fetches these once it is ready, in this order."""

_ARCHIVES = ("app", "library")
_SHELF = "shelf"
_RECIPE = (
    "archives.py",
    "pins.py",
    "parts/interpreter.py",
    "parts/file_system.py",
    "parts/trimming.py",
    "parts/scripts/transforms.py",
)
_IMPORT_LIBRARIES = """
import bokeh.plotting, cattrs, decimal, fractions, importlib.resources, jinja2, panel.pane.plot
import bokeh.models.text, csv, importlib.readers, panel.theme.native, polib, secrets, unicodedata
import shelf
shelf.install()
shelf.shelve_functions("library-code")
"""
# Pyodide has just restored a snapshot, as it will in the browser: what that called must stay.
_PREPARE_APP = f"""
import shelf
started = shelf.in_use()
{COMPLETE_PACKAGES}
from carichi_web.runtime import start
start.prepare_snapshot(lambda: shelf.shelve_functions("app-code"))
shelf.put_back(started)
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
        late = {}
        for name, content in _python():
            add(name, content)
            if name in LATE_PARTS:
                late[name] = _files_in(name, content)
        add("late-files", json.dumps(late).encode())
        with step(_("Compressing")):
            return {name: part.result() for name, part in packing.items()}


def _python() -> Iterator[tuple[str, bytes]]:
    """The libraries, the places, then the rest of our code.

    They are kept apart, so that a change to one neither rebuilds those before it nor has them
    downloaded again.
    """
    builder = read_package("carichi_build")
    recipe = [builder[name] for name in _RECIPE]
    library_key = fingerprint(*recipe, write_tar(stand_ins()))
    imported_key = fingerprint(library_key, write_tar(scripts()), _IMPORT_LIBRARIES)
    shelf = write_tar({f"{SITE_PACKAGES}/shelf.py": scripts()["shelf.py"]})
    files = app_files()
    places, ours = write_tar(place_files(files)), write_tar(files)
    places_key = fingerprint(imported_key, places, LOAD_PLACES)
    app_key = fingerprint(places_key, ours, _PREPARE_APP)

    # Shipped as source, which is less than half the size: a snapshot start imports little of it.
    library = _made(
        "library",
        library_key,
        _("Trimming the libraries"),
        lambda: without_prose(write_tar(library_files())),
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
            lambda: take_snapshot(_IMPORT_LIBRARIES, [compiled, to_bytecode(shelf)]),
        )
    )
    yield "library-memory", imported.layer
    yield "library-code", imported.shelved
    yield from _split("library", library, [imported])
    below = [compiled, write_tar({f"{_SHELF}/library-code": imported.shelved})]

    located = Snapshot.read(
        _made(
            "places",
            places_key,
            _("Indexing the comuni"),
            lambda: take_snapshot(LOAD_PLACES, [*below, to_bytecode(places)], [imported]),
        )
    )
    yield "places-memory", located.layer
    yield "places", located.shelved
    below.append(write_tar({f"{_SHELF}/places": located.shelved}))

    app = _made(
        "app", fingerprint(library_key, ours), _("Compiling Carichi"), lambda: to_bytecode(ours)
    )
    prepared = Snapshot.read(
        _made(
            "snapshot",
            app_key,
            _("Taking the snapshot"),
            lambda: take_snapshot(_PREPARE_APP, [*below, app], [imported, located]),
        )
    )
    yield "app-memory", prepared.layer
    yield "app-code", prepared.shelved
    yield from _split("app", app, [located, prepared])


def _split(name: str, archive: bytes, layers: list[Snapshot]) -> Iterator[tuple[str, bytes]]:
    """The files that may be read after these `layers`, and those that only a plain start reads."""
    opened = {file for layer in layers for file in layer.opened}
    needed, plain = split_by_need(read_tar(archive), layers[-1].modules, opened)
    yield name, write_tar(needed)
    yield f"{name}-plain", write_tar(plain)


def _files_in(name: str, content: bytes) -> dict[str, dict[str, tuple[int, int]]]:
    """Where each file of a late part starts and how long it is, by folder and name."""
    if name not in _ARCHIVES:
        return {_SHELF: {name: (0, len(content))}}
    folders: dict[str, dict[str, tuple[int, int]]] = {}
    with tarfile.open(fileobj=io.BytesIO(content)) as archive:
        for member in archive:
            folder, file = posixpath.split(member.name)
            folders.setdefault(folder, {})[file] = member.offset_data, member.size
    return folders


def _made(name: str, key: str, title: Text, make: Callable[[], bytes]) -> bytes:
    def announced() -> bytes:
        with step(title):
            return make()

    return cached(name, key, announced).read_bytes()
