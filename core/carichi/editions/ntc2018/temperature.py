"""NTC 2018, 3.5: temperature, in °C. Altitudes are in m."""

from dataclasses import dataclass

from carichi.editions.ntc2018.zones import thermal_zone
from carichi.errors import MissingInputError
from carichi.i18n import _
from carichi.mechanics import temperature as q
from carichi.mechanics.location import locate
from carichi.project.building import Structure
from carichi.project.climate import ExpandingMaterial, Facing, Shade, TemperatureChoices
from carichi.project.model import Project
from carichi.project.site import ThermalZone
from carichi.trace import Choice, Finding, Result, Step, Term, fixed, rule


@dataclass(frozen=True)
class _Air:
    """Each temperature at sea level, and its fall over 1000 m."""

    lowest: float
    lowest_fall: float
    highest: float
    highest_fall: float


# fmt: off
_AIR = {  # 3.5.2
    ThermalZone.I:   _Air(-15, 4, 42, 6),
    ThermalZone.II:  _Air( -8, 6, 42, 2),
    ThermalZone.III: _Air( -8, 7, 42, 0.3),
    ThermalZone.IV:  _Air( -2, 9, 42, 2),
}

_SOLAR = {  # Tab. 3.5.I, summer
    Shade.REFLECTIVE: {Facing.NORTH_EAST: 0, Facing.SOUTH_WEST: 18},
    Shade.LIGHT:      {Facing.NORTH_EAST: 2, Facing.SOUTH_WEST: 30},
    Shade.DARK:       {Facing.NORTH_EAST: 4, Facing.SOUTH_WEST: 42},
}

_UNIFORM = {  # Tab. 3.5.II: exposed, protected
    Structure.CONCRETE: (15, 10),
    Structure.STEEL:    (25, 15),
}

_EXPANSION = {  # Tab. 3.5.III, in 10⁻⁶/°C: lowest, highest
    ExpandingMaterial.ALUMINIUM:      (24, 24),
    ExpandingMaterial.STEEL:          (12, 12),
    ExpandingMaterial.CONCRETE:       (10, 10),
    ExpandingMaterial.COMPOSITE:      (12, 12),
    ExpandingMaterial.LIGHT_CONCRETE: ( 7,  7),
    ExpandingMaterial.MASONRY:        ( 6, 10),
    ExpandingMaterial.TIMBER_ALONG:   ( 5,  5),
    ExpandingMaterial.TIMBER_ACROSS:  (30, 70),
}
# fmt: on


@rule(q.T_MIN, "3.5.2")
def t_min(zone: Choice[ThermalZone], a_s: Step) -> Term:
    row = _AIR[zone.value]
    return row.lowest - row.lowest_fall * (a_s / 1000)


@rule(q.T_MAX, "3.5.2")
def t_max(zone: Choice[ThermalZone], a_s: Step) -> Term:
    row = _AIR[zone.value]
    return row.highest - row.highest_fall * (a_s / 1000)


@rule(q.DELTA_TU, "Tab. 3.5.II")
def delta_tu(structure: Structure, protected: bool) -> Finding[Term]:
    if structure not in _UNIFORM:
        needed = _("Tab. 3.5.II covers concrete and steel only: enter the uniform change.")
        raise MissingInputError(q.DELTA_TU.key, needed)
    note = _(
        "{structure}, {state}. Enough where temperature does not govern the design (§ 3.5.5).",
        structure=structure.label,
        state=_("protected") if protected else _("exposed"),
    )
    return Finding(_UNIFORM[structure][protected], note)


@rule(q.T_SUMMER, "3.5.4")
def t_summer(t_max: Step, solar: Step, inner: Step) -> Finding[Term]:
    note = _("Each face is taken at the temperature of its air, the outer one in the sun.")
    return Finding((t_max + solar + inner) / 2, note)


@rule(q.T_WINTER, "3.5.4")
def t_winter(t_min: Step, inner: Step) -> Term:
    return (t_min + inner) / 2


@rule(q.DELTA_SUMMER, "3.5.4")
def change(mean: Step, t_0: Step) -> Term:
    return mean - t_0


@rule(q.ALPHA_T, "Tab. 3.5.III")
def alpha_t(material: ExpandingMaterial) -> Finding[Term]:
    low, high = _EXPANSION[material]
    if low == high:
        return Finding(low, _("Material: {name}.", name=material.label))
    needed = _(
        "{material}: Tab. 3.5.III gives from {low} to {high} × 10⁻⁶/°C. "
        "Enter the expansion coefficient.",
        material=material.label,
        low=low,
        high=high,
    )
    raise MissingInputError(q.ALPHA_T.key, needed)


@rule(q.STRAIN, "3.5.7")
def strain(alpha_t: Step, delta_tu: Step) -> Term:
    return alpha_t * delta_tu / 1000


def _member(choices: TemperatureChoices, lowest: Step, highest: Step) -> list[Step]:
    """3.5.4: the uniform change of a member, from the temperatures of its two faces."""
    surface = _("{shade}; {facing}.", shade=choices.shade.label, facing=choices.facing.label)
    solar = fixed(q.SOLAR, _SOLAR[choices.shade][choices.facing], "Tab. 3.5.I", note=surface)
    indoor = fixed(q.T_INDOOR, 20, "3.5.3").overridden(choices.t_indoor)
    t_0 = fixed(q.T_INITIAL, 15, "3.5.4").overridden(choices.t_initial)
    summer = t_summer(highest, solar, highest if choices.outdoors else indoor)
    winter = t_winter(lowest, lowest if choices.outdoors else indoor)
    changes = change(summer, t_0), change(winter, t_0).named(q.DELTA_WINTER)
    return [solar, *([] if choices.outdoors else [indoor]), t_0, summer, winter, *changes]


def temperature_results(project: Project) -> tuple[Result, ...]:
    choices, structure = project.temperature, project.building.structure
    zone, a_s = thermal_zone(project.site), locate(project.site).altitude
    lowest = t_min(zone, a_s).overridden(choices.t_min)
    highest = t_max(zone, a_s).overridden(choices.t_max)
    uniform = delta_tu(structure, choices.protected).overridden(choices.delta_tu, is_minimum=True)
    alpha = alpha_t(choices.material or q.material_of(structure)).overridden(choices.alpha_t)
    member = _member(choices, lowest, highest)
    return (zone, a_s, lowest, highest, uniform, *member, alpha, strain(alpha, uniform))
