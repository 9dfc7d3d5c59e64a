from dataclasses import replace
from math import cos, radians, sqrt

import pytest

from carichi.editions import edition_named
from carichi.project.building import Building
from carichi.project.model import Project
from carichi.project.roof import Roof, RoofForm
from carichi.project.site import Site, SnowZone
from carichi.project.stacks import Layer, LayerKind, Permanent, Stack, StackKind, Use
from carichi.structure.floors import analyse

NTC = edition_named("ntc2018")
LAYERS = (
    Layer("", LayerKind.LOAD, Permanent.G1, load=3),
    Layer("", LayerKind.LOAD, Permanent.G2, load=2),
)
FLOOR = Stack("S1", layers=LAYERS)
ROOF = replace(FLOOR, kind=StackKind.ROOF, use=Use.MAINTENANCE)
WALL = Stack("S2", kind=StackKind.WALL, layers=(Layer(thickness=10, unit_weight=11),))
LOWLAND = Site(altitude=100, snow_zone=SnowZone.ALPINE)  # qsk = 1.5


def results(stack, roof=None, site=LOWLAND, others=(), **changes):
    stack = replace(stack, **changes)
    project = Project(site=site, building=Building(roof=roof or Roof()), stacks=(stack, *others))
    floor = analyse(NTC, project, stack)
    return {each.key: each for each in (*floor.analysis, *floor.combinations)}


def values(found, *keys):
    return [found[key].value for key in keys]


def test_a_floor_of_a_dwelling():
    found = results(FLOOR)
    assert values(found, "G1", "G2", "qk") == [3, 2, 2]
    assert values(
        found, "uls_max", "uls_min", "characteristic_max", "frequent_max", "seismic_mass"
    ) == pytest.approx([9.9, 4.6, 7, 6, 5.6])
    assert "qs" not in found


def test_a_wall_has_only_weight():
    found = results(WALL, snowed_on=True)
    assert found["uls_max"].value == pytest.approx(1.5 * 1.1)
    assert not {"qk", "qs"} & found.keys()


def test_a_well_defined_g2_takes_the_factors_of_g1_but_its_partitions_do_not():
    found = results(FLOOR, g2_defined=True, partitions=1.5)
    assert values(found, "G2", "uls_max", "uls_min", "seismic_mass") == pytest.approx(
        [2.8, 1.3 * 5 + 1.5 * 0.8 + 3, 5 + 0.8 * 0.8, 6.4]
    )


def test_partitions_from_a_wall_and_its_height():
    found = results(FLOOR, others=[WALL], partition_wall="S2", partition_height=3)
    assert values(found, "partition_weight", "partitions", "G2") == pytest.approx([3.3, 1.6, 3.6])


def test_a_doubt_on_the_wall_of_the_partitions_reaches_the_floor():
    timber = replace(WALL, layers=(Layer(material="ntc2018/softwood", thickness=9, unit_weight=1),))
    found = results(FLOOR, others=[timber], partition_wall="S2")
    assert "outside the table's range" in str(found["partition_weight"].warnings[0])


@pytest.mark.parametrize("defined", [False, True])
@pytest.mark.parametrize(
    "fault", [{"partition_wall": "S9"}, {"partitions": 5.1}, {"partitions": ""}]
)
def test_partitions_that_cannot_be_spread_blank_g2_and_the_combinations(fault, defined):
    found = results(FLOOR, g2_defined=defined, **fault)
    assert all(found[key].error for key in ("G2", "uls_max", "seismic_mass"))
    assert found["G1"].value == 3


def test_a_stack_with_no_layers_or_a_bad_one_has_no_weight():
    assert results(FLOOR, layers=())["G1"].error
    found = results(FLOOR, layers=(*LAYERS, Layer()))
    assert all(found[key].error for key in ("G2", "uls_max"))
    assert found["G1"].value == 3


def test_a_sloped_roof_is_brought_to_plan_and_back():
    found = results(ROOF, Roof(RoofForm.DUOPITCH, 45))
    assert values(found, "G1", "G2", "qk", "qs") == pytest.approx(
        [3 * sqrt(2), 2 * sqrt(2), 0.5, 0.6]
    )
    assert values(found, "G1_slope", "G2_slope", "qs_slope") == pytest.approx([3, 2, 0.6 / sqrt(2)])
    assert found["uls_max"].value == pytest.approx(6.9 * sqrt(2) + 1.5 * (0.5 + 0.5 * 0.6))


def test_of_two_slopes_the_steeper_gives_the_weight_and_the_flatter_the_snow():
    found = results(ROOF, Roof(RoofForm.DUOPITCH, 60, 20))
    assert values(found, "G1", "qs") == pytest.approx([6, 1.2])


def test_a_roof_with_its_own_pitch_keeps_its_snow_and_says_so():
    found = results(ROOF, Roof(RoofForm.MONOPITCH, 70), pitch=60)
    assert values(found, "G1", "qs") == pytest.approx([6, 1.2])
    assert "flat roof" in str(found["qs"].note)


@pytest.mark.parametrize("pitch", [90, 120, -5, "steep"])
def test_an_impossible_pitch_blanks_the_weights(pitch):
    assert results(ROOF, Roof(RoofForm.MONOPITCH, pitch))["G1"].error
    assert results(FLOOR, kind=StackKind.STAIR, pitch=pitch)["uls_max"].error


def test_the_treads_of_a_stair_are_measured_on_plan():
    treads = Layer("", LayerKind.LOAD, load=0.8, on_plan=True)
    found = results(FLOOR, kind=StackKind.STAIR, pitch=32, layers=(treads, *LAYERS))
    slope = cos(radians(32))
    assert values(found, "G1", "G2", "qk") == pytest.approx([3 / slope, 2 / slope + 0.8, 4])


def test_a_balcony_takes_four_and_snow_if_asked_whatever_the_roof():
    found = results(FLOOR, Roof(RoofForm.DUOPITCH, 65), kind=StackKind.BALCONY, snowed_on=True)
    assert values(found, "G1", "qk", "qs") == pytest.approx([3, 4, 1.2])
    assert found["uls_max"].value == pytest.approx(6.9 + 1.5 * (4 + 0.5 * 1.2))


@pytest.mark.parametrize(("altitude", "psi2"), [(1000, 0), (1001, 0.2)])
def test_snow_is_a_mass_only_above_1000_m(altitude, psi2):
    snow = 0.8 * 1.39 * (1 + (altitude / 728) ** 2)
    found = results(ROOF, site=replace(LOWLAND, altitude=altitude))
    assert values(found, "qs", "seismic_mass") == pytest.approx([snow, 5 + psi2 * snow])


def test_the_warnings_of_the_snow_reach_the_roof():
    found = results(ROOF, site=replace(LOWLAND, altitude=1800)).values()
    assert any("1500 m" in str(warning) for each in found for warning in each.warnings)


def test_a_roof_with_no_site_has_weights_but_no_combinations():
    found = results(ROOF, site=Site())
    assert found["G1"].value == 3
    assert all(found[key].error for key in ("qs", "uls_max", "seismic_mass"))


def test_a_terrace_waits_for_its_psi():
    assert results(ROOF, use=Use.DWELLING)["uls_max"].error
    found = results(ROOF, use=Use.DWELLING, psi0=0.7, psi1=0.5, psi2=0.3)
    assert values(found, "category", "qk") == ["I", 2]
    assert found["uls_max"].value == pytest.approx(6.9 + 1.5 * (2 + 0.5 * 1.2))
