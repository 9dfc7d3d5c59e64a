"""Loads on Italian buildings, each with its formula, clause and status.

>>> import carichi
>>> round(carichi.snow_load("Cortina d'Ampezzo")["qsk"].value, 2)
5.24
"""

from carichi.api import (
    behaviour_factor,
    combine,
    export_loads,
    imposed_load,
    nonstructural_force,
    pressure_coefficients,
    seismic_action,
    site_data,
    snow_load,
    thermal_action,
    wind_load,
    write_report,
)
from carichi.errors import InputError
from carichi.trace import Calculation, Result, Status
from carichi.version import __version__

__all__ = [
    "Calculation",
    "InputError",
    "Result",
    "Status",
    "__version__",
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
