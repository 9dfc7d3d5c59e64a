"""Runs the browser's Python under Node: only it can write its own bytecode and snapshots."""

import json
from collections.abc import Sequence
from dataclasses import dataclass

from carichi_build.archives import Files, read_npm, read_package, read_tar, write_tar
from carichi_build.downloads import download
from carichi_build.parts.node import run_node
from carichi_build.pins import PYODIDE


@dataclass(frozen=True)
class Snapshot:
    layer: bytes
    """How Python's memory differs from that of the snapshots below; see worker/snapshot.js."""
    modules: set[str]
    """The files of the modules imported so far."""
    opened: set[str]
    """The files that the code read."""
    shelved: bytes
    """What the code took out of memory; see scripts/shelf.py."""

    @classmethod
    def read(cls, archive: bytes) -> "Snapshot":
        contents = read_tar(archive)
        files = json.loads(contents["files.json"])
        modules, opened = set(files["modules"]), set(files["opened"])
        return cls(contents["output"], modules, opened, contents["shelved"])


def scripts() -> Files:
    """The code that drives Pyodide, part of which the worker runs too."""
    worker = read_package("carichi_web", "static/runtime/worker")
    shared = {name: worker[name] for name in ("python.js", "snapshot.js")}
    return (
        read_package("carichi_build", "parts/scripts")
        | shared
        | {"package.json": b'{"type":"module"}'}
    )


def to_bytecode(archive: bytes) -> bytes:
    """The tar `archive` with bytecode in place of each module, less what only readers need."""
    return _transform("to_bytecode", archive)


def without_prose(archive: bytes) -> bytes:
    """The tar `archive` with no comment or docstring in its modules."""
    return _transform("without_prose", archive)


def _transform(function: str, archive: bytes) -> bytes:
    code = f"{scripts()['transforms.py'].decode()}\ntransform_archive({function})"
    return _run(code, {"input": archive}, ("output",))["output"]


def take_snapshot(code: str, archives: Sequence[bytes], below: Sequence[Snapshot] = ()) -> bytes:
    """Runs `code` on top of the snapshots `below`. `Snapshot.read` takes the result."""
    inputs = {f"archive-{index}": archive for index, archive in enumerate(archives)}
    inputs |= {f"layer-{index}": snapshot.layer for index, snapshot in enumerate(below)}
    return write_tar(_run(code, inputs, ("output", "files.json", "shelved")))


def _run(code: str, inputs: Files, outputs: Sequence[str]) -> Files:
    job = json.dumps({"code": code, "inputs": list(inputs)}).encode()
    contents = read_npm(download(PYODIDE)) | scripts() | inputs | {"job.json": job}
    return run_node(contents, outputs)
