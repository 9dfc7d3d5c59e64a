"""Every result that an edition gives for a spread of sites, roofs, floors and options."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

from carichi.actions.common.rulebook import Topic
from carichi.actions.common.worksheet import Worksheet, work
from carichi.actions.seismic.action import earthquake
from carichi.actions.seismic.limit_states import LimitState
from carichi.actions.wind.building.analysis import building_wind
from carichi.editions import EDITIONS
from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.loads.listed import combine_listed
from carichi.project.building import Area, Building, Level, Storey
from carichi.project.climate import SnowChoices, WindChoices
from carichi.project.entries import Entries
from carichi.project.load_cases import ActionKind, LoadCase
from carichi.project.model import Project
from carichi.project.roof import Roof, RoofForm
from carichi.project.seismic import SeismicChoices
from carichi.project.sheets import Sheet
from carichi.project.site import Site
from carichi.project.stacks import Layer, LayerKind, Stack, StackKind, Use
from carichi.structure.floors import analyse
from carichi.structure.seismic.forces import storey_forces
from carichi.trace import Result
from carichi.trace.exhibits import Table
from carichi_build.docs.exploring import Answers, explore

_L_AQUILA, _CAGLIARI = "A345", "B354"
_FLOOR = Stack("F", layers=(Layer(kind=LayerKind.LOAD, load=3),), partitions=1)
_BASE = Project(
    site=Site(_L_AQUILA, altitude=900),
    building=Building(20, 12, (Storey((Area("F"),), height=15),), Level((Area("F"),))),
    stacks=(replace(_FLOOR, partitions=None),),
    wind=WindChoices(cd=1),
    assumptions=Entries({"dm1978-wind_region": "B"}),
)


def survey(edition: Edition) -> Iterator[Result]:
    for project in _climates():
        for topic in Topic:
            yield from explore(partial(_topic, edition, topic, project))
    yield from _floors(edition)
    yield from explore(partial(_combinations, edition))
    for form in RoofForm:
        yield from _on_building(edition, _roofed(Roof(form, 25)), {})
    yield from explore(partial(_on_building, edition, _BASE))
    yield from explore(partial(_earthquake, edition))
    for worksheet in edition.worksheets:
        yield from explore(partial(_sheet, edition, worksheet))


def _roofed(roof: Roof) -> Project:
    return replace(_BASE, building=replace(_BASE.building, roof=roof))


def _climates() -> Iterator[Project]:
    yield _BASE
    yield _roofed(Roof(RoofForm.DUOPITCH, 25, 70))
    yield replace(
        _BASE,
        building=replace(_BASE.building, length=120, width=80),
        snow=SnowChoices(return_period=100),
        wind=WindChoices(height=60, return_period=100),
        assumptions=Entries({f"{key}-snow_return_period": 100 for key in EDITIONS}),
    )


def _answered(project: Project, answers: Answers) -> tuple[Project, Entries]:
    """The project with the answers that hold for a whole edition, and the other answers."""
    wide = {key: entry for key, entry in answers.items() if key.partition("-")[0] in EDITIONS}
    own = Entries({key: entry for key, entry in answers.items() if key not in wide})
    return replace(project, assumptions=Entries({**project.assumptions, **wide})), own


def _topic(edition: Edition, topic: Topic, project: Project, answers: Answers) -> Iterator[Result]:
    yield from edition.calculate(topic, _answered(project, answers)[0])


def _floors(edition: Edition) -> Iterator[Result]:
    spread = replace(_FLOOR, answers=Entries({"partition_density": 0.4}))
    for use in Use:
        for kind in (StackKind.FLOOR, StackKind.ROOF, StackKind.STAIR, StackKind.BALCONY):
            stack = replace(spread, use=use, kind=kind)
            yield from analyse(edition, _BASE, stack, wind=False).analysis


def _combinations(edition: Edition, answers: Answers) -> Iterator[Result]:
    cases = [LoadCase("", kind, 1, psi0=1, psi1=1, psi2=1) for kind in ActionKind]
    yield from combine_listed(edition.loads(_answered(_BASE, answers)[0]), cases)


def _on_building(edition: Edition, project: Project, answers: Answers) -> Iterator[Result]:
    project, own = _answered(project, answers)
    wind = building_wind(edition, replace(project, wind_shape=own))
    yield from (wind.area, wind.stepped, wind.friction)
    for blowing in wind.blowing.values():
        with suppress(InputError):
            yield from (*blowing.premises, *blowing.overall.results, *blowing.detail.results)


def _earthquake(edition: Edition, answers: Answers) -> Iterator[Result]:
    # An island has a hazard without the grid.
    project, own = _answered(replace(_BASE, site=Site(_CAGLIARI)), answers)
    project = replace(project, seismic=SeismicChoices(own))
    with suppress(InputError):
        yield from earthquake(edition, project).actions[LimitState.SLV].calculation()
    yield from storey_forces(edition, project).calculation


def _sheet(edition: Edition, worksheet: Worksheet, answers: Answers) -> Iterator[Result]:
    project, own = _answered(_BASE, answers)
    worked = work(edition, project, worksheet.subject, Sheet(worksheet.key, "", own))
    yield from worked.calculation
    for table in worked.exhibits:
        if isinstance(table, Table):
            yield from (cell for row in table.rows for cell in row if isinstance(cell, Result))
