"""The sketches of snow, impacts and heaps, in the most awkward proportions."""

from itertools import product

import pytest
from tests.support.labels import assert_labels_are_clear
from tests.support.worksheets import snowy, worked

SHEETS = {
    ("ntc2018", "drift"): {
        "height": (0.01, 3, 120),
        "upper_width": (0.5, 1000),
        "lower_width": (0.5, 16, 1000),
        "pitch": (0, 40, 90),
    },
    ("ntc2018", "projection"): {"height": (0.01, 1.2, 50), "obstacle": ("parapet", "projection")},
    ("ntc2018", "valley"): {"span": (0.5, 1000), "pitch": (1, 30, 59.5), "pitch_2": (1, 45, 60)},
    ("dm1996", "valley"): {"pitch": (1, 25, 90), "pitch_2": (5, 50), "mu_valley": (1.6,)},
    ("ntc2018", "cylindrical"): {"span": (20, 1000), "rise": (0.01, 3, 10)},
    ("ntc2018", "large-roof"): {"length": (1, 5000), "width": (1, 5000)},
    ("ntc2018", "overhang"): {"pitch": (0, 25, 90)},
    ("ntc2018", "guard"): {"pitch": (0, 30, 90), "held": (0.1, 100)},
    ("dm1996", "density"): {"depth": (0, 0.5, 50)},
    ("ntc2018", "vehicle"): {"road": ("motorway", "car-park"), "member": ("upright", "overhead")},
    ("ntc2018", "barrier"): {"barrier_height": (0.2, 1.1, 10)},
    ("ntc2018", "forklift"): {"weight": (0.1, 5000)},
    ("ntc2018", "train"): {"distance": (0, 99)},
    ("dm1978", "heap"): {"shape": ("level", "cone"), "height": (0.01, 50), "friction": (5, 80)},
}


@pytest.mark.parametrize(("edition", "kind"), SHEETS)
def test_labels_are_clear(edition, kind):
    ranges = SHEETS[edition, kind]
    for qsk, *values in product((0.6, 30), *ranges.values()):
        entries = dict(zip(ranges, values, strict=True))
        assert_labels_are_clear(worked(snowy(edition, qsk), kind, **entries).exhibits)
