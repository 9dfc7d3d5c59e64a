import math
import statistics

import pytest
from tests.support.worksheets import numbers, snowy, work_out

from carichi.actions.weights.materials.bulk_goods import Goods
from carichi.errors import MissingInputError
from carichi.trace import Status

KGF = 0.00980665
# fmt: off
BULK = {  # Prospetto 2.II, kgf/m³ and degrees
    "sand": (1700, 30), "gravel": (1500, 30), "wet-ballast": (2000, 30), "dry-ballast": (1900, 35),
    "coal": (1000, 45), "coke": (500, 45), "lignite": (700, 35), "briquettes": (800, 30),
    "lime": (1000, 25), "cement": (1400, 25), "coke-ash": (700, 25), "fly-ash": (1000, 45),
    "gypsum": (1300, 45), "loose-pumice": (700, 35), "coarse-slag": (1500, 40),
    "fine-slag": (1100, 25), "light-slag": (700, 35), "beet": (550, 40), "bran": (500, 45),
    "grain": (750, 35), "rice": (800, 35), "semolina": (550, 30),
}
ALPHA = {  # Prospetto 4.1, 10⁻⁶/°C
    "steel": 12, "aluminium": 23, "cast-iron": 10, "lead": 29, "copper": 18, "concrete": 10,
    "brick": 6, "timber-along": 3, "glass": 8,
}
# fmt: on


def old(kind, **values):
    return work_out("dm1978", kind, **values)


@pytest.mark.parametrize("goods", Goods)
def test_prospetto_2_ii(goods):
    weight, angle = BULK[goods]
    heap = old("heap", goods=goods, shape="level", height=3)
    assert numbers(heap, "peak", "friction") == pytest.approx([3 * weight * KGF, angle])
    is_lost = goods in list(BULK)[:4]
    assert heap["friction"].status is (Status.UNCONFIRMED if is_lost else Status.DERIVED)


def test_a_heap_weighs_its_volume():
    gamma = 1300 * KGF
    ridge = old("heap", goods="gypsum", shape="ridge", height=3)
    assert numbers(ridge, "base", "mean", "per_metre") == pytest.approx([6, 1.5 * gamma, 9 * gamma])
    cone = old("heap", goods="gypsum", shape="cone", height=3, friction=30)
    assert numbers(cone, "mean", "weight") == pytest.approx([gamma, 27 * math.pi * gamma])


@pytest.mark.parametrize(("material", "alpha"), ALPHA.items())
def test_prospetto_4_1_is_in_millionths(material, alpha):
    """The copy loses the exponent, and names the row of timber after bricks."""
    bar = old("expansion", material=material, delta_tu=40, length=10)
    assert bar["movement"].value == pytest.approx(alpha * 1e-6 * 40 * 10_000)
    assert bar["alpha_t"].status is Status.DERIVED


@pytest.mark.parametrize("material", ["marble", "timber-across"])
def test_the_two_doubtful_coefficients_are_asked_not_read_as_6_or_9(material):
    values = {"material": material, "delta_tu": 10}
    assert isinstance(old("expansion", **values)["strain"].error, MissingInputError)
    project = snowy("dm1978", assumed={f"alpha_{material}": 40})
    assert work_out(project, "expansion", **values)["strain"].value == pytest.approx(0.4)


@pytest.mark.parametrize(
    ("material", "protected", "change"),
    [("steel", "no", 25), ("steel", "yes", 15), ("concrete", "no", 15), ("concrete", "yes", 10)],
)
def test_the_change_of_temperature_is_that_of_the_material(material, protected, change):
    assert old("expansion", material=material, protected=protected)["delta_tu"].value == change
    assert old("expansion", material="lead")["movement"].error


@pytest.mark.parametrize(("steel", "strain"), [("none", 4e-4), ("light", 3e-4), ("heavy", 2e-4)])
def test_shrinkage_is_in_hundred_thousandths(steel, strain):
    slab = old("shrinkage", reinforcement=steel, length=25)
    assert numbers(slab, "shortening", "cooling") == pytest.approx(
        [25_000 * strain, strain / 10e-6]
    )


def test_curing():
    assert old("shrinkage", curing="water")["shortening"].value == 0
    assert "above 30" in str(old("shrinkage", curing="dry")["shortening"].error)
    damp = old("shrinkage", curing="damp")
    assert (damp["shrinkage"].value, len(damp.warnings)) == (30, 1)


def test_a_strength_is_the_mean_less_k_sample_deviations():
    results = [310, 295, 342, 288, 327]
    values = {f"sample_{n}": x for n, x in enumerate(results, 1)} | {"count": 5}
    mean, s = statistics.mean(results), statistics.stdev(results)
    whole = old("samples", **values)
    assert numbers(whole, "mean", "deviation", "Rk") == pytest.approx([mean, s, mean - 1.645 * s])
    assert "larger k" in str(whole.warnings[0])
    few = old("samples", k=2.5, **values)
    assert (few["Rk"].value, few.warnings) == (pytest.approx(mean - 2.5 * s), ())
    assert old("samples", **values | {"count": 6})["Rk"].error
    assert "too scattered" in str(old("samples", data="summary", mean=10, deviation=7)["Rk"].error)


def test_the_fractiles_of_an_action_wait_for_their_factors():
    values = {"measured": "action", "data": "summary", "mean": 200, "deviation": 20}
    assert isinstance(old("samples", **values)["Fk"].error, MissingInputError)
    action = old("samples", k_upper=1.9, k_lower=1.4, **values)
    assert numbers(action, "Fk", "Fk_lower") == pytest.approx([238, 172])


@pytest.mark.parametrize(
    ("material", "divisor", "gamma_0"),
    [
        ("concrete", 1.3 * 1.5, 1.10),  # the copy prints 15
        ("controlled-bars", 1.05, 1.10),
        ("bars", 1.20, 1.10),
        ("steel", 1.05, 1.12),
    ],
)
def test_allegato_1(material, divisor, gamma_0):
    strength = old("strength", material=material, cube=390, Rk=390)
    assert numbers(strength, "design", "gamma_0") == pytest.approx([390 / divisor, gamma_0])
