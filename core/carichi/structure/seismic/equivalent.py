"""7.3.3.2: the static forces that stand for the design spectrum. Forces are in kN."""

from dataclasses import dataclass, replace
from functools import cached_property, partial

from carichi.actions.seismic.action import Action
from carichi.actions.seismic.design.period import period
from carichi.actions.seismic.design.simplified import simplified, simplified_shear
from carichi.actions.seismic.limit_states import LimitState
from carichi.actions.seismic.spectrum import Kind
from carichi.actions.seismic.systems import AXES
from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.project.load_cases import Axis
from carichi.structure.seismic.basement import on_foundation
from carichi.structure.seismic.conditions import barred, governing
from carichi.structure.seismic.regularity import criteria
from carichi.structure.seismic.storeys import (
    BASE_SHEAR,
    FORCE_LEVEL,
    Level,
    Shaking,
    Stick,
    StoreyForces,
    shared_out,
    unweighed,
)
from carichi.structure.seismic.torsion import eccentricities, torques
from carichi.trace import (
    Calculation,
    Choice,
    Finding,
    Limits,
    Quantity,
    Result,
    SafeSide,
    Step,
    Term,
    rule,
)

_CLAUSE = "7.3.3.2"

LAMBDA = Quantity("lambda", "λ", _("Coefficient λ"), "", 2, Limits(0.5, 1), SafeSide.GREATER)

_LEVELS = {
    LimitState.SLO: _("Serviceability limit state (SLO)"),
    LimitState.SLD: _("Serviceability limit state (SLD)"),
    LimitState.SLV: _("Ultimate limit state (SLV)"),
    LimitState.SLC: _("Ultimate limit state (SLC)"),
    LimitState.CHOSEN: _("The chosen return period"),
}


@rule(LAMBDA, _CLAUSE)
def participation(floors: int, t_1: Step, t_c: Step) -> Finding[Term]:
    if floors >= 3 and t_1.value < 2 * t_c.value:
        return Finding(0.85, _("At least three floors, and T1 below 2 TC."))
    return Finding(1, _("Fewer than three floors, or T1 from 2 TC up."))


@rule(BASE_SHEAR, _CLAUSE)
def f_h(s_d: Step, w: Step, share: Step, t_1: Step, action: Action) -> Finding[Term]:
    return Finding(s_d * w * share, warnings=tuple(barred(action, t_1)))


@dataclass(frozen=True)
class _Sway:
    """Along the axis of an `action`. One `beside` those of another limit state says which it is."""

    action: Action
    stick: Stick
    is_simplified: bool
    beside: bool = False

    def naming(self, quantity: Quantity, *, with_axis: bool = True) -> Quantity:
        tags = ["Y"] * (with_axis and self.action.axis is Axis.Y)
        for tag in (*tags, *[str(self.action.state)] * self.beside):
            label = _("{first}, {second}", first=quantity.label, second=tag)
            key, subscript = f"{quantity.key}_{tag}", tag.replace("Y", "y")
            named = quantity.indexed(key, subscript, label)
            quantity = named if quantity.symbol else replace(named, symbol="")
        return quantity

    @cached_property
    def _period(self) -> tuple[list[Result], Step]:
        return period(self.action, self.stick.heights[-1])

    @cached_property
    def t_1(self) -> Step:
        """It is the same at every limit state."""
        t_1 = self._period[1]
        return t_1.named(replace(self, beside=False).naming(t_1.quantity))

    @cached_property
    def share(self) -> Step:
        common, t_c = self.action.common, self.action.parameters.step("TC")
        found = common.editable(common.inputs, participation(len(self.stick.floors), self.t_1, t_c))
        is_first = not self.beside and self.action.axis is Axis.X
        found = found if is_first else replace(found, question=None, warnings=())
        return found.named(self.naming(LAMBDA))

    @cached_property
    def s_d(self) -> Step:
        found = self.action.ordinate(Kind.DESIGN, self.t_1)
        # Warnings do not travel by themselves, and this calculation is also shown alone.
        for warning in (*self.action.calculation().warnings, *_unreduced(self.action)):
            found = found.warning(warning)
        return found.named(self.naming(found.quantity))

    @cached_property
    def spectral(self) -> Step:
        found = f_h(self.s_d, self.stick.whole, self.share, self.t_1, self.action)
        return self.action.common.graded(found)

    @cached_property
    def shear(self) -> Step:
        tenth = simplified_shear(self.stick.whole, self.share) if self.is_simplified else None
        return (tenth or self.spectral).named(self.naming(BASE_SHEAR))

    @cached_property
    def _shared(self) -> tuple[list[Result], tuple[Level, ...]]:
        return shared_out(self.shear, self.stick, self.naming)

    @property
    def levels(self) -> tuple[Level, ...]:
        return self._shared[1]

    @property
    def working(self) -> list[Result]:
        """Up to the base shear. Along Y it has the behaviour factor, which no spectrum shows."""
        action, results = self.action, list[Result]()
        if not self.beside:
            if action.axis is Axis.Y and action.state is LimitState.SLV and action.behaviour:
                results += [*action.limit[0], action.behaviour]
            results = [self._apart(each) for each in (*results, *self._period[0])]
            results.append(self.t_1)
        return [*results, *([] if self.is_simplified else [self.s_d]), self.share]

    @property
    def sharing(self) -> list[Result]:
        return self._shared[0]

    def _apart(self, result: Result) -> Result:
        """Formulas have been written with its symbol, so that stays."""
        return result.named(replace(self.naming(result.quantity), symbol=result.quantity.symbol))


def equivalent_forces(edition: Edition, action: Action) -> StoreyForces:
    """Along both axes. Those at SLV bring the forces at SLD with them, once these are known."""
    level = Choice[Text](FORCE_LEVEL, _LEVELS[action.state], "3.2.1")
    try:
        return on_foundation(edition, action.common.project, partial(_forces, action, level))
    except InputError as error:
        return unweighed(edition, [level], _CLAUSE, error)


def _forces(action: Action, level: Choice[Text], stick: Stick) -> StoreyForces:
    common, is_slv = action.common, action.state is LimitState.SLV
    low = simplified(common) if is_slv else None
    is_simplified = bool(low and low.is_used)

    def both(state: LimitState, *, beside: bool = False) -> list[_Sway]:
        axes = AXES if common.is_two_way else AXES[:1]
        return [_Sway(common.along(axis)[state], stick, is_simplified, beside) for axis in axes]

    sways = both(action.state)
    first, *others = sways
    results: list[Result] = [action.declared.regular, *stick.heights, *first.working]
    results += [*stick.weights, stick.whole, *(low.results if low else ()), first.shear, level]
    if low and low.is_allowed:
        results += _not_taken(first)
    results += [*first.sharing, *(x for each in others for x in _whole(each))]
    states = [sways]
    if is_slv and not is_simplified and not any(each.shear.error for each in sways):
        damage = both(LimitState.SLD, beside=True)
        shears = [(slv.shear, sld.shear) for slv, sld in zip(sways, damage, strict=True)]
        if not any(each.shear.error for each in damage):
            states.append(damage)
            results += [x for each in damage for x in _whole(each)]
        results.append(governing(common.project.building.use_class, shears))
    offsets: dict[Axis, Step] = {}
    if common.rules.covers_design:
        working, offsets = eccentricities(stick.geometry)
        results += working
    cases = tuple(
        _shaking(pair[-1 if axis is Axis.Y else 0], axis, offsets.get(axis))
        for pair in states
        for axis in AXES
    )
    results += [torque for case in cases for torque in case.torques]
    results += [result for criterion in criteria(common, stick) for result in criterion.results]
    calculation = Calculation(common.edition.key, tuple(results))
    return StoreyForces(calculation, first.levels, cases, stick)


def _whole(sway: _Sway) -> list[Result]:
    """The sum of weights times heights is given once."""
    return [*sway.working, sway.shear, *sway.sharing[1:]]


def _not_taken(sway: _Sway) -> list[Step]:
    """Of the spectrum's base shear and the simplified one, that which is only for comparison."""
    if not sway.is_simplified:
        return [simplified_shear(sway.stick.whole, sway.share)]
    label = _("Base shear from the spectrum")
    spectral = sway.spectral.named(BASE_SHEAR.indexed("base_shear_spectral", "d", label))
    doubts = sway.action.calculation().warnings
    return [replace(sway.s_d, warnings=doubts), replace(spectral, warnings=())]


def _shaking(sway: _Sway, axis: Axis, e: Step | None) -> Shaking:
    forces = tuple(level.force for level in sway.levels)
    naming = partial(sway.naming, with_axis=False)
    twisting = torques(sway.stick, forces, e, axis, naming) if e else ()
    return Shaking(sway.action.state, axis, sway.t_1, sway.shear, forces, e, twisting)


def _unreduced(action: Action) -> list[Text]:
    """Until the factor at SLV is known. Once it is, q = 1 at SLC is a choice on the safe side."""
    values = action.common.project.seismic.values
    if action.state not in (LimitState.SLV, LimitState.SLC):
        return []
    at_slv = action.common.along(action.axis)[LimitState.SLV]
    factors = (each.behaviour for each in (action, at_slv))
    if at_slv.system or any(q and q.question and q.question.key in values for q in factors):
        return []
    elastic = _("The forces are elastic (q = 1)[[ until you enter the behaviour factor]].")
    if action.common.rules.covers_design:
        elastic = _("The forces are elastic (q = 1)[[ until you choose the structural system]].")
    return [elastic if action.axis is Axis.X else _("{label}: {cause}", label="Y", cause=elastic)]
