"""The thermal actions."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from carichi.actions.common.rulebook import Topic
from carichi.actions.temperature.sketch import temperature_sketch
from carichi.editions.edition import Edition
from carichi.i18n import _
from carichi.project.climate import TemperatureChoices
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.report.chapters.parts import present, sheet_parts
from carichi.report.document.content import Answers, Block, ChapterKind, Governing, Part, Working
from carichi.trace import Status
from carichi.trace.exhibits import Drawing


def _write(edition: Edition, project: Project) -> Iterator[Part]:
    heat = edition.calculate(Topic.TEMPERATURE, project)
    opening = _(
        "Daily and seasonal changes of temperature are taken into account as a uniform change "
        "in the members, from their temperature when the structure was closed."
    )
    sketch = Drawing(_("From winter to summer"), partial(temperature_sketch, heat))
    sketches = [sketch] if "solar" in heat else []
    answers = present(heat, "thermal_zone", "t_min", "t_max", "delta_tu")
    brief: list[Block] = [opening, Governing(answers, noted=present(heat, "delta_tu"))]
    choices = replace(
        project.temperature, protected=False, delta_tu=None, material=None, alpha_t=None
    )
    # The exposed member concerns only a job that has described it.
    if sketches and choices != TemperatureChoices():
        exposed = present(heat, "delta_summer", "delta_winter")
        brief.append(Governing(exposed, (), sketch, present(heat, "solar", "t_summer")))
    entered = [each for each in present(heat, "alpha_t") if each.status is Status.USER]
    yield Part(
        "temperature",
        None,
        [opening, Answers(answers), *sketches, Working(heat.results)],
        brief=[*brief, Governing(present(heat, "strain") if entered else ())],
        headlines=present(heat, "delta_tu"),
    )
    yield from sheet_parts(edition, project, Subject.TEMPERATURE)


CHAPTER = ChapterKind(
    "temperature", _("Temperature"), _("Thermal actions"), _write, rests_on=("site",)
)
