import os
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest

from carichi_build.cache import cached


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("CARICHI_CACHE", str(tmp_path))
    return tmp_path


def test_an_entry_is_made_once():
    cached("part", "key", lambda: b"first")
    assert cached("part", "key", lambda: b"second").read_bytes() == b"first"


def test_builds_at_the_same_time_leave_one_whole_entry(cache):
    contents = [bytes([number]) * 2_000_000 for number in range(4)]
    together = Barrier(len(contents))

    def build(content):
        return cached("part", "key", lambda: (together.wait(), content)[1]).read_bytes()

    with ThreadPoolExecutor(len(contents)) as pool:
        assert set(pool.map(build, contents)) <= set(contents)
    assert [path.name for path in (cache / "part").iterdir()] == ["key"]


def test_only_entries_that_are_old_and_many_are_pruned(cache):
    paths = [cached("part", str(number), lambda: b"") for number in range(8)]
    assert all(path.exists() for path in paths)
    for age, path in enumerate(paths):
        os.utime(path, (age, age))
    cached("part", "new", lambda: b"")
    assert {path.name for path in (cache / "part").iterdir()} == {"5", "6", "7", "new"}
