"""Vento, second page: the zones of the building, their pressures and the resultants."""

from markupsafe import Markup

from carichi.actions.wind.building.analysis import Blowing, BuildingWind, Zoned, building_wind
from carichi.actions.wind.building.body import Direction
from carichi.actions.wind.building.exhibits import local_findings, overall_findings, zone_drawings
from carichi.actions.wind.building.zone_painter import Tapping
from carichi.actions.wind.building.zones import CPE
from carichi.errors import InputError
from carichi.trace import Calculation, Status, Step
from carichi_web.i18n import _
from carichi_web.sections.shared.roof import edge_fields, roof_fields
from carichi_web.widgets.exhibits import exhibit_cards
from carichi_web.widgets.form import Field, Group
from carichi_web.widgets.questions import question_fields
from carichi_web.widgets.view import Part, View

_ENTRIES, _PREFIX, _ZONE = "wind_shape", "cpe", "wind.zone"


def render(view: View) -> Markup:
    building = view.project.building
    if not building.storeys or None in (building.length, building.width):
        return view.welcome(
            _("Wind on the building"),
            _("Enter the plan and the storeys under Building to see its zones and forces."),
        )
    wind, results = building_wind(view.edition, view.project), view.results
    worst = results.answers(_PREFIX, [wind.roof_loads[0], *wind.cladding])
    direction, directions = view.tabs(
        "wind.direction", _("Direction of the wind"), list(wind.directions.items())
    )
    is_local, sets = _set_of_zones(view, wind)
    blowing = wind.blowing[Direction.read(direction, "direction")]
    chooser = view.card(
        _("Direction of the wind"),
        directions,
        view.hint(
            _("At 0° it crosses the width, from slope 1 or the low eave; at 90°, the length.")
        ),
        sets,
    )
    drawings, tables, shared = [], [], None
    try:
        zoned = blowing.local if is_local else blowing.overall
        found = local_findings(blowing) if is_local else overall_findings(blowing)
    except InputError as error:
        calculation = Calculation(view.edition.key, (Step(CPE, error=error),))
    else:
        calculation = Calculation(view.edition.key, found.results)
        drawings = _drawings(view, blowing, zoned)
        tables = exhibit_cards(view, _PREFIX, found.tables)
        # The working of each zone is a tap away, and would make every edit slow.
        of_zones = {step.key for each in zoned.zones for step in each.results}
        shared = results.trace(_PREFIX, [each for each in calculation if each.key not in of_zones])
    over_all = _("Worst of all directions")
    totals = view.card(
        _("Wind at {direction}", direction=wind.directions[blowing.body.direction]),
        results.answers(_PREFIX, blowing.totals),
        kind="wide",
    )
    return view.columns(
        answers=[view.card(over_all, worst), results.notices(wind.summary, calculation)],
        inputs=[chooser, *_inputs(view, wind, is_local=is_local)],
        figures=[*drawings, totals, *tables],
        traces=[
            shared,
            results.trace("cpe-worst", wind.summary, over_all),
        ],
    )


def _set_of_zones(view: View, wind: BuildingWind) -> tuple[bool, Part]:
    """Whether the local zones are wanted, and the buttons that say so."""
    if not wind.has_local_zones:
        return False, None
    sets = [("global", _("Global: main structure")), ("local", _("Local: purlins, cladding"))]
    picked, buttons = view.tabs("wind.zones", _("Zones"), sets)
    return picked == "local", buttons


def _inputs(view: View, wind: BuildingWind, *, is_local: bool) -> list[Part]:
    members = [wind.area, wind.purlin_spacing] if is_local else [wind.frame_spacing]
    members += [] if wind.has_local_zones else [wind.purlin_spacing]
    settings = wind.shapes.settings
    changed = any(isinstance(each, Step) and _is_own(each) for each in settings)
    # An edition that gives no dynamic coefficient waits for it here too.
    cd = wind.stream.factor("cd")
    dynamic = None
    if cd and cd.question:
        members.append(cd)
    elif cd and _is_own(cd) and not cd.computed:
        dynamic = view.form.override("wind.cd", cd, _("It allows for gusts and vibration."))
    return [
        view.card(
            _("Openings and members"),
            *question_fields(view, _ENTRIES, [*wind.shapes.porosity.results, *members]),
            dynamic,
        ),
        view.fold("cpe-roof", _("Roof"), *roof_fields(view), *edge_fields(view)),
        view.fold(
            "cpe-settings",
            _("Method and assumptions"),
            *question_fields(view, _ENTRIES, [*wind.options, *settings]),
            is_open=changed,
        ),
    ]


def _is_own(step: Step) -> bool:
    """Whether the user has given it, or must."""
    return bool(step.error) or step.status is Status.USER


def _drawings(view: View, blowing: Blowing, zoned: Zoned) -> list[Markup]:
    """Each with the working of the zone that was tapped in it, or chosen from its list."""
    picked = view.state.picks.get(_ZONE, "")

    def action(key: str) -> str:
        return view.form.action(f"{_ZONE}.{key}", view.picking(_ZONE, "" if key == picked else key))

    cards = []
    drawings = zone_drawings(blowing, zoned, Tapping(action, picked))
    for drawing, is_roof in zip(drawings, (True, False), strict=True):
        zones = {each.zone.name.key: each for each in zoned.zones if each.zone.is_roof == is_roof}
        labels = {key: each.zone.name.label for key, each in zones.items()}
        field = Field(
            f"{_ZONE}.{'on-roof' if is_roof else 'on-walls'}",
            _("Calculation of a roof zone") if is_roof else _("Calculation of a wall zone"),
            picked if picked in zones else "",
        )
        menu = view.form.menu(
            field,
            [Group(None, {"": _("Tap a zone, or choose it here"), **labels})],
            lambda key: view.picking(_ZONE, key)(),
        )
        working = None
        if picked in zones:
            steps = view.results.answers(_PREFIX, zones[picked].results, formulas=True)
            working = view.macros("layout").screen_only(steps)
        sketch = view.macros("layout").sketch(Markup(drawing.draw(view.language)))
        cards.append(
            view.card(drawing.title, sketch, view.macros("layout").screen_only(menu), working)
        )
    return cards
