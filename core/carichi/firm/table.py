"""What each row of a table of materials means. What the table leaves open is asked, not guessed."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from carichi.errors import InputError, MissingInputError
from carichi.firm.library import material_key
from carichi.firm.table_layout import Column, Listing
from carichi.firm.weight_units import WeightUnit, unit_of
from carichi.i18n import Text, _
from carichi.options import Option
from carichi.project.file.schema import MAX_TEXT, clean_text
from carichi.project.stacks import AREA_WEIGHT, UNIT_WEIGHT, Measure, OwnMaterial
from carichi.tabular import Cell
from carichi.trace.numerals import readings

# In kN. The lightest foams weigh about 10 kg/m³: less is a slip of the unit or of the separator.
_RANGES = {
    Measure.VOLUME: (0.08, UNIT_WEIGHT.limits.high),
    Measure.AREA: (0.0001, AREA_WEIGHT.limits.high),
}
# Columns in kg and in kN differ by 2% where an office takes g as 10 m/s².
_AGREEMENT = 0.025
_NUMBER_THEN_UNIT = re.compile(r"([^a-zA-Z(\[]*(?:[eE][+-]?\d+)?)(.*)", re.DOTALL)
_TOTAL = re.compile(
    r"((sub|grand) ?)?(total[ei]?|tot|somma|sum)( generale| g[12]?)?\W*", re.IGNORECASE
)
_SPAN = re.compile(r"\d\s*([-–÷/~]|a|to)\s*\d")


class Separator(Option):
    DECIMALS = "decimals", _("Decimals")
    THOUSANDS = "thousands", _("Thousands")


@dataclass(frozen=True)
class Answers:
    """`unit` is for rows that have none. `point` and `comma` are for `1.800` and `1,800`, where
    both readings are possible weights. `column` is the head of the only weights to read.
    """

    unit: WeightUnit | None = None
    point: Separator | None = None
    comma: Separator | None = None
    column: str | None = None


@dataclass(frozen=True)
class Weight:
    """As understood, in the table's own unit. `rule` says how a doubt was settled."""

    number: float
    unit: WeightUnit
    rule: Text | None = None

    @property
    def in_kn(self) -> float:
        return self.unit.in_kn(self.number)


@dataclass(frozen=True)
class Line:
    """It has a `weight` or an `error`. A MissingInputError names the answer that it waits for."""

    listing: Listing
    weight: Weight | None = None
    error: InputError | None = None

    @property
    def material(self) -> OwnMaterial | None:
        if not self.weight or not self.weight.unit.measure:
            return None
        return OwnMaterial("", self.listing.name, self.weight.unit.measure, self.weight.in_kn)

    @property
    def question(self) -> str | None:
        return self.error.field if isinstance(self.error, MissingInputError) else None


def understand(listings: Iterable[Listing], answers: Answers) -> tuple[Line, ...]:
    lines = []
    for listing in listings:
        try:
            lines.append(Line(listing, _weight_of(listing, answers)))
        except InputError as error:
            lines.append(Line(listing, error=error))
    return _without_repeats(lines)


def _without_repeats(lines: list[Line]) -> tuple[Line, ...]:
    """Of namesakes that agree the first is kept; of those that do not, none."""
    namesakes: dict[tuple[str, str], list[tuple[int, OwnMaterial]]] = {}
    for index, line in enumerate(lines):
        if material := line.material:
            namesakes.setdefault(material_key(material), []).append((index, material))
    for group in namesakes.values():
        agree = len({material.weight for _index, material in group}) == 1
        cause = (
            _("It repeats row {number}.", number=lines[group[0][0]].listing.number)
            if agree
            else _("Another row gives this name a different weight.")
        )
        for index, _material in group[1:] if agree else group:
            lines[index] = Line(lines[index].listing, error=_refusal(cause))
    return tuple(lines)


def _refusal(cause: Text) -> InputError:
    return InputError("row", cause)


def _weight_of(listing: Listing, answers: Answers) -> Weight:
    if listing.is_split:
        raise _refusal(_("A decimal comma seems to have split a number. Save the table as XLSX."))
    cells = [(c, cell) for c, cell in listing.weights if answers.column in (None, c.head)]
    if not cells:
        raise _refusal(_("There is no weight."))
    if not listing.name:
        raise _refusal(_("There is no name."))
    if _TOTAL.fullmatch(listing.name):
        raise _refusal(_("It is a total, not a material."))
    if len(listing.name) > MAX_TEXT:
        raise _refusal(_("The name exceeds {limit} characters.", limit=MAX_TEXT))
    if len(cells) == 1:
        return _weight(*cells[0], listing.unit, answers)
    several = MissingInputError("column", _("Several columns give a weight: choose which to read."))
    try:
        weights = [_weight(column, cell, listing.unit, answers) for column, cell in cells]
    except InputError:
        raise several from None
    largest = max(weights, key=lambda each: each.in_kn)
    if any(
        each.unit.measure is not largest.unit.measure
        or (each.unit == largest.unit and each.number != largest.number)
        or not math.isclose(each.in_kn, largest.in_kn, rel_tol=_AGREEMENT)
        for each in weights
    ):
        raise several
    return replace(largest, rule=_("The columns agree: the largest value is taken."))


def _weight(column: Column, cell: Cell, beside: str, answers: Answers) -> Weight:
    if not isinstance(cell, str):
        return _fitting((cell,), "", _unit(column, "", beside, answers), answers)
    shown = clean_text(cell)[:40]
    parts = _NUMBER_THEN_UNIT.match(cell[:MAX_TEXT].lstrip("'"))
    assert parts
    if _SPAN.search(shown):
        raise _refusal(_("“{given}” is not one value. Write the one to use.", given=shown))
    if not (numbers := readings(parts[1])):
        raise _refusal(_("“{given}” is not a number.", given=shown))
    return _fitting(numbers, parts[1].strip(), _unit(column, parts[2], beside, answers), answers)


def _unit(column: Column, in_cell: str, beside: str, answers: Answers) -> WeightUnit:
    """That of the row comes before that of the head."""
    own, listed = _known(unit_of(in_cell), in_cell), _known(unit_of(beside), beside)
    unit = own.completed(listed)
    if unit != listed.completed(own):
        raise _refusal(_("The row gives two different units."))
    if not unit.is_whole:
        unit = unit.completed(_known(column.unit, column.head))
    if unit.is_whole:
        return unit
    if answers.unit is None:
        raise MissingInputError("unit", _("The unit is not given: choose it."))
    if unit.completed(answers.unit) != answers.unit:
        raise _refusal(_("The row gives part of a unit, which is not the one chosen."))
    return answers.unit


def _known(unit: WeightUnit | None, text: str) -> WeightUnit:
    if unit is None:
        given = clean_text(text).strip()[:40]
        raise _refusal(_("“{given}” is not a known unit of weight per m³ or m².", given=given))
    return unit


def _fitting(numbers: tuple[float, ...], text: str, unit: WeightUnit, answers: Answers) -> Weight:
    assert unit.measure
    low, high = _RANGES[unit.measure]
    fitting = [number for number in numbers if low <= unit.in_kn(number) <= high]
    if not fitting:
        raise _refusal(
            _(
                "{given} {unit} is outside the range from {low} to {high} {allowed}. "
                "Check the unit.",
                given=text or max(-1e15, min(numbers[0], 1e15)),
                unit=str(unit),
                low=low,
                high=high,
                allowed=unit.measure.label,
            )
        )
    if len(numbers) == 1:
        return Weight(numbers[0], unit)
    if len(fitting) == 1:
        rule = _("“{given}” has only this reading as a possible weight.", given=text)
        return Weight(fitting[0], unit, rule)
    sign, answer = ("point", answers.point) if "." in text else ("comma", answers.comma)
    if answer is None:
        small, large = numbers
        doubt = _("“{given}” can mean {small} or {large}.", given=text, small=small, large=large)
        raise MissingInputError(sign, doubt)
    number = min(numbers) if answer is Separator.DECIMALS else max(numbers)
    return Weight(number, unit, _("“{given}” is read as you chose.", given=text))
