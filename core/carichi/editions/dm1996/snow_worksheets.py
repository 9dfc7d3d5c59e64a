"""D.M. 1996, 6.2 c), and Circolare 156/1996, C.6.3 to C.6.8: snow on other shapes."""

from dataclasses import replace
from functools import partial

from carichi.actions.common.citation import Citation, coefficient
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working, Worksheet
from carichi.actions.snow.quantities import layouts
from carichi.actions.snow.sketches.roofs import ValleyCase, layer_sketch
from carichi.actions.snow.worksheets import laying
from carichi.actions.snow.worksheets import quantities as q
from carichi.actions.snow.worksheets.cylindrical import cylindrical_worksheet
from carichi.actions.snow.worksheets.drifts import StepRules, projection_worksheet, step_worksheet
from carichi.actions.snow.worksheets.eaves import (
    IRREGULARITY,
    EavesRules,
    guard_worksheet,
    overhang_worksheet,
)
from carichi.actions.snow.worksheets.site_snow import SiteSnow
from carichi.actions.snow.worksheets.valley import Spans, valley_worksheet
from carichi.editions.dm1996.snow import mu1, mu1_star, mu2
from carichi.errors import MissingInputError
from carichi.i18n import _
from carichi.options import Option
from carichi.project.inputs import Inputs, assumptions
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.trace import Limits, Quantity, Status, Step, Term, evaluate
from carichi.trace.exhibits import Drawing


class State(Option):
    FRESH = "fresh", _("Fresh snow")
    SETTLED = "settled", _("Settled snow")
    OLD = "old", _("Old snow")
    WET = "wet", _("Wet snow")


_DENSITY = {State.FRESH: 1.0, State.SETTLED: 2.0, State.WET: 4.0}  # C.6.8, kN/m³
_OLD = 2.5, 3.5

_CAP = Limits(0.8, 20)
MU3_CAP = Quantity("mu3_cap", "μ_3,max", _("Upper limit of {mu}", mu="μ3"), "", 1, _CAP)
MU_W_CAP = Quantity("mu_w_cap", "μ_w,max", _("Upper limit of {mu}", mu="μw"), "", 1, _CAP)
OVERHANG_K = replace(IRREGULARITY, key="overhang_k")
STATE = Quantity("state", "", _("State of the snow"))
LAYER = q.load("layer", "q", _("Weight of the layer"))
GROUND_DEPTH = Quantity("ground_depth", "d_k", _("Depth that equals the ground load"), "m")


def _circular(clause: str, status: Status = Status.UNCONFIRMED) -> Citation:
    note = _("[[Not checked against the circular's text.]]")
    if status is Status.DERIVED:
        note = _(
            "[[The circular was not at hand: the|The]] rule is that of the codes which followed it."
        )
    return Citation(f"Circ. 156/1996, {clause}", status, note)


def _asked(quantity: Quantity, clause: str, project: Project) -> Step:
    why = _("It is not established.[[ Enter it from your copy of the circular.]]")
    return assumptions(project, "dm1996").asked(quantity, _circular(clause).clause, why)


def _valley(edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    """The four cases of Fig. 6.4 on every span, and the drift of Fig. 6.5."""
    spans = Spans(edition, project, inputs, Citation("Fig. 6.5"), "μ_3")
    coefficients, plain = spans.slopes(mu1)
    drifted, alone = spans.slopes(mu2)[1], spans.slopes(mu1_star)[1]
    cases = (drifted[0], plain[1]), (plain[0], drifted[1]), (alone[0], None), (None, alone[1])
    spans.results.append(layouts("Fig. 6.4", Status.UNCONFIRMED, *cases))
    drift = spans.drift(coefficients, Citation("Tab. 6.1"), up_to_60=True)
    named = map(ValleyCase, map(q.case, ("I", "II", "III", "IV")), cases)
    return spans.working([drift[1], *drifted], *named, ValleyCase(q.case("V"), plain, drift))


def _density(edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    citation, snow = _circular("C.6.8"), SiteSnow(edition, project)
    state = inputs.option(STATE, State, State.SETTLED, _("Snow grows heavier as it lies."))
    depth = inputs.number(q.DEPTH, 0.5, _("Measured vertically."))

    def tabulated() -> Term:
        if state.value is State.OLD:
            low, high = _OLD
            within = _(
                "The table gives from {low} to {high} {unit}: [[enter a value|the value is "
                "missing]].",
                low=low,
                high=high,
                unit=q.DENSITY.unit,
            )
            raise MissingInputError(q.DENSITY.key, within)
        return _DENSITY[state.value]

    gamma = coefficient(inputs, citation, q.DENSITY, tabulated)
    if state.content is State.OLD and not gamma.error and not _OLD[0] <= gamma.value <= _OLD[1]:
        outside = _(
            "{material}: the weight entered is outside the table's range.", material=State.OLD.label
        )
        gamma = gamma.warning(outside)
    layer = evaluate(LAYER, citation.clause, lambda: gamma * depth)
    equal = evaluate(GROUND_DEPTH, citation.clause, lambda: snow.ground / gamma)
    results = [state, depth, gamma, layer, *snow.results, equal]
    draw = partial(layer_sketch, depth, layer)
    return Working(results, [layer, equal], [Drawing(_("Section"), draw)])


# μ2 is the greatest coefficient that Tab. 6.1 puts on a slope, at every pitch.
SNOW_WORKSHEETS = (
    step_worksheet(
        StepRules(
            _circular("C.6.4", Status.DERIVED),
            _circular("C.6.4"),
            mu2,
            partial(_asked, MU_W_CAP, "C.6.4"),
        )
    ),
    projection_worksheet(_circular("C.6.5")),
    valley_worksheet(_valley),
    cylindrical_worksheet(_circular("C.6.3"), partial(_asked, MU3_CAP, "C.6.3")),
    overhang_worksheet(EavesRules(_circular("C.6.6"), mu2, partial(_asked, OVERHANG_K, "C.6.6"))),
    guard_worksheet(EavesRules(_circular("C.6.7", Status.DERIVED), mu2)),
    Worksheet(
        "density", Subject.SNOW, _("Weight of a layer of snow"), _density, laying=laying.LAYER
    ),
)
