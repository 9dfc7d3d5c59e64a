"""What surrounds every section: the top bar, the rail, the heading and the notices."""

from collections.abc import Callable
from functools import lru_cache, partial

from markupsafe import Markup

from carichi.actions.common.location import locate, place_of_site
from carichi.editions import EDITIONS
from carichi.i18n import Language
from carichi.structure.size import is_large
from carichi.structure.starting_points import focused
from carichi.version import __version__
from carichi_web.i18n import _
from carichi_web.sections import SECTIONS
from carichi_web.sections.firm import handlers as firm
from carichi_web.sections.review import counting
from carichi_web.sections.shared.phases import proposed_line
from carichi_web.shell import documents
from carichi_web.shell.state import State
from carichi_web.widgets.exports import decimal_sign
from carichi_web.widgets.markup import join, macros
from carichi_web.widgets.view import View


def regions(view: View) -> dict[str, str]:
    """The inner HTML of the frame's elements, by id."""
    state, parts = view.state, view.macros("chrome")
    section = SECTIONS[state.section]
    place, altitude = place_of_site(view.project.site), locate(view.project.site).altitude
    view.form.action("notice.close", lambda: setattr(state, "notice", None))
    heading = parts.heading(
        section, view.project.name, view.edition, place, altitude, decimal_sign(view)
    )
    caveats = (
        view.results.warnings(*view.edition.caveats(view.project)) if section.in_rail else None
    )
    # Before the rail, since the list of what is to be checked also counts it.
    body = section.render(view)
    return {
        "topbar": _top_bar(view),
        "rail": rail(view),
        "notices": join(_unkept(view), parts.notices(state.notice, state.store_failed)),
        "main": join(heading, proposed_line(view), caveats, body, parts.footer(__version__)),
    }


def rail(view: View) -> str:
    """A section that is set aside still opens by its address, and is then in the rail."""
    state, current = view.state, SECTIONS[view.state.section]
    offered = [each for each in SECTIONS.values() if each.in_rail and each.is_offered(view.edition)]
    concerns = state.project.concerns
    shown = [each for each in offered if each is current or concerns(each.part_of or each.key)]
    widen = state.project.focus and view.form.action(
        "sections.all", lambda: state.history.record(focused(state.project, None))
    )
    doubts, is_counted = counting.count(state), not is_large(state.project)
    keys = tuple(each.key for each in shown)
    return _rail(view.language, keys, current.key, widen, doubts, is_counted)


@lru_cache(maxsize=8)
def _rail(language: Language, shown: tuple[str, ...], current: str, *rest: object) -> str:
    sections = [SECTIONS[key] for key in shown]
    return str(macros("chrome", language).rail(sections, SECTIONS[current], *rest))


def _unkept(view: View) -> Markup | None:
    state = view.state.firm
    if not state.store_failed and (state.unreadable is None or state.own is state.stored):
        return None
    export = view.form.action("firm.export", partial(firm.export, view.state))
    return view.macros("firm").store_failed(export)


def _top_bar(view: View) -> str:
    state, form, history = view.state, view.form, view.state.history

    def stepping(step: Callable[[], None]) -> None:
        step()
        state.forget_typing()

    undo = partial(stepping, history.undo) if history.can_undo else None
    redo = partial(stepping, history.redo) if history.can_redo else None
    titles = {key: each.title for key, each in EDITIONS.items()}
    edition = form.select("edition", _("Edition of the code"), titles)
    other = Language.EN if view.language is Language.IT else Language.IT
    return str(
        view.macros("chrome").top_bar(
            view.project.name,
            edition,
            form.button("undo", _("Undo"), undo, icon="undo", kind="icon quiet"),
            form.button("redo", _("Redo"), redo, icon="redo", kind="icon quiet"),
            form.action("save", partial(documents.save, state)),
            form.action("language", partial(_speak, state, other)),
            other,
        )
    )


def _speak(state: State, language: Language) -> None:
    state.language = language
    state.drafts.clear()
    state.command("language", language=str(language))
