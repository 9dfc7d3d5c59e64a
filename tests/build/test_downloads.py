import hashlib
import subprocess

import pytest

from carichi_build import BuildError, downloads
from carichi_build.pins import Pin, Registry

PIN = Pin(Registry.PYPI, "example", "1.0", hashlib.sha256(b"genuine").hexdigest())


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("CARICHI_CACHE", str(tmp_path))
    return tmp_path


def test_a_file_with_another_hash_is_refused_and_not_cached(cache, monkeypatch):
    monkeypatch.setattr(downloads, "_fetch", lambda pin: b"tampered")
    with pytest.raises(BuildError, match=r"example 1\.0 is not the pinned file"):
        downloads.download(PIN)
    assert list(cache.iterdir()) == []


def test_a_download_is_repeated_only_if_the_cached_copy_is_damaged(cache, monkeypatch):
    fetches = []
    monkeypatch.setattr(downloads, "_fetch", lambda pin: fetches.append(pin) or b"genuine")
    assert downloads.download(PIN) == downloads.download(PIN) == b"genuine"
    assert len(fetches) == 1
    (cache / "downloads/example-1.0").write_bytes(b"genu")
    assert downloads.download(PIN) == b"genuine"
    assert len(fetches) == 2


def test_a_failed_download_is_one_line_with_its_cause(monkeypatch):
    failure = subprocess.CompletedProcess([], 1, b"", b"WARNING: retrying\nERROR: no route\nmore")
    monkeypatch.setattr(downloads, "_pip", lambda pin, folder: failure)
    with pytest.raises(BuildError, match=r"^Cannot download example 1\.0.*no route\)$"):
        downloads.download(PIN)
