"""The thermal actions."""

from collections.abc import Iterator
from functools import partial

from carichi.actions.common.rulebook import Topic
from carichi.actions.temperature.sketch import temperature_sketch
from carichi.editions.edition import Edition
from carichi.i18n import _
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.report.chapters.parts import inputs_of, present, sheet_parts
from carichi.report.document.content import Answers, ChapterKind, Governing, Part, Working
from carichi.trace.exhibits import Drawing


def _write(edition: Edition, project: Project) -> Iterator[Part]:
    heat = edition.calculate(Topic.TEMPERATURE, project)
    opening = _(
        "Daily and seasonal changes of temperature are taken into account as a uniform change "
        "in the members, from their temperature when the structure was closed."
    )
    choice = _(
        "Where the temperature is not a fundamental action, ΔTu is enough (§ 3.5.5); the changes "
        "in summer and in winter are those of an exposed member."
    )
    sketch = Drawing(_("From winter to summer"), partial(temperature_sketch, heat))
    sketches = [sketch] if "solar" in heat else []
    answers = present(heat, "thermal_zone", "t_min", "t_max", "delta_tu")
    shown = present(heat, "t_min", "t_max", "delta_summer", "delta_winter")
    given = inputs_of(heat, present(heat, "altitude", "alpha_t"))
    yield Part(
        "temperature",
        None,
        [opening, Answers(answers), *sketches, Working(heat.results)],
        brief=[
            _("{first} {second}", first=opening, second=choice) if sketches else opening,
            Governing(
                shown, given, sketch if sketches else None, present(heat, "solar", "t_summer")
            ),
        ],
        headlines=present(heat, "delta_tu"),
    )
    yield from sheet_parts(edition, project, Subject.TEMPERATURE)


CHAPTER = ChapterKind(
    "temperature", _("Temperature"), _("Thermal actions"), _write, rests_on=("site",)
)
