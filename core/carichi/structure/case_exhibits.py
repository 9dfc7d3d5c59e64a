"""The building's load cases as a table, and what its two tables of factors hold."""

from dataclasses import replace

from carichi.i18n import Text, _
from carichi.project.load_cases import PSI0, PSI1, PSI2
from carichi.structure.load_cases import BuildingCases
from carichi.trace import Result
from carichi.trace.exhibits import Table

USUAL_TABLE = _(
    "Gravity loads act alone, with each leading in turn, and then with one case of wind or of "
    "temperature at a time. Rows named MIN set the wind against the least weights. The full table "
    "adds wind with temperature, temperature in A2 and EQU, wind as a companion in EQU, and every "
    "mix of favourable and unfavourable loads."
)
FULL_TABLE = _("The table has every row that can govern, whatever the effects.")


def cases_table(found: BuildingCases) -> Table:
    rows: list[list[Result | Text | str]] = []
    for each in found.entries:
        case = each.case
        psi = [
            step.named(replace(step.quantity, key=f"psi{n}_{case.key}"))
            for n, step in enumerate(case.psi or ())
        ]
        rows.append([case.key, case.name, *psi, *[""] * (3 - len(psi))])
    return Table(_("Load cases of the building"), [_("Case"), _("Name"), PSI0, PSI1, PSI2], rows)
