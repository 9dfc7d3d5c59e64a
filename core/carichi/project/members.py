"""The beams, columns and walls whose loads are taken down."""

from dataclasses import dataclass

from carichi.i18n import Text, _, verbatim
from carichi.options import Option
from carichi.project.lists import up_to
from carichi.trace import Entry, Limits, Quantity

TRIBUTARY_WIDTH = Quantity("tributary", "b", _("Tributary width"), "m", 2, Limits(0, 100))
TRIBUTARY_AREA = Quantity("tributary", "A", _("Tributary area"), "m²", 2, Limits(0, 1e4))
OWN_WEIGHT = Quantity("own_weight", "g_p", _("Own weight"), "kN/m", 2, Limits(0, 500))
BEAMS_WEIGHT = Quantity("beams", "G_t", _("Beams carried at each level"), "kN", 1, Limits(0, 1e4))
SPAN = Quantity("span", "L", _("Span"), "m", 2, Limits(0.1, 200))
CARRIED_LENGTH = Quantity("wall_length", "l", _("Length of wall"), "m", 2, Limits(0.01, 1000))


class MemberKind(Option):
    BEAM = "beam", _("Beam")
    COLUMN = "column", _("Column")
    WALL = "wall", _("Bearing wall")


@dataclass(frozen=True)
class Share:
    """What a member carries of a floor: a width in m for a beam, else an area in m².

    A column or wall carries the `floor` at every level that has it; with none named, the largest
    floor of each level.
    """

    floor: str | None = None
    tributary: Entry = ""


@dataclass(frozen=True)
class Member:
    """`wall` is the stack of a bearing wall itself, or of the wall that a beam or column carries.

    `reduced` asks for the reduction of imposed loads: by area on a beam, by storeys on the others.
    """

    name: str = ""
    kind: MemberKind = MemberKind.COLUMN
    shares: tuple[Share, ...] = up_to(10)
    own_weight: Entry = 0.0
    beams_weight: Entry = 0.0
    wall: str | None = None
    wall_length: Entry = ""
    wall_height: Entry = ""
    span: Entry = ""
    reduced: bool = False

    def title(self, number: int) -> Text:
        return verbatim(self.name or _("{first} {second}", first=self.kind.label, second=number))
