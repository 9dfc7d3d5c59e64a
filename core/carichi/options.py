"""Closed sets of alternatives, each with a stable spelling and a name for people."""

from enum import StrEnum
from typing import Self

from carichi.errors import InputError
from carichi.i18n import Text, _


class Option(StrEnum):
    """Members are written `NAME = "spelling", label`. Files, JSON and flags use the spelling."""

    label: Text | str

    def __new__(cls, spelling: str, label: Text | str | None = None) -> Self:
        member = str.__new__(cls, spelling)
        member._value_ = spelling
        member.label = label or spelling
        return member

    @classmethod
    def read(cls, spelling: object, field: str) -> Self:
        """The member with that spelling, in any case."""
        wanted = str(spelling).strip().casefold()
        for member in cls:
            if member.casefold() == wanted:
                return member
        raise InputError(
            field,
            _(
                "{field}: “{given}” is not one of {allowed}.",
                field=field,
                given=" ".join(str(spelling).split())[:40],
                allowed=", ".join(cls),
            ),
        )
