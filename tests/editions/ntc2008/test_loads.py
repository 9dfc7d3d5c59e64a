from dataclasses import replace
from functools import partial

import pytest
from tests.support.samples import floor, numbers, stack, warns

from carichi import api
from carichi.errors import InputError, MissingInputError
from carichi.project.stacks import Layer, LayerKind, Permanent, Use

imposed = partial(api.imposed_load, edition="ntc2008")
combine = partial(api.combine, edition="ntc2008")

USES = {
    "A": "dwelling hotel",
    "B1": "office",
    "B2": "public-office",
    "C1": "ward school restaurant",
    "C2": "fixed-seats",
    "C3": "museum gym dance-hall crowd",
    "D1": "shop",
    "D2": "mall",
    "E1": "storage",
    "E2": "industry",
    "F": "garage",
    "G": "heavy-garage",
    "H1": "loft maintenance",
    "H3": "special-roof",
}


@pytest.mark.parametrize(
    ("category", "row"),
    [
        ("A", [2, 2, 1, 0.05]),
        ("B1", [2, 2, 1, 0.05]),
        ("B2", [3, 2, 1, 0.05]),
        ("C1", [3, 2, 1, 0.05]),
        ("C2", [4, 4, 2, 0.05]),
        ("C3", [5, 5, 3, 0.05]),
        ("D1", [4, 4, 2, 0.05]),
        ("D2", [5, 5, 2, 0.05]),
        ("E1", [6, 6, 1, 0.05]),
        ("F", [2.5, 2 * 10, 1, 0.2]),
        ("H1", [0.5, 1.2, 1, 0.05]),
    ],
)
def test_the_table_of_imposed_loads(category, row):
    found = imposed(category)
    assert numbers(found, "qk Qk Hk footprint") == row
    local = "code" if category[0] in "ABC" else "unconfirmed"
    assert [found[key].status for key in ("qk", "Qk", "Hk")] == ["code", local, local]
    assert warns(found, "only a minimum") == (category == "E1")


@pytest.mark.parametrize("category", ["E2", "G", "H3"])
def test_what_goes_case_by_case_has_no_value(category):
    with pytest.raises(MissingInputError, match="case by case"):
        imposed(category)


@pytest.mark.parametrize("use", Use)
def test_the_category_of_each_use(use):
    category = floor("ntc2008", stack(use=use)).analysis["category"].value
    assert use in USES[category].split()


@pytest.mark.parametrize(
    ("use", "category"), [("dwelling", "C2"), ("shop", "C2"), ("gym", "C3"), ("storage", "E1")]
)
def test_balconies_are_c2_but_never_less_than_what_they_serve(use, category):
    assert floor("ntc2008", stack(use=use, kind="balcony")).analysis["category"].value == category


def test_a_terrace_has_the_loads_that_it_serves():
    assert imposed("H2", served="B2")["qk"].value == 3
    assert imposed("H2", served="B2", stairs=True)["qk"].value == 4
    with pytest.raises(InputError, match="name it"):
        imposed("H2")


def test_the_footprint_of_a_wheel_is_unconfirmed_and_can_be_changed():
    assert imposed("F")["footprint"].status == "unconfirmed"
    garage = stack(use="garage", answers={"ntc2008_footprint": 0.1})
    assert floor("ntc2008", garage).analysis["footprint"].value == 0.1


def test_a_roof_with_plant_waits_for_its_psi():
    plant = stack(use="special-roof", kind="roof", qk=4)
    assert "does not suit" in str(floor("ntc2008", plant).combinations["uls_max"].error)
    found = floor("ntc2008", replace(plant, psi0=1, psi1=0.9, psi2=0.8)).combinations
    assert found["uls_max"].value == pytest.approx(1.3 * 3 + 1.5 * (2 + 4 + 1.2))


@pytest.mark.parametrize(
    ("kind", "psi"),
    [
        ("A", [0.7, 0.5, 0.3]),
        ("B2", [0.7, 0.5, 0.3]),
        ("C1", [0.7, 0.7, 0.6]),
        ("D1", [0.7, 0.7, 0.6]),
        ("E1", [1, 0.9, 0.8]),
        ("F", [0.7, 0.7, 0.6]),
        ("G", [0.7, 0.5, 0.3]),
        ("H1", [0, 0, 0]),
        ("wind", [0.6, 0.2, 0]),
        ("snow", [0.5, 0.2, 0]),
        ("snow-high", [0.7, 0.5, 0.2]),
        ("temperature", [0.6, 0.5, 0]),
    ],
)
def test_the_table_of_psi(kind, psi):
    steps = [each for each in combine(q={kind: 1}) if each.key.startswith("psi")]
    assert [each.value for each in steps] == psi
    assert all(each.status == "unconfirmed" and each.question for each in steps)


@pytest.mark.parametrize(
    ("key", "g1", "g2", "q"),
    [("equ", (0.9, 1.1), 1.5, 1.5), ("uls", (1, 1.3), 1.5, 1.5), ("a2", (1, 1), 1.3, 1.3)],
)
def test_the_partial_factors_leave_a_favourable_g2_out(key, g1, g2, q):
    found = combine(g1=100, g2=10, q={"A": 1})
    assert numbers(found, f"{key}_min {key}_max") == pytest.approx(
        [100 * g1[0], 100 * g1[1] + 10 * g2 + q]
    )


def test_uplift_with_the_factor_of_2008_and_with_another():
    loads = {"g1": 0.3, "g2": 0.2, "q": {"wind": -1}}
    assert combine(**loads)["uls_min"].value == pytest.approx(-1.2)
    changed = combine(**loads, assume={"gamma_g2_favourable": 0.8})
    assert changed["uls_min"].value == pytest.approx(-1.04)


def test_a_published_floor():
    # https://it.scribd.com/document/289159186/Progetto-Agli-Slu-Di-Un-Solaio-Latero
    ribs = partial(Layer, "", LayerKind.RIBS, Permanent.G1, thickness=16, spacing=100)
    layers = (
        Layer(group=Permanent.G1, thickness=4, unit_weight=25),
        ribs(width=20, unit_weight=25),
        ribs(width=80, unit_weight=8),
        *(Layer(thickness=s, unit_weight=w) for s, w in ((2, 15), (2.5, 20), (2, 20))),
    )
    found = floor("ntc2008", replace(stack(), layers=layers)).analysis
    assert [found[f"layer_{n}"].value for n in range(1, 7)] == pytest.approx(
        [1, 0.8, 1.02, 0.3, 0.5, 0.4], abs=0.005
    )
    assert numbers(found, "G1 G2") == pytest.approx([2.82, 1.2], abs=0.005)


@pytest.mark.parametrize(
    ("weight", "load"), [(1, 0.4), (1.01, 0.8), (2, 0.8), (3, 1.2), (4, 1.6), (5, 2), (5.01, None)]
)
def test_partitions(weight, load):
    assert floor("ntc2008", stack(partitions=weight)).analysis["partitions"].content == load
