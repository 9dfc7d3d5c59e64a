"""Circ. 18591/1978, 4: the uniform change of temperature."""

from dataclasses import replace

from carichi.actions.temperature.quantities import uniform_change
from carichi.i18n import _
from carichi.project.building import Structure
from carichi.project.model import Project
from carichi.trace import Result, Status


def temperature_results(project: Project) -> tuple[Result, ...]:
    change = uniform_change(project, "4")
    is_lost = project.building.structure is Structure.CONCRETE and not project.temperature.protected
    if is_lost and change.status is Status.CODE:
        lost = _(
            "[[This number is lost in the copy. ]]The other [[three equal|three values equal]] "
            "those of 1996, so it is taken from there."
        )
        change = replace(change, status=Status.DERIVED, note=lost)
    return (change,)
