import math

import pytest

from carichi.errors import InputError, MissingInputError
from carichi.i18n import Language, verbatim
from carichi.trace import Limits, Quantity

EN, IT = Language.EN, Language.IT
LOAD = Quantity("q", "q_k", verbatim("Load"), "kN/m²", 2, Limits(0, 50, verbatim("Ask the code.")))
LEVEL = Quantity("a", "a", verbatim("Level"), "m", 0, Limits(-100, 4000))
SPAN = Quantity("l", "l", verbatim("Span"), "m", 2, Limits(0, 4000))
COUNT = Quantity("n", "n", verbatim("Count"), "", 0, Limits(1, 9, whole=True))


@pytest.mark.parametrize(
    ("quantity", "value", "shown"),
    [
        (LOAD, 5.2362, "5.24"),
        (LOAD, 2, "2.00"),
        (LOAD, 2.675, "2.68"),
        (LOAD, 0.125, "0.13"),
        (LOAD, -0.125, "-0.13"),
        (LOAD, 0.003, "0.003"),
        (LOAD, -0.00042, "-0.0004"),
        (LOAD, -0.0, "0.00"),
        (LOAD, -1e-15, "0.00"),
        (LOAD, 1234567.891, "1234567.89"),
        (LEVEL, 1210.5, "1211"),
        (LEVEL, 0.3, "0.3"),
    ],
)
def test_digits_suit_the_quantity_and_halves_round_up(quantity, value, shown):
    assert quantity.format(value, EN) == shown
    assert quantity.format(value, IT) == shown.replace(".", ",")


@pytest.mark.parametrize(
    ("quantity", "value", "shown"),
    [(LOAD, 1.2345, "1.2345"), (LOAD, 1.5, "1.50"), (LEVEL, 200.4, "200.4"), (LEVEL, 200, "200")],
)
def test_an_exact_value_loses_no_digit(quantity, value, shown):
    assert quantity.format(value, EN, exact=True) == shown


@pytest.mark.parametrize(
    ("entry", "value"),
    [(0, 0), (50, 50), ("12,5", 12.5), ("12.5", 12.5), (" 12,5 kN/m² ", 12.5), ("1.250", 1.25)],
)
def test_entries_within_the_closed_limits_are_read(entry, value):
    assert LOAD.read(entry) == value


@pytest.mark.parametrize("entry", [None, "", "  "])
def test_an_empty_entry_is_missing_rather_than_wrong(entry):
    with pytest.raises(MissingInputError, match="Load: a value is needed"):
        LOAD.read(entry)


@pytest.mark.parametrize("entry", ["abc", "5 m", "1\n2", "x" * 999, math.nan, math.inf, -math.inf])
def test_what_is_not_a_number_is_refused_in_one_short_line(entry):
    with pytest.raises(InputError, match=r"not a number\. Allowed: from 0 to 50 kN/m²") as raised:
        LOAD.read(entry)
    assert raised.value.field == "q"
    assert "\n" not in str(raised.value)
    assert len(str(raised.value)) < 120


@pytest.mark.parametrize(("entry", "quoted"), [(-0.01, "-0.01"), (50.5, "50.5"), ("51,0", "51,0")])
def test_a_refusal_gives_field_value_limits_and_reason(entry, quoted):
    with pytest.raises(InputError) as raised:
        LOAD.read(entry)
    assert str(raised.value) == (
        f"Load: {quoted} is out of range. Allowed: from 0 to 50 kN/m². Ask the code."
    )


def test_a_count_is_whole():
    assert COUNT.read("3,0") == 3
    with pytest.raises(InputError, match="a whole number from 1 to 9"):
        COUNT.read(2.5)


@pytest.mark.parametrize("language", [None, EN, IT])
@pytest.mark.parametrize("entry", ["1.250", "1,250"])
def test_a_doubtful_altitude_is_questioned_in_any_language(entry, language):
    with pytest.raises(InputError, match=r"can mean 1\.25 or 1250"):
        LEVEL.read(entry, language)


def test_the_typist_s_own_decimal_sign_is_trusted():
    assert SPAN.read("1,250", IT) == SPAN.read("1.250", EN) == 1.25
    with pytest.raises(InputError, match="can mean"):
        SPAN.read("1.250", IT)


def test_an_index_extends_the_subscript():
    assert LOAD.indexed("q_2", "2").symbol == "q_k,2"
    second = SPAN.indexed("l_2", "2")
    assert (second.key, second.symbol, second.limits) == ("l_2", "l_2", SPAN.limits)
