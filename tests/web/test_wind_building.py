import math
from dataclasses import replace

import pytest
from tests.support.paths import ROOT
from tests.web.driver import Driver

from carichi.editions import EDITIONS
from carichi.project.file import load_project
from carichi.project.roof import RoofEdge, RoofForm

SHED = load_project((ROOT / "examples/steel-shed.carichi.json").read_text("utf-8"))


def on_the_building(project=SHED):
    page = Driver(project, "wind")
    page.press("wind.page.1")
    return page


def test_without_a_building_the_page_asks_for_one():
    assert "Enter the plan and the storeys" in on_the_building(None).text


def test_the_local_zones_say_once_that_their_sizes_are_unconfirmed():
    page = on_the_building()
    assert "only in drawings" not in page.text
    page.press("wind.zones.local")
    assert page.text.count("only in drawings") == 1


def test_a_zone_opens_its_working_and_closes_it_again():
    page = on_the_building()
    page.press("wind.zones.local")
    page.edit("wind_shape.area", "2")
    assert page.value("cpe.F_suction") == pytest.approx(-2.25 + 0.95 * math.log10(2))
    assert "cpe.F_10" not in page.values()
    page.press("wind.zone.F")
    assert page.value("cpe.F_10") == pytest.approx(-1.3)
    page.press("wind.zone.F")
    assert "with-formulas" not in page.html
    page.edit("wind.zone.on-walls", "A")
    assert "with-formulas" in page.html


def test_a_bad_spacing_blanks_only_the_line_loads():
    page = on_the_building()
    page.edit("wind_shape.frame_spacing", "abc")
    assert page.value("cpe.side_w_1") is None
    assert page.value("cpe.V") > 0


def test_an_open_door_adds_a_direction_and_raises_the_uplift():
    page = on_the_building()
    closed = page.value("cpe.roof_suction")
    page.edit("wind_shape.openings", "one-wall")
    page.edit("wind_shape.open_wall", "90")
    assert "wind.direction.270" in page.actions()
    cpi = 0.9 * (0.7 + 0.1 * (7 + 10 * math.tan(math.radians(10))) / 48)
    ratio = (0.8 + 10 / 150 + cpi) / (0.8 + 10 / 150 + 0.2)
    assert page.value("cpe.roof_suction") == pytest.approx(closed * ratio)


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_form_of_roof_renders_in_every_section(edition):
    page = on_the_building(replace(SHED, edition=edition))
    for edge in RoofEdge:
        page.edit("building.roof.form", "flat")
        page.edit("building.roof.edge", str(edge))
    for form in RoofForm:
        page.edit("building.roof.form", str(form))
        for section in ("building", "snow", "floors", "wind"):
            page.go(section)
            assert "<svg xmlns" in page.html, (form, section)


def test_the_1996_rules_ask_for_what_they_lack():
    page = on_the_building(replace(SHED, edition="dm1996"))
    assert page.value("cpe.V") is None
    page.edit("assumptions.dm1996-cd", "1")
    assert page.value("cpe.V") > 0
    assert page.value("cpe.roof_fixings") is None
    page.edit("assumptions.dm1996-cp_peak", "1.8")
    assert page.value("cpe.roof_fixings") == pytest.approx(page.value("cpe.roof_suction") * 3)


def test_the_uplift_reaches_the_floors_and_the_combinations_with_no_typing():
    page = on_the_building()
    suction = page.value("cpe.roof_suction")
    page.go("floors")
    uplift = page.value("floor.G1") + 0.8 * page.value("floor.G2") + 1.5 * suction
    assert page.value("combine.uls_min") == pytest.approx(uplift)
    assert "its least ultimate load is upwards" in page.text
    page.go("combinations")
    assert page.value("uplift-S1.uls_min") == pytest.approx(uplift)
    page.press("combinations.suggest")
    winds = [case.name for case in page.project.combinations.cases if case.kind == "wind"]
    assert (len(winds), winds[0], winds[-1]) == (12, "Wind 0°, case 1", "Wind 270°, case 2")
    page.go("takedown")
    page.edit("members.0.run", "")
    assert page.value("takedown.wind_up") == pytest.approx(6 * suction)
    assert page.value("takedown.uls_min") == pytest.approx(6 * uplift + 0.9)


def test_a_roof_says_when_it_goes_without_the_wind():
    page = Driver(replace(SHED, edition="dm1996"), "floors")
    assert "The wind is not included" in page.text
    assert page.value("combine.uls_max") > 0


def test_a_roof_with_its_own_pitch_says_whose_wind_it_takes():
    page = Driver(SHED, "floors")
    page.edit("stacks.0.pitch", "30")
    assert "the wind of the main roof" in page.text


def test_bad_input_for_the_wind_blanks_the_combinations_of_the_roof():
    page = Driver(replace(SHED, wind=replace(SHED.wind, ct="x")), "floors")
    assert page.value("combine.uls_min") is None
    assert page.value("floor.G1") > 0
