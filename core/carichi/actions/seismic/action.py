"""The seismic action of a project at one limit state, from its reference period to its spectra."""

from dataclasses import dataclass, replace
from functools import cached_property

from carichi.actions.seismic import ground, spectrum
from carichi.actions.seismic.declarations import (
    conventional,
    use_class_doubts,
    within_the_limit,
    within_the_table,
)
from carichi.actions.seismic.ground import Soil, Topography
from carichi.actions.seismic.hazard import Hazard, hazard
from carichi.actions.seismic.limit_states import EXCEEDANCE, PVR, TR, LimitState, t_r
from carichi.actions.seismic.origin import Origin, origin_of
from carichi.actions.seismic.rules import Q, SeismicRulebook, SpectralRules
from carichi.actions.seismic.spectrum import Amplification, Displacement, Kind, Shape, Spectrum
from carichi.actions.seismic.systems import Declared, System
from carichi.actions.wind.quantities import CT
from carichi.errors import MissingInputError
from carichi.i18n import Text, _
from carichi.project.inputs import Inputs, assumptions
from carichi.project.load_cases import Axis
from carichi.project.model import Project
from carichi.project.seismic import LOCAL
from carichi.trace import (
    Calculation,
    Choice,
    Quantity,
    Result,
    SafeSide,
    Status,
    Step,
    evaluate,
    fixed,
    given,
    minimum,
)
from carichi.trace.copying import altered

QV = Quantity(
    "q_vertical", "q_v", _("Vertical behaviour factor"), "", 2, Q.limits, SafeSide.SMALLER
)
ETA_Q = Quantity("eta_q", "η_q", _("Factor in place of η"), "", 3)
ETA_QV = Quantity("eta_q_vertical", "η_qv", _("Vertical factor in place of η"), "", 3)

_DESIGN = "3.2.3.5"


@dataclass(frozen=True)
class Earthquake:
    """What the limit states have in common. Each part is worked out when it is first wanted."""

    edition: SeismicRulebook
    rules: SpectralRules
    project: Project

    @property
    def inputs(self) -> Inputs:
        return Inputs(self.project.seismic.values)

    @property
    def local(self) -> Inputs:
        return Inputs(self.project.seismic.values, LOCAL)

    @cached_property
    def actions(self) -> dict[LimitState, "Action"]:
        chosen = [LimitState.CHOSEN] if self.project.seismic.return_period is not None else []
        return {state: Action(self, state) for state in (*EXCEEDANCE, *chosen)}

    @cached_property
    def is_two_way(self) -> bool:
        """Whether Y has a system and a period of its own. `actions` are then those along X."""
        return self.rules.covers_design and bool(Declared(self.project).two_ways.value)

    @cached_property
    def _along_y(self) -> dict[LimitState, "Action"]:
        return {state: Action(self, state, Axis.Y) for state in self.actions}

    def along(self, axis: Axis) -> dict[LimitState, "Action"]:
        return self._along_y if axis is Axis.Y and self.is_two_way else self.actions

    @cached_property
    def reference(self) -> Calculation:
        *factors, v_r = self.edition.loads(self.project).reference_period(self.project.building)
        v_r = replace(v_r, warnings=(*v_r.warnings, *use_class_doubts(self.project)))
        return Calculation(self.edition.key, (*factors, v_r))

    @cached_property
    def origin(self) -> Origin:
        return origin_of(self.project)

    @cached_property
    def profile(self) -> ground.Profile:
        strata = ground.strata_of(self.project.seismic.layers)
        if strata:
            found = self.rules.profile(strata)
            typed = (step for each in strata for step in (each.thickness, each.velocity))
            found = replace(found, working=(*typed, *found.working))
        else:
            assumed = _(
                "Rock is assumed, which is seldom on the safe side[[: choose the soil category]]."
            )
            rock = Choice[Soil](ground.SOIL, Soil.A, "3.2.2").assumed(assumed)
            found = ground.Profile((), rock)
        help = _("From the geotechnical report, or from the layers.")
        soil = self.local.choice(found.soil, Soil, help)
        if strata and soil.status is Status.USER:
            soil = replace(soil, warnings=_against_the_layers(soil, found.soil))
        return replace(found, soil=soil)

    @cached_property
    def relief(self) -> Calculation:
        help = _("For slopes and ridges over 30 m high (§ 3.2.2).")
        category = self.local.option(ground.TOPOGRAPHY, Topography, Topography.T1, help, "3.2.2")
        is_assumed = LOCAL + category.key not in self.project.seismic.values
        if is_assumed and (given(CT, self.project.wind.ct).content or 1) > 1:
            category = category.warning(
                _(
                    "The wind has a topography coefficient above 1, but for the earthquake the "
                    "ground is taken as level[[: choose the topographic category]]."
                )
            )
        share = None
        if category.content is not Topography.T1:
            share = self.local.number(ground.SLOPE_SHARE, 1, _("0 at the foot, 1 at the top."))
        s_t = self.amplification(self.local, ground.s_t(category, share))
        return Calculation(self.edition.key, (category, *([share] if share else []), s_t))

    @cached_property
    def damping(self) -> Step:
        return conventional(
            self.inputs.number(spectrum.DAMPING, 5, _("Conventionally 5 %."), harmless=True)
        )

    @cached_property
    def eta(self) -> Step:
        return self.graded(spectrum.eta(self.damping))

    @cached_property
    def vertical_q(self) -> Step:
        usual = fixed(QV, 1.5, "7.3.1", self.rules.status)
        return self.inputs.override(usual, _("1.5 for buildings, 1 for bridges."))

    @cached_property
    def vertical_start(self) -> Choice[Amplification]:
        return self.rules.vertical_start(assumptions(self.project, self.edition.key))

    @cached_property
    def period(self) -> Step:
        return self.inputs.number(
            spectrum.PERIOD, 0.5, _("Where to read the spectra."), harmless=True
        )

    def graded(self, step: Step) -> Step:
        """A rule that the editions share is as sure as this one's text."""
        return step if step.status is self.rules.status else altered(step, status=self.rules.status)

    def editable(self, inputs: Inputs, step: Step) -> Step:
        return inputs.override(self.graded(step))

    def amplification(self, inputs: Inputs, step: Step) -> Step:
        """What was entered outlives a change of category or of hazard, so a low one is told."""
        taken = self.editable(inputs, step)
        if step.error or taken.error:
            return taken
        shown = round(step.value, step.quantity.digits)
        if taken.value >= min(step.value, shown):
            return taken
        return taken.warning(
            _(
                "{label}: the value entered is below that of the category, {value}. It needs a "
                "study of the local seismic response.",
                label=step.quantity.label,
                value=shown,
            )
        )


def _against_the_layers(chosen: Choice[Soil], found: Choice[Soil]) -> tuple[Text, ...]:
    if found.error:
        return (found.error.message,)
    if chosen.content is found.content:
        return found.warnings
    other = _(
        "The layers give soil category {found}, but {chosen} was chosen and is used.",
        found=found.value,
        chosen=chosen.value,
    )
    return (other, *found.warnings)


def earthquake(edition: SeismicRulebook, project: Project) -> Earthquake:
    """Raises InputError for an edition that has no spectra."""
    if not isinstance(edition.seismic, SpectralRules):
        raise MissingInputError(
            "edition",
            _(
                "{edition} has no hazard or spectra: its earthquake is a set of static forces.",
                edition=edition.title,
            ),
        )
    return Earthquake(edition, edition.seismic, project)


@dataclass(frozen=True)
class Action:
    common: Earthquake
    state: LimitState
    axis: Axis = Axis.X

    @property
    def declared(self) -> Declared:
        return Declared(self.common.project, self.axis)

    @cached_property
    def system(self) -> Choice[System] | None:
        """Once it is chosen, in an edition that gives the behaviour factor from it."""
        return self.declared.system if self.common.rules.covers_design else None

    @cached_property
    def limit(self) -> tuple[list[Result], Step | None]:
        """At SLV, what the system's behaviour factor follows from, and that factor."""
        of_system = self.common.rules.behaviour
        if not (of_system and self.system and self.state is LimitState.SLV):
            return [], None
        return of_system(self.declared, self.system)

    @cached_property
    def timing(self) -> tuple[Step, ...]:
        """The last is the return period."""
        common = self.common
        if self.state is LimitState.CHOSEN:
            return (given(TR, common.project.seismic.return_period),)
        p_vr = common.editable(self._own(), fixed(PVR, EXCEEDANCE[self.state], "Tab. 3.2.I"))
        return p_vr, t_r(self.state, common.reference.step("VR"), p_vr)

    @cached_property
    def hazard(self) -> Hazard:
        return hazard(self.common.origin, self.timing[-1], self.common.project.seismic.values)

    @cached_property
    def on_rock(self) -> Calculation:
        """Up to ag, F0 and Tc*."""
        common, found = self.common, self.hazard
        reference = () if self.state is LimitState.CHOSEN else common.reference.results
        origin = common.origin.results if found.working and not common.origin.error else ()
        results = (*reference, *self.timing, *origin, *found.working)
        return Calculation(common.edition.key, (*results, found.ag, found.f0, found.tc_star))

    @cached_property
    def behaviour(self) -> Step | None:
        """None where the design spectrum is the elastic one."""
        if self.state is LimitState.SLO:
            return None
        label = _("{first}, {second}", first=Q.label, second=self.state.label)
        quantity, inputs = replace(Q, label=label), self._own()
        if limit := self.limit[1]:
            return within_the_limit(self._for_q().override(limit.named(quantity)))
        if self.state is not LimitState.SLD:
            inputs = self._for_q()
            return within_the_table(inputs.number(quantity, 1, harmless=True), self.common.project)
        if not self.common.rules.reduces_sld:
            elastic = _("At SLD this edition uses the elastic spectrum.")
            assumed = assumptions(self.common.project, self.common.edition.key)
            quantity = replace(quantity, safe_side=SafeSide.SMALLER)
            return assumed.override(fixed(quantity, 1, "3.2.3.4", Status.UNCONFIRMED, elastic))
        q = inputs.number(quantity, 1, harmless=True)
        if q.error or q.value <= 1.5:
            return q
        return q.warning(_("At SLD the behaviour factor should not exceed 1.5 (chapter 7)."))

    @cached_property
    def parameters(self) -> Calculation:
        """From the soil to the corner periods and the peaks of the ground's motion."""
        common, soil, local = self.common, self.common.profile.soil, self._own(LOCAL)
        ag, f0, tc_star = self.hazard.ag, self.hazard.f0, self.hazard.tc_star
        s_s = common.amplification(local, ground.s_s(soil, f0, ag))
        c_c = common.amplification(local, ground.c_c(soil, tc_star))
        graded = common.graded
        s, t_d = spectrum.s(s_s, common.relief.step("ST")), graded(spectrum.t_d(ag))
        t_c = spectrum.t_c(c_c, tc_star, t_d)
        results: tuple[Result, ...] = (
            *common.profile.working,
            soil,
            *common.relief,
            *(s_s, c_c, s, t_c, graded(spectrum.t_b(t_c)), t_d),
            *(common.damping, common.eta, *self.limit[0], *self._reduction()),
            *(graded(spectrum.f_v(f0, ag, common.rules.vertical_scope)), common.vertical_start),
            *(graded(spectrum.d_g(ag, s, t_c, t_d)), graded(spectrum.v_g(ag, s, t_c))),
            graded(spectrum.t_e(soil)),
        )
        return Calculation(common.edition.key, results)

    @cached_property
    def spectra(self) -> dict[Kind, Spectrum | Displacement]:
        step, ag, f0 = self.parameters.step, self.hazard.ag, self.hazard.f0
        level = Shape(ag, step("S"), step("eta"), f0, f0, step("TB"), step("TC"), step("TD"))
        start = f0 if self.common.vertical_start.content is Amplification.F0 else step("Fv")
        upright = Shape(ag, step("ST"), step("eta"), step("Fv"), start, *spectrum.VERTICAL_CORNERS)
        if ETA_Q.key in self.parameters:
            cautious = _("The floor of 0.2 ag names no component, so it is kept here too.")
            design = Spectrum(replace(level, eta=step(ETA_Q.key)), _DESIGN, True)
            vertical = Spectrum(replace(upright, eta=step(ETA_QV.key)), _DESIGN, True, cautious)
        else:
            design, vertical = Spectrum(level, "3.2.3.4"), Spectrum(upright, "3.2.3.4")
        return {
            Kind.ELASTIC: Spectrum(level, "3.2.3.2.1"),
            Kind.DESIGN: design,
            Kind.VERTICAL: Spectrum(upright, "3.2.3.2.2"),
            Kind.VERTICAL_DESIGN: vertical,
            Kind.DISPLACEMENT: Displacement(level, step("dg"), step("TE")),
        }

    def ordinate(self, kind: Kind, period: Step) -> Step:
        return self.common.graded(spectrum.ordinate(kind, self.spectra[kind], period))

    def calculation(self, *, read_out: bool = False) -> Calculation:
        """The whole trace; with `read_out`, also each spectrum at the project's period."""
        results = [*self.on_rock, *self.parameters]
        if read_out:
            period = self.common.period
            results += [period, *(self.ordinate(kind, period) for kind in Kind)]
        return Calculation(self.common.edition.key, tuple(results))

    def _own(self, prefix: str = "") -> Inputs:
        return Inputs(self.common.project.seismic.values, f"{prefix}{self.state}-")

    def _for_q(self) -> Inputs:
        """Only at SLV has each axis its own."""
        return self._own(self.declared.own.prefix if self.state is LimitState.SLV else "")

    def _reduction(self) -> tuple[Step, ...]:
        q = self.behaviour
        if q is None:
            return ()
        if self.state is LimitState.SLD and q.status is Status.UNCONFIRMED:
            return (q,)
        q_v = self.common.vertical_q
        # At SLD the structure is all but elastic, upwards no less than sideways.
        is_sld = self.state is LimitState.SLD
        return (
            q,
            evaluate(ETA_Q, _DESIGN, lambda: 1 / q),
            q_v,
            evaluate(ETA_QV, _DESIGN, lambda: 1 / (minimum(q_v, q) if is_sld else q_v)),
        )
