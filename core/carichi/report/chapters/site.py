"""Where the building stands."""

from collections.abc import Iterator
from functools import partial

from carichi.actions.common.location import locate
from carichi.actions.common.rulebook import Topic
from carichi.editions.edition import Edition
from carichi.i18n import Text, _
from carichi.project.model import Project
from carichi.report.chapters.parts import present, sets_aside
from carichi.report.document.content import ChapterKind, Facts, Governing, Part, Section
from carichi.site import Place
from carichi.site.sketch import italy_sketch, surroundings_sketch
from carichi.trace.exhibits import Drawing

_MAP = "site.map"


def _point(place: Place) -> Text:
    if place.located:
        return _("the coordinates given")
    if place.hamlet:
        return _("the centre of {place}", place=place.hamlet.name)
    return _("the centre of the comune")


def _write(edition: Edition, project: Project) -> Iterator[Part]:
    place = locate(project.site).found
    site = edition.calculate(Topic.SITE, project)
    untold = ["comune", "province", "region"] + ["thermal_zone"] * sets_aside(
        project, "temperature"
    )
    given = [each for each in site if each.key not in untold]
    headlines = present(site, "comune", "hamlet", "altitude")
    if not isinstance(place, Place):
        brief = [Governing((), given)]
        yield Part("site", None, [Facts(site.results)], brief=brief, headlines=headlines)
        return
    where = _(
        "The construction stands in the comune of {comune}. The data below, from which the "
        "climatic actions follow, refer to {point}.",
        comune=place.comune.label,
        point=_point(place),
    )
    maps = [
        Drawing(_("The site in Italy"), partial(italy_sketch, place)),
        Drawing(
            _("The comune and its surroundings (boundaries: ISTAT)"),
            partial(surroundings_sketch, place),
        ),
    ]
    if _MAP in project.report.omitted:
        maps = []
    yield Part(
        "site",
        None,
        [where, Facts(site.results), *maps],
        brief=[where, Governing((), given, maps[-1] if maps else None)],
        headlines=headlines,
    )


CHAPTER = ChapterKind("site", _("Site"), _("The site"), _write, sections=(Section(_MAP, _("Map")),))
