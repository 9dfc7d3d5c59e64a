from dataclasses import replace
from xml.etree import ElementTree

import pytest
from tests.actions.test_sketches import SVG, corners, faults, labels

from carichi.actions.weights.ready_stacks import READY_STACKS
from carichi.editions import IN_FORCE
from carichi.geometry.building import Geometry
from carichi.geometry.sketch import plan_sketch, section_sketch
from carichi.i18n import Language
from carichi.project.building import Building, Storey
from carichi.project.model import Project
from carichi.project.roof import Roof, RoofForm
from carichi.structure.floor_sketch import stack_sketch
from carichi.structure.floors import analyse


def drawn(sketch, subject):
    return ElementTree.fromstring(sketch(subject, Language.IT))


def proportion(svg):
    xs, ys = zip(*corners(svg.find(f"{SVG}polygon")), strict=True)
    return (max(ys) - min(ys)) / (max(xs) - min(xs))


@pytest.mark.parametrize(
    ("length", "width", "storeys"), [(12, 9, 2), (200, 60, 1), (20, 15, 40), (300, 20, 3)]
)
def test_a_building_is_drawn_to_scale(length, width, storeys):
    building = Building(length, width, (Storey(),) * storeys, roof=Roof(RoofForm.DUOPITCH, 45))
    geometry = Geometry(Project(building=building))
    section, plan = drawn(section_sketch, geometry), drawn(plan_sketch, geometry)
    assert proportion(section) == pytest.approx((3 * storeys + width / 2) / width, rel=0.01)
    assert proportion(plan) == pytest.approx(width / length, rel=0.01)
    assert f"+{3 * storeys},00" in labels(section)


@pytest.mark.parametrize("key", READY_STACKS)
def test_each_layer_is_named_inside_the_frame_however_long_its_name(key):
    stack = READY_STACKS[key].stack("S1", Language.IT)
    first = replace(stack.layers[0], name="<b> & " + "lungo " * 20)
    stack = replace(stack, layers=(first, *stack.layers[1:]))
    svg = drawn(stack_sketch, analyse(IN_FORCE, Project(), stack))
    names = labels(svg)[: len(stack.layers)]
    assert [name.partition(".")[0] for name in names] == [str(n + 1) for n in range(len(names))]
    assert names[0].startswith("1. <b> & lungo")
    assert faults(svg) == []


def test_ribs_and_the_blocks_between_them_share_one_depth():
    floor = analyse(IN_FORCE, Project(), READY_STACKS["ribbed-20"].stack("S1", Language.IT))
    # Screed 5, slab 4, ribs and blocks 20, plaster 1.5.
    assert "30,5 cm" in labels(drawn(stack_sketch, floor))
