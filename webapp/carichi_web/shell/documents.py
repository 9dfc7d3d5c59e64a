"""Projects on their way to and from the browser's store, files and links."""

import base64
from dataclasses import replace

from carichi.actions.common.location import place_of_site
from carichi.editions import edition_named
from carichi.errors import InputError, SizeLimit
from carichi.firm.model import new_project
from carichi.project import file
from carichi.project.file import job
from carichi.project.file.schema import MAX_TEXT
from carichi.project.model import Project
from carichi.project.notes import digests_in
from carichi_web.i18n import _
from carichi_web.shell import photos
from carichi_web.shell.examples import example
from carichi_web.shell.paths import with_value
from carichi_web.shell.state import Notice, State, refusing


def autosave(state: State) -> None:
    if state.project is not state.stored and state.project != state.stored:
        state.stored = state.project
        state.command("store", id=state.project_id, **record_of(state.project))


def record_of(project: Project) -> dict[str, str]:
    """What the browser keeps of it."""
    text = file.dump_project(project, compact=True)
    return {"name": project.name, "place": _place(project), "text": text}


def load_stored(state: State, project_id: str, revision: str, text: str) -> None:
    """One from the browser's list; or the open one, which another tab has changed."""
    with refusing(state, _("The project kept in this browser was not opened.")):
        project = _usable(file.load_project(text))
        if project_id == state.project_id:
            autosave(state)
            state.history.record(project)
            state.stored = state.project
            state.forget_typing()
        else:
            _switch(state, project, project_id)
        _opened(state, revision)


def uploaded(content: str | None, limit: SizeLimit) -> bytes:
    """A file from the page's script: in base64, or None if it was too large to read."""
    if content is None:
        raise InputError("file", limit.refusal)
    return base64.b64decode(content)


def load_file(state: State, name: str, content: str | None, is_archive: bool = False) -> None:
    with refusing(state, _("The file “{name}” was not opened.", name=name[:80])):
        opened = job.load_job(uploaded(content, (job if is_archive else file).SIZE_LIMIT))
        _switch(state, _usable(opened.project))
        if opened.album:
            state.command("photos-keep", photos=photos.encoded(opened.album))
        autosave(state)
        state.command("filed", id=state.project_id)
        if missing := len(digests_in(opened.project.site_notes)) - len(opened.album):
            state.notice = Notice(photos.left_out(missing), is_error=True)
        if state.section == "projects":
            state.command("go", section="site")


def load_link(state: State, packed: str) -> None:
    with refusing(state, _("The link was not opened.")):
        _switch(state, _usable(file.unpack(packed)))


def new(state: State) -> None:
    autosave(state)
    start_project(state)
    _opened(state)
    state.command("go", section="site")


def open_example(state: State, stem: str) -> None:
    _switch(state, example(stem))
    state.command("go", section="building")


def duplicate(state: State) -> None:
    name = _("{name} (copy)", name=state.project.name or _place(state.project)).render(
        state.language
    )
    _switch(state, replace(state.project, name=name.strip()[:MAX_TEXT]))


def remove(state: State, project_id: str) -> None:
    if project_id == state.project_id:
        start_project(state)
        _opened(state)
    state.command("remove", id=project_id)


def save(state: State, *, to_share: bool = False) -> None:
    """The page's script packs it with its photos, if it has any."""
    autosave(state)
    state.command(
        "job-file",
        id=state.project_id,
        stem=file_name(state, ""),
        text=file.dump_project(state.project),
        photos=digests_in(state.project.site_notes),
        to_share=to_share,
    )


def copy_link(state: State) -> None:
    """Pictures would make it too long for mail."""
    notes = (replace(note, photos=()) for note in state.project.site_notes)
    light = replace(state.project, site_notes=tuple(note for note in notes if not note.is_empty))
    light = with_value(light, "report.letterhead.logo", None)
    state.command("link", fragment=f"project={file.pack(light)}", omits=light != state.project)


def file_name(state: State, suffix: str) -> str:
    return file.file_stem(state.project.name or _place(state.project)) + suffix


def _opened(state: State, revision: str = "") -> None:
    digests = digests_in(state.project.site_notes)
    state.command("opened", id=state.project_id, revision=revision, photos=digests)


def _switch(state: State, project: Project, stored_as: str | None = None) -> None:
    autosave(state)
    state.open(project, stored_as)


def _usable(project: Project) -> Project:
    edition_named(project.edition)
    return project


def _place(project: Project) -> str:
    place = place_of_site(project.site)
    return place.label if place else ""


def start_project(state: State) -> None:
    """It counts as stored, so that it enters the browser's list only once it is changed."""
    state.open(new_project(*state.firm.both))
    state.stored = state.firm.untouched = state.project
