"""The ways of placing the site: a name, coordinates, a tap on the map, the GPS."""

from dataclasses import replace

from carichi.actions.common.location import former_name_doubt, is_near, place_of_site
from carichi.errors import InputError
from carichi.project.confirmations import elsewhere
from carichi.project.file.schema import MAX_TEXT, clean_text
from carichi.project.model import Project
from carichi.site import (
    Comune,
    Hamlet,
    Match,
    Point,
    find_place,
    looks_like_point,
    parse_point,
    place_at,
    suggest,
)
from carichi_web.i18n import _
from carichi_web.shell.paths import value_at, with_value
from carichi_web.shell.state import Event, Notice, SiteDraft, State, refusing

COMUNE_FIELD = "site.comune"
COORDINATES_FIELD = "site.coordinates"

# What the user may have entered that holds for one place only.
_BOUND_TO_SITE = (
    "site.altitude",
    "site.coast_km",
    "site.snow_zone",
    "site.wind_zone",
    "site.thermal_zone",
    "snow.qsk",
    "wind.vb",
    "wind.roughness",
    "wind.exposure",
    "temperature.t_min",
    "temperature.t_max",
)
# The same among the assumptions of the older editions.
_ASSUMED_FOR_SITE = ("snow_zone", "qsk", "wind_region", "belt", "wind_zone", "q20", "ka", "rise")


def type_comune(state: State, text: str) -> None:
    """A whole name is taken at once. Coordinates pasted here work too."""
    text = clean_text(text)[:MAX_TEXT]
    if looks_like_point(text):
        type_coordinates(state, text, COMUNE_FIELD)
        return
    try:
        match = find_place(text)
    except InputError as error:
        unknown = text.strip() and not suggest(text)
        state.site_draft = SiteDraft(COMUNE_FIELD, text, False, error.message if unknown else None)
        return
    _move(state, match.comune, match.hamlet, None, COMUNE_FIELD)
    state.site_draft = SiteDraft(COMUNE_FIELD, text, True)
    _doubt_former(state, text)


def confirm_comune(state: State) -> None:
    """Enter takes the first suggestion, but never chooses between namesakes."""
    draft = state.site_draft
    if not draft or draft.field != COMUNE_FIELD:
        return
    matches = suggest(draft.text)
    if draft.names:
        state.site_draft = None
    elif sum(match.exact for match in matches) > 1:
        namesakes = _("Several comuni or hamlets have this name: choose one from the list.")
        state.site_draft = replace(draft, error=namesakes)
    elif matches:
        pick_comune(state, matches[0])


def pick_comune(state: State, match: Match) -> None:
    _move(state, match.comune, match.hamlet, None, COMUNE_FIELD)
    if match.name in match.comune.former_names:
        _doubt_former(state, f"{match.name} ({match.comune.province.code})")
    state.history.end_typing()
    state.site_draft = None


def type_coordinates(state: State, text: str, field: str = COORDINATES_FIELD) -> None:
    text = clean_text(text)[:MAX_TEXT]
    if not text.strip():
        if place := place_of_site(state.project.site):
            _move(state, place.comune, place.hamlet, None, field)
        state.site_draft = SiteDraft(field, text, True)
        return
    try:
        point = parse_point(text)
        _move_to(state, point, field)
        state.site_draft = SiteDraft(field, text, True)
    except InputError as error:
        state.site_draft = SiteDraft(field, text, False, error.message)


def put_at(state: State, latitude: float, longitude: float) -> None:
    """From the map or the GPS. A point abroad leaves the site where it was."""
    point = Point(round(latitude, 5), round(longitude, 5))
    with refusing(state):
        _move_to(state, point, None)
        state.site_draft = None


def _doubt_former(state: State, name: str) -> None:
    if doubt := former_name_doubt(name):
        state.notice = Notice(doubt)


def _move_to(state: State, point: Point, typing_in: str | None) -> None:
    """Near the hamlet that was named, its altitude still serves."""
    place, former = place_at(point), place_of_site(state.project.site)
    hamlet = former.hamlet if former and former.hamlet and is_near(former.hamlet, place) else None
    _move(state, place.comune, hamlet, point, typing_in)


def _move(
    state: State, comune: Comune, hamlet: Hamlet | None, point: Point | None, typing_in: str | None
) -> None:
    project = state.project
    former = place_of_site(project.site)
    if former and (former.comune.code, former.hamlet) != (comune.code, hamlet):
        project = _without_local_values(project)
        if project != state.project:
            state.notice = Notice(
                _(
                    "The values that you had entered for {comune} no longer apply and were "
                    "removed. Undo brings them back.",
                    comune=(former.hamlet or former.comune).name,
                )
            )
    site = replace(
        project.site,
        comune=comune.code,
        hamlet=hamlet.name if hamlet else None,
        latitude=point.latitude if point else None,
        longitude=point.longitude if point else None,
    )
    # The hazard and the ground can change much within one comune.
    if former and site != project.site and project.seismic != project.seismic.elsewhere():
        state.notice = Notice(
            _("The site has moved. Check that the hazard and the ground you entered hold here.")
        )
    state.history.record(replace(project, site=site), typing_in)


def _without_local_values(project: Project) -> Project:
    local = [key for key in project.assumptions if key.partition("-")[2] in _ASSUMED_FOR_SITE]
    for path in (*_BOUND_TO_SITE, *(f"assumptions.{key}" for key in local)):
        if value_at(project, path) is not None:
            project = with_value(project, path, None)
    project = replace(project, confirmed=elsewhere(project.confirmed))
    return replace(project, seismic=project.seismic.elsewhere())


_ROUGH_FIX_METRES = 100


def _position(state: State, event: Event) -> None:
    if event.get("accuracy", 0) > _ROUGH_FIX_METRES:
        rough = _("The position is good to about {metres} m.", metres=round(event["accuracy"]))
        state.notice = Notice(rough)
    put_at(state, event["latitude"], event["longitude"])


HANDLERS = {"position": _position}
