"""NTC 3.3: the rules for wind that did not change in 2018."""

from carichi.actions.common.return_period import REFERENCE_YEARS
from carichi.actions.wind import quantities as q
from carichi.errors import MissingInputError
from carichi.geometry.building import Geometry
from carichi.i18n import Text, _
from carichi.project.model import Project
from carichi.trace import Finding, Number, Step, Term, ln, rule, sqrt

_AIR_DENSITY = Number(1.25, "ρ")


def above_1500(a_s: Step) -> tuple[Text, ...]:
    if a_s.value <= 1500:
        return ()
    return (
        _(
            "Above 1500 m the wind velocity must come from local data. The value shown is that at "
            "1500 m, which is only a minimum (§ 3.3.1)."
        ),
    )


@rule(q.CR, "3.3.2")
def cr(t_r: Step) -> Term | Finding[Term]:
    if t_r.value == REFERENCE_YEARS:
        return Finding(1, _("The text fixes this value for 50 years."))
    return 0.75 * sqrt(1 - 0.2 * ln(-ln(1 - 1 / t_r)))


@rule(q.QR, "3.3.6")
def qr(vr: Step) -> Term:
    return 0.5 * _AIR_DENSITY * vr**2 / 1000


@rule(q.CD, "3.3.9")
def cd(project: Project, z: Step) -> Finding[Term]:
    geometry = Geometry(project)
    known = [height for height in (geometry.eaves, geometry.height) if not height.error]
    if all(height.value <= 80 for height in (z, *known)):
        return Finding(1, _("For regular buildings up to 80 m and for industrial sheds."))
    raise MissingInputError(
        q.CD.key,
        _("Above 80 m the dynamic coefficient must come from a specific study[[: enter it]]."),
    )
