"""The notes and photos of the site, a floor, a level or a member, beside what they are about."""

import json
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import asdict, replace
from functools import partial

from markupsafe import Markup

from carichi.i18n import Text
from carichi.project.notes import SiteNote, Spot
from carichi.project.report import MAX_PROSE, Prose
from carichi.structure.noted import subjects
from carichi_web.i18n import _
from carichi_web.shell.photos import Slot, write
from carichi_web.shell.state import refusing
from carichi_web.widgets.form import Field
from carichi_web.widgets.markup import join
from carichi_web.widgets.view import View


def notes_fold(
    view: View, slot: Slot, also: Callable[[SiteNote], bool] = lambda _note: False, kind: str = ""
) -> Markup:
    """Open once it has had something. It `also` shows notes that name its subject otherwise."""
    slots = [each for each, note in _slots(view) if replace(each, rank=0) == slot or also(note)]
    editors = [_editor(view, each) for each in slots or [slot]]
    name, picks = _name(slot), view.state.picks
    if slots:
        picks[name] = "open"
    return view.fold(name, _("Notes and photos"), *editors, is_open=name in picks, kind=kind)


def site_notes(view: View) -> Markup:
    """The site's own, and those whose floor, level or member is gone."""
    titled = zip(_slots(view), subjects(view.edition, view.project), strict=True)
    left = [_editor(view, slot, about.title) for (slot, _note), about in titled if about.is_gone]
    own = notes_fold(view, Slot(Spot.SITE))
    return join(own, view.card(_("Other notes and photos"), *left) if left else None)


def _slots(view: View) -> Iterator[tuple[Slot, SiteNote]]:
    ranks: Counter[Slot] = Counter()
    for note in view.project.site_notes:
        yield Slot.of(note, ranks[Slot.of(note)]), note
        ranks[Slot.of(note)] += 1


def _name(slot: Slot) -> str:
    return "-".join(filter(None, ("note", slot.on, slot.place, slot.level, "x" * slot.rank)))


def _editor(view: View, slot: Slot, label: Text | None = None) -> Markup:
    state, form, name = view.state, view.form, _name(slot)
    note, index = slot.note(view.project), slot.index(view.project)

    def edit(text: str) -> None:
        with refusing(state):
            write(state, slot, replace(slot.note(state.project), text=Prose.of(text)), name)

    def remove(number: int) -> None:
        write(state, slot, replace(note, photos=note.photos[:number] + note.photos[number + 1 :]))

    form.edits[name] = edit
    photos = [
        (
            f"{name}-{number}-{photo.digest}",
            photo.digest,
            form.text(f"site_notes.{index}.photos.{number}.caption", _("Caption")),
            form.button(
                f"{name}.{number}.remove",
                _("Remove the photo"),
                partial(remove, number),
                icon="trash",
                kind="icon",
            ),
        )
        for number, photo in enumerate(note.photos)
    ]
    field = Field(name, label or _("Note from the site"), note.text)
    return view.macros("notes").editor(field, MAX_PROSE, photos, json.dumps(asdict(slot)))
