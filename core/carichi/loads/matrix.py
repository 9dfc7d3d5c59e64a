"""The table of factors of the project's load cases, with its column heads."""

from collections import Counter
from dataclasses import dataclass, replace
from functools import lru_cache

from carichi.errors import InputError
from carichi.i18n import Language, _
from carichi.loads.listed import case_symbol, listed_cases
from carichi.loads.rules import LoadRules
from carichi.loads.table import FullTable, Row, factor_table
from carichi.project.load_cases import CombinationChoices


@dataclass(frozen=True)
class Matrix:
    heads: tuple[str, ...]
    rows: tuple[Row, ...] | FullTable

    def cells(self, language: Language) -> list[list[str | float]]:
        """With the heads as the first row."""
        heads: list[str | float] = [_("Combination").render(language), *self.heads]
        rows: list[list[str | float]] = [[row.name, *row.factors] for row in self.rows]
        return [heads, *rows]


def matrix(rules: LoadRules, choices: CombinationChoices) -> Matrix:
    """Raises InputError for a missing coefficient, or too many rows."""
    listed = [case for case in choices.cases if case.kind not in rules.lacking]
    names = [case.name.strip() or case_symbol(case).replace("_", "") for case in listed]
    repeats = Counter(names)
    heads = (f"{name} ({n})" if repeats[name] > 1 else name for n, name in enumerate(names, 1))
    # Names and effects do not change the rows, so typing them finds the table cached.
    bare = tuple(replace(case, name="", effect="") for case in listed)
    rows = _rows(rules, replace(choices, cases=bare, unit=""))
    if isinstance(rows, InputError):
        raise rows.with_traceback(None)
    return Matrix(tuple(heads), rows)


@lru_cache(maxsize=2)
def _rows(
    rules: LoadRules, choices: CombinationChoices
) -> tuple[Row, ...] | FullTable | InputError:
    kinds = [kind for kind in rules.combinations if kind.key not in choices.omitted]
    try:
        cases = listed_cases(rules, choices.cases)
        return factor_table(kinds, cases, brief=True) if choices.brief else FullTable(kinds, cases)
    except InputError as error:
        return error
