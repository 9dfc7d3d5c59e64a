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
from carichi.report.chapters.parts import (
    cells_of,
    greatest,
    inputs_of,
    present,
    sheet_parts,
    tables_of,
    worked_part,
)
from carichi.report.chapters.wind.building import LOCAL, building_parts
from carichi.report.document.content import (
    Answers,
    Block,
    Caution,
    ChapterKind,
    Governing,
    Part,
    Section,
    Working,
)
from carichi.report.document.governing import operands
from carichi.report.exhibits.wind_building import wind_building_chapter as wind_building_chapter
from carichi.trace import Calculation, Result, Status, Step
from carichi.trace.exhibits import Chart, Drawing, possible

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
    charts = possible(partial(wind_chart, edition, wind))
    blocks: list[Block] = [Answers(present(wind, *_MAIN)), *charts, Working(wind.results)]
    given = inputs_of(wind, present(wind, "altitude", "coast_km", "cp", "cf"))
    # A canopy has its own drawing.
    chart = next((x for x in charts if isinstance(x, Chart) and not project.building.is_open), None)
    yield Part(
        "wind",
        None,
        blocks,
        brief=[Governing(present(wind, "q20", "height", "qp"), given, chart)],
        headlines=present(wind, "wind_zone", "vb", "qp"),
    )
    if project.building.is_open:
        yield from _canopy(edition, project, wind)
    elif project.building.storeys:
        yield from building_parts(edition, project, wind)
    yield from sheet_parts(edition, project, Subject.WIND, wind.results)


def _canopy(edition: Edition, project: Project, wind: Calculation) -> Iterator[Part]:
    overall = canopy_wind(edition, project)
    found = overall.calculation
    part = worked_part("wind.canopy", overall, known=wind.results)
    pressures = [each for each in overall.answers if each.unit == "kN/m²"]
    # Its sizes are those of the building, and its tables repeat the formulas.
    sizes = present(found, "form", "pitch", "span", "length", "top")
    tables = tables_of(overall)[-1:]
    given = inputs_of(found, [*wind, *sizes, *cells_of(tables)])
    drawing = next((each for each in overall.exhibits if isinstance(each, Drawing)), None)
    shown = [*present(found, "c_down", "c_up"), *pressures]
    shown += greatest(each for each in overall.answers if each.unit == "kN")
    shown += present(found, "friction")
    brief: list[Block] = [Governing(shown, given, drawing), *tables]
    if "position" in found:
        placed = _(
            "Pressures are net of both faces, and positive downwards. The force on a slope acts "
            "at e/d of its depth from the windward edge."
        )
        brief.insert(0, placed)
    yield replace(part, brief=brief, headlines=pressures)
    for peaks in local_peaks(edition, project):
        part = worked_part(f"wind.{peaks.key}", peaks.worked, known=found.results)
        # The caption of its table is title enough.
        yield replace(part, brief=(), appendix=part.in_appendix(), section=LOCAL)
        zones = tables_of(peaks.worked)
        worst = greatest(row[-1] for table in zones for row in table.rows)
        # Against a wall qp is that at another height: ce has the formula already shown.
        own = peaks.worked.calculation
        higher = present(own, "qp") if "house" in own else []
        exposure = [x for each in higher for x in _under(each, "ce")]
        heights = [x for each in exposure for x in _under(each, "height")]
        given = [
            *(
                replace(x, status=Status.DERIVED, quantity=replace(x.quantity, digits=2))
                for x in heights[:1]
            ),
            *exposure,
        ]
        governing = Governing([*present(own, "house"), *worst], given)
        yield Part(part.key, None, (), brief=[*zones, governing], section=LOCAL)


def _under(result: Result, key: str) -> list[Step]:
    return [x for x in operands(result.formula) if x.key == key] if isinstance(result, Step) else []


CHAPTER = ChapterKind(
    "wind",
    _("Wind"),
    _("Wind action"),
    _write,
    rests_on=("site",),
    sections=(Section(LOCAL, _("Local pressures")),),
)
