import random

import pytest

from carichi.editions import edition_named
from carichi.errors import InputError, MissingInputError
from carichi.loads.listed import combine_listed, listed_cases
from carichi.loads.table import MAX_ROWS, factor_table
from carichi.project.load_cases import ActionKind, LoadCase, Relation
from carichi.project.model import Project

NTC = edition_named("ntc2018").loads(Project())
KINDS = {kind.key: kind for kind in NTC.combinations}
VARIABLE = ["A", "C", "E", "H", "K", "wind", "snow", "snow-high", "temperature"]


def blank(*kinds, relation=Relation.JOINT):
    return [LoadCase("", ActionKind(kind), "", relation) for kind in kinds]


def table(cases, *keys, brief=False):
    kinds = [KINDS[key] for key in keys or KINDS]
    return factor_table(kinds, listed_cases(NTC, cases), brief=brief)


def factors(cases, key, brief=False):
    return {row.factors for row in table(cases, key, brief=brief)}


def random_cases(rng):
    kinds = [
        *rng.choices(["G1", "G2", "G2-defined", "P"], k=rng.randint(1, 2)),
        *rng.choices(rng.sample(VARIABLE, 3), k=rng.randint(0, 5)),
        *rng.choices(["seismic", "accidental"], k=rng.randint(0, 3)),
    ]
    kinds[0] = "G1"
    rng.shuffle(kinds)
    return [
        LoadCase(
            "",
            ActionKind(kind),
            rng.uniform(-10, 10),
            rng.choice(list(Relation)),
            *(rng.randint(0, 10) / 10 for _ in range(3)),
        )
        for kind in kinds
    ]


def family(each):
    """What the cases that exclude each other have in common."""
    if each.kind.is_imposed:
        return each.kind if each.relation is Relation.ALTERNATIVE else None
    return None if each.kind[0] in "GP" else each.kind.removesuffix("-high")


@pytest.mark.parametrize("seed", range(6))
def test_rows_are_distinct_never_pair_alternatives_and_reach_the_envelope(seed):
    rng = random.Random(seed)
    for _ in range(40):
        cases = random_cases(rng)
        rows, envelope = table(cases), combine_listed(NTC, cases)
        distinct = {(row.combination.key, row.factors) for row in rows}
        assert len(rows) == len(distinct) == len({row.name for row in rows})
        assert {(row.combination.key, row.factors) for row in table(cases, brief=True)} <= distinct
        values = {}
        for row in rows:
            pairs = list(zip(row.factors, cases, strict=True))
            acting = [family(each) for factor, each in pairs if factor and family(each)]
            assert len(acting) == len(set(acting)), (row, cases)
            effect = sum(factor * each.effect for factor, each in pairs)
            values.setdefault(row.combination.key, []).append(effect)
        for key in KINDS.keys() - {"seismic_mass"}:
            assert (key in values) == (f"{key}_max" in envelope)
            if key in values:
                assert max(values[key]) == pytest.approx(envelope[f"{key}_max"].value), cases
                assert min(values[key]) == pytest.approx(envelope[f"{key}_min"].value), cases


def test_a_table_needs_no_effects():
    variable = [(1.5, 0.75), (1.5, 0), (1.05, 1.5), (0, 1.5), (0, 0)]
    assert factors(blank("G1", "G2", "A", "snow"), "uls") == {
        (g1, g2, *q) for g1 in (1.3, 1) for g2 in (1.5, 0.8) for q in variable
    }


def test_a_brief_table_has_gravity_alone_then_with_the_wind_and_each_against_the_weights():
    assert factors(blank("G1", "G2", "A", "wind"), "uls", brief=True) == {
        (1.3, 1.5, 1.5, 0),
        (1.3, 1.5, 1.5, 0.9),
        (1.3, 1.5, 1.05, 1.5),
        (1.3, 1.5, 0, 0),
        (1, 0.8, 1.5, 0),
        (1, 0.8, 0, 1.5),
        (1, 0.8, 0, 0),
    }


def test_a_brief_table_has_the_earthquake_only_with_the_lasting_loads():
    assert factors(blank("G1", "A", "seismic"), "seismic", True) == {(1, 0.3, 1), (1, 0.3, -1)}


def test_each_earthquake_acts_alone_with_both_signs():
    assert factors(blank("G1", "A", "seismic", "seismic"), "seismic") == {
        (1, a, *e) for a in (0.3, 0) for e in [(1, 0), (-1, 0), (0, 1), (0, -1)]
    }


@pytest.mark.parametrize("brief", [False, True])
def test_the_masses_are_one_row_with_nothing_left_out(brief):
    cases = blank("G1", "G2", "P", "A", "A", "C", "snow-high", "wind")
    assert factors(cases, "seismic_mass", brief) == {(1, 1, 0, 0.3, 0.3, 0.6, 0.2, 0)}


def test_rows_are_numbered_within_their_kind():
    names = [row.name for row in table(blank("G1"), "uls", "quasi_permanent", "seismic")]
    assert names == ["SLU_A1_1", "SLU_A1_2", "SLE_QP_1"]


def test_no_cases_make_no_rows():
    assert table([]) == ()


@pytest.mark.parametrize("relation", [Relation.SEPARATE, Relation.JOINT])
@pytest.mark.parametrize("kind", ["A", "E"])
def test_thirty_actions_are_refused_with_the_limit_but_fit_a_brief_table(kind, relation):
    cases = blank("G1", *[kind] * 30, relation=relation)
    with pytest.raises(InputError, match=f"more than {MAX_ROWS} rows"):
        table(cases)
    assert 0 < len(table(cases, "uls", brief=True)) <= 3 * 31


def test_a_table_waits_for_the_psi_of_a_special_roof():
    with pytest.raises(MissingInputError, match="Category K"):
        table(blank("G1", "K", "wind"))
