"""C3.3.11: whether vortex shedding must be checked. The circular gives no force for it."""

from functools import partial

from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working
from carichi.actions.wind import quantities as w
from carichi.actions.wind.ntc import cr
from carichi.actions.wind.pressure import vr
from carichi.actions.wind.sketches.tall import wake_sketch
from carichi.actions.wind.worksheets import quantities as q
from carichi.actions.wind.worksheets import vortex as v
from carichi.actions.wind.worksheets.site_wind import SiteWind
from carichi.actions.wind.worksheets.vortex import Section, Verdict
from carichi.editions.ntc2018.wind_worksheets.mean_velocity import mean_velocity
from carichi.i18n import _
from carichi.options import Option
from carichi.project.climate import RETURN_PERIOD
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.trace import (
    PI,
    Choice,
    Finding,
    Limits,
    Number,
    Quantity,
    Result,
    Step,
    Term,
    evaluate,
    lookup,
    rule,
)
from carichi.trace.exhibits import Drawing, Table

_CLAUSE = "C3.3.11"
_STROUHAL = {Section.ROUND: 0.2, Section.SQUARE: 0.1}


class Sensitivity(Option):
    MILD = "mild", _("Low")
    SENSITIVE = "sensitive", _("Marked")
    DANGEROUS = "dangerous", _("Dangerous")


MODES = Quantity("modes", "n", _("Number of modes"), "", 0, Limits(1, 4, whole=True))
DAMPING = Quantity("damping", "ξ", _("Damping ratio"), "%", 2, Limits(0.01, 20))
SCRUTON = Quantity("scruton", "Sc", _("Scruton number"), "", 1)
SENSITIVITY = Quantity("sensitivity", "", _("Sensitivity to vortices"))


@rule(SCRUTON, _CLAUSE)
def scruton(weight: Step, damping: Step, breadth: Step) -> Term:
    mass = 1000 * weight / v.GRAVITY
    return 4 * PI * mass * (damping / 100) / (Number(1.25, "ρ") * breadth**2)


@lookup(SENSITIVITY, _CLAUSE)
def sensitivity(number: Step) -> Finding[Sensitivity]:
    if number.value > 30:
        return Finding(Sensitivity.MILD, _("Above 30 the effects are usually mild."))
    if number.value >= 5:
        checks = _(
            "From 5 to 30, [[check the ultimate limit state and fatigue|the ultimate limit state "
            "and fatigue are to be checked]]."
        )
        return Finding(Sensitivity.SENSITIVE, checks)
    return Finding(Sensitivity.DANGEROUS, _("Below 5 the vibrations can be dangerous."))


@lookup(v.VERDICT, _CLAUSE)
def verdict(vm: Step, *critical: Step) -> Finding[Verdict]:
    if all([each.value > vm.value for each in critical]):  # noqa: C419 - a blank one must raise
        return Finding(Verdict.NOT_NEEDED, _("The wind does not reach the critical velocity."))
    further = _(
        "The wind reaches a critical velocity. The circular gives no formula for the forces that "
        "follow: they need a specific study."
    )
    return Finding(Verdict.NEEDED, warnings=(further,))


def _rare_wind(site: SiteWind, inputs: Inputs) -> list[Result]:
    """The steps to the mean velocity for ten times the design return period, which is last."""

    def rare(quantity: Quantity) -> Quantity:
        label = _("{name}, for this check", name=quantity.label)
        return quantity.indexed(f"{quantity.key}_rare", "0", label)

    wind = site.calculation
    period = evaluate(rare(RETURN_PERIOD), _CLAUSE, lambda: 10 * wind.step(RETURN_PERIOD.key))
    c_r = cr(period).named(rare(w.CR))
    v_r = vr(wind.step(w.VB.key), c_r, c_r.clause).named(rare(w.VR))
    vm = inputs.override(mean_velocity(v_r, wind), _("For ten times the design return period."))
    unused = {each.key for each in (w.CR, w.VR, w.QR, w.CE, w.QP, w.CD)}
    return [*(each for each in site.results if each.key not in unused), period, c_r, v_r, vm]


def _work(edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    section = inputs.option(v.SECTION, _STROUHAL, Section.ROUND, _("It sets the Strouhal number."))
    breadth = inputs.number(q.BREADTH, 1.5, _("Where the vortices are shed."))
    top = inputs.number(q.TOP, 30, q.ABOVE_GROUND)
    count = inputs.number(
        MODES,
        1,
        _(
            "[[Enter every mode that the wind may excite|Every mode that the wind may excite "
            "counts]]."
        ),
        harmless=True,
    )
    strouhal = evaluate(v.STROUHAL, _CLAUSE, lambda: _STROUHAL[section.value])
    strouhal = inputs.override(strouhal, _("The circular's values are approximate."))
    *wind, vm = _rare_wind(SiteWind(edition, project, inputs, top), inputs)
    assert isinstance(vm, Step)

    def mode(number: int) -> tuple[Step, Step, Choice[Verdict]]:
        def own(quantity: Quantity) -> Quantity:
            name = _("{name}, mode {number}", name=quantity.label, number=number)
            return quantity.indexed(f"{quantity.key}_{number}", str(number), name)

        label = _("Period of mode {number}", number=number)
        later = q.PERIOD.indexed(f"period_{number}", str(number), label)
        period = inputs.number(later if number > 1 else q.PERIOD, None, _("Across the wind."))
        critical = evaluate(
            own(v.CRITICAL) if number > 1 else v.CRITICAL,
            _CLAUSE,
            lambda: breadth / (strouhal * period),
        )
        return period, critical, verdict(vm, critical).named(own(v.VERDICT))

    modes = [mode(number) for number in range(1, int(count.content or 1) + 1)]
    periods, criticals, _verdicts = zip(*modes, strict=True)
    outcome = verdict(vm, *criticals, *([count] if count.error else []))
    weight = inputs.number(q.WEIGHT, None, _("The equivalent one, for the mode that is checked."))
    damping = inputs.number(DAMPING, None, _("Of the structure alone, as a share of critical."))
    number = scruton(weight, damping, breadth)
    judged = sensitivity(number)
    draw = partial(wake_sketch, breadth, section.content is Section.SQUARE, criticals[0])
    rows = [(str(n), *each) for n, each in enumerate(modes, 1)]
    table = Table(_("Modes"), [_("Mode"), q.PERIOD, v.CRITICAL, v.VERDICT], rows)
    given = [section, breadth, top, count, *periods, weight, damping]
    return Working(
        [*given, *wind, vm, strouhal, *criticals, outcome, number, judged],
        [criticals[0], vm, outcome, number, judged],
        [Drawing(_("Section and wake"), draw), *([table] if len(modes) > 1 else [])],
    )


WORKSHEET = v.vortex_worksheet(_work)
