import random

import pytest

from carichi.trace.numerals import readings


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("12", 12),
        ("12,5", 12.5),
        ("12.5", 12.5),
        ("  12,5\t", 12.5),
        ("+3", 3),
        ("-3,5", -3.5),
        ("−3,5", -3.5),
        ("–3.5", -3.5),
        (",5", 0.5),
        ("-.5", -0.5),
        ("12,", 12),
        ("12.", 12),
        ("007", 7),
        ("0,250", 0.25),
        ("0.250", 0.25),
        ("1,2500", 1.25),
        ("1250,000", 1250),
        ("1 250", 1250),
        ("1\u00a0250", 1250),
        ("1\u202f250,5", 1250.5),
        ("1'250", 1250),
        ("1’250.5", 1250.5),
        ("1.250,5", 1250.5),
        ("1,250.5", 1250.5),
        ("-1.250,5", -1250.5),
        ("1.250.000", 1_250_000),
        ("1,250,000", 1_250_000),
        ("1e3", 1000),
        ("1,5E-2", 0.015),
    ],
)
def test_numbers_with_one_reading(text, number):
    assert readings(text) == (number,)


@pytest.mark.parametrize(
    "text",
    [
        *("", " ", "-", ",", "abc", "nan", "inf", "-Infinity", "1e999", "0x10", "1_000", "1e"),
        *("1,2,3", "1.2.3", "1..2", "12 5", "1 25", "1.25,5", "1.250.5", "1.250,000.5", "--1"),
        *("1-2", "1/2", "2²", "١٢", "12\n5", "1" * 41),
    ],
)
def test_what_is_not_a_number(text):
    assert readings(text) == ()


@pytest.mark.parametrize(
    ("text", "decimal_sign", "numbers"),
    [
        ("1.250", None, (1.25, 1250)),
        ("1,250", None, (1.25, 1250)),
        ("-12.500", None, (-12.5, -12500)),
        ("1,250", ",", (1.25,)),
        ("1.250", ",", (1.25, 1250)),
        ("1.250", ".", (1.25,)),
        ("1,250", ".", (1.25, 1250)),
        ("1.250.000", ".", (1_250_000,)),
    ],
)
def test_three_digits_after_a_separator_may_be_thousands(text, decimal_sign, numbers):
    assert readings(text, decimal_sign) == numbers


def test_any_number_written_in_a_national_style_is_read_back():
    generator = random.Random(1)
    for _ in range(2000):
        number = round(generator.uniform(-1, 1) * 10 ** generator.randint(0, 7), 2)
        group, sign = generator.choice([("", ","), ("", "."), (".", ","), (",", "."), (" ", ",")])
        text = f"{number:,.2f}".translate({ord(","): group, ord("."): sign})
        assert readings(text) == (number,), text


def test_every_reading_of_any_text_keeps_its_digits():
    generator = random.Random(2)
    read = 0
    for _ in range(5000):
        text = "".join(generator.choices("0123456789" * 2 + ".,.,' -+x", k=generator.randint(0, 9)))
        for number in readings(text):
            read += 1
            typed = "".join(filter(str.isdigit, text))
            assert "".join(filter(str.isdigit, f"{number:.8e}"[:-4])).strip("0") == typed.strip("0")
    assert read > 1000
