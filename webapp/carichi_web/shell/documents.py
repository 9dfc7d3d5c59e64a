"""Projects on their way to and from the browser's store, files and links."""

import base64
from dataclasses import replace

from carichi.actions.common.location import place_of_site
from carichi.editions import edition_named
from carichi.errors import InputError, SizeLimit
from carichi.firm.model import new_project
from carichi.project import file
from carichi.project.file.schema import MAX_TEXT
from carichi.project.model import Project
from carichi_web.i18n import _
from carichi_web.shell.examples import example
from carichi_web.shell.state import State, refusing


def autosave(state: State) -> None:
    if state.project is not state.stored and state.project != state.stored:
        state.stored = state.project
        text = file.dump_project(state.project, compact=True)
        state.command(
            "store", id=state.project_id, name=state.project.name, place=_place(state), text=text
        )


def load_stored(state: State, project_id: str, revision: str, text: str) -> None:
    """One from the browser's list; or the open one, which another tab has changed."""
    with refusing(state, _("The project kept in this browser was not opened.")):
        project = _usable(file.load_project(text))
        if project_id == state.project_id:
            state.history.record(project)
            state.stored = state.project
            state.forget_typing()
        else:
            _switch(state, project, project_id)
        state.command("opened", id=project_id, revision=revision)


def uploaded(content: str | None, limit: SizeLimit) -> bytes:
    """A file from the page's script: in base64, or None if it was too large to read."""
    if content is None:
        raise InputError("file", limit.refusal)
    return base64.b64decode(content)


def load_file(state: State, name: str, content: str | None) -> None:
    with refusing(state, _("The file “{name}” was not opened.", name=name[:80])):
        _switch(state, _usable(file.load_project(uploaded(content, file.SIZE_LIMIT))))
        if state.section == "projects":
            state.command("go", section="site")


def load_link(state: State, packed: str) -> None:
    with refusing(state, _("The link was not opened.")):
        _switch(state, _usable(file.unpack(packed)))


def new(state: State) -> None:
    autosave(state)
    start_project(state)
    state.command("opened", id=state.project_id, revision="")
    state.command("go", section="site")


def open_example(state: State, stem: str) -> None:
    _switch(state, example(stem))
    state.command("go", section="building")


def duplicate(state: State) -> None:
    name = _("{name} (copy)", name=state.project.name or _place(state)).render(state.language)
    _switch(state, replace(state.project, name=name.strip()[:MAX_TEXT]))


def remove(state: State, project_id: str) -> None:
    if project_id == state.project_id:
        start_project(state)
    state.command("remove", id=project_id)


def save(state: State) -> None:
    text = file.dump_project(state.project)
    state.command(
        "download", name=file_name(state, file.SUFFIX), type="application/json", text=text
    )


def share(state: State) -> None:
    state.command("link", fragment=f"project={file.pack(state.project)}")


def file_name(state: State, suffix: str) -> str:
    return file.file_stem(state.project.name or _place(state)) + suffix


def _switch(state: State, project: Project, stored_as: str | None = None) -> None:
    autosave(state)
    state.open(project, stored_as)


def _usable(project: Project) -> Project:
    edition_named(project.edition)
    return project


def _place(state: State) -> str:
    place = place_of_site(state.project.site)
    return place.label if place else ""


def start_project(state: State) -> None:
    """It counts as stored, so that it enters the browser's list only once it is changed."""
    state.open(new_project(*state.firm.both))
    state.stored = state.firm.untouched = state.project
