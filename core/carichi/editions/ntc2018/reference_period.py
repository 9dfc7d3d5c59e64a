"""NTC 2018, 2.4: nominal life, use class and reference period, in years."""

from carichi.actions.seismic.reference_period import CU, USE, VR, nominal_life
from carichi.i18n import _
from carichi.project.building import Building
from carichi.trace import Finding, Result, Step, Term, fixed, maximum, rule


@rule(VR, "2.4.3")
def v_r(v_n: Step, c_u: Step, at_least_35_years: bool) -> Term | Finding[Term]:
    if v_n.value * c_u.value >= 35:
        return v_n * c_u
    if not at_least_35_years:
        waived = _(
            "The reference period is under 35 years. The decree allows it, but Tab. C2.4.I of the "
            "Circolare does not."
        )
        return Finding(v_n * c_u, warnings=(waived,))
    floor = _("The decree sets no minimum, but the Circolare's table keeps 35 years: the safer.")
    return Finding(maximum(v_n * c_u, 35), floor, clause="Tab. C2.4.I")


def reference_period(building: Building) -> tuple[Result, ...]:
    v_n = nominal_life(building)
    c_u = fixed(CU, USE[building.use_class], "Tab. 2.4.II")
    return v_n, c_u, v_r(v_n, c_u, building.at_least_35_years)
