"""The sheet of a hill or a slope. Applied, it gives the project's wind its coefficient."""

from dataclasses import replace
from functools import partial

from carichi.actions.common.citation import Citation
from carichi.actions.common.rulebook import Rulebook, Topic
from carichi.actions.common.worksheet import Applying, Laid, Laying, Working, Worksheet
from carichi.actions.wind.quantities import CT, HEIGHT, sheet_case
from carichi.actions.wind.relief import GROUND, KIND, ROUNDING, Relief
from carichi.actions.wind.sketches.hill import hill_sketch
from carichi.i18n import _
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.trace import Status
from carichi.trace.exhibits import Chart, Drawing, Mark, Series, possible


def topography_worksheet(citation: Citation) -> Worksheet:
    work, laying = partial(_work, citation), Laying("WH", _lay, sheet_case)
    return Worksheet(KIND, Subject.WIND, _("Hill or slope"), work, laying=laying)


def _work(citation: Citation, edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    z = GROUND
    if not inputs.applied:
        z = replace(edition.calculate(Topic.WIND, project).step(HEIGHT.key), computed=None)
    hill = Relief(citation, inputs, z)

    def chart() -> Chart:
        rise, z, ct = hill.rise.value, hill.z, hill.ct
        heights = (0, 0.75 * rise, 2 * rise, max(2.5 * rise, z.value))
        line = Series("", tuple((hill.at(height), height) for height in heights))
        mark = None if hill.beta.status is Status.USER else Mark((ct.value, z.value), ct)
        return Chart(_("Topography coefficient against height"), CT, z.quantity, (line,), mark)

    sketch = partial(hill_sketch, hill.rise, hill.run, setback=hill.setback, climb=hill.climb)
    return Working(
        hill.results,
        [hill.ct, hill.beta, hill.gamma],
        [Drawing(_("Section of the ground"), sketch), *possible(chart)],
    )


def _lay(applying: Applying) -> Laid:
    """It has no load of its own: every pressure reads the sheet through `site_ct`."""
    in_use = applying.edition.calculate(Topic.WIND, applying.project).step(CT.key)
    is_used = applying.found.step(CT.key).value <= in_use.value + ROUNDING
    if not is_used:
        typed = _(
            "The topography coefficient entered under Pressure is used instead of that of "
            "“{name}”, which is greater.",
            name=applying.title,
        )
        return Laid((), None, (typed,))
    how = _("Every wind pressure of the project takes this coefficient, or a greater one.")
    return Laid((), how, adds_nothing=not applying.sheet.applied)
