"""Whatever the plan, the foundations carry what was applied, in force and in moment."""

from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st
from tests.support.generated import projects, quick, sizes
from tests.support.jobs import said, with_building

from carichi.editions import EDITIONS
from carichi.geometry.patches import Patch, Surface, beyond, within
from carichi.geometry.plan.grid import Grid, ends
from carichi.geometry.plan.marks import Mark, marked
from carichi.loads.combination import PERMANENT
from carichi.project.building import Structure
from carichi.project.load_cases import ActionKind
from carichi.project.plan import Plan, Section
from carichi.structure.model import MEMBERS
from carichi.structure.plan.amounts import Of
from carichi.structure.plan.carried import plan_loads
from carichi.structure.plan.members import member_takedown, overhang_outline
from carichi.structure.plan.supports import at_the_foot
from carichi.structure.takedown.heading import Worst
from carichi.structure.whole import building_weights

VALUES = {
    Mark.BAY: ["none", "none", "usual"],
    Mark.FLOOR: ["F", "R"],
    Mark.SPAN: ["x", "y", "both"],
    Mark.COLUMN: ["none", "none", "1"],
    Mark.BEAM: ["none", "1"],
    Mark.BEARING: ["W", "W", "none"],
    Mark.WALL: ["W", "none"],
    Mark.OVERHANG: ["F", "R"],
}


@st.composite
def plans(draw, overhangs=True):
    project = draw(projects())
    x, y = (
        " ".join(map(str, draw(st.lists(sizes(2, 8), min_size=1, max_size=4)))) for _axis in "xy"
    )
    plan = Plan(x, y, (Section(weight=2.5),), (Section(weight=1.5),))
    structure = draw(st.sampled_from([Structure.CONCRETE, Structure.CONCRETE, Structure.MASONRY]))
    building = with_building(project, plan=plan, structure=structure).building
    grid = Grid(plan.axes(0), plan.axes(1))
    places = {Mark.COLUMN: [*grid.nodes()]} | {
        each: [*grid.bays()] for each in (Mark.BAY, Mark.FLOOR, Mark.SPAN)
    }
    for mark in draw(st.lists(st.sampled_from([*VALUES][: None if overhangs else -1]), max_size=8)):
        level = draw(st.integers(0, len(building.storeys)))
        where = draw(
            st.lists(
                st.sampled_from(places.get(mark) or [*grid.edges()]),
                min_size=1,
                max_size=3,
                unique=True,
            )
        )
        building = marked(building, level, mark, where, draw(st.sampled_from(VALUES[mark])))
        if mark is Mark.OVERHANG:
            building = marked(building, level, Mark.REACH, where, 1.5)
        if mark is Mark.WALL:
            building = marked(building, level, Mark.HEIGHT, where, 1.1)
    return replace(project, building=building, members=())


def on_the_ground(plan):
    """Each node's amounts: of columns, walls, the ground's lines and what is stranded."""
    paths = plan.paths
    found = [*paths.columns.items()]
    for lines in (paths.walls, paths.decks[0].lines):
        found += [
            pair for edge, loads in lines.items() for pair in zip(ends(edge), loads, strict=True)
        ]
    found += [pair for each in paths.stranded for pair in each.amounts.items()]
    return [(plan.layouts.grid.at(node), amounts) for node, amounts in found]


def resultant(forces):
    forces = list(forces)
    return [
        sum(force * lever for force, place in forces for lever in [(1, *place)[n]])
        for n in range(3)
    ]


def drawn(plan):
    """Everything on the plan, from its geometry alone: what it is, how much, and its centre."""
    grid, heights = plan.layouts.grid, [each.height for each in plan.model.project.building.storeys]

    def middle(edge):
        return [(a + b) / 2 for a, b in zip(*map(grid.at, ends(edge)), strict=True)]

    for level in plan.layouts.levels:
        floors = [(bay.floor, grid.outline(place)) for place, bay in level.bays.items()]
        floors += [
            (o.floor, overhang_outline(grid, e, o.behind, 1.5)) for e, o in level.overhangs.items()
        ]
        for floor, outline in floors:
            patch = Patch(Surface.ROOF, outline)
            yield (Of.FLOOR, floor), patch.area, patch.centre
        for edge, wall in level.walls.items():
            yield (
                (Of.WALL, wall.wall),
                grid.length(edge) * (wall.height or heights[level.index]),
                middle(edge),
            )
        yield from (((Of.BEAM, "1"), grid.length(edge), middle(edge)) for edge in level.beams)
        yield from (((Of.COLUMN, "1"), heights[level.index - 1], grid.at(n)) for n in level.columns)


@quick
@given(plans())
def test_every_floor_wall_beam_and_column_reaches_the_ground(project):
    plan = plan_loads(EDITIONS[project.edition], project)
    applied = list(drawn(plan))
    for what in {each[0] for each in applied}:
        carried = (
            (amount, place)
            for place, amounts in on_the_ground(plan)
            for item, amount in amounts.items()
            if (Of.FLOOR if item.of is Of.RELIEF else item.of, item.id) == what
        )
        expected = resultant((amount, place) for each, amount, place in applied if each == what)
        assert resultant(carried) == pytest.approx(expected, abs=1e-6), what


def pieces(load, outline):
    """Of an uneven load on a bay: forces at points, exact for a load that runs straight."""
    (x0, y0), _b, (x1, y1), _d = outline
    part = (Patch(Surface.ROOF, load.part or outline),)
    for normal, low, high in (((1, 0), x0, x1), ((0, 1), y0, y1)):
        part = within(beyond(part, normal, low), normal, high)
    for first, *others in (each.outline for each in part):
        for corners in ((first, a, b) for a, b in pairwise(others)):
            area = Patch(Surface.ROOF, corners).area
            for n in range(3):
                point = [(corners[n][axis] + corners[n - 1][axis]) / 2 for axis in (0, 1)]
                value = load.value.value
                if ramp := load.ramp:
                    value += (
                        (ramp.to.value - value)
                        * (point[ramp.axis] - ramp.start)
                        / (ramp.end - ramp.start)
                    )
                yield value * area / 3, point


@quick
@given(plans(overhangs=False))
@pytest.mark.sweep
def test_every_case_of_every_action_reaches_the_ground(project):
    plan = plan_loads(EDITIONS[project.edition], project)
    applied, carried = {}, {}
    for level in plan.layouts.levels:
        for place, bay in level.bays.items():
            stack = next(each for each in project.stacks if each.id == bay.floor)
            for case, loads in plan.model.on(stack, MEMBERS).items():
                if case.kind not in PERMANENT:
                    outline = plan.layouts.grid.outline(place)
                    applied.setdefault(case.key, []).extend(
                        x for load in loads for x in pieces(load, outline)
                    )
    for place, amounts in on_the_ground(plan):
        for heading, step in (
            plan.weighing.tally(amounts, "", lambda each: each).sums("kN", 1).items()
        ):
            if isinstance(step, Worst) and heading.sense > 0:
                for case, value in step.cases.items():
                    carried.setdefault(case.key, []).append((value.value, place))
            elif heading.kind.is_imposed:
                carried.setdefault(f"Q{heading.kind}", []).append((step.value, place))
    assert carried.keys() == applied.keys()
    for key, forces in applied.items():
        scale = sum(abs(force) for force, _place in forces)
        assert resultant(carried[key]) == pytest.approx(
            resultant(forces), abs=0.005 * scale + 1e-6
        ), key


@quick
@given(plans())
@pytest.mark.sweep
def test_the_members_add_up_to_the_weight_of_the_building_or_say_what_is_stranded(project):
    edition = EDITIONS[project.edition]
    plan, whole = plan_loads(edition, project), building_weights(edition, project).foundations

    def weight(sums):
        return sum(step.value for heading, step in sums.items() if heading.kind is ActionKind.G1)

    feet = [each for each in plan.supports if each.levels[0] == 1]
    carried = sum(weight(at_the_foot(plan, each).loads) for each in feet)
    for each in plan.beams(0):
        found = member_takedown(plan, each)
        line = [(s.distance, weight(s.line.loads)) for s in found.stations] or [
            (at, weight(found.lines[0].loads)) for at in (0, found.calculation["span"].value)
        ]
        carried += sum((b - a) * (p + q) / 2 for (a, p), (b, q) in pairwise(line))
    if plan.paths.stranded:
        assert "reaches no member below" in said(whole.calculation)
    else:
        assert carried == pytest.approx(weight(whole.lines[-1].loads), rel=1e-6)


@quick
@given(plans(), st.data())
@pytest.mark.sweep
def test_a_beams_reactions_add_up_to_its_line_and_point_loads(project, data):
    plan = plan_loads(EDITIONS[project.edition], project)
    beams = plan.beams(data.draw(st.integers(1, len(project.building.storeys))))
    for beam in sorted(beams, key=lambda each: -len(each.edges))[:3]:
        found = member_takedown(plan, beam)

        def weight(line):
            return sum(
                step.value for heading, step in line.loads.items() if heading.kind in PERMANENT
            )

        span = found.calculation["span"].value
        line = [(s.distance, weight(s.line)) for s in found.stations] or [
            (at, weight(found.lines[0])) for at in (0, span)
        ]
        along = sum((b - a) * (p + q) / 2 for (a, p), (b, q) in pairwise(line))
        along += sum(weight(each.line) for each in found.points)
        assert sum(map(weight, found.reactions)) == pytest.approx(along, rel=1e-4)
        keys = [result.key for result in found.calculation]
        assert len(keys) == len(set(keys))


@quick
@given(plans(), st.data())
def test_the_takedown_of_a_support_ends_with_its_load_on_the_foundation(project, data):
    plan = plan_loads(EDITIONS[project.edition], project)
    for each in (
        data.draw(st.lists(st.sampled_from(plan.supports), max_size=3)) if plan.supports else ()
    ):
        last, foot = member_takedown(plan, each).lines[-1], at_the_foot(plan, each)
        assert [s.content for s in last.combined] == pytest.approx(
            [s.content for s in foot.combined], rel=1e-3, abs=0.02
        )
