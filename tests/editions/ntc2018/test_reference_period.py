import pytest

from carichi.editions.ntc2018.reference_period import reference_period
from carichi.project.building import Building, UseClass


def period(life, use_class=UseClass.II):
    return reference_period(Building(nominal_life=life, use_class=use_class))


def test_table_2_4_ii():
    assert [period(50, each)[1].value for each in UseClass] == [0.7, 1.0, 1.5, 2.0]


@pytest.mark.parametrize(
    ("life", "row"), [(10, [35, 35, 35, 35]), (50, [35, 50, 75, 100]), (100, [70, 100, 150, 200])]
)
def test_table_c2_4_i(life, row):
    assert [period(life, each)[2].value for each in UseClass] == pytest.approx(row)


def test_the_floor_of_35_years_says_where_it_comes_from():
    raised, plain = period(10)[2], period(50, UseClass.I)[2]
    assert (raised.clause, plain.clause) == ("Tab. C2.4.I", "2.4.3")
    assert "35 years" in str(raised.note)
    assert plain.note is None


@pytest.mark.parametrize("life", ["", "long", 0, -50, float("inf")])
def test_a_bad_nominal_life_blanks_the_period(life):
    _life, coefficient, reference = period(life)
    assert reference.error.field == "VN"
    assert coefficient.value == 1
