from dataclasses import replace
from functools import partial
from itertools import permutations

import pytest
from tests.support.brute_force import PERMANENT, cases_of, check, presences, random_lists, weights
from tests.support.samples import numbers

from carichi import api
from carichi.editions import EDITIONS
from carichi.errors import InputError, MissingInputError
from carichi.loads.listed import combine_listed
from carichi.project.entries import Entries
from carichi.project.load_cases import Relation
from carichi.project.model import Project

combine = partial(api.combine, edition="dm1978")

DEFORMATIONS = ("temperature", "deformation")
LASTING = {"A": 0.3, "C": 0.5, "H": 0, "wind": 0, "snow": 0.2, "snow-high": 0.4}
KINDS = [*LASTING, "A", "snow", *DEFORMATIONS, "seismic", "accidental"]
# No two are alike, so that one cannot stand in for another.
ASKED = {"gamma_g2": 1.45, "gamma_p": 1.15, "gamma_deformation": 0.95, "gamma_ex": 1.25}


def rules(**assumed):
    assumed |= ASKED | {f"lasting_{kind}": share for kind, share in LASTING.items()}
    entries = Entries({f"dm1978-{key}": entry for key, entry in assumed.items()})
    return EDITIONS["dm1978"].loads(Project(assumptions=entries))


def action_of(number, case):
    if case.kind == "deformation" or (len(case.kind) == 1 and case.relation == "separate"):
        return number, False
    if len(case.kind) > 1:
        return case.kind.removesuffix("-high").replace("seismic", "wind"), True
    return (case.kind, True) if case.relation == "alternative" else ("service", False)


def acting(cases, *without):
    listed = [case for case in cases if case.kind not in (*PERMANENT, "accidental", *without)]
    return list(presences(listed, action_of, "H"))


def summed(cases, *without, shares=None):
    return [
        sum(e * (shares[kind] if shares else 1) for action in actions for kind, e in action)
        for actions in acting(cases, *without)
    ]


def ranked(cases, gamma, alone):
    """One load whole, or several at 0.9, 0.8 and 0.7. `alone` is the factor of deformations."""
    values = []
    for actions in acting(cases):
        sums = [(action[0][0] in DEFORMATIONS, sum(e for _kind, e in action)) for action in actions]
        loads = [effect for is_strain, effect in sums if not is_strain]
        strain = sum(effect for is_strain, effect in sums if is_strain)
        if len(loads) < 2:
            values.append(gamma * sum(loads) + alone * strain)
        for first, second in permutations(loads, 2):
            rest = sum(loads) - first - second
            values.append(gamma * (0.9 * first + 0.8 * second + 0.7 * rest) + 0.95 * strain)
    return values


@pytest.mark.parametrize(
    ("risk", "own", "gamma_q"), [("10L", 1.2, 1.38), ("L", 1.35, 1.5), ("L/10", 1.55, 1.63)]
)
def test_the_envelope_and_the_table_equal_brute_force(risk, own, gamma_q):
    factors = {"G1": [0.9, own], "G2": [0.9, 1.45], "G2-defined": [0.9, 1.45], "P": [0.9, 1.15]}
    edition = rules(risk=risk, gamma_g1=own) if risk != "L" else rules()
    for cases in random_lists(risk, KINDS, 50):
        plain = weights(cases, {})
        expected = {
            "allowable": [plain, summed(cases)],
            "allowable_steel": [plain, summed(cases, "wind", "seismic", *DEFORMATIONS)],
            "uls": [weights(cases, factors), ranked(cases, gamma_q, 1.2)],
            "characteristic": [plain, ranked(cases, 1, 1)],
            "accidental": [
                weights(cases, {"P": factors["P"]}),
                [1.25 * case.effect for case in cases if case.kind == "accidental"],
                summed(cases, "seismic", *DEFORMATIONS, shares=LASTING),
            ],
        }
        check(edition, cases, expected)


@pytest.mark.parametrize(
    ("loads", "variable", "formula"),
    [
        ({"1": 10, "snow": 1}, 1.5 * 10, "(7)"),
        ({"1": 10, "snow": 4, "wind": 5}, 1.5 * (9 + 4 + 2.8), "(8)"),
        ({"1": 10, "temperature": 2}, 15 + 1.2 * 2, "(7)"),
        # Service loads have one origin, whatever their categories.
        ({"1": 10, "2": 6}, 1.5 * 16, "(7)"),
    ],
)
def test_the_worse_of_7_and_8_governs(loads, variable, formula):
    found = combine(g1=100, q=loads)["uls_max"]
    assert (found.value, found.clause) == (pytest.approx(135 + variable), f"2.4.2.1 {formula}")


def test_alternatives_of_one_category_do_not_exclude_another():
    listed = cases_of(("A", 1), ("A", 2), ("C", 10), ("C", 20))
    cases = [replace(case, relation=Relation.ALTERNATIVE) for case in listed]
    assert combine_listed(rules(), cases)["allowable_max"].value == 22


@pytest.mark.parametrize(
    ("key", "loads"),
    [
        ("gamma_g2", {"g2": 1}),
        ("gamma_p", {"prestress": 1}),
        ("gamma_deformation", {"q": {"1": 1, "snow": 1, "temperature": 1}}),
        ("gamma_ex", {"accidental": 1}),
        ("lasting_A", {"accidental": 1, "q": {"1": 1}, "assume": {"gamma_ex": 1}}),
        ("gamma_g1", {"assume": {"risk": "10L"}}),
        ("gamma_g1", {"assume": {"risk": "L/10"}}),
    ],
)
def test_what_the_copy_has_lost_is_asked(key, loads):
    with pytest.raises(MissingInputError, match=f"--assume {key}="):
        combine(g1=1, **loads)


def test_allowable_stresses_wait_for_no_factor():
    found = combine_listed(EDITIONS["dm1978"].loads(Project()), cases_of(("G2", 2), ("A", 1)))
    assert numbers(found, "allowable_max characteristic_max uls_max") == [3, 3, None]


@pytest.mark.parametrize(("risk", "status"), [("10L", "code"), ("L/10", "derived")])
def test_a_repaired_factor_says_so_and_can_be_changed(risk, status):
    assumed = {"risk": risk, "gamma_g1": 1}
    assert combine(q={"1": 1}, assume=assumed)["gamma_q"].status == status
    assert combine(q={"1": 1}, assume=assumed | {"gamma_q": 1.6})["uls_max"].value == 1.6


@pytest.mark.parametrize("factor", [0.9, 1.0 + 1.5])
def test_the_accident_s_factor_is_from_1_to_1_5(factor):
    with pytest.raises(InputError, match="out of range"):
        combine(accidental=1, assume={"gamma_ex": factor})


def test_thirty_actions_are_answered_without_listing_their_rows():
    found = combine_listed(rules(), cases_of(*(("A", n) for n in range(1, 31))))
    assert found["uls_max"].value == pytest.approx(1.5 * (0.9 * 30 + 0.8 * 29 + 0.7 * 406))
