import json
from decimal import ROUND_HALF_EVEN, ROUND_HALF_UP, Decimal
from struct import pack, unpack

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from tests.project.test_frozen_samples import SAMPLES
from tests.support import grids
from tests.support.grids import (
    HEADER,
    STAND_IN_SIZE,
    as_csv,
    as_xls,
    national_rows,
    needs_national,
    pass_for_national,
    rows,
)
from tests.support.reports import Files, html_text
from tests.web.driver import Driver

from carichi.actions.seismic.origin import origin_of, with_nodes
from carichi.cli import main
from carichi.project.file import dump_project, load_project
from carichi.project.model import Project
from carichi.project.site import Site
from carichi.site.hazard.reading import read_grid

LAQUILA = Project(site=Site("A345"))
ANNEX_DIGITS = [3, 2, 2] * 9


def grid_of(table):
    return read_grid(as_csv(table).encode())


def digest(table):
    return grid_of(table).identity.digest


def in_decimal(rule):
    return lambda value, digits: str(Decimal(str(value)).quantize(Decimal(10) ** -digits, rule))


def in_binary(value, digits):
    return f"{float(value):.{digits}f}"


def printed(table, rounded, places=None):
    """As the annex prints it: no running number, fewer digits, and from west to east."""
    return [
        [
            id,
            *(rounded(each, places) if places else each for each in (east, north)),
            *map(rounded, values, ANNEX_DIGITS),
        ]
        for _n, id, east, north, *values in sorted(table, key=lambda row: float(row[2]))
    ]


def said(project):
    (result,) = (each for each in origin_of(project).results if each.key == "hazard_grid")
    return result


def reopened(project, change=lambda seismic: None):
    data = json.loads(dump_project(project))
    change(data["seismic"])
    return load_project(json.dumps(data).encode())


@settings(max_examples=10, derandomize=True, deadline=None)
@given(st.permutations(rows()))
def test_the_digest_ignores_order_format_and_further_digits(table):
    assert digest(table) == digest(printed(table, in_decimal(ROUND_HALF_UP))) == digest(rows())
    assert read_grid(as_xls([HEADER, *table])).identity.digest == digest(rows())


@settings(max_examples=30, derandomize=True, deadline=None)
@given(st.integers(0, 35), st.integers(2, 30))
def test_the_digest_feels_the_annexs_last_digit_anywhere(row, column):
    table = rows()
    table[row][column] += 0.002 if column < 4 else 10 ** -ANNEX_DIGITS[column - 4]
    assert digest(table) != digest(rows())


def test_the_digest_is_the_one_that_saved_projects_hold():
    """Worked out otherwise, it would no longer know the national grid either."""
    assert digest(rows()) == "7ee21777a1dbb20d"


def test_a_project_and_its_report_name_the_grid_without_having_it(monkeypatch):
    grid = pass_for_national(monkeypatch)
    project = reopened(with_nodes(LAQUILA, grid))
    assert not said(project).warnings
    words = f"National grid, 49 nodes, digest {grid.identity.digest[:8]}"
    assert words in html_text(Files(project).html())
    assert "Reticolo nazionale, 49 nodi" in html_text(Files(project, "it").html())


def test_a_complete_grid_that_differs_is_warned_of_on_the_page_and_in_the_report(monkeypatch):
    pass_for_national(monkeypatch)
    table = rows(STAND_IN_SIZE)
    table[-1][5] += 0.01
    project = reopened(with_nodes(LAQUILA, grid_of(table)))
    for text in (Driver(project, "seismic").text, html_text(Files(project).html())):
        assert "complete, but differs from the national one" in text


def test_the_command_says_which_grid(monkeypatch, tmp_path, capsys):
    pass_for_national(monkeypatch)
    (file := tmp_path / "spettri2008.xls").write_bytes(as_xls([HEADER, *rows(STAND_IN_SIZE)]))
    assert main(["seismic", "--comune", "A345", "--grid", str(file), "--json", "--lang", "en"]) == 0
    values = json.loads(capsys.readouterr().out)["values"]
    assert values["hazard_grid"]["value"].startswith("National grid, 49 nodes")


def test_a_partial_grid_is_named_so_in_a_frozen_sample():
    project = load_project((SAMPLES / "v2-grid.carichi.json").read_bytes())
    assert "Partial grid, 36 nodes" in html_text(Files(project).html())


@pytest.mark.parametrize(
    "change",
    [
        lambda seismic: seismic["nodes"][0]["f0"].__setitem__(6, 2.3),
        lambda seismic: seismic["grid"].update(digest="24c4ed3a8100618f"),
        lambda seismic: seismic["grid"].update(count=1e300),
    ],
)
def test_an_edited_file_no_longer_claims_its_grid(change):
    result = said(reopened(with_nodes(LAQUILA, grid_of(rows())), change))
    assert str(result.value) == "Grid not recorded"
    assert "were changed" in str(result.warnings[0])


def test_nodes_saved_before_grids_were_recorded_are_recognised_later(monkeypatch):
    grid = pass_for_national(monkeypatch)
    old = reopened(with_nodes(LAQUILA, grid), lambda seismic: seismic.pop("grid"))
    page = Driver(old, "seismic")
    assert (str(said(page.project).value), said(page.project).warnings) == ("Grid not recorded", ())
    page.page.state.grid.loaded = grid
    page.go("site")
    assert str(said(page.project).value).startswith("National grid")
    assert page.project.seismic.nodes == old.seismic.nodes


@needs_national
@pytest.mark.sweep
class TestNationalGrid:
    def test_as_the_ministry_gives_it(self):
        table = [[*map(float, row)] for row in national_rows()]
        assert grids.national().is_national
        assert read_grid(as_xls([HEADER, *table])).packed() == grids.national().packed()

    def test_in_single_precision(self):
        single = [[unpack("f", pack("f", float(v)))[0] for v in row] for row in national_rows()]
        assert grid_of(single).is_national

    @pytest.mark.parametrize(
        ("rounded", "places"),
        [(in_decimal(ROUND_HALF_UP), 3), (in_decimal(ROUND_HALF_EVEN), 4), (in_binary, 3)],
    )
    def test_with_the_annexs_digits(self, rounded, places):
        assert grid_of(printed(national_rows(), rounded, places)).is_national

    def test_one_value_changed(self):
        table = national_rows()
        table[5000][22] = float(table[5000][22]) + 0.001
        assert "complete, but differs" in str(grid_of(table).extent)

    def test_converted_to_another_datum(self):
        table = [
            [n, id, float(x) - 9e-4, float(y) - 1e-3, *v] for n, id, x, y, *v in national_rows()
        ]
        assert "complete, but differs" in str(grid_of(table).extent)
