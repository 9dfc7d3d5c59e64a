"""The tables are written out again here, in the Circolare's own layout: cpe,10 then cpe,1 for
each zone, and a second line where it gives another case.
"""

import math
from itertools import pairwise

import pytest

from carichi import InputError, Status, pressure_coefficients

WALLS = """
5    -1.2 -1.4 -0.8 -1.1 -0.5 -0.5 0.8 1.0 -0.7 -0.7
1    -1.2 -1.4 -0.8 -1.1 -0.5 -0.5 0.8 1.0 -0.5 -0.5
0.25 -1.2 -1.4 -0.8 -1.1 -0.5 -0.5 0.7 1.0 -0.3 -0.3
0.1  -1.2 -1.4 -0.8 -1.1 -0.5 -0.5 0.7 1.0 -0.3 -0.3
"""
# On a roof 20 m above the ground.
FLAT = [
    ({}, "-1.8 -2.5 -1.2 -2.0 -0.7 -1.2"),
    ({"parapet_height": 0.5}, "-1.6 -2.2 -1.1 -1.8 -0.7 -1.2"),
    ({"parapet_height": 1}, "-1.4 -2.0 -0.9 -1.6 -0.7 -1.2"),
    ({"parapet_height": 2}, "-1.2 -1.8 -0.8 -1.4 -0.7 -1.2"),
    ({"edge_radius": 1}, "-1.0 -1.5 -1.2 -1.8 -0.4 -0.4"),
    ({"edge_radius": 2}, "-0.7 -1.2 -0.8 -1.4 -0.3 -0.3"),
    ({"edge_radius": 4}, "-0.5 -0.8 -0.5 -0.8 -0.3 -0.3"),
    ({"chamfer": 30}, "-1.0 -1.5 -1.0 -1.5 -0.3 -0.3"),
    ({"chamfer": 45}, "-1.2 -1.8 -1.3 -1.9 -0.4 -0.4"),
    ({"chamfer": 60}, "-1.3 -1.9 -1.3 -1.9 -0.5 -0.5"),
]
HIP = """
 5 -1.7 -2.5 -1.2 -2.0 -0.6 -1.2 -0.3 -0.3 -0.6 -0.6 -0.6 -0.6 -1.2 -2.0 -0.6 -1.2 -0.4 -0.4
 5  0    0    0    0    0    0   -0.3 -0.3 -0.6 -0.6 -0.6 -0.6 -1.2 -2.0 -0.6 -1.2 -0.4 -0.4
15 -0.9 -2.0 -0.8 -1.5 -0.3 -0.3 -0.5 -0.5 -1.0 -1.5 -1.2 -2.0 -1.4 -2.0 -0.6 -1.2 -0.3 -0.3
15  0.2  0.2  0.2  0.2  0.2  0.2 -0.5 -0.5 -1.0 -1.5 -1.2 -2.0 -1.4 -2.0 -0.6 -1.2 -0.3 -0.3
30 -0.5 -1.5 -0.5 -1.5 -0.2 -0.2 -0.4 -0.4 -0.7 -1.2 -0.5 -0.5 -1.4 -2.0 -0.8 -1.2 -0.2 -0.2
30  0.5  0.5  0.7  0.7  0.4  0.4 -0.4 -0.4 -0.7 -1.2 -0.5 -0.5 -1.4 -2.0 -0.8 -1.2 -0.2 -0.2
45  0    0    0    0    0    0   -0.3 -0.3 -0.6 -0.6 -0.3 -0.3 -1.3 -2.0 -0.8 -1.2 -0.2 -0.2
45  0.7  0.7  0.7  0.7  0.6  0.6 -0.3 -0.3 -0.6 -0.6 -0.3 -0.3 -1.3 -2.0 -0.8 -1.2 -0.2 -0.2
60  0.7  0.7  0.7  0.7  0.7  0.7 -0.3 -0.3 -0.6 -0.6 -0.3 -0.3 -1.2 -2.0 -0.4 -0.4 -0.2 -0.2
75  0.8  0.8  0.8  0.8  0.8  0.8 -0.3 -0.3 -0.6 -0.6 -0.3 -0.3 -1.2 -2.0 -0.4 -0.4 -0.2 -0.2
"""
PITCHED = {
    ("monopitch", 0, "F G H"): """
         5 -1.7 -2.5 -1.2 -2.0 -0.6 -1.2
         5  0    0    0    0    0    0
        15 -0.9 -2.0 -0.8 -1.5 -0.3 -0.3
        15  0.2  0.2  0.2  0.2  0.2  0.2
        30 -0.5 -1.5 -0.5 -1.5 -0.2 -0.2
        30  0.7  0.7  0.7  0.7  0.4  0.4
        45  0    0    0    0    0    0
        45  0.7  0.7  0.7  0.7  0.6  0.6
        60  0.7  0.7  0.7  0.7  0.7  0.7
        75  0.8  0.8  0.8  0.8  0.8  0.8
    """,
    ("monopitch", 180, "F G H"): """
         5 -2.3 -2.5 -1.3 -2.0 -0.8 -1.2
        15 -2.5 -2.8 -1.3 -2.0 -0.9 -1.2
        30 -1.1 -2.3 -0.8 -1.5 -0.8 -0.8
        45 -0.6 -1.3 -0.5 -0.5 -0.7 -0.7
        60 -0.5 -1.0 -0.5 -0.5 -0.5 -0.5
        75 -0.5 -1.0 -0.5 -0.5 -0.5 -0.5
    """,
    ("monopitch", 90, "Fa Fb G H I"): """
         5 -2.1 -2.6 -2.1 -2.4 -1.8 -2.0 -0.6 -1.2 -0.5 -0.5
        15 -2.4 -2.9 -1.6 -2.4 -1.9 -2.5 -0.8 -1.2 -0.7 -1.2
        30 -2.1 -2.9 -1.3 -2.0 -1.5 -2.0 -1.0 -1.3 -0.8 -1.2
        45 -1.5 -2.4 -1.3 -2.0 -1.4 -2.0 -1.0 -1.3 -0.9 -1.2
        60 -1.2 -2.0 -1.2 -2.0 -1.2 -2.0 -1.0 -1.3 -0.7 -1.2
        75 -1.2 -2.0 -1.2 -2.0 -1.2 -2.0 -1.0 -1.3 -0.5 -0.5
    """,
    ("duopitch", 0, "F G H I J"): """
        -45 -0.6 -0.6 -0.6 -0.6 -0.8 -0.8 -0.7 -0.7 -1.0 -1.5
        -30 -1.1 -2.0 -0.8 -1.5 -0.8 -0.8 -0.6 -0.6 -0.8 -1.4
        -15 -2.5 -2.8 -1.3 -2.0 -0.9 -1.2 -0.5 -0.5 -0.7 -1.2
         -5 -2.3 -2.5 -1.2 -2.0 -0.8 -1.2 -0.6 -0.6 -0.6 -0.6
         -5 -2.3 -2.5 -1.2 -2.0 -0.8 -1.2  0.2  0.2  0.2  0.2
          5 -1.7 -2.5 -1.2 -2.0 -0.6 -1.2 -0.6 -0.6 -0.6 -0.6
          5  0    0    0    0    0    0   -0.6 -0.6  0.2  0.2
         15 -0.9 -2.0 -0.8 -1.5 -0.3 -0.3 -0.4 -0.4 -1.0 -1.5
         15  0.2  0.2  0.2  0.2  0.2  0.2  0    0    0    0
         30 -0.5 -1.5 -0.5 -1.5 -0.2 -0.2 -0.4 -0.4 -0.5 -0.5
         30  0.7  0.7  0.7  0.7  0.4  0.4  0    0    0    0
         45  0    0    0    0    0    0   -0.2 -0.2 -0.3 -0.3
         45  0.7  0.7  0.7  0.7  0.6  0.6  0    0    0    0
         60  0.7  0.7  0.7  0.7  0.7  0.7 -0.2 -0.2 -0.3 -0.3
         75  0.8  0.8  0.8  0.8  0.8  0.8 -0.2 -0.2 -0.3 -0.3
    """,
    ("duopitch", 90, "F G H I"): """
        -45 -1.4 -2.0 -1.2 -2.0 -1.0 -1.3 -0.9 -1.2
        -30 -1.5 -2.1 -1.2 -2.0 -1.0 -1.3 -0.9 -1.2
        -15 -1.9 -2.5 -1.2 -2.0 -0.8 -1.2 -0.8 -1.2
         -5 -1.8 -2.5 -1.2 -2.0 -0.7 -1.2 -0.6 -1.2
          5 -1.6 -2.2 -1.3 -2.0 -0.7 -1.2 -0.6 -0.6
         15 -1.3 -2.0 -1.3 -2.0 -0.6 -1.2 -0.5 -0.5
         30 -1.1 -1.5 -1.4 -2.0 -0.8 -1.2 -0.5 -0.5
         45 -1.1 -1.5 -1.4 -2.0 -0.9 -1.2 -0.5 -0.5
         60 -1.1 -1.5 -1.2 -2.0 -0.8 -1.0 -0.5 -0.5
         75 -1.1 -1.5 -1.2 -2.0 -0.8 -1.0 -0.5 -0.5
    """,
    ("hip", 0, "F G H I J K L M N"): HIP,
    ("hip", 90, "F G H I J K L M N"): HIP,
}


def rows(text):
    found = {}
    for line in text.strip().splitlines():
        entry, *cells = map(float, line.split())
        found.setdefault(entry, []).append(cells)
    return found


def values(width=20, depth=20, height=10, **options):
    calculation = pressure_coefficients(width, depth, height, **options)
    return {result.key: result.value for result in calculation}


def assert_row(zones, lines, **options):
    for column, area in enumerate((10, 1)):
        found = values(area=area, **options)
        assert [found[f"{zone}_min"] for zone in zones.split()] == lines[0][column::2]
        assert [found[f"{zone}_max"] for zone in zones.split()] == lines[-1][column::2]


@pytest.mark.parametrize(("ratio", "lines"), rows(WALLS).items())
def test_local_coefficients_of_walls(ratio, lines):
    assert_row("A B C D E", lines, height=20 * ratio)


@pytest.mark.parametrize(("edge", "cells"), FLAT)
def test_local_coefficients_of_flat_roofs(edge, cells):
    row = list(map(float, cells.split()))
    lines = [[*row, -0.2, -0.2], [*row, 0.2, 0.2]]
    assert_row("F G H I", lines, height=20 + edge.get("parapet_height", 0), **edge)


@pytest.mark.parametrize(
    ("roof", "direction", "zones", "pitch", "lines"),
    [(*table, *row) for table, text in PITCHED.items() for row in rows(text).items()],
)
def test_local_coefficients_of_pitched_roofs(roof, direction, zones, pitch, lines):
    assert_row(zones, lines, roof=roof, pitch=pitch, direction=direction)


@pytest.mark.parametrize(
    ("width", "depth", "height", "expected"),
    [
        # https://github.com/Davidemen/PortaleStrutture/blob/6134e2e31d2c690d5c25776810975851351e3c7b/docs/specs/vento.md
        (15, 12, 9, (0.775, -0.9, -0.45)),
        (12, 15, 9, (0.76, -0.9, -0.42)),
        (20, 40, 10, (0.725, -0.7, -0.35)),
        (20, 20, 10, (0.75, -0.9, -0.4)),
        (20, 20, 20, (0.8, -0.9, -0.5)),
        (20, 20, 60, (0.8, -0.9, -0.6)),
        (20, 20, 100, (0.8, -0.9, -0.7)),
    ],
)
def test_global_coefficients_of_walls(width, depth, height, expected):
    found = values(width, depth, height)
    assert (found["windward"], found["side"], found["leeward"]) == pytest.approx(expected)


# Each formula at its ends and within, worked out by hand.
GLOBAL = {
    ("monopitch", 180, "roof_min"): {75: -0.5, 60: -0.5, 42: -0.7, 15: -1.0, 7.5: -0.9},
    ("monopitch", 0, "roof_min"): {15: -0.6, 30: -0.4, 37.5: -0.2, 45: 0, 60: 0.7},
    ("monopitch", 0, "roof_max"): {15: 0.2, 30: 0.4, 45: 0.6, 60: 0.7, 75: 0.8},
    ("monopitch", 90, "roof_band_min"): {5: -0.9, 10: -1.0, 15: -1.1, 75: -1.1},
    ("monopitch", 90, "roof_rest_min"): {6: -0.4, 15: -0.7, 30: -0.8, 45: -0.9, 75: -0.5},
    ("duopitch", 0, "roof_windward_min"): {-42: -0.7, -15: -1.0, 15: -0.6, 45: 0},
    ("duopitch", 0, "roof_leeward_min"): {-42: -0.75, -15: -0.6, 15: -0.6, 25: -0.5, 75: -0.3},
    ("duopitch", 90, "roof_band_min"): {-45: -1, -30: -1, -15: -0.9, 15: -0.9, 30: -1, 75: -1},
    ("duopitch", 90, "roof_rest_min"): {-45: -0.9, -30: -0.9, -10: -0.7, 5: -0.55, 10: -0.5},
    ("hip", 0, "roof_side_min"): {15: -0.8, 30: -1, 45: -1, 52.5: -0.8, 60: -0.6, 75: -0.6},
    ("hip", 90, "roof_windward_max"): {15: 0.2, 60: 0.7},
    ("hip", 90, "roof_leeward_min"): {15: -0.6, 45: -0.3},
    ("flat", 0, "roof_band_min"): {0: -0.8},
    ("flat", 0, "roof_rest_min"): {0: -0.2},
    ("flat", 0, "roof_rest_max"): {0: 0.2},
}


@pytest.mark.parametrize(("case", "expected"), GLOBAL.items(), ids=str)
def test_global_coefficients_of_roofs(case, expected):
    roof, direction, key = case
    found = {pitch: values(roof=roof, pitch=pitch, direction=direction)[key] for pitch in expected}
    assert found == pytest.approx(expected)


@pytest.mark.parametrize(("roof", "direction"), [table[:2] for table in PITCHED])
def test_coefficients_are_continuous_at_every_row_and_join(roof, direction):
    for pitch in (10, 15, 30, 60, *([-30] if roof == "duopitch" else [])):
        below, above = (
            values(roof=roof, pitch=pitch + step, direction=direction) for step in (-1e-6, 1e-6)
        )
        ends = [key for key in below if key.endswith(("_min", "_max"))]
        assert [below[key] for key in ends] == pytest.approx([above[key] for key in ends], abs=1e-5)


def test_between_rows_each_sign_is_interpolated_apart():
    calculation = pressure_coefficients(48, 20, 9, roof="duopitch", pitch=10)
    assert calculation["F_min"].value == pytest.approx(-1.3)
    assert calculation["F_max"].value == pytest.approx(0.1)
    assert calculation["F_min"].status is Status.DERIVED
    # The Circolare itself allows it for hip roofs.
    assert pressure_coefficients(48, 20, 9, roof="hip", pitch=10)["F_min"].status is Status.CODE


def test_a_pressure_that_the_next_row_lacks_is_not_mixed_with_its_suction():
    found = values(roof="duopitch", pitch=-10)
    assert (found["J_min"], found["J_max"]) == pytest.approx((-0.65, 0.1))


def test_without_interpolation_the_worse_row_is_taken():
    found = values(roof="duopitch", pitch=10, assume={"interpolate": "no"})
    assert [found[key] for key in ("F_min", "F_max", "J_min", "J_max")] == [-1.7, 0.2, -1.0, 0.2]


def test_the_loaded_area_leads_from_one_coefficient_to_the_other():
    corner = [values(area=area)["F_min"] for area in (0.2, 1, 2, math.sqrt(10), 10, 50)]
    assert corner == pytest.approx([-2.5, -2.5, -2.5 + 0.7 * math.log10(2), -2.15, -1.8, -1.8])
    assert all(first <= second for first, second in pairwise(corner))


def test_below_five_degrees_a_roof_is_flat_and_at_five_that_is_said():
    assert values(roof="monopitch", pitch=4.9, direction=180)["F_min"] == -1.8
    assert "exactly 5°" in str(*pressure_coefficients(20, 20, 10, roof="hip", pitch=5).warnings)


@pytest.mark.parametrize(("parapet", "corner", "word"), [(0.2, -1.8, "sharp"), (4, -1.2, "last")])
def test_an_edge_beyond_the_table_is_warned_of(parapet, corner, word):
    calculation = pressure_coefficients(20, 20, 20 + parapet, parapet_height=parapet)
    assert calculation["F_min"].value == corner
    assert word in str(*calculation.warnings)


@pytest.mark.parametrize(
    ("roof", "direction", "expected"),
    [
        ("sawtooth", 180, {"roof_min": -1, "roof2_min": -0.8, "roof3_min": -0.6, "F3_min": -1.5}),
        ("sawtooth", 0, {"roof_max": 0.2, "roof2_min": -0.48, "roof2_max": -0.4, "F3_min": -0.54}),
        (
            "multispan",
            0,
            {"roof_min": -0.6, "roof_windward2_min": -1, "roof_leeward3_min": -0.36}
            | {"F_min": -0.9, "F2_min": -2.5, "F3_min": -1.5},
        ),
        ("trough", 0, {"roof_windward_min": -1, "roof_windward2_min": -0.8, "J3_min": -0.42}),
        ("multispan", 90, {"roof_band_min": -0.9, "F_min": -1.3}),
        ("trough", 90, {"roof_rest_min": -0.75, "F_min": -1.9}),
        ("sawtooth", 90, {"roof_band_min": -1.1, "Fa_min": -2.4}),
    ],
)
def test_later_spans_are_reduced_only_across_the_ridges(roof, direction, expected):
    found = values(60, 60, 10, roof=roof, pitch=15, spans=4, direction=direction)
    assert {key: found[key] for key in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"height": 101}, "specific study"),
        ({"roof": "duopitch", "pitch": 76}, "75°"),
        ({"roof": "duopitch", "pitch": -46}, "45°"),
        ({"roof": "hip", "pitch": 120}, "out of range"),
        ({"roof": "monopitch", "pitch": -10}, "out of range"),
        ({"roof": "monopitch"}, "value is needed"),
        ({"roof": "sawtooth", "pitch": 20}, "value is needed"),
        ({"roof": "dome"}, "not one of"),
        ({"pitch": 20}, "not flat"),
        ({"spans": 3}, "several spans"),
        ({"parapet_height": 1, "chamfer": 45}, "only one kind"),
        ({"parapet_height": 10}, "include the parapet"),
        ({"chamfer": 20}, "out of range"),
        ({"direction": 45}, "not one of"),
        ({"area": 0}, "out of range"),
        ({"width": math.nan}, "not a number"),
        ({"depth": -3}, "out of range"),
        ({"height": None}, "value is needed"),
    ],
)
def test_what_the_tables_do_not_cover_is_refused(options, words):
    with pytest.raises(InputError, match=words):
        values(**options)
