"""The functions behind the commands. Numbers may also be given as text, as people type them."""

from carichi.api.actions import site_data, snow_load, thermal_action, wind_load
from carichi.api.loads import combine, imposed_load
from carichi.api.report import write_report
from carichi.api.seismic import seismic_action
from carichi.api.shapes import pressure_coefficients

__all__ = [
    "combine",
    "imposed_load",
    "pressure_coefficients",
    "seismic_action",
    "site_data",
    "snow_load",
    "thermal_action",
    "wind_load",
    "write_report",
]
