"""No label of a wind sketch leaves its frame or covers another, whatever the proportions."""

import pytest
from tests.support.labels import assert_labels_are_clear
from tests.support.wind_worksheets import worked

ZONES = {"cpe_A": -1.2, "cpe_B": -1.2, "cpe_C": -1.2, "cpe_A2": 0.5}
SHEETS = {
    ("ntc2018", "canopy"): [
        {"pitch": 0},
        {"pitch": 60, "top": 12, "blockage": 1},
        {"form": "ridge", "span": 100, "length": 300, "top": 12, "blockage": 0.5},
        {"form": "valley", "span": 2, "top": 30, "pitch": 75},
    ],
    ("dm1978", "canopy"): [
        {"pitch": 70, "span": 1},
        {"form": "ridge", "pitch": 45},
        {"form": "valley", "pitch": 45},
    ],
    ("ntc2018", "wall"): [{"length": 0.5}, {"length": 500, "wall_height": 12}, {"length": 8.1}],
    ("ntc2018", "sign"): [
        {"c": 2, "offset": 9, "breadth": 40, "depth": 0.5, "top": 0.5},
        {"c": 2, "offset": 0.1, "breadth": 0.5, "depth": 20, "top": 60},
    ],
    ("ntc2018", "girder"): [
        {"length": 400, "girders": 20, "top": 70},
        {"length": 1, "depth": 30, "top": 30, "girders": 2, "solidity": 1},
    ],
    ("ntc2018", "tower"): [
        {"top": 200, "foot": 150, "segments": 10, "cd": 1},
        {"top": 80, "foot": 5, "foot_width": 80, "top_width": 80, "segments": 1},
    ],
    ("dm1978", "cylinder"): [{"diameter": 0.05}, {"diameter": 60, "top": 300, "angle": 180}],
    ("ntc2018", "sphere"): [{"diameter": 80, "top": 80}, {"diameter": 0.5, "top": 70}],
    ("ntc2018", "circular"): [{"angle": 180, "regime": "5e5"}, {"diameter": 300}],
    ("ntc2018", "vault"): [ZONES | {"rise": 0.2, "walls": 0}, ZONES | {"rise": 10, "walls": 60}],
    ("ntc2018", "dome"): [ZONES | {"rise": 0.2, "walls": 0}, ZONES | {"rise": 10, "walls": 60}],
    ("ntc2018", "topography"): [
        {"hill_height": 2000, "hill_length": 20000},
        {"position": "plateau", "setback": 9000},
        {"position": "slope", "climb": 0},
        {"position": "slope", "climb": 50},
    ],
    ("dm1978", "dynamic"): [{"top": 400, "level": 0}, {"top": 10, "breadth": 100, "base": 1}],
    ("dm1978", "vortex"): [
        {"period": 1, "c_along": 1, "level": 10},
        {"period": 4, "c_along": 1, "section": "square", "breadth": 20},
    ],
}


@pytest.mark.parametrize(
    ("edition", "kind", "values"),
    [(*sheet, values) for sheet, cases in SHEETS.items() for values in cases],
)
def test_labels_are_clear(edition, kind, values):
    assert_labels_are_clear(worked(edition, kind, **values).exhibits)
