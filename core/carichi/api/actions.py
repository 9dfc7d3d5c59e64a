"""The site and its actions: snow, wind and temperature."""

from dataclasses import replace
from typing import TypeVar

from carichi.editions import edition_named
from carichi.errors import InputError
from carichi.i18n import _
from carichi.mechanics.edition import Topic
from carichi.mechanics.location import locate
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
from carichi.site import find_comune, merged_into, parse_angle
from carichi.trace import Calculation, Entry, Status

OptionT = TypeVar("OptionT", bound=Option)


def site_data(
    comune: str | None = None,
    *,
    lat: Entry | None = None,
    lon: Entry | None = None,
    altitude: Entry | None = None,
    edition: str = "ntc2018",
) -> Calculation:
    """Comune, province, altitude (m), distance from the coast (km) and zones of a site."""
    site = _site(comune, lat, lon, altitude)
    return _calculate(edition, Topic.SITE, Project(site=site), "comune", comune)


def snow_load(
    comune: str | None = None,
    *,
    lat: Entry | None = None,
    lon: Entry | None = None,
    altitude: Entry | None = None,
    zone: str | None = None,
    pitch: Entry = 0,
    pitch_2: Entry | None = None,
    parapet: bool = False,
    return_period: Entry | None = None,
    exposure: str = "normal",
    ct: Entry | None = None,
    edition: str = "ntc2018",
) -> Calculation:
    """Snow on the ground and on a roof (kN/m²): one slope, or two if `pitch_2` is given (°)."""
    site = _site(comune, lat, lon, altitude, zone)
    form = RoofForm.MONOPITCH if pitch_2 is None else RoofForm.DUOPITCH
    project = Project(
        site=replace(site, snow_zone=_option(SnowZone, zone, "zone")),
        building=Building(roof=Roof(form, pitch, pitch_2, parapet, parapet)),
        snow=SnowChoices(
            exposure=SnowExposure.read(exposure, "exposure"),
            return_period=return_period,
            thermal_coefficient=ct,
        ),
    )
    return _calculate(edition, Topic.SNOW, project, "qs", comune)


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
    finish: str = "rough",
    edition: str = "ntc2018",
) -> Calculation:
    """Wind velocity (m/s), and pressure and friction (kN/m²) at a `height` (m)."""
    site = _site(comune, lat, lon, altitude, zone)
    if roughness is not None and exposure is not None:
        raise InputError("exposure", _("Give the roughness or the exposure category, not both."))
    if coast_km is not None:
        # A bad distance is refused even where the exposure category makes it needless.
        COAST.read(coast_km)
    project = Project(
        site=replace(site, wind_zone=_option(WindZone, zone, "zone"), coast_km=coast_km),
        wind=WindChoices(
            height=height,
            roughness=_option(Roughness, roughness, "roughness"),
            exposure=_option(ExposureCategory, exposure, "exposure"),
            return_period=return_period,
            ct=ct,
            cp=cp,
            cd=cd,
            finish=Finish.read(finish, "finish"),
        ),
    )
    # Whoever gives no more than a zone and an altitude is asking for the velocity.
    wanted = "p" if cp is not None else "qr" if height is None and roughness is None else "qp"
    return _calculate(edition, Topic.WIND, project, wanted, comune)


def thermal_action(
    comune: str | None = None,
    *,
    lat: Entry | None = None,
    lon: Entry | None = None,
    altitude: Entry | None = None,
    zone: str | None = None,
    structure: str = "concrete",
    protected: bool = False,
    shade: str = "light",
    facing: str = "south-west",
    material: str | None = None,
    alpha_t: Entry | None = None,
    edition: str = "ntc2018",
) -> Calculation:
    """Air temperatures, solar increment and uniform changes (°C), and thermal expansion."""
    site = _site(comune, lat, lon, altitude, zone)
    project = Project(
        site=replace(site, thermal_zone=_option(ThermalZone, zone, "zone")),
        building=Building(structure=Structure.read(structure, "structure")),
        temperature=TemperatureChoices(
            protected=protected,
            shade=Shade.read(shade, "shade"),
            facing=Facing.read(facing, "facing"),
            material=_option(ExpandingMaterial, material, "material"),
            alpha_t=alpha_t,
        ),
    )
    return _calculate(edition, Topic.TEMPERATURE, project, "t_min", comune)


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
            return Site(comune=find_comune(comune).code, altitude=altitude)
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


def _calculate(
    edition: str, topic: Topic, project: Project, required: str, comune: str | None
) -> Calculation:
    calculation = edition_named(edition).calculate(topic, project)
    # An argument given as empty text is a slip, even where `required` can do without it.
    typed = (result.key for result in calculation if result.status is Status.USER)
    calculation.check(required, *typed)
    if comune is not None and project.site.altitude is None:
        return _doubting_former_name(calculation, comune)
    return calculation


def _doubting_former_name(calculation: Calculation, name: str) -> Calculation:
    """A merged comune has one centre, which may lie in another of its towns."""
    merged = merged_into(name)
    if merged is None:
        return calculation
    doubt = _(
        "“{name}” is now part of {comune}, whose centre and altitude ({altitude} m) may be those "
        "of another town. Enter the site's altitude.",
        name=" ".join(name.split()),
        comune=merged.label,
        altitude=merged.altitude,
    )
    results = tuple(
        replace(result, status=Status.UNCONFIRMED).warning(doubt)
        if result.key == ALTITUDE.key
        else result
        for result in calculation
    )
    return replace(calculation, results=results)
