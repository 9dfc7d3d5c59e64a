"""The user's cache folder: each entry is one file, named after what it was made from."""

import hashlib
import os
import time
import uuid
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from platformdirs import user_cache_path

_KEEP_ENTRIES = 4
_KEEP_SECONDS = 3600


def cache_folder() -> Path:
    return Path(os.environ.get("CARICHI_CACHE") or user_cache_path("carichi", appauthor=False))


def fingerprint(*inputs: bytes | str) -> str:
    digest = hashlib.sha256()
    for item in inputs:
        digest.update(hashlib.sha256(item.encode() if isinstance(item, str) else item).digest())
    return digest.hexdigest()[:16]


def write_atomically(path: Path, content: bytes) -> None:
    """A concurrent build, or a web server, sees either the old file or the whole new one."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        draft.write_bytes(content)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def cached(kind: str, key: str, make: Callable[[], bytes]) -> Path:
    """The file that `make` produces, made only if the cache has none for `key`."""
    path = cache_folder() / kind / key
    try:
        os.utime(path)
    except FileNotFoundError:
        write_atomically(path, make())
        _prune(path.parent)
    return path


def _prune(folder: Path) -> None:
    """Recently used entries stay whatever their number: another build may be reading them."""
    with suppress(OSError):
        entries = sorted(((path.stat().st_mtime, path) for path in folder.iterdir()), reverse=True)
        for used, path in entries[_KEEP_ENTRIES:]:
            if time.time() - used > _KEEP_SECONDS:
                path.unlink()
