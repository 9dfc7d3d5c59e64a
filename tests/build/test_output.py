"""Where the site goes: a folder, or a port."""

import socket

import pytest

from carichi_build import BuildError, build_site, serve
from carichi_build.site import folder


def contents(root):
    return {path.relative_to(root).as_posix() for path in root.rglob("*")}


@pytest.fixture
def site(monkeypatch):
    files = {"index.html": b"one", "static-1/page/main.js": b""}
    monkeypatch.setattr(folder, "assemble", lambda grid, firm: files)
    return files


def test_a_rebuild_replaces_the_earlier_site(site, tmp_path):
    build_site(tmp_path)
    site.clear()
    site |= {"index.html": b"two", "static-2/main.js": b""}
    build_site(tmp_path)
    assert contents(tmp_path) == {"carichi-files.txt", "index.html", "static-2", "static-2/main.js"}
    assert (tmp_path / "index.html").read_bytes() == b"two"


@pytest.mark.usefixtures("site")
@pytest.mark.parametrize(("built", "name"), [(False, "index.html"), (True, "static-1/notes.txt")])
def test_a_folder_with_other_files_is_left_as_it_is(tmp_path, built, name):
    if built:
        build_site(tmp_path)
    (tmp_path / name).write_text("mine")
    before = contents(tmp_path)
    with pytest.raises(BuildError, match=f"did not write, such as {name}"):
        build_site(tmp_path)
    assert contents(tmp_path) == before
    assert (tmp_path / name).read_text() == "mine"


def test_a_file_is_not_a_folder(tmp_path):
    (tmp_path / "site").touch()
    with pytest.raises(BuildError, match="is not a folder"):
        build_site(tmp_path / "site")


def test_a_port_in_use_is_reported():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        with pytest.raises(BuildError, match=f"Port {port} is in use"):
            serve(port)
