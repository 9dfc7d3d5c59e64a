import csv

import pytest
from tests.support import grids
from tests.support.grids import (
    HEADER,
    PERIODS,
    as_csv,
    as_workbook,
    as_xls,
    needs_national,
    node_id,
    position,
    rows,
)

from carichi import seismic_action
from carichi.actions.seismic.origin import origin_of, with_nodes
from carichi.errors import InputError
from carichi.project.model import Project
from carichi.project.site import Site
from carichi.site import Point, Region, all_comuni, place_of
from carichi.site.hazard.datum import to_ed50
from carichi.site.hazard.grid import unpacked
from carichi.site.hazard.islands import island_group
from carichi.site.hazard.reading import read_grid, reading

GRID = read_grid(as_csv().encode())
TITLES = ["", "", "", "", *(cell for period in PERIODS for cell in (f"TR = {period}", "", ""))]
BARE = ["ID", "LON", "LAT", *["ag", "Fo", "T*C"] * 9]
ANNEX = [row[1:] for row in rows()]


def reordered(order):
    return [[row[column] for column in order] for row in [HEADER, *rows()]]


def changed(row, column, value):
    table = [[*HEADER], *rows()]
    table[row][column] = value
    return table


def scaled(factor):
    return [[v * factor if n > 3 and n % 3 == 1 else v for n, v in enumerate(r)] for r in rows()]


FORMS = {
    "Italian Excel": lambda: as_csv(separator=";", decimal=",").encode("cp1252"),
    "Unicode text": lambda: as_csv(separator="\t").encode("utf-16"),
    "titles": lambda: as_csv([["Allegato B, Tabella 1"], TITLES, HEADER, *rows()], ";").encode(),
    "no header": lambda: as_csv(rows()).encode(),
    "annex": lambda: as_csv([TITLES[1:], BARE, *ANNEX[:9], BARE, *ANNEX[9:]], " ", ",").encode(),
    "annex with no header": lambda: as_csv(ANNEX).encode(),
    "columns reversed": lambda: as_csv(reordered(range(30, -1, -1))).encode(),
    "grouped IDs": lambda: as_csv(
        [[f"{r[0] / 1000:.3f}", *r[1:]] for r in ANNEX], ";", ","
    ).encode(),
    "a row twice, and a note": lambda: as_csv(
        [HEADER, *rows(), rows()[0], ["Fonte: INGV"]]
    ).encode(),
    "old workbook": lambda: as_xls([["Read me"]], [TITLES, HEADER, *rows()]),
    "workbook": lambda: as_workbook([["Read me"]], [TITLES, HEADER, *rows()]),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_grid(form):
    assert read_grid(FORMS[form]()).packed() == GRID.packed()


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (changed(3, 6, "n.d."), "Row 4: “n.d.” in column 7 is not a number"),
        (changed(1, 30, ""), "Row 2: column 31 is empty"),
        ([HEADER, *rows()[:-1], rows()[-1][:8]], "Row 37: column 11 is empty"),
        (changed(2, 5, 24.5), "Row 3: F0 at 30 years comes to 24.5"),
        (changed(2, 7, 0.5), "Row 3: ag does not rise"),
        (changed(2, 3, 4243.0), "is not in Italy"),
        (changed(2, 1, node_id(0, 0)), "node 20000 appears twice"),
        (changed(2, 2, 14.9), "should be neighbours"),
        (changed(0, 4, "T30ag [m/s2]"), "not in m/s²"),
        (reordered([*range(28)]), "ag at 2475 years is missing"),
        (scaled(0.1), "seems to be in g"),
        (scaled(10), "tenths of g"),
        ([[row[0], *row[2:]] for row in rows()], "Check the ID column"),
        ([HEADER, *rows()[:6]], "No four nodes form a cell"),
        ([["Comune", "ag"], ["Roma", 0.11]], "not the hazard grid"),
    ],
)
def test_a_faulty_file_is_refused_with_its_cause(table, cause):
    with pytest.raises(InputError, match=cause):
        read_grid(as_csv(table).encode())


def test_reading_reports_its_progress():
    *shares, grid = reading(as_csv([HEADER, *rows(18)]).encode())
    assert len(shares) > 3
    assert shares == sorted(shares)
    assert (shares[-1], len(grid)) == (1, 324)
    assert "324 nodes in place of 10751" in str(grid.extent)


def test_the_packed_grid_comes_back_whole_or_not_at_all():
    site, packed = Point(42.35, 13.4), GRID.packed()
    assert unpacked(packed).around(site) == GRID.around(site) != ()
    for damaged in (b"", packed[:-5], packed[:99] + b"??" + packed[101:]):
        with pytest.raises(InputError, match="damaged"):
            unpacked(damaged)


def test_the_cell_is_the_one_that_contains_the_site():
    """Near a corner, two of the four nearest nodes belong to other cells."""
    latitude, longitude = position(2.03, 2.03)
    found = [node.id for node in GRID.around(Point(latitude, longitude))]
    assert found == [node_id(2, 2), node_id(2, 3), node_id(3, 2), node_id(3, 3)]


def test_edges_belong_to_a_cell_and_the_outside_to_none():
    assert len(GRID.around(Point(*position(2, 2.5)))) == 4
    assert [node.id for node in GRID.around(Point(*position(0, 5)))] == [node_id(0, 5)]
    assert GRID.around(Point(*position(-0.05, 2.5))) == ()


def test_ed50_lies_about_130_m_to_the_north_east():
    site = Point(42.35, 13.4)
    shifted = to_ed50(site)
    # By Molodensky's abridged formulas: 3.50″ and 3.28″.
    assert (shifted.latitude - site.latitude) * 3600 == pytest.approx(3.50, abs=0.02)
    assert (shifted.longitude - site.longitude) * 3600 == pytest.approx(3.28, abs=0.02)
    assert site.distance_km(shifted) == pytest.approx(0.13, abs=0.005)


@needs_national
class TestNationalGrid:
    def hazard(self, **arguments):
        found = seismic_action(grid=grids.national(), **arguments)
        return [found[key].value for key in ("ag", "F0", "Tc_star")]

    def test_it_is_known_as_complete(self):
        assert "The complete national grid" in str(grids.national().extent)

    def test_every_node_returns_its_own_values(self):
        grid = grids.national()
        for _n, id, east, north, *values in [*csv.reader(grids.NATIONAL.open())][1:]:
            (node,) = grid.around(Point(float(north), float(east)))
            curve = node.curve
            own = [v for each in zip(curve.ag, curve.f0, curve.tc_star, strict=True) for v in each]
            printed = [float(v) / (1 if n % 3 else 10) for n, v in enumerate(values)]
            assert node.id == int(id)
            assert max(abs(a - b) for a, b in zip(own, printed, strict=True)) < 1e-12

    def test_every_comune_off_the_islands_table_lies_in_a_cell(self):
        for comune in all_comuni():
            if comune.province.region is not Region.SARDEGNA and not grids.national().around(
                to_ed50(comune.centre)
            ):
                assert island_group(comune.province, place_of(comune).landmass, comune.centre)

    @pytest.mark.parametrize("name", ["Ischia", "Procida", "Capri", "Marsala", "Piombino"])
    def test_these_use_the_grid(self, name):
        (comune,) = (each for each in all_comuni() if each.name == name)
        project = with_nodes(Project(site=Site(comune.code)), grids.national())
        assert len(origin_of(project).nodes) == 4

    @pytest.mark.parametrize(
        ("years", "published"),
        [
            (30, [0.026297, 2.4951, 0.17895]),
            (475, [0.094255, 2.4352, 0.2666]),
            (2475, [0.17672, 2.4342, 0.28556]),
        ],
    )
    def test_the_ministrys_workbook_on_a_node(self, years, published):
        found = self.hazard(lat=45.13446, lon=6.544813, datum="ed50", return_period=years)
        assert found == pytest.approx(published, rel=1e-4)

    def test_the_ministrys_workbook_outside_the_grid(self):
        with pytest.raises(InputError, match="outside the hazard grid"):
            self.hazard(lat=45.14446, lon=6.554813, datum="ed50")

    def test_laquila_and_milano(self):
        found = self.hazard(comune="L'Aquila", return_period=475)
        assert [round(v, n) for v, n in zip(found, (3, 2, 3), strict=True)] == [0.261, 2.36, 0.347]
        found = self.hazard(lat=42.35, lon=13.4, return_period=475)
        assert found == pytest.approx([0.261, 2.364, 0.347], abs=6e-4)
        found = self.hazard(lat=42.35, lon=13.4, datum="ed50", return_period=712)
        assert found == pytest.approx([0.2998, 2.3839, 0.3562], abs=6e-5)
        milano = self.hazard(lat=45.4668, lon=9.1905, return_period=475)
        assert milano[0] == pytest.approx(0.05, abs=5e-4)

    def test_the_same_grid_in_metres_per_second_squared_is_refused(self):
        table = [*csv.reader(grids.NATIONAL.open())][1:]
        for row in table:
            row[4::3] = [f"{float(ag) * 0.981:.5f}" for ag in row[4::3]]
        with pytest.raises(InputError, match="Check the unit"):
            read_grid(as_csv(table).encode())
