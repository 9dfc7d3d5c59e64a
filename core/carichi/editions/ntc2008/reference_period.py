"""NTC 2008, 2.4: nominal life, use class and reference period, in years."""

from carichi.actions.seismic.reference_period import CU, USE, VR, nominal_life
from carichi.project.building import Building
from carichi.project.inputs import Inputs
from carichi.trace import Result, Status, Step, Term, fixed, maximum, rule


@rule(VR, "2.4.3")
def v_r(v_n: Step, c_u: Step) -> Term:
    return v_n * c_u if v_n.value * c_u.value >= 35 else maximum(v_n * c_u, 35)


def reference_period(inputs: Inputs, building: Building) -> tuple[Result, ...]:
    v_n = nominal_life(building)
    tabulated = fixed(CU, USE[building.use_class], "Tab. 2.4.II", Status.UNCONFIRMED)
    # Kept by class, so that a value typed for one never serves another.
    c_u = Inputs(inputs.entries, f"{inputs.prefix}{building.use_class}-").override(tabulated)
    return v_n, c_u, v_r(v_n, c_u)
