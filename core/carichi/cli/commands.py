"""The calculating commands. Each flag is the argument of the same name of a public function."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import Enum, auto

from carichi import api
from carichi.actions.seismic.design.elements import Method
from carichi.actions.seismic.ground import Soil, Topography
from carichi.actions.seismic.limit_states import EXCEEDANCE
from carichi.actions.seismic.origin import Datum
from carichi.actions.seismic.systems import System
from carichi.actions.wind.building.body import Direction
from carichi.editions.ntc2018.seismic_design.behaviour import Ductility, Framing
from carichi.i18n import Text, _
from carichi.project.building import Structure, UseClass
from carichi.project.climate import (
    ExpandingMaterial,
    ExposureCategory,
    Facing,
    Finish,
    Roughness,
    Shade,
    SnowExposure,
)
from carichi.project.roof import RoofForm
from carichi.project.site import SnowZone, ThermalZone, WindZone
from carichi.structure.seismic.before_2003 import Category
from carichi.trace import Calculation


class Kind(Enum):
    TEXT = auto()
    NUMBER = auto()
    SWITCH = auto()
    PAIRS = auto()


@dataclass(frozen=True)
class Flag:
    """`field` is the name that errors give the input, where it is not the flag's own."""

    name: str
    help: Text
    metavar: str = ""
    kind: Kind = Kind.TEXT
    field: str = ""

    @property
    def argument(self) -> str:
        return self.name.lstrip("-").replace("-", "_")


@dataclass(frozen=True)
class Command:
    name: str
    help: Text
    function: Callable[..., Calculation]
    flags: tuple[Flag, ...]


def _number(name: str, help: Text, metavar: str = "X", field: str = "") -> Flag:
    return Flag(name, help, metavar, Kind.NUMBER, field)


def _one_of(name: str, help: Text, options: Iterable[str]) -> Flag:
    return Flag(name, help, "|".join(options))


def _zone(zones: Iterable[str]) -> Flag:
    return _one_of("--zone", _("the zone; with --altitude it stands for the site"), zones)


_SITE = (
    Flag("--comune", _("name of the comune; for namesakes add the province: Castro (LE)"), "NAME"),
    Flag("--lat", _("latitude, WGS84, in decimal or sexagesimal degrees"), "DEG", field="latitude"),
    Flag("--lon", _("longitude, likewise"), "DEG", field="longitude"),
    # Left as text, so that 1.250 is questioned and not taken for a metre and a quarter.
    Flag("--altitude", _("altitude of the site in m (default: the town hall's)"), "M"),
)
_RETURN_PERIOD = _number("--return-period", _("in years (default: that of the code)"), "YEARS")
_ASSUME = Flag(
    "--assume",
    _("a value that the edition leaves open or unconfirmed, as often as needed"),
    "KEY=VALUE",
    Kind.PAIRS,
)
_PSI = tuple(_number(f"--psi{column}", _("for categories I and K")) for column in range(3))
_SHAKING = (
    _one_of("--datum", _("datum of the coordinates (default: wgs84)"), Datum),
    Flag("--grid", _("the hazard grid, as XLS, XLSX or CSV; islands need none"), "FILE"),
    _number("--ag", _("in g; with --f0 and --tc-star it stands for site and grid")),
    _number("--f0", _("greatest amplification"), field="F0"),
    _number("--tc-star", _("end of the plateau on rock, in s"), "S", "Tc_star"),
    _number("--vn", _("nominal life (default: 50)"), "YEARS", "VN"),
    _one_of("--use-class", _("use class (default: II)"), UseClass),
    Flag("--short-vr", _("allow a reference period under 35 years"), kind=Kind.SWITCH),
    _one_of("--limit-state", _("limit state (default: SLV)"), EXCEEDANCE),
    _number("--return-period", _("30 to 2475, in place of a limit state"), "YEARS", "TR"),
    _one_of("--soil", _("soil category (default: A)"), Soil),
    _one_of("--topography", _("topographic category (default: T1)"), Topography),
    _number("--height-ratio", _("0 at the foot of the slope, 1 at the top (default: 1)")),
    _number("--damping", _("viscous damping in per cent (default: 5)")),
)

COMMANDS = (
    Command(
        "site", _("altitude, distance from the coast and zones"), api.site_data, (*_SITE, _ASSUME)
    ),
    Command(
        "snow",
        _("snow load on the ground and on a roof"),
        api.snow_load,
        (
            *_SITE,
            _zone([*SnowZone, "I"]),
            _number("--pitch", _("pitch of the roof in degrees (default: 0)"), "DEG"),
            _number("--pitch-2", _("pitch of the second slope, if there are two"), "DEG"),
            Flag("--parapet", _("a barrier stops the snow from sliding off"), kind=Kind.SWITCH),
            _RETURN_PERIOD,
            _one_of("--exposure", _("exposure to the wind (default: normal)"), SnowExposure),
            _number("--ct", _("thermal coefficient (default: 1)"), field="Ct"),
            _number("--qsk", _("ground load from local data, in kN/m²")),
            _ASSUME,
        ),
    ),
    Command(
        "wind",
        _("wind velocity, pressure and friction"),
        api.wind_load,
        (
            *_SITE,
            _zone(WindZone),
            _number("--height", _("height above the ground in m (default: 10)"), "M"),
            _one_of("--roughness", _("roughness class (default: C; D on the coast)"), Roughness),
            _one_of("--exposure", _("exposure category, in place of the class"), ExposureCategory),
            _number("--coast-km", _("distance from the coast (default: measured)"), "KM"),
            _RETURN_PERIOD,
            _number("--ct", _("topography coefficient (default: 1)")),
            _number("--cp", _("pressure coefficient (default: 0.8)")),
            _number("--cd", _("dynamic coefficient (default: 1, up to 80 m)")),
            _one_of("--finish", _("surface, for the friction (default: rough)"), Finish),
            _number("--vb", _("basic velocity from local data, in m/s")),
            _one_of("--region", _("wind region on the map of 1978"), "ABCDE"),
            _ASSUME,
        ),
    ),
    Command(
        "cpe",
        _("external pressure coefficients of a rectangular building"),
        api.pressure_coefficients,
        (
            _number("--width", _("side across the wind, in m"), "M", "b"),
            _number("--depth", _("side along the wind, in m"), "M", "d"),
            _number("--height", _("height to the highest point, in m"), "M", "h"),
            _one_of("--roof", _("form of the roof (default: flat)"), RoofForm),
            _number("--pitch", _("in degrees; negative for two slopes that fall inwards"), "DEG"),
            _one_of(
                "--direction",
                _("0 across the ridge, onto the low eave (default); 90 along it; 180 from behind"),
                Direction,
            ),
            _number("--area", _("loaded area in m², for the local zones (default: 10)"), "M2"),
            _number("--spans", _("number of spans, for a roof that has several"), "N"),
            _number("--parapet-height", _("of a flat roof, in m; part of the height"), "M"),
            _number("--edge-radius", _("of a flat roof with a curved edge, in m"), "M"),
            _number("--chamfer", _("angle of a flat roof's chamfered edge"), "DEG"),
            _ASSUME,
        ),
    ),
    Command(
        "temperature",
        _("air temperatures and thermal actions"),
        api.thermal_action,
        (
            *_SITE,
            _zone(ThermalZone),
            _one_of("--structure", _("structural material (default: concrete)"), Structure),
            Flag("--protected", _("the structure is inside the envelope"), kind=Kind.SWITCH),
            _one_of("--shade", _("surface in the sun (default: light)"), Shade),
            _one_of("--facing", _("its orientation (default: south-west)"), Facing),
            _one_of("--material", _("what expands (default: the structure)"), ExpandingMaterial),
            _number("--alpha-t", _("expansion coefficient in 10⁻⁶/°C")),
            _number("--delta-tu", _("uniform change in °C, where the code gives none")),
        ),
    ),
    Command(
        "seismic",
        _("seismic hazard and response spectra"),
        api.seismic_action,
        (
            *_SITE,
            *_SHAKING,
            _number("--q", _("behaviour factor (default: 1)")),
            _number("--period", _("period at which to read the spectra"), "S"),
            _one_of("--category", _("seismic category, for the rules before 2003"), Category),
            _ASSUME,
        ),
    ),
    Command(
        "behaviour",
        _("greatest behaviour factor of a structural system"),
        api.behaviour_factor,
        (
            Flag("--system", _("one of: {names}", names=", ".join(System)), "NAME"),
            _one_of(
                "--ductility", _("ductility class (default: none; masonry has no class)"), Ductility
            ),
            Flag("--irregular-plan", _("the building is not regular in plan"), kind=Kind.SWITCH),
            Flag(
                "--irregular-height", _("the building is not regular in height"), kind=Kind.SWITCH
            ),
            _one_of("--framing", _("storeys and bays of the frames (default: several)"), Framing),
            _number("--alpha-ratio", _("αu/α1 from an analysis (default: the usual value)")),
            _number("--alpha0", _("height over length of concrete walls (default: 0.5)")),
        ),
    ),
    Command(
        "nonstructural",
        _("seismic force on a non-structural element"),
        api.nonstructural_force,
        (
            *_SITE,
            *_SHAKING,
            _number("--z", _("height of its centroid above the foundation, in m"), "M"),
            _number("--height", _("height of the building above the foundation, in m"), "M"),
            _number("--t1", _("fundamental period of the building, in s"), "S", "T1"),
            _number("--ta", _("period of the element (default: at resonance)"), "S", "Ta"),
            _number("--qa", _("its behaviour factor (default: 1)")),
            _number("--weight", _("its weight, in kN"), "KN"),
            _one_of("--method", _("formula for frames (default), or floor spectrum"), Method),
            _number("--storeys", _("of the building, for the floor spectrum"), "N"),
        ),
    ),
    Command(
        "imposed",
        _("imposed loads of a category of use"),
        api.imposed_load,
        (
            Flag("category", _("a row of the code's table: A, B1, C3, ..."), "CATEGORY"),
            Flag("--stairs", _("for its stairs, balconies and ballatoi"), kind=Kind.SWITCH),
            Flag("--served", _("for category I, the category that the roof serves"), "CATEGORY"),
            _number("--area", _("area of influence in m², to reduce the load on a beam"), "M2"),
            _number("--storeys", _("loaded storeys, to reduce the load on a column"), "N"),
            *_PSI[:1],
        ),
    ),
    Command(
        "combine",
        _("greatest and least effect of each combination"),
        api.combine,
        (
            _number("--g1", _("effect of the structural weight")),
            _number("--g2", _("effect of the non-structural weight")),
            Flag("--g2-defined", _("G2 is well defined: factors of G1"), kind=Kind.SWITCH),
            Flag(
                "--q",
                _(
                    "effect of a variable action, as often as needed; KIND is a category, wind, "
                    "snow, snow-high or temperature"
                ),
                "KIND=VALUE",
                Kind.PAIRS,
            ),
            _number("--prestress", _("effect of the prestress")),
            _number("--seismic", _("effect of the earthquake, taken with both signs")),
            *(
                _number(f"--seismic-{axis}", _("or that of its component along {axis}", axis=axis))
                for axis in "xyz"
            ),
            _number("--accidental", _("effect of an accidental action")),
            *_PSI,
            _ASSUME,
        ),
    ),
)
