"""The wind at the site, on the building and on other structures."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from carichi.actions.common.rulebook import Topic
from carichi.actions.wind.chart import wind_chart
from carichi.actions.wind.open_roof.local import local_peaks
from carichi.actions.wind.open_roof.overall import canopy_wind
from carichi.editions.edition import Edition
from carichi.geometry.plan.layout import enclosing_warnings
from carichi.i18n import _
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.report.chapters.parts import present, sheet_parts, worked_part
from carichi.report.document.content import Answers, Block, Caution, ChapterKind, Part, Working
from carichi.report.exhibits.wind_building import wind_building_chapter
from carichi.trace.exhibits import possible

_MAIN = ("wind_zone", "vb", "qr", "q20", "exposure", "height", "qp")


def _write(edition: Edition, project: Project) -> Iterator[Part]:
    wind = edition.calculate(Topic.WIND, project)
    if project.building.is_open:
        # The coefficient of a wall, and what follows from it, have no place here.
        wind = replace(wind, results=tuple(each for each in wind if each.key not in ("cp", "p")))
    opening = _(
        "The wind is represented by equivalent static actions: pressures and suctions at right "
        "angles to the surfaces. They depend on the site, on the height above the ground and on "
        "the shape of the construction."
    )
    yield Part("wind", None, [opening, *map(Caution, enclosing_warnings(project))])
    blocks: list[Block] = [
        Answers(present(wind, *_MAIN)),
        *possible(partial(wind_chart, edition, wind)),
        Working(wind.results),
    ]
    yield Part("wind", _("Pressure of the wind at the site"), blocks)
    if project.building.is_open:
        overall = canopy_wind(edition, project)
        yield worked_part("wind.canopy", overall, known=wind.results)
        for peaks in local_peaks(edition, project):
            yield worked_part(f"wind.{peaks.key}", peaks.worked, known=overall.calculation.results)
    elif project.building.storeys:
        worst, *directions = wind_building_chapter(edition, project)
        zones = _(
            "For each direction of the wind, walls and roof are divided into zones, each with its "
            "pressure coefficient. Positive values act towards the surface, negative ones away "
            "from it. The following are the worst of all directions."
        )
        yield worked_part("wind.building", worst, zones)
        known = [*wind]
        for number, worked in enumerate(directions, 1):
            yield worked_part(f"wind.building{number}", worked, known=known)
            known += worked.calculation
    yield from sheet_parts(edition, project, Subject.WIND, wind.results)


CHAPTER = ChapterKind("wind", _("Wind"), _("Wind action"), _write, rests_on=("site",))
