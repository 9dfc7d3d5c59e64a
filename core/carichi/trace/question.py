"""How a result can be entered or changed by the user."""

from dataclasses import dataclass
from enum import Enum, auto

from carichi.i18n import Text
from carichi.options import Option


class Asking(Enum):
    GIVEN = auto()
    """The user's own datum, such as a size."""
    OVERRIDE = auto()
    """A value that the code gives or should give."""
    SWITCH = auto()


@dataclass(frozen=True, slots=True)
class Question:
    """`key` is where the answer is kept. With `options`, it is one of them."""

    key: str
    asking: Asking
    help: Text | None = None
    options: tuple[Option, ...] = ()
