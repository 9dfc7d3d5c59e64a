"""What was noted and photographed on site. The photos' bytes are kept apart, in an album."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from carichi.options import Option
from carichi.project.lists import up_to
from carichi.project.report import Prose

MAX_NOTES = 100
MAX_PHOTOS = 100
"""In a whole project."""
TOP = "top"

Album = Mapping[str, bytes]
"""JPEGs, by their digest."""


class Digest(str):
    """The first 32 hexadecimal digits of a photo's SHA-256."""


@dataclass(frozen=True)
class Photo:
    digest: Digest
    caption: str = ""


class Spot(Option):
    SITE = "site"
    FLOOR = "floor"
    LEVEL = "level"
    MEMBER = "member"
    PLAN = "plan"


@dataclass(frozen=True)
class SiteNote:
    """`place` is the id of a floor's stack, the index of a typed member, or a place on the plan
    such as `B2` or `B2x`. `level` is the index of a storey, or `top`.

    A note outlives what it is `on`.
    """

    on: Spot = Spot.SITE
    place: str = ""
    level: str = ""
    text: Prose = Prose()  # noqa: RUF009
    photos: tuple[Photo, ...] = up_to(MAX_PHOTOS)

    @property
    def is_empty(self) -> bool:
        return not self.text and not self.photos


def photos_in(notes: Sequence[SiteNote]) -> list[Photo]:
    return [photo for note in notes for photo in note.photos]


def digests_in(notes: Sequence[SiteNote]) -> list[str]:
    return list(dict.fromkeys(str(photo.digest) for photo in photos_in(notes)))


def level_key(index: int, storeys: int) -> str:
    return TOP if index == storeys else str(index)


def level_index(key: str, storeys: int) -> int | None:
    return storeys if key == TOP and storeys else index_in(key, storeys)


def index_in(key: str, count: int) -> int | None:
    return next((index for index in range(count) if str(index) == key), None)


def after_reordering(
    notes: Sequence[SiteNote], of: Spot, order: Sequence[int | None]
) -> tuple[SiteNote, ...]:
    """Notes follow their storey or member. `order` has the former index of each, or None."""
    now = {str(old): str(new) for new, old in enumerate(order) if old is not None} | {TOP: TOP}

    def moved(note: SiteNote) -> SiteNote:
        if of is Spot.LEVEL:
            return replace(note, level=now.get(note.level, ""))
        return replace(note, place=now.get(note.place, "")) if note.on is of else note

    return tuple(map(moved, notes))
