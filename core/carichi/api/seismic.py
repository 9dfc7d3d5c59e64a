"""The earthquake: hazard and spectra, or the seismic coefficient of the rules before 2003."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from carichi.actions.seismic.action import Action, earthquake
from carichi.actions.seismic.ground import Soil, Topography
from carichi.actions.seismic.hazard import typed_at
from carichi.actions.seismic.limit_states import TR, LimitState
from carichi.actions.seismic.origin import GRID_FIELD, Datum, origin_of, outside_grid, with_nodes
from carichi.actions.seismic.rules import StaticRules
from carichi.api.actions import _site
from carichi.api.checking import Assumed, as_assumptions, checked, defaulting
from carichi.editions import edition_named
from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.i18n import _
from carichi.project.building import NOMINAL_LIFE, Building, UseClass
from carichi.project.entries import Entries
from carichi.project.model import Project
from carichi.project.seismic import LOCAL, SeismicChoices
from carichi.project.site import Site
from carichi.site import parse_angle
from carichi.site.hazard.grid import Grid
from carichi.site.hazard.reading import grid_in
from carichi.structure.seismic.before_2003 import Category, coefficient
from carichi.trace import Calculation, Entry, Status


def seismic_action(
    comune: str | None = None,
    *,
    lat: Entry | None = None,
    lon: Entry | None = None,
    altitude: Entry | None = None,
    datum: str = "wgs84",
    grid: str | Path | Grid | None = None,
    ag: Entry | None = None,
    f0: Entry | None = None,
    tc_star: Entry | None = None,
    vn: Entry | None = None,
    use_class: str = "II",
    short_vr: bool = False,
    limit_state: str | None = None,
    return_period: Entry | None = None,
    soil: str | None = None,
    topography: str | None = None,
    height_ratio: Entry | None = None,
    damping: Entry | None = None,
    q: Entry | None = None,
    period: Entry | None = None,
    category: str | None = None,
    assume: Assumed = (),
    edition: str = "ntc2018",
) -> Calculation:
    """Hazard (g, s) and spectra at one limit state; with a `period` (s), their ordinates.

    `grid` is the file of the hazard grid. The islands need none, nor does a call that gives `ag`,
    `f0` and `tc_star`. The editions before 2003 take only the seismic `category`.
    """
    code = edition_named(edition)
    typed = {"ag": ag, "F0": f0, "Tc_star": tc_star}
    if isinstance(code.seismic, StaticRules):
        spectral = (*typed.values(), limit_state, return_period, soil, damping, q, period)
        # These would seem to have raised the forces, and have not.
        preset = (
            50 if vn is None else NOMINAL_LIFE.read(vn),
            use_class.upper(),
            "T1" if topography is None else topography.upper(),
            height_ratio,
            short_vr,
        )
        wants_spectra = any(each is not None for each in spectral)
        wants_spectra = wants_spectra or preset != (50, "II", "T1", None, False)
        return checked(code, _static(code, code.seismic, category, wants_spectra), ["K"], assume)
    if category is not None:
        raise InputError("category", _("Only the rules before 2003 have a seismic category."))
    action = sited_action(
        code,
        (comune, lat, lon, altitude),
        typed,
        {"datum": datum, "soil": soil, "topography": topography, "height_ratio": height_ratio},
        {"damping": damping, "period": period, "q": q},
        life=(vn, use_class, short_vr),
        when=(limit_state, return_period),
        grid=grid,
        assume=assume,
    )
    calculation = action.calculation(read_out=period is not None)
    entered = [each.key for each in calculation if each.status is Status.USER]
    calculation = checked(code, calculation, [*entered, *typed], assume)
    calculation = defaulting(calculation, VN=vn, topography=topography)
    if q is not None and "eta_q" not in calculation:
        unused = _(
            "At {state} the spectrum is the elastic one, so q is not used.", state=action.state
        )
        *others, last = calculation
        return replace(calculation, results=(*others, last.warning(unused)))
    return calculation


def sited_action(
    code: Edition,
    place: tuple[str | None, Entry | None, Entry | None, Entry | None],
    typed: Mapping[str, Entry | None],
    ground: Mapping[str, Entry | None],
    shared: Mapping[str, Entry | None],
    *,
    life: tuple[Entry | None, str, bool],
    when: tuple[str | None, Entry | None],
    grid: str | Path | Grid | None,
    assume: Assumed = (),
) -> Action:
    """From the arguments that the functions share. `typed` is the hazard, where it is given."""
    (limit_state, return_period), (vn, use_class, short_vr) = when, life
    if limit_state is not None and return_period is not None:
        raise InputError("limit_state", _("Give a limit state or a return period, not both."))
    state = LimitState.read("SLV" if limit_state is None else limit_state, "limit_state")
    if return_period is not None or state is LimitState.CHOSEN:
        state, return_period = LimitState.CHOSEN, TR.read(return_period)
    local = {
        **ground,
        "datum": Datum.read(ground["datum"], "datum"),
        "soil": None if ground["soil"] is None else Soil.read(ground["soil"], "soil"),
        "topography": Topography.read(
            "T1" if ground["topography"] is None else ground["topography"], "topography"
        ),
    }
    if ground["height_ratio"] is not None and local["topography"] is Topography.T1:
        flat = _("The height on the slope needs a topographic category from T2 to T4.")
        raise InputError("height_ratio", flat)
    own = {f"{state}-q" if key == "q" else key: entry for key, entry in shared.items()}
    values = with_entries(with_entries(Entries(), "", own), LOCAL, local)
    is_sited = any(each is not None for each in place[:3]) or None in typed.values()
    project = Project(
        site=_located(*place, grid is not None) if is_sited else Site(),
        building=Building(
            nominal_life=50 if vn is None else vn,
            use_class=UseClass.read(use_class, "use_class"),
            at_least_35_years=not short_vr,
        ),
        seismic=SeismicChoices(values, return_period),
        assumptions=as_assumptions(code, assume),
    )
    if grid is not None:
        project = _on_grid(project, grid if isinstance(grid, Grid) else grid_in(grid))
    years = earthquake(code, project).actions[state].timing[-1].value
    values = project.seismic.values
    values = with_entries(values, typed_at(values, years).prefix, typed)
    project = replace(project, seismic=replace(project.seismic, values=values))
    return earthquake(code, project).actions[state]


def with_entries(values: Entries, prefix: str, given: Mapping[str, Entry | None]) -> Entries:
    for key, entry in given.items():
        values = values.changed(prefix + key, entry)
    return values


def _located(
    comune: str | None, lat: Entry | None, lon: Entry | None, altitude: Entry | None, has_grid: bool
) -> Site:
    try:
        return _site(comune, lat, lon, altitude)
    except InputError as error:
        if error.field != "coordinates" or not has_grid:
            raise
    # The grid has nodes at sea and abroad, and it decides.
    return Site(None, parse_angle(str(lat), "latitude"), parse_angle(str(lon), "longitude"))


def _on_grid(project: Project, grid: Grid) -> Project:
    project = with_nodes(project, grid)
    if origin_of(project).lacks_nodes:
        raise InputError(GRID_FIELD, outside_grid(grid))
    return project


def _static(
    edition: Edition, rules: StaticRules, category: str | None, wants_spectra: bool
) -> Calculation:
    if category is None or wants_spectra:
        raise InputError(
            "category",
            _(
                "{edition} has no hazard or spectra. Give only the seismic category that the "
                "comune had at the time.",
                edition=edition.title,
            ),
        )
    values = Entries({f"{LOCAL}category": Category.read(category, "category")})
    factors, product = coefficient(rules, Project(seismic=SeismicChoices(values)))
    return Calculation(edition.key, (*factors, product))
