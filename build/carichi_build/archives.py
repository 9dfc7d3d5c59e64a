"""Sets of files in memory: read from archives and installed packages, written as tar."""

import io
import tarfile
import zipfile
from importlib.resources import files
from importlib.resources.abc import Traversable

Files = dict[str, bytes]
"""Contents by relative path, with forward slashes."""


def read_zip(archive: bytes) -> Files:
    with zipfile.ZipFile(io.BytesIO(archive)) as opened:
        return {item.filename: opened.read(item) for item in opened.infolist() if not item.is_dir()}


def read_tar(archive: bytes) -> Files:
    with tarfile.open(fileobj=io.BytesIO(archive)) as opened:
        return {
            member.name: stream.read()
            for member in opened
            if (stream := opened.extractfile(member))
        }


def read_npm(archive: bytes) -> Files:
    return {name.removeprefix("package/"): content for name, content in read_tar(archive).items()}


def read_package(package: str, folder: str = "") -> Files:
    """The files of one of our packages, wherever it is installed."""
    return _read_tree(files(package) / folder)


def _read_tree(folder: Traversable) -> Files:
    found: Files = {}
    for entry in sorted(folder.iterdir(), key=lambda entry: entry.name):
        if entry.name.startswith(".") or entry.name == "__pycache__":
            continue
        if entry.is_dir():
            found |= under(entry.name, _read_tree(entry))
        else:
            found[entry.name] = entry.read_bytes()
    return found


def under(folder: str, contents: Files) -> Files:
    return {f"{folder}/{name}": content for name, content in contents.items()}


def write_tar(contents: Files) -> bytes:
    """The same files give the same bytes: no dates, no owners, a fixed order."""
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w", format=tarfile.USTAR_FORMAT) as archive:
        for name, content in sorted(contents.items()):
            member = tarfile.TarInfo(name)
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content))
    return buffer.getvalue()
