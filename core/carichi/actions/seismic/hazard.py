"""Allegato A to D.M. 14/01/2008: ag (g), F0 and Tc* (s) at a site, for any return period."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from carichi.actions.seismic.origin import ANNEX_A, Origin, of_node
from carichi.errors import InputError, MissingInputError
from carichi.i18n import _
from carichi.project.entries import Entries
from carichi.project.inputs import Inputs
from carichi.project.seismic import LOCAL
from carichi.site.hazard.nodes import GREATEST_AG, RETURN_PERIODS, TC_RANGE
from carichi.trace import (
    Finding,
    Limits,
    Number,
    Quantity,
    Result,
    SafeSide,
    Status,
    Step,
    Term,
    evaluate,
    ln,
    rule,
    total,
)

AG = Quantity(
    "ag",
    "a_g",
    _("Peak acceleration on rock"),
    "g",
    3,
    Limits(0.001, 1, _("It is in g, not in m/s² or in tenths of g.")),
)
F0 = Quantity("F0", "F_0", _("Greatest amplification"), "", 3, Limits(2.2, 4), SafeSide.GREATER)
TC_STAR = Quantity(
    "Tc_star", "T_C*", _("End of the plateau on rock"), "s", 3, Limits(*TC_RANGE), SafeSide.GREATER
)
PARAMETERS = (AG, F0, TC_STAR)
SHARE = Quantity("log_share", "t", _("Position between the tabulated periods"), "", 4)


@dataclass(frozen=True)
class Hazard:
    """`working` leads to the three parameters; `at_nodes` is part of it, a row for each node."""

    ag: Step
    f0: Step
    tc_star: Step
    working: tuple[Result, ...] = ()
    at_nodes: tuple[tuple[Step, ...], ...] = ()


def typed_at(values: Entries, years: float) -> Inputs:
    """Typed values are kept by return period, so another use class never reuses them."""
    return Inputs(values, f"{LOCAL}{round(years)}-")


@rule(SHARE, ANNEX_A)
def log_share(t_r: Step, before: int, after: int) -> Term:
    return ln(t_r / before) / ln(Number(after) / before)


def _between(quantity: Quantity, before: float, after: float, share: Step) -> Step:
    """Linear between the logarithms of the parameter and of the return period."""
    return evaluate(quantity, ANNEX_A, lambda: before * (Number(after) / before) ** share)


def _weighted(quantity: Quantity, values: Sequence[Step], distances: Sequence[Step]) -> Step:
    def mean() -> Finding[Term]:
        above = total(value / d for value, d in zip(values, distances, strict=True))
        return Finding(above / total(1 / d for d in distances))

    return evaluate(quantity, ANNEX_A, mean)


def hazard(origin: Origin, t_r: Step, values: Entries) -> Hazard:
    if t_r.error:
        ag, f0, tc_star = (Step(each, clause=ANNEX_A, error=t_r.error) for each in PARAMETERS)
        return Hazard(ag, f0, tc_star)
    at = min(bisect_right(RETURN_PERIODS, t_r.value), len(RETURN_PERIODS) - 1)
    share = log_share(t_r, RETURN_PERIODS[at - 1], RETURN_PERIODS[at])
    if origin.error:
        found = _from_typed(origin.error, values, at, share)
    else:
        found = _from_curves(origin, at, share)
    typed = typed_at(values, t_r.value)
    ag = typed.override(found.ag, is_minimum=not origin.error)
    if not ag.error and ag.status is Status.USER and ag.value > GREATEST_AG:
        ag = ag.warning(_("ag is greater than anywhere in the national grid. Is it in g?"))
    found = replace(
        found, ag=ag, f0=typed.override(found.f0), tc_star=typed.override(found.tc_star)
    )
    is_typed = all(typed.prefix + each.key in values for each in PARAMETERS)
    return replace(found, working=(), at_nodes=()) if is_typed else found


@lru_cache(maxsize=16)
def _from_curves(origin: Origin, at: int, share: Step) -> Hazard:
    """In time at each node first, then in space, as the ministry's workbook does."""
    rows = [
        [column[at - 1 : at + 1] for column in (curve.ag, curve.f0, curve.tc_star)]
        for curve in origin.curves
    ]
    if len(rows) == 1:
        ag, f0, tc_star = (
            _between(each, before, after, share)
            for each, (before, after) in zip(PARAMETERS, rows[0], strict=True)
        )
        return Hazard(ag, f0, tc_star, (share,))
    at_nodes = tuple(
        tuple(
            _between(of_node(replace(each, digits=4), number, node), before, after, share)
            for each, (before, after) in zip(PARAMETERS, row, strict=True)
        )
        for number, (node, row) in enumerate(zip(origin.nodes, rows, strict=True), 1)
    )
    ag, f0, tc_star = (
        _weighted(each, column, origin.distances)
        for each, column in zip(PARAMETERS, zip(*at_nodes, strict=True), strict=True)
    )
    return Hazard(ag, f0, tc_star, (share, *(step for row in at_nodes for step in row)), at_nodes)


def _from_typed(lacking: InputError, values: Entries, at: int, share: Step) -> Hazard:
    """From a pasted table of the nine return periods, if it has the two on either side."""
    prefixes = [typed_at(values, years).prefix for years in RETURN_PERIODS[at - 1 : at + 1]]
    try:
        pairs = [[each.read(values.get(p + each.key)) for p in prefixes] for each in PARAMETERS]
    except InputError:
        error = MissingInputError(lacking.field, lacking.message)
        ag, f0, tc_star = (Step(each, clause=ANNEX_A, error=error) for each in PARAMETERS)
        return Hazard(ag, f0, tc_star)
    note = _("Between the values entered for the two nearest return periods.")
    ag, f0, tc_star = (
        replace(_between(each, before, after, share), status=Status.USER, note=note)
        for each, (before, after) in zip(PARAMETERS, pairs, strict=True)
    )
    return Hazard(ag, f0, tc_star, (share,))
