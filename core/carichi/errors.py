"""The error that bad input raises."""

from dataclasses import dataclass

from carichi.i18n import Text


class InputError(ValueError):
    """Input that cannot be used.

    `field` is the name of the input, and `message` says what is wrong with it and what is allowed.
    """

    def __init__(self, field: str, message: Text) -> None:
        super().__init__(field, message)
        self.field = field
        self.message = message

    def __str__(self) -> str:
        return str(self.message)


class MissingInputError(InputError):
    """A result waits for an input that has no default."""


@dataclass(frozen=True)
class SizeLimit:
    """The most bytes that a kind of file may have, and what is said of a larger one."""

    most: int
    refusal: Text

    def check(self, content: bytes | str) -> None:
        if len(content) > self.most:
            raise InputError("file", self.refusal)
