"""Circolare 7/2019, C3.4.3: snow on other shapes than one or two slopes."""

from functools import partial

from carichi.actions.common.building_sizes import from_sizes
from carichi.actions.common.citation import Citation
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working, Worksheet
from carichi.actions.snow.ntc import mu1
from carichi.actions.snow.quantities import MU1, QS
from carichi.actions.snow.sketches.roofs import flat_sketch
from carichi.actions.snow.worksheets import laying
from carichi.actions.snow.worksheets import quantities as q
from carichi.actions.snow.worksheets.cylindrical import cylindrical_worksheet
from carichi.actions.snow.worksheets.drifts import StepRules, projection_worksheet, step_worksheet
from carichi.actions.snow.worksheets.eaves import EavesRules, guard_worksheet, overhang_worksheet
from carichi.actions.snow.worksheets.site_snow import SiteSnow
from carichi.actions.snow.worksheets.valley import Spans, ntc_valley, valley_worksheet
from carichi.editions.ntc2018.snow import l_c, mu1_large
from carichi.i18n import Text, _
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.trace import Choice, Limits, Quantity, fixed
from carichi.trace.exhibits import Drawing

_SIDE = Limits(1, 5000)
LENGTH = Quantity("length", "L", _("Length"), "m", 2, _SIDE)
WIDTH = Quantity("width", "W", _("Width"), "m", 2, _SIDE)
CORRUGATED = Quantity("corrugated", "", _("Corrugated or precast roof"))
DRIFT = Quantity("drift", "", _("Drift in the valley"))

_SPANS = Citation("C3.4.3.3")
_STEP = Citation("C3.4.3.3.2")
_PLAN = from_sizes(lambda sizes: {LENGTH.key: sizes.length, WIDTH.key: sizes.width})
_slope = partial(mu1, parapet=False)


def _valley(edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    spans = Spans(edition, project, inputs, _SPANS, "μ_2")
    only = _("Its drift counts only in a valley over 3.5 m wide, with a pitch of 30° or more.")
    corrugated = inputs.switch(CORRUGATED, only)
    spans.results.insert(3, corrugated)
    exemption = None
    if corrugated.value and not any(size.error for size in (spans.span, *spans.pitches)):
        is_steep = any(pitch.value >= 30 for pitch in spans.pitches)
        if spans.span.value <= 3.5 or not is_steep:
            exemption = Choice[Text](DRIFT, _("Not counted"), _SPANS.clause, note=only)
    return ntc_valley(spans, Citation("Tab. C3.4.I"), exemption)


def _large_roof(edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    length, width = inputs.number(LENGTH, 120, q.ON_PLAN), inputs.number(WIDTH, 80, q.ON_PLAN)
    snow, size = SiteSnow(edition, project), l_c(length, width)
    if size.error or size.value > 50:
        mu = mu1_large(size)
    else:
        mu = fixed(MU1, 0.8, size.clause, note=_("Up to 50 m the size of the roof plays no part."))
    mu = inputs.override(mu, _("[[Replace it if you have a better value.]]"), is_minimum=True)
    load = snow.load(QS, mu)
    draw = partial(flat_sketch, length, width, load)
    results = [length, width, *snow.results, size, mu, load]
    return Working(results, [load, mu, size], [Drawing(_("Plan"), draw)])


SNOW_WORKSHEETS = (
    step_worksheet(StepRules(_STEP, _STEP, _slope)),
    projection_worksheet(Citation("C3.4.3.3.4")),
    valley_worksheet(_valley),
    cylindrical_worksheet(Citation("C3.4.3.3.1")),
    Worksheet(
        "large-roof", Subject.SNOW, _("Large flat roof"), _large_roof, _PLAN, laying.LARGE_ROOF
    ),
    overhang_worksheet(EavesRules(Citation("C3.4.3.3.5"), _slope)),
    guard_worksheet(EavesRules(Citation("C3.4.3.3.6"), _slope)),
)
