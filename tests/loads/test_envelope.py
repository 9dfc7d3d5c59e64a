import random
from itertools import product

import pytest

from carichi.editions import edition_named
from carichi.i18n import Language
from carichi.loads.listed import combine_listed
from carichi.project.load_cases import ActionKind, LoadCase, Relation
from carichi.project.model import Project
from carichi.trace.text import equation_text

NTC = edition_named("ntc2018").loads(Project())

# Tab. 2.5.I and Tab. 2.6.I, typed apart from the code under test.
PSI = {
    "A": (0.7, 0.5, 0.3),
    "C": (0.7, 0.7, 0.6),
    "E": (1.0, 0.9, 0.8),
    "H": (0, 0, 0),
    "wind": (0.6, 0.2, 0),
    "snow": (0.5, 0.2, 0),
    "snow-high": (0.7, 0.5, 0.2),
    "temperature": (0.6, 0.5, 0),
}
PLAIN = {"G1": [1], "G2": [1], "G2-defined": [1], "P": [1]}
RULES = {  # permanent factors, γQ, column of ψ for the leader and for the others, exceptional kind
    "uls": ({"G1": [1, 1.3], "G2": [0.8, 1.5], "G2-defined": [1, 1.3]}, 1.5, None, 0, None),
    "equ": ({"G1": [0.9, 1.1], "G2": [0.8, 1.5], "G2-defined": [0.9, 1.1]}, 1.5, None, 0, None),
    "a2": ({"G2": [0.8, 1.3]}, 1.3, None, 0, None),
    "characteristic": ({}, 1, None, 0, None),
    "frequent": ({}, 1, 1, 2, None),
    "quasi_permanent": ({}, 1, 2, 2, None),
    "seismic": ({}, 1, 2, 2, "seismic"),
    "accidental": ({}, 1, 2, 2, "accidental"),
}


def case(kind, effect, relation="joint", psi=(None, None, None), name=""):
    return LoadCase(name, ActionKind(kind), effect, Relation(relation), *psi)


def combined(*cases):
    return combine_listed(NTC, cases)


def action_of(number, each):
    """The action that a variable case belongs to, and whether its cases exclude each other."""
    if len(each.kind) > 1:
        return each.kind.removesuffix("-high"), True
    if each.relation == "separate":
        return number, False
    return (each.kind, each.relation), each.relation == "alternative"


def every_value(cases, key):
    """The effect of every row that 2.5.3 allows."""
    factors, gamma, leading, accompanying, exceptional = RULES[key]
    factors = PLAIN | factors
    fixed = [[f * each.effect for f in factors[each.kind]] for each in cases if each.kind in PLAIN]
    if exceptional:
        signs = (1, -1) if exceptional == "seismic" else (1,)
        fixed.append([s * each.effect for each in cases if each.kind == exceptional for s in signs])
    variable = [(n, each) for n, each in enumerate(cases) if each.kind in (*PSI, "K")]
    totals = set()
    for present in product((False, True), repeat=len(variable)):
        acting = [
            (action_of(*pair), pair[1]) for pair, on in zip(variable, present, strict=True) if on
        ]
        exclusive = [action for (action, excludes), _each in acting if excludes]
        if len(exclusive) > len(set(exclusive)):
            continue
        for leader in {action for action, _each in acting} or {None}:
            total = 0
            for action, each in acting:
                psi = PSI.get(each.kind) or (each.psi0, each.psi1, each.psi2)
                column = leading if action == leader else accompanying
                total += gamma * (1 if column is None else psi[column]) * each.effect
            totals.add(total)
    return [sum(parts) for parts in product(*fixed, totals)]


def random_cases(rng):
    kinds = [
        *rng.choices(list(PLAIN), k=rng.randint(0, 3)),
        *rng.choices(rng.sample([*PSI, "K"], 3), k=rng.randint(0, 6)),
        *rng.choices(["seismic", "accidental"], k=rng.randint(0, 3)),
    ]
    rng.shuffle(kinds)
    return [
        case(
            kind,
            rng.choice([rng.uniform(-10, 10), rng.randint(-2, 2)]),
            rng.choice(list(Relation)),
            sorted((rng.randint(0, 10) / 10 for _ in range(3)), reverse=True),
        )
        for kind in kinds
    ]


@pytest.mark.parametrize("seed", range(8))
def test_the_envelope_equals_brute_force(seed):
    rng = random.Random(seed)
    for _ in range(50):
        cases = random_cases(rng)
        results = combined(*cases)
        for key in RULES:
            values = every_value(cases, key)
            assert (f"{key}_max" in results) == bool(values)
            if values:
                assert results[f"{key}_max"].value == pytest.approx(max(values)), (key, cases)
                assert results[f"{key}_min"].value == pytest.approx(min(values)), (key, cases)


def test_a_published_case_with_three_variable_actions():
    # https://github.com/morellid/skill-per-ingegneri/blob/f02147c/skills/combinazioni-carico-ntc/examples/caso-ordinario-sismico/expected-output.md
    effects = {"G1": 10, "G2": 2, "A": 3, "snow": 1.2, "wind": 0.8, "seismic": 4.5}
    results = combined(*(case(*pair) for pair in effects.items()))
    keys = ("uls", "characteristic", "frequent", "quasi_permanent", "seismic")
    assert [results[f"{key}_max"].value for key in keys] == pytest.approx(
        [22.12, 16.08, 13.5, 12.9, 17.4]
    )


def test_a_favourable_variable_load_is_left_out():
    results = combined(case("G1", 3), case("G2", 2), case("A", 2), case("wind", -1))
    assert results["uls_max"].value == pytest.approx(9.9)


def test_weights_are_favourable_against_uplift():
    results = combined(case("G1", 0.3), case("G2", 0.2), case("wind", -1))
    assert results["uls_min"].value == pytest.approx(-1.04)
    assert results["equ_min"].value == pytest.approx(0.27 + 0.16 - 1.5)


def test_the_accidental_combination_takes_psi2_and_keeps_a_favourable_accident():
    assert combined(case("A", 3), case("accidental", 0))["accidental_max"].value == pytest.approx(
        0.9
    )
    assert combined(case("G1", 5), case("accidental", -2))["accidental_max"].value == 3


def test_masses_take_weights_and_psi2_but_neither_prestress_nor_earthquake():
    effects = {"G1": 10, "G2": 4, "G2-defined": 1, "P": 7, "C": 5, "snow-high": 2, "seismic": 9}
    results = combined(*(case(*pair) for pair in effects.items()))
    assert results["seismic_mass"].value == pytest.approx(15 + 0.6 * 5 + 0.2 * 2)


@pytest.mark.parametrize(
    ("relation", "expected"),
    [("joint", 1.5 * (4 + 2)), ("separate", 1.5 * (4 + 0.7 * 2)), ("alternative", 1.5 * 4)],
)
def test_loads_of_one_category_follow_their_relation(relation, expected):
    results = combined(case("A", 2, relation), case("A", 4, relation))
    assert results["uls_max"].value == pytest.approx(expected)
    assert bool(results.warnings) == (relation == "separate")


def test_the_governing_row_is_written_out_and_its_leader_need_not_be_the_largest():
    step = combined(case("G1", 10), case("E", 5), case("snow", 2, name="Drift"))["uls_max"]
    assert str(step.note) == "Leading action: Drift."
    assert "= γG1 · G1 + γQ · Qs + γQ · ψ0,E · QE =" in equation_text(step, Language.EN)
    assert step.value == pytest.approx(13 + 3 + 7.5)


@pytest.mark.parametrize("count", [30, 100])
def test_more_actions_than_could_ever_be_enumerated(count):
    results = combined(*(case("A", n, "separate") for n in range(1, count + 1)))
    assert results["uls_max"].value == pytest.approx(1.5 * (count + 0.7 * sum(range(count))))
    assert results["uls_min"].value == 0


@pytest.mark.parametrize("effect", ["", "abc", float("nan"), 1e12])
@pytest.mark.parametrize("kind", ["G1", "A", "wind"])
def test_a_bad_effect_blanks_the_combinations(kind, effect):
    results = combined(case("G2", 1), case(kind, effect))
    assert all(results[f"uls_{end}"].error for end in ("max", "min"))
    assert results["seismic_mass"].error


def test_a_blank_earthquake_blanks_only_its_own_combination():
    results = combined(case("G1", 1), case("seismic", ""))
    assert results["seismic_max"].error
    assert results["uls_max"].value == pytest.approx(1.3)
