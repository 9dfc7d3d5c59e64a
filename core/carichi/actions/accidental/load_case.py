"""An accidental action as a load case. The list's effects all have one unit."""

from collections.abc import Iterable
from dataclasses import replace

from carichi.i18n import Language
from carichi.project.load_cases import ActionKind, CombinationChoices, LoadCase
from carichi.trace import Result, Step

_LONGEST_TITLE = 120


def design_actions(answers: Iterable[Result]) -> list[Step]:
    """The forces and pressures among a sheet's answers."""
    return [each for each in answers if isinstance(each, Step) and each.unit.startswith("kN")]


def case_name(title: str, action: Step | None, language: Language) -> str:
    """It states the action, since the case is a copy that does not follow its sheet."""
    title = title[:_LONGEST_TITLE]
    if action is None:
        return title
    symbol = action.quantity.symbol.replace("_", "")
    return f"{title}, {symbol} = {action.format(language)} {action.unit}"


def takes_unit(choices: CombinationChoices, unit: str) -> bool:
    """If the list is in that unit, or has neither a unit nor an effect yet."""
    if choices.unit.strip():
        return _spelt(choices.unit) == _spelt(unit)
    return all(case.effect == "" for case in choices.cases)


def with_case(choices: CombinationChoices, name: str, action: Step | None) -> CombinationChoices:
    """The effect is left blank unless the action is in the unit of the list."""
    case = LoadCase(name, ActionKind.ACCIDENTAL)
    if action and takes_unit(choices, action.unit):
        case = replace(case, effect=round(action.value, 6))
        choices = replace(choices, unit=choices.unit.strip() or action.unit)
    return replace(choices, cases=(*choices.cases, case))


def _spelt(unit: str) -> str:
    plain = "".join(unit.split()).casefold()
    return plain.replace("mq", "m²").replace("m^2", "m²").replace("m2", "m²")
