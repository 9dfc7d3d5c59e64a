"""Imposed loads and combinations."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from carichi.actions.imposed.quantities import INFLUENCE_AREA, QK_REDUCED, STOREYS
from carichi.api.checking import Assumed, as_assumptions, checked, unused
from carichi.editions import edition_named
from carichi.errors import InputError
from carichi.i18n import _
from carichi.loads.listed import combine_listed
from carichi.loads.rules import LoadRules
from carichi.project.lists import list_limits
from carichi.project.load_cases import (
    PSI0,
    ActionKind,
    Axis,
    CombinationChoices,
    LoadCase,
    Relation,
)
from carichi.project.model import Project
from carichi.trace import Calculation, Entry, Status, evaluate, given

_NOT_IMPOSED = (
    ActionKind.WIND,
    ActionKind.SNOW,
    ActionKind.SNOW_HIGH,
    ActionKind.TEMPERATURE,
    ActionKind.DEFORMATION,
)
_VARIABLE = {str(kind): kind for kind in ActionKind if kind.is_imposed or kind in _NOT_IMPOSED}


def imposed_load(
    category: str,
    *,
    stairs: bool = False,
    served: str | None = None,
    area: Entry | None = None,
    storeys: Entry | None = None,
    psi0: Entry | None = None,
    edition: str = "ntc2018",
) -> Calculation:
    """qk (kN/m²), Qk (kN) and Hk (kN/m); qk reduced too, for an `area` (m²) or for `storeys`."""
    code = edition_named(edition)
    rules = code.loads(Project())
    imposed = rules.imposed_in(category, stairs, served)
    results = list(imposed.results)
    if area is not None and storeys is not None:
        raise InputError("storeys", _("The reductions for area and storeys cannot be combined."))
    reduction = rules.storey_reduction if area is None else rules.area_reduction
    psi = rules.psi(imposed.kind, imposed.qk.quantity, (psi0, None, None))
    if (area, storeys) != (None, None) and callable(reduction) and psi:
        extent = given(STOREYS, storeys) if area is None else given(INFLUENCE_AREA, area)
        alpha = reduction(imposed.kind, psi[0].named(PSI0), extent)
        reduced = evaluate(QK_REDUCED, alpha.clause, lambda: alpha * imposed.qk)
        results += [extent, psi[0].named(PSI0), alpha, reduced]
    calculation = checked(
        code,
        Calculation(code.key, tuple(results)),
        [result.key for result in results],
        (),
        area=(INFLUENCE_AREA.key, area),
        storeys=(STOREYS.key, storeys),
    )
    _refuse_unused(calculation, psi0=psi0)
    return calculation


def combine(
    *,
    g1: Entry = 0,
    g2: Entry = 0,
    q: Mapping[str, Entry] | Iterable[tuple[str, Entry]] = (),
    g2_defined: bool = False,
    prestress: Entry | None = None,
    seismic: Entry | None = None,
    seismic_x: Entry | None = None,
    seismic_y: Entry | None = None,
    seismic_z: Entry | None = None,
    accidental: Entry | None = None,
    psi0: Entry | None = None,
    psi1: Entry | None = None,
    psi2: Entry | None = None,
    assume: Assumed = (),
    edition: str = "ntc2018",
) -> Calculation:
    """The maximum and minimum of each combination, in the unit of the effects.

    `q` pairs each variable action's kind with its effect. Those of wind, of snow and of temperature
    are alternatives to their like; each imposed load is an action of its own, except in 1978, which
    counts them all as one.
    """
    code = edition_named(edition)
    rules = code.loads(Project(assumptions=as_assumptions(code, assume)))
    if g2_defined and not rules.defines_g2:
        raise unused("g2_defined", code)
    variable = LoadCase(psi0=psi0, psi1=psi1, psi2=psi2)
    others = {
        ActionKind.PRESTRESS: prestress,
        ActionKind.SEISMIC: seismic,
        ActionKind.ACCIDENTAL: accidental,
    }
    cases = [
        LoadCase("", ActionKind.G1, g1),
        LoadCase("", ActionKind.G2_DEFINED if g2_defined else ActionKind.G2, g2),
        *(
            _variable_case(rules, variable, kind, effect)
            for kind, effect in (q.items() if isinstance(q, Mapping) else q)
        ),
        *(LoadCase("", kind, effect) for kind, effect in others.items() if effect is not None),
        *(
            LoadCase("", ActionKind.SEISMIC, effect, axis=axis)
            for axis, effect in zip(Axis, (seismic_x, seismic_y, seismic_z), strict=True)
            if effect is not None
        ),
    ]
    if len(cases) > (most := list_limits(CombinationChoices)["cases"]):
        raise InputError("q", _("At most {limit} load cases can be combined.", limit=most))
    for case in cases:
        if case.kind in rules.lacking:
            lacking = _(
                "{edition} has no combination for this kind: {kind}.",
                edition=code.title,
                kind=case.kind.label,
            )
            raise InputError(case.kind, lacking)
    calculation = combine_listed(rules, cases)
    # A factor that is waited for matters only where a combination needs it.
    required = [result.key for result in calculation if not result.question]
    calculation = checked(code, calculation, required, assume)
    _refuse_unused(calculation, psi0=psi0, psi1=psi1, psi2=psi2)
    return calculation


def _refuse_unused(calculation: Calculation, **psi: Entry | None) -> None:
    """A ψ that was typed must not be dropped in silence for that of the table."""
    typed = [
        result.key for result in calculation if result.status is Status.USER and not result.question
    ]
    for name, entry in psi.items():
        if entry is not None and not any(key.startswith(name) for key in typed):
            idle = _("This ψ would not be used: it is only for what the code leaves to you.")
            raise InputError(name, idle)


def _variable_case(rules: LoadRules, model: LoadCase, spelling: str, effect: Entry) -> LoadCase:
    kind = _variable_kind(rules, spelling)
    relation = Relation.JOINT if kind in rules.ultimate.families else Relation.SEPARATE
    return replace(model, kind=kind, effect=effect, relation=relation)


def _variable_kind(rules: LoadRules, spelling: str) -> ActionKind:
    """One of the edition's categories, such as C3 or 2, has the coefficients of its kind."""
    known = {**_VARIABLE, **rules.kinds}
    for name, kind in known.items():
        if name.lower() == spelling.strip().lower():
            return kind
    unknown = _(
        "{field}: “{given}” is not one of {allowed}.",
        field=_("Kind of action"),
        given=spelling[:40],
        allowed=", ".join(name for name, kind in known.items() if kind not in rules.lacking),
    )
    raise InputError("q", unknown)
