import math
from dataclasses import replace

import pytest
from tests.support.grids import PERIODS, as_csv, hazard, position

from carichi import Status, seismic_action
from carichi.actions.seismic.action import earthquake
from carichi.actions.seismic.limit_states import LimitState
from carichi.actions.seismic.origin import with_nodes
from carichi.actions.seismic.pasted import with_pasted
from carichi.editions import EDITIONS
from carichi.errors import InputError
from carichi.project.building import Building, UseClass
from carichi.project.entries import Entries
from carichi.project.file import dump_project, load_project
from carichi.project.model import Project
from carichi.project.seismic import SeismicChoices
from carichi.project.site import Site
from carichi.site.hazard.reading import read_grid

GRID = read_grid(as_csv().encode())
SITED = with_nodes(Project(site=Site(latitude=42.35, longitude=13.4)), GRID)
STATES = dict(zip(LimitState, (30.11, 50.29, 474.56, 974.79), strict=False))


def triple(calculation):
    return [calculation[key].value for key in ("ag", "F0", "Tc_star")]


def on_rock(project, state=LimitState.SLV):
    return earthquake(EDITIONS["ntc2018"], project).actions[state].on_rock


@pytest.mark.parametrize(("state", "years"), STATES.items())
def test_return_periods_for_50_years(state, years):
    assert on_rock(SITED, state)["TR"].value == pytest.approx(years, abs=0.005)


@pytest.mark.parametrize(
    ("arguments", "taken", "formula"),
    [
        ({"use_class": "I", "limit_state": "SLO"}, 30, "21.1"),
        ({"vn": 100, "use_class": "IV", "limit_state": "SLC"}, 2475, "3899.1"),
    ],
)
def test_a_period_out_of_the_tables_is_bounded_aloud(arguments, taken, formula):
    found = seismic_action("Cagliari", **arguments)["TR"]
    assert found.value == taken
    assert formula in str(found.warnings[0])


@pytest.mark.parametrize(
    ("use_class", "v_r", "percents", "ratios"),
    [
        ("II", 50, (81, 63, 10, 5), (0.6, 1, 9.5, 19.5)),
        ("III", 75, (68.8, 55.83, 9.83, 4.96), (0.86, 1.22, 9.66, 19.66)),
        ("IV", 100, (64.6, 53.08, 9.75, 4.94), (0.96, 1.32, 9.75, 19.75)),
    ],
)
def test_the_circulars_return_periods_from_their_probabilities(use_class, v_r, percents, ratios):
    """Classes III and IV with the stricter probabilities of C3.2.1, which the user enters."""
    for state, percent, ratio in zip(STATES, percents, ratios, strict=True):
        project = Project(
            building=Building(use_class=UseClass(use_class)),
            seismic=SeismicChoices(Entries({f"{state}-PVR": percent})),
        )
        # The probabilities are printed with two decimals.
        assert on_rock(project, state)["TR"].value / v_r == pytest.approx(ratio, abs=0.01, rel=1e-3)


def test_the_floor_of_35_years_is_an_option():
    assert seismic_action("Cagliari", vn=10)["VR"].value == 35
    waived = seismic_action("Cagliari", vn=10, short_vr=True)
    assert waived["TR"].value == pytest.approx(94.91, abs=0.01)
    assert "under 35 years" in str(waived["VR"].warnings[0])


def ground_km(first, second):
    """On the ellipsoid, by its two radii of curvature."""
    phi = math.radians((first[0] + second[0]) / 2)
    w = math.sqrt(1 - 0.00669438 * math.sin(phi) ** 2)
    north = math.radians(first[0] - second[0]) * 6335.439 / w**3
    return math.hypot(north, math.radians(first[1] - second[1]) * 6378.137 / w * math.cos(phi))


@pytest.mark.parametrize("years", [30, 31, 101, 300, 712, 949, 2474, 2475])
def test_inverse_distance_in_space_and_logarithms_in_time(years):
    site, corners = position(2.3, 1.8), [(2, 1), (2, 2), (3, 1), (3, 2)]
    weights = [1 / ground_km(site, position(*corner)) for corner in corners]
    expected = [
        sum(w * hazard(*c, years)[n] for w, c in zip(weights, corners, strict=True)) / sum(weights)
        for n in range(3)
    ]
    found = seismic_action(lat=site[0], lon=site[1], datum="ed50", grid=GRID, return_period=years)
    assert triple(found) == pytest.approx([expected[0] / 10, *expected[1:]], rel=1e-5)


def test_a_site_on_a_node_takes_its_values():
    north, east = position(3, 3)
    found = seismic_action(lat=north, lon=east, datum="ed50", grid=GRID, return_period=475)
    assert triple(found) == pytest.approx([0.242, 2.43, 0.33])


# fmt: off
ISLANDS = {  # Allegato B, Tabella 2
    (39.22, 9.12): ("186 235 274 314 351 393 500 603 747", "261 267 270 273 278 282 288 298 309",
                    "273 296 303 307 313 322 340 372 401"),
    (40.795, 13.43): ("239 303 347 389 430 481 600 707 852", "261 261 261 266 269 271 292 307 327",
                      "245 272 298 326 366 401 476 517 564"),
    (38.71, 13.18): ("429 554 661 776 901 1056 1500 1967 2725", "250 " * 9, "400 " * 9),
    (38.57, 14.565): ("350 558 807 1020 1214 1460 2471 3212 4077", "270 " * 9, "400 " * 9),
    (38.79, 15.21): ("618 817 983 1166 1354 1580 2200 2823 3746",
                     "245 248 251 252 256 256 258 265 276", "287 290 294 290 290 292 306 316 324"),
}
# fmt: on


@pytest.mark.parametrize(("point", "printed"), ISLANDS.items())
def test_the_islands_table(point, printed):
    for years, ag, f0, tc in zip(PERIODS, *map(str.split, printed), strict=True):
        found = seismic_action(lat=point[0], lon=point[1], return_period=years)
        assert triple(found) == pytest.approx([int(ag) / 1e4, int(f0) / 100, int(tc) / 1000])


@pytest.mark.parametrize(
    ("ag", "names"),
    [
        (0.05, "Portoferraio,Rio,Capraia Isola,Isola del Giglio,Favignana,Pantelleria,Ponza"),
        (0.05, "Lampedusa e Linosa,La Maddalena,Carloforte"),
        (0.15, "Ustica,Isole Tremiti"),
        (0.22, "Lipari,Malfa,Leni,Santa Marina Salina"),
    ],
)
def test_islands_by_name(ag, names):
    for name in names.split(","):
        assert seismic_action(name, return_period=475)["ag"].value == pytest.approx(ag), name


def test_comuni_that_span_two_hazards():
    assert "give the coordinates" in str(seismic_action("Lipari")["hazard_source"].warnings)
    assert seismic_action(lat=43.428, lon=9.9, return_period=475)["ag"].value == 0.05
    with pytest.raises(InputError, match="load the hazard grid"):
        seismic_action("Livorno")


def test_outside_the_grid_there_is_no_number():
    with pytest.raises(InputError, match=r"outside the hazard grid\. Not the complete"):
        seismic_action("Milano", grid=GRID)


def test_a_saved_project_needs_no_grid():
    reopened = load_project(dump_project(SITED))
    assert reopened == SITED
    assert triple(on_rock(reopened)) == triple(seismic_action(lat=42.35, lon=13.4, grid=GRID))


def test_nodes_never_serve_another_site():
    moved = replace(SITED, site=Site(latitude=42.45, longitude=13.3))
    assert "load the hazard grid" in str(on_rock(moved)["ag"].error)


@pytest.mark.parametrize("damage", [{"ag": (0.1,) * 3}, {"f0": (0.0,) * 9}, {"latitude": 400.0}])
def test_a_damaged_node_blanks_the_hazard(damage):
    first, *others = SITED.seismic.nodes
    choices = SeismicChoices(nodes=(replace(first, **damage), *others))
    assert on_rock(replace(SITED, seismic=choices))["ag"].error


def pasted(text):
    return Project(seismic=SeismicChoices(with_pasted(Entries(), text, STATES)))


@pytest.mark.parametrize(
    "text",
    [
        "STATO LIMITE\tTR [anni]\tag [g]\tFo [-]\tTC* [s]\nSLD\t50\t0,104\t2,33\t0,281\n"
        "SLV\t475\t0,261\t2,364\t0,347",
        "Salvaguardia vita (SLV)  10%  475  0.261  2.364  0.347  1.15  1.36",
        "slv;0,261;2,364;0,347",
        "SLV,474,0.261,2.364,0.347",
        "475 0.261 2.364 0.347",
        "TR ag (g/10) F0 Tc*\n475 2,61 2,364 0,347",
        "TR ag [m/s2] F0 Tc*\nSLV 475 2.56041 2.364 0.347",
        "Vs in m/s\nTR ag [g] F0 Tc* amax [m/s2]\nSLV 475 0.261 2.364 0.347 2.95",
        "ag [g], where the annex has g/10\nSLV 475 0.261 2.364 0.347",
        "TR ag [m/s²] ag/g F0 Tc*\nSLV 475 2.56 0.261 2.364 0.347",
        "\tSLD\tSLV\nTR\t50\t475\nag\t0,104\t0,261\nF0\t2,33\t2,364\nTc*\t0,281\t0,347",
    ],
)
def test_tables_as_other_programs_copy_them(text):
    found = on_rock(pasted(text))
    assert triple(found) == pytest.approx([0.261, 2.364, 0.347])
    assert found["ag"].status is Status.USER


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("SLV 712 0.3 2.38 0.356", "SLV at 712 years, and this project at 475"),
        ("SLO 30 0.79 2.4 0.27\nSLV 475 2.61 2.364 0.347", "does not hold ag in g"),
        ("SLV 0.261 2.364", "does not hold"),
        ("0.261 2.364 0.347", "names no limit state"),
        ("SLD 0.3 2.4 0.3\nSLV 0.2 2.4 0.3", "does not rise"),
        ("hello", "No line"),
        ("Vs30 = 400 m/s\nTR ag F0 Tc*\nSLV 475 0.261 2.364 0.347", "unit of ag is not clear"),
        ("TR ag F0 Tc* amax [m/s2]\nSLV 475 0.261 2.364 0.347 2.95", "unit of ag is not clear"),
        ("SLC 3899 0.45 2.4 0.38", "and this project at 975"),
        ("3899 0.45 2.4 0.38", "names no limit state"),
    ],
)
def test_a_doubtful_table_is_refused_whole(text, cause):
    with pytest.raises(InputError, match=cause):
        pasted(text)


def test_typed_values_belong_to_their_return_period():
    school = Building(use_class=UseClass.III)
    assert on_rock(replace(pasted("SLV 0.2 2.4 0.3"), building=school))["ag"].error
    between = on_rock(replace(pasted("475 0.2 2.4 0.3\n975 0.3 2.4 0.3"), building=school))
    share = math.log(711.84 / 475) / math.log(975 / 475)
    assert between["ag"].value == pytest.approx(0.2 * 1.5**share, rel=1e-5)


def test_an_ag_below_the_codes_is_warned_of():
    assert "below the code's minimum" in str(seismic_action("Ustica", ag=0.1)["ag"].warnings[0])
