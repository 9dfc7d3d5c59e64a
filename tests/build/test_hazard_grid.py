"""The download of the grid, from a catalogue on this computer. The ministry's is never asked."""

import json
import os
import socket
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest
from tests.support import grids
from tests.support.grids import HEADER, STAND_IN_SIZE, as_csv, as_xls, needs_national, rows

import carichi_build
from carichi.cli import main
from carichi_build import hazard_grid
from carichi_build.hazard_grid import ADDRESS_VARIABLE

LISTING = "/catalog/api/3/action/package_show?id=parametri-spettrali"
GENUINE = as_xls([HEADER, *rows(STAND_IN_SIZE)])


class Catalogue(ThreadingHTTPServer):
    """`pages` has the content of each path, or a function that answers for it."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), Answer)
        self.pages, self.asked = {}, []
        self.address = f"http://127.0.0.1:{self.server_port}"

    def list(self, *addresses):
        resources = [{"url": address, "format": ""} for address in addresses]
        self.pages[LISTING] = json.dumps({"result": {"resources": resources}}).encode()

    def offer(self, **files):
        paths = {"/" + name.replace("_", "."): content for name, content in files.items()}
        self.pages |= paths
        self.list(*(self.address + path for path in paths))


class Answer(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append(self.path)
        page = self.server.pages.get(self.path)
        with suppress(ConnectionError):
            if page is None:
                self.send_error(404)
            elif callable(page):
                page(self)
            else:
                self.reply(200, page, **{"Content-Length": len(page)})

    def reply(self, status, content=b"", **headers):
        self.send_response(status)
        for name, value in headers.items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(content)

    def log_message(self, *arguments):
        pass


@pytest.fixture
def catalogue(monkeypatch, tmp_path):
    with Catalogue() as server:
        monkeypatch.setenv(ADDRESS_VARIABLE, f"{server.address}/catalog/")
        # Even if the setting came to be ignored, no request would leave this computer.
        monkeypatch.setattr(hazard_grid, "CATALOGUE", "none:")
        monkeypatch.setenv("no_proxy", "*")
        monkeypatch.setenv("CARICHI_CACHE", str(tmp_path))
        Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def shipped(monkeypatch, catalogue):
    """The grids that the commands give to the builder."""
    given = []
    for name in ("build_site", "serve"):
        monkeypatch.setattr(carichi_build, name, lambda *_, grid, firm: given.append(grid))
    return given


@pytest.fixture
def national(monkeypatch):
    return grids.pass_for_national(monkeypatch)


def run(*arguments, command="build"):
    return main([command, "--download-hazard-grid", "--lang", "en", *arguments])


def test_no_other_test_has_an_address_to_ask():
    assert os.environ[ADDRESS_VARIABLE] == "none:"


@pytest.mark.parametrize("command", ["build", "serve"])
def test_it_is_fetched_checked_shipped_and_cached(command, catalogue, shipped, national, capsys):
    catalogue.offer(annex_pdf=b"%PDF", spettri2008_xls=GENUINE + bytes(2**21))
    assert run(command=command) == run(command=command) == 0
    assert [grid.packed() for grid in shipped] == [national.packed()] * 2
    assert catalogue.asked == [LISTING, "/spettri2008.xls"]
    progress = capsys.readouterr().err
    assert "Downloading spettri2008.xls ... 1 MB ... 2 MB ... " in progress
    assert "The complete national grid" in progress


def test_it_is_never_the_default(catalogue, shipped):
    assert main(["build"]) == main(["serve"]) == 0
    assert (shipped, catalogue.asked) == ([None, None], [])


def test_it_does_not_go_with_a_file(catalogue, shipped, capsys):
    assert run("--hazard-grid", "grid.csv") == 2
    assert "--download-hazard-grid or --hazard-grid, not both" in capsys.readouterr().err
    assert catalogue.asked == []


def test_a_damaged_cache_is_replaced(catalogue, shipped, national, tmp_path):
    catalogue.offer(spettri2008_xls=GENUINE)
    run()
    (cached,) = (tmp_path / "downloads").iterdir()
    cached.write_bytes(cached.read_bytes()[:-9])
    assert run() == 0
    assert cached.read_bytes() == national.packed()


def test_other_tables_are_passed_over_and_a_redirect_is_followed(catalogue, shipped, national):
    catalogue.pages["/store/1"] = GENUINE
    catalogue.offer(
        isole_csv=b"a,b",
        spettri_csv=as_csv().encode(),
        spettri_xls=lambda answer: answer.reply(302, Location="/store/1"),
    )
    assert run() == 0
    assert catalogue.asked[1:] == ["/spettri.csv", "/spettri.xls", "/store/1"]


def altered():
    table = rows(STAND_IN_SIZE)
    table[3][4] -= 0.002
    return as_csv(table).encode()


def cut_short(answer):
    answer.reply(200, GENUINE[:999], **{"Content-Length": len(GENUINE)})


def assert_says_what_to_do(capsys, cause):
    last = capsys.readouterr().err.splitlines()[-1]
    assert cause in last
    assert "Get spettri2008.xls from https://dati.mit.gov.it/" in last
    assert "--hazard-grid FILE" in last


@pytest.mark.parametrize(
    ("path", "page", "cause"),
    [
        (LISTING, lambda answer: answer.reply(503), "error 503"),
        (LISTING, lambda answer: None, "The connection failed"),
        (LISTING, b"<html>Manutenzione</html>", "not a list of files"),
        (LISTING, b'{"success": false}', "not a list of files"),
        (LISTING, b'{"result": {"resources": [7]}}', "not a list of files"),
        (LISTING, b'{"result": {"resources": [{"url": null}]}}', "lists no XLS"),
        ("/grid.xls", None, "grid.xls: The server answered with error 404"),
        ("/grid.xls", cut_short, "closed before the end"),
        ("/grid.xls", lambda answer: answer.reply(302, Location="/grid.xls"), "error 302"),
        ("/grid.xls", lambda answer: answer.reply(200, bytes(17 * 2**20)), "exceeds 16 MB"),
        ("/grid.xls", b"<html>Accedi</html>", "This is not the hazard grid"),
        ("/grid.xls", altered(), "Its digest is not the national grid's"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_failure_says_what_to_do_and_leaves_nothing(
    path, page, cause, catalogue, shipped, national, capsys, tmp_path
):
    catalogue.offer(grid_xls=GENUINE)
    catalogue.pages[path] = page
    assert run() == 1
    assert_says_what_to_do(capsys, cause)
    assert shipped == [*tmp_path.iterdir()] == []


def test_a_server_that_never_answers(shipped, monkeypatch, capsys):
    monkeypatch.setattr(hazard_grid, "_SILENCE_SECONDS", 0.05)
    with socket.create_server(("127.0.0.1", 0)) as mute:
        monkeypatch.setenv(ADDRESS_VARIABLE, f"http://127.0.0.1:{mute.getsockname()[1]}")
        assert run() == 1
    assert_says_what_to_do(capsys, "timed out")


@pytest.mark.parametrize("address", ["", "none:"])
def test_a_setting_that_is_no_address_is_not_replaced_by_the_default(
    address, catalogue, shipped, monkeypatch, capsys
):
    monkeypatch.setattr(hazard_grid, "CATALOGUE", catalogue.address)
    monkeypatch.setenv(ADDRESS_VARIABLE, address)
    assert run() == 1
    assert_says_what_to_do(capsys, "unknown url type")
    assert catalogue.asked == []


def test_the_catalogue_cannot_name_a_local_file(catalogue, shipped, national, capsys, tmp_path):
    (file := tmp_path / "grid.xls").write_bytes(GENUINE)
    catalogue.list(file.as_uri())
    assert run() == 1
    assert_says_what_to_do(capsys, "unknown url type")


@needs_national
def test_the_national_grid_passes(catalogue, shipped):
    catalogue.offer(spettri2008_csv=grids.NATIONAL.read_bytes())
    assert run() == 0
    assert len(shipped[0]) == 10751
