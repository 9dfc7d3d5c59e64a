"""The ordered results of one action."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from carichi.errors import MissingInputError
from carichi.i18n import Language, Text
from carichi.trace.step import Choice, Result, Step
from carichi.trace.text import calculation_text
from carichi.trace.units import ForceUnit


@dataclass(frozen=True)
class Calculation:
    """Results in the order in which a checker reads them. `calculation["qsk"]` gives one."""

    edition: str
    results: tuple[Result, ...]
    beside: ForceUnit = ForceUnit.KN
    """The unit in which the text repeats each force."""

    @cached_property
    def _by_key(self) -> dict[str, Result]:
        return {result.quantity.key: result for result in self.results}

    def __getitem__(self, key: str) -> Result:
        return self._by_key[key]

    def __contains__(self, key: str) -> bool:
        return key in self._by_key

    def __iter__(self) -> Iterator[Result]:
        return iter(self.results)

    def step(self, key: str) -> Step:
        """A result known to be a number."""
        result = self[key]
        if not isinstance(result, Step):
            raise TypeError(f"{key} is not a number")
        return result

    def choice(self, key: str) -> Choice[Any]:
        """A result known to be a zone, a category or a name."""
        result = self[key]
        if not isinstance(result, Choice):
            raise TypeError(f"{key} is a number")
        return result

    @property
    def warnings(self) -> tuple[Text, ...]:
        return tuple(dict.fromkeys(text for result in self for text in result.warnings))

    @property
    def needs(self) -> tuple[Text, ...]:
        """Why some results are blank."""
        return tuple(dict.fromkeys(result.error.message for result in self if result.error))

    def check(self, *required: str) -> None:
        """Raise the first bad input, or whatever one of the `required` keys is waiting for."""
        for result in self:
            if result.error and not isinstance(result.error, MissingInputError):
                raise result.error
        for key in required:
            if error := self[key].error:
                raise error

    def as_text(self, language: Language | str = Language.EN) -> str:
        """The trace, a paragraph for each result."""
        return calculation_text(
            self.results, self.warnings + self.needs, Language(language), self.beside
        )

    def as_dict(self, language: Language | str = Language.EN) -> dict[str, Any]:
        """Unrounded values, ready for JSON. A blank result is left out, and a warning says why."""
        return {
            "edition": self.edition,
            "values": {
                result.key: {
                    "value": result.value if isinstance(result, Step) else str(result.value),
                    "unit": result.unit,
                    "clause": result.clause,
                    "status": str(result.status),
                }
                for result in self
                if not result.error
            },
            "warnings": [text.render(Language(language)) for text in self.warnings + self.needs],
        }
