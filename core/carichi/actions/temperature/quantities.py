"""The quantities of a temperature calculation."""

from carichi.errors import MissingInputError
from carichi.i18n import Text, _
from carichi.project.building import Structure
from carichi.project.climate import ExpandingMaterial
from carichi.project.model import Project
from carichi.trace import Finding, Limits, Quantity, SafeSide, Step, Term, evaluate

_AIR = Limits(-60, 70)

T_MIN = Quantity(
    "t_min", "T_min", _("Lowest air temperature"), "°C", 1, _AIR, safe_side=SafeSide.GREATER
)
T_MAX = Quantity(
    "t_max", "T_max", _("Highest air temperature"), "°C", 1, _AIR, safe_side=SafeSide.GREATER
)
DELTA_TU = Quantity(
    "delta_tu", "ΔT_u", _("Uniform change for buildings (±)"), "°C", 0, Limits(0, 100)
)
SOLAR = Quantity("solar", "ΔT_sol", _("Solar increment in summer"), "°C", 0)
T_INDOOR = Quantity("t_indoor", "T_int", _("Indoor temperature"), "°C", 0, _AIR)
T_INITIAL = Quantity("t_initial", "T_0", _("Temperature at construction"), "°C", 0, _AIR)
T_SUMMER = Quantity("t_summer", "T_e", _("Mean temperature of the member in summer"), "°C", 1)
T_WINTER = Quantity("t_winter", "T_i", _("Mean temperature of the member in winter"), "°C", 1)
DELTA_SUMMER = Quantity("delta_summer", "ΔT_u,e", _("Uniform change in summer"), "°C", 1)
DELTA_WINTER = Quantity("delta_winter", "ΔT_u,i", _("Uniform change in winter"), "°C", 1)
ALPHA_T = Quantity(
    "alpha_t",
    "α_T",
    _("Expansion coefficient"),
    "×10⁻⁶/°C",
    0,
    Limits(0, 300),
    safe_side=SafeSide.GREATER,
)
STRAIN = Quantity("strain", "ε_T", _("Free strain for the uniform change (±)"), "mm/m", 3)

# The same in every edition: exposed, protected.
_UNIFORM = {Structure.CONCRETE: (15, 10), Structure.STEEL: (25, 15)}


def uniform_change(project: Project, clause: str, remark: Text | str = "") -> Step:
    """Of a building's structure, or what the user typed in its place."""
    structure, protected = project.building.structure, project.temperature.protected

    def tabulated() -> Finding[Term]:
        if structure not in _UNIFORM:
            needed = _(
                "The code covers concrete and steel only: [[enter the uniform change|the uniform "
                "change is missing]]."
            )
            raise MissingInputError(DELTA_TU.key, needed)
        state = _("protected") if protected else _("exposed")
        note = _("{structure}, {state}.", structure=structure.label, state=state)
        if remark:
            note = _("{first} {second}", first=note, second=remark)
        return Finding(_UNIFORM[structure][protected], note)

    return evaluate(DELTA_TU, clause, tabulated).overridden(
        project.temperature.delta_tu, is_minimum=True
    )


def material_of(structure: Structure) -> ExpandingMaterial:
    """What expands, unless the user says otherwise."""
    if structure is Structure.TIMBER:
        return ExpandingMaterial.TIMBER_ALONG
    return ExpandingMaterial[structure.name]
