"""Sito: name a place and read its actions."""

from dataclasses import replace
from functools import partial

from markupsafe import Markup

from carichi.actions.common.location import place_of_site
from carichi.actions.common.rulebook import Topic
from carichi.actions.seismic.origin import origin_of
from carichi.actions.seismic.rules import SpectralRules
from carichi.i18n import Language, Text, format_number
from carichi.site import Match, Place, looks_like_point, suggest
from carichi.site.names import words_of
from carichi_web.i18n import _
from carichi_web.plots.specs import HAZARD_COLOURS, HAZARD_STEP, MAP_SPANS, ZONE_COLOURS, Map
from carichi_web.sections.seismic.hazard import summary_card
from carichi_web.sections.shared.notes import site_notes
from carichi_web.sections.site import handlers as siting
from carichi_web.sections.site import summary
from carichi_web.sections.site.starts import starts_card
from carichi_web.widgets.form import Field, Suggestion
from carichi_web.widgets.view import Part, View

_HAZARD = "seismic"


def render(view: View) -> Markup:
    place = place_of_site(view.project.site)
    has_results = not view.calculation(Topic.SITE)["altitude"].error or place
    answers = _summary(view) if has_results else [_welcome(view)]
    traces = [
        view.results.trace(topic, view.calculation(topic), _("Calculation: {of}", of=topic.label))
        for topic in ((Topic.SITE, *summary.SUMMARIES) if has_results else ())
    ]
    return view.columns(
        lead=[_search(view, place), starts_card(view)],
        answers=answers,
        inputs=[_map(view, place), _overrides(view), site_notes(view)],
        traces=traces,
        kind="even",
    )


def _welcome(view: View) -> Markup:
    return view.macros("site").welcome()


def _summary(view: View) -> list[Part]:
    place = summary.place_card(view)
    actions = [summary.action_card(view, topic) for topic in summary.SUMMARIES]
    return [place, summary.notices(view), *actions, summary_card(view)]


def _search(view: View, place: Place | None) -> Markup:
    state, form = view.state, view.form
    form.edits[siting.COORDINATES_FIELD] = partial(siting.type_coordinates, state)
    draft = state.site_draft
    typed = draft.text if draft and draft.field == siting.COMUNE_FIELD else ""
    matches = suggest(typed) if typed.strip() and not looks_like_point(typed) else ()
    if draft and draft.names and len(matches) == 1:
        matches = ()
    suggestions = [
        Suggestion(
            _key(match),
            match.hamlet.name if match.hamlet else match.comune.label,
            _described(match),
            partial(siting.pick_comune, state, match),
        )
        for match in matches
    ]
    comune = Field(
        siting.COMUNE_FIELD,
        _("Comune"),
        (place.hamlet or place.comune).name if place else "",
        _("Its name, a hamlet or resort, or a pair of coordinates."),
        placeholder=_("e.g. Cortina d'Ampezzo"),
    )
    coordinates = Field(
        siting.COORDINATES_FIELD,
        _("Coordinates"),
        _pair(place, view.language) if place and place.located else "",
        _("WGS84, decimal or sexagesimal."),
        placeholder=_pair(place, view.language) if place else _("lat.; long."),
    )
    comune, coordinates = [
        replace(field, value=draft.text, error=draft.error)
        if draft and draft.field == field.path
        else field
        for field in (comune, coordinates)
    ]
    altitude = summary.altitude_field(view)
    parts = view.macros("site")
    edit, confirm = partial(siting.type_comune, state), partial(siting.confirm_comune, state)
    search = form.combobox(comune, suggestions, edit, confirm, beside=parts.gps())
    return view.card(None, search, parts.position(altitude, coordinates))


def _key(match: Match) -> str:
    return "-".join((match.comune.code, *(words_of(match.hamlet.name) if match.hamlet else ())))


def _described(match: Match) -> str:
    comune = match.comune
    if match.hamlet:
        return f"{comune.label} · {match.hamlet.altitude} m"
    other_name = [match.name] if match.name != comune.name else []
    return " · ".join([*other_name, comune.province.name, f"{comune.altitude} m"])


def _pair(place: Place, language: Language) -> str:
    angles = (place.point.latitude, place.point.longitude)
    return "; ".join(format_number(angle, language, 5) for angle in angles)


def _map(view: View, place: Place | None) -> Markup:
    zonings = {topic: each for topic, each in view.edition.zonings.items() if each.zone_of}
    is_spectral = isinstance(view.edition.seismic, SpectralRules)
    grid = view.state.grid.loaded if is_spectral else None
    layers: list[tuple[str, Text | str]] = [(topic, topic.label) for topic in zonings]
    layers += [(_HAZARD, _("Earthquake"))] if grid else []
    picked, tabs = view.tabs("zoning", _("Zoning"), layers)
    zoom = int(view.state.picks.get("zoom", 0)) if place else 0
    closer = view.picking("zoom", str(zoom + 1)) if place and zoom + 1 < len(MAP_SPANS) else None
    farther = view.picking("zoom", str(zoom - 1)) if zoom else None
    nodes = tuple(node.point for node in origin_of(view.project).nodes if is_spectral)
    if grid and picked == _HAZARD:
        spec, legend = Map(view.edition, grid, place, zoom, nodes), _hazard_legend()
    else:
        topic = Topic.read(picked, "zoning")
        spec = Map(view.edition, topic, place, zoom, nodes)
        legend = [(z.label, c) for z, c in zip(zonings[topic].zones, ZONE_COLOURS, strict=False)]
    return view.card(
        None,
        tabs if len(layers) > 1 else view.hint(_("Zones for: {topic}", topic=layers[0][1])),
        view.macros("site").map(
            view.plot("map", _("Map of Italy"), spec),
            view.form.button("zoom.in", _("Zoom in"), closer, icon="plus", kind="icon"),
            view.form.button("zoom.out", _("Zoom out"), farther, icon="minus", kind="icon"),
            legend,
        ),
        view.hint(_("ag on rock at 475 years. Zoom in to see the site's four nodes."))
        if picked == _HAZARD
        else None,
    )


def _hazard_legend() -> list[tuple[Text | str, str]]:
    limits = [round(HAZARD_STEP * n, 3) for n in range(1, len(HAZARD_COLOURS))]
    labels = [_("up to {limit} g", limit=limit) for limit in limits]
    labels.append(_("over {limit} g", limit=limits[-1]))
    return list(zip(labels, HAZARD_COLOURS, strict=True))


def _overrides(view: View) -> Markup:
    site, form = view.calculation(Topic.SITE), view.form
    return view.fold(
        "site-overrides",
        _("Correct the zones or the coast"),
        form.override(
            "site.coast_km",
            site.step("coast_km"),
            _("It bears on the wind. Lagoons count as sea."),
        ),
        *[
            form.choice_override(f"site.{key}", site[key], view.edition.zonings[topic].zones)
            for topic, (key, _figures, _assumed) in summary.SUMMARIES.items()
            if key in site and not site[key].question
        ],
    )
