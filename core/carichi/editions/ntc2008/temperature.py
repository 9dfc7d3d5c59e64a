"""NTC 2008, 3.5.2: the temperature of the air, in °C."""

from carichi.actions.temperature.ntc import thermal_actions
from carichi.actions.temperature.quantities import T_MAX, T_MIN
from carichi.i18n import _
from carichi.project.model import Project
from carichi.trace import Result, Status, fixed


def temperature_results(project: Project) -> tuple[Result, ...]:
    national = _("One value for the whole country.")
    lowest = fixed(T_MIN, -15, "3.5.2", Status.UNCONFIRMED, national)
    highest = fixed(T_MAX, 45, "3.5.2", Status.UNCONFIRMED, national)
    return thermal_actions(project, lowest, highest)
