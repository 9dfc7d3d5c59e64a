from itertools import product
from xml.etree import ElementTree

import pytest
from tests.actions.test_sketches import SVG, faults, labels

from carichi.geometry.building import Geometry
from carichi.geometry.sketch import plan_sketch, section_sketch
from carichi.i18n import Language
from carichi.project.building import Building, Enclosure, Neighbour, Storey
from carichi.project.model import Project
from carichi.project.roof import Roof, RoofForm, Side


def drawn(sketch, length=6, width=5, **building):
    made = Building(length, width, (Storey(),), roof=Roof(RoofForm.MONOPITCH, 10), **building)
    return ElementTree.fromstring(sketch(Geometry(Project(building=made)), Language.IT))


def test_an_open_building_has_no_walls_and_its_neighbour_has_its_rise():
    assert drawn(section_sketch, enclosure=Enclosure.OPEN).find(f"{SVG}polygon") is None
    assert "3,50 m" in labels(drawn(section_sketch, neighbours=(Neighbour(Side.BACK, 3.5),)))


def test_the_plan_names_its_sides_and_axes():
    assert {"Fronte", "Retro", "Sinistra", "Destra", "x", "y"} <= {*labels(drawn(plan_sketch))}


@pytest.mark.parametrize("sketch", [section_sketch, plan_sketch])
@pytest.mark.parametrize("plan", [(6, 5), (300, 4), (2, 40), (1, 1)])
def test_any_neighbours_fit_the_frame(sketch, plan):
    for sides, rise in product([(), *zip(Side), Side], ["", 0.2, 3.5, 400]):
        neighbours = tuple(Neighbour(side, rise) for side in sides)
        assert faults(drawn(sketch, *plan, neighbours=neighbours)) == [], (sides, rise)
