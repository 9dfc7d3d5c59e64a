"""The load cases that a model of the building would have."""

import math

from carichi.actions.common.rulebook import Topic
from carichi.actions.snow.quantities import snow_cases
from carichi.actions.wind.building.roof_cases import wind_case_names
from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.i18n import Language, Text, _
from carichi.project.load_cases import ActionKind, Axis, LoadCase
from carichi.project.model import Project
from carichi.structure.floors import analyse

_WIND_DIRECTIONS = ("+X", "-X", "+Y", "-Y")


def suggested_cases(edition: Edition, project: Project, language: Language) -> tuple[LoadCase, ...]:
    """With no effects. Raises InputError without a site, whose altitude sets the ψ of snow."""
    snow = edition.calculate(Topic.SNOW, project)
    snow_kind = edition.loads(project).snow_kind(snow.step("altitude").value)
    kinds = {ActionKind.G1, ActionKind.G2}
    for stack in project.stacks:
        kinds |= {case.kind for case in analyse(edition, project, stack, wind=False).cases}
    kinds -= {ActionKind.SNOW, ActionKind.SNOW_HIGH}
    layouts = snow_cases(snow)
    winds = wind_case_names(edition, project) or [
        _("Wind {direction}", direction=each) for each in _WIND_DIRECTIONS
    ]
    named: list[tuple[Text, ActionKind]] = [
        *(
            (_("Snow, {layout}", layout=each.name) if len(layouts) > 1 else _("Snow"), snow_kind)
            for each in layouts
        ),
        *((name, ActionKind.WIND) for name in winds),
        *((_("Temperature {sign}", sign=sign), ActionKind.TEMPERATURE) for sign in "+-"),
    ]
    return (
        *(
            LoadCase(f"Q {kind}" if kind.is_imposed else str(kind), kind)
            for kind in ActionKind
            if kind in kinds
        ),
        *(LoadCase(name.render(language), kind) for name, kind in named),
        *(
            LoadCase(
                _("Earthquake {axis}", axis=axis).render(language), ActionKind.SEISMIC, axis=axis
            )
            for axis in (Axis.X, Axis.Y)
        ),
    )


def snow_kind_warning(edition: Edition, project: Project) -> Text | None:
    """For a listed snow case whose ψ are not those of the site's altitude."""
    try:
        altitude = edition.calculate(Topic.SITE, project).step("altitude").value
    except InputError:
        return None
    wrong = {ActionKind.SNOW, ActionKind.SNOW_HIGH} - {edition.loads(project).snow_kind(altitude)}
    if edition.loads(project).snow_kind(math.inf) is ActionKind.SNOW:
        # This edition does not tell the two apart.
        return None
    if not any(case.kind in wrong for case in project.combinations.cases):
        return None
    return _(
        "The site is at {altitude} m, so its snow is of the kind “{kind}”. Check the snow cases.",
        altitude=altitude,
        kind=edition.loads(project).snow_kind(altitude).label,
    )
