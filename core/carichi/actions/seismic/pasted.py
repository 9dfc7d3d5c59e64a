"""A table of ag, F0 and Tc* copied from another program."""

import re
from collections.abc import Mapping
from itertools import pairwise

from carichi.actions.seismic.hazard import PARAMETERS, typed_at
from carichi.actions.seismic.limit_states import LONGEST, SHORTEST, LimitState
from carichi.actions.seismic.spectrum import GRAVITY
from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.project.entries import Entries
from carichi.trace.numerals import readings

_MOST_LINES = 40
_STATE = re.compile(r"\bSL[ODVC]\b", re.IGNORECASE)
_NUMBER = re.compile(r"(?<![\w/.,-])-?\d+(?:[.,]\d+)?(?![\d]|\s*%)")
_OTHER_UNIT = re.compile(r"\bg\s*/\s*10\b|m\s*/\s*s", re.IGNORECASE)
_UNIT_OF_AG = re.compile(
    r"\ba_?g\s*(?:in\s+|[\[(]\s*|/\s*)?(?:(g\s*/\s*10\b)|(m\s*/\s*s)|g\b)", re.IGNORECASE
)
# Programs round the return period, or cut it.
_YEARS_APART = 1.0

_Row = tuple[float, tuple[float, ...]]


def with_pasted(values: Entries, text: str, periods: Mapping[LimitState, float]) -> Entries:
    """Each line has a limit state or a return period, then ag, F0 and Tc*; or each column has.

    `periods` are the project's. Raises InputError rather than take only part of the table.
    """
    lines = [_separated(line) for line in text.splitlines() if line.strip()]
    if len(lines) > _MOST_LINES:
        raise _refusal(_("Paste only the table: at most {limit} lines.", limit=_MOST_LINES))
    unit = _unit(text)
    rows = sorted(row for line in _upright(lines) if (row := _row(line, unit, periods)))
    if not rows:
        raise _refusal(_("No line has a limit state or a return period, then ag, F0 and Tc*."))
    for (years, first), (later, second) in pairwise(rows):
        if second[0] < first[0] or (round(later) == round(years) and first != second):
            raise _refusal(_("ag does not rise with the return period."))
    for years, parameters in rows:
        for quantity, value in zip(PARAMETERS, parameters, strict=True):
            values = values.changed(typed_at(values, years).prefix + quantity.key, value)
    return values


def _refusal(cause: Text) -> InputError:
    return InputError("hazard", cause)


def _separated(line: str) -> str:
    """Where points mark the decimals, commas part the columns."""
    return line.replace(",", " ") if re.search(r"\d\.\d+\s*,\s*\d+\.\d", line) else line


def _unit(text: str) -> float:
    """Only a unit beside ag counts: that of Vs or of amax would make it ten times too low."""
    units = {
        10 if tenths else GRAVITY.value if metric else 1
        for tenths, metric in _UNIT_OF_AG.findall(text)
    }
    if 1 in units or not _OTHER_UNIT.search(text):
        return 1
    if len(units) != 1:
        raise _refusal(
            _("The unit of ag is not clear. Head its column “ag [g]”, “ag [g/10]” or “ag [m/s²]”.")
        )
    return units.pop()


def _upright(lines: list[str]) -> list[str]:
    """Turns a table that has the limit states along the top."""
    at = next((n for n, line in enumerate(lines) if len(_STATE.findall(line)) > 1), None)
    if at is None:
        return lines
    states = _STATE.findall(lines[at])
    numbers = [_NUMBER.findall(line)[-len(states) :] for line in lines[at + 1 :]]
    full = [row for row in numbers if len(row) == len(states)]
    return [" ".join(column) for column in zip(states, *full, strict=True)]


def _row(line: str, unit: float, periods: Mapping[LimitState, float]) -> _Row | None:
    words = _NUMBER.findall(line)
    numbers = [float(word.replace(",", ".")) for word in words]
    named = _STATE.search(line)
    if len(numbers) < 3 and not (named and len(numbers) > 1):
        return None
    quoted = " ".join(line.split())[:60]
    for at in range(len(numbers) - 2):
        found = (round(numbers[at] / unit, 7), *numbers[at + 1 : at + 3])
        if all(value in each.limits for each, value in zip(PARAMETERS, found, strict=True)):
            break
    else:
        unclear = _("“{line}” does not hold ag in g, F0 and Tc* in this order.", line=quoted)
        raise _refusal(unclear)
    stated = [n for word in words[:at] for n in readings(word) if n >= SHORTEST]
    if not named:
        if not stated or stated[-1] > LONGEST:
            raise _refusal(_("“{line}” names no limit state or return period.", line=quoted))
        near = (own for own in periods.values() if abs(own - stated[-1]) <= _YEARS_APART)
        return next(near, stated[-1]), found
    state = LimitState.read(named[0], "hazard")
    if stated and all(abs(min(n, LONGEST) - periods[state]) > _YEARS_APART for n in stated):
        raise _refusal(
            _(
                "The table has {state} at {stated} years, and this project at {own}. Check the "
                "nominal life and the use class.",
                state=state,
                stated=stated[-1],
                own=round(periods[state]),
            )
        )
    return periods[state], found
