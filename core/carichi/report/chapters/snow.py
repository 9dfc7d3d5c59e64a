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
from carichi.report.chapters.parts import present, sheet_parts, worked_part
from carichi.report.document.content import Answers, Block, Caution, ChapterKind, Part, Working
from carichi.trace.exhibits import Drawing, possible


def _write(edition: Edition, project: Project) -> Iterator[Part]:
    snow = edition.calculate(Topic.SNOW, project)
    blocks: list[Block] = [
        _(
            "The snow load depends on the zone and the altitude of the site, and on the shape of "
            "the roof. It acts vertically, and is referred to the horizontal projection of the "
            "roof."
        ),
        Answers([*present(snow, "snow_zone", "qsk", "qsn"), *heaviest_by_slope(snow)]),
        Drawing(_("Snow on the roof"), partial(snow_sketch, project.building.roof, snow)),
        *possible(partial(snow_chart, edition, snow)),
        Working(snow.results),
    ]
    yield Part("snow", None, blocks)
    for drift in building_drifts(edition, project):
        if drift.worked:
            yield worked_part(f"snow.{drift.key}", drift.worked, known=snow.results)
        yield Part("snow", None, [Caution(each.text) for each in drift.contribution.caveats])
    yield from sheet_parts(edition, project, Subject.SNOW, snow.results)


CHAPTER = ChapterKind("snow", _("Snow"), _("Snow load"), _write, rests_on=("site",))
