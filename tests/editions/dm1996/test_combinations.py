import random
from functools import partial
from itertools import product

import pytest
from tests.support.brute_force import (
    PERMANENT,
    TYPED_PSI,
    cases_of,
    check,
    presences,
    random_lists,
    weights,
)
from tests.support.samples import numbers

from carichi import api
from carichi.editions import EDITIONS
from carichi.errors import MissingInputError
from carichi.loads.combination import Case
from carichi.loads.envelope import extreme
from carichi.loads.listed import combine_listed
from carichi.project.load_cases import EFFECT, ActionKind, Relation
from carichi.project.model import Project
from carichi.trace import Step

RULES = EDITIONS["dm1996"].loads(Project())
combine = partial(api.combine, edition="dm1996")

PSI = {
    **dict.fromkeys("AHI", (0.7, 0.5, 0.2)),
    **dict.fromkeys("BCD", (0.7, 0.6, 0.3)),
    "F": (0.7, 0.7, 0.6),
    **dict.fromkeys(("wind", "snow", "snow-high"), (0.7, 0.2, 0)),
}
GAMMA = {"G1": [1, 1.4], "G2": [1, 1.4], "G2-defined": [1, 1.4], "P": [0.9, 1.2]}
KINDS = [*"ABEFHIK", "wind", "snow", "snow", "snow-high", "temperature", "seismic"]


def action_of(number, case):
    if len(case.kind) > 1:
        return case.kind.removesuffix("-high").replace("seismic", "wind"), True
    if case.relation == "separate":
        return number, False
    return (case.kind, case.relation), case.relation == "alternative"


def variable(cases, without, gamma=1, leading=None, others=None):
    """`leading` and `others` are columns of ψ; None is the whole load."""
    listed = [case for case in cases if case.kind not in (*PERMANENT, *without)]

    def worth(action, column):
        return sum(e * (1 if column is None else PSI.get(k, TYPED_PSI)[column]) for k, e in action)

    return [0] + [
        gamma * sum(worth(each, leading if each is leader else others) for each in actions)
        for actions in presences(listed, action_of, "HIK")
        for leader in actions
    ]


@pytest.mark.parametrize("seed", range(4))
def test_the_envelope_and_the_table_equal_brute_force(seed):
    for cases in random_lists(seed, KINDS, 30):
        plain, factored = weights(cases, {}), weights(cases, GAMMA)
        quakes = [s * 1.5 * c.effect for c in cases if c.kind == "seismic" for s in (1, -1)]
        still = partial(variable, cases, ["seismic"])
        expected = {
            "allowable": [plain, variable(cases, [])],
            "allowable_steel": [plain, variable(cases, ["seismic", "wind", "temperature"])],
            "uls": [factored, still(1.5, None, 0)],
            "characteristic": [plain, still(1, None, 0)],
            "frequent": [plain, still(1, 1, 2)],
            "quasi_permanent": [plain, still(1, 2, 2)],
            "seismic": [factored, quakes, variable(cases, ["seismic", "wind"], 1.5, None, 0)],
        }
        check(RULES, cases, expected)


def test_each_surface_of_a_takedown_has_its_snow_or_its_imposed_load():
    rng = random.Random(1996)
    for _building in range(100):
        # A floor indoors has a surface with no snow.
        surfaces = [
            [(rng.choice("ABH"), rng.uniform(0, 5)), ("snow", rng.choice([0, rng.uniform(0, 5)]))]
            for _surface in range(4)
        ]
        cases = [
            Case(
                kind := ActionKind(name),
                Step(EFFECT, load),
                RULES.psi(kind, EFFECT, ()),
                Relation.JOINT,
                str(number),
            )
            for number, surface in enumerate(surfaces)
            for name, load in surface
        ]
        worst = max(
            sum(load * (1 if name == leader else 0.7) for name, load in acting)
            for acting in product(*surfaces)
            for leader, _load in acting
        )
        assert extreme(RULES.ultimate, cases, EFFECT).value == pytest.approx(1.5 * worst)


@pytest.mark.parametrize(("kind", "psi"), PSI.items())
def test_the_table_of_psi(kind, psi):
    assert tuple(each.value for each in combine(q={kind: 1}) if each.key.startswith("psi")) == psi


def test_every_factor_is_unconfirmed_and_can_be_changed():
    loads = {"g1": 10, "prestress": -4, "q": {"1": 2}, "seismic": 1}
    factors = [each for each in combine(**loads) if each.key.startswith(("gamma", "psi"))]
    assert len(factors) == 9
    assert all(each.status == "unconfirmed" and each.question for each in factors)
    assert combine(**loads)["load_conditions"].status == "unconfirmed"
    # The rules of 1992 had 1.5.
    changed = combine(**loads, assume={"gamma_g": 1.5, "psi2_dwellings": 0.3})
    assert numbers(changed, "uls_max quasi_permanent_max") == pytest.approx([14.4, 6.6])


@pytest.mark.parametrize("kind", ["9", "temperature"])
def test_an_action_with_no_row_waits_for_its_psi(kind):
    with pytest.raises(MissingInputError, match="Enter them"):
        combine(g1=1, q={kind: 1})


def test_thirty_actions_are_answered_without_listing_their_rows():
    # Listing them would take 30 × 2²⁹ rows.
    cases = cases_of(*(("A", n) for n in range(1, 21)), *[("H", 3)] * 9, ("snow", 30))
    found = combine_listed(RULES, cases)
    assert numbers(found, "uls_max allowable_max") == pytest.approx([1.5 * (30 + 0.7 * 210), 240])
