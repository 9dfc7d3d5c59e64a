"""NTC 2018, 3.5.2: the temperature of the air, in °C. Altitudes are in m."""

from dataclasses import dataclass

from carichi.actions.common.location import locate
from carichi.actions.temperature import quantities as q
from carichi.actions.temperature.ntc import thermal_actions
from carichi.editions.ntc2018.zones import thermal_zone
from carichi.project.model import Project
from carichi.project.site import ThermalZone
from carichi.trace import Choice, Result, Step, Term, rule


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
# fmt: on


@rule(q.T_MIN, "3.5.2")
def t_min(zone: Choice[ThermalZone], a_s: Step) -> Term:
    row = _AIR[zone.value]
    return row.lowest - row.lowest_fall * (a_s / 1000)


@rule(q.T_MAX, "3.5.2")
def t_max(zone: Choice[ThermalZone], a_s: Step) -> Term:
    row = _AIR[zone.value]
    return row.highest - row.highest_fall * (a_s / 1000)


def temperature_results(project: Project) -> tuple[Result, ...]:
    zone, a_s = thermal_zone(project.site), locate(project.site).altitude
    actions = thermal_actions(project, t_min(zone, a_s), t_max(zone, a_s))
    return (zone.judged_by(lambda each: t_min(each, a_s)), a_s, *actions)
