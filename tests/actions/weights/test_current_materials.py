"""The usual weights of today's materials."""

from pathlib import Path

import pytest

from carichi.actions.weights.layers import layer_weights
from carichi.actions.weights.materials import LIBRARY, find_materials
from carichi.editions import edition_named
from carichi.i18n import Language
from carichi.project.entries import Entries
from carichi.project.file import load_project
from carichi.project.model import Project
from carichi.project.stacks import Layer, LayerKind, Stack
from carichi.structure.floors import analyse
from carichi.trace import Status

KGF = 9.80665 / 1000
ROOT = Path(__file__).parents[3]

# fmt: off
PRINTED = {  # by unit and basis: the weight taken, the least and the greatest
    ("kN/m²", "several"): {
        "sandwich-foam": (0.12, 0.10, 0.25), "fibre-cement": (0.20, 0.15, 0.25),
        "steel-sheet": (0.10, 0.05, 0.18), "deep-deck": (0.15, 0.12, 0.18),
        "green-roof": (1.5, 0.3, 2.6), "bituminous-membrane": (0.10, 0.07, 0.10),
        "bituminous-layer": (0.05, 0.035, 0.05), "synthetic-membrane": (0.03, 0.02, 0.03),
        "ribbed-20-4": (3.2, 2.6, 3.2), "plasterboard-ceiling": (0.25, 0.20, 0.25),
        "tile-floor": (0.40, 0.10, 0.50), "marble-floor": (0.80, 0.79, 0.81),
    },
    ("kN/m²", "one"): {
        "hollow-core-15": (2.25, 2.25, 3), "hollow-core-20": (2.63, 2.63, 3),
        "hollow-core-25": (3.33,) * 3, "hollow-core-32": (3.78,) * 3, "hollow-core-40": (4.32,) * 3,
        "ribbed-16-4": (2.8, 2.3, 2.8), "ribbed-24-4": (3.5, 3, 3.5),
        "ribbed-24-5": (3.7, 3.2, 3.7), "curtain-wall": (0.5,) * 3,
        "plasterboard-wall": (0.30, 0.29, 0.30), "roof-tiles": (0.6,) * 3,
        "tavelloni": (0.39, 0.35, 0.49), "wood-floor": (0.25,) * 3,
    },
    ("kN/m²", "in-part"): {"photovoltaic": (0.20, 0.15, 0.20)},
    ("kN/m²", "recalled"): {
        "sandwich-wool": (0.25, 0.20, 0.25), "tt-roof": (2.6, 1.8, 2.6),
        "tt-floor": (4.5, 2.8, 4.5), "ribbed-12-4": (2.3, 2, 2.3),
        "precast-light": (3.8, 3.2, 3.8), "precast-solid": (5,) * 3,
        "curtain-wall-triple": (0.7,) * 3, "plasterboard-wall-double": (0.5,) * 3,
        "raised-chipboard": (0.40, 0.30, 0.40), "raised-sulphate": (0.70, 0.55, 0.70),
    },
    ("kN/m³", "several"): {
        "plasterboard": (9, 8.5, 9), "osb": (6.5, 6.5, 7), "light-fill": (8, 3, 14),
        "aerated-blocks": (6, 4, 8), "porous-blocks": (8,) * 3, "hollow-blocks": (8,) * 3,
        "hollow-masonry": (11, 10, 11), "gravel": (18, 14.1, 20),
    },
    ("kN/m³", "one"): {
        "clt": (5, 4.6, 5), "glulam": (5, 3.8, 5), "eps": (0.3, 0.2, 0.3), "xps": (0.35,) * 3,
        "pir": (0.35,) * 3, "rock-wool": (1, 0.4, 1.5), "glass-wool": (0.2,) * 3,
        "wood-fibre": (1.6,) * 3,
    },
    ("kN/m³", "in-part"): {"perforated-masonry": (16, 14, 16)},
    ("kN/m³", "recalled"): {
        "rock-wool-roof": (1.5,) * 3, "polystyrene-fill": (5, 3, 5), "light-screed": (14, 10, 14),
        "porous-masonry": (10, 9, 10), "green-roof-soil": (18, 14, 18),
    },
    ("kN/m³", "code-range"): {"softwood": (6, 4, 6)},
}
TYPED = {
    "fotovoltaico": "photovoltaic", "pannelli fotovoltaici": "photovoltaic", "FV": "photovoltaic",
    "sandwich": "sandwich-foam", "cartongesso": "plasterboard-wall", "alveolare": "hollow-core-15",
    "prefabbricato": "hollow-core-15", "pannello prefabbricato": "precast-light",
    "fibrocemento": "fibre-cement", "eternit": "fibre-cement", "x-lam": "clt", "xlam": "clt",
    "lamellare": "glulam", "tegolo TT": "tt-roof", "TT": "tt-roof", "tetto verde": "green-roof",
    "gasbeton": "aerated-blocks", "poroton": "porous-blocks", "EPS": "eps", "pir": "sandwich-foam",
    "lana di roccia copertura": "sandwich-wool", "latero-cemento 20+4": "ribbed-20-4",
    "controsoffitto": "plasterboard-ceiling", "pavimento galleggiante": "raised-chipboard",
    "guaina": "bituminous-membrane", "parquet": "wood-floor", "hollow core": "hollow-core-15",
}
# fmt: on
ROWS = [(key, *group, *row) for group, rows in PRINTED.items() for key, row in rows.items()]


@pytest.mark.parametrize(("key", "unit", "basis", "weight", "low", "high"), ROWS)
def test_each_has_its_weight_range_and_basis(key, unit, basis, weight, low, high):
    material = LIBRARY[f"current/{key}"]
    assert (material.printed_unit, material.basis) == (unit, basis)
    assert (material.weight, material.usual) == (weight, (low, high))
    kind = LayerKind.LOAD if unit == "kN/m²" else LayerKind.SOLID
    (layer,) = layer_weights([Layer(kind=kind, material=material.key, thickness=100)], ())
    is_supported = basis in ("several", "code-range")
    assert layer.weight.value == pytest.approx(weight)
    assert layer.specific.status is (Status.DERIVED if is_supported else Status.UNCONFIRMED)
    assert str(material.basis.label) in str(layer.weight.note)


def test_no_row_is_left_out():
    assert {f"current/{row[0]}" for row in ROWS} == {k for k, m in LIBRARY.items() if m.basis}


@pytest.mark.parametrize(("typed", "key"), TYPED.items())
def test_it_is_the_first_found_by_the_words_that_engineers_type(typed, key):
    assert find_materials(typed, (), Language.IT, "ntc2018")[0].key == f"current/{key}"


@pytest.mark.parametrize(("typed", "warns"), [(0.1, True), (0.15, False), (0.3, False), (20, True)])
def test_a_makers_weight_draws_a_warning_only_if_light_or_in_another_unit(typed, warns):
    layer = Layer(kind=LayerKind.LOAD, material="current/photovoltaic", load=typed)
    weight = layer_weights([layer], ())[0].weight
    assert (weight.value, weight.status, bool(weight.warnings)) == (typed, Status.USER, warns)


def test_the_frozen_sample_keeps_its_weights_of_1978():
    project = load_project((ROOT / "tests/project/samples/v1.carichi.json").read_bytes())
    weighed = [each for stack in project.stacks for each in layer_weights(stack.layers, ())]
    found = {each.material.key: each.specific.value for each in weighed if each.material}
    assert found["dm1978/fir"] == pytest.approx(600 * KGF)
    assert not any(key.startswith("current") for key in found)


@pytest.mark.parametrize(("answer", "bricks"), [("yes", 1100 * KGF), ("current", 11)])
def test_usual_partitions_keep_the_weight_that_they_were_saved_with(answer, bricks):
    layers = (Layer(kind=LayerKind.LOAD, load=1),)
    stack = Stack("S1", layers=layers, answers=Entries({"usual_partitions": answer}))
    found = analyse(edition_named("ntc2018"), Project(stacks=(stack,)), stack, wind=False).analysis
    assert found["partition_weight"].value == pytest.approx((0.03 * 18 + 0.08 * bricks) * 2.7)


@pytest.mark.parametrize("file", sorted(ROOT.glob("examples/*.json")), ids=lambda x: x.name)
def test_no_example_under_the_ntc_rests_on_the_weights_of_1978(file):
    text = file.read_text("utf-8")
    assert load_project(text.encode()).edition == "dm1978" or '"dm1978/' not in text
