"""Notes and photos in the page. The photos' bytes only pass through: the browser keeps them."""

import base64
import secrets
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

from carichi.errors import InputError
from carichi.i18n import Text
from carichi.project.file.jpeg import digest_of, plain_photo
from carichi.project.model import Project
from carichi.project.notes import (
    MAX_NOTES,
    MAX_PHOTOS,
    Album,
    Photo,
    SiteNote,
    Spot,
    digests_in,
    photos_in,
)
from carichi_web.i18n import _
from carichi_web.shell.state import Event, Notice, State, refusing

_MAX_FILE_MEGABYTES = 50


@dataclass(frozen=True)
class Slot:
    """Where a note is, or will be once it has something. Several may be about one thing, as when
    their levels are gone; `rank` tells them apart.
    """

    on: Spot
    place: str = ""
    level: str = ""
    rank: int = 0

    def index(self, project: Project) -> int | None:
        notes = enumerate(project.site_notes)
        alike = [index for index, note in notes if Slot.of(note) == replace(self, rank=0)]
        return alike[self.rank] if self.rank < len(alike) else None

    def note(self, project: Project) -> SiteNote:
        index = self.index(project)
        blank = SiteNote(self.on, self.place, self.level)
        return blank if index is None else project.site_notes[index]

    @classmethod
    def of(cls, note: SiteNote, rank: int = 0) -> "Slot":
        return cls(note.on, note.place, note.level, rank)


def write(state: State, slot: Slot, note: SiteNote, typing_in: str | None = None) -> None:
    """An empty note is removed. Raises InputError beyond a limit."""
    notes, index = list(state.project.site_notes), slot.index(state.project)
    index = len(notes) if index is None else index
    notes[index : index + 1] = [] if note.is_empty else [note]
    if len(notes) > MAX_NOTES or len(photos_in(notes)) > MAX_PHOTOS:
        full = _(
            "A project holds at most {notes} notes and {photos} photos.",
            notes=MAX_NOTES,
            photos=MAX_PHOTOS,
        )
        raise InputError("site_notes", full)
    state.history.record(replace(state.project, site_notes=tuple(notes)), typing_in)


def encoded(album: Album) -> dict[str, str]:
    return {digest: base64.b64encode(jpeg).decode() for digest, jpeg in album.items()}


def with_album(state: State, project: Project, then: Callable[[Album], None]) -> None:
    """Calls `then` with the project's photos, once the page's script has sent them."""
    if digests := digests_in(project.site_notes):
        ticket = secrets.token_hex(4)
        state.awaiting_album[ticket] = then
        state.command("photos-send", ticket=ticket, digests=digests)
    else:
        then({})


def unfilled_album(project: Project) -> Album:
    """For the preview, where the page's script puts the pictures in."""
    return dict.fromkeys(digests_in(project.site_notes), b"")


def left_out(count: int) -> Text:
    return _("Photos that the project names but the file does not have: {count}.", count=count)


def _album(state: State, event: Event) -> None:
    album = {}
    for digest, content in event["photos"].items():
        jpeg = base64.b64decode(content)
        if digest_of(jpeg) == digest:
            album[digest] = jpeg
    state.awaiting_album.pop(event["ticket"])(album)


def _photo(state: State, event: Event) -> None:
    """The page's script has scaled it down, or sends nothing if it was no picture."""
    with refusing(state, _("The photo “{name}” was not added.", name=event["name"][:80])):
        jpeg = _taken(event["content"])
        slot, digest = _slot(event["note"]), digest_of(jpeg)
        note = slot.note(state.project)
        # The same picture is not listed twice, but is stored again in case it was missing.
        if digest not in digests_in([note]):
            write(state, slot, replace(note, photos=(*note.photos, Photo(digest))))
        state.command("photos-keep", photos=encoded({digest: jpeg}))


def _taken(content: str | None) -> bytes:
    with suppress(InputError):
        return plain_photo(base64.b64decode(content or "")).content
    unread = _(
        "This browser cannot read it as a picture. Choose a JPEG or a PNG of at most {limit} MB.",
        limit=_MAX_FILE_MEGABYTES,
    )
    raise InputError("photo", unread)


def _slot(data: Mapping[str, str]) -> Slot:
    return Slot(Spot(data["on"]), data["place"], data["level"], int(data["rank"]))


def _left_out(state: State, event: Event) -> None:
    state.notice = Notice(left_out(event["count"]), is_error=True)


HANDLERS: dict[str, Callable[[State, Event], None]] = {
    "photo": _photo,
    "album": _album,
    "photos-left-out": _left_out,
}
