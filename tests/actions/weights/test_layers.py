import pytest

from carichi.actions.weights.layers import layer_weights
from carichi.errors import MissingInputError
from carichi.project.stacks import Layer, LayerKind, Measure, OwnMaterial
from carichi.trace import Status

SOLID, RIBS, BEAMS, LOAD = LayerKind
CONCRETE = "ntc2018/reinforced-concrete"


def weight(kind=SOLID, own=(), **sizes):
    return layer_weights([Layer(kind=kind, **sizes)], own)[0].weight


def test_a_published_ribbed_floor_and_its_finishes():
    # https://it.scribd.com/document/289159186/Progetto-Agli-Slu-Di-Un-Solaio-Latero
    structure = [
        weight(material=CONCRETE, thickness=4).value,
        weight(RIBS, material=CONCRETE, thickness=16, width=10, spacing=50).value,
        weight(RIBS, unit_weight=8, thickness=16, width=40, spacing=50).value,
    ]
    assert [*structure, sum(structure)] == pytest.approx([1, 0.8, 1.02, 2.82], abs=0.005)
    finishes = [weight(thickness=s, unit_weight=g).value for s, g in [(2, 15), (2.5, 20), (2, 20)]]
    assert finishes == pytest.approx([0.3, 0.5, 0.4])


def test_a_published_chestnut_roof_before_and_after_its_retrofit():
    # http://masteritalia.org/joomla/dati/mm/mm7/files/basic-html/page57.html, at 100 kg to the kN
    joists = weight(RIBS, unit_weight=6, width=13, thickness=13, spacing=55).value
    kept = joists + weight(LOAD, load=0.96).value + weight(thickness=2, unit_weight=18).value
    before = kept + weight(LOAD, load=0.6).value
    after = kept + weight(thickness=5, unit_weight=15).value + weight(LOAD, load=0.7).value
    assert [joists, before, after] == pytest.approx([0.1844, 2.1044, 2.9544], abs=5e-5)


def test_published_timber_layers():
    # http://design.rootiers.it/strutture/blog/161
    assert weight(material="ntc2018/softwood", thickness=4, unit_weight=4.5).value == pytest.approx(
        0.18
    )
    assert weight(thickness="1,8", unit_weight="7,5").value == pytest.approx(0.135)


def test_sections_weigh_their_weight_per_metre_over_their_spacing():
    assert weight(BEAMS, line_weight=0.224, spacing=80).value == pytest.approx(0.28)


@pytest.mark.parametrize(
    ("material", "kgf", "status"),
    [("dm1978/roof-tiles", 60, Status.DERIVED), ("dm1978/plaster", 30, Status.UNCONFIRMED)],
)
def test_kilograms_are_converted_and_the_status_reaches_the_layer(material, kgf, status):
    step = weight(LOAD, material=material)
    assert step.value == pytest.approx(kgf * 9.80665 / 1000)
    assert step.status is status
    assert f"{kgf} kgf/m²" in str(step.note)


def test_a_range_asks_for_a_value_and_warns_of_one_outside_it():
    light = {"material": "ntc2018/light-concrete", "thickness": 10}
    assert isinstance(weight(**light).error, MissingInputError)
    assert "from 14 to 20 kN/m³" in str(weight(**light).error)
    warned = [bool(weight(**light, unit_weight=typed).warnings) for typed in (13.9, 14, 20, 20.1)]
    assert warned == [True, False, False, True]


def test_a_typed_weight_overrides_the_material():
    [layer] = layer_weights([Layer(material=CONCRETE, thickness=10, unit_weight=23)], ())
    assert layer.weight.value == pytest.approx(2.3)
    assert layer.weight.status is Status.USER
    assert layer.specific.computed.value == 25


def test_an_own_material_is_followed_through_edits_and_blank_once_deleted():
    for typed, expected in [(2, 0.2), ("3,5", 0.35)]:
        own = (OwnMaterial("M1", "Foam", Measure.VOLUME, typed),)
        assert weight(own=own, material="M1", thickness=10).value == pytest.approx(expected)
    assert weight(material="M1", thickness=10).error


@pytest.mark.parametrize(
    "sizes",
    [
        {"material": CONCRETE},
        {"material": CONCRETE, "thickness": -1},
        {"material": CONCRETE, "thickness": float("nan")},
        {"material": CONCRETE, "thickness": 4, "unit_weight": ""},
        {"thickness": 4, "unit_weight": 2500},
        {"material": "dm1978/roof-tiles", "thickness": 4},
        {"kind": LOAD, "material": CONCRETE},
        {"kind": RIBS, "material": CONCRETE, "thickness": 4, "width": 60, "spacing": 50},
        {"kind": BEAMS, "line_weight": 1, "spacing": 0},
    ],
)
def test_a_layer_that_cannot_be_weighed_is_blank_and_named(sizes):
    assert str(weight(name="Screed", **sizes).error).startswith("Screed: ")
