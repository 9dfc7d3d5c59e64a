import random
from itertools import product

import pytest

from carichi import combine
from carichi.editions import EDITIONS
from carichi.loads.listed import combine_listed
from carichi.loads.matrix import matrix
from carichi.project.load_cases import ActionKind, Axis, CombinationChoices, LoadCase
from carichi.project.model import Project


def quake(axis, effect=1.0):
    return LoadCase("", ActionKind.SEISMIC, effect, axis=axis)


def seismic_rows(cases, edition="ntc2018"):
    table = matrix(EDITIONS[edition].loads(Project()), CombinationChoices(tuple(cases)))
    return [row.factors for row in table.rows if row.combination.key == "seismic"]


@pytest.mark.parametrize("edition", ["ntc2018", "ntc2008"])
def test_each_component_leads_in_turn(edition):
    found = combine(g1=10, q={"A": 3}, seismic_x=4, seismic_y=-6, seismic_z=1, edition=edition)
    assert found["seismic_max"].value == pytest.approx(10 + 0.9 + 6 + 0.3 * 5)
    assert found["seismic_min"].value == pytest.approx(10 - 6 - 0.3 * 5)


def test_before_2003_the_directions_are_taken_separately():
    assert combine(seismic_x=4, seismic_y=-6, edition="dm1996")["seismic_max"].value == 1.5 * 6


def test_two_components_give_eight_rows_and_three_give_24():
    signed = [*product((1, -1), (0.3, -0.3))]
    assert sorted(seismic_rows(map(quake, (Axis.X, Axis.Y)))) == sorted(
        [*signed, *(row[::-1] for row in signed)]
    )
    assert len(seismic_rows(map(quake, Axis))) == 24


def test_eccentricities_along_one_axis_are_alternatives():
    rows = seismic_rows(map(quake, (Axis.X, Axis.X, Axis.Y, Axis.Y)))
    assert len(rows) == 32
    assert all(row[0] * row[1] == 0 == row[2] * row[3] for row in rows)


def test_an_earthquake_already_combined_stands_alone():
    rows = seismic_rows(map(quake, (None, Axis.X, Axis.Y)))
    assert [row for row in rows if row[0]] == [(1, 0, 0), (-1, 0, 0)]


@pytest.mark.parametrize("seed", range(20))
def test_the_envelope_is_the_worst_row(seed):
    chance = random.Random(seed)
    cases = [quake(chance.choice([None, *Axis]), chance.uniform(-9, 9)) for _case in range(5)]
    cases.append(LoadCase("", ActionKind.G1, 2.0, axis=Axis.X))
    effects = [
        sum(factor * case.effect for factor, case in zip(row, cases, strict=True))
        for row in seismic_rows(cases)
    ]
    found = combine_listed(EDITIONS["ntc2018"].loads(Project()), cases)
    extremes = found["seismic_max"].value, found["seismic_min"].value
    assert extremes == pytest.approx((max(effects), min(effects)))
