"""NTC 2018, 2.4: nominal life, use class and reference period, in years."""

from carichi.i18n import _
from carichi.project.building import NOMINAL_LIFE, Building, UseClass
from carichi.trace import Finding, Quantity, Result, Step, Term, fixed, given, maximum, rule

CU = Quantity("CU", "C_U", _("Coefficient of use"), "", 1)
VR = Quantity("VR", "V_R", _("Reference period for the earthquake"), _("years"), 0)

# Tab. 2.4.II
_USE = {UseClass.I: 0.7, UseClass.II: 1.0, UseClass.III: 1.5, UseClass.IV: 2.0}


@rule(VR, "2.4.3")
def v_r(v_n: Step, c_u: Step) -> Term | Finding[Term]:
    if v_n.value * c_u.value >= 35:
        return v_n * c_u
    floor = _("The decree sets no minimum, but the Circolare's table keeps 35 years: the safer.")
    return Finding(maximum(v_n * c_u, 35), floor, clause="Tab. C2.4.I")


def reference_period(building: Building) -> tuple[Result, ...]:
    v_n = given(NOMINAL_LIFE, building.nominal_life, "Tab. 2.4.I")
    c_u = fixed(CU, _USE[building.use_class], "Tab. 2.4.II")
    return v_n, c_u, v_r(v_n, c_u)
