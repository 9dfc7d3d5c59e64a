"""Lays on a closed building's roof the external pressures of a sheet, whose zones have no place."""

from collections.abc import Callable, Sequence
from functools import partial

from carichi.actions.common.worksheet import Applying, Laid, Laying
from carichi.actions.wind.building.analysis import building_wind
from carichi.actions.wind.building.zones import WindRulebook
from carichi.actions.wind.quantities import CD, QP, WIND, sheet_case
from carichi.errors import MissingInputError
from carichi.i18n import Text, _
from carichi.loads.combination import Role
from carichi.loads.model import ROOFS, Load
from carichi.trace import Calculation, Finding, Status, Step, Term, evaluate

Coefficients = Callable[[Calculation], Sequence[Step]]

_SENSES = (("D", +1, Role.PRESSES, _("downwards")), ("U", -1, Role.LIFTS, _("upwards")))


def worst_pressures(prefix: str, external: Coefficients, doubt: Text, status: Status) -> Laying:
    """`doubt` tells what the two even cases do not show, and `status` how sure they are."""
    return Laying(prefix, partial(_lay, external, doubt, status), sheet_case)


def _lay(external: Coefficients, doubt: Text, status: Status, applying: Applying) -> Laid:
    edition, project, found = applying.edition, applying.project, applying.found
    if project.building.is_open:
        raise MissingInputError("enclosure", _("Its coefficients are for a closed building."))
    assert isinstance(edition, WindRulebook)
    winds = building_wind(edition, project).blowing.values()
    internal = [cpi for blowing in winds for cpi in blowing.internal.cases]
    note = _(
        "The worst external coefficient of “{name}”, with the internal one.", name=applying.title
    )

    def net(sign: int) -> Finding[Term]:
        cpe = max(external(found), key=lambda each: sign * each.value)
        cpi = min(internal, key=lambda each: sign * each.value)
        return Finding(found.step(QP.key) * found.step(CD.key) * (cpe - cpi), note, status=status)

    loads = []
    for letter, sign, role, word in _SENSES:
        pressure = evaluate(WIND, found[QP.key].clause, partial(net, sign))
        if sign * pressure.value > 0:
            name = _("Wind {sense}, spread evenly", sense=word)
            loads.append(Load(sheet_case(applying, letter, name, role), ROOFS, pressure))
    how = _(
        "Its worst pressure and its worst suction, with the building's internal pressure, are "
        "each a case of wind on the whole roof."
    )
    return Laid(tuple(loads), how, (_("{label}: {cause}", label=applying.title, cause=doubt),))
