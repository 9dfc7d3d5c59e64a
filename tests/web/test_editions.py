from dataclasses import replace

import pytest
from tests.support.samples import KGF, block, stack
from tests.web.driver import Driver

from carichi.project.existing import Existing
from carichi_web.shell.examples import example


def opened(edition, section, of=None):
    return Driver(replace(block(of or stack()), edition=edition), section)


@pytest.mark.parametrize(
    ("edition", "section", "field", "typed", "lacking"),
    [
        ("ntc2018", "snow", "snow.exposure", "sheltered", "dm1996"),
        ("ntc2018", "snow", "snow.return_period", "10", "ntc2008"),
        ("ntc2018", "snow", "snow.thermal_coefficient", "1.2", "dm1978"),
        ("ntc2018", "snow", "snow.qsk", "3", "dm1996"),
        ("ntc2018", "wind", "wind.roughness", "A", "dm1978"),
        ("ntc2018", "wind", "wind.ct", "1.2", "dm1978"),
        ("ntc2018", "temperature", "temperature.t_min", "-30", "dm1996"),
        ("ntc2018", "floors", "stacks.0.g2_defined", "on", "dm1996"),
        ("ntc2008", "wind", "assumptions.ntc2008-cf", "0.03", "dm1996"),
        ("dm1996", "snow", "assumptions.dm1996-snow_zone", "III", "dm1978"),
        ("dm1996", "floors", "stacks.0.answers.dm1996_category", "4", "dm1978"),
        ("dm1978", "wind", "assumptions.dm1978-wind_region", "C", "ntc2018"),
        ("dm1978", "floors", "assumptions.dm1978-gamma_g2", "1.5", "ntc2008"),
    ],
)
def test_an_input_that_an_edition_lacks_is_hidden_idle_and_kept(
    edition, section, field, typed, lacking
):
    driver = opened(edition, section)
    untouched = driver.values()
    driver.edit(field, typed)
    edited = driver.values()
    assert edited != untouched
    driver.edit("edition", lacking)
    assert field not in driver.fields()
    assert driver.values() == opened(lacking, section).values()
    driver.edit("edition", edition)
    assert driver.values() == edited


@pytest.mark.parametrize(
    ("edition", "section", "field"),
    [
        ("ntc2008", "site", "site.snow_zone"),
        ("ntc2008", "wind", "assumptions.ntc2008-ka"),
        ("ntc2008", "wind", "wind.cd"),
        ("ntc2008", "temperature", "temperature.t_max"),
        ("ntc2008", "floors", "stacks.0.qk"),
        ("ntc2008", "floors", "stacks.0.answers.ntc2008_footprint"),
        ("ntc2008", "floors", "assumptions.ntc2008-psi0_F"),
        ("ntc2008", "floors", "assumptions.ntc2008-gamma_g2_favourable"),
        ("dm1996", "wind", "wind.exposure"),
        ("dm1996", "wind", "assumptions.dm1996-cd"),
        ("dm1996", "floors", "assumptions.dm1996-gamma_g"),
        ("dm1996", "floors", "assumptions.dm1996-psi1_garages"),
        ("dm1996", "floors", "stacks.0.answers.dm1996_mass_share"),
        ("dm1978", "wind", "assumptions.dm1978-q20"),
        ("dm1978", "floors", "assumptions.dm1978-gamma_q"),
    ],
)
def test_what_is_not_sure_has_a_field(edition, section, field):
    assert field in opened(edition, section, stack(use="garage")).fields()


def test_what_was_assumed_for_a_site_goes_when_it_moves():
    local = {
        "dm1978-snow_zone": "II",
        "dm1978-qsk": 3,
        "dm1978-wind_region": "E",
        "dm1978-belt": "coast",
        "dm1978-wind_zone": "4",
        "dm1978-q20": 2,
        "dm1996-snow_zone": "III",
        "dm1996-qsk": 3,
        "ntc2008-ka": 0.02,
    }
    general = {"dm1978-gamma_g2": 1.5, "dm1996-psi2_dwellings": 0.3}
    driver = Driver(replace(block(stack(), assumed=local | general), edition="dm1978"))
    driver.edit("site.coordinates", "45.47, 9.18")
    assert driver.project.assumptions == local | general
    driver.edit("site.comune", "Torino")
    assert driver.project.assumptions == general
    assert "no longer apply" in driver.text
    assert (driver.value("snow.qsk"), driver.value("wind.qp")) == (pytest.approx(90 * KGF), None)


@pytest.mark.parametrize("designed_to", [None, "dm1978"])
@pytest.mark.parametrize("edition", ["ntc2018", "dm1978"])
def test_the_comparison_says_once_that_1982_is_missing(edition, designed_to):
    project = replace(block(stack()), edition=edition, existing=Existing(1985, designed_to))
    assert Driver(project, "comparison").text.count("12/02/1982") == 1


def test_a_floors_share_of_mass_is_asked_only_where_it_is_read():
    driver = Driver(example("flats-1980"), "combinations")
    assert "assumptions.dm1978-gamma_q" in driver.fields()
    assert not [field for field in driver.fields() if "mass_share" in field]
    driver.go("floors")
    assert "stacks.0.answers.dm1978_mass_share" in driver.fields()
