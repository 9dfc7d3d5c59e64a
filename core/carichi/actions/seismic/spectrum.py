"""3.2.3: response spectra. Accelerations are in g, periods in s, displacements in m."""

from dataclasses import dataclass, fields, replace
from itertools import pairwise
from typing import Self

from carichi.actions.seismic.ground import Soil
from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.options import Option
from carichi.trace import (
    PI,
    Choice,
    Expression,
    Finding,
    Limits,
    Number,
    Quantity,
    Step,
    Term,
    evaluate,
    maximum,
    rule,
    sqrt,
)
from carichi.trace.exhibits import XY

GRAVITY = Number(9.81, "g")
LONGEST_PERIOD = 4.0

DAMPING = Quantity("damping", "ξ", _("Viscous damping"), "%", 0, Limits(0, 100))
ETA = Quantity("eta", "η", _("Damping factor"), "", 3)
S = Quantity("S", "S", _("Amplification of the ground"), "", 3)
TB = Quantity("TB", "T_B", _("Start of the plateau"), "s", 3)
TC = Quantity("TC", "T_C", _("End of the plateau"), "s", 3)
TD = Quantity("TD", "T_D", _("Start of constant displacement"), "s", 3)
TE = Quantity("TE", "T_E", _("End of constant displacement"), "s", 1)
FV = Quantity("Fv", "F_v", _("Greatest vertical amplification"), "", 3)
DG = Quantity("dg", "d_g", _("Peak displacement of the ground"), "m", 3)
VG = Quantity("vg", "v_g", _("Peak velocity of the ground"), "m/s", 3)
PERIOD = Quantity("period", "T", _("Period of vibration"), "s", 2, Limits(0, 20))
VERTICAL_START = Quantity(
    "vertical_start", "", _("Divisor in the vertical spectrum's first branch")
)

VERTICAL_CORNERS = (Number(0.05, "T_B"), Number(0.15, "T_C"), Number(1.0, "T_D"))
_T_E = {Soil.A: 4.5, Soil.B: 5.0, Soil.C: 6.0, Soil.D: 6.0, Soil.E: 6.0}
_T_F = Number(10.0, "T_F")


class Amplification(Option):
    F0 = "F0"
    FV = "Fv"


class Kind(Option):
    ELASTIC = "Se", _("Elastic, horizontal")
    DESIGN = "Sd", _("Design, horizontal")
    VERTICAL = "Sve", _("Elastic, vertical")
    VERTICAL_DESIGN = "Svd", _("Design, vertical")
    DISPLACEMENT = "SDe", _("Elastic displacement")


ORDINATES = {
    Kind.ELASTIC: Quantity("Se", "S_e", _("Elastic acceleration"), "g", 3),
    Kind.DESIGN: Quantity("Sd", "S_d", _("Design acceleration"), "g", 3),
    Kind.VERTICAL: Quantity("Sve", "S_ve", _("Elastic vertical acceleration"), "g", 3),
    Kind.VERTICAL_DESIGN: Quantity("Svd", "S_vd", _("Design vertical acceleration"), "g", 3),
    Kind.DISPLACEMENT: Quantity("SDe", "S_De", _("Elastic displacement"), "m", 3),
}


@rule(ETA, "3.2.3.2.1")
def eta(xi: Step) -> Finding[Term]:
    free = sqrt(10 / (5 + xi))
    unusual = _("The damping factor is meant for a damping of 5 to 28 % (§ C3.2.3.2.1).")
    return Finding(
        free if free.value >= 0.55 else maximum(free, 0.55),
        warnings=() if 5 <= xi.value <= 28 else (unusual,),
    )


@rule(S, "3.2.3.2.1")
def s(s_s: Step, s_t: Step) -> Term:
    return s_s * s_t


@rule(TC, "3.2.3.2.1")
def t_c(c_c: Step, tc_star: Step, t_d: Step) -> Term:
    corner = c_c * tc_star
    if corner.value >= t_d.value:
        raise InputError("Cc", _("TC is not below TD, so there is no spectrum.[[ Check Cc.]]"))
    return corner


@rule(TB, "3.2.3.2.1")
def t_b(t_c: Step) -> Term:
    return t_c / 3


@rule(TD, "3.2.3.2.1")
def t_d(ag: Step) -> Term:
    return 4.0 * ag + 1.6


@rule(TE, "3.2.3.2.3")
def t_e(soil: Choice[Soil]) -> Term:
    return _T_E[soil.value]


@rule(FV, "3.2.3.2.2")
def f_v(f0: Step, ag: Step, scope: Text) -> Finding[Term]:
    return Finding(1.35 * f0 * sqrt(ag), scope)


@rule(DG, "3.2.3.3")
def d_g(ag: Step, s: Step, t_c: Step, t_d: Step) -> Term:
    return 0.025 * ag * GRAVITY * s * t_c * t_d


@rule(VG, "3.2.3.3")
def v_g(ag: Step, s: Step, t_c: Step) -> Term:
    return 0.16 * ag * GRAVITY * s * t_c


def _value(term: Term) -> float:
    return term.value if isinstance(term, Expression) else term


@dataclass(frozen=True)
class Shape:
    """The four branches. Given steps they make a formula; given floats, the points of a curve."""

    ag: Term
    s: Term
    eta: Term
    peak: Term
    start: Term
    t_b: Term
    t_c: Term
    t_d: Term

    def ordinate(self, t: Term) -> Term:
        plateau, period = self.ag * self.s * self.eta * self.peak, _value(t)
        if period < _value(self.t_b):
            return plateau * (t / self.t_b + (1 - t / self.t_b) / (self.eta * self.start))
        if period < _value(self.t_c):
            return plateau
        if period < _value(self.t_d):
            return plateau * (self.t_c / t)
        return plateau * (self.t_c * self.t_d / t**2)

    def plain(self) -> Self:
        return replace(self, **{f.name: _value(getattr(self, f.name)) for f in fields(self)})

    @property
    def corners(self) -> tuple[float, ...]:
        return 0.0, _value(self.t_b), _value(self.t_c), _value(self.t_d)


@dataclass(frozen=True)
class Spectrum:
    """Of accelerations. A design spectrum has 1/q for η, and a `floor` at 0.2 ag."""

    shape: Shape
    clause: str
    floor: bool = False
    note: Text | None = None

    def at(self, period: Step) -> Finding[Term]:
        if period.value > LONGEST_PERIOD:
            raise InputError(
                period.key,
                _(
                    "The spectra of acceleration hold up to 4 s. A longer period needs a specific "
                    "study, or accelerograms (§ 3.2.3.2)."
                ),
            )
        ordinate = self.shape.ordinate(period)
        if _value(ordinate) < _value(least := self._least(self.shape)):
            ordinate = maximum(ordinate, least)
        return Finding(ordinate, self.note, clause=self.clause)

    def points(self) -> tuple[XY, ...]:
        """With every corner, and close enough that straight lines between them are within 0.3 %."""
        shape = self.shape.plain()
        least = _value(self._least(shape))

        def free(t: float) -> float:
            return _value(shape.ordinate(t))

        corners = [*(t for t in shape.corners if t < LONGEST_PERIOD), LONGEST_PERIOD]
        periods = corners[:3]
        for start, end in pairwise(corners[2:]):
            ratio = end / start
            count = next(n for n in range(1, 200) if ratio ** (1 / n) < 1.06)
            periods += [*(start * ratio ** (n / count) for n in range(1, count)), end]
        for low, high in pairwise(periods.copy()):
            if (above := free(low) > least) != (free(high) > least):
                for _halving in range(30):
                    middle = (low + high) / 2
                    low, high = (middle, high) if (free(middle) > least) == above else (low, middle)
                periods.append(high)
        return tuple((t, max(free(t), least)) for t in sorted({*periods}))

    def _least(self, shape: Shape) -> Term:
        return 0.2 * shape.ag if self.floor else 0


@dataclass(frozen=True)
class Displacement:
    shape: Shape
    d_g: Step
    t_e: Step

    def at(self, period: Step) -> Finding[Term]:
        return Finding(self._ordinate(self.shape, period), clause="3.2.3.2.3")

    def points(self) -> tuple[XY, ...]:
        shape = self.shape.plain()
        corners = sorted({*shape.corners, self.t_e.value, _T_F.value, 12.0})
        periods = [a + (b - a) * n / 8 for a, b in pairwise(corners) for n in range(8)]
        return tuple((t, _value(self._ordinate(shape, t))) for t in (*periods, corners[-1]))

    def _ordinate(self, shape: Shape, t: Term) -> Term:
        if _value(t) <= self.t_e.value:
            return shape.ordinate(t) * GRAVITY * (t / (2 * PI)) ** 2
        if _value(t) <= _T_F.value:
            peak = shape.peak * shape.eta
            return self.d_g * (peak + (1 - peak) * ((t - self.t_e) / (_T_F - self.t_e)))
        return self.d_g


def ordinate(kind: Kind, spectrum: Spectrum | Displacement, period: Step) -> Step:
    return evaluate(ORDINATES[kind], "3.2.3", lambda: spectrum.at(period))
