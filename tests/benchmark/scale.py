"""How the time of an edit grows with the project: the example, against ten times the example."""

from contextlib import ExitStack
from dataclasses import replace
from itertools import islice
from statistics import median

from playwright.sync_api import Browser
from tests.benchmark.edits import EDITS, EXAMPLE
from tests.benchmark.measures import open_for, open_project, probed_visit
from tests.e2e.harness import SiteServer

from carichi.project.building import Storey
from carichi.project.model import Project
from carichi_web.shell.examples import example

TIMES = 10

_ROUNDS = 3
_EDITS_IN_ROUND = 6


def enlarged(project: Project, times: int) -> Project:
    """With `times` the stacks, storeys, members and load cases. New storeys use the new stacks."""
    marks = ["", *(f"x{copy}" for copy in range(2, times + 1))]
    storeys = (_on_copies(storey, mark) for mark in marks for storey in project.building.storeys)
    cases = project.combinations.cases
    return replace(
        project,
        stacks=tuple(
            replace(stack, id=stack.id + mark, name=stack.name + mark)
            for mark in marks
            for stack in project.stacks
        ),
        building=replace(project.building, storeys=tuple(storeys)),
        members=tuple(
            replace(member, name=member.name + mark) for mark in marks for member in project.members
        ),
        combinations=replace(
            project.combinations,
            cases=tuple(replace(case, name=case.name + mark) for mark in marks for case in cases),
        ),
    )


def _on_copies(storey: Storey, mark: str) -> Storey:
    return replace(
        storey,
        areas=tuple(replace(area, floor=area.floor and area.floor + mark) for area in storey.areas),
        walls=tuple(replace(wall, wall=wall.wall and wall.wall + mark) for wall in storey.walls),
    )


def edit_times(browser: Browser, server: SiteServer) -> dict[str, tuple[float, float]]:
    """By section, the median edit in the example and in the large project, in ms."""
    projects = (example(EXAMPLE), enlarged(example(EXAMPLE), TIMES))
    medians = {}
    with ExitStack() as stack:
        visits = [stack.enter_context(probed_visit(browser, server)) for _ in projects]
        for visit, project in zip(visits, projects, strict=True):
            open_project(visit, project)
        # The first section is open already, so its turn comes last.
        first, *others = EDITS
        for section in (*others, first):
            edit = EDITS[section]
            values = edit.values()
            small: list[float] = []
            large: list[float] = []
            for visit in visits:
                open_for(visit, edit)
            # In turns, so that a busy moment of the machine weighs on both projects.
            for _ in range(_ROUNDS):
                edits = [edit.field, list(islice(values, _EDITS_IN_ROUND))]
                for visit, times in zip(visits, (small, large), strict=True):
                    times += visit.page.evaluate("a => probe.edit(...a)", edits)
            medians[section] = median(small), median(large)
    return medians
