"""NTC 2008, 3.4: snow, in kN/m² on plan. It has no other return period than 50 years."""

from carichi.actions.common.location import locate
from carichi.actions.snow.ntc import exposure_coefficient, ground_load, slopes
from carichi.actions.snow.quantities import CT
from carichi.editions.ntc2008.zones import snow_zone
from carichi.project.model import Project
from carichi.trace import Result, fixed


def snow_results(project: Project) -> tuple[Result, ...]:
    choices = project.snow
    a_s = locate(project.site).altitude
    zone, ground = ground_load(snow_zone(project.site), a_s, choices.qsk)
    c_e = exposure_coefficient(project)
    c_t = fixed(CT, 1, "3.4").overridden(choices.thermal_coefficient, is_minimum=True)
    return (zone, a_s, ground, c_e, c_t, *slopes(project, ground, c_e, c_t))
