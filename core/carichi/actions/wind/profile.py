"""The exposure of a site to the wind: the same figure and profile in every edition since 1996."""

from dataclasses import dataclass

from carichi.i18n import Text, _
from carichi.project.climate import ExposureCategory, Roughness
from carichi.project.site import WindZone
from carichi.trace import Expression, Finding, Status, Step, ln, maximum

I, II, III, IV, V = ExposureCategory  # noqa: E741
A, B, C, D = Roughness


@dataclass(frozen=True)
class Terrain:
    kr: float
    z0: float
    z_min: float


# fmt: off
TERRAIN = {  #   kr    z0 m  zmin m
    I:   Terrain(0.17, 0.01,  2),
    II:  Terrain(0.19, 0.05,  4),
    III: Terrain(0.20, 0.10,  5),
    IV:  Terrain(0.22, 0.30,  8),
    V:   Terrain(0.23, 0.70, 12),
}

# Columns on land: the first and second strip from the coast; then inland, by altitude.
_ZONES_1_TO_5 = {
    #   0-10 km  10-40 km  ≤ 500 m  ≤ 750 m  above
    A: (IV,      IV,       V,       V,       V),
    B: (III,     III,      IV,      IV,      IV),
    C: (II,      III,      III,     IV,      IV),
    D: (II,      II,       II,      III,     III),
}
_ZONE_6 = {
    A: (III,     IV,       V,       V,       V),
    B: (II,      III,      IV,      IV,      IV),
    C: (II,      III,      III,     IV,      IV),
    D: (I,       II,       II,      III,     III),
}
_ZONES_7_AND_8 = {A: IV, B: IV, C: III, D: III}
# fmt: on

# The footnotes of the figure, by zone, roughness and column.
_EXCEPTIONS = {(WindZone.Z5, C, 0): III, (WindZone.Z1, D, 4): IV}


@dataclass(frozen=True)
class _Reading:
    """Where the figure's strips end, in km inland. `shore` is land counted in the sea's column."""

    shore: float
    first: float
    second: float


# The figure is dimensioned 2, 10 and 30 km. Only as widths of strips, the first one offshore, do
# these agree with the clause, by which altitude plays no part within 40 km of the coast.
_ADOPTED = _Reading(0, 10, 40)
_OTHER_READINGS = (_Reading(0, 10, 30), _Reading(2, 10, 30), _Reading(2, 12, 42))
_SHORE_KM = 2


def exposure_category(
    zone: WindZone, roughness: Roughness, coast: Step, altitude: Step
) -> Finding[ExposureCategory]:
    """The category of a site on land, with a warning where the figure is read in other ways."""
    if zone is WindZone.Z9:
        return Finding(I, _("Zone 9: category I for every roughness class."))
    if zone in (WindZone.Z7, WindZone.Z8):
        category = II if (zone, roughness) == (WindZone.Z8, D) else _ZONES_7_AND_8[roughness]
        note = _("Zone {zone}, class {roughness}, on land.", zone=zone, roughness=roughness)
        if roughness is D and not coast.error and coast.value <= _SHORE_KM:
            return _disputed(category, {I if coast.value > 0.5 else II}, note)
        return Finding(category, note)

    category = _cell(zone, roughness, _ADOPTED, coast, altitude)
    note = _(
        "Zone {zone}, class {roughness}, {band}.",
        zone=zone,
        roughness=roughness,
        band=_band(_column(_ADOPTED, coast, altitude)),
    )
    km = coast.value
    if (roughness is D and km <= _SHORE_KM) or 10 <= km <= 12 or 30 <= km <= 42:
        others = {_cell(zone, roughness, reading, coast, altitude) for reading in _OTHER_READINGS}
        return _disputed(category, others, note)
    return Finding(category, note)


def _column(reading: _Reading, coast: Step, altitude: Step) -> int:
    if coast.value <= reading.second:
        return 0 if coast.value <= reading.first else 1
    return 2 if altitude.value <= 500 else 3 if altitude.value <= 750 else 4


def _cell(
    zone: WindZone, roughness: Roughness, reading: _Reading, coast: Step, altitude: Step
) -> ExposureCategory:
    if roughness is D and reading.shore and coast.value <= reading.shore:
        return I
    column = _column(reading, coast, altitude)
    table = _ZONE_6 if zone is WindZone.Z6 else _ZONES_1_TO_5
    return _EXCEPTIONS.get((zone, roughness, column), table[roughness][column])


def _band(column: int) -> Text:
    return (
        _("within 10 km of the coast"),
        _("10 to 40 km from the coast"),
        _("over 40 km from the coast, up to 500 m"),
        _("over 40 km from the coast, 500 to 750 m"),
        _("over 40 km from the coast, above 750 m"),
    )[column]


def _disputed(
    category: ExposureCategory, others: set[ExposureCategory], note: Text
) -> Finding[ExposureCategory]:
    rivals = [other for other in ExposureCategory if other in others and other is not category]
    if not rivals:
        warning = _(
            "At this distance from the coast the strips of the exposure figure are read in "
            "different ways. For this roughness class they all give category {category}.",
            category=category,
        )
        return Finding(category, note, (warning,))
    warning = _(
        "At this distance from the coast the strips of the exposure figure are read in different "
        "ways: category {category} is adopted, other readings give {others}.[[ Check it, and "
        "choose another if you see fit.]]",
        category=category,
        others=", ".join(rivals),
    )
    return Finding(category, note, (warning,), Status.UNCONFIRMED)


def exposure_coefficient(z: Step, kr: Step, z0: Step, z_min: Step, ct: Step) -> Expression:
    """ce at the height z, constant below z_min."""
    height = z if z.value >= z_min.value else maximum(z, z_min)
    return kr**2 * ct * ln(height / z0) * (7 + ct * ln(height / z0))
