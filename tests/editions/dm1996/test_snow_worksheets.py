import pytest
from tests.support.worksheets import numbers, snowy, work_out

from carichi.errors import MissingInputError
from carichi.trace import Status


@pytest.mark.parametrize(
    ("kind", "values", "assumed", "key", "expected"),
    [
        ("drift", {"upper_width": 40}, {"mu_w_cap": 2.5}, "q2", 5),
        ("drift", {"upper_width": 40}, {"mu_w_cap": 4}, "q2", 6),
        ("drift", {"pitch": 30, "slope_width": 6}, {"mu_w_cap": 4}, "q2", 2 * (3 + 1)),
        ("cylindrical", {"rise": 5}, {"mu3_cap": 2.3}, "q3", 4.6),
        ("cylindrical", {"rise": 2}, {"mu3_cap": 2.3}, "q3", 2.4),
        ("overhang", {"pitch": 10}, {"overhang_k": 2.5}, "qse", 2.5 * 1.6**2 / 3),
    ],
)
def test_what_is_not_established_is_asked(kind, values, assumed, key, expected):
    assert isinstance(work_out("dm1996", kind, **values)[key].error, MissingInputError)
    answered = work_out(snowy("dm1996", assumed=assumed), kind, **values)
    assert answered[key].value == pytest.approx(expected)


def test_several_spans_have_the_four_cases_of_two_slopes():
    spans = work_out("dm1996", "valley", pitch=24, pitch_2=45)
    assert numbers(spans, "q_mu1_1", "q_mu2_1", "q_mu1_2", "q_mu2_2") == pytest.approx(
        [1.6, 1.84, 0.8, 1]
    )
    assert (
        spans["layouts"].value == "I: q2,1 | q1,2; II: q1,1 | q2,2; III: q1*,1 | 0; IV: 0 | q1*,2"
    )
    assert spans["layouts"].status is Status.UNCONFIRMED


def test_neither_copy_of_the_last_row_of_table_6_1_is_followed():
    """One leaves 15° to 30° blank, the other 30° to 60°."""
    spans = work_out("dm1996", "valley", pitch=24, pitch_2=45)
    assert numbers(spans, "mu1_star_1", "mu1_star_2") == pytest.approx([0.64, 0.8 / 3])


def test_the_last_column_of_table_6_1_is_above_60_degrees_not_below():
    spans = work_out("dm1996", "valley", pitch=59, pitch_2=59)
    assert numbers(spans, "mu_valley", "mu2_1") == pytest.approx([1.6, 1 / 30])
    assert work_out("dm1996", "valley", pitch=61, pitch_2=61)["mu2_1"].value == 0


@pytest.mark.parametrize(("state", "gamma"), [("fresh", 1), ("settled", 2), ("wet", 4)])
def test_densities(state, gamma):
    layer = work_out("dm1996", "density", state=state, depth=0.8)
    assert numbers(layer, "layer", "ground_depth") == pytest.approx([0.8 * gamma, 2 / gamma])
    assert layer["gamma"].status is Status.UNCONFIRMED


def test_old_snow_has_only_a_range():
    assert "from 2.5 to 3.5" in str(work_out("dm1996", "density", state="old")["layer"].error)
    warned = [
        bool(work_out("dm1996", "density", state="old", gamma=gamma)["gamma"].warnings)
        for gamma in (2.4, 2.5, 3.5, 3.6)
    ]
    assert warned == [True, False, False, True]
