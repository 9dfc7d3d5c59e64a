"""The functions behind the commands. Numbers may also be given as text, as people type them."""

from carichi.api.actions import site_data, snow_load, thermal_action, wind_load
from carichi.api.design import behaviour_factor, nonstructural_force
from carichi.api.export import export_loads
from carichi.api.loads import combine, imposed_load
from carichi.api.report import write_report
from carichi.api.seismic import seismic_action
from carichi.api.shapes import pressure_coefficients

__all__ = [
    "behaviour_factor",
    "combine",
    "export_loads",
    "imposed_load",
    "nonstructural_force",
    "pressure_coefficients",
    "seismic_action",
    "site_data",
    "snow_load",
    "thermal_action",
    "wind_load",
    "write_report",
]
