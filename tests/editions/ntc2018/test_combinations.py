import pytest

from carichi.actions.imposed.quantities import QK
from carichi.editions.ntc2018.combinations import COMBINATIONS, psi
from carichi.errors import MissingInputError
from carichi.loads.combination import size
from carichi.loads.ntc import snow_kind
from carichi.project.load_cases import ActionKind
from carichi.trace import Status

KINDS = {kind.key: kind for kind in COMBINATIONS}
UNTYPED = (None, None, None)


@pytest.mark.parametrize(
    ("kind", "row"),
    [
        ("A", [0.7, 0.5, 0.3]),
        ("B", [0.7, 0.5, 0.3]),
        ("C", [0.7, 0.7, 0.6]),
        ("D", [0.7, 0.7, 0.6]),
        ("E", [1.0, 0.9, 0.8]),
        ("F", [0.7, 0.7, 0.6]),
        ("G", [0.7, 0.5, 0.3]),
        ("H", [0.0, 0.0, 0.0]),
        ("wind", [0.6, 0.2, 0.0]),
        ("snow", [0.5, 0.2, 0.0]),
        ("snow-high", [0.7, 0.5, 0.2]),
        ("temperature", [0.6, 0.5, 0.0]),
    ],
)
def test_table_2_5_i(kind, row):
    steps = psi(ActionKind(kind), QK, UNTYPED)
    assert [step.value for step in steps] == row
    assert {(step.clause, step.status) for step in steps} == {("Tab. 2.5.I", Status.CODE)}


@pytest.mark.parametrize("kind", [ActionKind.I, ActionKind.K])
def test_the_psi_of_accessible_and_special_roofs_is_asked(kind):
    assert all(isinstance(step.error, MissingInputError) for step in psi(kind, QK, UNTYPED))
    typed = psi(kind, QK, (0.8, "0,6", 0))
    assert [step.value for step in typed] == [0.8, 0.6, 0]
    assert {(step.status, step.warnings) for step in typed} == {(Status.USER, ())}


def test_typed_psi_out_of_range_is_refused_and_out_of_order_is_questioned():
    assert "out of range" in str(psi(ActionKind.K, QK, (7, 0.5, 0.3))[0].error)
    assert "ψ0 ≥ ψ1 ≥ ψ2" in str(psi(ActionKind.K, QK, (0.3, 0.5, 0.7))[2].warnings[0])


@pytest.mark.parametrize(
    ("key", "g1", "g2", "q"),
    [
        ("equ", [0.9, 1.1], [0.8, 1.5], 1.5),
        ("uls", [1.0, 1.3], [0.8, 1.5], 1.5),
        ("a2", [1.0, 1.0], [0.8, 1.3], 1.3),
    ],
)
def test_table_2_6_i(key, g1, g2, q):
    found = {kind: list(map(size, pair)) for kind, pair in KINDS[key].permanent.items()}
    assert found == {"G1": g1, "G2": g2, "G2-defined": g1, "P": [1, 1]}
    assert size(KINDS[key].variable) == q


def test_each_combination_cites_its_equation():
    order = ["uls", "characteristic", "frequent", "quasi_permanent", "seismic", "accidental"]
    for number, key in enumerate([*order, "seismic_mass"], 1):
        assert KINDS[key].clause == f"2.5.3 [2.5.{number}]"


def test_snow_at_exactly_1000_m_is_in_the_lower_row():
    assert [snow_kind(altitude) for altitude in (-2, 1000, 1000.1)] == ["snow", "snow", "snow-high"]
