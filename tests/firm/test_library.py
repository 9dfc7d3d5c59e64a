"""Copies between a library and a project."""

from dataclasses import replace

import pytest
from tests.support.paths import ROOT

from carichi.editions import EDITIONS
from carichi.errors import InputError
from carichi.firm.file import firm_in
from carichi.firm.library import joined, with_material, with_stack, with_weights
from carichi.firm.model import Firm
from carichi.project.file import dump_project, load_project
from carichi.project.model import Project
from carichi.project.stacks import Layer, OwnMaterial, Stack
from carichi.structure.floors import analyse
from carichi_web.shell.examples import EXAMPLES, example

FIRM = firm_in(ROOT / "examples" / "firm.toml")
WALL, FLOOR = FIRM.stacks


def loads(project, id, edition="ntc2018"):
    stack = next(each for each in project.stacks if each.id == id)
    analysis = analyse(EDITIONS[edition], project, stack).analysis
    return {result.key: None if result.error else result.value for result in analysis}


def test_a_stack_brings_its_materials_and_its_wall():
    crowded = Project(stacks=(Stack("tramezzo"),), materials=(OwnMaterial("gres", weight=99.0),))
    project, id = with_stack(crowded, FLOOR, FIRM)
    found = loads(load_project(dump_project(project)), id)
    assert found["G1"] == pytest.approx(25 * 0.22)
    # The wall weighs 0.25 kN/m² × 3 m, for which § 3.1.3 spreads 0.40 kN/m².
    assert found["G2"] == pytest.approx(0.23 + 11.5 * 0.08 + 0.09 + 0.40)
    twice, _id = with_stack(project, FLOOR, FIRM, again=True)
    assert (len(twice.stacks), twice.materials) == (4, project.materials)


@pytest.mark.parametrize("stem", EXAMPLES)
@pytest.mark.parametrize("edition", EDITIONS)
def test_through_the_library_and_back_the_numbers_are_the_same(stem, edition):
    giver = example(stem)
    for stack in giver.stacks:
        firm, id = with_stack(FIRM, stack, giver)
        assert with_stack(firm, stack, giver) == (firm, id)
        empty = replace(giver, stacks=(), materials=())
        project, id = with_stack(empty, firm.stacks[-1], firm)
        copied, original = loads(project, id, edition), loads(giver, stack.id, edition)
        assert list(copied.values()) == list(original.values())


def test_a_namesake_that_differs_changes_nothing():
    heavier = replace(FIRM.materials[0], weight=14.0)
    firm, id = with_material(FIRM, heavier)
    assert firm.materials[:3] == FIRM.materials
    assert firm.materials[3].name == "Massetto alleggerito (2)"
    assert with_material(firm, heavier) == (firm, id)


def test_a_table_updates_a_namesake_in_place():
    firm = with_weights(FIRM, [OwnMaterial("", "MASSETTO alleggerito", weight=14.0)])
    assert (firm.materials[0].id, firm.materials[0].weight) == ("massetto", 14)
    assert len(firm.materials) == 3


def test_what_was_deleted_is_not_replaced_in_silence():
    orphan = Stack("S1", layers=(Layer(material="M1", thickness=10.0),))
    project, id = with_stack(Project(materials=(OwnMaterial("M1", weight=5.0),)), orphan, FIRM)
    assert loads(project, id)["G2"] is None
    with pytest.raises(InputError, match="partition wall"):
        with_stack(Project(), FLOOR, replace(FIRM, stacks=(FLOOR,)))


def test_a_full_project_refuses():
    full = Project(materials=tuple(OwnMaterial(f"M{n}") for n in range(199)))
    with pytest.raises(InputError, match="200"):
        with_stack(full, FLOOR, FIRM)


def test_importing_twice_adds_nothing():
    once = joined(Firm(), FIRM)
    assert (len(once.materials), len(once.stacks), once.defaults) == (3, 2, FIRM.defaults)
    assert joined(once, FIRM) == once
