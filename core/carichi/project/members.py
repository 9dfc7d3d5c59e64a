"""The beams, columns and walls whose loads are taken down."""

from collections import Counter
from collections.abc import Sequence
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
X = Quantity("x", "x", _("Distance from the left end"), "m", 2, Limits(0, 1000))
Y = Quantity("y", "y", _("Distance from the front"), "m", 2, Limits(0, 1000))
CARRIED_LENGTH = Quantity("wall_length", "l", _("Length of wall"), "m", 2, Limits(0.01, 1000))


class MemberKind(Option):
    BEAM = "beam", _("Beam")
    COLUMN = "column", _("Column")
    WALL = "wall", _("Bearing wall")
    PURLIN = "purlin", _("Purlin")

    @property
    def is_beam(self) -> bool:
        return self in (MemberKind.BEAM, MemberKind.PURLIN)


class Run(Option):
    """Which way a beam or a wall runs."""

    X = "x", _("Along the length")
    Y = "y", _("Across the width")

    @property
    def axis(self) -> int:
        return int(self is Run.Y)


@dataclass(frozen=True)
class Share:
    """What a member carries of a floor: a width in m for a beam, else an area in m².

    A column or wall carries the `floor` at every level that has it; with none named, the largest
    floor of each level.
    """

    floor: str | None = None
    tributary: Entry = ""
    is_new: bool = False


@dataclass(frozen=True)
class Member:
    """`wall` is the stack of a bearing wall itself, or of the wall that a beam or column carries.

    `reduced` asks for the reduction of imposed loads: by area on a beam, by storeys on the others.
    Until its weights are entered it takes its share of the building's frame.

    `x` and `y` place a column, the middle of a stretch of wall, or the start of a beam; without
    them it stands where each load is worst. A beam's ends rest on the members whose `id` it names.
    With `under_top_wall` its `wall` goes on into the gable or parapet of the roof's level.
    A `removed_wall` had the sizes of the `wall`.
    """

    name: str = ""
    kind: MemberKind = MemberKind.COLUMN
    shares: tuple[Share, ...] = up_to(10)
    own_weight: Entry | None = None
    beams_weight: Entry | None = None
    wall: str | None = None
    wall_length: Entry = ""
    wall_height: Entry = ""
    span: Entry | None = ""
    reduced: bool = False
    id: str = ""
    run: Run | None = None
    x: Entry | None = None
    y: Entry | None = None
    start_on: str | None = None
    end_on: str | None = None
    under_top_wall: bool = True
    is_new: bool = False
    removed_shares: tuple[Share, ...] = up_to(10)
    wall_is_new: bool = False
    removed_wall: str | None = None

    @property
    def has_new_wall(self) -> bool:
        return bool(self.wall and (self.wall_is_new or self.removed_wall))


def title_of(members: Sequence[Member], member: Member) -> Text:
    """Of this very member, which need not be among the `members`."""
    titled = zip(members, member_titles(members), strict=True)
    return next(
        (title for each, title in titled if each is member),
        verbatim(member.name or member.kind.label),
    )


def member_titles(members: Sequence[Member]) -> list[Text]:
    """One with no name is numbered among those of its kind."""
    counts: Counter[MemberKind] = Counter()
    titles = []
    for member in members:
        counts[member.kind] += 1
        numbered = _("{first} {second}", first=member.kind.label, second=counts[member.kind])
        titles.append(verbatim(member.name or numbered))
    return titles
