"""The import paths that the docs have offered, and that other programs may use."""

from importlib import import_module

import pytest

import carichi

RELEASED = {
    "Calculation",
    "InputError",
    "Result",
    "Status",
    "__version__",
    "combine",
    "imposed_load",
    "pressure_coefficients",
    "seismic_action",
    "site_data",
    "snow_load",
    "thermal_action",
    "wind_load",
    "write_report",
}


def test_no_released_name_has_left_the_package():
    assert set(carichi.__all__) >= RELEASED


@pytest.mark.parametrize(
    "path",
    [
        *(f"carichi.{name}" for name in carichi.__all__),
        "carichi.i18n.Language",
        "carichi.report.exhibits.wind_building.wind_building_chapter",
    ],
)
def test_a_released_path_imports(path):
    module, _dot, name = path.rpartition(".")
    assert hasattr(import_module(module), name)
