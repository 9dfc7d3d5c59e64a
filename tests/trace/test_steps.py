import json

import pytest

from carichi.errors import InputError, MissingInputError
from carichi.i18n import Language, verbatim
from carichi.trace import (
    Calculation,
    Finding,
    Limits,
    Quantity,
    Status,
    chosen,
    evaluate,
    fixed,
    given,
    lookup,
    rule,
)
from carichi.trace.text import result_text

EN = Language.EN
SIDE = Quantity("side", "l", verbatim("Side"), "m", 1, Limits(0, 100))
AREA = Quantity("area", "A", verbatim("Area"), "m²", 2, Limits(0, 1e4))
WEIGHT = Quantity("weight", "W", verbatim("Weight"), "kN")
SIZE = Quantity("size", "", verbatim("Size"))
NOTE, DOUBT = verbatim("A note."), verbatim("A doubt.")


@rule(AREA, "1.1")
def area(side):
    return side**2


@rule(WEIGHT, "1.2")
def weight(area):
    return area / 3


@lookup(SIZE, "Tab. 1.I")
def size(area):
    return Finding("large" if area.value > 10 else "small", NOTE, (DOUBT,))


def calculation(entry):
    side = given(SIDE, entry)
    return Calculation("test", (side, area(side), size(area(side)), weight(area(side))))


def test_statuses_have_the_spellings_of_the_json():
    assert list(Status) == ["code", "derived", "unconfirmed", "user"]


def test_a_result_takes_the_status_of_its_origin():
    assert given(SIDE, 2).status is chosen(SIZE, "small").status is Status.USER
    assert area(given(SIDE, 2)).status is fixed(SIDE, 2, "1.1").status is Status.CODE
    assert rule(AREA, "1.1", Status.DERIVED)(lambda: 4)().status is Status.DERIVED


def test_a_finding_may_replace_clause_and_status():
    step = evaluate(AREA, "1.1", lambda: Finding(4, NOTE, (DOUBT,), Status.UNCONFIRMED, "2.2"))
    assert (step.value, step.clause, step.status) == (4, "2.2", Status.UNCONFIRMED)
    assert (step.note, step.warnings) == (NOTE, (DOUBT,))


def test_values_pass_from_step_to_step_unrounded():
    assert weight(area(given(SIDE, 0.111))).value == pytest.approx(0.004107, rel=1e-12)


@pytest.mark.parametrize("entry", ["x", -1, None])
def test_a_bad_entry_blanks_all_that_depends_on_it(entry):
    for result in calculation(entry):
        assert (result.content, result.error.field) == (None, "side")
        assert result_text(result, EN).splitlines()[1].strip() == "—"
        with pytest.raises(InputError, match="Side"):
            result.format(EN)


def test_a_fault_in_a_rule_is_not_taken_for_bad_input():
    with pytest.raises(ZeroDivisionError):
        evaluate(AREA, "", lambda: 1 / given(SIDE, 0))


def test_an_override_is_used_downstream_and_keeps_what_it_replaced():
    computed = area(given(SIDE, 2))
    typed = computed.overridden("7,5")
    assert (typed.value, typed.status, typed.clause) == (7.5, Status.USER, "1.1")
    assert (typed.computed, typed.formula) == (computed, None)
    assert weight(typed).value == 2.5
    assert (
        result_text(typed, EN) == "Area  [§ 1.1, entered]\n    A = 7.50 m²\n    In place of 4.00."
    )


def test_only_none_is_no_override():
    computed = area(given(SIDE, 2))
    assert computed.overridden(None) is computed
    assert computed.overridden(0).value == 0


def test_a_bad_override_never_falls_back_on_the_computed_value():
    typed = area(given(SIDE, 2)).overridden("x", is_minimum=True)
    assert typed.error.field == weight(typed).error.field == "area"
    assert typed.computed.value == 4


def test_an_override_fills_a_blank():
    blank = area(given(SIDE, "x"))
    assert (weight(blank.overridden(9)).value, blank.overridden(9).computed) == (3, None)
    picked = size(blank).overridden("large")
    assert (picked.value, picked.computed) == ("large", None)


@pytest.mark.parametrize(("entry", "warned"), [(3.99, True), (4, False), (5, False)])
def test_going_below_a_minimum_is_allowed_with_a_warning(entry, warned):
    typed = area(given(SIDE, 2)).overridden(entry, is_minimum=True)
    assert typed.value == entry
    assert ["below the code's minimum (1.1)" in str(text) for text in typed.warnings] == (
        [True] if warned else []
    )


def test_an_overridden_choice_drops_the_doubts_of_the_lookup():
    picked = size(area(given(SIDE, 2))).overridden("large")
    assert (picked.value, picked.status, picked.warnings) == ("large", Status.USER, ())
    assert picked.computed.value == "small"


def test_renaming_reaches_the_replaced_value():
    renamed = area(given(SIDE, 2)).overridden(5).named(WEIGHT)
    assert (renamed.key, renamed.computed.key, renamed.value) == ("weight", "weight", 5)


def test_a_calculation_keeps_order_and_tells_numbers_from_choices():
    results = calculation(2)
    assert [result.key for result in results] == ["side", "area", "size", "weight"]
    assert "area" in results
    assert "volume" not in results
    assert (results.step("area").value, results.choice("size").value) == (4, "small")
    with pytest.raises(TypeError):
        results.step("size")
    with pytest.raises(TypeError):
        results.choice("area")


def test_check_raises_bad_input_always_and_missing_input_only_if_required():
    with pytest.raises(InputError, match="not a number"):
        calculation("x").check()
    calculation(None).check()
    with pytest.raises(MissingInputError):
        calculation(None).check("weight")


def test_a_warning_is_listed_once():
    first, second = given(SIDE, 1).warning(DOUBT), given(AREA, 1).warning(DOUBT).warning(NOTE)
    assert Calculation("test", (first, second)).warnings == (DOUBT, NOTE)


def test_json_is_unrounded():
    assert json.loads(json.dumps(calculation(2).as_dict())) == {
        "edition": "test",
        "values": {
            "side": {"value": 2, "unit": "m", "clause": "", "status": "user"},
            "area": {"value": 4, "unit": "m²", "clause": "1.1", "status": "code"},
            "size": {"value": "small", "unit": "", "clause": "Tab. 1.I", "status": "code"},
            "weight": {"value": 4 / 3, "unit": "kN", "clause": "1.2", "status": "code"},
        },
        "warnings": ["A doubt."],
    }


def test_json_leaves_blanks_out_and_says_why():
    assert calculation(None).as_dict() == {
        "edition": "test",
        "values": {},
        "warnings": ["Side: a value is needed."],
    }


def test_text_has_a_paragraph_for_each_result_and_then_the_warnings():
    assert calculation(2).as_text().splitlines() == [
        "Side  [entered]",
        "    l = 2.0 m",
        "Area  [§ 1.1]",
        "    A = l² = 2.0² = 4.00 m²",
        "Size  [Tab. 1.I]",
        "    small",
        "    A note.",
        "Weight  [§ 1.2]",
        "    W = A/3 = 4.00/3 = 1.33 kN",
        "",
        "Warning: A doubt.",
    ]
