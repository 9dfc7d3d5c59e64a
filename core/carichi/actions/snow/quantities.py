"""The quantities of a snow calculation, and the load cases that they make."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from carichi.actions.common.rulebook import Rulebook
from carichi.i18n import Text, _
from carichi.loads.combination import Role
from carichi.loads.model import ModelCase
from carichi.project.load_cases import ActionKind
from carichi.project.model import Project
from carichi.project.roof import Roof, RoofForm
from carichi.trace import Calculation, Choice, Limits, Quantity, Status, Step

_LOAD = "kN/m²"
_SHAPE = Limits(0, 4)

SNOW = Quantity("qs", "q_s", _("Snow"), _LOAD)
QSK = Quantity("qsk", "q_sk", _("Snow load on the ground"), _LOAD, 2, Limits(0, 50))
VARIATION = Quantity("v", "v", _("Coefficient of variation"), "", 2, Limits(0.05, 2))
QSN = Quantity("qsn", "q_sn", _("Ground load for the return period"), _LOAD)
CE = Quantity("CE", "C_E", _("Exposure coefficient"), "", 1)
CT = Quantity("Ct", "C_t", _("Thermal coefficient"), "", 1, Limits(0.1, 2))
MU1 = Quantity("mu1", "μ_1", _("Shape coefficient"), "", 3, _SHAPE)
MU1_LEFT = Quantity("mu1", "μ_1,1", _("Shape coefficient of slope 1"), "", 3, _SHAPE)
MU1_RIGHT = Quantity("mu1_2", "μ_1,2", _("Shape coefficient of slope 2"), "", 3, _SHAPE)
LC = Quantity("Lc", "L_c", _("Equivalent size of the roof"), "m", 1)
QS = Quantity("qs", "q_s", _("Snow load on the roof"), _LOAD)
QS_LEFT = Quantity("qs", "q_s,1", _("Snow load on slope 1"), _LOAD)
QS_RIGHT = Quantity("qs_2", "q_s,2", _("Snow load on slope 2"), _LOAD)
DRIFT_SHARE = Quantity("drift_share", "k", _("Share left on a swept slope"), "", 1, Limits(0, 1))
QS_LEFT_DRIFTED = Quantity("qs_drifted", "q_s,1,II", _("Slope 1 in case II"), _LOAD)
QS_RIGHT_DRIFTED = Quantity("qs_2_drifted", "q_s,2,III", _("Slope 2 in case III"), _LOAD)
LAYOUTS = Quantity("layouts", "", _("Load cases, from left to right"))

ONLY_DRAWN = _("The code gives this only in a drawing[[, which has not been checked]].")
FROM_LOCAL_DATA = _("From local data; the code's value is a minimum.")

_NUMERALS = ("I", "II", "III", "IV")


@dataclass(frozen=True)
class SnowCase:
    """One of the alternative layouts: uniform loads from left to right, one for each slope, or
    for each half of a single slope. None is no snow.
    """

    name: Text
    loads: tuple[Step | None, ...]


@dataclass(frozen=True)
class _Layouts(Choice[str]):
    cases: tuple[SnowCase, ...] = ()


def layouts(clause: str, status: Status, *cases: tuple[Step | None, ...]) -> Choice[str]:
    """The result that tells `snow_cases` how the loads of a roof go together."""
    named = list(zip(_NUMERALS, cases, strict=False))
    written = "; ".join(
        f"{numeral}: "
        + " | ".join(load.quantity.symbol.replace("_", "") if load else "0" for load in loads)
        for numeral, loads in named
    )
    found = tuple(SnowCase(_("Case {number}", number=numeral), loads) for numeral, loads in named)
    note = ONLY_DRAWN if status is Status.UNCONFIRMED else None
    return _Layouts(LAYOUTS, written, clause, status, note, cases=found)


def snow_cases(snow: Calculation) -> tuple[SnowCase, ...]:
    for result in snow:
        if isinstance(result, _Layouts):
            return result.cases
    slopes = tuple(snow.step(each.key) for each in (QS, QS_RIGHT) if each.key in snow)
    return (SnowCase(_("Uniform"), slopes),)


def snow_pitches(roof: Roof) -> tuple[Step, ...]:
    """The pitches of one span."""
    first, *others = roof.pitches()
    if roof.form is RoofForm.HIP:
        first = replace(first, note=_("A hipped roof is taken as two slopes, either way across."))
    return first, *others


def heaviest(loads: Iterable[Step | None]) -> Step:
    """A blank load could be the heaviest, so it wins."""
    return max(filter(None, loads), key=lambda load: math.inf if load.error else load.value)


def heaviest_by_slope(snow: Calculation) -> list[Step]:
    """The worst that any case puts on each slope."""
    cases = snow_cases(snow)
    return [heaviest(case.loads[slope] for case in cases) for slope in range(len(cases[0].loads))]


def above_1500(clause: str) -> Text:
    return _(
        "Above 1500 m the snow load must come from local data. The value shown is that at 1500 m, "
        "which is only a minimum (§ {clause}).",
        clause=clause,
    )


def snow_case(
    edition: Rulebook, project: Project, snow: Calculation, key: str, name: Text
) -> ModelCase:
    """A case of the load model. Its ψ follow from the altitude in the calculation `snow`."""
    rules, altitude = edition.loads(project), snow["altitude"]
    kind = ActionKind.SNOW if altitude.error else rules.snow_kind(altitude.value)
    psi = rules.psi(kind, SNOW, (None, None, None))
    return ModelCase(key, kind, name, psi, rules.snow_mass, role=Role.PRESSES)
