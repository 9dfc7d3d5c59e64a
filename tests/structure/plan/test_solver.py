"""The same pinned structure in a finite-element solver that we did not write."""

from dataclasses import replace
from itertools import product

import pytest
from Pynite import FEModel3D
from tests.support.jobs import with_building
from tests.support.plans import frame, mark, member

from carichi.project.building import Wall

XS, YS = (0, 3, 7.5, 12.5), (0, 8, 17)
BEAM, COLUMN, HEIGHT = 2.5, 1.5, 3
# Per m² at levels 1 and 2: a floor, and the roof. Every bay spans along x.
FLOORS = {1: 3, 2: 1}
WALL = 2 * HEIGHT
ABSENT = (2, 1)
"""The bay C2. And B2 has a column only on the upper storey, which stands on the beam A2-C2."""


def name(i, j, level=""):
    return f"{'ABCD'[i]}{j + 1}{level}"


def has_bay(i, j):
    return 0 <= i < 3 and 0 <= j < 2 and (i, j) != ABSENT


def solved():
    model = FEModel3D()
    model.add_material("m", 3e7, 1.2e7, 0.2, 0)
    model.add_section("s", 0.2, 0.01, 0.01, 0.01)
    nodes = [(i, j) for i, j in product(range(4), range(3)) if (i, j) != (3, 2)]
    for (i, j), level in product(nodes, range(3)):
        if (i, j, level) != (1, 1, 0):
            node = model.add_node(name(i, j, f"_{level}"), XS[i], HEIGHT * level, YS[j])
            passes = (i, j, level) == (1, 1, 1)
            model.def_support(node, True, level == 0, True, True, True, not passes)
    for (i, j), level in product(nodes, (1, 2)):
        here = name(i, j, f"_{level}")
        if (i, j, level) != (1, 1, 1):
            column = model.add_member(f"c{here}", name(i, j, f"_{level - 1}"), here, "m", "s")
            model.def_releases(column, Ryi=True, Rzi=True, Ryj=True, Rzj=True)
            model.add_member_dist_load(column, "FY", -COLUMN, -COLUMN)
        for di, dj in ((1, 0), (0, 1)):
            bays = [each for each in ((i, j), (i - dj, j - di)) if has_bay(*each)]
            if not bays:
                continue
            there = name(i + di, j + dj, f"_{level}")
            beam = model.add_member(f"{here}-{there}", here, there, "m", "s")
            model.def_releases(
                beam, Rxi=True, Rzi=not (di and here == "B2_1"), Rzj=not (di and there == "B2_1")
            )
            load = BEAM + dj * sum(FLOORS[level] * (XS[a + 1] - XS[a]) / 2 for a, _b in bays)
            load += WALL if level == 1 and len(bays) == 1 else 0
            model.add_member_dist_load(beam, "FY", -load, -load)
    model.analyze_linear()
    return {
        key[:2]: node.RxnFY["Combo 1"] for key, node in model.nodes.items() if key.endswith("_0")
    }


def test_the_columns_carry_what_the_solver_finds():
    project = frame("3 4,5 5", "8 9", beams=BEAM, columns=COLUMN)
    ground, first = project.building.storeys
    project = with_building(project, storeys=(ground, replace(first, walls=(Wall("W"),))))
    project = mark(mark(project, 1, "bay", "C2", "none"), 1, "column", "B2", "none")
    project, reactions = mark(project, 2, "column", "B2", "usual"), solved()
    assert len(reactions) == 10
    found = {place: member(project, 1, place).calculation["G1_0"].value for place in reactions}
    assert found == pytest.approx(reactions, rel=1e-6)
