"""The mean wind velocity at a height, which the circular uses and does not define."""

from carichi.actions.wind import quantities as q
from carichi.i18n import _
from carichi.trace import (
    Calculation,
    Finding,
    Limits,
    Quantity,
    Status,
    Step,
    Term,
    ln,
    maximum,
    rule,
)

MEAN = Quantity("vm", "v_m", _("Mean velocity at the top"), "m/s", 2, Limits(1, 200))


@rule(MEAN, "C3.3.11", Status.UNCONFIRMED)
def mean_velocity(vr: Step, wind: Calculation) -> Finding[Term]:
    kr, ct, z, z0, z_min = (wind.step(each.key) for each in (q.KR, q.CT, q.HEIGHT, q.Z0, q.Z_MIN))
    height = z if z.value >= z_min.value else maximum(z, z_min)
    usual = _("The circular gives no profile of the mean velocity. This is the usual one.")
    return Finding(vr * kr * ct * ln(height / z0), usual)
