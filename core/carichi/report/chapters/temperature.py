"""The thermal actions."""

from collections.abc import Iterator
from functools import partial

from carichi.actions.common.rulebook import Topic
from carichi.actions.temperature.sketch import temperature_sketch
from carichi.editions.edition import Edition
from carichi.i18n import _
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.report.chapters.parts import present, sheet_parts
from carichi.report.document.content import Answers, Block, ChapterKind, Part, Working
from carichi.trace.exhibits import Drawing


def _write(edition: Edition, project: Project) -> Iterator[Part]:
    heat = edition.calculate(Topic.TEMPERATURE, project)
    blocks: list[Block] = [
        _(
            "Daily and seasonal changes of temperature are taken into account as a uniform change "
            "in the members, from their temperature when the structure was closed."
        ),
        Answers(present(heat, "thermal_zone", "t_min", "t_max", "delta_tu")),
    ]
    if "solar" in heat:
        blocks.append(Drawing(_("From winter to summer"), partial(temperature_sketch, heat)))
    yield Part("temperature", None, [*blocks, Working(heat.results)])
    yield from sheet_parts(edition, project, Subject.TEMPERATURE)


CHAPTER = ChapterKind(
    "temperature", _("Temperature"), _("Thermal actions"), _write, rests_on=("site",)
)
