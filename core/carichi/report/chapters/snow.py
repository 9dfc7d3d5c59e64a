"""The snow on the ground and on the roof."""

from collections.abc import Iterator
from functools import partial

from carichi.actions.common.rulebook import Topic
from carichi.actions.snow.chart import snow_chart
from carichi.actions.snow.drifts import building_drifts
from carichi.actions.snow.quantities import heaviest_by_slope
from carichi.actions.snow.sketches.building import snow_sketch
from carichi.editions.edition import Edition
from carichi.i18n import _
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.report.chapters.parts import greatest, inputs_of, present, sheet_parts, worked_part
from carichi.report.document.content import (
    Answers,
    Block,
    Caution,
    ChapterKind,
    Governing,
    Part,
    Working,
)
from carichi.report.document.governing import is_worked
from carichi.structure.floors import DRIFT
from carichi.trace.exhibits import Drawing, possible


def _write(edition: Edition, project: Project) -> Iterator[Part]:
    snow = edition.calculate(Topic.SNOW, project)
    opening = _(
        "The snow load depends on the zone and the altitude of the site, and on the shape of "
        "the roof. It acts vertically, and is referred to the horizontal projection of the roof."
    )
    ground, slopes = present(snow, "snow_zone", "qsk", "qsn"), heaviest_by_slope(snow)
    sketch = Drawing(_("Snow on the roof"), partial(snow_sketch, project.building.roof, snow))
    blocks: list[Block] = [
        opening,
        Answers([*ground, *slopes]),
        sketch,
        *possible(partial(snow_chart, edition, snow)),
        Working(snow.results),
    ]
    drifts = building_drifts(edition, project)
    peaks = [x for drift in drifts if drift.worked for x in drift.worked.answers[:1]]
    peak = [x for x in greatest(peaks) if x.value > max(y.content or 0 for y in slopes)]
    # Slopes with the same load are worked out once, and the drawing is of what governs.
    on_roof = [each for each in snow if is_worked(each) and each not in ground]
    loads = {(each.unit, each.content): each for each in reversed(on_roof)}
    shown = [*ground[1:], *(each for each in on_roof if each in loads.values())]
    exposure = [each for each in present(snow, "CE") if each.content != 1]
    given = inputs_of(snow, present(snow, "altitude", *["layouts"] * (not peak)))
    yield Part(
        "snow",
        None,
        blocks,
        brief=[opening, Governing(shown, given, None if peak else sketch, exposure)],
        headlines=[*ground, *greatest(slopes), *(each.named(DRIFT) for each in peak)],
    )
    for drift in drifts:
        if worked := drift.worked:
            is_drawn = any(each in worked.answers for each in peak)
            yield worked_part(f"snow.{drift.key}", worked, known=snow.results, is_drawn=is_drawn)
        yield Part("snow", None, [Caution(each.text) for each in drift.contribution.caveats])
    yield from sheet_parts(edition, project, Subject.SNOW, snow.results)


CHAPTER = ChapterKind("snow", _("Snow"), _("Snow load"), _write, rests_on=("site",))
