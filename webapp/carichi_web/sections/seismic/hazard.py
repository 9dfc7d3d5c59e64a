"""Sisma: where ag, F0 and Tc* come from. The grid, its import, or the user."""

from functools import partial

from markupsafe import Markup

from carichi.actions.seismic.action import Action, Earthquake, earthquake
from carichi.actions.seismic.limit_states import LimitState
from carichi.actions.seismic.origin import METHOD, outside_grid
from carichi.actions.seismic.pasted import with_pasted
from carichi.actions.seismic.rules import SpectralRules
from carichi.i18n import Text, format_number, verbatim
from carichi.site.hazard.identity import DATASET_PAGE
from carichi.trace import Status, Step
from carichi_web.i18n import _
from carichi_web.sections.seismic import handlers as hazard
from carichi_web.shell.state import refusing
from carichi_web.widgets.form import Field
from carichi_web.widgets.markup import join
from carichi_web.widgets.view import Part, View

VALUES = "seismic.values"

_PASTE = "seismic.paste"
_LONGEST_PASTE = 20_000


def import_progress(view: View) -> Markup | None:
    job = view.state.grid.importing
    if job is None:
        return None
    cancel = view.form.button("grid.cancel", _("Cancel"), partial(hazard.cancel_import, view.state))
    label = _("Reading “{name}”…", name=job.name)
    return view.macros("seismic").progress(label, round(100 * job.share), cancel)


def summary_card(view: View) -> Markup | None:
    """For Sito: the hazard at SLV, or the way to get it."""
    if not isinstance(view.edition.seismic, SpectralRules):
        return None
    common, results = earthquake(view.edition, view.project), view.results
    on_rock = common.actions[LimitState.SLV].on_rock
    if on_rock["ag"].error and common.origin.lacks_nodes:
        lacking = _lacking(view)
        body = view.hint(lacking) if lacking else join(*_offer(view, to_typing=True))
    else:
        body = join(
            results.answers("seismic", [on_rock[key] for key in ("ag", "F0", "Tc_star")]),
            results.facts("seismic", [on_rock[key] for key in ("VR", "TR")]),
            results.notices(on_rock),
            view.hint(note)
            if METHOD.key in on_rock and (note := on_rock[METHOD.key].note)
            else None,
        )
    return view.macros("seismic").summary(_("Earthquake"), "SLV", body)


def hazard_cards(view: View, common: Earthquake) -> list[Part]:
    hazards = [action.hazard for action in common.actions.values()]
    is_typed = any(
        step.status is Status.USER for each in hazards for step in (each.ag, each.f0, each.tc_star)
    )
    is_lacking = bool(common.origin.error) and not view.state.grid.is_expected
    # Two limit states can share the shortest or the longest period, and so their fields.
    by_period = {
        round(action.timing[-1].value): action
        for action in common.actions.values()
        if not action.timing[-1].error
    }
    typed = view.fold(
        "seismic-typed",
        _("Enter or paste ag, F0 and Tc*"),
        view.hint(_("On level rock, before the effect of soil and slope (§ 3.2).")),
        *(_typed(view, years, action) for years, action in by_period.items()),
        *_paste(view, common),
        is_open=is_typed or (is_lacking and not view.state.grid.loaded),
    )
    return [view.card(_("Hazard"), *_grid(view, common)), typed]


def _lacking(view: View) -> Text | None:
    """Why a site that needs nodes has none, unless it is for want of a grid."""
    grid = view.state.grid
    if grid.loaded:
        return outside_grid(grid.loaded)
    return _("The hazard grid is loading…") if grid.is_expected or grid.importing else None


def _offer(view: View, to_typing: bool = False) -> list[Markup]:
    """How to get the grid. Away from Sisma there is also the way to its fields."""
    parts = view.macros("seismic")
    advice = _(
        "Download the hazard grid, spettri2008.xls, from the ministry and load it here, once."
    )
    return [
        view.hint(advice),
        parts.offer(
            parts.link(_("The ministry's page"), DATASET_PAGE),
            parts.picker(_("Load the grid"), "primary"),
            _("Enter ag instead") if to_typing else None,
        ),
    ]


def _grid(view: View, common: Earthquake) -> list[Part]:
    state, origin, picker = view.state, common.origin, view.macros("seismic").picker
    grid = state.grid.loaded
    lacking = _lacking(view) if origin.lacks_nodes else None
    if grid is None:
        if origin.nodes:
            advice = _("The project carries its nodes. The grid is needed only to move the site.")
        elif origin.curves:
            advice = _("This island has its own table, and needs no grid.")
        elif lacking:
            advice = lacking
        else:
            return [*_offer(view)]
        link = view.macros("seismic").link(_("The ministry's page"), DATASET_PAGE)
        return [
            view.hint(advice),
            view.buttons(link if origin.nodes else None, picker(_("Load the grid"), "")),
        ]
    # Once the project has its nodes, the results carry this warning.
    is_other = grid.identity.is_complete and not grid.is_national and not origin.nodes
    parts: list[Part] = [
        view.results.warnings(lacking or grid.extent)
        if lacking or is_other
        else view.hint(grid.extent)
    ]
    if origin.point and origin.nodes and grid.around(origin.point) not in ((), origin.nodes):
        differs = _("The project's nodes differ from the grid in this browser. They are kept.")
        adopt = partial(hazard.adopt_nodes, state)
        button = view.form.button("grid.adopt", _("Use this browser's grid"), adopt)
        parts += [view.results.warnings(differs), view.buttons(button)]
    forget = None
    if not state.grid.is_bundled:
        remove = partial(hazard.forget_grid, state)
        forget = view.form.button("grid.forget", _("Remove"), remove, icon="trash", kind="quiet")
    link = view.macros("seismic").link(_("The ministry's page"), DATASET_PAGE, "quiet")
    is_wanted = not grid.is_national
    return [
        *parts,
        view.buttons(link if is_wanted else None, picker(_("Replace"), "quiet"), forget),
    ]


def _typed(view: View, years: int, action: Action) -> Markup:
    def field(step: Step, symbol: str) -> Markup:
        assert step.question
        computed = step.computed or (None if step.status is Status.USER else step)
        shown = computed.format(view.language) if computed and not computed.error else ""
        return view.form.number(
            f"{VALUES}.{step.question.key}",
            step.quantity,
            label=verbatim(f"{symbol} {action.state}"),
            empty_means=verbatim(shown),
        )

    found = action.hazard
    fields = join(field(found.ag, "ag"), field(found.f0, "F0"), field(found.tc_star, "Tc*"))
    title = _("{state}, {years} years", state=action.state.label, years=years)
    return view.macros("seismic").parameters(title, fields)


def _paste(view: View, common: Earthquake) -> list[Markup]:
    state, picks = view.state, view.state.picks

    def edit(text: str) -> None:
        picks[_PASTE] = text[:_LONGEST_PASTE]

    def take() -> None:
        with refusing(state):
            periods = {key: action.timing[-1].value for key, action in common.actions.items()}
            state.set(VALUES, with_pasted(state.project.seismic.values, picks[_PASTE], periods))
            del picks[_PASTE]

    view.form.edits[_PASTE] = edit
    numbers = "  ".join(format_number(each, view.language) for each in (475, 0.261, 2.364, 0.347))
    field = Field(
        _PASTE,
        _("Table from another program"),
        picks.get(_PASTE, ""),
        _("A line for each limit state or return period, then ag in g, F0 and Tc*."),
        placeholder=f"SLV  {numbers}",
    )
    use = view.form.button("paste.use", _("Use these values"), take if field.value else None)
    return [view.macros("seismic").paste(field), view.buttons(use)]
