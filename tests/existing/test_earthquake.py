from dataclasses import replace

import pytest
from tests.web.driver import Driver

from carichi.project.existing import Existing
from carichi_web.shell.examples import example


def test_the_old_base_shear_stands_beside_todays_and_only_uls_gets_a_ratio():
    driver = Driver(replace(example("school"), existing=Existing(1999)), "comparison")
    assert driver.value("compare.shear_allowable_dm1996") is None
    (category,) = (field for field in driver.fields() if field.startswith("seismic.values."))
    driver.edit(category, "II")
    then = 0.07 * driver.value("compare.W_dm1996")
    assert driver.value("compare.shear_allowable_dm1996") == pytest.approx(then)
    assert driver.value("compare.shear_dm1996") == pytest.approx(1.5 * then)
    # On the plateau: ag · S · F0 / q · W · λ, with S = 1.40 − 0.40 · F0 · ag for soil B.
    now = 0.3 * (1.4 - 0.4 * 2.384 * 0.3) * 2.384 / 3 * driver.value("compare.W_ntc2018") * 0.85
    assert driver.value("compare.shear_ratio") == pytest.approx(now / (1.5 * then))
    assert "compare.shear_allowable_ratio" not in driver.values()
