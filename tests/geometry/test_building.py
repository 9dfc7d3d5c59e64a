from math import sqrt

import pytest

from carichi.geometry.building import Geometry
from carichi.project.building import Area, Building, Level, Storey, Wall
from carichi.project.model import Project
from carichi.project.roof import Roof, RoofForm
from carichi.project.stacks import Stack, StackKind

STACKS = (Stack("F"), Stack("G"), Stack("B", kind=StackKind.BALCONY))
STOREYS = (Storey(height=3.5), Storey(height="2,5"))


def geometry(length=12, storeys=STOREYS, roof=None):
    building = Building(length, 8, storeys, roof=roof or Roof())
    return Geometry(Project(building=building, stacks=STACKS))


def areas(*parts, index=1):
    return geometry().areas(index, Level(tuple(Area(*part) for part in parts)))


def test_the_sizes_of_a_box():
    box = geometry()
    assert [box.plan_area.value, box.perimeter.value, box.eaves.value] == [96, 40, 6]


@pytest.mark.parametrize(
    ("roof", "rise"),
    [
        (Roof(RoofForm.FLAT, 45), 0),
        (Roof(RoofForm.MONOPITCH, 0), 0),
        (Roof(RoofForm.MONOPITCH, 45), 8),
        (Roof(RoofForm.DUOPITCH, 45), 4),
        # A right triangle with a hypotenuse of 8.
        (Roof(RoofForm.DUOPITCH, 30, 60), 2 * sqrt(3)),
    ],
)
def test_the_height_reaches_the_ridge(roof, rise):
    assert geometry(roof=roof).height.value == pytest.approx(6 + rise)


@pytest.mark.parametrize(
    "fault",
    [{"storeys": ()}, {"storeys": (Storey(height=""),)}, {"roof": Roof(RoofForm.DUOPITCH, 90)}],
)
def test_a_height_that_cannot_be_known_is_blank(fault):
    assert geometry(**fault).height.error


def test_a_blank_side_blanks_the_plan_but_not_the_eaves():
    box = geometry(length=None)
    assert box.plan_area.error
    assert box.perimeter.error
    assert box.eaves.value == 6


def test_the_rest_of_the_plan_leaves_out_other_floors_but_not_balconies():
    assert [area.value for area in areas(("G", 16), ("F", None), ("B", 9))] == [16, 80, 9]


@pytest.mark.parametrize(
    "other", [("G", None), ("G", 97), ("G", "much"), ("deleted", 9)], ids=lambda part: str(part)
)
def test_a_rest_that_cannot_be_known_is_blank(other):
    assert areas(("F", None), other)[0].error


def test_a_balcony_needs_its_own_area():
    assert [area.content for area in areas(("F", None), ("B", None))] == [96, None]


@pytest.mark.parametrize(
    ("part", "index", "share"),
    [(("F", 9.6), 1, 10), (("F", 960), 1, 1000), (("F", 960), 0, 1000), (("B", 9), 1, 0)],
)
def test_areas_far_from_the_plan_are_questioned(part, index, share):
    assert f" {share} % of the plan" in str(areas(part, index=index)[0].warnings[0])


def test_an_overhang_a_small_ground_slab_and_an_empty_level_are_not():
    assert not areas(("F", 110))[0].warnings
    assert not areas(("F", 9.6), index=0)[0].warnings
    assert areas() == []


@pytest.mark.parametrize(
    ("index", "wall", "area"),
    [
        (0, Wall(), 40 * 3.5),
        (1, Wall(openings=20), 40 * 2.5 * 0.8),
        (1, Wall(length=5, height=1), 5),
        (2, Wall(height=1.1), 44),
    ],
)
def test_the_area_of_a_wall(index, wall, area):
    assert geometry().wall_area(index, 0, wall).value == pytest.approx(area)


def test_a_wall_on_the_roof_needs_a_height_and_openings_cannot_exceed_it():
    assert geometry().wall_area(2, 0, Wall()).error
    assert geometry().wall_area(0, 0, Wall(openings=120)).error


def test_the_main_area_is_the_largest():
    assert geometry().main_area(1, Level((Area("G", 30), Area("F")))).floor == "F"
    assert geometry().main_area(1, Level((Area("G", 60), Area("F")))).floor == "G"
