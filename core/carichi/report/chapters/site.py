"""Where the building stands."""

from collections.abc import Iterator
from functools import partial

from carichi.actions.common.location import locate
from carichi.actions.common.rulebook import Topic
from carichi.editions.edition import Edition
from carichi.i18n import _
from carichi.project.model import Project
from carichi.report.document.content import Block, ChapterKind, Facts, Part
from carichi.site import Place
from carichi.site.sketch import italy_sketch, surroundings_sketch
from carichi.trace.exhibits import Drawing


def _write(edition: Edition, project: Project) -> Iterator[Part]:
    place = locate(project.site).found
    blocks: list[Block] = [Facts(edition.calculate(Topic.SITE, project).results)]
    if isinstance(place, Place):
        where = _(
            "The construction stands in the comune of {comune}. The data below, from which the "
            "climatic actions follow, refer to {point}.",
            comune=place.comune.label,
            point=_("the coordinates given") if place.located else _("the centre of the comune"),
        )
        blocks = [
            where,
            *blocks,
            Drawing(_("The site in Italy"), partial(italy_sketch, place)),
            Drawing(
                _("The comune and its surroundings (boundaries: ISTAT)"),
                partial(surroundings_sketch, place),
            ),
        ]
    yield Part("site", None, blocks)


CHAPTER = ChapterKind("site", _("Site"), _("The site"), _write)
