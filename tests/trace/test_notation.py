"""What is printed is what was computed: both notations are read back and evaluated."""

import math
import operator
import random
import re
from xml.etree import ElementTree

import pytest

import carichi
from carichi.i18n import Language, verbatim
from carichi.trace import (
    PI,
    Number,
    Quantity,
    Step,
    cos,
    evaluate,
    exp,
    fixed,
    given,
    ln,
    maximum,
    minimum,
    sqrt,
    tan,
    total,
)
from carichi.trace.mathml import equation_mathml, symbol_mathml
from carichi.trace.text import equation_text, reference

EN, IT = Language.EN, Language.IT
FUNCTIONS = {
    "sqrt": math.sqrt,
    "ln": math.log,
    "exp": math.exp,
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "max": max,
    "min": min,
    "π": math.pi,
}
PYTHON = str.maketrans(
    {"−": "-", "·": "*", "^": "**", "²": "**2", "³": "**3", "√": "sqrt", "°": ""}
    | {",": ".", ";": ","}
)


def quantity(symbol, unit="", digits=2):
    return Quantity(symbol, symbol, verbatim(symbol), unit, digits)


def result(formula, unit=""):
    return evaluate(quantity("y", unit), "1.1", lambda: formula)


VALUES = {"a": 2.5, "b": 4.0, "c": -1.25, "d": 0.375}
a, b, c, d = STEPS = [given(quantity(symbol), value) for symbol, value in VALUES.items()]


def value_of(written):
    return eval(written.translate(PYTHON), {"__builtins__": {}}, FUNCTIONS | VALUES)


def linear(node):
    """MathML on one line. Only what is stacked gains brackets, so a missing pair still shows."""
    parts = [linear(child) for child in node]
    match node.tag:
        case "mfrac":
            return "(({})/({}))".format(*parts)
        case "msup":
            return "{}^({})".format(*parts)
        case "msqrt":
            return f"√({''.join(parts)})"
    return (node.text or "") + "".join(parts)


def parsed(mathml):
    return ElementTree.fromstring(f"<div>{mathml}</div>")


def random_tree(generator, depth):
    if depth == 0 or generator.random() < 0.1:
        return generator.choice([*STEPS, PI, *map(Number, (2, 3, 0.57722, -7, 23))])
    arity, build = generator.choice(
        [
            *[(2, each) for each in (operator.add, operator.sub, operator.mul, operator.truediv)]
            * 3,
            *[(2, operator.pow), (1, operator.neg)] * 2,
            *((1, each) for each in (sqrt, ln, exp, cos, tan)),
            *((2, each) for each in (maximum, minimum)),
            (3, lambda *terms: total(terms)),
        ]
    )
    tree = build(*(random_tree(generator, depth - 1) for _ in range(arity)))
    if not 1e-3 < abs(tree.value) < 1e4:
        raise ArithmeticError("rounding would swamp the comparison")
    return tree


def random_steps(seed, count):
    generator = random.Random(seed)
    while count:
        try:
            tree = random_tree(generator, 4)
        except (ArithmeticError, ValueError):
            continue
        count -= 1
        yield result(tree)


@pytest.mark.parametrize("language", Language)
@pytest.mark.parametrize(
    "write", [equation_text, lambda *args: linear(parsed(equation_mathml(*args)))]
)
def test_formula_and_substitution_of_random_trees_evaluate_to_their_value(write, language):
    for step in random_steps(1, 400):
        symbol, *sides, shown = (side.strip() for side in write(step, language).split("="))
        assert symbol == "y"
        for side in sides:
            assert value_of(side) == pytest.approx(step.value, rel=1e-7), side
        assert value_of(shown) == pytest.approx(step.value, abs=0.00501)


@pytest.mark.parametrize(
    "calculate",
    [
        lambda: carichi.snow_load("Cortina d'Ampezzo", pitch=35, pitch_2=50, return_period=200),
        lambda: carichi.snow_load(zone="II", altitude=1800, exposure="sheltered", ct=1.2),
        lambda: carichi.wind_load("L'Aquila", height=3, return_period=100, cp=-0.9, ct=1.15),
        lambda: carichi.wind_load(zone=7, altitude=1800, height=45.5, exposure="II"),
        lambda: carichi.thermal_action("Enna", structure="steel"),
    ],
)
def test_a_checker_who_redoes_the_substitutions_gets_the_values(calculate):
    worked = 0
    for step in calculate():
        sides = equation_text(step, IT).split(" = ")
        if isinstance(step, Step) and len(sides) == 4:
            worked += 1
            last_digit = 10**-step.quantity.digits
            assert value_of(sides[2]) == pytest.approx(step.value, rel=2e-3, abs=last_digit)
    assert worked >= 2


@pytest.mark.parametrize(
    ("formula", "written"),
    [
        (a + b * d, "a + b · d"),
        ((a + b) * d, "(a + b) · d"),
        (a - b - d, "a − b − d"),
        (a - (b - d), "a − (b − d)"),
        (a - (b + d), "a − (b + d)"),
        (a * b / d, "a · b/d"),
        (a / (b * d), "a/(b · d)"),
        (a / (b / d), "a/(b/d)"),
        ((a + b) / d, "(a + b)/d"),
        (a / b**2, "a/b²"),
        ((a / b) ** 2, "(a/b)²"),
        (-(a**2), "−a²"),
        ((-a) ** 2, "(−a)²"),
        ((a**2) ** 3, "(a²)³"),
        (a ** (b - d), "a^(b − d)"),
        (a**23, "a^23"),
        (-(a + b), "−(a + b)"),
        (a * -b, "a · (−b)"),
        (1 - a, "1 − a"),
        (sqrt(a + b), "√(a + b)"),
        (maximum(a, 1.5), "max(a; 1.5)"),
        (total([a, b, d]), "a + b + d"),
    ],
)
def test_brackets_are_those_needed_and_no_more(formula, written):
    assert equation_text(result(formula), EN).split(" = ")[1] == written


def test_an_equation_gives_symbol_formula_substitution_value_and_unit():
    step = result(a * c - c**2, "kN")
    assert equation_text(step, EN) == "y = a · c − c² = 2.50 · (−1.25) − (−1.25)² = −4.69 kN"
    assert equation_text(step, IT) == "y = a · c − c² = 2,50 · (−1,25) − (−1,25)² = −4,69 kN"


def test_no_side_is_said_twice():
    assert equation_text(a, EN) == "a = 2.50"
    assert equation_text(result(a), EN) == "y = a = 2.50"
    assert equation_text(result(Number(2) * 10), EN) == "y = 2 · 10 = 20.00"


def test_a_named_constant_is_substituted_but_pi_is_not():
    step = result(Number(1.25, "ρ") * PI)
    assert equation_text(step, EN) == "y = ρ · π = 1.25 · π = 3.93"


def test_angles_are_in_degrees_and_carry_their_sign():
    angle = given(quantity("α", "°", 0), 60)
    assert equation_text(angle, EN) == "α = 60°"
    assert equation_text(result(cos(angle)), EN) == "y = cos(α) = cos(60°) = 0.50"


def test_only_computed_values_are_rounded():
    assert equation_text(fixed(quantity("k"), 0.57722, "1.1"), EN) == "k = 0.57722"
    assert equation_text(result(d), EN) == "y = d = 0.375"
    assert equation_text(result(d * 1), EN) == "y = d · 1 = 0.375 · 1 = 0.38"


def test_a_sum_of_none_one_or_many_terms():
    assert total([]).value == 0
    assert total([a]) is a
    long = result(total([a] * 3000))
    assert long.value == 7500
    assert equation_text(long, EN).count("+") == 2 * 2999


def test_mathml_stacks_fractions_and_lowers_subscripts():
    tree = parsed(equation_mathml(result((given(quantity("q_sk,1"), 3) + 1) / b), IT))
    assert [child.text for child in tree.find(".//msub")] == ["q", "sk,1"]
    assert [linear(part) for part in tree.findall(".//mfrac")[1]] == ["3,00+1", "4,00"]
    assert linear(parsed(symbol_mathml("ΔT_u"))) == "ΔTu"


def test_mathml_escapes_symbols_and_units():
    step = result(given(quantity("<b>_&<i>"), 1) * 2, "</math><u>")
    tree = parsed(equation_mathml(step, EN) + symbol_mathml("<b>_</msub>"))
    assert not {"b", "i", "u"} & {node.tag for node in tree.iter()}
    assert linear(tree) == "y=<b>&<i>·2=1.00·2=2.00\u00a0</math><u><b></msub>"


def test_every_layout_element_of_mathml_has_two_children():
    layouts = [
        node
        for step in random_steps(2, 100)
        for node in parsed(equation_mathml(step, EN)).iter()
        if re.fullmatch("mfrac|msup|msub", node.tag)
    ]
    assert {len(node) for node in layouts} == {2}


@pytest.mark.parametrize(
    ("clause", "cited"),
    [
        ("3.4.2", "§ 3.4.2"),
        ("C3.4.1", "§ C3.4.1"),
        ("Tab. 3.4.II", "Tab. 3.4.II"),
        ("ISTAT", "ISTAT"),
    ],
)
def test_only_clauses_take_the_section_sign(clause, cited):
    assert reference(clause) == cited
