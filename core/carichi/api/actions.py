"""The site and its actions: snow, wind and temperature."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TypeVar

from carichi.actions.common.location import former_name_doubt, locate
from carichi.actions.common.rulebook import Topic
from carichi.api.checking import Assumed, as_assumptions, checked, defaulting
from carichi.editions import edition_named
from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.i18n import _
from carichi.options import Option
from carichi.project.building import Building, Structure
from carichi.project.climate import (
    ExpandingMaterial,
    ExposureCategory,
    Facing,
    Finish,
    Roughness,
    Shade,
    SnowChoices,
    SnowExposure,
    TemperatureChoices,
    WindChoices,
)
from carichi.project.model import Project
from carichi.project.roof import Roof, RoofForm
from carichi.project.site import ALTITUDE, COAST, Site, SnowZone, ThermalZone, WindZone
from carichi.site import find_place, parse_angle
from carichi.trace import Calculation, Entry

OptionT = TypeVar("OptionT", bound=Option)


def site_data(
    comune: str | None = None,
    *,
    lat: Entry | None = None,
    lon: Entry | None = None,
    altitude: Entry | None = None,
    assume: Assumed = (),
    edition: str = "ntc2018",
) -> Calculation:
    """Comune, province, altitude (m), distance from the coast (km) and zones of a site."""
    code = edition_named(edition)
    project = Project(
        site=_site(comune, lat, lon, altitude), assumptions=as_assumptions(code, assume)
    )
    return checked(code, _calculate(code, Topic.SITE, project, comune), ["comune"], assume)


def snow_load(
    comune: str | None = None,
    *,
    lat: Entry | None = None,
    lon: Entry | None = None,
    altitude: Entry | None = None,
    zone: str | None = None,
    pitch: Entry | None = None,
    pitch_2: Entry | None = None,
    parapet: bool = False,
    return_period: Entry | None = None,
    exposure: str | None = None,
    ct: Entry | None = None,
    qsk: Entry | None = None,
    assume: Assumed = (),
    edition: str = "ntc2018",
) -> Calculation:
    """Snow on the ground and on a roof (kN/m²): one slope, or two if `pitch_2` is given (°)."""
    code, site = edition_named(edition), _site(comune, lat, lon, altitude, zone)
    picked = _zone(code, Topic.SNOW, zone)
    form = RoofForm.MONOPITCH if pitch_2 is None else RoofForm.DUOPITCH
    project = Project(
        site=replace(site, snow_zone=picked if isinstance(picked, SnowZone) else None),
        building=Building(
            roof=Roof(form, 0 if pitch is None else pitch, pitch_2, parapet, parapet)
        ),
        snow=SnowChoices(
            exposure=SnowExposure.read("normal" if exposure is None else exposure, "exposure"),
            return_period=return_period,
            thermal_coefficient=ct,
            qsk=qsk,
        ),
        assumptions=as_assumptions(
            code, assume, snow_zone=picked, qsk=qsk, snow_return_period=return_period
        ),
    )
    snow = checked(
        code,
        _calculate(code, Topic.SNOW, project, comune),
        ["qs"],
        assume,
        return_period=("return_period", return_period),
        exposure=("CE", exposure),
        ct=("Ct", ct),
    )
    return defaulting(snow, pitch=pitch)


def wind_load(
    comune: str | None = None,
    *,
    lat: Entry | None = None,
    lon: Entry | None = None,
    altitude: Entry | None = None,
    zone: int | str | None = None,
    height: Entry | None = None,
    roughness: str | None = None,
    exposure: str | None = None,
    coast_km: Entry | None = None,
    return_period: Entry | None = None,
    ct: Entry | None = None,
    cp: Entry | None = None,
    cd: Entry | None = None,
    finish: str | None = None,
    vb: Entry | None = None,
    region: str | None = None,
    assume: Assumed = (),
    edition: str = "ntc2018",
) -> Calculation:
    """Wind velocity (m/s), and pressure and friction (kN/m²) at a `height` (m)."""
    code, site = edition_named(edition), _site(comune, lat, lon, altitude, zone)
    picked = _zone(code, Topic.WIND, zone)
    if region is not None:
        pairs = assume.items() if isinstance(assume, Mapping) else assume
        assume = [*pairs, ("wind_region", region.strip().upper())]
    if roughness is not None and exposure is not None:
        raise InputError("exposure", _("Give the roughness or the exposure category, not both."))
    if coast_km is not None:
        # A bad distance is refused even where the exposure category makes it needless.
        COAST.read(coast_km)
    project = Project(
        site=replace(
            site, wind_zone=picked if isinstance(picked, WindZone) else None, coast_km=coast_km
        ),
        wind=WindChoices(
            height=height,
            roughness=_option(Roughness, roughness, "roughness"),
            exposure=_option(ExposureCategory, exposure, "exposure"),
            return_period=return_period,
            ct=ct,
            cp=cp,
            cd=cd,
            finish=_option(Finish, finish, "finish") or Finish.ROUGH,
            vb=vb,
        ),
        assumptions=as_assumptions(code, assume, wind_zone=picked, cd=cd),
    )
    # Whoever gives no more than a zone and an altitude is asking for the velocity.
    wind = _calculate(code, Topic.WIND, project, comune)
    wants_velocity = height is None and roughness is None and "qr" in wind
    return checked(
        code,
        wind,
        ["p" if cp is not None else "qr" if wants_velocity else "qp"],
        assume,
        roughness=("exposure", roughness),
        exposure=("exposure", exposure),
        return_period=("return_period", return_period),
        ct=("ct", ct),
        cd=("cd", cd),
        finish=("cf", finish),
        vb=("vb", vb),
    )


def thermal_action(
    comune: str | None = None,
    *,
    lat: Entry | None = None,
    lon: Entry | None = None,
    altitude: Entry | None = None,
    zone: str | None = None,
    structure: str = "concrete",
    protected: bool = False,
    shade: str | None = None,
    facing: str | None = None,
    material: str | None = None,
    alpha_t: Entry | None = None,
    delta_tu: Entry | None = None,
    edition: str = "ntc2018",
) -> Calculation:
    """Air temperatures, solar increment and uniform changes (°C), and thermal expansion."""
    code = edition_named(edition)
    # Before 2018 the temperature was the same everywhere.
    is_needed = Topic.TEMPERATURE in code.zonings or (comune, lat, lon) != (None, None, None)
    site = _site(comune, lat, lon, altitude, zone) if is_needed else Site()
    if altitude is not None:
        ALTITUDE.read(altitude)
    project = Project(
        site=replace(site, thermal_zone=_option(ThermalZone, zone, "zone")),
        building=Building(structure=Structure.read(structure, "structure")),
        temperature=TemperatureChoices(
            protected=protected,
            shade=_option(Shade, shade, "shade") or Shade.LIGHT,
            facing=_option(Facing, facing, "facing") or Facing.SOUTH_WEST,
            material=_option(ExpandingMaterial, material, "material"),
            alpha_t=alpha_t,
            delta_tu=delta_tu,
        ),
    )
    heat = _calculate(code, Topic.TEMPERATURE, project, comune)
    return checked(
        code,
        heat,
        ["t_min" if "t_min" in heat else "delta_tu"],
        (),
        shade=("solar", shade),
        facing=("solar", facing),
        material=("alpha_t", material),
        alpha_t=("alpha_t", alpha_t),
    )


def _zone(edition: Edition, topic: Topic, spelling: int | str | None) -> Option | None:
    return _option(type(edition.zonings[topic].zones[0]), spelling, "zone")


def _option(kind: type[OptionT], spelling: int | str | None, field: str) -> OptionT | None:
    return None if spelling is None else kind.read(spelling, field)


def _site(
    comune: str | None,
    lat: Entry | None,
    lon: Entry | None,
    altitude: Entry | None,
    zone: int | str | None = None,
) -> Site:
    if lat is None and lon is None:
        if comune is not None:
            match = find_place(comune)
            hamlet = match.hamlet.name if match.hamlet else None
            return Site(match.comune.code, altitude=altitude, hamlet=hamlet)
        if zone is None:
            raise InputError("comune", _("The site is needed: give a comune or coordinates."))
        return Site(altitude=ALTITUDE.read(altitude))
    if comune is not None:
        raise InputError("comune", _("Give a comune or coordinates, not both."))
    if lat is None or lon is None:
        field = "latitude" if lat is None else "longitude"
        raise InputError(field, _("Coordinates need both a latitude and a longitude."))
    site = Site(
        latitude=parse_angle(str(lat), "latitude"),
        longitude=parse_angle(str(lon), "longitude"),
        altitude=altitude,
    )
    # A point abroad is refused even where a zone and an altitude make it needless.
    if isinstance(found := locate(site).found, InputError):
        raise found
    return site


def _calculate(edition: Edition, topic: Topic, project: Project, comune: str | None) -> Calculation:
    calculation = edition.calculate(topic, project)
    if comune is not None and project.site.altitude is None:
        return _doubting_former_name(calculation, comune)
    return calculation


def _doubting_former_name(calculation: Calculation, name: str) -> Calculation:
    doubt = former_name_doubt(name)
    if doubt is None:
        return calculation
    results = tuple(
        result.assumed(doubt) if result.key == ALTITUDE.key else result for result in calculation
    )
    return replace(calculation, results=results)
