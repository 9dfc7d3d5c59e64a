"""The texts that stood beside or after those of 1978, and that Carichi does not apply."""

from carichi.i18n import Text, _
from carichi.project.existing import design_year
from carichi.project.model import Project
from carichi.project.seismic import LOCAL
from carichi.project.stacks import StackKind, Use

_OF_1982 = _(
    "From 1982 to 1996 D.M. 12/02/1982 was in force, and applied to this design. Carichi does "
    "not have its text: the values of 1978 stand in for it, and have not been checked against it."
)
_SEISMIC_OF_1986 = _(
    "From 1986 to 1996 the seismic rules were those of D.M. 24/01/1986. The forces shown follow "
    "the decree of 1975, and have not been checked against them."
)
_SCHOOLS = _(
    "From 1976 to 1996 schools followed D.M. 18/12/1975. By a secondary source it asks for "
    "150 kgf/m² on roofs without access, 400 on terraces, and 500 or 1000 in laboratories: these "
    "are not applied here."
)


def caveats(project: Project) -> tuple[Text, ...]:
    year = design_year(project.existing)

    def since(first: int) -> bool:
        return not year.error and first <= year.value <= 1996

    is_seismic = project.seismic.values.get(f"{LOCAL}category", "none") != "none"
    is_school = any(s.use is Use.SCHOOL and s.kind is not StackKind.WALL for s in project.stacks)
    due = {
        _OF_1982: since(1982),
        _SEISMIC_OF_1986: is_seismic and since(1986),
        _SCHOOLS: is_school and (bool(year.error) or since(1976)),
    }
    return tuple(text for text, applies in due.items() if applies)
