"""NTC 3.5.3 to 3.5.7: the temperature of members, in °C."""

from carichi.actions.temperature import quantities as q
from carichi.errors import MissingInputError
from carichi.i18n import _
from carichi.project.climate import ExpandingMaterial, Facing, Shade, TemperatureChoices
from carichi.project.model import Project
from carichi.trace import Finding, Result, Step, Term, fixed, rule

# fmt: off
_SOLAR = {  # Tab. 3.5.I, summer
    Shade.REFLECTIVE: {Facing.NORTH_EAST: 0, Facing.SOUTH_WEST: 18},
    Shade.LIGHT:      {Facing.NORTH_EAST: 2, Facing.SOUTH_WEST: 30},
    Shade.DARK:       {Facing.NORTH_EAST: 4, Facing.SOUTH_WEST: 42},
}

_EXPANSION = {  # Tab. 3.5.III, in 10⁻⁶/°C: lowest, highest
    ExpandingMaterial.ALUMINIUM:      (24, 24),
    ExpandingMaterial.STEEL:          (12, 12),
    ExpandingMaterial.CONCRETE:       (10, 10),
    ExpandingMaterial.COMPOSITE:      (12, 12),
    ExpandingMaterial.LIGHT_CONCRETE: ( 7,  7),
    ExpandingMaterial.MASONRY:        ( 6, 10),
    ExpandingMaterial.TIMBER_ALONG:   ( 5,  5),
    ExpandingMaterial.TIMBER_ACROSS:  (30, 70),
}
# fmt: on


@rule(q.T_SUMMER, "3.5.4")
def t_summer(t_max: Step, solar: Step, inner: Step) -> Finding[Term]:
    note = _("Each face is taken at the temperature of its air, the outer one in the sun.")
    return Finding((t_max + solar + inner) / 2, note)


@rule(q.T_WINTER, "3.5.4")
def t_winter(t_min: Step, inner: Step) -> Term:
    return (t_min + inner) / 2


@rule(q.DELTA_SUMMER, "3.5.4")
def change(mean: Step, t_0: Step) -> Term:
    return mean - t_0


@rule(q.ALPHA_T, "Tab. 3.5.III")
def alpha_t(material: ExpandingMaterial) -> Finding[Term]:
    low, high = _EXPANSION[material]
    if low == high:
        return Finding(low, _("Material: {name}.", name=material.label))
    needed = _(
        "{material}: Tab. 3.5.III gives from {low} to {high} × 10⁻⁶/°C. [[Enter the expansion "
        "coefficient|The value is missing]].",
        material=material.label,
        low=low,
        high=high,
    )
    raise MissingInputError(q.ALPHA_T.key, needed)


@rule(q.STRAIN, "3.5.7")
def strain(alpha_t: Step, delta_tu: Step) -> Term:
    return alpha_t * delta_tu / 1000


def _member(choices: TemperatureChoices, lowest: Step, highest: Step) -> list[Step]:
    """3.5.4: the uniform change of a member, from the temperatures of its two faces."""
    surface = _("{shade}; {facing}.", shade=choices.shade.label, facing=choices.facing.label)
    solar = fixed(q.SOLAR, _SOLAR[choices.shade][choices.facing], "Tab. 3.5.I", note=surface)
    indoor = fixed(q.T_INDOOR, 20, "3.5.3").overridden(choices.t_indoor)
    t_0 = fixed(q.T_INITIAL, 15, "3.5.4").overridden(choices.t_initial)
    summer = t_summer(highest, solar, highest if choices.outdoors else indoor)
    winter = t_winter(lowest, lowest if choices.outdoors else indoor)
    changes = change(summer, t_0), change(winter, t_0).named(q.DELTA_WINTER)
    return [solar, *([] if choices.outdoors else [indoor]), t_0, summer, winter, *changes]


def thermal_actions(project: Project, lowest: Step, highest: Step) -> tuple[Result, ...]:
    """From the extremes of the air, which the user may override."""
    choices, structure = project.temperature, project.building.structure
    lowest, highest = lowest.overridden(choices.t_min), highest.overridden(choices.t_max)
    enough = _("Enough where temperature does not govern the design (§ 3.5.5).")
    uniform = q.uniform_change(project, "Tab. 3.5.II", enough)
    alpha = alpha_t(choices.material or q.material_of(structure)).overridden(choices.alpha_t)
    member = _member(choices, lowest, highest)
    return (lowest, highest, uniform, *member, alpha, strain(alpha, uniform))
